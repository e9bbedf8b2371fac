package router

import "github.com/splicer-pcn/splicer/money"

const (
	// A payment of more than fewPaths needs a margin.
	fewPaths = 4

	// The margin is marginFactor times the locked share of the channels on the way, as a multiple of
	// the payment, and at most maxMargin. On an idle network it is nothing.
	marginFactor = 5
	maxMargin    = 1
)

// hasMargin allows for balances having moved since they were reported. Without room to spare, a
// payment of many paths would lose some units in every round while all its others held funds, and
// that makes other payments lose theirs.
func (p *planner) hasMargin(amount money.Amount) bool {
	if len(p.pieces) <= fewPaths {
		return true
	}
	var locked, count float32
	for _, piece := range p.pieces {
		for _, h := range p.hopsOf(piece)[1:] { // this hub knows its own channels exactly
			locked, count = locked+p.view.sides[h.edge].locked, count+1
		}
	}
	return p.leaves(amount.MulDiv(uint64(million*min(maxMargin, marginFactor*locked/max(1, count))), million))
}
