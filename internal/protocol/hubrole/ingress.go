package hubrole

import (
	"io"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// demand is a client's payment to another hub. Its circuit's base is the client's lock.
type demand struct {
	sealed.Demand
	in     *channel.Lock
	egress common.Address
	tag    sealed.PaymentTag
}

// senderOf is for a circuit whose locks are tagged with units.
func (f *Forwarder) senderOf(c *engine.Circuit) common.Address {
	return f.parts[c.ID].demand.in.Channel().Peer
}

func (f *Forwarder) ingress(in *channel.Lock, payload []byte) channel.Reason {
	d, err := sealed.ParseDemand(payload)
	if err != nil {
		return channel.Unreadable
	}
	if in.Amount.Less(d.Amount.Add(f.config.Fees.On(d.Amount))) {
		return channel.FeeTooLow
	}
	if d.Egress == f.config.Self {
		f.deliverLocally(in, &d)
		return 0
	}
	if f.waste.exceeded(in.Channel().Peer) {
		return channel.Overloaded
	}
	egress := f.hubByID(d.Egress)
	if egress == nil {
		return channel.NoRoute
	}
	if egress.session == nil {
		return f.noRoute(egress.Operator)
	}
	if !f.sealable(egress) {
		return channel.NoGroupKey
	}
	p := &part{position: Ingress, taken: in.Amount, demand: &demand{Demand: d, in: in, egress: egress.Operator}}
	if _, err := io.ReadFull(f.config.Random, p.demand.tag[:]); err != nil {
		panic(err)
	}
	c := f.begin(in, point.Scalar{})
	f.assume(c, p)
	err = f.router.Pay(f.now, router.Payment{
		ID: router.PaymentID(c.ID), To: router.Hub(d.Egress), Amount: d.Amount, Deadline: f.now + Deadline,
		// Ingress pays the hops out of its fee, and never out of its own money. To the router, 0 is no limit.
		MaxFee: money.Max(in.Amount.Sub(d.Amount), money.New(1)),
		Units:  f.units(p.demand, egress),
	})
	if err != nil {
		f.giveUp(c, routingReason(err))
	}
	f.act()
	return 0
}

// deliverLocally serves a payment between two clients of this hub, which needs no units.
func (f *Forwarder) deliverLocally(in *channel.Lock, d *sealed.Demand) {
	c := f.begin(in, d.Blind)
	recipient, reason := f.recipient(d.Note, c.Point(point.Scalar{}), d.Amount)
	if reason != 0 {
		f.engine.Release(c, reason)
		return
	}
	f.assume(c, &part{position: Local, taken: in.Amount})
	f.deliver(c, recipient, d.Amount)
}

func (f *Forwarder) sendUnit(a *router.Action) {
	c := f.engine.Circuit(engine.CircuitID(a.Payment))
	if c == nil || !c.Held() || !f.lockUnit(c, a) {
		f.router.Abort(a.Payment)
		f.giveUp(c, channel.NoRoute)
		f.router.Cancelled(f.now, a.Unit)
	}
}

// lockUnit gives each hop of a unit a point of its own, and seals what each hub needs to make the next.
func (f *Forwarder) lockUnit(c *engine.Circuit, a *router.Action) bool {
	d := f.parts[c.ID].demand
	var (
		hops    [kmg.MaxHops]kmg.Hop
		offsets [kmg.MaxHops]point.Scalar
		points  [kmg.MaxHops]point.Point
	)
	// The first hop comes last, as the circuit remembers its last point and checks the lock against that.
	for i, id := range slices.Backward(a.Path) {
		h := f.hubByID(roster.ID(id))
		if h == nil || h.session == nil {
			return false
		}
		offsets[i] = point.NewScalar(f.config.Random)
		points[i] = c.Point(offsets[i])
		hops[i] = kmg.Hop{Session: h.session, Associated: points[i][:]}
	}
	last := len(a.Path) - 1
	for i := range last {
		hops[i].Payload = (&sealed.Transit{Next: roster.ID(a.Path[i+1]), Amount: a.Amounts[i+1], Offset: offsets[i+1].Sub(offsets[i])}).Bytes()
	}
	hops[last].Payload = (&sealed.Delivery{Payment: d.tag, Unit: a.Unit, Total: d.Amount, Offset: offsets[last].Add(d.Blind), Note: d.Note}).Bytes()
	var packet kmg.Packet
	if packet.Seal(hops[:last+1]) != nil {
		return false
	}
	return f.engine.Offer(c, f.engine.Best(f.hubByID(roster.ID(a.Path[0])).Operator), engine.Out{
		Point: points[0], Offset: offsets[0], Amount: a.Amounts[0], Expiry: d.in.Expiry.Sub(f.engine.Gap()),
		Packet: unitBytes(&packet, false), Tag: uint64(a.Unit),
	}) == nil
}
