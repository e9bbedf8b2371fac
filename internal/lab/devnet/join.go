package devnet

import (
	"context"
	"fmt"

	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/money"
)

// Join starts each home's wallet with a channel, the i-th to hub i modulo their number, and returns once
// all can pay and be paid. The wallets are off while the channels open: each would follow every block
// that the others cause, which for a thousand of them is more than one machine can do.
func (n *Live) Join(ctx context.Context, homes []*home.Home, deposit money.Amount) ([]*walletd.Wallet, error) {
	// A wallet whose first start finds a channel of its own takes its store to be lost.
	err := each(ctx, len(homes), func(ctx context.Context, i int) error {
		w, err := n.newWallet(ctx, homes[i])
		if err != nil {
			return err
		}
		return w.Close()
	})
	if err == nil {
		err = each(ctx, len(homes), func(ctx context.Context, i int) error { return n.open(ctx, homes[i], i%len(n.Hubs), deposit) })
	}
	if err == nil {
		err = n.awaitFunding(ctx)
	}
	if err != nil {
		return nil, err
	}
	wallets := make([]*walletd.Wallet, len(homes))
	return wallets, each(ctx, len(homes), func(ctx context.Context, i int) (err error) {
		if wallets[i], err = n.StartWallet(ctx, homes[i]); err != nil {
			return err
		}
		return AwaitWallet(ctx, wallets[i])
	})
}

func (n *Live) open(ctx context.Context, h *home.Home, hub int, deposit money.Amount) error {
	sender, err := chain.NewSender(n.shared, h.Key, nil, n.logOf(h))
	if err != nil {
		return err
	}
	_, err = channels.Send(ctx, sender, channel.OpenChannel{Peer: n.Hubs[hub].Address(), Amount: deposit})
	return err
}

// awaitFunding returns once the hubs have funded their side of every channel.
func (n *Live) awaitFunding(ctx context.Context) error {
	return Await(ctx, "the hubs' deposits", func(ctx context.Context) error {
		for _, h := range n.Hubs {
			if err := h.CatchUp(ctx); err != nil {
				return err
			}
			channels, err := h.Channels()
			if err != nil {
				return err
			}
			for _, ch := range channels {
				if ch.Balance.IsZero() {
					return fmt.Errorf("the channel with %s is not funded", ch.Peer)
				}
			}
		}
		return nil
	})
}

// each runs work for 0 to count-1, a few at a time, until one fails.
func each(ctx context.Context, count int, work func(context.Context, int) error) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(atOnce)
	for i := range count {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			return work(ctx, i)
		})
	}
	return group.Wait()
}
