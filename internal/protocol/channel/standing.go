package channel

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/money"
)

// Stage is a channel's phase in the contract.
type Stage uint8

// The stages, as the contract numbers them.
const (
	StageAbsent Stage = iota
	StageOpen
	StageDisputed
	StagePaidOut
)

// Standing is all that the contract holds of a channel at a final block.
type Standing struct {
	Stage         Stage
	DisputeWindow chaintime.Seconds
	// PayoutFrom is from when the contract pays out a disputed channel, as things stand.
	WindowEnd, PayoutFrom chaintime.Time
	Opener, Other         Side
}

// Funds is the money in the channel.
func (s *Standing) Funds() money.Amount {
	return s.Opener.Deposited.Add(s.Other.Deposited).SubFloor(s.Opener.Withdrawn.Add(s.Other.Withdrawn))
}

// Side is one end's funds in the contract, and the record of the lane that it pays over.
type Side struct {
	Party                common.Address
	Deposited, Withdrawn money.Amount
	Lane                 State
	Claimed              money.Amount
	Pending              bool
}

// Reconcile brings the channel to what the contract holds, whatever events it has missed. If the contract
// lacks something that was confirmed, the channel is given up: its states may spend money that is not there.
func (c *Channel) Reconcile(s *Standing) {
	mine, theirs := s.Other, s.Opener
	if c.Opener {
		mine, theirs = theirs, mine
	}
	mine.Party = c.self() // an absent channel names no party
	theirs.Party = c.Peer
	c.absent = s.Stage == StageAbsent
	if c.undone(s, &mine, &theirs) {
		if c.Phase < Disputing {
			c.emit(Event{Kind: GivenUp, Channel: c, Cause: "the chain has undone a confirmed transaction of it"})
		}
		c.ForceClose()
		c.Dispute = dispute{}
		c.save()
	}
	if s.WindowEnd != c.Dispute.WindowEnd {
		c.Disputed(s.WindowEnd)
	}
	c.reconcileSide(&mine)
	c.reconcileSide(&theirs)
}

// Absent reports whether the chain has undone the channel's opening. Such a channel is kept, for if the
// opening is mined again, its states count again.
func (c *Channel) Absent() bool { return c.absent }

// Reopened is due when an opening that was undone is confirmed again.
func (c *Channel) Reopened() { c.absent = false }

func (c *Channel) undone(s *Standing, mine, theirs *Side) bool {
	lacks := func(side *Side) bool {
		funds := c.funds(side.Party)
		return side.Deposited.Less(funds.Deposited) || side.Withdrawn.Less(funds.Withdrawn) || side.Lane.Number < c.recorded(side.Party).Number
	}
	disputeMoved := c.Dispute.WindowEnd != 0 && c.Dispute.WindowEnd != s.WindowEnd
	return s.Stage == StageAbsent || disputeMoved || lacks(mine) || lacks(theirs)
}

func (c *Channel) reconcileSide(s *Side) {
	funds, record := c.funds(s.Party), c.recorded(s.Party)
	if funds.Deposited != s.Deposited {
		c.Deposited(s.Party, s.Deposited)
	}
	if funds.Withdrawn != s.Withdrawn {
		c.Withdrawn(s.Party, s.Withdrawn)
	}
	if record.State != s.Lane {
		c.Recorded(s.Party, s.Lane)
	}
	if record.Claimed != s.Claimed || record.Pending != s.Pending {
		c.LocksClaimed(s.Party, s.Claimed, s.Pending)
	}
}

// Payout is what the contract pays this end, which only its event says outright. The contract keeps no
// record of an agreed close, so one that this end has signed is taken to have been used.
func (c *Channel) Payout() money.Amount {
	in, out := c.Dispute.In.Paid.Add(c.Dispute.In.Claimed), c.Dispute.Out.Paid.Add(c.Dispute.Out.Claimed)
	if !c.Closing.Mine.IsZero() {
		in = c.In.Paid
		out = c.Acked.Paid
	}
	funds := c.Mine.Deposited.Add(c.Theirs.Deposited).SubFloor(c.Mine.Withdrawn.Add(c.Theirs.Withdrawn))
	return money.Min(c.Mine.Deposited.Add(in).SubFloor(c.Mine.Withdrawn.Add(out)), funds)
}

// Unshow has the scalar of an incoming lock shown again, because the chain has undone its showing.
func (c *Channel) Unshow(claim Claim) {
	for l := range c.Incoming {
		if l.Shown && l.Claim() == claim {
			l.Shown = false
			c.touch(l)
		}
	}
}
