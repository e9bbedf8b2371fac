package demo

import (
	"math"
	"math/rand/v2"

	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/money"
)

const (
	cardPayments = 120
	// Sizes are log-normal, with the median and mean of the card payments that Spider was tested on.
	cardMedian, cardMean = 25.69, 88.16
	cardLimit            = 500
	// clientDrift is how far card payments may take a client from where it began, so that the large one fits.
	clientDrift = 800
)

// transfer is a payment between two clients, who are known by their numbers.
type transfer struct {
	from, to int
	amount   money.Amount
}

// workload plans payments between clients of different hubs, where hubOf gives each client's hub and
// has two at least. Each runs against what has so far passed between its two hubs, because channels that
// are not refilled can carry only what comes back. The large one is last, as it leaves channels so low
// that the router would hold one-way payments back.
func workload(hubOf []string, large money.Amount, random *rand.Rand) []transfer {
	var plan []transfer
	passed, gain := make(map[[2]string]float64), make([]float64, len(hubOf))
	for len(plan) <= cardPayments {
		t := transfer{from: random.IntN(len(hubOf)), to: random.IntN(len(hubOf)), amount: cardAmount(random)}
		there, back := [2]string{hubOf[t.from], hubOf[t.to]}, [2]string{hubOf[t.to], hubOf[t.from]}
		if hubOf[t.from] == hubOf[t.to] || passed[there] > passed[back] {
			continue
		}
		size := t.amount.Float()
		if len(plan) == cardPayments {
			t.amount = large
		} else if max(-gain[t.from], gain[t.to])+size > devnet.Tokens(clientDrift).Float() {
			continue
		}
		passed[there], gain[t.from], gain[t.to] = passed[there]+size, gain[t.from]-size, gain[t.to]+size
		plan = append(plan, t)
	}
	return plan
}

func cardAmount(random *rand.Rand) money.Amount {
	sigma := math.Sqrt(2 * math.Log(cardMean/cardMedian))
	size := min(cardMedian*math.Exp(sigma*random.NormFloat64()), cardLimit)
	return devnet.Tokens(1).MulDiv(uint64(math.Ceil(100*size)), 100)
}
