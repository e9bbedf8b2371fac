package deploy

import (
	"errors"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/bindings/testvotesbind"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
)

func founders(n int) (list []common.Address) {
	for i := range n {
		list = append(list, common.BigToAddress(big.NewInt(int64(1000+i))))
	}
	return list
}

// interrupt leaves things as a run does that dies after so many transactions.
func interrupt(t *testing.T, env *chaintest.Env, plan Plan, file string, after int) {
	t.Helper()
	d := deployment{sender: env.Senders[0], plan: plan, Options: Options{File: file}}
	if err := d.locate(t.Context()); err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(d.journal.write(file), d.send(t.Context(), d.steps[:after])); err != nil {
		t.Fatal(err)
	}
}

func TestAnInterruptedDeploymentResumes(t *testing.T) {
	t.Parallel()
	env, file := chaintest.New(t, 1), filepath.Join(t.TempDir(), "network.json")
	plan := DefaultPlan(TestToken, founders(2*foundersPerBatch+1))
	interrupt(t, env, plan, file, 3)

	changed := plan
	changed.Election.Seats++
	if _, err := Run(t.Context(), env.Senders[0], changed, Options{File: file}); err == nil || !strings.Contains(err.Error(), "repeat that command") {
		t.Fatalf("resuming with another plan: %v", err)
	}
	network, err := Run(t.Context(), env.Senders[0], plan, Options{File: file})
	if err != nil {
		t.Fatal(err)
	}
	if nonce, _ := env.Client.Nonce(t.Context(), env.Senders[0].Address()); nonce != 10 {
		t.Errorf("%d transactions in all, want 10", nonce)
	}
	if saved, err := chain.ReadNetwork(file); err != nil || saved != network {
		t.Errorf("the network file holds %+v, %v", saved, err)
	}
	if _, err := os.Stat(journalPath(file)); err == nil {
		t.Error("the journal is left")
	}

	env.Join(network)
	if _, err := registry.Read(t.Context(), env.Client, chain.Block{}); err != nil {
		t.Errorf("the contracts do not find each other: %v", err)
	}
	last := plan.Members[len(plan.Members)-1]
	if votes, err := chain.Read(t.Context(), env.Client, chain.Block{}, network.Votes, members.PackGetVotes(last), members.UnpackGetVotes); err != nil || votes.Int64() != 1 {
		t.Errorf("the last founder has %v votes (%v)", votes, err)
	}
	if _, err := env.Senders[0].Send(t.Context(), chain.Call{To: &network.Votes, Data: members.PackAdmit(founders(1))}); !chain.Reverted(err, "NotCouncil") {
		t.Errorf("the deployer admits a member: %v", err)
	}
	if _, err := Run(t.Context(), env.Senders[0], plan, Options{File: file}); err == nil || !strings.Contains(err.Error(), "choose another file") {
		t.Errorf("deploying over a network file: %v", err)
	}
}

func TestAKeyUsedMeanwhileDerailsTheDeployment(t *testing.T) {
	t.Parallel()
	env, plan := chaintest.New(t, 1), DevPlan(TestToken, founders(1))
	for name, meddle := range map[string]func(){
		"a payment":        func() { env.Send(0, founders(1)[0], nil) },
		"another contract": func() { env.Deploy(testtokenbind.TestTokenMetaData.Bin, nil) },
	} {
		file := filepath.Join(t.TempDir(), "network.json")
		interrupt(t, env, plan, file, 2)
		meddle()
		if _, err := Run(t.Context(), env.Senders[0], plan, Options{File: file}); !errors.Is(err, ErrDerailed) {
			t.Errorf("after %s: %v", name, err)
		}
	}
}

