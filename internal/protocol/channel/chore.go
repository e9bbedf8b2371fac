package channel

import (
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

// Chore is a transaction that a party wants mined. A chore is wanted until a confirmed event makes
// it needless, so one that is lost to a crash or a reorg is simply wanted again.
type Chore interface {
	// Key stays the same for as long as it is the same chore.
	Key() ChoreKey
}

// ChoreKind says what a chore does, in the words of logs and gas reports.
type ChoreKind string

// The kinds of chore. One with a deadline has a kind of its own, so that no attempt without holds it up.
const (
	KindOpen          ChoreKind = "open channel"
	KindDeposit       ChoreKind = "deposit"
	KindWithdraw      ChoreKind = "withdraw"
	KindClose         ChoreKind = "close channel"
	KindCloseDisputed ChoreKind = "close disputed channel"
	KindDispute       ChoreKind = "dispute"
	KindAnswer        ChoreKind = "answer dispute"
	KindShow          ChoreKind = "show scalars"
	KindClaim         ChoreKind = "claim locks"
	KindPayOut        ChoreKind = "settle"
	KindReport        ChoreKind = "report double signing"
)

// ChoreKey tells chores apart. Each kind sets only the fields that it needs.
type ChoreKey struct {
	Kind    ChoreKind
	Channel ID
	Address common.Address
	Expiry  chaintime.Time
}

func (k ChoreKey) String() string {
	if k.Kind == KindShow {
		return fmt.Sprint(k.Kind, " ", k.Address)
	}
	return fmt.Sprint(k.Kind, " ", k.Channel)
}

// OpenChannel opens a channel with a deposit. The same salt opens no second one to that peer.
type OpenChannel struct {
	Peer   common.Address
	Amount money.Amount
	Salt   [32]byte
}

// Deposit adds to one party's side of a channel.
type Deposit struct {
	Channel ID
	Party   common.Address
	Amount  money.Amount
}

// Withdraw submits a withdrawal that both ends have signed.
type Withdraw struct {
	Channel ID
	Party   common.Address
	Withdrawal
	Signatures [2]Signature
}

// Close submits the final totals. In a dispute it stands in for an answer, and so has a Deadline.
type Close struct {
	Channel      ID
	PaidA, PaidB money.Amount
	Signatures   [2]Signature
	Deadline     chaintime.Time
}

// Dispute begins a dispute, or brings newer states to one before Deadline.
type Dispute struct {
	Channel  ID
	Lanes    []Lane
	Deadline chaintime.Time
}

// Lane is a signed state, with the party that pays.
type Lane struct {
	Party common.Address
	Signed
}

// Show puts the scalar of an incoming lock on chain, before the lock expires.
type Show struct {
	Scalar point.Scalar
	Claim  Claim
}

// Shows is up to MaxShows scalars in one transaction.
type Shows []Show

// MaxShows scalars take 3 million gas at Osaka's prices. Where they cost more, the sender splits them.
const MaxShows = 100

// ClaimLocks proves all the locks of a recorded state, so that those whose scalars were shown are paid.
type ClaimLocks struct {
	Channel  ID
	Payer    common.Address
	Slots    []Slot
	Deadline chaintime.Time
}

// PayOut ends a dispute, by the contract's settle.
type PayOut struct{ Channel ID }

func (c OpenChannel) Key() ChoreKey { return ChoreKey{Kind: KindOpen, Channel: c.Salt} }
func (c Deposit) Key() ChoreKey     { return ChoreKey{Kind: KindDeposit, Channel: c.Channel} }
func (c Withdraw) Key() ChoreKey    { return ChoreKey{Kind: KindWithdraw, Channel: c.Channel} }
func (c Show) Key() ChoreKey {
	return ChoreKey{Kind: KindShow, Address: c.Claim.Point, Expiry: c.Claim.Expiry}
}
func (c Shows) Key() ChoreKey { return c[0].Key() }
func (c ClaimLocks) Key() ChoreKey {
	return ChoreKey{Kind: KindClaim, Channel: c.Channel, Address: c.Payer}
}
func (c PayOut) Key() ChoreKey { return ChoreKey{Kind: KindPayOut, Channel: c.Channel} }

// Key makes the report of an equivocation a chore.
func (e *Equivocation) Key() ChoreKey { return ChoreKey{Kind: KindReport, Channel: e.Channel} }

func (c Close) Key() ChoreKey {
	if c.Deadline != 0 {
		return ChoreKey{Kind: KindCloseDisputed, Channel: c.Channel}
	}
	return ChoreKey{Kind: KindClose, Channel: c.Channel}
}

func (c Dispute) Key() ChoreKey {
	if c.Deadline != 0 {
		return ChoreKey{Kind: KindAnswer, Channel: c.Channel}
	}
	return ChoreKey{Kind: KindDispute, Channel: c.Channel}
}
