package graph

import (
	"cmp"
	"slices"
)

// Width says how much an edge holds. An edge of width 0 is closed.
type Width func(Edge) float32

// DisjointShortest returns up to k paths that share no channel, each the shortest that is left.
func (g *Graph) DisjointShortest(from, to Node, k int, width Width) [][]Edge {
	return disjoint(k, width, func(left Width) []Edge {
		return g.Shortest(nil, from, to, func(e Edge) bool { return left(e) > 0 })
	})
}

// DisjointWidest returns up to k paths that share no channel, each the shortest of the widest that
// are left.
func (g *Graph) DisjointWidest(from, to Node, k int, width Width) [][]Edge {
	return disjoint(k, width, func(left Width) []Edge {
		least := g.bottleneck(from, to, left)
		if least == 0 {
			return nil
		}
		return g.Shortest(nil, from, to, func(e Edge) bool { return left(e) >= least })
	})
}

func disjoint(k int, width Width, next func(left Width) []Edge) (paths [][]Edge) {
	var (
		used   []Edge
		filter [16]uint64 // spares most edges the scan of used
	)
	left := func(e Edge) float32 {
		if filter[e>>7&15]>>(e>>1&63)&1 != 0 && slices.Contains(used, e|1) {
			return 0
		}
		return width(e)
	}
	for range k {
		path := next(left)
		if len(path) == 0 {
			break
		}
		for _, e := range path {
			used = append(used, e|1)
			filter[e>>7&15] |= 1 << (e >> 1 & 63)
		}
		paths = append(paths, path)
	}
	return paths
}

// KShortest returns the k loopless paths of the fewest hops, by Yen's algorithm.
func (g *Graph) KShortest(from, to Node, k int, width Width) [][]Edge {
	first := g.Shortest(nil, from, to, func(e Edge) bool { return width(e) > 0 })
	if len(first) == 0 {
		return nil
	}
	paths := [][]Edge{first}
	var candidates [][]Edge
	for len(paths) < k {
		last := paths[len(paths)-1]
		for i := range last {
			path := g.deviate(paths, last[:i], g.From(last[i]), to, width)
			if path != nil && !slices.ContainsFunc(candidates, func(c []Edge) bool { return slices.Equal(c, path) }) {
				candidates = append(candidates, path)
			}
		}
		if len(candidates) == 0 {
			break
		}
		slices.SortStableFunc(candidates, func(a, b []Edge) int { return cmp.Compare(len(a), len(b)) })
		paths, candidates = append(paths, candidates[0]), candidates[1:]
	}
	return paths
}

// deviate returns the shortest path that follows root to spur and there leaves all known paths.
func (g *Graph) deviate(known [][]Edge, root []Edge, spur, to Node, width Width) []Edge {
	var (
		taken  []Edge
		behind []Node
	)
	for _, path := range known {
		if len(path) > len(root) && slices.Equal(path[:len(root)], root) {
			taken = append(taken, path[len(root)])
		}
	}
	for _, e := range root {
		behind = append(behind, g.From(e))
	}
	rest := g.Shortest(nil, spur, to, func(e Edge) bool {
		return width(e) > 0 && !slices.Contains(taken, e) && !slices.Contains(behind, g.To(e))
	})
	if len(rest) == 0 {
		return nil
	}
	return slices.Concat(root, rest)
}

// Richest returns k paths through the channels with the most funds: the k widest, where each
// leaves out only the narrowest channel of those before it, so that they may overlap.
func (g *Graph) Richest(from, to Node, k int, width Width) (paths [][]Edge) {
	var spent []Edge
	left := func(e Edge) float32 {
		if slices.Contains(spent, e) {
			return 0
		}
		return width(e)
	}
	for range k {
		widest := g.DisjointWidest(from, to, 1, left)
		if len(widest) == 0 {
			break
		}
		paths = append(paths, widest[0])
		spent = append(spent, slices.MinFunc(widest[0], func(a, b Edge) int { return cmp.Compare(width(a), width(b)) }))
	}
	return paths
}
