package adminapi

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/splicer-pcn/splicer/internal/ops/dashboard"
)

const (
	// pageTimeout and maxPageHeader bound a visitor to the public dashboard.
	pageTimeout   = 30 * time.Second
	maxPageHeader = 16 << 10
	// maxVisitors bounds their connections, which take file descriptors that the store and the links need.
	maxVisitors = 256
)

// pages gives what the admin address serves besides the API, and starts a hub's public dashboard.
func (d *Daemon) pages(ctx context.Context, transient bool) (http.Handler, error) {
	if d.hub == nil || transient {
		mux := http.NewServeMux()
		mux.HandleFunc("GET /healthz", d.serveHealth)
		return mux, nil
	}
	board, err := dashboard.New(d.node.Network, d.hub, dashboard.FromChain(d.node.Chain()), d.home.Secret("public figures"))
	if err != nil {
		return nil, err
	}
	d.hub.Go("the dashboard", board.Run)
	d.dashboard = d.URL
	if address := d.home.Config.Hub.Dashboard; address != "" {
		listener, err := new(net.ListenConfig).Listen(ctx, "tcp", address)
		if err != nil {
			return nil, fmt.Errorf("hub.dashboard: %w", err)
		}
		// No token is taken here, where it would cross the network in the clear.
		public := publicServer(board.Public())
		go func() { _ = public.Serve(listener) }() // it ends only with the node
		d.hub.Go("the public dashboard", func(ctx context.Context) error {
			<-ctx.Done()
			return public.Close()
		})
	}
	// The figures need no token here: it is new at each start, and a scraper could not follow it.
	return board.Private(d.access.Token.authorizes), nil
}

func publicServer(handler http.Handler) *http.Server {
	var open atomic.Int64
	return &http.Server{
		Handler: handler, ReadTimeout: pageTimeout, WriteTimeout: pageTimeout, MaxHeaderBytes: maxPageHeader,
		ConnState: func(conn net.Conn, state http.ConnState) {
			switch state {
			case http.StateNew:
				open.Add(1)
				if open.Load() > maxVisitors {
					_ = conn.Close()
				}
			case http.StateClosed:
				open.Add(-1)
			}
		},
	}
}

func (d *Daemon) serveHealth(w http.ResponseWriter, _ *http.Request) {
	if progress, err := d.node.Progress(); err != nil || !progress.Current {
		http.Error(w, "the node is not up with the chain", http.StatusServiceUnavailable)
		return
	}
	fmt.Fprintln(w, "ok")
}
