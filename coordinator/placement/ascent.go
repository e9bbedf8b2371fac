package placement

import (
	"context"
	"math"
	"slices"
)

// These affect how fast a bound rises, never whether it is true.
const (
	ascentSteps = 10
	// As shares of a group's spread: how far its price can rise in one node, and its longest and
	// first steps.
	priceReach, priceStep, firstPriceStep = 0.2, 0.1, 0.03
	// tollStep is a toll's longest step, as a share of what a pair of hubs costs.
	tollStep = 0.3
	// shareStep is the fractional plan's step, against the pull of a candidate's offers.
	shareStep = 20
	// A step grows while its multiplier keeps its heading, and shrinks when it turns.
	growth, shrinkage = 1.2, 0.5
	// A bound is still rising if the second half of an ascent gained this much of what is missing.
	risingGain = 0.7
)

// scales are the natural sizes of an instance's numbers, from which the ascent takes its steps.
type scales struct {
	// spread is how much a group's costs typically differ.
	spread []float64
	// perClientPair and fixedPair are the typical ωδ and ωε of two candidates.
	perClientPair, fixedPair float64
	// nearest lists, for each candidate, all of them by ωδ.
	nearest [][]int
}

// newScales uses medians, and a known plan, so that costs meant as "never" do not distort it.
func newScales(m *model, known Plan) *scales {
	s := &scales{spread: make([]float64, len(m.weight)), nearest: make([][]int, len(m.column))}
	usable := m.allowed.usable()
	stake := float64(known.Cost - m.base)
	mean, row := stake/float64(max(1, len(m.instance.Clients))), make([]float64, len(usable))
	for group := range s.spread {
		for i, n := range usable {
			row[i] = m.column[n][group]
		}
		s.spread[group] = min(max(median(row), mean/2), 16*mean)
	}
	if m.coupled {
		var perClient, fixed []float64
		for _, n := range usable {
			s.nearest[n] = ascending(usable, m.perClient[n])
			perClient, fixed = append(perClient, median(slices.Clone(m.perClient[n]))), append(fixed, median(slices.Clone(m.fixed[n])))
		}
		s.perClientPair, s.fixedPair = min(median(perClient), mean), min(median(fixed), stake)
	}
	return s
}

func median(values []float64) float64 {
	slices.Sort(values)
	return values[len(values)/2]
}

// warmStart is where a node's ascent ended, and where its children's begin.
type warmStart struct{ price, toll, share []float32 }

// ascent raises a relaxation's bound by a primal-dual method. It keeps a fractional plan, which
// leans toward the candidates of least value; a client's price rises while that plan serves it less
// than once, and a candidate's toll while others pick it more than it serves.
type ascent struct {
	share, ahead, agility []float64 // by candidate: the fractional plan, its extrapolation, and its step
	floor, cap            []float64 // by group: the range of its price
	served, picked        []float64
	priceSteps, tollSteps []stride
	spare                 []offer
}

// stride is one multiplier's step. Its best value is usually at a kink, so the step shrinks when
// the multiplier turns round, and grows while it does not.
type stride struct{ size, heading float64 }

func (s *stride) along(slope, longest float64) float64 {
	s.size = min(longest, s.size*[2]float64{growth, shrinkage}[indicator(slope*s.heading < 0)&1])
	s.heading = slope
	return s.size * slope
}

func newAscent(count, groups int) ascent {
	each := func(size int) []float64 { return make([]float64, size) }
	return ascent{
		share: each(count), ahead: each(count), agility: each(count), picked: each(count), tollSteps: make([]stride, count),
		floor: each(groups), cap: each(groups), served: each(groups), priceSteps: make([]stride, groups), spare: make([]offer, groups+1),
	}
}

// resume takes up a warm start, or nil, and sets the range in which each price can move.
func (r *relaxation) resume(warm *warmStart) {
	clear(r.price)
	clear(r.toll)
	clear(r.share)
	if warm != nil {
		convert(r.price, warm.price)
		convert(r.share, warm.share)
		if r.fewest == r.most { // tolls cancel out only among a known number of hubs
			convert(r.toll, warm.toll)
		}
	}
	least := math.Inf(1)
	for _, c := range r.usable {
		least = min(least, r.low[c])
	}
	for group, price := range r.price {
		r.floor[group], r.cap[group] = least, max(price, least)+priceReach*r.spread[group]
		r.priceSteps[group] = stride{size: firstPriceStep * r.spread[group]}
	}
	// No client pays more than a hub that is in could ask.
	for _, c := range r.in {
		highest := r.low[c] + r.span[c]
		for group, management := range r.column[c] {
			r.cap[group] = min(r.cap[group], management+highest)
		}
	}
	for group, price := range r.price {
		r.price[group] = min(max(price, least), r.cap[group])
	}
}

