package router

import (
	"slices"

	"github.com/splicer-pcn/splicer/internal/graph"
	"github.com/splicer-pcn/splicer/money"
)

// What an edge costs a search. A hop must cost more than the lowest price takes off.
var (
	hopCost     float32 = 1
	priceCost   float32 = 0.8
	narrowCost  float32 = 2 // for needing all of an edge's funds, which a stale report may overstate
	suspectCost float32 = 1
)

// hop is an edge of a planned path, with the fee rate that its hub asked.
type hop struct {
	edge    graph.Edge
	feeRate uint32
}

type span struct{ from, to int }

// piece is the part of a payment that takes one path.
type piece struct {
	amount   money.Amount
	span     span // of planner.hops
	pacer    *pacer
	units    int
	price    float32 // ϱ
	capacity float32 // of its narrowest channel
}

// planner works out one payment on the view itself, and undoes its changes when it closes.
type planner struct {
	view   *View
	router *Router
	flow   *flow // nil for a quote
	to     graph.Node

	pieces []piece
	hops   []hop

	// The least that the plan leaves on an edge, and the least now on an edge that it refills.
	leastLeft, leastRefilled float32

	changes []change
	path    []graph.Edge
}

type change struct {
	edge graph.Edge
	was  side
}

// newPlan lays what this hub knows better over the reports. With detour, links that lack the slots
// for a whole payment are left out.
func (r *Router) newPlan(to graph.Node, f *flow, detour bool) *planner {
	v := r.view
	p := &v.planner
	*p = planner{
		view: v, router: r, flow: f, to: to, leastLeft: graph.Closed, leastRefilled: graph.Closed,
		pieces: p.pieces[:0], hops: p.hops[:0], changes: p.changes[:0], path: p.path,
	}
	for _, arc := range v.graph.Out(r.node) {
		s := p.edit(arc.Edge)
		*s = side{round: s.round}
	}
	for _, l := range r.links {
		report := l.report()
		if detour && l.slots() < min(r.config.MaxUnits, 2) {
			report.Send = money.Amount{}
		}
		s := report.side()
		s.round = v.sides[l.edge].round
		v.sides[l.edge] = s
	}
	for i := range r.trail {
		mark := &r.trail[i]
		s := p.edit(mark.edge)
		if s.take(mark.unreported(v)); mark.suspected {
			s.cost += suspectCost
		}
	}
	if f != nil && r.config.Paths != Current {
		p.fixPaths(f)
	}
	return p
}

func (p *planner) edit(e graph.Edge) *side {
	p.changes = append(p.changes, change{e, p.view.sides[e]})
	return &p.view.sides[e]
}

func (p *planner) close() {
	for _, c := range slices.Backward(p.changes) {
		p.view.sides[c.edge] = c.was
	}
}

func (p *planner) hopsOf(piece piece) []hop { return p.hops[piece.span.from:piece.span.to] }

// ends returns an upper bound on what can flow, and on what one path can carry, from the channels
// of the two ends alone.
func (p *planner) ends() (total money.Amount, widest float32) {
	var sums [2]money.Amount
	var widths [2]float32
	for i, n := range [2]graph.Node{p.router.node, p.to} {
		for _, arc := range p.view.graph.Out(n) {
			s := &p.view.sides[arc.Edge^graph.Edge(i)]
			sums[i], widths[i] = sums[i].Add(s.send), max(widths[i], s.room)
		}
	}
	return money.Min(sums[0], sums[1]), min(widths[0], widths[1])
}

// connected reports whether any path in service is short enough, whatever its funds.
func (p *planner) connected() bool {
	p.path = p.view.graph.Shortest(p.path, p.router.node, p.to, func(e graph.Edge) bool { return p.view.sides[e].capacity > 0 })
	return len(p.path) > 0 && len(p.path) <= p.router.config.MaxHops
}

