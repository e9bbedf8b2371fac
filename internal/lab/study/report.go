package study

import "github.com/splicer-pcn/splicer/coordinator/placement"

// Summary is a result by name, without the clients.
type Summary struct {
	Omega placement.Cost `json:"omega"`
	Hubs  []string       `json:"hubs"`
	// Clients holds the number of clients at each of Hubs.
	Clients        []int          `json:"clients_per_hub"`
	Cost           placement.Cost `json:"cost"`
	ManagementCost placement.Cost `json:"management_cost"`
	SyncCost       placement.Cost `json:"sync_cost"`
	LowerBound     placement.Cost `json:"lower_bound"`
	Gap            float64        `json:"gap"`
	Optimal        bool           `json:"optimal"`
}

// Report is a whole result by name.
type Report struct {
	Summary
	Nodes      int               `json:"search_nodes"`
	LeftOut    int               `json:"left_out"`
	Assignment map[string]string `json:"assignment"`
}

func (p *Problem) summarize(result placement.Result) Summary {
	s := Summary{
		Omega: p.Instance.Omega, Cost: result.Cost, ManagementCost: result.ManagementCost, SyncCost: result.SyncCost,
		LowerBound: result.LowerBound, Gap: result.Gap(), Optimal: result.Optimal,
	}
	load := make([]int, len(p.Instance.Candidates))
	for _, hub := range result.Assignment {
		load[hub]++
	}
	for _, hub := range result.Hubs {
		s.Hubs, s.Clients = append(s.Hubs, p.Instance.Candidates[hub]), append(s.Clients, load[hub])
	}
	return s
}

// Report names the hubs and clients of a result.
func (p *Problem) Report(result placement.Result) Report {
	r := Report{Summary: p.summarize(result), Nodes: result.Nodes, LeftOut: p.LeftOut, Assignment: make(map[string]string, len(result.Assignment))}
	for client, hub := range result.Assignment {
		r.Assignment[p.Instance.Clients[client]] = p.Instance.Candidates[hub]
	}
	return r
}
