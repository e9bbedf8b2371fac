package node

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// startPatience is how long the endpoint may fail while a node catches up, before the start is given up.
const startPatience = 20 * time.Second

// Follow has the node follow the chain and send to it, and returns once it has caught up. From then on
// the node waits out any outage.
func (n *Node) Follow(ctx context.Context) error {
	n.Go("following the chain", n.follow)
	if n.parts.Mode != Looking {
		n.Go("sending transactions", n.parts.Sender.Run)
	}
	for check := time.Tick(time.Second); ; {
		select {
		case <-n.ready:
			return nil
		case <-check:
			if err := n.parts.Client.Outage(startPatience); err != nil {
				return fmt.Errorf("catching up with the chain: %w", err)
			}
		case <-n.ctx.Done():
			return context.Cause(n.ctx)
		case <-ctx.Done():
			return fmt.Errorf("catching up with the chain: %w", context.Cause(ctx))
		}
	}
}

// follower brings the loop the confirmed facts of its channels, and the roster whenever it may have changed.
type follower struct {
	node     *Node
	auditor  auditor
	cursor   chain.Block
	rosterAt uint64
}

func (n *Node) follow(ctx context.Context) error {
	f := &follower{node: n, auditor: auditor{node: n}}
	if err := f.begin(ctx); err != nil {
		return err
	}
	n.Go("watching the chain's head", n.watchHead)
	contracts := []common.Address{n.network.Channels, n.network.Registry, n.network.Election, n.network.Placement}
	for {
		err := n.parts.Client.Follow(ctx, f.cursor, contracts, func(batch chain.Batch) error { return f.apply(ctx, batch, nil) })
		if !errors.Is(err, chain.ErrDeepReorg) {
			return err
		}
		n.parts.Log.Error().Err(err).Msg("checking every channel against the chain as it is now")
		if err := f.resume(ctx); err != nil {
			return err
		}
	}
}

// begin reads the roster, and finds the block to follow from.
func (f *follower) begin(ctx context.Context) error {
	if err := f.readRoster(ctx); err != nil {
		return err
	}
	var auditedAt uint64
	err := f.node.Do(func(t *turn.Turn) error {
		f.cursor = channels.Block(t.Engine.Cursor())
		auditedAt = t.Engine.AuditedAt()
		return nil
	})
	if err == nil && auditedAt > f.cursor.Number {
		_, err = f.node.parts.Client.Await(ctx, chain.Block{Number: auditedAt - 1})
	}
	if err != nil || f.cursor != (chain.Block{}) || f.node.parts.Hub {
		return err
	}
	// A wallet has only the channels that it opened, so one that has never sent anything needs no history.
	client, unused := f.node.parts.Client, false
	at, err := client.AtConfirmed(ctx, func(ctx context.Context, at chain.Block) (err error) {
		unused, err = client.Unused(ctx, at, f.node.parts.Sender.Address())
		return err
	})
	if err != nil || !unused {
		return err
	}
	return f.apply(ctx, chain.Batch{Cursor: at}, nil)
}

// resume goes on from the latest confirmed block, after the cursor's own has been replaced.
func (f *follower) resume(ctx context.Context) error {
	confirmed, err := f.node.parts.Client.Confirmed(ctx)
	if err != nil {
		return err
	}
	opened, err := f.auditor.afterReorg(ctx, f.cursor, confirmed, f.node.parts.Sender.Address())
	if err != nil {
		return err
	}
	f.rosterAt = 0
	return f.apply(ctx, chain.Batch{Cursor: confirmed, Incomplete: true}, opened)
}

// apply hands a batch to the loop. If it calls for an audit, that covers the extra channels too.
func (f *follower) apply(ctx context.Context, batch chain.Batch, extra []channel.ID) error {
	governance := func(log types.Log) bool { return log.Address != f.node.network.Channels }
	changed := batch.Incomplete || slices.ContainsFunc(batch.Logs, governance)
	f.node.announce(batch.Logs)
	batch.Logs = slices.DeleteFunc(batch.Logs, governance)
	facts, err := f.auditor.complete(ctx, f.cursor, &batch, extra)
	if err != nil {
		return err
	}
	if changed && batch.Cursor.Number > f.rosterAt || f.auditor.last.Number > f.rosterAt {
		if err := f.readRoster(ctx); err != nil {
			return err
		}
	}
	f.cursor = batch.Cursor
	return f.node.Do(func(t *turn.Turn) error {
		t.Observe(channels.Cursor(batch.Cursor), facts)
		return nil
	})
}

func (f *follower) readRoster(ctx context.Context) error {
	client := f.node.parts.Client
	at, err := client.AtConfirmed(ctx, func(ctx context.Context, at chain.Block) error {
		r, err := registry.Read(ctx, client, at)
		if err == nil {
			f.node.Post(func(t *turn.Turn) { t.SetRoster(r) })
		}
		return err
	})
	f.rosterAt = at.Number
	return err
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
