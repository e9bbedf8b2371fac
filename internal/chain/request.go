package chain

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/rpc"
)

const (
	requestTimeout = 30 * time.Second
	firstBackoff   = 20 * time.Millisecond
	maxBackoff     = 5 * time.Second
	// maxRateWait is how long even an impatient client waits out a rate limit.
	maxRateWait = 10 * time.Second
	// quietOutage is how long requests may fail before the log says so.
	quietOutage = 3 * time.Second
)

// ErrUnavailable reports an endpoint that failed for longer than the client's patience.
var ErrUnavailable = errors.New("the chain's endpoint is unavailable")

var errLagging = errors.New("the node is behind the chain")

// Nodes and providers agree on no error codes, so their messages have to tell what went wrong.
var (
	rateLimitPhrases = []string{"rate limit", "rate-limit", "ratelimit", "rate exceeded", "too many requests", "request limit", "request count", "per second", "capacity", "quota"}
	passingPhrases   = []string{
		"header not found", "header for hash not found", "unknown block", "block not found", "blockoutofrange", "beyond current head",
		"indexing is in progress", "syncing", "try again", "temporarily", "unavailable", "timeout", "timed out", "txpool is full",
	}
)

// Request makes one JSON-RPC request, and retries it through outages and rate limits.
func (c *Client) Request(ctx context.Context, result any, method string, args ...any) error {
	return c.retry(ctx, func(ctx context.Context) error { return c.rpc.CallContext(ctx, result, method, args...) }, transient)
}

func request(result any, method string, args ...any) rpc.BatchElem {
	return rpc.BatchElem{Method: method, Args: args, Result: result}
}

// together makes requests once, as one batch, so that behind a load balancer one node answers all.
func (c *Client) together(ctx context.Context, requests ...rpc.BatchElem) error {
	if !c.unbatched {
		if err := c.rpc.BatchCallContext(ctx, requests); err != nil {
			return err
		}
	}
	for _, r := range requests {
		if c.unbatched {
			r.Error = c.rpc.CallContext(ctx, r.Result, r.Method, r.Args...)
		}
		if r.Error != nil {
			return r.Error
		}
	}
	return nil
}

// insist is retry for requests that a working node has no reason to refuse, whatever it answers.
func (c *Client) insist(ctx context.Context, attempt func(context.Context) error) error {
	return c.retry(ctx, attempt, func(err error) bool { return !errors.Is(err, rpc.ErrClientQuit) && !errors.Is(err, errTooMuch) })
}

// retry runs attempt until it succeeds or fails in a way that waiting will not cure.
func (c *Client) retry(ctx context.Context, attempt func(context.Context) error, curable func(error) bool) error {
	start := time.Now()
	// The pause stays near the pace of the chain, so that the end of an outage is noticed in time.
	longest := min(maxBackoff, 5*c.network.pollInterval())
	for pause := firstBackoff; ; pause = min(2*pause, longest) {
		err := c.once(ctx, attempt)
		switch {
		case err != nil && ctx.Err() != nil:
			return ctx.Err()
		case err == nil || !curable(err):
			if c.down.CompareAndSwap(true, false) {
				c.log.Info().Str("endpoint", c.host).Msg("the chain's endpoint answers again")
			}
			return err
		case c.Patience > 0 && time.Since(start) > c.Patience && (!rateLimited(err) || time.Since(start) > maxRateWait):
			return c.unavailable(err)
		case time.Since(start) > quietOutage && c.down.CompareAndSwap(false, true):
			c.log.Warn().Err(err).Str("endpoint", c.host).Msg("the chain's endpoint is failing; retrying")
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
	return redactError(withoutURL(attempt(ctx)), c.network.RPC)
}

func (c *Client) unavailable(cause error) error {
	return fmt.Errorf("%w: %s: %s", ErrUnavailable, c.host, printable(Redact(withoutURL(cause).Error(), c.network.RPC)))
}

// withoutURL drops the URL, and so any API key, that net/http puts in its errors.
func withoutURL(err error) error {
	if failure, ok := errors.AsType[*url.Error](err); ok {
		return failure.Err
	}
	return err
}

// transient reports whether the same request may succeed later. Whatever is not a considered
// answer from the node may.
func transient(err error) bool {
	if answer, ok := errors.AsType[rpc.HTTPError](err); ok {
		return answer.StatusCode >= 500 || answer.StatusCode == http.StatusRequestTimeout || rateLimited(err)
	}
	if _, ok := errors.AsType[rpc.Error](err); ok {
		return !reverted(err) && (rateLimited(err) || mentions(err, passingPhrases...))
	}
	return !errors.Is(err, rpc.ErrClientQuit)
}

func rateLimited(err error) bool {
	if answer, ok := errors.AsType[rpc.HTTPError](err); ok && answer.StatusCode == http.StatusTooManyRequests {
		return true
	}
	if answer, ok := errors.AsType[rpc.Error](err); ok && answer.ErrorCode() == http.StatusTooManyRequests {
		return true
	}
	return mentions(err, rateLimitPhrases...)
}

func mentions(err error, phrases ...string) bool {
	message := strings.ToLower(err.Error())
	return slices.ContainsFunc(phrases, func(phrase string) bool { return strings.Contains(message, phrase) })
}
