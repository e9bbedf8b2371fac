package compare

import (
	"bytes"
	"encoding/csv"
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/internal/lab/sim"
)

func study() Study {
	base := sim.Defaults()
	base.Candidates = 4
	return Study{Base: base, Seeds: 2, Source: "<script>.csv", Workload: func(seed uint64) (sim.Workload, error) {
		return sim.Recipe{Nodes: 10, Duration: time.Second, Rate: 1, Seed: seed}.Generate()
	}}
}

func TestTheReportShowsWhatTheRunsMeasured(t *testing.T) {
	s := study()
	report, err := s.Run(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var page, table bytes.Buffer
	if err := report.WriteHTML(&page); err != nil {
		t.Fatal(err)
	}
	for _, name := range Experiments() {
		if !strings.Contains(page.String(), `id="`+name+`"`) {
			t.Errorf("the page lacks %s", name)
		}
	}
	for _, bad := range []string{"<script", "src=", "href=", "NaN"} {
		if strings.Contains(page.String(), bad) {
			t.Errorf("the page holds %q", bad)
		}
	}

	if err := report.WriteCSV(&table); err != nil {
		t.Fatal(err)
	}
	w, _ := s.Workload(2)
	o := s.Base
	o.Seed, o.Scheme, o.Funds = 2, sim.Flash, 0.5
	want, err := sim.Run(t.Context(), w, o)
	if err != nil {
		t.Fatal(err)
	}
	rows, _ := csv.NewReader(&table).ReadAll()
	got := math.NaN()
	for _, row := range rows {
		if strings.Join(row[:4], " ") == "channels 0.5 flash 2" {
			got, _ = strconv.ParseFloat(row[6], 64)
		}
	}
	if !(math.Abs(got-want.VolumeRatio) < 1e-5) {
		t.Errorf("the CSV has a volume ratio of %v, and a run of its own %v", got, want.VolumeRatio)
	}
}

func TestAnUnknownExperimentIsRefused(t *testing.T) {
	s := study()
	s.Only = []string{"weather"}
	if _, err := s.Run(t.Context()); err == nil || !strings.Contains(err.Error(), "interval") {
		t.Errorf("got %v", err)
	}
}
