package topology

import (
	"fmt"

	"github.com/splicer-pcn/splicer/coordinator/placement"
)

// maxCosts bounds an instance's table of clients by candidates, at 8 bytes a cost.
const maxCosts = 1 << 27

// Instance makes the placement problem of the largest component, at the paper's costs for a hop.
// The candidates are its best-connected nodes, in that order, and the clients are the others, by
// name. leftOut counts the nodes outside the component.
func (g *Graph) Instance(candidates int, omega placement.Cost) (in *placement.Instance, leftOut int, err error) {
	part := g.LargestComponent()
	switch nodes := len(part.Names); {
	case candidates < 1 || candidates > placement.MaxCandidates:
		return nil, 0, fmt.Errorf("the number of candidates is %d, but must lie between 1 and %d", candidates, placement.MaxCandidates)
	case candidates > nodes:
		return nil, 0, fmt.Errorf("%d candidates were asked for, but the topology's largest component has only %d nodes", candidates, nodes)
	case candidates*nodes > maxCosts:
		return nil, 0, fmt.Errorf("%d candidates for %d nodes make more than %d costs, which is the limit", candidates, nodes, maxCosts)
	}
	order, standing := part.BestConnected(candidates), make([]bool, len(part.Names))
	for _, node := range order {
		standing[node] = true
	}
	for node := range part.Names {
		if !standing[node] {
			order = append(order, node)
		}
	}
	names, hops := make([]string, len(order)), make([][]int32, candidates)
	for i, node := range order {
		names[i] = part.Names[node]
	}
	for n := range hops {
		byNode := part.Hops(order[n])
		hops[n] = make([]int32, len(order))
		for i, node := range order {
			hops[n][i] = byNode[node]
		}
	}
	in, err = placement.FromHops(omega, names[:candidates:candidates], names[candidates:], hops)
	return in, len(g.Names) - len(part.Names), err
}
