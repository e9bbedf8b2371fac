package placement

import (
	"context"
	"math"
	"slices"
)

// worker holds one goroutine's scratch space. Nothing in it carries over from task to task.
type worker struct {
	climber *climber
	relaxed *relaxation
}

// thrift says how a large frontier must save memory.
type thrift struct{ shareWarm, depthFirst bool }

// climb looks for a plan below best, starting from hubs.
func (w *worker) climb(ctx context.Context, hubs []int, best Cost) outcome {
	return outcome{plan: w.price(w.climber.descend(ctx, hubs), best)}
}

// price returns the plan of these hubs if it costs less than best. Only a contender is priced exactly.
func (w *worker) price(hubs []int, best Cost) *Plan {
	c := w.climber
	if estimate := c.estimate(hubs, c.scratch); c.certain(estimate-c.roundoff(estimate)) >= best {
		return nil
	}
	if plan := c.instance.plan(hubs); plan.Cost < best {
		return &plan
	}
	return nil
}

// explore replaces a node by nodes that together hold all its plans that cost less than best.
func (w *worker) explore(ctx context.Context, start *node, best Cost, thrift thrift) outcome {
	found := outcome{open: []*node{start}}
	for len(found.open) > 0 && ctx.Err() == nil && (found.solved == 0 || thrift.depthFirst) {
		n := found.open[len(found.open)-1]
		found.open, found.solved = found.open[:len(found.open)-1], found.solved+1
		if slices.Contains(n.roles, undecided) {
			found.open = append(found.open, w.divide(ctx, n, best, thrift)...)
		} else if plan := w.price(n.with(serving), best); plan != nil {
			found.plan, best = plan, plan.Cost
		}
	}
	return found
}

// divide bounds a node, and returns what is left of it: nothing, itself narrowed, or two halves.
func (w *worker) divide(ctx context.Context, n *node, best Cost, thrift thrift) []*node {
	r := w.relaxed
	r.load(n)
	rising := r.ascend(ctx, best)
	rest := &node{region: n.region, bound: max(n.bound, r.certain(r.best.bound)), warm: n.warm}
	if rest.bound >= best {
		return nil
	}
	if !thrift.shareWarm || rest.warm == nil {
		rest.warm = r.save()
	} else {
		rising = false // with nothing saved, another visit would repeat this one
	}
	rest.roles = slices.Clone(n.roles)
	for _, c := range r.open {
		if r.certain(r.boundIf(c, serving)) >= best {
			rest.roles[c] = excluded
		} else if r.certain(r.boundIf(c, excluded)) >= best {
			rest.roles[c] = serving
		}
	}
	switch {
	case !rest.tighten():
		return nil
	case !slices.Contains(rest.roles, undecided), rising && rest.bound > n.bound:
		return []*node{rest}
	}
	a, b := *rest, *rest
	a.roles = slices.Clone(rest.roles)
	if r.coupled && rest.least < rest.most {
		// Offsets grow with the number of hubs, so no bound is tight until that is fixed.
		a.most = min((rest.least+rest.most)/2, 2*rest.least+2)
		b.least = a.most + 1
	} else {
		c := r.mostTelling(rest.with(undecided))
		a.roles[c], a.bound = excluded, max(a.bound, r.certain(r.boundIf(c, excluded)))
		b.roles[c], b.bound = serving, max(b.bound, r.certain(r.boundIf(c, serving)))
	}
	return slices.DeleteFunc([]*node{&a, &b}, func(half *node) bool { return !half.tighten() })
}

// mostTelling picks the candidate to branch on: one that the fractional plan relies on, and that
// many clients want. Shutting it out costs much, and letting it in settles much.
func (r *relaxation) mostTelling(open []int) int {
	pick, most := open[0], math.Inf(-1)
	for _, n := range open {
		x := r.share[n]
		if score := x * (2 - x) * r.gain[n]; score > most {
			pick, most = n, score
		}
	}
	return pick
}

// rounded returns the plan of the node that is nearest to its parent's fractional one.
func (n *node) rounded() []int {
	hubs, keys := n.with(serving), make([]float64, len(n.roles))
	if n.warm != nil {
		for c, share := range n.warm.share {
			keys[c] = -float64(share)
		}
	}
	for _, c := range ascending(n.with(undecided), keys) {
		if len(hubs) < n.least || len(hubs) < n.most && keys[c] < -0.5 {
			hubs = append(hubs, c)
		}
	}
	slices.Sort(hubs)
	return hubs
}
