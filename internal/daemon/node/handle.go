package node

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// Handle is what the user of a hub or of a wallet can ask of either. It is safe for concurrent use.
type Handle struct {
	// Network is the one that the party has joined.
	Network chain.Network
	node    *Node
}

// Handle gives the node's face for its user.
func (n *Node) Handle() Handle { return Handle{n.network, n} }

// Address is the party's account.
func (h Handle) Address() common.Address { return h.node.config.Engine.Keys.Address() }

// Done is closed when the node stops.
func (h Handle) Done() <-chan struct{} { return h.node.ctx.Done() }

// Err says why the node stopped: ErrStopped after Close, or the failure.
func (h Handle) Err() error { return context.Cause(h.node.ctx) }

// Chain is the node's client of the chain.
func (h Handle) Chain() *chain.Client { return h.node.parts.Client }

// Sender is the node's, for what it knows of gas money.
func (h Handle) Sender() *chain.Sender { return h.node.parts.Sender }

// Mode is the one that the node runs in.
func (h Handle) Mode() Mode { return h.node.parts.Mode }

// Reach lets a node that is Looking link to its hubs.
func (h Handle) Reach() {
	if h.Mode() == Looking {
		h.node.Post(func(t *turn.Turn) {
			h.node.reaching = true
			t.UpkeepSoon()
		})
	}
}

// ProbePatience is how long a peer or an endpoint has to answer somebody who asks whether it is there.
const ProbePatience = 3 * time.Second

// ProbeGasMoney reads the account's gas money anew. If the endpoint does not answer, the last reading stands.
func (h Handle) ProbeGasMoney(ctx context.Context) {
	ctx, cancel := context.WithTimeout(ctx, ProbePatience)
	defer cancel()
	_ = h.Sender().ReadGasMoney(ctx)
}

// Saved reads what the node has stored, without troubling the loop.
func (h Handle) Saved() kv.Reader { return h.node.parts.Store }

// Await is Node.Await.
func (h Handle) Await(ctx context.Context, check func(*turn.Turn) (bool, error)) error {
	return h.node.Await(ctx, check)
}

// CatchUp returns once the node has applied all that the chain has confirmed by now.
func (h Handle) CatchUp(ctx context.Context) error {
	block, err := h.Chain().Final(ctx)
	if err != nil {
		return err
	}
	return h.node.reach(ctx, block.Number)
}

func (n *Node) reach(ctx context.Context, block uint64) error {
	return n.Await(ctx, func(t *turn.Turn) (bool, error) { return t.Engine.Cursor().Number >= block, nil })
}

// Transact does a chore that a user has asked for, and returns once the node has applied its block.
func (n *Node) Transact(ctx context.Context, chore channel.Chore) error {
	receipt, err := channels.Send(ctx, n.parts.Sender, chore)
	if err != nil {
		return err
	}
	return n.reach(ctx, receipt.BlockNumber.Uint64())
}
