package compare

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"math"
	"slices"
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
	for _, wanted := range []string{"<th>Nodes</th><td>10</td>", "(--candidates)</th><td>4</td>", "<td>1 to 2</td>", "spf: smallest payment first"} {
		if !strings.Contains(page.String(), wanted) {
			t.Errorf("the page lacks %q", wanted)
		}
	}
	for _, scheme := range schemes() {
		if scheme.Text == "" {
			t.Errorf("%s is not explained", scheme.Name)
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

func TestTheWinnerIsWhoeverMeasuredBest(t *testing.T) {
	r := &Report{study: Study{Seeds: 2}, results: map[setting][]sim.Result{}}
	run := func(completed int, p50 float64) sim.Result {
		return sim.Result{Payments: 100, Completed: completed, SuccessRatio: float64(completed) / 100, P50: p50}
	}
	for _, c := range layoutExperiment().cells {
		r.results[c.setting] = []sim.Result{run(0, 0), run(0, 0)}
	}
	for scheme, runs := range map[sim.Scheme][]sim.Result{
		sim.A2L:      {run(90, 400), run(80, 400)},
		sim.Splicer:  {run(80, 200), run(82, 200)},
		sim.Flash:    {run(60, 200), run(60, 200)},
		sim.Shortest: {run(5, 30), run(5, 30)},
	} {
		r.results[setting{scheme: scheme, hubs: true}] = runs
	}
	got := map[string]string{}
	for _, w := range r.Winners() {
		got[w.Layout+" "+w.Measure] = w.Names() + ", " + w.Score() + ", " + w.Margin()
	}
	for contest, want := range map[string]string{
		"hubs success_ratio": "a2l, 85.0%, then splicer, 81.0%; too close to call",
		"hubs p50_ms":        "splicer = flash, 200 ms, then a2l, 400 ms",
		"mesh p50_ms":        "nobody, no payment completed, ",
	} {
		if got[contest] != want {
			t.Errorf("%s: %q, want %q", contest, got[contest], want)
		}
	}
}

func TestASchemeThatCompletedNothingHasNoLatency(t *testing.T) {
	s := study()
	s.Only = []string{layouts}
	s.Base.Deadline = time.Millisecond
	report, err := s.Run(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var page, table bytes.Buffer
	claims, errJSON := json.Marshal([]any{report.Claims(), report.Winners()})
	if err := errors.Join(errJSON, report.WriteHTML(&page), report.WriteCSV(&table)); err != nil {
		t.Fatal(err)
	}
	rows, _ := csv.NewReader(&table).ReadAll()
	if p50 := rows[1][slices.Index(rows[0], "p50_ms")]; p50 != "" || !bytes.Contains(claims, []byte(`"mesh":{"mean":null`)) {
		t.Errorf("the latency is %q, and the gains are %s", p50, claims)
	}
	if text := page.String(); !strings.Contains(text, "none completed") || !strings.Contains(text, ">×<") || strings.Contains(text, "NaN") {
		t.Error("the page does not show that there is no latency")
	}
}

func TestAnUnknownExperimentIsRefused(t *testing.T) {
	s := study()
	s.Only = []string{"weather"}
	if _, err := s.Run(t.Context()); err == nil || !strings.Contains(err.Error(), "interval") {
		t.Errorf("got %v", err)
	}
}
