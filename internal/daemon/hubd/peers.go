package hubd

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

const (
	// reportPatience is how long a hub may go without a report, of which it sends five a second. Its link's
	// heartbeats go on while its loop hangs, and its reports do not.
	reportPatience = 3 * time.Second
	// A hub that has just become able to serve waits this long for a link to each other hub, and for a channel
	// with one that has a link. It then counts as ready without that hub.
	linkPatience    = 15 * time.Second
	fundingPatience = 2 * time.Minute
)

// Obstacle is why a hub cannot send to another.
type Obstacle uint8

// The obstacles.
const (
	Unlinked Obstacle = iota + 1
	Silent
	Keyless
	Unfunded
)

// Unreached is another serving hub to which this one cannot send.
type Unreached struct {
	roster.Candidate
	Obstacle Obstacle
}

func (u Unreached) String() string {
	switch u.Obstacle {
	case Unlinked:
		return "it has no link to " + u.Name
	case Silent:
		return u.Name + " has stopped answering"
	case Keyless:
		return "it has no keys in common with " + u.Name + " yet"
	}
	return "its channel to " + u.Name + " is not open, or not funded at both ends"
}

// Advice says what the operator can do.
func (u Unreached) Advice() string {
	switch u.Obstacle {
	case Unlinked, Silent:
		return "Check that this machine can reach " + u.Endpoint + " and can be reached itself. If so, tell the operator of " + u.Name +
			"; members can report a hub that stays away."
	case Keyless:
		return "This passes once the key group has issued both hubs their keys."
	}
	return "The hubs open and fund it by themselves, if both have tokens and gas money."
}

// peer is what a hub remembers of another that serves.
type peer struct {
	// since is when this hub became able to serve with it, and reported when its last report came.
	since, reported time.Time
	// met is whether payments could go to it, and through it, at any time since.
	met bool
}

// watchPeers is due at each upkeep.
func (r *Role) watchPeers() {
	t := r.turn
	if !r.able() {
		clear(r.peers)
		return
	}
	for _, c := range t.Roster.Serving {
		if c.Operator == t.Engine.Self() {
			continue
		}
		if r.peers[c.Operator] == nil {
			r.peers[c.Operator] = &peer{since: t.Wall}
		}
		if r.obstacle(c) == 0 && r.Forwarder.Reaches(c.ID) {
			r.peers[c.Operator].met = true
		}
	}
}

func (r *Role) able() bool { return r.turn.Serves(r.turn.Engine.Self()) && len(r.welcome.Card) > 0 }

// obstacle is 0 for a hub to which this one can send.
func (r *Role) obstacle(c roster.Candidate) Obstacle {
	t, p := r.turn, r.peers[c.Operator]
	ch := t.Engine.Best(c.Operator)
	switch {
	case t.Link(c.Operator) == nil:
		return Unlinked
	case p != nil && !p.reported.IsZero() && t.Wall.Sub(p.reported) > reportPatience:
		return Silent
	case ch == nil || ch.Mine.Deposited.IsZero() || ch.Theirs.Deposited.IsZero():
		return Unfunded
	// The ends also disagree for a moment at each later deposit, which holds up nothing.
	case !ch.Agreed() && (p == nil || !p.met):
		return Unfunded
	case !r.Forwarder.Linked(c.ID):
		return Keyless
	}
	return 0
}

// awaits reports whether this hub, having just started or begun to serve, is still setting up its way to another.
func (r *Role) awaits(operator common.Address) bool {
	p := r.peers[operator]
	if p == nil {
		return true
	}
	patience := fundingPatience
	if r.turn.Link(operator) == nil {
		patience = linkPatience
	}
	return !p.met && r.turn.Wall.Sub(p.since) < patience
}
