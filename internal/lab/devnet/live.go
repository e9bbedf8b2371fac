package devnet

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"
	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/money"
)

// atOnce is how many wallets are set up, or closed, at a time.
const atOnce = 32

// Live runs a network's hubs, and any number of wallets, in this process: the daemons' own code, on real
// stores and TLS links. Benchmarks and tests pay through it.
type Live struct {
	*Network
	Hubs []*hubd.Hub

	dir string
	log zerolog.Logger
	// shared serves all wallets, so that thousands of them poll the chain as one.
	shared *chain.Client

	mu      sync.Mutex
	homes   int
	wallets []*walletd.Wallet
}

// StartLive sets up a network, and returns once its hubs can carry payments.
func StartLive(ctx context.Context, options Options, log zerolog.Logger) (*Live, error) {
	dev, err := Open(ctx, options)
	if err != nil {
		return nil, err
	}
	n := &Live{Network: dev, dir: options.Dir, log: log}
	if err := n.start(ctx); err != nil {
		return nil, errors.Join(err, n.Close())
	}
	return n, nil
}

func (n *Live) start(ctx context.Context) (err error) {
	if n.shared, err = chain.Dial(ctx, n.Client.Network(), n.log); err != nil {
		return err
	}
	n.Chain.SetInstant(true)
	n.ReleasePorts()
	for _, h := range n.Candidates {
		started, err := hubd.Start(ctx, h, hubd.Options{Log: n.logOf(h)})
		if err != nil {
			return err
		}
		n.Hubs = append(n.Hubs, started)
	}
	return n.AwaitHubs(ctx)
}

// AwaitHubs returns once every hub is ready.
func (n *Live) AwaitHubs(ctx context.Context) error {
	return Await(ctx, "the hubs", func(context.Context) error {
		for _, h := range n.Hubs {
			if status, err := h.Status(); err != nil || !status.Whole() {
				return errors.Join(err, fmt.Errorf("%s is not ready: %s", status.Self.Name, status.Problem()))
			}
		}
		return nil
	})
}

// RestartHub starts a hub again that was closed.
func (n *Live) RestartHub(ctx context.Context, i int) error {
	started, err := hubd.Start(ctx, n.Candidates[i], hubd.Options{Log: n.logOf(n.Candidates[i])})
	if err == nil {
		n.Hubs[i] = started
	}
	return err
}

// NewHomes makes wallets' homes, each with gas money and so many tokens.
func (n *Live) NewHomes(ctx context.Context, count int, tokens money.Amount) ([]*home.Home, error) {
	n.mu.Lock()
	defer n.mu.Unlock()
	network := n.Client.Network()
	homes, accounts, mints := make([]*home.Home, count), make([]common.Address, count), make([]chain.Call, count)
	for i := range homes {
		name := fmt.Sprint("wallet", n.homes)
		h, err := home.Create(filepath.Join(n.dir, name), home.Options{Name: name, Network: network})
		if err != nil {
			return nil, err
		}
		n.homes++
		homes[i], accounts[i] = h, h.Address
		mints[i] = chain.Call{To: &network.Token, Label: "mint", Data: testtokenbind.NewTestToken().PackMint(h.Address, tokens.Big())}
	}
	if err := n.Chain.Fund(ctx, accounts...); err != nil {
		return nil, err
	}
	minter, err := chain.NewSender(n.Client, n.Members[0].Key, nil, n.log)
	if err == nil {
		_, err = minter.SendAll(ctx, mints...)
	}
	return homes, err
}

// StartWallet runs a home's wallet until it, or the network, is closed.
func (n *Live) StartWallet(ctx context.Context, h *home.Home) (*walletd.Wallet, error) {
	w, err := n.newWallet(ctx, h)
	if err == nil {
		n.mu.Lock()
		defer n.mu.Unlock()
		n.wallets = append(n.wallets, w)
	}
	return w, err
}

func (n *Live) newWallet(ctx context.Context, h *home.Home) (*walletd.Wallet, error) {
	parts, err := node.ShareParts(h, n.shared, n.logOf(h))
	if err != nil {
		return nil, err
	}
	return walletd.Start(ctx, h, parts)
}

// AwaitWallet returns once a wallet can pay and be paid.
func AwaitWallet(ctx context.Context, w *walletd.Wallet) error {
	return Await(ctx, "a wallet's channel", func(context.Context) error {
		status, err := w.Status()
		if err == nil && (!status.Ready || status.Spendable.IsZero() || status.Receivable.IsZero()) {
			err = fmt.Errorf("it cannot yet both pay and be paid: %+v", status)
		}
		return err
	})
}

func (n *Live) logOf(h *home.Home) zerolog.Logger {
	return n.log.With().Str("node", h.Config.Name).Logger()
}

// Close stops every node, and the chain.
func (n *Live) Close() error {
	var group errgroup.Group
	group.SetLimit(atOnce)
	for _, w := range n.wallets {
		group.Go(w.Close)
	}
	for _, h := range n.Hubs {
		group.Go(h.Close)
	}
	err := group.Wait()
	if n.shared != nil {
		n.shared.Close()
	}
	return errors.Join(err, n.Network.Close())
}
