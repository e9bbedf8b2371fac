package governance

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"regexp"
	"strings"
	"sync"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/bindings/keygroupbind"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
)

const wordSize = 32

// governed is a contract whose settings are a flat struct of unsigned integers.
type governed struct {
	name      string
	address   func(chain.Network) common.Address
	configure abi.Method
}

// parameter is one field of a governed contract's settings, or one of its safeguards.
type parameter struct {
	meaning
	name      string
	contract  *governed
	safeguard bool
	field     int
	bits      int
}

func (p parameter) describe(value *big.Int, network chain.Network) string {
	return fmt.Sprintf("set %s to %s", p.name, p.unit.format(value, network.Decimals))
}

var capitals = regexp.MustCompile(`[A-Z]`)

// parameterName turns a contract's name for a field into the one that people write.
func parameterName(contract, field string) string {
	return contract + "." + strings.ToLower(capitals.ReplaceAllString(field, "-$0"))
}

// parameters follow the contracts' ABIs, so that a name cannot lead to the wrong field.
var parameters = sync.OnceValue(func() (all []parameter) {
	configure := func(contract abi.ABI) abi.Method { return contract.Methods["configure"] }
	for _, contract := range []*governed{
		{"registry", func(n chain.Network) common.Address { return n.Registry }, configure(registryABI.GetABI())},
		{"council", func(n chain.Network) common.Address { return n.Council }, configure(council.GetABI())},
		{"election", func(n chain.Network) common.Address { return n.Election }, configure(electionbind.NewElection().GetABI())},
		{"placement", func(n chain.Network) common.Address { return n.Placement }, configure(placementbind.NewPlacement().GetABI())},
		{"key-group", func(n chain.Network) common.Address { return n.KeyGroup }, configure(keygroupbind.NewKeyGroup().GetABI())},
	} {
		settings := contract.configure.Inputs[0].Type
		for i, field := range settings.TupleRawNames {
			name := parameterName(contract.name, field)
			all = append(all, parameter{meanings[name], name, contract, false, i, settings.TupleElems[i].Size})
		}
		for i, field := range safeguardNames[contract.name] {
			name := parameterName(contract.name, field)
			all = append(all, parameter{meanings[name], name, contract, true, i, 32})
		}
	}
	return all
})

// Setting is a parameter's value, as people write it.
type Setting struct {
	Name  string `json:"name"`
	Value string `json:"value"`
	About string `json:"about"`
}

// ReadSettings returns every parameter that a vote can change.
func ReadSettings(ctx context.Context, client *chain.Client) ([]Setting, error) {
	revision, err := registry.ReadRevision(ctx, client)
	if err != nil {
		return nil, err
	}
	var settings []Setting
	current := settingsCache{}
	for _, p := range parameters() {
		if p.safeguard && revision == registry.FirstRevision {
			continue
		}
		word, err := current.word(ctx, client, p)
		if err != nil {
			return nil, err
		}
		settings = append(settings, Setting{p.name, p.unit.format(new(big.Int).SetBytes(word), client.Network().Decimals), p.about})
	}
	return settings, nil
}

// group is the parameters that one call reads.
type group struct {
	contract   *governed
	safeguards bool
}

// settingsCache holds contracts' encoded settings and safeguards, each read once.
type settingsCache map[group][]byte

// word returns the part of the cache that holds p's value.
func (c settingsCache) word(ctx context.Context, client *chain.Client, p parameter) ([]byte, error) {
	return c.wordAt(ctx, client, chain.Block{}, p)
}

// wordAt is word for a cache of one block's state.
func (c settingsCache) wordAt(ctx context.Context, client *chain.Client, at chain.Block, p parameter) ([]byte, error) {
	key := group{p.contract, p.safeguard}
	if c[key] == nil {
		question, shape := registryABI.PackSettings(), p.contract.configure.Inputs
		if p.safeguard {
			question, shape = council.PackSafeguards(), council.GetABI().Methods["safeguards"].Outputs
		}
		words, err := chain.Read(ctx, client, at, p.contract.address(client.Network()), question,
			func(answer []byte) ([]byte, error) {
				_, err := shape.Unpack(answer)
				return answer, err
			})
		if err != nil {
			return nil, err
		}
		c[key] = words
	}
	return c[key][p.field*wordSize:][:wordSize], nil
}

