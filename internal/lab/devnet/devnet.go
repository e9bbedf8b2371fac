// Package devnet sets up a whole network on a development chain, with play money. It takes the steps
// that a real community takes, through the same code: deploy, stake, vote and count. Open stops
// there, and Up goes on to run every party's daemon as a child process.
//
// Each step asks the chain or the folder whether it was taken, so a second run resumes the first.
// The folder holds:
//
//	devnet.json   the network's shape
//	network.json  the contracts, for others to join with
//	chain/        the embedded chain, unless another one is used
//	hub0…         the candidates' homes, with their owner keys
//	client0…      the members' homes
//	deployer/     the home whose key deployed, and mints
package devnet

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
	"github.com/splicer-pcn/splicer/money"
)

const (
	networkFile = "network.json"
	blockTime   = time.Second
	// Patience bounds each wait for the chain or the nodes, so that a stall ends in an explanation.
	Patience = 2 * time.Minute
)

// Options says what network to set up.
type Options struct {
	Dir string
	// Shape may leave fields zero, to take them from the folder or else from the defaults.
	Shape Shape

	// The rest may be nil. The first three matter only to a new network.

	// Amend changes the deployment's settings.
	Amend func(*deploy.Plan) error
	// Configure changes a home's settings.
	Configure func(*home.Config)
	// Ballot lists the candidates that a member approves. By default, those are the first Shape.Hubs.
	Ballot func(member int) []int

	// Progress is told of each step.
	Progress func(format string, args ...any)
}

// Network is a network whose first election is counted.
type Network struct {
	Chain  *devchain.Chain
	Client *chain.Client
	// Candidates and Members are unlocked homes, in the order of their names' numbers.
	Candidates, Members []*home.Home

	options  Options
	record   record
	lock     *flock.Flock
	deployer *home.Home
	owners   []*ecdsa.PrivateKey
	// ports keeps each candidate's port from others until its node wants it.
	ports []net.Listener
}

// Open sets up the network in options.Dir, or resumes it.
func Open(ctx context.Context, options Options) (*Network, error) {
	if options.Progress == nil {
		options.Progress = func(string, ...any) {}
	}
	n := &Network{options: options}
	if err := n.open(ctx); err != nil {
		return nil, errors.Join(err, n.Close())
	}
	return n, nil
}

func (n *Network) open(ctx context.Context) error {
	ctx, cancel := context.WithTimeoutCause(ctx, 2*Patience, errors.New("the chain makes no progress"))
	defer cancel()
	for _, step := range []func(context.Context) error{n.claimFolder, n.startChain, n.openHomes, n.deploy, n.found} {
		if err := step(ctx); err != nil {
			return cmp.Or(context.Cause(ctx), err)
		}
	}
	return nil
}

func (n *Network) claimFolder(context.Context) (err error) {
	if err := n.options.Shape.withDefaults().check(); err != nil {
		return err
	}
	if n.options.Dir, err = filepath.Abs(n.options.Dir); err != nil {
		return err
	}
	if err := os.MkdirAll(n.options.Dir, 0o700); err != nil {
		return err
	}
	n.lock = flock.New(n.path("lock"))
	if locked, err := n.lock.TryLock(); err != nil || !locked {
		return cmp.Or(err, fmt.Errorf("the network in %s is already running", n.options.Dir))
	}
	if n.record, err = readRecord(n.options.Dir, n.options.Shape); err != nil {
		return err
	}
	return os.RemoveAll(n.path(readyFile)) // a run that was killed leaves it behind
}

func (n *Network) startChain(ctx context.Context) (err error) {
	// A URL is recorded only once it has worked, and the record comes before any other file.
	if n.record.RPC != "" {
		if n.Chain, err = devchain.Attach(ctx, n.record.RPC, devchain.Options{BlockTime: blockTime}); err != nil {
			return err
		}
	}
	if err := n.record.write(n.options.Dir); err != nil {
		return err
	}
	if n.record.RPC == "" {
		if n.Chain, err = devchain.Start(ctx, devchain.Options{BlockTime: blockTime, Dir: n.path("chain")}); err != nil {
			return err
		}
	}
	n.options.Progress("Using the %s chain at %s.", n.Chain.Kind, chain.Redact(n.Chain.URL, n.Chain.URL))
	return nil
}

