package faultsim

import (
	"flag"
	"fmt"
	"maps"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
)

const ciSeeds = 600

var (
	seeds    = flag.Uint64("seeds", ciSeeds, "how many seeds to run")
	first    = flag.Uint64("first", 1, "the first seed")
	failures = flag.Int64("failures", 10, "stop once so many seeds have failed")
	traced   = flag.Bool("trace", false, "log every message and transaction")
)

// expected are the kinds of event that the seeds of CI must meet, besides every trick.
var expected = []string{
	"payment settled", "payment failed", "payment in several units", "unit in transit", "violation",
	"crash", "outage near the limit", "behind the chain", "ambush", "old disk",
	"lock forged at ingress", "lock forged in transit", "lock forged at egress", "lock forged to the recipient",
	"dust taken", "dust given up", "padded lane claimed", "claim by a contract creation", "double signing reported",
	"channel opened late", "move to another hub", "funder: open channel", "funder: deposit", "funder: withdraw",
	"wallet away", "watchtower: answer dispute", "watchtower: show scalars", "watchtower: claim locks", "watchtower: settle",
	"show scalars", "withdraw", "close channel", "dispute", "answer dispute", "claim locks", "settle",
}

// A run keeps little and allocates much, so the collector may wait.
func TestMain(m *testing.M) {
	debug.SetGCPercent(600)
	m.Run()
}

func TestFaultsCostHonestPartiesNothing(t *testing.T) {
	var (
		next    atomic.Uint64
		failed  atomic.Int64
		workers sync.WaitGroup
	)
	counts := make([]coverage, min(uint64(runtime.GOMAXPROCS(0)), *seeds))
	for i := range counts {
		f := newFixture(t)
		counts[i] = coverage{}
		workers.Go(func() {
			for n := next.Add(1); n <= *seeds && failed.Load() < *failures; n = next.Add(1) {
				if !play(t, f, *first+n-1, counts[i]) {
					failed.Add(1)
				}
			}
		})
	}
	workers.Wait()
	if t.Failed() {
		return
	}
	seen := coverage{}
	for _, count := range counts {
		seen.add(count)
	}
	t.Logf("%d seeds met:\n%s", *seeds, seen)
	kinds := slices.Clone(expected)
	for _, trick := range tricks {
		kinds = append(kinds, "trick: "+trick.name)
	}
	for _, kind := range kinds {
		if *seeds >= ciSeeds && seen[kind] == 0 {
			t.Errorf("no run met %q", kind)
		}
	}
}

// play reports a failure in the form that the command mutants looks for.
func play(t *testing.T, f *fixture, seed uint64, seen coverage) (passed bool) {
	w := newWorld(f, seed)
	if *traced {
		w.log = t.Logf
	}
	faults := w.run()
	if len(faults) > 0 {
		t.Errorf("seed %d: %s", seed, strings.Join(faults, "; "))
	}
	seen.add(w.seen)
	return len(faults) == 0
}

func (c coverage) add(more coverage) {
	for kind, n := range more {
		c[kind] += n
	}
}

func (c coverage) String() string {
	var lines []string
	for _, kind := range slices.Sorted(maps.Keys(c)) {
		lines = append(lines, fmt.Sprintf("%9d %s", c[kind], kind))
	}
	return strings.Join(lines, "\n")
}

// A tenth as many seeds are played twice, each time on another fixture, with other keys and another past.
func TestASeedAlwaysPlaysTheSame(t *testing.T) {
	one, other := newFixture(t), newFixture(t)
	story := func(f *fixture, seed uint64) (lines []string) {
		w := newWorld(f, seed)
		w.log = func(format string, args ...any) { lines = append(lines, fmt.Sprintf(format, args...)) }
		w.run()
		return append(lines, fmt.Sprint(w.now, w.planned, w.random.Uint64()))
	}
	for seed := *first; seed < *first+*seeds/10; seed++ {
		a, b := story(one, seed), story(other, seed)
		for i := range min(len(a), len(b)) {
			if a[i] != b[i] {
				t.Fatalf("seed %d played two ways:\n%s\n%s", seed, a[i], b[i])
			}
		}
	}
}
