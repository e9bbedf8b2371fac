package chain

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/rs/zerolog"
)

const (
	// lagPolls is for how many polling intervals an endpoint's head may be old before the next is tried.
	lagPolls = 60
	// sparePatience bounds an attempt to reach an endpoint that is not in use.
	sparePatience = 10 * time.Second
)

// endpoint is one of a client's endpoints. It is connected to when it is first needed.
type endpoint struct {
	url  string
	lock patientLock // guards conn
	conn *connection
}

// rotation is all of a client's endpoints, in the order in which they are tried.
type rotation struct {
	endpoints []*endpoint
	// life ends the work that goes on beside requests, which pending counts.
	life    context.Context
	end     context.CancelFunc
	pending sync.WaitGroup

	moving  sync.Mutex // guards movedAt
	movedAt time.Time
}

// Dial connects to the network's endpoint and checks its chain id. A network without a chain id,
// as before deployment, takes the endpoint's.
//
// While the endpoint in use fails or lags, the client moves on to the next of the spares, and in the end
// back to the first.
func Dial(ctx context.Context, network Network, log zerolog.Logger, spares ...string) (*Client, error) {
	urls := append([]string{network.RPC}, spares...)
	var failures []error
	for i, url := range urls {
		c, err := dial(ctx, network, url, log)
		if errors.Is(err, ErrUnavailable) {
			failures = append(failures, err)
			continue
		} else if err != nil {
			return nil, err
		}
		for _, url := range urls {
			c.endpoints = append(c.endpoints, &endpoint{url: url, lock: make(patientLock, 1)})
		}
		c.endpoints[i].conn = c.conn.Load()
		c.life, c.end = context.WithCancel(context.Background())
		return c, nil
	}
	return nil, errors.Join(failures...)
}

// Close releases the client's connections.
func (c *Client) Close() {
	c.end()
	c.pending.Wait()
	for _, e := range c.endpoints {
		_ = e.lock.lock(context.Background()) // it fails only when a context ends
		if e.conn != nil {
			e.conn.close()
		}
		e.lock.unlock()
	}
}

// connect checks that an endpoint serves the client's chain, the first time.
func (c *Client) connect(ctx context.Context, e *endpoint) (*connection, error) {
	ctx, cancel := context.WithTimeout(ctx, sparePatience)
	defer cancel()
	if err := e.lock.lock(ctx); err != nil {
		return nil, err
	}
	defer e.lock.unlock()
	if e.conn == nil {
		spare, err := dial(ctx, c.network, e.url, c.log)
		if err != nil {
			return nil, err
		}
		e.conn = spare.conn.Load()
	}
	return e.conn, nil
}

// moveOn takes the next endpoint that can be reached, unless the one in use has had less time than trial.
func (c *Client) moveOn(ctx context.Context, trial time.Duration) {
	if len(c.endpoints) < 2 || !c.moving.TryLock() {
		return
	}
	defer c.moving.Unlock()
	if time.Since(c.movedAt) < trial {
		return
	}
	inUse := slices.IndexFunc(c.endpoints, func(e *endpoint) bool { return e.url == c.conn.Load().url })
	for _, next := range slices.Concat(c.endpoints[inUse+1:], c.endpoints[:inUse]) {
		if next.url == c.conn.Load().url {
			continue // it is listed twice
		}
		conn, err := c.connect(ctx, next)
		if err == nil {
			c.log.Warn().Str("from", c.host()).Str("to", conn.host).Msg("moving to another endpoint")
			c.conn.Store(conn)
			break
		}
		c.log.Warn().Err(err).Msg("a spare endpoint cannot be used")
	}
	c.movedAt = time.Now()
}

// leaveIfLagging moves on from an endpoint whose head has stopped, or runs far behind the clock. It reports
// whether it did.
func (c *Client) leaveIfLagging(ctx context.Context, v view) bool {
	limit, before := lagPolls*c.network.pollInterval(), c.conn.Load()
	if time.Since(v.headSeen) > limit || time.Since(time.Unix(int64(v.head.Time), 0)) > limit {
		c.moveOn(ctx, limit)
	}
	return c.conn.Load() != before
}

// spread offers a transaction to all the endpoints that are not in use, and waits for none.
func (c *Client) spread(raw hexutil.Bytes) {
	inUse := c.conn.Load().url
	for _, e := range slices.DeleteFunc(slices.Clone(c.endpoints), func(e *endpoint) bool { return e.url == inUse }) {
		c.pending.Go(func() {
			ctx, cancel := context.WithTimeout(c.life, sparePatience)
			defer cancel()
			if conn, err := c.connect(ctx, e); err == nil {
				_ = conn.rpc.CallContext(ctx, nil, "eth_sendRawTransaction", raw) // the endpoint in use tells how it fares
			}
		})
	}
}

// redact takes the API keys of all endpoints out of an error: the one that caused it may be in use no more.
func (c *Client) redact(err error) error {
	err = redactError(withoutURL(err), c.conn.Load().url)
	for _, e := range c.endpoints {
		err = redactError(err, e.url)
	}
	return err
}
