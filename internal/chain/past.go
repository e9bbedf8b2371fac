package chain

import (
	"context"
	"errors"
)

// ErrEventsMissing reports history that the endpoint has refused as too old, or events that a contract's
// state proves and that it did not return. A pruned node may answer with an empty list, and no error.
var ErrEventsMissing = errors.New("the chain's endpoint lacks old events")

// FirstBlockSince returns the number of the network's first block whose time is at least t, or
// that of the block after upTo if there is none so far. It searches back from upTo, so its cost
// grows with the logarithm of the block's age, and not with the network's.
func (c *Client) FirstBlockSince(ctx context.Context, t uint64, upTo Block) (uint64, error) {
	if upTo.Time < t {
		return upTo.Number + 1, nil
	}
	// The answer is from low to high. The stride doubles until it overshoots, and then the range halves.
	low, high := c.network.StartBlock, upTo.Number
	for stride := uint64(1); low < high; {
		stride = min(2*stride, (high-low+1)/2)
		block, err := c.BlockAt(ctx, high-stride)
		if err != nil {
			return 0, err
		}
		if block.Time >= t {
			high = block.Number
		} else {
			low = block.Number + 1
		}
	}
	return high, nil
}
