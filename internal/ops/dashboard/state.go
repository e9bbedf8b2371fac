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
	Version int    `json:"version"`
	Name    string `json:"name"`
	Symbol  string `json:"symbol"`
	Block   uint64 `json:"block"`
	// Problem is empty if all is well. A hub with one may be Ready all the same, unless it has Hung.
	Ready   bool     `json:"ready"`
	Hung    bool     `json:"hung"`
	Problem string   `json:"problem"`
	Advice  []string `json:"advice"`
	// Unreached names the hubs that it cannot send to.
	Unreached []string `json:"unreached"`
	Clients   int      `json:"clients"`
	InFlight  int      `json:"in_flight"`
	// work is the total of Roles, as `hub report` gives it.
	work
	Roles []roleWork `json:"roles"`
	Rates []rate     `json:"rates"`
	// GasMoney is in whole units of the chain's currency, or empty until it has been read.
	GasMoney string    `json:"gas_money"`
	Holdings *holdings `json:"holdings,omitempty"`
	// Coarse marks the public figures, which are late and rounded.
	Coarse bool `json:"coarse"`

	Election   string      `json:"election"`
	Candidates []candidate `json:"candidates"`
	Hubs       []string    `json:"hubs"`
	// Lanes are what all hubs report, and Channels this hub's own to the others.
	Lanes    []lane       `json:"lanes"`
	Channels []hubChannel `json:"channels"`
}

type work struct {
	Settled uint64 `json:"settled"`
	Failed  uint64 `json:"failed"`
	Volume  string `json:"volume"`
	Fees    string `json:"fees"`
}

type roleWork struct {
	Role string `json:"role"`
	work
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
	workOf := func(t hubrole.Tally) work { return work{t.Settled, t.Failed, format(t.Volume), format(t.Fees)} }
	view := state{
		Version: 1, Name: s.Self.Name, Symbol: network.Symbol, Block: s.Block, Unreached: []string{}, Clients: s.Clients, InFlight: s.InFlight,
		work: workOf(s.Total()), Rates: append([]rate{}, s.rates...), Coarse: s.coarse, Election: g.election,
		Candidates: []candidate{}, Hubs: s.Roster.Serving.Names(), Lanes: []lane{}, Channels: []hubChannel{},
	}
	view.Hung = time.Since(s.at) > hungAfter
	view.Ready = s.Ready && !view.Hung
	view.Problem, view.Advice = diagnose(s, view.Hung)
	for _, u := range s.Unreached {
		view.Unreached = append(view.Unreached, u.Name)
	}
	for role, tally := range s.Roles() {
		view.Roles = append(view.Roles, roleWork{hubrole.Position(role).String(), workOf(tally)})
	}
	if s.GasMoney != nil {
		view.GasMoney = chain.FormatCoins(s.GasMoney)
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

// diagnose gives the hub's worst problem, and what its operator can do.
func diagnose(s *snapshot, hung bool) (problem string, advice []string) {
	const doctor = "Run `splicerctl doctor` on the hub, and read its log."
	switch {
	case hung:
		return "it hangs, so these figures are old", []string{"Look at its disk and its log, and restart it if it does not recover."}
	case !s.Current:
		return s.Problem(), []string{doctor}
	case s.Defenceless:
		return s.Problem(), []string{"Send gas money to its operator key, " + s.Self.Operator.Hex() + "."}
	case s.SendTrouble != nil: // the cause may name the endpoint
		return "it cannot get its transactions mined", []string{doctor}
	case !s.Serving || !s.HasKey:
		return s.Problem(), []string{"Keep it running. `splicerctl status` says what the network waits for."}
	}
	advice = []string{}
	for _, u := range s.Unreached {
		advice = append(advice, u.Advice())
	}
	if s.Shortage != "" {
		advice = append(advice, "Send tokens or gas money to its operator key, or raise `budget` in its config.toml.")
	}
	return s.Problem(), slices.Compact(advice)
}

func describeChannel(network chain.Network, ch node.ChannelStatus) channel {
	phase := ch.PhaseName()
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
