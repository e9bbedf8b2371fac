package chain

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
)

// stallPolls is how many polling intervals may pass without a block before the log says so.
const stallPolls = 120

// Block names a block. Time is in seconds.
type Block struct {
	Number, Time uint64
	Hash         common.Hash
}

func (b Block) tag() string {
	if b == (Block{}) {
		return "latest"
	}
	return hexutil.EncodeUint64(b.Number)
}

// header takes the node's word for the hash, since chains differ in what they hash.
type header struct {
	Number   hexutil.Uint64 `json:"number"`
	Time     hexutil.Uint64 `json:"timestamp"`
	Hash     common.Hash    `json:"hash"`
	Parent   common.Hash    `json:"parentHash"`
	GasUsed  hexutil.Uint64 `json:"gasUsed"`
	GasLimit hexutil.Uint64 `json:"gasLimit"`
	BaseFee  hexutil.Big    `json:"baseFeePerGas"`
}

func (h header) block() Block {
	return Block{Number: uint64(h.Number), Time: uint64(h.Time), Hash: h.Hash}
}

// view is what the last poll saw.
type view struct {
	head, confirmed header
	headSeen        time.Time // when this head was first seen
	polled          time.Time
	replaced        chan struct{} // closed when there is a later view
}

// Head returns the latest block, which a reorganisation may yet undo.
func (c *Client) Head(ctx context.Context) (Block, error) {
	v, err := c.refresh(ctx)
	return v.head.block(), err
}

// Confirmed returns the latest block that has the network's number of confirmations. Its number
// never falls, even if the endpoint's does.
func (c *Client) Confirmed(ctx context.Context) (Block, error) {
	v, err := c.refresh(ctx)
	return v.confirmed.block(), err
}

// LastConfirmed is Confirmed as of the last poll.
func (c *Client) LastConfirmed() Block { return c.current().confirmed.block() }

// BlockAt returns the block with a number, and waits for a node that does not have it yet.
func (c *Client) BlockAt(ctx context.Context, number uint64) (Block, error) {
	var h header
	err := c.insist(ctx, func(ctx context.Context) error { return final(c.witnessed(ctx, number, &h)) })
	return h.block(), err
}

// Await returns the latest confirmed block as soon as it is later than after.
func (c *Client) Await(ctx context.Context, after Block) (Block, error) {
	v, err := c.await(ctx, func(v view) bool { return uint64(v.confirmed.Number) > after.Number })
	return v.confirmed.block(), err
}

// AwaitTime returns the latest confirmed block as soon as its time is at least t.
func (c *Client) AwaitTime(ctx context.Context, t uint64) (Block, error) {
	v, err := c.await(ctx, func(v view) bool { return uint64(v.confirmed.Time) >= t })
	return v.confirmed.block(), err
}

// Now estimates the chain's time without asking: the last head's time plus what has passed since.
// It is never behind this machine's clock, so a stalled node cannot hide that a deadline nears.
func (c *Client) Now() uint64 {
	v := c.current()
	return max(uint64(v.head.Time)+uint64(time.Since(v.headSeen)/time.Second), uint64(time.Now().Unix()))
}

func (c *Client) current() view {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.view
}

// await returns the first recent view that is good enough.
func (c *Client) await(ctx context.Context, enough func(view) bool) (view, error) {
	v, err := c.recent(ctx)
	for err == nil && !enough(v) {
		v, err = c.next(ctx, v)
	}
	return v, err
}

// recent returns a view that is no older than the polling interval.
func (c *Client) recent(ctx context.Context) (view, error) {
	v := c.current()
	if time.Since(v.polled) > c.network.pollInterval() {
		return c.next(ctx, v)
	}
	return v, ctx.Err()
}

// next returns a view later than v. Of all who wait for one, one polls.
func (c *Client) next(ctx context.Context, v view) (view, error) {
	select {
	case <-v.replaced:
		return c.current(), nil
	case <-ctx.Done():
		return view{}, ctx.Err()
	case c.polling <- struct{}{}:
		defer func() { <-c.polling }()
	}
	select {
	case <-v.replaced:
		return c.current(), nil
	case <-ctx.Done():
		return view{}, ctx.Err()
	case <-time.After(c.network.pollInterval() - time.Since(v.polled)):
		c.leaveIfLagging(ctx, v)
		return c.refresh(ctx)
	}
}

// refresh polls the endpoint now.
func (c *Client) refresh(ctx context.Context) (view, error) {
	var head, confirmed header
	err := c.insist(ctx, func(ctx context.Context) error {
		if err := c.conn.Load().rpc.CallContext(ctx, &head, "eth_getBlockByNumber", "latest", false); err != nil {
			return err
		}
		known, number := c.current(), uint64(head.Number)
		switch {
		case head.Hash == known.head.Hash || head.Number < known.head.Number:
			head = known.head
			confirmed = known.confirmed
		case c.network.Confirmations == 0:
			confirmed = head
		default:
			// Only a node that also has the head can vouch for the block's depth.
			return c.witnessed(ctx, number, &head, blockRequest(&confirmed, number-min(number, c.network.Confirmations)))
		}
		return nil
	})
	if err != nil {
		return view{}, err
	}

	c.mu.Lock()
	defer c.mu.Unlock()
	if head.Number >= c.view.head.Number && head.Hash != c.view.head.Hash {
		c.view.head = head
		c.view.confirmed = confirmed
		c.view.headSeen = time.Now()
		c.stalled = false
	} else if !c.stalled && time.Since(c.view.headSeen) > stallPolls*c.network.pollInterval() {
		c.stalled = true
		c.log.Warn().Str("endpoint", c.host()).Uint64("block", uint64(c.view.head.Number)).Time("since", c.view.headSeen).
			Msg("no new block: the endpoint lags or the chain has stalled")
	}
	close(c.view.replaced)
	c.view.polled = time.Now()
	c.view.replaced = make(chan struct{})
	return c.view, nil
}

// witnessed makes requests of a node that has the numbered block, whose header it puts in witness.
// A node that lags would otherwise report no events, or no receipt, where there are some.
func (c *Client) witnessed(ctx context.Context, number uint64, witness *header, requests ...rpc.BatchElem) error {
	*witness = header{}
	batch := append([]rpc.BatchElem{blockRequest(witness, number)}, requests...)
	err := c.together(ctx, batch...)
	if witness.Hash != (common.Hash{}) || err != nil && (errorCode(err) == 0 || rateLimited(err)) {
		return err
	}
	// A proxy gives one request's error to all of its batch, so an error in place of the block need not mean a lag.
	if refused := batch[0].Error; refused != nil && !mentions(refused, laggingPhrases...) {
		return refused
	}
	return errLagging
}

// final keeps insist from asking again for history that the endpoint has pruned.
func final(err error) error {
	if err != nil && pruned(err) {
		return fmt.Errorf("%w: %s", ErrEventsMissing, printable(err.Error()))
	}
	return err
}

func blockRequest(into *header, number uint64) rpc.BatchElem {
	return request(into, "eth_getBlockByNumber", hexutil.Uint64(number), false)
}
