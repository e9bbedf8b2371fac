package node

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// freshness tracks when the node last knew all that the chain had confirmed.
type freshness struct {
	at time.Time
	// target is a block that was the latest confirmed one at targetAt.
	target   uint64
	targetAt time.Time
}

// leastHubSlack, in seconds, keeps a development network's tiny gap from stopping a hub between two polls.
const leastHubSlack = 10

// slack is by how many seconds the node may be behind the chain. A hub must also learn of a scalar that is
// shown downstream within the safety gap.
func (n *Node) slack() uint64 {
	if n.Hub {
		return min(n.Network.DisputeWindow/2, max(n.Network.SafetyGap/2, leastHubSlack))
	}
	return n.Network.DisputeWindow / 2
}

// mayIdle reports whether the chain can go without blocks, which looks just like an endpoint that is stuck.
func (n *Node) mayIdle() bool { return n.Network.Development() && n.Network.Confirmations == 0 }

// current reports whether any dispute that the node has not seen yet could still be answered in time.
func (n *Node) current(now time.Time) bool {
	f, cursor := &n.freshness, n.Engine.Cursor()
	if !f.targetAt.IsZero() && cursor.Number >= f.target {
		if f.at.IsZero() {
			close(n.ready)
		}
		f.at, f.targetAt = f.targetAt, time.Time{}
	}
	slack := n.slack()
	stuck := !n.mayIdle() && cursor.Time+slack < n.Client.Now()
	return !stuck && now.Sub(f.at) <= time.Duration(slack)*time.Second
}

// follow brings the loop the confirmed events of channels, and the roster whenever it may have changed.
func (n *Node) follow(ctx context.Context, cursor chain.Block) error {
	rosterAt, err := n.readRoster(ctx)
	if err != nil {
		return err
	}
	n.Go("watching the chain's head", n.watchHead)
	contracts := []common.Address{n.Network.Channels, n.Network.Registry, n.Network.Election, n.Network.Placement}
	return n.Client.Follow(ctx, cursor, contracts, func(batch chain.Batch) error {
		governance := func(log types.Log) bool { return log.Address != n.Network.Channels }
		if batch.Cursor.Number > rosterAt && slices.ContainsFunc(batch.Logs, governance) {
			if rosterAt, err = n.readRoster(ctx); err != nil {
				return err
			}
		}
		facts, err := channels.Facts(slices.DeleteFunc(batch.Logs, governance))
		if err != nil {
			return err
		}
		return n.Do(func() error {
			n.Engine.SetGasPrice(n.Sender.GasPrice())
			n.Engine.Observe(engine.Cursor(batch.Cursor), facts)
			n.upkeepDue = true
			return nil
		})
	})
}

func (n *Node) watchHead(ctx context.Context) error {
	ticker := time.NewTicker(max(time.Second, time.Duration(n.slack())*time.Second/16))
	defer ticker.Stop()
	for {
		asked := time.Now()
		block, err := n.Client.Confirmed(ctx)
		if err != nil {
			return err
		}
		n.Post(func() {
			if n.freshness.targetAt.IsZero() {
				n.freshness.target, n.freshness.targetAt, n.upkeepDue = block.Number, asked, true
			}
		})
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return nil
		}
	}
}

func (n *Node) readRoster(ctx context.Context) (at uint64, err error) {
	block, err := n.Client.Confirmed(ctx)
	if err != nil {
		return 0, err
	}
	r, err := registry.Read(ctx, n.Client, block)
	if err != nil {
		return 0, err
	}
	n.Post(func() {
		n.Roster = r
		for _, c := range r.Candidates {
			n.known[c.Operator] = c
		}
		n.reclassifyLinks()
		n.role.RosterChanged()
	})
	return block.Number, nil
}

// Candidate, on the loop, finds the candidate that has or had that operator key while the node has run.
func (n *Node) Candidate(operator common.Address) (roster.Candidate, bool) {
	c, ok := n.known[operator]
	return c, ok
}

// Reach returns once the node has applied the block with that number.
func (n *Node) Reach(ctx context.Context, block uint64) error {
	return n.Await(ctx, func() (bool, error) { return n.Engine.Cursor().Number >= block, nil })
}

// CatchUp returns once the node has applied all that the chain has confirmed by now.
func (n *Node) CatchUp(ctx context.Context) error {
	block, err := n.Client.Confirmed(ctx)
	if err != nil {
		return err
	}
	return n.Reach(ctx, block.Number)
}
