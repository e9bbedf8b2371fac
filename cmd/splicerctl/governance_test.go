package main

import (
	"encoding/json"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/money"
)

const anHour = 60 * 60

// citizen runs commands in one home.
type citizen struct {
	*home.Home
	t *testing.T
}

func (p citizen) try(line string) (string, error) {
	return invoke(p.t, append([]string{"--home", p.Dir, "--yes"}, strings.Fields(line)...)...)
}

// says runs a command that must succeed and print each of wanted.
func (p citizen) says(line string, wanted ...string) string {
	p.t.Helper()
	out, err := p.try(line)
	if err != nil {
		p.t.Fatalf("%s: %v", line, err)
	}
	for _, want := range wanted {
		if !strings.Contains(strings.Join(strings.Fields(out), " "), want) {
			p.t.Fatalf("%s does not say %q:\n%s", line, want, out)
		}
	}
	return strings.TrimSpace(out)
}

func (p citizen) refuses(line, cause string) {
	p.t.Helper()
	if out, err := p.try(line); err == nil || !strings.Contains(err.Error(), cause) {
		p.t.Fatalf("%s: got %v, want an error that says %q\n%s", line, err, cause, out)
	}
}

// town is a community that the deploy command has set up for an existing token.
type town struct {
	*chaintest.Env
	members            []citizen
	owner, hub, newHub citizen
}

func newTown(t *testing.T) town {
	env := chaintest.NewWith(t, 6, devchain.Options{BlockTime: 250 * time.Millisecond})
	env.Chain.SetInstant(true)
	token := env.Deploy(testtokenbind.TestTokenMetaData.Bin, nil)
	var people []citizen
	roll := "Name;Address\r\n"
	for i, role := range []home.Role{home.Wallet, home.Wallet, home.Wallet, home.Wallet, home.Hub, home.Hub} {
		h, err := home.Create(t.TempDir(), home.Options{Role: role, Key: env.Keys[i]})
		if err != nil {
			t.Fatal(err)
		}
		people = append(people, citizen{h, t})
		if i < 3 {
			roll += "someone;" + h.Address.Hex() + "\r\n"
		}
		if i == 0 || i == 3 {
			env.Send(0, token, testtokenbind.NewTestToken().PackMint(h.Address, money.Tokens(20_000, 18).Big()))
		}
	}
	file := filepath.Join(t.TempDir(), "network.json")
	deploy := "deploy --rpc " + env.Chain.Network().RPC + " --out " + file + " --members " + saveText(t, roll)
	people[0].refuses(deploy+" --token "+people[1].Address.Hex(), "there is no token at")
	people[0].refuses(deploy+" --test-token --chain-id 1", "wrong chain id")
	people[0].says(deploy+" --token "+token.Hex()+" --set council.voting-period=1d", "This home has joined")

	network, err := chain.ReadNetwork(file)
	if err != nil {
		t.Fatal(err)
	}
	network.PollMillis = 10
	env.Join(network)
	for _, p := range people {
		if err := p.Join(network); err != nil {
			t.Fatal(err)
		}
	}
	return town{env, people[:3], people[3], people[4], people[5]}
}

func (w town) register() {
	keys := w.hub.says("hub keys " + w.owner.Address.Hex())
	w.owner.says("hub register --name Aurora --region EU --endpoint hub.example:9745 --keys "+keys, "Aurora, active", "10000 SPT")
}

// poll has the members vote in turn, and lets the vote and the delay after it end.
func (w town) poll(id string, sides ...string) {
	for i, side := range sides {
		w.members[i].says("proposal vote " + id + " " + side)
	}
	w.Advance(28 * anHour)
}

