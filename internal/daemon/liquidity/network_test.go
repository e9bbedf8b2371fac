package liquidity_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"
	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/liquidity"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/money"
)

const day = 24 * time.Hour

var tokens = devnet.Tokens

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

type network struct {
	*devnet.Live
	log *logText
}

type logText struct {
	mu   sync.Mutex
	text strings.Builder
}

func (l *logText) Write(line []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.Write(line)
}

func (l *logText) has(text string) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return strings.Contains(l.text.String(), text)
}

func startNetwork(t *testing.T, hubs int, configure func(*home.Config)) network {
	t.Helper()
	log := new(logText)
	n, err := devnet.StartLive(t.Context(), devnet.Options{
		Dir: t.TempDir(), Shape: devnet.Shape{Hubs: hubs, Clients: 1}, Configure: configure,
		// Each transaction hurries this chain's clock, which must not make a lock lapse.
		Amend: func(plan *deploy.Plan) error {
			plan.SafetyGap, plan.DisputeWindow, plan.Registry.UnbondingPeriod = 600, 3600, 24*3600
			return nil
		},
	}, zerolog.New(log).Level(zerolog.InfoLevel))
	must(t, err)
	t.Cleanup(func() { must(t, n.Close()) })
	return network{n, log}
}

// open starts a wallet with a channel to a hub.
func (n network) open(t *testing.T, hub int, deposit uint64) (*walletd.Wallet, channel.ID) {
	t.Helper()
	homes, err := n.NewHomes(t.Context(), 1, tokens(deposit))
	must(t, err)
	w, err := n.StartWallet(t.Context(), homes[0])
	must(t, err)
	opened, err := w.OpenChannel(t.Context(), devnet.HubName(hub), tokens(deposit))
	must(t, err)
	return w, opened.ID
}

// join is open, and waits for the hub's funding.
func (n network) join(t *testing.T, hub int, deposit uint64) (*walletd.Wallet, channel.ID) {
	t.Helper()
	w, id := n.open(t, hub, deposit)
	must(t, devnet.AwaitWallet(t.Context(), w))
	return w, id
}

// await returns once a condition holds on the hub's loop.
func await(t *testing.T, h *hubd.Hub, what string, holds func(tn *turn.Turn) bool) {
	t.Helper()
	ctx, cancel := context.WithTimeoutCause(t.Context(), devnet.Patience, errors.New("waited in vain until "+what))
	defer cancel()
	must(t, h.Await(ctx, func(tn *turn.Turn) (bool, error) { return holds(tn), nil }))
}

func inTurn(t *testing.T, h *hubd.Hub, do func(*turn.Turn)) {
	t.Helper()
	await(t, h, "a turn", func(tn *turn.Turn) bool { do(tn); return true })
}

func funder(tn *turn.Turn) *liquidity.Funder { return tn.Role.(*hubd.Role).Funder }

func age(t *testing.T, h *hubd.Hub, by time.Duration) {
	t.Helper()
	inTurn(t, h, func(tn *turn.Turn) { funder(tn).Age(by) })
}

// senderOf sends from a hub's account, beside the hub.
func (n network) senderOf(t *testing.T, h *hubd.Hub) *chain.Sender {
	sender, err := chain.NewSender(n.Client, n.Candidates[slices.Index(n.Hubs, h)].Key, nil, zerolog.Nop())
	must(t, err)
	return sender
}

func awaitFunds(t *testing.T, h *hubd.Hub, id channel.ID, want uint64) {
	t.Helper()
	await(t, h, fmt.Sprint("the hub's side holds ", want), func(tn *turn.Turn) bool {
		ch := tn.Engine.Channel(id)
		return ch != nil && ch.Balance() == tokens(want) && ch.Withdrawing().IsZero() && ch.Agreed()
	})
}

func payOnce(ctx context.Context, from, to *walletd.Wallet, amount uint64) error {
	invoice, err := to.CreateInvoice(ctx, tokens(amount), "", 0)
	if err != nil {
		return err
	}
	payment, err := from.Pay(ctx, invoice.Text, walletd.PayOptions{})
	if err == nil && payment.Status != walletrole.Settled {
		err = fmt.Errorf("the payment did not settle: %+v", payment)
	}
	return err
}

// pay tries until the payment settles, and returns how often it failed.
func pay(ctx context.Context, from, to *walletd.Wallet, amount uint64) (failures int, err error) {
	err = devnet.Await(ctx, "a payment", func(ctx context.Context) error {
		err := payOnce(ctx, from, to, amount)
		if err != nil {
			failures++
		}
		return err
	})
	return failures, err
}

