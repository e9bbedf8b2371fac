package dashboard

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/money"
)

const day = 24 * time.Hour

func tokens(n uint64) money.Amount { return money.Tokens(n, 2) }

func dayOf(at time.Time, ingress hubrole.Tally) hubrole.Day {
	return hubrole.Day{Number: uint64(at.Unix() / 86400), Roles: [4]hubrole.Tally{hubrole.Ingress: ingress}}
}

// scrape gives all that a visitor can read.
func scrape(handler http.Handler) string {
	var all strings.Builder
	for _, path := range []string{"/metrics", "/state.json", "/healthz"} {
		response := httptest.NewRecorder()
		handler.ServeHTTP(response, httptest.NewRequest(http.MethodGet, path, nil))
		all.WriteString(response.Body.String())
	}
	return all.String()
}

func TestAVisitorWhoKeepsLookingSeesNoPayment(t *testing.T) {
	source, d, _ := serve(t)
	public, private := d.Public(), d.Private(nil)
	s, now := &source.status, d.exactReading().at
	read := func(after time.Duration) {
		now = now.Add(after)
		if err := d.sample(now); err != nil {
			t.Fatal(err)
		}
	}
	before := scrape(public)
	unchanged := func(when string) {
		if after := scrape(public); after != before {
			t.Fatalf("%s, the public pages went from\n%s\nto\n%s", when, before, after)
		}
	}

	amount := tokens(777)
	s.Clients++
	s.InFlight++
	s.Channels[0].Balance = s.Channels[0].Balance.Sub(amount)
	s.Channels[0].Locked = amount
	s.Links[0].Price++
	s.Links[0].FeeRate++
	s.Links[0].QueuedUnits++
	s.Reports[0].Links[0].Send = s.Channels[0].Balance
	read(time.Second)
	unchanged("with a payment in flight")

	s.InFlight--
	s.Channels[0].Locked = money.Amount{}
	s.Channels[0].Receivable = amount
	s.Days = append(s.Days, dayOf(now, hubrole.Tally{Settled: 1, Failed: 1, Units: 9, Volume: amount, Fees: tokens(2)}))
	read(time.Second)
	unchanged("once it had settled")
	if exact := scrape(private); !strings.Contains(exact, `splicer_volume_tokens_total{role="ingress"} 777`) || !strings.Contains(exact, "go_goroutines") {
		t.Errorf("the operator does not see it at once:\n%s", exact)
	}
	read(30 * day)
	unchanged("after a month without other payments")

	s.Days = append(s.Days, dayOf(now, hubrole.Tally{Settled: leastBatch - 1}))
	read(0)
	unchanged("as soon as the visitor had padded the count")
	read(day)
	after := scrape(public)
	if !strings.Contains(after, `splicer_payments_total{outcome="settled",role="ingress"} 100`) || !strings.Contains(after, `"balance":"500"`) {
		t.Errorf("a full batch does not show on the next day:\n%s", after)
	}
	if strings.Contains(after, `role="ingress"} 777`) {
		t.Errorf("the padded batch shows the payment:\n%s", after)
	}
}

func TestThePublicMetricsKeepTheirNames(t *testing.T) {
	_, d, _ := serve(t)
	public := scrape(d.Public())
	for line := range strings.Lines(scrape(d.Private(nil))) {
		if strings.HasPrefix(line, "# TYPE splicer_") && !strings.Contains(public, line) {
			t.Errorf("the public metrics lack %s", line)
		}
	}
}

// published gives the ingress total that a hub shows just after a start.
func published(secret byte, now time.Time, days ...hubrole.Day) hubrole.Tally {
	s := newVeil(2, [32]byte{secret}, now).cover(&snapshot{Status: hubd.Status{Days: days}, at: now})
	return s.Total()
}

func TestPaddingABatchDoesNotMeasureAPayment(t *testing.T) {
	const hubs = 200
	now := time.Unix(0, 0).Add(1000 * day)
	// Whatever the padding, a payment of 20 tokens changes what about one hub in 50 shows.
	for _, padding := range []uint64{0, 490, 990} {
		changed := 0
		for secret := range byte(hubs) {
			without := published(secret, now, dayOf(now.Add(-day), hubrole.Tally{Settled: leastBatch, Volume: tokens(padding)}))
			with := published(secret, now, dayOf(now.Add(-day), hubrole.Tally{Settled: leastBatch + 1, Volume: tokens(padding + 20)}))
			if with.Volume != without.Volume {
				changed++
			}
		}
		if changed > hubs/20 {
			t.Errorf("with %d tokens of padding, the payment shows at %d of %d hubs", padding, changed, hubs)
		}
	}
}

func TestPublicTotalsOnlyGrowAndAreRightOnAverage(t *testing.T) {
	const days, volume = 400, 2300
	now := time.Unix(0, 0)
	var ledger []hubrole.Day
	var last hubrole.Tally
	for range days {
		ledger = append(ledger, dayOf(now, hubrole.Tally{Settled: 130, Volume: tokens(volume)}))
		now = now.Add(day)
		total := published(1, now, ledger...)
		if step := total.Volume.SubFloor(last.Volume); step != tokens(2000) && step != tokens(3000) {
			t.Fatalf("a day of %d tokens took the total from %s to %s", volume, last.Volume, total.Volume)
		}
		last = total
	}
	if ratio := last.Volume.Float() / tokens(days*volume).Float(); ratio < 0.95 || ratio > 1.05 {
		t.Errorf("the public volume is %.2f of the true one", ratio)
	}
}

func TestALargePaymentShowsOneDigitAtMost(t *testing.T) {
	now := time.Unix(0, 0).Add(day)
	got := published(1, now, dayOf(now.Add(-day), hubrole.Tally{Settled: leastBatch, Volume: tokens(345_678)})).Volume
	if got != tokens(300_000) && got != tokens(400_000) {
		t.Errorf("345,678 tokens show as %s base units", got)
	}
}
