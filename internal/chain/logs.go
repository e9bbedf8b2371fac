package chain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

// suspectLogs is a count of results at which an endpoint may have cut the rest off without a word.
const suspectLogs = 10_000

var errTooMuch = errors.New("the endpoint refused a log query")

// Query chooses events. Each list of topics holds the values allowed in that position, and an empty list allows all.
type Query struct {
	Addresses []common.Address
	Topics    [][]common.Hash
}

func (q Query) filter() map[string]any {
	filter := map[string]any{}
	if len(q.Addresses) > 0 {
		filter["address"] = q.Addresses
	}
	if len(q.Topics) > 0 {
		filter["topics"] = q.Topics
	}
	return filter
}

// Logs returns a Query's events in the blocks from one number to another, both included, in order. It splits
// the range as far as the endpoint's limits require.
//
// Events that the endpoint has pruned are left out, as some endpoints do in silence. So check the result
// against the contract's state.
func (c *Client) Logs(ctx context.Context, from, to uint64, addresses []common.Address, topics ...[]common.Hash) ([]types.Log, error) {
	var all []types.Log
	for query := (Query{addresses, topics}); from <= to; {
		logs, last, err := c.someLogs(ctx, from, to, query)
		if errors.Is(err, ErrEventsMissing) {
			last, err = c.lastPruned(ctx, from, to, query)
		}
		if err != nil {
			return nil, err
		}
		all = append(all, logs...)
		from = last + 1
	}
	return all, nil
}

// someLogs reads as many of the blocks as one query can, up to the one that it returns.
func (c *Client) someLogs(ctx context.Context, from, to uint64, query Query) ([]types.Log, uint64, error) {
	for {
		last := min(to, from+c.logSpan.next()-1)
		logs, err := c.queryLogs(ctx, from, last, query)
		switch {
		case errors.Is(err, errTooMuch):
			c.logSpan.refused(last - from + 1)
			continue
		case err != nil:
			return nil, 0, fmt.Errorf("reading the events of blocks %d to %d: %w", from, last, err)
		}
		c.logSpan.answered(last - from + 1)
		return logs, last, nil
	}
}

// lastPruned finds the last block, from one whose events the endpoint has refused as too old up to another,
// for which it does so.
func (c *Client) lastPruned(ctx context.Context, lost, to uint64, query Query) (uint64, error) {
	for kept := to + 1; lost+1 < kept; {
		middle := lost + (kept-lost)/2
		switch _, err := c.queryLogs(ctx, middle, middle, query); {
		case errors.Is(err, ErrEventsMissing):
			lost = middle
		case err != nil:
			return 0, err
		default:
			kept = middle
		}
	}
	return lost, nil
}

func (c *Client) queryLogs(ctx context.Context, from, to uint64, query Query) ([]types.Log, error) {
	filter := query.filter()
	filter["fromBlock"] = hexutil.Uint64(from)
	filter["toBlock"] = hexutil.Uint64(to)
	var logs []types.Log
	err := c.insist(ctx, func(ctx context.Context) error {
		err := c.witnessed(ctx, to, new(header), request(&logs, "eth_getLogs", filter))
		switch {
		case err == nil && len(logs) >= suspectLogs:
		case err == nil || !tooMuch(err, to > from):
			return lasting(err)
		}
		if to > from {
			return errTooMuch
		}
		if whole, errReceipts := c.logsFromReceipts(ctx, from, query); errReceipts == nil {
			logs = whole
			return nil
		}
		return err // nil if the endpoint has answered the query, which then has to do
	})
	return logs, err
}

// logsFromReceipts reads a block that alone has more events than the endpoint returns to a query.
// Without it, anyone could stop every follower by paying for one such block.
func (c *Client) logsFromReceipts(ctx context.Context, number uint64, query Query) ([]types.Log, error) {
	var receipts []struct {
		Logs []types.Log `json:"logs"`
	}
	if err := c.witnessed(ctx, number, new(header), request(&receipts, "eth_getBlockReceipts", hexutil.Uint64(number))); err != nil {
		return nil, err
	}
	if receipts == nil {
		return nil, errors.New("the endpoint no longer has that block's events")
	}
	var logs []types.Log
	for _, receipt := range receipts {
		for _, log := range receipt.Logs {
			if query.matches(log) {
				logs = append(logs, log)
			}
		}
	}
	return logs, nil
}

func (q Query) matches(log types.Log) bool {
	if len(q.Addresses) > 0 && !slices.Contains(q.Addresses, log.Address) || len(q.Topics) > len(log.Topics) {
		return false
	}
	for i, allowed := range q.Topics {
		if len(allowed) > 0 && !slices.Contains(allowed, log.Topics[i]) {
			return false
		}
	}
	return true
}

// inOrder sorts logs into the chain's order, and keeps each once.
func inOrder(logs []types.Log) []types.Log {
	order := func(a, b types.Log) int {
		return cmp.Or(cmp.Compare(a.BlockNumber, b.BlockNumber), cmp.Compare(a.TxIndex, b.TxIndex), cmp.Compare(a.Index, b.Index))
	}
	slices.SortFunc(logs, order)
	return slices.CompactFunc(logs, func(a, b types.Log) bool { return order(a, b) == 0 })
}
