package chain

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/rs/zerolog"
)

// quietOutage is how long requests may fail before the log says so.
const quietOutage = 3 * time.Second

// outage is one request that keeps failing.
type outage struct {
	since time.Time
	cause error
}

// outages are the requests that have failed for longer than quietOutage. Each counts by itself, as an
// endpoint may well answer one method and refuse another.
type outages struct {
	mu      sync.Mutex
	current map[*outage]bool
}

func (c *Client) failing(o *outage, cause error) {
	c.outages.mu.Lock()
	defer c.outages.mu.Unlock()
	if len(c.outages.current) == 0 {
		c.outages.current = map[*outage]bool{}
		c.log.Warn().Err(cause).Str("endpoint", c.host()).Msg("the chain's endpoint is failing; retrying")
	}
	o.cause = cause
	c.outages.current[o] = true
}

// over ends an outage, either because the request was answered or because it was given up.
func (c *Client) over(o *outage, cured bool) {
	c.outages.mu.Lock()
	defer c.outages.mu.Unlock()
	if cured && c.outages.current[o] && len(c.outages.current) == 1 {
		c.log.Info().Str("endpoint", c.host()).Msg("the chain's endpoint answers again")
	}
	delete(c.outages.current, o)
}

// Outage returns ErrUnavailable, with its cause, if some request has been failing for longer than limit.
func (c *Client) Outage(limit time.Duration) error {
	c.outages.mu.Lock()
	defer c.outages.mu.Unlock()
	for o := range c.outages.current {
		if time.Since(o.since) > limit {
			return c.unavailable(o.cause)
		}
	}
	return nil
}

// Outwait starts a daemon, and starts it again for as long as its endpoint is unavailable.
func Outwait[T any](ctx context.Context, log zerolog.Logger, start func() (T, error)) (T, error) {
	for told := false; ; told = true {
		started, err := start()
		if !errors.Is(err, ErrUnavailable) {
			return started, err
		}
		if !told {
			log.Warn().Err(err).Msg("waiting for the chain's endpoint")
		}
		select {
		case <-time.After(time.Second):
		case <-ctx.Done():
			return started, err
		}
	}
}
