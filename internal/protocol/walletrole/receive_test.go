package walletrole_test

import (
	"crypto/rand"
	"errors"
	"testing"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/money"
)

// issue makes an invoice for 1,000, and gives the hub's lock that would pay it.
func (p *pair) issue() (walletrole.ID, channel.Lock) {
	secret := point.NewScalar(rand.Reader)
	lock := channel.Lock{Point: point.OfSecret(secret), Amount: money.New(1000), Expiry: enginetest.Now + 3*enginetest.Gap}
	p.Issue(walletrole.Invoice{ID: lock.Point.Address(), Amount: lock.Amount, Secret: secret, Expiry: enginetest.Now + 60})
	p.talk()
	return lock.Point.Address(), lock
}

// answer has the hub offer locks in one state. It gives how many the wallet reveals, and why it refuses the last.
func (p *pair) answer(locks ...channel.Lock) (revealed int, reason channel.Reason) {
	p.t.Helper()
	p.said = nil
	for _, l := range locks {
		must(p.t, p.hub.Channels()[0].Offer(&l))
	}
	p.talk()
	for _, m := range p.said {
		revealed += len(m.Reveals)
		for _, refusal := range m.Refusals {
			reason = refusal.Reason
		}
	}
	return revealed, reason
}

func TestAnInvoiceIsAcceptedOnce(t *testing.T) {
	p := newPair(t)
	_, lock := p.issue()
	if revealed, reason := p.answer(lock, lock); revealed != 1 || reason != channel.InvoicePaid {
		t.Errorf("of two locks in one state, it revealed %d, and gave reason %d", revealed, reason)
	}
	p.restart()
	if revealed, reason := p.answer(lock); revealed != 0 || reason != channel.InvoicePaid {
		t.Errorf("after a restart, it revealed %d, and gave reason %d", revealed, reason)
	}
	p.wantBalance(deposit + 1000)
}

func TestAScalarIsKeptFromALockThatDoesNotPayAnOpenInvoice(t *testing.T) {
	for name, test := range map[string]struct {
		spoil func(*pair, *channel.Lock)
		want  channel.Reason
	}{
		"too little":  {func(_ *pair, l *channel.Lock) { l.Amount = money.New(999) }, channel.WrongAmount},
		"too much":    {func(_ *pair, l *channel.Lock) { l.Amount = money.New(1001) }, channel.WrongAmount},
		"too short":   {func(_ *pair, l *channel.Lock) { l.Expiry = enginetest.Now + enginetest.Gap }, channel.ExpiryTooSoon},
		"other point": {func(_ *pair, l *channel.Lock) { l.Point = l.Point.Shift(point.Scalar{31: 1}) }, channel.UnknownInvoice},
		"cancelled":   {func(p *pair, l *channel.Lock) { _, _ = p.Cancel(l.Point.Address()) }, channel.UnknownInvoice},
		"expired":     {func(p *pair, _ *channel.Lock) { p.wallet.SetClock(enginetest.Now+60, true) }, channel.InvoiceExpired},
		"behind":      {func(p *pair, _ *channel.Lock) { p.wallet.SetClock(enginetest.Now, false) }, channel.Interrupted},
	} {
		t.Run(name, func(t *testing.T) {
			p := newPair(t)
			id, lock := p.issue()
			test.spoil(p, &lock)
			if revealed, reason := p.answer(lock); revealed != 0 || reason != test.want {
				t.Errorf("it revealed %d, and gave reason %d, want %d", revealed, reason, test.want)
			}
			if record, err := p.Invoice(id); err != nil || record.State == walletrole.Paid {
				t.Errorf("the invoice is %+v: %v", record, err)
			}
		})
	}
}

func TestAWrongAmountLeavesTheInvoicePayable(t *testing.T) {
	p := newPair(t)
	_, lock := p.issue()
	short := lock
	short.Amount = money.New(1)
	if revealed, _ := p.answer(short, lock); revealed != 1 {
		t.Errorf("it revealed %d locks", revealed)
	}
	p.wantBalance(deposit + 1000)
}

func TestAnInvoiceIsPaidOnDiskBeforeItsScalarLeaves(t *testing.T) {
	p := newPair(t)
	_, lock := p.issue()
	must(t, p.hub.Channels()[0].Offer(&lock))
	must(t, p.wallet.Receive(p.hub.Self(), &flush(p.hub, map[string][]byte{})[0]))
	if reveals := flush(p.wallet, p.disk)[0].Reveals; len(reveals) != 1 {
		t.Fatalf("it revealed %d locks", len(reveals))
	}
	must(t, walletrole.Invoices(p.disk, func(i *walletrole.Invoice) {
		if i.State != walletrole.Paid || i.PaidAt != enginetest.Now {
			t.Errorf("the stored invoice is in state %d since %d", i.State, i.PaidAt)
		}
	}))
}

func TestAPaidInvoiceCannotBeCancelledAndAnOpenOneCannotBeForgotten(t *testing.T) {
	p := newPair(t)
	id, lock := p.issue()
	if forgotten, err := p.ForgetInvoice(id); forgotten || err != nil {
		t.Errorf("forgetting an open invoice gives %t, %v", forgotten, err)
	}
	p.answer(lock)
	if _, err := p.Cancel(id); !errors.Is(err, walletrole.ErrPaid) {
		t.Errorf("cancelling a paid invoice gives %v", err)
	}
	if forgotten, err := p.ForgetInvoice(id); !forgotten || err != nil {
		t.Errorf("forgetting a paid invoice gives %t, %v", forgotten, err)
	}
	if revealed, reason := p.answer(lock); revealed != 0 || reason != channel.UnknownInvoice {
		t.Errorf("for a forgotten invoice, it revealed %d, and gave reason %d", revealed, reason)
	}
}
