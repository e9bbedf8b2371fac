package engine

import (
	"iter"
	"maps"
	"slices"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// Expiring lists the pending locks that expire after the cursor, and no later than until. An endpoint may
// have kept quiet about their scalars, so the contract should be asked before the cursor passes them.
func (e *Engine) Expiring(until chaintime.Time) []channel.Claim {
	claims := map[channel.Claim]bool{}
	for _, ch := range slices.Concat(e.busy, e.changed) {
		for _, locks := range []iter.Seq[*channel.Lock]{ch.Incoming, ch.Outgoing} {
			for l := range locks {
				if e.progress.Cursor.Time < l.Expiry && l.Expiry <= until {
					claims[l.Claim()] = true
				}
			}
		}
	}
	return slices.Collect(maps.Keys(claims))
}

// AuditedAt is the latest block that an audit has read. An endpoint that is behind it would seem to have
// undone what was read there.
func (e *Engine) AuditedAt() uint64 { return e.auditedAt }

// overtaken reports whether an audit has already brought an event's channel past it.
func (e *Engine) overtaken(event *Fact) bool {
	at, audited := e.readAt[event.Channel]
	return audited && event.Block <= at
}

// audited acts on the difference between a channel and what the contract holds of it.
func (e *Engine) audited(f *Fact) {
	id, s := f.Channel, f.Standing
	e.readAt[id] = f.Block
	e.auditedAt = max(e.auditedAt, f.Block)
	e.unsaved.Put(kv.AuditedAt.Key(), e.auditedAt)
	if e.channels[id] == nil && (s.Stage == channel.StageOpen || s.Stage == channel.StageDisputed) {
		e.opened(&Fact{Channel: id, Party: s.Opener.Party, Peer: s.Other.Party, DisputeWindow: s.DisputeWindow})
		// It may be one that this party has used, and forgot after a payout that the chain has undone.
		if found := e.channels[id]; found != nil {
			found.Distrust()
		}
	}
	ch := e.channels[id]
	if ch == nil {
		return
	}
	ch.Reconcile(s)
	if s.Stage == channel.StagePaidOut {
		e.paidOut(ch, ch.Payout())
	}
}

func (e *Engine) notShown(claim channel.Claim) {
	if _, believed := e.shown[claim]; !believed {
		return
	}
	delete(e.shown, claim)
	e.unsaved.Delete(shownKey(claim))
	for _, ch := range e.busy {
		ch.Unshow(claim)
	}
}
