package sim

import (
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
)

// Spider's own settings.
const (
	spiderPaths     = 4
	spiderMarkAfter = 300 * time.Millisecond
	spiderGain      = 10
	spiderLoss      = 0.1
)

// spider settles each unit as it arrives, so a payment that misses its deadline may be partly paid.
type spider struct{ *packets }

func newSpider(n *network) spider {
	s := spider{newPackets(n, spiderPaths, spiderMarkAfter, route{window: n.Tuning.SpiderWindow})}
	if n.Tuning.SpiderShortest {
		s.find = n.graph.DisjointShortest
	}
	return s
}

// resume lets senders go on whose own channels have been refilled.
func (s spider) resume() {
	s.every(s.HopDelay, max(s.HopDelay, s.Deadline/100), func() { s.eachActive(s.pump) })
	if patience := s.Tuning.SpiderPatience; patience > 0 {
		s.every(patience/2, patience/2, func() {
			for e, queue := range s.stacks {
				if len(queue.parcels) > 0 && s.now-queue.parcels[0].since >= patience {
					s.evict(graph.Edge(e), func(c *parcel) bool { return s.now-c.since >= patience })
				}
			}
		})
	}
}

func (s spider) acked(*parcel) {}

func (s spider) deliver(c *parcel) {
	if p := c.payment; s.now > p.deadline {
		s.cancel(c)
	} else {
		p.paid = p.paid.Add(c.amount)
		s.settle(c)
	}
}

func (s spider) ended(c *parcel, settled bool) {
	r := c.route
	switch r.underway--; {
	case !settled || c.marked:
		r.window, r.congested = max(1, r.window-spiderLoss), true
	case r.congested:
		r.window += spiderGain / r.stream.windows()
	default:
		r.window++
	}
	if !settled {
		s.resend(c)
	}
	s.pump(r.stream)
}
