package walletrole

import (
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/money"
)

// Why Pay can refuse, besides the errors of a channel.
var (
	ErrPaid     = errors.New("the invoice is already paid")
	ErrExpired  = errors.New("the invoice has expired")
	ErrFeeLimit = errors.New("the fee is above the limit")
	ErrStake    = errors.New("the hub would hold more of this wallet's money in locks than it has staked")
	ErrNoHub    = errors.New("no hub is ready to take a payment")
)

// Status is how far a payment has come.
type Status uint8

// The statuses, as they are stored. Only a failed payment can be tried again.
const (
	Pending Status = iota + 1
	Settled
	Failed
)

func (s Status) String() string {
	switch s {
	case Pending:
		return "pending"
	case Settled:
		return "settled"
	}
	return "failed"
}

// Payment is the latest attempt to pay an invoice.
type Payment struct {
	ID          ID
	Invoice     string
	Amount, Fee money.Amount
	Status      Status
	Reason      channel.Reason
	// Receipt opens the invoice's point.
	Receipt point.Scalar
	// A pending payment ends with its lock.
	Started, LockExpiry, InvoiceExpiry chaintime.Time
	Circuit                            engine.CircuitID
}

// ReceiptText gives the receipt, or nothing unless the payment has settled.
func (p *Payment) ReceiptText() string {
	if p.Status != Settled {
		return ""
	}
	return invoice.Receipt(p.Receipt)
}

// Order is a request to pay.
type Order struct {
	Invoice *invoice.Invoice
	// Text is the invoice as it was signed, which is half of the receipt.
	Text   string
	MaxFee money.Amount
	// Units forces a number of units, or is 0.
	Units uint8
}

// Payment finds the payment of an invoice, or returns nil.
func (p *Payer) Payment(id ID) (*Payment, error) {
	return kv.Latest[Payment](p.unsaved, p.config.Store, kv.Payments.Key(id[:]))
}

// SavedPayment is Payer.Payment as of the last write, for use outside a turn.
func SavedPayment(r kv.Reader, id ID) (*Payment, error) {
	return kv.Get[Payment](r, kv.Payments.Key(id[:]))
}

// Payments reads every saved payment. Unlike the payer's methods, it may run beside other events.
func Payments(r kv.Scanner, visit func(*Payment)) error {
	return kv.Each(r, kv.Payments, visit)
}

// Quote gives the fee for paying amount now.
func (p *Payer) Quote(amount money.Amount) (money.Amount, error) {
	r, _, err := p.choose()
	if err != nil {
		return money.Amount{}, err
	}
	return r.fees.On(amount), nil
}

// Check returns what Pay would refuse an order with, and locks nothing.
func (p *Payer) Check(order Order) (Payment, error) {
	payment, _, ch, err := p.prepare(order)
	if ch != nil && ch.Spendable().Less(payment.Amount.Add(payment.Fee)) {
		err = channel.ErrFunds
	}
	return *payment, err
}

// prepare gives a new attempt and the way to send it. With no channel, the payment is to stay as it is.
func (p *Payer) prepare(order Order) (*Payment, *route, *channel.Channel, error) {
	inv, id := order.Invoice, order.Invoice.Point.Address()
	switch earlier, err := p.Payment(id); {
	case err != nil:
		return &Payment{}, nil, nil, err
	case earlier != nil && earlier.Status == Settled:
		return earlier, nil, nil, ErrPaid
	case earlier != nil && earlier.Status == Pending:
		return earlier, nil, nil, nil
	case inv.Expiry <= p.engine.Now():
		return &Payment{}, nil, nil, ErrExpired
	}
	r, ch, err := p.choose()
	if err != nil {
		return &Payment{}, nil, nil, err
	}
	payment := &Payment{
		ID: id, Invoice: order.Text, Amount: inv.Amount, Fee: r.fees.On(inv.Amount), Status: Pending,
		Started: p.engine.Now(), LockExpiry: p.engine.Expiry(engine.LockGaps), InvoiceExpiry: inv.Expiry,
	}
	if order.MaxFee.Less(payment.Fee) {
		return &Payment{Amount: payment.Amount, Fee: payment.Fee}, nil, nil, ErrFeeLimit
	}
	// A balance that is too small is the plainer cause, and Offer reports it.
	if total := payment.Amount.Add(payment.Fee); !ch.Spendable().Less(total) && !p.staked(r.hub, total) {
		return &Payment{Amount: payment.Amount, Fee: payment.Fee}, nil, nil, ErrStake
	}
	return payment, r, ch, nil
}

