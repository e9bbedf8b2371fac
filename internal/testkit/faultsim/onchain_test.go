package faultsim

import (
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// These tricks are played on the chain.

func isShow(chore channel.Chore) bool {
	_, ok := chore.(channel.Shows)
	return ok
}

func isShowOrClaim(chore channel.Chore) bool {
	_, ok := chore.(channel.ClaimLocks)
	return ok || isShow(chore)
}

func isAnswer(chore channel.Chore) bool {
	dispute, ok := chore.(channel.Dispute)
	return ok && dispute.Deadline != 0
}

// showLate reveals only on chain, in the last block that counts.
func showLate(c *cheat, l *end, m *channel.Message) {
	for _, lock := range c.keptBack(m) {
		show := channel.Shows{{Scalar: lock.Scalar, Claim: lock.Claim()}}
		c.after(max(0, c.until(lock.Expiry)-1500*time.Millisecond), func() {
			if c.transact(c.callFor(show)).err == nil {
				c.played()
				c.after(1500*time.Millisecond, func() { c.ambush(l.peer) })
			}
		})
	}
}

// refuseAndShow asks for a cancellation, never countersigns it, and shows the scalar.
func refuseAndShow(c *cheat, l *end, m *channel.Message) {
	for _, r := range m.Reveals {
		m.Refusals = append(m.Refusals, channel.Refusal{ID: r.ID, Reason: channel.UnknownInvoice})
	}
	showLate(c, l, m)
	if len(m.Refusals) == 0 && !c.engine.Channel(m.Channel).Quiet() {
		m.Ack = nil
	}
}

// showEarly shows its invoices' scalars before any lock is offered, for the expiries that those would have.
func (c *cheat) showEarly() {
	var shows channel.Shows
	for _, b := range c.invoices {
		for later := chaintime.Time(0); b.payee == c.index && later < 3; later++ {
			shows = append(shows, channel.Show{Scalar: b.secret, Claim: channel.Claim{Expiry: c.clock() + 3*gap + 1 + later}})
		}
	}
	if len(shows) > 0 && c.transact(c.callFor(shows)).err == nil {
		c.played()
	}
}

// showAndSettle disputes with its scalars kept back. When the window is over it shows them, claims and
// settles in one block, so that the victim learns of the scalars only as its channel ends.
func showAndSettle(c *cheat, _ *end, m *channel.Message) {
	id := m.Channel
	if len(c.keptBack(m)) == 0 || c.stonewalled[id] {
		return
	}
	c.stonewalled[id] = true
	ch := c.engine.Channel(id)
	c.after(c.upTo(time.Second), func() { c.post(func(*turn.Turn) { ch.ForceClose() }) })
	c.after(disputeWindow*time.Second+maxInclusion+2*time.Second, func() {
		for l := range ch.Incoming {
			if l.Opened() {
				c.transact(c.callFor(channel.Shows{{Scalar: l.Scalar, Claim: l.Claim()}}))
			}
		}
		c.transact(c.callFor(channel.ClaimLocks{Channel: id, Payer: ch.Peer, Slots: ch.IncomingSlots()}))
		if c.transact(c.callFor(channel.PayOut{Channel: id})).err == nil {
			c.played()
		}
	})
}

// closeStale disputes with old states, brings no newer, and settles as soon as it can.
func (c *cheat) closeStale() {
	c.after(busyTime/2+c.upTo(busyTime), func() {
		if len(c.history) == 0 {
			return
		}
		for range 2 {
			stale := c.history[c.random.IntN(len(c.history))]
			if c.transact(c.callFor(stale)).err == nil {
				c.played()
				c.after(time.Second, func() { c.ambush(c.peerOn(stale.Channel)) })
			}
		}
	})
}

// payFromClosed waits until a victim has nothing at stake, and lets its endpoint stall for longer than a dispute
// takes. It closes their channel meanwhile, and then pays over it.
func (c *cheat) payFromClosed() {
	const closed = disputeWindow*time.Second + 2*time.Second
	quietAt := warmUp + c.busy + 6*time.Second
	c.closingAt = max(c.closingAt, quietAt+2*closed)
	b := c.newInvoice(c.ofAnother)
	c.after(quietAt-c.now, func() {
		if b == nil || !c.quiet() {
			return
		}
		victim := c.firstHop(b)
		ch := c.engine.Best(victim.address)
		if ch == nil || c.transact(c.callFor(channel.Dispute{Channel: ch.ID, Lanes: ch.Evidence()})).err != nil {
			return
		}
		c.stall(closed + 5*time.Second)
		victim.stall(closed + 5*time.Second)
		c.after(closed, func() {
			if c.transact(c.callFor(channel.PayOut{Channel: ch.ID})).err == nil {
				c.route(2 * time.Second)
				c.after(time.Second, func() { c.forge(c.fairly(b)) })
				c.played()
			}
		})
	})
}
