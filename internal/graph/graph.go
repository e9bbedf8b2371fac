// Package graph finds paths in a network of two-way channels, for the router and for the schemes
// that the simulator compares it with.
package graph

// Node numbers the nodes from 0.
type Node int32

// Edge is one direction of a channel. Channel i has the edges 2i and 2i+1.
type Edge int32

// Reverse returns the other direction of the same channel.
func (e Edge) Reverse() Edge { return e ^ 1 }

// Arc is an edge and the node that it leads to.
type Arc struct {
	Edge Edge
	To   Node
}

// Graph only grows. The zero value is empty. Searches share scratch space, so not even they may
// run concurrently.
type Graph struct {
	out  [][]Arc
	head []Node

	ends  [2]frontier // a search works from both ends
	epoch uint32      // labels of other epochs are void
}

// AddNode returns a new node with no channels.
func (g *Graph) AddNode() Node {
	g.out = append(g.out, nil)
	for i := range g.ends {
		g.ends[i].labels = append(g.ends[i].labels, label{})
	}
	return Node(len(g.out) - 1)
}

// Connect returns the edge from a to b, and adds the channel if there is none.
func (g *Graph) Connect(a, b Node) Edge {
	if e, ok := g.Find(a, b); ok {
		return e
	}
	e := Edge(len(g.head))
	g.head = append(g.head, b, a)
	g.out[a] = append(g.out[a], Arc{e, b})
	g.out[b] = append(g.out[b], Arc{e.Reverse(), a})
	return e
}

// Find returns the edge from a to b, if they share a channel.
func (g *Graph) Find(a, b Node) (Edge, bool) {
	if len(g.out[b]) < len(g.out[a]) {
		e, ok := g.Find(b, a)
		return e.Reverse(), ok
	}
	for _, arc := range g.out[a] {
		if arc.To == b {
			return arc.Edge, true
		}
	}
	return 0, false
}

// Nodes counts the nodes.
func (g *Graph) Nodes() int { return len(g.out) }

// Edges counts the edges, two for each channel.
func (g *Graph) Edges() int { return len(g.head) }

// Out lists the edges that leave n.
func (g *Graph) Out(n Node) []Arc { return g.out[n] }

// From returns the node that e leaves.
func (g *Graph) From(e Edge) Node { return g.head[e.Reverse()] }

// To returns the node that e enters.
func (g *Graph) To(e Edge) Node { return g.head[e] }

// Distances returns the hops from n to each node, or -1 where there is no path.
func (g *Graph) Distances(n Node) []int32 {
	hops := make([]int32, g.Nodes())
	for i := range hops {
		hops[i] = -1
	}
	hops[n] = 0
	queue := append(make([]Node, 0, g.Nodes()), n)
	for i := 0; i < len(queue); i++ {
		for _, arc := range g.out[queue[i]] {
			if hops[arc.To] < 0 {
				hops[arc.To] = hops[queue[i]] + 1
				queue = append(queue, arc.To)
			}
		}
	}
	return hops
}
