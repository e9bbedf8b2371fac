package liquidity

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/money"
)

var (
	peerOfTest  = common.Address{1}
	firstOfPeer = channel.ID{1}
	otherOfPeer = channel.ID{2}
)

type noRole struct{ engine.Handler }

func (noRole) PaidOut(*channel.Channel, money.Amount) {}

// twoChannels is a hub's engine with a peer that has a funded channel, and another with a stranger's trifle.
func twoChannels(t *testing.T) *engine.Engine {
	e := enginetest.Load(t, "hub", kvtest.Memory{})
	e.Start(noRole{})
	e.SetClock(enginetest.Now, true)
	enginetest.Observe(e,
		enginetest.Opened(otherOfPeer, peerOfTest, e.Self()), enginetest.Deposited(otherOfPeer, e.Self(), 1),
		enginetest.Opened(firstOfPeer, peerOfTest, e.Self()), enginetest.Deposited(firstOfPeer, e.Self(), 5000))
	return e
}

func mustLoad(t *testing.T, e *engine.Engine, disk kvtest.Memory) *accounts {
	t.Helper()
	b, err := loadAccounts(e, disk)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func TestATrifleOnTheHubsSideDoesNotGetASecondChannelFunded(t *testing.T) {
	e := twoChannels(t)
	if all := defaultFunding(t).survey(e.With(peerOfTest), true); all.main != e.Channel(firstOfPeer) {
		t.Error("the hub does not keep to its one funded channel")
	}
}

func TestMoneyCountsUntilItIsPaidOut(t *testing.T) {
	e, disk := twoChannels(t), kvtest.Memory{}
	b, channels := mustLoad(t, e, disk), e.Channels()
	observe := func(facts ...engine.Fact) {
		enginetest.Observe(e, facts...)
		for _, ch := range channels {
			b.count(ch)
		}
		b.unsaved.Flush(disk)
	}
	b.update(b.byPeer[peerOfTest], money.Amount{})
	observe(engine.Fact{Kind: engine.Disputed, Channel: firstOfPeer, WindowEnd: enginetest.Now + 1})
	if b.committed != money.New(5001) {
		t.Errorf("in a dispute, the hub counts %s of 5001", b.committed)
	}
	observe(engine.Fact{Kind: engine.PaidOut, Channel: firstOfPeer}, engine.Fact{Kind: engine.PaidOut, Channel: otherOfPeer})
	if !b.committed.IsZero() || len(b.byPeer)+len(b.channels) > 0 || disk[string(kv.Usage.Key(peerOfTest[:]))] != nil {
		t.Errorf("after the payout, the hub counts %s, and keeps %d accounts and %d records", b.committed, len(b.byPeer), len(disk))
	}
}

func TestIdlenessOutlastsARestartAndLeavesOutTheHubsAbsence(t *testing.T) {
	e, disk := twoChannels(t), kvtest.Memory{}
	now := uint64(enginetest.Now)
	idleAfterRunning := func(span uint64) bool {
		b := mustLoad(t, e, disk)
		a := b.byPeer[peerOfTest]
		for end := now + span; now <= end; now += minute {
			b.tick(chaintime.Time(now))
			b.update(a, money.Amount{})
			b.unsaved.Flush(disk)
		}
		now += 30 * day
		b.tick(chaintime.Time(now)) // as when its endpoint has been down
		b.update(a, money.Amount{})
		return a.idle()
	}
	for range 2 {
		if idleAfterRunning(6 * day) {
			t.Error("the hub's own absence makes a client idle")
		}
	}
	if !idleAfterRunning(3 * day) {
		t.Error("a restart makes an idle client new")
	}
}