func TestAnOperatorFromStakingToWithdrawal(t *testing.T) {
	w := newTown(t)
	w.hub.says("status", "nominating", "This hub is not registered")
	keys := w.hub.says("hub keys " + w.owner.Address.Hex())
	register := "hub register --name Aurora --region eu --endpoint hub.example:9745 --keys " + keys
	w.members[0].refuses(register, "not made for this owner")
	w.owner.refuses(register[:len(register)-2], "cut short")
	w.owner.refuses(register+" --stake 9999.5", "9999.5 SPT is below the least, 10000 SPT")
	w.owner.refuses(register+" --stake 20001", "too little money")
	w.owner.refuses(register+" --endpoint 0.0.0.0:9745", "that others can dial")
	w.owner.refuses(register+" --region e_u", "a region has")
	w.owner.refuses("hub stake 1", "neither owns nor operates")
	if nonce, err := w.Client.Nonce(t.Context(), w.owner.Address); nonce != 0 || err != nil {
		t.Fatalf("refused commands sent %d transactions (%v)", nonce, err)
	}

	w.register()
	w.members[0].says("status", "electing", "An election is due")
	w.owner.says("--json hub stake 0.5", `"stake": "10000.5"`)
	w.hub.says("hub update --endpoint new.example:1", "new.example:1")
	w.hub.refuses("hub unbond", "only the owner key")
	w.owner.says("hub rotate --help", "closes every channel")
	w.owner.says("hub rotate "+w.newHub.says("hub keys "+w.owner.Address.Hex()), w.newHub.Address.Hex())
	w.hub.says("status", "has retired this key")
	w.owner.refuses("hub withdraw", "still stands")
	w.owner.says("hub unbond", "unbonding")
	w.owner.refuses("hub withdraw", "locked until")
	w.Advance(28 * 24 * anHour)
	w.owner.says("status", "hub withdraw")
	w.owner.says("hub withdraw", "withdrawn")
	w.owner.says("--json status", `"on_chain": "20000"`, `"hubs": []`)
}

func TestMembersJudgeReportsAndChangeTheRules(t *testing.T) {
	w := newTown(t)
	w.register()
	first := w.members[0]
	first.refuses("report file nobody --reason dark", "no such candidate")
	w.members[1].refuses("report file aurora --reason dark", "too little money")

	first.says("--json report file aurora --reason dark", `"proposal": "1"`, `"state": "voting"`)
	first.says("status", "proposal vote 1 for|against")
	first.refuses("proposal vote 1 maybe", `"for" or "against"`)
	first.refuses("proposal vote 9 for", "there is no proposal 9")
	w.owner.refuses("proposal vote 1 against", "no voting weight")
	w.poll("1", "for", "for", "against")
	first.refuses("proposal vote 1 for", "is over")
	first.refuses("proposal execute 1", "66.66% of the votes cast")
	first.says("--json status", `"on_chain": "19900"`, `"pool": "100"`)

	first.refuses("proposal set council.quorum=51% --reason x", "council.quorum cannot be 51%: it must be from 1% to 50%")
	first.refuses("proposal grant "+w.hub.Address.Hex()+" 101 --reason x", "the pool holds 100 SPT")
	w.owner.refuses("proposal early-election --reason x", "proposing takes a voting weight")
	// The first would be out of bounds without the second, were their order reversed.
	first.says("proposal set election.least-seated=1 election.seats=2 --reason fewer", "set election.seats to 2")
	first.says("proposal admit "+w.owner.Address.Hex()+" --reason welcome", "admit "+w.owner.Address.Hex())
	first.says("proposal grant "+w.newHub.Address.Hex()+" 40 --reason audit", "pay 40 tokens from the pool")
	first.says("proposal early-election --reason now", "end the term")
	first.refuses("proposal early-election --reason now", "proposal 5 is the same")
	first.says("report file "+w.hub.Address.Hex()+" --reason withheld", "slash and remove Aurora")
	passing := []string{"2", "3", "4", "6"}
	for _, id := range passing {
		first.says("proposal vote " + id + " for")
	}
	first.refuses("proposal vote 2 against", "already voted")
	w.Advance(28 * anHour)
	for _, id := range slices.Concat(passing, passing[:1]) {
		w.hub.says("proposal execute "+id, "State executed")
	}
	first.refuses("proposal execute 5", "no vote was cast")
	first.says("proposal early-election --reason now", "now (after proposal 5)")

	first.says("proposal parameters", "election.seats 2 ", "registry.unbonding-period 28d ")
	first.says("proposal list", "6 executed", "5 defeated", "(and 1 more)")
	first.says("report list", "Aurora lost 10000 SPT", "1000 SPT went to the reporter")
	first.says("--json status", `"on_chain": "20900"`, `"pool": "9060"`)
	w.owner.says("status", "voting weight of 1", "Aurora was slashed")
	first.refuses("report collect", "owes")
}

