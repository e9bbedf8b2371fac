package faultsim

import (
	"slices"
	"strings"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/money"
)

// audit checks what each honest party has on the contract, once every channel is paid out.
func (w *world) audit() {
	for _, p := range w.parties {
		if p.cheat != nil {
			continue
		}
		p.auditStore()
		if p.forgetful {
			w.seen["old disk"]++
			continue
		}
		p.auditGas()
		got, dust := w.chain.balance(p.address), p.mayGiveUp()
		owed := p.owed()
		switch {
		case got.Add(dust).Less(owed):
			w.fail("party %d ends with %s, and is owed %s, less at most %s of dust", p.index, got, owed, dust)
		case got != owed && !p.isHub() && w.dust.Below.IsZero() && w.allAudited():
			w.fail("party %d ends with %s, and its records account for %s", p.index, got, owed)
		case got.Less(owed):
			w.seen["dust given up"]++
		}
	}
	w.auditInvoices()
}

func (w *world) allAudited() bool {
	return !slices.ContainsFunc(w.parties[:], func(p *party) bool { return !p.audited() })
}

// owed is what a wallet's own records say that it has. A hub is owed its wealth and its fees: every lock that
// pays for one that it paid, or whose scalar it knew.
func (p *party) owed() money.Amount {
	if !p.isHub() {
		return p.books()
	}
	var due, paid money.Amount
	for _, l := range p.locks.all {
		switch {
		case l.outgoing && (l.Opened() || p.shown[l.Claim()]):
			paid = paid.Add(l.Amount)
		case !l.outgoing && (l.Opened() || slices.ContainsFunc(l.linked, func(out *heldLock) bool { return out.Opened() })):
			due = due.Add(l.Amount)
		}
	}
	return money.New(wealth).Add(due.SubFloor(paid))
}

// mayGiveUp sums the locks that are not worth showing, and those of a padded lane that are not worth its claim.
// How much of the first a party may take on is audited as it does so.
func (p *party) mayGiveUp() (dust money.Amount) {
	for _, l := range p.locks.all {
		if l.outgoing {
			continue
		}
		opened := l.Opened() || slices.ContainsFunc(l.linked, func(out *heldLock) bool { return out.Opened() })
		if opened && (l.Amount.Less(p.dust.Below) || l.Amount.Less(p.disputeCost()) && p.padded(l.channel)) {
			dust = dust.Add(l.Amount)
		}
	}
	return dust
}

func (p *party) padded(id channel.ID) bool {
	return slices.ContainsFunc(p.locks.all, func(l *heldLock) bool { return l.channel == id && !l.outgoing && l.ID.Slot() >= cheapLane })
}

func (p *party) books() money.Amount {
	has := money.New(wealth)
	_ = walletrole.Invoices(p.disk, func(i *walletrole.Invoice) {
		if i.State == walletrole.Paid {
			has = has.Add(i.Amount)
		}
	})
	_ = walletrole.Payments(p.disk, func(payment *walletrole.Payment) {
		p.seen["payment "+payment.Status.String()]++
		switch payment.Status {
		case walletrole.Settled:
			has = has.Sub(payment.Amount).Sub(payment.Fee)
		case walletrole.Pending:
			p.fail("party %d has a payment that never ended", p.index)
		}
	})
	return has
}

// auditInvoices checks that each payment arrived whole or not at all, by the records of both its ends.
func (w *world) auditInvoices() {
	for _, b := range w.invoices {
		if b.sender == nil || !b.sender.audited() {
			continue
		}
		payee, id := w.parties[b.payee], b.point.Address()
		payment, _ := walletrole.SavedPayment(b.sender.disk, id)
		record, _ := kv.Get[walletrole.Invoice](payee.disk, kv.Invoices.Key(id[:]))
		settled := payment != nil && payment.Status == walletrole.Settled
		accepted := record != nil && record.State == walletrole.Paid
		switch {
		case settled && payment.Receipt != b.secret:
			w.fail("party %d has a receipt that proves nothing", b.sender.index)
		case settled && b.maxFee.Less(payment.Fee):
			w.fail("party %d paid a higher fee than it was allowed", b.sender.index)
		case settled && !accepted && payee.audited():
			w.fail("party %d paid an invoice that party %d did not accept", b.sender.index, b.payee)
		case accepted && !settled && w.allAudited() && !b.amount.Less(w.dust.Below):
			w.fail("party %d accepted an invoice that party %d has no receipt for", b.payee, b.sender.index)
		case !settled && w.calm:
			w.fail("party %d could not pay %s, though nothing went wrong", b.sender.index, b.amount)
		}
	}
}

// auditStore checks that storage grows with open channels, and not with past ones.
func (p *party) auditStore() {
	if p.engine.Count()+p.engine.Circuits() > 0 {
		p.fail("party %d still has %d channels and %d circuits", p.index, p.engine.Count(), p.engine.Circuits())
		return
	}
	for _, prefix := range []kv.Prefix{kv.Channels, kv.Locks, kv.Conduct, kv.PendingPayments} {
		for key := range p.disk {
			if strings.HasPrefix(key, string(prefix)) {
				p.fail("party %d still stores a record under %s", p.index, prefix)
				break
			}
		}
	}
}

// auditPatience checks that a party which has been running goes to the chain by itself, for money that
// its peer has held up for longer than docs/protocol.md allows.
func (p *party) auditPatience() {
	if !p.audited() || !p.up || p.now < p.startedAt+2*gap*time.Second {
		return
	}
	overdue := p.engine.Cursor().Time - disputeWindow - 2
	for _, ch := range p.engine.Channels() {
		if ch.Phase >= channel.Disputing || !p.disputeCost().Less(ch.Balance()) {
			continue
		}
		if p.leftAt != 0 && p.leftAt < overdue && ch.Phase == channel.Open && (p == p.left || ch.Peer == p.left.address) {
			p.fail("party %d keeps a channel open with a hub that has stopped serving", p.index)
		}
		if ch.Phase != channel.Open && ch.Closing.Theirs.IsZero() && ch.Closing.Since < overdue {
			p.fail("party %d still waits for a close that has stalled", p.index)
		}
		for l := range ch.Outgoing {
			if !l.Opened() && !l.Shown && l.Expiry < overdue {
				p.fail("party %d still waits for a lock that expired long ago", p.index)
			}
		}
		for l := range ch.Incoming {
			if l.Shown && l.Expiry < overdue {
				p.fail("party %d still waits to be paid a lock that it showed long ago", p.index)
			}
		}
	}
}

// auditMoves checks, before the wallets are told to close all, that they have moved the money that had the time.
func (w *world) auditMoves() {
	for _, s := range w.stranded {
		p := w.ends[s.channel][0]
		if p.isHub() || !p.audited() || !p.up || w.now < max(s.at, p.startedAt, p.stalledUntil)+gap*time.Second {
			continue
		}
		if p.spent.done[channel.OpenChannel{Salt: s.channel}.Key()] == 0 {
			w.fail("party %d has not moved from a hub that has stopped serving", p.index)
		}
	}
}
