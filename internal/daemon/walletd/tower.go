package walletd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"sync"
	"time"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/daemon/watchtower"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

const (
	// briefEvery lets a run of payments share a brief. It is also how much a crash can keep from the tower.
	briefEvery   = 250 * time.Millisecond
	briefTimeout = 5 * time.Second
	// pingEvery is how often a wallet with nothing to tell checks that its tower is still there.
	pingEvery = time.Minute
)

// briefer keeps a wallet's watchtower up to date.
type briefer struct {
	remote *watchtower.Remote
	log    zerolog.Logger
	due    chan struct{}

	mu sync.Mutex
	// untold has each channel's latest brief, until the tower has taken it.
	untold map[channel.ID]*watchtower.Brief
	// refused and away are the errors of the last briefing and of the last ping.
	refused, away error
}

func newBriefer(h *home.Home, log zerolog.Logger) (*briefer, error) {
	tower, err := watchtower.ParseAddress(h.Config.Wallet.Watchtower)
	if err != nil {
		return nil, fmt.Errorf("wallet.watchtower: %w", err)
	}
	remote := watchtower.NewRemote(tower, channel.NewKeys(h.Key), channel.NewDomain(h.Network.ChainID, h.Network.Channels))
	return &briefer{remote: remote, log: log, due: make(chan struct{}, 1), untold: map[channel.ID]*watchtower.Brief{}}, nil
}

func (b *briefer) add(brief watchtower.Brief) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.untold[brief.Channel] = &brief
	select {
	case b.due <- struct{}{}:
	default:
	}
}

func (b *briefer) run(ctx context.Context) error {
	for failing := false; ; {
		err := b.brief(ctx)
		if err != nil && !failing && ctx.Err() == nil {
			b.log.Warn().Err(err).Msg("the watchtower is not up to date; still trying")
		}
		failing = err != nil
		wait := briefEvery
		if failing {
			wait = briefTimeout
		}
		select {
		case <-time.After(wait):
		case <-ctx.Done():
			return nil
		}
		if failing {
			continue
		}
		select {
		case <-b.due:
		case <-time.After(pingEvery):
			b.ping(ctx)
		case <-ctx.Done():
			return nil
		}
	}
}

// ping finds out whether the tower is there, and logs it if it has gone.
func (b *briefer) ping(ctx context.Context) {
	limited, cancel := context.WithTimeout(ctx, node.ProbePatience)
	defer cancel()
	err := b.remote.Ping(limited)
	if ctx.Err() != nil {
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if err != nil && b.away == nil {
		b.log.Warn().Err(err).Msg("nothing guards this wallet while it is offline")
	}
	b.away = err
}

func (b *briefer) trouble() error {
	b.mu.Lock()
	defer b.mu.Unlock()
	if cause := cmp.Or(b.away, b.refused); cause != nil {
		return fmt.Errorf("%w: %w", ErrUnguarded, cause)
	}
	return nil
}

func (b *briefer) brief(ctx context.Context) (err error) {
	ctx, cancel := context.WithTimeout(ctx, briefTimeout)
	defer cancel()
	b.mu.Lock()
	briefs := maps.Clone(b.untold)
	b.mu.Unlock()
	for id, brief := range briefs {
		problem := b.remote.Send(ctx, *brief)
		err = errors.Join(err, problem)
		b.mu.Lock()
		if problem == nil && b.untold[id] == brief {
			delete(b.untold, id)
		}
		b.mu.Unlock()
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.refused = err
	if err == nil && len(briefs) > 0 {
		b.away = nil
	}
	return err
}

// farewell is for a wallet that has stopped.
func (b *briefer) farewell() {
	if err := b.brief(context.Background()); err != nil {
		b.log.Warn().Err(err).Msg("the watchtower lacks the newest states, so run the wallet again within the dispute window")
	}
}
