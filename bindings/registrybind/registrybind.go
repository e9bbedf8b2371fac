// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package registrybind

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

// IRegistryCandidate is an auto generated low-level Go binding around an user-defined struct.
type IRegistryCandidate struct {
	Owner       common.Address
	Status      uint8
	UnbondsAt   uint64
	Operator    common.Address
	HeldUntil   uint64
	Stake       *big.Int
	RunningCost *big.Int
	LinkKey     [32]byte
	Region      [32]byte
	Name        string
	Endpoint    string
}

// Lane is an auto generated low-level Go binding around an user-defined struct.
type Lane struct {
	Channel    [32]byte
	Payer      common.Address
	Number     uint64
	Paid       *big.Int
	LocksRoot  [32]byte
	LastExpiry uint64
}

// RegistryKeys is an auto generated low-level Go binding around an user-defined struct.
type RegistryKeys struct {
	Operator common.Address
	LinkKey  [32]byte
	Proof    []byte
}

// RegistryPeers is an auto generated low-level Go binding around an user-defined struct.
type RegistryPeers struct {
	Channels  common.Address
	Election  common.Address
	Placement common.Address
	KeyGroup  common.Address
}

// RegistryProfile is an auto generated low-level Go binding around an user-defined struct.
type RegistryProfile struct {
	Name        string
	Endpoint    string
	Region      [32]byte
	RunningCost *big.Int
}

// RegistryRoster is an auto generated low-level Go binding around an user-defined struct.
type RegistryRoster struct {
	Term    uint64
	Lineup  uint64
	Placed  bool
	Elected []uint32
	Serving []uint32
	Offsets []uint64
	Ids     []uint32
	Records []IRegistryCandidate
}

// RegistrySettings is an auto generated low-level Go binding around an user-defined struct.
type RegistrySettings struct {
	MinStake        *big.Int
	UnbondingPeriod uint32
	ReporterShare   uint16
}

