package sim

import (
	"context"
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/money"
)

// scheme is a way of routing. The network calls it when something reaches a node.
type scheme interface {
	// resume starts periodic work, before the first payment and after each long pause.
	resume()
	start(p *payment)
	// forward is for a parcel at a node short of its path's end, and deliver for one at the end.
	forward(c *parcel)
	deliver(c *parcel)
	// acked, and ended with the outcome, are for news that has come back to a parcel's origin.
	acked(c *parcel)
	ended(c *parcel, settled bool)
	// changed says that the node that e leaves has learnt of a change in the channel.
	changed(e graph.Edge)
	// expire comes at a payment's deadline, if its recipient has not had it all.
	expire(p *payment)
}

type payment struct {
	row      int
	from, to graph.Node
	amount   money.Amount
	start    time.Duration
	deadline time.Duration

	held      []*parcel    // that wait at the end of their paths for the others
	gathered  money.Amount // their sum
	paid      money.Amount // that the recipient has taken
	confirmed money.Amount // that the sender knows it has
	latency   time.Duration
	fees      money.Amount
}

// parcel is an amount on its way along a path, locked on the first `at` hops.
type parcel struct {
	payment *payment
	path    []graph.Edge
	at      int
	amount  money.Amount
	marked  bool
	acked   bool

	// For the scheme's own use.
	tag   uint64
	fee   money.Amount
	since time.Duration
	route *route
}

// lane is one direction of a channel.
type lane struct {
	free     money.Amount // what its payer can lock
	heard    money.Amount // free, as the other end knows it
	incoming money.Amount // locked, as the other end knows it
	capacity money.Amount // of the channel
	locks    int
}

type network struct {
	Options
	graph  graph.Graph
	lanes  []lane // by edge
	random *rand.Rand
	scheme scheme
	ledger *ledger

	now      time.Duration
	wire     wire
	timers   timers
	era      int        // counts the pauses
	payments []*payment // by start
	started  int
	expired  int
	spare    []*parcel

	traffic Traffic
}

func newNetwork(g *topology.Graph, options Options) *network {
	n := &network{Options: options, random: rand.New(rand.NewPCG(options.Seed, 0))}
	for range g.Names {
		n.graph.AddNode()
	}
	for _, c := range g.Channels {
		n.graph.Connect(graph.Node(c.A), graph.Node(c.B))
		half := c.Capacity.MulDiv(1, 2)
		rest := c.Capacity.Sub(half)
		n.lanes = append(n.lanes, lane{free: half, heard: half, capacity: c.Capacity}, lane{free: rest, heard: rest, capacity: c.Capacity})
	}
	return n
}

// run handles events in time order until there are none. At one instant messages come first, so
// that a parcel that arrives exactly at its deadline counts.
func (n *network) run(ctx context.Context) error {
	for step := 0; ; step++ {
		if step%(1<<14) == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		arrival, alarm, start, deadline := n.wire.due(), n.timers.due(), never, never
		if n.started < len(n.payments) {
			start = n.payments[n.started].start
		}
		if n.expired < n.started {
			deadline = n.payments[n.expired].deadline
		}
		switch n.now = min(arrival, alarm, start, deadline); n.now {
		case never:
			return nil
		case arrival:
			n.receive(n.wire.take())
		case deadline:
			n.expire(n.payments[n.expired])
		case alarm:
			n.timers.take()()
		default:
			n.start(n.payments[n.started])
		}
	}
}

func (n *network) start(p *payment) {
	paused := n.resting()
	n.started++
	if paused {
		n.era++
		n.scheme.resume()
	}
	if n.Progress != nil && n.started%1024 == 0 {
		n.Progress(n.started, len(n.payments))
	}
	n.scheme.start(p)
}

func (n *network) expire(p *payment) {
	n.expired++
	if p.paid != p.amount {
		n.scheme.expire(p)
	}
}

// late reports whether it is too late to lock anything for a payment.
func (n *network) late(p *payment) bool { return n.now >= p.deadline }

func (n *network) send(m message) {
	m.due = n.now + n.HopDelay
	n.wire.sent = append(n.wire.sent, m)
}

func (n *network) newParcel(p *payment, path []graph.Edge, amount money.Amount) (c *parcel) {
	if last := len(n.spare) - 1; last >= 0 {
		c, n.spare = n.spare[last], n.spare[:last]
	} else {
		c = new(parcel)
	}
	*c = parcel{payment: p, path: path, amount: amount}
	return c
}

func (n *network) fits(c *parcel) bool { return !n.lanes[c.path[c.at]].free.Less(c.amount) }

// lock sends a parcel over its next hop. The scheme must have seen to the funds and the deadline.
func (n *network) lock(c *parcel) {
	e := c.path[c.at]
	if !n.fits(c) || n.late(c.payment) {
		panic(fmt.Sprintf("sim: %s locked payment %d without funds, or too late", n.Scheme, c.payment.row))
	}
	l := &n.lanes[e]
	l.free = l.free.Sub(c.amount)
	l.locks++
	n.record("lock", c, e)
	n.send(message{kind: lockMessage, parcel: c})
}

