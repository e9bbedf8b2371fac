package faultsim

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/money"
)

const (
	// Payments and tricks start within busyTime, after the routers have heard of each other.
	warmUp   = 2 * tickInterval
	busyTime = 3 * time.Second
	lockTime = engine.LockGaps * gap * time.Second
	// The end allows for the last lock's expiry, a dispute, and the time to claim.
	endTime = 3*lockTime + 5*disputeWindow*time.Second
)

// coverage counts what happened, so that a test can tell that the faults did.
type coverage map[string]int

// run plays the world's seed to its end, and returns the invariants that broke.
func (w *world) run() []string {
	w.cast()
	w.after(time.Second, w.mine)
	w.tick()
	w.script()
	closing := warmUp + busyTime + w.upTo(4*time.Second)
	if w.chance(0.5) { // some tricks need a channel that is still open when its locks expire
		closing += w.upTo(2 * lockTime)
	}
	w.after(closing, func() { w.closeAll(w.chance(0.7), w.now) })
	w.runUntil(endTime, w.finished)
	w.audit()
	return w.faults
}

func (w *world) cast() {
	sometimes := func(rate float64) float64 { return rate * float64(w.random.IntN(3)/2) }
	w.weather = weather{sever: sometimes(0.03), lose: sometimes(0.01), repeat: sometimes(0.02), stall: sometimes(0.03), crash: 0.02 * float64(w.random.IntN(3))}
	for i := range parties {
		w.parties[i] = &party{world: w, index: i, address: addressOf(i), disk: kvtest.Memory{}, skew: w.random.Uint64N(2), safeUntil: warmUp}
	}
	for _, pair := range w.pairs {
		w.links = append(w.links, &link{ends: [2]*party{w.parties[pair[0]], w.parties[pair[1]]}})
	}
	for _, p := range w.parties {
		p.boot()
	}
}

func (w *world) tick() {
	for _, p := range w.parties[:hubs] {
		if p.up && (w.now < warmUp+busyTime || p.engine.Circuits() > 0 && w.now < warmUp+5*busyTime) {
			p.post(func() { p.forwarder.Tick() })
		}
	}
	if w.now < warmUp+5*busyTime {
		w.after(tickInterval, w.tick)
	}
}

func (w *world) during(do func()) { w.after(warmUp+w.upTo(busyTime), do) }

func (w *world) anyone() *party { return w.parties[w.random.IntN(parties)] }

func (w *world) script() {
	for _, i := range w.random.Perm(len(w.bills))[:2+w.random.IntN(5)] {
		b, sender := w.bills[i], w.parties[hubs+w.random.IntN(parties-hubs)]
		payee := w.parties[b.payee]
		payee.post(func() { payee.payer.Issue(b.record) })
		for range 1 + w.random.IntN(2) { // a second attempt must never pay twice
			w.during(func() {
				sender.post(func() {
					_, err := sender.payer.Pay(walletrole.Order{Invoice: b.invoice, MaxFee: money.New(wealth)})
					w.trace("party %d pays %s to party %d: %v", sender.index, b.invoice.Amount, b.payee, err)
				})
			})
		}
	}
	for range w.random.IntN(3) {
		p := w.anyone()
		w.during(func() { p.post(p.useChannel) })
	}
	switch kind := w.random.IntN(10); {
	case kind < 5:
		for range 1 + kind/3 {
			if p := w.anyone(); p.cheat == nil {
				p.cheat = &cheat{party: p, trick: trick(w.random.IntN(int(tricks)))}
				w.after(w.upTo(warmUp+busyTime), p.cheat.begin)
			}
		}
	// Only a peer can tell a party that its copy is old, so this needs honest ones and links that lose nothing.
	case kind == 5 && w.weather.lose+w.weather.repeat == 0:
		p := w.anyone()
		w.during(func() { p.forget(w.upTo(busyTime), w.chance(0.5)) })
	}
}

func (p *party) useChannel() {
	all := p.engine.Channels()
	if len(all) == 0 {
		return
	}
	switch ch := all[p.random.IntN(len(all))]; p.random.IntN(6) {
	case 0:
		ch.ForceClose()
	case 1:
		ch.Shutdown(p.engine.Now())
	case 2:
		call := p.chain.pack(channel.Deposit{Channel: ch.ID, Party: p.address, Amount: money.New(5_000)})
		p.submit(p, call, nil)
	default:
		_ = ch.Withdraw(ch.Spendable().MulDiv(1+p.random.Uint64N(4), 4), p.engine.Now()+3*gap)
	}
}

