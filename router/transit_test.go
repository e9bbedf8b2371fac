package router

import (
	"slices"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/money"
)

func slots(n int) Link {
	return Link{Send: tokens(9000), Receive: tokens(9000), Slots: n}
}

func TestQueuesServeInTheirOrder(t *testing.T) {
	for order, want := range map[Order][]TransitID{LIFO: {2, 1, 0}, FIFO: {0, 1, 2}, SPF: {1, 0, 2}, EDF: {1, 2, 0}} {
		b := newBed(t, func(c *Config) { c.Order = order })
		b.SetLink(1, slots(0))
		for id, unit := range []struct{ amount, seconds uint64 }{{2, 3}, {1, 1}, {3, 2}} {
			b.now += time.Millisecond
			deadline := b.now + time.Duration(unit.seconds)*time.Second
			if b.Offer(b.now, Transit{ID: TransitID(id), Next: 1, Amount: tokens(unit.amount), Deadline: deadline}) != Queued {
				t.Fatal("not queued")
			}
		}
		var got []TransitID
		for range 3 {
			b.SetLink(1, slots(1))
			for _, a := range b.actions() {
				got = append(got, a.Transit)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%v served %v, want %v", order, got, want)
		}
	}
}

func TestAUnitIsMarkedForWaitingAndRefusedForWaitingLonger(t *testing.T) {
	for _, c := range []struct {
		ticks int
		want  Action
	}{{1, Action{Kind: Forward}}, {3, Action{Kind: Forward, Marked: true}}, {4, Action{Kind: Refuse}}} {
		b := newBed(t)
		b.SetLink(1, slots(0))
		b.Offer(b.now, Transit{Next: 1, Amount: tokens(1)})
		got := b.ticks(c.ticks)
		b.SetLink(1, slots(1))
		if got = append(got, b.actions()...); len(got) != 1 || got[0].Kind != c.want.Kind || got[0].Marked != c.want.Marked {
			t.Errorf("after %d ticks: %+v", c.ticks, got)
		}
	}
}

func TestAUnitWaitsOnlyForFundsThatAreOnTheirWay(t *testing.T) {
	b := newBed(t)
	unit := Transit{Next: 1, Amount: tokens(2)}
	b.SetLink(1, Link{Receive: tokens(100), Slots: 9})
	if b.Offer(b.now, unit) != Refused {
		t.Error("it waits for a dry channel")
	}
	b.SetLink(1, Link{Receive: tokens(50), Incoming: tokens(50), Capacity: tokens(100), Slots: 9})
	if b.Offer(b.now, unit) != Queued {
		t.Error("it does not wait for locks that are about to settle")
	}
	if b.RemoveLink(1); b.actions()[0].Kind != Refuse || b.Offer(b.now, unit) != Refused {
		t.Error("a link that is gone keeps units")
	}
}

func TestQueuesAreBounded(t *testing.T) {
	for amount, want := range map[money.Amount]int{tokens(4): 2000, money.New(1): maxQueuedUnits} {
		b := newBed(t)
		b.SetLink(1, slots(0))
		queued := 0
		for b.Offer(b.now, Transit{ID: TransitID(queued), Next: 1, Amount: amount}) == Queued {
			queued++
		}
		if queued != want || b.Links()[0].QueuedUnits != want {
			t.Errorf("%d units of %v were queued, want %d", queued, amount, want)
		}
	}
}

func TestPricesFollowImbalanceAndCongestion(t *testing.T) {
	b := newBed(t)
	b.channel(0, 1, 10, 190)
	b.channel(0, 2, 190, 10)
	b.SetLink(3, Link{Incoming: tokens(100), Capacity: tokens(100)}) // all locked
	b.ticks(feeMemory)
	b.Offer(b.now, Transit{Next: 3, Amount: tokens(20)})
	b.ticks(1)
	links := b.Links()
	if drained := links[0]; drained.Price <= 0 || drained.FeeRate == 0 || b.LeastFee(1, tokens(1)).IsZero() {
		t.Errorf("draining is free: %+v", drained)
	}
	if refilled := links[1]; refilled.Price != -links[0].Price || refilled.FeeRate != 0 {
		t.Errorf("refilling should have a negative price and no fee: %+v", refilled)
	}
	if links[0].CapacityPrice != 0 || links[2].CapacityPrice == 0 {
		t.Errorf("only demand beyond the capacity raises λ: %+v", links)
	}
}

func TestAFeeIsHonouredWhileNewsOfItsRiseTravels(t *testing.T) {
	b := newBed(t)
	b.channel(0, 1, 100, 100)
	b.ticks(1)
	b.channel(0, 1, 10, 190)
	if b.ticks(feeMemory - 1); b.Links()[0].FeeRate == 0 || !b.LeastFee(1, tokens(1)).IsZero() {
		t.Error("the new fee is asked too soon")
	}
}

func TestUnitsCarryEachHopsFeeWithinTheLimit(t *testing.T) {
	b := newBed(t)
	b.channel(0, 1, 100, 100)
	b.channel(1, 2, 100, 100)
	b.describe(1, LinkReport{Peer: 2, Send: tokens(100), Receive: tokens(100), Capacity: tokens(200), FeeRate: 1000})
	fee := tokens(4).MulDiv(1, 1000)
	b.wantGivenUp(b.start(Payment{To: 2, Amount: tokens(4), MaxFee: fee.Sub(money.New(1))}), ErrFee)
	if got := b.start(Payment{To: 2, Amount: tokens(4), MaxFee: fee})[0].Amounts; !slices.Equal(got, []money.Amount{tokens(4).Add(fee), tokens(4)}) {
		t.Errorf("locks of %v", got)
	}
}

func TestWithheldFundsLimitSendingButRaiseNoPrice(t *testing.T) {
	b := newBed(t)
	b.channel(0, 1, 500, 500)
	b.SetLink(1, Link{Send: tokens(10), Withheld: tokens(490), Receive: tokens(500), Slots: 99})
	if price := b.Links()[0].Price; price != 0 || len(b.pay(1, 11)) != 0 || delivered(b.pay(1, 10)) != tokens(10) {
		t.Errorf("the price is %v, or the wrong payment went", price)
	}
}
