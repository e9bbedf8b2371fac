package node

import (
	"context"
	"math"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

const (
	// auditsPerWindow is how many audits fall into a dispute window, and leastAuditPause bounds them
	// where that window is short.
	auditsPerWindow = 16
	leastAuditPause = 10 * 60
	// recentBlocks is less than any known endpoint keeps the events of.
	recentBlocks = 48
	// reorgReach is how far back a node looks for channels after a deep reorganisation.
	reorgReach = 1000
)

// auditor checks a node's channels against the contract's state. An endpoint that has pruned its events
// may answer that there were none, so silence proves nothing.
type auditor struct {
	node *Node
	// last is the confirmed block at which the last audit began.
	last chain.Block
	// readAt has the block at which that audit read each channel. Events up to there are old news.
	readAt map[channel.ID]uint64
}

// due reports whether all channels must be read along with the batch that follows cursor.
func (a *auditor) due(cursor, confirmed chain.Block, batch *chain.Batch) bool {
	if cursor.Number < a.last.Number {
		return false // the node is still catching up with its last audit
	}
	share := a.node.network.DisputeWindow / auditsPerWindow
	wasAway := confirmed.Number > cursor.Number+recentBlocks && confirmed.Time > cursor.Time+min(share, leastAuditPause)
	return a.last == chain.Block{} || batch.Incomplete || wasAway || confirmed.Time >= a.last.Time+max(share, leastAuditPause)
}

// complete returns a batch's facts, with what the contract's state adds to them. Scalars come first, since
// they must be known before a lock lapses or its channel is paid out.
func (a *auditor) complete(ctx context.Context, cursor chain.Block, batch *chain.Batch, extra []channel.ID) ([]engine.Fact, error) {
	events, err := channels.Facts(batch.Logs)
	if err != nil {
		return nil, err
	}
	events = slices.DeleteFunc(events, func(f engine.Fact) bool { return f.Block <= a.readAt[f.Channel] })
	var standings []engine.Fact
	until := chaintime.Time(batch.Cursor.Time)
	if confirmed := a.node.parts.Client.LastConfirmed(); a.due(cursor, confirmed, batch) {
		if standings, err = a.readChannels(ctx, extra); err != nil {
			return nil, err
		}
		a.last = confirmed
		until = math.MaxUint64
	}
	scalars, err := a.readScalars(ctx, until)
	return slices.Concat(scalars, events, standings), err
}

func (a *auditor) readChannels(ctx context.Context, ids []channel.ID) (standings []engine.Fact, err error) {
	err = a.node.Do(func(t *turn.Turn) error {
		for _, ch := range t.Engine.Channels() {
			ids = append(ids, ch.ID)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	a.readAt = map[channel.ID]uint64{}
	for _, id := range ids {
		summary, at, err := channels.Summary(ctx, a.node.parts.Client, id)
		if err != nil {
			return nil, err
		}
		a.readAt[id] = at.Number
		standings = append(standings, channels.Standing(id, summary))
	}
	return standings, nil
}

func (a *auditor) readScalars(ctx context.Context, until chaintime.Time) ([]engine.Fact, error) {
	claims, err := Query(a.node, func(t *turn.Turn) ([]channel.Claim, error) { return t.Engine.Expiring(until), nil })
	facts := make([]engine.Fact, len(claims))
	for i := 0; i < len(claims) && err == nil; i++ {
		facts[i], err = channels.Shown(ctx, a.node.parts.Client, claims[i])
	}
	return facts, err
}

// afterReorg forgets the last audit, and lists the channels that blocks up to the confirmed one may have
// opened in place of those that the node has read.
func (a *auditor) afterReorg(ctx context.Context, cursor, confirmed chain.Block, self common.Address) ([]channel.ID, error) {
	a.last = chain.Block{}
	from := max(a.node.network.StartBlock, cursor.Number-min(cursor.Number, reorgReach))
	return channels.OpenedWith(ctx, a.node.parts.Client, self, from, confirmed.Number)
}
