// Package topology reads the channel graph of a payment network, measures it in hops, and turns it
// into a placement instance.
package topology

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/splicer-pcn/splicer/money"
)

// Decimals is the precision of a capacity that was read from a file. The whole unit is the file's
// own: a satoshi for Lightning's formats.
const Decimals = 9

// Unreachable is the hop count between nodes that no path joins.
const Unreachable = -1

// Link is a channel between two named nodes.
type Link struct {
	A, B     string
	Capacity money.Amount
}

// Channel stands for all the channels between two nodes, with the sum of their capacities.
type Channel struct {
	A, B     int
	Capacity money.Amount
}

// Graph is an undirected channel graph. It does not change once made, so goroutines can share it.
type Graph struct {
	// Names are sorted as strings, and a node is known by its place here.
	Names []string
	// Channels are in the order in which they first appeared.
	Channels []Channel

	neighbours [][]int
	unsized    error
}

var errTotal = errors.New("the capacities are too large to add up")

// New joins nodes by links. A link's ends need not be among nodes. Parallel links merge, and one
// from a node to itself is dropped.
func New(nodes []string, links []Link) (*Graph, error) {
	index := make(map[string]int, len(nodes))
	for _, name := range nodes {
		index[name] = 0
	}
	for _, link := range links {
		index[link.A], index[link.B] = 0, 0
	}
	g := &Graph{Names: make([]string, 0, len(index))}
	for name := range index {
		g.Names = append(g.Names, name)
	}
	slices.Sort(g.Names)
	for node, name := range g.Names {
		index[name] = node
	}
	merged := make(map[[2]int]int, len(links))
	var total money.Amount
	for _, link := range links {
		a, b := index[link.A], index[link.B]
		if a == b {
			continue
		}
		total = total.Add(link.Capacity)
		if !total.InRange() {
			return nil, errTotal
		}
		pair := [2]int{min(a, b), max(a, b)}
		at, parallel := merged[pair]
		if !parallel {
			at, merged[pair] = len(g.Channels), len(g.Channels)
			g.Channels = append(g.Channels, Channel{A: a, B: b})
		}
		g.Channels[at].Capacity = g.Channels[at].Capacity.Add(link.Capacity)
	}
	return g.connect(), nil
}

func (g *Graph) connect() *Graph {
	g.neighbours = make([][]int, len(g.Names))
	for _, c := range g.Channels {
		g.neighbours[c.A], g.neighbours[c.B] = append(g.neighbours[c.A], c.B), append(g.neighbours[c.B], c.A)
	}
	for _, list := range g.neighbours {
		slices.Sort(list)
	}
	return g
}

// CheckCapacities names the first channel for which the file gave no usable capacity. Such a channel
// has capacity 0: placement does not mind, but nothing can be routed over it.
func (g *Graph) CheckCapacities() error { return g.unsized }

// Find returns the node with this name, or else the only one whose name differs in letter case.
func (g *Graph) Find(name string) (node int, found bool) {
	node, found = slices.BinarySearch(g.Names, name)
	if found {
		return node, true
	}
	alike := func(other string) bool { return strings.EqualFold(name, other) }
	node = slices.IndexFunc(g.Names, alike)
	if node < 0 || slices.ContainsFunc(g.Names[node+1:], alike) {
		return 0, false
	}
	return node, true
}

// Neighbours returns the nodes that share a channel with node, ascending. Do not change the slice.
func (g *Graph) Neighbours(node int) []int { return g.neighbours[node] }

// Hops returns the number of hops from one node to each node, or Unreachable.
func (g *Graph) Hops(from int) []int32 {
	hops := slices.Repeat([]int32{Unreachable}, len(g.Names))
	g.spread(from, hops)
	return hops
}

// spread fills in the hops to all that from can reach, and returns those nodes.
func (g *Graph) spread(from int, hops []int32) []int {
	reached := []int{from}
	hops[from] = 0
	for i := 0; i < len(reached); i++ {
		for _, next := range g.neighbours[reached[i]] {
			if hops[next] == Unreachable {
				hops[next], reached = hops[reached[i]]+1, append(reached, next)
			}
		}
	}
	return reached
}

// LargestComponent returns the largest connected part. Of equals, it is the one with the name
// that sorts first.
func (g *Graph) LargestComponent() *Graph {
	hops := slices.Repeat([]int32{Unreachable}, len(g.Names))
	var largest []int
	for node := range g.Names {
		if hops[node] == Unreachable {
			if part := g.spread(node, hops); len(part) > len(largest) {
				largest = part
			}
		}
	}
	if len(largest) == len(g.Names) {
		return g
	}
	slices.Sort(largest)
	part, renumbered := &Graph{unsized: g.unsized}, slices.Repeat([]int{-1}, len(g.Names))
	for i, node := range largest {
		part.Names, renumbered[node] = append(part.Names, g.Names[node]), i
	}
	for _, c := range g.Channels {
		if renumbered[c.A] >= 0 {
			part.Channels = append(part.Channels, Channel{renumbered[c.A], renumbered[c.B], c.Capacity})
		}
	}
	return part.connect()
}

// BestConnected returns up to count nodes, those with the most neighbours first. Ties go to the
// name that sorts first.
func (g *Graph) BestConnected(count int) []int {
	nodes := make([]int, len(g.Names))
	for node := range nodes {
		nodes[node] = node
	}
	slices.SortFunc(nodes, func(a, b int) int { return cmp.Or(len(g.neighbours[b])-len(g.neighbours[a]), a-b) })
	return nodes[:max(0, min(count, len(nodes)))]
}
