package engine_test

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
)

var (
	peer                 = common.Address{1}
	first, second, third = channel.ID{1}, channel.ID{2}, channel.ID{3}
)

func flush(e *engine.Engine, disk kvtest.Memory) {
	e.Flush(disk, func(*channel.Channel, *channel.Message) {})
}

func wantTrust(t *testing.T, e *engine.Engine, trusted bool, ids ...channel.ID) {
	t.Helper()
	for _, id := range ids {
		if ch := e.Channel(id); ch.Distrusted == trusted || (ch.Phase == channel.Open) != trusted {
			t.Errorf("channel %d is %s, and behind is %t", id[0], ch.Phase, ch.Distrusted)
		}
	}
}

func TestANewHubTakesTheChannelsThatWaitForIt(t *testing.T) {
	e := enginetest.Load(t, "hub", kvtest.Memory{})
	enginetest.Observe(e, enginetest.Opened(first, peer, e.Self()), enginetest.Deposited(first, peer, 5))
	wantTrust(t, e, true, first)
}

// A client could otherwise have the hub countersign its first state again, and report that.
func TestAHubThatLostItsStoreSignsNothingInChannelsThatItNeverFunded(t *testing.T) {
	disk := kvtest.Memory{}
	e := enginetest.Load(t, "hub", disk)
	enginetest.Observe(e, enginetest.Opened(first, peer, e.Self()), enginetest.Opened(second, peer, e.Self()), enginetest.Deposited(second, e.Self(), 5))
	flush(e, disk)
	e = enginetest.Load(t, "hub", disk)
	enginetest.Observe(e, enginetest.Opened(third, peer, e.Self()))
	wantTrust(t, e, false, first, second, third)
}

func TestARestoredHubSignsNothingInChannelsNewerThanItsBackup(t *testing.T) {
	disk := kvtest.Memory{}
	engine.MarkRestored(disk)
	e := enginetest.Load(t, "hub", disk)
	enginetest.Observe(e, enginetest.Opened(first, peer, e.Self()))
	wantTrust(t, e, false, first)
}

func TestAStaleCopyDistrustsTheChannelsThatItHasYetToFind(t *testing.T) {
	e := enginetest.Load(t, "hub", kvtest.Memory{})
	e.SetClock(enginetest.Now, true)
	enginetest.Observe(e, enginetest.Opened(first, peer, e.Self()))
	e.SetClock(enginetest.Now, false)
	enginetest.Observe(e, engine.Fact{Kind: engine.Recorded, Channel: first, Party: peer, State: channel.State{Number: 7}})
	enginetest.Observe(e, enginetest.Opened(second, peer, e.Self()))
	wantTrust(t, e, false, first, second)
}

func TestAKnownLossDoesNotCloseTheChannelsThatCameAfterIt(t *testing.T) {
	e := enginetest.Load(t, "wallet", kvtest.Memory{})
	enginetest.Observe(e, enginetest.Opened(first, e.Self(), peer))
	e.SetClock(enginetest.Now, true)
	enginetest.Observe(e, enginetest.Opened(second, e.Self(), peer), enginetest.Deposited(second, e.Self(), 5))
	enginetest.Observe(e, engine.Fact{Kind: engine.Recorded, Channel: first, Party: peer, State: channel.State{Number: 7}})
	wantTrust(t, e, false, first)
	wantTrust(t, e, true, second)
}

// The endpoint lacks the newest blocks when the recovery ends, and brings them later.
func TestAHubSignsNothingInChannelsThatALaggingEndpointHid(t *testing.T) {
	for name, c := range map[string]struct {
		restored, timestamps bool
		lag                  chaintime.Time
	}{
		"restored":                     {true, true, 1},
		"restored, with no timestamps": {true, false, 1},
		"with only its key":            {false, true, 61},
	} {
		t.Run(name, func(t *testing.T) {
			disk := kvtest.Memory{}
			if c.restored {
				engine.MarkRestored(disk)
			}
			e := enginetest.Load(t, "hub", disk, enginetest.AsHub)
			e.Observe(engine.Cursor{Number: 1, Time: now - 1000}, nil)
			e.SetClock(now, true)
			flush(e, disk)

			e = enginetest.Load(t, "hub", disk, enginetest.AsHub)
			e.SetClock(now, true)
			hidden, fresh := enginetest.Opened(first, peer, e.Self()), enginetest.Opened(second, peer, e.Self())
			hidden.Time = now - c.lag
			if !c.timestamps {
				hidden.Time, fresh.Time = 0, 0
			}
			enginetest.Observe(e, hidden)
			enginetest.Observe(e, fresh)
			wantTrust(t, e, false, first)
			wantTrust(t, e, true, second)
		})
	}
}

func TestAPeerGetsOnlySoManyChannelsButARecoveryFindsAll(t *testing.T) {
	for recovering, want := range map[bool]int{false: engine.MaxChannels, true: 200} {
		e := enginetest.Load(t, "hub", kvtest.Memory{}, enginetest.AsHub)
		e.SetClock(now, !recovering)
		for i := range 200 {
			enginetest.Observe(e, enginetest.Opened(channel.ID{byte(i)}, peer, e.Self()))
		}
		if e.Count() != want {
			t.Errorf("the hub has %d channels, want %d", e.Count(), want)
		}
	}
}

func TestADepositThatALaggingEndpointHidShowsThatTheStoreIsLost(t *testing.T) {
	for age, trusted := range map[chaintime.Time]bool{61: false, 0: true} {
		e := enginetest.Load(t, "hub", kvtest.Memory{}, enginetest.AsHub)
		e.Observe(engine.Cursor{Number: 1, Time: now - 1000}, []engine.Fact{enginetest.Opened(first, peer, e.Self())})
		e.SetClock(now, true)
		if e.Recovered() {
			t.Error("the hub may fund channels in blocks that it would take to be older than itself")
		}
		deposit := enginetest.Deposited(first, e.Self(), 5)
		deposit.Time = now - age
		enginetest.Observe(e, deposit)
		wantTrust(t, e, trusted, first)
	}
}
