package channels

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
)

const readsAtOnce = 8

// reading is a fact from the contract's state, with the block that was read and the topic of the events that change it.
type reading struct {
	engine.Fact
	at    chain.Block
	topic common.Hash
}

// Audit reads what the contract holds of the channels, and then whether it has the claims' scalars. It gives one
// fact for each, the claims' first, and each holds at a final block.
func Audit(ctx context.Context, c *chain.Client, claims []channel.Claim, ids []channel.ID) ([]engine.Fact, error) {
	for {
		readings, err := readAll(ctx, c, claims, ids)
		if err == nil {
			err = makeFinal(ctx, c, readings)
		}
		if errors.Is(err, chain.ErrDeepReorg) {
			// The next attempt needs blocks that are on the chain.
			if _, err = c.Await(ctx, c.LastConfirmed()); err == nil {
				continue
			}
		}
		if err != nil {
			return nil, fmt.Errorf("reading the state of channels: %w", err)
		}
		facts := make([]engine.Fact, len(readings))
		for i, r := range readings {
			facts[i] = r.Fact
		}
		return facts, nil
	}
}

func readAll(ctx context.Context, c *chain.Client, claims []channel.Claim, ids []channel.ID) ([]reading, error) {
	readings := make([]reading, 0, len(claims)+len(ids))
	for _, claim := range claims {
		readings = append(readings, reading{Fact: engine.Fact{Kind: engine.NotShown, Claim: claim}, topic: common.BytesToHash(claim.Point[:])})
	}
	for _, id := range ids {
		readings = append(readings, reading{Fact: engine.Fact{Kind: engine.Audited, Channel: id}, topic: id})
	}
	// A scalar must not be read at an earlier block than the payout that it led to, or its lock would count as failed.
	if err := read(ctx, c, readings[len(claims):], chain.Block{}); err != nil {
		return nil, err
	}
	var latest chain.Block
	for _, r := range readings {
		latest = later(latest, r.at)
	}
	return readings, read(ctx, c, readings[:len(claims)], latest)
}

func later(a, b chain.Block) chain.Block {
	if b.Number > a.Number {
		return b
	}
	return a
}

// read fills each reading at the final block, or at least if that is later.
func read(ctx context.Context, c *chain.Client, readings []reading, least chain.Block) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(readsAtOnce)
	for i := range readings {
		r := &readings[i]
		group.Go(func() (err error) {
			r.at, err = c.AtOrAfter(ctx, later(c.LastFinal(), least), func(ctx context.Context, at chain.Block) error { return r.fill(ctx, c, at) })
			r.Block = r.at.Number
			return err
		})
	}
	return group.Wait()
}

func (r *reading) fill(ctx context.Context, c *chain.Client, at chain.Block) error {
	if r.Kind == engine.Audited {
		summary, err := Summary(ctx, c, at, r.Channel)
		if err == nil {
			r.Standing = Standing(summary)
		}
		return err
	}
	scalar, err := chain.Read(ctx, c, at, c.Network().Channels, Contract.PackShown(r.Claim.Point, uint64(r.Claim.Expiry)), Contract.UnpackShown)
	if err == nil && scalar.Sign() != 0 {
		r.Kind = engine.Shown
		scalar.FillBytes(r.Scalar[:])
	}
	return err
}

// makeFinal deals with an endpoint that keeps no state as old as the final block's. What was read at a later block
// holds at the final one too, unless an event lies between them. If one does or may, it waits for the later block.
func makeFinal(ctx context.Context, c *chain.Client, readings []reading) error {
	final := c.LastFinal()
	latest, early, topics := final, map[chain.Block]bool{}, map[common.Hash]bool{}
	for _, r := range readings {
		if r.at.Number > final.Number {
			latest = later(latest, r.at)
			early[r.at] = true
			topics[r.topic] = true
		}
	}
	touches := func(log types.Log) bool { return len(log.Topics) > 1 && topics[log.Topics[1]] }
	for cursor := final; cursor.Number < latest.Number; {
		batch, err := c.Events(ctx, cursor, latest, About(c.Network(), topics), nil)
		if err == nil && (batch.Incomplete || slices.ContainsFunc(batch.Logs, touches)) {
			err = c.AwaitFinal(ctx, latest.Number)
			final = latest
			batch.Cursor = latest
		}
		if err != nil {
			return err
		}
		cursor = batch.Cursor
	}
	for i := range readings {
		readings[i].Block = min(readings[i].Block, final.Number)
	}
	for block := range early {
		if err := c.Stands(ctx, block); err != nil {
			return err
		}
	}
	return nil
}

// Summary reads what the contract holds of a channel at a block, or at the latest if at is zero.
func Summary(ctx context.Context, c *chain.Client, at chain.Block, id channel.ID) (channelsbind.ChannelsSummary, error) {
	return chain.Read(ctx, c, at, c.Network().Channels, Contract.PackChannel(id), Contract.UnpackChannel)
}

// Standing converts a summary.
func Standing(s channelsbind.ChannelsSummary) *channel.Standing {
	side := func(s channelsbind.ChannelsSide) channel.Side {
		return channel.Side{
			Party: s.Party, Deposited: Amount(s.Deposited), Withdrawn: Amount(s.Withdrawn),
			Lane:    channel.State{Number: s.Lane.Number, Paid: Amount(s.Lane.Paid), Root: s.Lane.LocksRoot, LastExpiry: chaintime.Time(s.Lane.LastExpiry)},
			Claimed: Amount(s.Lane.Claimed), Pending: s.Lane.Pending,
		}
	}
	return &channel.Standing{
		Stage: channel.Stage(s.Phase), DisputeWindow: chaintime.Seconds(s.DisputeWindow),
		WindowEnd: chaintime.Time(s.WindowEnd), PayoutFrom: chaintime.Time(s.SettleAt), Opener: side(s.A), Other: side(s.B),
	}
}