// fill adds up to limit pieces, each on the cheapest path that is left, until they carry amount. It
// returns the part that found no room.
func (p *planner) fill(amount money.Amount, limit int) money.Amount {
	minUnit := p.router.config.MinUnit
	for ; limit > 0 && !amount.IsZero(); limit-- {
		// A path must take a fair share of what is left, or the pieces would run out.
		least := money.Max(minUnit, amount.MulDiv(1, uint64(limit*limit)))
		if amount.Less(minUnit.Add(minUnit)) {
			least = amount
		}
		_, widest := p.ends()
		path, pacer := p.choose(min(approximate(amount), widest), least)
		if len(path) == 0 {
			break
		}
		part := money.Min(amount, p.room(path))
		if part != amount {
			part = money.Min(part, amount.SubFloor(minUnit))
		}
		if part.Less(money.Min(amount, minUnit)) { // fees took the room
			narrowest := slices.MinFunc(path, func(a, b graph.Edge) int { return p.view.sides[a].send.Cmp(p.view.sides[b].send) })
			s := p.edit(narrowest)
			s.take(s.send)
			continue
		}
		p.add(path, pacer, part)
		amount = amount.Sub(part)
	}
	return amount
}

// choose returns the best path for sending want, among those with room for least.
func (p *planner) choose(want float32, least money.Amount) ([]graph.Edge, *pacer) {
	r, sides := p.router, p.view.sides
	narrow := narrowCost * want
	cost := func(e graph.Edge) float32 {
		s := &sides[e]
		if s.send.Less(least) {
			return graph.Closed
		}
		return s.cost + narrow/s.room
	}
	if p.flow != nil && r.config.Paths != Current {
		return cheapestFixed(p.flow.pacers, cost)
	}
	g := &p.view.graph
	if p.path = g.Cheapest(p.path, r.node, p.to, cost); len(p.path) > r.config.MaxHops {
		p.path = g.Shortest(p.path, r.node, p.to, func(e graph.Edge) bool { return !sides[e].send.Less(least) })
	}
	switch {
	case len(p.path) > r.config.MaxHops:
		return nil, nil
	case p.flow == nil:
		return p.path, nil
	}
	return p.path, p.flow.pacers[0]
}

func cheapestFixed(pacers []*pacer, cost func(graph.Edge) float32) (path []graph.Edge, best *pacer) {
	lowest := float32(graph.Closed)
	for _, candidate := range pacers {
		var total float32
		for _, e := range candidate.path {
			total += cost(e)
		}
		if total < lowest && candidate.open() {
			lowest, path, best = total, candidate.path, candidate
		}
	}
	return path, best
}

// room returns the most that a path can deliver, after fees.
func (p *planner) room(path []graph.Edge) money.Amount {
	room := p.view.sides[path[0]].send
	for _, e := range path[1:] {
		s := &p.view.sides[e]
		if !p.router.config.FeesApart {
			room = room.MulDiv(million, million+uint64(s.feeRate))
		}
		room = money.Min(room, s.send)
	}
	return room
}

func (p *planner) add(path []graph.Edge, pacer *pacer, amount money.Amount) {
	next := piece{amount: amount, pacer: pacer, span: span{len(p.hops), len(p.hops) + len(path)}, capacity: graph.Closed}
	for _, e := range path {
		p.hops = append(p.hops, hop{e, p.view.sides[e].feeRate})
	}
	for _, e := range slices.Backward(path) {
		s := p.edit(e)
		next.price += s.price(priceAhead * approximate(amount))
		next.capacity = min(next.capacity, s.capacity)
		p.leastRefilled = min(p.leastRefilled, s.receive)
		s.take(amount)
		p.leastLeft = min(p.leastLeft, s.room)
		if !p.router.config.FeesApart {
			amount = amount.Add(fee(amount, s.feeRate))
		}
	}
	next.price *= 1 + float32(p.router.config.FeeShare)
	p.pieces = append(p.pieces, next)
}
