//go:build tap

package privacytest

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"github.com/rs/zerolog"
	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
	"github.com/splicer-pcn/splicer/internal/protocol/tap"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/wallet"
)

// epochLength is long enough that no epoch ends unless a test ends it.
const epochLength = 24 * 60 * 60

// network has four hubs, so that three are the key group's threshold. Only the first two have a
// client, and the others carry units in transit.
type network struct {
	*devnet.Network
	ctx               context.Context
	hubs              []*party
	sender, recipient *wallet.Wallet
}

// party is a hub, with the record of all that it learns.
type party struct {
	*hubd.Hub
	record
	home *home.Home
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func tokens(text string) money.Amount { return must(money.Parse(text, deploy.TestToken.Decimals)) }

func newNetwork(t *testing.T) *network {
	n := &network{ctx: t.Context()}
	n.Network = must(devnet.Open(n.ctx, devnet.Options{
		Dir: t.TempDir(), Shape: devnet.Shape{Hubs: 4, Clients: 2},
		Amend: func(plan *deploy.Plan) error {
			plan.Placement.MinHubs, plan.KeyGroup.EpochLength = 4, epochLength
			return nil
		},
		Configure: func(c *home.Config) {
			c.Hub.HubFunding, c.Hub.Rebalance, c.Hub.MinUnit, c.Hub.MaxUnit = "100", false, "5", "20"
		},
	}))
	t.Cleanup(func() { check(n.Close()) })
	n.advance(epochLength - n.Client.Now()%epochLength)
	n.ReleasePorts()
	for _, h := range n.Candidates {
		p := &party{home: h}
		n.hubs = append(n.hubs, p)
		n.start(p)
		t.Cleanup(p.stop)
	}
	var opening errgroup.Group
	for i, w := range []**wallet.Wallet{&n.sender, &n.recipient} {
		*w = must(wallet.Open(n.ctx, n.Members[i].Dir, wallet.Options{}))
		t.Cleanup(func() { check((*w).Close()) })
		opening.Go(func() error {
			_, err := (*w).OpenChannel(n.ctx, devnet.HubName(i), tokens("1000"))
			return err
		})
	}
	check(opening.Wait())
	n.awaitReady()
	return n
}

func (n *network) start(p *party) {
	log := zerolog.New(&p.record).Level(zerolog.TraceLevel)
	p.Hub = must(hubd.Start(n.ctx, p.home, hubd.Options{Log: log, Tap: tap.Tap{Frame: p.hear, Payload: p.read}}))
}

func (p *party) stop() {
	if p.Hub != nil {
		check(p.Close())
		p.Hub = nil
	}
}

// advance waits for the wallets to see the new time: a lock that one made by the old would be long overdue,
// and cost it its channel.
func (n *network) advance(seconds uint64) {
	check(n.Chain.Advance(n.ctx, seconds))
	must(n.Client.Head(n.ctx))
	for _, w := range []*wallet.Wallet{n.sender, n.recipient} {
		if w != nil {
			must(w.Balance(n.ctx))
		}
	}
}

func (n *network) await(what string, done func() error) {
	check(devnet.Await(n.ctx, what, func(context.Context) error { return done() }))
}

func (n *network) awaitReady() {
	for _, p := range n.hubs {
		n.await(p.home.Config.Name, func() error {
			if status := must(p.Status()); !status.Whole() {
				return fmt.Errorf("it is not ready: %+v", status)
			}
			return nil
		})
	}
	for _, w := range []*wallet.Wallet{n.sender, n.recipient} {
		n.await("a client's channel", func() error {
			if must(w.Channels())[0].Receivable.IsZero() {
				return errors.New("the hub has not funded its side")
			}
			_, err := w.Quote(n.ctx, tokens("1"))
			return err
		})
	}
}

func (n *network) invoice(to *wallet.Wallet, amount string) string {
	return must(to.CreateInvoice(n.ctx, tokens(amount), wallet.InvoiceOptions{}))
}

func (n *network) pay(from, to *wallet.Wallet, amount string) error {
	_, err := from.Pay(n.ctx, n.invoice(to, amount), wallet.PayOptions{})
	return err
}

// awaitPayment pays until a payment settles, as links come back by themselves after a restart.
func (n *network) awaitPayment(from, to *wallet.Wallet) {
	n.await("a payment", func() error { return n.pay(from, to, "1") })
}
