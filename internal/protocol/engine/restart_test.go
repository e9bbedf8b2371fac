package engine_test

import (
	"testing"

	"github.com/splicer-pcn/splicer/internal/protocol/engine"
)

// The payer may have signed the cancellation already, and would repeat it on every link in vain.
func TestARestartTakesNoRefusalBack(t *testing.T) {
	l := newLine(t, nil)
	in, scalar := l.lock(5)
	l.forward(in)

	l.hub.Observe(engine.Cursor{Number: 10, Time: in.Expiry - gap}, nil)
	l.hub.Observe(engine.Cursor{Number: 11, Time: in.Expiry - gap + 1}, []engine.Fact{{Kind: engine.Shown, Claim: in.Claim(), Scalar: scalar}})
	flush(l.hub, l.disks[l.hub])
	for when, e := range map[string]*engine.Engine{"before": l.hub, "after": l.start("hub", l.disks[l.hub])} {
		refused := false
		for in := range e.Channel(first).Incoming {
			refused = in.Refused() && !in.Shown
		}
		if !refused {
			t.Errorf("%s the restart, the lock is not refused", when)
		}
	}
}
