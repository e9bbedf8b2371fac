package dashboard

import (
	"cmp"
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// state is state.json. Amounts are decimal strings in whole tokens.
type state struct {
	Version  int    `json:"version"`
	Name     string `json:"name"`
	Symbol   string `json:"symbol"`
	Block    uint64 `json:"block"`
	Problem  string `json:"problem"`
	Clients  int    `json:"clients"`
	InFlight int    `json:"in_flight"`
	Settled  uint64 `json:"settled"`
	Fees     string `json:"fees"`
	Rates    []rate `json:"rates"`
	// Coarse marks the public figures, which are late and rounded.
	Coarse bool `json:"coarse"`

	Election   string      `json:"election"`
	Candidates []candidate `json:"candidates"`
	Hubs       []string    `json:"hubs"`
	// Lanes are what all hubs report, and Channels this hub's own to the others.
	Lanes    []lane       `json:"lanes"`
	Channels []hubChannel `json:"channels"`
}

// rate is payments a second.
type rate struct {
	Settled float64 `json:"settled"`
	Failed  float64 `json:"failed"`
}

type candidate struct {
	Name       string  `json:"name"`
	Role       string  `json:"role"`
	Region     string  `json:"region"`
	Stake      string  `json:"stake"`
	Excellence float64 `json:"excellence"`
}

// lane is one direction of a channel between hubs, which are given by their places in Hubs.
type lane struct {
	From     int    `json:"from"`
	To       int    `json:"to"`
	Send     string `json:"send"`
	Capacity string `json:"capacity"`
}

type channel struct {
	Peer       string `json:"peer"`
	Phase      string `json:"phase"`
	Balance    string `json:"balance"`
	Locked     string `json:"locked"`
	Receivable string `json:"receivable"`
}

type hubChannel struct {
	channel
	Price   float64 `json:"price"`
	FeeRate uint32  `json:"fee_ppm"`
	Queued  int     `json:"queued_units"`
}

// snapshot is one reading of the hub.
type snapshot struct {
	hubd.Status
	at time.Time
	// rates are those of the last readings, up to this one. A coarse reading has none.
	rates  []rate
	coarse bool
}

// governance is one reading of the chain.
type governance struct {
	election string
	profiles []election.Profile
}

func describe(network chain.Network, s *snapshot, g governance) state {
	format := func(a money.Amount) string { return a.Format(network.Decimals) }
	total := s.Total()
	view := state{
		Version: 1, Name: s.Self.Name, Symbol: network.Symbol, Block: s.Block, Problem: s.Problem(), Clients: s.Clients, InFlight: s.InFlight,
		Settled: total.Settled, Fees: format(total.Fees), Rates: append([]rate{}, s.rates...), Coarse: s.coarse, Election: g.election,
		Candidates: []candidate{}, Hubs: s.Roster.Serving.Names(), Lanes: []lane{}, Channels: []hubChannel{},
	}
	for _, p := range g.profiles {
		view.Candidates = append(view.Candidates, candidate{p.Name, p.Role, p.Region, format(p.Stake), float64(p.Excellence.Score) / 1e6})
	}
	place := func(id router.Hub) int { return slices.Index(s.Roster.Serving.IDs(), roster.ID(id)) }
	for _, report := range s.Reports {
		for _, l := range report.Links {
			if from, to := place(report.From), place(l.Peer); from >= 0 && to >= 0 {
				view.Lanes = append(view.Lanes, lane{from, to, format(l.Send), format(l.Capacity)})
			}
		}
	}
	for _, ch := range s.Channels {
		link := s.link(ch)
		view.Channels = append(view.Channels, hubChannel{describeChannel(network, ch), link.Price, link.FeeRate, link.QueuedUnits})
	}
	return view
}

func describeChannel(network chain.Network, ch node.ChannelStatus) channel {
	phase := ch.Phase.String()
	if !ch.Connected {
		phase += ", offline"
	}
	d := network.Decimals
	return channel{cmp.Or(ch.PeerName, ch.Peer.Hex()), phase, ch.Balance.Format(d), ch.Locked.Format(d), ch.Receivable.Format(d)}
}

// link finds the router's view of a channel to another hub, which is zero if it has none.
func (s *snapshot) link(ch node.ChannelStatus) router.LinkStatus {
	peer, _ := s.Roster.Serving.ByOperator(ch.Peer)
	for _, l := range s.Links {
		if l.Peer == router.Hub(peer.ID) {
			return l
		}
	}
	return router.LinkStatus{}
}

func rateBetween(before, after hubrole.Tally, elapsed time.Duration) rate {
	return rate{float64(after.Settled-before.Settled) / elapsed.Seconds(), float64(after.Failed-before.Failed) / elapsed.Seconds()}
}
