package node

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// retryAfter is the wait before a transaction that failed is tried again.
const retryAfter = time.Second

// job is a transaction that is under way, or whose outcome the engine has not seen yet.
type job struct {
	running bool
	block   uint64
	retryAt time.Time
	err     error
}

// Submit, on the loop, sends a transaction once this turn is durable. It does nothing while one under
// any of the same keys is on its way, or is mined and not yet followed, so a caller may ask in every
// turn for as long as it sees the need.
func (n *Node) Submit(send func(context.Context) (*types.Receipt, error), keys ...string) {
	if slices.ContainsFunc(keys, n.Submitted) {
		return
	}
	j := n.claim(keys)
	n.Durable(func() { n.run(j, keys[0], send) })
}

// Submitted, on the loop, reports whether Submit would do nothing for that key.
func (n *Node) Submitted(key string) bool {
	j := n.jobs[key]
	return j != nil && (j.running || n.Engine.Cursor().Number < j.block || time.Now().Before(j.retryAt))
}

// Sending, on the loop, reports whether the transaction under that key is on its way.
func (n *Node) Sending(key string) bool { return n.jobs[key] != nil && n.jobs[key].running }

func (n *Node) claim(keys []string) *job {
	j := &job{running: true}
	if earlier := n.jobs[keys[0]]; earlier != nil {
		j.err = earlier.err
	}
	for _, key := range keys {
		n.jobs[key] = j
	}
	return j
}

func (n *Node) run(j *job, key string, send func(context.Context) (*types.Receipt, error)) {
	n.Go("a transaction", func(ctx context.Context) error {
		receipt, err := send(ctx)
		n.Post(func() {
			// A revert mostly means that the peer, or a watchtower, was quicker.
			if err != nil && (j.err == nil || j.err.Error() != err.Error()) {
				event := n.Log.Warn()
				if chain.Reverted(err) {
					event = n.Log.Info()
				}
				event.Err(err).Str("job", key).Msg("a transaction failed, and is tried again while it is needed")
			}
			if j.running, j.err, j.retryAt = false, err, time.Now().Add(retryAfter); err == nil && receipt != nil {
				j.block, j.retryAt = receipt.BlockNumber.Uint64(), time.Time{}
			}
		})
		return nil
	})
}

// stuck, on the loop, gives a failure that no retry will mend without the user.
func (n *Node) stuck() error {
	for _, j := range n.jobs {
		if errors.Is(j.err, chain.ErrNoGasMoney) {
			return j.err
		}
	}
	return nil
}

func (n *Node) givenUp(ch *channel.Channel, cause string) {
	n.Log.Warn().Stringer("channel", ch.ID).Msg("closing a channel because of its peer: " + cause)
}

// doChores runs after a turn's writes are durable.
func (n *Node) doChores() {
	var shows []channel.Show
	for _, chore := range n.Engine.Chores() {
		if show, ok := chore.(channel.Show); !ok {
			key, call := channels.Call(n.Network.Channels, chore)
			n.sendChore(call, key)
		} else if !n.Submitted(channels.ShowKey(show)) {
			shows = append(shows, show)
		}
	}
	for some := range slices.Chunk(shows, channels.MaxShows) {
		keys := make([]string, len(some))
		for i, show := range some {
			keys[i] = channels.ShowKey(show)
		}
		n.sendChore(channels.Shows(n.Network.Channels, some), keys...)
	}
	for _, proof := range n.Engine.Proofs() {
		n.report(proof)
	}
	maps.DeleteFunc(n.jobs, func(key string, j *job) bool { return !n.Submitted(key) && time.Since(j.retryAt) > 2*retryAfter })
}

func (n *Node) sendChore(call chain.Call, keys ...string) {
	if !n.Submitted(keys[0]) {
		n.Log.Info().Str("job", keys[0]).Msg("sending a transaction")
		n.run(n.claim(keys), keys[0], func(ctx context.Context) (*types.Receipt, error) { return n.Sender.Send(ctx, call) })
	}
}

// report has a hub slashed. The registry refuses a proof against a client, or a hub already slashed.
func (n *Node) report(proof *channel.Equivocation) {
	key := "report " + proof.Channel.Hex()
	if n.Submitted(key) {
		return
	}
	n.Log.Warn().Stringer("peer", proof.Payer).Msg("a peer signed two states under one number; reporting it")
	n.run(n.claim([]string{key}), key, func(ctx context.Context) (*types.Receipt, error) {
		receipt, err := n.Sender.Send(ctx, registry.DoubleSignCall(n.Network, proof.Channel, proof.Payer, asEvidence(proof.First), asEvidence(proof.Second)))
		if err == nil || chain.Reverted(err) {
			n.Post(func() { n.Engine.Reported(proof.Channel) })
		}
		return receipt, err
	})
}

func asEvidence(s channel.Signed) registry.SignedState {
	return registry.SignedState{Number: s.Number, Paid: s.Paid, LocksRoot: s.Root, LastExpiry: s.LastExpiry, Signature: s.Payer[:]}
}
