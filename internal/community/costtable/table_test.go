package costtable_test

import (
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
)

func randomColumns(seed uint64, candidates, clients int) []costtable.Column {
	random := rand.New(rand.NewPCG(seed, 0))
	costs := func(count int) []uint32 {
		list := make([]uint32, count)
		for i := range list {
			list[i] = random.Uint32() >> random.IntN(33)
		}
		return list
	}
	columns := make([]costtable.Column, candidates)
	for n := range columns {
		columns[n] = costtable.Column{Management: costs(clients), Sync: costs(candidates), SyncFixed: costs(candidates)}
	}
	return columns
}

func TestATableHoldsItsColumnsRaisedToTheFloor(t *testing.T) {
	const floor = 10_000
	for _, size := range []struct{ candidates, clients, chunks int }{{1, 0, 1}, {3, 2730, 2}, {3, 2731, 3}, {64, 3000, 25}, {65, 1, 3}, {256, 33, 18}} {
		columns := randomColumns(1, size.candidates, size.clients)
		table := costtable.Build(columns)
		in, err := table.Instance(40_000, floor)
		if err != nil || len(table.Chunks) != size.chunks {
			t.Fatalf("%+v: %d chunks, %v", size, len(table.Chunks), err)
		}
		for n, column := range columns {
			for client, cost := range column.Management {
				if got := in.Management[client][n]; got != placement.Cost(max(cost, floor)) {
					t.Fatalf("%+v: management[%d][%d] = %d, from %d", size, client, n, got, cost)
				}
			}
			for l := range columns {
				want := [2]uint32{max(column.Sync[l], floor), max(column.SyncFixed[l], floor)}
				if l == n {
					want = [2]uint32{column.Sync[l], column.SyncFixed[l]}
				}
				if got := [2]uint32{uint32(in.Sync[n][l]), uint32(in.SyncFixed[n][l])}; got != want {
					t.Fatalf("%+v: sync[%d][%d] = %v, want %v", size, n, l, got, want)
				}
			}
		}
	}
}

func TestTheLargestTablesFitTheContractsLimit(t *testing.T) {
	for candidates := 1; candidates <= 256; candidates++ {
		table := costtable.Table{Candidates: candidates, Clients: costtable.MaxClients(candidates)}
		if chunks := len(table.Lengths()); chunks > 256 || table.Clients < 7000 {
			t.Errorf("%d candidates and %d clients make %d chunks", candidates, table.Clients, chunks)
		}
	}
}

func TestAProposalSumsSyncOverItsHubs(t *testing.T) {
	in, err := placement.FromHops(placement.Whole, []string{"a", "b", "c"}, []string{"x"}, [][]int32{{0, 1, 2, 1}, {1, 0, 1, 2}, {3, 1, 0, 3}})
	if err != nil {
		t.Fatal(err)
	}
	p, err := costtable.Propose(in, []int{2, 0})
	// The client costs 0.02 + 0.02 at a, and the pairs 0.05 × (2 + 3).
	if err != nil || p.Cost != 290_000 || !reflect.DeepEqual(p.SyncSums, []uint64{20_000, 30_000}) || !reflect.DeepEqual(chain.Positions(p.Hubs), []int{0, 2}) {
		t.Errorf("got %+v, %v", p, err)
	}
}

func FuzzInstance(f *testing.F) {
	table := costtable.Build(randomColumns(2, 3, 5))
	f.Add(3, 5, table.Chunks[0], table.Chunks[1])
	f.Add(3, 6, table.Chunks[0], table.Chunks[1])
	f.Add(0, -1, []byte{}, []byte{1})
	f.Fuzz(func(t *testing.T, candidates, clients int, sync, management []byte) {
		in, err := costtable.Table{Candidates: candidates, Clients: clients, Chunks: [][]byte{sync, management}}.Instance(100_000_000, 1)
		if err != nil {
			return
		}
		if 4*len(in.Clients)*len(in.Candidates) != len(management) {
			t.Errorf("%d bytes made %d clients of %d candidates", len(management), len(in.Clients), len(in.Candidates))
		}
		if _, err := costtable.Propose(in, []int{0}); err != nil {
			t.Error(err)
		}
	})
}
