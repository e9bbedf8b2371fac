// Package chaintest gives a test an embedded chain with funded accounts.
package chaintest

import (
	"crypto/ecdsa"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
)

// Env is a chain, a client and accounts that last as long as a test. Its methods fail the test on
// any error, so they are for the test's own goroutine.
type Env struct {
	Chain   *devchain.Chain
	Client  *chain.Client
	Keys    []*ecdsa.PrivateKey
	Senders []*chain.Sender // one for each key

	t testing.TB
}

// New starts a chain that mines each transaction at once, and funds that many accounts.
func New(t testing.TB, accounts int) *Env { return NewWith(t, accounts, devchain.Options{}) }

// NewWith is New for a chain with other options.
func NewWith(t testing.TB, accounts int, options devchain.Options) *Env {
	t.Helper()
	e := &Env{t: t}
	var err error
	e.Chain, err = devchain.Start(t.Context(), options)
	e.check(err)
	t.Cleanup(func() { e.check(e.Chain.Close()) })
	var addresses []common.Address
	for range accounts {
		key, err := crypto.GenerateKey()
		e.check(err)
		e.Keys, addresses = append(e.Keys, key), append(addresses, crypto.PubkeyToAddress(key.PublicKey))
	}
	e.check(e.Chain.Fund(t.Context(), addresses...))
	network := e.Chain.Network()
	network.PollMillis = 10
	e.Join(network)
	return e
}

// Join replaces Client and Senders by ones for a network, such as one that the test has deployed.
func (e *Env) Join(network chain.Network) {
	e.t.Helper()
	client, err := chain.Dial(e.t.Context(), network, zerolog.Nop())
	e.check(err)
	e.t.Cleanup(client.Close)
	e.Client, e.Senders = client, nil
	for _, key := range e.Keys {
		sender, err := chain.NewSender(client, key, nil, zerolog.Nop())
		e.check(err)
		e.Senders = append(e.Senders, sender)
	}
}

// Deploy creates a contract from the first account. Bin is a binding's MetaData.Bin.
func (e *Env) Deploy(bin string, constructorArgs []byte) common.Address {
	e.t.Helper()
	receipt, err := e.Senders[0].Send(e.t.Context(), chain.Call{Data: append(common.FromHex(bin), constructorArgs...), Label: "deploy"})
	e.check(err)
	return receipt.ContractAddress
}

// Send calls a contract from the numbered account.
func (e *Env) Send(account int, to common.Address, data []byte) *types.Receipt {
	e.t.Helper()
	receipt, err := e.Senders[account].Send(e.t.Context(), chain.Call{To: &to, Data: data})
	e.check(err)
	return receipt
}

// Mine adds blocks.
func (e *Env) Mine(blocks int) {
	e.t.Helper()
	for range blocks {
		e.check(e.Chain.Mine(e.t.Context()))
	}
}

// Advance moves the chain's clock ahead, mines a block, and has Client see it.
func (e *Env) Advance(seconds uint64) {
	e.t.Helper()
	e.check(e.Chain.Advance(e.t.Context(), seconds))
	_, err := e.Client.Head(e.t.Context())
	e.check(err)
}

func (e *Env) check(err error) {
	e.t.Helper()
	if err != nil {
		e.t.Fatal(err)
	}
}
