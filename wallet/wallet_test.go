package wallet_test

import (
	"context"
	"errors"
	"io"
	"net"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"github.com/rs/zerolog"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/watchtower"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
	"github.com/splicer-pcn/splicer/internal/ops/backup"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/wallet"
)

func TestWallets(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, 2)
	// Side by side, whatever -parallel is: they mostly wait for blocks.
	var running sync.WaitGroup
	for name, test := range map[string]func(*testing.T, network){
		"pay once":        payOnce,
		"refusals":        refusals,
		"funds":           moveFunds,
		"recipient away":  recipientAway,
		"stale copy":      staleCopy,
		"lost everything": lostEverything,
		"restored":        restored,
	} {
		running.Go(func() { t.Run(name, func(t *testing.T) { test(t, n) }) })
	}
	running.Wait()
}

func payOnce(t *testing.T, n network) {
	u := n.users(t, 0, 1, 0)
	alice, bob, carol := u[0], u[1], u[2]
	invoice := bob.invoice(t, "100")
	var attempts sync.WaitGroup
	for range 8 {
		attempts.Go(func() {
			if p, err := alice.pay(t, invoice); p.Status != wallet.Settled || err != nil && !errors.Is(err, wallet.ErrPaid) {
				t.Errorf("%+v: %v", p, err)
			}
		})
	}
	must(t, bob.AwaitInvoice(t.Context(), invoice))
	attempts.Wait()

	must(t, alice.Close())
	alice.open(t)
	paid, err := alice.pay(t, invoice)
	refused(t, err, wallet.ErrPaid, "already paid")
	if proved, err := wallet.VerifyReceipt(invoice, paid.Receipt); err != nil || proved.Payee != bob.Address() {
		t.Errorf("the receipt proves %+v: %v", proved, err)
	}
	_, err = carol.pay(t, invoice)
	refused(t, err, wallet.ErrPaid, "already paid")
	refused(t, bob.CancelInvoice(invoice), wallet.ErrPaid, "")

	_, err = alice.pay(t, carol.invoice(t, "0.5")) // within one hub
	must(t, err)
	alice.has(t, "4000", "899.1985")
	bob.has(t, "4000", "1100")
	carol.has(t, "4000", "1000.5")
}

func refusals(t *testing.T, n network) {
	u := n.users(t, 0, 1)
	alice, bob := u[0], u[1]
	_, err := alice.pay(t, bob.invoice(t, "1000"))
	refused(t, err, wallet.ErrBalance, "1003")

	none := tokens(t, "0.029")
	_, err = alice.Pay(t.Context(), bob.invoice(t, "10"), wallet.PayOptions{MaxFee: &none})
	refused(t, err, wallet.ErrFeeLimit, "0.03")

	cancelled := bob.invoice(t, "10")
	must(t, bob.CancelInvoice(cancelled))
	_, err = alice.pay(t, cancelled)
	refused(t, err, wallet.ErrFailed, "")
	hasCode(t, err, splicerv1.ErrorCode_ERROR_CODE_UNKNOWN_INVOICE)

	brief, err := bob.CreateInvoice(t.Context(), tokens(t, "1"), wallet.InvoiceOptions{Expiry: time.Second})
	must(t, err)
	refused(t, bob.AwaitInvoice(t.Context(), brief), wallet.ErrExpired, "")
	_, err = alice.pay(t, brief)
	refused(t, err, wallet.ErrExpired, "")

	_, err = alice.OpenChannel(t.Context(), "nobody", tokens(t, "1"))
	refused(t, err, nil, "hub0")
	hasCode(t, err, splicerv1.ErrorCode_ERROR_CODE_UNKNOWN_HUB)
	_, err = alice.OpenChannel(t.Context(), "hub1", tokens(t, "4001"))
	hasCode(t, err, splicerv1.ErrorCode_ERROR_CODE_NO_TOKENS)
	_, err = wallet.Open(t.Context(), alice.home.Dir, wallet.Options{})
	refused(t, err, pebblekv.ErrInUse, "")
	alice.has(t, "4000", "1000")
	bob.has(t, "4000", "1000")
}

