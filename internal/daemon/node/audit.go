package node

import (
	"context"
	"math"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

const (
	// auditsPerWindow is how many audits fall into a dispute window, and leastAuditPause bounds them
	// where that window is short.
	auditsPerWindow = 16
	leastAuditPause = 10 * 60
	// recentBlocks is less than any known endpoint keeps the events of.
	recentBlocks = 48
	// reorgReach is how far back a node looks for channels after a deep reorganisation.
	reorgReach  = 1000
	readsAtOnce = 8
)

// auditor checks a node's channels against the contract's state. An endpoint that has pruned its events
// may answer that there were none, so silence proves nothing.
type auditor struct {
	node *Node
	// last is the block that was confirmed when the last audit ended. Counting from there keeps a long audit
	// from calling for the next.
	last chain.Block
}

// due reports whether all channels must be read along with the batch that follows cursor.
func (a *auditor) due(cursor, confirmed chain.Block, batch *chain.Batch) bool {
	switch {
	case a.last == chain.Block{} || batch.Incomplete:
		return true
	case batch.Cursor.Number <= a.last.Number:
		return false
	case cursor.Number < a.last.Number:
		cursor = a.last
	}
	share := a.node.network.DisputeWindow / auditsPerWindow
	wasAway := confirmed.Number > cursor.Number+recentBlocks && confirmed.Time > cursor.Time+min(share, leastAuditPause)
	return wasAway || confirmed.Time >= a.last.Time+max(share, leastAuditPause)
}

// complete returns a batch's facts, with what the contract's state adds to them. Scalars come first, since
// they must be known before a lock lapses or its channel is paid out.
func (a *auditor) complete(ctx context.Context, cursor chain.Block, batch *chain.Batch, extra []channel.ID) ([]engine.Fact, error) {
	client := a.node.parts.Client
	facts, err := channels.Facts(batch.Logs)
	if err != nil {
		return nil, err
	}
	if batch.Incomplete {
		facts = slices.Insert(facts, 0, engine.Fact{Kind: engine.Gap})
	}
	until, due := chaintime.Time(batch.Cursor.Time), a.due(cursor, client.LastConfirmed(), batch)
	if due {
		ids, err := Query(a.node, channelIDs)
		if err != nil {
			return nil, err
		}
		standings, err := readAll(ctx, client, append(ids, extra...), channels.Standing)
		if err != nil {
			return nil, err
		}
		facts = append(facts, standings...)
		until = math.MaxUint64
	}
	claims, err := Query(a.node, func(t *turn.Turn) ([]channel.Claim, error) { return t.Engine.Expiring(until), nil })
	if err != nil {
		return nil, err
	}
	scalars, err := readAll(ctx, client, claims, channels.Shown)
	if due {
		a.last = client.LastConfirmed()
	}
	return append(scalars, facts...), err
}

func channelIDs(t *turn.Turn) (ids []channel.ID, _ error) {
	for _, ch := range t.Engine.Channels() {
		ids = append(ids, ch.ID)
	}
	return ids, nil
}

func readAll[K any](ctx context.Context, client *chain.Client, keys []K, read func(context.Context, *chain.Client, K) (engine.Fact, error)) ([]engine.Fact, error) {
	facts := make([]engine.Fact, len(keys))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(readsAtOnce)
	for i, key := range keys {
		group.Go(func() (err error) {
			facts[i], err = read(ctx, client, key)
			return err
		})
	}
	return facts, group.Wait()
}

// afterReorg lists the channels that were opened in the blocks that may have replaced those up to cursor.
func (a *auditor) afterReorg(ctx context.Context, cursor, confirmed chain.Block, self common.Address) ([]channel.ID, error) {
	from := max(a.node.network.StartBlock, cursor.Number-min(cursor.Number, reorgReach))
	return channels.OpenedWith(ctx, a.node.parts.Client, self, from, confirmed.Number)
}
