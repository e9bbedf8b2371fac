package router

import (
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

// Hub names a hub. The driver chooses the numbers.
type Hub uint32

// Report is what a hub tells all others each interval. It takes the place of the paper's probes:
// a path's price is the sum over the reports of its hubs. All fields are integers, for the wire.
type Report struct {
	From   Hub
	Number uint64 // grows with each report
	Links  []LinkReport
}

// LinkReport describes the direction of a channel that leaves the reporting hub.
type LinkReport struct {
	Peer                              Hub
	Send, Withheld, Receive, Capacity money.Amount // as in Link
	Queued                            money.Amount // waiting to be sent
	CapacityPrice                     uint32       // λ, in millionths
	FeeRate                           uint32       // in millionths of the amount forwarded
}

// silentTicks is how many intervals a hub may go without a report before paths avoid it.
const silentTicks = 15

// View is what the reports say about the network. A hub has its own. Routers that hear the same
// reports at the same time, as in a simulation, may share one if they run on one goroutine.
type View struct {
	graph graph.Graph
	nodes map[Hub]graph.Node
	hubs  []source // by node
	sides []side   // by edge
	terms []terms  // by edge
	round uint32   // counts the reports taken in
	swept time.Duration
	shape uint64 // changes when a channel comes, goes or is resized

	planner planner
}

// source is a hub and its latest report.
type source struct {
	id     Hub
	live   bool
	number uint64
	heard  time.Duration
}

// side is one direction of a channel. One with no capacity is not in service.
type side struct {
	send              money.Amount
	withheld, receive float32
	capacity, queued  float32
	capacityPrice     float32
	locked            float32 // the share of its capacity that was
	feeRate           uint32
	round             uint32 // in which it was last set
}

// terms is what a search reads of a side. They are kept apart so that they stay in the cache.
type terms struct{ room, cost float32 }

// NewView returns a view that knows no hub.
func NewView() *View { return &View{nodes: make(map[Hub]graph.Node)} }

// Learn takes in a report, and says whether it was news and so is worth passing on. The caller
// checks that it comes from the serving hub that it names. Links to hubs that are not yet known are
// left out, so that no report can grow the view beyond those hubs.
func (v *View) Learn(now time.Duration, report Report) bool {
	from := v.node(report.From)
	if known := v.hubs[from]; known.live && report.Number <= known.number {
		return false
	}
	v.hubs[from] = source{id: report.From, live: true, number: report.Number, heard: now}
	v.round++
	for _, link := range report.Links {
		if to, ok := v.nodes[link.Peer]; ok && to != from && link.sound() {
			v.set(v.edge(from, to), link.side())
		}
	}
	v.withdrawUnlisted(from)
	return true
}

// Forget takes a hub's channels out of service until it reports again.
func (v *View) Forget(hub Hub) {
	if n, ok := v.nodes[hub]; ok {
		v.hubs[n].live = false
		v.round++
		v.withdrawUnlisted(n)
	}
}

func (v *View) withdrawUnlisted(n graph.Node) {
	for _, arc := range v.graph.Out(n) {
		if v.sides[arc.Edge].round != v.round {
			v.set(arc.Edge, side{})
		}
	}
}

func (v *View) set(e graph.Edge, s side) {
	old := &v.sides[e]
	if old.capacity != s.capacity {
		v.shape++
	}
	s.round = v.round
	*old = s
	v.derive(e)
}

func (v *View) forgetSilent(now, interval time.Duration) {
	if now-v.swept < interval {
		return
	}
	v.swept = now
	for _, hub := range v.hubs {
		if hub.live && now-hub.heard > silentTicks*interval {
			v.Forget(hub.id)
		}
	}
}

func (v *View) node(hub Hub) graph.Node {
	n, ok := v.nodes[hub]
	if !ok {
		n = v.graph.AddNode()
		v.nodes[hub] = n
		v.hubs = append(v.hubs, source{id: hub})
	}
	return n
}

func (v *View) edge(from, to graph.Node) graph.Edge {
	e := v.graph.Connect(from, to)
	if len(v.sides) < v.graph.Edges() {
		v.sides = append(v.sides, side{}, side{})
		v.terms = append(v.terms, terms{}, terms{})
	}
	return e
}

// sound is false for a link that cannot be, or that asks more than any hub may.
func (l LinkReport) sound() bool {
	return l.Capacity.InRange() && l.Queued.InRange() && !l.Capacity.IsZero() &&
		!l.Capacity.Less(money.Max(l.Withheld, money.Max(l.Send, l.Receive))) && l.FeeRate <= maxFeeRate
}

func (l LinkReport) side() side {
	return side{
		send:          l.Send.SubFloor(l.Queued),
		withheld:      approximate(l.Withheld),
		receive:       approximate(l.Receive),
		capacity:      approximate(l.Capacity),
		queued:        approximate(l.Queued),
		capacityPrice: min(float32(l.CapacityPrice)/million, maxCapacityPrice),
		feeRate:       l.FeeRate,
		locked:        approximate(l.Capacity.SubFloor(l.Send.Add(l.Withheld).Add(l.Receive))) / max(1, approximate(l.Capacity)),
	}
}

func (v *View) derive(e graph.Edge) {
	s := &v.sides[e]
	v.terms[e] = terms{approximate(s.send), hopCost + priceCost*s.price(0) + feeCost*float32(s.feeRate)}
}

func approximate(a money.Amount) float32 { return float32(a.Float()) }
