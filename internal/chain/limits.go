package chain

import (
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// Limits are what an endpoint turned out to refuse.
type Limits struct {
	// LogBlocks is about the longest range that it takes in a log query, or 0 if it took the longest that was tried.
	LogBlocks uint64
	// LacksEvents and LacksState are whether it has pruned those of the network's first blocks.
	LacksEvents, LacksState bool
	Unbatched               bool
	Subscribes              bool
}

// Limits tries the endpoint in use.
func (c *Client) Limits(ctx context.Context) (l Limits, err error) {
	head, err := c.Head(ctx)
	if err != nil {
		return l, err
	}
	l.Unbatched = c.conn.Load().unbatched
	none := Query{Addresses: []common.Address{c.network.Channels}, Topics: [][]common.Hash{{{}}}}
	if subscription, ok := c.Subscribe(ctx, none); ok {
		l.Subscribes = true
		subscription.Unsubscribe()
	}
	for span := min(head.Number, maxLogSpan); span > 0; span /= 2 {
		_, err := c.queryLogs(ctx, head.Number-span+1, head.Number, none)
		if errors.Is(err, errTooMuch) {
			l.LogBlocks = span / 2
		} else if err == nil {
			break
		} else if !errors.Is(err, ErrEventsMissing) {
			return l, err
		}
	}
	first := min(c.after(Block{}), head.Number)
	l.LacksState = answered(c.Request(hasty(ctx), new(hexutil.Big), "eth_getBalance", c.network.Channels, hexutil.Uint64(first)))
	l.LacksEvents, err = c.lacksEvents(ctx, first, head.Number)
	return l, err
}

// lacksEvents looks for a block from first on that is known to hold events, by the filter in its header, and
// asks for them. So it also finds an endpoint that has pruned them, and answers that there are none.
func (c *Client) lacksEvents(ctx context.Context, first, head uint64) (bool, error) {
	const tries = 16
	for number := first; number <= min(head, first+tries); number++ {
		var block struct {
			Bloom hexutil.Bytes `json:"logsBloom"`
		}
		if err := c.Request(ctx, &block, "eth_getBlockByNumber", hexutil.Uint64(number), false); pruned(err) {
			return true, nil
		} else if err != nil {
			return false, err
		}
		if len(common.TrimLeftZeroes(block.Bloom)) == 0 {
			continue
		}
		var logs []json.RawMessage
		err := c.Request(hasty(ctx), &logs, "eth_getLogs", map[string]hexutil.Uint64{"fromBlock": hexutil.Uint64(number), "toBlock": hexutil.Uint64(number)})
		if answered(err) { // some take no query that names no contract, and that shows nothing
			return pruned(err), nil
		}
		return err == nil && len(logs) == 0, err
	}
	return false, nil
}

// IdleCalls estimates how many calls a day a hub or a wallet makes through such an endpoint while nothing happens,
// on a chain whose blocks are so far apart.
func (l Limits) IdleCalls(n Network, hub bool, blockTime time.Duration) uint64 {
	// A poll reads the head and the final block. A wallet then audits, and a hub reads events and its duties' state.
	const day, pollCalls, auditCalls, dutyCalls, queryCalls = 24 * time.Hour, 3, 5, 7, 2
	paces := PacesOf(hub)
	follow, glance := n.Pause(paces.Follow), n.Pause(paces.Glance)
	blocks := uint64(follow / max(blockTime, time.Millisecond))
	queries := uint64(1)
	if l.LogBlocks > 0 {
		queries += blocks / l.LogBlocks
	}
	each := pollCalls + dutyCalls + queries*queryCalls
	if !hub && blocks > RecentBlocks {
		each = pollCalls + auditCalls
	} else if !hub {
		const walletQueries = 3
		each = pollCalls + queryCalls + walletQueries*queries*queryCalls
	}
	calls := uint64(day/max(follow, blockTime)) * each
	if !l.Subscribes && glance < follow {
		calls += uint64(day / glance)
	}
	return calls
}
