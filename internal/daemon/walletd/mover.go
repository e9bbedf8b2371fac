package walletd

import (
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/money"
)

// patienceGaps is for how many safety gaps a wallet waits for a former hub to agree to a close.
const patienceGaps = 2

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

// mover takes a wallet's money from a hub that no longer serves to one that does. It runs on the loop.
type mover struct {
	client *Client
	moves  map[channel.ID]*move
}

func newMover(c *Client) (*mover, error) {
	m := &mover{client: c, moves: map[channel.ID]*move{}}
	return m, kv.Each(c.Store, kv.Moves, func(stored *move) { m.moves[stored.Channel] = stored })
}

func (m *mover) set(id channel.ID, to *move) {
	if to == nil {
		delete(m.moves, id)
		m.client.Engine.Unsaved().Delete(kv.Moves.Key(id[:]))
	} else {
		m.moves[id] = to
		m.client.Engine.Unsaved().Put(kv.Moves.Key(id[:]), to)
	}
}

// stranded reports whether a channel's hub has stopped serving.
func (m *mover) stranded(ch *channel.Channel) bool {
	_, serves := m.client.Roster.Serving.ByOperator(ch.Peer)
	return !serves
}

func (m *mover) moving() bool {
	for _, mv := range m.moves {
		if !mv.Stay {
			return true
		}
	}
	return slices.ContainsFunc(m.client.Engine.Channels(), func(ch *channel.Channel) bool { return m.stranded(ch) && m.moves[ch.ID] == nil })
}

// stay notes that the user closes those channels, or all. It reports false while a new channel that
// would escape a close of all is on its way.
func (m *mover) stay(ids []channel.ID) bool {
	for _, ch := range m.client.Engine.Channels() {
		if (len(ids) == 0 || slices.Contains(ids, ch.ID)) && m.moves[ch.ID] == nil {
			m.set(ch.ID, &move{Channel: ch.ID, Stay: true})
		}
	}
	settled := true
	for id, mv := range m.moves {
		if len(ids) > 0 || mv.Stay {
			continue
		}
		if m.client.Sending(moveKey(id)) {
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
		if !mv.Stay && ch.ID == channels.ChannelID(m.client.Network, m.client.Engine.Self(), ch.Peer, id) {
			m.set(id, nil)
		}
	}
}

func (m *mover) closed(ch *channel.Channel, payout money.Amount) {
	m.arrived(ch)
	switch {
	case m.moves[ch.ID] != nil:
		m.set(ch.ID, nil)
	// A restored wallet reads old closes too, and must not put their money into channels again.
	case m.stranded(ch) && !ch.Behind:
		m.set(ch.ID, &move{Channel: ch.ID, Amount: payout})
	}
}

func (m *mover) upkeep() {
	c := m.client
	for _, ch := range c.Engine.Channels() {
		m.arrived(ch)
		if now := c.Engine.Now(); m.stranded(ch) && ch.Phase < channel.Disputing {
			ch.Shutdown(now)
			if ch.Closing.Theirs.IsZero() && now >= ch.Closing.Since+patienceGaps*c.Network.SafetyGap {
				ch.ForceClose()
			}
		}
	}
	for id, mv := range m.moves {
		if !mv.Stay && len(c.Roster.Serving) > 0 {
			planned := *mv
			c.Submit(func(ctx context.Context) (*types.Receipt, error) { return m.reopen(ctx, planned) }, moveKey(id))
		}
	}
}

// reopen runs beside the loop. The hub is stored first and the old channel's id is the salt, so a crash
// cannot open the new one twice.
func (m *mover) reopen(ctx context.Context, mv move) (*types.Receipt, error) {
	c := m.client
	hub, err := c.chooseHub(ctx, mv.Hub.Hex())
	if err != nil { // none was chosen yet, or it has stopped serving too
		if hub, err = c.chooseHub(ctx, ""); err != nil {
			return nil, err
		}
	}
	wanted := false
	err = c.Do(func() error {
		if wanted = m.moves[mv.Channel] != nil; wanted && mv.Hub != hub.Operator {
			m.set(mv.Channel, &move{Channel: mv.Channel, Amount: mv.Amount, Hub: hub.Operator})
		}
		return nil
	})
	if err != nil || !wanted {
		return nil, err
	}
	call, err := channels.OpenWithSalt(c.Network, hub.Operator, mv.Amount, mv.Channel)
	if err != nil {
		return nil, err
	}
	c.Log.Info().Str("hub", hub.Name).Msg("moving to another hub")
	receipt, err := c.Sender.Spend(ctx, mv.Amount, call)
	if err == nil || chain.Reverted(err, "ChannelExists") {
		c.Post(func() { m.set(mv.Channel, nil) })
	}
	return receipt, err
}

func moveKey(id channel.ID) string { return "move " + id.Hex() }
