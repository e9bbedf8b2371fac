package chain

import (
	"context"
	"errors"
	"math"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

const (
	// RecentBlocks is less than any known endpoint keeps the events of.
	RecentBlocks = 48

	batchQueries = 32
	prunedTries  = 8
	// pruningMargin is in blocks.
	pruningMargin = 16
)

// ErrDeepReorg reports that a block which counted as confirmed has been replaced. State built on it
// may be false, and must be checked against the chain's before following goes on.
var ErrDeepReorg = errors.New("the chain reorganised deeper than its confirmation depth")

// Batch is the events of the final blocks after the previous batch, up to and including Cursor.
type Batch struct {
	Logs   []types.Log
	Cursor Block
	// Incomplete is whether the endpoint has said that it lacks the events of some of the blocks.
	Incomplete bool
}

// Follow hands handle each event of the addresses in the final blocks after cursor, once and in order, until
// ctx ends or something fails. A zero cursor starts at the network's first block. Batches without
// events come too, as their cursor tells the time. The handler stores the cursor together with the
// state that the events change.
func (c *Client) Follow(ctx context.Context, cursor Block, addresses []common.Address, handle func(Batch) error) error {
	for {
		end, err := c.NextFinal(ctx, cursor, Resting)
		if err != nil {
			return err
		}
		batch, err := c.Events(ctx, cursor, end, Query{Addresses: addresses}, nil)
		if err != nil {
			return err
		}
		if err := handle(batch); err != nil {
			return err
		}
		cursor = batch.Cursor
	}
}

// after is the number of the first block that a cursor has not passed.
func (c *Client) after(cursor Block) uint64 {
	if cursor == (Block{}) {
		return max(c.network.StartBlock, 1)
	}
	return cursor.Number + 1
}

// Events gives the batch that follows cursor. It ends at end, or sooner if that would take many queries.
// If more is not nil, it is given the query's events, and names further queries for the same blocks.
func (c *Client) Events(ctx context.Context, cursor, end Block, query Query, more func([]types.Log) []Query) (Batch, error) {
	// An empty block right after the cursor, the usual case on a quiet chain, needs no request.
	if h := c.current().final; h.Hash == end.Hash && h.Parent == cursor.Hash && h.GasUsed == 0 {
		return Batch{Cursor: end}, nil
	}
	cursor.Number = c.after(cursor) - 1
	// Behind a balancer, another node may have the events that one has pruned.
	for range prunedTries {
		if batch, err := c.readBatch(ctx, cursor, end, query, more); !errors.Is(err, ErrEventsMissing) {
			return batch, err
		}
	}
	return c.skipPruned(ctx, cursor, end, query)
}

// readBatch reads events after cursor, up to end at most, and then checks that both blocks are still
// on the chain, which shows that the events are of the blocks between them.
func (c *Client) readBatch(ctx context.Context, cursor, end Block, query Query, more func([]types.Log) []Query) (Batch, error) {
	for {
		logs, reached, err := c.batchLogs(ctx, cursor.Number+1, end.Number, query, batchQueries)
		if err == nil && more != nil {
			logs, err = c.addLogs(ctx, logs, cursor.Number+1, reached, more(logs))
		}
		if err != nil {
			return Batch{}, err
		}
		var first, last header
		err = c.insist(ctx, func(ctx context.Context) error {
			return lasting(c.witnessed(ctx, end.Number, &last, blockRequest(&first, cursor.Number)))
		})
		if err == nil {
			err = c.replaced(cursor, first.block())
		}
		switch {
		case err != nil:
			return Batch{}, err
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
func (c *Client) batchLogs(ctx context.Context, from, to uint64, query Query, most int) (all []types.Log, reached uint64, err error) {
	for reached = from - 1; reached < to && most > 0; most-- {
		var logs []types.Log
		if logs, reached, err = c.someLogs(ctx, reached+1, to, query); err != nil {
			return nil, 0, err
		}
		all = append(all, logs...)
	}
	return all, min(reached, to), nil
}

// addLogs merges the events of further queries into logs.
func (c *Client) addLogs(ctx context.Context, logs []types.Log, from, to uint64, queries []Query) ([]types.Log, error) {
	for _, query := range queries {
		further, _, err := c.batchLogs(ctx, from, to, query, math.MaxInt)
		if err != nil {
			return nil, err
		}
		logs = append(logs, further...)
	}
	return inOrder(logs), nil
}

// skipPruned gives a batch that passes over the blocks whose events the endpoint refuses as too old.
func (c *Client) skipPruned(ctx context.Context, cursor, end Block, query Query) (Batch, error) {
	lost, err := c.lastPruned(ctx, cursor.Number+1, end.Number, query)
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
