package placement

import (
	"errors"
	"fmt"
	"slices"
)

// MaxCandidates is the most candidates that an instance can have.
const MaxCandidates = 2048

// The paper's costs for one hop.
const (
	ManagementPerHop = Whole * 2 / 100
	SyncPerHop       = Whole * 1 / 100
	SyncFixedPerHop  = Whole * 5 / 100
)

// Instance is one placement problem. Candidates and clients are known by their index.
type Instance struct {
	// Omega (ω) weighs synchronization against management.
	Omega      Cost     `json:"omega"`
	Candidates []string `json:"candidates"`
	Clients    []string `json:"clients"`
	// Management (ζ) is what a client costs at a hub: a row for each client, a column for each candidate.
	Management [][]Cost `json:"management"`
	// Sync (δ) is what the row's hub pays, for each of its clients, to keep the column's hub in step.
	Sync [][]Cost `json:"sync"`
	// SyncFixed (ε) is what an ordered pair of hubs pays whatever their clients.
	SyncFixed [][]Cost `json:"sync_fixed"`
}

// FromHops prices hop counts as the paper does. hops[n] holds the distances from candidate n to
// each candidate and then to each client.
func FromHops(omega Cost, candidates, clients []string, hops [][]int32) (*Instance, error) {
	count := len(candidates)
	if len(hops) != count {
		return nil, fmt.Errorf("hop counts for %d candidates, but there are %d", len(hops), count)
	}
	in := &Instance{
		Omega: omega, Candidates: candidates, Clients: clients,
		Management: matrix[Cost](len(clients), count), Sync: matrix[Cost](count, count), SyncFixed: matrix[Cost](count, count),
	}
	for n, row := range hops {
		if len(row) != count+len(clients) {
			return nil, fmt.Errorf("candidate %q has %d hop counts, but there are %d nodes", candidates[n], len(row), count+len(clients))
		}
		for l, distance := range row[:count] {
			in.Sync[n][l], in.SyncFixed[n][l] = Cost(distance)*SyncPerHop, Cost(distance)*SyncFixedPerHop
		}
		for client, distance := range row[count:] {
			in.Management[client][n] = Cost(distance) * ManagementPerHop
		}
	}
	return in, in.Validate()
}

// Validate names the first place where the instance is misshapen, negative or too large to add up.
func (in *Instance) Validate() error {
	switch count := len(in.Candidates); {
	case count == 0:
		return errors.New("there are no candidates")
	case count > MaxCandidates:
		return fmt.Errorf("there are %d candidates: the limit is %d", count, MaxCandidates)
	case in.Omega < 0 || in.Omega > maxCost:
		return fmt.Errorf("omega is %v, but must lie between 0 and %v", in.Omega, maxCost)
	}
	for _, err := range []error{
		distinct("candidates", in.Candidates),
		distinct("clients", in.Clients),
		in.checkTable("management", in.Management, "client", in.Clients),
		in.checkTable("sync", in.Sync, "candidate", in.Candidates),
		in.checkTable("sync_fixed", in.SyncFixed, "candidate", in.Candidates),
	} {
		if err != nil {
			return err
		}
	}
	return in.checkTotal()
}

func distinct(list string, names []string) error {
	seen := make(map[string]int, len(names))
	for i, name := range names {
		if first, twice := seen[name]; twice {
			return fmt.Errorf("%s[%d] and %s[%d] are both named %.80q", list, first, list, i, name)
		}
		seen[name] = i
	}
	return nil
}

func (in *Instance) checkTable(table string, rows [][]Cost, role string, names []string) error {
	if len(rows) != len(names) {
		return fmt.Errorf("%s has %d rows, but needs %d, one for each %s", table, len(rows), len(names), role)
	}
	for i, row := range rows {
		if len(row) != len(in.Candidates) {
			return fmt.Errorf("%s[%d] (%s %.80q) has %d costs, but needs %d, one for each candidate", table, i, role, names[i], len(row), len(in.Candidates))
		}
		for n, cost := range row {
			if cost < 0 {
				return fmt.Errorf("%s[%d][%d] (%.80q to %.80q) is negative: %v", table, i, n, names[i], in.Candidates[n], cost)
			}
		}
	}
	return nil
}

// checkTotal makes sure that no plan overflows, by adding up the worst that each part can be.
func (in *Instance) checkTotal() error {
	var total, largest float64
	var place string
	add := func(table string, rows [][]Cost, i int, worst float64) {
		total += worst
		if worst > largest {
			n := slices.Index(rows[i], slices.Max(rows[i]))
			largest, place = worst, fmt.Sprintf("%s[%d][%d], %v", table, i, n, rows[i][n])
		}
	}
	for i, row := range in.Management {
		add("management", in.Management, i, float64(slices.Max(row)))
	}
	weight, busiest := max(1, in.Omega.Float()), 0
	for n, row := range in.SyncFixed {
		add("sync_fixed", in.SyncFixed, n, weight*floatSum(row))
		if floatSum(in.Sync[n]) > floatSum(in.Sync[busiest]) {
			busiest = n
		}
	}
	add("sync", in.Sync, busiest, weight*float64(max(1, len(in.Clients)))*floatSum(in.Sync[busiest]))
	if total > float64(maxCost) {
		return fmt.Errorf("costs overflow: with omega %v a plan could cost more than %v; the largest part comes from %s", in.Omega, maxCost, place)
	}
	return nil
}

func floatSum(costs []Cost) (sum float64) {
	for _, cost := range costs {
		sum += float64(cost)
	}
	return sum
}

// matrix returns rows that share one allocation.
func matrix[T any](rows, columns int) [][]T {
	cells, m := make([]T, rows*columns), make([][]T, rows)
	for i := range m {
		m[i] = cells[i*columns : (i+1)*columns : (i+1)*columns]
	}
	return m
}
