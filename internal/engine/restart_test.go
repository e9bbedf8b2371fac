package engine_test

import (
	"testing"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/internal/engine"
	"github.com/splicer-pcn/splicer/internal/enginetest"
	"github.com/splicer-pcn/splicer/internal/point"
	"github.com/splicer-pcn/splicer/money"
)

// The payer may have signed the cancellation already, and would repeat it on every link in vain.
func TestARestartTakesNoRefusalBack(t *testing.T) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	disks := map[*engine.Engine]enginetest.Disk{}
	start := func(name string, disk enginetest.Disk) *engine.Engine {
		e := enginetest.Load(t, name, disk)
		e.Start(enginetest.Idle{})
		e.SetClock(enginetest.Now, true)
		disks[e] = disk
		return e
	}
	payer, hub, payee := start("payer", enginetest.Disk{}), start("hub", enginetest.Disk{}), start("payee", enginetest.Disk{})
	all := []*engine.Engine{payer, hub, payee}
	for i, id := range []channel.ID{first, second} {
		from, to := all[i], all[i+1]
		for _, e := range all[i : i+2] {
			enginetest.Observe(e, enginetest.Opened(id, from.Self(), to.Self()), enginetest.Deposited(id, from.Self(), 100))
		}
		from.Connect(to.Self())
		to.Connect(from.Self())
	}
	converse := func() {
		for range 4 {
			for _, from := range all {
				from.Flush(disks[from], func(ch *channel.Channel, m *channel.Message) {
					for _, to := range all {
						if m != nil && to.Self() == ch.Peer {
							must(to.Receive(from.Self(), m))
						}
					}
				})
			}
		}
	}
	incoming := func(e *engine.Engine) (in *channel.Lock) {
		for l := range e.Channel(first).Incoming {
			in = l
		}
		return in
	}
	converse()

	scalar := point.Scalar{31: 7}
	lock := engine.Out{Point: point.Point{}.Shift(scalar), Amount: money.New(5), Expiry: enginetest.Now + 3*enginetest.Gap}
	must(payer.Offer(payer.Begin(nil), payer.Channel(first), lock))
	converse()
	c := hub.Begin(nil)
	hub.Join(c, incoming(hub), point.Scalar{})
	lock.Expiry -= enginetest.Gap
	must(hub.Offer(c, hub.Channel(second), lock))
	hub.Release(c, channel.NoRoute)
	converse()

	hub.Observe(engine.Cursor{Number: 10, Time: lock.Expiry}, nil)
	hub.Observe(engine.Cursor{Number: 11, Time: lock.Expiry + 1}, []engine.Fact{{Kind: engine.Shown, Claim: incoming(hub).Claim(), Scalar: scalar}})
	flush(hub, disks[hub])
	for when, e := range map[string]*engine.Engine{"before": hub, "after": start("hub", disks[hub])} {
		if in := incoming(e); !in.Refused() || in.Shown {
			t.Errorf("%s the restart, the lock is not refused", when)
		}
	}
}
