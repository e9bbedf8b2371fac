package placement

import (
	"errors"
	"fmt"
	"slices"
)

// Plan is a set of hubs, with all that follows from it.
type Plan struct {
	// Hubs are the candidates that serve, in ascending order.
	Hubs []int
	// Offsets holds, for each of Hubs, what synchronization adds to one client's cost there:
	// ω·Σδ, rounded down. See Choose.
	Offsets []Cost
	// Assignment holds the candidate that each client uses.
	Assignment []int
	// Cost is ManagementCost + ω·SyncCost, rounded down.
	Cost Cost
	// ManagementCost is the paper's C_M.
	ManagementCost Cost
	// SyncCost is the paper's C_S, not weighted.
	SyncCost Cost
}

// Evaluate returns the plan in which hubs serve. A client that is indifferent takes the first.
func (in *Instance) Evaluate(hubs []int) (Plan, error) {
	if err := in.Validate(); err != nil {
		return Plan{}, err
	}
	if len(hubs) == 0 {
		return Plan{}, errors.New("a plan needs at least one hub")
	}
	hubs = slices.Sorted(slices.Values(hubs))
	for i, hub := range hubs {
		if hub < 0 || hub >= len(in.Candidates) {
			return Plan{}, fmt.Errorf("hub %d is not one of the %d candidates", hub, len(in.Candidates))
		}
		if i > 0 && hub == hubs[i-1] {
			return Plan{}, fmt.Errorf("hub %q is in the plan twice", in.Candidates[hub])
		}
	}
	return in.plan(hubs), nil
}

// plan is Evaluate for a valid instance and ascending hubs.
func (in *Instance) plan(hubs []int) Plan {
	p := Plan{Hubs: hubs, Offsets: make([]Cost, len(hubs)), Assignment: make([]int, len(in.Clients))}
	perClient, rests := make([]Cost, len(hubs)), make([]Cost, len(hubs))
	for i, n := range hubs {
		for _, l := range hubs {
			perClient[i] += in.Sync[n][l]
			p.SyncCost += in.SyncFixed[n][l]
		}
		p.Offsets[i], rests[i] = weigh(in.Omega, perClient[i])
	}
	for client, row := range in.Management {
		best, least := 0, row[hubs[0]]+p.Offsets[0]
		for i, n := range hubs {
			if cost := row[n] + p.Offsets[i]; cost < least || cost == least && rests[i] < rests[best] {
				best, least = i, cost
			}
		}
		p.Assignment[client] = hubs[best]
		p.ManagementCost += row[hubs[best]]
		p.SyncCost += perClient[best]
	}
	weighted, _ := weigh(in.Omega, p.SyncCost)
	p.Cost = p.ManagementCost + weighted
	return p
}

// Choose is Lemma 1 as a client uses it. Given its own cost at each hub and each hub's offset, it
// returns the position of the hub where their sum is least, the first of equals, or -1 for no hubs.
func Choose(costs, offsets []Cost) int {
	best := -1
	for i := range min(len(costs), len(offsets)) {
		if best < 0 || costs[i]+offsets[i] < costs[best]+offsets[best] {
			best = i
		}
	}
	return best
}
