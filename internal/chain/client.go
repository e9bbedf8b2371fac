package chain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/rs/zerolog"
)

// ErrWrongChain reports an endpoint that serves another chain than the network's.
var ErrWrongChain = errors.New("wrong chain id")

// Client reads a chain. It is safe for concurrent use.
type Client struct {
	// Patience is how long a request is retried before it fails with ErrUnavailable. Zero, which
	// suits a daemon, means until its context ends. Set it before the client is shared.
	Patience time.Duration

	network Network
	rotation
	conn atomic.Pointer[connection] // to the endpoint in use
	log  zerolog.Logger

	history history
	outages outages
	logSpan logSpan
	noL1Fee atomic.Bool   // whether the chain is known to take none
	polling chan struct{} // held by the one waiter that polls

	mu      sync.Mutex
	view    view
	stalled bool // whether the log has said that the head does not move
}

func (c *Client) host() string { return c.conn.Load().host }

// Network returns the network that the client was dialled for.
func (c *Client) Network() Network { return c.network }

// Software is a node's name for itself, with its version.
type Software string

// Software returns what the endpoint runs.
func (c *Client) Software(ctx context.Context) (software Software, err error) {
	if known := c.conn.Load().software; known != "" {
		return known, nil
	}
	err = c.Request(ctx, &software, "web3_clientVersion")
	return software, err
}

// Read calls a contract at a block, or at the latest one if at is zero, and unpacks the answer. A
// revert is a *RevertError.
func Read[T any](ctx context.Context, c *Client, at Block, to common.Address, data []byte, unpack func([]byte) (T, error)) (T, error) {
	var none T
	answer, err := c.Simulate(ctx, at, common.Address{}, Call{To: &to, Data: data})
	if err != nil {
		return none, err
	}
	value, err := unpack(answer)
	if err != nil && len(answer) == 0 {
		return none, fmt.Errorf("no contract answers at %s on chain %d: is the network file for this chain?", to, c.network.ChainID)
	} else if err != nil {
		return none, fmt.Errorf("unexpected answer from the contract at %s: %w", to, err)
	}
	return value, nil
}

// AtConfirmed runs read at the latest confirmed block, which it returns. If the endpoint refuses, as when it
// has pruned that block's state meanwhile, read runs again at a later one.
func (c *Client) AtConfirmed(ctx context.Context, read func(context.Context, Block) error) (at Block, err error) {
	attempt := func(context.Context) error { // the requests have timeouts of their own
		v, err := c.recent(ctx)
		if err != nil {
			return err
		}
		at = v.confirmed.block()
		return read(ctx, at)
	}
	err = c.retry(ctx, attempt, answered)
	return at, err
}

// Simulate runs a call from an account without sending it. A revert is a *RevertError.
func (c *Client) Simulate(ctx context.Context, at Block, from common.Address, call Call) ([]byte, error) {
	var answer hexutil.Bytes
	err := c.pinned(ctx, at, func() error { return c.Request(ctx, &answer, "eth_call", call.message(from), at.tag()) })
	return answer, err
}

// Code returns the latest code at an address.
func (c *Client) Code(ctx context.Context, address common.Address) ([]byte, error) {
	var code hexutil.Bytes
	err := c.Request(ctx, &code, "eth_getCode", address, "latest")
	return code, err
}

// GasMoney returns an account's latest balance of the chain's own currency, in wei.
func (c *Client) GasMoney(ctx context.Context, account common.Address) (*big.Int, error) {
	var balance hexutil.Big
	err := c.Request(ctx, &balance, "eth_getBalance", account, "latest")
	return balance.ToInt(), err
}

// Nonce returns the nonce of an account's next transaction, counting those that wait to be mined.
func (c *Client) Nonce(ctx context.Context, account common.Address) (uint64, error) {
	var nonce hexutil.Uint64
	err := c.Request(ctx, &nonce, "eth_getTransactionCount", account, "pending")
	return uint64(nonce), err
}
