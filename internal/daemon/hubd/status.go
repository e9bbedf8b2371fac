package hubd

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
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
	var s Status
	if err := hub.Do(func() error { s = hub.role.status(); return nil }); err != nil {
		return Status{}, err
	}
	return s, nil
}

func (r *role) status() Status {
	hub := r.hub
	s := Status{
		GasMoney: hub.Sender.GasMoney(), Shortage: r.funder.treasury.shortage,
		Self: hub.self, Roster: hub.Roster, Serving: r.funder.serves(hub.Address()), HasKey: len(r.welcome.Card) > 0,
		Links: r.forwarder.Links(), InFlight: hub.Engine.Circuits(), Days: slices.Clone(r.forwarder.Days()),
		Block: hub.Engine.Cursor().Number, Current: hub.Engine.Current(), Reports: r.forwarder.Reports(), OpenChannels: hub.Engine.Count(), Clients: r.clients,
	}
	s.Ready = s.Serving && s.HasKey && s.Current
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
	slices.SortFunc(s.Channels, func(a, b node.ChannelStatus) int { return cmp.Or(cmp.Compare(a.PeerName, b.PeerName), a.ID.Cmp(b.ID)) })
	return s
}
