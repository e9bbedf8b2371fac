package safetytest

import (
	"context"
	"flag"
	"fmt"
	"net/http"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
)

var idleFor = flag.Duration("idle", 18*time.Minute, "how long BenchmarkIdleCalls counts")

// newSlowShop is a shop on a network with the default gap, window and key phases, and a block every 2 s.
func newSlowShop(t testing.TB) *shop {
	ctx := t.Context()
	dev, err := devchain.Start(ctx, devchain.Options{BlockTime: 2 * time.Second})
	must(t, err)
	t.Cleanup(func() { must(t, dev.Close()) })
	dev.SetInstant(true)
	defer dev.SetInstant(false)
	usual := deploy.DefaultPlan(deploy.TestToken, nil)
	amend := func(p *deploy.Plan) error {
		p.SafetyGap, p.DisputeWindow, p.KeyGroup, p.PollMillis = usual.SafetyGap, usual.DisputeWindow, usual.KeyGroup, 10
		p.Placement.Window, p.Placement.ResponseTime, p.Placement.Interval = usual.Placement.Window, usual.Placement.ResponseTime, usual.Placement.Interval
		p.Election.Term = usual.Election.Term
		p.OutlastDisputes()
		return nil
	}
	dir := t.TempDir()
	setup, done := context.WithCancel(ctx)
	defer done()
	go skipPlacement(setup, dev, dir, uint64(usual.Placement.Window))
	n, err := devnet.StartLive(ctx, devnet.Options{Dir: dir, Shape: devnet.Shape{Hubs: 1, Clients: 1, RPC: dev.URL}, Amend: amend}, zerolog.Nop())
	must(t, err)
	return openShop(t, n)
}

// skipPlacement moves the chain's clock past the first round's window.
func skipPlacement(ctx context.Context, dev *devchain.Chain, dir string, window uint64) {
	_ = devnet.Await(ctx, "a round", func(ctx context.Context) error { // without it, the network fails to start
		network, err := chain.ReadNetwork(dir + "/network.json")
		if err != nil {
			return err
		}
		client, err := chain.Dial(ctx, network, zerolog.Nop())
		if err != nil {
			return err
		}
		defer client.Close()
		if status, err := coordinator.Read(ctx, client); err != nil || status.Round == nil {
			return fmt.Errorf("none is open: %w", err)
		}
		return dev.Advance(ctx, window+1)
	})
}

// restartBehind starts the hub and the wallet again, each behind its own provider, and with that polling interval.
func (s *shop) restartBehind(habits providertest.Habits, pollMillis uint64) (hub, wallet *providertest.Endpoint) {
	must(s.t, s.wallet.Close())
	must(s.t, s.Hubs[0].Close())
	hub, wallet = providertest.New(s.t, s.Chain.URL, habits), providertest.New(s.t, s.Chain.URL, habits)
	for _, h := range []*home.Home{s.Candidates[0], s.home} {
		h.Network.PollMillis = pollMillis
	}
	s.Candidates[0].Network.RPC = hub.URL
	must(s.t, s.RestartHub(s.t.Context(), 0))
	s.wallet = s.start(s.home, wallet.URL)
	return hub, wallet
}

// BenchmarkIdleCalls runs in real time, with production's polling interval.
func BenchmarkIdleCalls(b *testing.B) {
	for _, habits := range []providertest.Habits{providertest.Geth, providertest.Alchemy} {
		b.Run(habits.Name, func(b *testing.B) {
			habits.Busy = nil
			s := newSlowShop(b)
			hub, wallet := s.restartBehind(habits, 2000)
			must(b, devnet.AwaitWallet(b.Context(), s.wallet))
			must(b, s.Chain.Close()) // it would add blocks of its own
			first := s.head()
			hubBefore, walletBefore := hub.Calls.Load(), wallet.Calls.Load()
			for b.Loop() {
				time.Sleep(*idleFor)
			}
			b.ReportMetric(b.Elapsed().Seconds()/float64(s.head()-first), "s/block")
			days := b.Elapsed().Hours() / 24
			b.ReportMetric(float64(hub.Calls.Load()-hubBefore)/days, "hub-calls/day")
			b.ReportMetric(float64(wallet.Calls.Load()-walletBefore)/days, "wallet-calls/day")
		})
	}
}

