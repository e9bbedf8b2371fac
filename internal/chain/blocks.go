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
	head, confirmed, final header
	headSeen               time.Time // when this head was first seen
	polled                 time.Time
	replaced               chan struct{} // closed when there is a later view
}

// Head returns the latest block, which a reorganisation may yet undo.
func (c *Client) Head(ctx context.Context) (Block, error) {
	v, err := c.refresh(ctx)
	return v.head.block(), err
}

// Confirmed returns the latest block that has the network's number of confirmations, or stateDepth if
// that is less. Its number never falls, even if the endpoint's does.
func (c *Client) Confirmed(ctx context.Context) (Block, error) {
	v, err := c.refresh(ctx)
	return v.confirmed.block(), err
}

// LastConfirmed is Confirmed as of the last poll.
func (c *Client) LastConfirmed() Block { return c.current().confirmed.block() }

// BlockAt returns the block with a number, and waits for a node that does not have it yet.
func (c *Client) BlockAt(ctx context.Context, number uint64) (Block, error) {
	var h header
	err := c.insist(ctx, func(ctx context.Context) error { return lasting(c.witnessed(ctx, number, &h)) })
	return h.block(), err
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

// refresh polls the endpoint now.
func (c *Client) refresh(ctx context.Context) (view, error) {
	var seen view
	err := c.insist(ctx, func(ctx context.Context) error {
		seen = view{}
		if err := c.conn.Load().rpc.CallContext(ctx, &seen.head, "eth_getBlockByNumber", "latest", false); err != nil {
			return err
		}
		if known := c.current(); seen.head.Hash == known.head.Hash || seen.head.Number < known.head.Number {
			seen = known
			return nil
		}
		return c.readDepths(ctx, &seen)
	})
	if err != nil {
		return view{}, err
	}

	c.mu.Lock()
	defer c.mu.Unlock()
	if seen.head.Number >= c.view.head.Number && seen.head.Hash != c.view.head.Hash {
		c.view.head = seen.head
		c.view.confirmed = seen.confirmed
		if seen.final.Number >= c.view.final.Number {
			c.view.final = seen.final
		}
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

// lasting keeps insist from asking again for history that the endpoint has pruned.
func lasting(err error) error {
	if err != nil && pruned(err) {
		return fmt.Errorf("%w: %s", ErrEventsMissing, printable(err.Error()))
	}
	return err
}

func blockRequest(into *header, number uint64) rpc.BatchElem {
	return request(into, "eth_getBlockByNumber", hexutil.Uint64(number), false)
}
