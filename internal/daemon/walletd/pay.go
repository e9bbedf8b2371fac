package walletd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/money"
)

// How Pay can end without settling, besides the errors of package payer.
var (
	ErrPending      = errors.New("the payment is still pending")
	ErrFailed       = errors.New("the payment failed")
	ErrOtherNetwork = errors.New("the invoice is for another network")
	ErrBalance      = errors.New("too little money in the channel")
	ErrBusy         = errors.New("the wallet is sending as many payments as its hub allows at once")
	ErrNoPayment    = errors.New("this wallet has no such payment")
)

// PayOptions adjusts a payment.
type PayOptions struct {
	// MaxFee is nil for the default: 1% of the amount, or a hundredth of a token if that is more.
	MaxFee *money.Amount
	// Units forces a number of units, or is 0.
	Units uint8
}

// Pay pays an invoice, or waits for an earlier attempt that is pending. It returns nil only once the
// payment has settled. If ctx ends first, the payment goes on, and the error is ErrPending.
func (w *Wallet) Pay(ctx context.Context, text string, options PayOptions) (walletrole.Payment, error) {
	// The hub would refuse too, but only after both had signed and synced, which is what overload lacks time for.
	defer w.calls.Add(-1)
	if calls, most := w.calls.Add(1), w.mostCalls.Load(); most > 0 && calls > most && w.unpaid(text) {
		return walletrole.Payment{}, ErrBusy
	}
	order, err := w.order(text, options)
	if err != nil {
		return walletrole.Payment{}, err
	}
	var payment walletrole.Payment
	ended := make(chan walletrole.Payment, 1)
	err = w.withHub(ctx, func(r *Role) (err error) {
		if payment, err = r.Payer.Pay(order); err != nil {
			return r.explain(err, payment, order)
		}
		r.paying[payment.ID] = append(r.paying[payment.ID], ended)
		return nil
	})
	if err != nil {
		return w.refused(payment, order.Invoice, err)
	}
	select {
	case payment = <-ended:
	case <-w.Done():
	case <-ctx.Done():
		w.node.Post(func(t *turn.Turn) { roleOf(t).stopWaiting(payment.ID, ended) })
	}
	return payment, Outcome(&payment)
}

// CheckPayment gives the error with which Pay would refuse now, and locks nothing.
func (w *Wallet) CheckPayment(ctx context.Context, text string, options PayOptions) error {
	order, err := w.order(text, options)
	if err != nil {
		return err
	}
	return w.withHub(ctx, func(r *Role) error {
		payment, err := r.Payer.Check(order)
		return r.explain(err, payment, order)
	})
}

func (w *Wallet) order(text string, options PayOptions) (walletrole.Order, error) {
	inv, err := w.Decode(text)
	if err != nil {
		return walletrole.Order{}, err
	}
	order := walletrole.Order{Invoice: inv, Text: invoice.Bare(text), Units: options.Units, MaxFee: w.defaultMaxFee(inv.Amount)}
	if options.MaxFee != nil {
		order.MaxFee = *options.MaxFee
	}
	return order, nil
}

// unpaid reports, without troubling the loop, that no attempt at an invoice is pending or has settled.
// Only then may Pay refuse it unread, as the caller takes a refusal to mean that no money has moved.
func (w *Wallet) unpaid(text string) bool {
	id, err := invoice.ID(text)
	if err != nil {
		return false
	}
	earlier, err := walletrole.SavedPayment(w.Saved(), id)
	return err == nil && (earlier == nil || earlier.Status == walletrole.Failed)
}

func (w *Wallet) refused(payment walletrole.Payment, inv *invoice.Invoice, err error) (walletrole.Payment, error) {
	select {
	case <-w.Done():
		// The loop may have died between the lock and its write.
		return walletrole.Payment{ID: inv.Point.Address(), Amount: inv.Amount, Status: walletrole.Pending}, fmt.Errorf("%w, or was never sent: %w", ErrPending, err)
	default:
	}
	if payment.Status == 0 {
		payment = walletrole.Payment{ID: inv.Point.Address(), Amount: inv.Amount, Status: walletrole.Failed}
	}
	return payment, err
}

// Outcome is nil for a settled payment, and otherwise says where it stands.
func Outcome(p *walletrole.Payment) error {
	switch p.Status {
	case walletrole.Settled:
		return nil
	case walletrole.Pending:
		return fmt.Errorf("%w; it will settle or fail by %s", ErrPending, chain.Date(p.LockExpiry))
	}
	return FailedError(p.Reason)
}

