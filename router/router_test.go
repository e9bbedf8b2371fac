package router

import (
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/money"
)

const decimals = 18

func tokens(n uint64) money.Amount { return money.Tokens(n, decimals) }

// bed is hub 0 and what it has heard of the others.
type bed struct {
	*Router
	tb      testing.TB
	now     time.Duration
	reports map[Hub]*Report
	lastID  PaymentID
}

func newBed(tb testing.TB, change ...func(*Config)) *bed {
	tb.Helper()
	config := Defaults(decimals)
	for _, f := range change {
		f(&config)
	}
	r, err := New(0, NewView(), config)
	if err != nil {
		tb.Fatal(err)
	}
	return &bed{Router: r, tb: tb, now: time.Hour, reports: make(map[Hub]*Report)}
}

// channel sets what each of two hubs holds in their channel.
func (b *bed) channel(from, to Hub, send, receive uint64) {
	if from == 0 {
		b.SetLink(to, Link{Send: tokens(send), Receive: tokens(receive), Capacity: tokens(send + receive), Slots: 1024})
	} else {
		b.describe(from, LinkReport{Peer: to, Send: tokens(send), Receive: tokens(receive), Capacity: tokens(send + receive)})
	}
	b.describe(to, LinkReport{Peer: from, Send: tokens(receive), Receive: tokens(send), Capacity: tokens(send + receive)})
}

func (b *bed) describe(from Hub, link LinkReport) {
	if b.reports[from] == nil {
		b.reports[from] = &Report{From: from}
	}
	report := b.reports[from]
	report.Links = append(slices.DeleteFunc(report.Links, func(l LinkReport) bool { return l.Peer == link.Peer }), link)
	b.hear()
	b.hear() // a link counts once both its hubs are known
}

func (b *bed) hear() {
	for hub := range Hub(32) {
		if report := b.reports[hub]; report != nil {
			report.Number++
			b.view.Learn(b.now, *report)
		}
	}
}

func (b *bed) actions() (all []Action) {
	for {
		a, ok := b.Next(b.now)
		if !ok {
			return all
		}
		a.Path, a.Amounts = slices.Clone(a.Path), slices.Clone(a.Amounts)
		all = append(all, a)
	}
}

func (b *bed) ticks(n int) (all []Action) {
	for range n {
		b.now += b.config.Interval
		b.hear()
		b.Tick(b.now)
		all = append(all, b.actions()...)
	}
	return all
}

func (b *bed) start(p Payment) []Action {
	b.tb.Helper()
	b.lastID++
	p.ID, p.Deadline = b.lastID, b.now+3*time.Second
	if err := b.Pay(b.now, p); err != nil {
		b.tb.Fatal(err)
	}
	return b.actions()
}

func (b *bed) pay(to Hub, amount uint64) []Action {
	return b.start(Payment{To: to, Amount: tokens(amount)})
}

func (b *bed) settle(units []Action) {
	for _, u := range units {
		b.Arrived(b.now, u.Unit, false)
	}
	for _, u := range units {
		b.Settled(u.Unit)
	}
}

func (b *bed) wantGivenUp(sent []Action, why error) {
	b.tb.Helper()
	if got := slices.Concat(sent, b.ticks(16)); len(got) != 1 || got[0].Kind != GiveUp || !errors.Is(got[0].Err, why) {
		b.tb.Fatalf("got %+v, want only %q", got, why)
	}
}

func delivered(units []Action) (sum money.Amount) {
	for _, u := range units {
		sum = sum.Add(u.Amounts[len(u.Amounts)-1])
	}
	return sum
}

func TestAnIdlePaymentLeavesAtOnceInUnitsOfTheRightSize(t *testing.T) {
	for _, c := range []struct {
		amount       money.Amount
		forced, want int
	}{
		{money.New(1), 0, 1},
		{tokens(4), 0, 1},
		{tokens(4).Add(money.New(1)), 0, 2},
		{tokens(256), 0, 64},
		{tokens(900), 0, 48}, // the cap overrides Max-TU, and keeps some units for retries
		{tokens(1), 16, 16},
		{tokens(100), 1, 1},
		{money.New(3), 8, 3},
	} {
		b := newBed(t)
		b.channel(0, 1, 10_000, 10_000)
		if units := b.start(Payment{To: 1, Amount: c.amount, Units: c.forced}); len(units) != c.want || delivered(units) != c.amount {
			t.Errorf("%v went as %v in %d units, want %d", c.amount, delivered(units), len(units), c.want)
		}
	}
}

