package anviltests

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
)

// attempt is an invoice that one client was asked to pay another.
type attempt struct {
	from, to int
	invoice  string
	// confirmed says that the payer was told that it settled.
	confirmed bool
}

// traffic keeps clients paying each other until it is stopped, whatever happens to their daemons.
type traffic struct {
	stop    context.CancelFunc
	workers sync.WaitGroup
	settled atomic.Int64

	mu       sync.Mutex
	attempts []attempt
}

func startTraffic(t *testing.T, clients []party, workers int) *traffic {
	ctx, stop := context.WithCancel(t.Context())
	load := &traffic{stop: stop}
	t.Cleanup(load.workers.Wait)
	for worker := range workers {
		load.workers.Go(func() {
			apis := make([]adminapi.API, len(clients))
			// Each pays around the ring in turn, so that no channel runs dry.
			for turn := worker; ctx.Err() == nil; turn++ {
				from := turn % len(clients)
				to := (from + 1 + worker%(len(clients)-1)) % len(clients)
				for _, i := range []int{from, to} {
					if apis[i] == nil {
						apis[i], _ = clients[i].api(t)
					}
				}
				if apis[from] == nil || apis[to] == nil || load.pay(ctx, apis, from, to) != nil {
					apis[from], apis[to] = nil, nil
					time.Sleep(20 * time.Millisecond) // a daemon is down: do not spin
				}
			}
		})
	}
	return load
}

// pay fails only if a daemon does not answer.
func (load *traffic) pay(ctx context.Context, apis []adminapi.API, from, to int) error {
	created, err := apis[to].CreateInvoice(ctx, &splicerv1.CreateInvoiceRequest{Amount: fmt.Sprintf("%.2f", 0.5+6*rand.Float64())})
	if err != nil {
		return err
	}
	a := attempt{from: from, to: to, invoice: created.GetInvoice().GetInvoice()}
	paid, err := apis[from].Pay(ctx, &splicerv1.PayRequest{Invoice: a.invoice, TimeoutSeconds: 1})
	if a.confirmed = paid.GetPayment().GetStatus() == "settled"; a.confirmed {
		load.settled.Add(1)
	}
	load.mu.Lock()
	defer load.mu.Unlock()
	load.attempts = append(load.attempts, a)
	return err
}

// flow waits until more payments have settled.
func (load *traffic) flow(t *testing.T, more int64) {
	t.Helper()
	target := load.settled.Load() + more
	eventually(t, "payments flow", func() error { return expect(load.settled.Load() >= target, "only %d settled", load.settled.Load()) })
}

// SPLICER_KILLS sets how many daemons are killed.
func TestKillsUnderLoadMakeAndLoseNoToken(t *testing.T) {
	t.Parallel()
	kills, err := strconv.Atoi(cmp.Or(os.Getenv("SPLICER_KILLS"), "12"))
	check(t, err)
	n := startNetwork(t, "--hubs", "3", "--clients", "3")
	clients := []party{n.client(0), n.client(1), n.client(2)}
	parties := slices.Concat(clients, []party{n.hub(0), n.hub(1), n.hub(2)})
	before := make([]balance, len(parties))
	var supply tokens
	for i, p := range parties {
		before[i] = p.atRest(t)
		supply = sum(supply, before[i].total())
	}

	load := startTraffic(t, clients, 6)
	var order []int
	for range kills {
		if len(order) == 0 {
			order = rand.Perm(len(parties))
		}
		load.flow(t, 10+rand.Int64N(10))
		parties[order[0]].kill(t)
		parties[order[0]].start(t)
		order = order[1:]
	}
	load.flow(t, 10)
	load.stop()
	load.workers.Wait()

	for _, p := range parties {
		p.atRest(t)
	}
	owed := reconcile(t, clients, before, load.attempts)
	var closing sync.WaitGroup
	for _, p := range parties {
		closing.Go(func() {
			if err := p.run(t, "channel", "close", "--all").err; err != nil {
				t.Error(err)
			}
		})
	}
	closing.Wait()

	var after tokens
	for i, p := range parties {
		has := n.onChain(t, before[i].Address)
		if after = sum(after, has); i < len(clients) {
			equal(t, "the tokens of "+p.name, has, owed[i])
		} else {
			check(t, expect(before[i].total().Less(has.Amount), "%s began with %s, and has %s after its fees", p.name, before[i].total(), has))
		}
	}
	equal(t, "all tokens", after, supply)
	t.Logf("%d kills; %d attempts, of which the payers saw %d settle", kills, len(load.attempts), load.settled.Load())
}

// reconcile checks that both ends agree on each attempt, and returns what each client must then hold.
func reconcile(t *testing.T, clients []party, before []balance, attempts []attempt) []tokens {
	t.Helper()
	owed, spent := make([]tokens, len(clients)), make([]tokens, len(clients))
	payments, invoices := map[string]*splicerv1.Payment{}, map[string]*splicerv1.Invoice{}
	for _, c := range clients {
		api, err := c.api(t)
		check(t, err)
		sent, err := api.ListPayments(t.Context(), &splicerv1.ListPaymentsRequest{Limit: uint32(2 * len(attempts))})
		check(t, err)
		for _, p := range sent.GetPayments() {
			payments[p.GetInvoice()] = p
		}
		issued, err := api.ListInvoices(t.Context(), &splicerv1.ListInvoicesRequest{Limit: uint32(2 * len(attempts))})
		check(t, err)
		for _, i := range issued.GetInvoices() {
			invoices[i.GetInvoice()] = i
		}
	}
	for _, a := range attempts {
		p, i := payments[a.invoice], invoices[a.invoice]
		settled := p.GetStatus() == "settled"
		if p.GetStatus() == "pending" || i == nil || settled != (i.GetState() == "paid") || a.confirmed && !settled {
			t.Fatalf("the payer (told of success: %t) has %v, and the payee %v", a.confirmed, p, i)
		}
		if settled {
			spent[a.from] = sum(spent[a.from], amount(t, p.GetAmount()), amount(t, p.GetFee()))
			owed[a.to] = sum(owed[a.to], amount(t, i.GetAmount()))
		}
	}
	for i := range clients {
		owed[i] = sum(owed[i], before[i].total()).minus(spent[i])
	}
	return owed
}
