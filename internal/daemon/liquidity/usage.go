package liquidity

import "github.com/splicer-pcn/splicer/money"

// Spans of a hub's uptime, in seconds. They do not follow the network's safety gap, since they measure
// the habits of people, which are the same on a development network.
const (
	minute = 60
	hour   = 60 * minute
	day    = 24 * hour

	// A sum that fades loses a sixteenth in each step, and so halves in about eleven.
	flowStep   = 3 * minute
	volumeStep = 16 * hour
	// askedFor is how long a refused payment is remembered.
	askedFor = 14 * day
)

// usage is how one peer has used its channels lately. It is stored, and its times are the hub's uptime.
type usage struct {
	// At is the time up to which the sums have faded.
	At uint64
	// Drain is what the hub has paid the peer, less what came back, in about the last three quarters of an
	// hour. Peak is its recent maximum, so that money which swings back and forth is seen as one demand.
	Drain, Peak money.Amount
	// Stuck is the recent maximum of the hub's money in locks.
	Stuck money.Amount
	// Volume is what has been paid either way in about the last ten days.
	Volume money.Amount
	// Asked is the largest payment that was refused for want of funds, less what has been paid since.
	Asked   money.Amount
	AskedAt uint64
	// PaidAt is when the hub last paid the peer, or 0, and ActiveAt when the peer last was not idle.
	PaidAt, ActiveAt uint64
	// SurplusSince is when the hub began to want money back, or 0.
	SurplusSince uint64
}

// advance lets the time up to now pass.
func (u *usage) advance(now uint64) {
	flowSteps, volumeSteps := now/flowStep-u.At/flowStep, now/volumeStep-u.At/volumeStep
	u.Drain = fade(u.Drain, flowSteps)
	u.Peak = fade(u.Peak, flowSteps)
	u.Stuck = fade(u.Stuck, flowSteps)
	u.Volume = fade(u.Volume, volumeSteps)
	if now >= u.AskedAt+askedFor {
		u.Asked = money.Amount{}
	}
	u.At = now
}

func fade(a money.Amount, steps uint64) money.Amount {
	for ; steps > 0 && !a.IsZero(); steps-- {
		a = a.MulDiv(15, 16)
	}
	return a
}

// paid adds payments to the peer and from it. A volume below notable does not keep a peer from being idle.
func (u *usage) paid(to, from, notable money.Amount) {
	if to.IsZero() && from.IsZero() {
		return
	}
	u.Drain = u.Drain.Add(to).SubFloor(from)
	u.Peak = money.Max(u.Peak, u.Drain)
	u.Volume = u.Volume.Add(to).Add(from)
	u.Asked = u.Asked.SubFloor(to)
	if !to.IsZero() {
		u.PaidAt = u.At
	}
	if !u.Volume.Less(notable) {
		u.ActiveAt = u.At
	}
}

// ask records a refused payment, and reports whether that is news.
func (u *usage) ask(amount money.Amount) bool {
	if !u.Asked.Less(amount) {
		return false
	}
	u.Asked = amount
	u.AskedAt = u.At
	return true
}

// wantBack starts or stops the time for which the hub has wanted money back.
func (u *usage) wantBack(wanted bool) {
	if !wanted {
		u.SurplusSince = 0
	} else if u.SurplusSince == 0 {
		u.SurplusSince = u.At
	}
}

func (u *usage) idle() bool { return u.At >= u.ActiveAt+idleAfter }

// sending reports whether payments go to the peer at all.
func (u *usage) sending() bool { return u.PaidAt != 0 && u.At < u.PaidAt+day }

// wantedBackFor reports whether the hub has wanted money back for that long without a break.
func (u *usage) wantedBackFor(span uint64) bool {
	return u.SurplusSince != 0 && u.At >= u.SurplusSince+span
}
