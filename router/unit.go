package router

import (
	"cmp"
	"math"
	"time"

	"github.com/splicer-pcn/splicer/money"
)

// UnitID names a unit that this hub sent. It is never 0, and the router ignores one that has ended.
type UnitID uint64

// quickRounds is how many times a payment may resend without waiting for a tick. Each lost path takes
// a round of its own, and the units that arrived hold funds meanwhile.
const quickRounds = 30

type unit struct {
	id      UnitID // its place in the table, and above that how often the place has been used
	payment *payment
	pacer   *pacer
	amount  money.Amount
	span    span // of payment.hops
	sent    time.Duration
	arrived bool
}

func (u *unit) hops() []hop { return u.payment.hops[u.span.from:u.span.to] }

// unitTable reuses its places, so that a unit costs no allocation.
type unitTable struct {
	units []unit
	free  []uint32
}

func (t *unitTable) add(u unit) UnitID {
	if len(t.free) == 0 {
		t.free = append(t.free, uint32(len(t.units)))
		t.units = append(t.units, unit{id: UnitID(len(t.units))})
	}
	place := t.free[len(t.free)-1]
	t.free = t.free[:len(t.free)-1]
	u.id = t.units[place].id + 1<<32
	t.units[place] = u
	return u.id
}

func (t *unitTable) find(id UnitID) *unit {
	if place := int(uint32(id)); place < len(t.units) && t.units[place].id == id && t.units[place].payment != nil {
		return &t.units[place]
	}
	return nil
}

// handOut returns a unit's Send action, unless its payment has been aborted meanwhile.
func (r *Router) handOut(id UnitID) (Action, bool) {
	u := r.units.find(id)
	if u == nil {
		return Action{}, false
	}
	if u.payment.closed {
		r.trail.undo(u.hops(), u.amount)
		r.end(u)
		return Action{}, false
	}
	r.path, r.amounts = r.path[:0], r.amounts[:0]
	hops := u.hops()
	for _, h := range hops {
		r.path = append(r.path, r.view.hubs[r.view.graph.To(h.edge)].id)
		r.amounts = append(r.amounts, u.amount)
	}
	for i := len(hops) - 1; i > 0; i-- {
		r.amounts[i-1] = r.amounts[i].Add(fee(r.amounts[i], hops[i].feeRate))
	}
	return Action{Kind: Send, Payment: u.payment.ID, Unit: id, Path: r.path, Amounts: r.amounts}, true
}

// Arrived notes that the destination holds a unit, and whether a queue marked it on the way.
func (r *Router) Arrived(now time.Duration, id UnitID, marked bool) {
	u := r.units.find(id)
	if u == nil || u.arrived {
		return
	}
	// Queues only ever add to the time, so the estimate falls at once and rises slowly.
	took := (now - u.sent) / time.Duration(len(u.hops()))
	r.hopTime = min(took, cmp.Or(r.hopTime, took)+r.hopTime/1024)
	if marked {
		u.pacer.shrink()
	} else {
		u.pacer.grow(u.payment.flow.windows())
	}
	r.land(u)
}

// Settled ends a unit that was paid. It implies Arrived.
func (r *Router) Settled(id UnitID) {
	if u := r.units.find(id); u != nil {
		if !u.arrived {
			u.pacer.grow(u.payment.flow.windows())
		}
		u.payment.closed = true
		r.end(u)
	}
}

// Cancelled ends a unit whose first lock is gone for good, or was never made. Its amount is sent
// again, by another path if there is one, unless the payment has been aborted or given up.
func (r *Router) Cancelled(now time.Duration, id UnitID) {
	u := r.units.find(id)
	if u == nil {
		return
	}
	p := u.payment
	r.trail.undo(u.hops(), u.amount)
	if !u.arrived {
		u.pacer.shrink()
		r.explain(now, u)
	}
	p.unsent = p.unsent.Add(u.amount)
	p.fees = p.fees.SubFloor(gross(u.amount, u.hops()).Sub(u.amount))
	// A unit that came back at once would do so again and again, so it waits for the next tick. So
	// does a payment that keeps losing units, which then resends them together.
	p.why, p.eager = ErrBusy, now-u.sent >= r.config.Interval/8 && p.rounds <= quickRounds
	r.list(p)
	r.end(u)
}

// explain works out where a unit was lost, which its cancellation does not say. A hub without the
// funds refuses at once, so the time that the unit was away tells how far it got. Failing that, the
// tightest hop is the likeliest, and the first may be at fault too.
func (r *Router) explain(now time.Duration, u *unit) {
	hops := u.hops()
	if r.hopTime > 0 {
		reached := float64(now-u.sent) / float64(r.hopTime)
		if at := int(math.Round(reached)); at > 0 && at < len(hops) && math.Abs(reached-float64(at)) < 0.2 {
			r.trail.blame(now, r.view, hops[at].edge)
			return
		}
	}
	if len(hops) > 1 {
		r.trail.blame(now, r.view, r.trail.tightest(r.view, hops[1:]))
	}
	if l := r.firstLink(hops[0].edge); l != nil {
		l.suspicion = suspicionTicks
	}
}

// land takes a unit out of its window.
func (r *Router) land(u *unit) {
	u.arrived = true
	u.payment.underway--
	u.pacer.underway--
	r.wakePayments = true
}

func (r *Router) end(u *unit) {
	if !u.arrived {
		r.land(u)
	}
	p := u.payment
	p.out--
	u.payment, u.pacer = nil, nil
	r.units.free = append(r.units.free, uint32(u.id))
	r.retire(p)
}
