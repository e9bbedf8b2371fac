// Package node drives a hub's or a wallet's turns in the real world: it follows the chain, keeps links,
// stores what changes, and sends the transactions that are due.
//
// One goroutine, the loop, plays the turns. All else reaches the party's state by posting an event to it.
package node

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

const (
	// maxTurn bounds the events of one turn of the loop, and so how long the first of them waits.
	maxTurn      = 1024
	tickInterval = time.Second
	closeGrace   = 2 * time.Second
)

// ErrStopped reports a call on a node that was closed.
var ErrStopped = errors.New("the node has stopped")

// Node is safe for concurrent use.
type Node struct {
	parts   Parts
	network chain.Network
	config  turn.Config
	group   *keygroup.Keys
	timing  timing
	// inbox has this node's own events, and queue those of its peers.
	inbox chan turn.Event
	queue *fairQueue
	lobby peertls.Lobby
	// ready is closed when the follower has first caught up.
	ready chan struct{}

	ctx  context.Context
	stop context.CancelCauseFunc
	// spawning keeps Go from adding to running once Stop waits for it.
	spawning sync.RWMutex
	running  sync.WaitGroup

	// Only the loop uses these.
	party       *turn.Party
	connections map[*turn.Link]*connection
	dialers     map[common.Address]*dialer
	waiters     []*waiter
	recovery    recovery
	// reaching is whether a node that is Looking may dial.
	reaching bool
}

// Load reads a party from its store, and starts its loop. Follow must come next, and Stop in the end.
func Load(parts Parts, newRole func(*turn.Turn) (turn.Role, error)) (*Node, error) {
	return load(parts, parts.Client.Network(), defaultTiming, newRole)
}

func load(parts Parts, network chain.Network, timing timing, newRole func(*turn.Turn) (turn.Role, error)) (*Node, error) {
	config := turn.Config{
		Engine: engine.Config{
			Keys: channel.NewKeys(parts.Key), Domain: channel.NewDomain(network.ChainID, network.Channels),
			Gap: chaintime.Seconds(network.SafetyGap), Dust: parts.Dust, Hub: parts.Hub,
			MayIdle: network.Development() && network.Confirmations == 0, Looking: parts.Mode == Looking,
		},
		DisputeWindow: chaintime.Seconds(network.DisputeWindow), AckTicks: timing.ackTicks,
	}
	party, err := turn.Load(config, parts.Store, newRole)
	if err != nil {
		return nil, err
	}
	n := &Node{
		parts: parts, network: network, config: config, group: keygroup.NewKeys(parts.Client), timing: timing,
		inbox: make(chan turn.Event, maxTurn), queue: newFairQueue(), ready: make(chan struct{}),
		party: party, connections: map[*turn.Link]*connection{}, dialers: map[common.Address]*dialer{}, recovery: newRecovery(),
	}
	n.ctx, n.stop = context.WithCancelCause(context.Background())
	n.Go("the event loop", n.loop)
	return n, nil
}

// Go runs work beside the loop until the node stops. If it fails, the node stops.
func (n *Node) Go(what string, work func(context.Context) error) {
	n.spawning.RLock()
	defer n.spawning.RUnlock()
	if n.ctx.Err() != nil {
		return
	}
	n.running.Go(func() {
		if err := work(n.ctx); err != nil && n.ctx.Err() == nil {
			n.parts.Log.Error().Err(err).Msgf("stopping, as %s failed", what)
			n.stop(fmt.Errorf("%s: %w", what, err))
		}
	})
}

// Stop gives payments that have just ended a moment to be settled off chain, and stops the node. All that
// it has sent is on disk already. Its parts stay open.
func (n *Node) Stop() {
	ctx, cancel := context.WithTimeout(n.ctx, closeGrace)
	defer cancel()
	_ = n.Await(ctx, quiet) // what is left resumes at the next start
	n.spawning.Lock()
	n.stop(ErrStopped)
	n.spawning.Unlock()
	n.running.Wait()
}

func quiet(t *turn.Turn) (bool, error) {
	for _, l := range t.Links() {
		for _, ch := range t.Engine.With(l.Peer) {
			if ch.Live() && !ch.Quiet() {
				return false, nil
			}
		}
	}
	return true, nil
}

// Post puts an event into the next turn. It reports false if the node has stopped.
func (n *Node) Post(event turn.Event) bool {
	select {
	case n.inbox <- event:
		return true
	case <-n.ctx.Done():
		return false
	}
}

// Do runs f in a turn, and returns its error once that turn is durable. It does not give up when a
// context ends, so that the caller always knows whether f ran.
func (n *Node) Do(f func(*turn.Turn) error) error {
	done := make(chan error, 1)
	n.Post(func(t *turn.Turn) {
		err := f(t)
		t.Tell(func() { done <- err })
	})
	select {
	case err := <-done:
		return err
	case <-n.ctx.Done():
		return context.Cause(n.ctx)
	}
}

// Query is Do for a function with a result.
func Query[T any](n *Node, f func(*turn.Turn) (T, error)) (T, error) {
	var result, none T
	err := n.Do(func(t *turn.Turn) (err error) {
		result, err = f(t)
		return err
	})
	if err != nil {
		return none, err
	}
	return result, nil
}

type waiter struct {
	ctx   context.Context
	check func(*turn.Turn) (bool, error)
	done  chan error
}

// Await runs check in each turn, until it gives true or an error. check may still run once after ctx has ended.
func (n *Node) Await(ctx context.Context, check func(*turn.Turn) (bool, error)) error {
	w := &waiter{ctx, check, make(chan error, 1)}
	n.Post(func(*turn.Turn) { n.waiters = append(n.waiters, w) })
	select {
	case err := <-w.done:
		return err
	case <-ctx.Done():
		return context.Cause(ctx)
	case <-n.ctx.Done():
		return context.Cause(n.ctx)
	}
}

func (w *waiter) satisfied(t *turn.Turn) bool {
	if w.ctx.Err() != nil {
		return true
	}
	done, err := w.check(t)
	if done || err != nil {
		t.Tell(func() { w.done <- err })
	}
	return done || err != nil
}
