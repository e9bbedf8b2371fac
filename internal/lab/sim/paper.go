package sim

import (
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
)

// The paper's settings.
const (
	paperPaths     = 5
	paperMarkAfter = 400 * time.Millisecond
	paperBeta      = 10
	paperGamma     = 0.1
)

// paper follows Algorithm 2 as printed: the utility is a logarithm, the steps do not depend on
// capacity, and a window loses β and gains γ/Σw. All that is added is what it needs to run: prices
// and rates are not negative, and a window holds one unit at least. Amounts count in largest units.
type paper struct {
	*packets
	capacityPrice  []float64 // λ, by channel
	imbalancePrice []float64 // μ, by edge
}

func newPaper(n *network) paper {
	fresh := route{window: n.Tuning.PaperWindow, paced: true, rate: n.Tuning.PaperRate}
	fresh.credit = fresh.rate * n.Router.Interval.Seconds()
	return paper{newPackets(n, paperPaths, paperMarkAfter, fresh), make([]float64, len(n.lanes)/2), make([]float64, len(n.lanes))}
}

// resume sets rates before prices, so that senders act on what the last interval's probes found.
func (p paper) resume() {
	p.every(p.Router.Interval, p.Router.Interval, func() {
		p.eachActive(p.pace)
		p.reprice()
	})
}

func (p paper) reprice() {
	step := p.Tuning.PaperStep
	for i := range p.capacityPrice {
		ab := graph.Edge(2 * i)
		ba := ab.Reverse()
		// What the ends need is locked or queued, so the excess over capacity is queued less free.
		excess := p.size(p.stacks[ab].funds.Add(p.stacks[ba].funds)) - p.size(p.lanes[ab].free.Add(p.lanes[ba].free))
		p.capacityPrice[i] = max(0, p.capacityPrice[i]+step*excess)
		net := p.arrived[ab] - p.arrived[ba]
		p.imbalancePrice[ab] = max(0, p.imbalancePrice[ab]+step*net)
		p.imbalancePrice[ba] = max(0, p.imbalancePrice[ba]-step*net)
	}
	clear(p.arrived)
}

// price is ξ.
func (p paper) price(e graph.Edge) float64 {
	return 2*p.capacityPrice[e/2] + p.imbalancePrice[e] - p.imbalancePrice[e.Reverse()]
}

func (p paper) pace(s *stream) {
	const leastRate = 1e-3 // where the logarithm's slope is taken when nothing flows
	var total float64
	for _, r := range s.routes {
		total += r.rate
	}
	for _, r := range s.routes {
		var price float64
		for _, e := range r.path {
			price += p.price(e)
		}
		p.traffic.Control += 2 * len(r.path)
		r.rate = max(0, r.rate+p.Tuning.PaperAlpha*(1/max(total, leastRate)-(1+p.Router.FeeShare)*price))
		allowance := r.rate * p.Router.Interval.Seconds()
		r.credit = min(r.credit+allowance, allowance)
	}
	p.pump(s)
}

func (p paper) deliver(c *parcel) {
	for _, e := range c.path[1:] {
		c.fee = c.fee.Add(scale(c.amount, max(0, min(1, p.Router.FeeShare*p.price(e)))))
	}
	p.ack(c)
	p.accept(c)
}

func (p paper) acked(c *parcel) {
	r := c.route
	r.underway--
	if !c.marked {
		r.window += paperGamma / r.stream.windows()
	}
	p.pump(r.stream)
}

func (p paper) ended(c *parcel, settled bool) {
	r := c.route
	if !settled && c.marked {
		r.window = max(1, r.window-paperBeta)
	}
	if !c.acked {
		r.underway--
		p.resend(c)
		p.pump(r.stream)
	}
}