// At this polling interval a wallet's follower rests for over two minutes, longer than the test waits.
func TestARestingWalletNoticesADepositAndReadsNoOtherChannel(t *testing.T) {
	t.Parallel()
	s := newSlowShop(t)
	_, endpoint := s.restartBehind(providertest.Geth, 400)
	var unchosen atomic.Int64
	endpoint.Fault.Store(new(func(r providertest.Request) *providertest.Refusal {
		if r.Method == "eth_getLogs" && r.Filter()["topics"] == nil {
			unchosen.Add(1)
		}
		return nil
	}))
	giver, err := chain.NewSender(s.Client, s.Members[0].Key, nil, zerolog.Nop())
	must(t, err)
	_, err = channels.Send(t.Context(), giver, channel.Deposit{Channel: s.id, Party: s.home.Address, Amount: devnet.Tokens(7)})
	must(t, err)
	ctx, cancel := context.WithTimeout(t.Context(), devnet.Patience)
	defer cancel()
	must(t, s.wallet.Await(ctx, func(t *turn.Turn) (bool, error) {
		return t.Engine.Channel(s.id).Mine.Deposited == devnet.Tokens(507), nil
	}))
	if unchosen.Load() > 0 {
		t.Errorf("the wallet made %d queries for the events of all channels", unchosen.Load())
	}
}

func TestAWalletStartsInFewCallsHoweverOldTheNetworkIs(t *testing.T) {
	s := newShop(t)
	habits := providertest.Alchemy
	habits.Busy, habits.Shift = nil, 365*43_200 // a year of blocks before the network's own
	for name, c := range map[string]struct {
		used     bool
		channels int
	}{"with a new key": {}, "with a key that has sent a transaction": {used: true}, "with a key that has a channel": {used: true, channels: 1}} {
		homes, err := s.NewHomes(t.Context(), 1, devnet.Tokens(1))
		must(t, err)
		sender, err := chain.NewSender(s.Client, homes[0].Key, nil, zerolog.Nop())
		must(t, err)
		if c.channels > 0 {
			_, err = channels.Send(t.Context(), sender, channel.OpenChannel{Peer: s.Hubs[0].Address(), Amount: devnet.Tokens(1)})
		} else if c.used {
			_, err = sender.Send(t.Context(), chain.Call{To: &common.Address{1}})
		}
		must(t, err)
		endpoint := providertest.New(t, s.Chain.URL, habits)
		w := s.start(homes[0], endpoint.URL)
		calls := endpoint.Calls.Load()
		list, err := w.Channels()
		must(t, err)
		if calls >= 100 || len(list) != c.channels {
			t.Errorf("%s, it took %d calls and found %d channels", name, calls, len(list))
		}
	}
}

func TestADisputeIsAnsweredBeforeALongAbsenceIsRead(t *testing.T) {
	s := newShop(t)
	must(t, s.wallet.Close())
	left := s.head()
	for range 60 {
		must(t, s.Chain.Mine(t.Context()))
	}
	s.closeStale()
	// The endpoint has no old state, takes one block in a query, and runs out of credits before the dispute's block.
	endpoint := providertest.New(t, s.Chain.URL, providertest.Habits{LogBlocks: 1, LongRange: providertest.Alchemy.LongRange})
	endpoint.Fault.Store(new(func(r providertest.Request) *providertest.Refusal {
		switch {
		case r.Method == "eth_getTransactionCount" && r.Block() <= left:
			return providertest.Geth.OldState
		case r.Method == "eth_getLogs" && hexutil.MustDecodeUint64(fmt.Sprint(r.Filter()["fromBlock"])) > left+45:
			return &providertest.Refusal{Status: http.StatusPaymentRequired}
		}
		return nil
	}))
	s.home.Network.RPC = endpoint.URL
	parts, err := node.OpenParts(t.Context(), s.home, zerolog.Nop())
	must(t, err)
	ctx, cancel := context.WithCancel(t.Context())
	var catchingUp sync.WaitGroup
	catchingUp.Go(func() {
		if w, err := walletd.Start(ctx, s.home, parts); err == nil {
			t.Error("the wallet has caught up without the events", w.Close())
		}
	})
	defer catchingUp.Wait()
	defer cancel()
	s.awaitAnswer()
}
