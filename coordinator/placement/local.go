package placement

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
)

const (
	// nobody is the missing half of a move that only adds or only drops.
	nobody = -1
	// movesTried is how many of the most promising moves must fail before a descent ends.
	movesTried = 24
	// swapsTried is how many of them may bring in the same candidate.
	swapsTried = 3
)

// move adds one hub, drops one, or both.
type move struct {
	add, drop int
	change    float64 // a forecast
}

func (v move) apply(hubs []int) []int {
	next := slices.DeleteFunc(slices.Clone(hubs), func(n int) bool { return n == v.drop })
	if v.add != nobody {
		next = append(next, v.add)
		slices.Sort(next)
	}
	return next
}

// climber finds good plans by add, drop and swap moves. It serves one goroutine.
type climber struct {
	*model
	scratch []float64
	// For each group: its cost at its hub and at its next best, and its hub's place in the plan.
	first, second []float64
	owner         []int
}

func newClimber(m *model) *climber {
	groups := len(m.weight)
	return &climber{m, make([]float64, groups), make([]float64, groups), make([]float64, groups), make([]int, groups)}
}

// start builds an allowed plan greedily. Once ctx has ended it takes whoever comes first.
func (c *climber) start(ctx context.Context) []int {
	hubs, open := c.allowed.with(serving), c.allowed.with(undecided)
	if len(hubs) == 0 {
		alone := make([]float64, len(c.column))
		for _, n := range open {
			alone[n] = c.estimate([]int{n}, c.scratch)
		}
		hubs = ascending(open, alone)[:1]
	}
	for len(hubs) < c.allowed.least {
		next := move{add: open[slices.IndexFunc(open, func(n int) bool { return !slices.Contains(hubs, n) })], drop: nobody}
		if ctx.Err() == nil {
			moves := c.forecast(hubs)
			next = moves[slices.IndexFunc(moves, func(v move) bool { return v.drop == nobody })]
		}
		hubs = next.apply(hubs)
	}
	return hubs
}

// descend improves an allowed plan until no promising move helps. Dropping a hub for free helps.
func (c *climber) descend(ctx context.Context, hubs []int) []int {
	cost := c.estimate(hubs, c.scratch)
	for improved := true; improved && ctx.Err() == nil; {
		improved = false
		moves := c.forecast(hubs)
		for _, v := range moves[:min(len(moves), movesTried)] {
			next := v.apply(hubs)
			if slices.Contains(hubs, v.add) || v.drop != nobody && !slices.Contains(hubs, v.drop) || !c.allowed.fits(next) {
				continue // an earlier move overtook it
			}
			if after := c.estimate(next, c.scratch); after < cost || after == cost && v.add == nobody {
				hubs, cost, improved = next, after, true
			} else if improved || ctx.Err() != nil {
				break // the forecast is stale
			}
		}
	}
	return hubs
}

// shake makes a few allowed moves at random, to leave a local optimum.
func (c *climber) shake(hubs []int, random *rand.Rand) []int {
	open := c.allowed.with(undecided)
	pick := func(inPlan bool) int {
		some := slices.DeleteFunc(slices.Clone(open), func(n int) bool { return slices.Contains(hubs, n) != inPlan })
		if len(some) == 0 || random.IntN(6) == 0 {
			return nobody
		}
		return some[random.IntN(len(some))]
	}
	for range 2 + random.IntN(2+len(hubs)/3) {
		if next := (move{add: pick(false), drop: pick(true)}).apply(hubs); c.allowed.fits(next) {
			hubs = next
		}
	}
	return hubs
}

// forecast ranks the allowed moves in one pass over the costs. A move shifts every hub's offset,
// and the forecast charges that at today's loads, so a move must still be priced before it is made.
func (c *climber) forecast(hubs []int) []move {
	load := c.assign(hubs)
	// burden is what the plan's hubs, but for the one at place skip, pay to keep n in step.
	burden := func(n, skip int) (sum float64) {
		for i, hub := range hubs {
			if i != skip {
				sum += load[i]*c.perClient[hub][n] + c.fixed[hub][n] + c.fixed[n][hub]
			}
		}
		return sum + c.fixed[n][n]
	}
	var moves []move
	relief, stranded := make([]float64, len(hubs)), make([]float64, len(hubs))
	for group, i := range c.owner {
		stranded[i] += c.weight[group] * (c.second[group] - c.first[group])
	}
	for i, hub := range hubs {
		relief[i] = burden(hub, i)
		if c.allowed.roles[hub] == undecided && len(hubs) > c.allowed.least {
			own := load[i] * sumAt(c.perClient[hub], hubs) / float64(len(hubs)-1)
			moves = append(moves, move{nobody, hub, stranded[i] - relief[i] - own})
		}
	}
	for _, n := range c.allowed.with(undecided) {
		if slices.Contains(hubs, n) {
			continue
		}
		offset := c.perClient[n][n] + sumAt(c.perClient[n], hubs)*(1-1/float64(len(hubs)))
		change := burden(n, nobody) - c.saving(n, offset, stranded)
		if len(hubs) < c.allowed.most {
			moves = append(moves, move{n, nobody, change})
		}
		var swaps []move
		for i, hub := range hubs {
			if c.allowed.roles[hub] == undecided {
				pair := load[i]*c.perClient[hub][n] + c.fixed[hub][n] + c.fixed[n][hub]
				swaps = append(swaps, move{n, hub, change - pair + stranded[i] - relief[i]})
			}
		}
		slices.SortFunc(swaps, byPromise)
		moves = append(moves, swaps[:min(len(swaps), swapsTried)]...)
	}
	slices.SortFunc(moves, byPromise)
	return moves
}

func byPromise(a, b move) int {
	return cmp.Or(cmp.Compare(a.change, b.change), a.add-b.add, b.drop-a.drop)
}

// assign finds each group's best two hubs, and returns each hub's number of clients.
func (c *climber) assign(hubs []int) (load []float64) {
	for group := range c.first {
		c.first[group], c.second[group] = math.Inf(1), math.Inf(1)
	}
	for i, n := range hubs {
		offset := sumAt(c.perClient[n], hubs)
		for group, management := range c.column[n] {
			cost := management + offset
			c.second[group] = min(c.second[group], max(cost, c.first[group]))
			if cost < c.first[group] {
				c.first[group], c.owner[group] = cost, i
			}
		}
	}
	load = make([]float64, len(hubs))
	for group, i := range c.owner {
		load[i] += c.weight[group]
	}
	return load
}

// saving returns what clients save if n joins at this offset. It sets stranded to what each hub's
// clients would lose if that hub then left.
func (c *climber) saving(n int, offset float64, stranded []float64) (saved float64) {
	clear(stranded)
	for group, management := range c.column[n] {
		cost, weight := management+offset, c.weight[group]
		with := min(cost, c.first[group])
		saved += weight * (c.first[group] - with)
		stranded[c.owner[group]] += weight * (min(cost, c.second[group]) - with)
	}
	return saved
}
