package anviltests

import (
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
)

// connectedTo reports whether the party counts the account's channel as connected.
func (p party) connectedTo(t *testing.T, account common.Address) bool {
	t.Helper()
	api, err := p.api(t)
	check(t, err)
	list, err := api.ListChannels(t.Context(), &splicerv1.ListChannelsRequest{})
	check(t, err)
	for _, ch := range list.GetChannels() {
		if common.HexToAddress(ch.GetPeer()) == account && ch.GetConnected() {
			return true
		}
	}
	return false
}

// whileFrozen freezes a party, runs prod, and then steps once each of the peers has noticed. It returns when they
// are connected again.
func whileFrozen(t *testing.T, frozen party, peers []party, prod, steps func()) {
	t.Helper()
	account := frozen.atRest(t).Address
	awaitPeers := func(connected bool) {
		for _, p := range peers {
			eventually(t, p.name+" knows the state of "+frozen.name, func() error {
				return expect(p.connectedTo(t, account) == connected, "it is not connected=%v", connected)
			})
		}
	}
	freeze(t, frozen.pid(t))
	began := time.Now()
	prod()
	awaitPeers(false)
	t.Logf("%s was noticed after %s", frozen.name, time.Since(began).Round(100*time.Millisecond))
	steps()
	for _, p := range peers {
		equal(t, "whether a redial has connected "+p.name, p.connectedTo(t, account), false)
	}
	check(t, syscall.Kill(frozen.pid(t), syscall.SIGCONT))
	awaitPeers(true)
}

// isRefused fails the test unless a payment fails for that cause, and leaves no money locked.
func isRefused(t *testing.T, sender party, invoice, cause string) {
	t.Helper()
	before := sender.balance(t)
	sender.run(t, "pay", invoice, "--timeout", patience.String()).failsWith(t, cause)
	equal(t, "the balance of "+sender.name, sender.balance(t), before)
}

func TestAFrozenPeerIsDisconnected(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, "--hubs", "2", "--clients", "2")
	alice, bob, idle := n.client(0), n.client(1), func() {}
	toAlice, toBob := alice.invoice(t, "1"), bob.invoice(t, "2")

	whileFrozen(t, bob, []party{n.hub(1)}, idle, func() {
		isRefused(t, alice, toBob, "the recipient is offline")
	})
	whileFrozen(t, n.hub(1), []party{n.hub(0), bob}, idle, func() {
		isRefused(t, alice, toBob, "the recipient's hub cannot be reached")
		isRefused(t, bob, toAlice, "is offline")
	})
	awaitReady(t, n.hub(0), n.hub(1), alice, bob)
	alice.run(t, "pay", toBob).succeeds(t)
	bob.run(t, "pay", toAlice).succeeds(t)
}

// The first release sends no heartbeats. Its hubs miss their reports, and its wallets a countersignature.
func TestAFrozenPeerOfTheFirstReleaseIsDisconnected(t *testing.T) {
	t.Parallel()
	n := startNetworkOf(t, released(t), "--hubs", "2", "--clients", "3")
	alice, bob, carol, hub := n.client(0), n.client(1), n.client(2), n.hub(0)
	hub.upgrade(t)
	awaitReady(t, hub, n.hub(1), alice, carol)
	toBob, first, second := bob.invoice(t, "1"), carol.invoice(t, "2"), carol.invoice(t, "3")

	whileFrozen(t, n.hub(1), []party{hub}, func() {}, func() {
		isRefused(t, alice, toBob, "the recipient's hub cannot be reached")
	})
	whileFrozen(t, carol, []party{hub}, func() {
		alice.run(t, "pay", first, "--timeout", "1s").failsWith(t, "pending")
	}, func() {
		isRefused(t, alice, second, "the recipient is offline")
	})
	alice.atRest(t)
	alice.run(t, "pay", second).succeeds(t)
}
