package forward

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// Limits bound what others can make a hub hold.
type Limits struct {
	// InFlight is how many payments and transit units the hub has a part in at once.
	InFlight int
	// ClientLocks and ClientValue bound the incoming locks that wait on one client, as a sender and again
	// as a recipient. A client's only payment is exempt, so that neither caps the size of a payment.
	ClientLocks int
	ClientValue money.Amount
	// A lock below DustBelow is not worth a claim on chain, so a channel's may add up to only DustLimit.
	DustBelow, DustLimit money.Amount
}

type direction uint8

const (
	sending direction = iota
	receiving
)

// client is a peer that is not a hub, for as long as it has a session or a payment in flight.
type client struct {
	address  common.Address
	sessions [2]*kmg.Inbound
	held     [2]holding // by direction
}

type holding struct {
	locks int
	value money.Amount
}

// charge is what one circuit adds to a client's holding.
type charge struct {
	client *client
	holding
}

// admit applies the limits that need no knowledge of a lock's purpose.
func (f *Forwarder) admit(in *channel.Lock) channel.Reason {
	limits := &f.config.Limits
	switch {
	case !f.serving:
		return channel.NotServing
	case len(in.Packet) == 0:
		return channel.Interrupted
	case f.engine.Circuits() >= limits.InFlight:
		return channel.Overloaded
	case !in.Amount.Less(limits.DustBelow):
		return 0
	}
	var dust money.Amount
	for l := range in.Channel().Incoming {
		if l.Amount.Less(limits.DustBelow) && l.ID <= in.ID && !l.Refused() {
			dust = dust.Add(l.Amount)
		}
	}
	if limits.DustLimit.Less(dust) {
		return channel.Overloaded
	}
	return 0
}

func (f *Forwarder) charge(p *part, peer common.Address, d direction, locks int, value money.Amount) bool {
	c, limits := f.client(peer), &f.config.Limits
	held := holding{c.held[d].locks + locks, c.held[d].value.Add(value)}
	if c.held[d].locks > 0 && (held.locks > limits.ClientLocks || limits.ClientValue.Less(held.value)) {
		return false
	}
	c.held[d], p.charges[d] = held, charge{c, holding{locks, value}}
	return true
}

func (f *Forwarder) discharge(p *part) {
	for d, charge := range p.charges {
		if c := charge.client; c != nil {
			c.held[d] = holding{c.held[d].locks - charge.locks, c.held[d].value.Sub(charge.value)}
			f.tidy(c)
		}
	}
}

func (f *Forwarder) client(peer common.Address) *client {
	if f.clients[peer] == nil {
		f.clients[peer] = &client{address: peer}
	}
	return f.clients[peer]
}

func (f *Forwarder) tidy(c *client) {
	if *c == (client{address: c.address}) {
		delete(f.clients, c.address)
	}
}
