package adminapi

import (
	"cmp"
	"context"
	"time"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/pasted"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
)

const (
	defaultListed = 100
	maxListed     = 100_000
)

// CreateInvoice implements the API.
func (s *Service) CreateInvoice(ctx context.Context, r *splicerv1.CreateInvoiceRequest) (*splicerv1.CreateInvoiceResponse, error) {
	if s.wallet == nil {
		return nil, errNotWallet
	}
	amount, err := s.parse(r.GetAmount())
	if err != nil {
		return nil, err
	}
	made, err := s.wallet.CreateInvoice(ctx, amount, r.GetMemo(), time.Duration(r.GetExpirySeconds())*time.Second)
	if err != nil {
		return nil, err
	}
	return &splicerv1.CreateInvoiceResponse{Invoice: s.invoice(&made)}, nil
}

// GetInvoice implements the API.
func (s *Service) GetInvoice(ctx context.Context, r *splicerv1.GetInvoiceRequest) (*splicerv1.GetInvoiceResponse, error) {
	found, err := s.onInvoice(r.GetInvoice(), func(id walletrole.ID) (walletrole.Invoice, error) {
		if r.GetWait() {
			return s.wallet.AwaitInvoice(ctx, id)
		}
		return s.wallet.Invoice(id)
	})
	return &splicerv1.GetInvoiceResponse{Invoice: found}, err
}

// CancelInvoice implements the API.
func (s *Service) CancelInvoice(_ context.Context, r *splicerv1.CancelInvoiceRequest) (*splicerv1.CancelInvoiceResponse, error) {
	found, err := s.onInvoice(r.GetInvoice(), s.wallet.CancelInvoice)
	return &splicerv1.CancelInvoiceResponse{Invoice: found}, err
}

func (s *Service) onInvoice(text string, do func(walletrole.ID) (walletrole.Invoice, error)) (*splicerv1.Invoice, error) {
	id, err := s.invoiceID(text)
	if err != nil {
		return nil, err
	}
	found, err := do(id)
	if err != nil {
		return nil, err
	}
	return s.invoice(&found), nil
}

func (s *Service) invoiceID(text string) (walletrole.ID, error) {
	if s.wallet == nil {
		return walletrole.ID{}, errNotWallet
	}
	return walletd.ParseID(text)
}

// ListInvoices implements the API.
func (s *Service) ListInvoices(_ context.Context, r *splicerv1.ListInvoicesRequest) (*splicerv1.ListInvoicesResponse, error) {
	if s.wallet == nil {
		return nil, errNotWallet
	}
	list, err := s.wallet.Invoices(listed(r.GetLimit()))
	response := &splicerv1.ListInvoicesResponse{}
	for _, i := range list {
		response.Invoices = append(response.Invoices, s.invoice(i))
	}
	return response, err
}

func listed(limit uint32) int { return int(min(cmp.Or(limit, defaultListed), maxListed)) }

func (s *Service) invoice(i *walletrole.Invoice) *splicerv1.Invoice {
	view := &splicerv1.Invoice{
		Id: i.ID.Hex(), Invoice: i.Text, Link: pasted.Link(i.Text), Amount: s.format(i.Amount),
		Created: timestamp(i.Created), Expires: timestamp(i.Expiry), Paid: timestamp(i.PaidAt),
	}
	if parsed, err := invoice.Parse(i.Text); err == nil {
		view.Memo = parsed.Memo
	}
	switch {
	case i.State == walletrole.Paid:
		view.State, view.StateCode = "paid", splicerv1.InvoiceState_INVOICE_STATE_PAID
	case i.State == walletrole.Cancelled:
		view.State, view.StateCode = "cancelled", splicerv1.InvoiceState_INVOICE_STATE_CANCELLED
	case i.Expiry <= chaintime.Time(s.node.Chain().Now()):
		view.State, view.StateCode = "expired", splicerv1.InvoiceState_INVOICE_STATE_EXPIRED
	default:
		view.State, view.StateCode = "open", splicerv1.InvoiceState_INVOICE_STATE_OPEN
	}
	return view
}
