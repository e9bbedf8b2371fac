// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package packedclaimbind

import (
	"bytes"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// Reference imports to suppress errors if they are not otherwise used.
var (
	_ = bytes.Equal
	_ = errors.New
	_ = big.NewInt
	_ = common.Big1
	_ = types.BloomLookup
	_ = abi.ConvertType
)

// PackedClaimMetaData contains all meta data concerning the PackedClaim contract.
var PackedClaimMetaData = bind.MetaData{
	ABI: "[{\"type\":\"constructor\",\"inputs\":[{\"name\":\"channels\",\"type\":\"address\",\"internalType\":\"contractChannels\"},{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"payer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"packed\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"stateMutability\":\"nonpayable\"}]",
	ID:  "PackedClaim",
	Bin: "0x608060405234801561000f575f5ffd5b506040516102c43803806102c483398101604081905261002e91610124565b5f602a825161003d9190610204565b905060605f85858360405160240161005793929190610223565b60408051601f19818403018152919052602080820180516001600160e01b031663360c14ad60e11b178152825183018681529293509181019086015f5b868110156100df57815160f01c83526002820151606090811c6020850152601683015160a01c6040850152602283015160c01c90840152608090920191602a90910190600101610094565b50505f5f838303845f8d5af16100f7573d5f5f3e3d5ffd5b005b6001600160a01b038116811461010d575f5ffd5b50565b634e487b7160e01b5f52604160045260245ffd5b5f5f5f5f60808587031215610137575f5ffd5b8451610142816100f9565b60208601516040870151919550935061015a816100f9565b60608601519092506001600160401b03811115610175575f5ffd5b8501601f81018713610185575f5ffd5b80516001600160401b0381111561019e5761019e610110565b604051601f8201601f19908116603f011681016001600160401b03811182821017156101cc576101cc610110565b6040528181528282016020018910156101e3575f5ffd5b8160208401602083015e5f6020838301015280935050505092959194509250565b5f8261021e57634e487b7160e01b5f52601260045260245ffd5b500490565b8381526001600160a01b03831660208083019190915260606040830181905283519083018190525f918401906080840190835b818110156102b6578351805161ffff1684526020808201516001600160a01b0316818601526040808301516001600160601b0316908601526060918201516001600160401b03169185019190915290930192608090920191600101610256565b509097965050505050505056fe",
}

// PackedClaim is an auto generated Go binding around an Ethereum contract.
type PackedClaim struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PackedClaim) GetABI() abi.ABI {
	return c.abi
}

// NewPackedClaim creates a new instance of PackedClaim.
func NewPackedClaim() *PackedClaim {
	parsed, err := PackedClaimMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PackedClaim{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PackedClaim) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address channels, bytes32 id, address payer, bytes packed) returns()
func (packedClaim *PackedClaim) PackConstructor(channels common.Address, id [32]byte, payer common.Address, packed []byte) []byte {
	enc, err := packedClaim.abi.Pack("", channels, id, payer, packed)
	if err != nil {
		panic(err)
	}
	return enc
}
