package placement

import (
	"context"
	"math/rand/v2"
)

// doubleGreedy is the paper's Algorithm 1. It grows one set from nothing and shrinks another from
// everything, and settles each candidate by a coin weighted by what adding and dropping it gain.
// The gains are those of f_ub − f, and the empty plan costs f_ub. Limits overrule the coin.
func (m *model) doubleGreedy(ctx context.Context, random *rand.Rand) []int {
	scratch := make([]float64, len(m.weight))
	grown, open := m.allowed.with(serving), m.allowed.with(undecided)
	shrunk := m.allowed.usable()
	ceiling := m.ceiling(shrunk)
	cost := func(hubs []int) float64 {
		if len(hubs) == 0 {
			return ceiling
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

// ceiling is the paper's f_ub: all the candidates serve, and each client uses its worst.
func (m *model) ceiling(all []int) (cost float64) {
	worst := make([]float64, len(m.weight))
	for _, n := range all {
		offset := sumAt(m.perClient[n], all)
		cost += sumAt(m.fixed[n], all)
		for group, management := range m.column[n] {
			worst[group] = max(worst[group], management+offset)
		}
	}
	for group, most := range worst {
		cost += m.weight[group] * most
	}
	return cost
}
