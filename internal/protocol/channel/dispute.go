package channel

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

// dispute mirrors what the contract has on record.
type dispute struct {
	// WindowEnd is 0 until the dispute is confirmed.
	WindowEnd chaintime.Time
	Out, In   recorded
}

type recorded struct {
	State
	Claimed money.Amount
	// Pending is whether the contract still waits for a claim.
	Pending bool
}

// ForceClose stops all signing, and leaves it to the contract to pay the channel out.
func (c *Channel) ForceClose() {
	if c.Phase >= Disputing {
		return
	}
	c.Phase = Disputing
	c.link = link{connected: c.link.connected, next: Message{Sync: c.link.next.Sync}}
	c.dropUnsigned(NotServing, everyLock)
	c.save()
}

// Disputed stops all signing once a dispute is confirmed on chain, whoever began it.
func (c *Channel) Disputed(windowEnd chaintime.Time) {
	c.ForceClose()
	c.Dispute.WindowEnd = windowEnd
	c.save()
}

// Recorded keeps the state that the contract now holds for payer's lane. If this end does not know
// that state, it has lost data.
func (c *Channel) Recorded(payer common.Address, s State) {
	*c.recorded(payer) = recorded{State: s, Pending: s.Root != common.Hash{}}
	if payer == c.Peer && s.Number > c.In.Number || payer != c.Peer && s.Number > c.newest().Number {
		c.outdated()
	}
	c.save()
}

// LocksClaimed keeps what confirmed claims have won from payer's lane, and whether more can be claimed.
func (c *Channel) LocksClaimed(payer common.Address, claimed money.Amount, pending bool) {
	r := c.recorded(payer)
	r.Claimed = claimed
	r.Pending = pending
	c.save()
}

// PayOut ends a channel that the contract has paid out. No outgoing lock can cost anything now.
func (c *Channel) PayOut() {
	c.ForceClose()
	c.Phase = PaidOut
	c.link = link{}
	for l := range c.Outgoing {
		c.forget(l)
		if !l.Opened() {
			c.emit(Event{Kind: Cancelled, Lock: l, Reason: NotServing})
		}
	}
	for l := range c.Incoming {
		c.forget(l)
	}
	c.out = locks{}
	c.in = locks{}
	c.retired = nil
	c.removing = nil
	c.save()
}

// Advance brings the channel up to a confirmed block, given the scalars that the chain has by then.
// An outgoing lock whose scalar is there is Revealed, and one that has lapsed is Cancelled, each time.
func (c *Channel) Advance(confirmed chaintime.Time, shown map[Claim]point.Scalar) {
	c.expireWithdrawals(confirmed)
	c.dropUnsigned(Expired, func(l *Lock) bool {
		_, ok := shown[l.Claim()]
		return ok || l.Lapsed(confirmed)
	})
	for l := range c.Outgoing {
		if scalar, ok := shown[l.Claim()]; ok && !l.Shown {
			l.Shown = true
			c.touch(l)
			c.emit(Event{Kind: Revealed, Lock: l, Scalar: scalar})
		} else if !l.Opened() && l.Lapsed(confirmed) {
			c.emit(Event{Kind: Cancelled, Lock: l, Reason: Expired})
		}
	}
	for l := range c.Incoming {
		if scalar, ok := shown[l.Claim()]; ok && !l.Shown && !l.Refused() {
			if l.Opened() {
				c.countDefault(confirmed)
			}
			l.Shown = true
			c.touch(l)
			c.Reveal(l, scalar)
		}
		if l.Lapsed(confirmed) {
			c.Refuse(l, Expired)
		}
	}
	if cause := c.grievance(confirmed); cause != "" && (c.Closing.Asked || c.worthDisputing()) {
		c.emit(Event{Kind: GivenUp, Channel: c, Cause: cause})
		c.ForceClose()
	}
	c.out.release()
	c.in.release()
}

// grievance names what the peer has had every chance to do, if money waits for it that only a dispute can free.
func (c *Channel) grievance(confirmed chaintime.Time) string {
	// This end may itself have been too long away for the peer to reach.
	if c.Phase >= Disputing || confirmed < c.host.PatientUntil {
		return ""
	}
	if c.closeStalled(confirmed) {
		return "its peer does not sign the close"
	}
	overdue := func(l *Lock) bool { return confirmed >= l.Expiry.Add(c.DisputeWindow) }
	for l := range c.Incoming {
		if l.Shown && overdue(l) {
			return "its peer does not settle a lock whose scalar is on chain"
		}
	}
	for l := range c.Outgoing {
		if !l.Opened() && !l.Shown && overdue(l) {
			return "its peer does not give back a lock that has expired"
		}
	}
	return ""
}

func (c *Channel) recorded(payer common.Address) *recorded {
	if payer == c.Peer {
		return &c.Dispute.In
	}
	return &c.Dispute.Out
}
