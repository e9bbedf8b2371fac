package safetytest

import (
	"context"
	"fmt"
	"testing"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
)

// shop is a wallet that a customer has paid 50 tokens, through the one hub.
type shop struct {
	*devnet.Live
	t                testing.TB
	home             *home.Home
	wallet, customer *walletd.Wallet
	id               channel.ID
}

func newShop(t *testing.T) *shop {
	t.Helper()
	t.Parallel()
	n, err := devnet.StartLive(t.Context(), devnet.Options{Dir: t.TempDir(), Shape: devnet.Shape{Hubs: 1, Clients: 1}}, zerolog.Nop())
	must(t, err)
	return openShop(t, n)
}

func openShop(t testing.TB, n *devnet.Live) *shop {
	t.Cleanup(func() { must(t, n.Close()) })
	homes, err := n.NewHomes(t.Context(), 2, devnet.Tokens(1000))
	must(t, err)
	wallets, err := n.Join(t.Context(), homes, devnet.Tokens(500))
	must(t, err)
	s := &shop{Live: n, t: t, home: homes[0], wallet: wallets[0], customer: wallets[1]}
	s.bePaid()
	list, err := s.wallet.Channels()
	must(t, err)
	s.id = list[0].ID
	must(t, s.wallet.Await(t.Context(), func(t *turn.Turn) (bool, error) { return t.Engine.Channel(s.id).In.Paid == devnet.Tokens(50), nil }))
	return s
}

func (s *shop) bePaid() {
	invoice, err := s.wallet.CreateInvoice(s.t.Context(), devnet.Tokens(50), "", 0)
	must(s.t, err)
	_, err = s.customer.Pay(s.t.Context(), invoice.Text, walletd.PayOptions{})
	must(s.t, err)
}

func (s *shop) head() uint64 {
	head, err := s.Client.Head(s.t.Context())
	must(s.t, err)
	return head.Number
}

// start runs a home's wallet through an endpoint.
func (s *shop) start(h *home.Home, url string) *walletd.Wallet {
	h.Network.RPC = url
	parts, err := node.OpenParts(s.t.Context(), h, zerolog.Nop())
	must(s.t, err)
	w, err := walletd.Start(s.t.Context(), h, parts)
	must(s.t, err)
	s.t.Cleanup(func() { must(s.t, w.Close()) })
	return w
}

func (s *shop) awaitContract(what string, holds func(channelsbind.ChannelsSummary) bool) {
	s.t.Helper()
	must(s.t, devnet.Await(s.t.Context(), what, func(ctx context.Context) error {
		summary, err := channels.Summary(ctx, s.Client, chain.Block{}, s.id)
		if err == nil && !holds(summary) {
			err = fmt.Errorf("the contract has %+v", summary)
		}
		return err
	}))
}

// closeStale has the hub start a dispute with no state at all, and then go away.
func (s *shop) closeStale() {
	must(s.t, s.Hubs[0].Close())
	hub, err := chain.NewSender(s.Client, s.Candidates[0].Key, nil, zerolog.Nop())
	must(s.t, err)
	_, err = channels.Send(s.t.Context(), hub, channel.Dispute{Channel: s.id})
	must(s.t, err)
}

func (s *shop) awaitAnswer() {
	s.t.Helper()
	s.awaitContract("the answer to the dispute", func(c channelsbind.ChannelsSummary) bool { return channels.Amount(c.B.Lane.Paid) == devnet.Tokens(50) })
}

func TestADisputeIsAnsweredThoughTheEndpointHasPrunedIt(t *testing.T) {
	for _, habits := range []providertest.Habits{providertest.Reth, providertest.Publicnode} {
		t.Run(habits.Name, func(t *testing.T) {
			s := newShop(t)
			must(t, s.wallet.Close())
			s.closeStale()
			must(t, s.Chain.Mine(t.Context()))
			endpoint := providertest.New(t, s.Chain.URL, habits)
			endpoint.KeptFrom.Store(s.head())
			s.start(s.home, endpoint.URL)
			s.awaitAnswer()
		})
	}
}

func TestADeepReorganisation(t *testing.T) {
	// replace undoes the blocks after one, and makes the chain longer than it was.
	replace := func(s *shop, after uint64) {
		must(s.t, s.wallet.CatchUp(s.t.Context()))
		must(s.t, s.wallet.Close())
		must(s.t, s.Chain.Reorg(s.t.Context(), s.head()-after))
		must(s.t, s.Chain.Mine(s.t.Context()))
	}
	t.Run("leaves a channel open if nothing of it was undone", func(t *testing.T) {
		s := newShop(t)
		kept := s.head()
		must(t, s.Chain.Advance(t.Context(), 61)) // after which the wallet stores its cursor
		must(t, s.Chain.Mine(t.Context()))
		replace(s, kept)
		s.wallet = s.start(s.home, s.Chain.URL)
		must(t, devnet.AwaitWallet(t.Context(), s.wallet))
		s.bePaid()
	})
	t.Run("takes a channel to the chain if its deposit was undone", func(t *testing.T) {
		s := newShop(t)
		kept := s.head()
		must(t, s.wallet.Deposit(t.Context(), s.id, devnet.Tokens(100)))
		must(t, s.Hubs[0].Close())
		replace(s, kept)
		s.start(s.home, s.Chain.URL)
		s.awaitAnswer()
	})
}
