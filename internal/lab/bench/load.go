package bench

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/money"
)

// load is clients in pairs, each pair at two neighbouring hubs, and the books of what they have paid.
type load struct {
	network  *devnet.Live
	homes    []*home.Home
	accounts []*account
	amount   money.Amount
	options  walletd.PayOptions
	// hubsBefore is what the hubs had in channels at the start.
	hubsBefore money.Amount
	paid       atomic.Uint64
}

type account struct {
	*walletd.Wallet
	mu                   sync.Mutex
	sent, received, fees money.Amount
}

func newLoad(ctx context.Context, network *devnet.Live, o Options) (*load, error) {
	l := &load{network: network, amount: devnet.Tokens(uint64(o.Units)), options: walletd.PayOptions{Units: uint8(o.Units)}}
	var err error
	if l.homes, err = network.NewHomes(ctx, o.Clients, devnet.Tokens(deposit)); err != nil {
		return nil, err
	}
	wallets, err := network.Join(ctx, l.homes, devnet.Tokens(deposit))
	if err != nil {
		return nil, err
	}
	for _, w := range wallets {
		l.accounts = append(l.accounts, &account{Wallet: w})
	}
	// The coordinators' work belongs to the setting up.
	if _, err := network.AwaitPlacement(ctx, nil); err != nil {
		return nil, err
	}
	if err := network.AwaitHubs(ctx); err != nil {
		return nil, err
	}
	l.hubsBefore, err = l.hubFunds(ctx)
	return l, err
}

// ends gives the sender and the recipient of a pair's payment in one direction, 0 or 1.
func (l *load) ends(pair, direction int) (from, to *account) {
	first := 2 * pair % len(l.accounts)
	return l.accounts[first+direction], l.accounts[first+1-direction]
}

func (l *load) pay(ctx context.Context, pair, direction int, t *tally) {
	began := time.Now()
	from, to := l.ends(pair, direction)
	invoice, err := to.CreateInvoice(ctx, l.amount, "", 0)
	if err == nil {
		err = l.payInvoice(ctx, from, to, invoice.Text)
	}
	t.note(time.Since(began), err)
}

func (l *load) payInvoice(ctx context.Context, from, to *account, invoice string) error {
	payment, err := from.Pay(ctx, invoice, l.options)
	if err != nil {
		return err
	}
	l.paid.Add(1)
	from.mu.Lock()
	from.sent, from.fees = from.sent.Add(payment.Amount), from.fees.Add(payment.Fee)
	from.mu.Unlock()
	to.mu.Lock()
	to.received = to.received.Add(payment.Amount)
	to.mu.Unlock()
	return nil
}

// sustain keeps so many payments in flight. Each payer turns round after each payment, so no channel
// drains, and where there are more pairs than payers it moves on to the next.
func (l *load) sustain(ctx context.Context, inFlight int, duration time.Duration) (*tally, time.Duration) {
	t, began := new(tally), time.Now()
	var payers sync.WaitGroup
	for i := range inFlight {
		payers.Go(func() {
			pair, first := i, i/(len(l.accounts)/2)
			for n := 0; time.Since(began) < duration && ctx.Err() == nil; n++ {
				l.pay(ctx, pair, (first+n)%2, t)
				if n%2 == 1 && inFlight < len(l.accounts)/2 {
					pair += inFlight
				}
			}
		})
	}
	payers.Wait()
	return t, time.Since(began)
}

// units is how many the hubs have had settled as ingress.
func (l *load) units() (units uint64, err error) {
	for _, h := range l.network.Hubs {
		status, err := h.Status()
		if err != nil {
			return 0, err
		}
		for _, day := range status.Days {
			units += day.Roles[hubrole.Ingress].Units
		}
	}
	return units, nil
}

// rest waits until no hub holds a lock.
func (l *load) rest(ctx context.Context) error {
	return devnet.Await(ctx, "the last payments", func(ctx context.Context) error {
		for _, h := range l.network.Hubs {
			if b, err := h.Balance(ctx); err != nil || !b.Locked.Add(b.Pending).IsZero() {
				return errors.Join(err, errors.New("a hub has money in flight"))
			}
		}
		return nil
	})
}

func (l *load) hubFunds(ctx context.Context) (sum money.Amount, err error) {
	for _, h := range l.network.Hubs {
		b, err := h.Balance(ctx)
		if err != nil {
			return sum, err
		}
		sum = sum.Add(b.InChannels)
	}
	return sum, nil
}

// audit checks each client's balance against the payments that were counted, and the hubs' against the fees.
func (l *load) audit(ctx context.Context) error {
	format := l.network.Client.Network().Format
	return devnet.Await(ctx, "the balances to be right", func(ctx context.Context) error {
		hubsWant := l.hubsBefore
		for i, a := range l.accounts {
			status, err := a.Status()
			if want := devnet.Tokens(deposit).Add(a.received).SubFloor(a.sent.Add(a.fees)); err != nil || status.Spendable != want {
				return errors.Join(err, fmt.Errorf("client %d has %s, and should have %s", i, format(status.Spendable), format(want)))
			}
			hubsWant = hubsWant.Add(a.fees)
		}
		has, err := l.hubFunds(ctx)
		if err == nil && has != hubsWant {
			err = fmt.Errorf("the hubs have %s, and should have %s", format(has), format(hubsWant))
		}
		return err
	})
}
