package coordinator

import (
	"context"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// view is the Placement contract at one confirmed block.
type view struct {
	placementbind.PlacementStatus
	block chain.Block
	// self is the candidate whose operator key this coordinator holds, or 0.
	self uint32
	// elected holds the records of Elected, in its order.
	elected roster.List
	// candidates are all who stand or are elected.
	candidates roster.List
}

// view reads the contract, once for each block. The roster, which is dearer, is read again only
// when the elected change or in each new minute; work that dials others calls withRoster.
func (c *Coordinator) view(ctx context.Context) (view, error) {
	block, err := c.client.Confirmed(ctx)
	if err != nil {
		return view{}, err
	}
	return c.viewAt(ctx, block)
}

// recentView is view at a block that may be one poll old, so that any number of callers cost the chain's
// endpoint no more than one.
func (c *Coordinator) recentView(ctx context.Context) (view, error) {
	block, err := c.client.Await(ctx, chain.Block{})
	if err != nil {
		return view{}, err
	}
	return c.viewAt(ctx, block)
}

func (c *Coordinator) viewAt(ctx context.Context, block chain.Block) (_ view, err error) {
	c.viewMu.Lock()
	defer c.viewMu.Unlock()
	last := c.lastView
	if last.Unswept != nil && block.Number <= last.block.Number {
		return last, nil
	}
	v := last
	v.block = block
	if v.PlacementStatus, err = read(ctx, c.client, block, contract.PackStatus(), contract.UnpackStatus); err != nil {
		return view{}, err
	}
	if !slices.Equal(v.Elected, last.Elected) || block.Time/minute != last.block.Time/minute {
		if v, err = c.withRoster(ctx, v); err != nil {
			return view{}, err
		}
	}
	c.lastView = v
	c.candidates.Store(&v.candidates)
	return v, nil
}

func (c *Coordinator) withRoster(ctx context.Context, v view) (view, error) {
	r, err := registry.Read(ctx, c.client, v.block)
	if err != nil {
		return view{}, err
	}
	self, _ := r.Candidates.ByOperator(c.sender.Address())
	v.self, v.candidates, v.elected = uint32(self.ID), r.Candidates, nil
	for _, id := range v.Elected {
		record, ok := r.Candidates.ByID(roster.ID(id))
		if !ok {
			return view{}, fmt.Errorf("candidate %d is elected, but not on the roster", id)
		}
		v.elected = append(v.elected, record)
	}
	return v, nil
}

func read[T any](ctx context.Context, client *chain.Client, at chain.Block, data []byte, unpack func([]byte) (T, error)) (T, error) {
	return chain.Read(ctx, client, at, client.Network().Placement, data, unpack)
}

// pace is how often to look at the contract: many times within the shortest wait that it sets.
func (v view) pace() chain.Pace {
	pace := chain.Resting.Within(v.Settings.Window)
	if v.Round.Open {
		return pace.Within(v.Round.Window)
	} else if v.Due {
		return pace.Within(v.Settings.Patience)
	}
	return pace
}

// rank is this coordinator's place in the queue for work that one can do for all. The queue turns
// with each placement, and those who are not elected come last.
func (v view) rank() int {
	position := slices.Index(v.Elected, v.self)
	if position < 0 {
		return len(v.Elected)
	}
	return (position + int(v.Outcome.Round%uint64(len(v.Elected)))) % len(v.Elected)
}

// turn is how long this coordinator leaves a task to those before it, in seconds. All get their
// turn within a quarter of the window, unless each is to have at least so long.
func (v view) turn(window uint32, least uint64) uint64 {
	return uint64(v.rank()) * max(least, uint64(window)/uint64(4*len(v.Elected)+1))
}

// quorum is more than two thirds of the elected.
func (v view) quorum() int { return len(v.Elected)*2/3 + 1 }

func (v view) operator(id uint32) common.Address {
	record, _ := v.elected.ByID(roster.ID(id))
	return record.Operator
}

func (v view) name(id uint32) string {
	if record, ok := v.candidates.ByID(roster.ID(id)); ok {
		return record.Name
	}
	return fmt.Sprintf("#%d", id)
}

// warm reports whether the elected have all served for long enough to be placed. It counts from
// when this coordinator first saw them seated.
func (c *Coordinator) warm(v view) (bool, error) {
	if v.Settings.Warmup == 0 || v.Outcome.Lineup == v.Lineup {
		return true, nil
	}
	lineup := binary.BigEndian.AppendUint64(nil, v.Lineup)
	seen, _, err := c.store.Get(kv.Lineup.Key())
	if err != nil {
		return false, err
	}
	if len(seen) == 16 && slices.Equal(seen[:8], lineup) {
		return v.block.Time >= binary.BigEndian.Uint64(seen[8:])+uint64(v.Settings.Warmup), nil
	}
	return false, c.store.Commit(kv.Batch{{Key: kv.Lineup.Key(), Value: binary.BigEndian.AppendUint64(lineup, v.block.Time)}})
}
