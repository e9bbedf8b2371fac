package chain

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// searchCalls is about what it takes to find one transaction's block by halving.
const searchCalls = 24

// OwnEvents finds events that only one account's own transactions can cause, in a number of calls that hardly
// grows with the range. It is for one goroutine, which asks for later and later blocks.
type OwnEvents struct {
	Client  *Client
	Account common.Address
	Query   Query

	// sent is a number of transactions that the account had sent by the end of the last range.
	sent uint64
}

// count is how many transactions an account had sent by a block.
type count struct{ block, sent uint64 }

// Between gives the events of the final blocks after cursor, up to and including end. Where that takes many
// queries, the batch ends sooner.
func (o *OwnEvents) Between(ctx context.Context, cursor, end Block) (Batch, error) {
	c := o.Client
	var last count
	_, err := c.AtOrAfter(ctx, end, func(ctx context.Context, at Block) (err error) {
		last, err = o.countAt(ctx, at.Number)
		return err
	})
	if err != nil {
		return Batch{}, err
	}
	batch := Batch{Cursor: end}
	if first := (count{c.after(cursor) - 1, o.sent}); last.sent != first.sent {
		if batch, err = o.search(ctx, cursor, end, first, last); err != nil {
			return Batch{}, err
		}
		if err := c.Stands(ctx, batch.Cursor); err != nil {
			return Batch{}, err
		}
	}
	if err := c.Stands(ctx, cursor); err != nil && !errors.Is(err, ErrEventsMissing) {
		return Batch{}, err
	}
	if last.block == batch.Cursor.Number {
		o.sent = last.sent
	}
	return batch, nil
}

// Passed is for a block that the caller has reached in another way. It spares the next range a search for
// transactions that came before it.
func (o *OwnEvents) Passed(ctx context.Context, block Block) {
	if by, err := o.countAt(hasty(ctx), block.Number); err == nil {
		o.sent = by.sent
	}
}

// Forget is due after a deep reorganisation, which may have undone transactions.
func (o *OwnEvents) Forget() { o.sent = 0 }

// search tries the cheap ways first: one query, and then only the blocks in which the account sent something.
func (o *OwnEvents) search(ctx context.Context, cursor, end Block, first, last count) (Batch, error) {
	c, batch := o.Client, Batch{Cursor: end}
	limited, cancel := context.WithTimeout(hasty(ctx), requestTimeout)
	defer cancel()
	if logs, err := c.queryLogs(limited, first.block+1, end.Number, o.Query); err == nil {
		batch.Logs = logs
		return batch, nil
	}
	if blocks, told := o.sendingBlocks(ctx, first, last); told {
		for _, block := range blocks {
			if block > end.Number {
				break
			}
			logs, err := c.queryLogs(ctx, block, block, o.Query)
			if errors.Is(err, ErrEventsMissing) {
				batch.Incomplete = true
			} else if err != nil {
				return Batch{}, err
			}
			batch.Logs = append(batch.Logs, logs...)
		}
		return batch, nil
	}
	return c.Events(ctx, cursor, end, o.Query, nil)
}

// sendingBlocks fails where the endpoint keeps no old state, or where reading all the events takes fewer calls.
func (o *OwnEvents) sendingBlocks(ctx context.Context, first, last count) (blocks []uint64, told bool) {
	ctx = hasty(ctx)
	first, err := o.countAt(ctx, first.block)
	// The endpoint has refused a longer range, and may well take none that is more than a few blocks.
	const narrowSpan = 10
	if err != nil || first.sent > last.sent || (last.sent-first.sent)*searchCalls > (last.block-first.block)/narrowSpan*2 {
		return nil, false
	}
	var halve func(low, high count) bool
	halve = func(low, high count) bool {
		switch {
		case low.sent == high.sent:
			return true
		case low.block+1 == high.block:
			blocks = append(blocks, high.block)
			return true
		}
		middle, err := o.countAt(ctx, low.block+(high.block-low.block)/2)
		return err == nil && halve(low, middle) && halve(middle, high)
	}
	told = halve(first, last)
	return blocks, told
}

func (o *OwnEvents) countAt(ctx context.Context, block uint64) (count, error) {
	var sent hexutil.Uint64
	err := o.Client.Request(ctx, &sent, "eth_getTransactionCount", o.Account, hexutil.Uint64(block))
	return count{block, uint64(sent)}, err
}
