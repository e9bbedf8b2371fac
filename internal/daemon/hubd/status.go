package hubd

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/router"
)

// Status is a hub at one moment. It says nothing of any single client.
type Status struct {
	Self    roster.Candidate
	Roster  roster.Roster
	Serving bool
	// Block is the last that the hub has applied, and Current whether that keeps up with the chain.
	Block   uint64
	Current bool
	// GasMoney is the operator key's, in wei, or nil until it has been read.
	GasMoney *big.Int
	// SendTrouble says why the hub's transactions do not get mined, or is nil.
	SendTrouble error
	// HasKey is whether the key group has issued the key for this epoch.
	HasKey bool
	// Ready is whether the hub serves, has its key, and has a funded channel and a session with every
	// other hub, whose reports it has heard.
	Ready bool
	// Shortage says why the hub leaves a channel unfunded, or is empty. A hub that is ready can have one.
	Shortage string
	// Channels are those to other hubs, and Links the router's view of them.
	Channels []node.ChannelStatus
	Links    []router.LinkStatus
	// Reports are the latest of every hub, this one included.
	Reports []router.Report
	// OpenChannels counts all that are not paid out.
	OpenChannels int
	// Clients is how many are connected, and InFlight the payments and transit units that it holds.
	Clients, InFlight int
	Days              []hubrole.Day
}

// Total sums the hub's work in all roles on all days.
func (s *Status) Total() (total hubrole.Tally) {
	for _, day := range s.Days {
		for _, tally := range day.Roles {
			total = total.Add(tally)
		}
	}
	return total
}

// Problem says why the hub is not ready, or else its shortage, if it has one.
func (s *Status) Problem() string {
	const unlinked = "it lacks a link or a funded channel to another hub"
	switch {
	case s.Ready:
		return s.Shortage
	case !s.Current:
		return "it is not up with the chain"
	case !s.Serving:
		return "it is not among the serving hubs"
	case !s.HasKey:
		return "the key group has not issued its key"
	case s.Shortage != "":
		return unlinked + ", and " + s.Shortage
	}
	return unlinked
}

// Status describes the hub.
func (hub *Hub) Status() (Status, error) {
	s, err := node.Query(hub.node, func(t *turn.Turn) (Status, error) { return roleOf(t).status(), nil })
	s.Self = hub.self
	s.SendTrouble = hub.parts.Sender.Trouble()
	s.GasMoney = hub.parts.Sender.GasMoney()
	return s, err
}

func (r *Role) status() Status {
	t, e := r.turn, r.turn.Engine
	s := Status{
		Roster: t.Roster, Serving: t.Serves(e.Self()), HasKey: len(r.welcome.Card) > 0, Shortage: r.Funder.Shortage(),
		Links: r.Forwarder.Links(), Reports: r.Forwarder.Reports(), Days: slices.Clone(r.Forwarder.Days()),
		Block: e.Cursor().Number, Current: e.Current(), InFlight: e.Circuits(), OpenChannels: e.Count(), Clients: r.clients,
	}
	s.Ready = s.Serving && s.HasKey && s.Current
	for _, c := range t.Roster.Serving {
		if c.Operator != e.Self() {
			ch := e.Best(c.Operator)
			s.Ready = s.Ready && r.Forwarder.Reaches(c.ID) && ch != nil &&
				!ch.Mine.Deposited.IsZero() && !ch.Theirs.Deposited.IsZero() && ch.Agreed()
		}
	}
	for _, peer := range r.Funder.Hubs() {
		for _, ch := range e.With(peer) {
			s.Channels = append(s.Channels, node.Describe(t, ch))
		}
	}
	slices.SortFunc(s.Channels, func(a, b node.ChannelStatus) int { return cmp.Or(cmp.Compare(a.PeerName, b.PeerName), a.ID.Cmp(b.ID)) })
	return s
}
