// Package graph finds paths in a network of two-way channels, for the router and for the schemes
// that the simulator compares it with.
package graph

import "math/bits"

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

// Eccentricities returns, for each node, the hops to the farthest node that it can reach. It floods
// from 64 nodes at a time, one bit each.
func (g *Graph) Eccentricities() []int {
	farthest := make([]int, g.Nodes())
	reached, next := make([]uint64, g.Nodes()), make([]uint64, g.Nodes())
	for first := 0; first < g.Nodes(); first += 64 {
		clear(reached)
		for i := range min(64, g.Nodes()-first) {
			reached[first+i] = 1 << i
		}
		for hops, spreading := 1, uint64(1); spreading != 0; hops++ {
			spreading = 0
			for n, arcs := range g.out {
				next[n] = reached[n]
				for _, arc := range arcs {
					next[n] |= reached[arc.To]
				}
				spreading |= next[n] &^ reached[n]
			}
			for rest := spreading; rest != 0; rest &= rest - 1 {
				farthest[first+bits.TrailingZeros64(rest)] = hops
			}
			reached, next = next, reached
		}
	}
	return farthest
}
