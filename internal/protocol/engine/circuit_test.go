package engine_test

import (
	"errors"
	"testing"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

func TestAHubOffersOnlyWhatItsIncomingLocksPayFor(t *testing.T) {
	l := newLine(t, nil)
	in, _ := l.lock(100)
	c, inOffset, offset := l.hub.Begin(), point.Scalar{31: 200}, point.Scalar{31: 9}
	good := in.Point.Shift(offset.Sub(inOffset))
	offer := func(p point.Point, amount uint64, want error) {
		t.Helper()
		err := l.hub.Offer(c, l.hub.Channel(second), engine.Out{Point: p, Offset: offset, Amount: money.New(amount), Expiry: in.Expiry - gap})
		if !errors.Is(err, want) {
			t.Errorf("a lock of %d gives %v, want %v", amount, err, want)
		}
	}
	offer(good, 1, engine.ErrUncovered)
	l.hub.Join(c, in, inOffset)
	offer(good, 101, engine.ErrUncovered)
	offer(in.Point, 60, engine.ErrUnrelated)
	offer(in.Point.Shift(offset), 60, engine.ErrUnrelated)
	offer(good, 60, nil)
	offer(good, 41, engine.ErrUncovered)
	offer(good, 40, nil)
}

func TestALockJoinsOneCircuitWhoseScalarOpensIt(t *testing.T) {
	l := newLine(t, nil)
	a, scalarA := l.lock(100)
	b, scalarB := l.lock(100)
	c := l.hub.Begin()
	switch {
	case !l.hub.Join(c, a, point.Scalar{}):
		t.Error("the first lock does not join")
	case l.hub.Join(c, a, point.Scalar{}), l.hub.Join(l.hub.Begin(), a, point.Scalar{}):
		t.Error("a lock pays twice")
	case l.hub.Join(c, b, point.Scalar{}):
		t.Error("a lock joins under a wrong offset")
	case !l.hub.Join(c, b, scalarB.Sub(scalarA)):
		t.Error("a lock does not join under its offset")
	}
}

func TestAFastClockSignsNoStateThatThePeerRefuses(t *testing.T) {
	l := newLine(t, nil)
	offer := func(expiry chaintime.Time) error {
		out := engine.Out{Point: point.Point{}.Shift(point.Scalar{31: 1}), Amount: money.New(5), Expiry: expiry}
		return l.payer.Offer(l.payer.Begin(), l.payer.Channel(first), out)
	}
	l.payer.SetClock(now+5*gap/2, true)
	if err := offer(l.payer.Now() + engine.LockGaps*gap); !errors.Is(err, engine.ErrUnsafe) {
		t.Errorf("a lock beyond the hub's horizon gives %v", err)
	}
	must(t, offer(l.payer.Expiry(engine.LockGaps)))
	must(t, l.payer.Channel(first).Withdraw(money.New(1), now+100*gap))
	l.converse()
	if ch := l.payer.Channel(first); ch.Acked.Number != 1 || !ch.Mine.Leave.Signature.IsZero() {
		t.Errorf("the hub has countersigned state %d, and the withdrawal has %x", ch.Acked.Number, ch.Mine.Leave.Signature)
	}
	l.payer.SetClock(now+1000*gap, true)
	if err := offer(l.payer.Expiry(engine.LockGaps)); !errors.Is(err, engine.ErrUnsafe) {
		t.Errorf("a clock that is far out gives %v", err)
	}
}
