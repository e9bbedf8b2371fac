// Shop shows the wallet package at work: it takes one payment, and then makes one.
//
//	shop HOME PRICE SUPPLIERS_INVOICE
//
// It prints an invoice for PRICE, waits until a customer has paid that, and pays the supplier. The
// home needs an open channel, and no daemon running. docs/developers.md has the steps.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"time"

	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/wallet"
)

func main() {
	if len(os.Args) != 4 {
		fmt.Fprintln(os.Stderr, "usage: shop HOME PRICE SUPPLIERS_INVOICE")
		os.Exit(2)
	}
	if err := run(os.Args[1], os.Args[2], os.Args[3]); err != nil {
		fmt.Fprintln(os.Stderr, "shop:", err)
		os.Exit(1)
	}
}

func run(home, price, bill string) (err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()

	// A home with a password needs Options.Password, or password_file in its config.toml.
	w, err := wallet.Open(ctx, home, wallet.Options{})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, w.Close()) }()

	if err := sell(ctx, w, price); err != nil {
		return err
	}
	return pay(ctx, w, bill)
}

func sell(ctx context.Context, w *wallet.Wallet, price string) error {
	amount, err := money.Parse(price, w.Decimals())
	if err != nil {
		return err
	}
	// An invoice can be made offline, but not paid. A quote fails unless the hub answers.
	if _, err := w.Quote(ctx, amount); err != nil {
		return err
	}
	invoice, err := w.CreateInvoice(ctx, amount, wallet.InvoiceOptions{Memo: "one loaf", Expiry: 10 * time.Minute})
	if err != nil {
		return err
	}
	fmt.Println(invoice)
	if err := w.AwaitInvoice(ctx, invoice); err != nil {
		return err
	}
	fmt.Println("took", amount.Format(w.Decimals()))
	return nil
}

func pay(ctx context.Context, w *wallet.Wallet, bill string) error {
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	payment, err := w.Pay(ctx, bill, wallet.PayOptions{})
	switch {
	case payment.Status == wallet.Settled: // now or, with ErrPaid, in an earlier run
		fmt.Println("paid", payment.Amount.Format(w.Decimals()), "with the receipt", payment.Receipt)
		return nil
	case errors.Is(err, wallet.ErrPending):
		// The money may still arrive. Pay this invoice again to learn the outcome, and never a new one in its place.
		return fmt.Errorf("the outcome is not known yet: %w", err)
	default:
		return fmt.Errorf("no money has moved: %w", err)
	}
}
