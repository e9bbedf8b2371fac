package channel

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

// MaxLocks is how many locks a lane holds: as many as the contract has slots.
const MaxLocks = 1024

// LockID is a lock's serial number in its lane, times MaxLocks, plus its slot. Slots are reused, and
// the serial keeps a late message about a lock from touching its successor.
type LockID uint64

// Slot is the lock's place in the Merkle tree.
func (id LockID) Slot() int { return int(id % MaxLocks) }

func (id LockID) serial() uint64 { return uint64(id / MaxLocks) }

// Lock is money that its payee gets by revealing a scalar before an expiry. Its exported fields are
// stored, and only this package changes them.
type Lock struct {
	ID     LockID // 0 until it is signed
	Point  point.Point
	Amount money.Amount
	Expiry chaintime.Time
	// Added and Removed number the states that add and remove an outgoing lock.
	Added, Removed uint64
	// Scalar opens the lock, or is zero.
	Scalar point.Scalar
	// Shown is whether the chain has the scalar, so that the lock pays in any dispute.
	Shown bool
	Memo  Memo

	// Packet is what the payer tells the payee about the lock. It is sent once and never stored: a
	// lock that arrives without one, after a broken link, is simply refused.
	Packet []byte `rlp:"-"`

	channel  *Channel
	outgoing bool
	address  common.Address
	reason   Reason // why it was refused
	leaving  bool   // its removal is queued or signed
	gone     bool
	touched  bool
}

// Memo is stored with a lock, for the owner to tie it to locks of other channels.
type Memo struct {
	Circuit uint64
	// Offset is the lock's scalar less that of its circuit.
	Offset point.Scalar
}

// Claim is a lock as the contract's registry of scalars knows it.
type Claim struct {
	Point  common.Address
	Expiry chaintime.Time
}

// Channel is the channel that holds the lock.
func (l *Lock) Channel() *Channel { return l.channel }

// Outgoing reports whether this end pays the lock.
func (l *Lock) Outgoing() bool { return l.outgoing }

// Opened reports whether the lock's scalar is known.
func (l *Lock) Opened() bool { return !l.Scalar.IsZero() }

// Refusal is why this end refused an incoming lock, or 0.
func (l *Lock) Refusal() Reason { return l.reason }

// Claim names the lock in the registry of scalars.
func (l *Lock) Claim() Claim {
	if l.address == (common.Address{}) {
		l.address = l.Point.Address()
	}
	return Claim{l.address, l.Expiry}
}

// Lapsed reports whether the lock can no longer pay, given the time of a confirmed block.
func (l *Lock) Lapsed(confirmed chaintime.Time) bool { return !l.Shown && confirmed >= l.Expiry }

// Remember sets the lock's memo.
func (l *Lock) Remember(memo Memo) {
	l.Memo = memo
	l.channel.touch(l)
}

func (l *Lock) slot() Slot { return Slot{uint16(l.ID % MaxLocks), l.Claim(), l.Amount} }

// locks is the content of a lane's newest state.
type locks struct {
	slots []*Lock
	tree  tree
	count int
	sum   money.Amount
}

func (s *locks) at(slot int) *Lock {
	if slot >= len(s.slots) {
		return nil
	}
	return s.slots[slot]
}

func (s *locks) find(id LockID) *Lock {
	if l := s.at(id.Slot()); l != nil && l.ID == id {
		return l
	}
	return nil
}

func (s *locks) put(l *Lock) {
	for len(s.slots) <= l.ID.Slot() {
		s.slots = append(s.slots, nil)
	}
	s.slots[l.ID.Slot()] = l
	s.tree.set(l.ID.Slot(), l.slot().leaf())
	s.count++
	s.sum = s.sum.Add(l.Amount)
}

func (s *locks) take(l *Lock) {
	s.slots[l.ID.Slot()] = nil
	s.tree.set(l.ID.Slot(), common.Hash{})
	s.count--
	s.sum = s.sum.Sub(l.Amount)
}

// release gives the memory of an empty lane back.
func (s *locks) release() {
	if s.count == 0 {
		*s = locks{}
	}
}

func (s *locks) all(yield func(*Lock) bool) {
	for _, l := range s.slots {
		if l != nil && !yield(l) {
			return
		}
	}
}
