package walletd

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/money"
)

func TestAMoveThatWasMinedBeforeACrashIsNotMadeAgain(t *testing.T) {
	e := enginetest.Load(t, "wallet", kvtest.Memory{})
	e.SetClock(enginetest.Now, true)
	hub, old := common.Address{1}, channel.ID{1}
	n := &node.Node{Engine: e, Roster: roster.Roster{Serving: roster.List{{ID: 1, Operator: hub}}}}
	m := &mover{client: &Client{Node: n}, moves: map[channel.ID]*move{old: {Channel: old, Amount: money.New(5)}}}
	enginetest.Observe(e, enginetest.Opened(channel.ID{2}, e.Self(), hub))
	if m.arrived(e.Channel(channel.ID{2})); !m.moving() {
		t.Fatal("another channel passed for the move's")
	}
	enginetest.Observe(e, enginetest.Opened(channels.ChannelID(n.Network, e.Self(), hub, old), e.Self(), hub))
	if m.upkeep(); m.moving() {
		t.Error("the money would be deposited a second time")
	}
}
