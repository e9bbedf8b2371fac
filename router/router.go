package router

import (
	"errors"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

// Why a payment was given up.
var (
	ErrNoRoute  = errors.New("no path leads to the recipient's hub")
	ErrNoFunds  = errors.New("the channels between hubs hold too little for this payment")
	ErrReserved = errors.New("the payment would drain channels that two-way traffic needs")
	ErrFee      = errors.New("hop fees have risen above the limit")
	ErrBusy     = errors.New("the channels between hubs are congested")
	ErrDeadline = errors.New("the payment did not arrive by its deadline")
)

// Kind says what an [Action] asks for.
type Kind uint8

// The kinds of action, and the fields that each sets.
const (
	Send    Kind = iota + 1 // lock a unit on its first hop: Payment, Unit, Path, Amounts
	Forward                 // lock a unit that was queued on its next hop: Transit, Marked
	Refuse                  // cancel a unit that was queued: Transit
	GiveUp                  // no more will be sent, so cancel the units that are out: Payment, Err
)

// Action is something for the driver to do. Its slices are valid until the next call of Next.
type Action struct {
	Kind Kind

	Payment PaymentID
	Unit    UnitID
	Path    []Hub          // the hubs after this one, ending with the destination
	Amounts []money.Amount // to lock towards each of them; the last is what the unit delivers
	Err     error

	Transit TransitID
	Marked  bool
}

// task is an action that waits for the driver.
type task struct {
	kind   Kind
	marked bool
	id     uint64 // of the unit, the transit or the payment
	link   *link  // on which amount is promised, if any
	amount money.Amount
	err    error
}

// Router routes for one hub.
type Router struct {
	config Config
	view   *View
	self   Hub
	node   graph.Node

	links  []*link
	byPeer map[Hub]*link

	flows    []*flow
	byTarget map[Hub]*flow
	payments map[PaymentID]*payment
	waiting  []*payment // that have something left to send, oldest first
	spare    []*payment
	units    unitTable
	trail    trail
	hopTime  time.Duration // there and back over one hop, with no queue; 0 until a unit has arrived

	// Set when something has been freed that those who wait may need.
	wakeQueues, wakePayments bool

	outbox  []task
	taken   int // of outbox
	path    []Hub
	amounts []money.Amount
	reports uint64
}

// New returns the router of hub self, which has no links yet.
func New(self Hub, view *View, config Config) (*Router, error) {
	if err := config.Check(); err != nil {
		return nil, err
	}
	return &Router{
		config: config, view: view, self: self, node: view.node(self),
		byPeer:   make(map[Hub]*link),
		byTarget: make(map[Hub]*flow),
		payments: make(map[PaymentID]*payment),
	}, nil
}

// Tick updates prices and rates, gives up what is overdue, tries again what waits, and returns the
// report for the other hubs.
func (r *Router) Tick(now time.Duration) Report {
	r.view.forgetSilent(now, r.config.Interval)
	r.trail.fade(now, r.view, r.config.Interval)
	for _, l := range r.links {
		r.drain(now, l)
		r.reprice(l)
		r.evict(now, l)
		l.suspicion = max(0, l.suspicion-1)
	}
	r.paceFlows(now)
	r.expire(now)
	r.retryAll(now)

	r.reports = max(r.reports+1, uint64(max(now, 0)))
	report := Report{From: r.self, Number: r.reports, Links: make([]LinkReport, len(r.links))}
	for i, l := range r.links {
		report.Links[i] = l.report()
	}
	return report
}

// Next returns the next action, or false when there is nothing to do until something happens. The
// driver may call any other method between two actions.
func (r *Router) Next(now time.Duration) (Action, bool) {
	for {
		if r.taken == len(r.outbox) {
			r.outbox, r.taken = r.outbox[:0], 0
			if r.wake(now); len(r.outbox) == 0 {
				return Action{}, false
			}
		}
		t := &r.outbox[r.taken]
		r.taken++
		if t.link != nil {
			t.link.release(t.amount)
		}
		switch t.kind {
		case Send:
			if action, ok := r.handOut(UnitID(t.id)); ok {
				t.link.spend(t.amount)
				return action, true
			}
		case Forward:
			t.link.spend(t.amount)
			return Action{Kind: Forward, Transit: TransitID(t.id), Marked: t.marked}, true
		case Refuse:
			return Action{Kind: Refuse, Transit: TransitID(t.id)}, true
		case GiveUp:
			return Action{Kind: GiveUp, Payment: PaymentID(t.id), Err: t.err}, true
		}
	}
}

// wake serves units in transit first, since they already hold other hubs' funds.
func (r *Router) wake(now time.Duration) {
	if r.wakeQueues {
		r.wakeQueues = false
		for _, l := range r.links {
			r.drain(now, l)
		}
	}
	if r.wakePayments {
		r.wakePayments = false
		r.retryReady(now)
	}
}