// Assignment is a new value for a parameter.
type Assignment struct {
	parameter
	value *big.Int
}

// ErrNoParameter reports a name that no parameter has.
var ErrNoParameter = errors.New("there is no parameter")

// ParseAssignment reads NAME=VALUE, such as "council.quorum=25%", for a token with these decimals.
func ParseAssignment(text string, decimals uint8) (Assignment, error) {
	name, written, ok := strings.Cut(text, "=")
	if !ok {
		return Assignment{}, fmt.Errorf("%.60q is not NAME=VALUE, such as council.quorum=25%%", text)
	}
	name = strings.ReplaceAll(strings.ToLower(strings.TrimSpace(name)), "_", "-")
	for _, p := range parameters() {
		if p.name != name {
			continue
		}
		value, err := p.unit.parse(written, decimals)
		if err != nil {
			return Assignment{}, fmt.Errorf("%s: %w", name, err)
		}
		if value.BitLen() > p.bits {
			return Assignment{}, fmt.Errorf("%s: %.40q is too large", name, written)
		}
		return Assignment{p, value}, nil
	}
	return Assignment{}, fmt.Errorf("%w %.60q", ErrNoParameter, name)
}

// ParseShare reads a percentage such as "12.5%", of at most the whole, as basis points.
func ParseShare(text string) (uint16, error) {
	share, err := basisPoints.parse(text, 0)
	if err != nil {
		return 0, err
	}
	if share.Cmp(big.NewInt(100*100)) > 0 {
		return 0, fmt.Errorf("%.40q is more than 100%%", text)
	}
	return uint16(share.Uint64()), nil //nolint:gosec // bounded above
}

// Apply makes the assignment in safeguards, or in a pointer to one of the bindings' settings, which
// settings gives by the contract's name.
func (a Assignment) Apply(settings map[string]any, safeguards Safeguards) {
	if a.safeguard {
		safeguards[a.name] = uint32(a.value.Uint64()) //nolint:gosec // parsed as 32 bits
		return
	}
	field := reflect.ValueOf(settings[a.contract.name]).Elem().Field(a.field)
	if field.CanUint() {
		field.SetUint(a.value.Uint64())
	} else {
		field.Set(reflect.ValueOf(a.value))
	}
}

// ListSettings is ReadSettings for contracts that are yet to be deployed, with what Apply takes.
func ListSettings(settings map[string]any, safeguards Safeguards, decimals uint8) (list []Setting) {
	for _, p := range parameters() {
		value := big.NewInt(int64(safeguards[p.name]))
		if !p.safeguard {
			if field := reflect.ValueOf(settings[p.contract.name]).Elem().Field(p.field); field.CanUint() {
				value.SetUint64(field.Uint())
			} else {
				value = field.Interface().(*big.Int)
			}
		}
		list = append(list, Setting{p.name, p.unit.format(value, decimals), p.about})
	}
	return list
}

// Explain restates a contract's refusal of a setting in the parameter's own name and unit. The
// contract is named as in parameters' names; other errors pass through.
func Explain(err error, contract string, decimals uint8) error {
	revert, ok := errors.AsType[*chain.RevertError](err)
	if !ok || revert.Name != "SettingOutOfBounds" {
		return err
	}
	for _, p := range parameters() {
		if p.name == parameterName(contract, revert.Args[0].(string)) {
			show := func(i int) string { return p.unit.format(revert.Args[i].(*big.Int), decimals) }
			return fmt.Errorf("%s cannot be %s: it must be from %s to %s", p.name, show(1), show(2), show(3))
		}
	}
	return err
}
