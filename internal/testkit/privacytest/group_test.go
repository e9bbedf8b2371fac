//go:build tap

package privacytest

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/wallet"
)

func (n *network) restartIn(scope kmg.Scope, p *party) {
	p.stop()
	p.home.Config.Hub.KeyScope = scope
	n.start(p)
}

// awaitRefusal pays until a payment fails for want of the key group, and checks that this costs nothing.
func (n *network) awaitRefusal(t *testing.T, from, to *wallet.Wallet) {
	n.await("a payment to fail", func() error {
		before := must(from.Balance(n.ctx))
		err := n.pay(from, to, "1")
		if err == nil || !strings.Contains(err.Error(), "key group") {
			return errors.Join(errors.New("it does not fail for want of the key group"), err)
		}
		if after := must(from.Balance(n.ctx)); after != before {
			t.Errorf("a failed payment changed the balance from %+v to %+v", before, after)
		}
		return nil
	})
}

func (n *network) testUnitScope(t *testing.T) {
	n.restartIn(kmg.UnitScope, n.hubs[1])
	n.awaitReady()
	n.await("units with keys of their own", func() error { return n.pay(n.sender, n.recipient, "45") })
	n.awaitPayment(n.recipient, n.sender)
	n.hubs[3].stop() // three members are enough
	n.awaitPayment(n.sender, n.recipient)

	n.hubs[2].stop()
	n.awaitRefusal(t, n.sender, n.recipient)
	n.awaitRefusal(t, n.recipient, n.sender)
	if refusals := n.hubs[0].sofar().refusals; refusals[len(refusals)-1] != channel.NoGroupKey {
		t.Errorf("egress refused a unit because %s", refusals[len(refusals)-1])
	}
}

// testOutage starts with two of the four members down.
func (n *network) testOutage(t *testing.T) {
	n.restartIn(kmg.EpochScope, n.hubs[1])
	n.advance(epochLength + kmg.Grace)
	n.awaitPayment(n.sender, n.recipient)

	n.advance(epochLength + kmg.Grace)
	n.awaitRefusal(t, n.sender, n.recipient)
	if log := n.hubs[0].sofar().log; !bytes.Contains(log, []byte("2 of the 3 members needed")) {
		t.Errorf("the hub's log does not say why it has no key:\n%s", log)
	}
	before := must(n.sender.Balance(n.ctx))
	check(n.sender.Withdraw(n.ctx, must(n.sender.Channels())[0].ID, tokens("500")))
	if after := must(n.sender.Balance(n.ctx)); after.OnChain != before.OnChain.Add(tokens("500")) {
		t.Errorf("withdrawing 500 tokens took the balance from %+v to %+v", before, after)
	}

	n.start(n.hubs[2])
	n.start(n.hubs[3])
	n.awaitReady()
	n.awaitPayment(n.sender, n.recipient)
}

func (n *network) testNewGroup(t *testing.T) {
	old, leaver := must(keygroup.ReadStatus(n.ctx, n.Client)), n.hubs[3]
	owner := must(chain.NewSender(n.Client, must(leaver.home.OwnerKey(nil)), nil, zerolog.Nop()))
	check(governance.Unbond(n.ctx, owner, must(leaver.Status()).Self.ID))

	// Every payment must settle, until both clients' hubs have the new group's card and for a while after.
	var during, after int
	n.await("the new group", func() error {
		from, to := n.sender, n.recipient
		if (during+after)%2 == 1 {
			from, to = to, from
		}
		if err := n.pay(from, to, "1"); err != nil {
			t.Fatalf("payment %d: %v", during+after, err)
		}
		if n.roundOf(0, 1) == old.Round || n.roundOf(1, 0) == old.Round {
			during++
		} else if after++; after == 3 {
			return nil
		}
		return fmt.Errorf("%d payments were made under the old group, and %d under the new", during, after)
	})
	if status := must(keygroup.ReadStatus(n.ctx, n.Client)); during == 0 || len(status.Members) != 3 || status.PublicKey == old.PublicKey {
		t.Errorf("after %d payments the group is %+v", during, status.Group)
	}
}

// roundOf is the round on a hub's card, as another hub last heard it.
func (n *network) roundOf(hub, heardBy int) (round uint64) {
	listener := n.hubs[heardBy]
	check(listener.Await(n.ctx, func(t *turn.Turn) (bool, error) {
		link := t.Link(n.hubs[hub].Address())
		card, err := kmg.ParseCard(link.Welcome.Card, link.Hub.LinkKey)
		round = card.Round
		return true, err
	}))
	return round
}
