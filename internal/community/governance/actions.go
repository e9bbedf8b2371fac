package governance

import (
	"bytes"
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/bindings/membersbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/money"
)

var members = membersbind.NewMembers()

// Action is a call that the council makes if a proposal passes.
type Action struct {
	target common.Address
	value  *big.Int
	data   []byte
}

func newAction(target common.Address, data []byte) Action { return Action{target, new(big.Int), data} }

// Amend returns the actions that make the assignments, in order, having checked that the contracts
// would now accept them.
func Amend(ctx context.Context, client *chain.Client, assignments ...Assignment) ([]Action, error) {
	network, next := client.Network(), settingsCache{}
	var actions []Action
	for _, a := range assignments {
		if a.safeguard {
			action, err := setSafeguard(ctx, client, a)
			if err != nil {
				return nil, err
			}
			actions = append(actions, action)
			continue
		}
		word, err := next.word(ctx, client, a.parameter)
		if err != nil {
			return nil, err
		}
		a.value.FillBytes(word)
		target, selector := a.contract.address(network), a.contract.configure.ID
		if err := rehearse(ctx, client, newAction(target, slices.Concat(selector, next[group{contract: a.contract}]))); err != nil {
			return nil, Explain(err, a.contract.name, network.Decimals)
		}
		actions = append(actions, newAction(network.Council, council.PackAmend(target, [4]byte(selector), big.NewInt(int64(a.field)), a.value)))
	}
	return actions, nil
}

// EndTerm returns the action that lets an early election open.
func EndTerm(ctx context.Context, client *chain.Client) ([]Action, error) {
	return rehearsed(ctx, client, newAction(client.Network().Election, electionbind.NewElection().PackEndTerm()))
}

// Grant returns the action that pays from the public pool.
func Grant(ctx context.Context, client *chain.Client, to common.Address, amount money.Amount) ([]Action, error) {
	return rehearsed(ctx, client, newAction(client.Network().Registry, registryABI.PackGrant(to, amount.Big())))
}

// Admit returns the action that gives each account a vote.
func Admit(ctx context.Context, client *chain.Client, accounts []common.Address) ([]Action, error) {
	return changeMembers(ctx, client, members.PackAdmit(accounts))
}

// Expel returns the action that takes each member's vote.
func Expel(ctx context.Context, client *chain.Client, accounts []common.Address) ([]Action, error) {
	return changeMembers(ctx, client, members.PackExpel(accounts))
}

func changeMembers(ctx context.Context, client *chain.Client, data []byte) ([]Action, error) {
	actions, err := rehearsed(ctx, client, newAction(client.Network().Votes, data))
	if chain.Reverted(err, "") {
		return nil, fmt.Errorf("this network votes by the token at %s, whose holders the council does not choose", client.Network().Votes)
	}
	return actions, err
}

func rehearsed(ctx context.Context, client *chain.Client, action Action) ([]Action, error) {
	return []Action{action}, rehearse(ctx, client, action)
}

// rehearse spares the members a vote on what could not be executed.
func rehearse(ctx context.Context, client *chain.Client, action Action) error {
	_, err := client.Simulate(ctx, chain.Block{}, client.Network().Council, chain.Call{To: &action.target, Data: action.data})
	return err
}

// Describe says what the action does, from its bytes alone: a proposer's words need not be true.
func (a Action) Describe(network chain.Network) string {
	if text := a.describeKnown(network); text != "" && a.value.Sign() == 0 {
		return text
	}
	return fmt.Sprintf("UNRECOGNISED: call %s with %s wei and the data %#x", a.target, a.value, a.data)
}

func (a Action) describeKnown(network chain.Network) string {
	if set, ok := a.assignment(network); ok {
		return set.describe(set.value, network)
	}
	switch a.target {
	case network.Registry:
		if args := a.arguments(registryABI.GetABI(), "grant"); args != nil {
			return fmt.Sprintf("pay %s tokens from the pool to %s", tokens.format(args[1].(*big.Int), network.Decimals), args[0])
		}
	case network.Election:
		if bytes.Equal(a.data, electionbind.NewElection().PackEndTerm()) {
			return "end the term, so that an election opens"
		}
	case network.Votes:
		if args := a.arguments(members.GetABI(), "delegate"); args != nil {
			return describeNaming(args[0].(common.Address))
		}
		for _, verb := range []string{"admit", "expel"} {
			if args := a.arguments(members.GetABI(), verb); args != nil {
				return verb + " " + strings.Trim(fmt.Sprint(args[0]), "[]")
			}
		}
	}
	return ""
}

// assignment reports which parameter the action sets, if any.
func (a Action) assignment(network chain.Network) (Assignment, bool) {
	amend, safeguard := a.arguments(council.GetABI(), "amend"), a.arguments(council.GetABI(), "setSafeguard")
	for _, p := range parameters() {
		contract, field := p.contract.address(network), big.NewInt(int64(p.field))
		switch {
		case p.safeguard && safeguard != nil && a.target == contract && field.Cmp(safeguard[0].(*big.Int)) == 0:
			return Assignment{p, big.NewInt(int64(safeguard[1].(uint32)))}, true
		case p.safeguard || amend == nil || a.target != network.Council:
		case amend[0] == contract && amend[1] == [4]byte(p.contract.configure.ID) && field.Cmp(amend[2].(*big.Int)) == 0:
			return Assignment{p, amend[3].(*big.Int)}, true
		}
	}
	return Assignment{}, false
}

// arguments returns nil unless the action calls that method.
func (a Action) arguments(contract abi.ABI, name string) []any {
	method := contract.Methods[name]
	encoded, ok := bytes.CutPrefix(a.data, method.ID)
	if !ok {
		return nil
	}
	args, err := method.Inputs.Unpack(encoded)
	if err != nil {
		return nil
	}
	return args
}
