package engine_test

import (
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/params"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/money"
)

const dust = 100

// newCheatedLine has a payer that hears scalars and refusals, and removes no lock for them.
func newCheatedLine(t *testing.T) *line {
	l := newLine(t, func(c *engine.Config) { c.Dust = channel.Dust{Below: money.New(dust), Limit: money.New(250 * dust)} })
	l.tamper = func(_ *engine.Engine, m *channel.Message) bool {
		m.Reveals, m.Refusals = nil, nil
		return true
	}
	return l
}

func (l *line) reveal(count int, amount uint64) (last *channel.Lock) {
	for range count {
		in, scalar := l.lock(amount)
		in.Channel().Reveal(in, scalar)
		last = in
	}
	return last
}

func (l *line) pad(count int) {
	for range count {
		in, _ := l.lock(1)
		in.Channel().Refuse(in, channel.Unreadable)
	}
}

// dispute has the payer record its newest state.
func (l *line) dispute() []channel.Chore {
	return l.at(now,
		engine.Fact{Kind: engine.Disputed, Channel: first, WindowEnd: now + window},
		engine.Fact{Kind: engine.Recorded, Channel: first, Party: l.payer.Self(), State: l.hub.Channel(first).In.State})
}

func shown(shows ...channel.Show) (facts []engine.Fact) {
	for _, s := range shows {
		facts = append(facts, engine.Fact{Kind: engine.Shown, Claim: s.Claim, Scalar: s.Scalar})
	}
	return facts
}

func TestAScalarIsShownOnlyIfItsLockPaysForTheGas(t *testing.T) {
	l := newCheatedLine(t)
	l.reveal(20, 1)
	l.reveal(2, dust-1)
	worthy := l.reveal(1, dust)
	for gwei, want := range map[float64]int{1000: 1, 1: 1, 0.5: 3, 0.01: 23} {
		l.hub.SetGasPrice(big.NewInt(int64(gwei * params.GWei)))
		if shows := only[channel.Show](l.at(worthy.Expiry - gap)); len(shows) != want || shows[want-1].Claim != worthy.Claim() {
			t.Errorf("at %v gwei the hub shows %d scalars, want %d", gwei, len(shows), want)
		}
	}
}

func TestALaneIsClaimedOnceHoweverItsScalarsTrickleIn(t *testing.T) {
	l := newCheatedLine(t)
	var shows []channel.Show
	for range 50 {
		in, scalar := l.lock(10 * dust)
		l.forward(in)
		shows = append(shows, channel.Show{Scalar: scalar, Claim: in.Claim()})
	}
	l.dispute()
	for i, show := range shows {
		claims := only[channel.ClaimLocks](l.at(now+chaintime.Time(i), shown(show)...))
		if last := i == len(shows)-1; (len(claims) == 1) != last {
			t.Fatalf("after scalar %d there are %d claims", i, len(claims))
		}
	}
}

func TestAPaddedLaneIsGivenUpOnlyForLessThanTheDisputeCostItsPayer(t *testing.T) {
	const locks, cost = 200, dust * 260_000 / 30_000
	for owed, worth := range map[uint64]bool{cost: true, cost - 1: false} {
		l := newCheatedLine(t)
		l.pad(locks - 1)
		in := l.reveal(1, owed)
		l.at(now, shown(only[channel.Show](l.dispute())...)...)
		if claims := only[channel.ClaimLocks](l.at(in.Expiry)); (len(claims) == 1) != worth {
			t.Errorf("for %d there are %d claims", owed, len(claims))
		}
		if payOuts := only[channel.PayOut](l.at(in.Expiry + 2*window)); (len(payOuts) == 1) == worth {
			t.Errorf("with %d unclaimed there are %d payouts", owed, len(payOuts))
		}
	}
}

func TestAPeerThatForcesScalarsOnChainIsServedNoMore(t *testing.T) {
	l := newCheatedLine(t)
	for forced := 1; forced <= 9; forced++ {
		in := l.reveal(1, dust)
		l.at(now, shown(channel.Show{Scalar: in.Scalar, Claim: in.Claim()})...)
		l.restartHub()
		l.converse()
		if phase := l.hub.Channel(first).Phase; (phase == channel.Open) != (forced <= 8) {
			t.Fatalf("after %d scalars the channel is %s", forced, phase)
		}
	}
}

func TestAPeerThatTakesItsDustBackIsServedNoMore(t *testing.T) {
	l := newCheatedLine(t)
	in := l.reveal(9, 1)
	l.converse()
	l.tamper = nil
	if chores := l.at(in.Expiry); len(only[channel.Close](chores)) != 1 || len(chores) != 1 {
		t.Errorf("the channel is %s, with the chores %v", l.hub.Channel(first).Phase, chores)
	}
}

func TestDustThatThePeerShowsItselfBringsNoDispute(t *testing.T) {
	l := newCheatedLine(t)
	in := l.reveal(1, 1)
	l.at(now, shown(channel.Show{Scalar: in.Scalar, Claim: in.Claim()})...)
	if chores := l.at(in.Expiry + 100*window); len(chores) > 0 {
		t.Errorf("the chores are %v", chores)
	}
}

func TestALapsedLockIsFreedOnChainIfItsPayeeStaysSilent(t *testing.T) {
	l := newLine(t, nil)
	in, _ := l.lock(900)
	l.forward(in)
	l.tamper = func(to *engine.Engine, _ *channel.Message) bool { return to != l.payee }
	due := in.Expiry - gap + window
	if chores := l.at(due - 1); len(chores) > 0 {
		t.Errorf("the payee has had no window yet, and the chores are %v", chores)
	}
	if disputes := only[channel.Dispute](l.at(due)); len(disputes) != 1 || disputes[0].Channel != second {
		t.Errorf("the disputes are %v", disputes)
	}
}

func TestAPartyThatWasAwayWaitsForItsPeerBeforeItDisputes(t *testing.T) {
	l := newLine(t, nil)
	in, _ := l.lock(900)
	l.forward(in)
	const back = now + 1000*gap
	hub := enginetest.Load(t, "hub", l.disks[l.hub])
	hub.Start(enginetest.Idle{})
	for i, time := range []chaintime.Time{back, back + gap - 1, back + gap} {
		hub.Observe(engine.Cursor{Number: 100 + uint64(i), Time: time}, nil)
		hub.SetClock(time, true)
		if phase := hub.Channel(second).Phase; (phase == channel.Disputing) != (time == back+gap) {
			t.Errorf("%d seconds after its start, the channel is %s", time-back, phase)
		}
	}
}
