package engine_test

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/internal/engine"
	"github.com/splicer-pcn/splicer/internal/enginetest"
)

var (
	peer                 = common.Address{1}
	first, second, third = channel.ID{1}, channel.ID{2}, channel.ID{3}
)

func flush(e *engine.Engine, disk enginetest.Disk) {
	e.Flush(disk, func(*channel.Channel, *channel.Message) {})
}

func wantTrust(t *testing.T, e *engine.Engine, trusted bool, ids ...channel.ID) {
	t.Helper()
	for _, id := range ids {
		if ch := e.Channel(id); ch.Behind == trusted || (ch.Phase == channel.Open) != trusted {
			t.Errorf("channel %d is %s, and behind is %t", id[0], ch.Phase, ch.Behind)
		}
	}
}

func TestANewHubTakesTheChannelsThatWaitForIt(t *testing.T) {
	e := enginetest.Load(t, "hub", enginetest.Disk{})
	enginetest.Observe(e, enginetest.Opened(first, peer, e.Self()), enginetest.Deposited(first, peer, 5))
	wantTrust(t, e, true, first)
}

// A client could otherwise have the hub countersign its first state again, and report that.
func TestAHubThatLostItsStoreSignsNothingInChannelsThatItNeverFunded(t *testing.T) {
	disk := enginetest.Disk{}
	e := enginetest.Load(t, "hub", disk)
	enginetest.Observe(e, enginetest.Opened(first, peer, e.Self()), enginetest.Opened(second, peer, e.Self()), enginetest.Deposited(second, e.Self(), 5))
	flush(e, disk)
	e = enginetest.Load(t, "hub", disk)
	enginetest.Observe(e, enginetest.Opened(third, peer, e.Self()))
	wantTrust(t, e, false, first, second, third)
}

func TestARestoredHubSignsNothingInChannelsNewerThanItsBackup(t *testing.T) {
	disk := enginetest.Disk{}
	engine.MarkRestored(disk)
	e := enginetest.Load(t, "hub", disk)
	enginetest.Observe(e, enginetest.Opened(first, peer, e.Self()))
	wantTrust(t, e, false, first)
}

func TestAStaleCopyDistrustsTheChannelsThatItHasYetToFind(t *testing.T) {
	e := enginetest.Load(t, "hub", enginetest.Disk{})
	e.SetClock(enginetest.Now, true)
	enginetest.Observe(e, enginetest.Opened(first, peer, e.Self()))
	e.SetClock(enginetest.Now, false)
	enginetest.Observe(e, engine.Fact{Kind: engine.Recorded, Channel: first, Party: peer, State: channel.State{Number: 7}})
	enginetest.Observe(e, enginetest.Opened(second, peer, e.Self()))
	wantTrust(t, e, false, first, second)
}

func TestAKnownLossDoesNotCloseTheChannelsThatCameAfterIt(t *testing.T) {
	e := enginetest.Load(t, "wallet", enginetest.Disk{})
	enginetest.Observe(e, enginetest.Opened(first, e.Self(), peer))
	e.SetClock(enginetest.Now, true)
	enginetest.Observe(e, enginetest.Opened(second, e.Self(), peer), enginetest.Deposited(second, e.Self(), 5))
	enginetest.Observe(e, engine.Fact{Kind: engine.Recorded, Channel: first, Party: peer, State: channel.State{Number: 7}})
	wantTrust(t, e, false, first)
	wantTrust(t, e, true, second)
}
