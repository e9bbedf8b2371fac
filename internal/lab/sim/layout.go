package sim

import (
	"context"
	"errors"
	"fmt"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/money"
)

const (
	// maxCandidates keeps the placement quick enough to run to its end, so that no result depends
	// on a time limit.
	maxCandidates = 32
	minHubs       = 3

	// hubCapital is what the Hubs layout holds, as a multiple of the mesh's funds.
	hubCapital = 2.49
)

// site is the channels of a run. The nodes are those of the given topology, in the same order.
type site struct {
	topology *topology.Graph
	hubs     []int // none in the mesh
	home     []int // each node's hub, itself for a hub, or -1 if it has none
}

func lay(ctx context.Context, mesh *topology.Graph, options Options) (s site, err error) {
	funds := totalFunds(mesh)
	if funds.IsZero() || maxAmount.Less(funds) {
		return site{}, errors.New("the channels must hold more than nothing, and at most 1e18 in all")
	}
	s.topology = mesh
	if options.Layout == Hubs {
		if s, err = place(ctx, mesh, options); err != nil {
			return site{}, fmt.Errorf("placing hubs: %w", err)
		}
		if s.topology, err = s.rewire(mesh); err != nil {
			return site{}, err
		}
	}
	if options.Funds != 0 {
		factor := options.Funds * funds.Float() / totalFunds(s.topology).Float()
		links := make([]topology.Link, len(s.topology.Channels))
		for i, c := range s.topology.Channels {
			links[i] = topology.Link{A: mesh.Names[c.A], B: mesh.Names[c.B], Capacity: scale(c.Capacity, factor)}
		}
		s.topology, err = topology.New(mesh.Names, links)
	}
	return s, err
}

// place solves the paper's placement problem. A2L has one hub by definition.
func place(ctx context.Context, mesh *topology.Graph, options Options) (site, error) {
	candidates := min(options.Candidates, len(mesh.LargestComponent().Names))
	limits := placement.Limits{MinHubs: min(minHubs, candidates)}
	if options.Scheme == A2L {
		limits = placement.Limits{MaxHubs: 1}
	}
	instance, _, err := mesh.Instance(candidates, options.Omega)
	if err != nil {
		return site{}, err
	}
	plan, err := placement.Solve(ctx, instance, placement.Options{Limits: limits})
	if err != nil {
		return site{}, err
	}
	node := func(name string) int {
		i, _ := mesh.Find(name)
		return i
	}
	s := site{home: make([]int, len(mesh.Names))}
	for i := range s.home {
		s.home[i] = -1
	}
	// Candidates that do not serve become clients of the nearest hub.
	nearest := make([]int32, candidates)
	for _, h := range plan.Hubs {
		hub := node(instance.Candidates[h])
		s.hubs = append(s.hubs, hub)
		hops := mesh.Hops(hub)
		for i, name := range instance.Candidates {
			if c := node(name); s.home[c] < 0 || hops[c] < nearest[i] {
				s.home[c], nearest[i] = hub, hops[c]
			}
		}
	}
	for i, h := range plan.Assignment {
		s.home[node(instance.Clients[i])] = node(instance.Candidates[h])
	}
	return s, nil
}

// rewire gives each client one channel, into which it moves the funds that it had in the mesh, and
// which its hub matches. The rest of the capital joins every pair of hubs, by the product of the
// nodes that they serve. A single hub adds it to its clients' channels instead.
func (s site) rewire(mesh *topology.Graph) (*topology.Graph, error) {
	capacity := make([]money.Amount, len(mesh.Names))
	for _, c := range mesh.Channels {
		capacity[c.A], capacity[c.B] = capacity[c.A].Add(c.Capacity), capacity[c.B].Add(c.Capacity)
	}
	var (
		links  []topology.Link
		spokes money.Amount
		served = make(map[int]uint64)
	)
	for node, hub := range s.home {
		served[hub]++
		if hub >= 0 && hub != node {
			links = append(links, topology.Link{A: mesh.Names[node], B: mesh.Names[hub], Capacity: capacity[node]})
			spokes = spokes.Add(capacity[node])
		}
	}
	capital := scale(totalFunds(mesh), hubCapital)
	if len(s.hubs) == 1 && !spokes.IsZero() {
		for i := range links {
			links[i].Capacity = scale(links[i].Capacity, capital.Float()/spokes.Float())
		}
	}
	var pairs uint64
	for i, a := range s.hubs {
		for _, b := range s.hubs[:i] {
			pairs += served[a] * served[b]
		}
	}
	for i, a := range s.hubs {
		for _, b := range s.hubs[:i] {
			links = append(links, topology.Link{A: mesh.Names[b], B: mesh.Names[a], Capacity: capital.Sub(spokes).MulDiv(served[a]*served[b], pairs)})
		}
	}
	return topology.New(mesh.Names, links)
}
