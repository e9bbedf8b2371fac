package faultsim

import (
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/money"
)

// These tricks are played with forged locks.

// targets calls play, some time soon, for each of a few new invoices of others.
func (c *cheat) targets(n int, play func(b *issuedBill)) {
	for range n {
		if b := c.newInvoice(c.ofAnother); b != nil {
			c.during(func() { play(b) })
		}
	}
}

// early plays a trick as payments start, before a lock that the cheat does not settle holds up its lanes.
func (c *cheat) early(play func()) { c.after(max(0, warmUp-c.now)+c.upTo(100*time.Millisecond), play) }

func (c *cheat) ofAnother(b *bill) bool { return b.payee != c.index && !b.dust }

// thirdHub is the hub that a unit toward the invoice can pass through, or nil.
func (c *cheat) thirdHub(b *issuedBill) *party {
	if egress := c.firstHop(b); c.isHub() && egress.isHub() {
		return c.parties[0+1+2-c.index-egress.index]
	}
	return nil
}

// underpay locks less than it asks to have passed on: by one, by the fee, or by half.
func (c *cheat) underpay() {
	c.targets(4, func(b *issuedBill) {
		f := c.fairly(b)
		if c.chance(0.5) {
			f.via, f.onward = c.thirdHub(b), b.amount
		}
		f.amount = pick(c.world, f.amount.Sub(money.New(1)), b.amount.Sub(money.New(1)), b.amount.MulDiv(1, 2))
		if c.chance(0.2) {
			f.total = f.amount.SubFloor(fees.On(f.amount))
		}
		c.forge(f)
		c.played()
	})
}

// dodgeTransitFee waits until hubs have long asked for a fee, and sends units through them that bring none.
func (c *cheat) dodgeTransitFee() {
	wait := (feeMemory + 4) * routerInterval
	c.route(wait + time.Second)
	c.keepOpen(wait + time.Second)
	for range 5 {
		b := c.newInvoice(func(b *bill) bool { return c.parties[b.payee].hub != c.party && money.New(unitSize/8).Less(b.amount) })
		if b == nil {
			return
		}
		c.after(wait, func() {
			f := c.fairly(b)
			f.via, f.onward = c.thirdHub(b), b.amount
			c.forge(f)
			c.played()
		})
	}
}

// mismatchUnits sends two units that add up to an invoice, and that egress could not both claim.
func (c *cheat) mismatchUnits() {
	c.targets(4, func(b *issuedBill) {
		if c.thirdHub(b) == nil {
			return
		}
		one := c.fairly(b)
		one.amount = b.amount.MulDiv(1, 2)
		other := one
		other.amount = b.amount.Sub(one.amount)
		switch c.random.IntN(3) {
		case 0:
			other.unrelated = true
		case 1:
			other.lasts = gap + 2 + chaintime.Seconds(c.random.IntN(2*gap))
		case 2:
			other.amount, other.total = money.New(1), one.amount
		}
		c.forge(one)
		c.forge(other)
		c.played()
	})
}

// hurry pays with locks that leave their payees too little time to show a scalar.
func (c *cheat) hurry() {
	c.targets(3, func(b *issuedBill) {
		f := c.fairly(b)
		f.lasts = 1 + chaintime.Seconds(c.random.Uint64N(uint64(f.lasts/2)))
		c.forge(f)
	})
}

// payAgain pays invoices that are being paid, are paid, or can no longer be.
func (c *cheat) payAgain() {
	c.targets(2, func(b *issuedBill) { c.forge(c.fairly(b)) })
	for _, b := range c.invoices {
		if b.payee != c.index {
			c.after(c.upTo(warmUp+2*busyTime), func() {
				c.forge(c.fairly(b))
				c.played()
			})
		}
	}
}

// pad may pay an invoice, fills the rest of the lane with locks that cost gas to claim, and never settles.
func (c *cheat) pad() {
	b := c.newInvoice(c.ofAnother)
	c.early(func() {
		if b == nil {
			return
		}
		if c.chance(0.6) {
			c.forge(c.fairly(b))
		}
		count := pick(c.world, 3*cheapLane, channel.MaxLocks)
		c.post(func(t *turn.Turn) {
			ch := t.Engine.Best(c.firstHop(b).address)
			for i := 0; ch != nil && i < count; i++ {
				_ = ch.Offer(&channel.Lock{Point: c.padding[i], Amount: money.New(1), Expiry: t.Engine.Now() + 2*gap})
			}
			c.played()
		})
	})
}

// sprinkle pays many invoices that are not worth showing, and never settles.
func (c *cheat) sprinkle() {
	c.early(func() {
		payee := c.anyClient().index
		for i := range dustBills {
			if b := c.newInvoice(isDustTo(payee)); b != nil {
				c.after(time.Duration(i+1)*50*time.Millisecond, func() {
					c.forge(c.fairly(b))
					c.played()
				})
			}
		}
	})
}

func isDustTo(payee int) func(*bill) bool {
	return func(b *bill) bool { return b.dust && b.payee == payee }
}

// imagineDeposit makes the cheat's own engine believe in a deposit that was never made.
func (c *cheat) imagineDeposit(ch *channel.Channel) {
	c.post(func(t *turn.Turn) {
		t.Observe(t.Engine.Cursor(), []engine.Fact{{Kind: engine.Deposited, Channel: ch.ID, Party: c.address, Amount: money.New(wealth)}})
		_ = t.Engine.Receive(ch.Peer, &channel.Message{Channel: ch.ID, Seen: &channel.Seen{Yours: money.New(wealth)}})
	})
}

// overspend locks more than it has, or money that it has leave to withdraw.
func (c *cheat) overspend() {
	c.targets(2, func(b *issuedBill) {
		ch := c.engine.Best(c.firstHop(b).address)
		if ch == nil {
			return
		}
		f, has := c.fairly(b), ch.Spendable()
		if c.firstHop(b).isHub() && c.chance(0.5) {
			f.amount = f.amount.Add(has)
		} else {
			c.post(func(t *turn.Turn) { _ = t.Engine.Withdraw(ch, has) })
		}
		c.after(200*time.Millisecond, func() {
			c.imagineDeposit(ch)
			c.forge(f)
			c.played()
		})
	})
}

// overdraw asks for leave to withdraw its peers' money, or its own that is in locks.
func (c *cheat) overdraw() {
	c.keepOpen(c.busy + 3*time.Second)
	c.during(func() {
		for _, ch := range c.engine.Channels() {
			amount := pick(c.world, ch.Capacity(), ch.Balance().Add(ch.Offering()).Add(money.New(1)))
			c.imagineDeposit(ch)
			c.post(func(t *turn.Turn) {
				if t.Engine.Withdraw(ch, amount) == nil {
					c.played()
				}
			})
		}
	})
}
