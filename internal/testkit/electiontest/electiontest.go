// Package electiontest deploys a small community on an embedded chain, for tests of its elections.
package electiontest

import (
	"fmt"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/money"
)

const (
	// Members is how many accounts have a vote and a candidate. One more account has neither.
	Members = 3
	// Period is the voting period in seconds, far more than a test lets pass by chance. An election
	// lapses after two.
	Period = 100_000
	// RunningCost is what every candidate declares.
	RunningCost = 7
)

// Community is a deployed network. Account i owns and operates the candidate "hub<i>", of id i+1.
type Community struct {
	*chaintest.Env
	t *testing.T
}

// New deploys a community whose elections need two ballots and whose terms last this long. The
// assignments set other parameters.
func New(t *testing.T, term uint32, assignments ...string) Community {
	t.Helper()
	c := Community{chaintest.New(t, Members+1), t}
	var members []common.Address
	for _, sender := range c.Senders[:Members] {
		members = append(members, sender.Address())
	}
	plan := deploy.DevPlan(deploy.TestToken, members)
	rule := &plan.Election
	rule.Term, rule.VotingPeriod, rule.Lapse, rule.Quorum, rule.LeastSeated = term, Period, 2*Period, 5000, 1
	for _, assignment := range assignments {
		if err := plan.Set(assignment); err != nil {
			t.Fatal(err)
		}
	}
	network, err := deploy.Run(t.Context(), c.Senders[0], plan, deploy.Options{})
	if err != nil {
		t.Fatal(err)
	}
	network.PollMillis = 10
	c.Join(network)
	for account := range Members {
		c.Register(account)
	}
	return c
}

// Of is the community on a chain whose contracts the test has deployed itself.
func Of(t *testing.T, env *chaintest.Env) Community { return Community{env, t} }

// Register stakes 1,000 tokens on a candidate for the account.
func (c Community) Register(account int) {
	c.t.Helper()
	network, owner := c.Client.Network(), c.Senders[account]
	stake := money.Tokens(1000, network.Decimals)
	c.Send(account, network.Token, testtokenbind.NewTestToken().PackMint(owner.Address(), stake.Big()))
	keys, err := governance.Prove(network, c.Keys[account], owner.Address(), common.BytesToHash(owner.Address().Bytes()))
	if err == nil {
		profile := governance.Profile{Name: fmt.Sprint("hub", account), Endpoint: "127.0.0.1:1", Region: "eu", RunningCost: money.New(RunningCost)}
		_, err = governance.Register(c.t.Context(), owner, profile, keys, stake)
	}
	if err != nil {
		c.t.Fatal(err)
	}
}
