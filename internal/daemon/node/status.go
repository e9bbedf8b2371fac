package node

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/money"
)

// Balance is where a party's money is, at one confirmed block.
type Balance struct {
	Address common.Address
	OnChain money.Amount
	// InChannels is what it could spend, Locked its own money in flight, and Pending what is on its way
	// into or out of a channel.
	InChannels, Locked, Pending money.Amount
	// Credit is the part of Pending that the contract keeps because the token refused to deliver it.
	Credit money.Amount
}

// Count adds a channel's money.
func (b *Balance) Count(s ChannelStatus) {
	b.InChannels = b.InChannels.Add(s.Balance)
	b.Locked = b.Locked.Add(s.Locked)
	b.Pending = b.Pending.Add(s.Pending)
}

// ChannelStatus describes one channel.
type ChannelStatus struct {
	ID   channel.ID
	Peer common.Address
	// PeerName is empty unless the peer is a candidate.
	PeerName  string
	Phase     channel.Phase
	Connected bool
	// Balance, Locked and Pending are this party's, as in Balance. Receivable is the peer's balance.
	Balance, Locked, Pending, Receivable, Capacity money.Amount
	// WindowEnd is when a dispute's window ends, or 0.
	WindowEnd chaintime.Time
	// Unrecovered marks a channel that is open on chain, and whose newest states this home may lack.
	Unrecovered bool
	// Answered is whether the peer of a channel in recovery has sent its states. Until then, AtRisk may be lost.
	Answered bool
	AtRisk   money.Amount
}

// PhaseName is the phase in a word.
func (s ChannelStatus) PhaseName() string {
	if s.Unrecovered {
		return "unrecovered"
	}
	return s.Phase.String()
}

// Describe gives a channel's status.
func Describe(t *turn.Turn, ch *channel.Channel) ChannelStatus {
	peer, _ := t.Candidate(ch.Peer)
	s := ChannelStatus{
		ID: ch.ID, Peer: ch.Peer, PeerName: peer.Name, Phase: ch.Phase, Connected: ch.Live(),
		Balance: ch.Balance(), Pending: ch.Withdrawing(), Receivable: ch.Receivable(), Capacity: ch.Capacity(),
		WindowEnd: ch.Dispute.WindowEnd, Unrecovered: Unrecovered(ch),
	}
	for l := range ch.Outgoing {
		switch {
		case l.Removed != 0 || l.Opened():
		case l.Lapsed(t.Engine.Cursor().Time):
			s.Balance = s.Balance.Add(l.Amount)
		default:
			s.Locked = s.Locked.Add(l.Amount)
		}
	}
	for l := range ch.Incoming {
		if l.Opened() && !l.Refused() {
			s.Pending = s.Pending.Add(l.Amount)
		}
	}
	if ch.Phase != channel.Open {
		s.Pending = s.Pending.Add(s.Balance)
		s.Balance = money.Amount{}
	}
	return s
}

// Channel describes a channel that is not paid out.
func (h Handle) Channel(id channel.ID) (ChannelStatus, error) {
	return Query(h.node, func(t *turn.Turn) (ChannelStatus, error) {
		ch := t.Engine.Channel(id)
		if ch == nil {
			return ChannelStatus{}, fmt.Errorf("%w: %s", ErrNoChannel, id)
		}
		return h.node.describe(t, ch), nil
	})
}

// Channels lists the channels that are not paid out, by id.
func (h Handle) Channels() ([]ChannelStatus, error) {
	return Query(h.node, func(t *turn.Turn) ([]ChannelStatus, error) { return h.node.describeAll(t), nil })
}

func (n *Node) describe(t *turn.Turn, ch *channel.Channel) ChannelStatus {
	s := Describe(t, ch)
	s.Answered = n.recovery.answered[ch.ID]
	s.AtRisk = n.recovery.risk(ch)
	return s
}

func (n *Node) describeAll(t *turn.Turn) (list []ChannelStatus) {
	for _, ch := range t.Engine.Channels() {
		list = append(list, n.describe(t, ch))
	}
	return list
}

// Progress is how far a node has come.
type Progress struct {
	// Block is the last that it has applied, and Current whether that keeps up with the chain.
	Block   uint64
	Current bool
	// Channels counts those that are not paid out.
	Channels int
	Recovery Recovery
	// Unsent counts the transactions that are due, if the node is Looking. The start of a recovery is never due.
	Unsent int
}

// Progress says how far the node has come.
func (h Handle) Progress() (Progress, error) {
	return Query(h.node, func(t *turn.Turn) (Progress, error) {
		e := t.Engine
		p := Progress{Block: e.Cursor().Number, Current: e.Current(), Channels: e.Count(), Recovery: h.node.recovery.sum(e.Channels())}
		if h.Mode() == Looking {
			for _, chore := range e.Chores() {
				if key := chore.Key(); key.Kind != channel.KindDispute || !Unrecovered(e.Channel(key.Channel)) {
					p.Unsent++
				}
			}
		}
		return p, nil
	})
}

// Balance reads the chain at the block that the channels have reached, so that no money shows twice.
func (h Handle) Balance(ctx context.Context) (Balance, error) {
	ctx, cancel := context.WithTimeoutCause(ctx, 2*LinkPatience, chain.ErrUnavailable)
	defer cancel()
	if err := h.CatchUp(ctx); err != nil {
		return Balance{}, err
	}
	var at chain.Block
	list, err := Query(h.node, func(t *turn.Turn) ([]ChannelStatus, error) {
		at = channels.Block(t.Engine.Cursor())
		return h.node.describeAll(t), nil
	})
	if err != nil {
		return Balance{}, err
	}
	b := Balance{Address: h.Address()}
	_, err = h.Chain().AtOrAfter(ctx, at, func(ctx context.Context, at chain.Block) (err error) {
		if b.OnChain, err = h.Chain().TokenBalance(ctx, at, b.Address); err == nil {
			b.Credit, err = h.node.credit(ctx, at)
		}
		return err
	})
	if err != nil {
		return Balance{}, err
	}
	b.Pending = b.Credit
	for _, s := range list {
		b.Count(s)
	}
	return b, nil
}
