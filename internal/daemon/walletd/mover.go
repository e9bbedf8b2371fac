package walletd

import (
	"context"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/money"
)

// move is what is to become of the money of one channel.
type move struct {
	Channel channel.ID
	// Stay is the user's wish to keep it on chain. Otherwise the channel is paid out, and Amount is
	// waiting to go into a new one.
	Stay   bool
	Amount money.Amount
	// Hub is where the money is going, once that is chosen.
	Hub common.Address `rlp:"optional"`
}

// mover takes a wallet's money from a hub that no longer serves to one that does.
type mover struct {
	turn   *turn.Turn
	config RoleConfig
	moves  map[channel.ID]*move
	// choosing is whether a task is picking a hub, and failing whether the last one could not.
	choosing, failing bool
	successors        successors
}

func newMover(t *turn.Turn, store kv.Scanner, config RoleConfig) (*mover, error) {
	m := &mover{turn: t, config: config, moves: map[channel.ID]*move{}}
	return m, kv.Each(store, kv.Moves, func(stored *move) { m.moves[stored.Channel] = stored })
}

// opening has the old channel's id as its salt, and the hub is stored first, so no crash can open it twice.
func (mv *move) opening() channel.OpenChannel {
	return channel.OpenChannel{Peer: mv.Hub, Amount: mv.Amount, Salt: mv.Channel}
}

func (m *mover) set(id channel.ID, to *move) {
	if to == nil {
		delete(m.moves, id)
		m.turn.Engine.Unsaved().Delete(kv.Moves.Key(id[:]))
	} else {
		m.moves[id] = to
		m.turn.Engine.Unsaved().Put(kv.Moves.Key(id[:]), to)
	}
}

// stranded reports whether a channel's hub has stopped serving.
func (m *mover) stranded(ch *channel.Channel) bool { return !m.turn.Serves(ch.Peer) }

func (m *mover) moving() bool {
	for _, mv := range m.moves {
		if !mv.Stay {
			return true
		}
	}
	return slices.ContainsFunc(m.turn.Engine.Channels(), func(ch *channel.Channel) bool { return m.stranded(ch) && !ch.Distrusted && m.moves[ch.ID] == nil })
}

// Stay notes that the user closes those channels, or all. It reports false while a new channel that
// would escape a close of all is on its way.
func (r *Role) Stay(ids []channel.ID) bool {
	m := r.mover
	for _, ch := range m.turn.Engine.Channels() {
		if (len(ids) == 0 || slices.Contains(ids, ch.ID)) && m.moves[ch.ID] == nil {
			m.set(ch.ID, &move{Channel: ch.ID, Stay: true})
		}
	}
	settled := true
	for id, mv := range m.moves {
		if len(ids) > 0 || mv.Stay {
			continue
		}
		if m.turn.Sending(mv.opening().Key()) {
			settled = false
		} else {
			m.set(id, nil)
		}
	}
	return settled
}

// arrived ends the move that opened ch, if any. A crash can lose the word of its transaction.
func (m *mover) arrived(ch *channel.Channel) {
	for id, mv := range m.moves {
		if !mv.Stay && ch.ID == channels.ChannelID(m.config.Network, m.turn.Engine.Self(), ch.Peer, id) {
			m.set(id, nil)
		}
	}
}

func (m *mover) paidOut(ch *channel.Channel, payout money.Amount) {
	m.arrived(ch)
	switch {
	case m.moves[ch.ID] != nil:
		m.set(ch.ID, nil)
	// A restored wallet reads old closes too, and must not put their money into channels again.
	case m.stranded(ch) && !ch.Distrusted:
		m.set(ch.ID, &move{Channel: ch.ID, Amount: payout})
	}
}

func (m *mover) upkeep() {
	t := m.turn
	for _, ch := range t.Engine.Channels() {
		m.arrived(ch)
		if m.stranded(ch) && ch.Phase < channel.Disputing && !m.keeps(ch) {
			ch.Shutdown(t.Engine.Now())
		}
	}
	for _, id := range slices.SortedFunc(maps.Keys(m.moves), channel.ID.Cmp) {
		switch mv := m.moves[id]; {
		case mv.Stay || t.Submitted(mv.opening().Key()):
		case t.Serves(mv.Hub):
			t.Submit(mv.opening(), func(o turn.Outcome) {
				if o.Err == nil || chain.Reverted(o.Err, "ChannelExists") {
					m.set(id, nil)
				}
			})
		case !m.choosing && len(t.Roster.Serving) > 0:
			m.chooseHub(mv)
		}
	}
}

func (m *mover) chooseHub(mv *move) {
	m.choosing = true
	serving := m.turn.Roster.Serving
	m.turn.Go(func(ctx context.Context) turn.Event {
		hub, err := m.config.ChooseHub(ctx, serving)
		return func(t *turn.Turn) {
			if err != nil && !m.failing {
				m.config.Log.Warn().Err(err).Msg("no hub to move to; still trying")
			}
			m.choosing = false
			m.failing = err != nil
			if err == nil && m.moves[mv.Channel] == mv {
				m.config.Log.Info().Str("hub", hub.Name).Msg("moving to another hub")
				m.set(mv.Channel, &move{Channel: mv.Channel, Amount: mv.Amount, Hub: hub.Operator})
				t.UpkeepSoon()
			}
		}
	})
}
