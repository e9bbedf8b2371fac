package router

import (
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

const (
	windowGain = 10  // γ, shared among a flow's windows, for each unit that arrives unmarked
	windowLoss = 0.1 // β, for each that is marked or lost
	rateStep   = 3   // α: about five dear payments in a row stop a flow
	maxWindow  = 1 << 16

	// idleTicks is how many intervals a flow is remembered after its last payment.
	idleTicks = 100
)

// flow is this hub's traffic to one other.
type flow struct {
	to       Hub
	node     graph.Node
	payments int
	last     time.Duration // when the latest payment came
	typical  float32       // the moving mean of its payments
	jammed   bool          // its oldest payment found no window or slot, so the others need not try

	// Paths of type Current change with every payment, so they share one pacer with no path.
	pacers []*pacer
	shape  uint64 // of the view in which fixed paths were found
}

// pacer holds the window and the rate of a path.
type pacer struct {
	path []graph.Edge

	window    float32 // w, the most units under way
	underway  int
	congested bool // slow start is over

	// The rate r is counted in capacities a second, which scales its step to the path.
	rate     float32
	capacity float32
	credit   float32 // what the rate has allowed less what was sent; a payment may overdraw it
}

func (r *Router) newPacer(path []graph.Edge) *pacer {
	return &pacer{path: path, window: float32(r.config.MaxUnits), rate: 1}
}

// flowTo returns nil for a hub that nobody has heard of.
func (r *Router) flowTo(to Hub) *flow {
	if f := r.byTarget[to]; f != nil {
		return f
	}
	node, ok := r.view.nodes[to]
	if !ok {
		return nil
	}
	f := &flow{to: to, node: node}
	if r.config.Paths == Current {
		f.pacers = []*pacer{r.newPacer(nil)}
	}
	r.byTarget[to] = f
	r.flows = append(r.flows, f)
	return f
}

func (f *flow) add(now time.Duration, amount money.Amount) {
	f.payments++
	f.last = now
	if f.typical == 0 {
		f.typical = approximate(amount)
	}
	f.typical += (approximate(amount) - f.typical) / 16
}

func (f *flow) windows() (sum float32) {
	for _, p := range f.pacers {
		sum += p.window
	}
	return sum
}

func (p *pacer) open() bool { return float32(p.underway) < p.window }

func (p *pacer) grow(windows float32) {
	switch {
	case 2*float32(p.underway) < p.window: // a window that is not used proves nothing
	case p.congested:
		p.window = min(maxWindow, p.window+windowGain/windows)
	default:
		p.window = min(maxWindow, p.window+1)
	}
}

func (p *pacer) shrink() {
	p.window, p.congested = max(1, p.window-windowLoss), true
}

// probe applies r ← r + α(U′(r) − ϱ) for the price that a share of a new payment has found. The
// utility is log(1 + r), scaled so that its slope is at most cutOff: unlike the slope of log r, a
// price can exceed that, and so stop a one-way flow.
func (p *pacer) probe(found piece, share float32) {
	price := max(-2*cutOff, min(2*cutOff, found.price)) // no single payment decides
	p.rate = max(0, min(1, p.rate+share*rateStep*(cutOff/(1+p.rate)-price)))
	p.capacity = found.capacity
}

// pace adds an interval's allowance.
func (p *pacer) pace(interval time.Duration) {
	allowance := p.rate * p.capacity * float32(interval.Seconds())
	p.credit = min(p.credit+allowance, allowance)
}

func (r *Router) paceFlows(now time.Duration) {
	r.flows = slices.DeleteFunc(r.flows, func(f *flow) bool {
		if f.payments == 0 && now-f.last > idleTicks*r.config.Interval {
			delete(r.byTarget, f.to)
			return true
		}
		for _, p := range f.pacers {
			p.pace(r.config.Interval)
		}
		return false
	})
}

// fixPaths finds a flow's fixed paths, again if channels have changed. Those that stay keep their
// pacers.
func (p *planner) fixPaths(f *flow) {
	v, config := p.view, &p.router.config
	if f.shape == v.shape {
		return
	}
	find := v.graph.KShortest
	switch config.Paths {
	case Heuristic:
		find = v.graph.Richest
	case EDW:
		find = v.graph.DisjointWidest
	case EDS:
		find = v.graph.DisjointShortest
	case KSP, Current:
	}
	capacity := func(e graph.Edge) float32 { return v.sides[e].capacity }
	tooLong := func(path []graph.Edge) bool { return len(path) > config.MaxHops }
	paths := slices.DeleteFunc(find(p.router.node, f.node, config.PathCount, capacity), tooLong)
	if len(paths) == 0 {
		paths = slices.DeleteFunc(v.graph.DisjointShortest(p.router.node, f.node, config.PathCount, capacity), tooLong)
	}
	old := f.pacers
	f.pacers, f.shape = nil, v.shape
	for _, path := range paths {
		if i := slices.IndexFunc(old, func(c *pacer) bool { return slices.Equal(c.path, path) }); i >= 0 {
			f.pacers = append(f.pacers, old[i])
		} else {
			f.pacers = append(f.pacers, p.router.newPacer(path))
		}
	}
}
