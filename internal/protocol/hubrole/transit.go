package hubrole

import (
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/router"
)

// ownSlots of each lane are kept from units in transit, so that other hubs cannot shut this one's clients out.
const ownSlots = channel.MaxLocks / 8

// transit is one unit on its way between two other hubs. Its circuit's base is the incoming lock.
type transit struct {
	sealed.Transit
	in     *channel.Lock
	packet *kmg.Packet
	marked bool
}

func (f *Forwarder) transit(in *channel.Lock, payload []byte, next *kmg.Packet, marked bool) channel.Reason {
	t, err := sealed.ParseTransit(payload)
	if err != nil {
		return channel.Unreadable
	}
	onward := f.hubByID(t.Next)
	if onward == nil {
		return channel.NoRoute
	}
	if in.Amount.Less(t.Amount) || in.Amount.Sub(t.Amount).Less(f.router.LeastFee(router.Hub(t.Next), t.Amount)) {
		return channel.FeeTooLow
	}
	if ch := f.engine.Best(onward.Operator); ch != nil && ch.FreeSlots() <= ownSlots {
		return channel.NoCapacity
	}
	c := f.begin(in, point.Scalar{})
	f.assume(c, &part{position: Transit, taken: in.Amount, transit: &transit{t, in, next, marked}})
	unit := router.Transit{ID: router.TransitID(c.ID), Next: router.Hub(t.Next), Amount: t.Amount, Deadline: f.now + Deadline}
	switch f.router.Offer(f.now, unit) {
	case router.Forwarded:
		f.passOn(c, false)
	case router.Refused:
		f.engine.Release(c, channel.NoCapacity)
	case router.Queued:
	}
	return 0
}

func (f *Forwarder) passOn(c *engine.Circuit, marked bool) {
	t := f.parts[c.ID].transit
	reason := channel.NoRoute
	if next := f.hubByID(t.Next); next != nil {
		reason = offerReason(f.engine.Offer(c, f.engine.Best(next.Operator), engine.Out{
			Point: c.Point(t.Offset), Offset: t.Offset, Amount: t.Amount, Expiry: t.in.Expiry.Sub(f.engine.Gap()),
			Packet: unitBytes(t.packet, t.marked || marked),
		}), channel.NoRoute, channel.NoCapacity)
	}
	t.packet = nil
	f.engine.Release(c, reason)
}
