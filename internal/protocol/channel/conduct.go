package channel

import (
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/money"
)

// A peer may default on graceLocks locks, as an honest one does that crashes. Beyond that, its defaults
// may cost one part in graceShare of what it has paid.
const (
	graceLocks = 8
	graceShare = 1000
)

// conduct is what this end holds against its peer. It is stored, and ends with the channel.
type conduct struct {
	// Defaults counts the revealed locks that the peer did not settle in time.
	Defaults uint64
	// Demerit is the part of the channel's turnover that the peer has forfeited by holding locks.
	Demerit money.Amount
}

// Merit is the peer's record: all that has been paid over the channel, either way, less its demerit.
func (c *Channel) Merit() money.Amount {
	return c.In.Paid.Add(c.Acked.Paid).SubFloor(c.conduct.Demerit)
}

// Demote takes amount off the peer's merit, down to that of a newcomer.
func (c *Channel) Demote(amount money.Amount) {
	amount = money.Min(amount, c.Merit())
	if !amount.IsZero() && c.Phase != PaidOut {
		c.conduct.Demerit = c.conduct.Demerit.Add(amount)
		c.saveConduct()
	}
}

// grace is what the peer's defaults may cost, if each costs so much.
func (c *Channel) grace(each money.Amount) money.Amount {
	return each.MulDiv(graceLocks, 1).Add(c.In.Paid.MulDiv(1, graceShare))
}

// countDefault notes a revealed lock that the peer did not settle in time, so that this end had to show its
// scalar or to give it up. A peer that has cost more that way than its custom is worth is served no more.
func (c *Channel) countDefault(now chaintime.Time) {
	c.conduct.Defaults++
	c.saveConduct()
	below := c.host.Dust.Below
	if c.Phase == Open && c.grace(below).Less(below.MulDiv(c.conduct.Defaults, 1)) {
		c.emit(Event{Kind: GivenUp, Channel: c, Cause: "its peer leaves the locks that it pays for the chain to settle"})
		c.Shutdown(now)
	}
}

func (c *Channel) saveConduct() {
	c.judged = true
	c.wake()
}
