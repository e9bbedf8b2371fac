package sim

import (
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/router"
)

const (
	laneSlots  = 1024 // as in the channel contract
	meshDetour = 4    // paths in the mesh may exceed its diameter by this many hops
)

// splicer drives a router at each hub, which in the mesh is every node. A router hears of its own
// channels as their messages reach it. It hears another's report only when a flood would have
// reached the farthest hub, so all can share one view and none learns anything early.
type splicer struct {
	*network
	home    []int
	view    *router.View
	routers []*router.Router // by node; nil at a client
	hubs    []graph.Node
	flood   []time.Duration // by node

	stale   []bool // by edge: its router has not been told of a change
	stirred []bool // by node
	due     []graph.Node

	queued  map[router.TransitID]*parcel
	transit router.TransitID
	passing map[int]*passage // by row

	// Units on one path come one after another, and share its edges.
	lastFrom  graph.Node
	lastHubs  []router.Hub
	lastEdges []graph.Edge
}

// passage is a payment that its ingress hub has begun to route.
type passage struct {
	payment *payment
	entry   *parcel // the sender's lock, if the sender is a client
	out     int     // units
	failed  bool
	refused bool // by the recipient's channel, which the cancellations say
}

func newSplicer(n *network, site site) (*splicer, error) {
	s := &splicer{
		network: n, home: site.home, view: router.NewView(),
		routers: make([]*router.Router, n.graph.Nodes()), flood: make([]time.Duration, n.graph.Nodes()),
		stale: make([]bool, len(n.lanes)), stirred: make([]bool, n.graph.Nodes()), queued: make(map[router.TransitID]*parcel), passing: make(map[int]*passage),
	}
	config := n.Router
	config.FeesApart = true
	if n.Layout == Mesh {
		for node, hops := range n.graph.Eccentricities() {
			s.hubs, s.home = append(s.hubs, graph.Node(node)), append(s.home, node)
			s.flood[node] = time.Duration(hops) * n.HopDelay
			config.MaxHops = max(config.MaxHops, hops+meshDetour)
		}
	}
	for _, hub := range site.hubs {
		s.hubs, s.flood[hub] = append(s.hubs, graph.Node(hub)), n.HopDelay
	}
	for _, hub := range s.hubs {
		var err error
		if s.routers[hub], err = router.New(router.Hub(hub), s.view, config); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// resume skips the reports of a pause, in which nothing changed, and gives each hub its own phase.
func (s *splicer) resume() {
	for e := range s.lanes {
		s.changed(graph.Edge(e))
	}
	reports := make([]router.Report, len(s.hubs))
	for i, hub := range s.hubs {
		reports[i] = s.router(hub).Tick(s.now)
	}
	for i, hub := range s.hubs {
		s.view.Learn(s.now, reports[i])
		s.every(time.Duration(1+s.random.Int64N(s.Router.Interval.Milliseconds()))*time.Millisecond, s.Router.Interval, func() {
			report := s.router(hub).Tick(s.now)
			s.traffic.Control += len(s.hubs) - 1
			s.after(s.flood[hub], func() { s.view.Learn(s.now, report) })
			s.stir(hub)
		})
	}
}

func (s *splicer) changed(e graph.Edge) {
	if from := s.graph.From(e); !s.stale[e] && s.routers[from] != nil && s.routers[s.graph.To(e)] != nil {
		s.stale[e] = true
		s.stir(from)
	}
}

// brief tells the router that e leaves of any change in the channel.
func (s *splicer) brief(e graph.Edge) {
	if !s.stale[e] {
		return
	}
	s.stale[e] = false
	l, back := &s.lanes[e], &s.lanes[e.Reverse()]
	s.routers[s.graph.From(e)].SetLink(router.Hub(s.graph.To(e)), router.Link{
		Send: l.free, Receive: back.heard, Incoming: back.incoming, Capacity: l.capacity, Slots: laneSlots - l.locks,
	})
}

// router returns a hub's router, which knows all that the hub does.
func (s *splicer) router(hub graph.Node) *router.Router {
	for _, arc := range s.graph.Out(hub) {
		s.brief(arc.Edge)
	}
	return s.routers[hub]
}

func (s *splicer) start(p *payment) {
	switch ingress := graph.Node(s.home[p.from]); {
	case ingress < 0 || s.home[p.to] < 0:
	case ingress == p.from:
		s.route(&passage{payment: p})
	default:
		s.pass(s.clientParcel(p, p.from, ingress))
	}
}

// clientParcel is a whole payment on a client's channel. Its tag is 0, which no unit's is.
func (s *splicer) clientParcel(p *payment, from, to graph.Node) *parcel {
	e, _ := s.graph.Find(from, to)
	return s.newParcel(p, []graph.Edge{e}, p.amount)
}

// route is the ingress hub taking up a payment.
func (s *splicer) route(pass *passage) {
	p := pass.payment
	s.passing[p.row] = pass
	ingress, egress := graph.Node(s.home[p.from]), s.home[p.to]
	if int(ingress) == egress {
		s.handOver(p)
		return
	}
	request := router.Payment{ID: router.PaymentID(p.row), To: router.Hub(egress), Amount: p.amount, Deadline: p.deadline}
	if s.router(ingress).Pay(s.now, request) != nil {
		s.fail(pass)
	}
	s.stir(ingress)
}

// handOver is the egress hub with the whole payment in hand.
func (s *splicer) handOver(p *payment) {
	if egress := graph.Node(s.home[p.to]); egress != p.to {
		s.pass(s.clientParcel(p, egress, p.to))
		return
	}
	p.paid = p.amount
	s.unwind(p, true)
}

// unwind sends the recipient's answer back from the egress hub.
func (s *splicer) unwind(p *payment, settled bool) {
	pass := s.passing[p.row]
	switch {
	case s.home[p.from] != s.home[p.to]:
		pass.refused = !settled
		s.release(p, settled)
	case settled:
		s.succeed(pass)
	default:
		s.fail(pass)
	}
}

func (s *splicer) succeed(pass *passage) {
	if entry := pass.entry; entry != nil {
		pass.entry = nil
		s.settle(entry)
	}
	if pass.out == 0 {
		delete(s.passing, pass.payment.row)
	}
}

// fail returns the sender's lock, but only once no unit is out.
func (s *splicer) fail(pass *passage) {
	pass.failed = true
	if pass.out == 0 {
		delete(s.passing, pass.payment.row)
		if entry := pass.entry; entry != nil {
			pass.entry = nil
			s.cancel(entry)
		} else {
			s.retry(pass.payment)
		}
	}
}

// retry is a sender who pays again, as the baselines' senders do, once its money is back. Before the
// deadline, only a client's channel or a full router fails a payment.
func (s *splicer) retry(p *payment) {
	if s.Tuning.Retry > 0 && s.now+s.Tuning.Retry < p.deadline {
		s.after(s.Tuning.Retry, func() { s.start(p) })
	}
}

// stir has a hub act once it has read all the messages of this instant, as it would a batch.
func (s *splicer) stir(hub graph.Node) {
	if s.stirred[hub] {
		return
	}
	if len(s.due) == 0 {
		s.after(0, s.actAll)
	}
	s.stirred[hub], s.due = true, append(s.due, hub)
}

func (s *splicer) actAll() {
	for i := 0; i < len(s.due); i++ { //nolint:intrange // acting may stir another, which lengthens the list
		s.stirred[s.due[i]] = false
		s.act(s.due[i])
	}
	s.due = s.due[:0]
}

// act carries out what a hub's router asks for.
func (s *splicer) act(hub graph.Node) {
	for r := s.router(hub); ; {
		action, ok := r.Next(s.now)
		if !ok {
			return
		}
		switch action.Kind {
		case router.Send:
			s.sendUnit(hub, action)
		case router.Forward, router.Refuse:
			c := s.queued[action.Transit]
			delete(s.queued, action.Transit)
			c.marked = c.marked || action.Marked
			if action.Kind == router.Forward {
				s.lock(c)
			} else {
				s.cancel(c)
			}
		case router.GiveUp:
			if pass := s.passing[int(action.Payment)]; pass != nil {
				s.fail(pass)
			}
		}
	}
}

func (s *splicer) sendUnit(hub graph.Node, action router.Action) {
	if hub != s.lastFrom || !slices.Equal(action.Path, s.lastHubs) {
		s.lastFrom, s.lastHubs, s.lastEdges = hub, append(s.lastHubs[:0], action.Path...), make([]graph.Edge, len(action.Path))
		for i, next := range action.Path {
			s.lastEdges[i], _ = s.graph.Find(hub, graph.Node(next))
			hub = graph.Node(next)
		}
	}
	pass := s.passing[int(action.Payment)]
	pass.out++
	c := s.newParcel(pass.payment, s.lastEdges, action.Amounts[len(action.Amounts)-1])
	c.tag, c.fee = uint64(action.Unit), action.Amounts[0].Sub(c.amount)
	s.lock(c)
}

func (s *splicer) forward(c *parcel) {
	e := c.path[c.at]
	hub := s.graph.From(e)
	s.transit++
	s.brief(e)
	unit := router.Transit{ID: s.transit, Next: router.Hub(s.graph.To(e)), Amount: c.amount, Deadline: c.payment.deadline - 1}
	switch s.routers[hub].Offer(s.now, unit) {
	case router.Forwarded:
		s.lock(c)
	case router.Queued:
		s.queued[unit.ID] = c
	case router.Refused:
		s.cancel(c)
	}
	s.stir(hub)
}

func (s *splicer) deliver(c *parcel) {
	switch p := c.payment; {
	case c.tag != 0:
		if s.ack(c); s.gather(c) {
			s.handOver(p)
		}
	case s.now > p.deadline:
		s.cancel(c)
	case s.graph.From(c.path[0]) == p.from && s.routers[p.from] == nil:
		s.route(&passage{payment: p, entry: c})
	default:
		p.paid = p.amount
		s.settle(c)
	}
}

func (s *splicer) acked(c *parcel) {
	hub := s.graph.From(c.path[0])
	s.routers[hub].Arrived(s.now, router.UnitID(c.tag), c.marked)
	s.stir(hub)
}

func (s *splicer) ended(c *parcel, settled bool) {
	p, hub := c.payment, s.graph.From(c.path[0])
	r, pass := s.routers[hub], s.passing[p.row]
	switch {
	case r == nil: // the sender has its answer
		if !settled {
			s.retry(p)
		}
		return
	case c.tag == 0:
		s.unwind(p, settled)
		return
	}
	pass.out--
	if settled {
		r.Settled(router.UnitID(c.tag))
		s.succeed(pass)
	} else {
		if pass.refused || pass.failed {
			r.Abort(router.PaymentID(p.row))
			s.fail(pass)
		}
		r.Cancelled(s.now, router.UnitID(c.tag))
	}
	s.stir(hub)
}

// expire is the egress hub giving up an incomplete payment. A whole one awaits the recipient's answer.
func (s *splicer) expire(p *payment) {
	if p.gathered != p.amount {
		s.release(p, false)
	}
}
