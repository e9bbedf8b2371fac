package costprobe

import (
	"context"
	"slices"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// offMap is the distance to a candidate that a topology lacks: more than any real path.
const offMap = 1000 * hop

// topologySource counts hops on the largest component of a topology file.
type topologySource struct {
	file  watched[*topology.Graph]
	names naming
}

func newTopologySource(path string, names naming) *topologySource {
	return &topologySource{names: names, file: watched[*topology.Graph]{path: path, parse: func(path string) (*topology.Graph, error) {
		g, err := topology.Read(path)
		if err != nil {
			return nil, err
		}
		return g.LargestComponent(), nil
	}}}
}

func (t *topologySource) survey(_ context.Context, elected roster.List, _ uint64) (Survey, error) {
	g, err := t.file.read()
	if err != nil {
		return Survey{}, err
	}
	nodes, unknown, err := t.names.candidates(t.file.path, g.Names, elected)
	if err != nil {
		return Survey{}, err
	}
	s := countHops(g, nodes, offMap)
	s.Unknown = unknown
	return s, nil
}

func (t *topologySource) reach(_ context.Context, hubs roster.List) ([]placement.Cost, error) {
	g, err := t.file.read()
	if err != nil {
		return nil, err
	}
	costs := make([]placement.Cost, len(hubs))
	self, err := t.names.client(t.file.path, g.Names)
	if self == absent {
		return costs, err
	}
	// A file that knows none of the hubs makes them all equal, and must not leave a client without one.
	nodes, _, _ := t.names.candidates(t.file.path, g.Names, hubs)
	for i, d := range distances(g.Hops(self), nodes, offMap) {
		costs[i] = placement.Cost(d.cost(placement.ManagementPerHop))
	}
	return costs, nil
}

// countHops surveys a graph in which every node but the candidates is a client. No distance is
// more than far, which is also that of what cannot be reached.
func countHops(g *topology.Graph, candidates []int, far distance) Survey {
	clients := others(g, candidates)
	s := Survey{Clients: pick(g.Names, clients)}
	for n, node := range candidates {
		var hops []int32
		if node != absent {
			hops = g.Hops(node)
		}
		toCandidates := distances(hops, candidates, far)
		toCandidates[n] = 0
		s.Columns = append(s.Columns, column(toCandidates, distances(hops, clients, far)))
	}
	return s
}

func others(g *topology.Graph, candidates []int) (nodes []int) {
	for node := range g.Names {
		if !slices.Contains(candidates, node) {
			nodes = append(nodes, node)
		}
	}
	return nodes
}

func distances(hops []int32, nodes []int, far distance) []distance {
	list := slices.Repeat([]distance{far}, len(nodes))
	for i, node := range nodes {
		if hops != nil && node != absent && hops[node] != topology.Unreachable {
			list[i] = min(far, distance(hops[node])*hop)
		}
	}
	return list
}
