package graph

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// sample is a small random graph, with a weight for each edge and all its loopless paths from node 0
// to node 1.
type sample struct {
	*Graph
	weights []float32
	all     [][]Edge
}

func eachSample(t *testing.T, check func(sample)) {
	t.Helper()
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 0))
		s := sample{Graph: new(Graph)}
		nodes := 2 + random.IntN(7)
		for range nodes {
			s.AddNode()
		}
		for range random.IntN(2 * nodes) {
			if a, b := Node(random.IntN(nodes)), Node(random.IntN(nodes)); a != b {
				s.Connect(a, b)
			}
		}
		for range s.Edges() {
			s.weights = append(s.weights, float32(1+random.IntN(9)))
		}
		s.walk(nil, 0)
		if check(s); t.Failed() {
			t.Fatalf("seed %d", seed)
		}
	}
}

func (s *sample) walk(path []Edge, at Node) {
	if at == 1 {
		s.all = append(s.all, slices.Clone(path))
		return
	}
	for _, arc := range s.Out(at) {
		if !slices.ContainsFunc(path, func(e Edge) bool { return s.From(e) == arc.To }) {
			s.walk(append(path, arc.Edge), arc.To)
		}
	}
}

func (s sample) weight(e Edge) float32 { return s.weights[e] }

func (s sample) isPath(path []Edge) bool {
	return slices.ContainsFunc(s.all, func(p []Edge) bool { return slices.Equal(p, path) })
}

func (s sample) cost(path []Edge) (sum float32) {
	for _, e := range path {
		sum += s.weights[e]
	}
	return sum
}

func (s sample) narrowness(path []Edge) float32 {
	least := float32(Closed)
	for _, e := range path {
		least = min(least, s.weights[e])
	}
	return -least
}

func hops(path []Edge) float32 { return float32(len(path)) }

func sorted(paths [][]Edge, by func([]Edge) float32) (values []float32) {
	for _, p := range paths {
		values = append(values, by(p))
	}
	slices.Sort(values)
	return values
}

func TestCheapPathsAreWithinTheirSlack(t *testing.T) {
	eachSample(t, func(s sample) {
		for _, slack := range []float32{1, 2} {
			path := s.Cheap(nil, 0, 1, slack, s.weight)
			if len(s.all) == 0 && len(path) == 0 {
				continue
			}
			if !s.isPath(path) || s.cost(path) > slack*sorted(s.all, s.cost)[0] {
				t.Errorf("slack %v: %v among %v", slack, path, s.all)
			}
		}
	})
}

func TestKShortestAreTheShortest(t *testing.T) {
	eachSample(t, func(s sample) {
		paths := s.KShortest(0, 1, 5, s.weight)
		if got, want := sorted(paths, hops), sorted(s.all, hops); !slices.Equal(got, want[:min(5, len(want))]) {
			t.Errorf("lengths %v, of %v", got, want)
		}
		for i, path := range paths {
			if !s.isPath(path) || slices.ContainsFunc(paths[:i], func(p []Edge) bool { return slices.Equal(p, path) }) {
				t.Errorf("%v is no new path", path)
			}
		}
	})
}

func TestEachDisjointPathIsTheBestThatIsLeft(t *testing.T) {
	eachSample(t, func(s sample) {
		check := func(paths [][]Edge, by func([]Edge) float32) {
			left := slices.Clone(s.all)
			for _, path := range paths {
				if !slices.ContainsFunc(left, func(p []Edge) bool { return slices.Equal(p, path) }) || by(path) != sorted(left, by)[0] {
					t.Errorf("%v among %v", path, left)
				}
				left = slices.DeleteFunc(left, func(p []Edge) bool {
					return slices.ContainsFunc(p, func(e Edge) bool { return slices.Contains(path, e) || slices.Contains(path, e.Reverse()) })
				})
			}
			if len(left) > 0 {
				t.Errorf("%v were missed", left)
			}
		}
		check(s.DisjointShortest(0, 1, 9, s.weight), hops)
		check(s.DisjointWidest(0, 1, 9, s.weight), s.narrowness)
	})
}

func TestRichestPathsBeginWithTheWidest(t *testing.T) {
	eachSample(t, func(s sample) {
		paths := s.Richest(0, 1, 3, s.weight)
		if len(s.all) > 0 && (s.narrowness(paths[0]) != sorted(s.all, s.narrowness)[0] || !s.isPath(paths[len(paths)-1])) {
			t.Errorf("%v among %v", paths, s.all)
		}
	})
}

func TestEccentricitiesOfALine(t *testing.T) {
	const nodes = 150 // more than one word of floods
	var g Graph
	for n := range Node(nodes) {
		if g.AddNode(); n > 0 {
			g.Connect(n-1, n)
		}
	}
	for n, got := range g.Eccentricities() {
		if want := max(n, nodes-1-n); got != want {
			t.Errorf("node %d: %d, want %d", n, got, want)
		}
	}
}
