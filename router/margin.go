package router

import "github.com/splicer-pcn/splicer/money"

const (
	// A payment of more than fewPaths needs a margin.
	fewPaths = 4

	// The margin is a multiple of the payment: nothing on an idle network, and 1 where busyShare of the
	// funds on the way are locked. It grows with the square, since congestion feeds on itself.
	busyShare = 0.1
	maxMargin = 3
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
		for _, h := range p.hopsOf(piece)[1:] {
			locked, count = locked+p.view.sides[h.edge].locked, count+1
		}
	}
	// This hub knows its own channels exactly, so the margin may use their funds a second time.
	for _, l := range p.router.links {
		s := p.edit(l.edge)
		s.send = s.send.Add(l.funds())
		p.view.derive(l.edge)
	}
	load := locked / max(1, count) / busyShare
	return p.leaves(amount.MulDiv(uint64(million*min(maxMargin, load*load)), million))
}
