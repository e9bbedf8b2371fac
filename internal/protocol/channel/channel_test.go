package channel

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

func TestMoneyThatWasReceivedCanBeSpent(t *testing.T) {
	a, b := pair(t)
	pay(a, b, deposit)
	pay(b, a, 2*deposit)
	if a.Balance() != money.New(2*deposit) || !b.Balance().IsZero() || b.Receivable() != a.Balance() {
		t.Errorf("a has %s and b %s", a.Balance(), b.Balance())
	}
	if err := b.Offer(&Lock{Amount: money.New(1)}); !errors.Is(err, ErrFunds) {
		t.Error(err)
	}
	if len(a.store)+len(b.store) != 2 {
		t.Errorf("%d and %d records remain of past states", len(a.store), len(b.store))
	}
}

func TestAFullPipelineMakesOperationsShareASignature(t *testing.T) {
	a, b := pair(t)
	for range maxUnacked {
		a.offer(1)
		b.hear(a.flush())
	}
	for range MaxLocks - maxUnacked {
		if a.offer(1); a.flush() != nil {
			t.Fatal("it signed beyond the pipeline")
		}
	}
	if err := a.Offer(&Lock{Amount: money.New(1)}); !errors.Is(err, ErrFull) {
		t.Error(err)
	}
	converse(a, b)
	if b.In.Number != maxUnacked+1 || len(b.events(Offered)) != MaxLocks || Root(b.IncomingSlots()) != a.Acked.Root {
		t.Errorf("b is at state %d", b.In.Number)
	}
}

func TestALockIsCancelledOnlyOnceBothHaveSigned(t *testing.T) {
	a, b := pair(t)
	a.offer(5)
	converse(a, b)
	b.Refuse(b.events(Offered)[0].Lock, NoRoute)
	a.hear(b.flush())
	b.hear(a.flush())
	if len(a.events(Cancelled)) > 0 {
		t.Fatal("cancelled while the payee could still enforce the lock")
	}
	a.hear(b.flush())
	if got := a.events(Cancelled); len(got) != 1 || got[0].Reason != NoRoute {
		t.Error(got)
	}
}

func TestARestartRepeatsStatesAndSignsNoneTwice(t *testing.T) {
	a, b := pair(t)
	a.offer(5)
	a.flush()
	a.offer(6)
	lost := a.flush().Update
	a.offer(7) // never signed
	a.restart()
	reconnect(a, b)
	if b.In.State != lost.State || len(b.events(Offered)) != 2 || a.Offering() != money.New(11) {
		t.Errorf("b has %+v, and a signed %+v", b.In.State, lost.State)
	}
}

func TestIllFormedUpdatesChangeNothing(t *testing.T) {
	reroot := func(u *Update) {
		u.State.Root = Root([]Slot{{uint16(u.Adds[0].ID.Slot()), Claim{u.Adds[0].Point.Address(), u.Adds[0].Expiry}, u.Adds[0].Amount}})
	}
	for cause, bend := range map[string]func(u *Update){
		"after state":        func(u *Update) { u.State.Number = 0 },
		"pays less":          func(u *Update) { u.State.Paid = money.New(4) },
		"was not refused":    func(u *Update) { u.Settles, u.Cancels = nil, u.Settles },
		"is not there":       func(u *Update) { u.Settles[0] += MaxLocks },
		"more locks than":    func(u *Update) { u.Settles = append(u.Settles, u.Settles...) },
		"slot in use":        func(u *Update) { u.Settles = nil },
		"not that of its":    func(u *Update) { u.Adds[0].Amount = money.New(1) },
		"more than it has":   func(u *Update) { u.Adds[0].Amount = money.New(deposit - 4); reroot(u) },
		"out of range":       func(u *Update) { u.State.LastExpiry = now + 101 },
		"malformed: late":    func(u *Update) { u.Adds[0].Expiry++; reroot(u) },
		"malformed: curve":   func(u *Update) { u.Adds[0].Point[0]++; reroot(u) },
		"malformed: serial":  func(u *Update) { u.Adds[0].ID -= MaxLocks },
		"malformed: nothing": func(u *Update) { u.Adds[0].Amount = money.Amount{}; reroot(u) },
		"signature":          nil,
	} {
		a, b := pair(t)
		l := a.offer(5)
		converse(a, b)
		a.Settle(l, scalarOf(5))
		a.offer(6)
		honest := a.flush()
		bent := *honest.Update
		bent.Settles, bent.Adds = slices.Clone(bent.Settles), slices.Clone(bent.Adds)
		if bend == nil {
			b.resign(&bent)
		} else {
			bend(&bent)
			a.resign(&bent)
		}
		want, _, _ := strings.Cut(cause, ":")
		if err := b.Receive(&Message{Update: &bent}, now); !errors.Is(err, ErrViolation) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", cause, err)
		}
		b.hear(honest)
	}
}

