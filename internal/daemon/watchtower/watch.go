package watchtower

import (
	"context"
	"maps"
	"math"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// watch needs no stored cursor: it starts by reading every ward's channel, and events only say which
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
			if t.wards[fact.Channel] != nil {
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
	maps.DeleteFunc(t.sent, func(_ string, again uint64) bool { return again <= at.Number })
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
	w := t.wards[id]
	t.mu.Unlock()
	if w == nil {
		return nil
	}
	tariff := t.Dust.Tariff(t.Sender.GasPrice())
	shows, err := t.unshown(ctx, at, w.dueShows(t.Client.Now(), t.network.SafetyGap, tariff))
	if err != nil {
		return err
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if summary.Phase == phaseSettled {
		delete(t.wards, id)
		return t.Store.Commit(kv.Batch{{Key: kv.Guarded.Key(id[:]), Deleted: true}})
	}
	for some := range slices.Chunk(shows, channels.MaxShows) {
		t.send(ctx, channels.ShowKey(some[0]), channels.Shows(t.network.Channels, some))
	}
	if summary.Phase == phaseDisputed {
		for _, chore := range w.chores(summary, at.Time, tariff) {
			key, call := channels.Call(t.network.Channels, chore)
			t.send(ctx, key, call)
		}
	}
	if summary.Phase == phaseDisputed || len(w.dueShows(at.Time, math.MaxUint32, channel.Tariff{})) > 0 {
		t.alert[id] = true
	}
	return nil
}

func (t *tower) unshown(ctx context.Context, at chain.Block, shows []channel.Show) (left []channel.Show, err error) {
	for _, s := range shows {
		data := channels.Contract.PackShown(s.Claim.Point, s.Claim.Expiry)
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

// send is called with mu held.
func (t *tower) send(ctx context.Context, key string, call chain.Call) {
	if _, sent := t.sent[key]; sent {
		return
	}
	t.sent[key] = math.MaxUint64
	t.Log.Info().Str("job", key).Msg("sending a transaction")
	t.group.Go(func() error {
		receipt, err := t.Sender.Send(ctx, call)
		t.mu.Lock()
		defer t.mu.Unlock()
		if t.sent[key] = 0; err == nil {
			t.sent[key] = receipt.BlockNumber.Uint64()
		} else if ctx.Err() == nil {
			t.Log.Warn().Err(err).Str("job", key).Msg("a transaction failed, and is tried again while it is needed")
		}
		return nil
	})
}
