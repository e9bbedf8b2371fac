package channel

import (
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

// ErrViolation marks a message that breaks the protocol. The link that carried it should be dropped;
// the channel is unharmed, and starts again from its stored states on the next.
var ErrViolation = errors.New("the peer broke the channel protocol")

func violation(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrViolation, fmt.Sprintf(format, args...))
}

// Phase is how far a channel has come toward its end. It only grows.
type Phase uint8

// The phases, as they are stored.
const (
	Open      Phase = iota
	Draining        // no new locks; it closes once the old ones are resolved
	Frozen          // this end has signed the final totals
	Disputing       // nothing more is signed, and the contract will decide
	PaidOut         // paid out on chain
)

func (p Phase) String() string {
	return [...]string{"open", "draining", "closing", "disputed", "settled"}[p]
}

// Host is what all the channels of one party share.
type Host struct {
	Keys   Keys
	Domain Domain
	// Horizon is how far ahead an incoming lock or withdrawal may expire.
	Horizon chaintime.Seconds
	Dust    Dust
	Tariff  Tariff
	// PatientUntil is a time by which the peers have had a chance to connect since this party started.
	PatientUntil chaintime.Time
	// Changed is told of a channel that needs a Flush.
	Changed func(*Channel)
	// Events collects what happens to locks, for the owner to drain after each call.
	Events []Event
}

// EventKind tells events apart.
type EventKind uint8

// The kinds of event.
const (
	// Offered is a new incoming lock, which the owner must sooner or later Reveal or Refuse.
	Offered EventKind = iota + 1
	// Revealed is the payee's word that Scalar opens an outgoing lock. The owner checks it, then Settles.
	Revealed
	// Cancelled is an outgoing lock that no state can make this end pay any more.
	Cancelled
	// Outdated is proof that this end's store has lost states that it signed.
	Outdated
	// Equivocated is proof that the peer signed two states under one number.
	Equivocated
	// GivenUp is a Channel that closes by itself, for a Cause that lies with the peer or the chain.
	GivenUp
)

// Event is something that the owner must act on.
type Event struct {
	Kind   EventKind
	Lock   *Lock
	Scalar point.Scalar
	Reason Reason
	Proof  *Equivocation
	// Channel and Cause go with GivenUp.
	Channel *Channel
	Cause   string
}

// Terms are fixed when a channel opens.
type Terms struct {
	ID   ID
	Peer common.Address
	// Opener is whether this end is the contract's party A.
	Opener        bool
	DisputeWindow chaintime.Seconds
}

// Funds is what one end has moved in and out on chain.
type Funds struct {
	Deposited, Withdrawn money.Amount
	// Leave is the withdrawal that may still land, if its total is above Withdrawn.
	Leave Approval
}

// reserved is what the end may no longer spend.
func (f *Funds) reserved() money.Amount { return money.Max(f.Withdrawn, f.Leave.Total) }

// record is the part of a channel that is stored, its locks aside.
type record struct {
	Terms
	Phase Phase
	// Distrusted is whether this end may have lost states of the channel.
	Distrusted   bool
	Mine, Theirs Funds
	// Acked is the newest outgoing state with both signatures, and Unacked those signed since.
	Acked   Signed
	Unacked []Signed
	In      Signed
	// The serials of the newest lock in each lane.
	OutSerial, InSerial uint64
	Closing             closing
	Dispute             dispute
}

// Channel is this party's end of one channel. It is not safe for concurrent use.
type Channel struct {
	record
	host    *Host
	conduct conduct

	out, in locks
	// retired are the outgoing locks whose removal the peer has not countersigned.
	retired []*Lock
	// adding and removing wait for the next signature.
	adding    []*Lock
	addingSum money.Amount
	removing  []*Lock

	link    link
	touched []*Lock
	unsaved bool
	// absent is whether the chain has undone the opening. The audit at each start finds that out again.
	absent bool
	// judged is whether the conduct has changed since it was stored.
	judged bool
	queued bool // whether the host knows that a Flush is due
}

// New starts a channel that the chain has confirmed.
func New(host *Host, terms Terms) *Channel {
	c := &Channel{record: record{Terms: terms}, host: host}
	c.save()
	return c
}

// Live reports whether the ends are linked and agree on their states.
func (c *Channel) Live() bool { return c.link.live }

