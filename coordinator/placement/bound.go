package placement

import (
	"math"
	"slices"
)

// relaxation bounds the plans of one node from below, by dropping two rules and charging for them.
//
// First, that each client uses exactly one hub. Each client pays a price λ instead, and a hub at
// offset o gains Σ max(0, λ − ζ − o) from those that it would suit. That is convex in o, so between
// the least and greatest offset that the node allows, the chord overstates it, and is linear.
//
// What is left is a cost for each hub and one for each pair of hubs. So second, that the hubs agree
// on who the others are: each undecided candidate picks the partners that are cheapest for it (the
// Gilmore-Lawler bound), pays a toll ν to each, and gets its own toll back as many times.
//
// Each candidate then has a value of its own, and the best plan is simply those of least value.
// The result is a true bound for any prices and tolls: ascent.go only makes it a high one.
type relaxation struct {
	*model
	*scales

	// The node. It takes between fewest and most of the open candidates, besides those in.
	in, open, usable []int
	fewest, most     int
	// By candidate: the least offset, how much more it can be, and the part that is decided.
	low, span, settled []float64
	offers             [][]offer
	partners           [][]int // the other open candidates, with the fewest-1 cheapest first

	price, toll []float64 // λ by group, ν by candidate

	// Of the last evaluation, by candidate: the gain at the least offset, and the chord's slope.
	gain, slope []float64
	last, best  evaluation
	keys        []float64
	ascent
}

// offer is a group that a hub could gain from, at some price within reach.
type offer struct {
	cost   float64 // ζ plus the hub's least offset
	group  int32
	weight int32
}

// evaluation is the relaxation's answer at some prices and tolls.
type evaluation struct {
	bound  float64
	value  []float64 // by candidate
	ranked []int     // the open candidates, by value
	taken  int       // how many of ranked serve
}

func newRelaxation(m *model, s *scales) *relaxation {
	count, groups := len(m.column), len(m.weight)
	each := func() []float64 { return make([]float64, count) }
	return &relaxation{
		model: m, scales: s, low: each(), span: each(), settled: each(),
		offers: make([][]offer, count), partners: make([][]int, count),
		price: make([]float64, groups), toll: each(), gain: each(), slope: each(), keys: each(),
		last: evaluation{value: each()}, best: evaluation{value: each()}, ascent: newAscent(count, groups),
	}
}

// load makes the relaxation that of n, which has undecided candidates.
func (r *relaxation) load(n *node) {
	r.in, r.open = n.with(serving), n.with(undecided)
	r.usable = slices.Concat(r.in, r.open)
	r.fewest, r.most = n.least-len(r.in), n.most-len(r.in)
	r.last.ranked = append(r.last.ranked[:0], r.open...)
	for _, c := range r.usable {
		fewest, most := r.fewest, r.most
		r.settled[c] = sumAt(r.perClient[c], r.in)
		if n.roles[c] == undecided {
			fewest, most, r.settled[c] = max(0, fewest-1), most-1, r.settled[c]+r.perClient[c][c]
		}
		r.low[c], r.span[c], r.partners[c] = r.settled[c], 0, r.partners[c][:0]
		if !r.coupled {
			continue
		}
		for _, l := range r.nearest[c] {
			if n.roles[l] == undecided && l != c {
				r.partners[c] = append(r.partners[c], l)
			}
		}
		near, far := sumAt(r.perClient[c], r.partners[c][:fewest]), sumAt(r.perClient[c], r.partners[c][len(r.partners[c])-most:])
		r.low[c], r.span[c] = r.low[c]+near, max(0, far-near)
	}
	r.resume(n.warm)
	r.gatherOffers()
}

// gatherOffers lists what can matter while no price passes its cap. Most pairs of a client and a
// hub cannot, which is what makes an evaluation cheap.
func (r *relaxation) gatherOffers() {
	for _, c := range r.usable {
		count, low := 0, r.low[c]
		for group, management := range r.column[c] {
			r.spare[count] = offer{management + low, int32(group), int32(r.weight[group])}
			count += indicator(management+low < r.cap[group])
		}
		r.offers[c] = append(r.offers[c][:0], r.spare[:count]...)
	}
}