// closeAll asks for every channel to close, and resorts to force for those that do not.
func (w *world) closeAll(politely bool, since time.Duration) {
	for _, p := range w.parties {
		p.post(func() {
			for _, ch := range p.engine.Channels() {
				if politely && w.now < since+gap*time.Second {
					ch.Shutdown(p.engine.Now())
				} else {
					ch.ForceClose()
				}
			}
		})
	}
	w.after(gap*time.Second, func() { w.closeAll(politely, since) })
}

func (w *world) finished() bool {
	for _, p := range w.parties {
		if p.cheat == nil && (!p.up || len(p.inbox) > 0 || p.engine.Count() > 0) {
			return false
		}
	}
	return true
}

// books is what a client's own records say.
type books struct {
	spent, received money.Amount
	settled, paid   []walletrole.ID
}

func (p *party) books() (b books) {
	_ = walletrole.Payments(p.disk, func(payment *walletrole.Payment) {
		p.seen["payment "+payment.Status.String()]++
		switch {
		case payment.Status == walletrole.Settled:
			b.spent, b.settled = b.spent.Add(payment.Amount).Add(payment.Fee), append(b.settled, payment.ID)
		case payment.Status == walletrole.Pending && p.cheat == nil:
			p.fail("party %d has a payment that never ended", p.index)
		}
	})
	_ = walletrole.Invoices(p.disk, func(i *walletrole.Invoice) {
		if i.State == walletrole.Paid {
			b.received, b.paid = b.received.Add(i.Amount), append(b.paid, i.ID)
		}
	})
	return b
}

func (w *world) audit() {
	cheated := slices.ContainsFunc(w.parties[:], func(p *party) bool { return p.cheat != nil })
	forgot := slices.ContainsFunc(w.parties[:], func(p *party) bool { return p.forgetful })
	var all books
	for _, p := range w.parties {
		b, got := p.books(), w.chain.balance(p.address)
		all.settled, all.paid = append(all.settled, b.settled...), append(all.paid, b.paid...)
		if p.cheat != nil {
			continue
		}
		p.auditStore()
		if p.forgetful {
			w.seen["old disk"]++
			continue
		}
		owed := money.New(wealth).Add(b.received).Sub(b.spent)
		if got.Less(owed) || !cheated && !forgot && p.index >= hubs && got != owed {
			w.fail("party %d ends with %s, and is owed %s", p.index, got, owed)
		}
	}
	byID := func(a, b walletrole.ID) int { return a.Cmp(b) }
	slices.SortFunc(all.settled, byID)
	if slices.SortFunc(all.paid, byID); !cheated && !forgot && !slices.Equal(all.settled, all.paid) {
		w.fail("senders have receipts for %d payments, and recipients have accepted %d", len(all.settled), len(all.paid))
	}
}

func (p *party) auditStore() {
	if p.engine.Count()+p.engine.Circuits() > 0 {
		p.fail("party %d still has %d channels and %d circuits", p.index, p.engine.Count(), p.engine.Circuits())
		return
	}
	for key := range p.disk {
		if prefix := key[:3]; prefix == "ch/" || prefix == "lk/" || prefix == "pp/" {
			p.fail("party %d still stores a record under %s", p.index, prefix)
		}
	}
}

// describe prints a message for a trace.
type describe struct{ *channel.Message }

func (m describe) String() string {
	var parts []string
	add := func(present bool, text func() string) {
		if present {
			parts = append(parts, text())
		}
	}
	add(m.Sync != nil, func() string { return fmt.Sprintf("sync out %d in %d", m.Sync.Out.Number, m.Sync.In.Number) })
	add(m.Ack != nil, func() string { return fmt.Sprint("ack ", m.Ack.Number) })
	add(m.Update != nil, func() string {
		u := m.Update
		return fmt.Sprintf("state %d paid %s: %d adds, settles %v, cancels %v", u.State.Number, u.State.Paid, len(u.Adds), u.Settles, u.Cancels)
	})
	add(len(m.Reveals) > 0, func() string { return fmt.Sprint(len(m.Reveals), " reveals") })
	add(len(m.Refusals) > 0, func() string { return fmt.Sprint("refusals ", m.Refusals) })
	add(m.Withdrawal != nil || m.Approval != nil, func() string { return "withdrawal" })
	add(m.Shutdown || m.Close != nil, func() string { return fmt.Sprint("closing, signed: ", m.Close != nil) })
	return strings.Join(parts, "; ")
}
