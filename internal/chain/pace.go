package chain

import (
	"context"
	"time"
)

// Pace is how long a waiter leaves between two polls, on a network whose deadlines are hours away. Of all
// who wait, the quickest polls, and all see what it finds.
type Pace time.Duration

const (
	// Eager polls at the network's interval. It is for something that is about to happen.
	Eager Pace = 0
	// Alert is for something that is under way, and may take a step at any time.
	Alert = Pace(8 * time.Second)
	// Resting is for a hub's duty, or a watchtower, that awaits nothing.
	Resting = Pace(time.Minute)
)

// Paces are those of a node that awaits nothing. Follow is for reading the final blocks, and Glance for the one
// call that tells whether to do so sooner.
type Paces struct{ Follow, Glance Pace }

// PacesOf keeps an idle hub under 40,000 calls a day, and an idle wallet under 10,000.
func PacesOf(hub bool) Paces {
	if hub {
		return Paces{Follow: Resting, Glance: Alert}
	}
	return Paces{Follow: Pace(6 * time.Minute), Glance: Pace(12 * time.Second)}
}

// The paces hold from this safety gap and dispute window on, in seconds.
const usualGap, usualWindow = 12 * 60 * 60, 3 * 24 * 60 * 60

// Pause is what a pace comes to on this network. It shrinks with shorter deadlines, and with a polling
// interval below a second, but never below that interval.
func (n Network) Pause(pace Pace) time.Duration {
	share := min(1, float64(n.SafetyGap)/usualGap, float64(n.DisputeWindow)/usualWindow, n.pollInterval().Seconds())
	return max(n.pollInterval(), time.Duration(share*float64(pace)))
}

// Within quickens a pace, if need be, to look many times in a period of so many seconds.
func (p Pace) Within(seconds uint32) Pace {
	const looks = 24
	return min(p, Pace(time.Duration(seconds)*time.Second/looks))
}

// Await returns the latest confirmed block as soon as it is later than after.
func (c *Client) Await(ctx context.Context, after Block) (Block, error) {
	return c.Rest(ctx, after, Eager)
}

// Rest is Await for a duty that reads the chain again and again. It returns about once in the pace's pause,
// however often others poll.
func (c *Client) Rest(ctx context.Context, after Block, pace Pace) (Block, error) {
	pause := c.network.Pause(pace)
	from := after.Time + uint64((pause-c.network.pollInterval())/2/time.Second)
	v, err := c.await(ctx, steady(pause), func(v view) bool {
		return uint64(v.confirmed.Number) > after.Number && uint64(v.confirmed.Time) >= from
	})
	return v.confirmed.block(), err
}

// AwaitTime returns the latest confirmed block as soon as its time is at least t.
func (c *Client) AwaitTime(ctx context.Context, t uint64) (Block, error) {
	pause := func(v view) time.Duration { return c.toward(t - uint64(v.confirmed.Time)) }
	v, err := c.await(ctx, pause, func(v view) bool { return uint64(v.confirmed.Time) >= t })
	return v.confirmed.block(), err
}

// NextFinal returns the latest final block as soon as any poll finds it later than after.
func (c *Client) NextFinal(ctx context.Context, after Block, pace Pace) (Block, error) {
	if head := uint64(c.current().head.Number); head < after.Number {
		c.log.Warn().Uint64("endpoint_block", head).Uint64("own_block", after.Number).
			Msg("the endpoint is behind what this node has already seen; waiting for it")
	}
	v, err := c.await(ctx, steady(c.network.Pause(pace)), func(v view) bool { return uint64(v.final.Number) >= c.after(after) })
	return v.final.block(), err
}

// AwaitFinal returns once the numbered block is final.
func (c *Client) AwaitFinal(ctx context.Context, number uint64) error {
	pause := func(v view) time.Duration { return c.untilFinal(v, number) }
	_, err := c.await(ctx, pause, func(v view) bool { return uint64(v.final.Number) >= number })
	return err
}

// untilFinal is the pause for a block that will be final as soon as those before it were.
func (c *Client) untilFinal(v view, number uint64) time.Duration {
	depth, left := uint64(v.head.Number-v.final.Number), number-min(number, uint64(v.final.Number))
	if depth == 0 || v.head.Time < v.final.Time {
		return 0
	}
	return c.toward(uint64(v.head.Time-v.final.Time) * min(left, depth) / depth)
}

// toward is the pause for something that is due in so many seconds: half of them, but never long, since a chain
// may be quicker than it was.
func (c *Client) toward(seconds uint64) time.Duration {
	return min(time.Duration(min(seconds, usualWindow))*time.Second/2, c.network.Pause(Alert))
}

func steady(pause time.Duration) func(view) time.Duration {
	return func(view) time.Duration { return pause }
}

// await returns the first view that is good enough, and recent.
func (c *Client) await(ctx context.Context, pause func(view) time.Duration, enough func(view) bool) (view, error) {
	v, err := c.current(), ctx.Err()
	if enough(v) {
		v, err = c.recent(ctx)
	}
	for err == nil && !enough(v) {
		v, err = c.next(ctx, v, pause(v))
	}
	return v, err
}

// recent returns a view that is no older than the polling interval.
func (c *Client) recent(ctx context.Context) (view, error) {
	v := c.current()
	if time.Since(v.polled) > c.network.pollInterval() {
		return c.next(ctx, v, 0)
	}
	return v, ctx.Err()
}

// next returns a view later than v, and polls for one if nobody else has within the pause.
func (c *Client) next(ctx context.Context, v view, pause time.Duration) (view, error) {
	due := time.After(max(pause, c.network.pollInterval()) - time.Since(v.polled))
	for turn := (chan struct{})(nil); ; {
		select {
		case <-v.replaced:
			return c.current(), nil
		case <-ctx.Done():
			return view{}, ctx.Err()
		case <-due:
			turn = c.polling
		case turn <- struct{}{}:
			return c.poll(ctx, v)
		}
	}
}

// poll is for the waiter whose turn it is.
func (c *Client) poll(ctx context.Context, last view) (view, error) {
	defer func() { <-c.polling }()
	if v := c.current(); v.replaced != last.replaced {
		return v, nil
	}
	v, err := c.refresh(ctx)
	if err == nil && c.leaveIfLagging(ctx, v) {
		return c.refresh(ctx)
	}
	return v, err
}