// Pay locks an invoice's amount and fee to a hub, unless an earlier attempt is pending or has settled.
// It returns the payment as it stands, even with ErrPaid.
func (p *Payer) Pay(order Order) (Payment, error) {
	payment, r, ch, err := p.prepare(order)
	if ch == nil {
		return *payment, err
	}
	inv, id := order.Invoice, payment.ID
	// Blinding keeps the sender's lock and the recipient's apart, should both ever reach the chain.
	demand := sealed.Demand{Egress: inv.Hub, Amount: inv.Amount, Blind: point.NewScalar(p.config.Random), Note: inv.Note, Units: order.Units}
	lock := inv.Point.Shift(demand.Blind)
	c := p.engine.Begin()
	err = p.engine.Offer(c, ch, engine.Out{
		Point: lock, Offset: demand.Blind, Amount: payment.Amount.Add(payment.Fee), Expiry: payment.LockExpiry,
		Packet: r.session.SealDemand(demand.Bytes(), lock[:]),
	})
	p.engine.Release(c, 0)
	if err != nil {
		return Payment{Amount: payment.Amount, Fee: payment.Fee}, err
	}
	payment.Circuit = c.ID
	p.sending[c.ID] = payment
	p.unsaved.Put(kv.Payments.Key(id[:]), payment)
	p.unsaved.Put(kv.PendingPayments.Key(id[:]), &id)
	return *payment, nil
}

// staked reports whether a hub's stake covers the locks that it holds, and one more of that amount.
func (p *Payer) staked(hub common.Address, amount money.Amount) bool {
	for _, ch := range p.engine.With(hub) {
		amount = amount.Add(ch.Offering())
	}
	return p.config.Stake == nil || !p.config.Stake(hub).Less(amount)
}

// choose finds the hub to which the most can be locked, among those with anything at stake.
func (p *Payer) choose() (best *route, via *channel.Channel, err error) {
	for i := range p.routes {
		r := &p.routes[i]
		if p.config.Stake != nil && p.config.Stake(r.hub).IsZero() {
			continue
		}
		ch := p.engine.Best(r.hub)
		if ch != nil && p.engine.Now() < chaintime.Time(r.session.Card().Expires()) && (via == nil || via.Spendable().Less(ch.Spendable())) {
			best = r
			via = ch
		}
	}
	if best == nil {
		return nil, nil, ErrNoHub
	}
	return best, via, nil
}

// Settled implements engine.Handler. The payment ends with its circuit.
func (*Payer) Settled(*engine.Circuit, engine.Leg) {}

// Cancelled implements engine.Handler.
func (*Payer) Cancelled(*engine.Circuit, engine.Leg, channel.Reason) {}

// Ended implements engine.Handler.
func (p *Payer) Ended(c *engine.Circuit) {
	if payment := p.sending[c.ID]; payment != nil {
		delete(p.sending, c.ID)
		p.finish(payment, c.Base, c.Reason)
	}
}

func (p *Payer) finish(payment *Payment, receipt point.Scalar, reason channel.Reason) {
	if receipt.IsZero() {
		payment.Status = Failed
		payment.Reason = reason
	} else {
		payment.Status = Settled
		payment.Receipt = receipt
	}
	p.unsaved.Put(kv.Payments.Key(payment.ID[:]), payment)
	p.unsaved.Delete(kv.PendingPayments.Key(payment.ID[:]))
	p.config.Finished(*payment)
}

// resume ties the pending payments to their circuits. One that has none was never signed.
func (p *Payer) resume() error {
	var ids []ID
	if err := kv.Each(p.config.Store, kv.PendingPayments, func(id *ID) { ids = append(ids, *id) }); err != nil {
		return err
	}
	for _, id := range ids {
		payment, err := p.Payment(id)
		if err != nil || payment == nil {
			return errors.Join(fmt.Errorf("the pending payment %s cannot be read", id), err)
		}
		if c := p.engine.Circuit(payment.Circuit); c != nil {
			p.sending[c.ID] = payment
		} else {
			p.finish(payment, point.Scalar{}, channel.Interrupted)
		}
	}
	return nil
}

// ForgetPayment deletes a payment that has ended, once its invoice has expired and so cannot be paid again.
func (p *Payer) ForgetPayment(id ID) (bool, error) {
	payment, err := p.Payment(id)
	if err != nil || payment == nil || payment.Status == Pending || p.engine.Cursor().Time < payment.InvoiceExpiry {
		return false, err
	}
	p.unsaved.Delete(kv.Payments.Key(id[:]))
	return true, nil
}
