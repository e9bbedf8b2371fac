package coordinator

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"

	"github.com/rs/zerolog"
	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

// Serve runs a coordinator on its own, without a hub, until ctx ends.
func Serve(ctx context.Context, h *home.Home, log zerolog.Logger) (err error) {
	if h.Config.Role != home.Coordinator && h.Config.Role != home.Hub {
		return fmt.Errorf("%s is a %s's home, but a coordinator needs one whose role is coordinator or hub", h.Dir, h.Config.Role)
	}
	st, err := home.AfterReaders(ctx, func() (kv.Store, error) { return h.OpenStore(log) })
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, st.Close()) }()
	client, err := chain.Outwait(ctx, log, func() (*chain.Client, error) { return h.Dial(ctx, log) })
	if err != nil {
		return err
	}
	defer client.Close()
	sender, err := h.NewSender(client, st, log)
	if err != nil {
		return err
	}
	c, err := New(Options{Home: h, Client: client, Sender: sender, Store: st, Log: log})
	if err != nil {
		return err
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", h.Config.Peer.Listen)
	if err != nil {
		return fmt.Errorf("peer.listen: %w", err)
	}
	mux := http.NewServeMux()
	mux.Handle(c.Handler())
	log.Info().Stringer("address", h.Address).Stringer("listen", listener.Addr()).Msg("the coordinator is running")

	tasks, running := errgroup.WithContext(ctx)
	tasks.Go(func() error { return peertls.Serve(running, listener, h.LinkKey(), nil, mux) })
	tasks.Go(func() error { return sender.Run(running) })
	tasks.Go(func() error { return c.Run(running) })
	if err := tasks.Wait(); ctx.Err() == nil {
		return err
	}
	return nil
}
