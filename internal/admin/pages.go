package admin

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/splicer-pcn/splicer/internal/dashboard"
)

// pageTimeout bounds a visitor to the public dashboard.
const pageTimeout = 30 * time.Second

// pages gives what the admin address serves besides the API, and starts a hub's public dashboard.
func (d *Daemon) pages(ctx context.Context, passing bool) (http.Handler, error) {
	if d.hub == nil || passing {
		mux := http.NewServeMux()
		mux.HandleFunc("GET /healthz", d.serveHealth)
		return mux, nil
	}
	board, err := dashboard.New(d.node.Network, d.hub, dashboard.FromChain(d.node.Client), d.home.Secret("public figures"))
	if err != nil {
		return nil, err
	}
	d.node.Go("the dashboard", board.Run)
	d.dashboard = d.URL
	if address := d.home.Config.Hub.Dashboard; address != "" {
		listener, err := new(net.ListenConfig).Listen(ctx, "tcp", address)
		if err != nil {
			return nil, fmt.Errorf("hub.dashboard: %w", err)
		}
		// No token is taken here, where it would cross the network in the clear.
		public := &http.Server{Handler: board.Public(), ReadTimeout: pageTimeout, WriteTimeout: pageTimeout}
		go func() { _ = public.Serve(listener) }() // it ends only with the node
		d.node.Go("the public dashboard", func(ctx context.Context) error {
			<-ctx.Done()
			return public.Close()
		})
	}
	// The figures need no token here: it is new at each start, and a scraper could not follow it.
	return board.Private(d.authorized), nil
}

func (d *Daemon) serveHealth(w http.ResponseWriter, _ *http.Request) {
	current := false
	if err := d.node.Do(func() error { current = d.node.Engine.Current(); return nil }); err != nil || !current {
		http.Error(w, "the node is not up with the chain", http.StatusServiceUnavailable)
		return
	}
	fmt.Fprintln(w, "ok")
}
