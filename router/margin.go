package router

import "github.com/splicer-pcn/splicer/money"

const (
	// The margin is marginFactor times the locked share of the channels on the way, as a multiple of
	// the payment, and at most maxMargin. On an idle network it is nothing.
	marginFactor = 8
	maxMargin    = 1.5

	// A payment of more than fewPaths waits if it lacks more than missingShare of its margin.
	fewPaths     = 5
	missingShare = 0.2
)

// spread allows for balances having moved since they were reported. It finds room for more than the
// payment, and then uses only a part of each path.
//
// It reports false if a payment of many paths has too little room. Such a payment would lose some
// units in every round while all its others held funds, which makes other payments lose theirs.
func (p *planner) spread(pay *payment) bool {
	config := &p.router.config
	margin := pay.unsent.MulDiv(uint64(million*min(maxMargin, marginFactor*p.contention())), million)
	if margin.Less(config.MinUnit) || p.leastLeft >= approximate(margin) {
		return true
	}
	needed := len(p.pieces)
	missing := p.fill(margin, config.MaxUnits-pay.out-needed)
	if !p.thin(pay.unsent, pay.unsent.Add(margin).Sub(missing)) {
		p.pieces = p.pieces[:needed]
	}
	return needed <= fewPaths || approximate(missing) <= missingShare*approximate(margin)
}

// contention returns the mean locked share of the plan's channels, except this hub's own.
func (p *planner) contention() float32 {
	var locked, count float32
	for _, piece := range p.pieces {
		for _, h := range p.hopsOf(piece)[1:] {
			locked, count = locked+p.view.sides[h.edge].locked, count+1
		}
	}
	return locked / max(1, count)
}

// thin scales the pieces down from planned to amount. It changes nothing and reports false if Min-TU
// leaves no way to.
func (p *planner) thin(amount, planned money.Amount) bool {
	minUnit := p.router.config.MinUnit
	ratio := uint64(million*amount.Float()/planned.Float()) + 1
	p.thinned = p.thinned[:0]
	for _, piece := range p.pieces {
		share := money.Max(minUnit, piece.amount.MulDiv(ratio, million))
		if amount.Less(share.Add(minUnit)) { // leave nothing, or else enough for a unit
			if share = amount; piece.amount.Less(amount) {
				share = amount.SubFloor(minUnit)
			}
		}
		if piece.amount = money.Min(piece.amount, share); !piece.amount.Less(minUnit) {
			p.thinned, amount = append(p.thinned, piece), amount.Sub(piece.amount)
		}
	}
	if amount.IsZero() {
		p.pieces, p.thinned = p.thinned, p.pieces
	}
	return amount.IsZero()
}
