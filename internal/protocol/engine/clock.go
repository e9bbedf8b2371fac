package engine

import (
	"math"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
)

// startPatience is how long peers have, after a start, to connect and give back what has expired.
const startPatience chaintime.Seconds = 600

// Now estimates the chain's time.
func (e *Engine) Now() chaintime.Time { return max(e.now, e.progress.Cursor.Time) }

// SetClock gives an estimate of the chain's time, and says whether the follower is up with the chain.
// While it is not, a channel may have closed unseen, so every incoming lock is refused.
func (e *Engine) SetClock(now chaintime.Time, current bool) {
	e.now = now
	e.current = current
	if current && e.host.PatientUntil == math.MaxUint64 {
		e.host.PatientUntil = e.Now().Add(min(e.config.Gap, startPatience))
	}
	if current && e.progress.Recovering && !e.config.Looking {
		e.endRecovery()
	}
}

// Current is what SetClock last said of the follower.
func (e *Engine) Current() bool { return e.current }

// Expiry is the time so many safety gaps from now, or the latest that every peer takes if that is sooner.
func (e *Engine) Expiry(gaps uint64) chaintime.Time {
	return min(e.Now().Add(chaintime.Seconds(gaps)*e.config.Gap), e.latestExpiry())
}

// latestExpiry rests on the chain's own time, as this machine's clock may be fast. A peer refuses a state
// with a lock beyond its horizon, and a state that is signed cannot be taken back.
func (e *Engine) latestExpiry() chaintime.Time {
	if e.config.MayIdle {
		return e.Now().Add(e.host.Horizon)
	}
	return e.progress.Cursor.Time.Add(e.host.Horizon)
}
