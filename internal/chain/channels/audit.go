package channels

import (
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
)

// Summary reads what the contract holds of a channel at the latest confirmed block, which it returns too.
func Summary(ctx context.Context, c *chain.Client, id channel.ID) (summary channelsbind.ChannelsSummary, at chain.Block, err error) {
	at, err = c.AtConfirmed(ctx, func(ctx context.Context, at chain.Block) error {
		summary, err = chain.Read(ctx, c, at, c.Network().Channels, Contract.PackChannel(id), Contract.UnpackChannel)
		return err
	})
	if err != nil {
		err = fmt.Errorf("reading channel %s: %w", id, err)
	}
	return summary, at, err
}

// Standing is Summary, as a fact.
func Standing(ctx context.Context, c *chain.Client, id channel.ID) (engine.Fact, error) {
	s, at, err := Summary(ctx, c, id)
	if err != nil {
		return engine.Fact{}, err
	}
	side := func(s channelsbind.ChannelsSide) channel.Side {
		return channel.Side{
			Party: s.Party, Deposited: Amount(s.Deposited), Withdrawn: Amount(s.Withdrawn),
			Lane:    channel.State{Number: s.Lane.Number, Paid: Amount(s.Lane.Paid), Root: s.Lane.LocksRoot, LastExpiry: chaintime.Time(s.Lane.LastExpiry)},
			Claimed: Amount(s.Lane.Claimed), Pending: s.Lane.Pending,
		}
	}
	return engine.Fact{Kind: engine.Audited, Channel: id, Block: at.Number, Standing: &channel.Standing{
		Stage: channel.Stage(s.Phase), DisputeWindow: chaintime.Seconds(s.DisputeWindow), WindowEnd: chaintime.Time(s.WindowEnd),
		Opener: side(s.A), Other: side(s.B),
	}}, nil
}

// Shown reads whether the contract has a lock's scalar, at the latest confirmed block.
func Shown(ctx context.Context, c *chain.Client, claim channel.Claim) (engine.Fact, error) {
	fact := engine.Fact{Kind: engine.NotShown, Claim: claim}
	_, err := c.AtConfirmed(ctx, func(ctx context.Context, at chain.Block) error {
		scalar, err := chain.Read(ctx, c, at, c.Network().Channels, Contract.PackShown(claim.Point, uint64(claim.Expiry)), Contract.UnpackShown)
		if err == nil && scalar.Sign() != 0 {
			fact.Kind = engine.Shown
			scalar.FillBytes(fact.Scalar[:])
		}
		return err
	})
	return fact, err
}

// OpenedWith lists the channels that were opened by or to party in a range of blocks.
func OpenedWith(ctx context.Context, c *chain.Client, party common.Address, from, to uint64) (ids []channel.ID, err error) {
	opened := Contract.GetABI().Events[channelsbind.ChannelsOpenedEventName].ID
	logs, err := c.Logs(ctx, from, to, []common.Address{c.Network().Channels}, []common.Hash{opened})
	for _, log := range logs {
		if slices.Contains(log.Topics[2:], common.BytesToHash(party[:])) {
			ids = append(ids, log.Topics[1])
		}
	}
	return ids, err
}
