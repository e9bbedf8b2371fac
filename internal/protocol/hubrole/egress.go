package hubrole

import (
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/money"
)

// maxGathered bounds the units of one payment, whatever its ingress is set to.
const maxGathered = 128

// gatherKey includes ingress, so that no other hub can disturb its payments.
type gatherKey struct {
	ingress roster.ID
	tag     sealed.PaymentTag
}

// gather is a payment whose units are arriving. Its circuit's base is the invoice's point.
type gather struct {
	key       gatherKey
	total     money.Amount
	recipient common.Address
}

func (f *Forwarder) egress(in *channel.Lock, payload []byte, ingress roster.ID, marked bool) channel.Reason {
	d, err := sealed.ParseDelivery(payload)
	if err != nil {
		return channel.Unreadable
	}
	key := gatherKey{ingress, d.Payment}
	if reason := f.refused[key]; reason != 0 {
		return reason
	}
	c := f.gathering[key]
	if c == nil {
		c = f.begin(in, d.Offset)
		recipient, reason := f.recipient(d.Note, c.Point(point.Scalar{}), d.Total)
		if reason != 0 {
			f.refused[key] = reason
			f.engine.Release(c, reason)
			return 0
		}
		f.assume(c, &part{position: Egress, gather: &gather{key: key, total: d.Total, recipient: recipient}})
		f.gathering[key] = c
	} else if d.Total != f.parts[c.ID].gather.total || len(c.Ins) == maxGathered || !f.engine.Join(c, in, d.Offset) {
		return channel.Unreadable
	}
	p := f.parts[c.ID]
	p.taken = p.taken.Add(in.Amount)
	if from := f.hubByID(ingress); from != nil {
		if frame := f.config.Outbox(from.Operator); frame != nil {
			frame.Arrivals = append(frame.Arrivals, wire.Arrival{Unit: d.Unit, Marked: marked})
		}
	}
	if g := p.gather; !p.taken.Less(g.total) {
		delete(f.gathering, key)
		f.deliver(c, g.recipient, g.total)
	}
	return 0
}

// deliver offers the recipient one lock for the whole amount.
func (f *Forwarder) deliver(c *engine.Circuit, recipient common.Address, amount money.Amount) {
	ch := f.engine.Best(recipient)
	if ch == nil {
		f.engine.Release(c, channel.RecipientOffline)
		return
	}
	held := f.holdingOf(c, ch, amount)
	if !f.allow(held) {
		f.engine.Release(c, channel.Overloaded)
		return
	}
	f.holdings.add(held)
	f.parts[c.ID].holding = held
	expiry := c.Ins[0].Expiry
	for _, in := range c.Ins {
		expiry = min(expiry, in.Expiry)
	}
	// A longer lock than the recipient needs would only let it hold the units for longer.
	// The half gap lets the units be settled, were its scalar to come at the last moment: each would be shown.
	expiry = min(expiry.Sub(3*f.engine.Gap()/2), f.engine.Expiry(recipientGaps))
	err := f.engine.Offer(c, ch, engine.Out{Point: c.Point(point.Scalar{}), Amount: amount, Expiry: expiry})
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
	case errors.Is(err, engine.ErrUnsafe):
		return channel.ExpiryTooSoon
	}
	return channel.Unreadable
}
