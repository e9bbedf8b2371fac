package hubrole

import (
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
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
}

// admit applies the limits that need no knowledge of a lock's purpose, before any work is spent on it.
func (f *Forwarder) admit(in *channel.Lock) channel.Reason {
	switch {
	case !f.serving:
		return channel.NotServing
	case len(in.Packet) == 0:
		return channel.Interrupted
	case f.engine.Circuits() >= f.config.Limits.InFlight:
		return channel.Overloaded
	case f.hubByAddress(in.Channel().Peer) == nil && (f.sendsTooMuch(in) || in.Channel().BeyondGrace(in)):
		return channel.Overloaded
	}
	return 0
}

// sendsTooMuch reports whether a lock takes its client past the limits. It reads the channels, so a restart
// forgets nothing. A lock that is answered counts until the client removes it, as it would in a claim.
func (f *Forwarder) sendsTooMuch(in *channel.Lock) bool {
	locks, pending := 0, money.Amount{}
	for _, ch := range f.engine.With(in.Channel().Peer) {
		for l := range ch.Incoming {
			answered := l.Opened() || l.Refused()
			if ch == in.Channel() && l.ID >= in.ID || ch != in.Channel() && answered {
				continue
			}
			locks++
			if locks >= f.config.Limits.ClientLocks {
				return true
			}
			if !answered {
				pending = pending.Add(l.Amount)
			}
		}
	}
	return !pending.IsZero() && f.config.Limits.ClientValue.Less(pending.Add(in.Amount))
}
