package engine

import (
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

// saveCursorEvery bounds the idle blocks that a restart reads again.
const saveCursorEvery chaintime.Seconds = 60

// Cursor is the last confirmed block whose events have been applied.
type Cursor struct {
	Number uint64
	Time   chaintime.Time
	Hash   common.Hash
}

// FactKind is one of the events of the Channels contract, or a reading of its state.
type FactKind uint8

// The kinds of fact, with the fields that each sets besides Channel.
const (
	Opened       FactKind = iota + 1 // Party (the opener), Peer, DisputeWindow
	Deposited                        // Party, Amount (its total)
	Withdrawn                        // Party, Amount (its total)
	Disputed                         // WindowEnd
	Recorded                         // Party (the payer), State
	LocksClaimed                     // Party (the payer), Amount (claimed), Pending
	PaidOut                          // Amount (to the opener), PeerAmount
	Shown                            // Claim, Scalar, and no Channel

	// These are read from the contract's state, at a block no earlier than the cursor that they come with.
	Audited  // Standing, Block
	NotShown // Claim, and no Channel

	// Gap says that the events of some blocks are missing.
	Gap
)

// Fact is something that the chain has confirmed of the Channels contract.
type Fact struct {
	Kind               FactKind
	Channel            channel.ID
	Party, Peer        common.Address
	Amount, PeerAmount money.Amount
	DisputeWindow      chaintime.Seconds
	WindowEnd          chaintime.Time
	State              channel.State
	Pending            bool
	Claim              channel.Claim
	Scalar             point.Scalar
	Standing           *channel.Standing
	// Block and Time are those of an event's block. Time is 0 if the endpoint does not tell.
	Block uint64
	Time  chaintime.Time
}

// Cursor is where the follower resumes.
func (e *Engine) Cursor() Cursor { return e.progress.Cursor }

// Observe applies all the facts of the blocks up to cursor, in their order. The cursor is stored with
// whatever they or the passing time have changed. Blocks that change nothing cost no write of their own.
func (e *Engine) Observe(cursor Cursor, facts []Fact) {
	dispatched := e.dispatched
	for _, ch := range e.changed {
		e.watch(ch)
	}
	for i := range facts {
		e.apply(&facts[i])
		e.Dispatch()
	}
	e.progress.Cursor = cursor
	if cursor.Number >= e.auditedAt {
		clear(e.readAt)
	}
	e.advance()
	if len(facts) > 0 || e.dispatched != dispatched || cursor.Time >= e.saved.Time.Add(saveCursorEvery) {
		e.saveProgress()
	}
	for claim := range e.shown {
		if claim.Expiry <= cursor.Time {
			delete(e.shown, claim)
			e.unsaved.Delete(shownKey(claim))
		}
	}
}

func (e *Engine) advance() {
	for _, ch := range e.busy {
		ch.Advance(e.progress.Cursor.Time, e.shown)
	}
	e.Dispatch()
	e.busy = slices.DeleteFunc(e.busy, func(ch *channel.Channel) bool {
		done := ch.Idle() || ch.Phase == channel.PaidOut
		if done {
			delete(e.isBusy, ch)
		}
		return done
	})
}

func (e *Engine) apply(f *Fact) {
	ch := e.channels[f.Channel]
	switch {
	case f.Kind == Shown:
		e.shown[f.Claim] = f.Scalar
		e.unsaved.Put(shownKey(f.Claim), &shownRecord{f.Claim, f.Scalar})
	case f.Kind == NotShown:
		e.notShown(f.Claim)
	case f.Kind == Audited:
		e.audited(f)
	case f.Kind == Gap:
		e.missedEvents()
	case e.overtaken(f):
		e.ranBeforeIfOwn(f)
	case ch == nil:
		if f.Kind == Opened {
			e.opened(f)
		}
	case f.Kind == Opened:
		ch.Reopened()
	case f.Kind == Deposited:
		ch.Deposited(f.Party, f.Amount)
		e.ranBeforeIfOwn(f)
	case f.Kind == Withdrawn:
		ch.Withdrawn(f.Party, f.Amount)
		e.ranBeforeIfOwn(f)
	case f.Kind == Disputed:
		ch.Disputed(f.WindowEnd)
	case f.Kind == Recorded:
		ch.Recorded(f.Party, f.State)
	case f.Kind == LocksClaimed:
		ch.LocksClaimed(f.Party, f.Amount, f.Pending)
	case f.Kind == PaidOut && ch.Opener:
		e.paidOut(ch, f.Amount)
	case f.Kind == PaidOut:
		e.paidOut(ch, f.PeerAmount)
	}
}

func (e *Engine) opened(f *Fact) {
	terms := channel.Terms{ID: f.Channel, Peer: f.Peer, Opener: true, DisputeWindow: f.DisputeWindow}
	if f.Party != e.Self() {
		terms.Peer = f.Party
		terms.Opener = false
		// A recovery must find every channel that may hold this party's money.
		tooMany := len(e.byPeer[terms.Peer]) >= MaxChannels && !e.mayHaveLost(f) && !e.progress.Recovering
		if f.Peer != e.Self() || tooMany || !e.config.Accept(terms) {
			return
		}
	}
	ch := channel.New(&e.host, terms)
	if terms.Opener {
		e.ranBefore(f)
	}
	if e.mayHaveLost(f) {
		ch.Distrust()
	}
	e.add(ch)
	if e.connected[ch.Peer] {
		ch.Connect()
	}
}

func (e *Engine) paidOut(ch *channel.Channel, payout money.Amount) {
	// Scalars that were shown earlier in this same batch count, and must be seen before the locks go.
	ch.Advance(e.progress.Cursor.Time, e.shown)
	e.Dispatch()
	ch.PayOut()
	e.remove(ch)
	e.handler.PaidOut(ch, payout)
}
