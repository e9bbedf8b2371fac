package placement

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// anyInstance draws asymmetric costs, often from so few values that zeros and ties abound, and
// sometimes with costs that mean "never" or that no float64 holds exactly.
func anyInstance(t *rapid.T, mostCandidates, mostClients int) *Instance {
	candidates, clients := rapid.IntRange(1, mostCandidates).Draw(t, "candidates"), rapid.IntRange(0, mostClients).Draw(t, "clients")
	random := newRandom(rapid.Uint64().Draw(t, "costs"), 0)
	unit := rapid.SampledFrom([]Cost{1, 10_000, 1_000_000_007}).Draw(t, "unit")
	table := func(name string, rows int, sizes ...int64) [][]Cost {
		size, never := rapid.SampledFrom(sizes).Draw(t, name), rapid.IntRange(0, 7).Draw(t, name+" has outliers") == 7
		costs := matrix[Cost](rows, candidates)
		for _, row := range costs {
			for n := range row {
				if row[n] = unit * Cost(random.Int64N(size+1)); never && random.IntN(4) == 0 {
					row[n] += 1<<53 + 1
				}
			}
		}
		return costs
	}
	in := &Instance{
		Omega:      rapid.SampledFrom([]Cost{40_000, Whole, 333_333, 10_000, 1, 0}).Draw(t, "omega"),
		Candidates: names("h", candidates), Clients: names("c", clients),
		Management: table("management", clients, 1000, 30, 3, 1, 0),
		Sync:       table("sync", candidates, 20, 2, 300, 0),
		SyncFixed:  table("sync_fixed", candidates, 100, 3, 2000, 0),
	}
	if in.Validate() != nil {
		t.Skip("the outliers overflow")
	}
	return in
}

func names(prefix string, count int) []string {
	list := make([]string, count)
	for i := range list {
		list[i] = fmt.Sprint(prefix, i)
	}
	return list
}

func anyLimits(t *rapid.T, in *Instance) (limits Limits) {
	if rapid.Bool().Draw(t, "limited") {
		size, some := rapid.IntRange(0, len(in.Candidates)), rapid.SliceOfN(rapid.IntRange(0, len(in.Candidates)-1), 0, 2)
		limits = Limits{size.Draw(t, "min"), size.Draw(t, "max"), some.Draw(t, "required"), some.Draw(t, "barred")}
	}
	return limits
}

func (l Limits) allow(hubs []int) bool {
	has := func(n int) bool { return slices.Contains(hubs, n) }
	return len(hubs) >= max(1, l.MinHubs) && (l.MaxHubs == 0 || len(hubs) <= l.MaxHubs) &&
		!slices.ContainsFunc(l.Barred, has) && !slices.ContainsFunc(l.Required, func(n int) bool { return !has(n) })
}

// enumerate returns the least cost of the allowed plans, or -1 if there are none.
func enumerate(in *Instance, limits Limits) Cost {
	least := Cost(-1)
	for set := range 1 << len(in.Candidates) {
		var hubs []int
		for n := range in.Candidates {
			if set>>n&1 == 1 {
				hubs = append(hubs, n)
			}
		}
		if limits.allow(hubs) {
			if cost := in.plan(hubs).Cost; least < 0 || cost < least {
				least = cost
			}
		}
	}
	return least
}

// smallWorld is an instance with enough near-ties to need a real search.
func smallWorld(seed uint64, candidates, clients int) *Instance {
	random, hops := newRandom(seed, 0), matrix[int32](candidates, candidates+clients)
	for n, row := range hops {
		for node := range row {
			row[node] = 1 + random.Int32N(3) + random.Int32N(3)
		}
		row[n] = 0
	}
	in, _ := FromHops(40_000, names("h", candidates), names("c", clients), hops)
	return in
}

