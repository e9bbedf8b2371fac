package deploy

import (
	"bytes"
	"context"
	"encoding/binary"
	"maps"
	"math"
	"slices"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/vm"

	"github.com/splicer-pcn/splicer/bindings/councilbind"
	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/bindings/keygroupbind"
	"github.com/splicer-pcn/splicer/bindings/membersbind"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/internal/chain"
)

// OtherCode names the contracts whose code is not what this program deploys. It cannot see what a constructor
// has left in their storage.
func OtherCode(ctx context.Context, client *chain.Client, g chain.Governance) ([]string, error) {
	contracts := map[common.Address]*bind.MetaData{
		g.Council: &councilbind.CouncilMetaData, g.Registry: &registrybind.RegistryMetaData, g.Election: &electionbind.ElectionMetaData,
		g.Placement: &placementbind.PlacementMetaData, g.KeyGroup: &keygroupbind.KeyGroupMetaData,
	}
	if listed, err := isMembers(ctx, client, g.Votes); err != nil {
		return nil, err
	} else if listed {
		contracts[g.Votes] = &membersbind.MembersMetaData
	}
	n := client.Network()
	known := append(slices.Collect(maps.Keys(contracts)), g.Votes, n.Token, n.Channels)
	other := []string{}
	for address, contract := range contracts {
		if ok, err := createdBy(ctx, client, address, contract, known); err != nil {
			return nil, err
		} else if !ok {
			other = append(other, contract.ID)
		}
	}
	slices.Sort(other)
	return other, nil
}

// createdBy reports whether a contract's constructor holds the code at an address, and that of every contract
// which this code names and which is not known: a constructor creates helpers, and the contract obeys them.
func createdBy(ctx context.Context, client *chain.Client, address common.Address, contract *bind.MetaData, known []common.Address) (bool, error) {
	code, err := client.Code(ctx, address)
	if err != nil {
		return false, err
	}
	immutables, ok := builtFrom(code, contract)
	known = append(slices.Clone(known), address)
	for _, word := range immutables {
		// Numbers are shorter than addresses, and hashes and names longer.
		named, bits := common.BytesToAddress(word[:]), word.Big().BitLen()
		if !ok || bits <= 64 || bits > 8*common.AddressLength || slices.Contains(known, named) {
			continue
		}
		if ok, err = createdBy(ctx, client, named, contract, known); err != nil {
			return false, err
		}
		known = append(known, named)
	}
	return ok, nil
}

// builtFrom reports whether deployed code is what a contract's constructor returns, apart from the immutable
// values, which it lists. The constructor holds that code, and pushes its length in order to copy it.
func builtFrom(code []byte, contract *bind.MetaData) (immutables []common.Hash, ok bool) {
	creation := common.FromHex(contract.Bin)
	length := binary.BigEndian.AppendUint16([]byte{byte(vm.PUSH2)}, uint16(min(len(code), math.MaxUint16)))
	for start := 0; len(code) > 0 && start+len(code) <= len(creation); start++ {
		if words, ok := fills(code, creation[start:start+len(code)]); ok && bytes.Contains(creation[:start], length) {
			return words, true
		}
	}
	return nil, false
}

// fills reports whether code differs from a template only in the words that the template leaves blank.
func fills(code, template []byte) (words []common.Hash, ok bool) {
	blank := [1 + common.HashLength]byte{byte(vm.PUSH32)}
	for i := 0; i < len(code); i++ {
		if code[i] != template[i] {
			return nil, false
		}
		if bytes.HasPrefix(template[i:], blank[:]) {
			words = append(words, common.Hash(code[i+1:]))
			i += common.HashLength
		}
	}
	return words, true
}
