package forward

import (
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/internal/engine"
	"github.com/splicer-pcn/splicer/internal/point"
	"github.com/splicer-pcn/splicer/internal/roster"
	"github.com/splicer-pcn/splicer/internal/ticket"
	"github.com/splicer-pcn/splicer/internal/wire"
	"github.com/splicer-pcn/splicer/money"
)

// maxGathered bounds the units of one payment, whatever its ingress is set to.
const maxGathered = 128

// gatherKey includes ingress, so that no other hub can disturb its payments.
type gatherKey struct {
	ingress roster.ID
	tag     wire.PaymentTag
}

// gather is a payment whose units are arriving. Its circuit's base is the invoice's point.
type gather struct {
	key       gatherKey
	invoice   point.Point
	total     money.Amount
	recipient common.Address
}

func (f *Forwarder) egress(in *channel.Lock, payload []byte, ingress roster.ID, marked bool) channel.Reason {
	d, err := wire.ParseDelivery(payload)
	if err != nil {
		return channel.Unreadable
	}
	key := gatherKey{ingress, d.Payment}
	c := f.gathering[key]
	if c == nil {
		g := &gather{key: key, invoice: in.Point.Shift(d.Offset.Neg()), total: d.Total}
		var reason channel.Reason
		if g.recipient, reason = f.recipient(d.Note, g.invoice, g.total); reason != 0 {
			return reason
		}
		c = f.begin(&part{role: Egress, gather: g}, Deadline+f.config.Router.Interval)
		f.gathering[key] = c
	} else if g := c.Data.(*part).gather; d.Total != g.total || len(c.Ins) == maxGathered || !in.Point.IsShift(g.invoice, d.Offset) {
		return channel.Unreadable
	}
	p := c.Data.(*part)
	p.taken = p.taken.Add(in.Amount)
	f.engine.Join(c, in, d.Offset)
	if from := f.hubByID(ingress); from != nil {
		if frame := f.config.Outbox(from.Operator); frame != nil {
			frame.Arrivals = append(frame.Arrivals, wire.Arrival{Unit: d.Unit, Marked: marked})
		}
	}
	if g := p.gather; !p.taken.Less(g.total) {
		delete(f.gathering, key)
		f.deliver(c, g.recipient, g.invoice, g.total)
	}
	return 0
}

// recipient reads a note, and refuses early a payment that its recipient could not take.
func (f *Forwarder) recipient(note wire.Note, invoice point.Point, amount money.Amount) (common.Address, channel.Reason) {
	open := f.config.Keyring.OpenNote
	if ticket.Sealed(note[:]) {
		open = f.config.Tickets.Open
	}
	opened, err := open(note[:], wire.NoteContext(invoice, amount))
	if err != nil {
		return common.Address{}, channel.UnknownInvoice
	}
	recipient := common.BytesToAddress(opened)
	switch ch := f.engine.Best(recipient); {
	case ch == nil || f.hubByAddress(recipient) != nil:
		return recipient, channel.RecipientOffline
	case ch.Spendable().Less(amount):
		f.short(recipient, amount)
		return recipient, channel.RecipientFull
	}
	return recipient, 0
}

// deliver offers the recipient one lock for the whole amount.
func (f *Forwarder) deliver(c *engine.Circuit, recipient common.Address, invoice point.Point, amount money.Amount) {
	if !f.charge(c.Data.(*part), recipient, receiving, len(c.Ins), amount) {
		f.engine.Release(c, channel.Overloaded)
		return
	}
	expiry := c.Ins[0].Expiry
	for _, in := range c.Ins {
		expiry = min(expiry, in.Expiry)
	}
	// A longer lock than the recipient needs would only let it hold the units for longer.
	expiry = min(expiry-f.engine.Gap(), f.engine.Now()+recipientGaps*f.engine.Gap())
	err := f.engine.Offer(c, f.engine.Best(recipient), engine.Out{Point: invoice, Amount: amount, Expiry: expiry})
	f.engine.Release(c, offerReason(err, channel.RecipientOffline, channel.RecipientFull))
}

// recipientGaps is how many safety gaps a recipient's lock lasts at most.
const recipientGaps = 3

// offerReason says why a lock could not be offered, or gives 0 if it was.
func offerReason(err error, unusable, short channel.Reason) channel.Reason {
	switch {
	case err == nil:
		return 0
	case errors.Is(err, channel.ErrUnusable):
		return unusable
	case errors.Is(err, channel.ErrFunds):
		return short
	case errors.Is(err, channel.ErrFull):
		return channel.Overloaded
	}
	return channel.ExpiryTooSoon
}
