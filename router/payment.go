package router

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/money"
)

// PaymentID names a payment at its ingress hub. The driver chooses the numbers, and uses each once.
type PaymentID uint64

// Payment is an amount to deliver to another hub.
type Payment struct {
	ID       PaymentID
	To       Hub
	Amount   money.Amount
	Deadline time.Duration
	MaxFee   money.Amount // for all transit hubs together; 0 sets no limit
	Units    int          // if not 0, split into this many units where paths allow, whatever their size
}

const (
	maxPayments = 1 << 16
	maxWaiting  = 4096
)

type payment struct {
	Payment
	flow  *flow
	since time.Duration

	unsent   money.Amount
	fees     money.Amount // of the units that are out
	out      int          // units sent and not yet settled or cancelled
	rounds   int          // how often it has sent units
	underway int          // those of them that have not arrived
	hops     []hop        // the paths of its units, end to end

	closed bool          // nothing more will be sent
	listed bool          // in Router.waiting
	why    error         // what keeps unsent back
	rest   time.Duration // until when ticks pass it over
	eager  bool          // a change at this hub may be enough, so it need not wait for a tick
}

func (p *payment) rank() rank { return rank{p.since, p.Deadline, p.Amount} }

// Pay starts a payment. If it can go at once, its Send actions are ready on return. Otherwise it
// waits for funds or better prices. Unless it is aborted or all its units arrive, a GiveUp action
// follows at the first tick after its deadline.
func (r *Router) Pay(now time.Duration, request Payment) error {
	switch {
	case request.Amount.IsZero() || !request.Amount.InRange():
		return errors.New("the amount is zero or too large")
	case request.To == r.self:
		return errors.New("a payment within one hub needs no route")
	case request.Units < 0 || request.Units > r.config.MaxUnits:
		return fmt.Errorf("a payment has from 1 to %d units", r.config.MaxUnits)
	case r.payments[request.ID] != nil:
		return fmt.Errorf("payment %d is already under way", request.ID)
	case len(r.payments) >= maxPayments || len(r.waiting) >= maxWaiting:
		return ErrBusy
	}
	f := r.flowTo(request.To)
	if f == nil {
		return ErrNoRoute
	}
	var p *payment
	if last := len(r.spare) - 1; last >= 0 {
		p, r.spare = r.spare[last], r.spare[:last]
	} else {
		p = new(payment)
	}
	*p = payment{Payment: request, flow: f, since: now, unsent: request.Amount, hops: p.hops[:0]}
	r.payments[p.ID] = p
	f.add(now, p.Amount)

	r.wake(now) // those who waited for what has just been freed go first
	r.attempt(now, p, false)
	r.list(p)
	return nil
}

// Abort sends no more of a payment. The driver still reports the end of each unit that it took.
func (r *Router) Abort(id PaymentID) {
	if p := r.payments[id]; p != nil {
		p.closed = true
		r.retire(p)
	}
}

func (r *Router) list(p *payment) {
	if !p.listed && !p.closed && !p.unsent.IsZero() {
		p.listed = true
		r.waiting = append(r.waiting, p)
	}
}

// retire forgets a payment once nothing refers to it.
func (r *Router) retire(p *payment) {
	if p.closed && p.out == 0 && !p.listed {
		delete(r.payments, p.ID)
		p.flow.payments--
		r.spare = append(r.spare, p)
	}
}

// expire gives up overdue payments, in the order of their ids so that runs repeat.
func (r *Router) expire(now time.Duration) {
	if len(r.payments) == 0 {
		return
	}
	var overdue []PaymentID
	for id, p := range r.payments {
		if !p.closed && now >= p.Deadline && (p.underway > 0 || !p.unsent.IsZero()) {
			overdue = append(overdue, id)
		}
	}
	slices.Sort(overdue)
	for _, id := range overdue {
		why := ErrDeadline
		if p := r.payments[id]; !p.unsent.IsZero() && p.why != nil {
			why = p.why
		}
		r.outbox = append(r.outbox, task{kind: GiveUp, id: uint64(id), err: why})
		r.Abort(id)
	}
}

// retryAll gives every waiting payment a turn, now that there are new reports and rates.
func (r *Router) retryAll(now time.Duration) {
	if len(r.waiting) == 0 {
		return
	}
	turns := slices.Clone(r.waiting)
	slices.SortStableFunc(turns, func(a, b *payment) int { return r.config.Order.compare(a.rank(), b.rank()) })
	for _, p := range turns {
		if now >= p.rest {
			r.attempt(now, p, false)
		}
		if p.eager && errors.Is(p.why, ErrBusy) { // a link may stay jammed, so look for a way round it
			if r.attempt(now, p, true); p.why != nil {
				p.eager, p.why = true, ErrBusy
			}
		}
	}
	r.pruneWaiting()
}

// retryReady serves those that waited only for this hub's own funds, slots or windows. They go
// oldest first whatever the Order, so that a steady overload delays all and starves none.
func (r *Router) retryReady(now time.Duration) {
	if len(r.waiting) == 0 {
		return
	}
	for _, f := range r.flows {
		f.jammed = false
	}
	funds := r.funds()
	for _, p := range r.waiting {
		if p.eager && !p.flow.jammed && !funds.Less(p.unsent) {
			r.attempt(now, p, false)
			p.flow.jammed = errors.Is(p.why, ErrBusy)
			funds = r.funds()
		}
	}
	r.pruneWaiting()
}

func (r *Router) pruneWaiting() {
	r.waiting = slices.DeleteFunc(r.waiting, func(p *payment) bool {
		p.listed = !p.closed && !p.unsent.IsZero()
		if !p.listed {
			r.retire(p)
		}
		return !p.listed
	})
}

// funds returns what this hub could send over all its links.
func (r *Router) funds() (total money.Amount) {
	for _, l := range r.links {
		total = total.Add(l.funds())
	}
	return total
}
