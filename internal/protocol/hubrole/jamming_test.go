package hubrole_test

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/money"
)

const token = plenty / 1000

// defaults are a hub's default settings, for clients whose channels hold 1,000 tokens on each side.
func defaults() terms {
	return terms{
		limits:  hubrole.Limits{InFlight: 4096, ClientLocks: 256, ClientValue: money.New(5000 * token)},
		dust:    channel.Dust{Below: money.New(token / 10), Limit: money.New(25 * token)},
		minUnit: token, maxUnit: 4 * token, lane: 5000 * token, stake: 10_000 * token,
	}
}

// holder is a client that keeps up its link, countersigns, and answers no lock.
type holder struct {
	*walletrole.Payer
	party *party
	held  []*channel.Lock
}

func (h *holder) Offered(in *channel.Lock) { h.held = append(h.held, in) }

func (h *holder) release() {
	for _, in := range h.held {
		in.Channel().Refuse(in, channel.UnknownInvoice)
	}
	h.held = nil
}

func (r *rig) holder(hub int) *holder { return turnHolder(r.client(hub)) }

func turnHolder(p *party) *holder {
	h := &holder{Payer: p.payer, party: p}
	p.Start(h)
	return h
}

func TestAClientWithAnOverdueLockIsOfferedNoMoreUntilItAnswers(t *testing.T) {
	r := newRig(t, defaults())
	sender, holder := r.client(0), r.holder(1)
	r.pay(sender, holder.party, token, walletrole.Pending)
	r.wait(hubrole.Overdue)
	r.refuses(sender, holder.party, token, channel.RecipientOffline)
	holder.release()
	r.wait(time.Second)
	r.pay(sender, holder.party, token, walletrole.Pending)
}

func TestASenderCannotForceUnitsBelowTheLeastSize(t *testing.T) {
	r := newRig(t, defaults())
	sender, lane := r.client(0), r.hubs[0].Best(r.hubs[1].Self())
	for amount, want := range map[uint64]int{64: 1, 5 * token: 5, 64 * token: 64} {
		free := lane.FreeSlots()
		holder := r.holder(1)
		r.order(sender, walletrole.Order{Invoice: r.invoice(holder.party, amount), Units: 64}, walletrole.Pending)
		if got := free - lane.FreeSlots(); got != want {
			t.Errorf("a payment of %d takes %d slots, want %d", amount, got, want)
		}
		holder.release()
		r.wait(time.Second)
	}
}

// slotsHeldBy has a recipient take all the slots that it can get, and counts them.
func (r *rig) slotsHeldBy(recipient *party, senders ...*party) int {
	holder, lane := turnHolder(recipient), r.hubs[0].Best(r.hubs[1].Self())
	free := lane.FreeSlots()
	for _, sender := range senders {
		for range 200 {
			_, err := sender.payer.Pay(walletrole.Order{Invoice: r.invoice(recipient, token)})
			must(r.t, err)
		}
	}
	r.wait(hubrole.Deadline + time.Second)
	held := free - lane.FreeSlots()
	r.wait(10 * time.Minute)
	holder.release()
	r.wait(time.Second)
	return held
}

func TestMeritEarnsMoreSlotsAndHoldingForfeitsIt(t *testing.T) {
	r := newRig(t, defaults())
	sender, newcomer, regular := r.client(0), r.client(1), r.client(1)
	r.pay(newcomer, regular, 500*token, walletrole.Settled)
	r.pay(regular, newcomer, 500*token, walletrole.Settled)
	small := r.slotsHeldBy(r.client(1), sender)
	earned := r.slotsHeldBy(regular, sender)
	r.restart(r.hubs[1])
	forfeited := r.slotsHeldBy(regular, sender)
	if small != 64 || earned != small+100 || forfeited != small {
		t.Errorf("a newcomer holds %d slots, a client with merit %d, and that client afterwards %d", small, earned, forfeited)
	}
}

func TestANewcomerCanReceiveAllThatItsChannelHolds(t *testing.T) {
	r := newRig(t, defaults())
	r.pay(r.client(0), r.sleeper(1), 800*token, walletrole.Pending)
	r.pay(r.client(0), r.client(1), 1000*token, walletrole.Settled)
}

func TestLargePaymentsTakeFewerSlotsOfAJammedLane(t *testing.T) {
	r := newRig(t, defaults())
	for range 8 {
		r.order(r.client(0), walletrole.Order{Invoice: r.invoice(r.sleeper(1), 12*token), Units: 12}, walletrole.Pending)
	}
	lane := r.hubs[0].Best(r.hubs[1].Self())
	before := lane.OutSerial
	r.pay(r.client(0), r.client(1), 256*token, walletrole.Settled)
	if units := lane.OutSerial - before; units > 32 {
		t.Errorf("the payment took %d slots", units)
	}
}