// RegistryMetaData contains all meta data concerning the Registry contract.
var RegistryMetaData = bind.MetaData{
	ABI: "[{\"type\":\"constructor\",\"inputs\":[{\"name\":\"token\",\"type\":\"address\",\"internalType\":\"contractIERC20\"},{\"name\":\"council\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"peers\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Peers\",\"components\":[{\"name\":\"channels\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"election\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"placement\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"keyGroup\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"name\":\"leastUnbonding\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"initial\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Settings\",\"components\":[{\"name\":\"minStake\",\"type\":\"uint96\",\"internalType\":\"uint96\"},{\"name\":\"unbondingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"reporterShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"}]}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"CHANNELS\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"COUNCIL\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"ELECTION\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"KEY_GROUP\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"LEAST_UNBONDING\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"MAX_LISTED\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"PLACEMENT\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"TOKEN\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIERC20\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"acceptOwnership\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"addStake\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"amount\",\"type\":\"uint96\",\"internalType\":\"uint96\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"answersUntil\",\"inputs\":[{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"bonded\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"bonds\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[{\"name\":\"payer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"module\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"candidate\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structIRegistry.Candidate\",\"components\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumIRegistry.Status\"},{\"name\":\"unbondsAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"heldUntil\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"stake\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"runningCost\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"linkKey\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"region\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"endpoint\",\"type\":\"string\",\"internalType\":\"string\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"collect\",\"inputs\":[{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"configure\",\"inputs\":[{\"name\":\"next\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Settings\",\"components\":[{\"name\":\"minStake\",\"type\":\"uint96\",\"internalType\":\"uint96\"},{\"name\":\"unbondingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"reporterShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"credit\",\"inputs\":[{\"name\":\"recipient\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"credited\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"eip712Domain\",\"inputs\":[],\"outputs\":[{\"name\":\"fields\",\"type\":\"bytes1\",\"internalType\":\"bytes1\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"version\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"chainId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"verifyingContract\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"extensions\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"forfeitBond\",\"inputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"award\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"grant\",\"inputs\":[{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"hold\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"until\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"idOf\",\"inputs\":[{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"idOfName\",\"inputs\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"idOfOwner\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"inGoodStanding\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"isListed\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"keepGoodStanding\",\"inputs\":[{\"name\":\"ids\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"}],\"outputs\":[{\"name\":\"kept\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"lastId\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"leaving\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"amount\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"unbondsAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"listed\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"lockBond\",\"inputs\":[{\"name\":\"from\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"outputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"merits\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"region\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"runningCost\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"stake\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"offerOwnership\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"offeredTo\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"operatorOf\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"pool\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"possessionDigest\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"linkKey\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"register\",\"inputs\":[{\"name\":\"profile\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Profile\",\"components\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"endpoint\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"region\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"runningCost\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]},{\"name\":\"keys\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Keys\",\"components\":[{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"linkKey\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"proof\",\"type\":\"bytes\",\"internalType\":\"bytes\"}]},{\"name\":\"stake\",\"type\":\"uint96\",\"internalType\":\"uint96\"}],\"outputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"releaseBond\",\"inputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"reportDoubleSigning\",\"inputs\":[{\"name\":\"a\",\"type\":\"tuple\",\"internalType\":\"structLane\",\"components\":[{\"name\":\"channel\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"payer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"number\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"paid\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"locksRoot\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"lastExpiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"name\":\"signatureA\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"b\",\"type\":\"tuple\",\"internalType\":\"structLane\",\"components\":[{\"name\":\"channel\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"payer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"number\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"paid\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"locksRoot\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"lastExpiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"name\":\"signatureB\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"reward\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"roster\",\"inputs\":[],\"outputs\":[{\"name\":\"r\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Roster\",\"components\":[{\"name\":\"term\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"lineup\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"placed\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"elected\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"serving\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"offsets\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"},{\"name\":\"ids\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"records\",\"type\":\"tuple[]\",\"internalType\":\"structIRegistry.Candidate[]\",\"components\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumIRegistry.Status\"},{\"name\":\"unbondsAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"heldUntil\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"stake\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"runningCost\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"linkKey\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"region\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"endpoint\",\"type\":\"string\",\"internalType\":\"string\"}]}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"rotate\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"keys\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Keys\",\"components\":[{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"linkKey\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"proof\",\"type\":\"bytes\",\"internalType\":\"bytes\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"settings\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Settings\",\"components\":[{\"name\":\"minStake\",\"type\":\"uint96\",\"internalType\":\"uint96\"},{\"name\":\"unbondingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"reporterShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"slash\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"offence\",\"type\":\"uint8\",\"internalType\":\"enumIRegistry.Offence\"},{\"name\":\"reporter\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"reward\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"staked\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"unbond\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"unbondPart\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"amount\",\"type\":\"uint96\",\"internalType\":\"uint96\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"update\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"endpoint\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"runningCost\",\"type\":\"uint96\",\"internalType\":\"uint96\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"withdraw\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"withdrawPart\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"event\",\"name\":\"BondForfeited\",\"inputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"to\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"award\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"BondLocked\",\"inputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"payer\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"BondReleased\",\"inputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Collected\",\"inputs\":[{\"name\":\"recipient\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"to\",\"type\":\"address\",\"indexed\":false,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Configured\",\"inputs\":[{\"name\":\"settings\",\"type\":\"tuple\",\"indexed\":false,\"internalType\":\"structRegistry.Settings\",\"components\":[{\"name\":\"minStake\",\"type\":\"uint96\",\"internalType\":\"uint96\"},{\"name\":\"unbondingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"reporterShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"}]}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Credited\",\"inputs\":[{\"name\":\"recipient\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"EIP712DomainChanged\",\"inputs\":[],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Granted\",\"inputs\":[{\"name\":\"to\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"KeysSet\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"operator\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"linkKey\",\"type\":\"bytes32\",\"indexed\":false,\"internalType\":\"bytes32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Listed\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"OwnershipOffered\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"to\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"OwnershipTransferred\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"from\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"to\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"PartUnbonding\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"amount\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"},{\"name\":\"unbondsAt\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"PartWithdrawn\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"to\",\"type\":\"address\",\"indexed\":false,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Registered\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"owner\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"name\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"},{\"name\":\"region\",\"type\":\"bytes32\",\"indexed\":false,\"internalType\":\"bytes32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Slashed\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"offence\",\"type\":\"uint8\",\"indexed\":false,\"internalType\":\"enumIRegistry.Offence\"},{\"name\":\"reporter\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"stake\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"},{\"name\":\"reward\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"StakeAdded\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"from\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint96\",\"indexed\":false,\"internalType\":\"uint96\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"StakeWithdrawn\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"to\",\"type\":\"address\",\"indexed\":false,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"UnbondingStarted\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"unbondsAt\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Unlisted\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Updated\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"endpoint\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"},{\"name\":\"runningCost\",\"type\":\"uint96\",\"indexed\":false,\"internalType\":\"uint96\"}],\"anonymous\":false},{\"type\":\"error\",\"name\":\"BlockedByToken\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"ECDSAInvalidSignature\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"ECDSAInvalidSignatureLength\",\"inputs\":[{\"name\":\"length\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"ECDSAInvalidSignatureS\",\"inputs\":[{\"name\":\"s\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"type\":\"error\",\"name\":\"InvalidEndpoint\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"InvalidName\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"InvalidPossessionProof\",\"inputs\":[{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"InvalidRegion\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"InvalidShortString\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"LinkKeyUsed\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"ListFull\",\"inputs\":[{\"name\":\"stakeToBeat\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]},{\"type\":\"error\",\"name\":\"NameTaken\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"NoSuchBond\",\"inputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"NotCandidateOwner\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotCouncil\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotInGoodStanding\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumIRegistry.Status\"}]},{\"type\":\"error\",\"name\":\"NotModule\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotOffered\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotUnbonding\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumIRegistry.Status\"}]},{\"type\":\"error\",\"name\":\"NothingToCollect\",\"inputs\":[{\"name\":\"recipient\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NothingToSlash\",\"inputs\":[{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"OperatorKeyUsed\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"OwnerHasCandidate\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"PartOutOfBounds\",\"inputs\":[{\"name\":\"amount\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"most\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]},{\"type\":\"error\",\"name\":\"PoolTooSmall\",\"inputs\":[{\"name\":\"pool\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"wanted\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]},{\"type\":\"error\",\"name\":\"ReentrancyGuardReentrantCall\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"RotatedTooOften\",\"inputs\":[{\"name\":\"next\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"SafeCastOverflowedUintDowncast\",\"inputs\":[{\"name\":\"bits\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SafeERC20FailedOperation\",\"inputs\":[{\"name\":\"token\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"SettingOutOfBounds\",\"inputs\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"least\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"most\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SignersDiffer\",\"inputs\":[{\"name\":\"first\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"second\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"StakeStillLocked\",\"inputs\":[{\"name\":\"until\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"StakeTooSmall\",\"inputs\":[{\"name\":\"stake\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"least\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]},{\"type\":\"error\",\"name\":\"StatesDoNotConflict\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"StringTooLong\",\"inputs\":[{\"name\":\"str\",\"type\":\"string\",\"internalType\":\"string\"}]},{\"type\":\"error\",\"name\":\"TokenDeliveredOtherAmount\",\"inputs\":[{\"name\":\"sent\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"received\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"TokenRefusedPayment\",\"inputs\":[{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}]",
	ID:  "Registry",
	Bin: "0x610240604052348015610010575f5ffd5b5060405161650438038061650483398101604081905261002f91610479565b604080518082018252601081526f53706c6963657220526567697374727960801b602080830191909152825180840190935260018352603160f81b908301526001600160a01b03808716608052871660a0529061008b8261017f565b610160526100988161017f565b61018052815160208084019190912061012052815190820120610140524660e0526101266101205161014051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60c0525050306101005282516001600160a01b039081166101a052602084015181166101c052604084015181166101e0526060840151166102005263ffffffff821661022052610175816101c5565b50505050506105f3565b5f5f829050601f815111156101b2578260405163305a27a960e01b81526004016101a99190610567565b60405180910390fd5b80516101bd82610580565b179392505050565b6040805180820190915260088152676d696e5374616b6560c01b602082015281516101ff91906001600160601b0390811690600190610343565b61024f6040518060400160405280600f81526020016e1d5b989bdb991a5b99d4195c9a5bd9608a1b815250826020015163ffffffff166102205163ffffffff166301e1338061034360201b60201c565b604080518082018252600d81526c7265706f72746572536861726560981b60208201529082015161029e919061ffff1661028c60646127106105a6565b61029960026127106105a6565b610343565b8051600d805460208085018051604080880180516001600160601b039098166001600160801b031990961686176c0100000000000000000000000063ffffffff948516021761ffff60801b1916600160801b61ffff998a1602179096558051948552915116918301919091529151909216908201527f2352409d6fe1931ee111258f41400e0889394514da5e99be90ea1551ce82a7ea9060600160405180910390a150565b8282111580156103535750808311155b848484849091929361037c57604051631da70a3760e31b81526004016101a994939291906105c5565b5050505050505050565b6001600160a01b038116811461039a575f5ffd5b50565b604051608081016001600160401b03811182821017156103cb57634e487b7160e01b5f52604160045260245ffd5b60405290565b805163ffffffff811681146103e4575f5ffd5b919050565b5f606082840312156103f9575f5ffd5b604051606081016001600160401b038111828210171561042757634e487b7160e01b5f52604160045260245ffd5b604052825190915081906001600160601b0381168114610445575f5ffd5b8152610453602084016103d1565b6020820152604083015161ffff8116811461046c575f5ffd5b6040919091015292915050565b5f5f5f5f5f85870361014081121561048f575f5ffd5b865161049a81610386565b60208801519096506104ab81610386565b94506080603f19820112156104be575f5ffd5b506104c761039d565b60408701516104d581610386565b815260608701516104e581610386565b602082015260808701516104f881610386565b604082015260a087015161050b81610386565b6060820152925061051e60c087016103d1565b915061052d8760e088016103e9565b90509295509295909350565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b602081525f6105796020830184610539565b9392505050565b805160208083015191908110156105a0575f198160200360031b1b821691505b50919050565b5f826105c057634e487b7160e01b5f52601260045260245ffd5b500490565b608081525f6105d76080830187610539565b6020830195909552506040810192909252606090910152919050565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e0516102005161022051615e0a6106fa5f395f818161086c0152613e1601525f81816109ff0152612ab501525f818161064401528181610fe8015281816110770152612a8201525f81816104e801528181610e0501528181610ec101528181610f6f0152612a4f01525f818161066b0152818161148e015261150701525f6137cd01525f6137a201525f61455201525f61452a01525f61448501525f6144af01525f6144d901525f8181610704015281816140b10152818161488c0152614d2901525f818161033901528181612a1d01526135610152615e0a5ff3fe608060405234801561000f575f5ffd5b5060043610610330575f3560e01c8063736ff7f5116101b3578063bcd65bd0116100f3578063dc91ec901161009e578063ed568a6311610079578063ed568a63146109da578063f68bfc4d146109fa578063f8a20d4f14610a21578063fb18181114610a34575f5ffd5b8063dc91ec90146108fe578063e06174e414610923578063e88dc357146109c1575f5ffd5b8063cc70122e116100ce578063cc70122e1461089e578063d5d44d80146108b1578063d94fe832146108d9575f5ffd5b8063bcd65bd014610836578063c124a5fc14610867578063c1292cc31461088e575f5ffd5b806384b0196e1161015e578063a6907def11610139578063a6907def14610770578063a6b740b814610783578063a7b783b3146107ec578063a88b8d0c146107ff575f5ffd5b806384b0196e14610739578063876c6157146107545780638d64311414610767575f5ffd5b80637c0ada441161018e5780637c0ada44146106ec57806382bfefc8146106ff5780638316e5ae14610726575f5ffd5b8063736ff7f5146106b357806377265ba8146106c65780637b9eee1d146106d9575f5ffd5b8063344f186b1161027e5780635154311c116102295780635d4e77c6116102045780635d4e77c61461063f5780636067f465146106665780636844227e1461068d5780636d599430146106a0575f5ffd5b80635154311c146105915780635a9bb26a146105a45780635b1961c014610617575f5ffd5b806347ec03b41161025957806347ec03b41461050a57806349a15cce1461051d57806350f72c121461057e575f5ffd5b8063344f186b146104a8578063419b7849146104bb57806345d4fbc3146104e3575f5ffd5b806312aecce7116102de5780631747a57b116102b95780631747a57b14610447578063316fa0f91461045c578063326f29e114610487575f5ffd5b806312aecce71461040757806316f0115b1461042157806316f35b0314610434575f5ffd5b80630b76619b1161030e5780630b76619b146103a05780630cbf77ab146103ca578063127c388a146103df575f5ffd5b806301a3d6871461033457806306ec16f8146103785780630874328c1461038d575b5f5ffd5b61035b7f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020015b60405180910390f35b61038b610386366004614de5565b610a47565b005b61038b61039b366004614e25565b610b8c565b5f546103b2906001600160801b031681565b6040516001600160801b03909116815260200161036f565b6103d2610daa565b60405161036f9190615077565b6103f26103ed366004615192565b6112ff565b60405163ffffffff909116815260200161036f565b6001546103b290600160801b90046001600160801b031681565b6001546103b2906001600160801b031681565b61038b6104423660046151d0565b61132c565b61044f6113ad565b60405161036f9190615232565b61046f61046a366004615285565b61142e565b6040516001600160401b03909116815260200161036f565b61049a6104953660046152bd565b611453565b60405190815260200161036f565b61038b6104b6366004615350565b6117bd565b61035b6104c9366004615350565b600b6020525f90815260409020546001600160a01b031681565b61035b7f000000000000000000000000000000000000000000000000000000000000000081565b61038b61051836600461537f565b611889565b61055761052b366004615350565b600c6020525f90815260409020546001600160801b03811690600160801b90046001600160401b031682565b604080516001600160801b0390931683526001600160401b0390911660208301520161036f565b61049a61058c36600461539a565b6118a2565b61038b61059f3660046153e1565b6118eb565b6105e86105b236600461537f565b60036020525f90815260409020805460018201546002909201546001600160a01b0391821692909116906001600160801b031683565b604080516001600160a01b0394851681529390921660208401526001600160801b03169082015260600161036f565b61046f610625366004614de5565b600a6020525f90815260409020546001600160401b031681565b61035b7f000000000000000000000000000000000000000000000000000000000000000081565b61035b7f000000000000000000000000000000000000000000000000000000000000000081565b61038b61069b36600461541b565b611a20565b61044f6106ae366004615467565b611b5f565b61038b6106c13660046154d6565b611c4f565b61038b6106d4366004615285565b611c6f565b61038b6106e736600461550f565b611c91565b61049a6106fa366004615546565b611d31565b61035b7f000000000000000000000000000000000000000000000000000000000000000081565b61038b6107343660046153e1565b611d97565b610741611e97565b60405161036f979695949392919061556e565b61038b610762366004614e25565b611ef5565b61049a61010081565b61038b61077e366004615350565b611ff8565b6107c7610791366004615350565b63ffffffff165f908152600e60205260409020600481015460029091015490916001600160801b03600160801b83048116921690565b604080519384526001600160801b03928316602085015291169082015260600161036f565b6103f26107fa366004615608565b61212d565b61082661080d366004615350565b63ffffffff165f90815260136020526040902054151590565b604051901515815260200161036f565b61035b610844366004615350565b63ffffffff165f908152600e60205260409020600101546001600160a01b031690565b6103f27f000000000000000000000000000000000000000000000000000000000000000081565b6007546103f29063ffffffff1681565b61038b6108ac3660046153e1565b6123b2565b6103b26108bf366004614de5565b60026020525f90815260409020546001600160801b031681565b6103f26108e7366004614de5565b60086020525f908152604090205463ffffffff1681565b6103f261090c366004614de5565b60096020525f908152604090205463ffffffff1681565b61098c604080516060810182525f80825260208201819052918101919091525060408051606081018252600d546001600160601b03811682526c01000000000000000000000000810463ffffffff166020830152600160801b900461ffff169181019190915290565b6040805182516001600160601b0316815260208084015163ffffffff16908201529181015161ffff169082015260600161036f565b5f546103b290600160801b90046001600160801b031681565b6109ed6109e8366004615350565b612419565b60405161036f9190615675565b61035b7f000000000000000000000000000000000000000000000000000000000000000081565b610826610a2f366004615350565b61247c565b61038b610a42366004615687565b6124b6565b610a4f6124d5565b335f818152600260205260409020546001600160801b03169081610ab0576040517f557eefa90000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024015b60405180910390fd5b50335f90815260026020526040902080546001600160801b031916905560018054829190601090610af2908490600160801b90046001600160801b03166156b5565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550336001600160a01b03167f5ec0bcfd9089e87dc4a82fe1f5f10776af84161582f5bd37a725f0489c88641a8383604051610b6e9291906001600160a01b039290921682526001600160801b0316602082015260400190565b60405180910390a2610b80828261250c565b50610b8961252f565b50565b5f610b9683612559565b600d5460028201549192505f916001600160601b039091166001600160801b0390911611610bc4575f610be8565b600d546002830154610be8916001600160601b0316906001600160801b03166156b5565b90506001600160601b03831615801590610c145750806001600160801b0316836001600160601b031611155b83829091610c68576040517f9a45692b0000000000000000000000000000000000000000000000000000000081526001600160601b0390921660048301526001600160801b03166024820152604401610aa7565b50506002820180546001600160601b03851691905f90610c929084906001600160801b03166156b5565b82546101009290920a6001600160801b0381810219909316918316021790915563ffffffff86165f908152600c6020526040812080549093506001600160601b03871692849291610ce5918591166156d4565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550610d1161256d565b81547fffffffffffffffff0000000000000000ffffffffffffffffffffffffffffffff8116600160801b6001600160401b039384168102918217808655604080516001600160801b039586169590941694909417835204909216602083015263ffffffff8716917fc7c4cc4f15197a44fa621cd49ef3f475659893547a33df6b47848f3ab8a3738e910160405180910390a25050505050565b610e036040518061010001604052805f6001600160401b031681526020015f6001600160401b031681526020015f1515815260200160608152602001606081526020016060815260200160608152602001606081525090565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031663a10ffbed6040518163ffffffff1660e01b8152600401602060405180830381865afa158015610e5f573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610e8391906156f3565b6001600160401b03168152604080517fa3462e6200000000000000000000000000000000000000000000000000000000815290516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169163a3462e629160048083019260209291908290030181865afa158015610f0a573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610f2e91906156f3565b6001600160401b03166020820152604080517f5f82128f00000000000000000000000000000000000000000000000000000000815290516001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001691635f82128f916004808301925f9291908290030181865afa158015610fb7573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f19168201604052610fde91908101906157e7565b81606001819052507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316638970b2f76040518163ffffffff1660e01b8152600401602060405180830381865afa158015611042573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906110669190615818565b8160400190151590811515815250507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316635a87fd116040518163ffffffff1660e01b81526004015f60405180830381865afa1580156110d0573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f191682016040526110f79190810190615837565b60a0830152608082015260125460608201515161111490826158fc565b6001600160401b0381111561112b5761112b61570e565b604051908082528060200260200182016040528015611154578160200160208202803683370190505b5060c08301819052516001600160401b038111156111745761117461570e565b6040519080825280602002602001820160405280156111fb57816020015b60408051610160810182525f808252602080830182905292820181905260608083018290526080830182905260a0830182905260c0830182905260e08301829052610100830191909152610120820181905261014082015282525f199092019101816111925790505b5060e08301525f5b8260c00151518110156112fa57818110611243576060830151611226838361590f565b8151811061123657611236615922565b602002602001015161127b565b6012818154811061125657611256615922565b905f5260205f2090600891828204019190066004029054906101000a900463ffffffff165b8360c00151828151811061129157611291615922565b602002602001019063ffffffff16908163ffffffff16815250506112d18360c0015182815181106112c4576112c4615922565b60200260200101516125a0565b8360e0015182815181106112e7576112e7615922565b6020908102919091010152600101611203565b505090565b5f600f5f61130d85856127f3565b815260208101919091526040015f205463ffffffff1690505b92915050565b63ffffffff84165f908152600e6020526040902080546001600160a01b0316331480611364575060018101546001600160a01b031633145b339061138f5760405163355da3c360e21b81526001600160a01b039091166004820152602401610aa7565b506113998561291b565b506113a68585858561296e565b5050505050565b6060601280548060200260200160405190810160405280929190818152602001828054801561142457602002820191905f5260205f20905f905b82829054906101000a900463ffffffff1663ffffffff16815260200190600401906020826003010492830192600103820291508084116113e75790505b5050505050905090565b5f611437612a12565b61143f6124d5565b6114498383612b1b565b905061132661252f565b5f61145c6124d5565b6040517f7e6ec7450000000000000000000000000000000000000000000000000000000081525f906001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001690637e6ec745906114c3908b90600401615936565b602060405180830381865afa1580156114de573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061150291906159bc565b90505f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316637e6ec745876040518263ffffffff1660e01b81526004016115519190615936565b602060405180830381865afa15801561156c573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061159091906159bc565b9050883586351480156115d257506115ae6040870160208801614de5565b6001600160a01b03166115c760408b0160208c01614de5565b6001600160a01b0316145b801561160d57506115e9606087016040880161537f565b6001600160401b031661160260608b0160408c0161537f565b6001600160401b0316145b80156116195750808214155b61164f576040517f6d860d1c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f61165b838a8a612c82565b90505f611669838888612c82565b905081816001600160a01b03828116908216146116c5576040517fec6d4d300000000000000000000000000000000000000000000000000000000081526001600160a01b03928316600482015291166024820152604401610aa7565b50506001600160a01b0382165f908152600a60209081526040808320546008909252909120546001600160401b03909116906117069063ffffffff16612d5a565b801561172b57506001600160401b038116158061172b5750806001600160401b031642105b839061176f576040517fea5329600000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610aa7565b506001600160a01b0383165f9081526008602052604081205461179b9163ffffffff9091169033612db0565b6001600160801b0316955050505050506117b361252f565b9695505050505050565b5f6117c782612559565b805460ff60a01b19167402000000000000000000000000000000000000000017815590506117f361256d565b81546001600160401b0391909116600160a81b027fffffff0000000000000000ffffffffffffffffffffffffffffffffffffffffff90911617815561183782612ec4565b8054604051600160a81b9091046001600160401b0316815263ffffffff8316907f017658f3927633e928e3474c645d5279bcea4ec96719d538947a5e777679636b906020015b60405180910390a25050565b6118916124d5565b61189a8161301f565b610b8961252f565b5f6118ab612a12565b6118b36124d5565b6118bc84612d5a565b6118c6575f6118d1565b6118d1848484612db0565b6001600160801b031690506118e461252f565b9392505050565b6118f36124d5565b5f6118fd83613070565b63ffffffff84165f908152600c602052604090205481549192506001600160801b0316908490600160a01b900460ff168261194d5760405163db5ed48760e01b8152600401610aa79291906159d3565b505063ffffffff84165f908152600c602052604090205461197f908390600160801b90046001600160401b03166130c2565b63ffffffff84165f818152600c602090815260409182902080547fffffffffffffffff00000000000000000000000000000000000000000000000016905581516001600160a01b03871681526001600160801b038516918101919091527fbbe92a78ccc2152b70c4db52ebea4fafbdb4c4b0cfa9f106985b2a78e063b4c591015b60405180910390a2611a128382613157565b5050611a1c61252f565b5050565b5f611a2a83612559565b600101546001600160a01b03169050611a508383611a4b62015180426158fc565b6131a1565b63ffffffff83165f90815260106020526040902080546001600160401b031642811115611ab5576040517fd69235520000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610aa7565b5080546801000000000000000081046001600160401b031667ffffffffffffffff19909116178155611ae561256d565b81546001600160401b03918216680100000000000000009081027fffffffffffffffffffffffffffffffff0000000000000000ffffffffffffffff90921691909117928390556001600160a01b039093165f908152600a60205260409020805467ffffffffffffffff191693909204169190911790555050565b6060816001600160401b03811115611b7957611b7961570e565b604051908082528060200260200182016040528015611ba2578160200160208202803683370190505b5090505f5f5b83811015611c4657611bda858583818110611bc557611bc5615922565b9050602002016020810190610a2f9190615350565b15611c3e57848482818110611bf157611bf1615922565b9050602002016020810190611c069190615350565b8383611c11816159ed565b945081518110611c2357611c23615922565b602002602001019063ffffffff16908163ffffffff16815250505b600101611ba8565b50815292915050565b611c576124d5565b611c6283838361346a565b611c6a61252f565b505050565b611c77613556565b611c7f6124d5565b611c8982826135c5565b611a1c61252f565b611c99612a12565b611ca282612d5a565b8015611cd8575063ffffffff82165f908152600e60205260409020600101546001600160401b03600160a01b9091048116908216115b15611a1c5763ffffffff82165f908152600e6020526040902060010180546001600160401b038316600160a01b027fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff9091161790555050565b604080517fc2bf17d0076681ac07409470a403c201cf1e4bb10f6e157a1a792be6ca278e7e60208201526001600160a01b03841691810191909152606081018290525f906118e490608001604051602081830303815290604052805190602001206136c1565b611d9f6124d5565b5f611da983613070565b905060028154600160a01b900460ff166004811115611dca57611dca614ed1565b82548592600160a01b90910460ff169114611dfa5760405163db5ed48760e01b8152600401610aa79291906159d3565b50508054611e19908290600160a81b90046001600160401b03166130c2565b5f611e2384613708565b825460ff60a01b191674030000000000000000000000000000000000000000178355604080516001600160a01b03861681526001600160801b038316602082015291925063ffffffff8616917f84ab0fd3cbc7ff4536daf9cd6004d818c7d3d83b60173163d8e28b26303ba2389101611a00565b5f6060805f5f5f6060611ea861379b565b611eb06137c6565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b611efd6124d5565b5f611f07836137f1565b90506001600160601b03821615611fbb576002810154611f4c90611f3e906001600160601b038516906001600160801b03166156d4565b6001600160801b0316613854565b6002820180546001600160801b0319166001600160601b039283161790556040519083168152339063ffffffff8516907fe941ab62e6f22adf4e2885e8ea46e6b3bddffc58a5e5a3e5968b78248846ebb79060200160405180910390a3611fbb826001600160601b031661388b565b63ffffffff83165f90815260136020526040902054158015611fe15750611fe18361247c565b15611fef57611a12836138d5565b50611a1c61252f565b6120006124d5565b63ffffffff81165f908152600b6020526040902054819033906001600160a01b03168114612071576040517ffec0a5a900000000000000000000000000000000000000000000000000000000815263ffffffff90921660048301526001600160a01b03166024820152604401610aa7565b505061207b613a6e565b5f6120858261291b565b8054336001600160a01b03198083168217845563ffffffff86165f818152600b6020908152604080832080549095169094556001600160a01b039095168082526009909552828120805463ffffffff19908116909155848252838220805490911683179055915194955092939192849290917ff762668ccf38eb8a945f8703cd5cd30bd5a99413388b58679c00d391ef06e87491a461212381613ace565b5050610b8961252f565b5f6121366124d5565b61213e613a6e565b600d5482906001600160601b0390811690821681111561219d576040517f3a200c200000000000000000000000000000000000000000000000000000000081526001600160601b03928316600482015291166024820152604401610aa7565b50506121ac8460400135613b31565b600780545f906121c19063ffffffff16615a05565b825463ffffffff8281166101009490940a84810291021990911617909255335f818152600960209081526040808320805463ffffffff191686179055848352600e90915290819020805460ff60a01b1984167fffffffffffffffffffffff00000000000000000000000000000000000000000090911617600160a01b1781556002810180546001600160801b0319166001600160601b038916179055908801356004820155929350907f256f48564005b4c458bd23f51ce7684e99e909b3270123af02b1ef08580e24dd6122958880615a29565b89604001356040516122a993929190615a93565b60405180910390a36040516001600160601b0384168152339063ffffffff8416907fe941ab62e6f22adf4e2885e8ea46e6b3bddffc58a5e5a3e5968b78248846ebb79060200160405180910390a361230a826123058780615a29565b613c63565b6123308261231b6020880188615a29565b61232b60808a0160608b01615ab6565b61296e565b61233b8285426131a1565b5f612345836138d5565b9050806001600160801b03811615612395576040517fcb9618c00000000000000000000000000000000000000000000000000000000081526001600160801b039091166004820152602401610aa7565b506123a8846001600160601b031661388b565b50506118e461252f565b6123bb82613070565b5063ffffffff82165f818152600b602052604080822080546001600160a01b0319166001600160a01b03861690811790915590519092917fe4dc280d6ee535939edfe9511263fdb449b2090af7096d0980afaead9d86244291a35050565b60408051610160810182525f8082526020820181905291810182905260608082018390526080820183905260a0820183905260c0820183905260e082018390526101008201929092526101208101829052610140810191909152611326826125a0565b5f600163ffffffff83165f908152600e6020526040902054600160a01b900460ff1660048111156124af576124af614ed1565b1492915050565b6124be613556565b610b896124d036839003830183615acf565b613d79565b6124dd613f63565b61250a60017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005b90613fbc565b565b6001600160a01b03821633146125255761252533613ace565b611a1c8282613fc3565b61250a5f7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00612504565b5f612563826137f1565b5061132682613070565b600d545f9061259b90612596906c01000000000000000000000000900463ffffffff16426158fc565b614022565b905090565b6040805161016080820183525f808352602080840182905283850182905260608085018390526080850183905260a0850183905260c0850183905260e085018390526101008501839052610120850181905261014085015263ffffffff86168252600e815290849020845192830190945283546001600160a01b03811683529293919290830190600160a01b900460ff16600481111561264257612642614ed1565b600481111561265357612653614ed1565b815281546001600160401b03600160a81b9091048116602083015260018301546001600160a01b0381166040840152600160a01b900416606082015260028201546001600160801b038082166080840152600160801b9091041660a0820152600382015460c0820152600482015460e0820152600582018054610100909201916126dc90615b44565b80601f016020809104026020016040519081016040528092919081815260200182805461270890615b44565b80156127535780601f1061272a57610100808354040283529160200191612753565b820191905f5260205f20905b81548152906001019060200180831161273657829003601f168201915b5050505050815260200160068201805461276c90615b44565b80601f016020809104026020016040519081016040528092919081815260200182805461279890615b44565b80156127e35780601f106127ba576101008083540402835291602001916127e3565b820191905f5260205f20905b8154815290600101906020018083116127c657829003601f168201915b5050505050815250509050919050565b5f5f83838080601f0160208091040260200160405190810160405280939291908181526020018383808284375f9201829052509394505050505b815181101561290b577f410000000000000000000000000000000000000000000000000000000000000082828151811061286957612869615922565b01602001516001600160f81b031916108015906128c657507f5a000000000000000000000000000000000000000000000000000000000000008282815181106128b4576128b4615922565b01602001516001600160f81b03191611155b1561290357602060f81b8282815181106128e2576128e2615922565b0160200180516001600160f81b0319928316921691909117905f82901a9053505b60010161282d565b5080516020909101209392505050565b63ffffffff81165f908152600e6020526040902061293882612d5a565b81548391600160a01b90910460ff169061296757604051632d524a5160e21b8152600401610aa79291906159d3565b5050919050565b6129788383614057565b63ffffffff84165f908152600e6020526040902060060161299a838583615bc4565b5063ffffffff84165f818152600e60205260409081902060020180546001600160801b03166001600160601b038516600160801b02179055517fafe7cf7bc9567b4024d3cb169a8887daffec0b549347060dd5a8cf508967345390612a0490869086908690615c7d565b60405180910390a250505050565b336001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000161480612a715750336001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016145b80612aa45750336001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016145b80612ad75750336001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016145b3390610b89576040517fcb1185510000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610aa7565b600480545f91908290612b36906001600160401b0316615ca9565b82546001600160401b038083166101009490940a84810291021990911617909255604080516060810182526001600160a01b0380881682523360208084019182526001600160801b03808a168587019081525f9788526003909252948620935184549084166001600160a01b031991821617855591516001850180549190941692169190911790915551600290910180549183166001600160801b031990921691909117905581549293508492601091612bfa918591600160801b909104166156d4565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550826001600160a01b0316816001600160401b03167fd6b4795ded3afcd523c8d6518b28b7d7b2fc479b6cadac8960db2da9dc70367c84604051612c7091906001600160801b0391909116815260200190565b60405180910390a36113268383614099565b5f60418214612c9257505f6118e4565b5f83836040818110612ca657612ca6615922565b919091013560f81c91506001905085601b8310612cc35782612cce565b612cce83601b615cca565b612cdb60205f888a615ce3565b612ce491615d0a565b612cf260406020898b615ce3565b612cfb91615d0a565b604080515f8152602081018083529590955260ff909316928401929092526060830152608082015260a0016020604051602081039080840390855afa158015612d46573d5f5f3e3d5ffd5b5050604051601f1901519695505050505050565b63ffffffff81165f908152600e6020526040812054600160a01b900460ff166001816004811115612d8d57612d8d614ed1565b14806118e457506002816004811115612da857612da8614ed1565b149392505050565b5f5f612dbb85613708565b90506003846003811115612dd157612dd1614ed1565b148015612de657506001600160a01b03831615155b15612e2657600d54612e239061271090612e1490600160801b900461ffff166001600160801b038516615d27565b612e1e9190615d3e565b61414d565b91505b63ffffffff85165f908152600e60205260409020805460ff60a01b191674040000000000000000000000000000000000000000179055612e6585612ec4565b826001600160a01b03168563ffffffff167fa4b10eee0d8a0eb89d4e1ece3f96038a33e4cc922755d27bd10effb2aa803159868486604051612ea993929190615d5d565b60405180910390a3612ebc818484614180565b509392505050565b63ffffffff81165f9081526013602052604081205490819003612ee5575050565b601280545f9190612ef89060019061590f565b81548110612f0857612f08615922565b5f918252602090912060088204015460079091166004026101000a900463ffffffff169050806012612f3b60018561590f565b81548110612f4b57612f4b615922565b905f5260205f2090600891828204019190066004026101000a81548163ffffffff021916908363ffffffff1602179055508160135f8363ffffffff1663ffffffff1681526020019081526020015f20819055506012805480612faf57612faf615d8f565b5f828152602080822060085f1990940193840401805463ffffffff600460078716026101000a8102199091169091559290935590851680825260139092526040808220829055517f5e63a809ab34c0db3378a3f54c351f9b30d91193387f2e1373f3b46cf7e6d2029190a2505050565b5f61302982614214565b6040519091506001600160401b038316907fe5d6022837b7e4f5df3bf4096a58631401a53d0db81c539b3b6b48de5622eab9905f90a2611a1c815f01518260400151614354565b63ffffffff81165f908152600e60205260409020805433906001600160a01b031681146130bc5760405163355da3c360e21b81526001600160a01b039091166004820152602401610aa7565b50919050565b60018201545f906001600160401b03600160a01b9091048116908316116130fd576001830154600160a01b90046001600160401b03166130ff565b815b9050806001600160401b038116421015613151576040517f8c48175e0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610aa7565b50505050565b5f805482919081906131739084906001600160801b03166156b5565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550611a1c828261250c565b63ffffffff83165f908152600e602090815260408220916008916131c790860186614de5565b6001600160a01b031681526020808201929092526040015f9081205463ffffffff161591600891906131fb90870187614de5565b6001600160a01b0316815260208101919091526040015f205463ffffffff169061325a576040517f6e3123f500000000000000000000000000000000000000000000000000000000815263ffffffff9091166004820152602401610aa7565b506020808401355f8181526011909252604090912054600383015490911480613281575080155b8061328b57508042105b6132c1576040517f74f6cc7000000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f6132e56132d3338760200135611d31565b6132e06040880188615a29565b61444f565b90506132f46020860186614de5565b6001600160a01b0316816001600160a01b03161480156133175750602085013515155b6133246020870187614de5565b90613367576040517fffb0ae180000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610aa7565b508560085f6133796020890189614de5565b6001600160a01b0316815260208101919091526040015f20805463ffffffff191663ffffffff929092169190911790558115806133b557508184105b156133d1576020808601355f9081526011909152604090208490555b6133de6020860186614de5565b6001840180546001600160a01b0319166001600160a01b039290921691909117905560208501803560038501556134159086614de5565b6001600160a01b03168663ffffffff167f901925b2e77aaa752759fb96a0f86ef6292a6825aa84a4aeba6ecdd655c693ae876020013560405161345a91815260200190565b60405180910390a3505050505050565b5f61347484614214565b6040015190506001600160a01b03831661348c575f91505b806001600160801b0316826001600160801b031611156134aa578091505b6134b482826156b5565b600180545f906134ce9084906001600160801b03166156d4565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550826001600160a01b0316846001600160401b03167f425c898dd0dacc82b904534483fe160fc0fda19c0c2b65656d2f72e4e447a0508460405161354491906001600160801b0391909116815260200190565b60405180910390a36131518383614354565b336001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168114610b89576040517f91937cd10000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610aa7565b6001546001600160801b039081169082908116821015613624576040517fe9f36b460000000000000000000000000000000000000000000000000000000081526001600160801b03928316600482015291166024820152604401610aa7565b5050600180548291905f906136439084906001600160801b03166156b5565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550816001600160a01b03167f72eeb2b80790df57b79e1a9bb0654682ab7f5928b7a0b7a3b816f1679f21a555826040516136af91906001600160801b0391909116815260200190565b60405180910390a2611a1c8282613fc3565b5f6113266136cd614479565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b63ffffffff81165f908152600c6020908152604080832054600e909252822060020154613741916001600160801b0390811691166156d4565b63ffffffff9092165f908152600e6020908152604080832060020180546001600160801b0319169055600c909152902080547fffffffffffffffff0000000000000000000000000000000000000000000000001690555090565b606061259b7f00000000000000000000000000000000000000000000000000000000000000006145a2565b606061259b7f00000000000000000000000000000000000000000000000000000000000000006145a2565b63ffffffff81165f908152600e6020526040902060018154600160a01b900460ff16600481111561382457613824614ed1565b82548492600160a01b90910460ff16911461296757604051632d524a5160e21b8152600401610aa79291906159d3565b5f6001600160601b03821115613887576040516306dfcc6560e41b81526060600482015260248101839052604401610aa7565b5090565b5f805482919081906138a79084906001600160801b03166156d4565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550610b893382614099565b6012545f9060ff19016139da575f6001600160801b03815b61010081101561399c575f6012828154811061390b5761390b615922565b5f918252602080832060088304015460079092166004026101000a90910463ffffffff16808352600e9091526040909120600201549091506001600160801b039081169084168110806139855750836001600160801b0316816001600160801b031614801561398557508463ffffffff168263ffffffff16115b1561399257909350915082825b50506001016138ed565b5063ffffffff84165f908152600e60205260409020600201546001600160801b038083169116116139ce579392505050565b6139d782612ec4565b50505b60128054600181018255600881047fbb8a6a4669ba250d26cd7a459eca9d215f8307e33aebe50379bc5a3617ec344401805463ffffffff80871660046007909516949094026101000a84810291021990911617905590545f828152601360205260408082209290925590517f72b4f005aa2e1fddab7af54ab91cfea1b214369372159409fe5340b87719c6e09190a2919050565b335f9081526009602052604090205463ffffffff16613a8c81612d5a565b158190611a1c576040517f8fd623a400000000000000000000000000000000000000000000000000000000815263ffffffff9091166004820152602401610aa7565b613ad98160016145df565b158015613aed5750613aeb815f6145df565b155b8190611a1c576040517f5b3e14490000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610aa7565b5f81901a60f81b7f61000000000000000000000000000000000000000000000000000000000000006001600160f81b0319821610801590613b9c57507f7a000000000000000000000000000000000000000000000000000000000000006001600160f81b0319821611155b80613bea5750600360fc1b6001600160f81b0319821610801590613bea57507f39000000000000000000000000000000000000000000000000000000000000006001600160f81b0319821611155b80613c1e57507f2d000000000000000000000000000000000000000000000000000000000000006001600160f81b03198216145b613c54576040517f97fa436900000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5060081b5f819003613b315750565b613c6d82826145fc565b5f613c7883836127f3565b5f818152600f602052604090205490915063ffffffff16801580613cf2575063ffffffff81165f908152600e60205260409020546001600160a01b031633148015613cf25750600363ffffffff82165f908152600e6020526040902054600160a01b900460ff166004811115613cf057613cf0614ed1565b145b8190613d33576040517fc207609f00000000000000000000000000000000000000000000000000000000815263ffffffff9091166004820152602401610aa7565b505f828152600f60209081526040808320805463ffffffff191663ffffffff8a169081179091558352600e9091529020600501613d71848683615bc4565b505050505050565b613dd06040518060400160405280600881526020017f6d696e5374616b65000000000000000000000000000000000000000000000000815250825f01516001600160601b031660016001600160601b0380166146dc565b613e456040518060400160405280600f81526020017f756e626f6e64696e67506572696f640000000000000000000000000000000000815250826020015163ffffffff167f000000000000000000000000000000000000000000000000000000000000000063ffffffff166301e133806146dc565b604080518082018252600d81527f7265706f72746572536861726500000000000000000000000000000000000000602082015290820151613ea4919061ffff16613e926064612710615d3e565b613e9f6002612710615d3e565b6146dc565b8051600d805460208085018051604080880180516001600160601b039098166001600160801b031990961686176c0100000000000000000000000063ffffffff94851602177fffffffffffffffffffffffffffff0000ffffffffffffffffffffffffffffffff16600160801b61ffff998a1602179096558051948552915116918301919091529151909216908201527f2352409d6fe1931ee111258f41400e0889394514da5e99be90ea1551ce82a7ea9060600160405180910390a150565b7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005c1561250a576040517f3ee5aeb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b80825d5050565b613fce82825a614738565b82829091613151576040517fd130fe630000000000000000000000000000000000000000000000000000000081526001600160a01b0390921660048301526001600160801b03166024820152604401610aa7565b5f6001600160401b0382111561388757604080516306dfcc6560e41b8152600481019190915260248101839052604401610aa7565b614063828260ff614781565b611a1c576040517ff1cbb56700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f6140a261485c565b90506140e26001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001684306001600160801b0386166148fd565b5f816140ec61485c565b6140f6919061590f565b905082816001600160801b0382168114613d71576040517f5e63dda80000000000000000000000000000000000000000000000000000000081526001600160801b0390921660048301526024820152604401610aa7565b5f6001600160801b03821115613887576040516306dfcc6560e41b81526080600482015260248101839052604401610aa7565b5f8054849190819061419c9084906001600160801b03166156b5565b92506101000a8154816001600160801b0302191690836001600160801b0316021790555080836141cc91906156b5565b600180545f906141e69084906001600160801b03166156d4565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550611c6a8282614354565b60408051606080820183525f80835260208084018290529284018190526001600160401b0385168152600383528390208351918201845280546001600160a01b039081168352600182015416928201839052600201546001600160801b031692810192909252829033146142c0576040517f634e681e0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610aa7565b506001600160401b0382165f9081526003602052604080822080546001600160a01b03199081168255600182018054909116905560020180546001600160801b0319169055820151815490919060109061432b908490600160801b90046001600160801b03166156b5565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550919050565b6143628282620493e0614738565b1561436b575050565b6001600160a01b0382165f908152600260205260408120805483929061439b9084906001600160801b03166156d4565b92506101000a8154816001600160801b0302191690836001600160801b0316021790555080600160108282829054906101000a90046001600160801b03166143e391906156d4565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550816001600160a01b03167f5cc92566ec3faba0627eeef078ed33b48ef9946c26ff119cd6c004c5cf3568cd8260405161187d91906001600160801b0391909116815260200190565b5f5f5f5f61445e87878761494c565b92509250925061446e8282614993565b509095945050505050565b5f306001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000161480156144d157507f000000000000000000000000000000000000000000000000000000000000000046145b156144fb57507f000000000000000000000000000000000000000000000000000000000000000090565b61259b604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60605f6145ae83614a96565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b5f6145ea8383614ad6565b1580156118e457506118e43083614ad6565b81815f602a82148015614637575082825f81811061461c5761461c615922565b9050013560f81c60f81b6001600160f81b031916600360fc1b145b801561468e57508282600181811061465157614651615922565b9050013560f81c60f81b602060f81b176001600160f81b0319167f7800000000000000000000000000000000000000000000000000000000000000145b905061469c83836050614781565b80156146a6575080155b6113a6576040517f430f13b300000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b8282111580156146ec5750808311155b848484849091929361472e576040517fed3851b8000000000000000000000000000000000000000000000000000000008152600401610aa79493929190615da3565b5050505050505050565b5f826001600160801b03165f03614751575060016118e4565b5f61475a61485c565b9050614767858585614b5f565b8061477857508061477661485c565b105b95945050505050565b5f82158061478e57508183115b1561479a57505f6118e4565b5f5b83811015614851577f21000000000000000000000000000000000000000000000000000000000000008585838181106147d7576147d7615922565b9050013560f81c60f81b6001600160f81b031916108061483b57507f7e0000000000000000000000000000000000000000000000000000000000000085858381811061482557614825615922565b9050013560f81c60f81b6001600160f81b031916115b15614849575f9150506118e4565b60010161479c565b506001949350505050565b6040517f70a082310000000000000000000000000000000000000000000000000000000081523060048201525f907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316906370a0823190602401602060405180830381865afa1580156148d9573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061259b91906159bc565b61490b848484846001614bef565b613151576040517f5274afe70000000000000000000000000000000000000000000000000000000081526001600160a01b0385166004820152602401610aa7565b5f80806041849003614980578435602086013560408701355f1a61497289828585614c5c565b95509550955050505061498a565b505f915060029050825b93509350939050565b5f8260038111156149a6576149a6614ed1565b036149af575050565b60018260038111156149c3576149c3614ed1565b036149fa576040517ff645eedf00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6002826003811115614a0e57614a0e614ed1565b03614a48576040517ffce698f700000000000000000000000000000000000000000000000000000000815260048101829052602401610aa7565b6003826003811115614a5c57614a5c614ed1565b03611a1c576040517fd78bce0c00000000000000000000000000000000000000000000000000000000815260048101829052602401610aa7565b5f60ff8216601f811115611326576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f8115614af257614aeb835f620493e0614b5f565b9050611326565b6040516001600160a01b03841660248201523060448201525f60648201526118e49060840160408051601f198184030181529190526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff166323b872dd60e01b179052620493e0614d24565b6040516001600160a01b03841660248201526001600160801b03831660448201525f90614be79060640160408051601f198184030181529190526020810180517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff167fa9059cbb0000000000000000000000000000000000000000000000000000000017905283614d24565b949350505050565b6040516323b872dd60e01b5f8181526001600160a01b038781166004528616602452604485905291602083606481808c5af1925060015f51148316614c4b578383151615614c3f573d5f823e3d81fd5b5f883b113d1516831692505b604052505f60605295945050505050565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841115614c9557505f91506003905082614d1a565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa158015614ce6573d5f5f3e3d5ffd5b5050604051601f1901519150506001600160a01b038116614d1157505f925060019150829050614d1a565b92505f91508190505b9450945094915050565b5f5f5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168486604051614d609190615dd1565b5f604051808303815f8787f1925050503d805f8114614d9a576040519150601f19603f3d011682016040523d82523d5f602084013e614d9f565b606091505b50915091508180156147785750805115806147785750614dbe81615de7565b60011495945050505050565b80356001600160a01b0381168114614de0575f5ffd5b919050565b5f60208284031215614df5575f5ffd5b6118e482614dca565b63ffffffff81168114610b89575f5ffd5b80356001600160601b0381168114614de0575f5ffd5b5f5f60408385031215614e36575f5ffd5b8235614e4181614dfe565b9150614e4f60208401614e0f565b90509250929050565b5f8151808452602084019350602083015f5b82811015614e8e57815163ffffffff16865260209586019590910190600101614e6a565b5093949350505050565b5f8151808452602084019350602083015f5b82811015614e8e5781516001600160401b0316865260209586019590910190600101614eaa565b634e487b7160e01b5f52602160045260245ffd5b60058110614ef557614ef5614ed1565b9052565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b80516001600160a01b031682525f6020820151614f476020850182614ee5565b506040820151614f6260408501826001600160401b03169052565b506060820151614f7d60608501826001600160a01b03169052565b506080820151614f9860808501826001600160401b03169052565b5060a0820151614fb360a08501826001600160801b03169052565b5060c0820151614fce60c08501826001600160801b03169052565b5060e082015160e0840152610100820151610100840152610120820151610160610120850152615002610160850182614ef9565b90506101408301518482036101408601526147788282614ef9565b5f82825180855260208501945060208160051b830101602085015f5b8381101561506b57601f19858403018852615055838351614f27565b6020988901989093509190910190600101615039565b50909695505050505050565b602081526150916020820183516001600160401b03169052565b5f60208301516150ac60408401826001600160401b03169052565b506040830151801515606084015250606083015161010060808401526150d6610120840182614e58565b90506080840151601f198483030160a08501526150f38282614e58565b91505060a0840151601f198483030160c08501526151118282614e98565b91505060c0840151601f198483030160e085015261512f8282614e58565b91505060e0840151601f1984830301610100850152614778828261501d565b5f5f83601f84011261515e575f5ffd5b5081356001600160401b03811115615174575f5ffd5b60208301915083602082850101111561518b575f5ffd5b9250929050565b5f5f602083850312156151a3575f5ffd5b82356001600160401b038111156151b8575f5ffd5b6151c48582860161514e565b90969095509350505050565b5f5f5f5f606085870312156151e3575f5ffd5b84356151ee81614dfe565b935060208501356001600160401b03811115615208575f5ffd5b6152148782880161514e565b9094509250615227905060408601614e0f565b905092959194509250565b602080825282518282018190525f918401906040840190835b8181101561446e57835163ffffffff1683526020938401939092019160010161524b565b80356001600160801b0381168114614de0575f5ffd5b5f5f60408385031215615296575f5ffd5b61529f83614dca565b9150614e4f6020840161526f565b5f60c082840312156130bc575f5ffd5b5f5f5f5f5f5f6101c087890312156152d3575f5ffd5b6152dd88886152ad565b955060c08701356001600160401b038111156152f7575f5ffd5b61530389828a0161514e565b909650945061531790508860e089016152ad565b92506101a08701356001600160401b03811115615332575f5ffd5b61533e89828a0161514e565b979a9699509497509295939492505050565b5f60208284031215615360575f5ffd5b81356118e481614dfe565b6001600160401b0381168114610b89575f5ffd5b5f6020828403121561538f575f5ffd5b81356118e48161536b565b5f5f5f606084860312156153ac575f5ffd5b83356153b781614dfe565b92506020840135600481106153ca575f5ffd5b91506153d860408501614dca565b90509250925092565b5f5f604083850312156153f2575f5ffd5b82356153fd81614dfe565b9150614e4f60208401614dca565b5f606082840312156130bc575f5ffd5b5f5f6040838503121561542c575f5ffd5b823561543781614dfe565b915060208301356001600160401b03811115615451575f5ffd5b61545d8582860161540b565b9150509250929050565b5f5f60208385031215615478575f5ffd5b82356001600160401b0381111561548d575f5ffd5b8301601f8101851361549d575f5ffd5b80356001600160401b038111156154b2575f5ffd5b8560208260051b84010111156154c6575f5ffd5b6020919091019590945092505050565b5f5f5f606084860312156154e8575f5ffd5b83356154f38161536b565b925061550160208501614dca565b91506153d86040850161526f565b5f5f60408385031215615520575f5ffd5b823561552b81614dfe565b9150602083013561553b8161536b565b809150509250929050565b5f5f60408385031215615557575f5ffd5b61556083614dca565b946020939093013593505050565b6001600160f81b03198816815260e060208201525f61559060e0830189614ef9565b82810360408401526155a28189614ef9565b606084018890526001600160a01b038716608085015260a0840186905283810360c0850152845180825260208087019350909101905f5b818110156155f75783518352602093840193909201916001016155d9565b50909b9a5050505050505050505050565b5f5f5f6060848603121561561a575f5ffd5b83356001600160401b0381111561562f575f5ffd5b840160808187031215615640575f5ffd5b925060208401356001600160401b0381111561565a575f5ffd5b6156668682870161540b565b9250506153d860408501614e0f565b602081525f6118e46020830184614f27565b5f60608284031215615697575f5ffd5b6118e4838361540b565b634e487b7160e01b5f52601160045260245ffd5b6001600160801b038281168282160390811115611326576113266156a1565b6001600160801b038181168382160190811115611326576113266156a1565b5f60208284031215615703575f5ffd5b81516118e48161536b565b634e487b7160e01b5f52604160045260245ffd5b604051601f8201601f191681016001600160401b038111828210171561574a5761574a61570e565b604052919050565b5f6001600160401b0382111561576a5761576a61570e565b5060051b60200190565b5f82601f830112615783575f5ffd5b815161579661579182615752565b615722565b8082825260208201915060208360051b8601019250858311156157b7575f5ffd5b602085015b838110156157dd5780516157cf81614dfe565b8352602092830192016157bc565b5095945050505050565b5f602082840312156157f7575f5ffd5b81516001600160401b0381111561580c575f5ffd5b614be784828501615774565b5f60208284031215615828575f5ffd5b815180151581146118e4575f5ffd5b5f5f60408385031215615848575f5ffd5b82516001600160401b0381111561585d575f5ffd5b61586985828601615774565b92505060208301516001600160401b03811115615884575f5ffd5b8301601f81018513615894575f5ffd5b80516158a261579182615752565b8082825260208201915060208360051b8501019250878311156158c3575f5ffd5b6020840193505b828410156158ee5783516158dd8161536b565b8252602093840193909101906158ca565b809450505050509250929050565b80820180821115611326576113266156a1565b81810381811115611326576113266156a1565b634e487b7160e01b5f52603260045260245ffd5b8135815260c081016001600160a01b0361595260208501614dca565b16602083015260408301356159668161536b565b6001600160401b031660408301526001600160801b036159886060850161526f565b1660608301526080838101359083015260a08301356159a68161536b565b6001600160401b03811660a08401525092915050565b5f602082840312156159cc575f5ffd5b5051919050565b63ffffffff83168152604081016118e46020830184614ee5565b5f600182016159fe576159fe6156a1565b5060010190565b5f63ffffffff821663ffffffff8103615a2057615a206156a1565b60010192915050565b5f5f8335601e19843603018112615a3e575f5ffd5b8301803591506001600160401b03821115615a57575f5ffd5b60200191503681900382131561518b575f5ffd5b81835281816020850137505f828201602090810191909152601f909101601f19169091010190565b604081525f615aa6604083018587615a6b565b9050826020830152949350505050565b5f60208284031215615ac6575f5ffd5b6118e482614e0f565b5f6060828403128015615ae0575f5ffd5b50604051606081016001600160401b0381118282101715615b0357615b0361570e565b604052615b0f83614e0f565b81526020830135615b1f81614dfe565b6020820152604083013561ffff81168114615b38575f5ffd5b60408201529392505050565b600181811c90821680615b5857607f821691505b6020821081036130bc57634e487b7160e01b5f52602260045260245ffd5b601f821115611c6a5782821115611c6a57805f5260205f20601f840160051c6020851015615ba157505f5b90810190601f840160051c035f5b81811015613d71575f83820155600101615baf565b6001600160401b03831115615bdb57615bdb61570e565b615bef83615be98354615b44565b83615b76565b5f601f841160018114615c20575f8515615c095750838201355b5f19600387901b1c1916600186901b1783556113a6565b5f83815260208120601f198716915b82811015615c4f5786850135825560209485019460019092019101615c2f565b5086821015615c6b575f1960f88860031b161c19848701351681555b505060018560011b0183555050505050565b604081525f615c90604083018587615a6b565b90506001600160601b0383166020830152949350505050565b5f6001600160401b0382166001600160401b038103615a2057615a206156a1565b60ff8181168382160190811115611326576113266156a1565b5f5f85851115615cf1575f5ffd5b83861115615cfd575f5ffd5b5050820193919092039150565b80356020831015611326575f19602084900360031b1b1692915050565b8082028115828204841417611326576113266156a1565b5f82615d5857634e487b7160e01b5f52601260045260245ffd5b500490565b6060810160048510615d7157615d71614ed1565b9381526001600160801b039283166020820152911660409091015290565b634e487b7160e01b5f52603160045260245ffd5b608081525f615db56080830187614ef9565b6020830195909552506040810192909252606090910152919050565b5f82518060208501845e5f920191825250919050565b805160208083015191908110156130bc575f1960209190910360031b1b1691905056",
}

