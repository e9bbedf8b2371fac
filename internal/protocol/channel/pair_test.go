package channel

import (
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/money"
)

const (
	now     = 1000
	expiry  = now + 50
	deposit = 10_000
)

// end is one party's channel, with its store.
type end struct {
	*Channel
	t     testing.TB
	store kvtest.Memory
}

// pair returns the two ends of a funded channel, linked.
func pair(t testing.TB) (a, b *end) {
	t.Helper()
	host := func(name string) *Host {
		return &Host{Keys: NewKeys(crypto.ToECDSAUnsafe(crypto.Keccak256([]byte(name)))), Domain: Domain{1}, Horizon: 100, Changed: func(*Channel) {}}
	}
	hostA, hostB := host("a"), host("b")
	a = &end{New(hostA, Terms{ID{1}, hostB.Keys.Address(), true, 60}), t, kvtest.Memory{}}
	b = &end{New(hostB, Terms{ID{1}, hostA.Keys.Address(), false, 60}), t, kvtest.Memory{}}
	for _, e := range []*end{a, b} {
		e.Deposited(a.self(), money.New(deposit))
		e.Deposited(b.self(), money.New(deposit))
	}
	reconnect(a, b)
	return a, b
}

func reconnect(a, b *end) {
	a.Connect()
	b.Connect()
	converse(a, b)
}

// converse passes messages until neither end has any.
func converse(a, b *end) {
	for said := true; said; {
		fromA, fromB := a.flush(), b.flush()
		b.hear(fromA)
		a.hear(fromB)
		said = fromA != nil || fromB != nil
	}
}

func (e *end) flush() *Message { return e.Flush(e.store) }

func (e *end) hear(m *Message) {
	e.t.Helper()
	if m != nil {
		if err := e.Receive(m, now); err != nil {
			e.t.Fatal(err)
		}
	}
}

func (e *end) restart() {
	e.t.Helper()
	e.host.Events = nil
	loaded, err := Load(e.host, e.store)
	if err != nil {
		e.t.Fatal(err)
	}
	e.Channel = loaded[0]
}

func scalarOf(amount uint64) point.Scalar {
	return point.Scalar{0: 1, 30: byte(amount >> 8), 31: byte(amount)}
}

func (e *end) offer(amount uint64) *Lock {
	e.t.Helper()
	l := &Lock{Point: point.Point{}.Shift(scalarOf(amount)), Amount: money.New(amount), Expiry: expiry}
	if err := e.Offer(l); err != nil {
		e.t.Fatal(err)
	}
	return l
}

// events takes the events of one kind.
func (e *end) events(kind EventKind) (found []Event) {
	e.host.Events = slices.DeleteFunc(e.host.Events, func(event Event) bool {
		if event.Kind == kind {
			found = append(found, event)
		}
		return event.Kind == kind
	})
	return found
}

// pay takes one lock from its offer to its settlement.
func pay(from, to *end, amount uint64) {
	l := from.offer(amount)
	converse(from, to)
	to.Reveal(to.events(Offered)[0].Lock, scalarOf(amount))
	converse(from, to)
	from.Settle(l, from.events(Revealed)[0].Scalar)
	converse(from, to)
}

// resign makes a bent update look like the payer's own.
func (e *end) resign(u *Update) {
	u.Signature = e.host.Keys.Sign(e.host.Domain.Lane(e.ID, e.self(), u.State))
}
