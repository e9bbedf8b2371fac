package costprobe

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"slices"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// dearest is the largest cost that a cost table holds.
const dearest placement.Cost = math.MaxUint32

// costsSource takes costs from an instance file. Its ω is ignored: that is the contract's to say.
type costsSource struct {
	file  watched[*placement.Instance]
	names naming
}

func newCostsSource(path string, names naming) *costsSource {
	return &costsSource{names: names, file: watched[*placement.Instance]{path: path, parse: readCosts}}
}

func readCosts(path string) (*placement.Instance, error) {
	in, err := topology.ReadInstance(path)
	if err != nil {
		return nil, err
	}
	for table, rows := range map[string][][]placement.Cost{"management": in.Management, "sync": in.Sync, "sync_fixed": in.SyncFixed} {
		for i, row := range rows {
			if n := slices.IndexFunc(row, func(c placement.Cost) bool { return c > dearest }); n != absent {
				return nil, fmt.Errorf("%s: %s[%d][%d] is %v, but a cost on chain is at most %v", path, table, i, n, row[n], dearest)
			}
		}
	}
	return in, nil
}

func (c *costsSource) survey(_ context.Context, elected roster.List, _ uint64) (Survey, error) {
	in, err := c.file.read()
	if err != nil {
		return Survey{}, err
	}
	positions, unknown, err := c.names.candidates(c.file.path, in.Candidates, elected)
	if err != nil {
		return Survey{}, err
	}
	s := Survey{Clients: in.Clients, Unknown: unknown}
	for _, n := range positions {
		var costs costtable.Column
		for client := range in.Clients {
			costs.Management = append(costs.Management, cell(in.Management, client, n))
		}
		for _, l := range positions {
			costs.Sync, costs.SyncFixed = append(costs.Sync, cell(in.Sync, n, l)), append(costs.SyncFixed, cell(in.SyncFixed, n, l))
		}
		s.Columns = append(s.Columns, costs)
	}
	return s, nil
}

func (c *costsSource) reach(_ context.Context, hubs roster.List) ([]placement.Cost, error) {
	in, err := c.file.read()
	if err != nil {
		return nil, err
	}
	self, err := c.names.client(c.file.path, in.Clients)
	// A file that knows none of the hubs makes them all equal, and must not leave a client without one.
	positions, _, _ := c.names.candidates(c.file.path, in.Candidates, hubs)
	costs := make([]placement.Cost, len(hubs))
	for i, n := range positions {
		costs[i] = placement.Cost(cell(in.Management, self, n))
	}
	return costs, err
}

func cell(table [][]placement.Cost, row, column int) uint32 {
	if row == absent || column == absent {
		return uint32(dearest)
	}
	return uint32(table[row][column])
}

// WriteStarCosts writes an instance file in which client i is next to hub i mod len(hubs) and far
// from the rest, so that the best plan places every hub. A hub that is left without a client gets
// a nominal one.
func WriteStarCosts(path string, hubs, clients []string) error {
	const far = 500
	clients = slices.Clone(clients)
	for len(clients) < len(hubs) {
		clients = append(clients, "nominal client of "+hubs[len(clients)])
	}
	hops := make([][]int32, len(hubs))
	for n := range hubs {
		hops[n] = slices.Repeat([]int32{1}, len(hubs)+len(clients))
		hops[n][n] = 0
		for client := range clients {
			// When a hub leaves, its clients' next best is the hub after it.
			if after := (n - client%len(hubs) + len(hubs)) % len(hubs); after != 0 {
				hops[n][len(hubs)+client] = int32(far + after)
			}
		}
	}
	in, err := placement.FromHops(placement.Whole/25, hubs, clients, hops)
	if err != nil {
		return err
	}
	data, err := json.Marshal(in)
	if err != nil {
		return err
	}
	return os.WriteFile(path, data, 0o600)
}
