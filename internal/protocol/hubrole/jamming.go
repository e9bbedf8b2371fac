package hubrole

import (
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/money"
)

// Only the next peer can delay a lock, and a recipient that does so holds the units behind it in the lanes
// between hubs. So egress rations each lane that leads to it among its recipients.
//
// Half of a lane is open to all. A client may hold only a share of what the others leave of that half, so
// each further jammer gets less, and some is always left. The other half is kept for clients with merit,
// in proportion to it.
const (
	// Overdue is how long a recipient may hold a lock before it is offered no more.
	Overdue = 8 * time.Second

	// slotShare is a client's share of the slots and the dust that are left, and fundsShare that of the funds.
	slotShare  = 8
	fundsShare = 4
	// meritRatio is how much merit it takes to hold one token, or a slot for a unit of the least size.
	meritRatio = 10
	// forfeitAfter is how long a client must hold a lock to lose as much merit as the lock is worth.
	forfeitAfter = time.Minute
)

// load is what locks take up of a lane.
type load struct {
	slots       int
	funds, dust money.Amount
}

func (a load) plus(b load) load {
	return load{a.slots + b.slots, a.funds.Add(b.funds), a.dust.Add(b.dust)}
}

func (a load) minus(b load) load {
	return load{max(0, a.slots-b.slots), a.funds.SubFloor(b.funds), a.dust.SubFloor(b.dust)}
}

func (a load) over(slots int, funds uint64) load {
	return load{a.slots / slots, a.funds.MulDiv(1, funds), a.dust.MulDiv(1, uint64(slots))}
}

func (a load) within(b load) bool { return a.minus(b) == load{} }

// half is one half of the lane from another hub. Payments between two clients count as from this hub.
type half struct {
	from     common.Address
	reserved bool
}

// holding is a payment that its recipient has been offered and has not answered.
type holding struct {
	channel *channel.Channel
	since   time.Duration
	// total is what counts against the client's limits, and parts what it takes of each lane.
	total load
	parts []holdingPart
}

type holdingPart struct {
	half
	load
}

// holdings are the payments that recipients hold.
type holdings struct {
	// byClient lists each client's, the oldest first.
	byClient map[common.Address][]*holding
	byHalf   map[half]load
}

func (h *holdings) add(held *holding) {
	h.byClient[held.channel.Peer] = append(h.byClient[held.channel.Peer], held)
	for _, part := range held.parts {
		h.byHalf[part.half] = h.byHalf[part.half].plus(part.load)
	}
}

func (h *holdings) remove(held *holding) {
	client := held.channel.Peer
	h.byClient[client] = slices.DeleteFunc(h.byClient[client], func(other *holding) bool { return other == held })
	if len(h.byClient[client]) == 0 {
		delete(h.byClient, client)
	}
	for _, part := range held.parts {
		h.byHalf[part.half] = h.byHalf[part.half].minus(part.load)
	}
}

// of sums what a client holds in all, and of each half of one lane.
func (h *holdings) of(client, from common.Address) (total, open, reserved load) {
	for _, held := range h.byClient[client] {
		total = total.plus(held.total)
		for _, part := range held.parts {
			switch part.half {
			case half{from, false}:
				open = open.plus(part.load)
			case half{from, true}:
				reserved = reserved.plus(part.load)
			}
		}
	}
	return total, open, reserved
}

// overdue reports whether a channel's client has held a lock for too long, or past its expiry.
func (f *Forwarder) overdue(ch *channel.Channel) bool {
	if held := f.holdings.byClient[ch.Peer]; len(held) > 0 && f.now-held[0].since >= Overdue {
		return true
	}
	for l := range ch.Outgoing {
		if l.Expiry <= f.engine.Now() {
			return true
		}
	}
	return false
}

// holdingOf is what ch's client would hold with a circuit's payment, in the open half of each lane.
func (f *Forwarder) holdingOf(c *engine.Circuit, ch *channel.Channel, amount money.Amount) *holding {
	held := &holding{channel: ch, since: f.now, total: load{slots: len(c.Ins), funds: amount}}
	for _, in := range c.Ins {
		part := holdingPart{half{from: f.engine.Self()}, load{slots: 1}}
		if from := in.Channel().Peer; f.hubByAddress(from) != nil {
			part.from = from
			part.funds = in.Amount
			if in.Amount.Less(f.engine.Dust().Below) {
				part.dust = in.Amount
			}
		}
		if i := slices.IndexFunc(held.parts, func(p holdingPart) bool { return p.from == part.from }); i >= 0 {
			held.parts[i].load = held.parts[i].plus(part.load)
		} else {
			held.parts = append(held.parts, part)
		}
	}
	return held
}

