package node

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/money"
)

// Balance is where a party's money is, at one confirmed block.
type Balance struct {
	Address common.Address
	OnChain money.Amount
	// InChannels is what it could spend, Locked its own money in flight, and Pending what is on its way
	// into or out of a channel.
	InChannels, Locked, Pending money.Amount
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
	// WindowEnd is when a dispute's window ends, in chain time, or 0.
	WindowEnd uint64
}

// Describe, on the loop, gives a channel's status.
func (n *Node) Describe(ch *channel.Channel) ChannelStatus {
	s := ChannelStatus{
		ID: ch.ID, Peer: ch.Peer, PeerName: n.known[ch.Peer].Name, Phase: ch.Phase, Connected: ch.Live(),
		Balance: ch.Balance(), Pending: ch.Withdrawing(), Receivable: ch.Receivable(), Capacity: ch.Capacity(),
		WindowEnd: ch.Dispute.WindowEnd,
	}
	for l := range ch.Outgoing {
		switch {
		case l.Removed != 0 || l.Opened():
		case l.Lapsed(n.Engine.Cursor().Time):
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
		s.Balance, s.Pending = money.Amount{}, s.Pending.Add(s.Balance)
	}
	return s
}

// Channel describes a channel that is not paid out.
func (n *Node) Channel(id channel.ID) (ChannelStatus, error) {
	var s ChannelStatus
	err := n.Do(func() error {
		ch := n.Engine.Channel(id)
		if ch == nil {
			return fmt.Errorf("%w: %s", ErrNoChannel, id)
		}
		s = n.Describe(ch)
		return nil
	})
	if err != nil {
		return ChannelStatus{}, err
	}
	return s, nil
}

// Channels lists the channels that are not paid out, by id.
func (n *Node) Channels() (list []ChannelStatus, err error) {
	list, _, err = n.channelsAt()
	return list, err
}

func (n *Node) channelsAt() ([]ChannelStatus, chain.Block, error) {
	var list []ChannelStatus
	var at chain.Block
	err := n.Do(func() error {
		for _, ch := range n.Engine.Channels() {
			list = append(list, n.Describe(ch))
		}
		at = chain.Block(n.Engine.Cursor())
		return nil
	})
	if err != nil {
		return nil, chain.Block{}, err
	}
	return list, at, nil
}

// Balance reads the chain at the block that the channels have reached, so that no money shows twice.
func (n *Node) Balance(ctx context.Context) (Balance, error) {
	ctx, cancel := context.WithTimeoutCause(ctx, 2*LinkPatience, chain.ErrUnavailable)
	defer cancel()
	if err := n.CatchUp(ctx); err != nil {
		return Balance{}, err
	}
	list, at, err := n.channelsAt()
	if err != nil {
		return Balance{}, err
	}
	b := Balance{Address: n.Address()}
	if b.OnChain, err = n.Client.TokenBalance(ctx, at, b.Address); err != nil {
		return Balance{}, err
	}
	if b.Pending, err = n.credit(ctx, at); err != nil {
		return Balance{}, err
	}
	for _, s := range list {
		b.InChannels, b.Locked, b.Pending = b.InChannels.Add(s.Balance), b.Locked.Add(s.Locked), b.Pending.Add(s.Pending)
	}
	return b, nil
}
