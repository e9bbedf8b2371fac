package dashboard

import (
	"context"
	"errors"
	"sync"
	"time"
)

const (
	// A visitor waits for a new reading only this long, so that a page still comes while the hub or its endpoint hangs.
	visitorPatience = 1500 * time.Millisecond
	readTimeout     = 10 * time.Second
)

var errLate = errors.New("the reading takes too long")

// cached is something that is costly to read. It is read only for a visitor, and all visitors share the reading.
type cached[T any] struct {
	read func(context.Context) (T, error)
	// A reading lasts at least least, and then until its stamp is outdated, but at most most.
	least, most time.Duration

	mu    sync.Mutex
	value T
	err   error
	stamp string
	at    time.Time
	// ended is closed when the reading that is under way ends. It is nil if there is none.
	ended chan struct{}
}

// get gives the last value that could be read, with an error if that may be out of date. The stamp changes
// whenever the value is known to have.
func (c *cached[T]) get(stamp string) (T, error) {
	if ended := c.renew(stamp); ended != nil {
		select {
		case <-ended:
		case <-time.After(visitorPatience):
		}
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.ended != nil && time.Since(c.at) >= visitorPatience {
		return c.value, errLate
	}
	return c.value, c.err
}

// expire has the next visitor take a new reading, once the last is old enough.
func (c *cached[T]) expire() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.stamp = "expired"
}

func (c *cached[T]) renew(stamp string) <-chan struct{} {
	c.mu.Lock()
	defer c.mu.Unlock()
	age := time.Since(c.at)
	if c.ended != nil || age < c.least || age < c.most && stamp == c.stamp && c.err == nil {
		return c.ended
	}
	c.ended = make(chan struct{})
	c.stamp = stamp
	c.at = time.Now()
	go func() {
		ctx, cancel := context.WithTimeout(context.Background(), readTimeout)
		defer cancel()
		value, err := c.read(ctx)
		c.mu.Lock()
		defer c.mu.Unlock()
		if err == nil {
			c.value = value
		}
		c.err = err
		close(c.ended)
		c.ended = nil
	}()
	return c.ended
}