// Agreed reports whether the ends are live and have seen the same deposits.
func (c *Channel) Agreed() bool {
	return c.link.live && c.link.seen == Seen{Mine: c.Theirs.Deposited, Yours: c.Mine.Deposited}
}

// Usable reports whether locks can be added now.
func (c *Channel) Usable() bool { return c.link.live && c.Phase == Open }

// Balance is this end's money: all that it has put in and been paid, less what it has paid, locked
// or begun to withdraw.
func (c *Channel) Balance() money.Amount { return c.balanceWith(c.Mine.Deposited) }

// Spendable is the part of Balance that the peer knows of, which is all that it will countersign.
func (c *Channel) Spendable() money.Amount {
	return c.balanceWith(money.Min(c.Mine.Deposited, c.link.seen.Yours))
}

func (c *Channel) balanceWith(deposited money.Amount) money.Amount {
	return deposited.Add(c.In.Paid).SubFloor(c.newest().Paid.Add(c.Offering()).Add(c.Mine.reserved()))
}

// Receivable is the peer's balance, less any deposit that a linked peer has yet to see.
func (c *Channel) Receivable() money.Amount {
	deposited := c.Theirs.Deposited
	if c.link.live {
		deposited = money.Min(deposited, c.link.seen.Mine)
	}
	return deposited.Add(c.newest().Paid).SubFloor(c.In.Paid.Add(c.in.sum).Add(c.Theirs.reserved()))
}

// Capacity is all the money in the channel.
func (c *Channel) Capacity() money.Amount {
	return c.Mine.Deposited.Add(c.Theirs.Deposited).SubFloor(c.Mine.Withdrawn.Add(c.Theirs.Withdrawn))
}

// Offering is the sum of the outgoing locks.
func (c *Channel) Offering() money.Amount { return c.out.sum.Add(c.addingSum) }

// Awaiting is the sum of the incoming locks.
func (c *Channel) Awaiting() money.Amount { return c.in.sum }

// Withdrawing is what this end has asked to withdraw and not yet got.
func (c *Channel) Withdrawing() money.Amount { return c.Mine.reserved().Sub(c.Mine.Withdrawn) }

// FreeSlots is how many more outgoing locks the lane can hold.
func (c *Channel) FreeSlots() int { return MaxLocks - c.out.count - len(c.adding) }

// Incoming yields the incoming locks.
func (c *Channel) Incoming(yield func(*Lock) bool) { c.in.all(yield) }

// Outgoing yields the outgoing locks of every state that the peer could enforce, and those not yet signed.
func (c *Channel) Outgoing(yield func(*Lock) bool) {
	for _, list := range [][]*Lock{c.out.slots, c.retired, c.adding} {
		for _, l := range list {
			if l != nil && !yield(l) {
				return
			}
		}
	}
}

// Idle reports whether the passing of time means nothing to the channel.
func (c *Channel) Idle() bool {
	return c.Phase == Open && c.drained() && c.Mine.Leave.Expiry == 0 && c.Theirs.Leave.Expiry == 0
}

// Quiet reports whether every lock that has been answered is gone, so that the link can end with
// nothing left for the peer to take to the chain.
func (c *Channel) Quiet() bool {
	for l := range c.Incoming {
		if l.Opened() {
			return false
		}
	}
	return len(c.Unacked)+len(c.removing) == 0
}

func (c *Channel) drained() bool { return c.out.count+c.in.count+len(c.adding)+len(c.Unacked) == 0 }

// newest is the last outgoing state that this end signed.
func (c *Channel) newest() *Signed {
	if n := len(c.Unacked); n > 0 {
		return &c.Unacked[n-1]
	}
	return &c.Acked
}

func (c *Channel) self() common.Address { return c.host.Keys.Address() }

func (c *Channel) emit(e Event) { c.host.Events = append(c.host.Events, e) }

// wake asks for a Flush.
func (c *Channel) wake() {
	if !c.queued {
		c.queued = true
		c.host.Changed(c)
	}
}

// save asks for a Flush that stores the record.
func (c *Channel) save() {
	c.unsaved = true
	c.wake()
}

// touch asks for a Flush that stores or deletes the lock.
func (c *Channel) touch(l *Lock) {
	if !l.touched && l.ID != 0 {
		l.touched = true
		c.touched = append(c.touched, l)
		c.wake()
	}
}

func (c *Channel) forget(l *Lock) {
	l.gone = true
	c.touch(l)
}
