// Package devchain runs or attaches to a chain for development: the embedded go-ethereum, anvil or
// geth --dev. On such a chain, gas money is free and blocks can be asked for.
package devchain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// fundEther is how much gas money Fund gives.
const fundEther = 1000

// ErrFixedClock reports a chain whose clock cannot be advanced, as with geth --dev.
var ErrFixedClock = errors.New("this chain's clock cannot be advanced")

// Kind is the software that runs a chain.
type Kind string

// The kinds of development chain.
const (
	Embedded Kind = "embedded"
	Anvil    Kind = "anvil"
	Geth     Kind = "geth"
)

// Options says how a chain makes blocks and, for the embedded one, where it lives.
//
// Block times are whole seconds that must increase, so blocks that come faster than one a second
// push the embedded chain's clock ahead.
type Options struct {
	// BlockTime is the timer on which blocks come. With none, each transaction is mined at once.
	// An attached chain keeps its own way of mining, and gets a block whenever it made none.
	BlockTime time.Duration
	// Manual, for the embedded chain, means that only Mine makes blocks.
	Manual bool
	// Dir keeps the embedded chain, and if possible its port, for a later Start to resume.
	Dir string
}

// Chain is a development chain.
type Chain struct {
	URL     string
	ChainID uint64
	Kind    Kind

	client *chain.Client
	node   *embedded      // nil if attached
	faucet common.Address // geth's unlocked account
	paying sync.Mutex     // held while the faucet pays
	stop   context.CancelFunc
	timer  sync.WaitGroup
}

// Start runs an embedded chain, and serves it over HTTP on loopback.
func Start(ctx context.Context, options Options) (*Chain, error) {
	node, err := startEmbedded(options)
	if err != nil {
		return nil, fmt.Errorf("starting the embedded chain: %w", err)
	}
	c, err := Attach(ctx, node.url, Options{})
	if err != nil {
		return nil, errors.Join(err, node.close())
	}
	c.node = node
	return c, nil
}

// Attach uses a development chain that already runs, and refuses any other.
func Attach(ctx context.Context, url string, options Options) (*Chain, error) {
	client, err := chain.Dial(ctx, chain.Network{RPC: url, PollMillis: 20}, zerolog.Nop())
	if err != nil {
		return nil, err
	}
	client.Patience = 30 * time.Second
	c := &Chain{URL: url, ChainID: client.Network().ChainID, client: client}
	if err := c.identify(ctx); err != nil {
		client.Close()
		return nil, err
	}
	ctx, c.stop = context.WithCancel(context.WithoutCancel(ctx))
	if options.BlockTime > 0 {
		c.timer.Go(func() { c.keepMining(ctx, options.BlockTime) })
	}
	return c, nil
}

func (c *Chain) identify(ctx context.Context) error {
	version, err := c.client.Software(ctx)
	if err != nil {
		return fmt.Errorf("asking which software runs the chain: %w", err)
	}
	var accounts []common.Address
	switch {
	case version == embeddedVersion:
		c.Kind = Embedded
	case version.IsAnvil():
		c.Kind = Anvil
	case c.ChainID == params.AllDevChainProtocolChanges.ChainID.Uint64() && c.client.Request(ctx, &accounts, "eth_accounts") == nil && len(accounts) > 0:
		c.Kind, c.faucet = Geth, accounts[0]
	default:
		return fmt.Errorf("chain id %d (%q) is not a development chain: use anvil or geth --dev", c.ChainID, version)
	}
	return nil
}

// keepMining asks for a block whenever the chain's own mining lets a period pass without one.
func (c *Chain) keepMining(ctx context.Context, period time.Duration) {
	var last chain.Block
	for ticks := time.Tick(period); ; {
		select {
		case <-ctx.Done():
			return
		case <-ticks:
		}
		// The chain's users report its failures; here the next tick tries again.
		head, err := c.client.Head(ctx)
		if err == nil && head == last && c.Mine(ctx) == nil {
			head, _ = c.client.Head(ctx)
		}
		last = head
	}
}

// Network returns the start of a network file for this chain, without contracts.
func (c *Chain) Network() chain.Network {
	return chain.Network{Version: chain.NetworkVersion, ChainID: c.ChainID, RPC: c.URL, PollMillis: 100}
}

// Fund gives each account ample gas money, and returns once they have it.
func (c *Chain) Fund(ctx context.Context, accounts ...common.Address) error {
	if c.Kind == Embedded {
		return c.client.Request(ctx, nil, "splicer_fund", append([]common.Address{}, accounts...)) // never null
	}
	amount := (*hexutil.Big)(new(big.Int).Mul(big.NewInt(fundEther), big.NewInt(params.Ether)))
	if c.Kind == Geth {
		return c.payFromFaucet(ctx, amount, accounts...)
	}
	for _, account := range accounts {
		if err := c.client.Request(ctx, nil, "anvil_setBalance", account, amount); err != nil {
			return err
		}
	}
	return nil
}

// Mine returns once there is a new block.
func (c *Chain) Mine(ctx context.Context) error {
	if c.Kind == Geth {
		return c.payFromFaucet(ctx, new(hexutil.Big), c.faucet)
	}
	return c.client.Request(ctx, nil, "evm_mine")
}

// Advance moves the chain's clock ahead and mines a block, or returns ErrFixedClock.
func (c *Chain) Advance(ctx context.Context, seconds uint64) error {
	if c.Kind == Geth {
		return ErrFixedClock
	}
	if err := c.client.Request(ctx, nil, "evm_increaseTime", seconds); err != nil {
		return err
	}
	return c.Mine(ctx)
}

// Reorg replaces the last depth blocks by as many empty ones, and drops their transactions.
func (c *Chain) Reorg(ctx context.Context, depth uint64) error {
	switch c.Kind {
	case Embedded:
		return c.client.Request(ctx, nil, "splicer_reorg", depth)
	case Anvil:
		return c.client.Request(ctx, nil, "anvil_reorg", depth, []any{})
	default:
		return errors.ErrUnsupported
	}
}

// SetInstant says whether a chain that Start made mines each transaction at once, whatever its
// timer. That speeds up a network's setup. On an attached chain it does nothing.
func (c *Chain) SetInstant(instant bool) {
	if c.node != nil {
		c.node.instant.Store(instant)
		c.node.nudge()
	}
}

func (c *Chain) payFromFaucet(ctx context.Context, amount *hexutil.Big, accounts ...common.Address) error {
	// geth's own choice of nonce lags behind transactions that it has just taken.
	c.paying.Lock()
	defer c.paying.Unlock()
	first, err := c.client.Nonce(ctx, c.faucet)
	if err != nil {
		return err
	}
	end := hexutil.Uint64(first)
	for _, account := range accounts {
		transfer := map[string]any{"from": c.faucet, "to": account, "value": amount, "nonce": end}
		if err := c.client.Request(ctx, nil, "eth_sendTransaction", transfer); err != nil {
			return fmt.Errorf("paying from geth's developer account: %w", err)
		}
		end++
	}
	for block := (chain.Block{}); ; {
		if block, err = c.client.Await(ctx, block); err != nil {
			return err
		}
		var mined hexutil.Uint64
		if err := c.client.Request(ctx, &mined, "eth_getTransactionCount", c.faucet, "latest"); err != nil || mined >= end {
			return err
		}
	}
}

// Close stops the timer, and the chain too if Start made it.
func (c *Chain) Close() error {
	c.stop()
	c.timer.Wait()
	c.client.Close()
	if c.node != nil {
		return c.node.close()
	}
	return nil
}
