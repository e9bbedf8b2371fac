package chain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"net"
	"net/http"
	"net/url"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
	"github.com/rs/zerolog"
)

// dialPatience is how long Dial retries, so that a mistyped endpoint is reported soon.
const dialPatience = 2 * time.Second

// ErrWrongChain reports an endpoint that serves another chain than the network's.
var ErrWrongChain = errors.New("wrong chain id")

// Client reads a chain. It is safe for concurrent use.
type Client struct {
	// Patience is how long a request is retried before it fails with ErrUnavailable. Zero, which
	// suits a daemon, means until its context ends. Set it before the client is shared.
	Patience time.Duration

	network   Network
	host      string // the endpoint's name in messages: its whole URL may hold an API key
	rpc       *rpc.Client
	transport *http.Transport
	unbatched bool     // whether the endpoint refuses batches
	software  Software // empty if the endpoint did not say when dialled
	log       zerolog.Logger

	outages     outages
	logSpan     atomic.Uint64 // how many blocks to ask for in one log query
	fullQueries atomic.Uint64 // how many of that size have succeeded in a row
	polling     chan struct{} // held by the one waiter that polls

	mu      sync.Mutex
	view    view
	stalled bool // whether the log has said that the head does not move
}

// Dial connects to the network's endpoint and checks its chain id. A network without a chain id,
// as before deployment, takes the endpoint's.
func Dial(ctx context.Context, network Network, log zerolog.Logger) (*Client, error) {
	if err := CheckEndpoint(network.RPC); err != nil {
		return nil, err
	}
	endpoint, _ := url.Parse(network.RPC)
	c := &Client{
		Patience: dialPatience,
		network:  network,
		host:     endpoint.Host,
		log:      log,
		polling:  make(chan struct{}, 1),
		view:     view{replaced: make(chan struct{})},
		transport: &http.Transport{
			Proxy:               http.ProxyFromEnvironment,
			ForceAttemptHTTP2:   true,
			MaxIdleConnsPerHost: 16,
			IdleConnTimeout:     time.Minute,
			DisableCompression:  net.ParseIP(endpoint.Hostname()).IsLoopback(),
		},
	}
	c.logSpan.Store(maxLogSpan)
	var err error
	if c.rpc, err = rpc.DialOptions(ctx, network.RPC, rpc.WithHTTPClient(&http.Client{Transport: c.transport})); err != nil {
		return nil, c.unavailable(err)
	}
	if err := c.greet(ctx); err != nil {
		c.Close()
		return nil, err
	}
	c.Patience = 0
	return c, nil
}

func (c *Client) greet(ctx context.Context) error {
	var id hexutil.Uint64
	if err := c.Request(ctx, &id, "eth_chainId"); err != nil {
		return fmt.Errorf("asking %s for its chain id: %w", c.host, err)
	}
	if want := c.network.ChainID; want != 0 && want != uint64(id) {
		return fmt.Errorf("%w: the endpoint %s serves chain %d, but this network is on chain %d", ErrWrongChain, c.host, id, want)
	}
	c.network.ChainID = uint64(id)
	c.software, _ = c.Software(ctx) // an endpoint need not name itself
	if !c.takesBatches(ctx) {
		c.unbatched = true
		c.log.Warn().Str("endpoint", c.host).Msg("the endpoint refuses batches of requests; if it balances load over several nodes, use another")
	}
	_, err := c.refresh(ctx)
	return err
}

// takesBatches tries a batch as large as any that the client makes.
func (c *Client) takesBatches(ctx context.Context) bool {
	probe, tries := request(new(hexutil.Uint64), "eth_chainId"), 0
	err := c.retry(ctx,
		func(ctx context.Context) error { return c.together(ctx, probe, probe, probe) },
		func(err error) bool { tries++; return rateLimited(err) || tries < 3 })
	return err == nil
}

// Close releases the client's connections.
func (c *Client) Close() {
	c.rpc.Close()
	c.transport.CloseIdleConnections()
}

// Network returns the network that the client was dialled for.
func (c *Client) Network() Network { return c.network }

// Software is a node's name for itself, with its version.
type Software string

// Software returns what the endpoint runs.
func (c *Client) Software(ctx context.Context) (software Software, err error) {
	if c.software != "" {
		return c.software, nil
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

// Unused reports whether an account had sent no transaction by a block.
func (c *Client) Unused(ctx context.Context, at Block, account common.Address) (bool, error) {
	var nonce hexutil.Uint64
	err := c.Request(ctx, &nonce, "eth_getTransactionCount", account, at.tag())
	return nonce == 0, err
}

// Nonce returns the nonce of an account's next transaction, counting those that wait to be mined.
func (c *Client) Nonce(ctx context.Context, account common.Address) (uint64, error) {
	var nonce hexutil.Uint64
	err := c.Request(ctx, &nonce, "eth_getTransactionCount", account, "pending")
	return uint64(nonce), err
}
