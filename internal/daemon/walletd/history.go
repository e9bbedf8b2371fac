package walletd

import (
	"cmp"
	"errors"
	"slices"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
)

// pruneBatch is how many records one turn of the loop deletes, so that payments go on meanwhile.
const pruneBatch = 1000

// Payments lists at most limit payments, the newest first.
func (w *Wallet) Payments(limit int) ([]*walletrole.Payment, error) {
	list := newest[walletrole.Payment]{limit: limit, time: func(p *walletrole.Payment) chaintime.Time { return p.Started }}
	err := walletrole.Payments(w.Saved(), list.add)
	return list.trim(), err
}

// Invoices lists at most limit invoices, the newest first.
func (w *Wallet) Invoices(limit int) ([]*walletrole.Invoice, error) {
	list := newest[walletrole.Invoice]{limit: limit, time: func(i *walletrole.Invoice) chaintime.Time { return i.Created }}
	err := walletrole.Invoices(w.Saved(), list.add)
	return list.trim(), err
}

// newest keeps the latest of any number of records in bounded memory.
type newest[T any] struct {
	limit int
	time  func(*T) chaintime.Time
	kept  []*T
}

func (n *newest[T]) add(record *T) {
	n.kept = append(n.kept, record)
	if len(n.kept) > 2*n.limit {
		n.trim()
	}
}

func (n *newest[T]) trim() []*T {
	slices.SortStableFunc(n.kept, func(a, b *T) int { return cmp.Compare(n.time(b), n.time(a)) })
	n.kept = n.kept[:min(len(n.kept), n.limit)]
	return n.kept
}

// Prune deletes the payments and invoices that began before a chain time, and counts them. It keeps
// those that are pending or could still be paid.
func (w *Wallet) Prune(before chaintime.Time) (payments, invoices int, err error) {
	paid, issued := pruner{wallet: w, forget: (*walletrole.Payer).ForgetPayment}, pruner{wallet: w, forget: (*walletrole.Payer).ForgetInvoice}
	err = errors.Join(
		walletrole.Payments(w.Saved(), func(p *walletrole.Payment) { paid.consider(p.ID, p.Started < before) }),
		walletrole.Invoices(w.Saved(), func(i *walletrole.Invoice) { issued.consider(i.ID, i.Created < before) }),
	)
	paid.flush()
	issued.flush()
	return paid.count, issued.count, errors.Join(err, paid.err, issued.err)
}

type pruner struct {
	wallet *Wallet
	forget func(*walletrole.Payer, walletrole.ID) (bool, error)
	ids    []walletrole.ID
	count  int
	err    error
}

func (p *pruner) consider(id walletrole.ID, old bool) {
	if old && p.err == nil {
		p.ids = append(p.ids, id)
		if len(p.ids) == pruneBatch {
			p.flush()
		}
	}
}

func (p *pruner) flush() {
	ids, count := p.ids, 0
	err := p.wallet.do(func(r *Role) error {
		for _, id := range ids {
			if gone, err := p.forget(r.Payer, id); err != nil {
				return err
			} else if gone {
				count++
			}
		}
		return nil
	})
	if p.ids, p.err = nil, cmp.Or(p.err, err); err == nil {
		p.count += count
	}
}