// Registry is an auto generated Go binding around an Ethereum contract.
type Registry struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Registry) GetABI() abi.ABI {
	return c.abi
}

// NewRegistry creates a new instance of Registry.
func NewRegistry() *Registry {
	parsed, err := RegistryMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Registry{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Registry) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address token, address council, (address,address,address,address) peers, uint32 leastUnbonding, (uint96,uint32,uint16) initial) returns()
func (registry *Registry) PackConstructor(token common.Address, council common.Address, peers RegistryPeers, leastUnbonding uint32, initial RegistrySettings) []byte {
	enc, err := registry.abi.Pack("", token, council, peers, leastUnbonding, initial)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackCHANNELS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6067f465.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function CHANNELS() view returns(address)
func (registry *Registry) PackCHANNELS() []byte {
	enc, err := registry.abi.Pack("CHANNELS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCHANNELS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6067f465.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function CHANNELS() view returns(address)
func (registry *Registry) TryPackCHANNELS() ([]byte, error) {
	return registry.abi.Pack("CHANNELS")
}

// UnpackCHANNELS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6067f465.
//
// Solidity: function CHANNELS() view returns(address)
func (registry *Registry) UnpackCHANNELS(data []byte) (common.Address, error) {
	out, err := registry.abi.Unpack("CHANNELS", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackCOUNCIL is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x01a3d687.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function COUNCIL() view returns(address)
func (registry *Registry) PackCOUNCIL() []byte {
	enc, err := registry.abi.Pack("COUNCIL")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCOUNCIL is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x01a3d687.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function COUNCIL() view returns(address)
func (registry *Registry) TryPackCOUNCIL() ([]byte, error) {
	return registry.abi.Pack("COUNCIL")
}

// UnpackCOUNCIL is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x01a3d687.
//
// Solidity: function COUNCIL() view returns(address)
func (registry *Registry) UnpackCOUNCIL(data []byte) (common.Address, error) {
	out, err := registry.abi.Unpack("COUNCIL", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackELECTION is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x45d4fbc3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function ELECTION() view returns(address)
func (registry *Registry) PackELECTION() []byte {
	enc, err := registry.abi.Pack("ELECTION")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackELECTION is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x45d4fbc3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function ELECTION() view returns(address)
func (registry *Registry) TryPackELECTION() ([]byte, error) {
	return registry.abi.Pack("ELECTION")
}

// UnpackELECTION is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x45d4fbc3.
//
// Solidity: function ELECTION() view returns(address)
func (registry *Registry) UnpackELECTION(data []byte) (common.Address, error) {
	out, err := registry.abi.Unpack("ELECTION", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackKEYGROUP is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf68bfc4d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function KEY_GROUP() view returns(address)
func (registry *Registry) PackKEYGROUP() []byte {
	enc, err := registry.abi.Pack("KEY_GROUP")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackKEYGROUP is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf68bfc4d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function KEY_GROUP() view returns(address)
func (registry *Registry) TryPackKEYGROUP() ([]byte, error) {
	return registry.abi.Pack("KEY_GROUP")
}

// UnpackKEYGROUP is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf68bfc4d.
//
// Solidity: function KEY_GROUP() view returns(address)
func (registry *Registry) UnpackKEYGROUP(data []byte) (common.Address, error) {
	out, err := registry.abi.Unpack("KEY_GROUP", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackLEASTUNBONDING is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc124a5fc.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function LEAST_UNBONDING() view returns(uint32)
func (registry *Registry) PackLEASTUNBONDING() []byte {
	enc, err := registry.abi.Pack("LEAST_UNBONDING")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLEASTUNBONDING is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc124a5fc.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function LEAST_UNBONDING() view returns(uint32)
func (registry *Registry) TryPackLEASTUNBONDING() ([]byte, error) {
	return registry.abi.Pack("LEAST_UNBONDING")
}

// UnpackLEASTUNBONDING is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc124a5fc.
//
// Solidity: function LEAST_UNBONDING() view returns(uint32)
func (registry *Registry) UnpackLEASTUNBONDING(data []byte) (uint32, error) {
	out, err := registry.abi.Unpack("LEAST_UNBONDING", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackMAXLISTED is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8d643114.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_LISTED() view returns(uint256)
func (registry *Registry) PackMAXLISTED() []byte {
	enc, err := registry.abi.Pack("MAX_LISTED")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXLISTED is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8d643114.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_LISTED() view returns(uint256)
func (registry *Registry) TryPackMAXLISTED() ([]byte, error) {
	return registry.abi.Pack("MAX_LISTED")
}

// UnpackMAXLISTED is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8d643114.
//
// Solidity: function MAX_LISTED() view returns(uint256)
func (registry *Registry) UnpackMAXLISTED(data []byte) (*big.Int, error) {
	out, err := registry.abi.Unpack("MAX_LISTED", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPLACEMENT is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5d4e77c6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function PLACEMENT() view returns(address)
func (registry *Registry) PackPLACEMENT() []byte {
	enc, err := registry.abi.Pack("PLACEMENT")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPLACEMENT is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5d4e77c6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function PLACEMENT() view returns(address)
func (registry *Registry) TryPackPLACEMENT() ([]byte, error) {
	return registry.abi.Pack("PLACEMENT")
}

// UnpackPLACEMENT is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5d4e77c6.
//
// Solidity: function PLACEMENT() view returns(address)
func (registry *Registry) UnpackPLACEMENT(data []byte) (common.Address, error) {
	out, err := registry.abi.Unpack("PLACEMENT", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackTOKEN is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x82bfefc8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function TOKEN() view returns(address)
func (registry *Registry) PackTOKEN() []byte {
	enc, err := registry.abi.Pack("TOKEN")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTOKEN is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x82bfefc8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function TOKEN() view returns(address)
func (registry *Registry) TryPackTOKEN() ([]byte, error) {
	return registry.abi.Pack("TOKEN")
}

// UnpackTOKEN is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x82bfefc8.
//
// Solidity: function TOKEN() view returns(address)
func (registry *Registry) UnpackTOKEN(data []byte) (common.Address, error) {
	out, err := registry.abi.Unpack("TOKEN", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackAcceptOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa6907def.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function acceptOwnership(uint32 id) returns()
func (registry *Registry) PackAcceptOwnership(id uint32) []byte {
	enc, err := registry.abi.Pack("acceptOwnership", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAcceptOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa6907def.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function acceptOwnership(uint32 id) returns()
func (registry *Registry) TryPackAcceptOwnership(id uint32) ([]byte, error) {
	return registry.abi.Pack("acceptOwnership", id)
}

// PackAddStake is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x876c6157.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function addStake(uint32 id, uint96 amount) returns()
func (registry *Registry) PackAddStake(id uint32, amount *big.Int) []byte {
	enc, err := registry.abi.Pack("addStake", id, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAddStake is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x876c6157.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function addStake(uint32 id, uint96 amount) returns()
func (registry *Registry) TryPackAddStake(id uint32, amount *big.Int) ([]byte, error) {
	return registry.abi.Pack("addStake", id, amount)
}

// PackAnswersUntil is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5b1961c0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function answersUntil(address operator) view returns(uint64)
func (registry *Registry) PackAnswersUntil(operator common.Address) []byte {
	enc, err := registry.abi.Pack("answersUntil", operator)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnswersUntil is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5b1961c0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function answersUntil(address operator) view returns(uint64)
func (registry *Registry) TryPackAnswersUntil(operator common.Address) ([]byte, error) {
	return registry.abi.Pack("answersUntil", operator)
}

// UnpackAnswersUntil is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5b1961c0.
//
// Solidity: function answersUntil(address operator) view returns(uint64)
func (registry *Registry) UnpackAnswersUntil(data []byte) (uint64, error) {
	out, err := registry.abi.Unpack("answersUntil", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackBonded is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe88dc357.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function bonded() view returns(uint128)
func (registry *Registry) PackBonded() []byte {
	enc, err := registry.abi.Pack("bonded")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBonded is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe88dc357.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function bonded() view returns(uint128)
func (registry *Registry) TryPackBonded() ([]byte, error) {
	return registry.abi.Pack("bonded")
}

// UnpackBonded is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe88dc357.
//
// Solidity: function bonded() view returns(uint128)
func (registry *Registry) UnpackBonded(data []byte) (*big.Int, error) {
	out, err := registry.abi.Unpack("bonded", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackBonds is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5a9bb26a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function bonds(uint64 id) view returns(address payer, address module, uint128 amount)
func (registry *Registry) PackBonds(id uint64) []byte {
	enc, err := registry.abi.Pack("bonds", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBonds is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5a9bb26a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function bonds(uint64 id) view returns(address payer, address module, uint128 amount)
func (registry *Registry) TryPackBonds(id uint64) ([]byte, error) {
	return registry.abi.Pack("bonds", id)
}

// BondsOutput serves as a container for the return parameters of contract
// method Bonds.
type BondsOutput struct {
	Payer  common.Address
	Module common.Address
	Amount *big.Int
}

// UnpackBonds is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5a9bb26a.
//
// Solidity: function bonds(uint64 id) view returns(address payer, address module, uint128 amount)
func (registry *Registry) UnpackBonds(data []byte) (BondsOutput, error) {
	out, err := registry.abi.Unpack("bonds", data)
	outstruct := new(BondsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Payer = *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	outstruct.Module = *abi.ConvertType(out[1], new(common.Address)).(*common.Address)
	outstruct.Amount = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackCandidate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xed568a63.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function candidate(uint32 id) view returns((address,uint8,uint64,address,uint64,uint128,uint128,bytes32,bytes32,string,string))
func (registry *Registry) PackCandidate(id uint32) []byte {
	enc, err := registry.abi.Pack("candidate", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCandidate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xed568a63.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function candidate(uint32 id) view returns((address,uint8,uint64,address,uint64,uint128,uint128,bytes32,bytes32,string,string))
func (registry *Registry) TryPackCandidate(id uint32) ([]byte, error) {
	return registry.abi.Pack("candidate", id)
}

// UnpackCandidate is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xed568a63.
//
// Solidity: function candidate(uint32 id) view returns((address,uint8,uint64,address,uint64,uint128,uint128,bytes32,bytes32,string,string))
func (registry *Registry) UnpackCandidate(data []byte) (IRegistryCandidate, error) {
	out, err := registry.abi.Unpack("candidate", data)
	if err != nil {
		return *new(IRegistryCandidate), err
	}
	out0 := *abi.ConvertType(out[0], new(IRegistryCandidate)).(*IRegistryCandidate)
	return out0, nil
}

// PackCollect is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06ec16f8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function collect(address to) returns()
func (registry *Registry) PackCollect(to common.Address) []byte {
	enc, err := registry.abi.Pack("collect", to)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCollect is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06ec16f8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function collect(address to) returns()
func (registry *Registry) TryPackCollect(to common.Address) ([]byte, error) {
	return registry.abi.Pack("collect", to)
}

// PackConfigure is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb181811.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function configure((uint96,uint32,uint16) next) returns()
func (registry *Registry) PackConfigure(next RegistrySettings) []byte {
	enc, err := registry.abi.Pack("configure", next)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackConfigure is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb181811.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function configure((uint96,uint32,uint16) next) returns()
func (registry *Registry) TryPackConfigure(next RegistrySettings) ([]byte, error) {
	return registry.abi.Pack("configure", next)
}

// PackCredit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd5d44d80.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function credit(address recipient) view returns(uint128)
func (registry *Registry) PackCredit(recipient common.Address) []byte {
	enc, err := registry.abi.Pack("credit", recipient)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCredit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd5d44d80.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function credit(address recipient) view returns(uint128)
func (registry *Registry) TryPackCredit(recipient common.Address) ([]byte, error) {
	return registry.abi.Pack("credit", recipient)
}

// UnpackCredit is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd5d44d80.
//
// Solidity: function credit(address recipient) view returns(uint128)
func (registry *Registry) UnpackCredit(data []byte) (*big.Int, error) {
	out, err := registry.abi.Unpack("credit", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCredited is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x12aecce7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function credited() view returns(uint128)
func (registry *Registry) PackCredited() []byte {
	enc, err := registry.abi.Pack("credited")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCredited is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x12aecce7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function credited() view returns(uint128)
func (registry *Registry) TryPackCredited() ([]byte, error) {
	return registry.abi.Pack("credited")
}

// UnpackCredited is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x12aecce7.
//
// Solidity: function credited() view returns(uint128)
func (registry *Registry) UnpackCredited(data []byte) (*big.Int, error) {
	out, err := registry.abi.Unpack("credited", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (registry *Registry) PackEip712Domain() []byte {
	enc, err := registry.abi.Pack("eip712Domain")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (registry *Registry) TryPackEip712Domain() ([]byte, error) {
	return registry.abi.Pack("eip712Domain")
}

// Eip712DomainOutput serves as a container for the return parameters of contract
// method Eip712Domain.
type Eip712DomainOutput struct {
	Fields            [1]byte
	Name              string
	Version           string
	ChainId           *big.Int
	VerifyingContract common.Address
	Salt              [32]byte
	Extensions        []*big.Int
}

// UnpackEip712Domain is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x84b0196e.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (registry *Registry) UnpackEip712Domain(data []byte) (Eip712DomainOutput, error) {
	out, err := registry.abi.Unpack("eip712Domain", data)
	outstruct := new(Eip712DomainOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Fields = *abi.ConvertType(out[0], new([1]byte)).(*[1]byte)
	outstruct.Name = *abi.ConvertType(out[1], new(string)).(*string)
	outstruct.Version = *abi.ConvertType(out[2], new(string)).(*string)
	outstruct.ChainId = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	outstruct.VerifyingContract = *abi.ConvertType(out[4], new(common.Address)).(*common.Address)
	outstruct.Salt = *abi.ConvertType(out[5], new([32]byte)).(*[32]byte)
	outstruct.Extensions = *abi.ConvertType(out[6], new([]*big.Int)).(*[]*big.Int)
	return *outstruct, nil
}

// PackForfeitBond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x736ff7f5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function forfeitBond(uint64 bond, address to, uint128 award) returns()
func (registry *Registry) PackForfeitBond(bond uint64, to common.Address, award *big.Int) []byte {
	enc, err := registry.abi.Pack("forfeitBond", bond, to, award)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackForfeitBond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x736ff7f5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function forfeitBond(uint64 bond, address to, uint128 award) returns()
func (registry *Registry) TryPackForfeitBond(bond uint64, to common.Address, award *big.Int) ([]byte, error) {
	return registry.abi.Pack("forfeitBond", bond, to, award)
}

// PackGrant is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x77265ba8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function grant(address to, uint128 amount) returns()
func (registry *Registry) PackGrant(to common.Address, amount *big.Int) []byte {
	enc, err := registry.abi.Pack("grant", to, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGrant is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x77265ba8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function grant(address to, uint128 amount) returns()
func (registry *Registry) TryPackGrant(to common.Address, amount *big.Int) ([]byte, error) {
	return registry.abi.Pack("grant", to, amount)
}

// PackHold is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7b9eee1d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function hold(uint32 id, uint64 until) returns()
func (registry *Registry) PackHold(id uint32, until uint64) []byte {
	enc, err := registry.abi.Pack("hold", id, until)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHold is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7b9eee1d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function hold(uint32 id, uint64 until) returns()
func (registry *Registry) TryPackHold(id uint32, until uint64) ([]byte, error) {
	return registry.abi.Pack("hold", id, until)
}

// PackIdOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd94fe832.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function idOf(address operator) view returns(uint32)
func (registry *Registry) PackIdOf(operator common.Address) []byte {
	enc, err := registry.abi.Pack("idOf", operator)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIdOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd94fe832.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function idOf(address operator) view returns(uint32)
func (registry *Registry) TryPackIdOf(operator common.Address) ([]byte, error) {
	return registry.abi.Pack("idOf", operator)
}

// UnpackIdOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd94fe832.
//
// Solidity: function idOf(address operator) view returns(uint32)
func (registry *Registry) UnpackIdOf(data []byte) (uint32, error) {
	out, err := registry.abi.Unpack("idOf", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackIdOfName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x127c388a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function idOfName(string name) view returns(uint32)
func (registry *Registry) PackIdOfName(name string) []byte {
	enc, err := registry.abi.Pack("idOfName", name)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIdOfName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x127c388a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function idOfName(string name) view returns(uint32)
func (registry *Registry) TryPackIdOfName(name string) ([]byte, error) {
	return registry.abi.Pack("idOfName", name)
}

// UnpackIdOfName is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x127c388a.
//
// Solidity: function idOfName(string name) view returns(uint32)
func (registry *Registry) UnpackIdOfName(data []byte) (uint32, error) {
	out, err := registry.abi.Unpack("idOfName", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackIdOfOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdc91ec90.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function idOfOwner(address owner) view returns(uint32)
func (registry *Registry) PackIdOfOwner(owner common.Address) []byte {
	enc, err := registry.abi.Pack("idOfOwner", owner)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIdOfOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdc91ec90.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function idOfOwner(address owner) view returns(uint32)
func (registry *Registry) TryPackIdOfOwner(owner common.Address) ([]byte, error) {
	return registry.abi.Pack("idOfOwner", owner)
}

// UnpackIdOfOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdc91ec90.
//
// Solidity: function idOfOwner(address owner) view returns(uint32)
func (registry *Registry) UnpackIdOfOwner(data []byte) (uint32, error) {
	out, err := registry.abi.Unpack("idOfOwner", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackInGoodStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf8a20d4f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function inGoodStanding(uint32 id) view returns(bool)
func (registry *Registry) PackInGoodStanding(id uint32) []byte {
	enc, err := registry.abi.Pack("inGoodStanding", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackInGoodStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf8a20d4f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function inGoodStanding(uint32 id) view returns(bool)
func (registry *Registry) TryPackInGoodStanding(id uint32) ([]byte, error) {
	return registry.abi.Pack("inGoodStanding", id)
}

// UnpackInGoodStanding is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf8a20d4f.
//
// Solidity: function inGoodStanding(uint32 id) view returns(bool)
func (registry *Registry) UnpackInGoodStanding(data []byte) (bool, error) {
	out, err := registry.abi.Unpack("inGoodStanding", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackIsListed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa88b8d0c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isListed(uint32 id) view returns(bool)
func (registry *Registry) PackIsListed(id uint32) []byte {
	enc, err := registry.abi.Pack("isListed", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsListed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa88b8d0c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isListed(uint32 id) view returns(bool)
func (registry *Registry) TryPackIsListed(id uint32) ([]byte, error) {
	return registry.abi.Pack("isListed", id)
}

// UnpackIsListed is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa88b8d0c.
//
// Solidity: function isListed(uint32 id) view returns(bool)
func (registry *Registry) UnpackIsListed(data []byte) (bool, error) {
	out, err := registry.abi.Unpack("isListed", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackKeepGoodStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6d599430.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function keepGoodStanding(uint32[] ids) view returns(uint32[] kept)
func (registry *Registry) PackKeepGoodStanding(ids []uint32) []byte {
	enc, err := registry.abi.Pack("keepGoodStanding", ids)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackKeepGoodStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6d599430.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function keepGoodStanding(uint32[] ids) view returns(uint32[] kept)
func (registry *Registry) TryPackKeepGoodStanding(ids []uint32) ([]byte, error) {
	return registry.abi.Pack("keepGoodStanding", ids)
}

// UnpackKeepGoodStanding is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6d599430.
//
// Solidity: function keepGoodStanding(uint32[] ids) view returns(uint32[] kept)
func (registry *Registry) UnpackKeepGoodStanding(data []byte) ([]uint32, error) {
	out, err := registry.abi.Unpack("keepGoodStanding", data)
	if err != nil {
		return *new([]uint32), err
	}
	out0 := *abi.ConvertType(out[0], new([]uint32)).(*[]uint32)
	return out0, nil
}

// PackLastId is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc1292cc3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function lastId() view returns(uint32)
func (registry *Registry) PackLastId() []byte {
	enc, err := registry.abi.Pack("lastId")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLastId is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc1292cc3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function lastId() view returns(uint32)
func (registry *Registry) TryPackLastId() ([]byte, error) {
	return registry.abi.Pack("lastId")
}

// UnpackLastId is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc1292cc3.
//
// Solidity: function lastId() view returns(uint32)
func (registry *Registry) UnpackLastId(data []byte) (uint32, error) {
	out, err := registry.abi.Unpack("lastId", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackLeaving is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x49a15cce.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function leaving(uint32 id) view returns(uint128 amount, uint64 unbondsAt)
func (registry *Registry) PackLeaving(id uint32) []byte {
	enc, err := registry.abi.Pack("leaving", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLeaving is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x49a15cce.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function leaving(uint32 id) view returns(uint128 amount, uint64 unbondsAt)
func (registry *Registry) TryPackLeaving(id uint32) ([]byte, error) {
	return registry.abi.Pack("leaving", id)
}

// LeavingOutput serves as a container for the return parameters of contract
// method Leaving.
type LeavingOutput struct {
	Amount    *big.Int
	UnbondsAt uint64
}

// UnpackLeaving is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x49a15cce.
//
// Solidity: function leaving(uint32 id) view returns(uint128 amount, uint64 unbondsAt)
func (registry *Registry) UnpackLeaving(data []byte) (LeavingOutput, error) {
	out, err := registry.abi.Unpack("leaving", data)
	outstruct := new(LeavingOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Amount = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.UnbondsAt = *abi.ConvertType(out[1], new(uint64)).(*uint64)
	return *outstruct, nil
}

// PackListed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1747a57b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function listed() view returns(uint32[])
func (registry *Registry) PackListed() []byte {
	enc, err := registry.abi.Pack("listed")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackListed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1747a57b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function listed() view returns(uint32[])
func (registry *Registry) TryPackListed() ([]byte, error) {
	return registry.abi.Pack("listed")
}

// UnpackListed is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x1747a57b.
//
// Solidity: function listed() view returns(uint32[])
func (registry *Registry) UnpackListed(data []byte) ([]uint32, error) {
	out, err := registry.abi.Unpack("listed", data)
	if err != nil {
		return *new([]uint32), err
	}
	out0 := *abi.ConvertType(out[0], new([]uint32)).(*[]uint32)
	return out0, nil
}

// PackLockBond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x316fa0f9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function lockBond(address from, uint128 amount) returns(uint64 bond)
func (registry *Registry) PackLockBond(from common.Address, amount *big.Int) []byte {
	enc, err := registry.abi.Pack("lockBond", from, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLockBond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x316fa0f9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function lockBond(address from, uint128 amount) returns(uint64 bond)
func (registry *Registry) TryPackLockBond(from common.Address, amount *big.Int) ([]byte, error) {
	return registry.abi.Pack("lockBond", from, amount)
}

// UnpackLockBond is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x316fa0f9.
//
// Solidity: function lockBond(address from, uint128 amount) returns(uint64 bond)
func (registry *Registry) UnpackLockBond(data []byte) (uint64, error) {
	out, err := registry.abi.Unpack("lockBond", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackMerits is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa6b740b8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function merits(uint32 id) view returns(bytes32 region, uint128 runningCost, uint128 stake)
func (registry *Registry) PackMerits(id uint32) []byte {
	enc, err := registry.abi.Pack("merits", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMerits is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa6b740b8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function merits(uint32 id) view returns(bytes32 region, uint128 runningCost, uint128 stake)
func (registry *Registry) TryPackMerits(id uint32) ([]byte, error) {
	return registry.abi.Pack("merits", id)
}

// MeritsOutput serves as a container for the return parameters of contract
// method Merits.
type MeritsOutput struct {
	Region      [32]byte
	RunningCost *big.Int
	Stake       *big.Int
}

// UnpackMerits is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa6b740b8.
//
// Solidity: function merits(uint32 id) view returns(bytes32 region, uint128 runningCost, uint128 stake)
func (registry *Registry) UnpackMerits(data []byte) (MeritsOutput, error) {
	out, err := registry.abi.Unpack("merits", data)
	outstruct := new(MeritsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Region = *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	outstruct.RunningCost = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	outstruct.Stake = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackOfferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcc70122e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function offerOwnership(uint32 id, address to) returns()
func (registry *Registry) PackOfferOwnership(id uint32, to common.Address) []byte {
	enc, err := registry.abi.Pack("offerOwnership", id, to)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOfferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcc70122e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function offerOwnership(uint32 id, address to) returns()
func (registry *Registry) TryPackOfferOwnership(id uint32, to common.Address) ([]byte, error) {
	return registry.abi.Pack("offerOwnership", id, to)
}

// PackOfferedTo is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x419b7849.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function offeredTo(uint32 id) view returns(address)
func (registry *Registry) PackOfferedTo(id uint32) []byte {
	enc, err := registry.abi.Pack("offeredTo", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOfferedTo is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x419b7849.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function offeredTo(uint32 id) view returns(address)
func (registry *Registry) TryPackOfferedTo(id uint32) ([]byte, error) {
	return registry.abi.Pack("offeredTo", id)
}

// UnpackOfferedTo is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x419b7849.
//
// Solidity: function offeredTo(uint32 id) view returns(address)
func (registry *Registry) UnpackOfferedTo(data []byte) (common.Address, error) {
	out, err := registry.abi.Unpack("offeredTo", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackOperatorOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbcd65bd0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function operatorOf(uint32 id) view returns(address)
func (registry *Registry) PackOperatorOf(id uint32) []byte {
	enc, err := registry.abi.Pack("operatorOf", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOperatorOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbcd65bd0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function operatorOf(uint32 id) view returns(address)
func (registry *Registry) TryPackOperatorOf(id uint32) ([]byte, error) {
	return registry.abi.Pack("operatorOf", id)
}

// UnpackOperatorOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xbcd65bd0.
//
// Solidity: function operatorOf(uint32 id) view returns(address)
func (registry *Registry) UnpackOperatorOf(data []byte) (common.Address, error) {
	out, err := registry.abi.Unpack("operatorOf", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackPool is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x16f0115b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function pool() view returns(uint128)
func (registry *Registry) PackPool() []byte {
	enc, err := registry.abi.Pack("pool")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPool is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x16f0115b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function pool() view returns(uint128)
func (registry *Registry) TryPackPool() ([]byte, error) {
	return registry.abi.Pack("pool")
}

// UnpackPool is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x16f0115b.
//
// Solidity: function pool() view returns(uint128)
func (registry *Registry) UnpackPool(data []byte) (*big.Int, error) {
	out, err := registry.abi.Unpack("pool", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPossessionDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7c0ada44.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function possessionDigest(address owner, bytes32 linkKey) view returns(bytes32)
func (registry *Registry) PackPossessionDigest(owner common.Address, linkKey [32]byte) []byte {
	enc, err := registry.abi.Pack("possessionDigest", owner, linkKey)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPossessionDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7c0ada44.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function possessionDigest(address owner, bytes32 linkKey) view returns(bytes32)
func (registry *Registry) TryPackPossessionDigest(owner common.Address, linkKey [32]byte) ([]byte, error) {
	return registry.abi.Pack("possessionDigest", owner, linkKey)
}

// UnpackPossessionDigest is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7c0ada44.
//
// Solidity: function possessionDigest(address owner, bytes32 linkKey) view returns(bytes32)
func (registry *Registry) UnpackPossessionDigest(data []byte) ([32]byte, error) {
	out, err := registry.abi.Unpack("possessionDigest", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackRegister is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa7b783b3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function register((string,string,bytes32,uint96) profile, (address,bytes32,bytes) keys, uint96 stake) returns(uint32 id)
func (registry *Registry) PackRegister(profile RegistryProfile, keys RegistryKeys, stake *big.Int) []byte {
	enc, err := registry.abi.Pack("register", profile, keys, stake)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRegister is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa7b783b3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function register((string,string,bytes32,uint96) profile, (address,bytes32,bytes) keys, uint96 stake) returns(uint32 id)
func (registry *Registry) TryPackRegister(profile RegistryProfile, keys RegistryKeys, stake *big.Int) ([]byte, error) {
	return registry.abi.Pack("register", profile, keys, stake)
}

// UnpackRegister is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa7b783b3.
//
// Solidity: function register((string,string,bytes32,uint96) profile, (address,bytes32,bytes) keys, uint96 stake) returns(uint32 id)
func (registry *Registry) UnpackRegister(data []byte) (uint32, error) {
	out, err := registry.abi.Unpack("register", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackReleaseBond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x47ec03b4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function releaseBond(uint64 bond) returns()
func (registry *Registry) PackReleaseBond(bond uint64) []byte {
	enc, err := registry.abi.Pack("releaseBond", bond)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReleaseBond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x47ec03b4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function releaseBond(uint64 bond) returns()
func (registry *Registry) TryPackReleaseBond(bond uint64) ([]byte, error) {
	return registry.abi.Pack("releaseBond", bond)
}

// PackReportDoubleSigning is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x326f29e1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function reportDoubleSigning((bytes32,address,uint64,uint128,bytes32,uint64) a, bytes signatureA, (bytes32,address,uint64,uint128,bytes32,uint64) b, bytes signatureB) returns(uint256 reward)
func (registry *Registry) PackReportDoubleSigning(a Lane, signatureA []byte, b Lane, signatureB []byte) []byte {
	enc, err := registry.abi.Pack("reportDoubleSigning", a, signatureA, b, signatureB)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReportDoubleSigning is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x326f29e1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function reportDoubleSigning((bytes32,address,uint64,uint128,bytes32,uint64) a, bytes signatureA, (bytes32,address,uint64,uint128,bytes32,uint64) b, bytes signatureB) returns(uint256 reward)
func (registry *Registry) TryPackReportDoubleSigning(a Lane, signatureA []byte, b Lane, signatureB []byte) ([]byte, error) {
	return registry.abi.Pack("reportDoubleSigning", a, signatureA, b, signatureB)
}

// UnpackReportDoubleSigning is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x326f29e1.
//
// Solidity: function reportDoubleSigning((bytes32,address,uint64,uint128,bytes32,uint64) a, bytes signatureA, (bytes32,address,uint64,uint128,bytes32,uint64) b, bytes signatureB) returns(uint256 reward)
func (registry *Registry) UnpackReportDoubleSigning(data []byte) (*big.Int, error) {
	out, err := registry.abi.Unpack("reportDoubleSigning", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackRoster is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0cbf77ab.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function roster() view returns((uint64,uint64,bool,uint32[],uint32[],uint64[],uint32[],(address,uint8,uint64,address,uint64,uint128,uint128,bytes32,bytes32,string,string)[]) r)
func (registry *Registry) PackRoster() []byte {
	enc, err := registry.abi.Pack("roster")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRoster is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0cbf77ab.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function roster() view returns((uint64,uint64,bool,uint32[],uint32[],uint64[],uint32[],(address,uint8,uint64,address,uint64,uint128,uint128,bytes32,bytes32,string,string)[]) r)
func (registry *Registry) TryPackRoster() ([]byte, error) {
	return registry.abi.Pack("roster")
}

// UnpackRoster is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0cbf77ab.
//
// Solidity: function roster() view returns((uint64,uint64,bool,uint32[],uint32[],uint64[],uint32[],(address,uint8,uint64,address,uint64,uint128,uint128,bytes32,bytes32,string,string)[]) r)
func (registry *Registry) UnpackRoster(data []byte) (RegistryRoster, error) {
	out, err := registry.abi.Unpack("roster", data)
	if err != nil {
		return *new(RegistryRoster), err
	}
	out0 := *abi.ConvertType(out[0], new(RegistryRoster)).(*RegistryRoster)
	return out0, nil
}

// PackRotate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6844227e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function rotate(uint32 id, (address,bytes32,bytes) keys) returns()
func (registry *Registry) PackRotate(id uint32, keys RegistryKeys) []byte {
	enc, err := registry.abi.Pack("rotate", id, keys)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRotate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6844227e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function rotate(uint32 id, (address,bytes32,bytes) keys) returns()
func (registry *Registry) TryPackRotate(id uint32, keys RegistryKeys) ([]byte, error) {
	return registry.abi.Pack("rotate", id, keys)
}

// PackSettings is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe06174e4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function settings() view returns((uint96,uint32,uint16))
func (registry *Registry) PackSettings() []byte {
	enc, err := registry.abi.Pack("settings")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSettings is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe06174e4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function settings() view returns((uint96,uint32,uint16))
func (registry *Registry) TryPackSettings() ([]byte, error) {
	return registry.abi.Pack("settings")
}

// UnpackSettings is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe06174e4.
//
// Solidity: function settings() view returns((uint96,uint32,uint16))
func (registry *Registry) UnpackSettings(data []byte) (RegistrySettings, error) {
	out, err := registry.abi.Unpack("settings", data)
	if err != nil {
		return *new(RegistrySettings), err
	}
	out0 := *abi.ConvertType(out[0], new(RegistrySettings)).(*RegistrySettings)
	return out0, nil
}

// PackSlash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x50f72c12.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function slash(uint32 id, uint8 offence, address reporter) returns(uint256 reward)
func (registry *Registry) PackSlash(id uint32, offence uint8, reporter common.Address) []byte {
	enc, err := registry.abi.Pack("slash", id, offence, reporter)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSlash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x50f72c12.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function slash(uint32 id, uint8 offence, address reporter) returns(uint256 reward)
func (registry *Registry) TryPackSlash(id uint32, offence uint8, reporter common.Address) ([]byte, error) {
	return registry.abi.Pack("slash", id, offence, reporter)
}

// UnpackSlash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x50f72c12.
//
// Solidity: function slash(uint32 id, uint8 offence, address reporter) returns(uint256 reward)
func (registry *Registry) UnpackSlash(data []byte) (*big.Int, error) {
	out, err := registry.abi.Unpack("slash", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackStaked is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0b76619b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function staked() view returns(uint128)
func (registry *Registry) PackStaked() []byte {
	enc, err := registry.abi.Pack("staked")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackStaked is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0b76619b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function staked() view returns(uint128)
func (registry *Registry) TryPackStaked() ([]byte, error) {
	return registry.abi.Pack("staked")
}

// UnpackStaked is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0b76619b.
//
// Solidity: function staked() view returns(uint128)
func (registry *Registry) UnpackStaked(data []byte) (*big.Int, error) {
	out, err := registry.abi.Unpack("staked", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackUnbond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x344f186b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function unbond(uint32 id) returns()
func (registry *Registry) PackUnbond(id uint32) []byte {
	enc, err := registry.abi.Pack("unbond", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackUnbond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x344f186b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function unbond(uint32 id) returns()
func (registry *Registry) TryPackUnbond(id uint32) ([]byte, error) {
	return registry.abi.Pack("unbond", id)
}

// PackUnbondPart is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0874328c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function unbondPart(uint32 id, uint96 amount) returns()
func (registry *Registry) PackUnbondPart(id uint32, amount *big.Int) []byte {
	enc, err := registry.abi.Pack("unbondPart", id, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackUnbondPart is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0874328c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function unbondPart(uint32 id, uint96 amount) returns()
func (registry *Registry) TryPackUnbondPart(id uint32, amount *big.Int) ([]byte, error) {
	return registry.abi.Pack("unbondPart", id, amount)
}

// PackUpdate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x16f35b03.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function update(uint32 id, string endpoint, uint96 runningCost) returns()
func (registry *Registry) PackUpdate(id uint32, endpoint string, runningCost *big.Int) []byte {
	enc, err := registry.abi.Pack("update", id, endpoint, runningCost)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackUpdate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x16f35b03.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function update(uint32 id, string endpoint, uint96 runningCost) returns()
func (registry *Registry) TryPackUpdate(id uint32, endpoint string, runningCost *big.Int) ([]byte, error) {
	return registry.abi.Pack("update", id, endpoint, runningCost)
}

// PackWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8316e5ae.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function withdraw(uint32 id, address to) returns()
func (registry *Registry) PackWithdraw(id uint32, to common.Address) []byte {
	enc, err := registry.abi.Pack("withdraw", id, to)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8316e5ae.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function withdraw(uint32 id, address to) returns()
func (registry *Registry) TryPackWithdraw(id uint32, to common.Address) ([]byte, error) {
	return registry.abi.Pack("withdraw", id, to)
}

// PackWithdrawPart is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5154311c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function withdrawPart(uint32 id, address to) returns()
func (registry *Registry) PackWithdrawPart(id uint32, to common.Address) []byte {
	enc, err := registry.abi.Pack("withdrawPart", id, to)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWithdrawPart is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5154311c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function withdrawPart(uint32 id, address to) returns()
func (registry *Registry) TryPackWithdrawPart(id uint32, to common.Address) ([]byte, error) {
	return registry.abi.Pack("withdrawPart", id, to)
}

// RegistryBondForfeited represents a BondForfeited event raised by the Registry contract.
type RegistryBondForfeited struct {
	Bond  uint64
	To    common.Address
	Award *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const RegistryBondForfeitedEventName = "BondForfeited"

// ContractEventName returns the user-defined event name.
func (RegistryBondForfeited) ContractEventName() string {
	return RegistryBondForfeitedEventName
}

// UnpackBondForfeitedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event BondForfeited(uint64 indexed bond, address indexed to, uint128 award)
func (registry *Registry) UnpackBondForfeitedEvent(log *types.Log) (*RegistryBondForfeited, error) {
	event := "BondForfeited"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryBondForfeited)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryBondLocked represents a BondLocked event raised by the Registry contract.
type RegistryBondLocked struct {
	Bond   uint64
	Payer  common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const RegistryBondLockedEventName = "BondLocked"

// ContractEventName returns the user-defined event name.
func (RegistryBondLocked) ContractEventName() string {
	return RegistryBondLockedEventName
}

// UnpackBondLockedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event BondLocked(uint64 indexed bond, address indexed payer, uint128 amount)
func (registry *Registry) UnpackBondLockedEvent(log *types.Log) (*RegistryBondLocked, error) {
	event := "BondLocked"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryBondLocked)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryBondReleased represents a BondReleased event raised by the Registry contract.
type RegistryBondReleased struct {
	Bond uint64
	Raw  *types.Log // Blockchain specific contextual infos
}

const RegistryBondReleasedEventName = "BondReleased"

// ContractEventName returns the user-defined event name.
func (RegistryBondReleased) ContractEventName() string {
	return RegistryBondReleasedEventName
}

// UnpackBondReleasedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event BondReleased(uint64 indexed bond)
func (registry *Registry) UnpackBondReleasedEvent(log *types.Log) (*RegistryBondReleased, error) {
	event := "BondReleased"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryBondReleased)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryCollected represents a Collected event raised by the Registry contract.
type RegistryCollected struct {
	Recipient common.Address
	To        common.Address
	Amount    *big.Int
	Raw       *types.Log // Blockchain specific contextual infos
}

const RegistryCollectedEventName = "Collected"

// ContractEventName returns the user-defined event name.
func (RegistryCollected) ContractEventName() string {
	return RegistryCollectedEventName
}

// UnpackCollectedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Collected(address indexed recipient, address to, uint128 amount)
func (registry *Registry) UnpackCollectedEvent(log *types.Log) (*RegistryCollected, error) {
	event := "Collected"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryCollected)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryConfigured represents a Configured event raised by the Registry contract.
type RegistryConfigured struct {
	Settings RegistrySettings
	Raw      *types.Log // Blockchain specific contextual infos
}

const RegistryConfiguredEventName = "Configured"

// ContractEventName returns the user-defined event name.
func (RegistryConfigured) ContractEventName() string {
	return RegistryConfiguredEventName
}

// UnpackConfiguredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Configured((uint96,uint32,uint16) settings)
func (registry *Registry) UnpackConfiguredEvent(log *types.Log) (*RegistryConfigured, error) {
	event := "Configured"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryConfigured)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryCredited represents a Credited event raised by the Registry contract.
type RegistryCredited struct {
	Recipient common.Address
	Amount    *big.Int
	Raw       *types.Log // Blockchain specific contextual infos
}

const RegistryCreditedEventName = "Credited"

// ContractEventName returns the user-defined event name.
func (RegistryCredited) ContractEventName() string {
	return RegistryCreditedEventName
}

// UnpackCreditedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Credited(address indexed recipient, uint128 amount)
func (registry *Registry) UnpackCreditedEvent(log *types.Log) (*RegistryCredited, error) {
	event := "Credited"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryCredited)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryEIP712DomainChanged represents a EIP712DomainChanged event raised by the Registry contract.
type RegistryEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const RegistryEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (RegistryEIP712DomainChanged) ContractEventName() string {
	return RegistryEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (registry *Registry) UnpackEIP712DomainChangedEvent(log *types.Log) (*RegistryEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryGranted represents a Granted event raised by the Registry contract.
type RegistryGranted struct {
	To     common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const RegistryGrantedEventName = "Granted"

// ContractEventName returns the user-defined event name.
func (RegistryGranted) ContractEventName() string {
	return RegistryGrantedEventName
}

// UnpackGrantedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Granted(address indexed to, uint128 amount)
func (registry *Registry) UnpackGrantedEvent(log *types.Log) (*RegistryGranted, error) {
	event := "Granted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryGranted)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryKeysSet represents a KeysSet event raised by the Registry contract.
type RegistryKeysSet struct {
	Id       uint32
	Operator common.Address
	LinkKey  [32]byte
	Raw      *types.Log // Blockchain specific contextual infos
}

const RegistryKeysSetEventName = "KeysSet"

// ContractEventName returns the user-defined event name.
func (RegistryKeysSet) ContractEventName() string {
	return RegistryKeysSetEventName
}

// UnpackKeysSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event KeysSet(uint32 indexed id, address indexed operator, bytes32 linkKey)
func (registry *Registry) UnpackKeysSetEvent(log *types.Log) (*RegistryKeysSet, error) {
	event := "KeysSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryKeysSet)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryListed represents a Listed event raised by the Registry contract.
type RegistryListed struct {
	Id  uint32
	Raw *types.Log // Blockchain specific contextual infos
}

const RegistryListedEventName = "Listed"

// ContractEventName returns the user-defined event name.
func (RegistryListed) ContractEventName() string {
	return RegistryListedEventName
}

// UnpackListedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Listed(uint32 indexed id)
func (registry *Registry) UnpackListedEvent(log *types.Log) (*RegistryListed, error) {
	event := "Listed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryListed)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryOwnershipOffered represents a OwnershipOffered event raised by the Registry contract.
type RegistryOwnershipOffered struct {
	Id  uint32
	To  common.Address
	Raw *types.Log // Blockchain specific contextual infos
}

const RegistryOwnershipOfferedEventName = "OwnershipOffered"

// ContractEventName returns the user-defined event name.
func (RegistryOwnershipOffered) ContractEventName() string {
	return RegistryOwnershipOfferedEventName
}

// UnpackOwnershipOfferedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipOffered(uint32 indexed id, address indexed to)
func (registry *Registry) UnpackOwnershipOfferedEvent(log *types.Log) (*RegistryOwnershipOffered, error) {
	event := "OwnershipOffered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryOwnershipOffered)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryOwnershipTransferred represents a OwnershipTransferred event raised by the Registry contract.
type RegistryOwnershipTransferred struct {
	Id   uint32
	From common.Address
	To   common.Address
	Raw  *types.Log // Blockchain specific contextual infos
}

const RegistryOwnershipTransferredEventName = "OwnershipTransferred"

// ContractEventName returns the user-defined event name.
func (RegistryOwnershipTransferred) ContractEventName() string {
	return RegistryOwnershipTransferredEventName
}

// UnpackOwnershipTransferredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferred(uint32 indexed id, address indexed from, address indexed to)
func (registry *Registry) UnpackOwnershipTransferredEvent(log *types.Log) (*RegistryOwnershipTransferred, error) {
	event := "OwnershipTransferred"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryOwnershipTransferred)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryPartUnbonding represents a PartUnbonding event raised by the Registry contract.
type RegistryPartUnbonding struct {
	Id        uint32
	Amount    *big.Int
	UnbondsAt uint64
	Raw       *types.Log // Blockchain specific contextual infos
}

const RegistryPartUnbondingEventName = "PartUnbonding"

// ContractEventName returns the user-defined event name.
func (RegistryPartUnbonding) ContractEventName() string {
	return RegistryPartUnbondingEventName
}

// UnpackPartUnbondingEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PartUnbonding(uint32 indexed id, uint128 amount, uint64 unbondsAt)
func (registry *Registry) UnpackPartUnbondingEvent(log *types.Log) (*RegistryPartUnbonding, error) {
	event := "PartUnbonding"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryPartUnbonding)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryPartWithdrawn represents a PartWithdrawn event raised by the Registry contract.
type RegistryPartWithdrawn struct {
	Id     uint32
	To     common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const RegistryPartWithdrawnEventName = "PartWithdrawn"

// ContractEventName returns the user-defined event name.
func (RegistryPartWithdrawn) ContractEventName() string {
	return RegistryPartWithdrawnEventName
}

// UnpackPartWithdrawnEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PartWithdrawn(uint32 indexed id, address to, uint128 amount)
func (registry *Registry) UnpackPartWithdrawnEvent(log *types.Log) (*RegistryPartWithdrawn, error) {
	event := "PartWithdrawn"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryPartWithdrawn)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryRegistered represents a Registered event raised by the Registry contract.
type RegistryRegistered struct {
	Id     uint32
	Owner  common.Address
	Name   string
	Region [32]byte
	Raw    *types.Log // Blockchain specific contextual infos
}

const RegistryRegisteredEventName = "Registered"

// ContractEventName returns the user-defined event name.
func (RegistryRegistered) ContractEventName() string {
	return RegistryRegisteredEventName
}

// UnpackRegisteredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Registered(uint32 indexed id, address indexed owner, string name, bytes32 region)
func (registry *Registry) UnpackRegisteredEvent(log *types.Log) (*RegistryRegistered, error) {
	event := "Registered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryRegistered)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistrySlashed represents a Slashed event raised by the Registry contract.
type RegistrySlashed struct {
	Id       uint32
	Offence  uint8
	Reporter common.Address
	Stake    *big.Int
	Reward   *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const RegistrySlashedEventName = "Slashed"

// ContractEventName returns the user-defined event name.
func (RegistrySlashed) ContractEventName() string {
	return RegistrySlashedEventName
}

// UnpackSlashedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Slashed(uint32 indexed id, uint8 offence, address indexed reporter, uint128 stake, uint128 reward)
func (registry *Registry) UnpackSlashedEvent(log *types.Log) (*RegistrySlashed, error) {
	event := "Slashed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistrySlashed)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryStakeAdded represents a StakeAdded event raised by the Registry contract.
type RegistryStakeAdded struct {
	Id     uint32
	From   common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const RegistryStakeAddedEventName = "StakeAdded"

// ContractEventName returns the user-defined event name.
func (RegistryStakeAdded) ContractEventName() string {
	return RegistryStakeAddedEventName
}

// UnpackStakeAddedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event StakeAdded(uint32 indexed id, address indexed from, uint96 amount)
func (registry *Registry) UnpackStakeAddedEvent(log *types.Log) (*RegistryStakeAdded, error) {
	event := "StakeAdded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryStakeAdded)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryStakeWithdrawn represents a StakeWithdrawn event raised by the Registry contract.
type RegistryStakeWithdrawn struct {
	Id     uint32
	To     common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const RegistryStakeWithdrawnEventName = "StakeWithdrawn"

// ContractEventName returns the user-defined event name.
func (RegistryStakeWithdrawn) ContractEventName() string {
	return RegistryStakeWithdrawnEventName
}

// UnpackStakeWithdrawnEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event StakeWithdrawn(uint32 indexed id, address to, uint128 amount)
func (registry *Registry) UnpackStakeWithdrawnEvent(log *types.Log) (*RegistryStakeWithdrawn, error) {
	event := "StakeWithdrawn"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryStakeWithdrawn)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryUnbondingStarted represents a UnbondingStarted event raised by the Registry contract.
type RegistryUnbondingStarted struct {
	Id        uint32
	UnbondsAt uint64
	Raw       *types.Log // Blockchain specific contextual infos
}

const RegistryUnbondingStartedEventName = "UnbondingStarted"

// ContractEventName returns the user-defined event name.
func (RegistryUnbondingStarted) ContractEventName() string {
	return RegistryUnbondingStartedEventName
}

// UnpackUnbondingStartedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event UnbondingStarted(uint32 indexed id, uint64 unbondsAt)
func (registry *Registry) UnpackUnbondingStartedEvent(log *types.Log) (*RegistryUnbondingStarted, error) {
	event := "UnbondingStarted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryUnbondingStarted)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryUnlisted represents a Unlisted event raised by the Registry contract.
type RegistryUnlisted struct {
	Id  uint32
	Raw *types.Log // Blockchain specific contextual infos
}

const RegistryUnlistedEventName = "Unlisted"

// ContractEventName returns the user-defined event name.
func (RegistryUnlisted) ContractEventName() string {
	return RegistryUnlistedEventName
}

// UnpackUnlistedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Unlisted(uint32 indexed id)
func (registry *Registry) UnpackUnlistedEvent(log *types.Log) (*RegistryUnlisted, error) {
	event := "Unlisted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryUnlisted)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryUpdated represents a Updated event raised by the Registry contract.
type RegistryUpdated struct {
	Id          uint32
	Endpoint    string
	RunningCost *big.Int
	Raw         *types.Log // Blockchain specific contextual infos
}

const RegistryUpdatedEventName = "Updated"

// ContractEventName returns the user-defined event name.
func (RegistryUpdated) ContractEventName() string {
	return RegistryUpdatedEventName
}

// UnpackUpdatedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Updated(uint32 indexed id, string endpoint, uint96 runningCost)
func (registry *Registry) UnpackUpdatedEvent(log *types.Log) (*RegistryUpdated, error) {
	event := "Updated"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryUpdated)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (registry *Registry) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], registry.abi.Errors["BlockedByToken"].ID.Bytes()[:4]) {
		return registry.UnpackBlockedByTokenError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["ECDSAInvalidSignature"].ID.Bytes()[:4]) {
		return registry.UnpackECDSAInvalidSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["ECDSAInvalidSignatureLength"].ID.Bytes()[:4]) {
		return registry.UnpackECDSAInvalidSignatureLengthError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["ECDSAInvalidSignatureS"].ID.Bytes()[:4]) {
		return registry.UnpackECDSAInvalidSignatureSError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["InvalidEndpoint"].ID.Bytes()[:4]) {
		return registry.UnpackInvalidEndpointError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["InvalidName"].ID.Bytes()[:4]) {
		return registry.UnpackInvalidNameError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["InvalidPossessionProof"].ID.Bytes()[:4]) {
		return registry.UnpackInvalidPossessionProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["InvalidRegion"].ID.Bytes()[:4]) {
		return registry.UnpackInvalidRegionError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return registry.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["LinkKeyUsed"].ID.Bytes()[:4]) {
		return registry.UnpackLinkKeyUsedError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["ListFull"].ID.Bytes()[:4]) {
		return registry.UnpackListFullError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NameTaken"].ID.Bytes()[:4]) {
		return registry.UnpackNameTakenError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NoSuchBond"].ID.Bytes()[:4]) {
		return registry.UnpackNoSuchBondError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NotCandidateOwner"].ID.Bytes()[:4]) {
		return registry.UnpackNotCandidateOwnerError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NotCouncil"].ID.Bytes()[:4]) {
		return registry.UnpackNotCouncilError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NotInGoodStanding"].ID.Bytes()[:4]) {
		return registry.UnpackNotInGoodStandingError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NotModule"].ID.Bytes()[:4]) {
		return registry.UnpackNotModuleError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NotOffered"].ID.Bytes()[:4]) {
		return registry.UnpackNotOfferedError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NotUnbonding"].ID.Bytes()[:4]) {
		return registry.UnpackNotUnbondingError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NothingToCollect"].ID.Bytes()[:4]) {
		return registry.UnpackNothingToCollectError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NothingToSlash"].ID.Bytes()[:4]) {
		return registry.UnpackNothingToSlashError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["OperatorKeyUsed"].ID.Bytes()[:4]) {
		return registry.UnpackOperatorKeyUsedError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["OwnerHasCandidate"].ID.Bytes()[:4]) {
		return registry.UnpackOwnerHasCandidateError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["PartOutOfBounds"].ID.Bytes()[:4]) {
		return registry.UnpackPartOutOfBoundsError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["PoolTooSmall"].ID.Bytes()[:4]) {
		return registry.UnpackPoolTooSmallError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["ReentrancyGuardReentrantCall"].ID.Bytes()[:4]) {
		return registry.UnpackReentrancyGuardReentrantCallError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["RotatedTooOften"].ID.Bytes()[:4]) {
		return registry.UnpackRotatedTooOftenError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["SafeCastOverflowedUintDowncast"].ID.Bytes()[:4]) {
		return registry.UnpackSafeCastOverflowedUintDowncastError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["SafeERC20FailedOperation"].ID.Bytes()[:4]) {
		return registry.UnpackSafeERC20FailedOperationError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["SettingOutOfBounds"].ID.Bytes()[:4]) {
		return registry.UnpackSettingOutOfBoundsError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["SignersDiffer"].ID.Bytes()[:4]) {
		return registry.UnpackSignersDifferError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["StakeStillLocked"].ID.Bytes()[:4]) {
		return registry.UnpackStakeStillLockedError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["StakeTooSmall"].ID.Bytes()[:4]) {
		return registry.UnpackStakeTooSmallError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["StatesDoNotConflict"].ID.Bytes()[:4]) {
		return registry.UnpackStatesDoNotConflictError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return registry.UnpackStringTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["TokenDeliveredOtherAmount"].ID.Bytes()[:4]) {
		return registry.UnpackTokenDeliveredOtherAmountError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["TokenRefusedPayment"].ID.Bytes()[:4]) {
		return registry.UnpackTokenRefusedPaymentError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// RegistryBlockedByToken represents a BlockedByToken error raised by the Registry contract.
type RegistryBlockedByToken struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BlockedByToken(address account)
func RegistryBlockedByTokenErrorID() common.Hash {
	return common.HexToHash("0x5b3e1449b6d75c3621b8ec51c091334252084fa5edfbebb5b1bcb24f0dbf69df")
}

// UnpackBlockedByTokenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BlockedByToken(address account)
func (registry *Registry) UnpackBlockedByTokenError(raw []byte) (*RegistryBlockedByToken, error) {
	out := new(RegistryBlockedByToken)
	if err := registry.abi.UnpackIntoInterface(out, "BlockedByToken", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryECDSAInvalidSignature represents a ECDSAInvalidSignature error raised by the Registry contract.
type RegistryECDSAInvalidSignature struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignature()
func RegistryECDSAInvalidSignatureErrorID() common.Hash {
	return common.HexToHash("0xf645eedf0193584640b6b90cb9477e4c95b98636c148a891d4c0a146dc46e75a")
}

// UnpackECDSAInvalidSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignature()
func (registry *Registry) UnpackECDSAInvalidSignatureError(raw []byte) (*RegistryECDSAInvalidSignature, error) {
	out := new(RegistryECDSAInvalidSignature)
	if err := registry.abi.UnpackIntoInterface(out, "ECDSAInvalidSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryECDSAInvalidSignatureLength represents a ECDSAInvalidSignatureLength error raised by the Registry contract.
type RegistryECDSAInvalidSignatureLength struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignatureLength(uint256 length)
func RegistryECDSAInvalidSignatureLengthErrorID() common.Hash {
	return common.HexToHash("0xfce698f7e8e5342cd615f641317bc45fe7e1e4a8b0a14dd1383ff8dc9c41917f")
}

// UnpackECDSAInvalidSignatureLengthError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignatureLength(uint256 length)
func (registry *Registry) UnpackECDSAInvalidSignatureLengthError(raw []byte) (*RegistryECDSAInvalidSignatureLength, error) {
	out := new(RegistryECDSAInvalidSignatureLength)
	if err := registry.abi.UnpackIntoInterface(out, "ECDSAInvalidSignatureLength", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryECDSAInvalidSignatureS represents a ECDSAInvalidSignatureS error raised by the Registry contract.
type RegistryECDSAInvalidSignatureS struct {
	S [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignatureS(bytes32 s)
func RegistryECDSAInvalidSignatureSErrorID() common.Hash {
	return common.HexToHash("0xd78bce0cccb935155ed6428d1c13e50b7f3550fd2b66b9fe266006fea4a5e1eb")
}

// UnpackECDSAInvalidSignatureSError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignatureS(bytes32 s)
func (registry *Registry) UnpackECDSAInvalidSignatureSError(raw []byte) (*RegistryECDSAInvalidSignatureS, error) {
	out := new(RegistryECDSAInvalidSignatureS)
	if err := registry.abi.UnpackIntoInterface(out, "ECDSAInvalidSignatureS", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryInvalidEndpoint represents a InvalidEndpoint error raised by the Registry contract.
type RegistryInvalidEndpoint struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidEndpoint()
func RegistryInvalidEndpointErrorID() common.Hash {
	return common.HexToHash("0xf1cbb567704015383ee98669ab32a18748b06087e30f09387a43e6494de0fe61")
}

// UnpackInvalidEndpointError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidEndpoint()
func (registry *Registry) UnpackInvalidEndpointError(raw []byte) (*RegistryInvalidEndpoint, error) {
	out := new(RegistryInvalidEndpoint)
	if err := registry.abi.UnpackIntoInterface(out, "InvalidEndpoint", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryInvalidName represents a InvalidName error raised by the Registry contract.
type RegistryInvalidName struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidName()
func RegistryInvalidNameErrorID() common.Hash {
	return common.HexToHash("0x430f13b3258f41708e03c9ac10900c92a05198a20080a57c2127a1b40ea76e92")
}

// UnpackInvalidNameError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidName()
func (registry *Registry) UnpackInvalidNameError(raw []byte) (*RegistryInvalidName, error) {
	out := new(RegistryInvalidName)
	if err := registry.abi.UnpackIntoInterface(out, "InvalidName", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryInvalidPossessionProof represents a InvalidPossessionProof error raised by the Registry contract.
type RegistryInvalidPossessionProof struct {
	Operator common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidPossessionProof(address operator)
func RegistryInvalidPossessionProofErrorID() common.Hash {
	return common.HexToHash("0xffb0ae1810929a41642216ef04dee962bceefed6f71d975b0c96e8cb091645d6")
}

// UnpackInvalidPossessionProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidPossessionProof(address operator)
func (registry *Registry) UnpackInvalidPossessionProofError(raw []byte) (*RegistryInvalidPossessionProof, error) {
	out := new(RegistryInvalidPossessionProof)
	if err := registry.abi.UnpackIntoInterface(out, "InvalidPossessionProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryInvalidRegion represents a InvalidRegion error raised by the Registry contract.
type RegistryInvalidRegion struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidRegion()
func RegistryInvalidRegionErrorID() common.Hash {
	return common.HexToHash("0x97fa4369a68a76e7628c234ce4ed1f1fba87097cc38318f3c5b339a638f76ae1")
}

// UnpackInvalidRegionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidRegion()
func (registry *Registry) UnpackInvalidRegionError(raw []byte) (*RegistryInvalidRegion, error) {
	out := new(RegistryInvalidRegion)
	if err := registry.abi.UnpackIntoInterface(out, "InvalidRegion", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryInvalidShortString represents a InvalidShortString error raised by the Registry contract.
type RegistryInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func RegistryInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (registry *Registry) UnpackInvalidShortStringError(raw []byte) (*RegistryInvalidShortString, error) {
	out := new(RegistryInvalidShortString)
	if err := registry.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryLinkKeyUsed represents a LinkKeyUsed error raised by the Registry contract.
type RegistryLinkKeyUsed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error LinkKeyUsed()
func RegistryLinkKeyUsedErrorID() common.Hash {
	return common.HexToHash("0x74f6cc70b2a7a8c7e29d1c2baf07db5fdef7eed311e5f8e6f7d6043f95daa751")
}

// UnpackLinkKeyUsedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error LinkKeyUsed()
func (registry *Registry) UnpackLinkKeyUsedError(raw []byte) (*RegistryLinkKeyUsed, error) {
	out := new(RegistryLinkKeyUsed)
	if err := registry.abi.UnpackIntoInterface(out, "LinkKeyUsed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryListFull represents a ListFull error raised by the Registry contract.
type RegistryListFull struct {
	StakeToBeat *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ListFull(uint128 stakeToBeat)
func RegistryListFullErrorID() common.Hash {
	return common.HexToHash("0xcb9618c0b03a3a87bfcb4cb9ae3faa6c8cc9daf238c436beb59e21d3c9ef9f5e")
}

// UnpackListFullError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ListFull(uint128 stakeToBeat)
func (registry *Registry) UnpackListFullError(raw []byte) (*RegistryListFull, error) {
	out := new(RegistryListFull)
	if err := registry.abi.UnpackIntoInterface(out, "ListFull", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNameTaken represents a NameTaken error raised by the Registry contract.
type RegistryNameTaken struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NameTaken(uint32 id)
func RegistryNameTakenErrorID() common.Hash {
	return common.HexToHash("0xc207609f0e0a8e63dd462ae479d8acf852aaf94d0cf8fda8786428863114388f")
}

// UnpackNameTakenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NameTaken(uint32 id)
func (registry *Registry) UnpackNameTakenError(raw []byte) (*RegistryNameTaken, error) {
	out := new(RegistryNameTaken)
	if err := registry.abi.UnpackIntoInterface(out, "NameTaken", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNoSuchBond represents a NoSuchBond error raised by the Registry contract.
type RegistryNoSuchBond struct {
	Bond uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchBond(uint64 bond)
func RegistryNoSuchBondErrorID() common.Hash {
	return common.HexToHash("0x634e681e8b76586115354cd9ffb79f90cf086610017d910d9452ec14a78e489d")
}

// UnpackNoSuchBondError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchBond(uint64 bond)
func (registry *Registry) UnpackNoSuchBondError(raw []byte) (*RegistryNoSuchBond, error) {
	out := new(RegistryNoSuchBond)
	if err := registry.abi.UnpackIntoInterface(out, "NoSuchBond", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNotCandidateOwner represents a NotCandidateOwner error raised by the Registry contract.
type RegistryNotCandidateOwner struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotCandidateOwner(address caller)
func RegistryNotCandidateOwnerErrorID() common.Hash {
	return common.HexToHash("0xd5768f0c516c467a952db355141ea06c5cfb19bfb016ddb17b816fd942463373")
}

// UnpackNotCandidateOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotCandidateOwner(address caller)
func (registry *Registry) UnpackNotCandidateOwnerError(raw []byte) (*RegistryNotCandidateOwner, error) {
	out := new(RegistryNotCandidateOwner)
	if err := registry.abi.UnpackIntoInterface(out, "NotCandidateOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNotCouncil represents a NotCouncil error raised by the Registry contract.
type RegistryNotCouncil struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotCouncil(address caller)
func RegistryNotCouncilErrorID() common.Hash {
	return common.HexToHash("0x91937cd1bccf834845c9160151610be29ae86a729cd4fbc506d8f9202704c672")
}

// UnpackNotCouncilError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotCouncil(address caller)
func (registry *Registry) UnpackNotCouncilError(raw []byte) (*RegistryNotCouncil, error) {
	out := new(RegistryNotCouncil)
	if err := registry.abi.UnpackIntoInterface(out, "NotCouncil", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNotInGoodStanding represents a NotInGoodStanding error raised by the Registry contract.
type RegistryNotInGoodStanding struct {
	Id     uint32
	Status uint8
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInGoodStanding(uint32 id, uint8 status)
func RegistryNotInGoodStandingErrorID() common.Hash {
	return common.HexToHash("0xb54929447567bbaf2d58a868f1de31a2dff76704dbd95adc558f83afe45a0e21")
}

// UnpackNotInGoodStandingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInGoodStanding(uint32 id, uint8 status)
func (registry *Registry) UnpackNotInGoodStandingError(raw []byte) (*RegistryNotInGoodStanding, error) {
	out := new(RegistryNotInGoodStanding)
	if err := registry.abi.UnpackIntoInterface(out, "NotInGoodStanding", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNotModule represents a NotModule error raised by the Registry contract.
type RegistryNotModule struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotModule(address caller)
func RegistryNotModuleErrorID() common.Hash {
	return common.HexToHash("0xcb118551cda8cc5ce9225b5eaaa04836734c2037bdb0839e9ce64fd239b402d4")
}

// UnpackNotModuleError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotModule(address caller)
func (registry *Registry) UnpackNotModuleError(raw []byte) (*RegistryNotModule, error) {
	out := new(RegistryNotModule)
	if err := registry.abi.UnpackIntoInterface(out, "NotModule", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNotOffered represents a NotOffered error raised by the Registry contract.
type RegistryNotOffered struct {
	Id     uint32
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotOffered(uint32 id, address caller)
func RegistryNotOfferedErrorID() common.Hash {
	return common.HexToHash("0xfec0a5a92859691c7a51de7f06ab391ca5a1b3cbd8534fc12a3af716fcad38d9")
}

// UnpackNotOfferedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotOffered(uint32 id, address caller)
func (registry *Registry) UnpackNotOfferedError(raw []byte) (*RegistryNotOffered, error) {
	out := new(RegistryNotOffered)
	if err := registry.abi.UnpackIntoInterface(out, "NotOffered", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNotUnbonding represents a NotUnbonding error raised by the Registry contract.
type RegistryNotUnbonding struct {
	Id     uint32
	Status uint8
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotUnbonding(uint32 id, uint8 status)
func RegistryNotUnbondingErrorID() common.Hash {
	return common.HexToHash("0xdb5ed487af6c2d333707b9ab2c36430c4b3fa4c62bfe74e810de8894df49c97e")
}

// UnpackNotUnbondingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotUnbonding(uint32 id, uint8 status)
func (registry *Registry) UnpackNotUnbondingError(raw []byte) (*RegistryNotUnbonding, error) {
	out := new(RegistryNotUnbonding)
	if err := registry.abi.UnpackIntoInterface(out, "NotUnbonding", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNothingToCollect represents a NothingToCollect error raised by the Registry contract.
type RegistryNothingToCollect struct {
	Recipient common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NothingToCollect(address recipient)
func RegistryNothingToCollectErrorID() common.Hash {
	return common.HexToHash("0x557eefa9e47a2f90709e847ec22278fadd454dbf062e1d8ebed6a2888b2bf600")
}

// UnpackNothingToCollectError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NothingToCollect(address recipient)
func (registry *Registry) UnpackNothingToCollectError(raw []byte) (*RegistryNothingToCollect, error) {
	out := new(RegistryNothingToCollect)
	if err := registry.abi.UnpackIntoInterface(out, "NothingToCollect", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNothingToSlash represents a NothingToSlash error raised by the Registry contract.
type RegistryNothingToSlash struct {
	Operator common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NothingToSlash(address operator)
func RegistryNothingToSlashErrorID() common.Hash {
	return common.HexToHash("0xea53296051c9b6c5589470a9aecc521c01574552c7190c8679964112d5636f1c")
}

// UnpackNothingToSlashError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NothingToSlash(address operator)
func (registry *Registry) UnpackNothingToSlashError(raw []byte) (*RegistryNothingToSlash, error) {
	out := new(RegistryNothingToSlash)
	if err := registry.abi.UnpackIntoInterface(out, "NothingToSlash", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryOperatorKeyUsed represents a OperatorKeyUsed error raised by the Registry contract.
type RegistryOperatorKeyUsed struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OperatorKeyUsed(uint32 id)
func RegistryOperatorKeyUsedErrorID() common.Hash {
	return common.HexToHash("0x6e3123f59414ce72d37097b846e07e55e7c6448180557a29ebae808014bd764b")
}

// UnpackOperatorKeyUsedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OperatorKeyUsed(uint32 id)
func (registry *Registry) UnpackOperatorKeyUsedError(raw []byte) (*RegistryOperatorKeyUsed, error) {
	out := new(RegistryOperatorKeyUsed)
	if err := registry.abi.UnpackIntoInterface(out, "OperatorKeyUsed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryOwnerHasCandidate represents a OwnerHasCandidate error raised by the Registry contract.
type RegistryOwnerHasCandidate struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnerHasCandidate(uint32 id)
func RegistryOwnerHasCandidateErrorID() common.Hash {
	return common.HexToHash("0x8fd623a40c8e8b13a5bb66f0eec6c6271992e93f175c685c29d220a7357393cb")
}

// UnpackOwnerHasCandidateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnerHasCandidate(uint32 id)
func (registry *Registry) UnpackOwnerHasCandidateError(raw []byte) (*RegistryOwnerHasCandidate, error) {
	out := new(RegistryOwnerHasCandidate)
	if err := registry.abi.UnpackIntoInterface(out, "OwnerHasCandidate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryPartOutOfBounds represents a PartOutOfBounds error raised by the Registry contract.
type RegistryPartOutOfBounds struct {
	Amount *big.Int
	Most   *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PartOutOfBounds(uint128 amount, uint128 most)
func RegistryPartOutOfBoundsErrorID() common.Hash {
	return common.HexToHash("0x9a45692b9694bc411f6a32c271c57b5520c54c319064689d6b351f0b063c7f6e")
}

// UnpackPartOutOfBoundsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PartOutOfBounds(uint128 amount, uint128 most)
func (registry *Registry) UnpackPartOutOfBoundsError(raw []byte) (*RegistryPartOutOfBounds, error) {
	out := new(RegistryPartOutOfBounds)
	if err := registry.abi.UnpackIntoInterface(out, "PartOutOfBounds", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryPoolTooSmall represents a PoolTooSmall error raised by the Registry contract.
type RegistryPoolTooSmall struct {
	Pool   *big.Int
	Wanted *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PoolTooSmall(uint128 pool, uint128 wanted)
func RegistryPoolTooSmallErrorID() common.Hash {
	return common.HexToHash("0xe9f36b46c7f3591eb0c5a450bbc832155592149e58a0fce673c2ce84c9954153")
}

// UnpackPoolTooSmallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PoolTooSmall(uint128 pool, uint128 wanted)
func (registry *Registry) UnpackPoolTooSmallError(raw []byte) (*RegistryPoolTooSmall, error) {
	out := new(RegistryPoolTooSmall)
	if err := registry.abi.UnpackIntoInterface(out, "PoolTooSmall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryReentrancyGuardReentrantCall represents a ReentrancyGuardReentrantCall error raised by the Registry contract.
type RegistryReentrancyGuardReentrantCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ReentrancyGuardReentrantCall()
func RegistryReentrancyGuardReentrantCallErrorID() common.Hash {
	return common.HexToHash("0x3ee5aeb571de7fc460830b4d0017439a1ca56fb0bc39062227ade4fe4a24c1ca")
}

// UnpackReentrancyGuardReentrantCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ReentrancyGuardReentrantCall()
func (registry *Registry) UnpackReentrancyGuardReentrantCallError(raw []byte) (*RegistryReentrancyGuardReentrantCall, error) {
	out := new(RegistryReentrancyGuardReentrantCall)
	if err := registry.abi.UnpackIntoInterface(out, "ReentrancyGuardReentrantCall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryRotatedTooOften represents a RotatedTooOften error raised by the Registry contract.
type RegistryRotatedTooOften struct {
	Next uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RotatedTooOften(uint64 next)
func RegistryRotatedTooOftenErrorID() common.Hash {
	return common.HexToHash("0xd6923552e04df6f28e9b508bd15cd90962b96eeadce7aac5f3a6a13d7af077c5")
}

// UnpackRotatedTooOftenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RotatedTooOften(uint64 next)
func (registry *Registry) UnpackRotatedTooOftenError(raw []byte) (*RegistryRotatedTooOften, error) {
	out := new(RegistryRotatedTooOften)
	if err := registry.abi.UnpackIntoInterface(out, "RotatedTooOften", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistrySafeCastOverflowedUintDowncast represents a SafeCastOverflowedUintDowncast error raised by the Registry contract.
type RegistrySafeCastOverflowedUintDowncast struct {
	Bits  uint8
	Value *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func RegistrySafeCastOverflowedUintDowncastErrorID() common.Hash {
	return common.HexToHash("0x6dfcc6503a32754ce7a89698e18201fc5294fd4aad43edefee786f88423b1a12")
}

// UnpackSafeCastOverflowedUintDowncastError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func (registry *Registry) UnpackSafeCastOverflowedUintDowncastError(raw []byte) (*RegistrySafeCastOverflowedUintDowncast, error) {
	out := new(RegistrySafeCastOverflowedUintDowncast)
	if err := registry.abi.UnpackIntoInterface(out, "SafeCastOverflowedUintDowncast", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistrySafeERC20FailedOperation represents a SafeERC20FailedOperation error raised by the Registry contract.
type RegistrySafeERC20FailedOperation struct {
	Token common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeERC20FailedOperation(address token)
func RegistrySafeERC20FailedOperationErrorID() common.Hash {
	return common.HexToHash("0x5274afe73c98b4749fc91ffae6b7b574e7842cb2144a159e9377a5f20b32edf9")
}

// UnpackSafeERC20FailedOperationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeERC20FailedOperation(address token)
func (registry *Registry) UnpackSafeERC20FailedOperationError(raw []byte) (*RegistrySafeERC20FailedOperation, error) {
	out := new(RegistrySafeERC20FailedOperation)
	if err := registry.abi.UnpackIntoInterface(out, "SafeERC20FailedOperation", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistrySettingOutOfBounds represents a SettingOutOfBounds error raised by the Registry contract.
type RegistrySettingOutOfBounds struct {
	Name  string
	Value *big.Int
	Least *big.Int
	Most  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SettingOutOfBounds(string name, uint256 value, uint256 least, uint256 most)
func RegistrySettingOutOfBoundsErrorID() common.Hash {
	return common.HexToHash("0xed3851b8c41d15d439cd698241ca5f22757c51d4ca9a7debd3378feb16598e0c")
}

// UnpackSettingOutOfBoundsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SettingOutOfBounds(string name, uint256 value, uint256 least, uint256 most)
func (registry *Registry) UnpackSettingOutOfBoundsError(raw []byte) (*RegistrySettingOutOfBounds, error) {
	out := new(RegistrySettingOutOfBounds)
	if err := registry.abi.UnpackIntoInterface(out, "SettingOutOfBounds", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistrySignersDiffer represents a SignersDiffer error raised by the Registry contract.
type RegistrySignersDiffer struct {
	First  common.Address
	Second common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SignersDiffer(address first, address second)
func RegistrySignersDifferErrorID() common.Hash {
	return common.HexToHash("0xec6d4d30ff69ff6671b8054f0bffcd23428a9badfcb71f6acbdaebd99d9c7da2")
}

// UnpackSignersDifferError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SignersDiffer(address first, address second)
func (registry *Registry) UnpackSignersDifferError(raw []byte) (*RegistrySignersDiffer, error) {
	out := new(RegistrySignersDiffer)
	if err := registry.abi.UnpackIntoInterface(out, "SignersDiffer", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryStakeStillLocked represents a StakeStillLocked error raised by the Registry contract.
type RegistryStakeStillLocked struct {
	Until uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StakeStillLocked(uint64 until)
func RegistryStakeStillLockedErrorID() common.Hash {
	return common.HexToHash("0x8c48175e450ae44486a62e76178160986a1aaefc7fdba2c32232100994ec7ac8")
}

// UnpackStakeStillLockedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StakeStillLocked(uint64 until)
func (registry *Registry) UnpackStakeStillLockedError(raw []byte) (*RegistryStakeStillLocked, error) {
	out := new(RegistryStakeStillLocked)
	if err := registry.abi.UnpackIntoInterface(out, "StakeStillLocked", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryStakeTooSmall represents a StakeTooSmall error raised by the Registry contract.
type RegistryStakeTooSmall struct {
	Stake *big.Int
	Least *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StakeTooSmall(uint128 stake, uint128 least)
func RegistryStakeTooSmallErrorID() common.Hash {
	return common.HexToHash("0x3a200c206a88fb063d4b9200753bf5cd257662525e223e3e5ec5dcafdd3802f3")
}

// UnpackStakeTooSmallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StakeTooSmall(uint128 stake, uint128 least)
func (registry *Registry) UnpackStakeTooSmallError(raw []byte) (*RegistryStakeTooSmall, error) {
	out := new(RegistryStakeTooSmall)
	if err := registry.abi.UnpackIntoInterface(out, "StakeTooSmall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryStatesDoNotConflict represents a StatesDoNotConflict error raised by the Registry contract.
type RegistryStatesDoNotConflict struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StatesDoNotConflict()
func RegistryStatesDoNotConflictErrorID() common.Hash {
	return common.HexToHash("0x6d860d1c4ebc80ef85cad23c707fc3a3ad504c465d59de5d08768a34222fdb79")
}

// UnpackStatesDoNotConflictError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StatesDoNotConflict()
func (registry *Registry) UnpackStatesDoNotConflictError(raw []byte) (*RegistryStatesDoNotConflict, error) {
	out := new(RegistryStatesDoNotConflict)
	if err := registry.abi.UnpackIntoInterface(out, "StatesDoNotConflict", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryStringTooLong represents a StringTooLong error raised by the Registry contract.
type RegistryStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func RegistryStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (registry *Registry) UnpackStringTooLongError(raw []byte) (*RegistryStringTooLong, error) {
	out := new(RegistryStringTooLong)
	if err := registry.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryTokenDeliveredOtherAmount represents a TokenDeliveredOtherAmount error raised by the Registry contract.
type RegistryTokenDeliveredOtherAmount struct {
	Sent     *big.Int
	Received *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TokenDeliveredOtherAmount(uint256 sent, uint256 received)
func RegistryTokenDeliveredOtherAmountErrorID() common.Hash {
	return common.HexToHash("0x5e63dda839c48369f5882146e6c56af9f0cb6ef9391f4149dc2f96e7f1342d27")
}

// UnpackTokenDeliveredOtherAmountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TokenDeliveredOtherAmount(uint256 sent, uint256 received)
func (registry *Registry) UnpackTokenDeliveredOtherAmountError(raw []byte) (*RegistryTokenDeliveredOtherAmount, error) {
	out := new(RegistryTokenDeliveredOtherAmount)
	if err := registry.abi.UnpackIntoInterface(out, "TokenDeliveredOtherAmount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryTokenRefusedPayment represents a TokenRefusedPayment error raised by the Registry contract.
type RegistryTokenRefusedPayment struct {
	To     common.Address
	Amount *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TokenRefusedPayment(address to, uint128 amount)
func RegistryTokenRefusedPaymentErrorID() common.Hash {
	return common.HexToHash("0xd130fe63fe2ee9cd54ec3551e9a4722d107838ee01cdc500f2e70d9037d600e3")
}

// UnpackTokenRefusedPaymentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TokenRefusedPayment(address to, uint128 amount)
func (registry *Registry) UnpackTokenRefusedPaymentError(raw []byte) (*RegistryTokenRefusedPayment, error) {
	out := new(RegistryTokenRefusedPayment)
	if err := registry.abi.UnpackIntoInterface(out, "TokenRefusedPayment", raw); err != nil {
		return nil, err
	}
	return out, nil
}
