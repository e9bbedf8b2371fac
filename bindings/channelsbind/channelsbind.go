// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package channelsbind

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

// ChannelsRecord is an auto generated low-level Go binding around an user-defined struct.
type ChannelsRecord struct {
	Number     uint64
	Paid       *big.Int
	LastExpiry uint64
	LocksRoot  [32]byte
	Claimed    *big.Int
	Pending    bool
}

// ChannelsSide is an auto generated low-level Go binding around an user-defined struct.
type ChannelsSide struct {
	Party     common.Address
	Deposited *big.Int
	Withdrawn *big.Int
	Lane      ChannelsRecord
}

// ChannelsSummary is an auto generated low-level Go binding around an user-defined struct.
type ChannelsSummary struct {
	Phase         uint8
	DisputeWindow uint32
	WindowEnd     uint64
	SettleAt      uint64
	A             ChannelsSide
	B             ChannelsSide
}

// Close is an auto generated low-level Go binding around an user-defined struct.
type Close struct {
	Channel [32]byte
	PaidA   *big.Int
	PaidB   *big.Int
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

// ScalarsOpening is an auto generated low-level Go binding around an user-defined struct.
type ScalarsOpening struct {
	Scalar *big.Int
	Expiry uint64
}

// SignedLane is an auto generated low-level Go binding around an user-defined struct.
type SignedLane struct {
	Lane           Lane
	PayerSignature []byte
	PayeeSignature []byte
}

// Slot is an auto generated low-level Go binding around an user-defined struct.
type Slot struct {
	Index  uint16
	Point  common.Address
	Amount *big.Int
	Expiry uint64
}

// Withdrawal is an auto generated low-level Go binding around an user-defined struct.
type Withdrawal struct {
	Channel [32]byte
	Party   common.Address
	Total   *big.Int
	Expiry  uint64
}

// ChannelsMetaData contains all meta data concerning the Channels contract.
var ChannelsMetaData = bind.MetaData{
	ABI: "[{\"type\":\"constructor\",\"inputs\":[{\"name\":\"token\",\"type\":\"address\",\"internalType\":\"contractIERC20\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"MAX_DISPUTE_WINDOW\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"MAX_LOCK_TIME\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"TOKEN\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIERC20\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"channel\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structChannels.Summary\",\"components\":[{\"name\":\"phase\",\"type\":\"uint8\",\"internalType\":\"enumChannels.Phase\"},{\"name\":\"disputeWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"windowEnd\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"settleAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"a\",\"type\":\"tuple\",\"internalType\":\"structChannels.Side\",\"components\":[{\"name\":\"party\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"deposited\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"withdrawn\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"lane\",\"type\":\"tuple\",\"internalType\":\"structChannels.Record\",\"components\":[{\"name\":\"number\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"paid\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"lastExpiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"locksRoot\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"claimed\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"pending\",\"type\":\"bool\",\"internalType\":\"bool\"}]}]},{\"name\":\"b\",\"type\":\"tuple\",\"internalType\":\"structChannels.Side\",\"components\":[{\"name\":\"party\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"deposited\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"withdrawn\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"lane\",\"type\":\"tuple\",\"internalType\":\"structChannels.Record\",\"components\":[{\"name\":\"number\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"paid\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"lastExpiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"locksRoot\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"claimed\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"pending\",\"type\":\"bool\",\"internalType\":\"bool\"}]}]}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"channelId\",\"inputs\":[{\"name\":\"a\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"b\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"disputeWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"claim\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"payer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"slots\",\"type\":\"tuple[]\",\"internalType\":\"structSlot[]\",\"components\":[{\"name\":\"index\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"point\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint96\",\"internalType\":\"uint96\"},{\"name\":\"expiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"close\",\"inputs\":[{\"name\":\"c\",\"type\":\"tuple\",\"internalType\":\"structClose\",\"components\":[{\"name\":\"channel\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"paidA\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"paidB\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]},{\"name\":\"signature\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"otherSignature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"closeDigest\",\"inputs\":[{\"name\":\"c\",\"type\":\"tuple\",\"internalType\":\"structClose\",\"components\":[{\"name\":\"channel\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"paidA\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"paidB\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"collect\",\"inputs\":[{\"name\":\"party\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"credit\",\"inputs\":[{\"name\":\"party\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"amount\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"deposit\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"party\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint96\",\"internalType\":\"uint96\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"dispute\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"lanes\",\"type\":\"tuple[]\",\"internalType\":\"structSignedLane[]\",\"components\":[{\"name\":\"lane\",\"type\":\"tuple\",\"internalType\":\"structLane\",\"components\":[{\"name\":\"channel\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"payer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"number\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"paid\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"locksRoot\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"lastExpiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"name\":\"payerSignature\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"payeeSignature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"eip712Domain\",\"inputs\":[],\"outputs\":[{\"name\":\"fields\",\"type\":\"bytes1\",\"internalType\":\"bytes1\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"version\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"chainId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"verifyingContract\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"extensions\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"footprint\",\"inputs\":[{\"name\":\"party\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"channels\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"funds\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"channelSeconds\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"fundSeconds\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"laneDigest\",\"inputs\":[{\"name\":\"lane\",\"type\":\"tuple\",\"internalType\":\"structLane\",\"components\":[{\"name\":\"channel\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"payer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"number\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"paid\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"locksRoot\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"lastExpiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"open\",\"inputs\":[{\"name\":\"peer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"disputeWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"amount\",\"type\":\"uint96\",\"internalType\":\"uint96\"}],\"outputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"pointOf\",\"inputs\":[{\"name\":\"scalar\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"settle\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"show\",\"inputs\":[{\"name\":\"openings\",\"type\":\"tuple[]\",\"internalType\":\"structScalars.Opening[]\",\"components\":[{\"name\":\"scalar\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"expiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"shown\",\"inputs\":[{\"name\":\"point\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"expiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[{\"name\":\"scalar\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"track\",\"inputs\":[{\"name\":\"party\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"withdraw\",\"inputs\":[{\"name\":\"w\",\"type\":\"tuple\",\"internalType\":\"structWithdrawal\",\"components\":[{\"name\":\"channel\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"party\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"total\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"expiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"name\":\"signature\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"otherSignature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"withdrawalDigest\",\"inputs\":[{\"name\":\"w\",\"type\":\"tuple\",\"internalType\":\"structWithdrawal\",\"components\":[{\"name\":\"channel\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"party\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"total\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"expiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"event\",\"name\":\"Claimed\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"indexed\":true,\"internalType\":\"bytes32\"},{\"name\":\"payer\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"claimed\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"},{\"name\":\"pending\",\"type\":\"bool\",\"indexed\":false,\"internalType\":\"bool\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Collected\",\"inputs\":[{\"name\":\"party\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Credited\",\"inputs\":[{\"name\":\"party\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"amount\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Deposited\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"indexed\":true,\"internalType\":\"bytes32\"},{\"name\":\"party\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"total\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Disputed\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"indexed\":true,\"internalType\":\"bytes32\"},{\"name\":\"party\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"windowEnd\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"EIP712DomainChanged\",\"inputs\":[],\"anonymous\":false},{\"type\":\"event\",\"name\":\"LaneRecorded\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"indexed\":true,\"internalType\":\"bytes32\"},{\"name\":\"payer\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"number\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"},{\"name\":\"paid\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"},{\"name\":\"locksRoot\",\"type\":\"bytes32\",\"indexed\":false,\"internalType\":\"bytes32\"},{\"name\":\"lastExpiry\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Opened\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"indexed\":true,\"internalType\":\"bytes32\"},{\"name\":\"a\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"b\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"disputeWindow\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"indexed\":false,\"internalType\":\"bytes32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ScalarShown\",\"inputs\":[{\"name\":\"point\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"expiry\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"},{\"name\":\"scalar\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Settled\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"indexed\":true,\"internalType\":\"bytes32\"},{\"name\":\"toA\",\"type\":\"uint96\",\"indexed\":false,\"internalType\":\"uint96\"},{\"name\":\"toB\",\"type\":\"uint96\",\"indexed\":false,\"internalType\":\"uint96\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Tracked\",\"inputs\":[{\"name\":\"party\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Withdrawn\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"indexed\":true,\"internalType\":\"bytes32\"},{\"name\":\"party\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"total\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"error\",\"name\":\"AlreadyWithdrawn\",\"inputs\":[{\"name\":\"total\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]},{\"type\":\"error\",\"name\":\"ChannelExists\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"type\":\"error\",\"name\":\"ChannelNotDisputed\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"phase\",\"type\":\"uint8\",\"internalType\":\"enumChannels.Phase\"}]},{\"type\":\"error\",\"name\":\"ChannelNotOpen\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"phase\",\"type\":\"uint8\",\"internalType\":\"enumChannels.Phase\"}]},{\"type\":\"error\",\"name\":\"DisputeWindowEnded\",\"inputs\":[{\"name\":\"windowEnd\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"InexactTransfer\",\"inputs\":[{\"name\":\"sent\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"received\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"InvalidDisputeWindow\",\"inputs\":[{\"name\":\"disputeWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"most\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"InvalidPeer\",\"inputs\":[{\"name\":\"peer\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"InvalidShortString\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"LaneOfOtherChannel\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"other\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"type\":\"error\",\"name\":\"NoCredit\",\"inputs\":[{\"name\":\"party\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotParty\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotSignedByBoth\",\"inputs\":[{\"name\":\"id\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"type\":\"error\",\"name\":\"ReentrancyGuardReentrantCall\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"SafeCastOverflowedUintDowncast\",\"inputs\":[{\"name\":\"bits\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SafeCastOverflowedUintToInt\",\"inputs\":[{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SafeERC20FailedOperation\",\"inputs\":[{\"name\":\"token\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"SlotOutOfOrder\",\"inputs\":[{\"name\":\"index\",\"type\":\"uint16\",\"internalType\":\"uint16\"}]},{\"type\":\"error\",\"name\":\"StringTooLong\",\"inputs\":[{\"name\":\"str\",\"type\":\"string\",\"internalType\":\"string\"}]},{\"type\":\"error\",\"name\":\"TooEarlyToSettle\",\"inputs\":[{\"name\":\"settleAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"WithdrawalExceedsFunds\",\"inputs\":[{\"name\":\"amount\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"funds\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]},{\"type\":\"error\",\"name\":\"WithdrawalExpired\",\"inputs\":[{\"name\":\"expiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"WrongLocks\",\"inputs\":[{\"name\":\"root\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"recorded\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]}]",
	ID:  "Channels",
	Bin: "0x610180604052348015610010575f5ffd5b50604051613f5c380380613f5c83398101604081905261002f9161017d565b806040518060400160405280601081526020016f53706c69636572204368616e6e656c7360801b815250604051806040016040528060018152602001603160f81b8152506100828261013760201b60201c565b6101205261008f81610137565b61014052815160208084019190912060e052815190820120610100524660a05261011b60e05161010051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60805250503060c0526001600160a01b03166101605250610205565b5f5f829050601f8151111561016a578260405163305a27a960e01b815260040161016191906101aa565b60405180910390fd5b8051610175826101df565b179392505050565b5f6020828403121561018d575f5ffd5b81516001600160a01b03811681146101a3575f5ffd5b9392505050565b602081525f82518060208401528060208501604085015e5f604082850101526040601f19601f83011684010191505092915050565b805160208083015191908110156101ff575f198160200360031b1b821691505b50919050565b60805160a05160c05160e05161010051610120516101405161016051613ce061027c5f395f818161029b0152818161054301528181612225015281816128e70152612e4501525f61272201525f6126f201525f612b7701525f612b4f01525f612aaa01525f612ad401525f612afe0152613ce05ff3fe608060405234801561000f575f5ffd5b5060043610610184575f3560e01c806384b0196e116100dd578063ca54ea4e11610088578063e87cf25b11610063578063e87cf25b1461042f578063f1a968b514610442578063fa78668f14610455575f5ffd5b8063ca54ea4e14610393578063d5d44d80146103a6578063e6b379d5146103c5575f5ffd5b8063a786e2a4116100b8578063a786e2a414610316578063b5f3c34614610329578063b7d9c80e14610373575f5ffd5b806384b0196e146102d5578063987757dd146102f0578063a15b609614610303575f5ffd5b80634f5c10981161013d5780637e6ec745116101185780637e6ec7451461026457806380cbc6fa1461027757806382bfefc814610296575f5ffd5b80634f5c1098146101fc5780636c18295a1461020f57806379f8581614610222575f5ffd5b8063189a65021161016d578063189a6502146101b0578063338518fd146101d65780633f953cc5146101e9575f5ffd5b806306ec16f8146101885780630dc174bd1461019d575b5f5ffd5b61019b6101963660046131b8565b610478565b005b61019b6101ab3660046131b8565b610576565b6101c36101be3660046131e7565b6105fd565b6040519081526020015b60405180910390f35b61019b6101e4366004613201565b610655565b61019b6101f7366004613272565b6107c0565b61019b61020a366004613331565b610a37565b61019b61021d3660046133b2565b610db1565b6102356102303660046131b8565b610f8f565b6040805163ffffffff90951685526001600160801b0390931660208501529183015260608201526080016101cd565b6101c3610272366004613438565b611072565b61028162278d0081565b60405163ffffffff90911681526020016101cd565b6102bd7f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020016101cd565b6102dd6110a9565b6040516101cd979695949392919061347f565b61019b6102fe366004613531565b611107565b61019b610311366004613558565b6111e7565b6101c36103243660046135e5565b6112bd565b6101c3610337366004613646565b67ffffffffffffffff16604091821b7bffffffffffffffffffffffffffffffffffffffff000000000000000016175f9081526004602052205490565b610386610381366004613531565b611634565b6040516101cd91906136ab565b6102bd6103a1366004613531565b61197d565b6101c36103b43660046131b8565b60026020525f908152604090205481565b6101c36103d3366004613845565b604080514660208083019190915230828401526001600160a01b03968716606083015294909516608086015263ffffffff9290921660a085015260c0808501919091528151808503909101815260e09093019052815191012090565b61019b61043d36600461388d565b611a56565b6101c36104503660046138c6565b611ba4565b61045f6212750081565b60405167ffffffffffffffff90911681526020016101cd565b610480611bdb565b6001600160a01b0381165f9081526002602052604090205481816104e1576040517f6385746f0000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024015b60405180910390fd5b506001600160a01b0382165f8181526002602052604080822091909155517f8c22f554c81b54107cd95e734e4ef45767214974a540f34ea4a4f8c3fc7b13c39061052e9084815260200190565b60405180910390a261056a6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168383611c12565b50610573611c47565b50565b6001600160a01b0381165f908152600360205260409020805460ff161561059b575050565b8054600160ff19909116811782558101805467ffffffffffffffff19164267ffffffffffffffff161790556040516001600160a01b038316907f35db9737b8ec0ebd8e4de2a984fc7927c0f09d35ef27e9713125880707e2658a905f90a25050565b5f61064f7f5ceeb8fb4b0554c5572779c0e0ae24f4cb379f720d8d1d8774d90812b166b166836040516020016106349291906138f6565b60405160208183030381529060405280519060200120611c71565b92915050565b5f5b818110156107bb575f5f8484848181106106735761067361395f565b9050604002015f013585858581811061068e5761068e61395f565b90506040020160200160208101906106a69190613973565b91509150428167ffffffffffffffff161115806106d857506106cb62127500426139a0565b8167ffffffffffffffff16115b156106e45750506107b3565b5f6106ee8361197d565b905067ffffffffffffffff8216604082901b7bffffffffffffffffffffffffffffffffffffffff000000000000000016176001600160a01b038216158061074157505f8181526004602052604090205415155b1561074f57505050506107b3565b5f81815260046020908152604091829020869055815167ffffffffffffffff861681529081018690526001600160a01b038416917fd041482d5ba8f09b5af994ba8a45aa51018ec4d3e3325a4ef6477c26377e6ab7910160405180910390a2505050505b600101610657565b505050565b6107c8611bdb565b5f83815260056020526040902060028154600160a01b900460ff1660038111156107f4576107f4613677565b03610852578054600160c81b900464ffffffffff1642811161084c576040517f6a8de82700000000000000000000000000000000000000000000000000000000815264ffffffffff90911660048201526024016104d8565b506109ee565b60018154600160a01b900460ff16600381111561087157610871613677565b82548692600160a01b90910460ff1691146108a1576040516348aa646960e01b81526004016104d89291906139b3565b505080546001600160a01b03163314806108c7575060018101546001600160a01b031633145b843390916108fa5760405163723bbd3560e01b815260048101929092526001600160a01b031660248201526044016104d8565b505080546002906109219061091c90600160a81b900463ffffffff16426139a0565b611cb8565b825464ffffffffff8216600160c81b027fffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffffff8216811785558391859160ff60a01b19167fffff0000000000ffffffff00ffffffffffffffffffffffffffffffffffffffff90911617600160a01b83600381111561099f5761099f613677565b0217905550508154604051600160c81b90910464ffffffffff16815233915085907f8bf8d3bc1ba6404430c84ed1ad9486a05f837dc6ec0e1a14b7eb65f21cea21b89060200160405180910390a35b5f5b82811015610a2d57610a2585858584818110610a0e57610a0e61395f565b9050602002810190610a2091906139c7565b611ced565b6001016109f0565b50506107bb611c47565b610a3f611bdb565b5f610a4a8635611f6d565b90505f610a678735610a6260408a0160208b016131b8565b611fd0565b9050610a796080880160608901613973565b67ffffffffffffffff164210610a956080890160608a01613973565b90610ad9576040517fdb7f398500000000000000000000000000000000000000000000000000000000815267ffffffffffffffff90911660048201526024016104d8565b50610af18735610ae8896105fd565b88888888612053565b5f81610b11576002830154600160801b90046001600160801b0316610b20565b60038301546001600160801b03165b90506001600160801b038116610b3c60608a0160408b016139e5565b6001600160801b0316118190610b8a576040517fc63fb8ae0000000000000000000000000000000000000000000000000000000081526001600160801b0390911660048201526024016104d8565b505f81610b9d60608b0160408c016139e5565b610ba791906139fe565b60018501549091508190600160a01b90046001600160601b03166001600160801b038216811015610c1e576040517f133ae5d40000000000000000000000000000000000000000000000000000000081526001600160801b0390921660048301526001600160601b031660248201526044016104d8565b50508215610c6657610c3660608a0160408b016139e5565b6003850180546fffffffffffffffffffffffffffffffff19166001600160801b0392909216919091179055610c96565b610c7660608a0160408b016139e5565b6002850180546001600160801b03928316600160801b0292169190911790555b610ca8816001600160801b0316612120565b600185018054601490610ccc908490600160a01b90046001600160601b0316613a1d565b92506101000a8154816001600160601b0302191690836001600160601b03160217905550610d15845f610d07846001600160801b0316612153565b610d1090613a3c565b6121b1565b610d2560408a0160208b016131b8565b6001600160a01b031689357f0e004cd71c4bcffcf87df6df4ac4ed21a877a5a3050aed769d951a68fa62a5e3610d6160608d0160408e016139e5565b6040516001600160801b03909116815260200160405180910390a3610d9e610d8f60408b0160208c016131b8565b826001600160801b0316612202565b50505050610daa611c47565b5050505050565b610db9611bdb565b5f610dc3856122d6565b90505f610dd08686611fd0565b610ddd5781600701610de2565b816004015b90505f610def858561234b565b60018301549091508190808214610e3b576040517f47853d2e000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044016104d8565b50505f5f5f5b86811015610ee85736888883818110610e5c57610e5c61395f565b9050608002019050610e8a816020016020810190610e7a91906131b8565b6103376080840160608501613973565b15610eb957610e9f6060820160408301613a72565b610eb2906001600160601b031685613a8b565b9350610edf565b610ec96080820160608301613973565b67ffffffffffffffff16421015610edf57600192505b50600101610e41565b5060028401805470ffffffffffffffffffffffffffffffffff1916600160801b8315159081026fffffffffffffffffffffffffffffffff1916919091176001600160801b0385169081179092556040805192835260208301919091526001600160a01b038a16918b917f73761de34492f887a7f252c2ba10332550bfa20c97a3ec31828e7a5352be702c910160405180910390a35050505050610f89611c47565b50505050565b6001600160a01b0381165f9081526003602052604081206001810154829182918291908290610fc89067ffffffffffffffff1642613aaa565b8254610100810463ffffffff1697506501000000000090046001600160801b0316955090508585610ff98383613abd565b84546110199190600160a81b90046affffffffffffffffffffff166139a0565b61102c846001600160801b038a16613abd565b6001860154611061919068010000000000000000900477ffffffffffffffffffffffffffffffffffffffffffffffff166139a0565b955095509550955050509193509193565b5f61064f7f990e2629c7d3d04ca83850dab39c8a973b3e0e24c795a57e05b405b3961c6ede83604051602001610634929190613ad4565b5f6060805f5f5f60606110ba6126eb565b6110c261271b565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b61110f611bdb565b5f611119826122d6565b90505f61112582612746565b90508067ffffffffffffffff8116421015611179576040517fb333732600000000000000000000000000000000000000000000000000000000815267ffffffffffffffff90911660048201526024016104d8565b50600682015460048301546111dd9185916111ac916001600160801b0390811691680100000000000000009004166139a0565b600985015460078601546111d8916001600160801b0390811691680100000000000000009004166139a0565b612771565b5050610573611c47565b6111ef611bdb565b84355f90815260056020526040902054600160a01b900460ff16600181600381111561121d5761121d613677565b148061123a5750600281600381111561123857611238613677565b145b863590829061125e576040516348aa646960e01b81526004016104d89291906139b3565b506112789050863561126f88611ba4565b87878787612053565b6112b4863561128d6040890160208a016139e5565b6001600160801b03166112a660608a0160408b016139e5565b6001600160801b0316612771565b50610daa611c47565b5f6112c6611bdb565b6001600160a01b038516158015906112e757506001600160a01b0385163314155b859061132b576040517fad5a27f50000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024016104d8565b5063ffffffff84161580159061134a575062278d0063ffffffff851611155b8462278d009091611397576040517f4f8ba37d00000000000000000000000000000000000000000000000000000000815263ffffffff9283166004820152911660248201526044016104d8565b5050604080514660208083019190915230828401523360608301526001600160a01b038816608083015263ffffffff871660a083015260c08083018790528351808403909101815260e090920190925280519101205f8181526005602052604081209192508154600160a01b900460ff16600381111561141957611419613677565b148290611455576040517fa940c0600000000000000000000000000000000000000000000000000000000081526004016104d891815260200190565b50335f81815260036020526040808220546001600160a01b038a16808452919092205484547dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff16600160f81b60ff9283161515027fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff1617600160f01b91909316151502919091177fffffffffffffff0000000000ffffffffffffffffffffffffffffffffffffffff16600160a81b63ffffffff89160260ff60a01b191617600160a01b9081177fffffffffffffffffffffffff000000000000000000000000000000000000000090811690931784556001600160601b0386169081029092161760018084019190915561156c91839190610d1090612153565b6040805163ffffffff87168152602081018690526001600160a01b03881691339185917fa4fe9df2d1b618191f771e14f413845a33c92b0c7aa39e21387de92390388f29910160405180910390a4826001600160601b03165f036115d05750611624565b6040516001600160601b0384168152339083907f87d4c0b5e30d6808bc8a94ba1c4d839b29d664151551a31753387ee9ef48429b9060200160405180910390a3611622836001600160601b03166128cf565b505b61162c611c47565b949350505050565b61163c6130c7565b5f8281526005602052604090819020815160c0810190925280549091908190600160a01b900460ff16600381111561167657611676613677565b81528254600160a81b810463ffffffff166020830152600160c81b900464ffffffffff1660408201526060016116ab83612746565b67ffffffffffffffff168152604080516080810190915283546001600160a01b0316815260209182019181016116e085612969565b8152602001846003015f9054906101000a90046001600160801b03166001600160801b03168152602001846004016040518060c00160405290815f82015f9054906101000a900467ffffffffffffffff1667ffffffffffffffff1667ffffffffffffffff1681526020015f820160089054906101000a90046001600160801b03166001600160801b03166001600160801b031681526020015f820160189054906101000a900467ffffffffffffffff1667ffffffffffffffff1667ffffffffffffffff16815260200160018201548152602001600282015f9054906101000a90046001600160801b03166001600160801b03166001600160801b031681526020016002820160109054906101000a900460ff16151515158152505081525081526020016040518060800160405280846001015f9054906101000a90046001600160a01b03166001600160a01b03168152602001846002015f9054906101000a90046001600160801b03166001600160801b031681526020018460020160109054906101000a90046001600160801b03166001600160801b03168152602001846007016040518060c00160405290815f82015f9054906101000a900467ffffffffffffffff1667ffffffffffffffff1667ffffffffffffffff1681526020015f820160089054906101000a90046001600160801b03166001600160801b03166001600160801b031681526020015f820160189054906101000a900467ffffffffffffffff1667ffffffffffffffff1667ffffffffffffffff16815260200160018201548152602001600282015f9054906101000a90046001600160801b03166001600160801b03166001600160801b031681526020016002820160109054906101000a900460ff161515151581525050815250815250915050919050565b5f70014551231950b75fc4402da1732fc9bebe19821061199e57505f919050565b60015f601b7f79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f8179870014551231950b75fc4402da1732fc9bebe197f79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f817988709604080515f8152602081018083529590955260ff909316928401929092526060830152608082015260a0016020604051602081039080840390855afa158015611a45573d5f5f3e3d5ffd5b5050604051601f1901519392505050565b611a5e611bdb565b5f611a6884611f6d565b90505f611a758585611fd0565b6001830154909150611aa390611a9e906001600160601b0380871691600160a01b9004166139a0565b612120565b8260010160146101000a8154816001600160601b0302191690836001600160601b0316021790555080611b1d576002820180546001600160601b03851691905f90611af89084906001600160801b0316613a8b565b92506101000a8154816001600160801b0302191690836001600160801b031602179055505b611b34825f610d10866001600160601b0316612153565b836001600160a01b0316857f87d4c0b5e30d6808bc8a94ba1c4d839b29d664151551a31753387ee9ef48429b83611b785760028501546001600160801b0316611b81565b611b8185612969565b60405190815260200160405180910390a3610a2d836001600160601b03166128cf565b5f61064f7f2009131b2a6e4653aee73da70ed2a632bc74c2301dddcf767286dd98b60c123183604051602001610634929190613b7b565b611be36129c3565b611c1060017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005b90612a1c565b565b611c1f8383836001612a23565b6107bb57604051635274afe760e01b81526001600160a01b03841660048201526024016104d8565b611c105f7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00611c0a565b5f61064f611c7d612a9e565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b5f64ffffffffff821115611ce9576040516306dfcc6560e41b815260286004820152602481018390526044016104d8565b5090565b80828135808214611d33576040517fe8240cbd000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044016104d8565b505f9050611d4b84610a6260408501602086016131b8565b611d64575f848152600560205260409020600701611d75565b5f8481526005602052604090206004015b805490915067ffffffffffffffff16611d946060840160408501613973565b67ffffffffffffffff1611611da95750505050565b611dd584611db684611072565b611dc360c0870187613bc9565b611dd060e0890189613bc9565b612053565b611de56060830160408401613973565b611df560808401606085016139e5565b611e0560c0850160a08601613973565b835467ffffffffffffffff908116600160c01b928216929092027fffffffffffffffff00000000000000000000000000000000ffffffffffffffff1691909117680100000000000000006001600160801b0393909316929092029190911767ffffffffffffffff1916911617815560808201356001820181905560028201805470ffffffffffffffffffffffffffffffffff1916911515600160801b026fffffffffffffffffffffffffffffffff1916919091179055611ecb60408301602084016131b8565b6001600160a01b0316847fb50c6cae98cc3b73a4f1a36e5b4acdf1f092bb5f7aef53e0ff7df57b7bb9af4c611f066060860160408701613973565b611f1660808701606088016139e5565b6080870135611f2b60c0890160a08a01613973565b6040805167ffffffffffffffff95861681526001600160801b03909416602085015283019190915291909116606082015260800160405180910390a350505050565b5f81815260056020526040902060018154600160a01b900460ff166003811115611f9957611f99613677565b82548492600160a01b90910460ff169114611fc9576040516348aa646960e01b81526004016104d89291906139b3565b5050919050565b5f82815260056020526040812080546001600160a01b0384811691161480612007575060018101546001600160a01b038481169116145b8484909161203a5760405163723bbd3560e01b815260048101929092526001600160a01b031660248201526044016104d8565b5050546001600160a01b03838116911614905092915050565b5f868152600560205260408120908061206d888888612bc7565b612078898787612bc7565b845491935091506001600160a01b0380841691161480156120a8575060018301546001600160a01b038281169116145b806120d9575060018301546001600160a01b0383811691161480156120d9575082546001600160a01b038281169116145b8990612114576040517ffd7d245f0000000000000000000000000000000000000000000000000000000081526004016104d891815260200190565b50505050505050505050565b5f6001600160601b03821115611ce9576040516306dfcc6560e41b815260606004820152602481018390526044016104d8565b5f7f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff821115611ce9576040517f24775e06000000000000000000000000000000000000000000000000000000008152600481018390526024016104d8565b8254600160f01b900460ff16156121d85782546121d8906001600160a01b03168383612ca0565b8254600160f81b900460ff16156107bb5760018301546107bb906001600160a01b03168383612ca0565b805f0361220d575050565b5f612216612e15565b905061224c6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168484612eb6565b8061225d57508061225b612e15565b105b1561226757505050565b6001600160a01b0383165f908152600260205260408120805484929061228e9084906139a0565b90915550506040518281526001600160a01b038416907f9c9e0cdb1670e88302408e5b941dc636f63a3293204694bb68910fcf3d9305f39060200160405180910390a2505050565b5f81815260056020526040902060028154600160a01b900460ff16600381111561230257612302613677565b82548492600160a01b90910460ff169114611fc9576040517fd516a3690000000000000000000000000000000000000000000000000000000081526004016104d89291906139b3565b5f8180820361235d57505f905061064f565b5f8167ffffffffffffffff81111561237757612377613b67565b6040519080825280602002602001820160405280156123a0578160200160208202803683370190505b5090505f8267ffffffffffffffff8111156123bd576123bd613b67565b6040519080825280602002602001820160405280156123e6578160200160208202803683370190505b5090505f5b8381101561258e57368787838181106124065761240661395f565b60800291909101915061040090506124216020830183613c0c565b61ffff1610801561246c575081158061246c57506124426020820182613c0c565b61ffff1684612452600185613aaa565b815181106124625761246261395f565b6020026020010151105b6124796020830183613c0c565b906124b7576040517fb9977d8300000000000000000000000000000000000000000000000000000000815261ffff90911660048201526024016104d8565b506124c56020820182613c0c565b61ffff168483815181106124db576124db61395f565b6020026020010181815250508060200160208101906124fa91906131b8565b61250a6060830160408401613a72565b61251a6080840160608501613973565b604080516001600160a01b0390941660208501526001600160601b039092169183019190915267ffffffffffffffff1660608201526080016040516020818303038152906040528051906020012083838151811061257a5761257a61395f565b6020908102919091010152506001016123eb565b505b60018311156126c6575f5f5b848110156126be575f60018583815181106125b9576125b961395f565b6020026020010151901c90505f8483815181106125d8576125d861395f565b60200260200101519050868360016125f091906139a0565b10801561262257508160018761260686836139a0565b815181106126165761261661395f565b6020026020010151901c145b156126615761265e818661263586613c2d565b955085815181106126485761264861395f565b60200260200101515f9182526020526040902090565b90505b818685815181106126745761267461395f565b602090810291909101015280858561268b81613c2d565b96508151811061269d5761269d61395f565b602002602001018181525050505080806126b690613c2d565b91505061259c565b509250612590565b805f815181106126d8576126d861395f565b6020026020010151935050505092915050565b60606127167f0000000000000000000000000000000000000000000000000000000000000000612ec3565b905090565b60606127167f0000000000000000000000000000000000000000000000000000000000000000612ec3565b5f61064f61276c61275a8485600401612f00565b6127678586600701612f00565b612f77565b612f86565b5f838152600560205260408120600181015460028201549192600160a01b9091046001600160601b0316916127f590611a9e906127e6906127bc9089906001600160801b03166139a0565b60028701546127dc908990600160801b90046001600160801b03166139a0565b8103908111150290565b846001600160601b0316612fbc565b835460ff60a01b1916740300000000000000000000000000000000000000001784559050612831835f19610d076001600160601b038616612153565b857f99a8fbb108e45d95ae2ac17e28ef5e356192f685da9dd01b36fa4d00cdfd3d0e61285d8385613a1d565b604080516001600160601b03928316815291851660208301520160405180910390a282546128a6906001600160a01b03166128988385613a1d565b6001600160601b0316612202565b60018301546128c7906001600160a01b03166001600160601b038316612202565b505050505050565b5f6128d8612e15565b905061290f6001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016333085612fcb565b5f81612919612e15565b6129239190613aaa565b90508281818114610daa576040517f9366facf000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044016104d8565b6002810154600382015460018301545f926001600160801b0380821693600160801b9092048116926129af92909116906001600160601b03600160a01b909104166139a0565b6129b991906139a0565b61064f9190613aaa565b7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005c15611c10576040517f3ee5aeb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b80825d5050565b6040517fa9059cbb000000000000000000000000000000000000000000000000000000005f8181526001600160a01b038616600452602485905291602083604481808b5af1925060015f51148316612a92578383151615612a86573d5f823e3d81fd5b5f873b113d1516831692505b60405250949350505050565b5f306001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016148015612af657507f000000000000000000000000000000000000000000000000000000000000000046145b15612b2057507f000000000000000000000000000000000000000000000000000000000000000090565b612716604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b5f60418214612bd757505f612c99565b5f83836040818110612beb57612beb61395f565b919091013560f81c91506001905085601b8310612c085782612c13565b612c1383601b613c45565b612c2060205f888a613c5e565b612c2991613c85565b612c3760406020898b613c5e565b612c4091613c85565b604080515f8152602081018083529590955260ff909316928401929092526060830152608082015260a0016020604051602081039080840390855afa158015612c8b573d5f5f3e3d5ffd5b505050602060405103519150505b9392505050565b5f5f5f5f612cad87610f8f565b935093506001600160801b0316935063ffffffff1693506040518060c001604052806001151581526020018786612ce49190613ca2565b63ffffffff168152602001612cf98786613ca2565b6001600160801b0390811682526affffffffffffffffffffff94851660208084019190915267ffffffffffffffff42811660408086019190915277ffffffffffffffffffffffffffffffffffffffffffffffff9687166060958601526001600160a01b03909c165f908152600383528c902085518154938701519d87015195870151909816600160a81b0274ffffffffffffffffffffffffffffffffffffffffff9590941665010000000000029490941664ffffffffff63ffffffff909d166101000264ffffffff00199815159890981664ffffffffff1990931692909217969096179a909a1699909917989098178855608081015160a090910151909116680100000000000000000291161760019095019490945550505050565b6040517f70a082310000000000000000000000000000000000000000000000000000000081523060048201525f907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316906370a0823190602401602060405180830381865afa158015612e92573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906127169190613cc9565b5f61162c8484845f612a23565b60605f612ecf83613001565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b815460028201545f91600160c81b900464ffffffffff1690600160801b900460ff16612f2d57905061064f565b83548354600160a81b90910463ffffffff1690612f6d90839061276790600160c01b900467ffffffffffffffff16612f6862127500846139a0565b612fbc565b61162c91906139a0565b5f828218828411028218612c99565b5f67ffffffffffffffff821115611ce957604080516306dfcc6560e41b81526004810191909152602481018390526044016104d8565b5f828218828410028218612c99565b612fd9848484846001613041565b610f8957604051635274afe760e01b81526001600160a01b03851660048201526024016104d8565b5f60ff8216601f81111561064f576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6040517f23b872dd000000000000000000000000000000000000000000000000000000005f8181526001600160a01b038781166004528616602452604485905291602083606481808c5af1925060015f511483166130b65783831516156130aa573d5f823e3d81fd5b5f883b113d1516831692505b604052505f60605295945050505050565b6040805160c08101909152805f81525f6020820181905260408201819052606082015260800161314060408051608080820183525f8083526020808401829052838501829052845160c081018652828152908101829052938401819052606084810182905291840181905260a084015290919082015290565b815260200161319860408051608080820183525f8083526020808401829052838501829052845160c081018652828152908101829052938401819052606084810182905291840181905260a084015290919082015290565b905290565b80356001600160a01b03811681146131b3575f5ffd5b919050565b5f602082840312156131c8575f5ffd5b612c998261319d565b5f608082840312156131e1575f5ffd5b50919050565b5f608082840312156131f7575f5ffd5b612c9983836131d1565b5f5f60208385031215613212575f5ffd5b823567ffffffffffffffff811115613228575f5ffd5b8301601f81018513613238575f5ffd5b803567ffffffffffffffff81111561324e575f5ffd5b8560208260061b8401011115613262575f5ffd5b6020919091019590945092505050565b5f5f5f60408486031215613284575f5ffd5b83359250602084013567ffffffffffffffff8111156132a1575f5ffd5b8401601f810186136132b1575f5ffd5b803567ffffffffffffffff8111156132c7575f5ffd5b8660208260051b84010111156132db575f5ffd5b939660209190910195509293505050565b5f5f83601f8401126132fc575f5ffd5b50813567ffffffffffffffff811115613313575f5ffd5b60208301915083602082850101111561332a575f5ffd5b9250929050565b5f5f5f5f5f60c08688031215613345575f5ffd5b61334f87876131d1565b9450608086013567ffffffffffffffff81111561336a575f5ffd5b613376888289016132ec565b90955093505060a086013567ffffffffffffffff811115613395575f5ffd5b6133a1888289016132ec565b969995985093965092949392505050565b5f5f5f5f606085870312156133c5575f5ffd5b843593506133d56020860161319d565b9250604085013567ffffffffffffffff8111156133f0575f5ffd5b8501601f81018713613400575f5ffd5b803567ffffffffffffffff811115613416575f5ffd5b8760208260071b840101111561342a575f5ffd5b949793965060200194505050565b5f60c0828403128015613449575f5ffd5b509092915050565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b7fff000000000000000000000000000000000000000000000000000000000000008816815260e060208201525f6134b960e0830189613451565b82810360408401526134cb8189613451565b606084018890526001600160a01b038716608085015260a0840186905283810360c0850152845180825260208087019350909101905f5b81811015613520578351835260209384019390920191600101613502565b50909b9a5050505050505050505050565b5f60208284031215613541575f5ffd5b5035919050565b5f606082840312156131e1575f5ffd5b5f5f5f5f5f60a0868803121561356c575f5ffd5b6135768787613548565b9450606086013567ffffffffffffffff811115613591575f5ffd5b61359d888289016132ec565b909550935050608086013567ffffffffffffffff811115613395575f5ffd5b803563ffffffff811681146131b3575f5ffd5b80356001600160601b03811681146131b3575f5ffd5b5f5f5f5f608085870312156135f8575f5ffd5b6136018561319d565b935061360f602086016135bc565b925060408501359150613624606086016135cf565b905092959194509250565b803567ffffffffffffffff811681146131b3575f5ffd5b5f5f60408385031215613657575f5ffd5b6136608361319d565b915061366e6020840161362f565b90509250929050565b634e487b7160e01b5f52602160045260245ffd5b600481106136a757634e487b7160e01b5f52602160045260245ffd5b9052565b5f6102c0820190506136be82845161368b565b63ffffffff602084015116602083015267ffffffffffffffff604084015116604083015267ffffffffffffffff6060840151166060830152608083015161379960808401826001600160a01b038151168252602081015160208301526001600160801b036040820151166040830152606081015167ffffffffffffffff81511660608401526001600160801b03602082015116608084015267ffffffffffffffff60408201511660a0840152606081015160c08401526001600160801b0360808201511660e084015260a08101511515610100840152505050565b5060a083015161383e6101a08401826001600160a01b038151168252602081015160208301526001600160801b036040820151166040830152606081015167ffffffffffffffff81511660608401526001600160801b03602082015116608084015267ffffffffffffffff60408201511660a0840152606081015160c08401526001600160801b0360808201511660e084015260a08101511515610100840152505050565b5092915050565b5f5f5f5f60808587031215613858575f5ffd5b6138618561319d565b935061386f6020860161319d565b925061387d604086016135bc565b9396929550929360600135925050565b5f5f5f6060848603121561389f575f5ffd5b833592506138af6020850161319d565b91506138bd604085016135cf565b90509250925092565b5f606082840312156138d6575f5ffd5b612c998383613548565b80356001600160801b03811681146131b3575f5ffd5b828152813560208083019190915260a08201906001600160a01b039061391d90850161319d565b1660408301526001600160801b03613937604085016138e0565b16606083015267ffffffffffffffff6139526060850161362f565b1660808301529392505050565b634e487b7160e01b5f52603260045260245ffd5b5f60208284031215613983575f5ffd5b612c998261362f565b634e487b7160e01b5f52601160045260245ffd5b8082018082111561064f5761064f61398c565b82815260408101612c99602083018461368b565b5f823560fe198336030181126139db575f5ffd5b9190910192915050565b5f602082840312156139f5575f5ffd5b612c99826138e0565b6001600160801b03828116828216039081111561064f5761064f61398c565b6001600160601b03828116828216039081111561064f5761064f61398c565b5f7f80000000000000000000000000000000000000000000000000000000000000008203613a6c57613a6c61398c565b505f0390565b5f60208284031215613a82575f5ffd5b612c99826135cf565b6001600160801b03818116838216019081111561064f5761064f61398c565b8181038181111561064f5761064f61398c565b808202811582820484141761064f5761064f61398c565b828152813560208083019190915260e08201906001600160a01b0390613afb90850161319d565b16604083015267ffffffffffffffff613b166040850161362f565b1660608301526001600160801b03613b30606085016138e0565b1660808301525f608084013590508060a08401525067ffffffffffffffff613b5a60a0850161362f565b1660c08301529392505050565b634e487b7160e01b5f52604160045260245ffd5b828152813560208083019190915260808201906001600160801b0390613ba29085016138e0565b1660408301526001600160801b03613bbc604085016138e0565b1660608301529392505050565b5f5f8335601e19843603018112613bde575f5ffd5b83018035915067ffffffffffffffff821115613bf8575f5ffd5b60200191503681900382131561332a575f5ffd5b5f60208284031215613c1c575f5ffd5b813561ffff81168114612c99575f5ffd5b5f60018201613c3e57613c3e61398c565b5060010190565b60ff818116838216019081111561064f5761064f61398c565b5f5f85851115613c6c575f5ffd5b83861115613c78575f5ffd5b5050820193919092039150565b8035602083101561064f575f19602084900360031b1b1692915050565b8082018281125f831280158216821582161715613cc157613cc161398c565b505092915050565b5f60208284031215613cd9575f5ffd5b505191905056",
}

