package watchtower

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"reflect"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"
	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

const (
	// lookupEvery spaces the reads of the chain that briefs for unknown channels ask for. Anyone can send
	// those, and could otherwise use up the endpoint that the tower watches through.
	lookupEvery = 50 * time.Millisecond
	// briefPatience is how long a brief may wait for its turn and for the chain.
	briefPatience = 10 * time.Second
)

var errBusy = errors.New("the tower is busy")

type tower struct {
	node.Parts
	config  home.WatchtowerConfig
	network chain.Network
	group   *errgroup.Group
	lookups <-chan time.Time
	// learning is held by the one brief that may wait for mu, so that a flood does not queue ahead of the watch.
	learning chan struct{}

	mu     sync.Mutex
	guards map[channel.ID]*Guard
	// alert has the guards to look at in each block: those in a dispute, with scalars, or not yet looked at.
	alert map[channel.ID]bool
	jobs  turn.Jobs
}

// Run guards channels until ctx ends. Listener may be nil, for the configured address.
func Run(ctx context.Context, h *home.Home, listener net.Listener, log zerolog.Logger) (err error) {
	if h.Config.Role != home.Watchtower {
		return fmt.Errorf("%s is the home of a %s, not of a watchtower", h.Dir, h.Config.Role)
	}
	parts, err := chain.Outwait(ctx, log, func() (node.Parts, error) { return node.OpenParts(ctx, h, log) })
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, parts.Release()) }()
	t := &tower{
		Parts: parts, config: h.Config.Watchtower, network: h.Network,
		guards: map[channel.ID]*Guard{}, alert: map[channel.ID]bool{},
		lookups: time.Tick(lookupEvery), learning: make(chan struct{}, 1),
	}
	if err := kv.Each(t.Store, kv.Guarded, func(w *Guard) { t.guards[w.Channel] = w }); err != nil {
		return err
	}
	if listener == nil {
		if listener, err = new(net.ListenConfig).Listen(ctx, "tcp", h.Config.Peer.Listen); err != nil {
			return fmt.Errorf("peer.listen: %w", err)
		}
	}
	mux := http.NewServeMux()
	mux.HandleFunc("POST "+briefPath, t.serveBrief)
	log.Info().Stringer("address", Address{peertls.Public(h.LinkKey()), listener.Addr().String()}).Int("channels", len(t.guards)).Msg("the watchtower is running")
	group, running := errgroup.WithContext(ctx)
	t.group = group
	group.Go(func() error { return peertls.Serve(running, listener, h.LinkKey(), nil, mux) })
	group.Go(func() error { return t.Sender.Run(running) })
	group.Go(func() error { return t.watch(running) })
	if err := group.Wait(); ctx.Err() == nil {
		return err
	}
	return nil
}

func (t *tower) serveBrief(w http.ResponseWriter, r *http.Request) {
	b, author, err := readBrief(t.domain(), r.Header.Get(signatureHeader), http.MaxBytesReader(w, r.Body, maxBrief))
	if err == nil {
		ctx, cancel := context.WithTimeout(r.Context(), briefPatience)
		defer cancel()
		err = t.accept(ctx, b, author)
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	w.WriteHeader(http.StatusNoContent)
}

func (t *tower) domain() channel.Domain {
	return channel.NewDomain(t.network.ChainID, t.network.Channels)
}

func (t *tower) serves(client common.Address) bool {
	return len(t.config.Clients) == 0 || slices.Contains(t.config.Clients, client)
}

func (t *tower) accept(ctx context.Context, b *Brief, author common.Address) error {
	t.mu.Lock()
	known := t.guards[b.Channel]
	t.mu.Unlock()
	if known == nil {
		var err error
		if known, err = t.enrol(ctx, b); known == nil {
			return err
		}
	}
	select {
	case t.learning <- struct{}{}:
		defer func() { <-t.learning }()
	case <-ctx.Done():
		return errBusy
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	latest := t.guards[b.Channel]
	if latest != nil {
		known = latest
	} else if len(t.guards) >= t.config.MaxChannels {
		return errors.New("the tower guards as many channels as it may")
	}
	learnt, err := known.Learn(t.domain(), b, author, t.serves)
	if err != nil {
		return err
	}
	// Anyone can repeat a brief, or send an empty one, so only news earns a write and a look at the chain.
	if latest != nil && reflect.DeepEqual(*latest, learnt) {
		return nil
	}
	var batch kv.Batch
	kv.Put(&batch, kv.Guarded.Key(b.Channel[:]), &learnt)
	if err := t.Store.Commit(batch); err != nil {
		t.Log.Error().Err(err).Msg("a brief could not be stored")
		return errors.New("the tower cannot write to its disk")
	}
	t.guards[b.Channel] = &learnt
	t.alert[b.Channel] = true
	return nil
}

// enrol reads who a channel's ends are. It gives neither a guard nor an error for one that is paid out.
func (t *tower) enrol(ctx context.Context, b *Brief) (*Guard, error) {
	select {
	case <-t.lookups:
	case <-ctx.Done():
		return nil, errBusy
	}
	summary, err := chain.Read(ctx, t.Client, chain.Block{}, t.network.Channels, channels.Contract.PackChannel(b.Channel), channels.Contract.UnpackChannel)
	// Anyone can open a channel to a client. It is the client's once it has signed a state, which learn checks.
	allowed := t.serves(summary.A.Party) || t.serves(summary.B.Party) && len(b.Lanes) > 0
	switch {
	case err != nil:
		return nil, errors.New("the tower cannot read the chain")
	case channel.Stage(summary.Phase) == channel.StagePaidOut:
		return nil, nil //nolint:nilnil // there is nothing to guard, and nothing wrong
	case channel.Stage(summary.Phase) < channel.StageOpen:
		return nil, errors.New("the tower's network has no such channel")
	case !allowed:
		return nil, errors.New("nobody who opened the channel or signed in it is among the tower's clients")
	}
	return NewGuard(b.Channel, summary.A.Party, summary.B.Party), nil
}

// Guarded lists the channels in a tower's store, with the numbers of the two lanes' states.
func Guarded(r kv.Scanner, visit func(id channel.ID, opener, other uint64)) error {
	return kv.Each(r, kv.Guarded, func(w *Guard) { visit(w.Channel, w.Sides[0].Number, w.Sides[1].Number) })
}
