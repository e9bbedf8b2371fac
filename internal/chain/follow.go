package chain

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// ErrDeepReorg reports that a block which counted as confirmed has been replaced. State built on it
// may be false, so a person has to look.
var ErrDeepReorg = errors.New("the chain reorganised deeper than its confirmation depth")

// Batch is the events of the confirmed blocks after the previous batch, up to and including Cursor.
type Batch struct {
	Logs   []types.Log
	Cursor Block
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
			if batch, err = c.readBatch(ctx, cursor, batch.Cursor, addresses); err != nil {
				return err
			}
		}
		if err := handle(batch); err != nil {
			return err
		}
		cursor = batch.Cursor
	}
}

// readBatch reads events after cursor, up to end at most, and then checks that both blocks are still
// on the chain, which shows that the events are of the blocks between them.
func (c *Client) readBatch(ctx context.Context, cursor, end Block, addresses []common.Address) (batch Batch, err error) {
	if limit := cursor.Number + 2*growAfter*c.logSpan.Load(); end.Number > limit {
		if end, err = c.BlockAt(ctx, limit); err != nil {
			return Batch{}, err
		}
	}
	for {
		logs, err := c.Logs(ctx, cursor.Number+1, end.Number, addresses)
		if err != nil {
			return Batch{}, err
		}
		var first, last header
		err = c.insist(ctx, func(ctx context.Context) error {
			return c.witnessed(ctx, end.Number, &last, blockRequest(&first, cursor.Number))
		})
		switch {
		case err != nil:
			return Batch{}, err
		case cursor.Hash != (common.Hash{}) && first.Hash != cursor.Hash:
			err := fmt.Errorf("%w of %d: block %d was %s and is now %s", ErrDeepReorg, c.network.Confirmations, cursor.Number, cursor.Hash, first.Hash)
			c.log.Error().Err(err).Msg("no longer following the chain")
			return Batch{}, err
		case last.Hash == end.Hash:
			return Batch{Logs: logs, Cursor: end}, nil
		}
		end = last.block() // replaced before anything was built on it
	}
}
