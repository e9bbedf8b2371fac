// Package walletd is the daemon of a wallet: a node that pays and is paid through a hub, and moves to
// another when its own stops serving. Package wallet is its public face.
package walletd

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// Wallet is a running wallet. It is safe for concurrent use.
type Wallet struct {
	node.Handle
	node  *node.Node
	parts node.Parts
	home  *home.Home
	keys  channel.Keys
	// briefer is nil without a watchtower.
	briefer *briefer
	// calls counts the calls to Pay that are under way, and mostCalls is the hub's limit, or 0.
	calls, mostCalls atomic.Int64
}

// Start runs the wallet of an unlocked home until Close, and returns once it has caught up with the
// chain. It takes over parts, even if it fails.
func Start(ctx context.Context, h *home.Home, parts node.Parts) (*Wallet, error) {
	w := &Wallet{parts: parts, home: h, keys: channel.NewKeys(parts.Key)}
	if err := w.load(); err != nil {
		return nil, errors.Join(err, parts.Release())
	}
	w.Handle = w.node.Handle()
	w.node.Go("looking for a successor", func(ctx context.Context) error { return registry.AnnounceSuccessor(ctx, parts.Client, parts.Log) })
	if w.briefs() {
		w.node.Go("briefing the watchtower", w.briefer.run)
	}
	if err := w.node.Follow(ctx); err != nil {
		w.node.Stop()
		return nil, errors.Join(err, parts.Release())
	}
	return w, nil
}

func (w *Wallet) load() (err error) {
	h := w.home
	if h.Config.Role != home.Wallet {
		return fmt.Errorf("%s is the home of a %s, not of a wallet", h.Dir, h.Config.Role)
	}
	config := RoleConfig{
		Network: h.Network, Secret: h.Secret, Random: node.NewRandom(), ChooseHub: w.bestHub, Log: w.parts.Log,
		Successors: func(ctx context.Context) (roster.List, error) {
			return registry.ServingUnderSuccessor(ctx, w.parts.Client)
		},
		MaxPayments: w.mostCalls.Store, Looking: w.parts.Mode == node.Looking,
		MayDial: func(t *turn.Turn, ch *channel.Channel) bool { return w.node.MayDial(t, ch) },
	}
	if h.Config.Wallet.Watchtower != "" {
		if w.briefer, err = newBriefer(h, w.parts.Log); err != nil {
			return err
		}
		config.Brief = w.briefer.add
	}
	w.node, err = node.Load(w.parts, func(t *turn.Turn) (turn.Role, error) { return NewRole(t, w.parts.Store, config) })
	return err
}

// Close stops the wallet, and then gives its watchtower, if it has one, the last states. In the other
// order, a payment could come in between.
func (w *Wallet) Close() error {
	w.node.Stop()
	if w.briefs() {
		w.briefer.farewell()
	}
	if w.briefer != nil {
		w.briefer.remote.Close()
	}
	return w.parts.Release()
}

func (w *Wallet) briefs() bool { return w.briefer != nil && w.parts.Mode != node.Looking }

// query runs f on the wallet's role, in a turn.
func query[T any](w *Wallet, f func(*Role) (T, error)) (T, error) {
	return node.Query(w.node, func(t *turn.Turn) (T, error) { return f(roleOf(t)) })
}

func (w *Wallet) do(f func(*Role) error) error {
	return w.node.Do(func(t *turn.Turn) error { return f(roleOf(t)) })
}
