package study

import (
	"context"
	"fmt"
	"slices"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/chart"
)

// Step is the result at one ω, beside the cost of the paper's approximation there.
type Step struct {
	Summary
	DoubleGreedyCost placement.Cost `json:"double_greedy_cost"`
}

// Sweep solves the problem at each ω, in ascending order, and calls done after each. The time
// limit is for each one.
func (p *Problem) Sweep(ctx context.Context, omegas []placement.Cost, search Search, done func(Step)) ([]Step, error) {
	var steps []Step
	for _, omega := range slices.Compact(slices.Sorted(slices.Values(omegas))) {
		weighed := *p.Instance
		weighed.Omega = omega
		at := &Problem{Instance: &weighed, Limits: p.Limits}
		result, err := at.Solve(ctx, search)
		if err != nil {
			return nil, err
		}
		greedy, err := at.Solve(ctx, Search{Solver: DoubleGreedy, Seed: search.Seed})
		if err != nil {
			return nil, err
		}
		if ctx.Err() != nil {
			return nil, fmt.Errorf("the sweep was stopped at omega %v: %w", omega, context.Cause(ctx))
		}
		steps = append(steps, Step{at.summarize(result), greedy.Cost})
		done(steps[len(steps)-1])
	}
	return steps, nil
}

// DrawSweep draws the paper's figures of the trade-off, as SVG.
func DrawSweep(steps []Step) string {
	against := func(name string, value func(Step) float64) chart.Series {
		series := chart.Series{Name: name}
		for _, step := range steps {
			series.Points = append(series.Points, chart.Point{X: step.Omega.Float(), Y: value(step)})
		}
		return series
	}
	front := chart.Series{Name: "plan"}
	for i, step := range steps {
		if i == 0 || !slices.Equal(step.Hubs, steps[i-1].Hubs) {
			note := fmt.Sprintf("ω %v: %s", step.Omega, Count(len(step.Hubs), "hub"))
			front.Points = append(front.Points, chart.Point{X: step.SyncCost.Float(), Y: step.ManagementCost.Float(), Note: note})
		}
	}
	costs := []chart.Series{
		against("best plan", func(s Step) float64 { return s.Cost.Float() }),
		against("double greedy", func(s Step) float64 { return s.DoubleGreedyCost.Float() }),
	}
	if slices.ContainsFunc(steps, func(s Step) bool { return !s.Optimal }) {
		costs = append(costs, against("lower bound", func(s Step) float64 { return s.LowerBound.Float() }))
	}
	omega, cost := chart.Axis{Label: "ω, the weight of synchronization", Log: true}, chart.Axis{Label: "cost"}
	return chart.Sheet("Hub placement as ω varies", 2,
		chart.Lines{
			Title: "The trade-off", X: chart.Axis{Label: "synchronization cost, not weighted"}, Y: chart.Axis{Label: "management cost"},
			Series: []chart.Series{front},
		}.Draw(),
		chart.Lines{
			Title: "Number of hubs", X: omega, Y: chart.Axis{Label: "hubs", Zero: true, Whole: true},
			Series: []chart.Series{against("hubs", func(s Step) float64 { return float64(len(s.Hubs)) })},
		}.Draw(),
		chart.Lines{Title: "Total cost", X: omega, Y: cost, Series: costs}.Draw(),
		chart.Lines{Title: "The two parts of the cost", X: omega, Y: cost, Series: []chart.Series{
			against("management", func(s Step) float64 { return s.ManagementCost.Float() }),
			against("ω × synchronization", func(s Step) float64 { return (s.Cost - s.ManagementCost).Float() }),
		}}.Draw(),
	).SVG()
}

// Count writes "1 hub" or "2 hubs".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
