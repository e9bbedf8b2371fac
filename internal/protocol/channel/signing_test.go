package channel

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/math"
	"github.com/ethereum/go-ethereum/signer/core/apitypes"

	"github.com/splicer-pcn/splicer/money"
)

func TestDigestsAreEIP712(t *testing.T) {
	contract, party, id := common.Address{1}, common.Address{2}, ID{3}
	d, big := NewDomain(1337, contract), money.Tokens(1<<40, 18)
	type field struct {
		name, kind string
		value      any
	}
	channel := field{"channel", "bytes32", id.Hex()}
	for name, c := range map[string]struct {
		got    common.Hash
		fields []field
	}{
		"Lane": {d.Lane(id, party, State{4, big, common.Hash{5}, 6}), []field{
			channel, {"payer", "address", party.Hex()}, {"number", "uint64", "4"}, {"paid", "uint128", big.String()},
			{"locksRoot", "bytes32", common.Hash{5}.Hex()}, {"lastExpiry", "uint64", "6"},
		}},
		"Withdrawal": {d.Withdrawal(id, party, Withdrawal{big, 7}), []field{
			channel, {"party", "address", party.Hex()}, {"total", "uint128", big.String()}, {"expiry", "uint64", "7"},
		}},
		"Close": {d.Close(id, big, money.New(8)), []field{channel, {"paidA", "uint128", big.String()}, {"paidB", "uint128", "8"}}},
	} {
		data := apitypes.TypedData{
			PrimaryType: name, Message: apitypes.TypedDataMessage{},
			Domain: apitypes.TypedDataDomain{Name: "Splicer Channels", Version: "1", ChainId: math.NewHexOrDecimal256(1337), VerifyingContract: contract.Hex()},
			Types: apitypes.Types{"EIP712Domain": {
				{Name: "name", Type: "string"}, {Name: "version", Type: "string"}, {Name: "chainId", Type: "uint256"}, {Name: "verifyingContract", Type: "address"},
			}},
		}
		for _, f := range c.fields {
			data.Types[name], data.Message[f.name] = append(data.Types[name], apitypes.Type{Name: f.name, Type: f.kind}), f.value
		}
		if want, _, err := apitypes.TypedDataAndHash(data); err != nil || common.Hash(want) != c.got {
			t.Errorf("%s: got %s, want %x: %v", name, c.got, want, err)
		}
	}
}
