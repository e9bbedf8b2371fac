package walletrole_test

import (
	"crypto/rand"
	"errors"
	"testing"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/money"
)

// anOrder is for 1,000, on which the fee is 12.
func anOrder() (walletrole.Order, point.Scalar) {
	secret := point.NewScalar(rand.Reader)
	inv := &invoice.Invoice{Point: point.OfSecret(secret), Terms: invoice.Terms{Amount: money.New(1000), Expiry: enginetest.Now + 60, Hub: 2}}
	return walletrole.Order{Invoice: inv, MaxFee: money.New(12)}, secret
}

func (p *pair) pay(order walletrole.Order) {
	p.t.Helper()
	_, err := p.Pay(order)
	must(p.t, err)
	p.talk()
}

// lastDemand gives the wallet's newest lock, and what it asks of the hub.
func (p *pair) lastDemand() (*channel.Lock, sealed.Demand) {
	p.t.Helper()
	last := len(p.offered) - 1
	opened, err := p.inbound.OpenDemand(p.packets[last], p.offered[last].Point[:])
	must(p.t, err)
	demand, err := sealed.ParseDemand(opened.Payload)
	must(p.t, err)
	return p.offered[last], demand
}

// deliver answers the newest lock as a hub does that has learnt the invoice's scalar.
func (p *pair) deliver(secret point.Scalar) {
	p.t.Helper()
	lock, demand := p.lastDemand()
	lock.Channel().Reveal(lock, secret.Add(demand.Blind))
	p.talk()
}

func (p *pair) refuse(reason channel.Reason) {
	lock := p.offered[len(p.offered)-1]
	lock.Channel().Refuse(lock, reason)
	p.talk()
}

func (p *pair) wantStatus(order walletrole.Order, want walletrole.Status) *walletrole.Payment {
	p.t.Helper()
	payment, err := walletrole.SavedPayment(p.disk, order.Invoice.Point.Address())
	must(p.t, err)
	if payment == nil || payment.Status != want {
		p.t.Fatalf("the stored payment is %+v, want it %s", payment, want)
	}
	return payment
}

func TestAPaymentLocksTheAmountAndTheFeeUnderABlindedPoint(t *testing.T) {
	p := newPair(t)
	order, _ := anOrder()
	p.pay(order)
	lock, demand := p.lastDemand()
	if lock.Amount != money.New(1012) || demand.Amount != order.Invoice.Amount || demand.Egress != order.Invoice.Hub {
		t.Errorf("it locks %s, and asks for %s to go to hub %d", lock.Amount, demand.Amount, demand.Egress)
	}
	if lock.Point == order.Invoice.Point || !lock.Point.IsShift(order.Invoice.Point, demand.Blind) {
		t.Error("the lock's point is not the invoice's, shifted by the demand's blind")
	}
	if lock.Expiry != enginetest.Now+engine.LockGaps*enginetest.Gap {
		t.Errorf("the lock expires at %d", lock.Expiry)
	}
}

func TestAnInvoiceIsPaidAtMostOnceAcrossRestarts(t *testing.T) {
	p := newPair(t)
	order, secret := anOrder()
	p.pay(order)
	p.pay(order)
	p.restart()
	p.pay(order)
	p.wantStatus(order, walletrole.Pending)

	p.deliver(secret)
	p.restart()
	if payment, err := p.Pay(order); !errors.Is(err, walletrole.ErrPaid) || payment.Receipt != secret {
		t.Errorf("paying again gives %v, and the receipt %x", err, payment.Receipt)
	}
	p.talk()
	if len(p.offered) != 1 || len(p.finished) != 1 {
		t.Errorf("the wallet made %d locks, and reported %d ends", len(p.offered), len(p.finished))
	}
	p.wantBalance(deposit - 1012)
}