func moveFunds(t *testing.T, n network) {
	u := n.users(t, 0, 1)
	alice, bob := u[0], u[1]
	id := alice.awaitChannel(t, func(wallet.Channel) bool { return true }).ID
	must(t, alice.Deposit(t.Context(), id, tokens(t, "500")))
	hasCode(t, alice.Withdraw(t.Context(), id, tokens(t, "1501")), splicerv1.ErrorCode_ERROR_CODE_LOW_BALANCE)
	must(t, alice.Withdraw(t.Context(), id, tokens(t, "200")))
	_, err := alice.pay(t, bob.invoice(t, "1200"))
	refused(t, err, wallet.ErrRecipientFull, "")
	_, err = alice.pay(t, bob.invoice(t, "900"))
	must(t, err)
	alice.has(t, "3700", "397.3")
	bob.awaitChannel(t, func(c wallet.Channel) bool { return !c.Receivable.Less(devnet.Tokens(1000)) }) // the hub tops up
	must(t, alice.CloseChannels(t.Context(), false))
	alice.has(t, "4097.3", "0")
	_, err = alice.pay(t, bob.invoice(t, "1"))
	refused(t, err, wallet.ErrNoHub, "no open channel")
}

func recipientAway(t *testing.T, n network) {
	u := n.users(t, 0, 1)
	alice, bob := u[0], u[1]
	invoice := bob.invoice(t, "40")
	must(t, bob.Close())
	_, err := alice.pay(t, invoice)
	refused(t, err, wallet.ErrRecipientOffline, "")
	must(t, alice.Close())
	alice.open(t)
	stored, err := alice.Payment(invoice)
	must(t, err)
	refused(t, stored.Err, wallet.ErrRecipientOffline, "")
	refused(t, stored.Err, wallet.ErrFailed, "")
	if errors.Is(stored.Err, wallet.ErrRecipientFull) {
		t.Errorf("%q passes for a full recipient", stored.Err)
	}
	alice.has(t, "4000", "1000")
	bob.open(t)
	must(t, devnet.Await(t.Context(), "a second attempt", func(context.Context) error {
		_, err := alice.pay(t, invoice)
		return err
	}))
	bob.has(t, "4000", "1040")
}

// staleCopy starts a wallet from a copy of its store that misses a payment in each direction.
func staleCopy(t *testing.T, n network) {
	u := n.users(t, 0, 1)
	alice, bob := u[0], u[1]
	old := filepath.Join(t.TempDir(), "store")
	must(t, alice.Close())
	must(t, os.CopyFS(old, os.DirFS(alice.home.StoreDir())))
	alice.open(t)
	_, err := alice.pay(t, bob.invoice(t, "100"))
	must(t, err)
	_, err = bob.pay(t, alice.invoice(t, "300"))
	must(t, err)
	alice.has(t, "4000", "1199.7")

	must(t, alice.Close())
	must(t, os.RemoveAll(alice.home.StoreDir()))
	must(t, os.Rename(old, alice.home.StoreDir()))
	alice.options.DeferRecovery = true
	alice.open(t)
	alice.awaitChannel(t, func(c wallet.Channel) bool { return c.Unrecovered })
	must(t, alice.CloseChannels(t.Context(), false))
	alice.has(t, "5199.7", "0")
}

// restored starts a wallet from a backup that is up to date, which it has no way to know.
func restored(t *testing.T, n network) {
	u := n.users(t, 0, 1)
	alice, bob := u[0], u[1]
	invoice := bob.invoice(t, "100")
	_, err := alice.pay(t, invoice)
	must(t, err)
	must(t, alice.Close())
	path := filepath.Join(t.TempDir(), "backup")
	_, err = backup.Save(alice.home, path, func(to io.Writer) error { return adminapi.Backup(t.Context(), alice.home, to, zerolog.Nop()) })
	must(t, err)
	file, err := backup.Read(path)
	must(t, err)
	defer file.Close()
	saved, err := file.Open(alice.home)
	must(t, err)
	alice.home.Dir = t.TempDir()
	_, err = saved.Restore(alice.home.Dir, zerolog.Nop())
	must(t, err)

	alice.open(t)
	_, err = alice.pay(t, invoice)
	refused(t, err, wallet.ErrPaid, "")
	_, err = alice.pay(t, bob.invoice(t, "1"))
	refused(t, err, wallet.ErrNoHub, "no open channel")
	alice.has(t, "4899.7", "0")
}

// lostEverything starts a wallet with nothing but its key.
func lostEverything(t *testing.T, n network) {
	u := n.users(t, 0, 1)
	alice, bob := u[0], u[1]
	_, err := bob.pay(t, alice.invoice(t, "300"))
	must(t, err)
	alice.has(t, "4000", "1300")
	must(t, alice.Close())
	must(t, os.RemoveAll(alice.home.StoreDir()))
	alice.options.DeferRecovery = true
	alice.open(t)
	must(t, alice.AskHubs(t.Context()))
	alice.awaitChannel(t, func(c wallet.Channel) bool { return c.Unrecovered && c.MayBeLost.IsZero() })
	must(t, alice.CloseChannels(t.Context(), false))
	alice.has(t, "5300", "0")
}

