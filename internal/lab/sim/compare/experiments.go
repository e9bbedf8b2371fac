package compare

import (
	"fmt"
	"math"
	"time"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/lab/sim"
	"github.com/splicer-pcn/splicer/router"
)

const (
	layouts = "layouts"
	choices = "choices"
)

// experiment is one section of the report.
type experiment struct {
	name, title, about string
	// axis labels the x of a sweep. Without it, cells are grouped by label.
	axis    string
	metrics []metric
	cells   []cell
}

type cell struct {
	series, label string
	x             float64
	setting       setting
	paper         string // the paper's figures for it, if any
}

type metric struct {
	name    string
	percent bool
	unit    string
	// of gives NaN for a run that has no such figure.
	of func(sim.Result) float64
}

var (
	success  = metric{name: "Success ratio", percent: true, unit: "%", of: func(r sim.Result) float64 { return r.SuccessRatio }}
	volume   = metric{name: "Volume ratio", percent: true, unit: "%", of: func(r sim.Result) float64 { return r.VolumeRatio }}
	latency  = metric{name: "Median latency (ms)", unit: " ms", of: func(r sim.Result) float64 { return ifAnyCompleted(r, r.P50) }}
	hubCount = metric{name: "Hubs", of: func(r sim.Result) float64 { return float64(len(r.Hubs)) }}
	messages = metric{name: "Messages a payment", unit: " a payment", of: func(r sim.Result) float64 {
		return float64(r.Messages.Payment+r.Messages.Control) / float64(r.Payments)
	}}
)

// ifAnyCompleted keeps a scheme that completed nothing from passing for the fastest.
func ifAnyCompleted(r sim.Result, milliseconds float64) float64 {
	if r.Completed == 0 {
		return math.NaN()
	}
	return milliseconds
}

// Experiments lists the names that Study.Only takes.
func Experiments() (names []string) {
	for _, e := range experiments(sim.Defaults()) {
		names = append(names, e.name)
	}
	return names
}

func experiments(base sim.Options) []experiment {
	return []experiment{
		layoutExperiment(),
		sweep("channels", "Channel size", "Every channel of the mesh is scaled.", "Multiple of the channel size",
			[]float64{0.5, 1, 2, 4}, func(s *setting, x float64) { s.funds = unless(x, 1) }),
		sweep("payments", "Payment size", "Every payment is scaled, in the mesh.", "Multiple of the payment size",
			[]float64{0.25, 0.5, 1, 2}, func(s *setting, x float64) { s.size = unless(x, 1) }),
		sweep("interval", "Update interval", "This is the time between updates of prices and reports, which the paper calls τ. "+
			"Only splicer and paper act on it; the others are drawn for scale.", "Update interval τ (ms)",
			[]float64{100, 200, 400, 800}, func(s *setting, x float64) {
				if s.scheme == sim.Splicer || s.scheme == sim.Paper {
					s.interval = unless(time.Duration(x)*time.Millisecond, base.Router.Interval)
				}
			}),
		choiceExperiment(base),
		placementExperiment(base),
	}
}

// unless returns zero for the usual value, which leaves the base as it is.
func unless[T comparable](value, usual T) (zero T) {
	if value == usual {
		return zero
	}
	return value
}

func layoutExperiment() experiment {
	e := experiment{
		name: layouts, title: "With and without hubs", metrics: []metric{success, volume, latency, messages},
		about: "In the mesh every node routes over the given channels, so schemes differ in routing alone. " +
			"The hubs layout brings 2.49 times the funds; with equal funds it is scaled back to the mesh's total. " +
			"Messages are counted for each hop, and a report once for each hub that hears it. " +
			"Latency is that of completed payments alone, so read it beside the success ratio.",
	}
	for _, layout := range []cell{
		{label: "mesh"},
		{label: "hubs", setting: setting{hubs: true}},
		{label: "hubs, equal funds", setting: setting{hubs: true, funds: 1}},
	} {
		for _, scheme := range sim.Schemes() {
			layout.series, layout.setting.scheme = string(scheme), scheme
			e.cells = append(e.cells, layout)
		}
	}
	return e
}

func sweep(name, title, about, axis string, values []float64, set func(*setting, float64)) experiment {
	e := experiment{name: name, title: title, about: about, axis: axis, metrics: []metric{success, volume}}
	for _, x := range values {
		for _, scheme := range sim.Schemes() {
			c := cell{series: string(scheme), label: fmt.Sprint(x), x: x, setting: setting{scheme: scheme}}
			set(&c.setting, x)
			e.cells = append(e.cells, c)
		}
	}
	return e
}

// choiceExperiment is the paper's table, whose figures are for its small and its large network.
func choiceExperiment(base sim.Options) experiment {
	e := experiment{
		name: choices, title: "Path types, path counts and queue orders", metrics: []metric{success, volume},
		about: "Splicer's router in the mesh, with one choice changed. Counts and orders are for edge-disjoint widest paths (edw), as in the paper. " +
			"Those are paths that share no channel, and whose smallest channel is as large as can be.",
	}
	add := func(group string, value any, paper string, s setting) {
		s.scheme = sim.Splicer
		e.cells = append(e.cells, cell{label: group, series: fmt.Sprint(value), paper: paper, setting: s})
	}
	for i, paper := range []string{"", "65.20%, 58.85%", "77.02%, 76.19%", "85.29%, 90.07%", "83.26%, 88.31%"} {
		add("path type", router.PathType(i), paper, setting{paths: router.PathType(i)})
	}
	for i, paper := range []string{"32.31%, 35.53%", "70.74%, 65.45%", "86.13%, 90.40%", "82.88%, 87.72%"} {
		add("path count", 2*i+1, paper, setting{paths: router.EDW, pathCount: unless(2*i+1, base.Router.PathCount)})
	}
	for i, paper := range []string{"90.35%, 93.23%", "53.81%, 61.19%", "76.18%, 82.21%", "70.44%, 78.26%"} {
		add("queue order", router.Order(i), paper, setting{paths: router.EDW, order: router.Order(i)})
	}
	return e
}

func placementExperiment(base sim.Options) experiment {
	e := experiment{
		name: "placement", title: "The number of hubs", axis: "Weight ω", metrics: []metric{hubCount, success, latency, messages},
		about: "The placement weighs the cost of keeping hubs in step by ω, so a greater ω gives fewer hubs. " +
			"Spider in the mesh stands for routing without hubs.",
	}
	for _, omega := range []placement.Cost{5_000, 10_000, 40_000, 200_000} {
		at := cell{label: omega.String(), x: omega.Float()}
		at.series, at.setting = "splicer, hubs", setting{scheme: sim.Splicer, hubs: true, omega: unless(omega, base.Omega)}
		e.cells = append(e.cells, at)
		at.series, at.setting = "spider, mesh", setting{scheme: sim.Spider}
		e.cells = append(e.cells, at)
	}
	return e
}
