package walletd

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/pasted"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/money"
)

// DefaultExpiry is how long an invoice can be paid, unless its maker says otherwise.
const DefaultExpiry = time.Hour

// ErrCancelled reports an invoice that its maker has cancelled.
var ErrCancelled = errors.New("the invoice was cancelled")

// CreateInvoice makes an invoice for one payer. It needs no link once the wallet has met its hub.
func (w *Wallet) CreateInvoice(ctx context.Context, amount money.Amount, memo string, expiry time.Duration) (walletrole.Invoice, error) {
	if expiry == 0 {
		expiry = DefaultExpiry
	} else if expiry < time.Second {
		return walletrole.Invoice{}, fmt.Errorf("%w: an invoice must last at least a second", invoice.ErrTerms)
	}
	var box mailbox
	var spare *sealed.Ticket
	var name common.Address
	var now, expires chaintime.Time
	err := w.withHub(ctx, func(r *Role) (err error) {
		if box, err = r.mailbox(); err != nil {
			return err
		}
		now = r.turn.Engine.Now()
		expires = now.Add(chaintime.Seconds(expiry / time.Second))
		spare = r.takeTicket(box.Operator)
		name = r.nameUntil(box.Operator, expires)
		return nil
	})
	if err != nil {
		return walletrole.Invoice{}, err
	}
	secret := point.NewScalar(rand.Reader)
	inv := invoice.Invoice{Point: point.OfSecret(secret), Terms: invoice.Terms{
		ChainID: w.Network.ChainID, Contract: w.Network.Channels, Payee: w.Address(),
		Amount: amount, Expiry: expires, Hub: box.Hub, Memo: memo,
	}}
	var note []byte
	if spare != nil {
		note = spare.Seal(name[:], sealed.NoteContext(inv.Point, amount))
	} else if note, err = box.NoteKey.Seal(name[:], sealed.NoteContext(inv.Point, amount)); err != nil {
		return walletrole.Invoice{}, err
	}
	inv.Note = sealed.Note(note)
	record := walletrole.Invoice{ID: inv.Point.Address(), Amount: amount, Secret: secret, State: walletrole.Open, Created: now, Expiry: inv.Expiry}
	if record.Text, err = inv.Sign(w.keys); err != nil {
		return walletrole.Invoice{}, err
	}
	return record, w.do(func(r *Role) error { r.Payer.Issue(record); return nil })
}

// mailbox chooses the hub that can pay this wallet the most.
func (r *Role) mailbox() (mailbox, error) {
	var best *channel.Channel
	for _, ch := range r.turn.Engine.Channels() {
		if _, met := r.mailboxes[ch.Peer]; met && ch.Phase == channel.Open && (best == nil || best.Receivable().Less(ch.Receivable())) {
			best = ch
		}
	}
	if best == nil {
		return mailbox{}, r.whyNoHub()
	}
	box := r.mailboxes[best.Peer]
	// New governance numbers the hubs anew.
	if hub, known := r.turn.Candidate(best.Peer); known {
		box.Hub = hub.ID
	}
	return box, nil
}

func (r *Role) unreadable(id walletrole.ID, err error) {
	r.config.Log.Error().Err(err).Stringer("invoice", id).Msg("a payment was refused, because the store cannot be read")
}

// ParseID reads an invoice's id, or takes it from the invoice itself.
func ParseID(text string) (walletrole.ID, error) {
	if id := pasted.Bare(text); common.IsHexAddress(id) {
		return common.HexToAddress(id), nil
	}
	inv, err := invoice.Parse(text)
	if err != nil {
		return walletrole.ID{}, err
	}
	return inv.Point.Address(), nil
}

// Invoice finds an invoice that this wallet made.
func (w *Wallet) Invoice(id walletrole.ID) (walletrole.Invoice, error) {
	return w.onInvoice(id, (*walletrole.Payer).Invoice)
}

// CancelInvoice makes an invoice unpayable, unless it is paid.
func (w *Wallet) CancelInvoice(id walletrole.ID) (walletrole.Invoice, error) {
	return w.onInvoice(id, (*walletrole.Payer).Cancel)
}

func (w *Wallet) onInvoice(id walletrole.ID, f func(*walletrole.Payer, walletrole.ID) (*walletrole.Invoice, error)) (walletrole.Invoice, error) {
	return query(w, func(r *Role) (walletrole.Invoice, error) {
		i, err := f(r.Payer, id)
		if err != nil {
			return walletrole.Invoice{}, err
		}
		return *i, nil
	})
}

// AwaitInvoice returns once an invoice is paid, or can no longer be.
func (w *Wallet) AwaitInvoice(ctx context.Context, id walletrole.ID) (walletrole.Invoice, error) {
	err := w.Await(ctx, func(t *turn.Turn) (bool, error) {
		switch i, err := roleOf(t).Payer.Invoice(id); {
		case err != nil:
			return false, err
		case i.State == walletrole.Cancelled:
			return false, ErrCancelled
		case i.State == walletrole.Open && i.Expiry <= t.Engine.Now():
			return false, fmt.Errorf("%w unpaid", walletrole.ErrExpired)
		default:
			return i.State == walletrole.Paid, nil
		}
	})
	if err != nil {
		return walletrole.Invoice{}, err
	}
	return w.Invoice(id)
}
