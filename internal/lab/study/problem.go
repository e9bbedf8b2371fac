// Package study is placement as a person uses it, away from any chain: a problem from a file, hubs
// by name, a time limit, a sweep over ω, and pictures.
package study

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/community/topology"
)

// Source says where a problem comes from, and which plans are allowed.
type Source struct {
	// Instance or Topology, but not both, names a file.
	Instance, Topology string
	// Candidates is how many of a topology's nodes stand.
	Candidates int
	// Omega is needed for a topology, and replaces an instance's own.
	Omega            *placement.Cost
	MinHubs, MaxHubs int
	// Required and Barred name candidates.
	Required, Barred []string
}

// Problem is an instance and its limits.
type Problem struct {
	Instance *placement.Instance
	Limits   placement.Limits
	// LeftOut counts a topology's nodes outside its largest component.
	LeftOut int

	graph   *topology.Graph // nil for an instance file
	loading time.Duration
}

// Load reads the problem.
func Load(source Source) (*Problem, error) {
	start := time.Now()
	p := &Problem{Limits: placement.Limits{MinHubs: source.MinHubs, MaxHubs: source.MaxHubs}}
	err := p.read(source)
	if err != nil {
		return nil, err
	}
	if p.Limits.Required, err = p.find(source.Required); err != nil {
		return nil, err
	}
	if p.Limits.Barred, err = p.find(source.Barred); err != nil {
		return nil, err
	}
	p.loading = time.Since(start)
	return p, nil
}

func (p *Problem) read(source Source) (err error) {
	if source.Instance != "" {
		file, err := textfile.ReadData(source.Instance)
		if err == nil {
			p.Instance, err = topology.ParseInstance(file, source.Omega)
		}
		return err
	}
	if source.Omega == nil {
		return errors.New("a topology needs a weight for synchronization")
	}
	if p.graph, err = topology.Read(source.Topology); err == nil {
		p.Instance, p.LeftOut, err = p.graph.Instance(source.Candidates, *source.Omega)
	}
	return err
}

// find looks candidates up by name, or else in any letter case.
func (p *Problem) find(names []string) (found []int, err error) {
	all := p.Instance.Candidates
	for _, name := range names {
		name = textfile.Clean(name)
		n := slices.Index(all, name)
		if alike := func(other string) bool { return strings.EqualFold(name, other) }; n < 0 {
			n = slices.IndexFunc(all, alike)
			if n < 0 || slices.ContainsFunc(all[n+1:], alike) {
				return nil, fmt.Errorf("%.80q is not one of the %d candidates, which begin with %.80q", name, len(all), all[:min(len(all), 5)])
			}
		}
		found = append(found, n)
	}
	return found, nil
}

// Solver is a search, as the user names it.
type Solver string

// The solvers. Auto and Exact are the same search, but Exact has no time limit unless given one.
const (
	Auto         Solver = "auto"
	Exact        Solver = "exact"
	DoubleGreedy Solver = "double-greedy"
)

// DefaultTimeLimit is that of Auto.
const DefaultTimeLimit = 10 * time.Second

// Search says how to solve a problem.
type Search struct {
	Solver Solver
	// TimeLimit is nil for the solver's default, and 0 for none.
	TimeLimit *time.Duration
	Seed      uint64
	Workers   int
	// Progress, if set, is called about once a second.
	Progress func(elapsed time.Duration, sofar placement.Result)
}

// Check finds a mistake before a large file has been read for nothing.
func (s Search) Check() error {
	switch {
	case !slices.Contains([]Solver{Auto, Exact, DoubleGreedy}, s.Solver):
		return fmt.Errorf("there is no solver %.40q; choose %s, %s or %s", s.Solver, Auto, Exact, DoubleGreedy)
	case s.TimeLimit != nil && *s.TimeLimit < 0:
		return fmt.Errorf("the time limit, %v, is negative", *s.TimeLimit)
	case s.Workers < 0:
		return fmt.Errorf("the number of workers, %d, is negative", s.Workers)
	}
	return nil
}

// Solve searches until it is done, the time is up or ctx ends. The time that Load took counts
// toward the limit, up to half of it.
func (p *Problem) Solve(ctx context.Context, search Search) (placement.Result, error) {
	if err := search.Check(); err != nil {
		return placement.Result{}, err
	}
	var limit time.Duration
	if search.TimeLimit != nil {
		limit = *search.TimeLimit
	} else if search.Solver == Auto {
		limit = DefaultTimeLimit
	}
	if limit > 0 {
		var stop context.CancelFunc
		// A little is kept back, to stop the workers and print within the limit.
		ctx, stop = context.WithTimeout(ctx, limit-min(limit/50, time.Second)-min(p.loading, limit/2))
		defer stop()
	}
	options := placement.Options{Limits: p.Limits, Seed: search.Seed, Workers: search.Workers}
	if search.Solver == DoubleGreedy {
		options.Method = placement.DoubleGreedy
	}
	start, due := time.Now(), time.Second
	options.Progress = func(sofar placement.Result) {
		if elapsed := time.Since(start); search.Progress != nil && elapsed >= due {
			due = elapsed + max(time.Second, elapsed/10)
			search.Progress(elapsed, sofar)
		}
	}
	return placement.Solve(ctx, p.Instance, options)
}