func TestASendersUnitsThatComeBackAreRationed(t *testing.T) {
	r := newRig(t, defaults())
	cheat, honest, shop, holder := r.client(0), r.client(0), r.client(1), r.holder(1)
	r.pay(cheat, holder.party, 256*token, walletrole.Pending)
	lane := r.hubs[0].Best(r.hubs[1].Self())
	before := lane.OutSerial
	const seconds = 10
	for range seconds {
		r.flood(cheat, holder.party, &jam{amount: 64 * token, units: 64})
		r.wait(time.Second)
	}
	// The ration, what time adds to it, and the units that were on their way when it ran out.
	if sent := lane.OutSerial - before; sent > 2048+64*seconds+channel.MaxLocks {
		t.Errorf("the cheat had %d units sent", sent)
	}
	r.pay(honest, shop, token, walletrole.Settled)
	r.wait(time.Minute)
	r.pay(cheat, shop, token, walletrole.Settled)
}

// A jam is how jammers pay each other. They do so again and again, for as long as they have money and slots.
type jam struct {
	amount uint64
	units  uint8
	// letGo has them refuse each lock just before it is overdue, and merit has them build a record first.
	letGo, merit bool
}

func TestATenthOfTheClientsCannotJamTheOthers(t *testing.T) {
	const clients = 60
	unjammed := settledUnder(t, clients, nil)
	if unjammed < 100 {
		t.Fatalf("only %d payments settle without a jam", unjammed)
	}
	for name, jam := range map[string]jam{
		"dust in many units":        {amount: 64, units: 64},
		"the largest dust":          {amount: token/10 - 1},
		"many units":                {amount: 64 * token, units: 64},
		"many payments":             {amount: token},
		"large payments":            {amount: 250 * token},
		"all their money":           {amount: 1000 * token},
		"never overdue":             {amount: 16 * token, units: 16, letGo: true},
		"with merit, for the slots": {amount: 16 * token, units: 16, merit: true},
		"with merit, for the funds": {amount: 100 * token, merit: true},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			settled := settledUnder(t, clients, &jam)
			t.Logf("%d of %d honest payments settle", settled, unjammed)
			if 100*settled < 95*unjammed {
				t.Error("that is under 95%")
			}
		})
	}
}

// settledUnder counts the payments between honest clients that settle, of a fixed series. All are newcomers.
func settledUnder(t *testing.T, clients int, jam *jam) (settled int) {
	r := newRig(t, defaults())
	var honest [2][]*party
	var jammers [2][]*holder
	for i := range clients {
		if hub := i % 2; i >= clients/10 {
			honest[hub] = append(honest[hub], r.client(hub))
		} else if jam != nil {
			jammers[hub] = append(jammers[hub], r.jammer(hub, jam.merit))
		}
	}
	random := rand.New(rand.NewPCG(1, 2))
	sent := map[*invoice.Invoice]*party{}
	for second := range 12 {
		for hub := range jammers {
			for i, from := range jammers[hub] {
				r.flood(from.party, jammers[1-hub][i].party, jam)
				if jam.letGo && second%7 == 6 {
					from.release()
				}
			}
		}
		for i := range 10 {
			from, to := honest[i%2], honest[1-i%2]
			amount := []uint64{token / 20, token, 25 * token, 100 * token}[random.IntN(4)]
			sender, inv := from[random.IntN(len(from))], r.invoice(to[random.IntN(len(to))], amount)
			_, err := sender.payer.Pay(walletrole.Order{Invoice: inv})
			must(t, err)
			sent[inv] = sender
		}
		r.wait(time.Second)
	}
	r.wait(hubrole.Deadline)
	failures := map[string]int{}
	for inv, sender := range sent {
		if payment := r.payment(sender, inv); payment.Status == walletrole.Settled {
			settled++
		} else {
			failures[fmt.Sprint(inv.Amount, ": ", payment.Reason)]++
		}
	}
	t.Log("failures:", failures)
	return settled
}

// jammer adds a holder. Merit for all that a client may hold takes ten round trips of its money.
func (r *rig) jammer(hub int, merit bool) *holder {
	p := r.client(hub)
	if merit {
		accomplice := r.client(hub)
		for range 5 {
			r.pay(p, accomplice, 1000*token, walletrole.Settled)
			r.pay(accomplice, p, 1000*token, walletrole.Settled)
		}
	}
	return turnHolder(p)
}

// flood sends up to a second's worth of payments.
func (r *rig) flood(from, to *party, jam *jam) {
	for range 40 {
		if ch := from.Channels()[0]; ch.Spendable().Less(money.New(jam.amount)) || channel.MaxLocks-ch.FreeSlots() >= r.terms.limits.ClientLocks {
			return
		}
		_, err := from.payer.Pay(walletrole.Order{Invoice: r.invoice(to, jam.amount), Units: jam.units})
		must(r.t, err)
	}
}
