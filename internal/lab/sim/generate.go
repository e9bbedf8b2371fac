package sim

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"sort"
	"time"

	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/money"
)

const (
	worldDegree  = 8
	rewireChance = 0.25
	circulations = 10 // each gives every node one recipient and one sender

	maxGeneratedNodes    = 100_000
	maxGeneratedPayments = 10_000_000
)

// logNormal is a distribution of whole tokens.
type logNormal struct{ median, mean, least, most float64 }

var (
	channelSizes = logNormal{median: 152, mean: 403, least: 10, most: math.MaxUint32}
	cardPayments = logNormal{median: 25.69, mean: 88.16, least: 1, most: 3930}
)

func (d logNormal) draw(random *rand.Rand) money.Amount {
	sigma := math.Sqrt(2 * math.Log(d.mean/d.median))
	size := math.Round(d.median * math.Exp(sigma*random.NormFloat64()))
	return money.Tokens(uint64(max(d.least, min(d.most, size))), Decimals)
}

// Recipe describes a workload like the paper's.
type Recipe struct {
	Nodes    int             // of a small world, if there is no Topology
	Topology *topology.Graph // to generate only payments
	Duration time.Duration
	Rate     float64 // payments a second, for each node
	OneWay   float64 // the share of payments that belong to no circulation
	Seed     uint64
}

// Generate makes the workload. The same recipe gives the same one.
func (r Recipe) Generate() (Workload, error) {
	g := r.Topology
	if g != nil {
		r.Nodes = len(g.Names)
	}
	switch {
	case g == nil && (r.Nodes < worldDegree+2 || r.Nodes > maxGeneratedNodes):
		return Workload{}, fmt.Errorf("a generated network has from %d to %d nodes", worldDegree+2, maxGeneratedNodes)
	case r.Nodes < 2:
		return Workload{}, errors.New("payments need at least two nodes")
	case r.Duration <= 0 || !(r.Rate > 0):
		return Workload{}, errors.New("the duration and the rate must be positive")
	case r.Rate*float64(r.Nodes)*r.Duration.Seconds() > maxGeneratedPayments:
		return Workload{}, fmt.Errorf("that would be more than %d payments, which is the limit", maxGeneratedPayments)
	case !(r.OneWay >= 0 && r.OneWay <= 1):
		return Workload{}, errors.New("the one-way share must lie between 0 and 1")
	}
	if g == nil {
		var err error
		if g, err = smallWorld(r.Nodes, rand.New(rand.NewPCG(r.Seed, 1))); err != nil {
			return Workload{}, err
		}
	}
	payments := r.payments(rand.New(rand.NewPCG(r.Seed, 2)))
	if len(payments) == 0 {
		return Workload{}, errors.New("no payment fell in so short a time: raise the duration or the rate")
	}
	return Workload{g, payments}, nil
}

// smallWorld makes a Watts-Strogatz graph.
func smallWorld(nodes int, random *rand.Rand) (*topology.Graph, error) {
	joined := make(map[[2]int]bool)
	pair := func(a, b int) [2]int { return [2]int{min(a, b), max(a, b)} }
	for a := range nodes {
		for step := 1; step <= worldDegree/2; step++ {
			joined[pair(a, (a+step)%nodes)] = true
		}
	}
	var links []topology.Link
	for a := range nodes {
		for step := 1; step <= worldDegree/2; step++ {
			b := (a + step) % nodes
			if other := random.IntN(nodes); random.Float64() < rewireChance && other != a && !joined[pair(a, other)] {
				delete(joined, pair(a, b))
				b, joined[pair(a, other)] = other, true
			}
			links = append(links, topology.Link{A: fmt.Sprint("n", a), B: fmt.Sprint("n", b), Capacity: channelSizes.draw(random)})
		}
	}
	return topology.New(nil, links)
}

// payments draws Poisson arrivals. A sum of permutations is a circulation: each node expects to
// receive what it sends. One-way demand comes from, and goes to, nodes of unequal popularity.
func (r Recipe) payments(random *rand.Rand) (payments []Payment) {
	rounds := make([][]int, circulations)
	for i := range rounds {
		rounds[i] = random.Perm(r.Nodes)
	}
	source, sink := popularity(r.Nodes, random), popularity(r.Nodes, random)
	gap := func() float64 { return random.ExpFloat64() / (r.Rate * float64(r.Nodes)) }
	for at := gap(); at < r.Duration.Seconds(); at += gap() {
		p := Payment{At: time.Duration(at*1000) * time.Millisecond, Amount: cardPayments.draw(random)}
		if random.Float64() < r.OneWay {
			for p.From == p.To {
				p.From, p.To = source(), sink()
			}
		} else {
			ring, i := rounds[random.IntN(circulations)], random.IntN(r.Nodes)
			p.From, p.To = ring[i], ring[(i+1)%r.Nodes]
		}
		payments = append(payments, p)
	}
	return payments
}

// popularity returns a sampler of nodes, whose weights are exponentially distributed.
func popularity(nodes int, random *rand.Rand) func() int {
	sums := make([]float64, nodes)
	var total float64
	for i := range sums {
		total += random.ExpFloat64()
		sums[i] = total
	}
	return func() int { return sort.SearchFloat64s(sums, random.Float64()*total) }
}
