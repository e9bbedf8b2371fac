package faultsim

import (
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/money"
)

type trick int

const (
	vanish        trick = iota // stops for good
	withholdAcks               // keeps the peer's states to itself
	neverSettle                // sends no more states
	showLate                   // reveals only on chain, in the last block that counts
	revealLate                 // reveals only once the lock has expired
	refuseAndShow              // asks for a cancel, never countersigns it, and shows the scalar
	showEarly                  // shows its invoices' scalars before any lock is offered
	closeStale                 // disputes with old states, and brings no newer
	cancelPaid                 // signs the cancellation of locks that were revealed
	overspend                  // spends a deposit that it never made
	tricks
)

// cheat is a party that runs the honest code and bends what comes out. A nil one is honest.
type cheat struct {
	*party
	trick   trick
	active  bool
	history []channel.Dispute
}

func (c *cheat) does(t trick) bool { return c != nil && c.active && c.trick == t }
func (c *cheat) gone() bool        { return c.does(vanish) }

func (c *cheat) begin() {
	c.trace("party %d begins trick %d", c.index, c.trick)
	c.active = true
	switch c.trick { //nolint:exhaustive // the others act on frames and chores
	case vanish:
		c.halt()
	case showEarly:
		var shows channel.Shows
		for _, b := range c.bills {
			for expiry := chaintime.Time(0); b.payee == c.index && expiry < 2; expiry++ {
				shows = append(shows, channel.Show{Scalar: b.record.Secret, Claim: channel.Claim{Expiry: c.engine.Now() + 3*gap + 2 + expiry}})
			}
		}
		if len(shows) > 0 {
			c.submit(c.party, c.chain.pack(shows), nil)
		}
	case closeStale:
		if len(c.history) > 0 {
			call := c.chain.pack(c.history[c.random.IntN(len(c.history))])
			call.Label = "stale close"
			c.submit(c.party, call, nil)
		}
	case overspend:
		c.post(func() {
			for _, ch := range c.engine.Channels() {
				c.engine.Observe(c.engine.Cursor(), []engine.Fact{{Kind: engine.Deposited, Channel: ch.ID, Party: c.address, Amount: money.New(wealth)}})
				_ = c.engine.Receive(ch.Peer, &channel.Message{Channel: ch.ID, Seen: &channel.Seen{Yours: money.New(wealth)}})
				_ = ch.Withdraw(ch.Capacity().MulDiv(c.random.Uint64N(80), 1000), c.engine.Now()+3*gap)
			}
		})
	}
}

func (c *cheat) remember(ch *channel.Channel) {
	if c != nil && c.trick == closeStale {
		c.history = append(c.history, channel.Dispute{Channel: ch.ID, Lanes: ch.Evidence()})
	}
}

func (c *cheat) shirks(chore channel.Chore) bool {
	switch chore := chore.(type) {
	case channel.Show, channel.Shows:
		return c.does(showLate) || c.does(revealLate)
	case channel.Dispute:
		return c.does(closeStale) && chore.Deadline != 0
	}
	return false
}

func (c *cheat) tamper(out *outlet, frame *wire.Frame) {
	if c == nil || !c.active {
		return
	}
	for i := range frame.Channels {
		m := &frame.Channels[i]
		switch c.trick { //nolint:exhaustive // the others act when they begin
		case withholdAcks:
			m.Ack = nil
		case neverSettle:
			m.Update = nil
		case showLate, revealLate, refuseAndShow:
			c.delayReveals(out, m)
		case cancelPaid:
			if u := m.Update; u != nil && len(u.Settles) > 0 && !u.State.Paid.IsZero() {
				bent := *u
				if bent.State.Paid = u.State.Paid.Sub(money.New(1)); c.chance(0.5) {
					bent.Settles, bent.Cancels = nil, slices.Concat(u.Settles, u.Cancels)
				}
				bent.Signature = plainKeys(c.address).Sign(c.domain.Lane(m.Channel, c.address, bent.State))
				m.Update = &bent
			}
		}
	}
}

func (c *cheat) delayReveals(out *outlet, m *channel.Message) {
	ch := c.engine.Channel(m.Channel)
	for _, reveal := range m.Reveals {
		for l := range ch.Incoming {
			if l.ID != reveal.ID {
				continue
			}
			wait := time.Duration(l.Expiry-genesisTime)*time.Second - c.now
			if c.trick == revealLate {
				late := &wire.Frame{Channels: []channel.Message{{Channel: m.Channel, Reveals: []channel.Reveal{reveal}}}}
				c.after(max(0, wait-time.Second+c.upTo(gap*time.Second)), func() { c.send(c.party, out, late) })
				continue
			}
			show := c.chain.pack(channel.Shows{{Scalar: reveal.Scalar, Claim: l.Claim()}})
			c.after(max(0, wait-1500*time.Millisecond), func() {
				if _, err := c.chain.call(c.address, *show.To, show.Data); err == nil {
					c.seen["late show"]++
				}
			})
			if c.trick == refuseAndShow {
				m.Refusals = append(m.Refusals, channel.Refusal{ID: l.ID, Reason: channel.UnknownInvoice})
			}
		}
	}
	if c.trick == revealLate {
		m.Refusals = nil
	}
	if m.Reveals = nil; c.trick == refuseAndShow && len(m.Refusals) == 0 && !ch.Quiet() {
		m.Ack = nil
	}
}