func TestExecutingWaitsOutAnExtendedVote(t *testing.T) {
	w := newTown(t)
	first := w.members[0]
	first.says("proposal parameters", "election.least-backing 33% ", "council.expel-quorum 51% ", "council.holding-time 0 ")
	first.refuses("proposal set council.expel-quorum=30% --reason x", "council.expel-quorum cannot be 30%: it must be from 50% to 75%")
	first.says("proposal set election.least-backing=25% election.seats=9 --reason wider", "set election.least-backing to 25%")
	first.says("proposal expel "+w.members[2].Address.Hex()+" --reason gone", "the quorum is 2 in favour")
	stale, err := governance.ReadProposal(t.Context(), w.Client, 1)
	if err != nil {
		t.Fatal(err)
	}
	executed := make(chan error, 1)
	go func() {
		_, err := governance.Execute(t.Context(), w.Senders[4], stale)
		executed <- err
	}()

	w.Advance(23 * anHour)
	first.says("proposal vote 1 for")
	first.says("proposal vote 2 for")
	w.Advance(2 * anHour)
	w.members[1].says("proposal vote 1 for", "State voting")
	w.Advance(5 * anHour)
	first.says("proposal show 1", "passed; anyone can execute it from")
	w.Advance(4 * anHour)
	if err := <-executed; err != nil {
		t.Fatal(err)
	}
	first.says("proposal parameters", "election.least-backing 25% ", "election.seats 9 ")
	first.refuses("proposal execute 2", "the quorum is 2")
}

// evidence is a file of different states that the town's hub has signed under these numbers.
func (w town) evidence(t *testing.T, numbers ...uint64) string {
	network := w.Client.Network()
	e := registry.Evidence{Version: registry.EvidenceVersion, Channel: common.Hash{1}, Payer: w.hub.Address}
	for i, number := range numbers {
		state := channel.State{Number: number, Paid: money.New(uint64(i)), Root: common.Hash{2}, LastExpiry: 3}
		signature := channel.NewKeys(w.hub.Key).Sign(channel.NewDomain(network.ChainID, network.Channels).Lane(e.Channel, e.Payer, state))
		e.States = append(e.States, registry.SignedState{Number: number, Paid: state.Paid, LocksRoot: state.Root, LastExpiry: 3, Signature: signature[:]})
	}
	text, err := json.Marshal(e)
	if err != nil {
		t.Fatal(err)
	}
	return saveText(t, string(text))
}

func TestEvidenceOfDoubleSigningSlashesOnce(t *testing.T) {
	w := newTown(t)
	w.register()
	client := w.members[1]
	client.refuses("report prove "+w.evidence(t, 7), "a proof has 2")
	client.refuses("report prove "+w.evidence(t, 7, 8), "not two different states of one lane under one number")
	client.says("report prove "+w.evidence(t, 7, 7), "Aurora lost 10000 SPT", "double signing", "all of which went to the pool")
	client.refuses("report prove "+w.evidence(t, 7, 7), "no stake to lose")
	client.says("--json status", `"on_chain": "0"`, `"pool": "10000"`)
}

func TestAProposalShowsItsOldValuesAndItsVoters(t *testing.T) {
	w := newTown(t)
	first := w.members[0]
	first.says("proposal set election.seats=9 council.open-proposals=2 --reason fewer")
	first.says("proposal set election.seats=7 --reason other")
	first.says("proposal vote 1 for")
	w.members[2].says("proposal vote 2 abstain", "1 abstaining")
	w.members[1].says("proposal vote 1 for")
	first.says("--json proposal show 2", `"vote": "abstain"`, `"old": "16"`)
	shown := []string{
		"election.seats from 16 to 9", "council.open-proposals from 5 to 2",
		first.Address.Hex() + ", for, with a weight of 1", w.members[1].Address.Hex() + ", for",
	}
	if out := first.says("proposal show 1", shown...); strings.Contains(out, w.members[2].Address.Hex()) {
		t.Errorf("another proposal's voter is listed:\n%s", out)
	}
	w.Advance(3 * 24 * anHour)
	first.says("proposal execute 1")
	first.says("proposal show 1", shown...)
	behindPrunedNode(t, w.Env, 1).says("--json proposal show 1", `"voters_missing": true`)
}

func TestStatusKnowsAMembersSay(t *testing.T) {
	w := newTown(t)
	w.register()
	late, other := w.members[1], w.members[2]
	late.says("election delegate " + other.Address.Hex())
	late.says("status", "Your delegate "+other.Address.Hex())
	w.Advance(2)
	w.members[0].says("election vote aurora")
	late.says("election delegate self")
	if out := late.says("--json status", `"code": "no_weight_yet"`, `"own_weight": "0"`); strings.Contains(out, "election vote") {
		t.Errorf("a member with no weight in this election is told to vote:\n%s", out)
	}
	other.says("--json status", `"code": "cast_ballot"`, `"own_weight": "2"`, `"risks": []`)
	w.members[0].says("--json status", `"code": "ballot_cast"`, `"voted": true`)
}
