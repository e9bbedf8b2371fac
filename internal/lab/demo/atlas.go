package demo

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

const (
	mostCandidates, mostSeats = 8, 6
	// leastHubs gives three disjoint paths between two hubs. With two, no payment could exceed a channel.
	leastHubs                 = 4
	leastClients, mostClients = 2, 8
)

// atlas is the graph on which hubs are placed, and which of its nodes stand for election.
type atlas struct {
	graph *topology.Graph
	// candidates are nodes, the best connected first. The registry knows the ith as devnet.HubName(i),
	// since a name in a file may be one that it refuses.
	candidates []int
}

// readAtlas reads a topology file or, for no path, grows a graph.
func readAtlas(path string, random *rand.Rand) (a atlas, err error) {
	if path == "" {
		a.graph, err = growGraph(random)
	} else {
		a.graph, err = topology.Read(path)
	}
	if err != nil {
		return a, err
	}
	a.graph = a.graph.LargestComponent()
	nodes := len(a.graph.Names)
	if nodes < leastHubs+leastClients {
		return a, fmt.Errorf("%s is too small: its largest connected part has %d nodes, and the demo needs %d hubs and %d clients",
			path, nodes, leastHubs, leastClients)
	}
	a.candidates = a.graph.BestConnected(min(mostCandidates, max(leastHubs, nodes/2)))
	return a, nil
}

// growGraph adds nodes that each link to two earlier ones, and favour the well connected, as Lightning's do.
func growGraph(random *rand.Rand) (*topology.Graph, error) {
	const nodes = 100
	var links []topology.Link
	ends := []string{"node00"}
	for i := 1; i < nodes; i++ {
		name, earlier := fmt.Sprintf("node%02d", i), len(ends)
		for range 2 {
			peer := ends[random.IntN(earlier)]
			links, ends = append(links, topology.Link{A: name, B: peer}), append(ends, name, peer)
		}
	}
	return topology.New(nil, links)
}

// write saves the graph as node-link JSON, so that a dozen nodes need not each parse a whole snapshot.
func (a atlas) write(path string) error {
	type (
		node struct {
			ID string `json:"id"`
		}
		link struct {
			Source string `json:"source"`
			Target string `json:"target"`
		}
	)
	var file struct {
		Nodes []node `json:"nodes"`
		Links []link `json:"links"`
	}
	for _, name := range a.graph.Names {
		file.Nodes = append(file.Nodes, node{name})
	}
	for _, c := range a.graph.Channels {
		file.Links = append(file.Links, link{a.graph.Names[c.A], a.graph.Names[c.B]})
	}
	text, err := json.Marshal(file)
	if err != nil {
		return err
	}
	return os.WriteFile(path, text, 0o600)
}

func (a atlas) seats() int   { return min(mostSeats, len(a.candidates)) }
func (a atlas) clients() int { return min(mostClients, len(a.graph.Names)-len(a.candidates)) }

// nodeNames gives each candidate's name in the graph, by its name in the registry.
func (a atlas) nodeNames() map[string]string {
	names := make(map[string]string)
	for i, node := range a.candidates {
		names[devnet.HubName(i)] = a.graph.Names[node]
	}
	return names
}

// ballot approves every candidate with some member, and the better connected with more of them.
func (a atlas) ballot(member int) (approved []int) {
	for candidate := range a.candidates {
		if candidate%a.clients() == member || (member+candidate)%(candidate/2+1) == 0 {
			approved = append(approved, candidate)
		}
	}
	return approved
}

// sample draws the nodes that become live clients, in turn from those for which each hub is strictly
// the best, so that their payments cross hubs. It reports whether more than one hub has any.
func (a atlas) sample(hubs roster.List, random *rand.Rand) (nodes []string, spread bool) {
	pools := a.pools(hubs)
	served := 0
	for i, pool := range pools {
		random.Shuffle(len(pool), func(i, j int) { pool[i], pool[j] = pool[j], pool[i] })
		if i < len(hubs) && len(pool) > 0 {
			served++
		}
	}
	strict, tied := pools[:len(hubs)], pools[len(hubs)]
	for round := range a.clients() {
		for _, pool := range strict {
			if round < len(pool) {
				nodes = append(nodes, pool[round])
			}
		}
	}
	return append(nodes, tied...)[:a.clients()], served > 1
}

// pools sorts the other nodes by their best hub. The last pool has those for which two are equal.
func (a atlas) pools(hubs roster.List) [][]string {
	names, hops := a.nodeNames(), make([][]int32, len(hubs))
	for i, hub := range hubs {
		node, _ := a.graph.Find(names[hub.Name])
		hops[i] = a.graph.Hops(node)
	}
	pools, costs := make([][]string, len(hubs)+1), make([]placement.Cost, len(hubs))
	for node, name := range a.graph.Names {
		if slices.Contains(a.candidates, node) {
			continue
		}
		for i, hub := range hubs {
			costs[i] = placement.Cost(hops[i][node])*placement.ManagementPerHop + placement.Cost(hub.Offset)
		}
		best := slices.Index(costs, slices.Min(costs))
		if slices.Contains(costs[best+1:], costs[best]) {
			best = len(hubs)
		}
		pools[best] = append(pools[best], name)
	}
	return pools
}
