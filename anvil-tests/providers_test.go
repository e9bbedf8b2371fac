package anviltests

import (
	"context"
	"errors"
	"flag"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
)

var everyProvider = flag.Bool("providers", false, "run a network's life through every provider, and not only two")

// The life is a deployment, an election, a placement, a key group, a payment across two hubs, a close by
// agreement, a forced close, and a stale close that a hub must answer. Every call goes through the provider.
func TestANetworksLifeThroughAProvider(t *testing.T) {
	t.Parallel()
	for _, habits := range providertest.Providers {
		if *everyProvider || habits.Name == "Arbitrum" || habits.Name == "publicnode" {
			t.Run(habits.Name, func(t *testing.T) {
				t.Parallel()
				liveThrough(t, habits)
			})
		}
	}
}

func liveThrough(t *testing.T, habits providertest.Habits) {
	ctx := t.Context()
	habits.LogBlocks = min(habits.LogBlocks, 5) // so that a short chain meets the limit
	endpoint := providertest.New(t, startAnvil(t), habits)
	var endings sync.Map
	endpoint.Fault.Store(new(func(r providertest.Request) *providertest.Refusal {
		if tx := r.Transaction(); tx != nil && endsAChannel(tx) {
			endings.Store(tx.Hash(), true)
		}
		return nil
	}))
	shape := devnet.Shape{Hubs: 2, Clients: 2, Confirmations: 1, RPC: endpoint.URL}
	n, err := devnet.StartLive(ctx, devnet.Options{Dir: t.TempDir(), Shape: shape}, zerolog.Nop())
	check(t, err)
	t.Cleanup(func() { check(t, n.Close()) })
	homes, err := n.NewHomes(ctx, 3, devnet.Tokens(500))
	check(t, err)
	wallets, err := n.Join(ctx, homes, devnet.Tokens(500))
	check(t, err)
	cheat, shop, leaver := wallets[0], wallets[1], wallets[2]

	invoice, err := shop.CreateInvoice(ctx, devnet.Tokens(50), "", 0)
	check(t, err)
	payment, err := cheat.Pay(ctx, invoice.Text, walletd.PayOptions{})
	check(t, err)
	spent := payment.Amount.Add(payment.Fee)
	var id channel.ID
	check(t, cheat.Await(ctx, func(t *turn.Turn) (bool, error) {
		ch := t.Engine.Channels()[0]
		id = ch.ID
		return ch.Acked.Paid == spent, nil
	}))
	check(t, cheat.Close())
	sender, err := chain.NewSender(n.Client, homes[0].Key, nil, zerolog.Nop())
	check(t, err)
	_, err = channels.Send(ctx, sender, channel.Dispute{Channel: id})
	check(t, err)
	_, err = shop.CloseChannels(ctx, false)
	check(t, err)
	_, err = leaver.CloseChannels(ctx, true)
	check(t, err)

	wanted := []string{devnet.Tokens(500).SubFloor(spent).String(), devnet.Tokens(550).String(), devnet.Tokens(500).String()}
	check(t, devnet.Await(ctx, "the payouts", func(ctx context.Context) error {
		var has []string
		for _, h := range homes {
			balance, err := n.Client.TokenBalance(ctx, chain.Block{}, h.Address)
			if err != nil {
				return err
			}
			has = append(has, balance.String())
		}
		return expect(slices.Equal(has, wanted), "the wallets have %v, and should have %v", has, wanted)
	}))
	mined := 0
	for hash := range endings.Range {
		var receipt *types.Receipt
		check(t, n.Client.Request(ctx, &receipt, "eth_getTransactionReceipt", hash.(common.Hash)))
		if receipt != nil {
			mined++
		}
	}
	check(t, expect(mined == len(homes), "%d transactions were paid for to end %d channels", mined, len(homes)))
}

func endsAChannel(tx *types.Transaction) bool {
	contract := channels.Contract.GetABI()
	method, err := contract.MethodById(tx.Data())
	return err == nil && slices.Contains([]string{"close", "settle"}, method.Name)
}

// At this polling interval a wallet's follower rests for longer than the test waits. A glance may find the first
// deposit, as the subscription begins, but it makes none after that.
func TestARestingWalletHearsOfDepositsBySubscription(t *testing.T) {
	t.Parallel()
	ctx, url := t.Context(), startAnvil(t)
	amend := func(p *deploy.Plan) error {
		usual := deploy.DefaultPlan(deploy.TestToken, nil)
		p.SafetyGap, p.DisputeWindow = usual.SafetyGap, usual.DisputeWindow
		p.OutlastDisputes()
		return nil
	}
	n, err := devnet.Open(ctx, devnet.Options{Dir: t.TempDir(), Shape: devnet.Shape{Hubs: 1, Clients: 1, RPC: url}, Amend: amend})
	check(t, err)
	t.Cleanup(func() { check(t, n.Close()) })
	h := n.Members[0]
	h.Network.RPC, h.Network.PollMillis = "ws"+strings.TrimPrefix(url, "http"), 400
	parts, err := node.OpenParts(ctx, h, zerolog.Nop())
	check(t, err)
	w, err := walletd.Start(ctx, h, parts)
	check(t, err)
	t.Cleanup(func() { check(t, w.Close()) })
	limits, err := parts.Client.Limits(ctx)
	check(t, errors.Join(err, expect(limits.Subscribes, "anvil offers no subscription")))

	sender, err := chain.NewSender(n.Client, h.Key, nil, zerolog.Nop())
	check(t, err)
	opening := channel.OpenChannel{Peer: n.Candidates[0].Address}
	id := channels.ChannelID(h.Network, h.Address, opening.Peer, opening.Salt)
	_, err = channels.Send(ctx, sender, opening)
	check(t, errors.Join(err, w.CatchUp(ctx)))
	ctx, cancel := context.WithTimeout(ctx, devnet.Patience)
	defer cancel()
	for total := range uint64(2) {
		_, err = channels.Send(ctx, sender, channel.Deposit{Channel: id, Party: h.Address, Amount: devnet.Tokens(1)})
		check(t, err)
		check(t, w.Await(ctx, func(t *turn.Turn) (bool, error) {
			return t.Engine.Channel(id).Mine.Deposited == devnet.Tokens(total+1), nil
		}))
	}
}
