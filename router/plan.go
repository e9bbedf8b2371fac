package router

import (
	"slices"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

// What an edge costs a search. A hop must cost more than the lowest price takes off.
const (
	hopCost = 1
	// narrowCost is for needing all of an edge's funds. It does most of the balancing too, since the
	// fuller direction is the cheaper.
	narrowCost = 8
	// priceCost is small because every hub sees the same prices, and would crowd onto the same edges.
	priceCost   = 0.2
	feeCost     = 2.0 / maxFeeRate
	suspectCost = 1

	// searchSlack is how much dearer than the best a path may be, to find it sooner.
	searchSlack = 1.8

	// A channel is priced as if this share of the payment had crossed it, so that a payment which is
	// large for its channel feels its own effect.
	lookAhead = 0.25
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
	flow   *flow
	to     graph.Node

	pieces []piece
	hops   []hop

	base int // how many changes came before the first piece

	leastLeft float32 // on any of its edges
	refills   bool    // it gives funds to a direction that is starved of them

	narrowCost float32 // lowered once wide paths turn out too long
	thrifty    bool    // dear channels are left out

	changes []change
	path    []graph.Edge
}

type change struct {
	edge  graph.Edge
	side  side
	terms terms
}

// newPlan lays what this hub knows better over the reports. With detour, links that are short of slots
// are left out.
func (r *Router) newPlan(f *flow, detour bool) *planner {
	v := r.view
	p := &v.planner
	*p = planner{
		view: v, router: r, flow: f, to: f.node, narrowCost: narrowCost, leastLeft: graph.Closed,
		pieces: p.pieces[:0], hops: p.hops[:0], changes: p.changes[:0], path: p.path,
	}
	for _, arc := range v.graph.Out(r.node) {
		*p.edit(arc.Edge) = side{}
		v.terms[arc.Edge] = terms{}
	}
	for _, l := range r.links {
		report := l.report()
		if detour && l.slots() < r.config.MaxUnits {
			report.Send = money.Amount{}
		}
		v.sides[l.edge] = report.side()
		if v.derive(l.edge); l.suspicion > 0 {
			v.terms[l.edge].cost += suspectCost
		}
	}
	for i := range r.trail {
		mark := &r.trail[i]
		if gone := v.sides[mark.edge].send.SubFloor(mark.funds(v)); mark.suspected || !gone.IsZero() {
			if p.take(mark.edge, gone); mark.suspected {
				v.terms[mark.edge].cost += suspectCost
			}
		}
	}
	if r.config.Paths != Current {
		p.fixPaths(f)
	}
	p.base = len(p.changes)
	return p
}

// restart drops all pieces.
func (p *planner) restart() {
	p.undo(p.base)
	p.pieces, p.hops, p.leastLeft, p.refills = p.pieces[:0], p.hops[:0], graph.Closed, false
}

func (p *planner) edit(e graph.Edge) *side {
	p.changes = append(p.changes, change{e, p.view.sides[e], p.view.terms[e]})
	return &p.view.sides[e]
}

// take counts an amount as having crossed an edge.
func (p *planner) take(e graph.Edge, amount money.Amount) {
	s := p.edit(e)
	s.send, s.receive = s.send.SubFloor(amount), s.receive+approximate(amount)
	p.view.derive(e)
}

func (p *planner) close() { p.undo(0) }

// undo takes back all changes to the view but the first few.
func (p *planner) undo(kept int) {
	for _, c := range slices.Backward(p.changes[kept:]) {
		p.view.sides[c.edge], p.view.terms[c.edge] = c.side, c.terms
	}
	p.changes = p.changes[:kept]
}

func (p *planner) hopsOf(piece piece) []hop { return p.hops[piece.span.from:piece.span.to] }

// ends returns an upper bound on what can flow, and on what one path can carry, from the channels
// of the two ends alone.
func (p *planner) ends() (total money.Amount, widest float32) {
	var sums [2]money.Amount
	var widths [2]float32
	for i, n := range [2]graph.Node{p.router.node, p.to} {
		for _, arc := range p.view.graph.Out(n) {
			e := arc.Edge ^ graph.Edge(i)
			sums[i], widths[i] = sums[i].Add(p.view.sides[e].send), max(widths[i], p.view.terms[e].room)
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
		least := money.Max(minUnit, amount.MulDiv(1, uint64(min(limit*limit, 2*limit))))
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
			p.take(narrowest, p.view.sides[narrowest].send)
			continue
		}
		p.add(path, pacer, part)
		amount = amount.Sub(part)
	}
	return amount
}

// choose returns the best path for sending want, among those with room for least.
func (p *planner) choose(want float32, least money.Amount) ([]graph.Edge, *pacer) {
	r, all := p.router, p.view.terms
	narrow, needed := p.narrowCost*want, approximate(least)
	cost := func(e graph.Edge) float32 {
		t := all[e]
		if t.room < needed || p.thrifty && p.view.sides[e].price(want*lookAhead) > cutOff {
			return graph.Closed
		}
		return t.cost + narrow/t.room
	}
	if r.config.Paths != Current {
		return cheapestFixed(p.flow.pacers, cost)
	}
	g := &p.view.graph
	p.path = g.Cheap(p.path, r.node, p.to, searchSlack, cost)
	if len(p.path) > r.config.MaxHops {
		p.narrowCost, narrow = p.narrowCost/3, narrow/3
		p.path = g.Cheap(p.path, r.node, p.to, searchSlack, cost)
	}
	if len(p.path) > r.config.MaxHops {
		p.path = g.Shortest(p.path, r.node, p.to, func(e graph.Edge) bool { return cost(e) < graph.Closed })
	}
	if len(p.path) > r.config.MaxHops {
		return nil, nil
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
		s := &p.view.sides[e]
		next.price += s.price(approximate(amount) * lookAhead)
		next.capacity = min(next.capacity, s.capacity)
		p.refills = p.refills || s.receive <= starved*s.capacity
		p.take(e, amount)
		p.leastLeft = min(p.leastLeft, p.view.terms[e].room)
		if !p.router.config.FeesApart {
			amount = amount.Add(fee(amount, s.feeRate))
		}
	}
	next.price *= 1 + float32(p.router.config.FeeShare)
	p.pieces = append(p.pieces, next)
}
