package node

import (
	"context"
	"time"
)

// rate allows one event in each interval, and a burst of them after a rest.
type rate struct {
	interval time.Duration
	burst    int
}

// recovery is the rest after which a whole burst is allowed again.
func (r rate) recovery() time.Duration { return time.Duration(r.burst) * r.interval }

// pace keeps events to a rate. The zero value has rested.
type pace struct {
	// rested is when the events so far will no longer count.
	rested time.Time
}

// delay is how long the next event must wait.
func (p *pace) delay(r rate, now time.Time) time.Duration {
	if p.rested.Before(now) {
		return 0
	}
	return max(0, p.rested.Sub(now)+r.interval-r.recovery())
}

// count records an event.
func (p *pace) count(r rate, now time.Time) {
	if p.rested.Before(now) {
		p.rested = now
	}
	p.rested = p.rested.Add(r.interval)
}

// wait counts an event, and returns when it is allowed or ctx has ended.
func (p *pace) wait(ctx context.Context, r rate) {
	now := time.Now()
	delay := p.delay(r, now)
	p.count(r, now)
	if delay > 0 {
		select {
		case <-time.After(delay):
		case <-ctx.Done():
		}
	}
}
