package sim

import (
	"maps"
	"slices"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

const (
	flashTable = 4  // m, the shortest paths that mice use
	flashPaths = 20 // k, the most paths that an elephant probes
)

// flash routes small payments (mice) by trial and error over a table of shortest paths, and large
// ones (elephants) by a max-flow search that probes each path that it finds.
//
// Its paper's simulator has no delay. Here a probe takes a round trip, so Flash gets two things that
// its paper does not give it: it probes several paths at a time, and a mouse that has exhausted its
// table goes on as an elephant.
type flash struct {
	*source
	width     graph.Width
	threshold money.Amount // mice are smaller
	tables    map[[2]graph.Node][][]graph.Edge

	// What the present search takes each edge to hold, which until probed is its whole channel.
	assumed []money.Amount
	touched []graph.Edge
}

func newFlash(n *network) *flash {
	f := &flash{width: n.widths(), tables: make(map[[2]graph.Node][][]graph.Edge), assumed: make([]money.Amount, len(n.lanes))}
	f.source = newSource(n, func(_ *source, t *trial) { f.route(t) })
	sizes := make([]money.Amount, len(n.payments))
	for i, p := range n.payments {
		sizes[i] = p.amount
	}
	slices.SortFunc(sizes, money.Amount.Cmp)
	if mice := int(n.Tuning.FlashMice * float64(len(sizes))); mice > 0 {
		f.threshold = sizes[mice-1].Add(money.New(1))
	}
	for e := range f.assumed {
		f.forget(graph.Edge(e))
	}
	return f
}

func (f *flash) route(t *trial) {
	if t.tries == 1 && t.amount.Less(f.threshold) {
		pair := [2]graph.Node{t.from, t.to}
		if _, ok := f.tables[pair]; !ok {
			f.tables[pair] = f.graph.KShortest(t.from, t.to, flashTable, f.width)
		}
		t.paths = slices.Clone(f.tables[pair])
		f.random.Shuffle(len(t.paths), func(i, j int) { t.paths[i], t.paths[j] = t.paths[j], t.paths[i] })
	}
	if len(t.paths) == 0 {
		f.search(t, make(map[graph.Edge]money.Amount), nil)
		return
	}
	// A mouse sends all that is left. If that fails, it probes the path and sends what fits.
	path := t.paths[0]
	if t.tries%2 == 1 {
		f.dispatch(t, true, part{path, t.unsent})
		return
	}
	t.paths = t.paths[1:]
	funds := make(map[graph.Edge]money.Amount)
	f.survey([][]graph.Edge{path}, funds, func() {
		parts, _ := allot(t.unsent, [][]graph.Edge{path}, funds)
		f.dispatch(t, true, parts...)
	})
}

// search is Edmonds and Karp's method on a network that it discovers as it goes.
func (f *flash) search(t *trial, funds map[graph.Edge]money.Amount, probed [][]graph.Edge) {
	left := maps.Clone(funds)
	parts, rest := allot(t.unsent, probed, left)
	if rest.IsZero() {
		f.dispatch(t, false, parts...)
		return
	}
	paths := f.augmenting(t, left, rest, min(f.Tuning.FlashProbes, flashPaths-len(probed)))
	if len(paths) == 0 {
		f.retry(t, false)
		return
	}
	f.survey(paths, funds, func() {
		if !f.late(t.payment) {
			f.search(t, funds, append(probed, paths...))
		}
	})
}

// augmenting returns the next shortest paths that may have room, until they promise twice the need.
func (f *flash) augmenting(t *trial, known map[graph.Edge]money.Amount, need money.Amount, most int) (paths [][]graph.Edge) {
	for e, amount := range known {
		f.assume(e, amount)
	}
	var own money.Amount
	for _, arc := range f.graph.Out(t.from) { // a sender knows its own channels
		if _, ok := known[arc.Edge]; !ok {
			f.assume(arc.Edge, f.lanes[arc.Edge].free)
		}
		own = own.Add(f.assumed[arc.Edge])
	}
	worthwhile := money.Max(money.New(1), need.MulDiv(1, flashPaths))
	for hoped := need.Add(need); len(paths) < most && !hoped.IsZero() && !own.Less(need); {
		path := f.graph.Shortest(nil, t.from, t.to, func(e graph.Edge) bool { return !f.assumed[e].Less(worthwhile) })
		if len(path) == 0 {
			break
		}
		room := f.assumed[slices.MinFunc(path, func(a, b graph.Edge) int { return f.assumed[a].Cmp(f.assumed[b]) })]
		for _, e := range path {
			f.assume(e, f.assumed[e].Sub(room))
		}
		paths, hoped = append(paths, path), hoped.SubFloor(room)
	}
	for _, e := range f.touched {
		f.forget(e)
	}
	f.touched = f.touched[:0]
	return paths
}

func (f *flash) assume(e graph.Edge, amount money.Amount) {
	f.assumed[e], f.touched = amount, append(f.touched, e)
}

func (f *flash) forget(e graph.Edge) { f.assumed[e] = f.lanes[e].capacity }
