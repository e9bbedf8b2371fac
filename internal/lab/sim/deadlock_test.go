package sim

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/internal/testkit/shareddata"
	"github.com/splicer-pcn/splicer/money"
)

func shared(tb testing.TB, name string) Workload {
	tb.Helper()
	folder := shareddata.Path(tb, "routing/"+name)
	w, err := ReadWorkload(filepath.Join(folder, "channels.csv"), filepath.Join(folder, "payments.csv"))
	if err != nil {
		tb.Fatal(err)
	}
	return w
}

func TestOnlySplicerSurvivesThePapersDeadlock(t *testing.T) {
	w := shared(t, "deadlock")
	if got := audited(t, w, with(Splicer)).TailThroughput; got < 1.8 {
		t.Errorf("splicer sustains %v tokens a second, of a possible 2", got)
	}
	for _, scheme := range []Scheme{Shortest, Paper} {
		if got := audited(t, w, with(scheme)).TailThroughput; got > 0.1 {
			t.Errorf("%s sustains %v tokens a second, so this is no deadlock", scheme, got)
		}
	}
}

// demand is a steady flow between two nodes, which are named by a letter.
type demand struct {
	ends string
	rate int // of tokens a second, before scaling
	size int // of a payment
}

// bestCirculation is the most that can flow for ever: each node must get back what it sends. The
// problem is a network flow, so whole rates reach the optimum.
func bestCirculation(demands []demand, net map[byte]int) int {
	if len(demands) == 0 {
		for _, sum := range net {
			if sum != 0 {
				return -1 << 30
			}
		}
		return 0
	}
	best, d := -1<<30, demands[0]
	for rate := range d.rate + 1 {
		net[d.ends[0]] -= rate
		net[d.ends[1]] += rate
		best = max(best, rate+bestCirculation(demands[1:], net))
		net[d.ends[0]] += rate
		net[d.ends[1]] -= rate
	}
	return best
}

type trap struct {
	name     string
	channels string
	demands  []demand
}

var traps = []trap{
	{"paper", "AC CB", []demand{{"AB", 1, 1}, {"CB", 2, 1}, {"BA", 2, 1}}},
	{"long line", "AC CD DE EF FB", []demand{{"AB", 1, 1}, {"BA", 2, 1}, {"CB", 2, 1}}},
	{"a drain on every hop", "AC CD DE EB", []demand{{"AB", 1, 1}, {"BA", 2, 1}, {"CD", 2, 1}, {"DE", 2, 1}, {"EB", 2, 1}}},
	{"opposed drains", "AC CD DB", []demand{{"AB", 1, 1}, {"BA", 1, 1}, {"CA", 2, 1}, {"DB", 2, 1}}},
	{"star", "AX BX CX DX", []demand{{"AB", 1, 1}, {"BC", 2, 1}, {"CA", 1, 1}, {"XB", 2, 1}, {"DA", 1, 1}}},
	{"ring", "AC CB BD DA", []demand{{"AB", 1, 1}, {"BA", 2, 1}, {"CB", 2, 1}, {"DB", 2, 1}}},
	{"tree", "AC DC CE EB EF", []demand{{"AB", 1, 1}, {"BA", 2, 1}, {"DF", 2, 1}, {"FD", 1, 1}, {"CE", 3, 1}}},
	{"small drain", "AC CB", []demand{{"AB", 2, 2}, {"BA", 4, 2}, {"CB", 3, 1}}},
	{"unequal sizes", "AC CD DB", []demand{{"AB", 1, 1}, {"BA", 3, 3}, {"CB", 2, 2}}},
}

// scaling sets a trap's sizes.
type scaling struct {
	token    float64 // what a size of 1 stands for
	capacity float64 // of each channel, in such tokens
	speed    float64 // multiplies the rates
	seconds  float64
	poisson  bool
}

func (tr trap) workload(tb testing.TB, s scaling) Workload {
	tb.Helper()
	amount := func(n float64) money.Amount { return scale(money.Tokens(1, Decimals), n*s.token) }
	var links []topology.Link
	for ends := range strings.FieldsSeq(tr.channels) {
		links = append(links, topology.Link{A: ends[:1], B: ends[1:], Capacity: amount(s.capacity)})
	}
	g, err := topology.New(nil, links)
	if err != nil {
		tb.Fatal(err)
	}
	w, random := Workload{Topology: g}, rand.New(rand.NewPCG(1, 0))
	for _, d := range tr.demands {
		from, _ := g.Find(d.ends[:1])
		to, _ := g.Find(d.ends[1:])
		gap := float64(d.size) / float64(d.rate) / s.speed
		for at := gap * random.Float64(); at < s.seconds; {
			w.Payments = append(w.Payments, Payment{time.Duration(at*1000) * time.Millisecond, from, to, amount(float64(d.size))})
			if s.poisson {
				at += gap * random.ExpFloat64()
			} else {
				at += gap
			}
		}
	}
	return w
}

func TestDeadlockFamilyKeepsItsBestCirculation(t *testing.T) {
	scalings := []scaling{
		{token: 1, capacity: 20, speed: 1, seconds: 160},
		{token: 0.25, capacity: 60, speed: 1, seconds: 200, poisson: true},
	}
	if full {
		scalings = append(scalings,
			scaling{token: 50, capacity: 16, speed: 1, seconds: 600},
			scaling{token: 5, capacity: 40, speed: 0.1, seconds: 3000},
			scaling{token: 1, capacity: 200, speed: 1, seconds: 900, poisson: true},
			scaling{token: 1, capacity: 2000, speed: 10, seconds: 600},
			scaling{token: 1000, capacity: 400, speed: 10, seconds: 300, poisson: true})
	}
	for _, tr := range traps {
		for _, s := range scalings {
			t.Run(fmt.Sprintf("%s/%v", tr.name, s), func(t *testing.T) {
				best := float64(bestCirculation(tr.demands, map[byte]int{})) * s.token * s.speed
				share := run(t, tr.workload(t, s), with(Splicer)).TailThroughput / best
				t.Logf("%.0f%% of the best circulation", 100*share)
				least := 0.9
				if s.poisson { // 100 s of random arrivals may ask for less than the mean
					least = 0.8
				}
				if share < least {
					t.Fail()
				}
			})
		}
	}
}
