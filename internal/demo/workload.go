package demo

import (
	"math"
	"math/rand/v2"

	"github.com/splicer-pcn/splicer/internal/devnet"
	"github.com/splicer-pcn/splicer/money"
)

const (
	cardPayments = 120
	// Sizes are log-normal, with the median and mean of the card payments that Spider was tested on.
	cardMedian, cardMean = 25.69, 88.16
	cardLimit            = 500
)

// transfer is a payment between two clients, who are known by their numbers.
type transfer struct {
	from, to int
	amount   money.Amount
}

// workload plans payments between clients of different hubs, where hubOf gives each client's hub and
// has two at least. The first is large. Each other one runs from the hub that has so far received
// more, because channels that are not refilled can carry only what comes back.
func workload(hubOf []string, large money.Amount, random *rand.Rand) []transfer {
	var plan []transfer
	hubGain, clientGain := make(map[string]float64), make([]float64, len(hubOf))
	for len(plan) <= cardPayments {
		t := transfer{from: random.IntN(len(hubOf)), to: random.IntN(len(hubOf)), amount: large}
		if hubOf[t.from] == hubOf[t.to] || hubGain[hubOf[t.from]] < hubGain[hubOf[t.to]] {
			continue
		}
		if len(plan) > 0 {
			t.amount = cardAmount(random)
		}
		size := t.amount.Float()
		// Within a hub, the same goes for its clients, who stay within one large payment of where they began.
		if max(-clientGain[t.from], clientGain[t.to])+size > large.Float() {
			continue
		}
		hubGain[hubOf[t.from]], clientGain[t.from] = hubGain[hubOf[t.from]]-size, clientGain[t.from]-size
		hubGain[hubOf[t.to]], clientGain[t.to] = hubGain[hubOf[t.to]]+size, clientGain[t.to]+size
		plan = append(plan, t)
	}
	return plan
}

func cardAmount(random *rand.Rand) money.Amount {
	sigma := math.Sqrt(2 * math.Log(cardMean/cardMedian))
	size := min(cardMedian*math.Exp(sigma*random.NormFloat64()), cardLimit)
	return devnet.Tokens(1).MulDiv(uint64(math.Ceil(100*size)), 100)
}
