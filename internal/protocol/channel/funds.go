package channel

import (
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/money"
)

// ErrWithdrawing reports a second withdrawal while the first may still land.
var ErrWithdrawing = errors.New("an earlier withdrawal from the channel is still under way")

// Deposited sets the total that party has deposited, as confirmed on chain.
func (c *Channel) Deposited(party common.Address, total money.Amount) {
	c.funds(party).Deposited = total
	if c.link.live {
		c.sendSeen()
	}
	c.save()
}

func (c *Channel) sendSeen() {
	c.link.next.Seen = &Seen{Mine: c.Mine.Deposited, Yours: c.Theirs.Deposited}
}

// Withdrawn sets the total that party has withdrawn, as confirmed on chain.
func (c *Channel) Withdrawn(party common.Address, total money.Amount) {
	funds := c.funds(party)
	funds.Withdrawn = total
	if !total.Less(funds.Leave.Total) {
		funds.Leave = Approval{}
	}
	c.save()
}

// Withdraw asks the peer for leave to take amount out before expiry. The amount is reserved until
// the withdrawal is confirmed or has expired on chain.
func (c *Channel) Withdraw(amount money.Amount, expiry chaintime.Time) error {
	switch {
	case !c.Usable():
		return ErrUnusable
	case c.Mine.Leave.Expiry != 0:
		return ErrWithdrawing
	case amount.IsZero() || c.Spendable().Less(amount):
		return ErrFunds
	}
	c.Mine.Leave = Approval{Withdrawal: Withdrawal{c.Mine.Withdrawn.Add(amount), expiry}}
	c.save()
	c.askLeave()
	return nil
}

func (c *Channel) funds(party common.Address) *Funds {
	if party == c.Peer {
		return &c.Theirs
	}
	return &c.Mine
}

func (c *Channel) askLeave() {
	if leave := c.Mine.Leave; leave.Expiry != 0 && leave.Signature.IsZero() {
		c.link.next.Withdrawal = &leave.Withdrawal
	}
}

func (c *Channel) receiveWithdrawals(m *Message, now chaintime.Time) error {
	if a := m.Approval; a != nil && a.Withdrawal == c.Mine.Leave.Withdrawal {
		if !c.host.Keys.Verify(c.host.Domain.Withdrawal(c.ID, c.self(), a.Withdrawal), a.Signature, c.Peer) {
			return violation("its signature of a withdrawal is wrong")
		}
		c.Mine.Leave = *a
		c.save()
	}
	w := m.Withdrawal
	// A request that expires too late may come from a fast clock. It is repeated on every link, so it must not end one.
	if w == nil || w.Expiry <= now || w.Expiry > now.Add(c.host.Horizon) || !c.Theirs.Withdrawn.Less(w.Total) || c.Phase >= Frozen {
		return nil
	}
	// The peer may have seen an earlier withdrawal expire first, so this is no fault. Its request lapses.
	// Nor may a smaller one prolong the reserve for the earlier, which the peer counts as free again.
	leave := &c.Theirs.Leave
	if !c.peerAffords(c.In.Paid.Add(c.in.sum).Add(w.Total)) || w.Total.Less(leave.Total) && w.Expiry > leave.Expiry {
		return nil
	}
	leave.Total = money.Max(leave.Total, w.Total)
	leave.Expiry = max(leave.Expiry, w.Expiry)
	c.link.next.Approval = &Approval{*w, c.host.Keys.Sign(c.host.Domain.Withdrawal(c.ID, c.Peer, *w))}
	c.save()
	return nil
}

func (c *Channel) expireWithdrawals(confirmed chaintime.Time) {
	for _, funds := range []*Funds{&c.Mine, &c.Theirs} {
		if funds.Leave.Expiry != 0 && funds.Leave.Expiry <= confirmed {
			funds.Leave = Approval{}
			c.save()
		}
	}
}
