package watchtower

import (
	"context"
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
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// watch needs no stored cursor: it starts by reading every guard's channel, and events only say which
// to read again.
func (t *tower) watch(ctx context.Context) error {
	start, err := t.Client.Confirmed(ctx)
	if err == nil {
		err = t.patrol(ctx, start)
	}
	if err != nil {
		return err
	}
	return t.Client.Follow(ctx, start, []common.Address{t.network.Channels}, func(batch chain.Batch) error {
		facts, err := channels.Facts(batch.Logs)
		if err != nil {
			return err
		}
		t.mu.Lock()
		for _, fact := range facts {
			if t.guards[fact.Channel] != nil {
				t.alert[fact.Channel] = true
			}
		}
		t.mu.Unlock()
		// The latest block, since a node may have pruned the state of one that the follower is late for.
		at, err := t.Client.Confirmed(ctx)
		if err != nil {
			return err
		}
		return t.patrol(ctx, at)
	})
}

func (t *tower) patrol(ctx context.Context, at chain.Block) error {
	t.mu.Lock()
	alert := slices.Collect(maps.Keys(t.alert))
	clear(t.alert)
	t.jobs.Prune(at.Number, time.Now())
	t.mu.Unlock()
	for _, id := range alert {
		if err := t.inspect(ctx, at, id); err != nil {
			return err
		}
	}
	return nil
}

func (t *tower) inspect(ctx context.Context, at chain.Block, id channel.ID) error {
	summary, err := t.summary(ctx, at, id)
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
	chores, err := t.unshown(ctx, at, w.DueShows(chaintime.Time(t.Client.Now()), chaintime.Seconds(t.network.SafetyGap), tariff))
	if err != nil {
		return err
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if summary.Phase == phaseSettled {
		delete(t.guards, id)
		return t.Store.Commit(kv.Batch{{Key: kv.Guarded.Key(id[:]), Deleted: true}})
	}
	chores = append(chores, w.Chores(summary, chaintime.Time(at.Time), tariff)...)
	for _, job := range t.jobs.Start(chores, at.Number, time.Now()) {
		t.send(ctx, job)
	}
	if summary.Phase == phaseDisputed || len(w.DueShows(chaintime.Time(at.Time), math.MaxUint32, channel.Tariff{})) > 0 {
		t.alert[id] = true
	}
	return nil
}

func (t *tower) unshown(ctx context.Context, at chain.Block, shows []channel.Show) (left []channel.Chore, err error) {
	for _, s := range shows {
		data := channels.Contract.PackShown(s.Claim.Point, uint64(s.Claim.Expiry))
		scalar, err := chain.Read(ctx, t.Client, at, t.network.Channels, data, channels.Contract.UnpackShown)
		if err != nil {
			return nil, err
		}
		if scalar.Sign() == 0 {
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