// allow reports whether a client may take on a holding, and moves to the reserved halves what its merit covers.
func (f *Forwarder) allow(held *holding) bool {
	limits := &f.config.Limits
	for i := range held.parts {
		part := &held.parts[i]
		total, open, reserved := f.holdings.of(held.channel.Peer, part.from)
		only := total.slots == 0
		if !only && !total.plus(held.total).within(load{slots: limits.ClientLocks, funds: limits.ClientValue}) {
			return false
		}
		size := f.laneSize(part.from).over(2, 2)
		allReserved := f.holdings.byHalf[half{part.from, true}]
		if part.from != f.engine.Self() && f.earned(held.channel, reserved.plus(part.load)) && allReserved.plus(part.load).within(size) {
			part.reserved = true
			continue
		}
		others := f.holdings.byHalf[part.half].minus(open)
		// A client's only payment may pass its share if it leaves a quarter, or if the others hold next to nothing.
		exempt := only && (others.plus(part.load).within(size.minus(size.over(4, 4))) || others.within(size.over(8, 8)))
		if !exempt && !open.plus(part.load).within(size.minus(others).over(slotShare, fundsShare)) {
			return false
		}
	}
	return true
}

// laneSize is all that locks from a peer could take up, if none were paid.
func (f *Forwarder) laneSize(from common.Address) load {
	if from == f.engine.Self() {
		return load{slots: f.config.Limits.InFlight}
	}
	size := load{slots: channel.MaxLocks, dust: f.engine.Dust().Limit}
	for _, ch := range f.engine.With(from) {
		if ch.Phase == channel.Open {
			size.funds = money.Max(size.funds, ch.Receivable().Add(ch.Awaiting()))
		}
	}
	return size
}

// worth counts a slot as a unit of the least size, so that small locks are not free to hold.
func (f *Forwarder) worth(l load) money.Amount {
	return money.Max(l.funds, f.config.Router.MinUnit.MulDiv(uint64(l.slots), 1))
}

func (f *Forwarder) earned(ch *channel.Channel, l load) bool {
	return !ch.Merit().MulDiv(1, meritRatio).Less(f.worth(l))
}

// answered ends a holding, and charges its client the amount times the time held. The first second is free.
func (f *Forwarder) answered(held *holding) {
	f.holdings.remove(held)
	if seconds := min(f.now-held.since, time.Duration(channel.MaxLockTime)*time.Second) / time.Second; seconds > 0 {
		held.channel.Demote(f.worth(held.total).MulDiv(uint64(seconds), uint64(forfeitAfter/time.Second)))
	}
}

// restoreHoldings finds what recipients held before a restart, once it is known which peers are hubs.
func (f *Forwarder) restoreHoldings() {
	for _, c := range f.engine.AllCircuits() {
		if f.parts[c.ID] != nil || len(c.Outs) != 1 || f.hubByAddress(c.Outs[0].Channel().Peer) != nil {
			continue
		}
		held := f.holdingOf(c, c.Outs[0].Channel(), c.Outs[0].Amount)
		f.holdings.add(held)
		f.parts[c.ID] = &part{restored: true, holding: held}
	}
}

// countStuck counts the slots of a hub's lane that have been taken for longer than honest payments need.
func (f *Forwarder) countStuck(h *hub) {
	h.stuck = 0
	ch := f.engine.Best(h.Operator)
	if ch == nil {
		return
	}
	for l := range ch.Outgoing {
		if l.Opened() || l.Removed != 0 {
			continue
		}
		if p := f.parts[engine.CircuitID(l.Memo.Circuit)]; p == nil || f.now-p.since >= time.Second {
			h.stuck++
		}
	}
}

// units is how many units a payment is forced into, or 0 to leave that to the router. A sender cannot have
// them smaller than the least size. Once the lane is jammed, they are few enough for a newcomer's share.
func (f *Forwarder) units(d *demand, egress *hub) int {
	const open = channel.MaxLocks / 2
	routing := &f.config.Router
	if forced := min(int(d.Units), routing.MaxUnits); forced > 0 {
		for forced > 1 && d.Amount.Less(routing.MinUnit.MulDiv(uint64(forced), 1)) {
			forced--
		}
		return forced
	}
	most := min(max(1, (open-egress.stuck)/slotShare/2), routing.MaxUnits)
	if egress.stuck >= open/slotShare && routing.MaxUnit.MulDiv(uint64(most), 1).Less(d.Amount) {
		return most
	}
	return 0
}
