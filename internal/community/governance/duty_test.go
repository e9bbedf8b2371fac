package governance_test

import (
	"errors"
	"math/big"
	"runtime"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/testkit/electiontest"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
	"github.com/splicer-pcn/splicer/money"
)

const (
	hour = 60 * 60
	day  = 24 * hour
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// assembly is a community whose three members are its elected hubs, and whose votes last a day.
type assembly struct {
	electiontest.Community
	t *testing.T
}

func newAssembly(t *testing.T) assembly {
	t.Parallel()
	a := assembly{electiontest.New(t, 0), t}
	for _, member := range a.Senders[:electiontest.Members] {
		must(0, election.Vote(t.Context(), a.Client, member, []roster.ID{1, 2, 3}))
	}
	must(0, election.Count(t.Context(), a.Client, a.Senders[0]))
	longer := must(governance.Amend(t.Context(), a.Client,
		must(governance.ParseAssignment("council.voting-period=1d", 18)), must(governance.ParseAssignment("council.execution-window=7d", 18))))
	p := a.pass(longer)
	a.Advance(5 * 60)
	must(governance.Execute(t.Context(), a.Senders[0], p))
	return a
}

// opening runs a call that sends a proposal, and adds the block in which its vote opens.
func (a assembly) opening(propose func() (governance.Proposal, error)) governance.Proposal {
	before, done := a.nonces(), make(chan governance.Proposal, 1)
	go func() { done <- must(propose()) }()
	for a.nonces() == before {
		runtime.Gosched()
	}
	a.Mine(1)
	a.Advance(2)
	return <-done
}

func (a assembly) pass(actions []governance.Action) governance.Proposal {
	p := a.opening(func() (governance.Proposal, error) {
		return governance.Propose(a.t.Context(), a.Senders[0], actions, "because")
	})
	return must(governance.Vote(a.t.Context(), a.Senders[0], p, governance.For))
}

func (a assembly) nonces() (all [electiontest.Members + 1]uint64) {
	for i, sender := range a.Senders {
		all[i] = must(a.Client.Nonce(a.t.Context(), sender.Address()))
	}
	return all
}

func (a assembly) state(p governance.Proposal) governance.State {
	return must(governance.ReadProposal(a.t.Context(), a.Client, p.ID)).State
}

// run lets time pass in so many steps, with the duties of these accounts running.
func (a assembly) run(duties []func(), steps int, seconds uint64) {
	for range steps {
		a.Advance(seconds)
		for _, duty := range duties {
			duty()
			duty()
		}
	}
}

func (a assembly) duties(accounts ...int) (duties []func()) {
	for _, account := range accounts {
		step := governance.Stepper(a.Senders[account])
		duties = append(duties, func() { step(a.t.Context()) })
	}
	return duties
}

func TestHubsTakeTurnsToExecuteWhatHasPassed(t *testing.T) {
	a := newAssembly(t)
	p := a.pass(must(governance.EndTerm(t.Context(), a.Client)))
	before := a.nonces()
	// The first hub is away, the last is asked first, and the fourth account is no hub.
	duties := a.duties(3, 2, 1)
	a.run(duties, 1, 3*day)
	if a.nonces() != before {
		t.Fatal("a hub did not wait for its turn")
	}
	a.run(duties, 8, 2*60)
	before[1]++
	if state := a.state(p); state != governance.Executed || a.nonces() != before {
		t.Errorf("the proposal is %s, and the nonces are %v, want %v", state, a.nonces(), before)
	}
}

func TestNobodyMakesAHubBurnGas(t *testing.T) {
	a := newAssembly(t)
	network, stranger := a.Client.Network(), a.Senders[electiontest.Members]
	bond := must(governance.ReportBond(t.Context(), a.Client))
	a.Send(3, network.Token, testtokenbind.NewTestToken().PackMint(stranger.Address(), bond.Big()))
	a.Send(3, network.Token, testtokenbind.NewTestToken().PackApprove(network.Registry, bond.Big()))
	a.opening(func() (governance.Proposal, error) { return governance.Report(t.Context(), stranger, 1, "spite", bond) })
	failing := a.pass(governance.AnyCall(network.Registry, registrybind.NewRegistry().PackGrant(stranger.Address(), money.Tokens(1, 18).Big())))
	// Its code reads memory at 1.3 MB, which costs over 3 million gas.
	glutton := a.Deploy("656214000051006000526006601af3", nil)
	dear := a.pass(governance.AnyCall(glutton, common.FromHex("0x00000000")))

	before := a.nonces()
	a.run(a.duties(0, 1, 2), 8, day/2)
	if a.nonces() != before || a.state(failing) != governance.Passed || a.state(dear) != governance.Passed {
		t.Errorf("the nonces went from %v to %v, and the proposals are %s and %s", before, a.nonces(), a.state(failing), a.state(dear))
	}
	if p := must(governance.Execute(t.Context(), stranger, dear)); p.State != governance.Executed {
		t.Errorf("what is too dear for a hub is %s after a person executed it", p.State)
	}

	hub := a.Senders[1]
	has, reserve, err := a.Client.GasReserve(t.Context(), hub.Address())
	must(0, err)
	has.Sub(has, reserve).Sub(has, reserve.Div(reserve, big.NewInt(20)))
	must(hub.Send(t.Context(), chain.Call{To: new(stranger.Address()), Value: has, Gas: 21_000}))
	little, much := governance.Afford(t.Context(), hub, 100_000), governance.Afford(t.Context(), hub, chain.ReserveGas/4)
	if little != nil || !errors.Is(much, chain.ErrNoGasMoney) {
		t.Errorf("just above its reserve, a hub answers %v to a little gas, and %v to much", little, much)
	}
}

func TestAnIdleDutyMakesFewRequests(t *testing.T) {
	a := newAssembly(t)
	endpoint := providertest.New(t, a.Chain.URL, providertest.Habits{})
	network := a.Client.Network()
	network.RPC = endpoint.URL
	client := must(chain.Dial(t.Context(), network, zerolog.Nop()))
	defer client.Close()
	step := governance.Stepper(must(chain.NewSender(client, a.Keys[0], nil, zerolog.Nop())))
	var requests int64
	a.run([]func(){func() {
		must(client.Head(t.Context())) // as the hub's follower does
		endpoint.Calls.Store(0)
		step(t.Context())
		requests += endpoint.Calls.Load()
	}}, 96, day/96)
	t.Logf("%d requests in a day", requests)
	if requests == 0 || requests > 60 {
		t.Errorf("the duty made %d requests in a day", requests)
	}
}
