// Package node runs an engine in the real world, for a hub or a wallet: it follows the chain, keeps
// links, stores what changes, and sends the transactions that are due.
//
// One goroutine, the loop, owns the engine and its role. It takes the events that are waiting, those
// of peers in fair shares, then makes one synced write for them all, and only then lets their messages go.
// So an idle node answers at once, and a busy one shares each signature and each sync among many payments.
package node

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/kmg"
)

const (
	// maxTurn bounds the events of one turn of the loop, and so how long the first of them waits.
	maxTurn = 1024
	// upkeepInterval is how often a node looks for due transactions while no block comes.
	upkeepInterval = time.Second
	closeGrace     = 2 * time.Second
	// maxWindows bounds a peer's choice of dispute window, in the network's own windows: a longer one
	// would let it freeze this party's funds.
	maxWindows = 4
)

// ErrStopped reports a call on a node that was closed.
var ErrStopped = errors.New("the node has stopped")

// Role is the part of a hub or a wallet that runs on the loop.
type Role interface {
	// Begin starts each turn, and Step ends it.
	Begin(now time.Time)
	Step()
	// Changed is told of each channel that a turn has changed. It must not change one itself.
	Changed(ch *channel.Channel)
	// Upkeep is called after each block and each second, while the node is up with the chain.
	Upkeep()
	// RosterChanged is called once at the start too.
	RosterChanged()
	LinkUp(l *Link)
	LinkDown(l *Link)
	// Heard gets each frame, before the engine gets the channel messages in it.
	Heard(l *Link, frame *wire.Frame)
	// Session gives a session that the hub at the other end has accepted.
	Session(l *Link, session *kmg.Session)
}

// Node is safe for concurrent use, apart from what is marked as the loop's.
type Node struct {
	Parts
	Network chain.Network
	// Engine and Roster belong to the loop.
	Engine *engine.Engine
	Roster roster.Roster

	keys   channel.Keys
	domain channel.Domain
	group  *keygroup.Keys
	timing timing
	// inbox has this node's own events, and queue those of its peers.
	inbox chan func()
	queue *fairQueue
	lobby peertls.Lobby
	// ready is closed when the follower has first caught up.
	ready chan struct{}

	ctx  context.Context
	stop context.CancelCauseFunc
	// spawning keeps Go from adding to running once Close waits for it.
	spawning sync.RWMutex
	running  sync.WaitGroup

	// The loop's.
	role      Role
	links     map[common.Address]*Link
	speaking  []*Link
	ackWaits  map[*channel.Channel]*ackWait
	dialers   map[common.Address]*dialer
	known     map[common.Address]roster.Candidate
	freshness freshness
	jobs      map[string]*job
	upkeepDue bool
	choresDue bool
	rested    bool // the loop has ended, with its last turn on disk
	waiters   []*waiter
	durable   []func()
}

// Load reads a node's channels. The caller gives the engine a role, and then calls Start.
func Load(parts Parts) (*Node, error) {
	network := parts.Client.Network()
	n := &Node{
		Parts: parts, Network: network,
		keys: channel.NewKeys(parts.Key), domain: channel.NewDomain(network.ChainID, network.Channels),
		group: keygroup.NewKeys(parts.Client),
		inbox: make(chan func(), maxTurn), ready: make(chan struct{}),
		links: map[common.Address]*Link{}, dialers: map[common.Address]*dialer{},
		known: map[common.Address]roster.Candidate{}, jobs: map[string]*job{},
	}
	n.ctx, n.stop = context.WithCancelCause(context.Background())
	var err error
	n.Engine, err = engine.Load(engine.Config{
		Keys: n.keys, Domain: n.domain, Gap: network.SafetyGap, Accept: n.accepts,
		Dust: parts.Dust, Hub: parts.Hub, MayIdle: n.mayIdle(), GivenUp: n.givenUp,
	}, parts.Store)
	return n, err
}

func (n *Node) accepts(terms channel.Terms) bool {
	least := n.Network.DisputeWindow
	return n.Hub && least <= terms.DisputeWindow && terms.DisputeWindow <= maxWindows*least
}

// Start runs the node until Close, and returns once it has caught up with the chain.
func (n *Node) Start(ctx context.Context, role Role) error {
	cursor := n.Engine.Cursor()
	n.startLoop(role, defaultTiming)
	n.Go("following the chain", func(ctx context.Context) error { return n.follow(ctx, chain.Block(cursor)) })
	n.Go("sending transactions", n.Sender.Run)
	select {
	case <-n.ready:
		return nil
	case <-n.Done():
		return n.Err()
	case <-ctx.Done():
		return fmt.Errorf("catching up with the chain: %w", context.Cause(ctx))
	}
}

func (n *Node) startLoop(role Role, t timing) {
	n.role = role
	n.timing = t
	n.queue = newFairQueue()
	n.ackWaits = map[*channel.Channel]*ackWait{}
	n.Go("the event loop", n.loop)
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
			n.Log.Error().Err(err).Msgf("stopping, as %s failed", what)
			n.stop(fmt.Errorf("%s: %w", what, err))
		}
	})
}

// Done is closed when the node stops.
func (n *Node) Done() <-chan struct{} { return n.ctx.Done() }

