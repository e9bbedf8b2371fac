package router

import (
	"errors"
	"math"
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

// A search that fails is costly, so it is repeated later the more it lacked: after restTicks if it
// found nothing, and after marginTicks if it found only too little to spare.
const restTicks, marginTicks = 8, 6

// attempt sends all that is left of a payment, or else nothing: a part would only tie up funds.
func (r *Router) attempt(now time.Duration, p *payment, detour bool) {
	if p.closed || p.unsent.IsZero() || now >= p.Deadline {
		return
	}
	if pacers := p.flow.pacers; len(pacers) > 0 && !slices.ContainsFunc(pacers, (*pacer).open) {
		p.eager, p.why = true, ErrBusy
		return
	}
	if errors.Is(p.why, ErrNoFunds) && r.funds().Less(p.unsent) { // still so, and no plan is needed to tell
		p.eager = true
		return
	}
	plan := r.newPlan(p.flow, detour)
	p.eager, p.why = r.prepare(now, p, plan)
	if plan.close(); p.why == nil {
		r.dispatch(now, p, plan)
	}
}

// prepare fills a plan, or says why the payment must wait and whether the cause lies at this hub.
func (r *Router) prepare(now time.Duration, p *payment, plan *planner) (local bool, why error) {
	most, _ := plan.ends()
	short := p.unsent.SubFloor(most)
	if short.IsZero() {
		short = plan.fill(p.unsent, r.config.MaxUnits-p.out)
		if len(plan.pieces) > 0 {
			p.rest = now + time.Duration(restTicks*short.Float()/p.Amount.Float()*float64(r.config.Interval))
		}
	}
	if !short.IsZero() {
		if len(plan.pieces) == 0 && !errors.Is(p.why, ErrNoFunds) && !plan.connected() {
			return false, ErrNoRoute
		}
		return r.funds().Less(p.unsent), ErrNoFunds
	}
	// A payment that is partly out is better finished than judged again.
	if paths := len(plan.pieces); p.out == 0 && !plan.admit(p, p.why == nil) && !plan.bypass(p) {
		p.rest = now + time.Duration(paths/2)*r.config.Interval
		return false, ErrReserved
	}
	if p.out == 0 && !plan.hasMargin(p.unsent) {
		p.rest = now + marginTicks*r.config.Interval
		return false, ErrBusy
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
	return false, nil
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
	p.rounds++
}
