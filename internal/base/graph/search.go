package graph

import (
	"math"
	"slices"
)

// Closed is the cost of an edge that no path may use.
const Closed = math.MaxFloat32

type label struct {
	epoch uint32
	cost  float32
	via   Edge // as a payment would cross it, whichever end the search came from
}

type entry struct {
	key  float32
	node Node
}

// frontier is one end of a search. Its heap is written out because searching is most of a
// simulation's time, and container/heap would allocate for every entry.
type frontier struct {
	labels []label
	heap   []entry
}

func (f *frontier) push(e entry) {
	f.heap = append(f.heap, e)
	h, i := f.heap, len(f.heap)-1
	for ; i > 0 && e.key < h[(i-1)/2].key; i = (i - 1) / 2 {
		h[i] = h[(i-1)/2]
	}
	h[i] = e
}

func (f *frontier) pop() entry {
	h, n := f.heap, len(f.heap)-1
	top, last, i := h[0], h[n], 0
	for child := 1; child < n; i, child = child, 2*child+1 {
		if child+1 < n && h[child+1].key < h[child].key {
			child++
		}
		if last.key <= h[child].key {
			break
		}
		h[i] = h[child]
	}
	h[i], f.heap = last, h[:n]
	return top
}

func (g *Graph) begin(from, to Node, key float32) {
	g.epoch++
	if g.epoch == 0 {
		clear(g.ends[0].labels)
		clear(g.ends[1].labels)
		g.epoch = 1
	}
	for i, n := range [2]Node{from, to} {
		end := &g.ends[i]
		end.labels[n] = label{epoch: g.epoch, cost: key}
		end.heap = append(end.heap[:0], entry{key, n})
	}
}

// turn picks the end with less to do, which also finds out quickly that an end is cut off. It
// returns that end, the other, and what to XOR an edge with to point it the payment's way.
func (g *Graph) turn() (near, far *frontier, flip Edge) {
	if len(g.ends[0].heap) <= len(g.ends[1].heap) {
		return &g.ends[0], &g.ends[1], 0
	}
	return &g.ends[1], &g.ends[0], 1
}

func (g *Graph) searching() bool { return len(g.ends[0].heap) > 0 && len(g.ends[1].heap) > 0 }

// Cheapest returns the path of least cost between two different nodes, in buffer if it fits. The
// path is empty if there is none. Costs must be positive.
func (g *Graph) Cheapest(buffer []Edge, from, to Node, cost func(Edge) float32) []Edge {
	return g.Cheap(buffer, from, to, 1, cost)
}

// Cheap is Cheapest, but content with a path that costs at most slack times the least. The work of a
// search grows exponentially with its radius, so a little slack saves most of it.
func (g *Graph) Cheap(buffer []Edge, from, to Node, slack float32, cost func(Edge) float32) []Edge {
	return g.search(buffer, from, to, slack, 0, cost)
}

// search can stop sooner if it knows that every edge costs at least floor, since a path that it has
// not seen has an edge between the two frontiers.
func (g *Graph) search(buffer []Edge, from, to Node, slack, floor float32, cost func(Edge) float32) []Edge {
	g.begin(from, to, 0)
	best, bridge := float32(Closed), Edge(-1)
	for g.searching() && (g.ends[0].heap[0].key+g.ends[1].heap[0].key+floor)*slack < best {
		near, far, flip := g.turn()
		top := near.pop()
		if top.key > near.labels[top.node].cost {
			continue
		}
		for _, arc := range g.out[top.node] {
			known := &near.labels[arc.To]
			seen := known.epoch == g.epoch
			if seen && known.cost <= top.key {
				continue
			}
			total := top.key + cost(arc.Edge^flip)
			if total >= best || seen && known.cost <= total {
				continue
			}
			*known = label{g.epoch, total, arc.Edge ^ flip}
			near.push(entry{total, arc.To})
			if met := far.labels[arc.To]; met.epoch == g.epoch && total+met.cost < best {
				best, bridge = total+met.cost, arc.Edge^flip
			}
		}
	}
	path := buffer[:0]
	if bridge < 0 {
		return path
	}
	for n := g.From(bridge); n != from; n = g.From(path[len(path)-1]) {
		path = append(path, g.ends[0].labels[n].via)
	}
	slices.Reverse(path)
	path = append(path, bridge)
	for n := g.To(bridge); n != to; n = g.To(path[len(path)-1]) {
		path = append(path, g.ends[1].labels[n].via)
	}
	return path
}

// Shortest returns a path of the fewest hops over the edges that are open, as Cheapest does.
func (g *Graph) Shortest(buffer []Edge, from, to Node, open func(Edge) bool) []Edge {
	return g.search(buffer, from, to, 1, 1, func(e Edge) float32 {
		if open(e) {
			return 1
		}
		return Closed
	})
}

// bottleneck returns the width of the widest path, or 0 if there is none. Each end grows along its
// widest edge, so whatever it has to take bounds every path, and once the ends touch one exists.
func (g *Graph) bottleneck(from, to Node, width func(Edge) float32) float32 {
	const reached = -Closed // keys are negated widths
	g.begin(from, to, reached)
	narrowest := float32(Closed)
	for g.searching() {
		near, far, flip := g.turn()
		top := near.pop()
		if top.key != near.labels[top.node].cost {
			continue
		}
		narrowest = min(narrowest, -top.key)
		if met := far.labels[top.node]; met.epoch == g.epoch && -met.cost >= narrowest {
			return narrowest
		}
		near.labels[top.node].cost = reached
		for _, arc := range g.out[top.node] {
			known, key := &near.labels[arc.To], -width(arc.Edge^flip)
			if key < 0 && (known.epoch != g.epoch || key < known.cost) {
				*known = label{epoch: g.epoch, cost: key}
				near.push(entry{key, arc.To})
			}
		}
	}
	return 0
}
