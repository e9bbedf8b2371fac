// Package deploy sets up a community's contracts on a chain. They take each other's addresses in
// their constructors, so the deploying key is left with no power.
package deploy

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/councilbind"
	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/bindings/keygroupbind"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

const (
	hour = 60 * 60
	day  = 24 * hour
	// maxLockTime and maxDisputeWindow are the Channels contract's.
	maxLockTime      = 14 * day
	maxDisputeWindow = 30 * day
)

// Token is the ERC-20 that a community pays and stakes in.
type Token struct {
	// Address is zero for play money that is deployed with the rest.
	Address  common.Address
	Decimals uint8
	Symbol   string
}

// TestToken is play money, which anyone can mint.
var TestToken = Token{Decimals: 18, Symbol: "SPT"}

// Plan is all that a deployment fixes. Times are in seconds.
type Plan struct {
	Token Token
	// Votes is an existing IVotes token. If it is zero, each of Members gets one vote.
	Votes   common.Address
	Members []common.Address
	// Existing is nil unless the channels are deployed already.
	Existing *Existing

	SafetyGap, DisputeWindow, PollMillis uint64
	// LongestLock is how far ahead a lock can expire, and MostWindows how many of the network's dispute
	// windows a channel's own may be. The least unbonding period that a vote can ever set follows from them.
	LongestLock, MostWindows uint64
	// LeastVotingPeriod is the least that a vote can ever set.
	LeastVotingPeriod uint32

	Registry   registrybind.RegistrySettings
	Council    councilbind.CouncilSettings
	Election   electionbind.ElectionSettings
	Placement  placementbind.PlacementSettings
	KeyGroup   keygroupbind.KeyGroupSettings
	Safeguards governance.Safeguards
}

// DefaultPlan suits a community with real money.
func DefaultPlan(token Token, members []common.Address) Plan {
	p := Plan{
		Token:             token,
		Members:           members,
		SafetyGap:         12 * hour,
		DisputeWindow:     3 * day,
		PollMillis:        2000,
		LongestLock:       maxLockTime,
		MostWindows:       turn.MaxWindows,
		LeastVotingPeriod: day,
		Election:          election.DefaultSettings(token.Decimals),
		Placement:         coordinator.DefaultSettings(token.Decimals),
		KeyGroup:          keygroup.DefaultSettings(),
		Safeguards:        governance.Safeguards{},
	}
	p.Registry, p.Council = governance.DefaultSettings(token.Decimals)
	return p
}

// DevPlan makes everything pass within seconds, which is safe only for play money.
func DevPlan(token Token, members []common.Address) Plan {
	p := Plan{
		Token:             token,
		Members:           members,
		SafetyGap:         5,
		DisputeWindow:     15,
		PollMillis:        200,
		MostWindows:       1,
		LeastVotingPeriod: 2,
		Election:          election.DevSettings(token.Decimals),
		Placement:         coordinator.DevSettings(token.Decimals),
		KeyGroup:          keygroup.DevSettings(),
		Safeguards:        governance.DevSafeguards(),
	}
	p.Registry, p.Council = governance.DevSettings(token.Decimals)
	return p
}

// leastUnbonding is the longest dispute over a channel that a hub accepts: a window or the wait for
// the last lock, and then a window in which to claim. No safety gap lets a lock outlast LongestLock.
func (p Plan) leastUnbonding() uint64 {
	window := p.MostWindows * p.DisputeWindow
	return max(window, p.LongestLock) + window
}

// OutlastDisputes lengthens the unbonding period, if the plan's dispute window needs that.
func (p *Plan) OutlastDisputes() {
	if least := p.leastUnbonding(); p.DisputeWindow <= maxDisputeWindow && least > uint64(p.Registry.UnbondingPeriod) {
		p.Registry.UnbondingPeriod = uint32(least)
	}
}

// Set changes a parameter's first value, given as NAME=VALUE.
func (p *Plan) Set(assignment string) error {
	a, err := governance.ParseAssignment(assignment, p.Token.Decimals)
	if err == nil {
		a.Apply(p.governed(), p.Safeguards)
	}
	return err
}

// Settings lists every parameter's first value.
func (p Plan) Settings() []governance.Setting {
	safeguards := p.Safeguards.Completed(p.Council.VotingPeriod, p.Election.VotingPeriod, len(p.Members) == 0)
	return governance.ListSettings(p.governed(), safeguards, p.Token.Decimals)
}

func (p *Plan) governed() map[string]any {
	return map[string]any{"registry": &p.Registry, "council": &p.Council, "election": &p.Election, "placement": &p.Placement, "key-group": &p.KeyGroup}
}
