package router

import (
	"cmp"
	"slices"
	"sort"
	"time"

	"github.com/splicer-pcn/splicer/money"
)

// TransitID names a unit in transit. The driver chooses the numbers.
type TransitID uint64

// Transit is a unit that another hub asks this one to forward.
type Transit struct {
	ID       TransitID
	Next     Hub
	Amount   money.Amount  // to lock towards Next
	Deadline time.Duration // after which it must not be forwarded; 0 if unknown
}

// Verdict is the answer to [Router.Offer].
type Verdict uint8

// The verdicts.
const (
	Forwarded Verdict = iota + 1 // lock it now
	Queued                       // a Forward or Refuse action will follow
	Refused                      // cancel it
)

const (
	maxQueuedUnits = 4096

	// While a unit waits, its whole payment holds funds on other channels. So it waits for a slot for
	// at most maxWaitFactor times Config.MarkAfter. It waits for funds only until the next tick, and
	// only if incomingFactor times what the queue needs is about to come in.
	maxWaitFactor  = 2
	incomingFactor = 4
)

// queue holds the units that wait for one link, with the next to go at the end.
type queue struct {
	units []queuedUnit
	funds money.Amount
}

type queuedUnit struct {
	Transit
	since time.Duration
}

// rank is what an Order sorts by.
type rank struct {
	since, deadline time.Duration
	amount          money.Amount
}

func (u *queuedUnit) rank() rank { return rank{u.since, u.Deadline, u.Amount} }

// compare is negative if a is served before b.
func (o Order) compare(a, b rank) int {
	switch o {
	case LIFO:
		return cmp.Compare(b.since, a.since)
	case SPF:
		return a.amount.Cmp(b.amount)
	case EDF:
		return cmp.Compare(a.deadline, b.deadline)
	default:
		return cmp.Compare(a.since, b.since)
	}
}

// Offer decides what becomes of a unit in transit. The driver checks its fee, with LeastFee, and
// carries an earlier mark along.
func (r *Router) Offer(now time.Duration, unit Transit) Verdict {
	if unit.Deadline == 0 {
		unit.Deadline = now + maxWaitFactor*r.config.MarkAfter
	}
	l := r.byPeer[unit.Next]
	if l == nil || now > unit.Deadline || l.Capacity.Less(unit.Amount) {
		return Refused
	}
	if r.wakeQueues {
		r.drain(now, l)
	}
	if l.fits(unit.Amount) {
		l.spend(unit.Amount)
		return Forwarded
	}
	q := &l.queue
	wanted := q.funds.Add(unit.Amount)
	worthWaiting := !l.funds().Less(wanted) || !l.Incoming.Less(wanted.MulDiv(incomingFactor, 1))
	if !worthWaiting || len(q.units) == maxQueuedUnits || r.config.QueueFunds.Less(wanted) {
		return Refused
	}
	entry := queuedUnit{unit, now}
	at := sort.Search(len(q.units), func(i int) bool { return r.config.Order.compare(entry.rank(), q.units[i].rank()) >= 0 })
	q.units = slices.Insert(q.units, at, entry)
	q.funds = wanted
	return Queued
}

// drain forwards, in order, every unit that fits.
func (r *Router) drain(now time.Duration, l *link) {
	if l.slots() <= 0 || l.funds().IsZero() {
		return
	}
	l.queue.remove(func(u *queuedUnit) bool {
		if now > u.Deadline || !l.fits(u.Amount) {
			return false
		}
		l.promise(u.Amount)
		r.outbox = append(r.outbox, task{kind: Forward, id: uint64(u.ID), link: l, amount: u.Amount, marked: now-u.since > r.config.MarkAfter})
		return true
	})
}

// evict refuses the units that still lack funds, and those that have waited too long for a slot.
func (r *Router) evict(now time.Duration, l *link) {
	funds := l.funds()
	l.queue.remove(func(u *queuedUnit) bool {
		if now < u.Deadline && now-u.since < maxWaitFactor*r.config.MarkAfter && !funds.Less(u.Amount) {
			funds = funds.Sub(u.Amount)
			return false
		}
		r.outbox = append(r.outbox, task{kind: Refuse, id: uint64(u.ID)})
		return true
	})
}

// remove visits the units in the order of service, and drops those for which leaves is true.
func (q *queue) remove(leaves func(*queuedUnit) bool) {
	kept := len(q.units)
	for i := len(q.units) - 1; i >= 0; i-- {
		if leaves(&q.units[i]) {
			q.funds = q.funds.Sub(q.units[i].Amount)
		} else if kept--; kept != i {
			q.units[kept] = q.units[i]
		}
	}
	q.units = slices.Delete(q.units, 0, kept)
}
