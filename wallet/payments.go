package wallet

import (
	"context"
	"time"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/money"
)

// Status is how far a payment has come.
type Status string

// The statuses. Only a failed payment can be tried again.
const (
	Pending Status = "pending"
	Settled Status = "settled"
	Failed  Status = "failed"
)

// Payment is the latest attempt to pay an invoice.
type Payment struct {
	Status      Status
	Amount, Fee money.Amount
	// Receipt proves, with the invoice, that it was paid. It is empty until the payment settles.
	Receipt string
	// EndsBy is the chain time by which a pending payment will have settled or failed. Otherwise it is zero.
	EndsBy time.Time
	// Err says why the payment has failed or is pending. It is nil for one that has settled.
	Err error
}

func publicPayment(p walletrole.Payment, outcome error) Payment {
	public := Payment{Status: Status(p.Status.String()), Amount: p.Amount, Receipt: p.ReceiptText()}
	if public.Status != Settled {
		public.Err = outcome
	}
	if public.Status != Failed {
		public.Fee = p.Fee
	}
	if public.Status == Pending && p.LockExpiry != 0 {
		public.EndsBy = chain.Time(p.LockExpiry)
	}
	return public
}

// PayOptions adjusts a payment.
type PayOptions struct {
	// MaxFee is nil for the default: 1% of the amount, or a hundredth of a token if that is more.
	MaxFee *money.Amount
}

// Pay pays an invoice, and returns nil only once it has settled. It never pays one twice: it waits for
// an attempt that is pending, and gives ErrPaid, with the payment, for one that has settled. If ctx ends
// first, the payment goes on and the error is ErrPending.
func (w *Wallet) Pay(ctx context.Context, invoice string, options PayOptions) (Payment, error) {
	p, err := w.client.Pay(ctx, invoice, walletd.PayOptions{MaxFee: options.MaxFee})
	return publicPayment(p, err), err
}

// Payment finds this wallet's payment of an invoice.
func (w *Wallet) Payment(invoice string) (Payment, error) {
	id, err := walletd.ParseID(invoice)
	if err != nil {
		return Payment{}, err
	}
	p, err := w.client.Payment(id)
	if err != nil {
		return Payment{}, err
	}
	return publicPayment(p, walletd.Outcome(&p)), nil
}

// Quote gives the fee for paying amount now.
func (w *Wallet) Quote(ctx context.Context, amount money.Amount) (money.Amount, error) {
	return w.client.Quote(ctx, amount)
}
