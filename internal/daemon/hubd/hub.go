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

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/tap"
	"github.com/splicer-pcn/splicer/kmg"
)

// Options are the choices that a home does not make.
type Options struct {
	Log zerolog.Logger
	// Passive looks after existing channels only: no payments, no funding and no duties.
	Passive bool
	Tap     tap.Tap
}

// Hub is a running hub. It is safe for concurrent use.
type Hub struct {
	*node.Node
	self    roster.Candidate
	group   *keygroup.Duty
	tickets sealed.TicketIssuer
	role    *role
	tap     tap.Tap
}

// Start runs the hub of an unlocked home until Close, and returns once it has caught up with the chain.
func Start(ctx context.Context, h *home.Home, options Options) (*Hub, error) {
	hub, err := load(ctx, h, options)
	if err == nil {
		if err = hub.start(ctx, h, options); err == nil {
			return hub, nil
		}
		err = errors.Join(err, hub.Close())
	}
	return nil, err
}

func load(ctx context.Context, h *home.Home, options Options) (*Hub, error) {
	if h.Config.Role != home.Hub {
		return nil, fmt.Errorf("%s is the home of a %s, not of a hub", h.Dir, h.Config.Role)
	}
	parts, err := node.OpenParts(ctx, h, options.Log)
	if err != nil {
		return nil, err
	}
	parts.Hub, parts.LinkKey = true, h.LinkKey()
	parts.Dust, err = home.Dust(h.Config.Hub.DustBelow, h.Config.Hub.DustLimit, h.Network.Decimals)
	if err != nil {
		return nil, errors.Join(err, parts.Release())
	}
	n, err := node.Load(parts)
	if err != nil {
		return nil, errors.Join(err, parts.Release())
	}
	return &Hub{Node: n, tickets: h.Secret("note tickets"), tap: options.Tap}, nil
}

func (hub *Hub) start(ctx context.Context, h *home.Home, options Options) (err error) {
	policy, err := readPolicy(h.Config.Hub, hub.Network.Decimals)
	if err != nil {
		return err
	}
	if hub.self, err = registry.Of(ctx, hub.Client, hub.Address()); err != nil {
		return fmt.Errorf("a hub must be registered before it runs (see `hub register`): %w", err)
	}
	hub.group, err = keygroup.New(keygroup.Config{
		Client: hub.Client, Sender: hub.Sender, Hub: hub.self.ID, LinkKey: hub.LinkKey,
		Secret: h.Secret("key group"), Dir: h.Path("keygroup"), Scope: h.Config.Hub.KeyScope, Log: hub.Log,
	})
	if err != nil {
		return err
	}
	if hub.role, err = newRole(hub, policy, options.Passive); err != nil {
		return err
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", h.Config.Peer.Listen)
	if err != nil {
		return fmt.Errorf("peer.listen: %w", err)
	}
	mux := http.NewServeMux()
	if !options.Passive {
		if err := hub.startDuties(h, mux, policy.router.Interval); err != nil {
			return errors.Join(err, listener.Close())
		}
	}
	hub.Go("serving peers", func(ctx context.Context) error { return peertls.Serve(ctx, listener, hub.LinkKey, hub.Serve, mux) })
	return hub.Start(ctx, hub.role)
}

func (hub *Hub) startDuties(h *home.Home, mux *http.ServeMux, tick time.Duration) error {
	placing, err := coordinator.New(coordinator.Options{Home: h, Client: hub.Client, Sender: hub.Sender, Store: hub.Store, Log: hub.Log})
	if err != nil {
		return err
	}
	mux.Handle(placing.Handler())
	mux.Handle(hub.group.Handler())
	hub.duty("the coordinator", placing.Run)
	hub.duty("the key group", hub.group.Run)
	hub.duty("elections", func(ctx context.Context) error { return election.Run(ctx, hub.Client, hub.Sender, hub.Log) })
	hub.Go("publishing cards", hub.publishCards)
	hub.Go("the router's clock", func(ctx context.Context) error {
		ticker := time.NewTicker(tick)
		defer ticker.Stop()
		for hub.Post(hub.role.forwarder.Tick) {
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
				hub.Log.Error().Err(err).Msgf("%s failed, and will start again", what)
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
		hub.Post(func() { hub.role.setCard(card) })
		select {
		case <-changed:
		case <-ctx.Done():
			return nil
		}
	}
}

// unlock fetches a payload's key beside the loop.
func (hub *Hub) unlock(locked *kmg.Locked, done func([]byte, error)) {
	hub.Go("fetching a unit's key", func(ctx context.Context) error {
		ctx, cancel := context.WithTimeout(ctx, hubrole.Deadline)
		defer cancel()
		payload, err := hub.group.Unlock(ctx, locked)
		hub.Post(func() { done(payload, err) })
		return nil
	})
}

// CloseChannels is the node's. After closing all, the hub opens and funds none until it is restarted.
func (hub *Hub) CloseChannels(ctx context.Context, force bool, ids ...channel.ID) ([]channel.ID, error) {
	if len(ids) == 0 {
		err := hub.Await(ctx, func() (bool, error) {
			hub.role.retire()
			return !hub.role.funder.busy(), nil
		})
		if err != nil {
			return nil, err
		}
	}
	return hub.Node.CloseChannels(ctx, force, ids...)
}