func (r *relaxation) save() *warmStart {
	narrow := func(values []float64) []float32 { return convert(make([]float32, len(values)), values) }
	return &warmStart{narrow(r.price), narrow(r.toll), narrow(r.share)}
}

func convert[To, From float32 | float64](to []To, from []From) []To {
	for i, value := range from {
		to[i] = To(value)
	}
	return to
}

// ascend raises the bound toward target, and leaves the highest evaluation in r.best. It reports
// whether the bound was still rising fast, so that more of the same would beat branching.
func (r *relaxation) ascend(ctx context.Context, target Cost) (rising bool) {
	clients := float64(len(r.instance.Clients))
	longestToll := tollStep * (r.perClientPair*clients/float64(len(r.in)+r.most) + r.fixedPair) / float64(r.most)
	goal := float64(target - r.base)
	for _, c := range r.open {
		pull := goal / float64(len(r.usable)) / 16
		for _, o := range r.offers[c] {
			pull += float64(o.weight) * r.spread[o.group]
		}
		r.agility[c], r.tollSteps[c] = shareStep/pull, stride{size: longestToll}
	}
	var halfway float64
	for step := range ascentSteps {
		r.evaluate()
		if step == 0 || r.last.bound > r.best.bound {
			r.best = evaluation{r.last.bound, append(r.best.value[:0], r.last.value...), append(r.best.ranked[:0], r.last.ranked...), r.last.taken}
		}
		if step == ascentSteps/2 {
			halfway = r.best.bound
		}
		if step == ascentSteps-1 || r.certain(r.best.bound) >= target || ctx.Err() != nil {
			break
		}
		r.moveShares()
		r.movePrices()
		r.moveTolls(longestToll)
	}
	return r.best.bound-halfway > risingGain*(goal-r.best.bound)
}

// moveShares takes a step against the values, and projects it back onto the node's number of hubs.
func (r *relaxation) moveShares() {
	value := r.last.value
	moved := func(c int, shift float64) float64 { return min(max(r.share[c]-r.agility[c]*(value[c]+shift), 0), 1) }
	total := func(shift float64) (sum float64) {
		for _, c := range r.open {
			sum += moved(c, shift)
		}
		return sum
	}
	var shift float64
	if free := total(0); free < float64(r.fewest) || free > float64(r.most) {
		wanted, reach := min(max(free, float64(r.fewest)), float64(r.most)), 0.0
		for _, c := range r.open {
			reach = max(reach, 1/r.agility[c])
		}
		pivot := -value[r.last.ranked[max(0, int(wanted)-1)]]
		next := -value[r.last.ranked[min(int(wanted), len(r.open)-1)]]
		low, high := next-reach, pivot+reach
		for range 20 {
			shift = (low + high) / 2
			if total(shift) > wanted {
				low = shift
			} else {
				high = shift
			}
		}
	}
	for _, c := range r.open {
		next := moved(c, shift)
		r.share[c], r.ahead[c] = next, min(max(2*next-r.share[c], 0), 1)
	}
	for _, c := range r.in {
		r.share[c], r.ahead[c] = 1, 1
	}
}

func (r *relaxation) movePrices() {
	served, price := r.served, r.price
	clear(served)
	for i, c := range r.usable {
		if r.ahead[c] == 0 {
			continue
		}
		span := r.span[c]
		// On the chord, a hub is partly at its least offset and partly at its greatest.
		mass := [4]float64{0, r.ahead[c] * (1 - r.position(c, i < len(r.in))), r.ahead[c]}
		for _, o := range r.offers[c] {
			surplus := price[o.group] - o.cost
			served[o.group] += mass[(indicator(surplus > 0)+indicator(surplus > span))&3]
		}
	}
	for group := range price {
		step := r.priceSteps[group].along(1-served[group], priceStep*r.spread[group])
		price[group] = min(max(price[group]+step, r.floor[group]), r.cap[group])
	}
}

// position says where c's offset lies between its least (0) and its greatest (1).
func (r *relaxation) position(c int, in bool) float64 {
	if r.span[c] == 0 {
		return 0
	}
	offset := r.settled[c]
	if in {
		for _, l := range r.open {
			offset += r.ahead[l] * r.perClient[c][l]
		}
	} else {
		offset += sumAt(r.perClient[c], r.partners[c][:max(0, r.fewest-1)])
	}
	return min(max((offset-r.low[c])/r.span[c], 0), 1)
}

func (r *relaxation) moveTolls(longest float64) {
	count := r.fewest - 1
	if !r.coupled || count < 1 || r.fewest < r.most {
		return
	}
	clear(r.picked)
	for _, c := range r.open {
		for _, l := range r.partners[c][:count] {
			r.picked[l] += r.ahead[c]
		}
	}
	for _, c := range r.open {
		r.toll[c] += r.tollSteps[c].along(r.picked[c]-float64(count)*r.ahead[c], longest)
	}
}
