// Package adminapi is the API through which commands and programs on the same machine use a running
// wallet or hub.
package adminapi

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"time"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
)

const shutdownGrace = time.Second

// Daemon is a home's node, running behind its admin API.
type Daemon struct {
	*Service
	// URL is where the API listens.
	URL    string
	access access
	server *http.Server
	// published holds the lock on admin.json, or is nil.
	published io.Closer
}

// Start runs the wallet or the hub of an unlocked home. It waits for a command that holds the home, and for
// an endpoint that is down.
func Start(ctx context.Context, h *home.Home, log zerolog.Logger) (*Daemon, error) {
	for began := time.Now(); ; {
		d, err := chain.Outwait(ctx, log, func() (*Daemon, error) { return start(ctx, h, log, node.Daemon) })
		if !errors.Is(err, pebblekv.ErrInUse) {
			return d, err
		}
		if _, holder, errDial := dial(ctx, h); errDial == nil && !holder.Transient || !pause(ctx, began) {
			return nil, err
		}
	}
}

func start(ctx context.Context, h *home.Home, log zerolog.Logger, mode node.Mode) (*Daemon, error) {
	dropStale(h)
	service, err := startNode(ctx, h, log, mode)
	if err != nil {
		return nil, err
	}
	d := &Daemon{Service: service}
	if err := d.serve(ctx); err != nil {
		return nil, errors.Join(err, service.close())
	}
	return d, nil
}

func startNode(ctx context.Context, h *home.Home, log zerolog.Logger, mode node.Mode) (*Service, error) {
	if h.Config.Role == home.Hub {
		running, err := hubd.Start(ctx, h, hubd.Options{Log: log, Mode: mode})
		if err != nil {
			return nil, err
		}
		return &Service{home: h, node: running.Handle, hub: running}, nil
	}
	parts, err := node.OpenPartsFor(ctx, h, log, mode)
	if err != nil {
		return nil, err
	}
	wallet, err := walletd.Start(ctx, h, parts)
	if err != nil {
		return nil, err
	}
	return &Service{home: h, node: wallet.Handle, wallet: wallet}, nil
}

func (d *Daemon) serve(ctx context.Context) error {
	transient := d.node.Mode() != node.Daemon
	listener, err := d.listen(ctx)
	if err != nil {
		return fmt.Errorf("admin.listen: %w", err)
	}
	d.URL = "http://" + listener.Addr().String()
	d.access = newAccess(d.URL, transient)
	pages, err := d.pages(ctx, transient)
	// A node that only looks could do nothing for another command, which therefore waits for the home.
	if err == nil && d.node.Mode() != node.Looking {
		d.published, err = d.access.publish(d.home)
	}
	if err != nil {
		return errors.Join(err, listener.Close())
	}
	path, api := splicerv1connect.NewNodeServiceHandler(d.Service, handlerOptions)
	pages = backupService{d.home, d.node.Saved(), d.node.Done()}.beside(d.access.Token, pages)
	d.server = newServer(d.access.Token, path, api, pages)
	if transient {
		// What interrupts the command ends the calls to its node.
		d.server.BaseContext = func(net.Listener) context.Context { return ctx }
	}
	go func() { _ = d.server.Serve(listener) }() // it ends only at Close
	return nil
}

// Wait returns nil when ctx ends, or the failure that stopped the node.
func (d *Daemon) Wait(ctx context.Context) error {
	select {
	case <-ctx.Done():
		return nil
	case <-d.node.Done():
		return d.node.Err()
	}
}

// Close stops the node, and gives calls in progress a moment to say so.
func (d *Daemon) Close() error {
	var err error
	if d.published != nil {
		// First, while the store's lock still keeps the next daemon from writing its own.
		err = errors.Join(os.Remove(d.home.Path(accessFile)), d.published.Close())
	}
	err = errors.Join(err, d.close())
	ctx, cancel := context.WithTimeout(context.Background(), shutdownGrace)
	defer cancel()
	if d.server.Shutdown(ctx) != nil {
		err = errors.Join(err, d.server.Close())
	}
	return err
}
