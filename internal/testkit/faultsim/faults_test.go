package faultsim

import (
	"flag"
	"maps"
	"strings"
	"testing"
)

var (
	seeds  = flag.Uint64("seeds", 300, "how many seeds to run")
	first  = flag.Uint64("first", 1, "the first seed")
	traced = flag.Bool("trace", false, "log every message and transaction")
)

func TestFaultsCostHonestPartiesNothing(t *testing.T) {
	f, seen, failures := newFixture(t), coverage{}, 0
	for seed := *first; seed < *first+*seeds && failures < 10; seed++ {
		w := newWorld(f, seed)
		if *traced {
			w.log = t.Logf
		}
		if faults := w.run(); len(faults) > 0 {
			t.Errorf("seed %d: %s", seed, strings.Join(faults, "; "))
			failures++
		}
		for what, n := range w.seen {
			seen[what] += n
		}
	}
	t.Log(seen)
	for _, what := range []string{
		"payment settled", "payment failed", "crash", "violation", "old disk", "late show", "stale close",
		"show scalars", "withdraw", "close channel", "answer dispute", "claim locks", "settle",
	} {
		if *seeds >= 200 && seen[what] == 0 {
			t.Errorf("no run had a %q", what)
		}
	}
}

func TestASeedAlwaysPlaysTheSame(t *testing.T) {
	f := newFixture(t)
	for seed := range uint64(10) {
		one, other := newWorld(f, seed), newWorld(f, seed)
		one.run()
		other.run()
		if one.now != other.now || !maps.Equal(one.signed, other.signed) || !maps.Equal(one.seen, other.seen) {
			t.Errorf("seed %d played two ways", seed)
		}
	}
}

func TestSendingBeforeTheSyncIsNoticed(t *testing.T) {
	f := newFixture(t)
	for seed := range uint64(200) {
		w := newWorld(f, seed)
		if w.sendsEarly = true; len(w.run()) > 0 {
			return
		}
	}
	t.Error("no run noticed")
}