// leave sends away all of a hub's tokens on chain but its reserve and spare.
func (n network) leave(t *testing.T, h *hubd.Hub, spare uint64) {
	t.Helper()
	has, err := n.Client.TokenBalance(t.Context(), chain.Block{}, h.Address())
	must(t, err)
	data := testtokenbind.NewTestToken().PackTransfer(common.Address{1}, has.Sub(tokens(5000+spare)).Big())
	_, err = n.senderOf(t, h).Send(t.Context(), chain.Call{To: &h.Network.Token, Data: data})
	must(t, err)
	must(t, h.CatchUp(t.Context()))
}

func TestFundingOfClients(t *testing.T) {
	n := startNetwork(t, 1, nil)
	t.Run("disputing and opening again gains nothing", func(t *testing.T) { disputeAndOpen(t, n) })
	t.Run("a refused payment makes room", func(t *testing.T) { deadZone(t, n) })
	t.Run("a client that takes its own out loses the hub's", func(t *testing.T) { withdrawAndLeave(t, n) })
	t.Run("an idle client's funds come back across a restart", func(t *testing.T) { idleClients(t, n) })
	t.Run("a hub without money says so and recovers", func(t *testing.T) { noMoney(t, n) })
}

func disputeAndOpen(t *testing.T, n network) {
	h := n.Hubs[0]
	homes, err := n.NewHomes(t.Context(), 1, tokens(5))
	must(t, err)
	sender, err := chain.NewSender(n.Client, homes[0].Key, nil, zerolog.Nop())
	must(t, err)
	for i := range byte(5) {
		id := channels.ChannelID(h.Network, sender.Address(), h.Address(), [32]byte{i})
		_, err = channels.Send(t.Context(), sender, channel.OpenChannel{Peer: h.Address(), Amount: tokens(1), Salt: [32]byte{i}})
		must(t, err)
		// The hub takes clients in their order, so it has decided once it has funded a later one.
		n.join(t, 0, 1)
		_, err = channels.Send(t.Context(), sender, channel.Dispute{Channel: id})
		must(t, err)
	}
	must(t, h.CatchUp(t.Context()))
	var tied money.Amount
	inTurn(t, h, func(tn *turn.Turn) {
		for _, ch := range tn.Engine.With(sender.Address()) {
			tied = tied.Add(ch.Balance())
		}
	})
	if tied != tokens(10) {
		t.Errorf("five channels of one token tie up %s, want 10", h.Network.Format(tied))
	}
}

func deadZone(t *testing.T, n network) {
	h := n.Hubs[0]
	buyer, _ := n.join(t, 0, 5000)
	shop, id := n.join(t, 0, 100)
	// Slowly, so that the flow alone calls for no top-up.
	for _, amount := range []uint64{400, 235, 100} {
		must(t, payOnce(t.Context(), buyer, shop, amount))
		await(t, h, "the payment has settled", func(tn *turn.Turn) bool { return tn.Engine.Channel(id).Idle() })
		age(t, h, 0)
		age(t, h, day/4)
	}
	awaitFunds(t, h, id, 265)
	if failures, err := pay(t.Context(), buyer, shop, 300); err != nil || failures == 0 {
		t.Errorf("with room for 265, a payment of 300 failed %d times: %v", failures, err)
	}
}

func withdrawAndLeave(t *testing.T, n network) {
	h := n.Hubs[0]
	stays, withdrawn := n.join(t, 0, 100)
	leaves, closed := n.join(t, 0, 100)
	must(t, stays.Withdraw(t.Context(), withdrawn, tokens(100)))
	must(t, leaves.Withdraw(t.Context(), closed, tokens(100)))
	must(t, leaves.Close())
	must(t, h.CatchUp(t.Context()))
	age(t, h, 0)

	age(t, h, day)
	awaitFunds(t, h, withdrawn, 0)
	age(t, h, 6*day)
	await(t, h, "the channel is disputed", func(tn *turn.Turn) bool { return tn.Engine.Channel(closed).Dispute.WindowEnd != 0 })
}

func idleClients(t *testing.T, n network) {
	there, id := n.join(t, 0, 1010)
	away, closed := n.join(t, 0, 1010)
	must(t, away.Close())
	age(t, n.Hubs[0], 13*day)
	must(t, n.Hubs[0].Close())
	must(t, n.RestartHub(t.Context(), 0))
	h := n.Hubs[0]
	awaitFunds(t, h, id, 1000)

	// One client's turn comes with each sweep, among those of the other tests.
	ageUntil := func(step time.Duration, what string, holds func(tn *turn.Turn) bool) {
		must(t, devnet.Await(t.Context(), what, func(context.Context) error {
			age(t, h, step)
			return h.Await(t.Context(), func(tn *turn.Turn) (bool, error) {
				if !holds(tn) {
					return false, errors.New("it has not happened")
				}
				return true, nil
			})
		}))
	}
	age(t, h, day)
	age(t, h, day)
	ageUntil(time.Minute, "a withdrawal", func(tn *turn.Turn) bool { return tn.Engine.Channel(id).Balance() == tokens(100) })
	awaitFunds(t, h, id, 100)
	age(t, h, 13*day)
	ageUntil(time.Minute, "a forced close", func(tn *turn.Turn) bool { return tn.Engine.Channel(closed).Phase == channel.Disputing })

	buyer, _ := n.join(t, 0, 1010)
	_, err := pay(t.Context(), buyer, there, 1000)
	must(t, err)
}