func TestEvaluateIsThePapersCost(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyInstance(t, 5, 6)
		hubs := rapid.SliceOfNDistinct(rapid.IntRange(0, len(in.Candidates)-1), 1, len(in.Candidates), rapid.ID).Draw(t, "hubs")
		term := func(weight, cost Cost) *big.Int {
			return new(big.Int).Mul(big.NewInt(int64(weight)), big.NewInt(int64(cost)))
		}
		total := new(big.Int)
		for _, row := range in.Management {
			var choices []*big.Int
			for _, n := range hubs {
				cost := term(Whole, row[n])
				for _, l := range hubs {
					cost.Add(cost, term(in.Omega, in.Sync[n][l]))
				}
				choices = append(choices, cost)
			}
			total.Add(total, slices.MinFunc(choices, (*big.Int).Cmp))
		}
		for _, n := range hubs {
			for _, l := range hubs {
				total.Add(total, term(in.Omega, in.SyncFixed[n][l]))
			}
		}
		plan, err := in.Evaluate(hubs)
		if want := Cost(total.Div(total, big.NewInt(int64(Whole))).Int64()); err != nil || plan.Cost != want {
			t.Fatalf("cost %v (%v), want %v", plan.Cost, err, want)
		}
	})
}

func TestSolveMatchesEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyInstance(t, 9, 14)
		limits := anyLimits(t, in)
		want := enumerate(in, limits)
		got, err := Solve(t.Context(), in, Options{Limits: limits, Progress: func(r Result) {
			if r.LowerBound > want {
				t.Fatalf("the bound %v passed the optimum %v", r.LowerBound, want)
			}
		}})
		if (err != nil) != (want < 0) {
			t.Fatalf("error %v, where the optimum is %v", err, want)
		}
		if err == nil && (got.Cost != want || got.LowerBound != want || !got.Optimal || !limits.allow(got.Hubs)) {
			t.Fatalf("got %+v, want cost %v", got, want)
		}
	})
}

// Local search nearly always finds the optimum first, which would hide a bound that is too high.
// So this drives the tree alone, with no plan to start from, and checks every node on the way.
func TestEveryNodesBoundIsTrue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyInstance(t, 7, 12)
		limits := anyLimits(t, in)
		allowed, err := limits.region(in)
		if err != nil {
			return
		}
		m := newModel(in, allowed)
		c := newClimber(m)
		known := in.plan(c.start(t.Context()))
		known.Cost++
		w := &worker{c, newRelaxation(m, newScales(m, known))}
		saving := thrift{shareWarm: rapid.Bool().Draw(t, "share"), depthFirst: rapid.IntRange(0, 3).Draw(t, "dive") == 3}
		best := known.Cost
		for open := []*node{{region: allowed, bound: m.base}}; len(open) > 0; open = open[1:] {
			n := open[0]
			if least := enumerate(in, Limits{n.least, n.most, n.with(serving), n.with(excluded)}); n.bound > least {
				t.Fatalf("%+v has bound %v, but holds a plan of %v", n.region, n.bound, least)
			}
			found := w.explore(t.Context(), n, best, saving)
			if open = append(open, found.open...); found.plan != nil {
				best = found.plan.Cost
			}
		}
		if want := enumerate(in, limits); best != want {
			t.Fatalf("the tree alone found %v, want %v", best, want)
		}
	})
}

func TestDoubleGreedyKeepsTheLimitsAndRepeats(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyInstance(t, 7, 10)
		options := Options{Limits: anyLimits(t, in), Method: DoubleGreedy, Seed: rapid.Uint64().Draw(t, "seed")}
		least := enumerate(in, options.Limits)
		if least < 0 {
			return
		}
		got, err := Solve(t.Context(), in, options)
		again, _ := Solve(t.Context(), in, options)
		if err != nil || !options.allow(got.Hubs) || !slices.Equal(got.Hubs, again.Hubs) || got.LowerBound > least || got.Optimal && got.Cost != least {
			t.Fatalf("got %+v (%v) and then %v; the optimum is %v", got, err, again.Hubs, least)
		}
	})
}

// Run on f, as printed, Algorithm 1 would keep exactly the hubs that cost the most.
func TestDoubleGreedyLowersTheCost(t *testing.T) {
	in := &Instance{
		Omega: Whole, Candidates: names("h", 3), Clients: names("c", 2),
		Management: [][]Cost{{1, 50, 50}, {50, 50, 1}},
		Sync:       matrix[Cost](3, 3), SyncFixed: [][]Cost{{1, 0, 0}, {0, 30, 0}, {0, 0, 1}},
	}
	for seed := range uint64(8) {
		if got, _ := Solve(t.Context(), in, Options{Method: DoubleGreedy, Seed: seed}); !slices.Equal(got.Hubs, []int{0, 2}) {
			t.Errorf("seed %d: hubs %v, want [0 2]", seed, got.Hubs)
		}
	}
}

