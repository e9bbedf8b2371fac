// Package wallet lets a Go program take and make Splicer payments.
//
// A wallet lives in a home, which `splicerctl init` makes, and which one process can have open at a
// time. It guards its channels only while it is open: a program that holds money in one must run at
// least once in every dispute window, or use a watchtower.
package wallet

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/userpath"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
	"github.com/splicer-pcn/splicer/money"
)

// Options are the choices that a home does not make. The zero value suits a home without a password.
type Options struct {
	// Password opens the keystore, unless the home's configuration names a password file.
	Password string
	// Log is silent if it is left zero.
	Log zerolog.Logger
	// DeferRecovery leaves each unrecovered channel alone until CloseChannels. Otherwise the wallet does as the daemon
	// does: it logs that it will close such a channel, and does so ten seconds later.
	DeferRecovery bool
}

// Wallet is an open wallet. It is safe for concurrent use.
type Wallet struct{ client *walletd.Wallet }

// Open starts the wallet in a home, and returns once it has caught up with the chain. ctx bounds only
// that: the wallet runs until Close. A program that only reads should set DeferRecovery.
func Open(ctx context.Context, dir string, options Options) (*Wallet, error) {
	var password home.Password
	if options.Password != "" {
		password = func() (string, error) { return options.Password, nil }
	}
	dir, err := userpath.Expand(dir)
	if err != nil {
		return nil, err
	}
	h, err := home.Open(dir, password)
	if err != nil {
		return nil, err
	}
	parts, err := home.AfterReaders(ctx, func() (node.Parts, error) { return node.OpenParts(ctx, h, options.Log) })
	if err != nil {
		return nil, err
	}
	if options.DeferRecovery {
		parts.Mode = node.OnRequest
	}
	c, err := walletd.Start(ctx, h, parts)
	if err != nil {
		return nil, err
	}
	return &Wallet{c}, nil
}

// Close stops the wallet. Its channels stay open, and its pending payments resume at the next Open.
func (w *Wallet) Close() error { return w.client.Close() }

// Done is closed when the wallet stops: at Close, or by itself, as when its disk is full.
func (w *Wallet) Done() <-chan struct{} { return w.client.Done() }

// Err says why the wallet stopped, and is nil while it runs.
func (w *Wallet) Err() error { return w.client.Err() }

// Address is the wallet's account.
func (w *Wallet) Address() common.Address { return w.client.Address() }

// Decimals is the token's, for money.Parse and Amount.Format.
func (w *Wallet) Decimals() uint8 { return w.client.Network.Decimals }

// Balance is where a wallet's money is.
type Balance struct {
	OnChain money.Amount
	// InChannels is what it could spend.
	InChannels money.Amount
	// Locked is its own money in flight.
	Locked money.Amount
	// Pending is on its way into or out of a channel.
	Pending money.Amount
}

// Balance reads the wallet's balance, at the latest confirmed block.
func (w *Wallet) Balance(ctx context.Context) (Balance, error) {
	b, err := w.client.Balance(ctx)
	return Balance{OnChain: b.OnChain, InChannels: b.InChannels, Locked: b.Locked, Pending: b.Pending}, err
}
