package watchtower

import (
	"context"
	"errors"
	"math"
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
	"github.com/splicer-pcn/splicer/money"
)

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
	cursor, err := t.Client.Final(ctx)
	if err == nil {
		t.alertAll()
		err = t.patrol(ctx)
	}
	if err != nil {
		return err
	}
	audits := channels.Schedule{DisputeWindow: t.network.DisputeWindow, Last: t.Client.LastFinal()}
	return t.Client.Follow(ctx, cursor, []common.Address{t.network.Channels}, func(batch chain.Batch) error {
		facts, err := channels.Facts(batch.Logs)
		if err != nil {
			return err
		}
		if audits.Due(cursor, t.Client.LastFinal(), batch) {
			t.alertAll()
			defer func() { audits.Last = t.Client.LastFinal() }()
		}
		cursor = batch.Cursor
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

// patrol reads the channels that are on alert, with the scalars that are due, and does what they need.
func (t *tower) patrol(ctx context.Context) error {
	final, tariff := t.Client.LastFinal(), t.Dust.Tariff(t.Sender.GasPrice())
	var ids []channel.ID
	var shows []channel.Show
	var claims []channel.Claim
	t.mu.Lock()
	for id := range t.alert {
		if g := t.guards[id]; g != nil {
			ids = append(ids, id)
			shows = append(shows, g.DueShows(chaintime.Time(t.Client.Now()), chaintime.Seconds(t.network.SafetyGap), tariff)...)
		}
	}
	clear(t.alert)
	t.jobs.Prune(final.Number, time.Now())
	t.mu.Unlock()
	for _, show := range shows {
		claims = append(claims, show.Claim)
	}
	facts, err := channels.Audit(ctx, t.Client, claims, ids)
	if err != nil {
		return err
	}

	t.mu.Lock()
	defer t.mu.Unlock()
	var chores []channel.Chore
	for i, show := range shows {
		if facts[i].Kind == engine.NotShown {
			chores = append(chores, show)
		}
	}
	var paidOut kv.Batch
	// The key of scalars names no channel, so under it stand the funds of all.
	stakes := map[channel.ID]money.Amount{}
	for _, fact := range facts[len(shows):] {
		g, stage := t.guards[fact.Channel], fact.Standing.Stage
		if stage == channel.StagePaidOut {
			delete(t.guards, fact.Channel)
			paidOut = append(paidOut, kv.Batch{{Key: kv.Guarded.Key(fact.Channel[:]), Deleted: true}}...)
			continue
		}
		stakes[fact.Channel] = fact.Standing.Funds()
		stakes[channel.ID{}] = stakes[channel.ID{}].Add(fact.Standing.Funds())
		chores = append(chores, g.Chores(fact.Standing, chaintime.Time(final.Time), tariff)...)
		if stage == channel.StageDisputed || len(g.DueShows(chaintime.Time(final.Time), math.MaxUint32, channel.Tariff{})) > 0 {
			t.alert[fact.Channel] = true
		}
	}
	for _, job := range t.jobs.Start(chores, final.Number, time.Now()) {
		key := job.Chore.Key()
		job.Stake = stakes[key.Channel]
		job.Second = key.Kind == channel.KindPayOut
		t.send(ctx, job)
	}
	return t.Store.Commit(paidOut)
}

func (t *tower) send(ctx context.Context, job *turn.Job) {
	log := t.Log.With().Stringer("job", job.Chore.Key()).Logger()
	log.Info().Msg("sending a transaction")
	t.group.Go(func() error {
		outcome := channels.Do(ctx, t.Sender, job, t.Dust)
		t.mu.Lock()
		defer t.mu.Unlock()
		if job.End(outcome, time.Now()) && ctx.Err() == nil {
			node.LogFailure(log, outcome)
		}
		return nil
	})
}
