package election_test

import (
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/testvotesbind"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/internal/testkit/electiontest"
)

func TestNewTokensWaitForTheHoldingTime(t *testing.T) {
	t.Parallel()
	env := chaintest.NewWith(t, 1, devchain.Options{BlockTime: 250 * time.Millisecond})
	env.Chain.SetInstant(true)
	holder := env.Senders[0].Address()
	plan := deploy.DevPlan(deploy.TestToken, nil)
	plan.Votes = env.Deploy(testvotesbind.TestVotesMetaData.Bin, nil)
	plan.Safeguards["election.holding-time"] = 60 * 60
	network, err := deploy.Run(t.Context(), env.Senders[0], plan, deploy.Options{})
	if err != nil {
		t.Fatal(err)
	}
	network.PollMillis = 10
	env.Join(network)
	c := community{electiontest.Of(t, env), t}
	c.Register(0)
	// A token's first holders need not wait, so this one is not among them.
	env.Send(0, plan.Votes, testvotesbind.NewTestVotes().PackMint([]common.Address{{1}}, []*big.Int{big.NewInt(1)}))
	env.Send(0, plan.Votes, testvotesbind.NewTestVotes().PackMint([]common.Address{holder}, []*big.Int{big.NewInt(5)}))

	// The council's time is brief here, so the command waits it out.
	actions, err := governance.EndTerm(t.Context(), c.Client)
	c.check(err)
	_, err = governance.Propose(t.Context(), c.Senders[0], actions, "at once")
	c.check(err)
	c.refuses(c.vote(0, 1), "held for 1h")
	state, err := election.Current(t.Context(), c.Client)
	c.check(err)
	if state.Phase == election.Voting {
		t.Fatal("the voter opened an election in which it has no weight")
	}
	c.check(election.Open(t.Context(), c.Client, c.Senders[0]))
	c.refuses(c.vote(0, 1), "held for 1h before the vote opened")
}
