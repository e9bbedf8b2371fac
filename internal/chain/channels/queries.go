package channels

import (
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// mostTopics is well below what any known endpoint takes in one position of a query.
const mostTopics = 64

var (
	openedTopic = Contract.GetABI().Events[channelsbind.ChannelsOpenedEventName].ID
	// ShownTopic is that of the event of a scalar, which belongs to no channel.
	ShownTopic = Contract.GetABI().Events[channelsbind.ChannelsScalarShownEventName].ID
)

// About asks for the events of some channels or points, and for all events if those are too many to name.
func About(network chain.Network, topics map[common.Hash]bool) chain.Query {
	if len(topics) > mostTopics {
		return query(network)
	}
	return query(network, nil, slices.Collect(maps.Keys(topics)))
}

// OpenedBy asks for the openings of the channels that an account has opened.
func OpenedBy(network chain.Network, account common.Address) chain.Query {
	return query(network, []common.Hash{openedTopic}, nil, []common.Hash{common.BytesToHash(account[:])})
}

// OpenedTo asks for the openings of the channels that others have opened to an account.
func OpenedTo(network chain.Network, account common.Address) chain.Query {
	return query(network, []common.Hash{openedTopic}, nil, nil, []common.Hash{common.BytesToHash(account[:])})
}

func query(network chain.Network, topics ...[]common.Hash) chain.Query {
	return chain.Query{Addresses: []common.Address{network.Channels}, Topics: topics}
}

// Opened lists the channels whose openings are among the logs.
func Opened(logs []types.Log) (ids []channel.ID) {
	for _, log := range logs {
		if len(log.Topics) > 1 && log.Topics[0] == openedTopic {
			ids = append(ids, log.Topics[1])
		}
	}
	return ids
}