// evaluate solves the relaxation at the current prices and tolls, into r.last.
func (r *relaxation) evaluate() {
	var total float64
	for group, price := range r.price {
		total += r.weight[group] * price
	}
	magnitude, value := total, r.last.value
	for _, c := range r.usable {
		atLeast, atMost := gains(r.offers[c], r.price, r.span[c])
		r.gain[c], r.slope[c] = atLeast, 0
		if r.span[c] > 0 {
			r.slope[c] = max(0, atLeast-atMost) / r.span[c]
		}
		value[c] = r.slope[c]*(r.settled[c]-r.low[c]) - atLeast + sumAt(r.fixed[c], r.in)
		magnitude += atLeast + r.slope[c]*(r.low[c]+r.span[c]) + 2*float64(r.most)*math.Abs(r.toll[c])
	}
	for _, c := range r.open {
		value[c] += r.fixed[c][c] + r.pickPartners(c)
		for _, hub := range r.in {
			value[c] += r.slope[hub]*r.perClient[hub][c] + r.fixed[hub][c]
		}
	}
	ranked := r.last.ranked
	slices.SortFunc(ranked, func(a, b int) int { return indicator(value[a] > value[b]) - indicator(value[a] < value[b]) })
	r.last.taken = r.fewest
	for r.last.taken < r.most && value[ranked[r.last.taken]] < 0 {
		r.last.taken++
	}
	total += sumAt(value, r.in) + sumAt(value, ranked[:r.last.taken])
	r.last.bound = total - r.roundoff(2*magnitude+math.Abs(total))
}

// gains returns what a hub gains at its least offset, and at span more.
func gains(offers []offer, price []float64, span float64) (atLeast, atMost float64) {
	for _, o := range offers {
		excess, weight := o.cost-price[o.group], float64(o.weight)
		atLeast -= weight * min(excess, 0)
		atMost -= weight * min(excess+span, 0)
	}
	return atLeast, atMost
}

// pickPartners moves c's cheapest partners to the front of its list, and returns their cost.
func (r *relaxation) pickPartners(c int) float64 {
	count := r.fewest - 1
	if !r.coupled || count < 1 {
		return 0
	}
	for _, l := range r.partners[c] {
		r.keys[l] = r.slope[c]*r.perClient[c][l] + r.fixed[c][l] + r.toll[l]
	}
	selectLeast(r.partners[c], count, r.keys)
	return sumAt(r.keys, r.partners[c][:count]) - float64(count)*r.toll[c]
}

// boundIf is the best bound so far, for the plans in which the open candidate c has a role.
func (r *relaxation) boundIf(c int, forced role) float64 {
	e := &r.best
	if taken := slices.Index(e.ranked, c) < e.taken; taken == (forced == serving) {
		return e.bound
	}
	// Another candidate changes sides in return, unless the number of hubs may change instead.
	own, other := e.value[c], math.Inf(1)
	if forced == serving {
		if e.taken > 0 {
			other = -e.value[e.ranked[e.taken-1]]
		}
		if e.taken < r.most {
			other = min(other, 0)
		}
	} else {
		own = -own
		if e.taken < len(e.ranked) {
			other = e.value[e.ranked[e.taken]]
		}
		if e.taken > r.fewest {
			other = min(other, 0)
		}
	}
	return e.bound + own + other - r.roundoff(math.Abs(own)+math.Abs(other))
}

// selectLeast moves the count places with the least keys to the front, where they form a heap.
// It is quick when they are mostly there already, as they are from one evaluation to the next.
func selectLeast(places []int, count int, keys []float64) {
	sink := func(at int) {
		for child := 2*at + 1; child < count; at, child = child, 2*child+1 {
			if child+1 < count && keys[places[child+1]] > keys[places[child]] {
				child++
			}
			if keys[places[child]] <= keys[places[at]] {
				return
			}
			places[at], places[child] = places[child], places[at]
		}
	}
	for at := count/2 - 1; at >= 0; at-- {
		sink(at)
	}
	for at := count; at < len(places); at++ {
		if keys[places[at]] < keys[places[0]] {
			places[0], places[at] = places[at], places[0]
			sink(0)
		}
	}
}

// indicator compiles to no branch, which matters where the condition is a coin toss.
func indicator(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
