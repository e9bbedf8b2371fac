package walletd

import (
	"context"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/money"
)

func TestAMoveThatWasMinedBeforeACrashIsNotMadeAgain(t *testing.T) {
	hub, old := common.Address{1}, channel.ID{1}
	for salt, again := range map[channel.ID]bool{old: false, {2}: true} {
		store := kvtest.Memory{}
		kv.Put(store, kv.Moves.Key(old[:]), &move{Channel: old, Amount: money.New(5), Hub: hub})
		party := enginetest.LoadParty(t, "wallet", store, func(state *turn.Turn) (turn.Role, error) { return NewRole(state, store, RoleConfig{}) })
		party.Take(enginetest.Clock, func(state *turn.Turn) {
			state.Observe(engine.Cursor{Number: 1, Time: enginetest.Now}, nil)
			state.SawHead(1, enginetest.Clock.Wall)
			state.Engine.SetClock(enginetest.Now, true)
			self := state.Engine.Self()
			enginetest.Observe(state.Engine, enginetest.Opened(channels.ChannelID(chain.Network{}, self, hub, salt), self, hub))
			state.SetRoster(roster.Roster{Serving: roster.List{{ID: 1, Operator: hub}}})
		})
		party.Take(enginetest.Clock, func(state *turn.Turn) {
			if state.Sending(channel.OpenChannel{Salt: old}.Key()) != again {
				t.Errorf("after a channel with the salt %d, the money should be deposited: %t", salt[0], again)
			}
		})
	}
}

func TestAChannelIsKeptOnlyIfItsHubServesUnderTheSuccessor(t *testing.T) {
	hub, id := common.Address{1}, channel.ID{1}
	for successor, want := range map[common.Address]channel.Phase{hub: channel.Open, {2}: channel.Draining} {
		store := kvtest.Memory{}
		config := RoleConfig{Successors: func(context.Context) (roster.List, error) { return roster.List{{ID: 1, Operator: successor}}, nil }}
		party := enginetest.LoadParty(t, "wallet", store, func(state *turn.Turn) (turn.Role, error) { return NewRole(state, store, config) })
		ready := party.Take(enginetest.Clock, func(state *turn.Turn) {
			state.Observe(engine.Cursor{Number: 1, Time: enginetest.Now}, nil)
			state.SawHead(1, enginetest.Clock.Wall)
			state.Engine.SetClock(enginetest.Now, true)
			enginetest.Observe(state.Engine, enginetest.Opened(id, state.Engine.Self(), hub))
			state.SetRoster(roster.Roster{})
		})
		for _, task := range ready.Tasks {
			party.Take(enginetest.Clock, task(t.Context()))
		}
		party.Take(enginetest.Clock, func(state *turn.Turn) {
			if phase := state.Engine.Channel(id).Phase; phase != want {
				t.Errorf("with %s serving under the successor, the channel is %s, want %s", successor, phase, want)
			}
		})
	}
}

func TestAHubThatIsSlashedDuringAReadingIsLeft(t *testing.T) {
	hub, id := roster.Candidate{ID: 1, Operator: common.Address{1}, Stake: money.New(5)}, channel.ID{1}
	store, successors, clock := kvtest.Memory{}, roster.List{hub}, enginetest.Clock
	config := RoleConfig{Successors: func(context.Context) (roster.List, error) { return successors, nil }}
	party := enginetest.LoadParty(t, "wallet", store, func(state *turn.Turn) (turn.Role, error) { return NewRole(state, store, config) })
	ready := party.Take(clock, func(state *turn.Turn) {
		state.Observe(engine.Cursor{Number: 1, Time: enginetest.Now}, nil)
		state.SawHead(1, clock.Wall)
		state.Engine.SetClock(enginetest.Now, true)
		enginetest.Observe(state.Engine, enginetest.Opened(id, state.Engine.Self(), hub.Operator))
		state.SetRoster(roster.Roster{Candidates: roster.List{hub}, Serving: roster.List{hub}})
		serving := roleOf(state).stakeOf(hub.Operator)
		state.SetRoster(roster.Roster{})
		if gone := roleOf(state).stakeOf(hub.Operator); serving != hub.Stake || !gone.IsZero() {
			t.Errorf("the stake counts as %v while the hub serves, and as %v afterwards", serving, gone)
		}
	})
	outdated := ready.Tasks[0](t.Context())
	successors = nil
	party.Take(clock, func(state *turn.Turn) { state.SetRoster(roster.Roster{}) })
	party.Take(clock, outdated)
	clock.Wall = clock.Wall.Add(time.Second)
	for _, task := range party.Take(clock, (*turn.Turn).UpkeepSoon).Tasks {
		party.Take(clock, task(t.Context()))
	}
	party.Take(clock, func(state *turn.Turn) {
		if phase := state.Engine.Channel(id).Phase; phase != channel.Draining {
			t.Errorf("the channel is %s", phase)
		}
	})
}
