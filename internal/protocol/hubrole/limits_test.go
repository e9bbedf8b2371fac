package hubrole_test

import (
	"crypto/rand"
	"errors"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/params"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/money"
)

func loose() terms {
	limits := hubrole.Limits{InFlight: 100, ClientLocks: 100, ClientValue: money.New(plenty)}
	return terms{limits: limits, minUnit: 500, maxUnit: 1000, lane: plenty, stake: plenty}
}

// sleeper is a client that takes locks and does not answer.
func (r *rig) sleeper(hub int) *party {
	p := r.client(hub)
	p.asleep = true
	return p
}

func (r *rig) wakeAll() {
	for _, p := range r.parties {
		p.asleep = false
	}
	r.wait(time.Second)
}

// Each of these limits lets two locks of 10 wait, and no third.
func TestAClientThatHoldsLocksMeetsALimitAndStarvesNobody(t *testing.T) {
	for name, tighten := range map[string]func(*hubrole.Limits){
		"count": func(l *hubrole.Limits) { l.ClientLocks = 2 },
		"value": func(l *hubrole.Limits) { l.ClientValue = money.New(29) },
	} {
		terms := loose()
		tighten(&terms.limits)
		for hub, where := range []string{"at one hub", "between hubs"} {
			t.Run(name+" of a sender "+where, func(t *testing.T) {
				r := newRig(t, terms)
				sender, honest := r.client(0), r.client(hub)
				r.pay(sender, r.sleeper(hub), 10, walletrole.Pending)
				r.pay(sender, r.sleeper(hub), 10, walletrole.Pending)
				r.refuses(sender, honest, 10, channel.Overloaded)
				r.pay(r.client(0), honest, 10, walletrole.Settled)
				r.wakeAll()
				r.pay(sender, honest, 100, walletrole.Settled) // an only payment may be of any size
			})
			t.Run(name+" of a recipient "+where, func(t *testing.T) {
				r := newRig(t, terms)
				other, sender, holder := r.client(0), r.client(0), r.sleeper(hub)
				r.pay(other, holder, 10, walletrole.Pending)
				_, err := sender.payer.Pay(walletrole.Order{Invoice: r.invoice(holder, 10)})
				must(t, err)
				r.refuses(sender, holder, 10, channel.Overloaded)
				r.pay(sender, r.client(hub), 10, walletrole.Settled)
				r.wakeAll()
				r.pay(sender, holder, 100, walletrole.Settled)
			})
		}
	}
}

func TestDustInOneChannelIsLimited(t *testing.T) {
	terms := loose()
	terms.dust = channel.Dust{Below: money.New(10), Limit: money.New(17)}
	r := newRig(t, terms)
	sender, honest := r.client(0), r.client(0)
	r.pay(sender, r.sleeper(0), 9, walletrole.Pending)
	r.refuses(sender, honest, 9, channel.Overloaded)
	r.pay(sender, honest, 8, walletrole.Settled)
	r.pay(sender, honest, 10, walletrole.Settled)
	r.pay(r.client(0), honest, 9, walletrole.Settled)
}

func TestPaymentsInFlightAreLimited(t *testing.T) {
	terms := loose()
	terms.limits.InFlight = 2
	r := newRig(t, terms)
	sender, honest := r.client(0), r.client(0)
	r.pay(r.client(0), r.sleeper(0), 10, walletrole.Pending)
	r.pay(r.client(0), r.sleeper(1), 10, walletrole.Pending)
	r.refuses(sender, honest, 10, channel.Overloaded)
	r.wakeAll()
	r.pay(sender, honest, 10, walletrole.Settled)
}

func TestAWalletLocksNoMoreToAHubThanItsStake(t *testing.T) {
	r := newRig(t, loose())
	r.stake = money.New(100)
	sender, honest := r.client(0), r.client(0)
	r.pay(sender, r.sleeper(0), 60, walletrole.Pending)
	tooMuch := &invoice.Invoice{Terms: invoice.Terms{Amount: money.New(41), Expiry: sender.Now() + 1}}
	if _, err := sender.payer.Pay(walletrole.Order{Invoice: tooMuch}); !errors.Is(err, walletrole.ErrStake) {
		t.Error(err)
	}
	r.pay(sender, honest, 40, walletrole.Settled)
	r.wakeAll()
	r.pay(sender, honest, 100, walletrole.Settled)
}

