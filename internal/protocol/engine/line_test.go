package engine_test

import (
	"testing"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/money"
)

const (
	now, gap = enginetest.Now, enginetest.Gap
	window   = 3 * gap
	deposit  = 1_000_000
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// line is a payer, a hub and a payee, with the channels first and second between them, and idle roles.
type line struct {
	t                 *testing.T
	payer, hub, payee *engine.Engine
	disks             map[*engine.Engine]kvtest.Memory
	adjust            func(*engine.Config)
	// tamper, if set, changes each message on its way to a party. It drops it by returning false.
	tamper  func(to *engine.Engine, m *channel.Message) bool
	scalars byte
}

func newLine(t *testing.T, adjust func(*engine.Config)) *line {
	t.Helper()
	l := &line{t: t, disks: map[*engine.Engine]kvtest.Memory{}, adjust: adjust}
	l.payer, l.hub, l.payee = l.start("payer", kvtest.Memory{}), l.start("hub", kvtest.Memory{}), l.start("payee", kvtest.Memory{})
	for i, id := range []channel.ID{first, second} {
		from, to := l.all()[i], l.all()[i+1]
		for _, e := range []*engine.Engine{from, to} {
			enginetest.Observe(e, enginetest.Opened(id, from.Self(), to.Self()), enginetest.Deposited(id, from.Self(), deposit))
		}
		from.Connect(to.Self())
		to.Connect(from.Self())
	}
	l.converse()
	return l
}

func (l *line) all() []*engine.Engine { return []*engine.Engine{l.payer, l.hub, l.payee} }

func (l *line) start(name string, disk kvtest.Memory) *engine.Engine {
	e := enginetest.Load(l.t, name, disk, func(c *engine.Config) {
		if c.Hub = name == "hub"; l.adjust != nil {
			l.adjust(c)
		}
	})
	e.Start(enginetest.Idle{})
	e.SetClock(now, true)
	l.disks[e] = disk
	return e
}

func (l *line) restartHub() {
	flush(l.hub, l.disks[l.hub])
	l.hub = l.start("hub", l.disks[l.hub])
	for _, e := range []*engine.Engine{l.payer, l.payee} {
		e.Connect(l.hub.Self())
		l.hub.Connect(e.Self())
	}
}

func (l *line) converse() {
	l.t.Helper()
	for range 4 {
		for _, from := range l.all() {
			from.Flush(l.disks[from], func(ch *channel.Channel, m *channel.Message) {
				for _, to := range l.all() {
					if m != nil && to.Self() == ch.Peer && (l.tamper == nil || l.tamper(to, m)) {
						must(l.t, to.Receive(from.Self(), m))
					}
				}
			})
		}
	}
}

// lock has the payer lock an amount to the hub, and returns the hub's end of the lock, and its scalar.
func (l *line) lock(amount uint64) (in *channel.Lock, scalar point.Scalar) {
	l.t.Helper()
	l.scalars++
	scalar = point.Scalar{31: l.scalars}
	out := engine.Out{Point: point.Point{}.Shift(scalar), Amount: money.New(amount), Expiry: l.payer.Now() + 3*gap}
	must(l.t, l.payer.Offer(l.payer.Begin(), l.payer.Channel(first), out))
	l.converse()
	for candidate := range l.hub.Channel(first).Incoming {
		if candidate.Point == out.Point {
			in = candidate
		}
	}
	return in, scalar
}

// forward has the hub pass a lock on to the payee.
func (l *line) forward(in *channel.Lock) {
	l.t.Helper()
	c := l.hub.Begin()
	l.hub.Join(c, in, point.Scalar{})
	must(l.t, l.hub.Offer(c, l.hub.Channel(second), engine.Out{Point: in.Point, Amount: in.Amount, Expiry: in.Expiry - gap}))
	l.hub.Release(c, channel.NoRoute)
	l.converse()
}

// at brings the hub to a confirmed block of that time, with these facts, and gives its chores.
func (l *line) at(time chaintime.Time, facts ...engine.Fact) []channel.Chore {
	l.hub.SetClock(time, true)
	l.hub.Observe(engine.Cursor{Number: l.hub.Cursor().Number + 1, Time: time}, facts)
	l.converse()
	return l.hub.Chores()
}

func only[T channel.Chore](chores []channel.Chore) (found []T) {
	for _, chore := range chores {
		if c, ok := chore.(T); ok {
			found = append(found, c)
		}
	}
	return found
}
