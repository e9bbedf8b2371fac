package main

import (
	"context"
	"errors"
	"testing"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/wallet"
)

var readingCommands = []string{"balance", "info", "status", "channel list", "invoice list", "payment list", "payment quote 1", "hub report", "doctor"}

// link gives the hub's link to an account, which is another after any interruption.
func (n liveNetwork) link(t *testing.T, p *person) (l *turn.Link) {
	t.Helper()
	noError(t, n.Hubs[0].Await(t.Context(), func(t *turn.Turn) (bool, error) { l = t.Link(p.Address); return true, nil }))
	return l
}

// awaitPaid returns once the hub holds a state with both signatures in which it has paid that person.
func (n liveNetwork) awaitPaid(t *testing.T, p *person) {
	t.Helper()
	noError(t, n.Hubs[0].Await(t.Context(), func(t *turn.Turn) (bool, error) { return !t.Engine.With(p.Address)[0].Acked.Paid.IsZero(), nil }))
}

func TestASecondHomeLeavesALiveChannelAlone(t *testing.T) {
	t.Parallel()
	n := startLive(t, 1)
	alice, bob := n.client(t, 0), n.client(t, 0)
	bill := alice.bills(t, "10")
	bob.does(t, "--yes pay "+bill)
	n.awaitPaid(t, alice)
	twin, sent, link := alice.elsewhere(t), n.sent(t, alice.Address), n.link(t, alice)

	for _, line := range append(readingCommands, "invoice status "+bill, "payment status "+bill, "invoice create 1", "--yes pay "+bob.bills(t, "1")) {
		contains(t, twin.tries(t, line, "")+twin.tries(t, "status", ""), "may lack the newest states of 1 open channel")
	}
	contains(t, twin.does(t, "channel list"), "unrecovered")
	contains(t, twin.does(t, "--json info"), "ERROR_CODE_UNRECOVERED")

	w, err := wallet.Open(t.Context(), twin.Dir, wallet.Options{DeferRecovery: true})
	noError(t, err)
	_, err = w.Balance(t.Context())
	noError(t, err)
	list, err := w.Channels()
	noError(t, errors.Join(err, w.Close()))
	if len(list) != 1 || !list[0].Unrecovered || list[0].MayBeLost != devnet.Tokens(1000) {
		t.Errorf("the package shows %+v", list)
	}

	twin.start(t)
	twin.log.await(t, "Stop this daemon now if the key runs in another home")
	twin.stop()
	if n.link(t, alice) != link {
		t.Error("the running wallet lost its link")
	}

	asked := twin.tries(t, "channel close --all", "no\n")
	contains(t, asked, "By the states that hub0 sent, you get 110 SPT")
	contains(t, asked, "by force")
	if now := n.sent(t, alice.Address); now != sent {
		t.Errorf("the key sent %d transaction(s)", now-sent)
	}
	alice.does(t, "info --wait")
	alice.does(t, "--yes pay "+bob.bills(t, "1"))

	t.Run("a channel that is opened later", func(t *testing.T) {
		twin := bob.elsewhere(t)
		contains(t, twin.does(t, "balance"), "may lack the newest states of 1 open channel")
		bob.does(t, "--yes channel open 5")
		contains(t, twin.does(t, "balance"), "may lack the newest states of 2 open channel")
	})

	t.Run("a hub's key", func(t *testing.T) {
		operator := (&person{Home: n.Candidates[0]}).elsewhere(t)
		operator.Config.Role = n.Candidates[0].Config.Role
		noError(t, operator.SaveConfig())
		for _, line := range readingCommands {
			operator.tries(t, line, "")
		}
		contains(t, operator.does(t, "balance"), "may lack the newest states of 3 open channel")
		noError(t, n.Hubs[0].CatchUp(t.Context()))
		list, err := n.Hubs[0].Channels()
		noError(t, err)
		for _, ch := range list {
			if ch.Phase != channel.Open {
				t.Errorf("a channel of the running hub is %s", ch.Phase)
			}
		}
	})
}

