package forward_test

import (
	"errors"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/internal/forward"
	"github.com/splicer-pcn/splicer/internal/invoice"
	"github.com/splicer-pcn/splicer/internal/payer"
	"github.com/splicer-pcn/splicer/money"
)

func loose() forward.Limits {
	return forward.Limits{InFlight: 100, ClientLocks: 100, ClientValue: money.New(plenty)}
}

// sleeper is a client that takes locks and does not answer.
func (r *rig) sleeper(hub int) *party {
	p := r.client(hub)
	p.asleep = true
	return p
}

func (r *rig) overloads(from, to *party, amount uint64) {
	r.t.Helper()
	if reason := r.pay(from, to, amount, payer.Failed).Reason; reason != channel.Overloaded {
		r.t.Fatalf("refused because %s", reason)
	}
}

func (r *rig) wakeAll() {
	for _, p := range r.parties {
		p.asleep = false
	}
	r.wait(time.Second)
}

// Each of these limits lets two locks of 10 wait, and no third.
func TestAClientThatHoldsLocksMeetsALimitAndStarvesNobody(t *testing.T) {
	for name, tighten := range map[string]func(*forward.Limits){
		"count": func(l *forward.Limits) { l.ClientLocks = 2 },
		"value": func(l *forward.Limits) { l.ClientValue = money.New(29) },
	} {
		limits := loose()
		tighten(&limits)
		for hub, where := range []string{"at one hub", "between hubs"} {
			t.Run(name+" of a sender "+where, func(t *testing.T) {
				r := newRig(t, limits, plenty)
				sender, honest := r.client(0), r.client(hub)
				r.pay(sender, r.sleeper(hub), 10, payer.Pending)
				r.pay(sender, r.sleeper(hub), 10, payer.Pending)
				r.overloads(sender, honest, 10)
				r.pay(r.client(0), honest, 10, payer.Settled)
				r.wakeAll()
				r.pay(sender, honest, 100, payer.Settled) // an only payment may be of any size
			})
			t.Run(name+" of a recipient "+where, func(t *testing.T) {
				r := newRig(t, limits, plenty)
				sender, holder := r.client(0), r.sleeper(hub)
				r.pay(r.client(0), holder, 10, payer.Pending)
				r.pay(sender, holder, 10, payer.Pending)
				r.overloads(sender, holder, 10)
				r.pay(sender, r.client(hub), 10, payer.Settled)
				r.wakeAll()
				r.pay(sender, holder, 100, payer.Settled)
			})
		}
	}
}

func TestDustInOneChannelIsLimited(t *testing.T) {
	limits := loose()
	limits.DustBelow, limits.DustLimit = money.New(10), money.New(17)
	r := newRig(t, limits, plenty)
	sender, honest := r.client(0), r.client(0)
	r.pay(sender, r.sleeper(0), 9, payer.Pending)
	r.overloads(sender, honest, 9)
	r.pay(sender, honest, 8, payer.Settled)
	r.pay(sender, honest, 10, payer.Settled)
	r.pay(r.client(0), honest, 9, payer.Settled)
}

func TestPaymentsInFlightAreLimited(t *testing.T) {
	limits := loose()
	limits.InFlight = 2
	r := newRig(t, limits, plenty)
	sender, honest := r.client(0), r.client(0)
	r.pay(r.client(0), r.sleeper(0), 10, payer.Pending)
	r.pay(r.client(0), r.sleeper(1), 10, payer.Pending)
	r.overloads(sender, honest, 10)
	r.wakeAll()
	r.pay(sender, honest, 10, payer.Settled)
}

func TestAWalletLocksNoMoreToAHubThanItsStake(t *testing.T) {
	r := newRig(t, loose(), plenty)
	r.stake = money.New(100)
	sender, honest := r.client(0), r.client(0)
	r.pay(sender, r.sleeper(0), 60, payer.Pending)
	tooMuch := &invoice.Invoice{Terms: invoice.Terms{Amount: money.New(41), Expiry: sender.Now() + 1}}
	if _, err := sender.payer.Pay(payer.Order{Invoice: tooMuch}); !errors.Is(err, payer.ErrStake) {
		t.Error(err)
	}
	r.pay(sender, honest, 40, payer.Settled)
	r.wakeAll()
	r.pay(sender, honest, 100, payer.Settled)
}

func TestAHubHoldsNoMoreInLocksThanItsStake(t *testing.T) {
	r := newRig(t, loose(), 100)
	sender, honest := r.client(0), r.client(1)
	r.pay(sender, r.sleeper(1), 60, payer.Pending)
	r.pay(sender, honest, 41, payer.Failed)
	r.pay(sender, honest, 40, payer.Settled)
	r.wakeAll()
	r.pay(sender, honest, 100, payer.Settled)
}
