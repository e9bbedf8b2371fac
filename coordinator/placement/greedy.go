package placement

import (
	"context"
	"math/rand/v2"
)

// doubleGreedy is the paper's Algorithm 1. It grows one set from nothing and shrinks another from
// everything, and settles each candidate by a coin weighted by what adding and dropping it gain.
// The gains are those of f_ub − f, in which f_ub cancels out. Limits overrule the coin.
func (m *model) doubleGreedy(ctx context.Context, random *rand.Rand) []int {
	scratch := make([]float64, len(m.weight))
	grown, open := m.allowed.with(serving), m.allowed.with(undecided)
	shrunk := m.allowed.usable()
	empty := m.unserved(shrunk)
	cost := func(hubs []int) float64 {
		if len(hubs) == 0 {
			return empty
		}
		return m.estimate(hubs, scratch)
	}
	grownCost, shrunkCost := cost(grown), cost(shrunk)
	for _, n := range open {
		with, without := move{add: n, drop: nobody}.apply(grown), move{add: nobody, drop: n}.apply(shrunk)
		if ctx.Err() != nil {
			if len(grown) < m.allowed.least {
				grown = with
			}
			continue
		}
		withCost, withoutCost := cost(with), cost(without)
		add, drop := max(0, grownCost-withCost), max(0, shrunkCost-withoutCost)
		heads := drop == 0 || random.Float64()*(add+drop) < add
		if len(without) < m.allowed.least || heads && len(with) <= m.allowed.most {
			grown, grownCost = with, withCost
		} else {
			shrunk, shrunkCost = without, withoutCost
		}
	}
	return grown
}

// unserved is the cost of the empty plan, which the paper leaves undefined: each client pays for
// its worst candidate. A higher one would only make the first candidate a hub more often.
func (m *model) unserved(all []int) (cost float64) {
	for group, weight := range m.weight {
		var worst float64
		for _, n := range all {
			worst = max(worst, m.column[n][group])
		}
		cost += weight * worst
	}
	return cost
}
