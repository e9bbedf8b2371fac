package placement

import (
	"context"
	"fmt"
	"slices"
)

// Limits narrows the plans that are allowed. The zero value allows every plan.
type Limits struct {
	// MinHubs and MaxHubs bound the number of hubs; 0 is no bound.
	MinHubs, MaxHubs int
	// Required candidates must serve, and Barred ones must not.
	Required, Barred []int
}

// Options steer Solve.
type Options struct {
	Limits
}

// Result is the best plan found, and what is proved about it.
type Result struct {
	Plan
	// LowerBound is a cost that no allowed plan is below.
	LowerBound Cost
	// Optimal says that no allowed plan is cheaper.
	Optimal bool
}

// Solve searches for the cheapest plan. When ctx ends it returns the best so far, not an error.
func Solve(ctx context.Context, in *Instance, options Options) (Result, error) {
	if err := in.Validate(); err != nil {
		return Result{}, err
	}
	least, most := max(1, options.MinHubs), options.MaxHubs
	if most == 0 {
		most = len(in.Candidates)
	}
	hubs := slices.Clone(options.Required)
	var free []int
	for n := range in.Candidates {
		if !slices.Contains(options.Required, n) && !slices.Contains(options.Barred, n) {
			free = append(free, n)
			if len(hubs) < least {
				hubs = append(hubs, n)
			}
		}
	}
	if len(hubs) < least || len(hubs) > most {
		return Result{}, fmt.Errorf("no plan has between %d and %d hubs", least, most)
	}
	best, err := in.Evaluate(hubs)
	for improved := err == nil; improved && ctx.Err() == nil; {
		improved = false
		for i, a := range free {
			for _, b := range free[i:] {
				var next []int
				for n := range in.Candidates {
					if slices.Contains(best.Hubs, n) != (n == a || n == b) {
						next = append(next, n)
					}
				}
				if len(next) >= least && len(next) <= most {
					if p := in.plan(next); p.Cost < best.Cost {
						best, improved = p, true
					}
				}
			}
		}
	}
	return Result{Plan: best}, err
}
