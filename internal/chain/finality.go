package chain

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/rpc"
)

// stateDepth is the most confirmations that a block needs for its state to be read. Nodes keep that of 128.
const stateDepth = 64

// Finality is a chain's own word for the blocks that will stay.
type Finality string

// The kinds of finality. With none, the network's confirmations alone decide.
const (
	Safe      Finality = "safe"
	Finalized Finality = "finalized"
)

// CheckFinality refuses any other word, and confirmations that the word would cut short.
func (n Network) CheckFinality() error {
	switch {
	case n.Finality == "":
	case n.Finality != Safe && n.Finality != Finalized:
		return fmt.Errorf("the finality must be %q or %q", Safe, Finalized)
	case n.Confirmations > stateDepth:
		return fmt.Errorf("a finality goes with at most %d confirmations", stateDepth)
	}
	return nil
}

// Final returns the latest block whose events may move money. It is the confirmed one, unless the network asks
// for more than stateDepth confirmations, or for the chain's own finality.
func (c *Client) Final(ctx context.Context) (Block, error) {
	v, err := c.refresh(ctx)
	return v.final.block(), err
}

// LastFinal is Final as of the last poll.
func (c *Client) LastFinal() Block { return c.current().final.block() }

// readDepths finds the confirmed and the final block below a new head. Only a node that also has the head can
// vouch for their depth.
func (c *Client) readDepths(ctx context.Context, v *view) error {
	n, head := &c.network, uint64(v.head.Number)
	var requests []rpc.BatchElem
	if n.Confirmations > 0 {
		requests = append(requests, blockRequest(&v.confirmed, head-min(head, n.Confirmations, stateDepth)))
	}
	deep := n.Finality != "" || n.Confirmations > stateDepth
	if n.Finality != "" {
		requests = append(requests, request(&v.final, "eth_getBlockByNumber", n.Finality, false))
	} else if deep {
		requests = append(requests, blockRequest(&v.final, head-min(head, n.Confirmations)))
	}
	if len(requests) > 0 {
		if err := c.witnessed(ctx, head, &v.head, requests...); err != nil {
			return err
		}
	}
	if n.Confirmations == 0 {
		v.confirmed = v.head
	}
	switch {
	case !deep || v.final.Number > v.confirmed.Number:
		v.final = v.confirmed
	case v.final.block() == Block{}:
		return errors.New("the endpoint names no final block")
	}
	return nil
}

// AtOrAfter runs read at a final block or, if the endpoint no longer has that block's state, at the latest
// confirmed one. It returns which it was.
func (c *Client) AtOrAfter(ctx context.Context, at Block, read func(context.Context, Block) error) (Block, error) {
	// An endpoint has too many words for state that is gone, so any refusal counts.
	if err := read(hasty(ctx), at); !answered(err) {
		return at, err
	}
	return c.AtConfirmed(ctx, read)
}

// Stands returns ErrDeepReorg if a block has been replaced. One without a hash always stands.
func (c *Client) Stands(ctx context.Context, block Block) error {
	if block.Hash == (Block{}).Hash {
		return nil
	}
	now, err := c.BlockAt(ctx, block.Number)
	if err != nil {
		return err
	}
	return c.replaced(block, now)
}

func (c *Client) replaced(was, is Block) error {
	if was.Hash == (Block{}).Hash || was.Hash == is.Hash {
		return nil
	}
	return fmt.Errorf("%w of %d: block %d was %s and is now %s", ErrDeepReorg, c.network.Confirmations, was.Number, was.Hash, is.Hash)
}
