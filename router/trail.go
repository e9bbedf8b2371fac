package router

import (
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/money"
)

const (
	// lagReports is how many reports may come before one is sure to show a unit that has been sent:
	// the unit has to get there, and the report back.
	lagReports = 4

	// suspicionTicks is for how many intervals paths shun the edges on which a unit was lost.
	suspicionTicks = 5
)

// trail is what this hub knows about channels beyond their reports: what it has sent over them
// lately, and where it has lost units. Only a few edges are in it at a time.
type trail []footprint

type footprint struct {
	edge  graph.Edge
	round uint32 // of the latest report

	// left holds the funds in each of the last reports, newest first, less what was sent after it
	// came. The least of them counts every unit once, whichever report first shows it.
	left  [lagReports]money.Amount
	quiet int // reports since the last unit

	suspected bool
	lost      time.Duration
}

func (t trail) find(e graph.Edge) *footprint {
	for i := range t {
		if t[i].edge == e {
			return &t[i]
		}
	}
	return nil
}

// funds returns what the edge can be trusted to hold.
func (f *footprint) funds(v *View) money.Amount {
	if s := &v.sides[f.edge]; s.round != f.round {
		copy(f.left[1:], f.left[:])
		f.left[0], f.round = s.send, s.round
		f.quiet++
	}
	least := f.left[0]
	for _, left := range f.left[1:] {
		least = money.Min(least, left)
	}
	return least
}

// add notes an amount on all hops but the first, which this hub knows exactly.
func (t *trail) add(v *View, hops []hop, amount money.Amount) {
	for _, h := range hops[1:] {
		f := t.at(v, h.edge)
		for i := range f.left {
			f.left[i] = f.left[i].SubFloor(amount)
		}
		f.quiet = 0
	}
}

// at returns an edge's footprint, up to date. The view must not hold a plan's changes.
func (t *trail) at(v *View, e graph.Edge) *footprint {
	if f := t.find(e); f != nil {
		f.funds(v)
		return f
	}
	f := footprint{edge: e, round: v.sides[e].round}
	for i := range f.left {
		f.left[i] = v.sides[e].send
	}
	*t = append(*t, f)
	return &(*t)[len(*t)-1]
}

// undo takes back an amount that was cancelled.
func (t trail) undo(hops []hop, amount money.Amount) {
	for _, h := range hops[1:] {
		if f := t.find(h.edge); f != nil {
			for i := range f.left {
				f.left[i] = f.left[i].Add(amount)
			}
		}
	}
}

// blame takes an edge to be dry until a report can be expected to say so.
func (t *trail) blame(now time.Duration, v *View, e graph.Edge) {
	f := t.at(v, e)
	f.left[1], f.quiet = money.Amount{}, 0
	f.suspected, f.lost = true, now
}

// tightest returns the edge that had the least to spare.
func (t *trail) tightest(v *View, hops []hop) graph.Edge {
	return slices.MinFunc(hops, func(a, b hop) int { return t.at(v, a.edge).funds(v).Cmp(t.at(v, b.edge).funds(v)) }).edge
}

func (t *trail) fade(now time.Duration, v *View, interval time.Duration) {
	for i := range *t {
		f := &(*t)[i]
		f.suspected = f.suspected && now-f.lost < suspicionTicks*interval
		f.funds(v)
	}
	*t = slices.DeleteFunc(*t, func(f footprint) bool {
		return !f.suspected && (f.quiet >= lagReports || v.sides[f.edge].capacity == 0)
	})
}
