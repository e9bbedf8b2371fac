package node

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

const (
	// startPatience is how long the endpoint may fail while a node catches up, before the start is given up.
	startPatience = 20 * time.Second
	// closingPace is a wallet's while it waits for a payout.
	closingPace = chain.Pace(30 * time.Second)
)

// Follow has the node follow the chain and send to it, and returns once it has caught up. From then on
// the node waits out any outage.
func (n *Node) Follow(ctx context.Context) error {
	n.Go("following the chain", n.follow)
	if n.parts.Mode != Looking {
		n.Go("sending transactions", n.parts.Sender.Run)
	}
	for check := time.Tick(time.Second); ; {
		select {
		case <-n.ready:
			return nil
		case <-check:
			if err := n.parts.Client.Outage(startPatience); err != nil {
				return fmt.Errorf("catching up with the chain: %w", err)
			}
		case <-n.ctx.Done():
			return context.Cause(n.ctx)
		case <-ctx.Done():
			return fmt.Errorf("catching up with the chain: %w", context.Cause(ctx))
		}
	}
}

// follower brings the loop the final facts of its channels, and the roster whenever it may have changed.
type follower struct {
	node      *Node
	client    *chain.Client
	audits    channels.Schedule
	opened    chain.OwnEvents
	announcer announcer
	pace      chain.Pace
	cursor    chain.Block
	rosterAt  uint64
	// closing is whether a wallet has a channel that is on its way to a payout.
	closing bool
}

// step is a batch, and what must be read with it.
type step struct {
	chain.Batch
	// audit covers the known channels and the extra ones, whether or not the schedule calls for that.
	audit bool
	extra []channel.ID
}

func (n *Node) follow(ctx context.Context) error {
	client, self := n.parts.Client, n.Handle().Address()
	f := &follower{
		node: n, client: client, audits: channels.Schedule{DisputeWindow: n.network.DisputeWindow}, pace: chain.PacesOf(n.parts.Hub).Follow,
		opened: chain.OwnEvents{Client: client, Account: self, Query: channels.OpenedBy(n.network, self)},
	}
	if err := f.begin(ctx); err != nil {
		return err
	}
	n.Go("watching the chain's head", n.watchHead)
	n.Go("looking out for deposits", n.lookOut)
	for {
		next, err := f.next(ctx)
		if errors.Is(err, chain.ErrDeepReorg) {
			n.parts.Log.Error().Err(err).Msg("checking every channel against the chain as it is now")
			next, err = f.resume(ctx)
		}
		if err == nil {
			err = f.apply(ctx, next)
		}
		if err != nil {
			return err
		}
	}
}

// begin reads the roster, and finds the block to follow from.
func (f *follower) begin(ctx context.Context) error {
	if err := f.readRoster(ctx); err != nil {
		return err
	}
	var auditedAt uint64
	var serving bool
	err := f.node.Do(func(t *turn.Turn) error {
		f.cursor = channels.Block(t.Engine.Cursor())
		auditedAt = t.Engine.AuditedAt()
		serving = t.Serves(t.Engine.Self())
		return nil
	})
	if err == nil {
		err = f.client.AwaitFinal(ctx, auditedAt)
	}
	if err == nil && !f.node.parts.Hub && f.cursor != (chain.Block{}) {
		f.opened.Passed(ctx, f.cursor)
	}
	if err != nil || f.cursor != (chain.Block{}) || !f.node.parts.Hub || serving {
		return err
	}
	// A hub that does not serve, has never sent anything and has been offered no channel has no history.
	final := f.client.LastFinal()
	if sent, err := f.client.Nonce(ctx, f.node.Handle().Address()); err != nil || sent > 0 {
		return err
	}
	if footprint, err := f.node.footprint(ctx, chain.Block{}); err != nil || footprint.Channels > 0 {
		return err
	}
	return f.apply(ctx, step{Batch: chain.Batch{Cursor: final}})
}