// deploy connects to the folder's contracts, after deploying them if there are none yet.
func (n *Network) deploy(ctx context.Context) error {
	network, err := chain.ReadNetwork(n.path(networkFile))
	if errors.Is(err, fs.ErrNotExist) {
		network, err = n.deployAnew(ctx)
	} else if err == nil && n.options.Amend != nil {
		n.options.Progress("The contracts are deployed already, and keep their parameters.")
	}
	if err != nil {
		return err
	}
	network.RPC = n.Chain.URL
	if n.Client, err = dial(ctx, network); err != nil {
		return err
	}
	if code, err := n.Client.Code(ctx, network.Channels); err != nil || len(code) == 0 {
		return cmp.Or(err, fmt.Errorf("the chain at %s no longer has the contracts of %s: start afresh in another folder", chain.Redact(network.RPC, network.RPC), n.options.Dir))
	}
	errs := []error{network.Write(n.path(networkFile))}
	for _, h := range n.homes() {
		errs = append(errs, h.Join(network))
	}
	return errors.Join(errs...)
}

func (n *Network) deployAnew(ctx context.Context) (chain.Network, error) {
	plan := deploy.DevPlan(deploy.TestToken, addresses(n.Members))
	plan.Election.LeastSeated = min(plan.Election.LeastSeated, uint16(n.record.Hubs))
	plan.Placement.MinHubs = min(plan.Placement.MinHubs, uint16(n.record.Hubs))
	if n.Chain.Kind == devchain.Geth {
		// Each transaction there gets a block and so a second, and the hubs' channels take many at once.
		candidates := n.record.Hubs + n.record.Spares
		plan.KeyGroup.PhaseLength += uint32(candidates*candidates + 3*n.record.Clients)
	}
	if n.options.Amend != nil {
		if err := n.options.Amend(&plan); err != nil {
			return chain.Network{}, err
		}
	}
	n.Chain.SetInstant(true)
	defer n.Chain.SetInstant(false)
	if err := n.Chain.Fund(ctx, n.accounts()...); err != nil {
		return chain.Network{}, err
	}
	network := n.Chain.Network()
	network.Confirmations = n.record.Confirmations
	client, err := dial(ctx, network)
	if err != nil {
		return chain.Network{}, err
	}
	defer client.Close()
	sender, err := chain.NewSender(client, n.deployer.Key, nil, zerolog.Nop())
	if err != nil {
		return chain.Network{}, err
	}
	if network, err = deploy.Run(ctx, sender, plan, deploy.Options{File: n.path(networkFile)}); err == nil {
		n.options.Progress("Deployed the contracts.")
	}
	return network, err
}

func dial(ctx context.Context, network chain.Network) (*chain.Client, error) {
	client, err := chain.Dial(ctx, network, zerolog.Nop())
	if err == nil {
		client.Patience = Patience / 4
	}
	return client, err
}

func (n *Network) sender(key *ecdsa.PrivateKey) (*chain.Sender, error) {
	return chain.NewSender(n.Client, key, nil, zerolog.Nop())
}

// Close stops the chain if it is the embedded one, and frees the folder.
func (n *Network) Close() error {
	n.ReleasePorts()
	var errs []error
	if n.Client != nil {
		n.Client.Close()
	}
	if n.Chain != nil {
		errs = append(errs, n.Chain.Close())
	}
	if n.lock != nil {
		errs = append(errs, n.lock.Close())
	}
	return errors.Join(errs...)
}

func (n *Network) path(name string) string { return filepath.Join(n.options.Dir, name) }

// Tokens is so many whole tokens of the play money.
func Tokens(count uint64) money.Amount { return money.Tokens(count, deploy.TestToken.Decimals) }
