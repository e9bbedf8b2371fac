package hub

import (
	"slices"

	"github.com/splicer-pcn/splicer/internal/forward"
	"github.com/splicer-pcn/splicer/internal/node"
	"github.com/splicer-pcn/splicer/internal/roster"
	"github.com/splicer-pcn/splicer/router"
)

// Status is a hub at one moment. It says nothing of any single client.
type Status struct {
	Self    roster.Candidate
	Roster  roster.Roster
	Serving bool
	// HasKey is whether the key group has issued the key for this epoch.
	HasKey bool
	// Ready is whether the hub serves, has its key, and has a funded channel and a session with every
	// other hub, whose reports it has heard.
	Ready bool
	// Channels are those to other hubs, and Links the router's view of them.
	Channels []node.ChannelStatus
	Links    []router.LinkStatus
	// Clients is how many are connected, and InFlight the payments and transit units that it holds.
	Clients, InFlight int
	Days              []forward.Day
}

// Total sums the hub's work in all roles on all days.
func (s *Status) Total() (total forward.Tally) {
	for _, day := range s.Days {
		for _, tally := range day.Roles {
			total = total.Add(tally)
		}
	}
	return total
}

// Problem says why the hub is not ready, or nothing if it is.
func (s *Status) Problem() string {
	switch {
	case s.Ready:
		return ""
	case !s.Serving:
		return "it is not among the serving hubs"
	case !s.HasKey:
		return "the key group has not issued its key"
	}
	return "it lacks a link or a funded channel to another hub"
}

// Status describes the hub.
func (hub *Hub) Status() (Status, error) {
	var s Status
	if err := hub.Do(func() error { s = hub.role.status(); return nil }); err != nil {
		return Status{}, err
	}
	return s, nil
}

func (r *role) status() Status {
	hub := r.hub
	s := Status{
		Self: hub.self, Roster: hub.Roster, Serving: r.funder.serves(hub.Address()), HasKey: len(r.welcome.Card) > 0,
		Links: r.forwarder.Links(), InFlight: hub.Engine.Circuits(), Days: slices.Clone(r.forwarder.Days()),
	}
	s.Ready = s.Serving && s.HasKey
	for _, c := range hub.Roster.Serving {
		if c.Operator != hub.Address() {
			ch := hub.Engine.Best(c.Operator)
			s.Ready = s.Ready && r.forwarder.Reaches(c.ID) && ch != nil &&
				!ch.Mine.Deposited.IsZero() && !ch.Theirs.Deposited.IsZero() && ch.Agreed()
		}
	}
	for peer := range r.funder.hubs {
		for _, ch := range hub.Engine.With(peer) {
			s.Channels = append(s.Channels, hub.Describe(ch))
		}
	}
	slices.SortFunc(s.Channels, func(a, b node.ChannelStatus) int { return a.Peer.Cmp(b.Peer) })
	for l := range hub.Links {
		if l.Hub.ID == 0 {
			s.Clients++
		}
	}
	return s
}
