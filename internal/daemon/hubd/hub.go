// Package hubd is the daemon of a hub: a node that forwards payments and funds its channels, with the
// duties of a candidate beside it.
package hubd

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/liquidity"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/tap"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// ErrUnregistered reports a hub that did not find its key in the registry.
var ErrUnregistered = errors.New("a hub must be registered before it runs")

// Options are the choices that a home does not make.
type Options struct {
	Log  zerolog.Logger
	Mode node.Mode
	Tap  tap.Tap
}

// passive reports whether the hub looks after existing channels only: no payments, no funding and no duties.
func (o Options) passive() bool { return o.Mode != node.Daemon }

// Hub is a running hub. It is safe for concurrent use.
type Hub struct {
	node.Handle
	node  *node.Node
	parts node.Parts
	self  roster.Candidate
	group *keygroup.Duty
}

// Start runs the hub of an unlocked home until Close, and returns once it has caught up with the chain.
func Start(ctx context.Context, h *home.Home, options Options) (*Hub, error) {
	if h.Config.Role != home.Hub {
		return nil, fmt.Errorf("%s is the home of a %s, not of a hub", h.Dir, h.Config.Role)
	}
	parts, err := node.OpenPartsFor(ctx, h, options.Log, options.Mode)
	if err != nil {
		return nil, err
	}
	parts.Hub = true
	parts.LinkKey = h.LinkKey()
	hub := &Hub{parts: parts}
	if err := hub.load(ctx, h, options); err != nil {
		return nil, errors.Join(err, parts.Release())
	}
	if err := hub.start(ctx, h, options); err != nil {
		return nil, errors.Join(err, hub.Close())
	}
	return hub, nil
}

func (hub *Hub) load(ctx context.Context, h *home.Home, options Options) error {
	p := &hub.parts
	// Approving a whole budget at a time lets deposits share a block.
	budget, err := h.Config.Hub.Budget.Amount(h.Network.Decimals)
	if err != nil {
		return fmt.Errorf("hub.budget: %w", err)
	}
	p.Sender.LeastApproval = map[common.Address]money.Amount{h.Network.Channels: budget}
	if hub.self, err = registry.Of(ctx, p.Client, h.Address); err != nil {
		return fmt.Errorf("%w: %w", ErrUnregistered, err)
	}
	hub.group, err = keygroup.New(keygroup.Config{
		Client: p.Client, Sender: p.Sender, Hub: hub.self.ID, LinkKey: p.LinkKey,
		Secret: h.Secret("key group"), Dir: h.KeyGroupDir(), Scope: h.Config.Hub.KeyScope, Log: p.Log,
	})
	if err != nil {
		return err
	}
	balance := func(ctx context.Context, at engine.Cursor) (tokens money.Amount, err error) {
		_, err = p.Client.AtOrAfter(ctx, channels.Block(at), func(ctx context.Context, at chain.Block) error {
			tokens, err = p.Client.TokenBalance(ctx, at, h.Address)
			return err
		})
		return tokens, err
	}
	hub.node, err = node.Load(*p, func(t *turn.Turn) (turn.Role, error) {
		return NewRole(t, p.Store, RoleConfig{
			Config: liquidity.Config{Settings: h.Config.Hub, Network: h.Network, Balance: balance, Random: node.NewRandom(), Log: p.Log},
			Self:   hub.self.ID, Keyring: hub.group.Keyring(), Tickets: h.Secret("note tickets"), Unlock: hub.group.Unlock,
			Passive: options.passive(), Tap: options.Tap,
		})
	})
	return err
}

func (hub *Hub) start(ctx context.Context, h *home.Home, options Options) error {
	hub.Handle = hub.node.Handle()
	if options.Mode == node.Looking {
		return hub.node.Follow(ctx)
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", h.Config.Peer.Listen)
	if err != nil {
		return fmt.Errorf("peer.listen: %w", err)
	}
	mux := http.NewServeMux()
	if !options.passive() {
		if err := hub.startDuties(h, mux); err != nil {
			return errors.Join(err, listener.Close())
		}
	}
	hub.Go("serving peers", func(ctx context.Context) error {
		return peertls.Serve(ctx, listener, hub.parts.LinkKey, hub.node.Serve, mux)
	})
	return hub.node.Follow(ctx)
}

// Go runs work until the hub stops. If it fails, the hub stops.
func (hub *Hub) Go(what string, work func(context.Context) error) { hub.node.Go(what, work) }

// Close stops the hub.
func (hub *Hub) Close() error {
	hub.node.Stop()
	return hub.parts.Release()
}

func (hub *Hub) startDuties(h *home.Home, mux *http.ServeMux) error {
	p := &hub.parts
	placing, err := coordinator.New(coordinator.Options{Home: h, Client: p.Client, Sender: p.Sender, Store: p.Store, Log: p.Log})
	if err != nil {
		return err
	}
	mux.Handle(placing.Handler())
	mux.Handle(hub.group.Handler())
	hub.duty("the coordinator", placing.Run)
	hub.duty("the key group", hub.group.Run)
	hub.duty("elections", func(ctx context.Context) error { return election.Run(ctx, p.Client, p.Sender, p.Log) })
	hub.duty("executing proposals", func(ctx context.Context) error { return governance.Run(ctx, p.Sender, p.Log) })
	hub.Go("looking for a successor", func(ctx context.Context) error { return registry.AnnounceSuccessor(ctx, p.Client, p.Log) })
	hub.Go("publishing cards", hub.publishCards)
	hub.Go("the router's clock", func(ctx context.Context) error {
		ticker := time.NewTicker(router.Defaults(0).Interval)
		defer ticker.Stop()
		for hub.node.Post(func(t *turn.Turn) { roleOf(t).Forwarder.Tick() }) {
			select {
			case <-ticker.C:
			case <-ctx.Done():
				return nil
			}
		}
		return nil
	})
	return nil
}

// dutyRetry is the wait before a duty that failed starts again.
const dutyRetry = 10 * time.Second

// duty runs work that guards no channel, and whose failure must therefore not stop the node that does.
func (hub *Hub) duty(what string, run func(context.Context) error) {
	hub.Go(what, func(ctx context.Context) error {
		for {
			if err := run(ctx); ctx.Err() == nil {
				hub.parts.Log.Error().Err(err).Msgf("%s failed, and will start again", what)
			}
			select {
			case <-time.After(dutyRetry):
			case <-ctx.Done():
				return nil
			}
		}
	})
}

func (hub *Hub) publishCards(ctx context.Context) error {
	for {
		card, changed, _ := hub.group.Card() // without a key the card is empty, and the duty logs why
		hub.node.Post(func(t *turn.Turn) { roleOf(t).setCard(card) })
		select {
		case <-changed:
		case <-ctx.Done():
			return nil
		}
	}
}

// CloseChannels is the node's. After closing all, the hub opens and funds none until it is restarted.
func (hub *Hub) CloseChannels(ctx context.Context, force bool, ids ...channel.ID) ([]channel.ID, error) {
	if len(ids) == 0 {
		if err := hub.Await(ctx, func(t *turn.Turn) (bool, error) { return roleOf(t).Retire(), nil }); err != nil {
			return nil, err
		}
	}
	return hub.node.CloseChannels(ctx, force, ids...)
}
