package router

import (
	"math"
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/graph"
	"github.com/splicer-pcn/splicer/money"
)

var (
	cutOff     float32 = 0.4 // the utility's greatest slope: a path that costs more is dear
	priceAhead float32 = 0.25
	rateStep   float32 = 0.1 // α
	reserve    uint64  = 2
	smallShare float32 = 0.5
)

// attempt sends all that is left of a payment, or else nothing: a part would only tie up funds.
func (r *Router) attempt(now time.Duration, p *payment, detour bool) {
	if p.closed || p.unsent.IsZero() || now >= p.Deadline {
		return
	}
	plan := r.newPlan(p.flow.node, p.flow, detour)
	defer plan.close()
	if p.eager, p.why = r.prepare(now, p, plan); p.why == nil {
		r.dispatch(now, p, plan)
	}
}

// prepare fills a plan, or says why the payment must wait and whether the cause lies at this hub.
func (r *Router) prepare(now time.Duration, p *payment, plan *planner) (local bool, why error) {
	if len(p.flow.pacers) > 0 && !slices.ContainsFunc(p.flow.pacers, (*pacer).open) {
		return true, ErrBusy
	}
	most, _ := plan.ends()
	if most.Less(p.unsent) || !plan.fill(p.unsent, r.config.MaxUnits-p.out).IsZero() {
		if now+r.config.Interval >= p.Deadline && !plan.connected() { // only the last reason is told
			return false, ErrNoRoute
		}
		return r.funds().Less(p.unsent), ErrNoFunds
	}
	fees := p.fees
	for _, piece := range plan.pieces {
		fees = fees.Add(gross(piece.amount, plan.hopsOf(piece)).Sub(piece.amount))
	}
	if !p.MaxFee.IsZero() && p.MaxFee.Less(fees) {
		return false, ErrFee
	}
	if r.split(p, plan.pieces); !r.haveSlots(plan) {
		return true, ErrBusy
	}
	if p.out == 0 && !plan.admit(p, now == p.since) {
		return false, ErrReserved
	}
	return false, nil
}

// admit decides whether a payment that fits is worth the funds that it moves. This is what keeps
// one-way demand from draining the channels on which two-way demand depends.
func (p *planner) admit(pay *payment, fresh bool) bool {
	size := approximate(pay.unsent)
	var price float32
	paced := true
	for _, piece := range p.pieces {
		price += piece.price * (approximate(piece.amount) / size)
		paced = paced && piece.pacer.rate > 0 && piece.pacer.credit >= 0
		if fresh {
			piece.pacer.price, piece.pacer.capacity, piece.pacer.probed = piece.price, piece.capacity, true
		}
	}
	if price <= cutOff || p.leastRefilled < p.leastLeft {
		return true
	}
	if !paced && size > smallShare*pay.flow.typical || !p.leaves(pay.unsent.MulDiv(reserve, 1)) {
		return false
	}
	for _, piece := range p.pieces {
		piece.pacer.credit -= approximate(piece.amount)
	}
	return true
}

// leaves reports whether a further amount could follow the plan.
func (p *planner) leaves(amount money.Amount) bool {
	if p.leastLeft >= approximate(amount) {
		return true
	}
	if most, _ := p.ends(); most.Less(amount) {
		return false
	}
	planned := len(p.pieces)
	rest := p.fill(amount, p.router.config.MaxUnits)
	p.pieces = p.pieces[:planned]
	return rest.IsZero()
}

// split decides how many units each piece becomes: one, and its share of the others.
func (r *Router) split(p *payment, pieces []piece) {
	// A quarter of the units is kept back, since one that is cancelled may need several paths.
	budget := (r.config.MaxUnits - p.out) * 3 / 4
	if p.Units > 0 {
		budget = p.Units - p.out
	}
	spare, rest := max(0, budget-len(pieces)), p.unsent.Float()
	if p.Units == 0 && p.Amount.Float() <= float64(r.config.MaxUnits)*r.config.MaxUnit.Float() {
		spare = r.config.MaxUnits - p.out - len(pieces) // Max-TU can be kept
	}
	for i := range pieces {
		size := pieces[i].amount.Float()
		extra := spare
		if i < len(pieces)-1 {
			extra = min(spare, int(math.Round(float64(spare)*size/rest)))
		}
		if p.Units == 0 {
			extra = min(extra, unitsOf(pieces[i].amount, r.config.MaxUnit, extra+1)-1)
		} else {
			extra = int(min(float64(extra), size-1))
		}
		pieces[i].units = 1 + extra
		spare, rest = spare-extra, rest-size
	}
}

// unitsOf returns how many units of at most size an amount needs, or limit if that is less.
func unitsOf(amount, size money.Amount, limit int) int {
	n := max(1, int(min(float64(limit), amount.Float()/size.Float())))
	for n < limit && size.MulDiv(uint64(n), 1).Less(amount) {
		n++
	}
	return n
}

func (r *Router) firstLink(e graph.Edge) *link { return r.byPeer[r.view.hubs[r.view.graph.To(e)].id] }

func (r *Router) haveSlots(plan *planner) bool {
	for _, piece := range plan.pieces {
		first, needed := plan.hopsOf(piece)[0].edge, 0
		for _, other := range plan.pieces {
			if plan.hopsOf(other)[0].edge == first {
				needed += other.units
			}
		}
		if r.firstLink(first).slots() < needed {
			return false
		}
	}
	return true
}

// dispatch turns a plan into units.
func (r *Router) dispatch(now time.Duration, p *payment, plan *planner) {
	for _, piece := range plan.pieces {
		hops := plan.hopsOf(piece)
		at := span{len(p.hops), len(p.hops) + len(hops)}
		p.hops = append(p.hops, hops...)
		r.trail.add(r.view, hops, piece.amount)
		l := r.firstLink(hops[0].edge)
		for n, rest := piece.units, piece.amount; n > 0; n-- {
			amount := rest.MulDiv(1, uint64(n))
			rest = rest.Sub(amount)
			locked := gross(amount, hops)
			p.fees = p.fees.Add(locked.Sub(amount))
			if r.config.FeesApart {
				locked = amount
			}
			l.promise(locked)
			id := r.units.add(unit{payment: p, pacer: piece.pacer, amount: amount, span: at, sent: now})
			r.outbox = append(r.outbox, task{kind: Send, id: uint64(id), link: l, amount: locked})
		}
		p.out += piece.units
		p.underway += piece.units
		piece.pacer.underway += piece.units
	}
	p.unsent = money.Amount{}
}
