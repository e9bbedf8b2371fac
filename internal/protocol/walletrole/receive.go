package walletrole

import (
	"errors"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

// ErrUnknownInvoice reports an invoice that this wallet did not make.
var ErrUnknownInvoice = errors.New("this wallet has no such invoice")

// InvoiceState is what became of an invoice.
type InvoiceState uint8

// The states, as they are stored. An open invoice may have expired.
const (
	Open InvoiceState = iota + 1
	Paid
	Cancelled
)

// Invoice is the recipient's record of an invoice.
type Invoice struct {
	ID                      ID
	Text                    string
	Amount                  money.Amount
	Secret                  point.Scalar
	State                   InvoiceState
	Created, Expiry, PaidAt chaintime.Time
}

// Issue keeps a new invoice, which must not be handed out before the next Flush is durable.
func (p *Payer) Issue(i Invoice) {
	i.State = Open
	p.unsaved.Put(kv.Invoices.Key(i.ID[:]), &i)
}

// Invoice finds an invoice of this wallet's.
func (p *Payer) Invoice(id ID) (*Invoice, error) {
	i, err := kv.Latest[Invoice](p.unsaved, p.config.Store, kv.Invoices.Key(id[:]))
	if err == nil && i == nil {
		return nil, ErrUnknownInvoice
	}
	return i, err
}

// Invoices reads every saved invoice. Unlike the payer's methods, it may run beside other events.
func Invoices(r kv.Scanner, visit func(*Invoice)) error {
	return kv.Each(r, kv.Invoices, visit)
}

// Cancel makes an invoice unpayable, unless it is paid.
func (p *Payer) Cancel(id ID) (*Invoice, error) {
	i, err := p.Invoice(id)
	if err != nil {
		return nil, err
	}
	if i.State == Paid {
		return i, ErrPaid
	}
	i.State = Cancelled
	p.unsaved.Put(kv.Invoices.Key(id[:]), i)
	return i, nil
}

// ForgetInvoice deletes an invoice that can no longer be paid.
func (p *Payer) ForgetInvoice(id ID) (bool, error) {
	i, err := kv.Latest[Invoice](p.unsaved, p.config.Store, kv.Invoices.Key(id[:]))
	if err != nil || i == nil || i.State == Open && p.engine.Now() < i.Expiry {
		return false, err
	}
	p.unsaved.Delete(kv.Invoices.Key(id[:]))
	return true, nil
}

// Offered implements engine.Handler. The invoice is marked paid in the write that precedes the reveal.
func (p *Payer) Offered(in *channel.Lock) {
	i, err := p.Invoice(in.Claim().Point)
	if reason := p.objection(in, i, err); reason != 0 {
		in.Channel().Refuse(in, reason)
		return
	}
	i.State = Paid
	i.PaidAt = p.engine.Now()
	p.unsaved.Put(kv.Invoices.Key(i.ID[:]), i)
	in.Channel().Reveal(in, i.Secret)
}

func (p *Payer) objection(in *channel.Lock, i *Invoice, err error) channel.Reason {
	switch {
	case errors.Is(err, ErrUnknownInvoice):
		return channel.UnknownInvoice
	case err != nil:
		p.config.Unreadable(in.Claim().Point, err)
		return channel.RecipientFailed
	case i.State == Cancelled:
		return channel.UnknownInvoice
	case i.State == Paid:
		return channel.InvoicePaid
	case i.Expiry <= p.engine.Now():
		return channel.InvoiceExpired
	case in.Amount != i.Amount:
		return channel.WrongAmount
	}
	return 0
}
