package faultsim

import (
	"time"

	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/money"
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

func isClose(chore channel.Chore) bool {
	_, ok := chore.(channel.Close)
	return ok
}

func isWithdrawal(chore channel.Chore) bool {
	_, ok := chore.(channel.Withdraw)
	return ok
}

func isAnswer(chore channel.Chore) bool {
	dispute, ok := chore.(channel.Dispute)
	return ok && dispute.Deadline != 0
}

// showLate reveals only on chain, in the last block that counts.
func showLate(c *cheat, l *end, m *channel.Message) {
	for _, lock := range c.keptBack(m) {
		show := channel.Shows{{Scalar: lock.Scalar, Claim: lock.Claim()}}
		if c.chance(0.5) {
			c.keepOpen(c.until(lock.Expiry))
		}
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

// closeStale disputes with old states, and brings no newer.
func (c *cheat) closeStale() {
	wait := c.busy/2 + c.upTo(c.busy)
	if c.trick.whileAway {
		wait += c.busy
	}
	c.keepOpen(wait)
	c.after(wait, func() {
		for _, ch := range c.engine.Channels() {
			past := c.history[ch.ID]
			if len(past) < 2 || c.transact(c.callFor(channel.Dispute{Channel: ch.ID, Lanes: pick(c.world, past[:len(past)-1]...)})).err != nil {
				continue
			}
			c.played()
			c.after(time.Second, func() { c.ambush(c.partyAt(ch.Peer)) })
		}
	})
}

// openShort opens a channel whose disputes are over before anyone can answer. If its hub serves that, it pays
// over it, and closes it as if it had not.
func (c *cheat) openShort() {
	network, salt := c.chain.network, [32]byte{1}
	network.DisputeWindow = 1
	call, _ := channels.Call(network, channel.OpenChannel{Peer: c.hub.address, Amount: money.New(2 * clientDeposit), Salt: salt})
	id := channels.ChannelID(network, c.address, c.hub.address, salt)
	b := c.newInvoice(c.ofAnother)
	if b == nil || c.transact(call).err != nil {
		return
	}
	c.played()
	c.unserved[id] = true
	c.keepOpen(7 * time.Second)
	c.route(5 * time.Second)
	c.after(4*time.Second, func() { c.forge(c.fairly(b)) })
	c.after(5*time.Second, func() { c.transact(c.callFor(channel.Dispute{Channel: id})) })
	c.after(6*time.Second, func() { c.transact(c.callFor(channel.PayOut{Channel: id})) })
}

// withdrawLate gets leave to withdraw all that it has, uses that in the last block that it can, and spends the
// same money before its victim has seen the block confirmed.
func (c *cheat) withdrawLate() {
	c.targets(1, func(b *issuedBill) {
		ch := c.engine.Best(c.firstHop(b).address)
		if ch == nil {
			return
		}
		expiry := c.clock() + 6
		c.post(func(*turn.Turn) { _ = ch.Withdraw(ch.Spendable(), expiry) })
		c.keepOpen(c.until(expiry) + 2*time.Second)
		c.route(c.until(expiry))
		var leave channel.Approval
		c.after(time.Second, func() { leave = ch.Mine.Leave })
		c.after(c.until(expiry)-1100*time.Millisecond, func() {
			mine := plainKeys(c.address).Sign(c.domain.Withdrawal(ch.ID, c.address, leave.Withdrawal))
			withdrawal := channel.Withdraw{Channel: ch.ID, Party: c.address, Withdrawal: leave.Withdrawal, Signatures: [2]channel.Signature{mine, leave.Signature}}
			if c.transact(c.callFor(withdrawal)).err == nil {
				c.played()
				f := c.fairly(b)
				f.amount = f.amount.Add(leave.Total.MulDiv(3, 4))
				c.after(c.upTo(time.Second), func() {
					c.imagineDeposit(ch)
					c.forge(f)
				})
			}
		})
	})
}

// payFromClosed waits until a victim has nothing at stake, and lets its endpoint stall for longer than a dispute
// takes. It closes their channel meanwhile, and then pays over it.
func (c *cheat) payFromClosed() {
	const closed = disputeWindow*time.Second + 2*time.Second
	quietAt := warmUp + c.busy + 6*time.Second
	c.keepOpen(quietAt + closed + 6*time.Second)
	b := c.newInvoice(func(b *bill) bool { return c.ofAnother(b) && (!c.isHub() || c.parties[b.payee].hub == c.party) })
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
