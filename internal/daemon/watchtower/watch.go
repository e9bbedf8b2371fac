package watchtower

import (
	"context"
	"errors"
	"maps"
	"math"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// auditsPerWindow is how often within a dispute window a tower reads every channel, in case its endpoint
// has kept quiet about an event.
const auditsPerWindow = 16

// watch needs no stored cursor: it starts by reading every guard's channel, and events only say which
// to read again. So it simply starts anew after a deep reorganisation.
func (t *tower) watch(ctx context.Context) error {
	for {
		err := t.follow(ctx)
		if !errors.Is(err, chain.ErrDeepReorg) {
			return err
		}
		t.Log.Error().Err(err).Msg("checking every channel against the chain as it is now")
	}
}

func (t *tower) follow(ctx context.Context) error {
	audited, err := t.Client.Confirmed(ctx)
	if err == nil {
		t.alertAll()
		err = t.patrol(ctx)
	}
	if err != nil {
		return err
	}
	return t.Client.Follow(ctx, audited, []common.Address{t.network.Channels}, func(batch chain.Batch) error {
		facts, err := channels.Facts(batch.Logs)
		if err != nil {
			return err
		}
		if latest := t.Client.LastConfirmed(); batch.Incomplete || latest.Time > audited.Time+t.network.DisputeWindow/auditsPerWindow {
			audited = latest
			t.alertAll()
		}
		t.mu.Lock()
		for _, fact := range facts {
			if t.guards[fact.Channel] != nil {
				t.alert[fact.Channel] = true
			}
		}
		t.mu.Unlock()
		return t.patrol(ctx)
	})
}

func (t *tower) alertAll() {
	t.mu.Lock()
	defer t.mu.Unlock()
	for id := range t.guards {
		t.alert[id] = true
	}
}

func (t *tower) patrol(ctx context.Context) error {
	t.mu.Lock()
	alert := slices.Collect(maps.Keys(t.alert))
	clear(t.alert)
	t.jobs.Prune(t.Client.LastConfirmed().Number, time.Now())
	t.mu.Unlock()
	for _, id := range alert {
		if err := t.inspect(ctx, id); err != nil {
			return err
		}
	}
	return nil
}

func (t *tower) inspect(ctx context.Context, id channel.ID) error {
	summary, at, err := channels.Summary(ctx, t.Client, id)
	if err != nil {
		return err
	}
	t.mu.Lock()
	w := t.guards[id]
	t.mu.Unlock()
	if w == nil {
		return nil
	}
	tariff := t.Dust.Tariff(t.Sender.GasPrice())
	chores, err := t.unshown(ctx, w.DueShows(chaintime.Time(t.Client.Now()), chaintime.Seconds(t.network.SafetyGap), tariff))
	if err != nil {
		return err
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if channel.Stage(summary.Phase) == channel.StagePaidOut {
		delete(t.guards, id)
		return t.Store.Commit(kv.Batch{{Key: kv.Guarded.Key(id[:]), Deleted: true}})
	}
	chores = append(chores, w.Chores(summary, chaintime.Time(at.Time), tariff)...)
	for _, job := range t.jobs.Start(chores, at.Number, time.Now()) {
		t.send(ctx, job)
	}
	if channel.Stage(summary.Phase) == channel.StageDisputed || len(w.DueShows(chaintime.Time(at.Time), math.MaxUint32, channel.Tariff{})) > 0 {
		t.alert[id] = true
	}
	return nil
}

func (t *tower) unshown(ctx context.Context, shows []channel.Show) (left []channel.Chore, err error) {
	for _, s := range shows {
		fact, err := channels.Shown(ctx, t.Client, s.Claim)
		if err != nil {
			return nil, err
		}
		if fact.Kind == engine.NotShown {
			left = append(left, s)
		}
	}
	return left, nil
}

func (t *tower) send(ctx context.Context, job *turn.Job) {
	log := t.Log.With().Stringer("job", job.Chore.Key()).Logger()
	log.Info().Msg("sending a transaction")
	t.group.Go(func() error {
		outcome := channels.Outcome(channels.Send(ctx, t.Sender, job.Chore))
		t.mu.Lock()
		defer t.mu.Unlock()
		if job.End(outcome, time.Now()) && ctx.Err() == nil {
			node.LogFailure(log, outcome)
		}
		return nil
	})
}
