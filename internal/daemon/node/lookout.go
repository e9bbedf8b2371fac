package node

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// subscriptionGlances is for how many glances' time a subscription is trusted to be alive.
const subscriptionGlances = 64

// lookout finds out, long before a resting follower would, that something was mined for this node. It then has the
// chain polled just when that is final. It changes no state, so nothing that it misses is lost.
type lookout struct {
	node *Node
	// seen is the last reading of each of a wallet's channels, or of a hub's footprint under the zero id.
	seen map[channel.ID]string
	// awaited is the latest block that a poll has been arranged for.
	awaited uint64
}

func (n *Node) lookOut(ctx context.Context) error {
	paces := chain.PacesOf(n.parts.Hub)
	if n.network.Pause(paces.Follow) <= n.network.Pause(paces.Glance) {
		return nil
	}
	l := &lookout{node: n, seen: map[channel.ID]string{}}
	tick := time.Tick(n.network.Pause(paces.Glance))
	for round := 0; ; round++ {
		select {
		case <-tick:
		case <-ctx.Done():
			return nil
		}
		ids, query := l.subjects()
		if len(ids) == 0 {
			continue
		}
		subscription, subscribed := n.parts.Client.Subscribe(ctx, query)
		if !subscribed {
			l.glance(ctx, ids[round%len(ids)])
			continue
		}
		for _, id := range ids {
			l.glance(ctx, id) // for what was mined before the subscription began
		}
		l.listen(ctx, subscription, ids, tick)
	}
}

// subjects gives what to glance at, and the events to subscribe to instead.
func (l *lookout) subjects() ([]channel.ID, chain.Query) {
	if l.node.parts.Hub {
		return []channel.ID{{}}, l.node.allEvents()
	}
	ids, _ := Query(l.node, channelIDs) // it fails only once the node has stopped
	slices.SortFunc(ids, channel.ID.Cmp)
	maps.DeleteFunc(l.seen, func(id channel.ID, _ string) bool { return !slices.Contains(ids, id) })
	return ids, channels.About(l.node.network, setOf(ids))
}

// listen returns when the subscription ends, is old, or no longer covers the node's channels.
func (l *lookout) listen(ctx context.Context, subscription chain.Subscription, ids []channel.ID, tick <-chan time.Time) {
	defer subscription.Unsubscribe()
	for left := subscriptionGlances; left > 0; {
		select {
		case event := <-subscription.Events:
			if event.BlockNumber > l.awaited {
				l.pollAtHead(ctx)
			}
		case <-tick:
			left--
			if now, _ := l.subjects(); !slices.Equal(now, ids) {
				return
			}
		case err := <-subscription.Err():
			l.node.parts.Log.Debug().Msgf("the subscription has ended: %T", err) // its text may hold an API key
			return
		case <-ctx.Done():
			return
		}
	}
}

// glance takes one call, whatever the endpoint's limits. A failure is the follower's to report.
func (l *lookout) glance(ctx context.Context, id channel.ID) {
	client := l.node.parts.Client
	if _, known := l.seen[id]; !known {
		_, _ = client.AtOrAfter(ctx, client.LastFinal(), func(ctx context.Context, at chain.Block) (err error) {
			l.seen[id], err = l.read(ctx, at, id)
			return err
		})
	}
	now, err := l.read(ctx, chain.Block{}, id)
	if err == nil && now != l.seen[id] && l.pollAtHead(ctx) {
		l.seen[id] = now
	}
}

// read gives a text that changes with every opening, deposit, withdrawal and payout.
func (l *lookout) read(ctx context.Context, at chain.Block, id channel.ID) (string, error) {
	client := l.node.parts.Client
	if id != (common.Hash{}) {
		summary, err := channels.Summary(ctx, client, at, id)
		return fmt.Sprint(summary), err
	}
	footprint, err := l.node.footprint(ctx, at)
	return fmt.Sprint(footprint.Channels, footprint.Funds), err
}

// footprint is the contract's count of a hub's channels and their funds.
func (n *Node) footprint(ctx context.Context, at chain.Block) (channelsbind.FootprintOutput, error) {
	call := channels.Contract.PackFootprint(n.Handle().Address())
	return chain.Read(ctx, n.parts.Client, at, n.network.Channels, call, channels.Contract.UnpackFootprint)
}

// pollAtHead has the chain polled when its present head is final. It reports whether it could read that.
func (l *lookout) pollAtHead(ctx context.Context) bool {
	head, err := l.node.parts.Client.Head(ctx)
	if err != nil || head.Number <= l.awaited {
		return err == nil
	}
	l.awaited = head.Number
	l.node.Go("awaiting a block", func(ctx context.Context) error {
		_ = l.node.parts.Client.AwaitFinal(ctx, head.Number) // the follower meets the same failure
		return nil
	})
	return true
}
