package client

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/internal/enginetest"
	"github.com/splicer-pcn/splicer/internal/node"
	"github.com/splicer-pcn/splicer/internal/onchain"
	"github.com/splicer-pcn/splicer/internal/roster"
	"github.com/splicer-pcn/splicer/money"
)

func TestAMoveThatWasMinedBeforeACrashIsNotMadeAgain(t *testing.T) {
	e := enginetest.Load(t, "wallet", enginetest.Disk{})
	e.SetClock(enginetest.Now, true)
	hub, old := common.Address{1}, channel.ID{1}
	n := &node.Node{Engine: e, Roster: roster.Roster{Serving: roster.List{{ID: 1, Operator: hub}}}}
	m := &mover{client: &Client{Node: n}, moves: map[channel.ID]*move{old: {Channel: old, Amount: money.New(5)}}}
	enginetest.Observe(e, enginetest.Opened(channel.ID{2}, e.Self(), hub))
	if m.arrived(e.Channel(channel.ID{2})); !m.moving() {
		t.Fatal("another channel passed for the move's")
	}
	enginetest.Observe(e, enginetest.Opened(onchain.ChannelID(n.Network, e.Self(), hub, old), e.Self(), hub))
	if m.upkeep(); m.moving() {
		t.Error("the money would be deposited a second time")
	}
}
