// Package chaintime is time as the contracts see it. Every expiry and deadline of a payment is in it,
// and none in a machine's own time, since only the chain decides what is too late.
package chaintime

// Time is a block's timestamp: seconds since the Unix epoch. Zero stands for none.
type Time uint64

// Seconds is a span of the chain's time.
type Seconds uint64

// Add is the time that span after t.
func (t Time) Add(span Seconds) Time { return t + Time(span) }

// Sub is the time that span before t, or zero.
func (t Time) Sub(span Seconds) Time { return t - min(t, Time(span)) }
