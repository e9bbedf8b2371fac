package anviltests

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
)

// books is what each wallet must hold, and what the hubs must hold together, by the payments made.
type books struct {
	accounts map[party]common.Address
	wallets  map[party]tokens
	hubs     tokens
}

func openBooks(t *testing.T, hubs, wallets []party) *books {
	t.Helper()
	b := &books{accounts: map[party]common.Address{}, wallets: map[party]tokens{}}
	for _, p := range slices.Concat(hubs, wallets) {
		held := p.atRest(t)
		b.accounts[p] = held.Address
		if p.daemon == "hub" {
			b.hubs = sum(b.hubs, held.total())
		} else {
			b.wallets[p] = held.total()
		}
	}
	return b
}

func (b *books) pay(t *testing.T, sender, recipient party, invoice string) {
	t.Helper()
	var paid payment
	check(t, sender.run(t, "pay", invoice, "--timeout", patience.String()).decode(&paid))
	b.wallets[sender] = b.wallets[sender].minus(paid.Amount, paid.Fee)
	b.wallets[recipient] = sum(b.wallets[recipient], paid.Amount)
	b.hubs = sum(b.hubs, paid.Fee)
}

// payEachOther has every wallet pay every other, and checks their balances.
func (b *books) payEachOther(t *testing.T, wallets ...party) {
	t.Helper()
	for _, sender := range wallets {
		for _, recipient := range wallets {
			if sender != recipient {
				b.pay(t, sender, recipient, recipient.invoice(t, "2.5"))
			}
		}
	}
	for _, w := range wallets {
		equal(t, "the money of "+w.name, w.atRest(t).total(), b.wallets[w])
	}
}

func (b *books) checkPaidOut(t *testing.T, w party) {
	t.Helper()
	equal(t, "the payout of "+w.name, w.network.onChain(t, b.accounts[w]), b.wallets[w])
}

// The first release founds a network, whose parties then upgrade one at a time. Each of two hubs has a wallet
// that upgrades early and one that does so late, so the stages bring every mix of old and new as sender,
// ingress, egress and recipient. Hubs dial those with higher ids, so the middle one goes first.
func TestUpgradeFromTheFirstRelease(t *testing.T) {
	t.Parallel()
	n := startNetworkOf(t, released(t), "--hubs", "3", "--clients", "6")
	hubs := []party{n.hub(0), n.hub(1), n.hub(2)}
	late0, late1, loser, early0, early1, leaver := n.client(0), n.client(1), n.client(2), n.client(3), n.client(4), n.client(5)
	wallets := []party{late0, late1, early0, early1}
	b := openBooks(t, hubs, append([]party{loser, leaver}, wallets...))
	stage := func(name string, steps func(t *testing.T)) {
		if !t.Run(name, steps) {
			t.FailNow()
		}
	}

	// A wallet seals its first invoice's note to its hub's public key, and later ones under tickets.
	underKey, underTicket := map[party]string{}, map[party][]string{}
	payOldInvoices := func(t *testing.T, recipients ...party) {
		t.Helper()
		for i, w := range wallets {
			sender := wallets[(i+1)%len(wallets)]
			b.pay(t, sender, w, underTicket[w][0])
			underTicket[w] = underTicket[w][1:]
			if slices.Contains(recipients, w) {
				b.pay(t, sender, w, underKey[w])
			}
		}
	}
	backup, paidEarly := filepath.Join(t.TempDir(), "backup"), ""

	stage("the release alone", func(t *testing.T) {
		for _, w := range wallets {
			underKey[w] = w.invoice(t, "7", "--memo", "from the first release")
		}
		b.payEachOther(t, wallets...)
		for _, w := range wallets {
			for range 4 {
				underTicket[w] = append(underTicket[w], w.invoice(t, "3"))
			}
		}
		paidEarly = early1.invoice(t, "1")
		b.pay(t, early0, early1, paidEarly)
		b.payEachOther(t, loser, leaver)
		loser.run(t, "backup", "export", backup).succeeds(t)
		b.pay(t, late0, loser, loser.invoice(t, "11"))
		loser.atRest(t)
	})

	restored := party{network: n, name: "restored", home: filepath.Join(n.dir, "restored"), daemon: "wallet"}
	stage("an old backup is restored", func(t *testing.T) {
		loser.kill(t)
		restored.use(binary)
		var held struct{ Channels, Payments, Invoices int }
		check(t, restored.run(t, "backup", "check", backup).decode(&held))
		equal(t, "its channels, payments and invoices", [...]int{held.Channels, held.Payments, held.Invoices}, [...]int{1, 1, 1})
		restored.run(t, "backup", "restore", backup).succeeds(t)
		restored.start(t) // its dispute runs during the next stages
	})

	stage("new wallets with old hubs", func(t *testing.T) {
		for _, w := range []party{early0, early1, leaver} {
			w.upgrade(t)
		}
		awaitReady(t, early0, early1, leaver)
		payOldInvoices(t, early0)
		early0.run(t, "pay", paidEarly).failsWith(t, "already paid")
		late0.run(t, "pay", paidEarly).failsWith(t, "already paid")
		b.payEachOther(t, wallets...)
	})

	stage("a new hub between old ones", func(t *testing.T) {
		hubs[1].upgrade(t)
		awaitReady(t, slices.Concat(hubs, wallets)...)
		payOldInvoices(t, late1)
		b.payEachOther(t, wallets...)
		b.payEachOther(t, late1, leaver)
	})

	stage("old wallets with new hubs", func(t *testing.T) {
		hubs[0].upgrade(t)
		awaitReady(t, slices.Concat(hubs, wallets)...)
		payOldInvoices(t, early1)
		b.payEachOther(t, wallets...)
	})

	stage("the last wallet pays and is paid after its hub has upgraded", func(t *testing.T) {
		late0.upgrade(t)
		awaitReady(t, late0)
		payOldInvoices(t, late0)
		b.payEachOther(t, late0, early0)
	})

	stage("an old hub brings the state that the backup lacks", func(t *testing.T) {
		eventually(t, "the channel is paid out", func() error {
			held := restored.balance(t)
			return expect(held.total() == held.OnChain, "the balance is %+v", held)
		})
		b.checkPaidOut(t, loser)
	})

	stage("old and new close their channels, and all get their due", func(t *testing.T) {
		for _, group := range [][]party{append([]party{leaver}, wallets...), hubs} {
			closed := make(chan outcome, len(group))
			for _, p := range group {
				go func() { closed <- p.run(t, "channel", "close", "--all") }()
			}
			for range group {
				(<-closed).succeeds(t)
			}
		}
		for w := range b.wallets {
			b.checkPaidOut(t, w)
		}
		var held tokens
		for _, h := range hubs {
			held = sum(held, n.onChain(t, b.accounts[h]))
		}
		equal(t, "the hubs' tokens", held, b.hubs)
		equal(t, "the contract's tokens", n.onChain(t, n.Channels), tokens{})
	})
}