func TestAPaymentMayBeLargerThanAnyChannel(t *testing.T) {
	for paths := Current; paths <= EDS; paths++ {
		b := newBed(t, func(c *Config) { c.Paths = paths })
		for hub := Hub(1); hub <= 3; hub++ {
			if b.channel(0, hub, 100, 100); hub > 1 {
				b.channel(hub, 1, 100, 100)
			}
		}
		if units := b.pay(1, 250); delivered(units) != tokens(250) {
			t.Errorf("%v paths delivered %v", paths, delivered(units))
		}
	}
}

func TestAPaymentThatCannotGoLocksNothingAndSaysWhy(t *testing.T) {
	b := newBed(t)
	b.channel(0, 1, 100, 100)
	b.channel(1, 2, 10, 10)
	b.channel(8, 9, 10, 10)
	b.wantGivenUp(b.pay(2, 11), ErrNoFunds)
	b.wantGivenUp(b.pay(9, 1), ErrNoRoute)

	for hub := Hub(2); hub < 5; hub++ {
		b.channel(hub, hub+1, 10, 10)
	}
	b.wantGivenUp(b.pay(5, 1), ErrNoRoute) // five hops
	if len(b.pay(4, 1)) != 1 {
		t.Error("four hops are allowed")
	}
}

func TestAWaitingPaymentGoesAsSoonAsFundsReturn(t *testing.T) {
	b := newBed(t)
	b.channel(0, 1, 0, 100)
	if len(b.pay(1, 3)) != 0 {
		t.Fatal("sent without funds")
	}
	if b.channel(0, 1, 50, 50); delivered(b.actions()) != tokens(3) {
		t.Error("it waits for a tick")
	}
}

func TestOneWayFlowStopsShortOfDrainingAChannel(t *testing.T) {
	b := newBed(t)
	send := uint64(100)
	for ; ; send-- {
		b.channel(0, 1, send, 200-send)
		units := b.pay(1, 1)
		if len(units) == 0 {
			break
		}
		b.settle(units)
		b.ticks(1)
	}
	if send < 30 || send > 50 {
		t.Errorf("it stopped with %d of 200 left", send)
	}
	b.wantGivenUp(nil, ErrReserved)

	b.channel(1, 2, 195, 5)
	if len(b.pay(2, 1)) != 1 {
		t.Error("a payment that refills a starved channel may use the reserve")
	}
}

func TestAOneWayFlowGoesRoundADearChannel(t *testing.T) {
	b := newBed(t)
	b.channel(0, 1, 150, 850)
	b.channel(0, 2, 500, 500)
	b.channel(2, 1, 500, 500)
	var last Action
	for range 20 {
		units := b.pay(1, 1)
		if len(units) != 1 {
			t.Fatalf("got %+v, though the way through hub 2 is cheap", units)
		}
		b.settle(units)
		b.ticks(1)
		last = units[0]
	}
	if !slices.Equal(last.Path, []Hub{2, 1}) {
		t.Errorf("it still drains the dear channel: %v", last.Path)
	}
}

func TestPathsFavourTheChannelThatNeedsRebalancing(t *testing.T) {
	b := newBed(t)
	b.channel(0, 1, 500, 500)
	b.channel(0, 2, 500, 500)
	b.channel(1, 3, 900, 9000)
	b.channel(2, 3, 900, 100)
	if path := b.pay(3, 1)[0].Path; !slices.Equal(path, []Hub{2, 3}) {
		t.Errorf("it took %v", path)
	}
}

func TestALostUnitIsSentAgainAnotherWay(t *testing.T) {
	b := newBed(t)
	for _, via := range []Hub{1, 2} {
		b.channel(0, via, 100, 100)
		b.channel(via, 3, 100, 100)
	}
	first := b.pay(3, 2)[0]
	b.now += 60 * time.Millisecond
	b.Cancelled(b.now, first.Unit)
	b.Cancelled(b.now, first.Unit) // an ended unit is ignored
	if again := b.actions(); delivered(again) != tokens(2) || again[0].Path[0] == first.Path[0] {
		t.Errorf("after %v came %+v", first.Path, again)
	}
}

func TestAnAbortedPaymentIsForgotten(t *testing.T) {
	b := newBed(t)
	b.channel(0, 1, 100, 100)
	if err := b.Pay(b.now, Payment{ID: 1, To: 1, Amount: tokens(40), Deadline: b.now + time.Second}); err != nil {
		t.Fatal(err)
	}
	first, _ := b.Next(b.now)
	b.Abort(1)
	b.Cancelled(b.now, first.Unit)
	if rest := append(b.actions(), b.ticks(idleTicks+1)...); len(rest) != 0 || len(b.payments)+len(b.flows)+len(b.trail) != 0 {
		t.Errorf("left: %+v, %d payments, %d flows", rest, len(b.payments), len(b.flows))
	}
}

