package chain

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
	"github.com/rs/zerolog"
)

// dialPatience is how long dial retries, so that a mistyped endpoint is reported soon.
const dialPatience = 2 * time.Second

// connection is to one endpoint. Only its atomic field changes once dial has returned.
type connection struct {
	url       string
	host      string // the endpoint's name in messages: its whole URL may hold an API key
	rpc       *rpc.Client
	transport *http.Transport
	unbatched bool     // whether the endpoint refuses batches
	software  Software // empty if the endpoint did not say

	noSubscriptions atomic.Bool
}

func (c *connection) close() {
	c.rpc.Close()
	c.transport.CloseIdleConnections()
}

// dial returns a client of one endpoint alone.
func dial(ctx context.Context, network Network, address string, log zerolog.Logger) (*Client, error) {
	if err := CheckEndpoint(address); err != nil {
		return nil, err
	}
	parsed, _ := url.Parse(address)
	conn := &connection{url: address, host: parsed.Host, transport: &http.Transport{
		Proxy:               http.ProxyFromEnvironment,
		ForceAttemptHTTP2:   true,
		MaxIdleConnsPerHost: 16,
		IdleConnTimeout:     time.Minute,
		DisableCompression:  net.ParseIP(parsed.Hostname()).IsLoopback(),
	}}
	c := &Client{Patience: dialPatience, network: network, log: log, polling: make(chan struct{}, 1), view: view{replaced: make(chan struct{})}}
	c.conn.Store(conn)
	var err error
	if conn.rpc, err = rpc.DialOptions(ctx, address, rpc.WithHTTPClient(&http.Client{Transport: conn.transport})); err != nil {
		return nil, c.unavailable(err)
	}
	if err := c.greet(ctx, conn); err != nil {
		conn.close()
		return nil, err
	}
	c.Patience = 0
	return c, nil
}

func (c *Client) greet(ctx context.Context, conn *connection) error {
	var id hexutil.Uint64
	if err := c.Request(ctx, &id, "eth_chainId"); err != nil {
		return fmt.Errorf("asking %s for its chain id: %w", conn.host, err)
	}
	if want := c.network.ChainID; want != 0 && want != uint64(id) {
		return fmt.Errorf("%w: the endpoint %s serves chain %d, but this network is on chain %d", ErrWrongChain, conn.host, id, want)
	}
	c.network.ChainID = uint64(id)
	conn.software, _ = c.Software(ctx) // an endpoint need not name itself
	if !c.takesBatches(ctx) {
		conn.unbatched = true
		c.log.Warn().Str("endpoint", conn.host).Msg("the endpoint refuses batches of requests; if it balances load over several nodes, use another")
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