func TestAHubHoldsNoMoreInLocksThanItsStake(t *testing.T) {
	terms := loose()
	terms.stake = 100
	r := newRig(t, terms)
	sender, honest := r.client(0), r.client(1)
	r.pay(sender, r.sleeper(1), 60, walletrole.Pending)
	r.pay(sender, honest, 41, walletrole.Failed)
	r.pay(sender, honest, 40, walletrole.Settled)
	r.wakeAll()
	r.pay(sender, honest, 100, walletrole.Settled)
}

func TestARestartForgetsNothingThatAClientHolds(t *testing.T) {
	terms := loose()
	terms.limits.ClientLocks = 1
	for hub, where := range []string{"at one hub", "between hubs"} {
		t.Run(where, func(t *testing.T) {
			r := newRig(t, terms)
			sender, other, honest, holder := r.client(0), r.client(0), r.client(hub), r.holder(hub)
			r.pay(sender, holder.party, 10, walletrole.Pending)
			for _, h := range r.hubs {
				r.restart(h)
			}
			r.refuses(sender, honest, 10, channel.Overloaded)
			if reason := r.pay(other, holder.party, 10, walletrole.Failed).Reason; reason != channel.Overloaded && reason != channel.RecipientOffline {
				t.Errorf("the holder's second payment is refused because %s", reason)
			}
			holder.release()
			r.wait(time.Second)
			r.pay(sender, honest, 10, walletrole.Settled)
			r.pay(other, holder.party, 10, walletrole.Pending)
		})
	}
}

// The notes are spoilt, so a lock that the hub has read is refused as an unknown invoice.
func TestLocksBeyondAClientsLimitAreRefusedUnread(t *testing.T) {
	r := newRig(t, loose())
	cheat := r.client(0)
	reasons := map[channel.Reason]int{}
	cheat.tamper = func(frame *wire.Frame) {
		for i := range frame.Channels {
			for _, refusal := range frame.Channels[i].Refusals {
				reasons[refusal.Reason]++
			}
			frame.Channels[i].Refusals = nil
		}
	}
	for range 2 {
		for range channel.MaxLocks / 2 {
			inv := &invoice.Invoice{Point: point.Point{}.Shift(point.NewScalar(rand.Reader)), Terms: invoice.Terms{Amount: money.New(1), Expiry: 2 * enginetest.Now, Hub: 1}}
			_, err := cheat.payer.Pay(walletrole.Order{Invoice: inv})
			must(t, err)
		}
		r.wait(time.Second)
	}
	if read := r.terms.limits.ClientLocks; reasons[channel.UnknownInvoice] != read || reasons[channel.Overloaded] != channel.MaxLocks-read {
		t.Errorf("the refusals are %v", reasons)
	}
}

func TestAClientCanKeepNoMoreDustThanItsChannelCostIt(t *testing.T) {
	r := newRig(t, defaults())
	cheat, accomplice := r.client(0), r.client(0)
	cheat.tamper = func(frame *wire.Frame) {
		for i := range frame.Channels {
			frame.Channels[i].Reveals = nil
		}
	}
	for range 8 {
		r.pay(cheat, accomplice, token/10-1, walletrole.Pending)
	}
	r.refuses(cheat, accomplice, token/10-1, channel.Overloaded)
	r.hubs[0].SetGasPrice(big.NewInt(params.GWei / 2))
	r.pay(cheat, accomplice, token/10-1, walletrole.Pending)
}

// Egress would show the scalar of every unit, for the one that the recipient had shown.
func TestUnitsOutlastTheirRecipientsLockByMoreThanAGap(t *testing.T) {
	r := newRig(t, defaults())
	sender, holder := r.client(0), r.holder(1)
	r.hubs[1].SetClock(enginetest.Now+3*enginetest.Gap, true)
	holder.party.SetClock(enginetest.Now+3*enginetest.Gap, true)
	r.pay(sender, holder.party, 64*token, walletrole.Pending)
	for unit := range r.hubs[1].Best(r.hubs[0].Self()).Incoming {
		if unit.Expiry < holder.held[0].Expiry+3*enginetest.Gap/2 {
			t.Fatalf("a unit expires %d seconds after the lock", unit.Expiry-holder.held[0].Expiry)
		}
	}
}
