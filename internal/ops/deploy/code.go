package deploy

import (
	"bytes"
	"context"
	"encoding/binary"
	"math"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/vm"

	"github.com/splicer-pcn/splicer/bindings/councilbind"
	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/bindings/keygroupbind"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/internal/chain"
)

// OtherCode names the contracts whose code is not what this program deploys. It cannot see what a constructor
// has left in their storage.
func OtherCode(ctx context.Context, client *chain.Client, g chain.Governance) ([]string, error) {
	other := []string{}
	for _, contract := range []struct {
		address common.Address
		*bind.MetaData
	}{
		{g.Council, &councilbind.CouncilMetaData}, {g.Registry, &registrybind.RegistryMetaData}, {g.Election, &electionbind.ElectionMetaData},
		{g.Placement, &placementbind.PlacementMetaData}, {g.KeyGroup, &keygroupbind.KeyGroupMetaData},
	} {
		code, err := client.Code(ctx, contract.address)
		if err != nil {
			return nil, err
		}
		if !builtFrom(code, contract.MetaData) {
			other = append(other, contract.ID)
		}
	}
	return other, nil
}

// builtFrom reports whether deployed code is what a contract's constructor returns, its immutable values aside.
// The constructor holds that code, and pushes its length in order to copy it.
func builtFrom(code []byte, contract *bind.MetaData) bool {
	creation := common.FromHex(contract.Bin)
	length := binary.BigEndian.AppendUint16([]byte{byte(vm.PUSH2)}, uint16(min(len(code), math.MaxUint16)))
	for start := 0; len(code) > 0 && start+len(code) <= len(creation); start++ {
		if fills(code, creation[start:start+len(code)]) && bytes.Contains(creation[:start], length) {
			return true
		}
	}
	return false
}

// fills reports whether code differs from a template only in the words that the template leaves blank.
func fills(code, template []byte) bool {
	blank := [1 + common.HashLength]byte{byte(vm.PUSH32)}
	for i := 0; i < len(code); i++ {
		if code[i] != template[i] {
			return false
		}
		if bytes.HasPrefix(template[i:], blank[:]) {
			i += common.HashLength
		}
	}
	return true
}
