// Package turn is a hub or a wallet as one value, free of I/O. A turn takes the events that are waiting, and
// returns what to store, send, do on chain and tell the outside, in that order. The daemons and the fault
// simulation both drive it.
//
// All the events of a turn share one signature for each lane and one write. So an idle party answers at
// once, and a busy one spends little on each payment.
package turn

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/kmg"
)

// Config is what a party must be told again at each start.
type Config struct {
	// Engine's Accept and GivenUp are set here.
	Engine engine.Config
	// DisputeWindow is the network's.
	DisputeWindow chaintime.Seconds
	// AckTicks is for how many ticks a signed state may wait for its countersignature.
	AckTicks int
}

// Clock is the world outside as a turn begins.
type Clock struct {
	Wall time.Time
	// Chain estimates the time of the next block.
	Chain chaintime.Time
	// GasPrice is in wei, or nil if it is not known.
	GasPrice *big.Int
}

// Event is something that has happened, or is asked for. It must not keep the Turn.
type Event func(*Turn)

// Task is work that is too slow for a turn. What it returns, unless that is nil, goes into a later one.
type Task func(context.Context) Event

// Ready is all that comes of a turn. The driver must make Writes durable before it acts on anything else,
// and stop for good if it cannot. It then goes through the other fields in order.
type Ready struct {
	Writes kv.Batch
	Frames []Outgoing
	Drops  []Drop
	// Dial, unless it is nil, lists all the hubs to keep a link to.
	Dial roster.List
	// Jobs are transactions to send. Each comes back through JobEnded.
	Jobs     []*Job
	Tasks    []Task
	Warnings []Warning
	// Notices tell those who wait of what is now durable. They do not block.
	Notices []func()
	// CaughtUp is set once, when the party first knows all that the chain has confirmed.
	CaughtUp bool
}

// Warning is something that the party's operator should know of a peer.
type Warning struct {
	Peer common.Address
	Text string
}

// Role is what a hub or a wallet does with its channels. Its methods are called within turns.
type Role interface {
	// Begin starts each turn, and Step comes just before its states are signed.
	Begin()
	Step()
	// Changed is told of each channel whose new state the turn stores. It must change nothing itself.
	Changed(ch *channel.Channel)
	// Upkeep is called after each block and each tick, while the party is up with the chain.
	Upkeep()
	RosterChanged()
	LinkUp(l *Link)
	LinkDown(l *Link)
	// Heard gets each frame, before the engine gets the channel messages in it.
	Heard(l *Link, frame *wire.Frame)
	// Session gives a session that the hub at the other end has accepted.
	Session(l *Link, session *kmg.Session)
}

// Party holds a hub's or a wallet's state, and gives it out only within a turn. It is for one goroutine.
type Party struct{ state *Turn }

// Turn is a party's state, as its role and the events of a turn see it.
type Turn struct {
	Engine *engine.Engine
	Role   Role
	Roster roster.Roster
	// Wall is when the turn began.
	Wall time.Time

	config    Config
	known     map[common.Address]roster.Candidate
	freshness freshness
	links     map[common.Address]*Link
	ackWaits  map[channel.ID]*ackWait
	jobs      Jobs
	upkeepDue bool
	choresDue bool
	ready     Ready
}

// MaxWindows bounds a peer's choice of dispute window, in the network's own windows: a longer one would
// let it freeze a hub's funds.
const MaxWindows = 4

// Load reads a party from its store, which may be empty. newRole must start the engine.
func Load(config Config, store kv.Scanner, newRole func(*Turn) (Role, error)) (*Party, error) {
	t := &Turn{
		config: config, known: map[common.Address]roster.Candidate{},
		links: map[common.Address]*Link{}, ackWaits: map[channel.ID]*ackWait{},
	}
	config.Engine.Accept = func(terms channel.Terms) bool {
		least := config.DisputeWindow
		return config.Engine.Hub && least <= terms.DisputeWindow && terms.DisputeWindow <= MaxWindows*least
	}
	config.Engine.GivenUp = func(ch *channel.Channel, cause string) {
		t.warn(ch.Peer, fmt.Sprintf("closing channel %s, because %s", ch.ID, cause))
	}
	var err error
	if t.Engine, err = engine.Load(config.Engine, store); err != nil {
		return nil, err
	}
	if t.Role, err = newRole(t); err != nil {
		return nil, err
	}
	return &Party{t}, nil
}

// Take plays one turn.
func (p *Party) Take(clock Clock, events Event) Ready {
	t := p.state
	t.Wall = clock.Wall
	t.Engine.SetGasPrice(clock.GasPrice)
	t.Engine.SetClock(clock.Chain, t.current(clock.Chain))
	t.Role.Begin()
	events(t)

	// The events may have brought the party up with the chain.
	t.Engine.SetClock(clock.Chain, t.current(clock.Chain))
	if t.upkeepDue && t.Engine.Current() {
		t.Role.Upkeep()
	}
	t.Engine.Dispatch()
	t.Role.Step()
	t.Engine.Flush(&t.ready.Writes, t.flushed)
	if t.upkeepDue || t.choresDue {
		t.startChores()
	}
	t.upkeepDue = false
	t.choresDue = false

	for _, out := range t.ready.Frames {
		out.Link.next = nil
	}
	ready := t.ready
	t.ready = Ready{}
	return ready
}

func (t *Turn) flushed(ch *channel.Channel, m *channel.Message) {
	if m != nil {
		if frame := t.Outbox(ch.Peer); frame != nil {
			frame.Channels = append(frame.Channels, *m)
		}
	}
	if ch.Phase != channel.Open || !ch.Withdrawing().IsZero() {
		t.choresDue = true
	}
	t.watchAcks(ch)
	t.Role.Changed(ch)
}

// Tick is due each second. backlogged says whether the driver holds frames of a link that are yet to be heard.
func (t *Turn) Tick(backlogged func(*Link) bool) {
	t.upkeepDue = true
	t.dropUnresponsive(backlogged)
}

// UpkeepSoon has the role's upkeep run at the end of this turn.
func (t *Turn) UpkeepSoon() { t.upkeepDue = true }

// Go has the driver run a task once this turn is durable.
func (t *Turn) Go(task Task) { t.ready.Tasks = append(t.ready.Tasks, task) }

// Tell has the driver call notice once this turn is durable.
func (t *Turn) Tell(notice func()) { t.ready.Notices = append(t.ready.Notices, notice) }

func (t *Turn) warn(peer common.Address, text string) {
	t.ready.Warnings = append(t.ready.Warnings, Warning{peer, text})
}