// pass locks a parcel's next hop if it can, and otherwise cancels it.
func (n *network) pass(c *parcel) {
	if n.late(c.payment) || !n.fits(c) {
		n.cancel(c)
	} else {
		n.lock(c)
	}
}

// settle takes a parcel's last lock, and sends the scalar back towards its origin.
func (n *network) settle(c *parcel) {
	if c.at == 0 {
		n.end(c, true)
		return
	}
	c.at--
	e := c.path[c.at]
	back := &n.lanes[e.Reverse()]
	back.free, n.lanes[e].incoming = back.free.Add(c.amount), n.lanes[e].incoming.Sub(c.amount)
	n.record("settle", c, e)
	n.send(message{kind: settleMessage, parcel: c})
	n.scheme.changed(e.Reverse())
}

// cancel asks for a parcel's locks to be undone. Each is free only once its payer has heard.
func (n *network) cancel(c *parcel) {
	if c.at == 0 {
		n.end(c, false)
		return
	}
	c.at--
	e := c.path[c.at]
	l := &n.lanes[e]
	l.heard, l.incoming = l.heard.Add(c.amount), l.incoming.Sub(c.amount)
	n.send(message{kind: cancelMessage, parcel: c})
	n.scheme.changed(e.Reverse())
}

// ack tells a parcel's origin that it has arrived. It is ahead of the parcel's own return.
func (n *network) ack(c *parcel) {
	c.acked = true
	n.traffic.Control += len(c.path)
	n.send(message{kind: ackMessage, parcel: c, hops: int32(len(c.path))})
}

func (n *network) end(c *parcel, settled bool) {
	if p := c.payment; settled {
		p.fees = p.fees.Add(c.fee)
		if n.graph.From(c.path[0]) == p.from {
			p.confirmed, p.latency = p.confirmed.Add(c.amount), n.now-p.start
		}
	}
	n.scheme.ended(c, settled)
	n.spare = append(n.spare, c)
}

func (n *network) receive(m message) {
	c := m.parcel
	switch m.kind {
	case lockMessage:
		e := c.path[c.at]
		l := &n.lanes[e]
		l.heard, l.incoming = l.heard.Sub(c.amount), l.incoming.Add(c.amount)
		n.scheme.changed(e.Reverse())
		c.at++
		if c.at == len(c.path) {
			n.scheme.deliver(c)
		} else {
			n.scheme.forward(c)
		}
	case settleMessage:
		e := c.path[c.at]
		back := &n.lanes[e.Reverse()]
		back.heard = back.heard.Add(c.amount)
		n.lanes[e].locks--
		n.scheme.changed(e)
		n.settle(c)
	case cancelMessage:
		e := c.path[c.at]
		n.lanes[e].free = n.lanes[e].free.Add(c.amount)
		n.lanes[e].locks--
		n.record("cancel", c, e)
		n.scheme.changed(e)
		n.cancel(c)
	case ackMessage:
		m.hops--
		if m.hops > 0 {
			n.send(m)
		} else {
			n.scheme.acked(c)
		}
	case probeMessage:
		n.advance(m.probe)
	}
}

func (n *network) record(event string, c *parcel, e graph.Edge) {
	n.traffic.Payment++
	if n.ledger != nil {
		n.ledger.add(entry{n.now, c.payment.row, event, n.graph.From(e), n.graph.To(e)}, c.amount)
	}
}

// gather holds a parcel at the end of its path, and reports whether the payment is now whole. A
// late one is cancelled.
func (n *network) gather(c *parcel) bool {
	p := c.payment
	if n.now > p.deadline {
		n.cancel(c)
		return false
	}
	p.held, p.gathered = append(p.held, c), p.gathered.Add(c.amount)
	return p.gathered == p.amount
}

// release settles or cancels all that is held.
func (n *network) release(p *payment, settle bool) {
	held := p.held
	p.held, p.gathered = nil, money.Amount{}
	for _, c := range held {
		if settle {
			n.settle(c)
		} else {
			n.cancel(c)
		}
	}
}

// accept is a recipient that takes a payment whole or not at all.
func (n *network) accept(c *parcel) {
	if p := c.payment; n.gather(c) {
		p.paid = p.amount
		n.release(p, true)
	}
}

// probe asks the nodes of a path for their funds. They answer on its way back, which is the later.
type probe struct {
	path  []graph.Edge
	funds []money.Amount
	steps int // of the round trip, yet to go
	done  func(funds []money.Amount)
}

func (n *network) probe(path []graph.Edge, done func(funds []money.Amount)) {
	n.traffic.Control += 2 * len(path)
	n.send(message{kind: probeMessage, probe: &probe{path, make([]money.Amount, len(path)), 2 * len(path), done}})
}

func (n *network) advance(p *probe) {
	p.steps--
	if p.steps < len(p.path) {
		p.funds[p.steps] = n.lanes[p.path[p.steps]].free
	}
	if p.steps == 0 {
		p.done(p.funds)
	} else {
		n.send(message{kind: probeMessage, probe: p})
	}
}

// widths returns the channels' capacities, which are public, for choosing paths.
func (n *network) widths() graph.Width {
	widths := make([]float32, len(n.lanes))
	for e, l := range n.lanes {
		widths[e] = float32(l.capacity.Float())
	}
	return func(e graph.Edge) float32 { return widths[e] }
}
