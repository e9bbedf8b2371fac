package router

import (
	"slices"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

// Link is the present state of this hub's channel to another.
type Link struct {
	Send     money.Amount // what this hub could lock now
	Withheld money.Amount // what else it owns but may not lock yet, which prices count as its own
	Receive  money.Amount // what the peer could lock
	Incoming money.Amount // what the peer has locked, which is this hub's once it settles
	Capacity money.Amount // all the funds, locked or not
	Slots    int          // how many more locks this hub could add
}

func (l Link) locked() money.Amount {
	return l.Capacity.SubFloor(l.Send.Add(l.Withheld).Add(l.Receive))
}

type link struct {
	Link
	peer Hub
	edge graph.Edge

	// Promised to actions that the driver has not yet taken, and so not counted in its Link.
	promisedFunds money.Amount
	promisedSlots int

	queue         queue
	suspicion     int // for how many more ticks paths shun it, after a loss
	capacityPrice float32
	feeRates      [feeMemory]uint32 // the latest first
}

// SetLink adds or updates the link to a peer. The router subtracts each unit that it hands out, so
// the state must count every unit that the driver has taken and is going to lock.
func (r *Router) SetLink(peer Hub, state Link) {
	if peer == r.self {
		return
	}
	l := r.byPeer[peer]
	if l == nil {
		l = &link{peer: peer, edge: r.view.edge(r.node, r.view.node(peer))}
		r.byPeer[peer] = l
		r.links = append(r.links, l)
	}
	state.Capacity = money.Max(state.Capacity, state.Send.Add(state.Withheld).Add(state.Receive))
	if state.Capacity != l.Capacity {
		r.view.shape++
	}
	if l.Send.Less(state.Send) || l.Slots < state.Slots {
		r.wakePayments = true
		r.wakeQueues = r.wakeQueues || len(l.queue.units) > 0
	}
	l.Link = state
}

// RemoveLink stops the use of a link, and refuses the units that wait for it.
func (r *Router) RemoveLink(peer Hub) {
	l := r.byPeer[peer]
	if l == nil {
		return
	}
	for _, unit := range l.queue.units {
		r.outbox = append(r.outbox, task{kind: Refuse, id: uint64(unit.ID)})
	}
	delete(r.byPeer, peer)
	r.links = slices.DeleteFunc(r.links, func(other *link) bool { return other == l })
	r.view.shape++
}

func (l *link) funds() money.Amount { return l.Send.SubFloor(l.promisedFunds) }
func (l *link) slots() int          { return l.Slots - l.promisedSlots }

func (l *link) fits(amount money.Amount) bool { return l.slots() > 0 && !l.funds().Less(amount) }

func (l *link) promise(amount money.Amount) {
	l.promisedFunds = l.promisedFunds.Add(amount)
	l.promisedSlots++
}

func (l *link) release(amount money.Amount) {
	l.promisedFunds = l.promisedFunds.Sub(amount)
	l.promisedSlots--
}

func (l *link) spend(amount money.Amount) {
	l.Send = l.Send.SubFloor(amount)
	l.Slots--
}

func (l *link) report() LinkReport {
	return LinkReport{
		Peer: l.peer, Send: l.funds(), Withheld: l.Withheld, Receive: l.Receive, Capacity: l.Capacity, Queued: l.queue.funds,
		CapacityPrice: uint32(l.capacityPrice * million), FeeRate: l.feeRates[0],
	}
}

// LinkStatus describes a link for an operator.
type LinkStatus struct {
	LinkReport
	Price       float64 // ξ
	QueuedUnits int
}

// Links returns the state of every link, in the order added.
func (r *Router) Links() []LinkStatus {
	status := make([]LinkStatus, len(r.links))
	for i, l := range r.links {
		s := l.report().side()
		status[i] = LinkStatus{l.report(), float64(s.price(0)), len(l.queue.units)}
	}
	return status
}
