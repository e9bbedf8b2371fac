package hubd

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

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
	// Defenceless is whether its gas money would not pay for one dispute.
	Defenceless bool
	// Ready is whether the hub serves, has its key and gas money, and has set up its way to the other hubs or
	// waited long enough. It cannot send to those in Unreached, which do not make it less ready.
	Ready     bool
	Unreached []Unreached
	// Rosters grows whenever the contracts that govern the network may have changed.
	Rosters uint64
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

// Roles sums the hub's work in each role over all days.
func (s *Status) Roles() (roles [hubrole.Local + 1]hubrole.Tally) {
	for _, day := range s.Days {
		for role, tally := range day.Roles {
			roles[role] = roles[role].Add(tally)
		}
	}
	return roles
}

// Total sums the hub's work in all roles on all days.
func (s *Status) Total() hubrole.Tally { return hubrole.Sum(s.Roles()) }

// Whole reports whether the hub is ready, and can send to every other.
func (s *Status) Whole() bool { return s.Ready && len(s.Unreached) == 0 }

// Problem says why the hub is not ready, or else what it cannot do all the same. It is empty if all is well.
func (s *Status) Problem() string {
	switch {
	case !s.Current:
		return "it is not up with the chain"
	case s.Defenceless:
		return "it has too little gas money to defend a channel"
	case !s.Serving:
		return "it is not among the serving hubs"
	case !s.HasKey:
		return "the key group has not issued its key"
	}
	var problems []string
	for _, u := range s.Unreached {
		problems = append(problems, u.String())
	}
	if !s.Ready && len(problems) == 0 {
		problems = append(problems, "the other hubs are still linking to each other")
	}
	if s.Shortage != "" {
		problems = append(problems, s.Shortage)
	}
	return strings.Join(problems, "; ")
}

// Status describes the hub.
func (hub *Hub) Status() (Status, error) {
	s, err := node.Query(hub.node, func(t *turn.Turn) (Status, error) { return roleOf(t).status(), nil })
	s.Self = hub.self
	s.SendTrouble = hub.parts.Sender.Trouble()
	s.GasMoney = hub.parts.Sender.GasMoney()
	s.Defenceless = hub.parts.Sender.Defenceless() != nil
	s.Ready = s.Ready && !s.Defenceless
	return s, err
}

func (r *Role) status() Status {
	t, e := r.turn, r.turn.Engine
	r.watchPeers()
	s := Status{
		Roster: t.Roster, Serving: t.Serves(e.Self()), HasKey: len(r.welcome.Card) > 0, Shortage: r.Funder.Shortage(),
		Links: r.Forwarder.Links(), Reports: r.Forwarder.Reports(), Days: slices.Clone(r.Forwarder.Days()),
		Block: e.Cursor().Number, Current: e.Current(), InFlight: e.Circuits(), OpenChannels: e.Count(), Clients: r.clients, Rosters: r.rosters,
	}
	s.Ready = s.Serving && s.HasKey && s.Current
	for _, c := range t.Roster.Serving {
		if c.Operator == e.Self() || !r.able() {
			continue
		}
		s.Ready = s.Ready && !r.awaits(c.Operator)
		if obstacle := r.obstacle(c); obstacle != 0 {
			s.Unreached = append(s.Unreached, Unreached{c, obstacle})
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
