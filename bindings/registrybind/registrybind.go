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
	ABI: "[{\"type\":\"constructor\",\"inputs\":[{\"name\":\"token\",\"type\":\"address\",\"internalType\":\"contractIERC20\"},{\"name\":\"council\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"peers\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Peers\",\"components\":[{\"name\":\"channels\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"election\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"placement\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"keyGroup\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"name\":\"leastUnbonding\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"initial\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Settings\",\"components\":[{\"name\":\"minStake\",\"type\":\"uint96\",\"internalType\":\"uint96\"},{\"name\":\"unbondingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"reporterShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"}]}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"CHANNELS\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"COUNCIL\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"ELECTION\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"KEY_GROUP\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"LEAST_UNBONDING\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"MAX_LISTED\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"PLACEMENT\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"TOKEN\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIERC20\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"addStake\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"amount\",\"type\":\"uint96\",\"internalType\":\"uint96\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"bonded\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"bonds\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[{\"name\":\"payer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"module\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"candidate\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structIRegistry.Candidate\",\"components\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumIRegistry.Status\"},{\"name\":\"unbondsAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"heldUntil\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"stake\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"runningCost\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"linkKey\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"region\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"endpoint\",\"type\":\"string\",\"internalType\":\"string\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"collect\",\"inputs\":[{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"configure\",\"inputs\":[{\"name\":\"next\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Settings\",\"components\":[{\"name\":\"minStake\",\"type\":\"uint96\",\"internalType\":\"uint96\"},{\"name\":\"unbondingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"reporterShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"credit\",\"inputs\":[{\"name\":\"recipient\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"credited\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"eip712Domain\",\"inputs\":[],\"outputs\":[{\"name\":\"fields\",\"type\":\"bytes1\",\"internalType\":\"bytes1\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"version\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"chainId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"verifyingContract\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"extensions\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"forfeitBond\",\"inputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"award\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"grant\",\"inputs\":[{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"hold\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"until\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"idOf\",\"inputs\":[{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"idOfName\",\"inputs\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"idOfOwner\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"inGoodStanding\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"isListed\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"keepGoodStanding\",\"inputs\":[{\"name\":\"ids\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"}],\"outputs\":[{\"name\":\"kept\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"lastId\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"listed\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"lockBond\",\"inputs\":[{\"name\":\"from\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"outputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"merits\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"region\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"runningCost\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"stake\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"operatorOf\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"pool\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"possessionDigest\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"linkKey\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"register\",\"inputs\":[{\"name\":\"profile\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Profile\",\"components\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"endpoint\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"region\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"runningCost\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]},{\"name\":\"keys\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Keys\",\"components\":[{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"linkKey\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"proof\",\"type\":\"bytes\",\"internalType\":\"bytes\"}]},{\"name\":\"stake\",\"type\":\"uint96\",\"internalType\":\"uint96\"}],\"outputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"releaseBond\",\"inputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"reportDoubleSigning\",\"inputs\":[{\"name\":\"a\",\"type\":\"tuple\",\"internalType\":\"structLane\",\"components\":[{\"name\":\"channel\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"payer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"number\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"paid\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"locksRoot\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"lastExpiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"name\":\"signatureA\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"b\",\"type\":\"tuple\",\"internalType\":\"structLane\",\"components\":[{\"name\":\"channel\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"payer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"number\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"paid\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"locksRoot\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"lastExpiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"name\":\"signatureB\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"reward\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"roster\",\"inputs\":[],\"outputs\":[{\"name\":\"r\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Roster\",\"components\":[{\"name\":\"term\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"lineup\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"placed\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"elected\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"serving\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"offsets\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"},{\"name\":\"ids\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"records\",\"type\":\"tuple[]\",\"internalType\":\"structIRegistry.Candidate[]\",\"components\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumIRegistry.Status\"},{\"name\":\"unbondsAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"heldUntil\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"stake\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"runningCost\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"linkKey\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"region\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"endpoint\",\"type\":\"string\",\"internalType\":\"string\"}]}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"rotate\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"keys\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Keys\",\"components\":[{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"linkKey\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"proof\",\"type\":\"bytes\",\"internalType\":\"bytes\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"settings\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structRegistry.Settings\",\"components\":[{\"name\":\"minStake\",\"type\":\"uint96\",\"internalType\":\"uint96\"},{\"name\":\"unbondingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"reporterShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"slash\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"offence\",\"type\":\"uint8\",\"internalType\":\"enumIRegistry.Offence\"},{\"name\":\"reporter\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"reward\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"staked\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint128\",\"internalType\":\"uint128\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"unbond\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"update\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"endpoint\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"runningCost\",\"type\":\"uint96\",\"internalType\":\"uint96\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"withdraw\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"to\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"event\",\"name\":\"BondForfeited\",\"inputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"to\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"award\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"BondLocked\",\"inputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"payer\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"BondReleased\",\"inputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Collected\",\"inputs\":[{\"name\":\"recipient\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"to\",\"type\":\"address\",\"indexed\":false,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Configured\",\"inputs\":[{\"name\":\"settings\",\"type\":\"tuple\",\"indexed\":false,\"internalType\":\"structRegistry.Settings\",\"components\":[{\"name\":\"minStake\",\"type\":\"uint96\",\"internalType\":\"uint96\"},{\"name\":\"unbondingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"reporterShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"}]}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Credited\",\"inputs\":[{\"name\":\"recipient\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"EIP712DomainChanged\",\"inputs\":[],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Granted\",\"inputs\":[{\"name\":\"to\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"KeysSet\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"operator\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"linkKey\",\"type\":\"bytes32\",\"indexed\":false,\"internalType\":\"bytes32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Listed\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Registered\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"owner\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"name\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"},{\"name\":\"region\",\"type\":\"bytes32\",\"indexed\":false,\"internalType\":\"bytes32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Slashed\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"offence\",\"type\":\"uint8\",\"indexed\":false,\"internalType\":\"enumIRegistry.Offence\"},{\"name\":\"reporter\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"stake\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"},{\"name\":\"reward\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"StakeAdded\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"from\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint96\",\"indexed\":false,\"internalType\":\"uint96\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"StakeWithdrawn\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"to\",\"type\":\"address\",\"indexed\":false,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"UnbondingStarted\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"unbondsAt\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Unlisted\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Updated\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"endpoint\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"},{\"name\":\"runningCost\",\"type\":\"uint96\",\"indexed\":false,\"internalType\":\"uint96\"}],\"anonymous\":false},{\"type\":\"error\",\"name\":\"ECDSAInvalidSignature\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"ECDSAInvalidSignatureLength\",\"inputs\":[{\"name\":\"length\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"ECDSAInvalidSignatureS\",\"inputs\":[{\"name\":\"s\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"type\":\"error\",\"name\":\"InvalidEndpoint\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"InvalidName\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"InvalidPossessionProof\",\"inputs\":[{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"InvalidRegion\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"InvalidShortString\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"LinkKeyUsed\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"ListFull\",\"inputs\":[{\"name\":\"stakeToBeat\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]},{\"type\":\"error\",\"name\":\"NameTaken\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"NoSuchBond\",\"inputs\":[{\"name\":\"bond\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"NotCandidateOwner\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotCouncil\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotInGoodStanding\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumIRegistry.Status\"}]},{\"type\":\"error\",\"name\":\"NotModule\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotUnbonding\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"status\",\"type\":\"uint8\",\"internalType\":\"enumIRegistry.Status\"}]},{\"type\":\"error\",\"name\":\"NothingToCollect\",\"inputs\":[{\"name\":\"recipient\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NothingToSlash\",\"inputs\":[{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"OperatorKeyUsed\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"OwnerHasCandidate\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"PoolTooSmall\",\"inputs\":[{\"name\":\"pool\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"wanted\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]},{\"type\":\"error\",\"name\":\"SafeCastOverflowedUintDowncast\",\"inputs\":[{\"name\":\"bits\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SafeERC20FailedOperation\",\"inputs\":[{\"name\":\"token\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"SettingOutOfBounds\",\"inputs\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"least\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"most\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SignersDiffer\",\"inputs\":[{\"name\":\"first\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"second\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"StakeStillLocked\",\"inputs\":[{\"name\":\"until\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"StakeTooSmall\",\"inputs\":[{\"name\":\"stake\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"least\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]},{\"type\":\"error\",\"name\":\"StatesDoNotConflict\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"StringTooLong\",\"inputs\":[{\"name\":\"str\",\"type\":\"string\",\"internalType\":\"string\"}]},{\"type\":\"error\",\"name\":\"TokenDeliveredOtherAmount\",\"inputs\":[{\"name\":\"sent\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"received\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]}]",
	ID:  "Registry",
	Bin: "0x610240604052348015610010575f5ffd5b50604051615a83380380615a8383398101604081905261002f91610479565b604080518082018252601081526f53706c6963657220526567697374727960801b602080830191909152825180840190935260018352603160f81b908301526001600160a01b03808716608052871660a0529061008b8261017f565b610160526100988161017f565b61018052815160208084019190912061012052815190820120610140524660e0526101266101205161014051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60c0525050306101005282516001600160a01b039081166101a052602084015181166101c052604084015181166101e0526060840151166102005263ffffffff821661022052610175816101c5565b50505050506105f3565b5f5f829050601f815111156101b2578260405163305a27a960e01b81526004016101a99190610567565b60405180910390fd5b80516101bd82610580565b179392505050565b6040805180820190915260088152676d696e5374616b6560c01b602082015281516101ff91906001600160601b0390811690600190610343565b61024f6040518060400160405280600f81526020016e1d5b989bdb991a5b99d4195c9a5bd9608a1b815250826020015163ffffffff166102205163ffffffff166301e1338061034360201b60201c565b604080518082018252600d81526c7265706f72746572536861726560981b60208201529082015161029e919061ffff1661028c60646127106105a6565b61029960026127106105a6565b610343565b8051600a805460208085018051604080880180516001600160601b039098166001600160801b031990961686176c0100000000000000000000000063ffffffff948516021761ffff60801b1916600160801b61ffff998a1602179096558051948552915116918301919091529151909216908201527f2352409d6fe1931ee111258f41400e0889394514da5e99be90ea1551ce82a7ea9060600160405180910390a150565b8282111580156103535750808311155b848484849091929361037c57604051631da70a3760e31b81526004016101a994939291906105c5565b5050505050505050565b6001600160a01b038116811461039a575f5ffd5b50565b604051608081016001600160401b03811182821017156103cb57634e487b7160e01b5f52604160045260245ffd5b60405290565b805163ffffffff811681146103e4575f5ffd5b919050565b5f606082840312156103f9575f5ffd5b604051606081016001600160401b038111828210171561042757634e487b7160e01b5f52604160045260245ffd5b604052825190915081906001600160601b0381168114610445575f5ffd5b8152610453602084016103d1565b6020820152604083015161ffff8116811461046c575f5ffd5b6040919091015292915050565b5f5f5f5f5f85870361014081121561048f575f5ffd5b865161049a81610386565b60208801519096506104ab81610386565b94506080603f19820112156104be575f5ffd5b506104c761039d565b60408701516104d581610386565b815260608701516104e581610386565b602082015260808701516104f881610386565b604082015260a087015161050b81610386565b6060820152925061051e60c087016103d1565b915061052d8760e088016103e9565b90509295509295909350565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b602081525f6105796020830184610539565b9392505050565b805160208083015191908110156105a0575f198160200360031b1b821691505b50919050565b5f826105c057634e487b7160e01b5f52601260045260245ffd5b500490565b608081525f6105d76080830187610539565b6020830195909552506040810192909252606090910152919050565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e051610200516102205161537461070f5f395f8181610736015261356901525f81816108b6015261243001525f818161052101528181610ca801528181610d3701526123fd01525f818161046101528181610ac301528181610b8001528181610c2f01526123ca01525f81816105480152818161113e01526111cc01525f61304a01525f61301a01525f613d7b01525f613d5301525f613cae01525f613cd801525f613d0201525f81816105e101528181610a3201528181612fdc0152818161378a0152818161380a0152818161385c0152613b5b01525f81816102ec015281816123980152612df701526153745ff3fe608060405234801561000f575f5ffd5b50600436106102e3575f3560e01c80637b9eee1d11610187578063c124a5fc116100dd578063e06174e411610093578063f68bfc4d1161006e578063f68bfc4d146108b1578063f8a20d4f146108d8578063fb181811146108eb575f5ffd5b8063e06174e4146107da578063e88dc35714610878578063ed568a6314610891575f5ffd5b8063d5d44d80116100c3578063d5d44d8014610768578063d94fe83214610790578063dc91ec90146107b5575f5ffd5b8063c124a5fc14610731578063c1292cc314610758575f5ffd5b8063876c61571161013d578063a7b783b311610118578063a7b783b3146106b6578063a88b8d0c146106c9578063bcd65bd014610700575f5ffd5b8063876c6157146106315780638d64311414610644578063a6b740b81461064d575f5ffd5b806382bfefc81161016d57806382bfefc8146105dc5780638316e5ae1461060357806384b0196e14610616575f5ffd5b80637b9eee1d146105b65780637c0ada44146105c9575f5ffd5b8063344f186b1161023c5780635d4e77c6116101f25780636d599430116101cd5780636d5994301461057d578063736ff7f51461059057806377265ba8146105a3575f5ffd5b80635d4e77c61461051c5780636067f465146105435780636844227e1461056a575f5ffd5b806347ec03b41161022257806347ec03b41461048357806350f72c12146104965780635a9bb26a146104a9575f5ffd5b8063344f186b1461044957806345d4fbc31461045c575f5ffd5b806312aecce71161029c5780631747a57b116102775780631747a57b146103e7578063316fa0f9146103fc578063326f29e114610428575f5ffd5b806312aecce7146103a757806316f0115b146103c157806316f35b03146103d4575f5ffd5b80630b76619b116102cc5780630b76619b146103405780630cbf77ab1461036a578063127c388a1461037f575f5ffd5b806301a3d687146102e757806306ec16f81461032b575b5f5ffd5b61030e7f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020015b60405180910390f35b61033e61033936600461435d565b6108fe565b005b5f54610352906001600160801b031681565b6040516001600160801b039091168152602001610322565b610372610a66565b60405161032291906145a1565b61039261038d3660046146bf565b610fc1565b60405163ffffffff9091168152602001610322565b60015461035290600160801b90046001600160801b031681565b600154610352906001600160801b031681565b61033e6103e2366004614725565b610fee565b6103ef61109f565b6040516103229190614788565b61040f61040a3660046147db565b611120565b60405167ffffffffffffffff9091168152602001610322565b61043b610436366004614822565b61113a565b604051908152602001610322565b61033e6104573660046148b7565b61143d565b61030e7f000000000000000000000000000000000000000000000000000000000000000081565b61033e6104913660046148e7565b611569565b61043b6104a4366004614902565b611575565b6104ed6104b73660046148e7565b60036020525f90815260409020805460018201546002909201546001600160a01b0391821692909116906001600160801b031683565b604080516001600160a01b0394851681529390921660208401526001600160801b031690820152606001610322565b61030e7f000000000000000000000000000000000000000000000000000000000000000081565b61030e7f000000000000000000000000000000000000000000000000000000000000000081565b61033e610578366004614959565b6115ad565b6103ef61058b3660046149a6565b6115f8565b61033e61059e366004614a17565b6116e9565b61033e6105b13660046147db565b6116f9565b61033e6105c4366004614a50565b61170b565b61043b6105d7366004614a87565b6117ad565b61030e7f000000000000000000000000000000000000000000000000000000000000000081565b61033e610611366004614aaf565b611813565b61061e611a10565b6040516103229796959493929190614ad9565b61033e61063f366004614b73565b611a6e565b61043b61010081565b61069161065b3660046148b7565b63ffffffff165f908152600b60205260409020600481015460029091015490916001600160801b03600160801b83048116921690565b604080519384526001600160801b039283166020850152911690820152606001610322565b6103926106c4366004614b9d565b611b53565b6106f06106d73660046148b7565b63ffffffff165f908152600f6020526040902054151590565b6040519015158152602001610322565b61030e61070e3660046148b7565b63ffffffff165f908152600b60205260409020600101546001600160a01b031690565b6103927f000000000000000000000000000000000000000000000000000000000000000081565b6007546103929063ffffffff1681565b61035261077636600461435d565b60026020525f90815260409020546001600160801b031681565b61039261079e36600461435d565b60086020525f908152604090205463ffffffff1681565b6103926107c336600461435d565b60096020525f908152604090205463ffffffff1681565b610843604080516060810182525f80825260208201819052918101919091525060408051606081018252600a546001600160601b03811682526c01000000000000000000000000810463ffffffff166020830152600160801b900461ffff169181019190915290565b6040805182516001600160601b0316815260208084015163ffffffff16908201529181015161ffff1690820152606001610322565b5f5461035290600160801b90046001600160801b031681565b6108a461089f3660046148b7565b611e26565b6040516103229190614c0c565b61030e7f000000000000000000000000000000000000000000000000000000000000000081565b6106f06108e63660046148b7565b611e89565b61033e6108f9366004614c1e565b611ec3565b335f818152600260205260409020546001600160801b0316908161095f576040517f557eefa90000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024015b60405180910390fd5b50335f90815260026020526040902080546001600160801b0319169055600180548291906010906109a1908490600160801b90046001600160801b0316614c4c565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550336001600160a01b03167f5ec0bcfd9089e87dc4a82fe1f5f10776af84161582f5bd37a725f0489c88641a8383604051610a1d9291906001600160a01b039290921682526001600160801b0316602082015260400190565b60405180910390a2610a626001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016836001600160801b038416611ee2565b5050565b610ac16040518061010001604052805f67ffffffffffffffff1681526020015f67ffffffffffffffff1681526020015f1515815260200160608152602001606081526020016060815260200160608152602001606081525090565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031663a10ffbed6040518163ffffffff1660e01b8152600401602060405180830381865afa158015610b1d573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610b419190614c6b565b67ffffffffffffffff168152604080517fa3462e6200000000000000000000000000000000000000000000000000000000815290516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169163a3462e629160048083019260209291908290030181865afa158015610bc9573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610bed9190614c6b565b67ffffffffffffffff166020820152604080517f5f82128f00000000000000000000000000000000000000000000000000000000815290516001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001691635f82128f916004808301925f9291908290030181865afa158015610c77573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f19168201604052610c9e9190810190614d61565b81606001819052507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316638970b2f76040518163ffffffff1660e01b8152600401602060405180830381865afa158015610d02573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610d269190614d93565b8160400190151590811515815250507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316635a87fd116040518163ffffffff1660e01b81526004015f60405180830381865afa158015610d90573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f19168201604052610db79190810190614db2565b60a08301526080820152600e54606082015151610dd49082614e79565b67ffffffffffffffff811115610dec57610dec614c86565b604051908082528060200260200182016040528015610e15578160200160208202803683370190505b5060c083018190525167ffffffffffffffff811115610e3657610e36614c86565b604051908082528060200260200182016040528015610ebd57816020015b60408051610160810182525f808252602080830182905292820181905260608083018290526080830182905260a0830182905260c0830182905260e08301829052610100830191909152610120820181905261014082015282525f19909201910181610e545790505b5060e08301525f5b8260c0015151811015610fbc57818110610f05576060830151610ee88383614e8c565b81518110610ef857610ef8614e9f565b6020026020010151610f3d565b600e8181548110610f1857610f18614e9f565b905f5260205f2090600891828204019190066004029054906101000a900463ffffffff165b8360c001518281518110610f5357610f53614e9f565b602002602001019063ffffffff16908163ffffffff1681525050610f938360c001518281518110610f8657610f86614e9f565b6020026020010151611f17565b8360e001518281518110610fa957610fa9614e9f565b6020908102919091010152600101610ec5565b505090565b5f600c5f610fcf858561216b565b815260208101919091526040015f205463ffffffff1690505b92915050565b63ffffffff84165f908152600b6020526040902080546001600160a01b0316331480611026575060018101546001600160a01b031633145b33906110515760405163355da3c360e21b81526001600160a01b039091166004820152602401610956565b5061105b85612293565b81548691600160a01b90910460ff169061108a57604051632d524a5160e21b8152600401610956929190614eb3565b5050611098858585856122e9565b5050505050565b6060600e80548060200260200160405190810160405280929190818152602001828054801561111657602002820191905f5260205f20905f905b82829054906101000a900463ffffffff1663ffffffff16815260200190600401906020826003010492830192600103820291508084116110d95790505b5050505050905090565b5f61112961238d565b6111338383612496565b9392505050565b5f5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316637e6ec745896040518263ffffffff1660e01b81526004016111889190614ecd565b602060405180830381865afa1580156111a3573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906111c79190614f55565b90505f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316637e6ec745876040518263ffffffff1660e01b81526004016112169190614ecd565b602060405180830381865afa158015611231573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906112559190614f55565b9050883586351480156112975750611273604087016020880161435d565b6001600160a01b031661128c60408b0160208c0161435d565b6001600160a01b0316145b80156112d457506112ae60608701604088016148e7565b67ffffffffffffffff166112c860608b0160408c016148e7565b67ffffffffffffffff16145b80156112e05750808214155b611316576040517f6d860d1c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f611322838a8a61260d565b90505f61133083888861260d565b905081816001600160a01b038281169082161461138c576040517fec6d4d300000000000000000000000000000000000000000000000000000000081526001600160a01b03928316600482015291166024820152604401610956565b50506001600160a01b0382165f908152600860205260409020546113b59063ffffffff16612293565b82906113f9576040517fea5329600000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610956565b506001600160a01b0382165f908152600860205260408120546114259163ffffffff90911690336126e5565b6001600160801b03169b9a5050505050505050505050565b5f611447826127e5565b805490915033906001600160a01b031681146114825760405163355da3c360e21b81526001600160a01b039091166004820152602401610956565b50805460ff60a01b191674020000000000000000000000000000000000000000178155600a546114d1906114cc906c01000000000000000000000000900463ffffffff1642614e79565b61284f565b815467ffffffffffffffff91909116600160a81b027fffffff0000000000000000ffffffffffffffffffffffffffffffffffffffffff90911617815561151682612889565b8054604051600160a81b90910467ffffffffffffffff16815263ffffffff8316907f017658f3927633e928e3474c645d5279bcea4ec96719d538947a5e777679636b906020015b60405180910390a25050565b611572816129e4565b50565b5f61157e61238d565b61158784612293565b611591575f61159c565b61159c8484846126e5565b6001600160801b0316949350505050565b6115b6826127e5565b5433906001600160a01b031681146115ed5760405163355da3c360e21b81526001600160a01b039091166004820152602401610956565b50610a628282612a36565b60608167ffffffffffffffff81111561161357611613614c86565b60405190808252806020026020018201604052801561163c578160200160208202803683370190505b5090505f5f5b838110156116e05761167485858381811061165f5761165f614e9f565b90506020020160208101906108e691906148b7565b156116d85784848281811061168b5761168b614e9f565b90506020020160208101906116a091906148b7565b83836116ab81614f6c565b9450815181106116bd576116bd614e9f565b602002602001019063ffffffff16908163ffffffff16815250505b600101611642565b50815292915050565b6116f4838383612cf9565b505050565b611701612dec565b610a628282612e5b565b61171361238d565b61171c82612293565b8015611753575063ffffffff82165f908152600b602052604090206001015467ffffffffffffffff600160a01b9091048116908216115b15610a625763ffffffff82165f908152600b60205260409020600101805467ffffffffffffffff8316600160a01b027fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff9091161790555050565b604080517fc2bf17d0076681ac07409470a403c201cf1e4bb10f6e157a1a792be6ca278e7e60208201526001600160a01b03841691810191909152606081018290525f906111339060800160405160208183030381529060405280519060200120612f45565b63ffffffff82165f908152600b60205260409020805433906001600160a01b0316811461185f5760405163355da3c360e21b81526001600160a01b039091166004820152602401610956565b5060028154600160a01b900460ff16600481111561187f5761187f6143f0565b82548592600160a01b90910460ff1691146118c8576040517fdb5ed487000000000000000000000000000000000000000000000000000000008152600401610956929190614eb3565b5050600181015481545f9167ffffffffffffffff600160a01b9091048116600160a81b909204161161190f576001820154600160a01b900467ffffffffffffffff16611923565b8154600160a81b900467ffffffffffffffff165b90508067ffffffffffffffff8116421015611977576040517f8c48175e00000000000000000000000000000000000000000000000000000000815267ffffffffffffffff9091166004820152602401610956565b506002820180546001600160801b0319811690915582547403000000000000000000000000000000000000000060ff60a01b19909116178355604080516001600160a01b03861681526001600160801b03909216602083018190529163ffffffff8716917f84ab0fd3cbc7ff4536daf9cd6004d818c7d3d83b60173163d8e28b26303ba238910160405180910390a26110988482612f8c565b5f6060805f5f5f6060611a21613013565b611a29613043565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b5f611a78836127e5565b6002810154909150611aaf90611aa1906001600160601b038516906001600160801b0316614f84565b6001600160801b031661306e565b6002820180546001600160801b0319166001600160601b039283161790556040519083168152339063ffffffff8516907fe941ab62e6f22adf4e2885e8ea46e6b3bddffc58a5e5a3e5968b78248846ebb79060200160405180910390a363ffffffff83165f908152600f60205260408120549003611b3257611b30836130a1565b505b6001600160601b038216156116f4576116f4826001600160601b031661323a565b335f9081526009602052604090205463ffffffff16611b7181612293565b158190611bb3576040517f8fd623a400000000000000000000000000000000000000000000000000000000815263ffffffff9091166004820152602401610956565b50600a5482906001600160601b03908116908216811115611c13576040517f3a200c200000000000000000000000000000000000000000000000000000000081526001600160601b03928316600482015291166024820152604401610956565b5050611c228460400135613284565b600780545f90611c379063ffffffff16614fa3565b825463ffffffff8281166101009490940a84810291021990911617909255335f818152600960209081526040808320805463ffffffff191686179055848352600b90915290819020805460ff60a01b1984167fffffffffffffffffffffff00000000000000000000000000000000000000000090911617600160a01b1781556002810180546001600160801b0319166001600160601b038916179055908801356004820155929350907f256f48564005b4c458bd23f51ce7684e99e909b3270123af02b1ef08580e24dd611d0b8880614fc7565b8960400135604051611d1f93929190615032565b60405180910390a36040516001600160601b0384168152339063ffffffff8416907fe941ab62e6f22adf4e2885e8ea46e6b3bddffc58a5e5a3e5968b78248846ebb79060200160405180910390a3611d8082611d7b8780614fc7565b6133b6565b611da682611d916020880188614fc7565b611da160808a0160608b01615055565b6122e9565b611db08285612a36565b5f611dba836130a1565b9050806001600160801b03811615611e0a576040517fcb9618c00000000000000000000000000000000000000000000000000000000081526001600160801b039091166004820152602401610956565b50611e1d846001600160601b031661323a565b50509392505050565b60408051610160810182525f8082526020820181905291810182905260608082018390526080820183905260a0820183905260c0820183905260e082018390526101008201929092526101208101829052610140810191909152610fe882611f17565b5f600163ffffffff83165f908152600b6020526040902054600160a01b900460ff166004811115611ebc57611ebc6143f0565b1492915050565b611ecb612dec565b611572611edd3683900383018361506e565b6134cc565b611eef83838360016136b6565b6116f457604051635274afe760e01b81526001600160a01b0384166004820152602401610956565b6040805161016080820183525f808352602080840182905283850182905260608085018390526080850183905260a0850183905260c0850183905260e085018390526101008501839052610120850181905261014085015263ffffffff86168252600b815290849020845192830190945283546001600160a01b03811683529293919290830190600160a01b900460ff166004811115611fb957611fb96143f0565b6004811115611fca57611fca6143f0565b8152815467ffffffffffffffff600160a81b9091048116602083015260018301546001600160a01b0381166040840152600160a01b900416606082015260028201546001600160801b038082166080840152600160801b9091041660a0820152600382015460c0820152600482015460e082015260058201805461010090920191612054906150e4565b80601f0160208091040260200160405190810160405280929190818152602001828054612080906150e4565b80156120cb5780601f106120a2576101008083540402835291602001916120cb565b820191905f5260205f20905b8154815290600101906020018083116120ae57829003601f168201915b505050505081526020016006820180546120e4906150e4565b80601f0160208091040260200160405190810160405280929190818152602001828054612110906150e4565b801561215b5780601f106121325761010080835404028352916020019161215b565b820191905f5260205f20905b81548152906001019060200180831161213e57829003601f168201915b5050505050815250509050919050565b5f5f83838080601f0160208091040260200160405190810160405280939291908181526020018383808284375f9201829052509394505050505b8151811015612283577f41000000000000000000000000000000000000000000000000000000000000008282815181106121e1576121e1614e9f565b01602001516001600160f81b0319161080159061223e57507f5a0000000000000000000000000000000000000000000000000000000000000082828151811061222c5761222c614e9f565b01602001516001600160f81b03191611155b1561227b57602060f81b82828151811061225a5761225a614e9f565b0160200180516001600160f81b0319928316921691909117905f82901a9053505b6001016121a5565b5080516020909101209392505050565b63ffffffff81165f908152600b6020526040812054600160a01b900460ff1660018160048111156122c6576122c66143f0565b1480611133575060028160048111156122e1576122e16143f0565b149392505050565b6122f38383613731565b63ffffffff84165f908152600b60205260409020600601612315838583615164565b5063ffffffff84165f818152600b60205260409081902060020180546001600160801b03166001600160601b038516600160801b02179055517fafe7cf7bc9567b4024d3cb169a8887daffec0b549347060dd5a8cf50896734539061237f9086908690869061521e565b60405180910390a250505050565b336001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001614806123ec5750336001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016145b8061241f5750336001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016145b806124525750336001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016145b3390611572576040517fcb1185510000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610956565b600480545f919082906124b29067ffffffffffffffff1661524a565b825467ffffffffffffffff8083166101009490940a84810291021990911617909255604080516060810182526001600160a01b0380881682523360208084019182526001600160801b03808a168587019081525f97885260039092529486209351845490841673ffffffffffffffffffffffffffffffffffffffff1991821617855591516001850180549190941692169190911790915551600290910180549183166001600160801b031990921691909117905581549293508492601091612584918591600160801b90910416614f84565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550826001600160a01b03168167ffffffffffffffff167fd6b4795ded3afcd523c8d6518b28b7d7b2fc479b6cadac8960db2da9dc70367c846040516125fb91906001600160801b0391909116815260200190565b60405180910390a3610fe88383613773565b5f6041821461261d57505f611133565b5f8383604081811061263157612631614e9f565b919091013560f81c91506001905085601b831061264e5782612659565b61265983601b61526d565b61266660205f888a615286565b61266f916152ad565b61267d60406020898b615286565b612686916152ad565b604080515f8152602081018083529590955260ff909316928401929092526060830152608082015260a0016020604051602081039080840390855afa1580156126d1573d5f5f3e3d5ffd5b5050604051601f1901519695505050505050565b63ffffffff83165f908152600b6020526040812060028101546001600160801b03166001600160a01b0384161561275157600a5461274e906127109061273f90600160801b900461ffff166001600160801b0385166152ca565b61274991906152e1565b613926565b92505b6002820180546001600160801b0319169055815460ff60a01b19167404000000000000000000000000000000000000000017825561278e86612889565b836001600160a01b03168663ffffffff167fa4b10eee0d8a0eb89d4e1ece3f96038a33e4cc922755d27bd10effb2aa8031598784876040516127d293929190615300565b60405180910390a3611e1d818585613959565b63ffffffff81165f908152600b6020526040902060018154600160a01b900460ff166004811115612818576128186143f0565b82548492600160a01b90910460ff16911461284857604051632d524a5160e21b8152600401610956929190614eb3565b5050919050565b5f67ffffffffffffffff82111561288557604080516306dfcc6560e41b8152600481019190915260248101839052604401610956565b5090565b63ffffffff81165f908152600f6020526040812054908190036128aa575050565b600e80545f91906128bd90600190614e8c565b815481106128cd576128cd614e9f565b5f918252602090912060088204015460079091166004026101000a900463ffffffff16905080600e612900600185614e8c565b8154811061291057612910614e9f565b905f5260205f2090600891828204019190066004026101000a81548163ffffffff021916908363ffffffff16021790555081600f5f8363ffffffff1663ffffffff1681526020019081526020015f2081905550600e80548061297457612974615332565b5f828152602080822060085f1990940193840401805463ffffffff600460078716026101000a81021990911690915592909355908516808252600f9092526040808220829055517f5e63a809ab34c0db3378a3f54c351f9b30d91193387f2e1373f3b46cf7e6d2029190a2505050565b5f6129ee826139ed565b60405190915067ffffffffffffffff8316907fe5d6022837b7e4f5df3bf4096a58631401a53d0db81c539b3b6b48de5622eab9905f90a2610a62815f01518260400151613b3d565b63ffffffff82165f908152600b60209081526040822091600891612a5c9085018561435d565b6001600160a01b031681526020808201929092526040015f9081205463ffffffff16159160089190612a909086018661435d565b6001600160a01b0316815260208101919091526040015f205463ffffffff1690612aef576040517f6e3123f500000000000000000000000000000000000000000000000000000000815263ffffffff9091166004820152602401610956565b50806003015482602001351480612b1a57506020808301355f908152600d909152604090205460ff16155b612b50576040517f74f6cc7000000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f612b74612b623385602001356117ad565b612b6f6040860186614fc7565b613c78565b9050612b83602084018461435d565b6001600160a01b0316816001600160a01b0316148015612ba65750602083013515155b612bb3602085018561435d565b90612bf6576040517fffb0ae180000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610956565b508360085f612c08602087018761435d565b6001600160a01b0316815260208082019290925260409081015f908120805463ffffffff191663ffffffff959095169490941790935585820180358452600d909252909120805460ff19166001179055612c62908461435d565b60018301805473ffffffffffffffffffffffffffffffffffffffff19166001600160a01b03929092169190911790556020830180356003840155612ca6908461435d565b6001600160a01b03168463ffffffff167f901925b2e77aaa752759fb96a0f86ef6292a6825aa84a4aeba6ecdd655c693ae8560200135604051612ceb91815260200190565b60405180910390a350505050565b5f612d03846139ed565b6040015190506001600160a01b038316612d1b575f91505b806001600160801b0316826001600160801b03161115612d39578091505b612d438282614c4c565b600180545f90612d5d9084906001600160801b0316614f84565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550826001600160a01b03168467ffffffffffffffff167f425c898dd0dacc82b904534483fe160fc0fda19c0c2b65656d2f72e4e447a05084604051612dd491906001600160801b0391909116815260200190565b60405180910390a3612de68383613b3d565b50505050565b336001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168114611572576040517f91937cd10000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610956565b6001546001600160801b039081169082908116821015612eba576040517fe9f36b460000000000000000000000000000000000000000000000000000000081526001600160801b03928316600482015291166024820152604401610956565b5050600180548291905f90612ed99084906001600160801b0316614c4c565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550816001600160a01b03167f72eeb2b80790df57b79e1a9bb0654682ab7f5928b7a0b7a3b816f1679f21a55582604051610a1d91906001600160801b0391909116815260200190565b5f610fe8612f51613ca2565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b5f80548291908190612fa89084906001600160801b0316614c4c565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550610a6282826001600160801b03167f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316611ee29092919063ffffffff16565b606061303e7f0000000000000000000000000000000000000000000000000000000000000000613dcb565b905090565b606061303e7f0000000000000000000000000000000000000000000000000000000000000000613dcb565b5f6001600160601b03821115612885576040516306dfcc6560e41b81526060600482015260248101839052604401610956565b600e545f9060ff19016131a6575f6001600160801b03815b610100811015613168575f600e82815481106130d7576130d7614e9f565b5f918252602080832060088304015460079092166004026101000a90910463ffffffff16808352600b9091526040909120600201549091506001600160801b039081169084168110806131515750836001600160801b0316816001600160801b031614801561315157508463ffffffff168263ffffffff16115b1561315e57909350915082825b50506001016130b9565b5063ffffffff84165f908152600b60205260409020600201546001600160801b0380831691161161319a579392505050565b6131a382612889565b50505b600e8054600181018255600881047fbb7b4a454dc3493923482f07822329ed19e8244eff582cc204f8554c3620c3fd01805463ffffffff80871660046007909516949094026101000a84810291021990911617905590545f828152600f60205260408082209290925590517f72b4f005aa2e1fddab7af54ab91cfea1b214369372159409fe5340b87719c6e09190a2919050565b5f805482919081906132569084906001600160801b0316614f84565b92506101000a8154816001600160801b0302191690836001600160801b031602179055506115723382613773565b5f81901a60f81b7f61000000000000000000000000000000000000000000000000000000000000006001600160f81b03198216108015906132ef57507f7a000000000000000000000000000000000000000000000000000000000000006001600160f81b0319821611155b8061333d5750600360fc1b6001600160f81b031982161080159061333d57507f39000000000000000000000000000000000000000000000000000000000000006001600160f81b0319821611155b8061337157507f2d000000000000000000000000000000000000000000000000000000000000006001600160f81b03198216145b6133a7576040517f97fa436900000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5060081b5f8190036132845750565b6133c08282613e08565b5f6133cb838361216b565b5f818152600c602052604090205490915063ffffffff16801580613445575063ffffffff81165f908152600b60205260409020546001600160a01b0316331480156134455750600363ffffffff82165f908152600b6020526040902054600160a01b900460ff166004811115613443576134436143f0565b145b8190613486576040517fc207609f00000000000000000000000000000000000000000000000000000000815263ffffffff9091166004820152602401610956565b505f828152600c60209081526040808320805463ffffffff191663ffffffff8a169081179091558352600b90915290206005016134c4848683615164565b505050505050565b6135236040518060400160405280600881526020017f6d696e5374616b65000000000000000000000000000000000000000000000000815250825f01516001600160601b031660016001600160601b038016613ee8565b6135986040518060400160405280600f81526020017f756e626f6e64696e67506572696f640000000000000000000000000000000000815250826020015163ffffffff167f000000000000000000000000000000000000000000000000000000000000000063ffffffff166301e13380613ee8565b604080518082018252600d81527f7265706f727465725368617265000000000000000000000000000000000000006020820152908201516135f7919061ffff166135e560646127106152e1565b6135f260026127106152e1565b613ee8565b8051600a805460208085018051604080880180516001600160601b039098166001600160801b031990961686176c0100000000000000000000000063ffffffff94851602177fffffffffffffffffffffffffffff0000ffffffffffffffffffffffffffffffff16600160801b61ffff998a1602179096558051948552915116918301919091529151909216908201527f2352409d6fe1931ee111258f41400e0889394514da5e99be90ea1551ce82a7ea9060600160405180910390a150565b6040517fa9059cbb000000000000000000000000000000000000000000000000000000005f8181526001600160a01b038616600452602485905291602083604481808b5af1925060015f51148316613725578383151615613719573d5f823e3d81fd5b5f873b113d1516831692505b60405250949350505050565b61373d828260ff613f44565b610a62576040517ff1cbb56700000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6040516370a0823160e01b81523060048201525f907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316906370a0823190602401602060405180830381865afa1580156137d7573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906137fb9190614f55565b905061383b6001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001684306001600160801b03861661401f565b6040516370a0823160e01b81523060048201525f9082906001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016906370a0823190602401602060405180830381865afa1580156138a1573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906138c59190614f55565b6138cf9190614e8c565b905082816001600160801b03821681146134c4576040517f5e63dda80000000000000000000000000000000000000000000000000000000081526001600160801b0390921660048301526024820152604401610956565b5f6001600160801b03821115612885576040516306dfcc6560e41b81526080600482015260248101839052604401610956565b5f805484919081906139759084906001600160801b0316614c4c565b92506101000a8154816001600160801b0302191690836001600160801b0316021790555080836139a59190614c4c565b600180545f906139bf9084906001600160801b0316614f84565b92506101000a8154816001600160801b0302191690836001600160801b031602179055506116f48282613b3d565b60408051606080820183525f808352602080840182905292840181905267ffffffffffffffff85168152600383528390208351918201845280546001600160a01b039081168352600182015416928201839052600201546001600160801b03169281019290925282903314613a9b576040517f634e681e00000000000000000000000000000000000000000000000000000000815267ffffffffffffffff9091166004820152602401610956565b5067ffffffffffffffff82165f90815260036020526040808220805473ffffffffffffffffffffffffffffffffffffffff199081168255600182018054909116905560020180546001600160801b03191690558201518154909190601090613b14908490600160801b90046001600160801b0316614c4c565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550919050565b6001600160801b0381161580613b8b5750613b8b6001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016836001600160801b038416614055565b15613b94575050565b6001600160a01b0382165f9081526002602052604081208054839290613bc49084906001600160801b0316614f84565b92506101000a8154816001600160801b0302191690836001600160801b0316021790555080600160108282829054906101000a90046001600160801b0316613c0c9190614f84565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550816001600160a01b03167f5cc92566ec3faba0627eeef078ed33b48ef9946c26ff119cd6c004c5cf3568cd8260405161155d91906001600160801b0391909116815260200190565b5f5f5f5f613c8787878761406a565b925092509250613c9782826140b1565b509095945050505050565b5f306001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016148015613cfa57507f000000000000000000000000000000000000000000000000000000000000000046145b15613d2457507f000000000000000000000000000000000000000000000000000000000000000090565b61303e604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60605f613dd7836141b4565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b81815f602a82148015613e43575082825f818110613e2857613e28614e9f565b9050013560f81c60f81b6001600160f81b031916600360fc1b145b8015613e9a575082826001818110613e5d57613e5d614e9f565b9050013560f81c60f81b602060f81b176001600160f81b0319167f7800000000000000000000000000000000000000000000000000000000000000145b9050613ea883836050613f44565b8015613eb2575080155b611098576040517f430f13b300000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b828211158015613ef85750808311155b8484848490919293613f3a576040517fed3851b80000000000000000000000000000000000000000000000000000000081526004016109569493929190615346565b5050505050505050565b5f821580613f5157508183115b15613f5d57505f611133565b5f5b83811015614014577f2100000000000000000000000000000000000000000000000000000000000000858583818110613f9a57613f9a614e9f565b9050013560f81c60f81b6001600160f81b0319161080613ffe57507f7e00000000000000000000000000000000000000000000000000000000000000858583818110613fe857613fe8614e9f565b9050013560f81c60f81b6001600160f81b031916115b1561400c575f915050611133565b600101613f5f565b506001949350505050565b61402d8484848460016141f4565b612de657604051635274afe760e01b81526001600160a01b0385166004820152602401610956565b5f6140628484845f6136b6565b949350505050565b5f8080604184900361409e578435602086013560408701355f1a6140908982858561427a565b9550955095505050506140a8565b505f915060029050825b93509350939050565b5f8260038111156140c4576140c46143f0565b036140cd575050565b60018260038111156140e1576140e16143f0565b03614118576040517ff645eedf00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b600282600381111561412c5761412c6143f0565b03614166576040517ffce698f700000000000000000000000000000000000000000000000000000000815260048101829052602401610956565b600382600381111561417a5761417a6143f0565b03610a62576040517fd78bce0c00000000000000000000000000000000000000000000000000000000815260048101829052602401610956565b5f60ff8216601f811115610fe8576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6040517f23b872dd000000000000000000000000000000000000000000000000000000005f8181526001600160a01b038781166004528616602452604485905291602083606481808c5af1925060015f5114831661426957838315161561425d573d5f823e3d81fd5b5f883b113d1516831692505b604052505f60605295945050505050565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411156142b357505f91506003905082614338565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa158015614304573d5f5f3e3d5ffd5b5050604051601f1901519150506001600160a01b03811661432f57505f925060019150829050614338565b92505f91508190505b9450945094915050565b80356001600160a01b0381168114614358575f5ffd5b919050565b5f6020828403121561436d575f5ffd5b61113382614342565b5f8151808452602084019350602083015f5b828110156143ac57815163ffffffff16865260209586019590910190600101614388565b5093949350505050565b5f8151808452602084019350602083015f5b828110156143ac57815167ffffffffffffffff168652602095860195909101906001016143c8565b634e487b7160e01b5f52602160045260245ffd5b60058110614414576144146143f0565b9052565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b80516001600160a01b031682525f60208201516144666020850182614404565b506040820151614482604085018267ffffffffffffffff169052565b50606082015161449d60608501826001600160a01b03169052565b5060808201516144b9608085018267ffffffffffffffff169052565b5060a08201516144d460a08501826001600160801b03169052565b5060c08201516144ef60c08501826001600160801b03169052565b5060e082015160e0840152610100820151610100840152610120820151610160610120850152614523610160850182614418565b905061014083015184820361014086015261453e8282614418565b95945050505050565b5f82825180855260208501945060208160051b830101602085015f5b8381101561459557601f1985840301885261457f838351614446565b6020988901989093509190910190600101614563565b50909695505050505050565b602081526145bc60208201835167ffffffffffffffff169052565b5f60208301516145d8604084018267ffffffffffffffff169052565b50604083015180151560608401525060608301516101006080840152614602610120840182614376565b90506080840151601f198483030160a085015261461f8282614376565b91505060a0840151601f198483030160c085015261463d82826143b6565b91505060c0840151601f198483030160e085015261465b8282614376565b91505060e0840151601f198483030161010085015261453e8282614547565b5f5f83601f84011261468a575f5ffd5b50813567ffffffffffffffff8111156146a1575f5ffd5b6020830191508360208285010111156146b8575f5ffd5b9250929050565b5f5f602083850312156146d0575f5ffd5b823567ffffffffffffffff8111156146e6575f5ffd5b6146f28582860161467a565b90969095509350505050565b63ffffffff81168114611572575f5ffd5b80356001600160601b0381168114614358575f5ffd5b5f5f5f5f60608587031215614738575f5ffd5b8435614743816146fe565b9350602085013567ffffffffffffffff81111561475e575f5ffd5b61476a8782880161467a565b909450925061477d90506040860161470f565b905092959194509250565b602080825282518282018190525f918401906040840190835b81811015613c9757835163ffffffff168352602093840193909201916001016147a1565b80356001600160801b0381168114614358575f5ffd5b5f5f604083850312156147ec575f5ffd5b6147f583614342565b9150614803602084016147c5565b90509250929050565b5f60c0828403121561481c575f5ffd5b50919050565b5f5f5f5f5f5f6101c08789031215614838575f5ffd5b614842888861480c565b955060c087013567ffffffffffffffff81111561485d575f5ffd5b61486989828a0161467a565b909650945061487d90508860e0890161480c565b92506101a087013567ffffffffffffffff811115614899575f5ffd5b6148a589828a0161467a565b979a9699509497509295939492505050565b5f602082840312156148c7575f5ffd5b8135611133816146fe565b67ffffffffffffffff81168114611572575f5ffd5b5f602082840312156148f7575f5ffd5b8135611133816148d2565b5f5f5f60608486031215614914575f5ffd5b833561491f816146fe565b9250602084013560048110614932575f5ffd5b915061494060408501614342565b90509250925092565b5f6060828403121561481c575f5ffd5b5f5f6040838503121561496a575f5ffd5b8235614975816146fe565b9150602083013567ffffffffffffffff811115614990575f5ffd5b61499c85828601614949565b9150509250929050565b5f5f602083850312156149b7575f5ffd5b823567ffffffffffffffff8111156149cd575f5ffd5b8301601f810185136149dd575f5ffd5b803567ffffffffffffffff8111156149f3575f5ffd5b8560208260051b8401011115614a07575f5ffd5b6020919091019590945092505050565b5f5f5f60608486031215614a29575f5ffd5b8335614a34816148d2565b9250614a4260208501614342565b9150614940604085016147c5565b5f5f60408385031215614a61575f5ffd5b8235614a6c816146fe565b91506020830135614a7c816148d2565b809150509250929050565b5f5f60408385031215614a98575f5ffd5b614aa183614342565b946020939093013593505050565b5f5f60408385031215614ac0575f5ffd5b8235614acb816146fe565b915061480360208401614342565b6001600160f81b03198816815260e060208201525f614afb60e0830189614418565b8281036040840152614b0d8189614418565b606084018890526001600160a01b038716608085015260a0840186905283810360c0850152845180825260208087019350909101905f5b81811015614b62578351835260209384019390920191600101614b44565b50909b9a5050505050505050505050565b5f5f60408385031215614b84575f5ffd5b8235614b8f816146fe565b91506148036020840161470f565b5f5f5f60608486031215614baf575f5ffd5b833567ffffffffffffffff811115614bc5575f5ffd5b840160808187031215614bd6575f5ffd5b9250602084013567ffffffffffffffff811115614bf1575f5ffd5b614bfd86828701614949565b9250506149406040850161470f565b602081525f6111336020830184614446565b5f60608284031215614c2e575f5ffd5b6111338383614949565b634e487b7160e01b5f52601160045260245ffd5b6001600160801b038281168282160390811115610fe857610fe8614c38565b5f60208284031215614c7b575f5ffd5b8151611133816148d2565b634e487b7160e01b5f52604160045260245ffd5b604051601f8201601f1916810167ffffffffffffffff81118282101715614cc357614cc3614c86565b604052919050565b5f67ffffffffffffffff821115614ce457614ce4614c86565b5060051b60200190565b5f82601f830112614cfd575f5ffd5b8151614d10614d0b82614ccb565b614c9a565b8082825260208201915060208360051b860101925085831115614d31575f5ffd5b602085015b83811015614d57578051614d49816146fe565b835260209283019201614d36565b5095945050505050565b5f60208284031215614d71575f5ffd5b815167ffffffffffffffff811115614d87575f5ffd5b61406284828501614cee565b5f60208284031215614da3575f5ffd5b81518015158114611133575f5ffd5b5f5f60408385031215614dc3575f5ffd5b825167ffffffffffffffff811115614dd9575f5ffd5b614de585828601614cee565b925050602083015167ffffffffffffffff811115614e01575f5ffd5b8301601f81018513614e11575f5ffd5b8051614e1f614d0b82614ccb565b8082825260208201915060208360051b850101925087831115614e40575f5ffd5b6020840193505b82841015614e6b578351614e5a816148d2565b825260209384019390910190614e47565b809450505050509250929050565b80820180821115610fe857610fe8614c38565b81810381811115610fe857610fe8614c38565b634e487b7160e01b5f52603260045260245ffd5b63ffffffff83168152604081016111336020830184614404565b8135815260c081016001600160a01b03614ee960208501614342565b1660208301526040830135614efd816148d2565b67ffffffffffffffff1660408301526001600160801b03614f20606085016147c5565b1660608301526080838101359083015260a0830135614f3e816148d2565b67ffffffffffffffff811660a08401525092915050565b5f60208284031215614f65575f5ffd5b5051919050565b5f60018201614f7d57614f7d614c38565b5060010190565b6001600160801b038181168382160190811115610fe857610fe8614c38565b5f63ffffffff821663ffffffff8103614fbe57614fbe614c38565b60010192915050565b5f5f8335601e19843603018112614fdc575f5ffd5b83018035915067ffffffffffffffff821115614ff6575f5ffd5b6020019150368190038213156146b8575f5ffd5b81835281816020850137505f828201602090810191909152601f909101601f19169091010190565b604081525f61504560408301858761500a565b9050826020830152949350505050565b5f60208284031215615065575f5ffd5b6111338261470f565b5f606082840312801561507f575f5ffd5b506040516060810167ffffffffffffffff811182821017156150a3576150a3614c86565b6040526150af8361470f565b815260208301356150bf816146fe565b6020820152604083013561ffff811681146150d8575f5ffd5b60408201529392505050565b600181811c908216806150f857607f821691505b60208210810361481c57634e487b7160e01b5f52602260045260245ffd5b601f8211156116f457828211156116f457805f5260205f20601f840160051c602085101561514157505f5b90810190601f840160051c035f5b818110156134c4575f8382015560010161514f565b67ffffffffffffffff83111561517c5761517c614c86565b6151908361518a83546150e4565b83615116565b5f601f8411600181146151c1575f85156151aa5750838201355b5f19600387901b1c1916600186901b178355611098565b5f83815260208120601f198716915b828110156151f057868501358255602094850194600190920191016151d0565b508682101561520c575f1960f88860031b161c19848701351681555b505060018560011b0183555050505050565b604081525f61523160408301858761500a565b90506001600160601b0383166020830152949350505050565b5f67ffffffffffffffff821667ffffffffffffffff8103614fbe57614fbe614c38565b60ff8181168382160190811115610fe857610fe8614c38565b5f5f85851115615294575f5ffd5b838611156152a0575f5ffd5b5050820193919092039150565b80356020831015610fe8575f19602084900360031b1b1692915050565b8082028115828204841417610fe857610fe8614c38565b5f826152fb57634e487b7160e01b5f52601260045260245ffd5b500490565b6060810160048510615314576153146143f0565b9381526001600160801b039283166020820152911660409091015290565b634e487b7160e01b5f52603160045260245ffd5b608081525f6153586080830187614418565b602083019590955250604081019290925260609091015291905056",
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
	if bytes.Equal(raw[:4], registry.abi.Errors["PoolTooSmall"].ID.Bytes()[:4]) {
		return registry.UnpackPoolTooSmallError(raw[4:])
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
	return nil, errors.New("Unknown error")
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