func TestTheAnswerDoesNotDependOnTheWorkers(t *testing.T) {
	in := smallWorld(1, 7, 60)
	// Each candidate gets a twin, so that every plan ties with many others.
	for _, table := range []*[][]Cost{&in.Management, &in.Sync, &in.SyncFixed} {
		for i, row := range *table {
			(*table)[i] = slices.Concat(row, row)
		}
	}
	in.Candidates, in.Sync, in.SyncFixed = names("h", 14), slices.Concat(in.Sync, in.Sync), slices.Concat(in.SyncFixed, in.SyncFixed)
	want, err := Solve(t.Context(), in, Options{Workers: 1})
	if err != nil || want.Nodes < 2*leastRound {
		t.Fatalf("the search took %d nodes (%v), too few to share", want.Nodes, err)
	}
	for _, workers := range []int{2, 7} {
		if got, _ := Solve(t.Context(), in, Options{Workers: workers}); !slices.Equal(got.Hubs, want.Hubs) || got.Nodes != want.Nodes {
			t.Errorf("%d workers: hubs %v after %d nodes, want %v after %d", workers, got.Hubs, got.Nodes, want.Hubs, want.Nodes)
		}
	}
}

func TestAStoppedSearchIsHonest(t *testing.T) {
	in, limits := smallWorld(2, 12, 80), Limits{MinHubs: 3, Required: []int{5}}
	least := enumerate(in, limits)
	for _, method := range []Method{BranchAndBound, DoubleGreedy} {
		for rounds := range 3 {
			ctx, stop := context.WithCancel(t.Context())
			left := rounds
			if left == 0 {
				stop()
			}
			got, err := Solve(ctx, in, Options{Limits: limits, Method: method, Progress: func(Result) {
				if left--; left == 0 {
					stop()
				}
			}})
			stop()
			if err != nil || got.Optimal || got.LowerBound > least || got.Gap() <= 0 || !limits.allow(got.Hubs) {
				t.Errorf("method %d, after %d rounds: %+v (%v); the optimum is %v", method, rounds, got, err, least)
			}
		}
	}
}

func TestBadInstancesAndLimitsNameTheCause(t *testing.T) {
	for want, spoil := range map[string]func(*Instance, *Limits){
		`management[1][2] ("c1" to "h2") is negative`: func(in *Instance, _ *Limits) { in.Management[1][2] = -1 },
		"sync[2] (candidate \"h2\") has 2 costs":      func(in *Instance, _ *Limits) { in.Sync[2] = in.Sync[2][:2] },
		"sync_fixed has 0 rows":                       func(in *Instance, _ *Limits) { in.SyncFixed = nil },
		"largest part comes from sync[0][1]":          func(in *Instance, _ *Limits) { in.Sync[0][1] = maxCost },
		`both named "h0"`:                             func(in *Instance, _ *Limits) { in.Candidates[1] = "h0" },
		`"h1" is both required and barred`:            func(_ *Instance, l *Limits) { l.Required, l.Barred = []int{1}, []int{1} },
		"2 hubs are required, but at most 1":          func(_ *Instance, l *Limits) { l.Required, l.MaxHubs = []int{0, 1}, 1 },
		"at least 3 hubs and at most 2":               func(_ *Instance, l *Limits) { l.MinHubs, l.MaxHubs = 3, 2 },
		"at least 4 hub(s), but only 3":               func(_ *Instance, l *Limits) { l.MinHubs = 4 },
		"name candidate 3":                            func(_ *Instance, l *Limits) { l.Barred = []int{3} },
		"is negative":                                 func(_ *Instance, l *Limits) { l.MaxHubs = -1 },
	} {
		in, limits := smallWorld(1, 3, 4), Limits{}
		spoil(in, &limits)
		if _, err := Solve(t.Context(), in, Options{Limits: limits}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
