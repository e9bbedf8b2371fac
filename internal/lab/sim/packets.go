package sim

import (
	"math"
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

// maxPackets bounds the units of one payment, for files whose amounts dwarf the largest unit.
const maxPackets = 1024

// packets is what Spider and the paper's rules share: fixed edge-disjoint widest paths, a window on
// each, and LIFO queues at the sender and at every channel, which mark units that wait too long.
type packets struct {
	*network
	width     graph.Width
	find      func(from, to graph.Node, k int, width graph.Width) [][]graph.Edge
	pathCount int
	markAfter time.Duration
	fresh     route // the state in which a path starts

	streams map[[2]graph.Node]*stream
	active  []*stream
	stacks  []stack                   // by edge
	parked  map[*payment][]graph.Edge // where its units have queued
	arrived []float64                 // by edge: the units' worth offered to it, for the paper's prices
}

// stream is the traffic from one sender to one recipient.
type stream struct {
	routes  []*route
	backlog []backlog // the newest last
	last    time.Duration
	listed  bool
}

type backlog struct {
	payment *payment
	unsent  money.Amount
	units   uint64
}

type route struct {
	stream    *stream
	path      []graph.Edge
	window    float64
	underway  int
	congested bool
	lost      time.Duration // when a unit last came back

	paced        bool
	rate, credit float64 // in units
}

type stack struct {
	parcels []*parcel
	funds   money.Amount
}

func newPackets(n *network, pathCount int, markAfter time.Duration, fresh route) *packets {
	return &packets{
		network: n, width: n.widths(), find: n.graph.DisjointWidest, pathCount: pathCount, markAfter: markAfter, fresh: fresh,
		streams: make(map[[2]graph.Node]*stream), stacks: make([]stack, len(n.lanes)),
		parked: make(map[*payment][]graph.Edge), arrived: make([]float64, len(n.lanes)),
	}
}

func (k *packets) stream(p *payment) *stream {
	pair := [2]graph.Node{p.from, p.to}
	s := k.streams[pair]
	if s == nil {
		s = new(stream)
		for _, path := range k.find(p.from, p.to, k.pathCount, k.width) {
			r := k.fresh
			r.stream, r.path = s, path
			s.routes = append(s.routes, &r)
		}
		k.streams[pair] = s
	}
	return s
}

func (s *stream) windows() (sum float64) {
	for _, r := range s.routes {
		sum += r.window
	}
	return sum
}

// size returns an amount as a number of largest units.
func (k *packets) size(amount money.Amount) float64 { return amount.Float() / k.Router.MaxUnit.Float() }

func (k *packets) start(p *payment) {
	s := k.stream(p)
	units := uint64(min(maxPackets, k.size(p.amount.Sub(money.New(1)))+1))
	s.backlog, s.last = append(s.backlog, backlog{p, p.amount, units}), k.now
	if !s.listed {
		s.listed, k.active = true, append(k.active, s)
	}
	k.pump(s)
}

// pump sends the newest payments' units while any path has room.
func (k *packets) pump(s *stream) {
	for len(s.backlog) > 0 {
		b := &s.backlog[len(s.backlog)-1]
		if b.units == 0 || k.late(b.payment) {
			s.backlog = s.backlog[:len(s.backlog)-1]
			continue
		}
		amount := b.unsent.MulDiv(1, b.units)
		r := k.choose(s, amount)
		if r == nil {
			return
		}
		b.unsent, b.units = b.unsent.Sub(amount), b.units-1
		r.underway++
		r.credit -= k.size(amount)
		c := k.newParcel(b.payment, r.path, amount)
		c.route = r
		k.forward(c)
	}
}

// choose favours short paths with room in their windows. It passes over those with no funds on the
// first hop, which the sender can see.
func (k *packets) choose(s *stream, amount money.Amount) (best *route) {
	var bestScore float64
	for _, r := range s.routes {
		room := r.window - float64(r.underway)
		if room <= 0 || r.paced && r.credit <= 0 || k.lanes[r.path[0]].free.Less(amount) {
			continue
		}
		score := room / float64(len(r.path))
		if r.lost > 0 { // the path that lost a unit longest ago is tried first
			score *= min(1, 1e-6+math.Pow(float64(k.now-r.lost)/float64(k.Deadline), 4))
		}
		if score > bestScore {
			best, bestScore = r, score
		}
	}
	return best
}

func (k *packets) forward(c *parcel) {
	e := c.path[c.at]
	k.arrived[e] += k.size(c.amount)
	queue := &k.stacks[e]
	switch {
	case k.late(c.payment) || !k.fits(c) && k.Router.QueueFunds.Less(queue.funds.Add(c.amount)):
		k.cancel(c)
	case k.fits(c):
		k.lock(c)
	default:
		c.since = k.now
		queue.parcels, queue.funds = append(queue.parcels, c), queue.funds.Add(c.amount)
		if edges := k.parked[c.payment]; !slices.Contains(edges, e) {
			k.parked[c.payment] = append(edges, e)
		}
	}
}

func (k *packets) changed(e graph.Edge) {
	for queue := &k.stacks[e]; len(queue.parcels) > 0; {
		c := queue.parcels[len(queue.parcels)-1]
		if !k.fits(c) || k.late(c.payment) {
			return
		}
		queue.parcels, queue.funds = queue.parcels[:len(queue.parcels)-1], queue.funds.Sub(c.amount)
		c.marked = c.marked || k.now-c.since > k.markAfter
		k.lock(c)
	}
}

func (k *packets) expire(p *payment) {
	for _, e := range k.parked[p] {
		k.evict(e, func(c *parcel) bool { return c.payment == p })
	}
	delete(k.parked, p)
	k.release(p, false)
}

// evict marks and cancels some of the units that wait for an edge.
func (k *packets) evict(e graph.Edge, overdue func(*parcel) bool) {
	queue := &k.stacks[e]
	var gone []*parcel
	queue.parcels = slices.DeleteFunc(queue.parcels, func(c *parcel) bool {
		if !overdue(c) {
			return false
		}
		gone, queue.funds = append(gone, c), queue.funds.Sub(c.amount)
		return true
	})
	for _, c := range gone {
		c.marked = true
		k.cancel(c)
	}
}

// resend puts a unit that came back in time on the sender's queue again.
func (k *packets) resend(c *parcel) {
	c.route.lost = k.now
	if s := c.route.stream; !k.late(c.payment) {
		s.backlog = append(s.backlog, backlog{c.payment, c.amount, 1})
	}
}

// eachActive visits the streams that may still have a payment to send.
func (k *packets) eachActive(visit func(*stream)) {
	k.active = slices.DeleteFunc(k.active, func(s *stream) bool {
		s.listed = k.now < s.last+k.Deadline
		if s.listed {
			visit(s)
		}
		return !s.listed
	})
}
