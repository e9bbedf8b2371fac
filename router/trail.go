package router

import (
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/graph"
	"github.com/splicer-pcn/splicer/money"
)

// suspicionTicks is for how many intervals paths shun the edges on which a unit was lost.
const suspicionTicks = 5

// trail is what this hub knows about channels beyond their reports: what it has sent over them
// since, and where it has lost units. Only a few edges are in it at a time.
type trail []footprint

type footprint struct {
	edge graph.Edge

	// The report after a unit may have been made before the unit passed, so an amount counts until
	// the second.
	round         uint32
	recent, older money.Amount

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

func (t *trail) at(e graph.Edge) *footprint {
	if f := t.find(e); f != nil {
		return f
	}
	*t = append(*t, footprint{edge: e})
	return &(*t)[len(*t)-1]
}

// unreported returns what was sent over the edge that its report may not show.
func (f *footprint) unreported(v *View) money.Amount {
	if round := v.sides[f.edge].round; round != f.round {
		f.round, f.recent, f.older = round, money.Amount{}, f.recent
	}
	return f.recent.Add(f.older)
}

// add notes an amount on all hops but the first, which this hub knows exactly.
func (t *trail) add(v *View, hops []hop, amount money.Amount) {
	for _, h := range hops[1:] {
		f := t.at(h.edge)
		f.unreported(v)
		f.recent = f.recent.Add(amount)
	}
}

func (t trail) undo(v *View, hops []hop, amount money.Amount) {
	for _, h := range hops[1:] {
		if f := t.find(h.edge); f != nil {
			f.unreported(v)
			f.older = f.older.SubFloor(amount.SubFloor(f.recent))
			f.recent = f.recent.SubFloor(amount)
		}
	}
}

// suspect blames every hop, since a cancellation does not say where it began.
func (t *trail) suspect(now time.Duration, hops []hop) {
	for _, h := range hops {
		f := t.at(h.edge)
		f.suspected, f.lost = true, now
	}
}

func (t *trail) fade(now time.Duration, v *View, interval time.Duration) {
	for i := range *t {
		f := &(*t)[i]
		f.suspected = f.suspected && now-f.lost < suspicionTicks*interval
		f.unreported(v)
	}
	*t = slices.DeleteFunc(*t, func(f footprint) bool { return !f.suspected && f.recent.IsZero() && f.older.IsZero() })
}
