package costprobe

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

const (
	// MaxAge is how many blocks a survey may lie behind the newest one.
	MaxAge = 1024
	// unlinked is the distance between parties that no path of channels joins. It is small, since
	// a candidate that has no channels yet would open them if it were placed.
	unlinked = 3 * hop
	// recentBlocks is for how many blocks even a pruned node keeps events.
	recentBlocks = 32
)

var (
	channelsContract = channelsbind.NewChannels()

	openedTopic  = crypto.Keccak256Hash([]byte("Opened(bytes32,address,address,uint32,bytes32)"))
	settledTopic = crypto.Keccak256Hash([]byte("Settled(bytes32,uint96,uint96)"))
)

// chainSource counts hops on the network's own channels.
type chainSource struct {
	client *chain.Client
	self   common.Address
	peers  []common.Address
	store  kv.Store
	// channels are those that are open, or were within MaxAge blocks of next.
	channels map[common.Hash]channel
	// next is the first block that has not been read.
	next uint64
	// checked is what next was when channels were last compared with the contract's counts, and
	// eventsMissing says that they then fell short.
	checked       uint64
	eventsMissing bool
}

// channel is two parties, and the blocks between which they were joined.
type channel struct {
	a, b            common.Address
	opened, settled uint64
}

func (c *chainSource) survey(ctx context.Context, elected roster.List, block uint64) (Survey, error) {
	g, candidates, err := c.graph(ctx, elected, block)
	if err != nil {
		return Survey{}, err
	}
	s := countHops(g, candidates, unlinked)
	s.Early = len(s.Clients) < len(elected)
	s.EventsMissing = c.eventsMissing
	return s, nil
}

// reach needs only this party's own channels: a hub is one hop away if they share one, and
// otherwise two, since hubs have channels to each other.
func (c *chainSource) reach(_ context.Context, hubs roster.List) ([]placement.Cost, error) {
	costs := slices.Repeat([]placement.Cost{2 * placement.ManagementPerHop}, len(hubs))
	for i, hub := range hubs {
		if slices.Contains(c.peers, hub.Operator) {
			costs[i] = placement.ManagementPerHop
		}
	}
	return costs, nil
}

// graph returns the channels that were open at a block, and the node of each candidate.
func (c *chainSource) graph(ctx context.Context, elected roster.List, block uint64) (*topology.Graph, []int, error) {
	if err := c.catchUp(ctx, block); err != nil {
		return nil, nil, err
	}
	if err := c.check(ctx, elected); err != nil {
		return nil, nil, fmt.Errorf("checking the channel graph: %w", err)
	}
	var links []topology.Link
	for _, ch := range c.channels {
		if ch.opened <= block && (ch.settled == 0 || ch.settled > block) {
			links = append(links, topology.Link{A: ch.a.Hex(), B: ch.b.Hex()})
		}
	}
	names := make([]string, len(elected))
	for n, candidate := range elected {
		names[n] = candidate.Operator.Hex()
	}
	g, err := topology.New(names, links)
	if err != nil {
		return nil, nil, err
	}
	nodes := make([]int, len(names))
	for n, name := range names {
		nodes[n], _ = slices.BinarySearch(g.Names, name)
	}
	return g, nodes, nil
}

func (c *chainSource) catchUp(ctx context.Context, block uint64) error {
	// A step is kept even if the caller gives up, so a long history is read over several surveys.
	const step = 100_000
	network := c.client.Network()
	if c.channels == nil {
		if err := c.load(ctx); err != nil {
			return fmt.Errorf("loading the channel graph: %w", err)
		}
	}
	if block+MaxAge+1 < c.next {
		return fmt.Errorf("block %d is too old to survey", block)
	}
	for c.next <= block {
		last := min(block, c.next+step)
		logs, err := c.client.Logs(ctx, c.next, last, []common.Address{network.Channels}, []common.Hash{openedTopic, settledTopic})
		if err != nil {
			return fmt.Errorf("reading the channel graph: %w", err)
		}
		record(c.channels, logs)
		c.next = last + 1
		maps.DeleteFunc(c.channels, func(_ common.Hash, ch channel) bool { return ch.settled != 0 && ch.settled+MaxAge < last })
	}
	return nil
}

// check compares the channels that the events gave with the number that the contract counts for each
// of the elected. It may count fewer, as it leaves out those from before a candidate was tracked.
func (c *chainSource) check(ctx context.Context, elected roster.List) error {
	if c.checked != 0 && c.next <= c.checked+recentBlocks {
		return nil
	}
	// The survey's block may be too old for its state to be read, so the comparison is at the newest.
	now, err := c.client.Confirmed(ctx)
	if err != nil {
		return err
	}
	address := c.client.Network().Channels
	logs, err := c.client.Logs(ctx, c.next, now.Number, []common.Address{address}, []common.Hash{openedTopic, settledTopic})
	if err != nil {
		return err
	}
	channels := maps.Clone(c.channels)
	record(channels, logs)
	open := map[common.Address]uint32{}
	for _, ch := range channels {
		if ch.settled == 0 {
			open[ch.a]++
			open[ch.b]++
		}
	}
	missing := false
	for _, candidate := range elected {
		counted, err := chain.Read(ctx, c.client, now, address, channelsContract.PackFootprint(candidate.Operator), channelsContract.UnpackFootprint)
		if err != nil {
			return err
		}
		missing = missing || open[candidate.Operator] < counted.Channels
	}
	c.checked = c.next
	c.eventsMissing = missing
	return c.keep(ctx)
}

func record(channels map[common.Hash]channel, logs []types.Log) {
	for _, log := range logs {
		switch {
		case len(log.Topics) == 4 && log.Topics[0] == openedTopic:
			a, b := common.BytesToAddress(log.Topics[2][:]), common.BytesToAddress(log.Topics[3][:])
			channels[log.Topics[1]] = channel{a: a, b: b, opened: log.BlockNumber}
		case len(log.Topics) == 2 && log.Topics[0] == settledTopic:
			ch := channels[log.Topics[1]]
			ch.settled = log.BlockNumber
			channels[log.Topics[1]] = ch
		}
	}
}