func noMoney(t *testing.T, n network) {
	h := n.Hubs[0]
	awaitProblem := func(what string, wanted bool) {
		must(t, devnet.Await(t.Context(), what, func(context.Context) error {
			status, err := h.Status()
			if err == nil && (!status.Ready || status.Problem() != status.Shortage || wanted != (status.Shortage != "")) {
				err = fmt.Errorf("ready: %t, problem: %q", status.Ready, status.Problem())
			}
			return err
		}))
	}
	n.leave(t, h, 0)
	_, id := n.open(t, 0, 1010)
	awaitProblem("a shortage", true)
	if !n.log.has("leaves channels unfunded") {
		t.Error("the hub does not log its shortage")
	}
	mint := testtokenbind.NewTestToken().PackMint(h.Address(), tokens(100_000).Big())
	_, err := n.senderOf(t, h).Send(t.Context(), chain.Call{To: &h.Network.Token, Data: mint})
	must(t, err)
	awaitFunds(t, h, id, 1000)
	awaitProblem("the shortage's end", false)
}

// Four clients pay a shop at another hub 25 tokens at a time: several times what any channel began with.
func TestABusyShopGoesOnBeingPaid(t *testing.T) {
	const buyers, each = 4, 250
	for name, c := range map[string]struct {
		configure func(*home.Config)
		deposit   uint64
		poor      bool
	}{
		"by a hub that needs its surplus to do so": {deposit: 10, poor: true},
		"by a hub that never withdraws": {deposit: 3000, configure: func(c *home.Config) {
			if c.Name == devnet.HubName(1) {
				c.Hub.Rebalance, c.Hub.ClientFunding = false, "30000"
			}
		}},
	} {
		t.Run(name, func(t *testing.T) {
			n := startNetwork(t, 2, c.configure)
			if c.poor {
				n.leave(t, n.Hubs[1], 6000)
			}
			shop, _ := n.join(t, 1, c.deposit)
			wallets := make([]*walletd.Wallet, buyers)
			for i := range wallets {
				wallets[i], _ = n.join(t, 0, 26*each)
			}
			var retries atomic.Int64
			group, ctx := errgroup.WithContext(t.Context())
			for _, buyer := range wallets {
				group.Go(func() error {
					for i := range each {
						failures, err := pay(ctx, buyer, shop, 25)
						if err != nil {
							return fmt.Errorf("after %d payments of this buyer: %w", i, err)
						}
						retries.Add(int64(failures))
					}
					return nil
				})
			}
			must(t, group.Wait())
			t.Logf("%d payments settled, with %d retries", buyers*each, retries.Load())
		})
	}
}

// The first upkeep after so many channels have opened cannot look at them all, and the later ones do.
func TestAnUpkeepsWorkIsBounded(t *testing.T) {
	const empty, accounts = 4000, 10_000
	n := startNetwork(t, 1, func(c *home.Config) { c.Hub.Budget = "0" })
	h := n.Hubs[0]
	var facts []engine.Fact
	for i := range int64(empty + accounts) {
		id := common.BigToHash(big.NewInt(i + 1))
		opened := engine.Fact{Kind: engine.Opened, Channel: id, Party: common.Address{1}, Peer: h.Address(), DisputeWindow: chaintime.Seconds(h.Network.DisputeWindow)}
		if i < empty {
			facts = append(facts, opened)
			continue
		}
		opened.Party = common.BytesToAddress(id[:])
		facts = append(facts, opened, engine.Fact{Kind: engine.Deposited, Channel: id, Party: opened.Party, Amount: tokens(1)})
	}
	inTurn(t, h, func(tn *turn.Turn) { tn.Observe(tn.Engine.Cursor(), facts) })
	unseen := 0
	await(t, h, "every account waits for funds", func(tn *turn.Turn) bool {
		if seen := unseen - funder(tn).Unseen(); seen > 2048 {
			t.Errorf("one upkeep looked at %d accounts", seen)
		}
		unseen = funder(tn).Unseen()
		tn.UpkeepSoon()
		return funder(tn).Unfunded() == accounts
	})
	inTurn(t, h, func(tn *turn.Turn) {
		tn.SetRoster(tn.Roster)
		if funder(tn).Unseen() > unseen || tn.Engine.Count() != accounts+engine.MaxChannels {
			t.Errorf("a governance event brings back %d accounts, of %d channels", funder(tn).Unseen(), tn.Engine.Count())
		}
	})
}
