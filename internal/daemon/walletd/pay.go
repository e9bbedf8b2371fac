package walletd

import (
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
func (c *Client) Pay(ctx context.Context, text string, options PayOptions) (walletrole.Payment, error) {
	// The hub would refuse too, but only after both had signed and synced, which is what overload lacks time for.
	defer c.calls.Add(-1)
	if calls, most := c.calls.Add(1), c.mostCalls.Load(); most > 0 && calls > most && c.unpaid(text) {
		return walletrole.Payment{}, ErrBusy
	}
	inv, err := c.Decode(text)
	if err != nil {
		return walletrole.Payment{}, err
	}
	order := walletrole.Order{Invoice: inv, Text: text, Units: options.Units, MaxFee: c.defaultMaxFee(inv.Amount)}
	if options.MaxFee != nil {
		order.MaxFee = *options.MaxFee
	}
	var payment walletrole.Payment
	ended := make(chan walletrole.Payment, 1)
	err = c.withHub(ctx, func() (err error) {
		if payment, err = c.payer.Pay(order); err != nil {
			return c.explain(err, payment, order)
		}
		c.paying[payment.ID] = append(c.paying[payment.ID], ended)
		return nil
	})
	if err != nil {
		return c.refused(payment, inv, err)
	}
	select {
	case payment = <-ended:
	case <-c.Done():
	case <-ctx.Done():
		c.Post(func() { c.stopWaiting(payment.ID, ended) })
	}
	return payment, Outcome(&payment)
}

// unpaid reports, without troubling the loop, that no attempt at an invoice is pending or has settled.
// Only then may Pay refuse it unread, as the caller takes a refusal to mean that no money has moved.
func (c *Client) unpaid(text string) bool {
	id, err := invoice.ID(text)
	if err != nil {
		return false
	}
	earlier, err := c.payer.SavedPayment(id)
	return err == nil && (earlier == nil || earlier.Status == walletrole.Failed)
}

func (c *Client) refused(payment walletrole.Payment, inv *invoice.Invoice, err error) (walletrole.Payment, error) {
	select {
	case <-c.Done():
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
	switch {
	case p.Status == walletrole.Settled:
		return nil
	case p.Status == walletrole.Pending:
		return fmt.Errorf("%w; it will settle or fail by %s", ErrPending, chain.Date(p.LockExpiry))
	case p.Reason == channel.InvoicePaid:
		return fmt.Errorf("%w: %w", ErrFailed, walletrole.ErrPaid)
	}
	return fmt.Errorf("%w: %s", ErrFailed, p.Reason)
}

// Decode reads an invoice, and checks that it is for this network.
func (c *Client) Decode(text string) (*invoice.Invoice, error) {
	inv, err := invoice.Parse(text)
	switch {
	case err != nil:
		return nil, err
	case inv.ChainID != c.Network.ChainID:
		return nil, fmt.Errorf("%w: its chain id is %d, and this wallet's %d", ErrOtherNetwork, inv.ChainID, c.Network.ChainID)
	case inv.Contract != c.Network.Channels:
		return nil, fmt.Errorf("%w on this chain, whose channels are at %s", ErrOtherNetwork, inv.Contract)
	}
	return inv, nil
}

// Quote gives the fee for paying amount now.
func (c *Client) Quote(ctx context.Context, amount money.Amount) (money.Amount, error) {
	var fee money.Amount
	err := c.withHub(ctx, func() (err error) {
		if fee, err = c.payer.Quote(amount); err != nil {
			return c.whyNoHub()
		}
		return nil
	})
	if err != nil {
		return money.Amount{}, err
	}
	return fee, nil
}

// withHub runs try on the loop, and again for a while if it finds no hub: one may be about to connect.
func (c *Client) withHub(ctx context.Context, try func() error) error {
	soon := func(err error) bool { return errors.Is(err, walletrole.ErrNoHub) && !errors.Is(err, ErrNoChannel) }
	err := c.Do(try)
	if !soon(err) {
		return err
	}
	// Not ctx itself: the caller must learn whether try succeeded.
	began := time.Now()
	return c.Await(context.WithoutCancel(ctx), func() (bool, error) {
		if ctx.Err() == nil {
			err = try()
		}
		if soon(err) && ctx.Err() == nil && time.Since(began) < node.LinkPatience {
			return false, nil
		}
		return true, err
	})
}

func (c *Client) defaultMaxFee(amount money.Amount) money.Amount {
	return money.Max(amount, money.Tokens(1, c.Network.Decimals)).MulDiv(1, 100)
}

func (c *Client) explain(err error, p walletrole.Payment, order walletrole.Order) error {
	format := c.Network.Format
	switch {
	case errors.Is(err, walletrole.ErrNoHub):
		return c.whyNoHub()
	case errors.Is(err, walletrole.ErrExpired):
		return fmt.Errorf("%w, at %s", err, chain.Date(order.Invoice.Expiry))
	case errors.Is(err, walletrole.ErrFeeLimit):
		return fmt.Errorf("%w: the hub asks %s, and the limit is %s", err, format(p.Fee), format(order.MaxFee))
	case errors.Is(err, channel.ErrFunds):
		return fmt.Errorf("%w: the payment needs %s with its fee, and the balance is %s", ErrBalance, format(p.Amount.Add(p.Fee)), format(c.status().Spendable))
	case errors.Is(err, walletrole.ErrStake):
		return fmt.Errorf("%w: wait for pending payments to end, or pay less than %s at a time", err, format(p.Amount))
	case errors.Is(err, engine.ErrUnsafe):
		return fmt.Errorf("%w: the wallet is not up with the chain, so check its endpoint", walletrole.ErrNoHub)
	}
	return err
}

func (c *Client) finished(p walletrole.Payment) {
	waiting := c.paying[p.ID]
	delete(c.paying, p.ID)
	c.Durable(func() {
		for _, ended := range waiting {
			ended <- p
		}
	})
}

func (c *Client) stopWaiting(id walletrole.ID, ended chan walletrole.Payment) {
	if c.paying[id] != nil {
		c.paying[id] = slices.DeleteFunc(c.paying[id], func(other chan walletrole.Payment) bool { return other == ended })
	}
}

// Payment finds the latest attempt to pay an invoice.
func (c *Client) Payment(id walletrole.ID) (walletrole.Payment, error) {
	var found walletrole.Payment
	err := c.Do(func() error {
		p, err := c.payer.Payment(id)
		if err == nil && p == nil {
			return ErrNoPayment
		} else if err == nil {
			found = *p
		}
		return err
	})
	if err != nil {
		return walletrole.Payment{}, err
	}
	return found, nil
}
