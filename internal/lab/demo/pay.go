package demo

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/wallet"
)

// atOnce is how many card payments are in flight together.
const atOnce = 4

// pay goes on after a payment that fails, so that the audit can show that it moved nothing.
func (r *run) pay(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, devnet.Patience)
	defer cancel()
	var (
		mu            sync.Mutex // guards these, the books and the report
		largest, fees money.Amount
	)
	send := func(t transfer) error {
		paid, err := r.send(ctx, t)
		mu.Lock()
		defer mu.Unlock()
		from, to := r.network.Members[t.from], r.network.Members[t.to]
		if errors.Is(err, wallet.ErrFailed) {
			r.report.PaymentsFailed++
			r.say("%s could not pay %s %s tokens: %v", from.Config.Name, to.Config.Name, format(t.amount), err)
			return nil
		} else if err != nil {
			return fmt.Errorf("paying from %s to %s: %w", from.Config.Name, to.Config.Name, err)
		}
		r.report.PaymentsSettled++
		r.books.debit(from.Address, t.amount.Add(paid.Fee))
		r.books.credit(to.Address, t.amount)
		largest, fees = money.Max(largest, t.amount), fees.Add(paid.Fee)
		return nil
	}

	plan := workload(r.hubOf, devnet.Tokens(largePayment), r.random)
	group := new(errgroup.Group)
	group.SetLimit(atOnce)
	for _, t := range plan[:cardPayments] {
		group.Go(func() error { return send(t) })
	}
	if err := group.Wait(); err != nil {
		return err
	}
	large := plan[cardPayments]
	if err := send(large); err != nil {
		return err
	}
	if largest == large.amount {
		r.say("One payment of %s tokens went from %s to %s, though no channel between hubs holds that much.",
			format(large.amount), r.hubOf[large.from], r.hubOf[large.to])
	}
	if err := r.tallyHubs(ctx); err != nil {
		return err
	}
	r.report.LargestPayment = format(largest)
	r.say("%d payments settled, in %d units, and %d failed. Third hubs forwarded %d units. Fees came to %s tokens.",
		r.report.PaymentsSettled, r.report.Units, r.report.PaymentsFailed, r.report.TransitUnits, format(fees))
	return nil
}

// send makes an invoice, pays it, and checks the receipt.
func (r *run) send(ctx context.Context, t transfer) (wallet.Payment, error) {
	invoice, err := r.wallets[t.to].CreateInvoice(ctx, t.amount, wallet.InvoiceOptions{})
	if err != nil {
		return wallet.Payment{}, err
	}
	paid, err := r.wallets[t.from].Pay(ctx, invoice, wallet.PayOptions{})
	if err == nil {
		_, err = wallet.VerifyReceipt(invoice, paid.Receipt)
	}
	return paid, err
}

// tallyHubs books the fees that each hub says it earned. If those do not add up to what the clients
// paid, the audit fails.
func (r *run) tallyHubs(ctx context.Context) error {
	for _, h := range r.hubs {
		var status hubd.Status
		err := devnet.Await(ctx, "the last units", func(context.Context) (err error) {
			if status, err = h.Status(); err == nil && status.InFlight > 0 {
				err = fmt.Errorf("%s still holds %d", status.Self.Name, status.InFlight)
			}
			return err
		})
		if err != nil {
			return err
		}
		r.books.credit(h.Address(), status.Total().Fees)
		for _, day := range status.Days {
			r.report.Units += day.Roles[hubrole.Ingress].Units
			r.report.TransitUnits += day.Roles[hubrole.Transit].Units
		}
	}
	return nil
}