// Err says why the node stopped: ErrStopped after Close, or the failure.
func (n *Node) Err() error { return context.Cause(n.ctx) }

// Stop gives payments that have just ended a moment to be settled off chain, and stops the node. It reports
// whether this call did so between two turns: the caller may then read the engine, which is all on disk.
func (n *Node) Stop() bool {
	running := n.Err() == nil
	if n.role != nil {
		ctx, cancel := context.WithTimeout(n.ctx, closeGrace)
		defer cancel()
		_ = n.Await(ctx, n.quiet) // what is left resumes at the next start
	}
	n.spawning.Lock()
	n.stop(ErrStopped)
	n.spawning.Unlock()
	n.running.Wait()
	return running && n.rested
}

// Close stops the node, and releases its parts. All that it has sent is on disk already.
func (n *Node) Close() error {
	n.Stop()
	return n.Release()
}

func (n *Node) quiet() (bool, error) {
	for address := range n.links {
		for _, ch := range n.Engine.With(address) {
			if ch.Live() && !ch.Quiet() {
				return false, nil
			}
		}
	}
	return true, nil
}

// Address is this party's account.
func (n *Node) Address() common.Address { return n.keys.Address() }

// Keys signs as this party.
func (n *Node) Keys() channel.Keys { return n.keys }

// Post has the loop run event. It reports false if the node has stopped.
func (n *Node) Post(event func()) bool {
	select {
	case n.inbox <- event:
		return true
	case <-n.Done():
		return false
	}
}

// UpkeepSoon, on the loop, has the role's upkeep run at the end of this turn.
func (n *Node) UpkeepSoon() { n.upkeepDue = true }

// Durable, on the loop, runs then once this turn's writes are on disk. It must not block or write.
func (n *Node) Durable(then func()) { n.durable = append(n.durable, then) }

// Do runs f on the loop, and returns its error once its effects are on disk. It does not give up when
// a context ends, so that the caller always knows whether f ran.
func (n *Node) Do(f func() error) error {
	done := make(chan error, 1)
	n.Post(func() {
		err := f()
		n.Durable(func() { done <- err })
	})
	select {
	case err := <-done:
		return err
	case <-n.Done():
		return n.Err()
	}
}

type waiter struct {
	ctx   context.Context
	check func() (bool, error)
	done  chan error
}

// Await runs check on the loop, in each turn, until it gives true or an error. check may still run
// once after ctx has ended.
func (n *Node) Await(ctx context.Context, check func() (bool, error)) error {
	w := &waiter{ctx, check, make(chan error, 1)}
	n.Post(func() { n.waiters = append(n.waiters, w) })
	select {
	case err := <-w.done:
		return err
	case <-ctx.Done():
		return context.Cause(ctx)
	case <-n.Done():
		return n.Err()
	}
}

func (n *Node) loop(ctx context.Context) error {
	upkeep := time.NewTicker(upkeepInterval)
	defer upkeep.Stop()
	for {
		var event func()
		select {
		case event = <-n.inbox:
		case <-n.queue.waiting:
			event = func() {}
		case <-upkeep.C:
			event = n.tick
		case <-ctx.Done():
			n.rested = true
			return nil
		}
		now := time.Now()
		n.Engine.SetClock(n.Client.Now(), n.current(now))
		n.role.Begin(now)
		event()
		for range min(len(n.inbox), maxTurn) {
			(<-n.inbox)()
		}
		n.queue.serve(time.Now)
		if err := n.endTurn(n.current(now)); err != nil {
			return err
		}
	}
}

func (n *Node) tick() {
	n.upkeepDue = true
	n.dropUnresponsive()
}

func (n *Node) endTurn(current bool) error {
	if n.upkeepDue && current {
		n.role.Upkeep()
	}
	n.choresDue, n.upkeepDue = n.choresDue || n.upkeepDue, false
	n.waiters = slices.DeleteFunc(n.waiters, n.satisfied)

	var batch kv.Batch
	n.Engine.Dispatch()
	n.role.Step()
	n.Engine.Flush(&batch, n.flushed)
	if len(batch) > 0 {
		if err := n.Store.Commit(batch); err != nil {
			return fmt.Errorf("nothing more is signed or sent, because the store cannot be written: %w", err)
		}
	}

	n.speak()
	for _, then := range n.durable {
		then()
	}
	n.durable = slices.Delete(n.durable, 0, len(n.durable))
	if n.choresDue {
		n.choresDue = false
		n.doChores()
	}
	return nil
}

func (n *Node) satisfied(w *waiter) bool {
	if w.ctx.Err() != nil {
		return true
	}
	done, err := w.check()
	if done || err != nil {
		n.Durable(func() { w.done <- err })
	}
	return done || err != nil
}

func (n *Node) flushed(ch *channel.Channel, m *channel.Message) {
	if m != nil {
		if frame := n.Outbox(ch.Peer); frame != nil {
			frame.Channels = append(frame.Channels, *m)
		}
	}
	if ch.Phase != channel.Open || !ch.Withdrawing().IsZero() {
		n.choresDue = true
	}
	n.watchAcks(ch)
	n.role.Changed(ch)
}
