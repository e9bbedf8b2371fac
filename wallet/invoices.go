package wallet

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/money"
)

// InvoiceOptions adjusts an invoice.
type InvoiceOptions struct {
	// Memo is for the payer to read. It holds at most 256 bytes.
	Memo string
	// Expiry is how long it can be paid. Zero means an hour.
	Expiry time.Duration
}

// CreateInvoice makes an invoice. Give it to one payer only: a hub that has seen it paid could take a
// second payer's money. It works while the hub is away, but the wallet must be open to be paid.
func (w *Wallet) CreateInvoice(ctx context.Context, amount money.Amount, options InvoiceOptions) (string, error) {
	i, err := w.client.CreateInvoice(ctx, amount, options.Memo, options.Expiry)
	if err != nil {
		return "", err
	}
	return i.Text, nil
}

// AwaitInvoice returns nil once an invoice of this wallet's is paid, and an error once it cannot be.
func (w *Wallet) AwaitInvoice(ctx context.Context, invoice string) error {
	id, err := walletd.ParseID(invoice)
	if err == nil {
		_, err = w.client.AwaitInvoice(ctx, id)
	}
	return err
}

// CancelInvoice makes an invoice of this wallet's unpayable, or gives ErrPaid.
func (w *Wallet) CancelInvoice(invoice string) error {
	id, err := walletd.ParseID(invoice)
	if err == nil {
		_, err = w.client.CancelInvoice(id)
	}
	return err
}

// Invoice is what a payee has signed.
type Invoice struct {
	Payee  common.Address
	Amount money.Amount
	Memo   string
	// Expiry is in chain time.
	Expiry time.Time
	// ChainID and Channels, the address of the contract, name the network.
	ChainID  uint64
	Channels common.Address
}

func publicInvoice(i *invoice.Invoice, err error) (Invoice, error) {
	if err != nil {
		return Invoice{}, err
	}
	return Invoice{Payee: i.Payee, Amount: i.Amount, Memo: i.Memo, Expiry: chain.Time(i.Expiry), ChainID: i.ChainID, Channels: i.Contract}, nil
}

// DecodeInvoice reads an invoice, and checks its checksum and signature.
func DecodeInvoice(text string) (Invoice, error) { return publicInvoice(invoice.Parse(text)) }

// VerifyReceipt checks that the payee of an invoice has accepted its payment. It needs no wallet.
func VerifyReceipt(text, receipt string) (Invoice, error) {
	return publicInvoice(invoice.VerifyReceipt(text, receipt))
}