func TestAWalletRefusesMoreAtOnceThanItsHubAllows(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, 1, func(c *home.Config) { c.Hub.ClientMaxLocks = 1 })
	u := n.users(t, 0, 0)
	first, second, paid := u[1].invoice(t, "1"), u[1].invoice(t, "2"), u[1].invoice(t, "3")
	_, err := u[0].Payment(paid)
	refused(t, err, wallet.ErrNoPayment, "")
	_, err = u[0].pay(t, paid)
	must(t, err)
	// With the hub's loop held, the first payment to start cannot end.
	held, release, ended := make(chan struct{}), make(chan struct{}), make(chan error)
	go func() {
		_ = n.Hubs[0].Await(t.Context(), func(*turn.Turn) (bool, error) { close(held); <-release; return true, nil })
	}()
	<-held
	for _, invoice := range []string{first, second} {
		go func() {
			_, err := u[0].pay(t, invoice)
			ended <- err
		}()
	}
	refused(t, <-ended, wallet.ErrBusy, "")
	again, err := u[0].pay(t, paid)
	if refused(t, err, wallet.ErrPaid, ""); again.Status != wallet.Settled || again.Err != nil || !again.EndsBy.IsZero() {
		t.Errorf("a busy wallet gives a paid invoice as %+v", again)
	}
	close(release)
	must(t, <-ended)
}

func TestAHubThatIsAway(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, 2)
	u := n.users(t, 0, 1)
	alice, bob := u[0], u[1]
	_, err := bob.pay(t, alice.invoice(t, "10"))
	must(t, err)
	bob.has(t, "4000", "989.97")
	must(t, n.Hubs[1].Close())

	must(t, bob.Close())
	bob.open(t)
	invoice := bob.invoice(t, "25")
	_, err = alice.pay(t, invoice)
	hasCode(t, err, splicerv1.ErrorCode_ERROR_CODE_NO_ROUTE)
	refused(t, bob.CloseChannels(t.Context(), false), nil, "hub1")

	must(t, n.RestartHub(t.Context(), 1))
	must(t, n.AwaitHubs(t.Context()))
	bob.awaitChannel(t, func(c wallet.Channel) bool { return c.Open && c.Connected })
	must(t, devnet.Await(t.Context(), "a second attempt", func(context.Context) error {
		_, err := alice.pay(t, invoice)
		return err
	}))
	bob.has(t, "4000", "1014.97")
}

func TestAWatchtowerAnswersForAWalletThatIsClosed(t *testing.T) {
	t.Parallel()
	n := startNetwork(t, 1)
	towers, err := n.NewHomes(t.Context(), 1, devnet.Tokens(1))
	must(t, err)
	tower := towers[0]
	tower.Config.Role = home.Watchtower
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	must(t, err)

	u := n.users(t, 0, 0)
	alice, bob := u[0], u[1]
	must(t, alice.Close())
	alice.home.Config.Wallet.Watchtower = watchtower.Address{Key: peertls.Public(tower.LinkKey()), Endpoint: listener.Addr().String()}.String()
	must(t, alice.home.SaveConfig())
	alice.open(t)
	id := alice.awaitChannel(t, func(c wallet.Channel) bool { return c.Connected }).ID
	_, err = bob.pay(t, alice.invoice(t, "300"))
	must(t, err)
	// The tower answers only once the wallet has stopped, so no payment can follow the brief that it gets.
	stopped := make(chan error)
	go func() {
		<-alice.Done()
		stopped <- watchtower.Run(t.Context(), tower, listener, zerolog.Nop())
	}()
	t.Cleanup(func() { must(t, <-stopped) })
	must(t, alice.Close())

	// The hub stops its honest node, and closes as if nothing had been paid.
	must(t, n.Hubs[0].Close())
	cheat, err := chain.NewSender(n.Client, n.Candidates[0].Key, nil, zerolog.Nop())
	must(t, err)
	_, err = channels.Send(t.Context(), cheat, channel.Dispute{Channel: id})
	must(t, err)
	must(t, devnet.Await(t.Context(), "the payout", func(ctx context.Context) error {
		has, err := n.Client.TokenBalance(ctx, chain.Block{}, alice.home.Address)
		if err == nil && has != devnet.Tokens(5300) {
			return errors.New("the wallet has " + has.Format(18))
		}
		return err
	}))
}