func TestAnOldStoreLearnsFromItsPeerAndSignsNothing(t *testing.T) {
	a, b := pair(t)
	old := maps.Clone(a.store)
	pay(a, b, 5)
	pay(b, a, 70)
	a.store = old
	a.restart()
	reconnect(a, b)
	if len(a.events(Outdated)) == 0 || a.Live() || b.Live() || a.Offer(&Lock{Amount: money.New(1)}) == nil {
		t.Fatal("the channel is still in use")
	}
	lanes := a.Chores(nil, Clock{now, now}, 5)[0].(Dispute).Lanes
	if lanes[0].Signed != b.In || lanes[1].Signed != b.Acked {
		t.Errorf("it disputes with %+v", lanes)
	}
}

func TestAPeerCannotMakeAStoreLookOld(t *testing.T) {
	a, b := pair(t)
	forged := Signed{State: State{Number: 9}}
	forged.Payer = b.host.Keys.Sign(b.host.Domain.Lane(a.ID, b.self(), forged.State))
	forged.Payee = forged.Payer
	for _, sync := range []*Sync{{In: forged}, {Out: forged}} {
		a.Connect()
		if err := a.Receive(&Message{Sync: sync}, now); !errors.Is(err, ErrViolation) || a.Distrusted {
			t.Error(err)
		}
	}
}

func TestTwoStatesUnderOneNumberAreProofButARepeatIsNot(t *testing.T) {
	a, b := pair(t)
	a.offer(5)
	m := a.flush()
	b.hear(m)
	if b.Receive(m, now) == nil || len(b.events(Equivocated)) > 0 {
		t.Fatal("a repeat is refused, and is no offence")
	}
	m.Update.State.Root = common.Hash{}
	a.resign(m.Update)
	_ = b.Receive(m, now)
	if proofs := b.events(Equivocated); len(proofs) != 1 || proofs[0].Proof.Payer != a.self() || b.Phase != Disputing {
		t.Error(proofs)
	}
}

func TestAWithdrawalIsReservedUntilItExpiresOnChain(t *testing.T) {
	a, b := pair(t)
	if err := a.Withdraw(money.New(deposit-1), expiry); err != nil {
		t.Fatal(err)
	}
	converse(a, b)
	a.restart()
	b.restart()
	for confirmed, want := range [...]uint64{1, deposit} {
		a.Advance(expiry-1+chaintime.Time(confirmed), nil)
		b.Advance(expiry-1+chaintime.Time(confirmed), nil)
		if a.Balance() != money.New(want) || b.Receivable() != a.Balance() {
			t.Errorf("a has %s, and b counts %s, want %d", a.Balance(), b.Receivable(), want)
		}
	}
	a.Mine.Deposited = money.New(2 * deposit)
	reconnect(a, b)
	a.link.seen.Yours = a.Mine.Deposited
	_ = a.Withdraw(money.New(deposit+1), expiry)
	if converse(a, b); !a.Mine.Leave.Signature.IsZero() {
		t.Error("b signed away its own money")
	}
}

func TestASmallWithdrawalDoesNotProlongALargerOneThatHasExpired(t *testing.T) {
	a, b := pair(t)
	_ = a.Withdraw(money.New(100), expiry)
	converse(a, b)
	a.Advance(expiry, nil) // ahead of b
	_ = a.Withdraw(money.New(10), expiry+20)
	converse(a, b)
	b.Advance(expiry, nil)
	a.offer(deposit - 10)
	converse(a, b)
	if reconnect(a, b); a.Mine.Leave.Signature.IsZero() {
		t.Error("the second withdrawal is never approved")
	}
}

