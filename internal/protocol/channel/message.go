package channel

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

// State is a lane as it is signed.
type State struct {
	Number uint64
	// Paid is all that has been paid over the lane, without pending locks.
	Paid money.Amount
	// Root is the Merkle root of the pending locks.
	Root common.Hash
	// LastExpiry is the latest expiry of any lock that the lane has held.
	LastExpiry chaintime.Time
}

// Signed is a state with the signatures of both ends. State 0 needs none.
type Signed struct {
	State
	Payer, Payee Signature
}

// Message is all that one end has to say about a channel at one time. Its parts apply in order.
type Message struct {
	Channel  ID
	Sync     *Sync   `rlp:"nil"`
	Seen     *Seen   `rlp:"nil"`
	Ack      *Ack    `rlp:"nil"`
	Update   *Update `rlp:"nil"`
	Reveals  []Reveal
	Refusals []Refusal
	// Withdrawal asks for leave to withdraw, and Approval gives it.
	Withdrawal *Withdrawal `rlp:"nil"`
	Approval   *Approval   `rlp:"nil"`
	// Shutdown promises to add no more locks.
	Shutdown bool
	// Close signs the final totals.
	Close *Signature `rlp:"nil"`
}

// Sync opens each link: it gives the newest state of each lane that the writer has both signatures for.
type Sync struct {
	// Reply marks an answer to a Sync, which needs none itself.
	Reply bool
	// Out is the lane that the writer pays over.
	Out, In Signed
}

// Seen is how much of each end's deposits the writer has seen confirmed. Two followers are never quite
// in step, and money can be spent only once both have seen it.
type Seen struct {
	Mine, Yours money.Amount
}

// Update takes a lane from the last state that was sent to a later one. Removals apply first.
type Update struct {
	State     State
	Signature Signature
	Settles   []LockID
	Cancels   []LockID
	Adds      []Add
}

// Add is a new lock.
type Add struct {
	ID     LockID
	Point  point.Point
	Amount money.Amount
	Expiry chaintime.Time
	Packet []byte
}

// Ack countersigns a state, and so stands for all before it.
type Ack struct {
	Number    uint64
	Signature Signature
}

// Reveal asks the payer to settle a lock.
type Reveal struct {
	ID     LockID
	Scalar point.Scalar
}

// Refusal asks the payer to cancel a lock.
type Refusal struct {
	ID     LockID
	Reason Reason
}

// Withdrawal lets a party bring all that it has withdrawn up to Total, before Expiry.
type Withdrawal struct {
	Total  money.Amount
	Expiry chaintime.Time
}

// Approval is the other end's signature of a withdrawal.
type Approval struct {
	Withdrawal
	Signature Signature
}

func (m *Message) empty() bool {
	return m.Sync == nil && m.Seen == nil && m.Ack == nil && m.Update == nil && len(m.Reveals)+len(m.Refusals) == 0 &&
		m.Withdrawal == nil && m.Approval == nil && !m.Shutdown && m.Close == nil
}