func TestAWrongScalarIsNoReceipt(t *testing.T) {
	p := newPair(t)
	order, _ := anOrder()
	p.pay(order)
	p.deliver(point.NewScalar(rand.Reader))
	if text := p.wantStatus(order, walletrole.Pending).ReceiptText(); text != "" {
		t.Errorf("the payment has the receipt %s", text)
	}
}

func TestAFailedPaymentCostsNothingAndCanBeTriedAgain(t *testing.T) {
	p := newPair(t)
	order, secret := anOrder()
	p.pay(order)
	p.refuse(channel.FeeTooLow)
	if reason := p.wantStatus(order, walletrole.Failed).Reason; reason != channel.FeeTooLow {
		t.Errorf("it failed because %s", reason)
	}
	p.wantBalance(deposit)

	p.pay(order)
	p.deliver(secret)
	p.wantStatus(order, walletrole.Settled)
	if p.offered[0].Point == p.offered[1].Point {
		t.Error("both attempts have one point")
	}
}

func TestAPaymentFailsOnlyOnceItsLockHasExpiredOnChain(t *testing.T) {
	p := newPair(t)
	order, _ := anOrder()
	p.pay(order)
	expiry := p.offered[0].Expiry
	p.wallet.SetClock(expiry+enginetest.Gap, true)
	p.wallet.Observe(engine.Cursor{Number: 10, Time: expiry - 1}, nil)
	p.talk()
	p.wantStatus(order, walletrole.Pending)

	p.wallet.Observe(engine.Cursor{Number: 11, Time: expiry}, nil)
	p.talk()
	if reason := p.wantStatus(order, walletrole.Failed).Reason; reason != channel.Expired {
		t.Errorf("it failed because %s", reason)
	}
}

func TestAnOrderThatIsRefusedLeavesNoTrace(t *testing.T) {
	for want, spoil := range map[error]func(*pair, *walletrole.Order){
		walletrole.ErrFeeLimit: func(_ *pair, o *walletrole.Order) { o.MaxFee = money.New(11) },
		walletrole.ErrExpired:  func(_ *pair, o *walletrole.Order) { o.Invoice.Expiry = enginetest.Now },
		walletrole.ErrNoHub:    func(p *pair, _ *walletrole.Order) { p.Disconnected(p.hub.Self()) },
		engine.ErrUnsafe:       func(p *pair, _ *walletrole.Order) { p.wallet.SetClock(enginetest.Now, false) },
		channel.ErrFunds: func(_ *pair, o *walletrole.Order) {
			o.Invoice.Amount, o.MaxFee = money.New(deposit), money.New(deposit)
		},
	} {
		p := newPair(t)
		order, _ := anOrder()
		spoil(p, &order)
		if _, err := p.Pay(order); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
		p.talk()
		if payment, _ := p.Payment(order.Invoice.Point.Address()); payment != nil || len(p.offered)+p.wallet.Circuits() > 0 {
			t.Errorf("after %q, there is a payment, a lock or a circuit", want)
		}
	}
}

func TestAPaymentIsForgottenOnlyOnceItsInvoiceCannotBePaidAgain(t *testing.T) {
	p := newPair(t)
	settled, secret := anOrder()
	p.pay(settled)
	p.deliver(secret)
	pending, _ := anOrder()
	p.pay(pending)
	forgets := func(order walletrole.Order) bool {
		forgotten, err := p.ForgetPayment(order.Invoice.Point.Address())
		must(t, err)
		return forgotten
	}
	if forgets(settled) {
		t.Error("it forgot the payment of an invoice that has not expired")
	}
	p.wallet.Observe(engine.Cursor{Number: 10, Time: settled.Invoice.Expiry}, nil)
	if !forgets(settled) || forgets(pending) {
		t.Error("after the expiry, it must forget the settled payment, and not the pending one")
	}
	if _, err := p.Pay(settled); !errors.Is(err, walletrole.ErrExpired) {
		t.Errorf("paying the forgotten invoice again gives %v", err)
	}
}
