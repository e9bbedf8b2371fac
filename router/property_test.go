package router

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/money"
)

// Whatever is reported and whatever becomes of the units, a router never hands out more than a link
// or a payment holds, keeps to its limits, and in the end forgets everything.
func TestRandomHistoriesKeepTheInvariants(t *testing.T) {
	for seed := range uint64(150) {
		h := history{random: rand.New(rand.NewPCG(seed, 0)), links: map[Hub]*Link{}, asked: map[PaymentID]*Payment{}}
		h.bed = newBed(t, func(c *Config) { c.Paths, c.Order = PathType(seed%8%5), Order(seed%4) })
		for range 200 {
			h.step()
			if h.check(h.actions()); t.Failed() {
				t.Fatalf("seed %d", seed)
			}
		}
		for id := range h.asked {
			h.Abort(id)
		}
		for _, u := range h.out {
			h.Cancelled(h.now, u.Unit)
		}
		h.ticks(idleTicks + 2)
		if len(h.payments)+len(h.waiting)+len(h.flows)+len(h.trail) != 0 || len(h.units.free) != len(h.units.units) {
			t.Fatalf("seed %d leaves state behind", seed)
		}
	}
}

type history struct {
	*bed
	random *rand.Rand
	links  map[Hub]*Link
	asked  map[PaymentID]*Payment
	out    []Action
}

func (h *history) amount() money.Amount {
	return tokens(300).MulDiv(h.random.Uint64N(1000), 1000<<h.random.IntN(6)).Add(money.New(1))
}

func (h *history) step() {
	peer := Hub(1 + h.random.IntN(5))
	switch h.random.IntN(10) {
	case 0, 1:
		h.links[peer] = &Link{Send: h.amount(), Receive: h.amount(), Slots: h.random.IntN(100)}
		h.SetLink(peer, *h.links[peer])
	case 2, 3, 4:
		link := LinkReport{Peer: Hub(h.random.IntN(6)), Send: h.amount(), Receive: h.amount(), FeeRate: h.random.Uint32N(maxFeeRate)}
		link.Capacity = link.Send.Add(link.Receive).Add(h.amount().MulDiv(h.random.Uint64N(2), 4))
		h.describe(peer, link)
	case 5, 6:
		h.lastID++
		p := Payment{ID: h.lastID, To: peer, Amount: h.amount(), Deadline: h.now + time.Second}
		p.MaxFee = p.Amount.MulDiv(h.random.Uint64N(3), 100)
		if h.Pay(h.now, p) == nil {
			h.asked[p.ID] = &p
		}
	case 7:
		h.check(h.ticks(1))
	case 8:
		h.now += 30 * time.Millisecond
		h.out = slices.DeleteFunc(h.out, func(u Action) bool {
			lost := h.random.IntN(3) == 0
			if lost {
				h.Cancelled(h.now, u.Unit)
			} else {
				h.Arrived(h.now, u.Unit, h.random.IntN(9) == 0)
			}
			return lost
		})
	case 9:
		if h.Abort(h.lastID); h.random.IntN(4) == 0 {
			h.RemoveLink(peer)
			delete(h.links, peer)
		}
	}
}

func (h *history) check(actions []Action) {
	for _, a := range actions {
		if a.Kind != Send {
			continue
		}
		p, link, amount := h.asked[a.Payment], h.links[a.Path[0]], delivered([]Action{a})
		if link == nil || link.Send.Less(a.Amounts[0]) || link.Slots == 0 {
			h.tb.Errorf("%+v does not fit %+v", a, link)
			return
		}
		link.Send, link.Slots = link.Send.Sub(a.Amounts[0]), link.Slots-1
		if len(a.Path) > h.config.MaxHops || a.Path[len(a.Path)-1] != p.To || amount.Less(money.Min(p.Amount, h.config.MinUnit)) {
			h.tb.Errorf("%+v is no unit of %+v", a, p)
		}
		h.out = append(h.out, a)
		units := slices.DeleteFunc(slices.Clone(h.out), func(u Action) bool { return u.Payment != p.ID })
		var locked money.Amount
		for _, u := range units {
			locked = locked.Add(u.Amounts[0])
		}
		if sum := delivered(units); len(units) > h.config.MaxUnits || p.Amount.Less(sum) || !p.MaxFee.IsZero() && p.MaxFee.Less(locked.Sub(sum)) {
			h.tb.Errorf("%d units lock %v and deliver %v for %+v", len(units), locked, sum, p)
		}
	}
}

// A hub can report anything. The worst that may come of it is a payment that is not sent.
func FuzzReport(f *testing.F) {
	f.Add(uint32(2), uint64(50), uint64(50), uint64(100), uint64(0), uint32(0), uint32(0))
	f.Add(uint32(1), uint64(1<<63), uint64(0), uint64(1<<63), uint64(1<<62), uint32(1<<31), uint32(9999))
	f.Fuzz(func(t *testing.T, peer uint32, send, receive, capacity, queued uint64, price, rate uint32) {
		b := newBed(t)
		b.channel(0, 1, 100, 100)
		b.channel(1, 2, 100, 100)
		big := func(n uint64) money.Amount { return money.New(n).MulDiv(1e18, 1) }
		b.describe(1, LinkReport{Hub(peer), big(send), big(queued), big(receive), big(capacity), big(queued), price, rate})
		if sum := delivered(b.pay(2, 30)); !sum.IsZero() && sum != tokens(30) || len(b.view.hubs) != 3 {
			t.Errorf("delivers %v, and knows %d hubs", sum, len(b.view.hubs))
		}
	})
}
