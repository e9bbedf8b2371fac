package router

import (
	"slices"

	"github.com/splicer-pcn/splicer/money"
)

const (
	million = 1_000_000

	capacityStep     = 0.1 // κ, for each capacity's worth of excess
	maxCapacityPrice = 1
	maxFeeRate       = million / 100

	// feeMemory is for how many reports a hub honours a fee rate, since senders hear of a rise late.
	feeMemory = 16
)

// price returns ξ = 2λ + μ(a,b) − μ(b,a) as it would be after a further amount had crossed. It is
// negative where sending restores the balance.
//
// The paper adds η times the net flow to μ each interval. With η scaled by capacity, that sum is how
// far a direction has sunk below half its channel. It is read here from the balances, so that it
// also survives a restart and follows deposits.
func (s *side) price(after float32) float32 {
	if s.capacity == 0 {
		return 0
	}
	ours, theirs := approximate(s.send)+s.withheld-after, s.receive+after
	return 2*s.capacityPrice + imbalancePrice(ours/s.capacity) - imbalancePrice(theirs/s.capacity)
}

// imbalancePrice is μ for a direction that holds a share of its channel. The cube keeps it low
// while there are funds, and steep when they run out.
func imbalancePrice(share float32) float32 {
	skew := max(0, min(1, 1-2*share))
	return skew * skew * skew
}

// reprice moves λ by how far the funds that both ends need, locked or queued, exceed the capacity,
// and sets the fee from the new price.
func (r *Router) reprice(l *link) {
	if capacity := approximate(l.Capacity); capacity > 0 {
		needed := approximate(l.locked()) + approximate(l.queue.funds) + r.view.sides[l.edge.Reverse()].queued
		l.capacityPrice = max(0, min(maxCapacityPrice, l.capacityPrice+capacityStep*(needed-capacity)/capacity))
	}
	s := l.report().side()
	copy(l.feeRates[1:], l.feeRates[:])
	l.feeRates[0] = r.feeRate(s.price(0))
}

func (r *Router) feeRate(price float32) uint32 {
	return uint32(max(0, min(maxFeeRate, r.config.FeeShare*float64(price)*million)))
}

// LeastFee returns what this hub must be left with for forwarding an amount to next.
func (r *Router) LeastFee(next Hub, amount money.Amount) money.Amount {
	l := r.byPeer[next]
	if l == nil {
		return money.Amount{}
	}
	return fee(amount, slices.Min(l.feeRates[:]))
}

func fee(amount money.Amount, rate uint32) money.Amount {
	if rate == 0 {
		return money.Amount{}
	}
	return amount.MulDiv(uint64(rate), million)
}

// gross returns what must be locked on the first of the hops for an amount to leave the last.
func gross(amount money.Amount, hops []hop) money.Amount {
	for i := len(hops) - 1; i > 0; i-- {
		amount = amount.Add(fee(amount, hops[i].feeRate))
	}
	return amount
}
