package main

import (
	"context"
	"math/big"
	"net"
	"testing"

	"github.com/ethereum/go-ethereum/params"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/watchtower"
)

func TestAWalletSaysWhatIsSo(t *testing.T) {
	t.Parallel()
	n := startLive(t, 1)
	alice, bob := n.client(t, 0), n.client(t, 0)

	t.Run("it refuses before it asks", func(t *testing.T) {
		paid, brief := bob.bills(t, "1"), bob.bills(t, "1 --expiry 1s")
		contains(t, alice.tries(t, "pay "+paid, "y\n"), "settled")
		bob.awaits(t, "invoice status "+brief, "expired")
		alice.awaits(t, "--yes pay "+brief, "has expired, at")
		for line, cause := range map[string]string{
			"pay " + paid:                            "already paid",
			"pay " + brief:                           "has expired",
			"pay " + bob.bills(t, "500"):             "too little money",
			"pay --max-fee 0 " + bob.bills(t, "5"):   "above the limit",
			"channel open 5 --hub nowhere":           "not a serving hub",
			"channel open 5000":                      "needs 5000 SPT",
			"channel deposit 5000":                   "needs 5000 SPT",
			"channel deposit 0":                      "above zero",
			"channel deposit ten":                    "bad request",
			"channel withdraw 500":                   "cannot withdraw",
			"channel withdraw 1 --channel elsewhere": "no such channel",
			"channel close elsewhere":                "no such channel",
		} {
			said := alice.tries(t, line, "y\n")
			contains(t, said, cause)
			lacks(t, said, "[y/N]")
		}
	})

	t.Run("logs", func(t *testing.T) {
		cancelled := bob.bills(t, "7")
		bob.does(t, "invoice cancel "+cancelled)
		alice.tries(t, "--yes pay "+cancelled, "")
		alice.does(t, "--yes pay "+bob.bills(t, "2"))
		bob.log.await(t, `"amount":"2 SPT","message":"received a payment"`)
		bob.log.await(t, `"amount":"7 SPT","reason":"the recipient does not know the invoice, or cancelled it","message":"refused a payment"`)
		alice.log.await(t, "paid an invoice")
		alice.log.await(t, "a payment failed")
		n.log.await(t, `"peer":"a client","amount":"1000 SPT","message":"funded a channel"`)

		lacks(t, alice.log.String(), "an election has opened") // the founding one is long over
		(&person{Home: n.Members[0]}).does(t, "--yes election open")
		alice.log.await(t, "an election has opened")
	})

	t.Run("a hub that hangs", func(t *testing.T) {
		release := hang(t, n.Hubs[0].Handle)
		said := alice.does(t, "--json info")
		release()
		contains(t, said, "ERROR_CODE_HUB_OFFLINE")
		contains(t, said, "hub0 has stopped answering")
		alice.does(t, "info --wait")
	})

	t.Run("no daemon", func(t *testing.T) {
		fee := alice.does(t, "payment quote 10")
		alice.stop()
		said := alice.does(t, "--json info")
		contains(t, said, `"ready": true`)
		contains(t, said, `"transient": true`)
		contains(t, said, `"spendable": "96.9`)
		contains(t, alice.does(t, "info"), "not running")
		contains(t, alice.does(t, "payment quote 10"), fee)
		lacks(t, alice.does(t, "channel list"), "offline")
	})

	t.Run("a watchtower that dies", func(t *testing.T) {
		tower, err := home.Create(t.TempDir(), home.Options{Role: home.Watchtower, Network: alice.Network})
		noError(t, err)
		listener, err := net.Listen("tcp", "127.0.0.1:0")
		noError(t, err)
		ctx, kill := context.WithCancel(t.Context())
		ended := make(chan error, 1)
		go func() { ended <- watchtower.Run(ctx, tower, listener, zerolog.Nop()) }()
		alice.stop()
		alice.Config.Wallet.Watchtower = watchtower.Address{Key: peertls.Public(tower.LinkKey()), Endpoint: listener.Addr().String()}.String()
		noError(t, alice.SaveConfig())
		alice.start(t)
		alice.does(t, "info --wait")
		contains(t, alice.tries(t, "doctor", ""), "answers with its key")

		kill()
		noError(t, <-ended)
		contains(t, alice.does(t, "--json info"), "ERROR_CODE_UNGUARDED")
		contains(t, alice.tries(t, "doctor", ""), "the watchtower cannot be reached")
	})

	t.Run("no gas money", func(t *testing.T) {
		sender, err := bob.NewSender(n.Client, nil, zerolog.Nop())
		noError(t, err)
		has, reserve, err := n.Client.GasReserve(t.Context(), bob.Address)
		noError(t, err)
		kept := new(big.Int).Div(reserve, big.NewInt(chain.ReserveGas/100_000))
		_, err = sender.Send(t.Context(), chain.Call{To: &alice.Address, Value: has.Sub(has, kept), Gas: params.TxGas})
		noError(t, err)
		contains(t, bob.does(t, "--json info"), "ERROR_CODE_NO_GAS_MONEY")
	})
}

func TestAHubSaysWhichOtherHubIsAway(t *testing.T) {
	t.Parallel()
	n := startLive(t, 3)
	alice, bob, carol := n.client(t, 0), n.client(t, 1), n.client(t, 2)
	toCarol := carol.bills(t, "1")
	noError(t, n.Hubs[2].Close())
	defer func() { noError(t, n.RestartHub(context.WithoutCancel(t.Context()), 2)) }()
	awaitText(t, func() string {
		status, err := n.Hubs[1].Status()
		if err != nil || !status.Ready {
			t.Fatalf("one dead hub made another not ready: %v, %s", err, status.Problem())
		}
		return status.Problem()
	}, "it has no link to hub2")

	// The payer's hub restarts, as a daemon that commands can ask.
	noError(t, n.Hubs[0].Close())
	hub := &person{Home: n.Candidates[0]}
	contains(t, hub.does(t, "--json info"), "ERROR_CODE_NODE_STOPPED")
	hub.start(t)
	defer func() {
		hub.stop()
		noError(t, n.RestartHub(context.WithoutCancel(t.Context()), 0))
	}()
	alice.does(t, "info --wait")
	contains(t, alice.tries(t, "--json pay "+toCarol, ""), "ERROR_CODE_INTERRUPTED")

	hub.does(t, "info --wait")
	said := hub.does(t, "info")
	contains(t, said, "it has no link to hub2. Check that this machine can reach")
	lacks(t, said, "hub1")
	contains(t, alice.tries(t, "--json pay "+toCarol, ""), "ERROR_CODE_NO_ROUTE")
	alice.does(t, "--yes pay "+bob.bills(t, "1"))

	release := hang(t, n.Hubs[1].Handle)
	defer release()
	hub.awaits(t, "info", "hub1 has stopped answering")
}
