package sim

import (
	"cmp"
	"math"
	"slices"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

// landmark probes the shortest path through each of the best-connected nodes, and splits the
// payment by what it finds, as SilentWhispers does.
type landmark struct {
	*source
	width     graph.Width
	landmarks []int
	trees     map[treeKey][]graph.Edge // by node: its edge towards the landmark, or -1
}

// treeKey names a landmark's tree over the channels of at least 2^size, so that large payments do
// not try channels that could never hold their share.
type treeKey struct {
	root graph.Node
	size int
}

func newLandmark(n *network, site site) *landmark {
	l := &landmark{width: n.widths(), landmarks: site.topology.BestConnected(n.Tuning.Landmarks), trees: make(map[treeKey][]graph.Edge)}
	l.source = newSource(n, func(_ *source, t *trial) { l.route(t) })
	return l
}

func (l *landmark) route(t *trial) {
	if t.tries == 1 {
		t.paths = l.paths(t.payment)
	}
	funds := make(map[graph.Edge]money.Amount)
	l.survey(t.paths, funds, func() {
		if parts, rest := allot(t.unsent, t.paths, funds); rest.IsZero() {
			l.dispatch(t, false, parts...)
		} else {
			l.retry(t, false)
		}
	})
}

func (l *landmark) paths(p *payment) (paths [][]graph.Edge) {
	for i, root := range l.landmarks {
		// Some trees take only channels that could hold it all, and others those that could hold a part.
		tree := l.tree(treeKey{graph.Node(root), math.Ilogb(p.amount.Float()) + 1 - i%4})
		in, out := l.climb(tree, p.from), l.climb(tree, p.to)
		if len(in) == 0 && int(p.from) != root || len(out) == 0 && int(p.to) != root {
			continue
		}
		for len(in) > 0 && len(out) > 0 && in[len(in)-1] == out[len(out)-1] { // turn where the branches meet
			in, out = in[:len(in)-1], out[:len(out)-1]
		}
		for _, e := range slices.Backward(out) {
			in = append(in, e.Reverse())
		}
		if !slices.ContainsFunc(paths, func(known []graph.Edge) bool { return slices.Equal(known, in) }) {
			paths = append(paths, in)
		}
	}
	slices.SortStableFunc(paths, func(a, b []graph.Edge) int { return cmp.Compare(len(a), len(b)) })
	return paths
}

func (l *landmark) climb(tree []graph.Edge, from graph.Node) (path []graph.Edge) {
	for e := tree[from]; e >= 0; e = tree[l.graph.To(e)] {
		path = append(path, e)
	}
	return path
}

// tree searches breadth first, and gives each node the widest of its edges to the level above.
func (l *landmark) tree(key treeKey) []graph.Edge {
	if tree := l.trees[key]; tree != nil {
		return tree
	}
	least := float32(math.Ldexp(1, key.size))
	tree, level := slices.Repeat([]graph.Edge{-1}, l.graph.Nodes()), make([]int, l.graph.Nodes())
	level[key.root] = 1
	for queue := []graph.Node{key.root}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range l.graph.Out(queue[0]) {
			switch below := level[queue[0]] + 1; {
			case l.width(arc.Edge) < least:
			case level[arc.To] == 0:
				tree[arc.To], level[arc.To], queue = arc.Edge.Reverse(), below, append(queue, arc.To)
			case level[arc.To] == below && l.width(arc.Edge) > l.width(tree[arc.To]):
				tree[arc.To] = arc.Edge.Reverse()
			}
		}
	}
	l.trees[key] = tree
	return tree
}
