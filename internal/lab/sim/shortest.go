package sim

import (
	"slices"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

// fewestHops returns a shortest path, and of those one through large channels. It is empty between
// a node and itself.
func (n *network) fewestHops(from, to graph.Node, amount money.Amount, width graph.Width) []graph.Edge {
	if from == to {
		return nil
	}
	size := float32(amount.Float())
	return n.graph.Cheapest(nil, from, to, func(e graph.Edge) float32 {
		if width(e) < size { // capacities are public, so no sender tries a channel that is too small
			return graph.Closed
		}
		return 1 + size/width(e)/32
	})
}

// through returns the shortest path that visits via, or nil if there is none.
func (n *network) through(p *payment, via graph.Node, amount money.Amount, width graph.Width) []graph.Edge {
	in, out := n.fewestHops(p.from, via, amount, width), n.fewestHops(via, p.to, amount, width)
	if len(in) == 0 && p.from != via || len(out) == 0 && p.to != via {
		return nil
	}
	return slices.Concat(in, out)
}

// newShortest sends each payment whole along one shortest path.
func newShortest(n *network) *source {
	width := n.widths()
	return newSource(n, func(s *source, t *trial) {
		if t.tries == 1 {
			t.paths = [][]graph.Edge{n.fewestHops(t.from, t.to, t.amount, width)}
		}
		if len(t.paths[0]) > 0 {
			s.dispatch(t, false, part{t.paths[0], t.amount})
		}
	})
}

// newA2L sends each payment whole through one hub, which in the mesh is the node with the most
// funds. The cryptography is a delay before any funds are locked, and any number of payments may be
// in it at once. Unlike the real protocol, this one takes any amount.
func newA2L(n *network, site site) *source {
	width := n.widths()
	funds := make([]float32, n.graph.Nodes())
	for e := range graph.Edge(n.graph.Edges()) {
		funds[n.graph.From(e)] += width(e)
	}
	hub := graph.Node(slices.Index(funds, slices.Max(funds)))
	if len(site.hubs) > 0 {
		hub = graph.Node(site.hubs[0])
	}
	return newSource(n, func(s *source, t *trial) {
		if t.tries > 1 {
			s.dispatch(t, false, part{t.paths[0], t.amount})
		} else if path := n.through(t.payment, hub, t.amount, width); path != nil {
			t.paths = [][]graph.Edge{path}
			s.next(t, n.Tuning.A2LDelay)
		}
	})
}
