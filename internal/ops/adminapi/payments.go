package adminapi

import (
	"cmp"
	"context"
	"time"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/errcode"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
)

// defaultPayTimeout, in seconds, outlasts the wait for a hub and the routing deadline together.
const defaultPayTimeout = 10

// QuoteFee implements the API.
func (s *Service) QuoteFee(ctx context.Context, r *splicerv1.QuoteFeeRequest) (*splicerv1.QuoteFeeResponse, error) {
	if s.wallet == nil {
		return nil, errNotWallet
	}
	amount, err := s.parse(r.GetAmount())
	if err != nil {
		return nil, err
	}
	fee, err := s.wallet.Quote(ctx, amount)
	return &splicerv1.QuoteFeeResponse{Amount: s.format(amount), Fee: s.format(fee), Total: s.format(amount.Add(fee))}, err
}

// Pay implements the API.
func (s *Service) Pay(ctx context.Context, r *splicerv1.PayRequest) (*splicerv1.PayResponse, error) {
	options, err := s.payOptions(r)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, time.Duration(cmp.Or(r.GetTimeoutSeconds(), defaultPayTimeout))*time.Second)
	defer cancel()
	payment, err := s.wallet.Pay(ctx, r.GetInvoice(), options)
	if payment.Status == 0 {
		return nil, err
	}
	response := &splicerv1.PayResponse{Payment: s.payment(&payment)}
	if err != nil {
		response.Error, response.ErrorCode = err.Error(), errcode.Of(err)
		response.Payment.Reason, response.Payment.ReasonCode = response.Error, response.ErrorCode
	}
	return response, nil
}

func (s *Service) payOptions(r *splicerv1.PayRequest) (walletd.PayOptions, error) {
	if s.wallet == nil {
		return walletd.PayOptions{}, errNotWallet
	}
	if r.GetMaxFee() == "" {
		return walletd.PayOptions{}, nil
	}
	limit, err := s.parse(r.GetMaxFee())
	return walletd.PayOptions{MaxFee: &limit}, err
}

// GetPayment implements the API.
func (s *Service) GetPayment(_ context.Context, r *splicerv1.GetPaymentRequest) (*splicerv1.GetPaymentResponse, error) {
	id, err := s.invoiceID(r.GetInvoice())
	if err != nil {
		return nil, err
	}
	payment, err := s.wallet.Payment(id)
	return &splicerv1.GetPaymentResponse{Payment: s.payment(&payment)}, err
}

// ListPayments implements the API.
func (s *Service) ListPayments(_ context.Context, r *splicerv1.ListPaymentsRequest) (*splicerv1.ListPaymentsResponse, error) {
	if s.wallet == nil {
		return nil, errNotWallet
	}
	list, err := s.wallet.Payments(listed(r.GetLimit()))
	response := &splicerv1.ListPaymentsResponse{}
	for _, p := range list {
		response.Payments = append(response.Payments, s.payment(p))
	}
	return response, err
}

// PruneHistory implements the API.
func (s *Service) PruneHistory(_ context.Context, r *splicerv1.PruneHistoryRequest) (*splicerv1.PruneHistoryResponse, error) {
	if s.wallet == nil {
		return nil, errNotWallet
	}
	now := chaintime.Time(s.node.Chain().Now()) + 1
	payments, invoices, err := s.wallet.Prune(now.Sub(chaintime.Seconds(r.GetOlderThanSeconds())))
	return &splicerv1.PruneHistoryResponse{Payments: uint32(payments), Invoices: uint32(invoices)}, err
}

func (s *Service) payment(p *walletrole.Payment) *splicerv1.Payment {
	view := &splicerv1.Payment{
		Id: p.ID.Hex(), Status: p.Status.String(), Amount: s.format(p.Amount), Fee: s.format(p.Fee),
		Receipt: p.ReceiptText(), Invoice: p.Invoice, Started: timestamp(p.Started),
	}
	if err := walletd.Outcome(p); err != nil {
		view.Reason, view.ReasonCode = err.Error(), errcode.Of(err)
	}
	switch p.Status {
	case walletrole.Pending:
		view.StatusCode = splicerv1.PaymentStatus_PAYMENT_STATUS_PENDING
		view.EndsBy = timestamp(p.LockExpiry)
	case walletrole.Failed:
		view.StatusCode = splicerv1.PaymentStatus_PAYMENT_STATUS_FAILED
		view.Fee = "0"
	case walletrole.Settled:
		view.StatusCode = splicerv1.PaymentStatus_PAYMENT_STATUS_SETTLED
	}
	return view
}
