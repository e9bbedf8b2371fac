package node

import (
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// reorgReach is how far back a node looks for channels after a deep reorganisation.
const reorgReach = 1000

// allEvents asks for all that a hub reads: anyone may open a channel to it.
func (n *Node) allEvents() chain.Query {
	return chain.Query{Addresses: []common.Address{n.network.Channels, n.network.Registry, n.network.Election, n.network.Placement}}
}

// readEvents gives the batch after cursor. A wallet reads no event of another's channel. It does read all
// scalars, since naming its own would show the endpoint which payments are its.
func (n *Node) readEvents(ctx context.Context, cursor, end chain.Block) (chain.Batch, error) {
	if n.parts.Hub {
		return n.parts.Client.Events(ctx, cursor, end, n.allEvents(), nil)
	}
	known, err := Query(n, channelIDs)
	if err != nil {
		return chain.Batch{}, err
	}
	public := n.allEvents()
	public.Topics = [][]common.Hash{append(registry.RosterTopics(), channels.ShownTopic)}
	return n.parts.Client.Events(ctx, cursor, end, channels.OpenedBy(n.network, n.Handle().Address()), func(openings []types.Log) []chain.Query {
		if ids := slices.Concat(known, channels.Opened(openings)); len(ids) > 0 {
			return []chain.Query{public, channels.About(n.network, setOf(ids))}
		}
		return []chain.Query{public}
	})
}

// openedNear lists this party's channels that were opened in the blocks that may have replaced those up to cursor.
func (n *Node) openedNear(ctx context.Context, cursor, final chain.Block) (ids []channel.ID, _ error) {
	from, self := max(n.network.StartBlock, cursor.Number-min(cursor.Number, reorgReach)), n.Handle().Address()
	for _, query := range []chain.Query{channels.OpenedBy(n.network, self), channels.OpenedTo(n.network, self)} {
		logs, err := n.parts.Client.Logs(ctx, from, final.Number, query.Addresses, query.Topics...)
		if err != nil {
			return nil, err
		}
		ids = append(ids, channels.Opened(logs)...)
	}
	return ids, nil
}

func channelIDs(t *turn.Turn) (ids []channel.ID, _ error) {
	for _, ch := range t.Engine.Channels() {
		ids = append(ids, ch.ID)
	}
	return ids, nil
}

func setOf(ids []channel.ID) map[channel.ID]bool {
	set := make(map[channel.ID]bool, len(ids))
	for _, id := range ids {
		set[id] = true
	}
	return set
}
