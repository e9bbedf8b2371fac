// Package adminapi is the API through which commands and programs on the same machine use a running
// wallet or hub.
package adminapi

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"time"

	"connectrpc.com/connect"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/api/splicer/v1/splicerv1connect"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/walletd"
)

const (
	maxRequest    = 64 << 10
	shutdownGrace = time.Second
)

// Daemon is a home's node, running behind its admin API.
type Daemon struct {
	*Service
	// URL is where the API listens.
	URL    string
	token  string
	server *http.Server
	// published holds the lock on admin.json.
	published io.Closer
}

// Start runs the wallet or the hub of an unlocked home. It waits for a command that holds the home.
func Start(ctx context.Context, h *home.Home, log zerolog.Logger) (*Daemon, error) {
	for began := time.Now(); ; {
		d, err := start(ctx, h, log, false)
		if !errors.Is(err, pebblekv.ErrInUse) {
			return d, err
		}
		if _, holder, errDial := dial(ctx, h); errDial == nil && !holder.Passing || !pause(ctx, began) {
			return nil, err
		}
	}
}

// start runs a node. A passing hub only looks after its channels.
func start(ctx context.Context, h *home.Home, log zerolog.Logger, passing bool) (*Daemon, error) {
	dropStale(h)
	service, err := startNode(ctx, h, log, passing)
	if err != nil {
		return nil, err
	}
	d := &Daemon{Service: service, token: rand.Text()}
	if err := d.serve(ctx, passing); err != nil {
		return nil, errors.Join(err, service.close())
	}
	return d, nil
}

func startNode(ctx context.Context, h *home.Home, log zerolog.Logger, passive bool) (*Service, error) {
	if h.Config.Role == home.Hub {
		running, err := hubd.Start(ctx, h, hubd.Options{Log: log, Passive: passive})
		if err != nil {
			return nil, err
		}
		return &Service{home: h, node: running.Handle, hub: running}, nil
	}
	parts, err := node.OpenParts(ctx, h, log)
	if err != nil {
		return nil, err
	}
	wallet, err := walletd.Start(ctx, h, parts)
	if err != nil {
		return nil, err
	}
	return &Service{home: h, node: wallet.Handle, wallet: wallet}, nil
}

func (d *Daemon) serve(ctx context.Context, passing bool) error {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", d.home.Config.Admin.Listen)
	if err != nil {
		return fmt.Errorf("admin.listen: %w", err)
	}
	d.URL = "http://" + listener.Addr().String()
	pages, err := d.pages(ctx, passing)
	if err == nil {
		d.published, err = access{URL: d.URL, Token: d.token, Passing: passing}.publish(d.home)
	}
	if err != nil {
		return errors.Join(err, listener.Close())
	}
	path, api := splicerv1connect.NewNodeServiceHandler(d.Service, connect.WithReadMaxBytes(maxRequest), connect.WithInterceptors(withCodes()))
	mux := http.NewServeMux()
	mux.Handle(path, d.guard(api))
	mux.Handle("/", pages)
	d.server = &http.Server{Handler: mux, ReadHeaderTimeout: 10 * time.Second, Protocols: new(http.Protocols)}
	d.server.Protocols.SetHTTP1(true)
	d.server.Protocols.SetUnencryptedHTTP2(true) // for gRPC
	go func() { _ = d.server.Serve(listener) }() // it ends only at Close
	return nil
}

func (d *Daemon) authorized(r *http.Request) bool {
	return subtle.ConstantTimeCompare([]byte(r.Header.Get("Authorization")), []byte("Bearer "+d.token)) == 1
}

func (d *Daemon) guard(next http.Handler) http.Handler {
	refusal := connect.NewErrorWriter()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if d.authorized(r) {
			next.ServeHTTP(w, r)
			return
		}
		_ = refusal.Write(w, r, connect.NewError(connect.CodeUnauthenticated, errors.New("the request needs the token in the home's "+accessFile)))
	})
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
	// First, while the store's lock still keeps the next daemon from writing its own.
	err := os.Remove(d.home.Path(accessFile))
	err = errors.Join(err, d.published.Close(), d.close())
	ctx, cancel := context.WithTimeout(context.Background(), shutdownGrace)
	defer cancel()
	if d.server.Shutdown(ctx) != nil {
		err = errors.Join(err, d.server.Close())
	}
	return err
}
