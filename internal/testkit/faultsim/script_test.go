package faultsim

import (
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/invoice"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/money"
)

// issuedBill is an invoice of this run's.
type issuedBill struct {
	*bill
	expiry chaintime.Time
	// sender is the one wallet that is asked to pay it, if any is.
	sender *party
	maxFee money.Amount
	// cancelled is whether its payee has stored that, and accepted whether it has given the scalar away.
	cancelled, accepted bool
}

// script plans what the users do, and when each outage and trick begins.
func (w *world) script() {
	w.closingAt = warmUp + w.busy + w.upTo(4*time.Second)
	if w.calm {
		w.closingAt += 2 * time.Second
	} else if w.chance(0.5) { // some tricks need a channel that is still open when its locks expire
		w.closingAt += w.upTo(lockTime * 3 / 2)
	}
	w.route(warmUp + w.busy)
	w.tickRouters()
	payments := 3 + w.random.IntN(4)
	if len(w.cheats()) > 0 { // each brings its own
		payments -= 2
	}
	for range payments {
		w.planPayment(w.anyClient(), func(b *bill) bool { return !b.dust && (!w.calm || b.amount.Less(money.New(unitSize/4))) })
	}
	w.after(warmUp+w.busy, w.awaitClosing)
	if w.calm {
		return
	}
	for _, c := range w.cheats() {
		w.involve(c.party)
		w.after(w.upTo(pick(w, warmUp, warmUp, warmUp+busyTime/2)), c.begin)
	}
	if w.forgets != nil {
		w.involve(w.forgets)
		w.involve(w.forgets)
	}
	for range w.random.IntN(3) {
		w.during(w.anyone().useChannel)
	}
	if w.joinsAt != 0 {
		w.after(w.upTo(2*busyTime), func() { w.parties[hubs+lateHub].openChannel() })
	}
	w.planOutages()
}

// during plans something for while payments are starting.
func (w *world) during(do func()) {
	w.after(max(0, warmUp-w.now)+w.upTo(max(warmUp+w.busy-max(w.now, warmUp), time.Second)), do)
}

// involve plans payments from and to a party, or its clients.
func (w *world) involve(p *party) {
	near := func(client *party) bool { return client == p || client.hub == p }
	sender := w.parties[hubs+slices.IndexFunc(w.parties[hubs:], near)]
	w.planPayment(sender, func(b *bill) bool { return !b.dust })
	w.planPayment(w.anyClient(), func(b *bill) bool { return !b.dust && near(w.parties[b.payee]) })
	w.planPayment(w.anyClient(), func(b *bill) bool { return money.New(unitSize).Less(b.amount) && near(w.parties[b.payee]) })
}

func (w *world) planOutages() {
	if w.chance(0.15) {
		w.during(func() { w.anyone().interrupt(maxOutage) })
	}
	for _, p := range w.parties {
		if p.guarded {
			w.after(warmUp+w.busy*2/3+w.upTo(w.busy/2), func() { p.leave(lockTime/2 + w.upTo(lockTime/2)) })
		}
	}
	if p := w.forgets; p != nil {
		w.after(warmUp+w.upTo(busyTime/2), func() { p.forget(w.upTo(2*busyTime), w.chance(0.3)) })
	}
}

// route keeps the routers ticking for a time. Ticks are most of a run's work, so they stop when nothing is sent.
func (w *world) route(d time.Duration) { w.routingUntil = max(w.routingUntil, w.now+d) }

func (w *world) tickRouters() {
	for _, p := range w.parties[:hubs] {
		if p.up && (w.now < w.routingUntil || slices.ContainsFunc(p.engine.AllCircuits(), (*engine.Circuit).Held)) {
			p.post(func(t *turn.Turn) { hubIn(t).Forwarder.Tick() })
		}
	}
	w.after(routerInterval, w.tickRouters)
}

