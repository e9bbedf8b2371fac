package anviltests

import (
	"context"
	"math"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/lab/sim"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
	"github.com/splicer-pcn/splicer/money"
)

const (
	leanHubs    = 4
	leanFunding = "30" // each side of each channel between hubs
)

// lean is a network whose hubs put little into their channels to each other and never top them up,
// so that routing alone decides what gets through. Client i uses hub i.
type lean struct{ hubs, clients []adminapi.API }

func startLean(t *testing.T) (l lean) {
	t.Helper()
	n := &network{owner: t, dir: t.TempDir(), binary: binary}
	options := devnet.Options{
		Dir: n.dir, Shape: devnet.Shape{Hubs: leanHubs, Clients: leanHubs, RPC: startAnvil(t)},
		Configure: func(c *home.Config) { c.Hub.HubFunding, c.Hub.Rebalance = leanFunding, false },
		Progress:  func(string, ...any) {},
	}
	ready, ended := make(chan struct{}), make(chan error, 1)
	go func() {
		defer close(ended)
		ended <- devnet.Up(t.Context(), options, binary, func(*devnet.Network) error {
			close(ready)
			return nil
		})
	}()
	t.Cleanup(func() {
		if err := <-ended; err != nil {
			t.Errorf("the network ended with: %v", err)
		}
	})
	select {
	case <-ready:
	case err := <-ended:
		t.Fatalf("the network did not start: %v", err)
	}
	for i := range leanHubs {
		hub, err := n.hub(i).api(t)
		check(t, err)
		client, err := n.client(i).api(t)
		check(t, err)
		l.hubs, l.clients = append(l.hubs, hub), append(l.clients, client)
	}
	return l
}

// pay reports whether a payment settled.
func (l lean) pay(t *testing.T, from, to int, amount string) bool {
	created, err := l.clients[to].CreateInvoice(t.Context(), &splicerv1.CreateInvoiceRequest{Amount: amount})
	if err != nil {
		t.Error(err)
		return false
	}
	paid, _ := l.clients[from].Pay(t.Context(), &splicerv1.PayRequest{Invoice: created.GetInvoice().GetInvoice()})
	return paid.GetPayment().GetStatus() == "settled"
}

// level deposits and withdraws until each hub holds what want says towards each other.
func (l lean) level(t *testing.T, want func(hub, peer int) string) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	var moves errgroup.Group
	for i, hub := range l.hubs {
		list, err := hub.ListChannels(ctx, &splicerv1.ListChannelsRequest{})
		check(t, err)
		for _, ch := range list.GetChannels() {
			for j := range l.hubs {
				if ch.GetPeerName() != devnet.HubName(j) {
					continue
				}
				held, target := amount(t, ch.GetBalance()), amount(t, want(i, j))
				moves.Go(func() (err error) {
					if target.Less(held.Amount) {
						_, err = hub.Withdraw(ctx, &splicerv1.WithdrawRequest{Channel: ch.GetId(), Amount: held.minus(target).String()})
					} else if held != target {
						_, err = hub.Deposit(ctx, &splicerv1.DepositRequest{Channel: ch.GetId(), Amount: target.minus(held).String()})
					}
					return err
				})
			}
		}
	}
	check(t, moves.Wait())
}

func TestRoutingLive(t *testing.T) {
	t.Parallel()
	l := startLean(t)
	t.Run("the success ratio is the simulator's", l.matchesTheSimulator)
	t.Run("two-way flow outlasts the deadlock demand", l.outlastsDeadlock)
}

func (l lean) matchesTheSimulator(t *testing.T) {
	side, err := money.Parse(leanFunding, sim.Decimals)
	check(t, err)
	var links []topology.Link
	for a := range leanHubs {
		for b := range a {
			links = append(links, topology.Link{A: devnet.HubName(a), B: devnet.HubName(b), Capacity: side.Add(side)})
		}
	}
	mesh, err := topology.New(nil, links)
	check(t, err)
	workload, err := sim.Recipe{Topology: mesh, Duration: 12 * time.Second, Rate: 5, OneWay: 0.2, Seed: 1}.Generate()
	check(t, err)
	workload = workload.ScalePayments(0.25)
	options := sim.Defaults()
	options.HopDelay = 10 * time.Millisecond
	const seeds = 8 // they set the phases of the hubs' ticks, which live are anyone's guess
	var expected float64
	for options.Seed = range uint64(seeds) {
		result, err := sim.Run(t.Context(), workload, options)
		check(t, err)
		expected += result.SuccessRatio / seeds
	}

	var (
		payments sync.WaitGroup
		settled  atomic.Int64
	)
	start := time.Now()
	for _, p := range workload.Payments {
		time.Sleep(time.Until(start.Add(p.At))) // the workload's own pace
		payments.Go(func() {
			if l.pay(t, p.From, p.To, p.Amount.Format(sim.Decimals)) {
				settled.Add(1)
			}
		})
	}
	payments.Wait()
	live := float64(settled.Load()) / float64(len(workload.Payments))
	t.Logf("of %d payments, %.1f%% settled live and %.1f%% in the simulator", len(workload.Payments), 100*live, 100*expected)
	check(t, expect(expected < 0.95, "the workload is too easy to tell routers apart"))
	check(t, expect(math.Abs(live-expected) <= 0.05, "they differ by more than 5 points"))
}

// The paper's example: A and B are joined through C. In each round A pays B once, and C pays B and B
// pays A twice each. A router without prices is stuck after ten rounds; the best is one payment each
// way between A and B in every round.
func (l lean) outlastsDeadlock(t *testing.T) {
	const a, b, c, rounds = 0, 1, 2, 40
	l.level(t, func(hub, peer int) string {
		if max(hub, peer) == c {
			return "10"
		}
		return "0"
	})
	var (
		payments    sync.WaitGroup
		there, back atomic.Int64 // in the second half
	)
	pace := time.NewTicker(250 * time.Millisecond)
	defer pace.Stop()
	for round := range rounds {
		late := round >= rounds/2
		for range 2 {
			payments.Go(func() { l.pay(t, c, b, "1") })
			payments.Go(func() {
				if l.pay(t, b, a, "1") && late {
					back.Add(1)
				}
			})
		}
		// Waiting for this one slows the rounds down with a slow machine.
		if l.pay(t, a, b, "1") && late {
			there.Add(1)
		}
		<-pace.C
	}
	payments.Wait()
	t.Logf("in the last %d rounds, %d payments went from A to B and %d back", rounds/2, there.Load(), back.Load())
	check(t, expect(10*there.Load() >= 9*rounds/2 && 2*back.Load() >= rounds/2, "the two-way flow has stalled"))
}
