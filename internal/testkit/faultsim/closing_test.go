package faultsim

import (
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// patience outlasts the time after which a party forces a stalled close by itself.
const patience = (2*gap + disputeWindow) * time.Second

// awaitClosing ends a run by having every channel closed: by force, or by agreement for as long as that takes.
func (w *world) awaitClosing() {
	if w.now < w.closingAt {
		w.after(w.closingAt-w.now, w.awaitClosing)
		return
	}
	w.auditMoves()
	politeFor := pick(w, 0, 0, gap*time.Second, gap*time.Second, gap*time.Second, patience)
	if w.calm {
		politeFor = patience
	}
	// A cheat that leaves cannot mend, by closing properly, what its victim has let it do.
	for _, c := range w.cheats() {
		if w.chance(0.4) {
			c.gone = true
			c.halt()
		}
	}
	w.closeAll(w.now + politeFor)
}

func (w *world) closeAll(politeUntil time.Duration) {
	for _, p := range w.parties {
		p.auditPatience()
		p.post(func(t *turn.Turn) {
			if p.isHub() {
				hubIn(t).Retire()
			} else {
				walletIn(t).Stay(nil)
			}
			for _, ch := range t.Engine.Channels() {
				if w.now < politeUntil {
					ch.Shutdown(t.Engine.Now())
				} else {
					ch.ForceClose()
				}
			}
		})
	}
	w.after(gap*time.Second/2, func() { w.closeAll(politeUntil) })
}

// finished reports whether every honest party has been paid out, and knows it.
func (w *world) finished() bool {
	if w.now < w.closingAt+time.Second || w.pending > 0 {
		return false
	}
	honest := func(p *party) bool { return p.cheat == nil }
	for id, ends := range w.ends {
		if !w.paidOut[id] && !w.unserved[id] && slices.ContainsFunc(ends[:], honest) {
			return false
		}
	}
	return !slices.ContainsFunc(w.parties[:], func(p *party) bool {
		return honest(p) && (!p.up || len(p.inbox) > 0 || p.engine.Count() > 0 || p.engine.Cursor().Number < w.lastPayout)
	})
}

// quiet reports whether all are running, and no channel has a lock, or a state that waits to be countersigned.
func (w *world) quiet() bool {
	for _, p := range w.parties {
		if !p.up {
			return false
		}
		for _, ch := range p.engine.Channels() {
			if !ch.Offering().Add(ch.Awaiting()).IsZero() || len(ch.Unacked) > 0 {
				return false
			}
		}
	}
	return true
}