// next waits for final blocks after the cursor, and reads them.
func (f *follower) next(ctx context.Context) (step, error) {
	pace := f.pace
	if f.closing {
		pace = min(pace, closingPace)
	}
	end, err := f.client.NextFinal(ctx, f.cursor, pace)
	if err != nil {
		return step{}, err
	}
	// A wallet has only the channels that it opened. So it passes over a long run of blocks by finding those
	// and auditing all, which takes a few calls however long the run is.
	if !f.node.parts.Hub && (f.cursor == chain.Block{} || end.Number > f.cursor.Number+chain.RecentBlocks) {
		batch, err := f.opened.Between(ctx, f.cursor, end)
		return step{Batch: batch, audit: true, extra: channels.Opened(batch.Logs)}, err
	}
	batch, err := f.node.readEvents(ctx, f.cursor, end)
	if batch.Incomplete && f.audits.Last != (chain.Block{}) {
		f.pace = max(f.pace/2, chain.Alert) // the endpoint may keep events for less than one pause
	}
	if err == nil && !f.node.parts.Hub && len(batch.Logs) > 0 {
		f.opened.Passed(ctx, batch.Cursor)
	}
	return step{Batch: batch}, err
}

// resume goes on from the latest final block, after the cursor's own has been replaced.
func (f *follower) resume(ctx context.Context) (step, error) {
	final, err := f.client.Final(ctx)
	if err != nil {
		return step{}, err
	}
	opened, err := f.node.openedNear(ctx, f.cursor, final)
	f.opened.Forget()
	f.rosterAt = 0
	return step{Batch: chain.Batch{Cursor: final, Incomplete: true}, extra: opened}, err
}

// apply hands a step to the loop.
func (f *follower) apply(ctx context.Context, s step) error {
	s.audit = s.audit || f.audits.Due(f.cursor, f.client.LastFinal(), s.Batch)
	defer f.announcer.announce(ctx, f.node, s)
	governance := func(log types.Log) bool { return log.Address != f.node.network.Channels }
	changed := slices.ContainsFunc(s.Logs, governance)
	s.Logs = slices.DeleteFunc(slices.Clone(s.Logs), governance)
	facts, err := f.facts(ctx, s)
	if err != nil {
		return err
	}
	if changed && s.Cursor.Number > f.rosterAt || s.audit && f.audits.Last.Number > f.rosterAt {
		if err := f.readRoster(ctx); err != nil {
			return err
		}
	}
	f.cursor = s.Cursor
	return f.node.Do(func(t *turn.Turn) error {
		t.Observe(channels.Cursor(s.Cursor), facts)
		f.closing = !f.node.parts.Hub && slices.ContainsFunc(t.Engine.Channels(), func(ch *channel.Channel) bool { return ch.Phase != channel.Open })
		return nil
	})
}

// facts returns a step's events, with what the contract's state adds to them. Scalars come first, since
// they must be known before a lock lapses or its channel is paid out.
func (f *follower) facts(ctx context.Context, s step) ([]engine.Fact, error) {
	events, err := channels.Facts(s.Logs)
	if err != nil {
		return nil, err
	}
	if s.Incomplete {
		events = slices.Insert(events, 0, engine.Fact{Kind: engine.Gap})
	}
	var claims []channel.Claim
	var ids []channel.ID
	err = f.node.Do(func(t *turn.Turn) error {
		until := chaintime.Time(s.Cursor.Time)
		if s.audit {
			until = math.MaxUint64
			ids, _ = channelIDs(t)
		}
		claims = t.Engine.Expiring(until)
		return nil
	})
	if err != nil {
		return nil, err
	}
	read, err := channels.Audit(ctx, f.client, claims, slices.SortedFunc(maps.Keys(setOf(append(ids, s.extra...))), channel.ID.Cmp))
	if err != nil {
		return nil, err
	}
	if s.audit {
		f.audits.Last = f.client.LastFinal()
	}
	return slices.Concat(read[:len(claims)], events, read[len(claims):]), nil
}

func (f *follower) readRoster(ctx context.Context) error {
	at, err := f.client.AtConfirmed(ctx, func(ctx context.Context, at chain.Block) error {
		r, err := registry.Read(ctx, f.client, at)
		if err == nil {
			f.node.Post(func(t *turn.Turn) { t.SetRoster(r) })
		}
		return err
	})
	f.rosterAt = at.Number
	return err
}

func (n *Node) watchHead(ctx context.Context) error {
	ticker := time.NewTicker(max(time.Second, time.Duration(n.config.Slack())*time.Second/16))
	defer ticker.Stop()
	for {
		asked := time.Now()
		block, err := n.parts.Client.Final(ctx)
		if err != nil {
			return err
		}
		n.Post(func(t *turn.Turn) { t.SawHead(block.Number, asked) })
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return nil
		}
	}
}