func TestACloseWaitsForLocksThatCrossIt(t *testing.T) {
	a, b := pair(t)
	l := b.offer(5)
	a.Shutdown(now)
	converse(a, b)
	if a.Phase != Draining || b.Phase != Draining {
		t.Fatal(a.Phase, b.Phase)
	}
	b.Settle(l, scalarOf(5))
	converse(a, b)
	chores := a.Chores(nil, Clock{now, now}, 5)
	if len(chores) != 1 || chores[0].(Close).PaidB != money.New(5) || len(b.Chores(nil, Clock{now, now}, 5)) > 0 {
		t.Errorf("%+v", chores)
	}
}

func TestAScalarGoesOnChainAGapBeforeItsLockExpires(t *testing.T) {
	a, b := pair(t)
	a.offer(5)
	converse(a, b)
	in := b.events(Offered)[0].Lock
	b.Reveal(in, scalarOf(5))
	if early, due := b.Chores(nil, Clock{now, expiry - 6}, 5), b.Chores(nil, Clock{now, expiry - 5}, 5); len(early) != 0 || len(due) != 1 {
		t.Fatal(early, due)
	}
	a.Advance(expiry, map[Claim]point.Scalar{in.Claim(): scalarOf(5)})
	if len(a.events(Revealed)) != 1 || len(a.events(Cancelled)) != 0 {
		t.Error("a lock whose scalar was shown in time does not lapse")
	}
}

func TestACloseThatThePeerNeverSignsGoesToTheChain(t *testing.T) {
	a, b := pair(t)
	a.Shutdown(now)
	b.hear(a.flush())
	b.flush()
	limit := chaintime.Time(now).Add(b.DisputeWindow)
	if b.Advance(limit-1, nil); b.Phase != Frozen {
		t.Fatal(b.Phase)
	}
	if b.Advance(limit, nil); b.Phase != Disputing {
		t.Error("its money stays frozen")
	}
}

func TestAnAgreedCloseMustBeatADispute(t *testing.T) {
	a, b := pair(t)
	pay(a, b, 5)
	a.Shutdown(now)
	converse(a, b)
	b.Disputed(now + 60)
	if chores := b.Chores(nil, Clock{now, now}, 5); len(chores) != 1 || chores[0].(Close).Deadline != now+60 {
		t.Errorf("%+v", chores)
	}
}

func TestAMessageGetsOneTryAtEachLock(t *testing.T) {
	a, b := pair(t)
	l := a.offer(5)
	converse(a, b)
	a.hear(&Message{Reveals: slices.Repeat([]Reveal{{l.ID, scalarOf(6)}}, MaxLocks)})
	if tries := len(a.events(Revealed)); tries != 1 {
		t.Errorf("%d scalars to check", tries)
	}
}

// Whatever a peer sends, even with its signature, the store stays whole and the peer solvent.
func FuzzReceive(f *testing.F) {
	setUp := func(t testing.TB) (a, b *end) {
		a, b = pair(t)
		a.offer(5)
		b.offer(6)
		converse(a, b)
		return a, b
	}
	a, _ := setUp(f)
	a.offer(7)
	a.Shutdown(now)
	seed, _ := rlp.EncodeToBytes(a.flush())
	f.Add(seed)
	a, _ = setUp(f)
	a.offer(7)
	_ = a.Withdraw(money.New(9), expiry)
	seed, _ = rlp.EncodeToBytes(a.flush())
	f.Add(seed)
	f.Fuzz(func(t *testing.T, data []byte) {
		var m Message
		if rlp.DecodeBytes(data, &m) != nil {
			return
		}
		a, b := setUp(t)
		if m.Update != nil {
			a.resign(m.Update)
		}
		if m.Sync != nil {
			b.Connect()
		}
		_ = b.Receive(&m, now)
		b.flush()
		b.restart()
		if !b.peerAffords(b.In.Paid.Add(b.in.sum).Add(b.Theirs.reserved())) {
			t.Error("the peer owes more than it has")
		}
	})
}