func TestWindowsHoldBackUnitsUntilOthersArrive(t *testing.T) {
	b := newBed(t)
	b.channel(0, 1, 10_000, 10_000)
	first := b.pay(1, 256)
	if len(b.pay(1, 1)) != 0 {
		t.Fatal("the window was full")
	}
	if b.Arrived(b.now, first[0].Unit, false); len(b.actions()) != 1 {
		t.Error("an arrival makes room")
	}
	window := &b.flows[0].pacers[0].window
	grown := *window
	if b.Arrived(b.now, first[1].Unit, true); grown <= 64 || *window >= grown {
		t.Errorf("the window went from 64 to %v, and after a mark to %v", grown, *window)
	}
}

func TestASilentHubIsAvoided(t *testing.T) {
	b := newBed(t)
	b.channel(0, 1, 100, 100)
	b.channel(1, 2, 100, 100)
	delete(b.reports, 1)
	b.ticks(silentTicks + 1)
	b.wantGivenUp(b.pay(2, 1), ErrNoRoute)
}

func TestBadRequestsAreRefused(t *testing.T) {
	b := newBed(t)
	b.channel(0, 1, 100, 100)
	b.pay(1, 1)
	for name, p := range map[string]Payment{
		"no amount":      {ID: 7, To: 1},
		"to itself":      {ID: 7, Amount: tokens(1)},
		"unknown hub":    {ID: 7, To: 9, Amount: tokens(1)},
		"too many units": {ID: 7, To: 1, Amount: tokens(1), Units: 65},
		"id in use":      {ID: 1, To: 1, Amount: tokens(1)},
	} {
		if b.Pay(b.now, p) == nil {
			t.Errorf("%s was accepted", name)
		}
	}
	if _, err := New(0, NewView(), Config{}); err == nil {
		t.Error("an empty config was accepted")
	}
}

// mesh is 16 hubs that are all joined, the most that a live network has.
func mesh(tb testing.TB) *bed {
	b := newBed(tb)
	for from := range Hub(16) {
		for to := from + 1; to < 16; to++ {
			b.channel(from, to, 1e6, 1e6)
		}
	}
	return b
}

// cycle routes one payment from start to end.
func (b *bed) cycle(units int, ids []UnitID) {
	b.lastID++
	to := Hub(1 + b.lastID%15)
	b.SetLink(to, Link{Send: b.byPeer[to].Receive, Receive: b.byPeer[to].Receive, Slots: 1024})
	if err := b.Pay(b.now, Payment{ID: b.lastID, To: to, Amount: b.config.MaxUnit, Units: units, Deadline: b.now + time.Second}); err != nil {
		b.tb.Fatal(err)
	}
	for a, ok := b.Next(b.now); ok; a, ok = b.Next(b.now) {
		ids = append(ids, a.Unit)
	}
	if len(ids) != units {
		b.tb.Fatalf("%d units left, of %d", len(ids), units)
	}
	for _, id := range ids {
		b.Settled(id)
	}
}

func TestAPaymentAllocatesNothing(t *testing.T) {
	b, ids := mesh(t), make([]UnitID, 0, 64)
	for range 100 {
		b.cycle(16, ids)
	}
	if n := testing.AllocsPerRun(100, func() { b.cycle(16, ids) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func BenchmarkPayment(bench *testing.B) {
	for name, units := range map[string]int{"1-unit": 1, "16-units": 16} {
		bench.Run(name, func(bench *testing.B) {
			b, ids := mesh(bench), make([]UnitID, 0, 64)
			for bench.Loop() {
				b.cycle(units, ids)
			}
		})
	}
}

func TestAPaymentOfManyPathsNeedsAMarginOnlyWhereOthersAreSending(t *testing.T) {
	for locked, goes := range map[uint64]bool{0: true, 40: false} {
		b := newBed(t)
		for via := Hub(2); via < 8; via++ {
			b.channel(0, via, 1000, 1000)
			b.channel(via, 1, 100, 100)
			b.describe(via, LinkReport{Peer: 1, Send: tokens(100), Receive: tokens(100 - locked), Capacity: tokens(200)})
		}
		if sent := delivered(b.pay(1, 550)); (sent == tokens(550)) != goes {
			t.Errorf("with %d locked on each channel, %v went", locked, sent)
		}
	}
}