func TestNothingIsSentForAPlanThatCannotWork(t *testing.T) {
	t.Parallel()
	env := chaintest.New(t, 2)
	erc20 := env.Deploy(testtokenbind.TestTokenMetaData.Bin, nil)
	for cause, spoil := range map[string]func(*Plan){
		"nobody could vote":              func(p *Plan) { p.Members = nil },
		"named twice":                    func(p *Plan) { p.Members = append(p.Members, p.Members[0]) },
		"not both":                       func(p *Plan) { p.Votes = erc20 },
		"not an IVotes token":            func(p *Plan) { p.Votes, p.Members = erc20, nil },
		"there is no votes token":        func(p *Plan) { p.Votes, p.Members = p.Members[0], nil },
		"safety gap must be":             func(p *Plan) { p.SafetyGap = 2 * day },
		"must be at least 80d":           func(p *Plan) { p.DisputeWindow = 10 * day },
		"voting-period cannot be 1h: it": func(p *Plan) { p.Council.VotingPeriod = hour },
	} {
		plan := DefaultPlan(TestToken, founders(2))
		spoil(&plan)
		if _, err := Run(t.Context(), env.Senders[1], plan, Options{}); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
	if nonce, err := env.Client.Nonce(t.Context(), env.Senders[1].Address()); nonce != 0 || err != nil {
		t.Errorf("%d transactions were sent (%v)", nonce, err)
	}

	key, _ := crypto.GenerateKey()
	poor, _ := chain.NewSender(env.Client, key, nil, zerolog.Nop())
	if _, err := Run(t.Context(), poor, DevPlan(TestToken, founders(1)), Options{}); !errors.Is(err, chain.ErrNoGasMoney) {
		t.Errorf("without gas money: %v", err)
	}
}

func parseMembers(data []byte) ([]common.Address, error) {
	file, err := textfile.Decode("members", data)
	if err != nil {
		return nil, err
	}
	return ParseMembers(file)
}

func TestMembersFilesAsPeopleSaveThem(t *testing.T) {
	want := founders(2)
	fill := strings.NewReplacer("$1", want[0].Hex(), "$2", want[1].Hex())
	for _, form := range []string{
		"$1\n$2", "\ufeff# founders\r\n\r\n \"$1\",\r\n$2\r\n", "address\n$1\n$2\n", "Our club\n\nName;ADDRESS\nA;$1\n;\nB;$2\n",
	} {
		if got, err := parseMembers([]byte(fill.Replace(form))); err != nil || !slices.Equal(got, want) {
			t.Errorf("%q gives %v, %v", form, got, err)
		}
	}
	for _, form := range []string{"$1\n0x12\n", "address\n$1\n0x12\n", "$1,$2\n"} {
		if got, err := parseMembers([]byte(fill.Replace(form))); err == nil || !strings.Contains(err.Error(), "not an address") {
			t.Errorf("%q gives %v, %v", form, got, err)
		}
	}
	for _, form := range []string{"A,$1\nname,address\nB,$2\n", "$1\naddress\n$2\n", "A,0x12,paid\nname,address\nB,$2\n"} {
		got, err := parseMembers([]byte(fill.Replace(form)))
		if fault, ok := errors.AsType[*textfile.Error](err); !ok || fault.Line != 1 {
			t.Errorf("a member above the header, in %q, gives %v, %v", form, got, err)
		}
	}
	if _, err := parseMembers([]byte("name,address\n")); err == nil {
		t.Error("a file without members passed")
	}
}

func FuzzParseMembers(f *testing.F) {
	f.Add([]byte("name,address\nA," + founders(1)[0].Hex()))
	f.Fuzz(func(t *testing.T, data []byte) {
		if got, err := parseMembers(data); err == nil && slices.Contains(got, common.Address{}) {
			t.Fatal("the zero address became a member")
		}
	})
}

func TestThePlanShowsTheValuesThatAreDeployed(t *testing.T) {
	t.Parallel()
	env := chaintest.New(t, 1)
	byToken := DefaultPlan(TestToken, nil)
	byToken.Votes = env.Deploy(testvotesbind.TestVotesMetaData.Bin, nil)
	changed := DevPlan(TestToken, founders(1))
	if err := errors.Join(changed.Set("council.voting-period=100s"), changed.Set("election.runners-up=1")); err != nil {
		t.Fatal(err)
	}
	for _, plan := range []Plan{DefaultPlan(TestToken, founders(1)), byToken, changed} {
		network, err := Run(t.Context(), env.Senders[0], plan, Options{})
		if err != nil {
			t.Fatal(err)
		}
		network.PollMillis = 10
		env.Join(network)
		if deployed, err := governance.ReadSettings(t.Context(), env.Client); err != nil || !slices.Equal(deployed, plan.Settings()) {
			t.Errorf("the plan shows %v, and the contracts have %v (%v)", plan.Settings(), deployed, err)
		}
		if other, err := OtherCode(t.Context(), env.Client, network.Governance()); err != nil || len(other) > 0 {
			t.Errorf("the code of %v is not recognised (%v)", other, err)
		}
	}
}

func TestOnlyWholeAndUnchangedCodeIsRecognised(t *testing.T) {
	t.Parallel()
	env := chaintest.New(t, 1)
	contract := &channelsbind.ChannelsMetaData
	code, err := env.Client.Code(t.Context(), env.Deploy(contract.Bin, channelsABI.PackConstructor(founders(1)[0])))
	if _, ok := builtFrom(code, contract); err != nil || !ok {
		t.Fatalf("the real code is not recognised (%v)", err)
	}
	changed := slices.Clone(code)
	changed[len(code)-1]++
	for name, other := range map[string][]byte{"cut short": code[:len(code)-40], "changed": changed, "longer": append(code, 0), "empty": nil} {
		if _, ok := builtFrom(other, contract); ok {
			t.Errorf("code that is %s is recognised", name)
		}
	}

	// The code is right, and names a contract that nobody has checked.
	stranger := env.Deploy(testtokenbind.TestTokenMetaData.Bin, nil)
	address := env.Deploy(contract.Bin, channelsABI.PackConstructor(stranger))
	for _, known := range [][]common.Address{nil, {stranger}} {
		if ok, err := createdBy(t.Context(), env.Client, address, contract, known); err != nil || ok != (known != nil) {
			t.Errorf("knowing %v, the contract is recognised: %t (%v)", known, ok, err)
		}
	}
}
