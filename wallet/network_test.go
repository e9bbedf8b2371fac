package wallet_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/rs/zerolog"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/wallet"
)

const (
	wealth  = 5000
	deposit = 1000
)

type network struct{ *devnet.Live }

func startNetwork(t *testing.T, hubs int, configure ...func(*home.Config)) network {
	t.Helper()
	options := devnet.Options{Dir: t.TempDir(), Shape: devnet.Shape{Hubs: hubs, Clients: 1}}
	if len(configure) > 0 {
		options.Configure = configure[0]
	}
	n, err := devnet.StartLive(t.Context(), options, zerolog.Nop())
	must(t, err)
	t.Cleanup(func() { must(t, n.Close()) })
	// Blocks on the timer alone, so that the transactions of one test do not hurry the clock of another.
	n.Chain.SetInstant(false)
	return network{n}
}

type user struct {
	*wallet.Wallet
	home    *home.Home
	options wallet.Options
}

// users opens a wallet with a funded channel at each of the given hubs.
func (n network) users(t *testing.T, hubs ...int) []*user {
	t.Helper()
	homes, err := n.NewHomes(t.Context(), len(hubs), devnet.Tokens(wealth))
	must(t, err)
	users, opened := make([]*user, len(hubs)), make(chan error)
	for i, h := range homes {
		users[i] = &user{home: h}
		users[i].open(t)
		go func() {
			_, err := users[i].OpenChannel(t.Context(), devnet.HubName(hubs[i]), devnet.Tokens(deposit))
			opened <- err
		}()
	}
	for range users {
		err = errors.Join(err, <-opened)
	}
	must(t, err)
	for _, u := range users {
		u.awaitChannel(t, func(c wallet.Channel) bool { return c.Connected && !c.Receivable.IsZero() })
	}
	return users
}

func (u *user) open(t *testing.T) {
	t.Helper()
	w, err := wallet.Open(t.Context(), u.home.Dir, u.options)
	must(t, err)
	t.Cleanup(func() { must(t, w.Close()) })
	u.Wallet = w
}

func (u *user) awaitChannel(t *testing.T, wanted func(wallet.Channel) bool) (found wallet.Channel) {
	t.Helper()
	must(t, devnet.Await(t.Context(), "a channel", func(context.Context) error {
		channels, err := u.Channels()
		if err != nil || len(channels) != 1 || !wanted(channels[0]) {
			return errors.Join(err, errors.New("it is not as wanted"))
		}
		found = channels[0]
		return nil
	}))
	return found
}

func (u *user) invoice(t *testing.T, amount string) string {
	t.Helper()
	text, err := u.CreateInvoice(t.Context(), tokens(t, amount), wallet.InvoiceOptions{})
	must(t, err)
	return text
}

// pay tries again after a missed routing deadline, which says only that the machine is busy.
func (u *user) pay(t *testing.T, invoice string) (p wallet.Payment, err error) {
	t.Helper()
	for range 5 {
		p, err = u.Pay(t.Context(), invoice, wallet.PayOptions{})
		if wallet.ErrorCode(err) != splicerv1.ErrorCode_ERROR_CODE_ROUTING_TIMED_OUT {
			break
		}
	}
	return p, err
}

// has waits until nothing of the user's is in flight, and checks where its money is.
func (u *user) has(t *testing.T, onChain, inChannels string) {
	t.Helper()
	var b wallet.Balance
	must(t, devnet.Await(t.Context(), "a balance at rest", func(ctx context.Context) (err error) {
		if b, err = u.Balance(ctx); err == nil && !b.Locked.Add(b.Pending).IsZero() {
			err = errors.New("money is in flight")
		}
		return err
	}))
	if b.OnChain != tokens(t, onChain) || b.InChannels != tokens(t, inChannels) {
		t.Errorf("has %s on chain and %s in channels, want %s and %s", b.OnChain.Format(18), b.InChannels.Format(18), onChain, inChannels)
	}
}

func tokens(t *testing.T, text string) money.Amount {
	t.Helper()
	a, err := money.Parse(text, 18)
	must(t, err)
	return a
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func hasCode(t *testing.T, err error, want splicerv1.ErrorCode) {
	t.Helper()
	if got := wallet.ErrorCode(err); got != want {
		t.Errorf("got %s (%v), want %s", got, err, want)
	}
}

func refused(t *testing.T, err, kind error, cause string) {
	t.Helper()
	if err == nil || kind != nil && !errors.Is(err, kind) || !strings.Contains(err.Error(), cause) {
		t.Errorf("got %v, want %v with %q", err, kind, cause)
	}
}
