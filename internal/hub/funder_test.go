package hub

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/internal/enginetest"
	"github.com/splicer-pcn/splicer/internal/node"
)

func TestATrifleOnTheHubsSideDoesNotGetASecondChannelFunded(t *testing.T) {
	e := enginetest.Load(t, "hub", enginetest.Disk{})
	e.SetClock(enginetest.Now, true)
	peer, funded, extra := common.Address{1}, channel.ID{1}, channel.ID{2}
	enginetest.Observe(e,
		enginetest.Opened(funded, peer, e.Self()), enginetest.Deposited(funded, e.Self(), 5000),
		enginetest.Opened(extra, peer, e.Self()), enginetest.Deposited(extra, e.Self(), 1))
	f := &funder{node: &node.Node{Engine: e}}
	if !f.worthFunding(e.Channel(funded), true) || f.worthFunding(e.Channel(extra), true) {
		t.Error("the hub does not keep to its one funded channel")
	}
}
