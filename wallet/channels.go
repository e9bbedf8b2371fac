package wallet

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/money"
)

// Channel is a channel to a hub.
type Channel struct {
	ID  common.Hash
	Hub string
	// Open is false once the channel has begun to close.
	Open      bool
	Connected bool
	// Balance is what the wallet could send over it, and Receivable what it could be paid.
	Balance, Receivable money.Amount
}

func publicChannel(s node.ChannelStatus) Channel {
	return Channel{ID: s.ID, Hub: s.PeerName, Open: s.Phase == channel.Open, Connected: s.Connected, Balance: s.Balance, Receivable: s.Receivable}
}

// Channels lists the channels that are not paid out.
func (w *Wallet) Channels() ([]Channel, error) {
	statuses, err := w.client.Channels()
	channels := make([]Channel, len(statuses))
	for i, s := range statuses {
		channels[i] = publicChannel(s)
	}
	return channels, err
}

// OpenChannel opens a channel to the hub of that name or, if hub is empty, to the one that the
// placement gives this wallet. The hub funds its own side a few blocks later, as its policy allows.
func (w *Wallet) OpenChannel(ctx context.Context, hub string, deposit money.Amount) (Channel, error) {
	s, err := w.client.OpenChannel(ctx, hub, deposit)
	if err != nil {
		return Channel{}, err
	}
	return publicChannel(s), nil
}

// Deposit adds to the wallet's side of a channel, and returns once that is confirmed.
func (w *Wallet) Deposit(ctx context.Context, id common.Hash, amount money.Amount) error {
	return w.client.Deposit(ctx, id, amount)
}

// Withdraw takes money out of a channel that stays open, and returns once it is on chain.
func (w *Wallet) Withdraw(ctx context.Context, id common.Hash, amount money.Amount) error {
	return w.client.Withdraw(ctx, id, amount)
}

// CloseChannels closes the given channels, or all if none is given, and returns once their money is on
// chain. With force it needs no hub, and takes the dispute window. If ctx ends, the close goes on.
func (w *Wallet) CloseChannels(ctx context.Context, force bool, ids ...common.Hash) error {
	_, err := w.client.CloseChannels(ctx, force, ids...)
	return err
}
