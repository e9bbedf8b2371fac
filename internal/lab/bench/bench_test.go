package bench

import (
	"math"
	"testing"
	"time"
)

func TestARunCountsTheUnitsThatWereSettled(t *testing.T) {
	r, err := Run(t.Context(), Options{Duration: 200 * time.Millisecond, Units: 5, Clients: 2, Hubs: 2, InFlight: 4, Overload: true, Dir: t.TempDir(), Progress: t.Logf})
	if err != nil || r.Settled == 0 || r.Failed > 0 || math.Abs(r.UnitsPerSecond/r.PaymentsPerSecond-5) > 1e-9 || r.Overload.CarriedPerSecond == 0 {
		t.Errorf("%+v: %v", r, err)
	}
}

func TestQuantiles(t *testing.T) {
	var h histogram
	for ms := range 1000 {
		h.add(time.Duration(ms+1) * time.Millisecond)
	}
	for q, want := range map[float64]float64{0.5: 500, 0.99: 990} {
		if got := h.quantile(q); got < want || got > want*bucketRatio {
			t.Errorf("quantile %v is %v", q, got)
		}
	}
}
