package channel

import (
	"cmp"
	"iter"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/money"
)

// MaxLockTime is the contract's MAX_LOCK_TIME: a dispute does not wait for a lock that lasts longer.
const MaxLockTime chaintime.Seconds = 14 * 24 * 60 * 60

// Clock is the chain's time, as far as it is known.
type Clock struct {
	// Confirmed is the time of the last block whose events have all been applied.
	Confirmed chaintime.Time
	// Now estimates the time of the next block.
	Now chaintime.Time
}

// Chores appends the transactions that the channel wants now. Call it only just after a Flush, and
// send them only once its writes are durable. gap is the safety gap.
func (c *Channel) Chores(chores []Chore, clock Clock, gap chaintime.Seconds) []Chore {
	for l := range c.Incoming {
		due := c.Phase == Disputing || l.Expiry <= clock.Now.Add(gap)
		if due && l.Opened() && !l.Shown && !l.Refused() && c.host.Tariff.WorthShowing(l.Amount) {
			chores = append(chores, Show{l.Scalar, l.Claim()})
		}
	}
	if c.absent {
		return chores
	}
	if leave := c.Mine.Leave; !leave.Signature.IsZero() && c.Phase < Frozen && clock.Now < leave.Expiry {
		mine := c.host.Keys.Sign(c.host.Domain.Withdrawal(c.ID, c.self(), leave.Withdrawal))
		chores = append(chores, Withdraw{c.ID, c.self(), leave.Withdrawal, [2]Signature{mine, leave.Signature}})
	}
	agreed := !c.Closing.Theirs.IsZero() && !c.Distrusted
	switch {
	case agreed && (c.Closing.Asked || c.Phase == Disputing || clock.Now >= c.Closing.Since.Add(c.DisputeWindow)):
		paidA, paidB := c.totals()
		return append(chores, Close{c.ID, paidA, paidB, [2]Signature{c.Closing.Mine, c.Closing.Theirs}, c.Dispute.WindowEnd})
	case c.Phase == Disputing:
		return c.disputeChores(chores, clock)
	}
	return chores
}

// Evidence is what a dispute needs of this end: the newest states with both signatures.
func (c *Channel) Evidence() []Lane {
	return slices.DeleteFunc([]Lane{{c.self(), c.Acked}, {c.Peer, c.In}}, func(l Lane) bool { return l.Number == 0 })
}

// IncomingSlots lists the locks of the newest incoming state.
func (c *Channel) IncomingSlots() []Slot { return slotsOf(slices.Collect(c.Incoming)) }

func (c *Channel) disputeChores(chores []Chore, clock Clock) []Chore {
	d := &c.Dispute
	newer := slices.DeleteFunc(c.Evidence(), func(l Lane) bool { return l.Number <= c.recorded(l.Party).Number })
	if d.WindowEnd == 0 || len(newer) > 0 && clock.Confirmed < d.WindowEnd {
		return append(chores, Dispute{c.ID, newer, d.WindowEnd})
	}
	// A claim proves the whole lane, so there is only one, once no lock can change. A window is left for it.
	owed := false
	if in := slices.Collect(c.Incoming); d.In.Pending && c.in.tree.root() == d.In.Root {
		gain := shownSum(c.Incoming).SubFloor(d.In.Claimed)
		worth := c.host.Tariff.WorthClaiming(gain, len(in))
		owed = worth && !gain.IsZero()
		if worth && decided(in, clock.Confirmed) {
			chores = append(chores, ClaimLocks{c.ID, c.Peer, slotsOf(in), c.claimsEnd(d.In)})
		}
	}
	if clock.Now < d.WindowEnd {
		return chores
	}
	// Claiming its own lane only spares this end the wait for a payee that is away.
	out := c.outgoingAt(d.Out.Number)
	if d.Out.Pending && c.host.Tariff.WorthClaiming(money.Amount{}, len(out)) && decided(out, clock.Confirmed) && rootOf(out) == d.Out.Root {
		chores = append(chores, ClaimLocks{c.ID, c.self(), slotsOf(out), 0})
	}
	// A lane that is still pending waits for confirmed time, so that no scalar on it goes unseen.
	if !owed && (!d.In.Pending || clock.Confirmed >= c.claimsEnd(d.In)) && clock.Now >= c.claimsEnd(d.Out) {
		chores = append(chores, PayOut{c.ID})
	}
	return chores
}

// claimsEnd mirrors the contract: from then on, the lane no longer holds up settlement.
func (c *Channel) claimsEnd(r recorded) chaintime.Time {
	end := c.Dispute.WindowEnd
	if !r.Pending {
		return end
	}
	return max(end, min(r.LastExpiry, end.Add(MaxLockTime))).Add(c.DisputeWindow)
}

// outgoingAt gives the locks of an outgoing state from the acknowledged one on.
func (c *Channel) outgoingAt(number uint64) (at []*Lock) {
	for l := range c.Outgoing {
		if l.Added <= number && (l.Removed == 0 || number < l.Removed) {
			at = append(at, l)
		}
	}
	slices.SortFunc(at, func(a, b *Lock) int { return cmp.Compare(a.ID.Slot(), b.ID.Slot()) })
	return at
}

func decided(list []*Lock, confirmed chaintime.Time) bool {
	return !slices.ContainsFunc(list, func(l *Lock) bool { return !l.Shown && !l.Lapsed(confirmed) })
}

func shownSum(locks iter.Seq[*Lock]) (sum money.Amount) {
	for l := range locks {
		if l.Shown {
			sum = sum.Add(l.Amount)
		}
	}
	return sum
}

func rootOf(list []*Lock) common.Hash { return Root(slotsOf(list)) }