// newInvoice has some bill that fits issued by its payee, or returns nil if none is left.
func (w *world) newInvoice(fits func(*bill) bool) *issuedBill {
	left := slices.DeleteFunc(slices.Clone(w.bills), func(b *bill) bool { return !fits(b) || w.issued[b.point] != nil })
	if len(left) == 0 {
		return nil
	}
	b := &issuedBill{bill: pick(w, left...), expiry: 2 * genesisTime}
	w.issued[b.point], w.invoices = b, append(w.invoices, b)
	payee := w.parties[b.payee]
	if !w.calm && w.chance(0.06) {
		b.expiry = payee.clock() + 1 + chaintime.Time(w.random.IntN(3))
	}
	record := walletrole.Invoice{ID: b.point.Address(), Amount: b.amount, Secret: b.secret, Expiry: b.expiry}
	payee.post(func(t *turn.Turn) { walletIn(t).Payer.Issue(record) })
	if !w.calm && w.chance(0.06) {
		w.after(w.upTo(busyTime), func() { payee.cancel(b) })
	}
	return b
}

func (p *party) cancel(b *issuedBill) {
	p.post(func(t *turn.Turn) {
		if _, err := walletIn(t).Payer.Cancel(b.point.Address()); err == nil {
			t.Tell(func() { b.cancelled = true })
		}
	})
}

// planPayment may ask more than once, which must never pay twice.
func (w *world) planPayment(sender *party, fits func(*bill) bool) {
	b := w.newInvoice(fits)
	if b == nil {
		return
	}
	b.sender, b.maxFee = sender, fees.On(b.amount)
	if !w.calm && w.chance(0.02) {
		b.maxFee = b.maxFee.Sub(money.New(1))
	}
	pay := func() {
		hub := w.parties[b.payee].hub
		inv := &invoice.Invoice{Point: b.point, Terms: invoice.Terms{Amount: b.amount, Expiry: b.expiry, Hub: hub.id(), Note: b.notes[hub.index]}}
		sender.post(func(t *turn.Turn) {
			_, err := walletIn(t).Payer.Pay(walletrole.Order{Invoice: inv, MaxFee: b.maxFee})
			w.trace("party %d pays %s to party %d: %v", sender.index, b.amount, b.payee, err)
		})
	}
	w.during(func() {
		pay()
		if w.chance(0.3) {
			w.after(w.upTo(100*time.Millisecond), pay)
		}
	})
	if w.chance(0.4) {
		w.during(pay)
	}
}

// useChannel does one of the things that a user can do with a channel.
func (p *party) useChannel() {
	if !p.up || p.engine.Count() == 0 {
		return
	}
	ch := pick(p.world, p.engine.Channels()...)
	switch p.random.IntN(7) {
	case 0:
		p.post(func(*turn.Turn) { ch.ForceClose() })
	case 1:
		p.shutDown(ch.ID)
	case 2:
		deposit := channel.Deposit{Channel: ch.ID, Party: p.address, Amount: money.New(pick[uint64](p.world, hubDeposit/2, 10*hubDeposit))}
		p.soon(func() { p.transact(p.callFor(deposit)) })
	case 3:
		p.openChannel()
	default:
		p.withdraw(ch.ID)
	}
}

func (p *party) shutDown(id channel.ID) {
	p.post(func(t *turn.Turn) {
		if ch := t.Engine.Channel(id); ch != nil {
			ch.Shutdown(t.Engine.Now())
		}
	})
}

func (p *party) withdraw(id channel.ID) {
	p.post(func(t *turn.Turn) {
		if ch := t.Engine.Channel(id); ch != nil {
			p.withdrew = true
			_ = t.Engine.Withdraw(ch, ch.Spendable().MulDiv(1+p.random.Uint64N(4), 4))
		}
	})
}

// openChannel opens a wallet's first channel to its hub, or one more.
func (p *party) openChannel() {
	if p.isHub() {
		return
	}
	opening := channel.OpenChannel{Peer: p.hub.address, Amount: money.New(clientDeposit)}
	_, _ = p.stream.Read(opening.Salt[:])
	p.soon(func() {
		p.transact(p.callFor(opening))
		p.seen["channel opened late"]++
	})
}
