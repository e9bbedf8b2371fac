//go:build !race

// These tests are one goroutine of EVM work, which the race detector slows tenfold, so make test
// runs them without it.

package trial_test

import (
	"encoding/json"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/splicer-pcn/splicer/internal/community/ballotfile"
	"github.com/splicer-pcn/splicer/internal/community/phragmen"
	"github.com/splicer-pcn/splicer/internal/lab/trial"
	"github.com/splicer-pcn/splicer/internal/testkit/phragmentest"
	"github.com/splicer-pcn/splicer/internal/testkit/shareddata"
)

func start(tb testing.TB, ballots int) *trial.Chain {
	tb.Helper()
	chain, err := trial.Start(ballots)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = chain.Close() })
	return chain
}

// hold counts on the contract, and fails unless the Go twin has the same winners and loads.
func hold(tb testing.TB, chain *trial.Chain, e phragmen.Election) trial.Report {
	tb.Helper()
	twin, err := e.Count()
	if err != nil {
		tb.Fatal(err)
	}
	report, err := chain.Hold(tb.Context(), e)
	if err != nil {
		tb.Fatal(err)
	}
	if !slices.EqualFunc(report.Seats, twin.Seats, phragmen.Seat.Equal) {
		tb.Fatalf("the contract gives\n%v\nand its twin\n%v", report.Seats, twin.Seats)
	}
	if !slices.Equal(report.RunnersUp, twin.RunnersUp) {
		tb.Fatalf("the contract ranks %v, and its twin %v", report.RunnersUp, twin.RunnersUp)
	}
	return report
}

// Real voters are spread over many candidates, and the cut must not take that for a lack of backing.
func TestLeastBackingCostsRealElectionsNoSeat(t *testing.T) {
	chain := start(t, 300)
	for _, file := range []string{"00026-00000001.cat", "00026-00000002.cat"} {
		profile, err := ballotfile.Read(shareddata.Path(t, "elections/"+file))
		if err != nil {
			t.Fatal(err)
		}
		e := profile.Election(16)
		e.LeastBacking = 3300
		if seats := len(hold(t, chain, e).Seats); seats != 16 {
			t.Errorf("%s fills %d seats of 16", file, seats)
		}
	}
}

func TestPublishedElectionsComeOutRight(t *testing.T) {
	text, err := os.ReadFile(shareddata.Path(t, "elections/expected.json"))
	if err != nil {
		t.Fatal(err)
	}
	var cases []struct {
		File       string
		Seats      int
		Committees [][]string
	}
	if err := json.Unmarshal(text, &cases); err != nil || len(cases) == 0 {
		t.Fatalf("%d cases: %v", len(cases), err)
	}
	chain := start(t, 300)
	for i, c := range cases {
		t.Run(fmt.Sprint(c.File, "/", c.Seats), func(t *testing.T) {
			profile, err := ballotfile.Read(shareddata.Path(t, "elections/"+c.File))
			if err != nil {
				t.Fatal(err)
			}
			// The cases take turns at the scales, which must not change a result.
			scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(i%3*15)), nil)
			for _, ballot := range profile.Ballots {
				ballot.Weight.Mul(ballot.Weight, scale)
			}
			winners := profile.Winners(hold(t, chain, profile.Election(c.Seats)).Seats)
			slices.Sort(winners)
			if !slices.ContainsFunc(c.Committees, func(want []string) bool { return slices.Equal(slices.Sorted(slices.Values(want)), winners) }) {
				t.Errorf("the winners are %v, want one of %v", winners, c.Committees)
			}
		})
	}
}

func TestContractAndTwinAgreeBitForBit(t *testing.T) {
	chain := start(t, 0)
	for seed := range phragmentest.Rounds(10) {
		t.Run(fmt.Sprint("seed", seed), func(t *testing.T) {
			random := rand.New(rand.NewPCG(seed, 2))
			candidates := 2 + random.IntN(12)
			if seed%100 == 9 {
				candidates = 130 + int(seed/100)*14%127 // ballots of two words
			}
			e := phragmentest.Random(random, candidates, 1+random.IntN(20))
			if seed%4 != 0 {
				e.LeastBacking, e.LeastSeated, e.RunnersUp = uint16(random.IntN(10_001)), 1+random.IntN(2), random.IntN(5)
			}
			hold(t, chain, e)
		})
	}
}

// Ballots that approve everyone make the dearest count.
func TestGasStaysWithinItsTargets(t *testing.T) {
	gas := hold(t, start(t, 1000), phragmentest.Uniform(rand.New(rand.NewPCG(1, 3)), 1000, 64)).Gas
	if gas.Ballot > 110_000 || gas.Count > 40_000_000 || gas.LargestTransaction > 1<<24 || gas.CountTransactions < 2 {
		t.Errorf("1,000 ballots cost %+v", gas)
	}
}

// BenchmarkGas gives the figures in docs/elections.md.
func BenchmarkGas(b *testing.B) {
	run := func(name string, e phragmen.Election) {
		b.Run(name, func(b *testing.B) {
			var gas trial.Gas
			for b.Loop() {
				gas = hold(b, start(b, len(e.Ballots)), e).Gas
			}
			b.ReportMetric(float64(gas.Open), "gas/open")
			b.ReportMetric(float64(gas.Ballot), "gas/ballot")
			b.ReportMetric(float64(gas.Count), "gas/count")
			b.ReportMetric(float64(gas.CountTransactions), "transactions/count")
			b.ReportMetric(float64(gas.LargestTransaction), "gas/largest")
		})
	}
	for _, ballots := range []int{1000, 10_000} {
		for _, approvals := range []int{8, 32, 64} {
			run(fmt.Sprintf("ballots=%d/approvals=%d", ballots, approvals), phragmentest.Uniform(rand.New(rand.NewPCG(1, 3)), ballots, approvals))
		}
	}
	everyone := phragmen.Ballot{Weight: big.NewInt(1), Approves: rand.New(rand.NewPCG(1, 3)).Perm(256)}
	run("limits", phragmen.Election{
		Seats: 128, RegionCap: 128, Candidates: make([]phragmen.Candidate, 256), Ballots: slices.Repeat([]phragmen.Ballot{everyone}, 100),
	})
}