func TestRecoveryFromTheKeyAlone(t *testing.T) {
	t.Parallel()
	n := startLive(t, 1)
	payer := n.client(t, 0)
	// Each is paid 10 tokens, and then loses all but the key.
	bereft := func() *person {
		p := n.client(t, 0)
		payer.does(t, "--yes pay "+p.bills(t, "10"))
		n.awaitPaid(t, p)
		p.stop()
		return p.elsewhere(t)
	}
	hasty, patient, unattended := bereft(), bereft(), bereft()
	endWindow := func(p *person) {
		p.awaits(t, "status", "A recovery of 1 channel(s) is under way")
		noError(t, n.Chain.Advance(t.Context(), p.Network.DisputeWindow))
	}
	closing := func(p *person, line string) (*transcript, chan error) {
		out, done := new(transcript), make(chan error, 1)
		go func() { done <- p.run(t, line, "", out) }()
		return out, done
	}
	noError(t, n.Hubs[0].Close())

	sent := n.sent(t, patient.Address)
	waited, waitEnded := closing(patient, "--yes channel close --all --wait")
	out, done := closing(hasty, "--yes channel close --all")
	out.await(t, "Closing by force")
	contains(t, out.String(), "There is no answer from hub0. By the states that this home has, you get 100 SPT")
	contains(t, out.String(), "up to 1000 SPT, may be lost")
	contains(t, out.String(), "--wait")
	endWindow(hasty)
	noError(t, <-done)
	contains(t, out.String(), "never answered")
	contains(t, hasty.does(t, "--json balance"), `"on_chain": "1000"`)

	waited.await(t, "Waiting for hub0")
	if n.sent(t, patient.Address) != sent {
		t.Error("the recovery did not wait for the hub")
	}
	noError(t, n.RestartHub(t.Context(), 0))
	unattended.start(t)
	waited.await(t, "you get 110 SPT")
	unattended.log.await(t, "starting a recovery")
	patient.awaits(t, "status", "under way")
	unattended.awaits(t, "--json channel list", `"pending": "110"`)
	// The hub must have had its say before the clock jumps.
	noError(t, n.Hubs[0].Await(t.Context(), func(t *turn.Turn) (bool, error) {
		list := t.Engine.With(unattended.Address)
		return len(list) == 0 || list[0].Dispute.Out.Number > 0, nil
	}))
	noError(t, n.Chain.Advance(t.Context(), patient.Network.DisputeWindow))
	noError(t, <-waitEnded)
	lacks(t, waited.String(), "lost")
	for _, p := range []*person{patient, unattended} {
		p.awaits(t, "--json balance", `"on_chain": "1010"`)
	}
}

func TestACommandThatReadsLeavesADisputeToTheDaemon(t *testing.T) {
	t.Parallel()
	n := startLive(t, 1)
	alice, bob := n.client(t, 0), n.client(t, 0)
	bob.does(t, "--yes pay "+alice.bills(t, "10"))
	n.awaitPaid(t, alice)
	alice.stop()
	var id channel.ID
	noError(t, n.Hubs[0].Await(t.Context(), func(t *turn.Turn) (bool, error) { id = t.Engine.With(alice.Address)[0].ID; return true, nil }))

	// The hub closes as if it had paid nothing.
	noError(t, n.Hubs[0].Close())
	defer func() { noError(t, n.RestartHub(context.WithoutCancel(t.Context()), 0)) }()
	cheat, err := n.Candidates[0].NewSender(n.Client, nil, zerolog.Nop())
	noError(t, err)
	_, err = channels.Send(t.Context(), cheat, channel.Dispute{Channel: id})
	noError(t, err)

	sent := n.sent(t, alice.Address)
	contains(t, alice.does(t, "balance"), "Run `splicerctl wallet run` now")
	alice.does(t, "channel list")
	if n.sent(t, alice.Address) != sent {
		t.Error("a command that reads sent a transaction")
	}
	asked := alice.tries(t, "channel close --all", "no\n")
	contains(t, asked, "through the dispute that is under way")
	lacks(t, asked, "by agreement")
}
