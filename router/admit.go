package router

import "github.com/splicer-pcn/splicer/money"

const (
	// cutOff is the utility's greatest slope, and so the price above which a path is dear. One
	// channel reaches it with about a quarter of its capacity left.
	cutOff = 0.15

	// A dear payment must leave room for reserve more of its size.
	reserve = 2

	// A payment below this share of its flow's typical size is not held to the flow's rate: it does
	// little harm, and most payments are small.
	smallShare = 0.5

	// A direction with less than this share of its channel is starved.
	starved = 0.25
)

// admit decides whether a payment that fits is worth the funds that it moves. This is what keeps
// one-way demand from draining the channels on which two-way demand depends. A payment's first
// plan also serves as the probe that steers its flow's rate.
func (p *planner) admit(pay *payment, first bool) bool {
	size := approximate(pay.unsent)
	paced := true
	for _, piece := range p.pieces {
		if first {
			piece.pacer.probe(piece, approximate(piece.amount)/size)
		}
		paced = paced && piece.pacer.rate > 0 && piece.pacer.credit >= 0
	}
	// Prices are bounded, so on a long path several dear channels can outweigh the one dry channel
	// that blocks the way back. Refilling a starved channel is therefore always allowed.
	if p.price(pay.unsent) <= cutOff || p.refills {
		return true
	}
	if !paced && size > smallShare*pay.flow.typical || !p.leaves(pay.unsent.MulDiv(reserve, 1)) {
		return false
	}
	for _, piece := range p.pieces {
		piece.pacer.credit -= approximate(piece.amount)
	}
	return true
}

// bypass plans a payment that was not admitted again, round the dear channels, and reports whether it
// is cheap that way. Searches weigh prices lightly, so the first plan may have passed over such a way.
func (p *planner) bypass(pay *payment) bool {
	p.restart()
	p.thrifty = true
	if !p.fill(pay.unsent, p.router.config.MaxUnits).IsZero() {
		return false
	}
	return p.price(pay.unsent) <= cutOff
}

// price returns ϱ for a plan that carries amount: the mean over its paths, by what each carries.
func (p *planner) price(amount money.Amount) (price float32) {
	for _, piece := range p.pieces {
		price += approximate(piece.amount) / approximate(amount) * piece.price
	}
	return price
}

// leaves reports whether a further amount could follow the plan.
func (p *planner) leaves(amount money.Amount) bool {
	if p.leastLeft >= approximate(amount) {
		return true
	}
	if most, _ := p.ends(); most.Less(amount) {
		return false
	}
	pieces, changes, left := len(p.pieces), len(p.changes), p.leastLeft
	rest := p.fill(amount, p.router.config.MaxUnits)
	p.undo(changes)
	p.pieces, p.leastLeft = p.pieces[:pieces], left
	return rest.IsZero()
}
