package faultsim

import (
	"slices"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// forgery is a lock of a cheat's own making toward an invoice. A client sends it to its hub with a demand, the
// recipient's hub straight to the recipient, and any other hub as a unit.
type forgery struct {
	bill *issuedBill
	// amount is the lock's, and total what the next hubs are told that the payment is for.
	amount, total money.Amount
	lasts         chaintime.Seconds
	// via, if set, is a transit hub, which is told to pass onward on.
	via    *party
	onward money.Amount
	tag    sealed.PaymentTag
	// unrelated gives a unit a point that the invoice's scalar does not open.
	unrelated bool
}

// fairly is a forgery with nothing wrong with it, yet.
func (c *cheat) fairly(b *issuedBill) forgery {
	f := forgery{bill: b, amount: b.amount, total: b.amount, lasts: (engine.LockGaps - 1) * gap}
	if !c.isHub() {
		f.amount = f.amount.Add(fees.On(f.amount))
	} else if c.firstHop(b).index == b.payee {
		f.lasts = 3 * gap
	}
	_, _ = c.stream.Read(f.tag[:])
	return f
}

// firstHop is who gets the cheat's lock toward an invoice.
func (c *cheat) firstHop(b *issuedBill) *party {
	switch payee := c.parties[b.payee]; {
	case !c.isHub():
		return c.hub
	case payee.hub == c.party:
		return payee
	default:
		return payee.hub
	}
}

func (c *cheat) forge(f forgery) {
	c.post(func(t *turn.Turn) {
		to, lock := c.firstHop(f.bill), &channel.Lock{Point: f.bill.point, Amount: f.amount, Expiry: t.Engine.Now().Add(f.lasts)}
		place := "to the recipient"
		switch {
		case !c.isHub():
			place = "at ingress"
			c.addDemand(lock, f)
		case to.isHub() && f.via != nil:
			place, to = "in transit", f.via
			c.addUnit(lock, f)
		case to.isHub():
			place = "at egress"
			c.addUnit(lock, f)
		}
		if ch := t.Engine.Best(to.address); ch != nil && ch.Offer(lock) == nil {
			c.trace("party %d forges a lock of %s %s, for an invoice of %s", c.index, f.amount, place, f.bill.amount)
			c.seen["lock forged "+place]++
		}
	})
}

func (c *cheat) addDemand(lock *channel.Lock, f forgery) {
	egress := c.parties[f.bill.payee].hub
	demand := sealed.Demand{Egress: egress.id(), Amount: f.total, Blind: point.NewScalar(c.stream), Note: f.bill.notes[egress.index]}
	lock.Point = lock.Point.Shift(demand.Blind)
	lock.Packet = c.sessions[c.index][c.hub.index].SealDemand(demand.Bytes(), lock.Point[:])
	c.feeless[lock.Point] = f.amount.Less(f.total.Add(fees.On(f.total)))
}

func (c *cheat) addUnit(lock *channel.Lock, f forgery) {
	egress := c.parties[f.bill.payee].hub
	delivery := sealed.Delivery{Payment: f.tag, Total: f.total, Offset: point.NewScalar(c.stream), Note: f.bill.notes[egress.index]}
	last := lock.Point.Shift(delivery.Offset)
	if f.unrelated {
		last = last.Shift(point.NewScalar(c.stream))
	}
	path := []kmg.Hop{{Session: c.sessions[c.index][egress.index], Payload: delivery.Bytes(), Associated: last[:]}}
	lock.Point = last
	if f.via != nil {
		transit := sealed.Transit{Next: egress.id(), Amount: f.onward, Offset: point.NewScalar(c.stream)}
		lock.Point = last.Shift(transit.Offset.Neg())
		path = append([]kmg.Hop{{Session: c.sessions[c.index][f.via.index], Payload: transit.Bytes(), Associated: lock.Point[:]}}, path...)
	}
	var packet kmg.Packet
	if err := packet.Seal(path); err != nil {
		panic(err)
	}
	lock.Packet = slices.Concat(packet[:], []byte{0}) // no queue has marked it
}
