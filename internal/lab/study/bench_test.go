//go:build unix

package study

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"syscall"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/community/topology"
)

// These benchmarks count CPU time, so that they mean the same on a busy machine. Run them with
// -benchtime 1x.

func cpuTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// solveWithin searches on one core, until the proof or until it has used the budget.
func solveWithin(b *testing.B, p *Problem, budget time.Duration) (result placement.Result, used time.Duration) {
	b.Helper()
	ctx, stop := context.WithCancel(b.Context())
	defer stop()
	start := cpuTime()
	result, err := placement.Solve(ctx, p.Instance, placement.Options{Seed: 1, Workers: 1, Progress: func(placement.Result) {
		if cpuTime()-start >= budget {
			stop()
		}
	}})
	if err != nil {
		b.Fatal(err)
	}
	return result, cpuTime() - start
}

func BenchmarkKnownCases(b *testing.B) {
	for _, c := range knownCases(b) {
		b.Run(c.name(), func(b *testing.B) {
			for b.Loop() {
				start := cpuTime()
				p := c.load(b)
				reading := cpuTime() - start
				result, used := solveWithin(b, p, DefaultTimeLimit-reading)
				c.check(b, result)
				const seeds = 10
				var excess float64
				for seed := range uint64(seeds) {
					greedy, _ := p.Solve(b.Context(), Search{Solver: DoubleGreedy, Seed: seed})
					excess += (greedy.Cost.Float()/result.Cost.Float() - 1) / seeds
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(reading.Seconds(), "read-s")
				b.ReportMetric(used.Seconds(), "solve-s")
				b.ReportMetric(100*result.Gap(), "gap-%")
				b.ReportMetric(100*excess, "greedy-excess-%")
			}
		})
	}
}

// BenchmarkAgainstHiGHS gives both solvers one core and the same problem. If HiGHS is unfinished
// at its limit, the ratio is only a lower bound.
func BenchmarkAgainstHiGHS(b *testing.B) {
	const limit = 2 * time.Minute
	wanted := []string{"cap131", "capa", "small-balanced,10,0.04", "lightning-106,20,0.04", "lnd-2022-01,16,0.04"}
	for _, c := range knownCases(b) {
		if !slices.Contains(wanted, c.name()) {
			continue
		}
		for formulation, name := range []string{placement.Paper: "paper", placement.Compact: "compact"} {
			b.Run(c.name()+"/"+name, func(b *testing.B) {
				p := c.load(b)
				if products := len(p.Instance.Clients) * len(p.Instance.Candidates) * len(p.Instance.Candidates); name == "paper" && products > 200_000 {
					b.Skipf("the paper's program would have over %d variables", products)
				}
				for b.Loop() {
					ours, used := solveWithin(b, p, limit)
					theirs := highs(b, placement.Formulation(formulation), limit, p)
					unfinished := 0.0
					if theirs.Status == "Time limit reached" {
						unfinished = 1
					} else if !theirs.agrees(ours.Cost) {
						b.Errorf("HiGHS says %+v, and we say %v", theirs, ours.Cost)
					}
					c.check(b, ours)
					b.ReportMetric(0, "ns/op")
					b.ReportMetric(used.Seconds(), "ours-s")
					b.ReportMetric(theirs.Seconds, "highs-s")
					b.ReportMetric(theirs.Seconds/used.Seconds(), "times-faster")
					b.ReportMetric(unfinished, "highs-unfinished")
				}
			})
		}
	}
}

// ringProblem is a small world: each node has channels to the next four, a quarter of them rewired.
func ringProblem(b *testing.B, nodes, candidates int) *Problem {
	b.Helper()
	random := rand.New(rand.NewPCG(1, 1))
	var links []topology.Link
	for i := range 4 * nodes {
		peer := (i/4 + 1 + i%4) % nodes
		if random.IntN(4) == 0 {
			peer = random.IntN(nodes)
		}
		links = append(links, topology.Link{A: fmt.Sprint(i / 4), B: fmt.Sprint(peer)})
	}
	graph, err := topology.New(nil, links)
	if err != nil {
		b.Fatal(err)
	}
	in, _, err := graph.Instance(candidates, 40_000)
	if err != nil {
		b.Fatal(err)
	}
	return &Problem{Instance: in}
}

func BenchmarkHundredThousandClients(b *testing.B) {
	for b.Loop() {
		start := cpuTime()
		p := ringProblem(b, 100_064, 64)
		result, _ := solveWithin(b, p, DefaultTimeLimit-(cpuTime()-start))
		b.ReportMetric(0, "ns/op")
		b.ReportMetric((cpuTime() - start).Seconds(), "cpu-s")
		b.ReportMetric(100*result.Gap(), "gap-%")
	}
}
