package diagnose

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
)

func TestPhaseAndFirstAdvice(t *testing.T) {
	me := common.Address{1}
	hub := roster.Candidate{ID: 1, Name: "aurora", Operator: me, Status: roster.Active, Listed: true}
	for _, c := range []struct {
		phase  Phase
		advice string
		change func(*Overview)
	}{
		{Running, "wallet run", func(*Overview) {}},
		{Running, "Send gas money", func(o *Overview) { o.GasMoney = new(big.Int) }},
		{Running, "report collect", func(o *Overview) { o.Credit = money.New(1) }},
		{Running, "change your ballot", func(o *Overview) { o.Election.Phase, o.Say.Weight = election.Voting, big.NewInt(1) }},
		{Running, "no weight when election", func(o *Overview) { o.Election.Phase = election.Voting }},
		{Running, "change your ballot", func(o *Overview) {
			o.Election.Phase, o.Say.Weight, o.Weight.Int = election.Voting, big.NewInt(1), new(big.Int)
		}},
		{Running, "network move", func(o *Overview) { o.Successor = new(chain.Governance) }},
		{Running, "wallet run", func(o *Overview) { o.Election.Phase, o.Weight.Int = election.Voting, new(big.Int) }},
		{Running, "proposal execute 4", func(o *Overview) { o.Open = []Motion{{Proposal: governance.Proposal{ID: 4, State: governance.Passed}}} }},
		{Placing, "serves as a hub", func(o *Overview) { o.Candidate, o.Roster.Placed = &hub, false }},
		{Running, "in reserve", func(o *Overview) { o.Candidate, o.Roster.Serving = &hub, roster.List{{ID: 2}} }},
		{FormingKeys, "displaced", func(o *Overview) {
			o.Candidate, o.KeyGroup.Outdated = &roster.Candidate{Owner: me, Status: roster.Active}, true
		}},
		{Electing, "Wait for hubs", func(o *Overview) { o.Roster.Serving = nil }},
		{Electing, "election finish", func(o *Overview) { o.Roster.Serving, o.Election.Countable = nil, true }},
		{Nominating, "hub register", func(o *Overview) { o.Roster = roster.Roster{} }},
	} {
		hubs := roster.List{hub}
		o := Overview{
			Roster:   roster.Roster{Placed: true, Candidates: hubs, Elected: hubs, Serving: hubs},
			KeyGroup: keygroup.Status{Group: &keygroup.Group{}},
			Account:  me, GasMoney: big.NewInt(1), Weight: governance.Weight{Int: big.NewInt(1)},
			Say: election.Say{Weight: new(big.Int)},
		}
		c.change(&o)
		if o.Phase() != c.phase || !strings.Contains(o.Next()[0].Text, c.advice) {
			t.Errorf("got %s and %q, want %s and %q", o.Phase(), o.Next()[0].Text, c.phase, c.advice)
		}
	}
}

func TestOnlyAHubWithChannelsIsToldToCloseThem(t *testing.T) {
	me := common.Address{1}
	for _, gone := range []roster.Candidate{
		{Operator: me, Status: roster.Slashed}, {Operator: me, Status: roster.Unbonding, WithdrawableAt: 1},
		{Operator: me, Status: roster.Withdrawn}, {Operator: common.Address{2}, Status: roster.Active},
	} {
		for channels := range uint32(2) {
			o := Overview{Account: me, GasMoney: big.NewInt(1), Candidate: &gone, HubChannels: channels}
			told := slices.ContainsFunc(o.Next(), func(s Step) bool { return strings.Contains(s.Text, "channel") })
			if told != (channels > 0) {
				t.Errorf("a key that is %s, with %d channels, is told %+v", gone.Status, channels, o.Next())
			}
		}
	}
}
