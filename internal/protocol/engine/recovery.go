package engine

import (
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
)

// clockSlack is by how much a new hub's clock may be fast, without its first channels seeming older than it.
const clockSlack chaintime.Seconds = 60

// MarkRestored tells the engine that next loads the store that it came from a backup, so that it signs
// nothing more on the channels in it.
func MarkRestored(w kv.Writer) { w.Set(kv.Restored.Key(), []byte{1}) }

// endRecovery is due once the follower is up with the chain, as far as its endpoint tells.
func (e *Engine) endRecovery() {
	if e.config.Hub {
		e.trustedFrom = e.Now()
		if !e.progress.Lost {
			e.trustedFrom = e.Now().Sub(clockSlack)
		}
		e.unsaved.Put(kv.TrustedFrom.Key(), e.trustedFrom)
	}
	e.progress.Recovering = false
	e.progress.Lost = false
	e.saveProgress()
}

// mayHaveLost reports whether this party may have signed, and forgotten, states of a channel that it has just
// found. An endpoint that lags can hide a channel until the recovery is over, but not that its block is older.
func (e *Engine) mayHaveLost(opened *Fact) bool {
	if opened.Time == 0 && e.config.MayIdle {
		return e.progress.Lost // the block before may be of any age
	}
	return e.progress.Lost || max(opened.Time, e.progress.Cursor.Time) < e.trustedFrom
}

// Recovered reports whether the chain has passed the end of the last recovery. Until then, a hub would take
// its own new channels and deposits for ones that it has forgotten.
func (e *Engine) Recovered() bool { return e.config.MayIdle || e.progress.Cursor.Time >= e.trustedFrom }

// ranBefore is given a transaction of this party that the chain reports. If it was sent during or before a recovery,
// the store has lost it.
func (e *Engine) ranBefore(own *Fact) {
	switch {
	case e.progress.Recovering && !e.progress.Lost:
		e.distrustAll()
	case own.Time != 0 && own.Time < e.trustedFrom:
		e.distrustChannels()
	}
}

// ranBeforeIfOwn calls ranBefore for a deposit on this party's side, or a withdrawal, which needed its signature.
func (e *Engine) ranBeforeIfOwn(f *Fact) {
	if f.Kind == Withdrawn || f.Kind == Deposited && f.Party == e.Self() {
		e.ranBefore(f)
	}
}

// missedEvents assumes the worst of a recovery: the events may have shown that this party ran before.
func (e *Engine) missedEvents() {
	if e.progress.Recovering {
		e.distrustAll()
	}
}

// distrustAll follows from one lost state: the whole store is old, whatever other peers say. That goes
// for the channels that the follower has yet to find, too.
func (e *Engine) distrustAll() {
	e.progress.Recovering = true
	e.progress.Lost = true
	e.saveProgress()
	e.distrustChannels()
}

func (e *Engine) distrustChannels() {
	for _, ch := range e.Channels() {
		if !ch.Distrusted {
			ch.Distrust()
		}
	}
}
