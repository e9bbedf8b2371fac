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
	// Unrecovered marks a channel whose newest states this home may lack: it was restored, or has only the key.
	// The channel cannot be used here, and may be in use in another home. CloseChannels recovers its money.
	Unrecovered bool
	// MayBeLost is the most that such a close costs if the hub stays away for the whole dispute window. It is
	// zero once AskHubs has had an answer.
	MayBeLost money.Amount
}

func publicChannel(s node.ChannelStatus) Channel {
	return Channel{
		ID: s.ID, Hub: s.PeerName, Open: s.Phase == channel.Open, Connected: s.Connected, Balance: s.Balance, Receivable: s.Receivable,
		Unrecovered: s.Unrecovered, MayBeLost: s.AtRisk,
	}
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

// AskHubs returns once the hub of every unrecovered channel has sent its states, or with an error when ctx ends.
// Call it before CloseChannels, so that a hub that is down costs nothing.
func (w *Wallet) AskHubs(ctx context.Context) error { return w.client.AskPeers(ctx) }

// CloseChannels closes the given channels, or all if none is given, and returns once their money is on
// chain. With force it needs no hub, and takes the dispute window. If ctx ends, the close goes on.
func (w *Wallet) CloseChannels(ctx context.Context, force bool, ids ...common.Hash) error {
	_, err := w.client.CloseChannels(ctx, force, ids...)
	return err
}