// Channels is an auto generated Go binding around an Ethereum contract.
type Channels struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Channels) GetABI() abi.ABI {
	return c.abi
}

// NewChannels creates a new instance of Channels.
func NewChannels() *Channels {
	parsed, err := ChannelsMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Channels{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Channels) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address token) returns()
func (channels *Channels) PackConstructor(token common.Address) []byte {
	enc, err := channels.abi.Pack("", token)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackMAXDISPUTEWINDOW is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x80cbc6fa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_DISPUTE_WINDOW() view returns(uint32)
func (channels *Channels) PackMAXDISPUTEWINDOW() []byte {
	enc, err := channels.abi.Pack("MAX_DISPUTE_WINDOW")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXDISPUTEWINDOW is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x80cbc6fa.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_DISPUTE_WINDOW() view returns(uint32)
func (channels *Channels) TryPackMAXDISPUTEWINDOW() ([]byte, error) {
	return channels.abi.Pack("MAX_DISPUTE_WINDOW")
}

// UnpackMAXDISPUTEWINDOW is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x80cbc6fa.
//
// Solidity: function MAX_DISPUTE_WINDOW() view returns(uint32)
func (channels *Channels) UnpackMAXDISPUTEWINDOW(data []byte) (uint32, error) {
	out, err := channels.abi.Unpack("MAX_DISPUTE_WINDOW", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackMAXLOCKTIME is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfa78668f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_LOCK_TIME() view returns(uint64)
func (channels *Channels) PackMAXLOCKTIME() []byte {
	enc, err := channels.abi.Pack("MAX_LOCK_TIME")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXLOCKTIME is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfa78668f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_LOCK_TIME() view returns(uint64)
func (channels *Channels) TryPackMAXLOCKTIME() ([]byte, error) {
	return channels.abi.Pack("MAX_LOCK_TIME")
}

// UnpackMAXLOCKTIME is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfa78668f.
//
// Solidity: function MAX_LOCK_TIME() view returns(uint64)
func (channels *Channels) UnpackMAXLOCKTIME(data []byte) (uint64, error) {
	out, err := channels.abi.Unpack("MAX_LOCK_TIME", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackTOKEN is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x82bfefc8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function TOKEN() view returns(address)
func (channels *Channels) PackTOKEN() []byte {
	enc, err := channels.abi.Pack("TOKEN")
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
func (channels *Channels) TryPackTOKEN() ([]byte, error) {
	return channels.abi.Pack("TOKEN")
}

// UnpackTOKEN is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x82bfefc8.
//
// Solidity: function TOKEN() view returns(address)
func (channels *Channels) UnpackTOKEN(data []byte) (common.Address, error) {
	out, err := channels.abi.Unpack("TOKEN", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackChannel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb7d9c80e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function channel(bytes32 id) view returns((uint8,uint32,uint64,uint64,(address,uint256,uint128,(uint64,uint128,uint64,bytes32,uint128,bool)),(address,uint256,uint128,(uint64,uint128,uint64,bytes32,uint128,bool))))
func (channels *Channels) PackChannel(id [32]byte) []byte {
	enc, err := channels.abi.Pack("channel", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChannel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb7d9c80e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function channel(bytes32 id) view returns((uint8,uint32,uint64,uint64,(address,uint256,uint128,(uint64,uint128,uint64,bytes32,uint128,bool)),(address,uint256,uint128,(uint64,uint128,uint64,bytes32,uint128,bool))))
func (channels *Channels) TryPackChannel(id [32]byte) ([]byte, error) {
	return channels.abi.Pack("channel", id)
}

// UnpackChannel is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb7d9c80e.
//
// Solidity: function channel(bytes32 id) view returns((uint8,uint32,uint64,uint64,(address,uint256,uint128,(uint64,uint128,uint64,bytes32,uint128,bool)),(address,uint256,uint128,(uint64,uint128,uint64,bytes32,uint128,bool))))
func (channels *Channels) UnpackChannel(data []byte) (ChannelsSummary, error) {
	out, err := channels.abi.Unpack("channel", data)
	if err != nil {
		return *new(ChannelsSummary), err
	}
	out0 := *abi.ConvertType(out[0], new(ChannelsSummary)).(*ChannelsSummary)
	return out0, nil
}

// PackChannelId is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe6b379d5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function channelId(address a, address b, uint32 disputeWindow, bytes32 salt) view returns(bytes32)
func (channels *Channels) PackChannelId(a common.Address, b common.Address, disputeWindow uint32, salt [32]byte) []byte {
	enc, err := channels.abi.Pack("channelId", a, b, disputeWindow, salt)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChannelId is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe6b379d5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function channelId(address a, address b, uint32 disputeWindow, bytes32 salt) view returns(bytes32)
func (channels *Channels) TryPackChannelId(a common.Address, b common.Address, disputeWindow uint32, salt [32]byte) ([]byte, error) {
	return channels.abi.Pack("channelId", a, b, disputeWindow, salt)
}

// UnpackChannelId is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe6b379d5.
//
// Solidity: function channelId(address a, address b, uint32 disputeWindow, bytes32 salt) view returns(bytes32)
func (channels *Channels) UnpackChannelId(data []byte) ([32]byte, error) {
	out, err := channels.abi.Unpack("channelId", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackClaim is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6c18295a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function claim(bytes32 id, address payer, (uint16,address,uint96,uint64)[] slots) returns()
func (channels *Channels) PackClaim(id [32]byte, payer common.Address, slots []Slot) []byte {
	enc, err := channels.abi.Pack("claim", id, payer, slots)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClaim is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6c18295a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function claim(bytes32 id, address payer, (uint16,address,uint96,uint64)[] slots) returns()
func (channels *Channels) TryPackClaim(id [32]byte, payer common.Address, slots []Slot) ([]byte, error) {
	return channels.abi.Pack("claim", id, payer, slots)
}

// PackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa15b6096.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function close((bytes32,uint128,uint128) c, bytes signature, bytes otherSignature) returns()
func (channels *Channels) PackClose(c Close, signature []byte, otherSignature []byte) []byte {
	enc, err := channels.abi.Pack("close", c, signature, otherSignature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa15b6096.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function close((bytes32,uint128,uint128) c, bytes signature, bytes otherSignature) returns()
func (channels *Channels) TryPackClose(c Close, signature []byte, otherSignature []byte) ([]byte, error) {
	return channels.abi.Pack("close", c, signature, otherSignature)
}

// PackCloseDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf1a968b5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function closeDigest((bytes32,uint128,uint128) c) view returns(bytes32)
func (channels *Channels) PackCloseDigest(c Close) []byte {
	enc, err := channels.abi.Pack("closeDigest", c)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCloseDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf1a968b5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function closeDigest((bytes32,uint128,uint128) c) view returns(bytes32)
func (channels *Channels) TryPackCloseDigest(c Close) ([]byte, error) {
	return channels.abi.Pack("closeDigest", c)
}

// UnpackCloseDigest is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf1a968b5.
//
// Solidity: function closeDigest((bytes32,uint128,uint128) c) view returns(bytes32)
func (channels *Channels) UnpackCloseDigest(data []byte) ([32]byte, error) {
	out, err := channels.abi.Unpack("closeDigest", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackCollect is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06ec16f8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function collect(address party) returns()
func (channels *Channels) PackCollect(party common.Address) []byte {
	enc, err := channels.abi.Pack("collect", party)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCollect is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06ec16f8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function collect(address party) returns()
func (channels *Channels) TryPackCollect(party common.Address) ([]byte, error) {
	return channels.abi.Pack("collect", party)
}

// PackCredit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd5d44d80.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function credit(address party) view returns(uint256 amount)
func (channels *Channels) PackCredit(party common.Address) []byte {
	enc, err := channels.abi.Pack("credit", party)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCredit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd5d44d80.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function credit(address party) view returns(uint256 amount)
func (channels *Channels) TryPackCredit(party common.Address) ([]byte, error) {
	return channels.abi.Pack("credit", party)
}

// UnpackCredit is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd5d44d80.
//
// Solidity: function credit(address party) view returns(uint256 amount)
func (channels *Channels) UnpackCredit(data []byte) (*big.Int, error) {
	out, err := channels.abi.Unpack("credit", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe87cf25b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function deposit(bytes32 id, address party, uint96 amount) returns()
func (channels *Channels) PackDeposit(id [32]byte, party common.Address, amount *big.Int) []byte {
	enc, err := channels.abi.Pack("deposit", id, party, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe87cf25b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function deposit(bytes32 id, address party, uint96 amount) returns()
func (channels *Channels) TryPackDeposit(id [32]byte, party common.Address, amount *big.Int) ([]byte, error) {
	return channels.abi.Pack("deposit", id, party, amount)
}

// PackDispute is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3f953cc5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function dispute(bytes32 id, ((bytes32,address,uint64,uint128,bytes32,uint64),bytes,bytes)[] lanes) returns()
func (channels *Channels) PackDispute(id [32]byte, lanes []SignedLane) []byte {
	enc, err := channels.abi.Pack("dispute", id, lanes)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDispute is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3f953cc5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function dispute(bytes32 id, ((bytes32,address,uint64,uint128,bytes32,uint64),bytes,bytes)[] lanes) returns()
func (channels *Channels) TryPackDispute(id [32]byte, lanes []SignedLane) ([]byte, error) {
	return channels.abi.Pack("dispute", id, lanes)
}

// PackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (channels *Channels) PackEip712Domain() []byte {
	enc, err := channels.abi.Pack("eip712Domain")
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
func (channels *Channels) TryPackEip712Domain() ([]byte, error) {
	return channels.abi.Pack("eip712Domain")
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
func (channels *Channels) UnpackEip712Domain(data []byte) (Eip712DomainOutput, error) {
	out, err := channels.abi.Unpack("eip712Domain", data)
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

// PackFootprint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x79f85816.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function footprint(address party) view returns(uint32 channels, uint128 funds, uint256 channelSeconds, uint256 fundSeconds)
func (channels *Channels) PackFootprint(party common.Address) []byte {
	enc, err := channels.abi.Pack("footprint", party)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFootprint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x79f85816.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function footprint(address party) view returns(uint32 channels, uint128 funds, uint256 channelSeconds, uint256 fundSeconds)
func (channels *Channels) TryPackFootprint(party common.Address) ([]byte, error) {
	return channels.abi.Pack("footprint", party)
}

// FootprintOutput serves as a container for the return parameters of contract
// method Footprint.
type FootprintOutput struct {
	Channels       uint32
	Funds          *big.Int
	ChannelSeconds *big.Int
	FundSeconds    *big.Int
}

// UnpackFootprint is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x79f85816.
//
// Solidity: function footprint(address party) view returns(uint32 channels, uint128 funds, uint256 channelSeconds, uint256 fundSeconds)
func (channels *Channels) UnpackFootprint(data []byte) (FootprintOutput, error) {
	out, err := channels.abi.Unpack("footprint", data)
	outstruct := new(FootprintOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Channels = *abi.ConvertType(out[0], new(uint32)).(*uint32)
	outstruct.Funds = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	outstruct.ChannelSeconds = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	outstruct.FundSeconds = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackLaneDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7e6ec745.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function laneDigest((bytes32,address,uint64,uint128,bytes32,uint64) lane) view returns(bytes32)
func (channels *Channels) PackLaneDigest(lane Lane) []byte {
	enc, err := channels.abi.Pack("laneDigest", lane)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLaneDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7e6ec745.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function laneDigest((bytes32,address,uint64,uint128,bytes32,uint64) lane) view returns(bytes32)
func (channels *Channels) TryPackLaneDigest(lane Lane) ([]byte, error) {
	return channels.abi.Pack("laneDigest", lane)
}

// UnpackLaneDigest is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7e6ec745.
//
// Solidity: function laneDigest((bytes32,address,uint64,uint128,bytes32,uint64) lane) view returns(bytes32)
func (channels *Channels) UnpackLaneDigest(data []byte) ([32]byte, error) {
	out, err := channels.abi.Unpack("laneDigest", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa786e2a4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function open(address peer, uint32 disputeWindow, bytes32 salt, uint96 amount) returns(bytes32 id)
func (channels *Channels) PackOpen(peer common.Address, disputeWindow uint32, salt [32]byte, amount *big.Int) []byte {
	enc, err := channels.abi.Pack("open", peer, disputeWindow, salt, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa786e2a4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function open(address peer, uint32 disputeWindow, bytes32 salt, uint96 amount) returns(bytes32 id)
func (channels *Channels) TryPackOpen(peer common.Address, disputeWindow uint32, salt [32]byte, amount *big.Int) ([]byte, error) {
	return channels.abi.Pack("open", peer, disputeWindow, salt, amount)
}

// UnpackOpen is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa786e2a4.
//
// Solidity: function open(address peer, uint32 disputeWindow, bytes32 salt, uint96 amount) returns(bytes32 id)
func (channels *Channels) UnpackOpen(data []byte) ([32]byte, error) {
	out, err := channels.abi.Unpack("open", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackPointOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xca54ea4e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function pointOf(uint256 scalar) pure returns(address)
func (channels *Channels) PackPointOf(scalar *big.Int) []byte {
	enc, err := channels.abi.Pack("pointOf", scalar)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPointOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xca54ea4e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function pointOf(uint256 scalar) pure returns(address)
func (channels *Channels) TryPackPointOf(scalar *big.Int) ([]byte, error) {
	return channels.abi.Pack("pointOf", scalar)
}

// UnpackPointOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xca54ea4e.
//
// Solidity: function pointOf(uint256 scalar) pure returns(address)
func (channels *Channels) UnpackPointOf(data []byte) (common.Address, error) {
	out, err := channels.abi.Unpack("pointOf", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackSettle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x987757dd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function settle(bytes32 id) returns()
func (channels *Channels) PackSettle(id [32]byte) []byte {
	enc, err := channels.abi.Pack("settle", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSettle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x987757dd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function settle(bytes32 id) returns()
func (channels *Channels) TryPackSettle(id [32]byte) ([]byte, error) {
	return channels.abi.Pack("settle", id)
}

// PackShow is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x338518fd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function show((uint256,uint64)[] openings) returns()
func (channels *Channels) PackShow(openings []ScalarsOpening) []byte {
	enc, err := channels.abi.Pack("show", openings)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackShow is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x338518fd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function show((uint256,uint64)[] openings) returns()
func (channels *Channels) TryPackShow(openings []ScalarsOpening) ([]byte, error) {
	return channels.abi.Pack("show", openings)
}

// PackShown is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb5f3c346.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function shown(address point, uint64 expiry) view returns(uint256 scalar)
func (channels *Channels) PackShown(point common.Address, expiry uint64) []byte {
	enc, err := channels.abi.Pack("shown", point, expiry)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackShown is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb5f3c346.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function shown(address point, uint64 expiry) view returns(uint256 scalar)
func (channels *Channels) TryPackShown(point common.Address, expiry uint64) ([]byte, error) {
	return channels.abi.Pack("shown", point, expiry)
}

// UnpackShown is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb5f3c346.
//
// Solidity: function shown(address point, uint64 expiry) view returns(uint256 scalar)
func (channels *Channels) UnpackShown(data []byte) (*big.Int, error) {
	out, err := channels.abi.Unpack("shown", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackTrack is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0dc174bd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function track(address party) returns()
func (channels *Channels) PackTrack(party common.Address) []byte {
	enc, err := channels.abi.Pack("track", party)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTrack is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0dc174bd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function track(address party) returns()
func (channels *Channels) TryPackTrack(party common.Address) ([]byte, error) {
	return channels.abi.Pack("track", party)
}

// PackWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4f5c1098.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function withdraw((bytes32,address,uint128,uint64) w, bytes signature, bytes otherSignature) returns()
func (channels *Channels) PackWithdraw(w Withdrawal, signature []byte, otherSignature []byte) []byte {
	enc, err := channels.abi.Pack("withdraw", w, signature, otherSignature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4f5c1098.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function withdraw((bytes32,address,uint128,uint64) w, bytes signature, bytes otherSignature) returns()
func (channels *Channels) TryPackWithdraw(w Withdrawal, signature []byte, otherSignature []byte) ([]byte, error) {
	return channels.abi.Pack("withdraw", w, signature, otherSignature)
}

// PackWithdrawalDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x189a6502.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function withdrawalDigest((bytes32,address,uint128,uint64) w) view returns(bytes32)
func (channels *Channels) PackWithdrawalDigest(w Withdrawal) []byte {
	enc, err := channels.abi.Pack("withdrawalDigest", w)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWithdrawalDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x189a6502.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function withdrawalDigest((bytes32,address,uint128,uint64) w) view returns(bytes32)
func (channels *Channels) TryPackWithdrawalDigest(w Withdrawal) ([]byte, error) {
	return channels.abi.Pack("withdrawalDigest", w)
}

// UnpackWithdrawalDigest is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x189a6502.
//
// Solidity: function withdrawalDigest((bytes32,address,uint128,uint64) w) view returns(bytes32)
func (channels *Channels) UnpackWithdrawalDigest(data []byte) ([32]byte, error) {
	out, err := channels.abi.Unpack("withdrawalDigest", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// ChannelsClaimed represents a Claimed event raised by the Channels contract.
type ChannelsClaimed struct {
	Id      [32]byte
	Payer   common.Address
	Claimed *big.Int
	Pending bool
	Raw     *types.Log // Blockchain specific contextual infos
}

const ChannelsClaimedEventName = "Claimed"

// ContractEventName returns the user-defined event name.
func (ChannelsClaimed) ContractEventName() string {
	return ChannelsClaimedEventName
}

// UnpackClaimedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Claimed(bytes32 indexed id, address indexed payer, uint128 claimed, bool pending)
func (channels *Channels) UnpackClaimedEvent(log *types.Log) (*ChannelsClaimed, error) {
	event := "Claimed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != channels.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ChannelsClaimed)
	if len(log.Data) > 0 {
		if err := channels.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range channels.abi.Events[event].Inputs {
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

// ChannelsCollected represents a Collected event raised by the Channels contract.
type ChannelsCollected struct {
	Party  common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const ChannelsCollectedEventName = "Collected"

// ContractEventName returns the user-defined event name.
func (ChannelsCollected) ContractEventName() string {
	return ChannelsCollectedEventName
}

// UnpackCollectedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Collected(address indexed party, uint256 amount)
func (channels *Channels) UnpackCollectedEvent(log *types.Log) (*ChannelsCollected, error) {
	event := "Collected"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != channels.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ChannelsCollected)
	if len(log.Data) > 0 {
		if err := channels.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range channels.abi.Events[event].Inputs {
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

// ChannelsCredited represents a Credited event raised by the Channels contract.
type ChannelsCredited struct {
	Party  common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const ChannelsCreditedEventName = "Credited"

// ContractEventName returns the user-defined event name.
func (ChannelsCredited) ContractEventName() string {
	return ChannelsCreditedEventName
}

// UnpackCreditedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Credited(address indexed party, uint256 amount)
func (channels *Channels) UnpackCreditedEvent(log *types.Log) (*ChannelsCredited, error) {
	event := "Credited"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != channels.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ChannelsCredited)
	if len(log.Data) > 0 {
		if err := channels.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range channels.abi.Events[event].Inputs {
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

// ChannelsDeposited represents a Deposited event raised by the Channels contract.
type ChannelsDeposited struct {
	Id    [32]byte
	Party common.Address
	Total *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const ChannelsDepositedEventName = "Deposited"

// ContractEventName returns the user-defined event name.
func (ChannelsDeposited) ContractEventName() string {
	return ChannelsDepositedEventName
}

// UnpackDepositedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Deposited(bytes32 indexed id, address indexed party, uint256 total)
func (channels *Channels) UnpackDepositedEvent(log *types.Log) (*ChannelsDeposited, error) {
	event := "Deposited"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != channels.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ChannelsDeposited)
	if len(log.Data) > 0 {
		if err := channels.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range channels.abi.Events[event].Inputs {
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

// ChannelsDisputed represents a Disputed event raised by the Channels contract.
type ChannelsDisputed struct {
	Id        [32]byte
	Party     common.Address
	WindowEnd uint64
	Raw       *types.Log // Blockchain specific contextual infos
}

const ChannelsDisputedEventName = "Disputed"

// ContractEventName returns the user-defined event name.
func (ChannelsDisputed) ContractEventName() string {
	return ChannelsDisputedEventName
}

// UnpackDisputedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Disputed(bytes32 indexed id, address indexed party, uint64 windowEnd)
func (channels *Channels) UnpackDisputedEvent(log *types.Log) (*ChannelsDisputed, error) {
	event := "Disputed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != channels.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ChannelsDisputed)
	if len(log.Data) > 0 {
		if err := channels.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range channels.abi.Events[event].Inputs {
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

// ChannelsEIP712DomainChanged represents a EIP712DomainChanged event raised by the Channels contract.
type ChannelsEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const ChannelsEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (ChannelsEIP712DomainChanged) ContractEventName() string {
	return ChannelsEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (channels *Channels) UnpackEIP712DomainChangedEvent(log *types.Log) (*ChannelsEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != channels.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ChannelsEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := channels.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range channels.abi.Events[event].Inputs {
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

// ChannelsLaneRecorded represents a LaneRecorded event raised by the Channels contract.
type ChannelsLaneRecorded struct {
	Id         [32]byte
	Payer      common.Address
	Number     uint64
	Paid       *big.Int
	LocksRoot  [32]byte
	LastExpiry uint64
	Raw        *types.Log // Blockchain specific contextual infos
}

const ChannelsLaneRecordedEventName = "LaneRecorded"

// ContractEventName returns the user-defined event name.
func (ChannelsLaneRecorded) ContractEventName() string {
	return ChannelsLaneRecordedEventName
}

// UnpackLaneRecordedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event LaneRecorded(bytes32 indexed id, address indexed payer, uint64 number, uint128 paid, bytes32 locksRoot, uint64 lastExpiry)
func (channels *Channels) UnpackLaneRecordedEvent(log *types.Log) (*ChannelsLaneRecorded, error) {
	event := "LaneRecorded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != channels.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ChannelsLaneRecorded)
	if len(log.Data) > 0 {
		if err := channels.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range channels.abi.Events[event].Inputs {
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

// ChannelsOpened represents a Opened event raised by the Channels contract.
type ChannelsOpened struct {
	Id            [32]byte
	A             common.Address
	B             common.Address
	DisputeWindow uint32
	Salt          [32]byte
	Raw           *types.Log // Blockchain specific contextual infos
}

const ChannelsOpenedEventName = "Opened"

// ContractEventName returns the user-defined event name.
func (ChannelsOpened) ContractEventName() string {
	return ChannelsOpenedEventName
}

// UnpackOpenedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Opened(bytes32 indexed id, address indexed a, address indexed b, uint32 disputeWindow, bytes32 salt)
func (channels *Channels) UnpackOpenedEvent(log *types.Log) (*ChannelsOpened, error) {
	event := "Opened"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != channels.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ChannelsOpened)
	if len(log.Data) > 0 {
		if err := channels.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range channels.abi.Events[event].Inputs {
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

// ChannelsScalarShown represents a ScalarShown event raised by the Channels contract.
type ChannelsScalarShown struct {
	Point  common.Address
	Expiry uint64
	Scalar *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const ChannelsScalarShownEventName = "ScalarShown"

// ContractEventName returns the user-defined event name.
func (ChannelsScalarShown) ContractEventName() string {
	return ChannelsScalarShownEventName
}

// UnpackScalarShownEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ScalarShown(address indexed point, uint64 expiry, uint256 scalar)
func (channels *Channels) UnpackScalarShownEvent(log *types.Log) (*ChannelsScalarShown, error) {
	event := "ScalarShown"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != channels.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ChannelsScalarShown)
	if len(log.Data) > 0 {
		if err := channels.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range channels.abi.Events[event].Inputs {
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

// ChannelsSettled represents a Settled event raised by the Channels contract.
type ChannelsSettled struct {
	Id  [32]byte
	ToA *big.Int
	ToB *big.Int
	Raw *types.Log // Blockchain specific contextual infos
}

const ChannelsSettledEventName = "Settled"

// ContractEventName returns the user-defined event name.
func (ChannelsSettled) ContractEventName() string {
	return ChannelsSettledEventName
}

// UnpackSettledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Settled(bytes32 indexed id, uint96 toA, uint96 toB)
func (channels *Channels) UnpackSettledEvent(log *types.Log) (*ChannelsSettled, error) {
	event := "Settled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != channels.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ChannelsSettled)
	if len(log.Data) > 0 {
		if err := channels.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range channels.abi.Events[event].Inputs {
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

// ChannelsTracked represents a Tracked event raised by the Channels contract.
type ChannelsTracked struct {
	Party common.Address
	Raw   *types.Log // Blockchain specific contextual infos
}

const ChannelsTrackedEventName = "Tracked"

// ContractEventName returns the user-defined event name.
func (ChannelsTracked) ContractEventName() string {
	return ChannelsTrackedEventName
}

// UnpackTrackedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Tracked(address indexed party)
func (channels *Channels) UnpackTrackedEvent(log *types.Log) (*ChannelsTracked, error) {
	event := "Tracked"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != channels.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ChannelsTracked)
	if len(log.Data) > 0 {
		if err := channels.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range channels.abi.Events[event].Inputs {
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

// ChannelsWithdrawn represents a Withdrawn event raised by the Channels contract.
type ChannelsWithdrawn struct {
	Id    [32]byte
	Party common.Address
	Total *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const ChannelsWithdrawnEventName = "Withdrawn"

// ContractEventName returns the user-defined event name.
func (ChannelsWithdrawn) ContractEventName() string {
	return ChannelsWithdrawnEventName
}

// UnpackWithdrawnEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Withdrawn(bytes32 indexed id, address indexed party, uint128 total)
func (channels *Channels) UnpackWithdrawnEvent(log *types.Log) (*ChannelsWithdrawn, error) {
	event := "Withdrawn"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != channels.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ChannelsWithdrawn)
	if len(log.Data) > 0 {
		if err := channels.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range channels.abi.Events[event].Inputs {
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
func (channels *Channels) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], channels.abi.Errors["AlreadyWithdrawn"].ID.Bytes()[:4]) {
		return channels.UnpackAlreadyWithdrawnError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["ChannelExists"].ID.Bytes()[:4]) {
		return channels.UnpackChannelExistsError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["ChannelNotDisputed"].ID.Bytes()[:4]) {
		return channels.UnpackChannelNotDisputedError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["ChannelNotOpen"].ID.Bytes()[:4]) {
		return channels.UnpackChannelNotOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["DisputeWindowEnded"].ID.Bytes()[:4]) {
		return channels.UnpackDisputeWindowEndedError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["InexactTransfer"].ID.Bytes()[:4]) {
		return channels.UnpackInexactTransferError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["InvalidDisputeWindow"].ID.Bytes()[:4]) {
		return channels.UnpackInvalidDisputeWindowError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["InvalidPeer"].ID.Bytes()[:4]) {
		return channels.UnpackInvalidPeerError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return channels.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["LaneOfOtherChannel"].ID.Bytes()[:4]) {
		return channels.UnpackLaneOfOtherChannelError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["NoCredit"].ID.Bytes()[:4]) {
		return channels.UnpackNoCreditError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["NotParty"].ID.Bytes()[:4]) {
		return channels.UnpackNotPartyError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["NotSignedByBoth"].ID.Bytes()[:4]) {
		return channels.UnpackNotSignedByBothError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["ReentrancyGuardReentrantCall"].ID.Bytes()[:4]) {
		return channels.UnpackReentrancyGuardReentrantCallError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["SafeCastOverflowedUintDowncast"].ID.Bytes()[:4]) {
		return channels.UnpackSafeCastOverflowedUintDowncastError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["SafeCastOverflowedUintToInt"].ID.Bytes()[:4]) {
		return channels.UnpackSafeCastOverflowedUintToIntError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["SafeERC20FailedOperation"].ID.Bytes()[:4]) {
		return channels.UnpackSafeERC20FailedOperationError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["SlotOutOfOrder"].ID.Bytes()[:4]) {
		return channels.UnpackSlotOutOfOrderError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return channels.UnpackStringTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["TooEarlyToSettle"].ID.Bytes()[:4]) {
		return channels.UnpackTooEarlyToSettleError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["WithdrawalExceedsFunds"].ID.Bytes()[:4]) {
		return channels.UnpackWithdrawalExceedsFundsError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["WithdrawalExpired"].ID.Bytes()[:4]) {
		return channels.UnpackWithdrawalExpiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], channels.abi.Errors["WrongLocks"].ID.Bytes()[:4]) {
		return channels.UnpackWrongLocksError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// ChannelsAlreadyWithdrawn represents a AlreadyWithdrawn error raised by the Channels contract.
type ChannelsAlreadyWithdrawn struct {
	Total *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyWithdrawn(uint128 total)
func ChannelsAlreadyWithdrawnErrorID() common.Hash {
	return common.HexToHash("0xc63fb8aee6fe861829f5b084e73d1f8dfb11642a8c9b6dd7603ca5b7d0dbf262")
}

// UnpackAlreadyWithdrawnError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyWithdrawn(uint128 total)
func (channels *Channels) UnpackAlreadyWithdrawnError(raw []byte) (*ChannelsAlreadyWithdrawn, error) {
	out := new(ChannelsAlreadyWithdrawn)
	if err := channels.abi.UnpackIntoInterface(out, "AlreadyWithdrawn", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsChannelExists represents a ChannelExists error raised by the Channels contract.
type ChannelsChannelExists struct {
	Id [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ChannelExists(bytes32 id)
func ChannelsChannelExistsErrorID() common.Hash {
	return common.HexToHash("0xa940c060494e4a8725ceaaeed5009635eed00c41d329b627de1735c400b10517")
}

// UnpackChannelExistsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ChannelExists(bytes32 id)
func (channels *Channels) UnpackChannelExistsError(raw []byte) (*ChannelsChannelExists, error) {
	out := new(ChannelsChannelExists)
	if err := channels.abi.UnpackIntoInterface(out, "ChannelExists", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsChannelNotDisputed represents a ChannelNotDisputed error raised by the Channels contract.
type ChannelsChannelNotDisputed struct {
	Id    [32]byte
	Phase uint8
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ChannelNotDisputed(bytes32 id, uint8 phase)
func ChannelsChannelNotDisputedErrorID() common.Hash {
	return common.HexToHash("0xd516a369952aaebc3bf18474fe1818d9359375a81a2114feec10bee326ca173b")
}

// UnpackChannelNotDisputedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ChannelNotDisputed(bytes32 id, uint8 phase)
func (channels *Channels) UnpackChannelNotDisputedError(raw []byte) (*ChannelsChannelNotDisputed, error) {
	out := new(ChannelsChannelNotDisputed)
	if err := channels.abi.UnpackIntoInterface(out, "ChannelNotDisputed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsChannelNotOpen represents a ChannelNotOpen error raised by the Channels contract.
type ChannelsChannelNotOpen struct {
	Id    [32]byte
	Phase uint8
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ChannelNotOpen(bytes32 id, uint8 phase)
func ChannelsChannelNotOpenErrorID() common.Hash {
	return common.HexToHash("0x48aa6469cbcf90e826e1693ca6c81133066ec22f4e33203da7ea888b408c4cde")
}

// UnpackChannelNotOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ChannelNotOpen(bytes32 id, uint8 phase)
func (channels *Channels) UnpackChannelNotOpenError(raw []byte) (*ChannelsChannelNotOpen, error) {
	out := new(ChannelsChannelNotOpen)
	if err := channels.abi.UnpackIntoInterface(out, "ChannelNotOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsDisputeWindowEnded represents a DisputeWindowEnded error raised by the Channels contract.
type ChannelsDisputeWindowEnded struct {
	WindowEnd uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DisputeWindowEnded(uint64 windowEnd)
func ChannelsDisputeWindowEndedErrorID() common.Hash {
	return common.HexToHash("0x6a8de8273572ebc7bc99949fad582efb8266bf0de66f619c5b7cdabb741391db")
}

// UnpackDisputeWindowEndedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DisputeWindowEnded(uint64 windowEnd)
func (channels *Channels) UnpackDisputeWindowEndedError(raw []byte) (*ChannelsDisputeWindowEnded, error) {
	out := new(ChannelsDisputeWindowEnded)
	if err := channels.abi.UnpackIntoInterface(out, "DisputeWindowEnded", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsInexactTransfer represents a InexactTransfer error raised by the Channels contract.
type ChannelsInexactTransfer struct {
	Sent     *big.Int
	Received *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InexactTransfer(uint256 sent, uint256 received)
func ChannelsInexactTransferErrorID() common.Hash {
	return common.HexToHash("0x9366facfd0eab5c275551d2aacfe42d873d5c14d816655672626dcc3776c8c59")
}

// UnpackInexactTransferError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InexactTransfer(uint256 sent, uint256 received)
func (channels *Channels) UnpackInexactTransferError(raw []byte) (*ChannelsInexactTransfer, error) {
	out := new(ChannelsInexactTransfer)
	if err := channels.abi.UnpackIntoInterface(out, "InexactTransfer", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsInvalidDisputeWindow represents a InvalidDisputeWindow error raised by the Channels contract.
type ChannelsInvalidDisputeWindow struct {
	DisputeWindow uint32
	Most          uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidDisputeWindow(uint32 disputeWindow, uint32 most)
func ChannelsInvalidDisputeWindowErrorID() common.Hash {
	return common.HexToHash("0x4f8ba37dcd314aaf97b518ff3988e3363da18cd7d336f2ffe0eb29c8c17efe1b")
}

// UnpackInvalidDisputeWindowError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidDisputeWindow(uint32 disputeWindow, uint32 most)
func (channels *Channels) UnpackInvalidDisputeWindowError(raw []byte) (*ChannelsInvalidDisputeWindow, error) {
	out := new(ChannelsInvalidDisputeWindow)
	if err := channels.abi.UnpackIntoInterface(out, "InvalidDisputeWindow", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsInvalidPeer represents a InvalidPeer error raised by the Channels contract.
type ChannelsInvalidPeer struct {
	Peer common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidPeer(address peer)
func ChannelsInvalidPeerErrorID() common.Hash {
	return common.HexToHash("0xad5a27f54b74616cc2ff992b413646a689f51f3f61ec2b4f0d4b7e6cb590ec49")
}

// UnpackInvalidPeerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidPeer(address peer)
func (channels *Channels) UnpackInvalidPeerError(raw []byte) (*ChannelsInvalidPeer, error) {
	out := new(ChannelsInvalidPeer)
	if err := channels.abi.UnpackIntoInterface(out, "InvalidPeer", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsInvalidShortString represents a InvalidShortString error raised by the Channels contract.
type ChannelsInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func ChannelsInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (channels *Channels) UnpackInvalidShortStringError(raw []byte) (*ChannelsInvalidShortString, error) {
	out := new(ChannelsInvalidShortString)
	if err := channels.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsLaneOfOtherChannel represents a LaneOfOtherChannel error raised by the Channels contract.
type ChannelsLaneOfOtherChannel struct {
	Id    [32]byte
	Other [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error LaneOfOtherChannel(bytes32 id, bytes32 other)
func ChannelsLaneOfOtherChannelErrorID() common.Hash {
	return common.HexToHash("0xe8240cbd052444a7bbbc1e50ebfcf8fb19c9e8cc8dfd3225bf1b32081718d3e3")
}

// UnpackLaneOfOtherChannelError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error LaneOfOtherChannel(bytes32 id, bytes32 other)
func (channels *Channels) UnpackLaneOfOtherChannelError(raw []byte) (*ChannelsLaneOfOtherChannel, error) {
	out := new(ChannelsLaneOfOtherChannel)
	if err := channels.abi.UnpackIntoInterface(out, "LaneOfOtherChannel", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsNoCredit represents a NoCredit error raised by the Channels contract.
type ChannelsNoCredit struct {
	Party common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoCredit(address party)
func ChannelsNoCreditErrorID() common.Hash {
	return common.HexToHash("0x6385746fcefe8edde7204ab2688cf3a9703f55184b5a77e217814dada566d089")
}

// UnpackNoCreditError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoCredit(address party)
func (channels *Channels) UnpackNoCreditError(raw []byte) (*ChannelsNoCredit, error) {
	out := new(ChannelsNoCredit)
	if err := channels.abi.UnpackIntoInterface(out, "NoCredit", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsNotParty represents a NotParty error raised by the Channels contract.
type ChannelsNotParty struct {
	Id      [32]byte
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotParty(bytes32 id, address account)
func ChannelsNotPartyErrorID() common.Hash {
	return common.HexToHash("0x723bbd355e730fee06217900ed2b0ad6654bbcf157a7f8e88545aeb9ce5161c9")
}

// UnpackNotPartyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotParty(bytes32 id, address account)
func (channels *Channels) UnpackNotPartyError(raw []byte) (*ChannelsNotParty, error) {
	out := new(ChannelsNotParty)
	if err := channels.abi.UnpackIntoInterface(out, "NotParty", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsNotSignedByBoth represents a NotSignedByBoth error raised by the Channels contract.
type ChannelsNotSignedByBoth struct {
	Id [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotSignedByBoth(bytes32 id)
func ChannelsNotSignedByBothErrorID() common.Hash {
	return common.HexToHash("0xfd7d245f12079b2e1c3c7fb368fbd2323b7a3df1d84685cff2df900a834f7021")
}

// UnpackNotSignedByBothError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotSignedByBoth(bytes32 id)
func (channels *Channels) UnpackNotSignedByBothError(raw []byte) (*ChannelsNotSignedByBoth, error) {
	out := new(ChannelsNotSignedByBoth)
	if err := channels.abi.UnpackIntoInterface(out, "NotSignedByBoth", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsReentrancyGuardReentrantCall represents a ReentrancyGuardReentrantCall error raised by the Channels contract.
type ChannelsReentrancyGuardReentrantCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ReentrancyGuardReentrantCall()
func ChannelsReentrancyGuardReentrantCallErrorID() common.Hash {
	return common.HexToHash("0x3ee5aeb571de7fc460830b4d0017439a1ca56fb0bc39062227ade4fe4a24c1ca")
}

// UnpackReentrancyGuardReentrantCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ReentrancyGuardReentrantCall()
func (channels *Channels) UnpackReentrancyGuardReentrantCallError(raw []byte) (*ChannelsReentrancyGuardReentrantCall, error) {
	out := new(ChannelsReentrancyGuardReentrantCall)
	if err := channels.abi.UnpackIntoInterface(out, "ReentrancyGuardReentrantCall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsSafeCastOverflowedUintDowncast represents a SafeCastOverflowedUintDowncast error raised by the Channels contract.
type ChannelsSafeCastOverflowedUintDowncast struct {
	Bits  uint8
	Value *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func ChannelsSafeCastOverflowedUintDowncastErrorID() common.Hash {
	return common.HexToHash("0x6dfcc6503a32754ce7a89698e18201fc5294fd4aad43edefee786f88423b1a12")
}

// UnpackSafeCastOverflowedUintDowncastError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func (channels *Channels) UnpackSafeCastOverflowedUintDowncastError(raw []byte) (*ChannelsSafeCastOverflowedUintDowncast, error) {
	out := new(ChannelsSafeCastOverflowedUintDowncast)
	if err := channels.abi.UnpackIntoInterface(out, "SafeCastOverflowedUintDowncast", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsSafeCastOverflowedUintToInt represents a SafeCastOverflowedUintToInt error raised by the Channels contract.
type ChannelsSafeCastOverflowedUintToInt struct {
	Value *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeCastOverflowedUintToInt(uint256 value)
func ChannelsSafeCastOverflowedUintToIntErrorID() common.Hash {
	return common.HexToHash("0x24775e0629ae69d78c11bae050651b81820407f300ff750ff2be51e4ce75c37f")
}

// UnpackSafeCastOverflowedUintToIntError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeCastOverflowedUintToInt(uint256 value)
func (channels *Channels) UnpackSafeCastOverflowedUintToIntError(raw []byte) (*ChannelsSafeCastOverflowedUintToInt, error) {
	out := new(ChannelsSafeCastOverflowedUintToInt)
	if err := channels.abi.UnpackIntoInterface(out, "SafeCastOverflowedUintToInt", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsSafeERC20FailedOperation represents a SafeERC20FailedOperation error raised by the Channels contract.
type ChannelsSafeERC20FailedOperation struct {
	Token common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeERC20FailedOperation(address token)
func ChannelsSafeERC20FailedOperationErrorID() common.Hash {
	return common.HexToHash("0x5274afe73c98b4749fc91ffae6b7b574e7842cb2144a159e9377a5f20b32edf9")
}

// UnpackSafeERC20FailedOperationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeERC20FailedOperation(address token)
func (channels *Channels) UnpackSafeERC20FailedOperationError(raw []byte) (*ChannelsSafeERC20FailedOperation, error) {
	out := new(ChannelsSafeERC20FailedOperation)
	if err := channels.abi.UnpackIntoInterface(out, "SafeERC20FailedOperation", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsSlotOutOfOrder represents a SlotOutOfOrder error raised by the Channels contract.
type ChannelsSlotOutOfOrder struct {
	Index uint16
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SlotOutOfOrder(uint16 index)
func ChannelsSlotOutOfOrderErrorID() common.Hash {
	return common.HexToHash("0xb9977d83e70afa2f34e63286d562d79623563946a0362ec2fba0a4a4be71e0ad")
}

// UnpackSlotOutOfOrderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SlotOutOfOrder(uint16 index)
func (channels *Channels) UnpackSlotOutOfOrderError(raw []byte) (*ChannelsSlotOutOfOrder, error) {
	out := new(ChannelsSlotOutOfOrder)
	if err := channels.abi.UnpackIntoInterface(out, "SlotOutOfOrder", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsStringTooLong represents a StringTooLong error raised by the Channels contract.
type ChannelsStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func ChannelsStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (channels *Channels) UnpackStringTooLongError(raw []byte) (*ChannelsStringTooLong, error) {
	out := new(ChannelsStringTooLong)
	if err := channels.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsTooEarlyToSettle represents a TooEarlyToSettle error raised by the Channels contract.
type ChannelsTooEarlyToSettle struct {
	SettleAt uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarlyToSettle(uint64 settleAt)
func ChannelsTooEarlyToSettleErrorID() common.Hash {
	return common.HexToHash("0xb3337326ba4b5440896228e08fb6eae13c2233fd8d1e335808468a667f5833f2")
}

// UnpackTooEarlyToSettleError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarlyToSettle(uint64 settleAt)
func (channels *Channels) UnpackTooEarlyToSettleError(raw []byte) (*ChannelsTooEarlyToSettle, error) {
	out := new(ChannelsTooEarlyToSettle)
	if err := channels.abi.UnpackIntoInterface(out, "TooEarlyToSettle", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsWithdrawalExceedsFunds represents a WithdrawalExceedsFunds error raised by the Channels contract.
type ChannelsWithdrawalExceedsFunds struct {
	Amount *big.Int
	Funds  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WithdrawalExceedsFunds(uint128 amount, uint96 funds)
func ChannelsWithdrawalExceedsFundsErrorID() common.Hash {
	return common.HexToHash("0x133ae5d4d5762b222edc40e662ac674d14418efacd7a2fa8b2bf3495b4819261")
}

// UnpackWithdrawalExceedsFundsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WithdrawalExceedsFunds(uint128 amount, uint96 funds)
func (channels *Channels) UnpackWithdrawalExceedsFundsError(raw []byte) (*ChannelsWithdrawalExceedsFunds, error) {
	out := new(ChannelsWithdrawalExceedsFunds)
	if err := channels.abi.UnpackIntoInterface(out, "WithdrawalExceedsFunds", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsWithdrawalExpired represents a WithdrawalExpired error raised by the Channels contract.
type ChannelsWithdrawalExpired struct {
	Expiry uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WithdrawalExpired(uint64 expiry)
func ChannelsWithdrawalExpiredErrorID() common.Hash {
	return common.HexToHash("0xdb7f3985b36282e88e68ba37f9bfcbb24df4bed7512fc3a5bdd52c97ef29f4ef")
}

// UnpackWithdrawalExpiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WithdrawalExpired(uint64 expiry)
func (channels *Channels) UnpackWithdrawalExpiredError(raw []byte) (*ChannelsWithdrawalExpired, error) {
	out := new(ChannelsWithdrawalExpired)
	if err := channels.abi.UnpackIntoInterface(out, "WithdrawalExpired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ChannelsWrongLocks represents a WrongLocks error raised by the Channels contract.
type ChannelsWrongLocks struct {
	Root     [32]byte
	Recorded [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongLocks(bytes32 root, bytes32 recorded)
func ChannelsWrongLocksErrorID() common.Hash {
	return common.HexToHash("0x47853d2e904ac0443ce07239daad03e962ddcff110fe3e93e6fedfe92c891883")
}

// UnpackWrongLocksError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongLocks(bytes32 root, bytes32 recorded)
func (channels *Channels) UnpackWrongLocksError(raw []byte) (*ChannelsWrongLocks, error) {
	out := new(ChannelsWrongLocks)
	if err := channels.abi.UnpackIntoInterface(out, "WrongLocks", raw); err != nil {
		return nil, err
	}
	return out, nil
}
