package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/wallet"
)

func payCommand() *cli.Command {
	return &cli.Command{
		Name: "pay", Usage: "pay an invoice", ArgsUsage: "INVOICE",
		Description: "It exits 0 only once the payment has settled. Running it again never pays twice: it waits for a\n" +
			"pending payment, retries a failed one, and refuses a settled one.\n\nExample:\n   splicerctl pay splicer1... --max-fee 0.05",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "max-fee", Usage: "the most to pay in fees, as an `AMOUNT` (default: 1% of the payment, or 0.01 if that is more)"},
			&cli.StringFlag{Name: "timeout", Usage: "the `TIME` to wait before leaving the payment pending", Value: "10s"},
		},
		Action: onNode(1, 1, pay),
	}
}

func pay(c *cli.Context, n running) (err error) {
	request := &splicerv1.PayRequest{Invoice: c.Args().First(), MaxFee: c.String("max-fee")}
	if request.TimeoutSeconds, err = wholeSeconds(c, "timeout"); err != nil {
		return err
	}
	if err := confirmPayment(c, n, request); err != nil {
		return err
	}
	response, err := n.Pay(c.Context, request)
	if err != nil {
		return err
	}
	if response.GetError() != "" {
		err = refusal(response.GetError(), response.GetErrorCode())
	}
	return errors.Join(showPayment(c, n, response.GetPayment()), err)
}

// confirmPayment shows the fee, and makes it the limit: the user agrees to that fee and no other.
func confirmPayment(c *cli.Context, n running, request *splicerv1.PayRequest) error {
	if !asks(c) {
		return nil
	}
	inv, err := wallet.DecodeInvoice(request.GetInvoice())
	if err != nil {
		return err
	}
	quote, err := n.QuoteFee(c.Context, &splicerv1.QuoteFeeRequest{Amount: inv.Amount.Format(n.network.Decimals)})
	if err != nil {
		return err
	}
	if request.GetMaxFee() == "" {
		request.MaxFee = quote.GetFee()
	}
	call := &splicerv1.CheckRequest{Call: &splicerv1.CheckRequest_Pay{Pay: request}}
	return n.confirm(c, call, `Pay %s and a fee of %s to %s, for "%s"?`, n.tokens(quote.GetAmount()), n.tokens(quote.GetFee()), inv.Payee, plain(inv.Memo))
}

func showPayment(c *cli.Context, n running, p *splicerv1.Payment) error {
	return showMessage(c, p, func(w io.Writer) {
		fmt.Fprintf(w, "status\t%s\namount\t%s\nfee\t%s\n", p.GetStatus(), n.tokens(p.GetAmount()), n.tokens(p.GetFee()))
		switch {
		case p.GetReceipt() != "":
			fmt.Fprintf(w, "receipt\t%s\n", p.GetReceipt())
		case p.GetEndsBy() != nil:
			fmt.Fprintf(w, "ends by\t%s\n", when(p.GetEndsBy()))
		case c.Command.Name != "pay":
			fmt.Fprintf(w, "reason\t%s\n", p.GetReason())
		}
	})
}

func paymentCommand() *cli.Command {
	return &cli.Command{Name: "payment", Usage: "quote fees, look payments up, and check receipts", Subcommands: []*cli.Command{
		{
			Name: "quote", Usage: "show the fee for a payment", ArgsUsage: "INVOICE|AMOUNT",
			Description: "Example:\n   splicerctl payment quote 12.5",
			Action:      readNode(1, 1, quoteFee),
		},
		{
			Name: "status", Usage: "show where a payment stands", ArgsUsage: "INVOICE|ID",
			Description: "Example:\n   splicerctl payment status splicer1...",
			Action: readNode(1, 1, func(c *cli.Context, n running) error {
				found, err := n.GetPayment(c.Context, &splicerv1.GetPaymentRequest{Invoice: c.Args().First()})
				if err != nil {
					return err
				}
				if n.info.GetTransient() && found.GetPayment().GetEndsBy() != nil {
					progress(c, "No daemon is running, and this command only reads. To resume the payment, "+
						"run `splicerctl pay` with the same invoice, which never pays twice, or `splicerctl wallet run`.")
				}
				return showPayment(c, n, found.GetPayment())
			}),
		},
		{
			Name: "list", Usage: "list your payments, the newest first",
			Description: "Example:\n   splicerctl payment list --limit 20",
			Flags:       []cli.Flag{limitFlag()},
			Action:      readNode(0, 0, listPayments),
		},
		{
			Name: "verify", Usage: "check that a receipt proves an invoice paid; it needs no home", ArgsUsage: "INVOICE RECEIPT",
			Description: "Example:\n   splicerctl payment verify splicer1... 0x5be1...",
			Action:      verifyReceipt,
		},
		{
			Name: "prune", Usage: "delete old payments, with their receipts, and old invoices",
			Description: "Those that are pending or could still be paid stay.\n\nExample:\n   splicerctl payment prune --older-than 90d",
			Flags:       []cli.Flag{&cli.StringFlag{Name: "older-than", Usage: "the `AGE` of the records to delete, such as 90d", Required: true}},
			Action:      onNode(0, 0, pruneHistory),
		},
	}}
}

func quoteFee(c *cli.Context, n running) error {
	amount := c.Args().First()
	if len(amount) > 100 {
		inv, err := wallet.DecodeInvoice(amount)
		if err != nil {
			return err
		}
		amount = inv.Amount.Format(n.network.Decimals)
	}
	quote, err := n.QuoteFee(c.Context, &splicerv1.QuoteFeeRequest{Amount: amount})
	if err != nil {
		return err
	}
	return showMessage(c, quote, func(w io.Writer) {
		fmt.Fprintf(w, "amount\t%s\nfee\t%s\ntotal\t%s\n", n.tokens(quote.GetAmount()), n.tokens(quote.GetFee()), n.tokens(quote.GetTotal()))
	})
}

func listPayments(c *cli.Context, n running) error {
	list, err := n.ListPayments(c.Context, &splicerv1.ListPaymentsRequest{Limit: count(c, "limit")})
	if err != nil {
		return err
	}
	return showMessage(c, list, func(w io.Writer) {
		fmt.Fprintln(w, "ID\tSTARTED\tAMOUNT\tFEE\tSTATUS")
		for _, p := range list.GetPayments() {
			fmt.Fprintf(w, "%s\t%s\t%s\t%s\t%s\n", p.GetId(), when(p.GetStarted()), p.GetAmount(), p.GetFee(), p.GetStatus())
		}
	})
}

func verifyReceipt(c *cli.Context) error {
	if err := arguments(c, 2); err != nil {
		return err
	}
	inv, err := wallet.VerifyReceipt(c.Args().Get(0), c.Args().Get(1))
	if err != nil {
		return err
	}
	return showDecoded(c, inv, "The payee has accepted payment of this invoice.\n")
}

func pruneHistory(c *cli.Context, n running) error {
	age, err := wholeSeconds(c, "older-than")
	if err == nil {
		err = confirm(c, "Delete the payments, receipts and invoices older than %s?", c.String("older-than"))
	}
	if err != nil {
		return err
	}
	pruned, err := n.PruneHistory(c.Context, &splicerv1.PruneHistoryRequest{OlderThanSeconds: uint64(age)})
	if err != nil {
		return err
	}
	return showMessage(c, pruned, func(w io.Writer) {
		fmt.Fprintf(w, "Deleted %d payment(s) and %d invoice(s).\n", pruned.GetPayments(), pruned.GetInvoices())
	})
}
