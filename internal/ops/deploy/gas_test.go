package deploy

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"

	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/money"
)

const maxListed = 256

// meter is a community whose senders log their gas. Account i owns and operates candidate i+1.
type meter struct {
	*chaintest.Env
	t *testing.T
}

func (m meter) check(err error) {
	m.t.Helper()
	if err != nil {
		m.t.Fatal(err)
	}
}

func (m meter) logged(account int, note string) *chain.Sender {
	m.Senders[account].OnGas = func(label string, gas uint64) { m.t.Logf("%9d  %s %s", gas, label, note) }
	return m.Senders[account]
}

func (m meter) keys(operator, owner int) governance.Keys {
	keys, err := governance.Prove(m.Client.Network(), m.Keys[operator], m.Senders[owner].Address(), common.BytesToHash(m.Senders[operator].Address().Bytes()))
	m.check(err)
	return keys
}

func (m meter) register(account int, name, endpoint string, stake uint64) {
	m.Send(maxListed+1, m.Client.Network().Token, testtokenbind.NewTestToken().PackMint(m.Senders[account].Address(), money.Tokens(2*stake, 18).Big()))
	profile := governance.Profile{Name: name, Endpoint: endpoint, Region: "eu-west", RunningCost: money.New(1)}
	_, err := governance.Register(m.t.Context(), m.Senders[account], profile, m.keys(account, account), money.Tokens(stake, 18))
	m.check(err)
}

func (m meter) pass(p governance.Proposal, err error) {
	m.check(err)
	for voter := range 2 {
		_, err = governance.Vote(m.t.Context(), m.logged(voter, fmt.Sprint("(voter ", voter+1, ")")), p, governance.For)
		m.check(err)
	}
	m.Advance(12 * day) // the vote, and the wait after it
	_, err = governance.Execute(m.t.Context(), m.logged(0, "("+p.Effects[0]+")"), p)
	m.check(err)
}

// TestGas gives the figures in docs/governance.md, and shows that a list full of the longest
// records can still be read.
func TestGas(t *testing.T) {
	if os.Getenv("SPLICER_FULL") == "" {
		t.Skip("set SPLICER_FULL=1 to fill the list of candidates and measure gas")
	}
	m, ctx := meter{chaintest.NewWith(t, maxListed+2, devchain.Options{BlockTime: time.Second}), t}, t.Context()
	m.Chain.SetInstant(true)
	plan := DefaultPlan(TestToken, append(founders(2), m.Senders[0].Address(), m.Senders[1].Address()))
	plan.PollMillis = 5
	network, err := Run(ctx, m.logged(0, ""), plan, Options{})
	m.check(err)
	m.Join(network)

	for i := range maxListed {
		if i == 1 {
			m.logged(i, "")
		}
		if i < 4 {
			m.register(i, fmt.Sprint("hub", i), "hub.example.org:9745", 20_000)
		} else {
			m.register(i, fmt.Sprintf("%080d", i), strings.Repeat("x", 250)+":9745", 10_000)
		}
	}
	m.logged(maxListed, "(displacing one of 256)")
	m.register(maxListed, "serious", "hub.example.org:9745", 10_001)
	r, err := registry.Read(ctx, m.Client, chain.Block{})
	if _, listed := r.Candidates.ByName("serious"); err != nil || !listed || len(r.Candidates) != maxListed {
		t.Fatalf("%d candidates, %v", len(r.Candidates), err)
	}
	var gas hexutil.Uint64
	m.check(m.Client.Request(ctx, &gas, "eth_estimateGas", map[string]any{"to": network.Registry, "data": hexutil.Bytes(registrybind.NewRegistry().PackRoster())}))
	if t.Logf("%9d  reading the roster", gas); uint64(gas) > params.MaxTxGas {
		t.Error("a node that limits calls as it does transactions would refuse that")
	}

	owner := m.logged(1, "")
	m.check(governance.AddStake(ctx, owner, 2, money.New(1)))
	m.check(governance.Update(ctx, owner, 2, "new.example.org:9745", money.New(2)))
	m.check(governance.Rotate(ctx, owner, 2, m.keys(maxListed+1, 1)))
	m.check(governance.OfferOwnership(ctx, m.logged(0, ""), 1, m.Senders[maxListed+1].Address()))
	m.check(governance.AcceptOwnership(ctx, m.logged(maxListed+1, ""), 1))
	m.check(governance.UnbondPart(ctx, owner, 2, money.New(1)))
	m.check(governance.Unbond(ctx, owner, 2))
	m.Advance(28 * day)
	m.check(governance.WithdrawPart(ctx, owner, 2, owner.Address()))
	m.check(governance.Withdraw(ctx, owner, 2, owner.Address()))

	evidence := registry.Evidence{Channel: common.Hash{1}, Payer: m.Senders[2].Address()}
	for paid := range uint64(2) {
		digest := channel.NewDomain(network.ChainID, network.Channels).Lane(evidence.Channel, evidence.Payer, channel.State{Number: 1, Paid: money.New(paid)})
		signature := channel.NewKeys(m.Keys[2]).Sign(digest)
		evidence.States = append(evidence.States, registry.SignedState{Number: 1, Paid: money.New(paid), Signature: signature[:]})
	}
	_, err = governance.ReportDoubleSigning(ctx, m.logged(0, ""), evidence)
	m.check(err)

	reason := strings.Repeat("x", 100)
	m.pass(governance.Report(ctx, m.logged(0, ""), 4, reason, money.Tokens(100, 18)))
	assignment, err := governance.ParseAssignment("election.seats=8", 18)
	m.check(err)
	actions, err := governance.Amend(ctx, m.Client, assignment)
	m.check(err)
	m.pass(governance.Propose(ctx, m.logged(0, ""), actions, reason))
}
