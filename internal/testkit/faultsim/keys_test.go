package faultsim

import (
	"maps"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/vm"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// plainKeys "signs" by writing the digest and the signer's address.
type plainKeys common.Address

func (k plainKeys) Address() common.Address { return common.Address(k) }

func (k plainKeys) Sign(digest common.Hash) (s channel.Signature) {
	copy(s[:], digest[:])
	copy(s[44:], k[:])
	s[64] = 1
	return s
}

func (plainKeys) Verify(digest common.Hash, s channel.Signature, signer common.Address) bool {
	return s == plainKeys(signer).Sign(digest)
}

// spoiled is a signature of nobody's, to a node and to the contract alike.
func spoiled(s channel.Signature) channel.Signature {
	s[0]++
	return s
}

var precompiles = func() vm.PrecompiledContracts {
	all, ecrecover := maps.Clone(vm.ActivePrecompiledContracts(rules)), common.Address{19: 1}
	all[ecrecover] = plainRecovery{all[ecrecover]}
	return all
}()

// plainRecovery reads those signatures, and leaves real ones and the contract's checks of scalars to ecrecover.
type plainRecovery struct{ vm.PrecompiledContract }

func (p plainRecovery) Run(input []byte) ([]byte, error) {
	if input[63] == 28 && common.Hash(input[:32]) == common.Hash(input[64:96]) {
		return common.CopyBytes(input[96:128]), nil
	}
	return p.PrecompiledContract.Run(input)
}