// FailedError is the error of a payment that a hub or the recipient refused for this reason.
type FailedError channel.Reason

func (e FailedError) Error() string { return fmt.Sprintf("%s: %s", ErrFailed, channel.Reason(e)) }

// Is matches ErrFailed, and the error that the wallet gives when it finds the same cause itself.
func (e FailedError) Is(target error) bool {
	reason := channel.Reason(e)
	return target == ErrFailed ||
		target == walletrole.ErrPaid && reason == channel.InvoicePaid ||
		target == walletrole.ErrExpired && reason == channel.InvoiceExpired
}

// Decode reads an invoice, and checks that it is for this network.
func (w *Wallet) Decode(text string) (*invoice.Invoice, error) {
	inv, err := invoice.Parse(text)
	switch {
	case err != nil:
		return nil, err
	case inv.ChainID != w.Network.ChainID:
		return nil, fmt.Errorf("%w: its chain id is %d, and this wallet's %d", ErrOtherNetwork, inv.ChainID, w.Network.ChainID)
	case inv.Contract != w.Network.Channels:
		return nil, fmt.Errorf("%w on this chain, whose channels are at %s", ErrOtherNetwork, inv.Contract)
	}
	return inv, nil
}

// Quote gives the fee for paying amount now.
func (w *Wallet) Quote(ctx context.Context, amount money.Amount) (money.Amount, error) {
	w.Reach()
	var fee money.Amount
	err := w.withHub(ctx, func(r *Role) (err error) {
		fee, err = r.quote(amount)
		return err
	})
	if err != nil {
		return money.Amount{}, err
	}
	return fee, nil
}

// withHub runs try in a turn, and again for a while if it finds no hub: one may be about to connect.
func (w *Wallet) withHub(ctx context.Context, try func(*Role) error) error {
	soon := func(err error) bool { return errors.Is(err, walletrole.ErrNoHub) && !errors.Is(err, ErrNoChannel) }
	err := w.do(try)
	if !soon(err) {
		return err
	}
	// Not ctx itself: the caller must learn whether try succeeded.
	began := time.Now()
	return w.Await(context.WithoutCancel(ctx), func(t *turn.Turn) (bool, error) {
		if ctx.Err() == nil {
			err = try(roleOf(t))
		}
		if soon(err) && ctx.Err() == nil && time.Since(began) < node.LinkPatience {
			return false, nil
		}
		return true, err
	})
}

func (w *Wallet) defaultMaxFee(amount money.Amount) money.Amount {
	return money.Max(amount, money.Tokens(1, w.Network.Decimals)).MulDiv(1, 100)
}

func (r *Role) explain(err error, p walletrole.Payment, order walletrole.Order) error {
	format := r.config.Network.Format
	switch {
	case errors.Is(err, walletrole.ErrNoHub):
		return r.whyNoHub()
	case errors.Is(err, walletrole.ErrExpired):
		return fmt.Errorf("%w, at %s", err, chain.Date(order.Invoice.Expiry))
	case errors.Is(err, walletrole.ErrFeeLimit):
		return fmt.Errorf("%w: the hub asks %s, and the limit is %s", err, format(p.Fee), format(order.MaxFee))
	case errors.Is(err, channel.ErrFunds):
		return fmt.Errorf("%w: the payment needs %s with its fee, and the balance is %s", ErrBalance, format(p.Amount.Add(p.Fee)), format(r.status().Spendable))
	case errors.Is(err, walletrole.ErrStake):
		return fmt.Errorf("%w: wait for pending payments to end, or pay less than %s at a time", err, format(p.Amount))
	case errors.Is(err, engine.ErrUnsafe):
		return ErrChainBehind
	}
	return err
}

func (r *Role) finished(p walletrole.Payment) {
	waiting := r.paying[p.ID]
	delete(r.paying, p.ID)
	r.turn.Tell(func() {
		r.journal.finished(&p)
		for _, ended := range waiting {
			ended <- p
		}
	})
}

func (r *Role) stopWaiting(id walletrole.ID, ended chan walletrole.Payment) {
	if r.paying[id] != nil {
		r.paying[id] = slices.DeleteFunc(r.paying[id], func(other chan walletrole.Payment) bool { return other == ended })
	}
}

// Payment finds the latest attempt to pay an invoice.
func (w *Wallet) Payment(id walletrole.ID) (walletrole.Payment, error) {
	return query(w, func(r *Role) (walletrole.Payment, error) {
		p, err := r.Payer.Payment(id)
		if p == nil {
			return walletrole.Payment{}, cmp.Or(err, ErrNoPayment)
		}
		return *p, nil
	})
}
