package chain

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/url"
	"time"

	"github.com/ethereum/go-ethereum/rpc"
)

const (
	requestTimeout = 30 * time.Second
	firstBackoff   = 20 * time.Millisecond
	maxBackoff     = 5 * time.Second
	// maxRateWait is how long even an impatient client waits out a rate limit.
	maxRateWait = 10 * time.Second
)

// ErrUnavailable reports an endpoint that failed for longer than the client's patience.
var ErrUnavailable = errors.New("the chain's endpoint is unavailable")

var errLagging = errors.New("the node is behind the chain")

// Request makes one JSON-RPC request, and retries it through outages and rate limits.
func (c *Client) Request(ctx context.Context, result any, method string, args ...any) error {
	return c.retry(ctx, func(ctx context.Context) error { return c.conn.Load().rpc.CallContext(ctx, result, method, args...) }, transient)
}

type hastyKey struct{}

// hasty marks requests that there is a way round, so that they take the endpoint's first refusal for an answer.
func hasty(ctx context.Context) context.Context { return context.WithValue(ctx, hastyKey{}, true) }

func request(result any, method string, args ...any) rpc.BatchElem {
	return rpc.BatchElem{Method: method, Args: args, Result: result}
}

// together makes requests once, as one batch, so that behind a load balancer one node answers all.
func (c *Client) together(ctx context.Context, requests ...rpc.BatchElem) error {
	conn := c.conn.Load()
	if !conn.unbatched {
		if err := conn.rpc.BatchCallContext(ctx, requests); err != nil {
			return err
		}
	}
	for i := range requests {
		r := &requests[i]
		if conn.unbatched {
			r.Error = conn.rpc.CallContext(ctx, r.Result, r.Method, r.Args...)
		}
		if r.Error != nil {
			return r.Error
		}
	}
	return nil
}

// insist is retry for requests that a working node has no reason to refuse, whatever it answers.
// An attempt ends it with ErrEventsMissing or errTooMuch.
func (c *Client) insist(ctx context.Context, attempt func(context.Context) error) error {
	return c.retry(ctx, attempt, func(err error) bool {
		return !errors.Is(err, rpc.ErrClientQuit) && !errors.Is(err, errTooMuch) && !errors.Is(err, ErrEventsMissing)
	})
}

// retry runs attempt until it succeeds or fails in a way that waiting will not cure.
func (c *Client) retry(ctx context.Context, attempt func(context.Context) error, curable func(error) bool) error {
	start := time.Now()
	failure, cured := &outage{since: start}, false
	defer func() { c.over(failure, cured) }()
	// The pause stays near the pace of the chain, so that the end of an outage is noticed in time.
	longest := min(maxBackoff, 5*c.network.pollInterval())
	for pause := firstBackoff; ; pause = min(2*pause, longest) {
		err := c.once(ctx, attempt)
		switch {
		case err != nil && ctx.Err() != nil:
			return ctx.Err()
		case err == nil || !curable(err) || ctx.Value(hastyKey{}) != nil && answered(err) && !rateLimited(err):
			cured = true
			return err
		case c.Patience > 0 && time.Since(start) > c.Patience && (!rateLimited(err) || time.Since(start) > maxRateWait):
			return c.unavailable(err)
		case time.Since(start) > quietOutage:
			c.failing(failure, err)
			c.moveOn(ctx, quietOutage)
		}
		select {
		case <-time.After(pause/2 + rand.N(pause)):
		case <-ctx.Done():
			return fmt.Errorf("%w (%w)", ctx.Err(), c.unavailable(err))
		}
	}
}

func (c *Client) once(ctx context.Context, attempt func(context.Context) error) error {
	timeout := requestTimeout
	if c.Patience > 0 {
		timeout = max(c.Patience, requestTimeout/3)
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	return c.redact(attempt(ctx))
}

func (c *Client) unavailable(cause error) error {
	return fmt.Errorf("%w: %s: %s", ErrUnavailable, c.host(), printable(c.redact(cause).Error()))
}

// withoutURL drops the URL, and so any API key, that net/http puts in its errors.
func withoutURL(err error) error {
	if failure, ok := errors.AsType[*url.Error](err); ok {
		return failure.Err
	}
	return err
}
