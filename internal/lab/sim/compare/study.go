// Package compare runs the paper's routing experiments in the simulator, for several seeds, and
// writes what they measured as a report.
package compare

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/lab/sim"
	"github.com/splicer-pcn/splicer/router"
)

const maxSeeds = 100

// Study says what to compare on.
type Study struct {
	// Workload gives a seed's workload, and Source says in words where it comes from.
	Workload func(seed uint64) (sim.Workload, error)
	Source   string
	// Base is what each experiment varies. Its seed is the first of Seeds.
	Base  sim.Options
	Seeds int
	// Only names the experiments to run besides the layouts; none means all.
	Only     []string
	Progress func(done, total int)
}

// setting is one point of an experiment. Its zero fields leave the base as it is, so that equal
// settings of different experiments share their runs.
type setting struct {
	scheme    sim.Scheme
	hubs      bool
	funds     float64
	size      float64
	interval  time.Duration
	omega     placement.Cost
	paths     router.PathType
	pathCount int
	order     router.Order
}

func (s setting) run(ctx context.Context, w sim.Workload, o sim.Options) (sim.Result, error) {
	o.Scheme, o.Layout, o.Funds = s.scheme, sim.Mesh, s.funds
	o.Router.Paths, o.Router.Order = s.paths, s.order
	if s.hubs {
		o.Layout = sim.Hubs
	}
	if s.size != 0 {
		w = w.ScalePayments(s.size)
	}
	if s.interval != 0 {
		o.Router.Interval = s.interval
	}
	if s.omega != 0 {
		o.Omega = s.omega
	}
	if s.pathCount != 0 {
		o.Router.PathCount = s.pathCount
	}
	result, err := sim.Run(ctx, w, o)
	result.Topology, result.Paid = nil, nil // large, and no part of the report
	return result, err
}

// Report holds the results of every setting, by seed.
type Report struct {
	study       Study
	experiments []experiment
	results     map[setting][]sim.Result
	sizes       []size // by seed
}

// Run does the experiments on all cores. The report does not depend on how many there are.
func (s Study) Run(ctx context.Context) (*Report, error) {
	if s.Seeds < 1 || s.Seeds > maxSeeds {
		return nil, fmt.Errorf("the number of seeds must lie between 1 and %d", maxSeeds)
	}
	chosen, err := choose(experiments(s.Base), s.Only)
	if err != nil {
		return nil, err
	}
	r := &Report{study: s, experiments: chosen, results: make(map[setting][]sim.Result), sizes: make([]size, s.Seeds)}
	var settings []setting
	for _, e := range chosen {
		for _, c := range e.cells {
			if r.results[c.setting] == nil {
				r.results[c.setting], settings = make([]sim.Result, s.Seeds), append(settings, c.setting)
			}
		}
	}
	var (
		mutex sync.Mutex
		done  int
	)
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range s.Seeds {
		options := s.Base
		options.Seed += uint64(i)
		workload := sync.OnceValues(func() (sim.Workload, error) {
			w, err := s.Workload(options.Seed)
			if err == nil {
				r.sizes[i] = sizeOf(w)
			}
			return w, err
		})
		for _, setting := range settings {
			group.Go(func() error {
				w, err := workload()
				if err != nil {
					return err
				}
				r.results[setting][i], err = setting.run(ctx, w, options)
				mutex.Lock()
				defer mutex.Unlock()
				done++
				if err == nil && s.Progress != nil {
					s.Progress(done, s.Seeds*len(settings))
				}
				return err
			})
		}
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	return r, nil
}

func choose(all []experiment, only []string) ([]experiment, error) {
	for _, name := range only {
		if !slices.Contains(Experiments(), name) {
			return nil, fmt.Errorf("unknown experiment %.40q: choose from %v", name, Experiments())
		}
	}
	return slices.DeleteFunc(all, func(e experiment) bool {
		return len(only) > 0 && e.name != layouts && !slices.Contains(only, e.name)
	}), nil
}

// Spread is a figure over the seeds that have one. If none has, all its fields are NaN, and null in JSON.
type Spread struct{ Mean, Low, High float64 }

var missing = Spread{math.NaN(), math.NaN(), math.NaN()}

func (s Spread) isMissing() bool { return math.IsNaN(s.Mean) }

// MarshalJSON implements json.Marshaler.
func (s Spread) MarshalJSON() ([]byte, error) {
	if s.isMissing() {
		return []byte(`{"mean":null,"low":null,"high":null}`), nil
	}
	return fmt.Appendf(nil, `{"mean":%g,"low":%g,"high":%g}`, s.Mean, s.Low, s.High), nil
}

// spread leaves out the seeds for which of gives NaN.
func (r *Report) spread(of func(seed int) float64) Spread {
	var values []float64
	var sum float64
	for seed := range r.study.Seeds {
		if value := of(seed); !math.IsNaN(value) {
			values = append(values, value)
			sum += value
		}
	}
	if len(values) == 0 {
		return missing
	}
	return Spread{sum / float64(len(values)), slices.Min(values), slices.Max(values)}
}

func (r *Report) measure(s setting, m metric) Spread {
	return r.spread(func(seed int) float64 { return m.of(r.results[s][seed]) })
}
