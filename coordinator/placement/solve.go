package placement

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"runtime"
)

// Method is a way to search.
type Method int

const (
	// BranchAndBound improves a plan and a lower bound together, until they meet.
	BranchAndBound Method = iota
	// DoubleGreedy is the paper's Algorithm 1: one randomized pass, with only a trivial bound.
	DoubleGreedy
)

// Options steer Solve.
type Options struct {
	Limits
	Method Method
	// Seed decides the random choices.
	Seed uint64
	// Workers is how many goroutines search; 0 is one for each core. It does not affect the answer.
	Workers int
	// Progress, if set, is called after each round of BranchAndBound, on the goroutine of Solve.
	Progress func(Result)
}

// Result is the best plan found, and what is proved about it.
type Result struct {
	Plan
	// LowerBound is a cost that no allowed plan is below.
	LowerBound Cost
	// Optimal says that no allowed plan is cheaper.
	Optimal bool
	// Nodes counts the sets of plans that were bounded.
	Nodes int
}

// Gap is the most that a better plan could save, as a share of this plan's cost.
func (r Result) Gap() float64 {
	return float64(r.Cost-r.LowerBound) / float64(max(1, r.Cost))
}

// Solve searches for the cheapest plan. When ctx ends it returns the best so far, not an error.
// A search that runs to its end gives the same plan each time, even where plans tie.
func Solve(ctx context.Context, in *Instance, options Options) (Result, error) {
	if err := in.Validate(); err != nil {
		return Result{}, err
	}
	allowed, err := options.region(in)
	if err != nil {
		return Result{}, err
	}
	m := newModel(in, allowed)
	switch options.Method {
	case BranchAndBound:
		options.Workers = cmp.Or(max(0, options.Workers), runtime.GOMAXPROCS(0))
		return newSearch(m, options).run(ctx), nil
	case DoubleGreedy:
		plan := in.plan(m.doubleGreedy(ctx, newRandom(options.Seed, 0)))
		return Result{Plan: plan, LowerBound: m.base, Optimal: plan.Cost == m.base}, nil
	default:
		return Result{}, fmt.Errorf("there is no method %d", options.Method)
	}
}

func newRandom(seed, stream uint64) *rand.Rand {
	return rand.New(rand.NewPCG(seed, stream))
}
