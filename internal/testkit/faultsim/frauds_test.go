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

// pad pays an invoice, fills the rest of the lane with locks that cost gas to claim, and never settles.
func (c *cheat) pad() {
	c.targets(1, func(b *issuedBill) {
		c.forge(c.fairly(b))
		count := pick(c.world, cheapLane+1, 3*cheapLane, 3*cheapLane, channel.MaxLocks)
		c.post(func(t *turn.Turn) {
			ch := t.Engine.Best(c.firstHop(b).address)
			for i := 0; ch != nil && i < count; i++ {
				_ = ch.Offer(&channel.Lock{Point: c.padding[i], Amount: money.New(1), Expiry: t.Engine.Now() + 2*gap})
			}
		})
	})
}

// sprinkle pays many invoices that are not worth showing, all at once, and never settles.
func (c *cheat) sprinkle() {
	c.during(func() {
		payee := c.anyClient().index
		for b := c.newInvoice(isDustTo(payee)); b != nil; b = c.newInvoice(isDustTo(payee)) {
			c.after(10*time.Millisecond, func() { c.forge(c.fairly(b)) })
		}
	})
}

func isDustTo(payee int) func(*bill) bool {
	return func(b *bill) bool { return b.dust && b.payee == payee }
}

// overspend makes its own engine believe in a deposit that it never made, and spends that. It may first ask
// for all that it truly has, so that the same money is withdrawn and spent.
func (c *cheat) overspend() {
	c.targets(2, func(b *issuedBill) {
		ch := c.engine.Best(c.firstHop(b).address)
		if ch == nil {
			return
		}
		f, has := c.fairly(b), ch.Spendable()
		withdraws := c.chance(0.5)
		if withdraws {
			c.post(func(t *turn.Turn) { _ = ch.Withdraw(has, t.Engine.Now()+3*gap) })
		} else if c.firstHop(b).isHub() {
			f.amount = f.amount.Add(has)
		}
		c.after(200*time.Millisecond, func() {
			c.post(func(t *turn.Turn) {
				t.Observe(t.Engine.Cursor(), []engine.Fact{{Kind: engine.Deposited, Channel: ch.ID, Party: c.address, Amount: money.New(wealth)}})
				_ = t.Engine.Receive(ch.Peer, &channel.Message{Channel: ch.ID, Seen: &channel.Seen{Yours: money.New(wealth)}})
				if !withdraws && c.chance(0.3) {
					_ = ch.Withdraw(has.Add(b.amount), t.Engine.Now()+3*gap)
				}
			})
			c.forge(f)
			c.played()
		})
	})
}
