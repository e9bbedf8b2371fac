package costprobe

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
)

// keptGraph is the channel graph in the store, so that a restart does not read the network's history again.
type keptGraph struct {
	// Tip is the last block that was read.
	Tip      chain.Block
	Channels []keptChannel
}

type keptChannel struct {
	ID              common.Hash
	A, B            common.Address
	Opened, Settled uint64
}

// load starts from the kept graph, or from nothing if there is none or the chain has undone its tip.
func (c *chainSource) load(ctx context.Context) error {
	var kept keptGraph
	if c.store != nil {
		value, found, err := c.store.Get(kv.Graph.Key())
		if err == nil && found {
			err = rlp.DecodeBytes(value, &kept)
		}
		if err == nil {
			err = c.client.Stands(ctx, kept.Tip)
		}
		if errors.Is(err, chain.ErrDeepReorg) {
			kept = keptGraph{}
		} else if err != nil && !errors.Is(err, chain.ErrEventsMissing) {
			return err
		}
	}
	c.channels = map[common.Hash]channel{}
	c.next = c.client.Network().StartBlock
	if kept.Tip != (chain.Block{}) {
		c.next = kept.Tip.Number + 1
	}
	for _, ch := range kept.Channels {
		c.channels[ch.ID] = channel{a: ch.A, b: ch.B, opened: ch.Opened, settled: ch.Settled}
	}
	return nil
}

// keep stores the graph. One that lacks channels is dropped instead, since another endpoint may have them.
func (c *chainSource) keep(ctx context.Context) error {
	if c.store == nil {
		return nil
	}
	if c.eventsMissing {
		return c.store.Commit(kv.Batch{{Key: kv.Graph.Key(), Deleted: true}})
	}
	tip, err := c.client.BlockAt(ctx, c.next-1)
	if err != nil {
		return err
	}
	kept := keptGraph{Tip: tip}
	for id, ch := range c.channels {
		kept.Channels = append(kept.Channels, keptChannel{id, ch.a, ch.b, ch.opened, ch.settled})
	}
	value, err := rlp.EncodeToBytes(&kept)
	if err != nil {
		return err
	}
	return c.store.Commit(kv.Batch{{Key: kv.Graph.Key(), Value: value}})
}
