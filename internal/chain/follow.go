package chain

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

const (
	batchQueries = 32
	prunedTries  = 8
	// pruningMargin is in blocks.
	pruningMargin = 16
)

// ErrDeepReorg reports that a block which counted as confirmed has been replaced. State built on it
// may be false, and must be checked against the chain's before following goes on.
var ErrDeepReorg = errors.New("the chain reorganised deeper than its confirmation depth")

// Batch is the events of the confirmed blocks after the previous batch, up to and including Cursor.
type Batch struct {
	Logs   []types.Log
	Cursor Block
	// Incomplete is whether the endpoint has said that it lacks the events of some of the blocks.
	Incomplete bool
}

// Follow hands handle each confirmed event of the addresses after cursor, once and in order, until
// ctx ends or something fails. A zero cursor starts at the network's first block. Batches without
// events come too, as their cursor tells the time. The handler stores the cursor together with the
// state that the events change.
func (c *Client) Follow(ctx context.Context, cursor Block, addresses []common.Address, handle func(Batch) error) error {
	if cursor == (Block{}) {
		cursor.Number = max(c.network.StartBlock, 1) - 1
	}
	if head := uint64(c.current().head.Number); head < cursor.Number {
		c.log.Warn().Uint64("endpoint_block", head).Uint64("own_block", cursor.Number).
			Msg("the endpoint is behind what this node has already seen; waiting for it")
	}
	for {
		v, err := c.await(ctx, func(v view) bool { return uint64(v.confirmed.Number) > cursor.Number })
		if err != nil {
			return err
		}
		batch := Batch{Cursor: v.confirmed.block()}
		// An empty block right after the cursor, the usual case on a quiet chain, needs no request.
		if v.confirmed.Parent != cursor.Hash || v.confirmed.GasUsed != 0 {
			if batch, err = c.nextBatch(ctx, cursor, batch.Cursor, addresses); err != nil {
				return err
			}
		}
		if err := handle(batch); err != nil {
			return err
		}
		cursor = batch.Cursor
	}
}

// nextBatch believes that events are pruned only if it is told so again and again: behind a balancer,
// another node may have them.
func (c *Client) nextBatch(ctx context.Context, cursor, end Block, addresses []common.Address) (Batch, error) {
	for range prunedTries {
		if batch, err := c.readBatch(ctx, cursor, end, addresses); !errors.Is(err, ErrEventsMissing) {
			return batch, err
		}
	}
	return c.skipPruned(ctx, cursor, end, addresses)
}

// readBatch reads events after cursor, up to end at most, and then checks that both blocks are still
// on the chain, which shows that the events are of the blocks between them.
func (c *Client) readBatch(ctx context.Context, cursor, end Block, addresses []common.Address) (Batch, error) {
	for {
		logs, reached, err := c.batchLogs(ctx, cursor.Number+1, end.Number, addresses)
		if err != nil {
			return Batch{}, err
		}
		var first, last header
		err = c.insist(ctx, func(ctx context.Context) error {
			return final(c.witnessed(ctx, end.Number, &last, blockRequest(&first, cursor.Number)))
		})
		switch {
		case err != nil:
			return Batch{}, err
		case cursor.Hash != (common.Hash{}) && first.Hash != cursor.Hash:
			return Batch{}, fmt.Errorf("%w of %d: block %d was %s and is now %s", ErrDeepReorg, c.network.Confirmations, cursor.Number, cursor.Hash, first.Hash)
		case last.Hash != end.Hash:
			end = last.block() // replaced before anything was built on it
		case reached == end.Number:
			return Batch{Logs: logs, Cursor: end}, nil
		default:
			block, err := c.BlockAt(ctx, reached)
			return Batch{Logs: logs, Cursor: block}, err
		}
	}
}

// batchLogs makes a bounded number of queries, so that a follower far behind still hands over batches.
func (c *Client) batchLogs(ctx context.Context, from, to uint64, addresses []common.Address) (all []types.Log, reached uint64, err error) {
	for queries := 0; from <= to && queries < batchQueries; queries++ {
		var logs []types.Log
		if logs, reached, err = c.someLogs(ctx, from, to, addresses, nil); err != nil {
			return nil, 0, err
		}
		all = append(all, logs...)
		from = reached + 1
	}
	return all, reached, nil
}

// skipPruned gives a batch that passes over the blocks whose events the endpoint refuses as too old.
func (c *Client) skipPruned(ctx context.Context, cursor, end Block, addresses []common.Address) (Batch, error) {
	lost, err := c.lastPruned(ctx, cursor.Number+1, end.Number, addresses)
	if err != nil {
		return Batch{}, err
	}
	batch := Batch{Cursor: end, Incomplete: true}
	// The endpoint goes on pruning, so its oldest blocks would be gone before they were read.
	if resume := lost + pruningMargin; resume < end.Number {
		if block, err := c.BlockAt(ctx, resume); err == nil {
			batch.Cursor = block
		}
	}
	c.log.Warn().Str("endpoint", c.host()).Uint64("from", cursor.Number+1).Uint64("to", batch.Cursor.Number).
		Msg("the endpoint no longer has these blocks' events; channels that were opened in them stay unknown")
	return batch, ctx.Err()
}
