package node

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// Follow has the node follow the chain and send to it, and returns once it has caught up.
func (n *Node) Follow(ctx context.Context) error {
	n.Go("following the chain", n.follow)
	n.Go("sending transactions", n.parts.Sender.Run)
	select {
	case <-n.ready:
		return nil
	case <-n.ctx.Done():
		return context.Cause(n.ctx)
	case <-ctx.Done():
		return fmt.Errorf("catching up with the chain: %w", context.Cause(ctx))
	}
}

// follow brings the loop the confirmed events of channels, and the roster whenever it may have changed.
func (n *Node) follow(ctx context.Context) error {
	rosterAt, err := n.readRoster(ctx)
	if err != nil {
		return err
	}
	cursor, err := Query(n, func(t *turn.Turn) (engine.Cursor, error) { return t.Engine.Cursor(), nil })
	if err != nil {
		return err
	}
	n.Go("watching the chain's head", n.watchHead)
	contracts := []common.Address{n.network.Channels, n.network.Registry, n.network.Election, n.network.Placement}
	return n.parts.Client.Follow(ctx, channels.Block(cursor), contracts, func(batch chain.Batch) error {
		governance := func(log types.Log) bool { return log.Address != n.network.Channels }
		if batch.Cursor.Number > rosterAt && slices.ContainsFunc(batch.Logs, governance) {
			if rosterAt, err = n.readRoster(ctx); err != nil {
				return err
			}
		}
		facts, err := channels.Facts(slices.DeleteFunc(batch.Logs, governance))
		if err != nil {
			return err
		}
		return n.Do(func(t *turn.Turn) error {
			t.Observe(channels.Cursor(batch.Cursor), facts)
			return nil
		})
	})
}

func (n *Node) watchHead(ctx context.Context) error {
	ticker := time.NewTicker(max(time.Second, time.Duration(n.config.Slack())*time.Second/16))
	defer ticker.Stop()
	for {
		asked := time.Now()
		block, err := n.parts.Client.Confirmed(ctx)
		if err != nil {
			return err
		}
		n.Post(func(t *turn.Turn) { t.SawHead(block.Number, asked) })
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return nil
		}
	}
}

func (n *Node) readRoster(ctx context.Context) (at uint64, err error) {
	block, err := n.parts.Client.Confirmed(ctx)
	if err != nil {
		return 0, err
	}
	r, err := registry.Read(ctx, n.parts.Client, block)
	if err != nil {
		return 0, err
	}
	n.Post(func(t *turn.Turn) { t.SetRoster(r) })
	return block.Number, nil
}
