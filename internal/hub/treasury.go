package hub

import (
	"context"
	"fmt"
	"maps"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/node"
	"github.com/splicer-pcn/splicer/money"
)

const (
	// maxOutlays bounds the deposits in flight, so that they never crowd out a dispute's transaction.
	maxOutlays = 16
	// complainEvery spaces the warnings about a policy that cannot be met.
	complainEvery = time.Minute
)

// erc20 packs standard calls, which are the same for every token.
var erc20 = testtokenbind.NewTestToken()

// treasury moves a hub's tokens into channels, within its budget and reserve.
type treasury struct {
	node   *node.Node
	policy funding

	// The loop's. outlays are the deposits that the engine has not seen yet, by job.
	outlays    map[string]money.Amount
	committed  *money.Amount // counted when first needed in an upkeep
	complained time.Time

	// allowing guards inFlight, the tokens that transactions under way will take.
	allowing sync.Mutex
	inFlight money.Amount
}

func newTreasury(n *node.Node, policy funding) *treasury {
	return &treasury{node: n, policy: policy, outlays: map[string]money.Amount{}}
}

func (t *treasury) recount() {
	maps.DeleteFunc(t.outlays, func(key string, _ money.Amount) bool { return !t.node.Submitted(key) })
	t.committed = nil
}

func (t *treasury) busy() bool {
	t.recount()
	return len(t.outlays) > 0
}

// spend sends a call that takes amount, unless making it gave an error or the budget forbids it.
func (t *treasury) spend(key string, amount money.Amount, call chain.Call, err error) {
	if t.node.Submitted(key) || len(t.outlays) >= maxOutlays {
		return
	}
	if t.committed == nil {
		sum := committed(t.node.Engine)
		t.committed = &sum
	}
	total := t.committed.Add(amount)
	for _, outlay := range t.outlays {
		total = total.Add(outlay)
	}
	if err == nil && t.policy.budget.Less(total) {
		err = fmt.Errorf("it would pass the budget of %s", t.node.Network.Format(t.policy.budget))
	}
	if err != nil {
		if time.Since(t.complained) > complainEvery {
			t.complained = time.Now()
			t.node.Log.Warn().Err(err).Str("job", key).Msg("a channel goes unfunded")
		}
		return
	}
	t.outlays[key] = amount
	t.node.Submit(func(ctx context.Context) (*types.Receipt, error) {
		if err := t.setAside(ctx, amount); err != nil {
			return nil, err
		}
		defer t.release(amount)
		return t.node.Sender.Send(ctx, call)
	}, key)
}

// setAside checks the reserve, and approves a whole budget at a time so that deposits can share a block.
func (t *treasury) setAside(ctx context.Context, amount money.Amount) error {
	t.allowing.Lock()
	defer t.allowing.Unlock()
	n, needed := t.node, t.inFlight.Add(amount)
	has, err := n.Client.TokenBalance(ctx, chain.Block{}, n.Address())
	if err != nil {
		return err
	}
	if has.Less(needed.Add(t.policy.reserve)) {
		return fmt.Errorf("%w: the hub has %s, and keeps a reserve of %s", chain.ErrNoTokens, n.Network.Format(has), n.Network.Format(t.policy.reserve))
	}
	allowed, err := chain.Read(ctx, n.Client, chain.Block{}, n.Network.Token, erc20.PackAllowance(n.Address(), n.Network.Channels), erc20.UnpackAllowance)
	if err == nil && allowed.Cmp(needed.Big()) < 0 {
		err = n.Sender.Approve(ctx, n.Network.Channels, t.policy.budget)
	}
	if err == nil {
		t.inFlight = needed
	}
	return err
}

func (t *treasury) release(amount money.Amount) {
	t.allowing.Lock()
	defer t.allowing.Unlock()
	t.inFlight = t.inFlight.Sub(amount)
}
