// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package electionbind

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

// ElectionOverview is an auto generated low-level Go binding around an user-defined struct.
type ElectionOverview struct {
	Phase      uint8
	Due        uint8
	Countable  bool
	Election   uint32
	ClosesAt   uint64
	Ballots    uint32
	Turnout    *big.Int
	Quorum     *big.Int
	Supply     *big.Int
	Term       uint64
	TermEndsAt uint64
}

// ElectionSettings is an auto generated low-level Go binding around an user-defined struct.
type ElectionSettings struct {
	Seats            uint16
	LeastSeated      uint16
	RegionCap        uint16
	ExcellenceWeight uint16
	Quorum           uint16
	Term             uint32
	VotingPeriod     uint32
	Lapse            uint32
	ChannelsPar      uint32
	FundsPar         *big.Int
	CostPar          *big.Int
}

// ExcellenceAverages is an auto generated low-level Go binding around an user-defined struct.
type ExcellenceAverages struct {
	Channels    *big.Int
	Funds       *big.Int
	RunningCost *big.Int
	Coverage    *big.Int
}

// ElectionMetaData contains all meta data concerning the Election contract.
var ElectionMetaData = bind.MetaData{
	ABI: "[{\"type\":\"constructor\",\"inputs\":[{\"name\":\"council\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"registry\",\"type\":\"address\",\"internalType\":\"contractIRegistry\"},{\"name\":\"votes\",\"type\":\"address\",\"internalType\":\"contractIVotes\"},{\"name\":\"channels\",\"type\":\"address\",\"internalType\":\"contractFootprints\"},{\"name\":\"initial\",\"type\":\"tuple\",\"internalType\":\"structElection.Settings\",\"components\":[{\"name\":\"seats\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"leastSeated\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"regionCap\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"excellenceWeight\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"term\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"lapse\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"channelsPar\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"fundsPar\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"costPar\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"CHANNELS\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractFootprints\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"COUNCIL\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"REGISTRY\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIRegistry\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"VOTES\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIVotes\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"ballotDigest\",\"inputs\":[{\"name\":\"number\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"approvals\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"nonce\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"ballotOf\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"weight\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"cast\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"approvals\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"nonce\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"configure\",\"inputs\":[{\"name\":\"next\",\"type\":\"tuple\",\"internalType\":\"structElection.Settings\",\"components\":[{\"name\":\"seats\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"leastSeated\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"regionCap\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"excellenceWeight\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"term\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"lapse\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"channelsPar\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"fundsPar\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"costPar\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"count\",\"inputs\":[{\"name\":\"gasBudget\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"over\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"eip712Domain\",\"inputs\":[],\"outputs\":[{\"name\":\"fields\",\"type\":\"bytes1\",\"internalType\":\"bytes1\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"version\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"chainId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"verifyingContract\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"extensions\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"elected\",\"inputs\":[],\"outputs\":[{\"name\":\"ids\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"endTerm\",\"inputs\":[],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"enter\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"excellence\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"score\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"averages\",\"type\":\"tuple\",\"internalType\":\"structExcellence.Averages\",\"components\":[{\"name\":\"channels\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"funds\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"runningCost\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"coverage\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"fillSeat\",\"inputs\":[],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"isElected\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"lineup\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"nextRunnerUp\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"observe\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"open\",\"inputs\":[],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"overview\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structElection.Overview\",\"components\":[{\"name\":\"phase\",\"type\":\"uint8\",\"internalType\":\"enumElection.Phase\"},{\"name\":\"due\",\"type\":\"uint8\",\"internalType\":\"enumElection.Cause\"},{\"name\":\"countable\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"election\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"closesAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"ballots\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"turnout\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"quorum\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"supply\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"term\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"termEndsAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"safeguards\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32[8]\",\"internalType\":\"uint32[8]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"setSafeguard\",\"inputs\":[{\"name\":\"index\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"value\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"settings\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structElection.Settings\",\"components\":[{\"name\":\"seats\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"leastSeated\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"regionCap\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"excellenceWeight\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"term\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"lapse\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"channelsPar\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"fundsPar\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"costPar\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"slate\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"term\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"unobserved\",\"inputs\":[{\"name\":\"operator\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"vote\",\"inputs\":[{\"name\":\"number\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"approvals\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"voteBySig\",\"inputs\":[{\"name\":\"number\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"approvals\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"nonce\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"signature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"winners\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"}],\"stateMutability\":\"view\"},{\"type\":\"event\",\"name\":\"Configured\",\"inputs\":[{\"name\":\"settings\",\"type\":\"tuple\",\"indexed\":false,\"internalType\":\"structElection.Settings\",\"components\":[{\"name\":\"seats\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"leastSeated\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"regionCap\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"excellenceWeight\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"term\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"lapse\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"channelsPar\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"fundsPar\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"costPar\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Counted\",\"inputs\":[{\"name\":\"election\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"winners\",\"type\":\"uint32[]\",\"indexed\":false,\"internalType\":\"uint32[]\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"EIP712DomainChanged\",\"inputs\":[],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Entered\",\"inputs\":[{\"name\":\"election\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"ids\",\"type\":\"uint32[]\",\"indexed\":false,\"internalType\":\"uint32[]\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Opened\",\"inputs\":[{\"name\":\"election\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"snapshot\",\"type\":\"uint48\",\"indexed\":false,\"internalType\":\"uint48\"},{\"name\":\"seats\",\"type\":\"uint16\",\"indexed\":false,\"internalType\":\"uint16\"},{\"name\":\"regionCap\",\"type\":\"uint16\",\"indexed\":false,\"internalType\":\"uint16\"},{\"name\":\"excellenceWeight\",\"type\":\"uint16\",\"indexed\":false,\"internalType\":\"uint16\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Priced\",\"inputs\":[{\"name\":\"election\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"region\",\"type\":\"bytes32\",\"indexed\":false,\"internalType\":\"bytes32\"},{\"name\":\"discount\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Ranked\",\"inputs\":[{\"name\":\"election\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"needs\",\"type\":\"uint16\",\"indexed\":false,\"internalType\":\"uint16\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Ruled\",\"inputs\":[{\"name\":\"election\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"leastBacking\",\"type\":\"uint16\",\"indexed\":false,\"internalType\":\"uint16\"},{\"name\":\"leastSeated\",\"type\":\"uint16\",\"indexed\":false,\"internalType\":\"uint16\"},{\"name\":\"runnersUp\",\"type\":\"uint16\",\"indexed\":false,\"internalType\":\"uint16\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"SafeguardSet\",\"inputs\":[{\"name\":\"index\",\"type\":\"uint256\",\"indexed\":true,\"internalType\":\"uint256\"},{\"name\":\"value\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"SeatFilled\",\"inputs\":[{\"name\":\"election\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"leaver\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"SeatWon\",\"inputs\":[{\"name\":\"election\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"id\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"load\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"loadFraction\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"TermEnded\",\"inputs\":[{\"name\":\"term\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Voted\",\"inputs\":[{\"name\":\"election\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"voter\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"weight\",\"type\":\"uint128\",\"indexed\":false,\"internalType\":\"uint128\"},{\"name\":\"approvals\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"error\",\"name\":\"AlreadyOnSlate\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"ApprovalBeyondSlate\",\"inputs\":[{\"name\":\"approvals\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"candidates\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"BallotNotSigned\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"BallotSuperseded\",\"inputs\":[{\"name\":\"nonce\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"expected\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"BallotTooLight\",\"inputs\":[{\"name\":\"weight\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"least\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"CandidateNotListed\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"ElectionNotDue\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"EntryClosed\",\"inputs\":[{\"name\":\"since\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"InvalidShortString\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoCandidates\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoSeatToFill\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoSuchSafeguard\",\"inputs\":[{\"name\":\"index\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"NoVoters\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoVotingWeight\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotCouncil\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotInGoodStanding\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"NothingToCount\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"SafeCastOverflowedUintDowncast\",\"inputs\":[{\"name\":\"bits\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SettingOutOfBounds\",\"inputs\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"least\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"most\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SlateFull\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"StringTooLong\",\"inputs\":[{\"name\":\"str\",\"type\":\"string\",\"internalType\":\"string\"}]},{\"type\":\"error\",\"name\":\"VotingClosed\",\"inputs\":[{\"name\":\"election\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]}]",
	ID:  "Election",
	Bin: "0x610220604052348015610010575f5ffd5b50604051618f61380380618f6183398101604081905261002f91610a55565b604080518082018252601081526f29b83634b1b2b91022b632b1ba34b7b760811b602080830191909152825180840190935260018352603160f81b908301526001600160a01b03871660805290610085826102e5565b61014052610092816102e5565b61016052815160208084019190912061010052815190820120610120524660c0526101206101005161012051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60a05250503060e0526001600160a01b03838116610180528481166101a05282166101c05260405184908390610155906109b0565b6001600160a01b03928316815291166020820152604001604051809103905ff080158015610185573d5f5f3e3d5ffd5b506001600160a01b03166101e052604051839086906101a3906109bd565b6001600160a01b03928316815291166020820152604001604051809103905ff0801580156101d3573d5f5f3e3d5ffd5b506001600160a01b0316610200526101ea8161032b565b5f80546001600160401b031916640400000ce417905561020051604080516389df51f160e01b815290516001600160a01b03909216916389df51f1916004808201926020929091908290030181865afa158015610249573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061026d9190610baa565b6102d35760078160c0015160066102849190610be4565b61028e9190610c1a565b5f8054600160401b600160801b03191663ffffffff92909216680100000000000000000263ffffffff60601b1916919091176d27100000000000000000000000001790555b6102db61076c565b5050505050610e19565b5f5f829050601f81511115610318578260405163305a27a960e01b815260040161030f9190610c6f565b60405180910390fd5b805161032382610c81565b179392505050565b604080518082019091526005815264736561747360d81b6020820152815161035b919061ffff16600160806107d6565b6103a06040518060400160405280600b81526020016a1b19585cdd14d9585d195960aa1b815250826020015161ffff166001845f015161ffff166107d660201b60201c565b60408051808201825260098152680726567696f6e4361760bc1b6020820152908201516103d4919061ffff165f60806107d6565b61041e6040518060400160405280601081526020016f195e18d95b1b195b98d955d95a59da1d60821b815250826060015161ffff165f60026127106104199190610ca7565b6107d6565b6104656040518060400160405280600681526020016571756f72756d60d01b815250826080015161ffff165f6004612710600361045b9190610cba565b6104199190610ca7565b6104a1604051806040016040528060048152602001637465726d60e01b8152508260a0015163ffffffff165f630784ce006107d660201b60201c565b6104e56040518060400160405280600c81526020016b1d9bdd1a5b99d4195c9a5bd960a21b8152508260c0015163ffffffff166005624f1a006107d660201b60201c565b61052b604051806040016040528060058152602001646c6170736560d81b8152508260e0015163ffffffff168360c0015163ffffffff1662ed4e006107d660201b60201c565b6105726040518060400160405280600b81526020016a31b430b73732b639a830b960a91b81525082610100015163ffffffff16600163ffffffff80166107d660201b60201c565b604080518082019091526008815267333ab73239a830b960c11b60208201526101208201516105b491906001600160801b031660016001600160701b036107d6565b60408051808201909152600781526631b7b9ba2830b960c91b60208201526101408201516105f591906001600160801b031660016001600160701b036107d6565b80516008805460208401516040808601516060870151608088015160a089015160c08a015160e08b01516101008c015163ffffffff908116600160b01b0263ffffffff60b01b19928216600160901b0263ffffffff60901b19948316600160701b0294909416600160701b600160b01b0319929095166a01000000000000000000000263ffffffff60501b1961ffff97881668010000000000000000021665ffffffffffff60401b1998881666010000000000000261ffff60301b199a8916640100000000029a909a1663ffffffff60201b199c8916620100000263ffffffff19909e1698909f16979097179b909b17999099169b909b1795909517939093169190911795909517969096169390931794909417919091161790556101208201516101408301516001600160801b03908116600160801b02911617600955517f41a55a546749cc3d13daf3ac2e0e03b9e6767c8f574ecac6af6350cb10eb169090610761908390610cd1565b60405180910390a150565b60205b5f60208238035f39505f516001600160401b031981167f73706c696365722f7361666567756172642f3100000000000000000000000000146107af575050565b6107c363ffffffff602083901c1682610819565b506107cf602082610dd8565b905061076f565b8282111580156107e65750808311155b848484849091929361080f57604051631da70a3760e31b815260040161030f9493929190610deb565b5050505050505050565b6108298263ffffffff83166108ad565b805f836008811061083c5761083c610b96565b600891828204019190066004026101000a81548163ffffffff021916908363ffffffff160217905550817fa65c67feb8c6e39c7338bfef50ffa7895d32f99689f15ec06b985032d3365676826040516108a1919063ffffffff91909116815260200190565b60405180910390a25050565b816108e75760408051808201909152600c81526b6c656173744261636b696e6760a01b60208201526108e390825f6127106107d6565b5050565b60018203610923576108e360405180604001604052806009815260200168072756e6e65727355760bc1b815250825f60206107d660201b60201c565b6002820361095c5760408051808201909152600b81526a686f6c64696e6754696d6560a81b60208201526108e390825f62278d006107d6565b600382036109945760408051808201909152600a81526962616c6c6f74526f6f6d60b01b60208201526108e390825f620f42406107d6565b604051634c9763e960e01b81526004810183905260240161030f565b6113af80616e7183390190565b610d418061822083390190565b6001600160a01b03811681146109de575f5ffd5b50565b60405161016081016001600160401b0381118282101715610a1057634e487b7160e01b5f52604160045260245ffd5b60405290565b805161ffff81168114610a27575f5ffd5b919050565b805163ffffffff81168114610a27575f5ffd5b80516001600160801b0381168114610a27575f5ffd5b5f5f5f5f5f8587036101e0811215610a6b575f5ffd5b8651610a76816109ca565b6020880151909650610a87816109ca565b6040880151909550610a98816109ca565b6060880151909450610aa9816109ca565b9250610160607f1982011215610abd575f5ffd5b50610ac66109e1565b610ad260808801610a16565b8152610ae060a08801610a16565b6020820152610af160c08801610a16565b6040820152610b0260e08801610a16565b6060820152610b146101008801610a16565b6080820152610b266101208801610a2c565b60a0820152610b386101408801610a2c565b60c0820152610b4a6101608801610a2c565b60e0820152610b5c6101808801610a2c565b610100820152610b6f6101a08801610a3f565b610120820152610b826101c08801610a3f565b610140820152809150509295509295909350565b634e487b7160e01b5f52603260045260245ffd5b5f60208284031215610bba575f5ffd5b81518015158114610bc9575f5ffd5b9392505050565b634e487b7160e01b5f52601160045260245ffd5b63ffffffff8181168382160190811115610c0057610c00610bd0565b92915050565b634e487b7160e01b5f52601260045260245ffd5b5f63ffffffff831680610c2f57610c2f610c06565b8063ffffffff84160491505092915050565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b602081525f610bc96020830184610c41565b80516020808301519190811015610ca1575f198160200360031b1b821691505b50919050565b5f82610cb557610cb5610c06565b500490565b8082028115828204841417610c0057610c00610bd0565b815161ffff16815261016081016020830151610cf3602084018261ffff169052565b506040830151610d09604084018261ffff169052565b506060830151610d1f606084018261ffff169052565b506080830151610d35608084018261ffff169052565b5060a0830151610d4d60a084018263ffffffff169052565b5060c0830151610d6560c084018263ffffffff169052565b5060e0830151610d7d60e084018263ffffffff169052565b50610100830151610d9761010084018263ffffffff169052565b50610120830151610db46101208401826001600160801b03169052565b50610140830151610dd16101408401826001600160801b03169052565b5092915050565b80820180821115610c0057610c00610bd0565b608081525f610dfd6080830187610c41565b6020830195909552506040810192909252606090910152919050565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e05161020051615f4d610f245f395f8181611c5d015261385701525f81816107e701528181610afa015281816112730152818161141d015281816129d501528181612aa20152612fe001525f6102d401525f8181610213015281816107140152818161097a01528181610f73015281816110da015281816116e1015281816119a501528181611b5c015281816128c80152613fa001525f81816105bc0152611d1201525f6136ea01525f6136bf01525f614a0c01525f6149e401525f61493f01525f61496901525f61499301525f81816101cf01526124560152615f4d5ff3fe608060405234801561000f575f5ffd5b50600436106101c6575f3560e01c806394c90659116100fe578063a81e32721161009e578063e06174e41161006e578063e06174e414610494578063e4b4a727146105b7578063ecadf0f2146105de578063fcfff16f146105f1575f5ffd5b8063a81e327214610414578063be0945b814610427578063d93058e11461043a578063dc0126261461044d575f5ffd5b8063a10ffbed116100d9578063a10ffbed146103b1578063a218802a146103de578063a3462e62146103f1578063a487bcd81461040c575f5ffd5b806394c906591461033657806395b40862146103495780639a6219b31461036a575f5ffd5b80633b3546c8116101695780636067f465116101445780636067f465146102cf5780636beeb992146102f65780636fe2a8a91461031357806384b0196e1461031b575f5ffd5b80633b3546c81461028457806350a32f99146102a75780635f82128f146102ba575f5ffd5b8063115f3ad1116101a4578063115f3ad11461023f57806317484374146102525780632b77e415146102675780633a2056f11461026f575f5ffd5b806301a3d687146101ca57806306433b1b1461020e5780630ba6b30a14610235575b5f5ffd5b6101f17f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020015b60405180910390f35b6101f17f000000000000000000000000000000000000000000000000000000000000000081565b61023d6105f9565b005b61023d61024d366004615119565b6106f9565b61025a610849565b6040516102059190615134565b61023d6108af565b610277610b5e565b60405161020591906151a3565b6102976102923660046152b7565b610ce5565b6040519015158152602001610205565b61023d6102b53660046152fb565b610e1f565b6102c2610f40565b60405161020591906153a5565b6101f17f000000000000000000000000000000000000000000000000000000000000000081565b6102fe610fef565b60405163ffffffff9091168152602001610205565b6102c261117f565b6103236111db565b604051610205979695949392919061541b565b6102fe6103443660046154cd565b611239565b61035c6103573660046154e6565b6112e4565b604051908152602001610205565b61037d610378366004615119565b61136f565b604080519283528151602080850191909152820151838201528101516060808401919091520151608082015260a001610205565b6003546103c59067ffffffffffffffff1681565b60405167ffffffffffffffff9091168152602001610205565b61023d6103ec366004615532565b611497565b6003546103c590600160401b900467ffffffffffffffff1681565b6102c26114ad565b61023d610422366004615119565b611509565b610297610435366004615119565b611924565b61023d610448366004615560565b611a16565b61046061045b3660046154cd565b611a21565b604080516001600160801b03909516855292151560208501529183015267ffffffffffffffff166060820152608001610205565b6105aa60408051610160810182525f80825260208201819052918101829052606081018290526080810182905260a0810182905260c0810182905260e081018290526101008101829052610120810182905261014081019190915250604080516101608101825260085461ffff80821683526201000082048116602084015264010000000082048116938301939093526601000000000000810483166060830152600160401b8104909216608082015263ffffffff600160501b8304811660a0830152600160701b8304811660c0830152600160901b8304811660e0830152600160b01b9092049091166101008201526009546001600160801b03808216610120840152600160801b9091041661014082015290565b604051610205919061558a565b6101f17f000000000000000000000000000000000000000000000000000000000000000081565b61023d6105ec36600461568a565b611ae6565b61023d611b08565b61060161244b565b600a546106159063ffffffff1660016156b8565b6003805463ffffffff92909216600160c01b0263ffffffff60c01b1990921691909117905560016106446124ba565b60028111156106555761065561516b565b1480156106795750600a54600e546001600160801b03600160801b90920482169116105b156106b6576106874261251a565b600a805464ffffffffff92909216600160501b026effffffffff00000000000000000000199092169190911790555b60035460405167ffffffffffffffff90911681527fc6f2273e669c4915b6714881c2901c57aa3935dba5e025d6d53ec25ffee4226d9060200160405180910390a1565b60405163f8a20d4f60e01b815263ffffffff821660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063f8a20d4f90602401602060405180830381865afa158015610761573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061078591906156d4565b81906107cb576040517f61e4ef1b00000000000000000000000000000000000000000000000000000000815263ffffffff90911660048201526024015b60405180910390fd5b5060405163115f3ad160e01b815263ffffffff821660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063115f3ad1906024015f604051808303815f87803b158015610830575f5ffd5b505af1158015610842573d5f5f3e3d5ffd5b5050505050565b6108516150d9565b60408051610100810191829052905f906008908280855b82829054906101000a900463ffffffff1663ffffffff16815260200190600401906020826003010492830192600103820291508084116108685790505b5050505050905090565b5f6108b8610fef565b90508063ffffffff165f036108f9576040517f358f5dde00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f600480548060200260200160405190810160405280929190818152602001828054801561096f57602002820191905f5260205f20905f905b82829054906101000a900463ffffffff1663ffffffff16815260200190600401906020826003010492830192600103820291508084116109325790505b505050505090505f5b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031663f8a20d4f8383815181106109b9576109b96156f3565b60200260200101516040518263ffffffff1660e01b81526004016109e9919063ffffffff91909116815260200190565b602060405180830381865afa158015610a04573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610a2891906156d4565b15610a3d57610a3681615707565b9050610978565b818181518110610a4f57610a4f6156f3565b602090810291909101015160075460405163ffffffff928316928681169216907f4d95b5adf8cc08a83622287655cd8c3241006dc12bff8f9ac0afaee97b2b5d04905f90a482828281518110610aa757610aa76156f3565b63ffffffff909216602092830291909101909101526004610ac883826157c5565b50610ad28261254f565b6005610ade83826157c5565b5060405163115f3ad160e01b815263ffffffff841660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063115f3ad1906024015f604051808303815f87803b158015610b43575f5ffd5b505af1158015610b55573d5f5f3e3d5ffd5b50505050505050565b610bbb604080516101608101909152805f81526020015f81525f6020820181905260408201819052606082018190526080820181905260a0820181905260c0820181905260e0820181905261010082018190526101209091015290565b604051806101600160405280610bcf6124ba565b6002811115610be057610be061516b565b8152602001610bed612636565b6004811115610bfe57610bfe61516b565b8152602001610c0b61272e565b15158152600a5463ffffffff808216602084015264ffffffffff600160501b8304166040840152600e54600160801b80820490921660608501526001600160801b0390811660808501529104811660a0830152600b541660c082015260035467ffffffffffffffff1660e08201819052610100909101901580610c9b5750600854600160501b900463ffffffff16155b610cd257600854600354610ccd91600160501b900463ffffffff1690600160801b900467ffffffffffffffff166158ab565b610cd4565b5f5b67ffffffffffffffff169052919050565b5f610cee61272e565b610d24576040517f77aacf7f00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b600a54600160501b900464ffffffffff16421015610d7457610d454261251a565b600a805464ffffffffff92909216600160501b026effffffffff00000000000000000000199092169190911790555b5f610d7f5a846127a3565b90505f610d8c600e6127b4565b90505b600e54600b54600160c01b90910461ffff908116600160b01b909204161015610dbf57610dba612839565b610e11565b610dc9600e612b0a565b15610dde57610dd6612b38565b949350505050565b600e5463ffffffff600160801b82048116600160a01b9092041603610e0557610dba612e59565b610e11600e828461311a565b815a11610d8f575050919050565b610e6a85610e2f888888886112e4565b84848080601f0160208091040260200160405190810160405280939291908181526020018383808284375f9201919091525061320b92505050565b8590610eae576040517f899002130000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024016107c2565b506001600160a01b0385165f908152600d6020526040902054839067ffffffffffffffff600160401b90910481169082168114610f2b576040517fb31a4e2d00000000000000000000000000000000000000000000000000000000815267ffffffffffffffff9283166004820152911660248201526044016107c2565b5050610f3886868661326a565b505050505050565b6040517f6d5994300000000000000000000000000000000000000000000000000000000081526060906001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001690636d59943090610fa9906005906004016158cb565b5f60405180830381865afa158015610fc3573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f19168201604052610fea9190810190615abb565b905090565b60075463ffffffff165f90815260066020526040812080548203611014575f91505090565b5f61101d610f40565b60045481519192509003611033575f9250505090565b5f5b8254811015611176575f838281548110611051576110516156f3565b5f9182526020918290206040805180820190915291015463ffffffff81168252640100000000900461ffff16918101919091528351909150611094906001615b6f565b816020015161ffff1611806110b157506110b183825f01516135db565b156110bc575061116e565b805160405163f8a20d4f60e01b815263ffffffff90911660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063f8a20d4f90602401602060405180830381865afa158015611127573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061114b91906156d4565b801561115e5750805161115e908461362e565b1561116c5751949350505050565b505b600101611035565b505f9250505090565b6060600c8054806020026020016040519081016040528092919081815260200182805480156108a5575f918252602091829020805463ffffffff1684529082028301929091600491018084116108685790505050505050905090565b5f6060805f5f5f60606111ec6136b8565b6111f46136e3565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b6040517f94c906590000000000000000000000000000000000000000000000000000000081526001600160a01b0382811660048301525f917f0000000000000000000000000000000000000000000000000000000000000000909116906394c9065990602401602060405180830381865afa1580156112ba573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906112de9190615b82565b92915050565b604080517fde39f0cf7088967a1e14d12dc1e4c54159cdf3602813657ec3d09c8aecc2f969602082015263ffffffff8616918101919091526001600160a01b03841660608201526080810183905267ffffffffffffffff821660a08201525f906113669060c0016040516020818303038152906040528051906020012061370e565b95945050505050565b5f61139760405180608001604052805f81526020015f81526020015f81526020015f81525090565b60408051606081018252600854600160b01b900463ffffffff90811682526009546001600160801b0380821660208501908152600160801b9092041683850190815293517f470b422f00000000000000000000000000000000000000000000000000000000815291871660048301529151602482015290516044820152905160648201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063470b422f9060840160a060405180830381865afa15801561146a573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061148e9190615b9d565b91509150915091565b61149f61244b565b6114a98282613755565b5050565b606060048054806020026020016040519081016040528092919081815260200182805480156108a5575f918252602091829020805463ffffffff1684529082028301929091600491018084116108685790505050505050905090565b60016115136124ba565b60028111156115245761152461516b565b600a5463ffffffff1691146115555760405163077004a360e01b815263ffffffff90911660048201526024016107c2565b50600b545f9061157490600290600160801b900463ffffffff16615c32565b600a546115959163ffffffff1690600160501b900464ffffffffff16615c59565b600a54600e5464ffffffffff9290921692506001600160801b03600160801b9091048116911610806115d057508067ffffffffffffffff1642105b8190611615576040517fd16b9c2e00000000000000000000000000000000000000000000000000000000815267ffffffffffffffff90911660048201526024016107c2565b50611699600c80548060200260200160405190810160405280929190818152602001828054801561168e57602002820191905f5260205f20905f905b82829054906101000a900463ffffffff1663ffffffff16815260200190600401906020826003010492830192600103820291508084116116515790505b5050505050836135db565b1582906116db576040517f041499fa00000000000000000000000000000000000000000000000000000000815263ffffffff90911660048201526024016107c2565b506117677f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316631747a57b6040518163ffffffff1660e01b81526004015f60405180830381865afa15801561173a573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f191682016040526117619190810190615abb565b836135db565b82906117a8576040517f7abe441100000000000000000000000000000000000000000000000000000000815263ffffffff90911660048201526024016107c2565b50600c54610100116117e6576040517fb99aa3a200000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b600c80546001810182555f919091527fdf6966c971051c3d54ec59162606531493a51404a002842f56009d7e5cf4a8c76008820401805460079092166004026101000a63ffffffff8181021990931692851602919091179055600e805460189061185a90600160c01b900461ffff16615c76565b91906101000a81548161ffff021916908361ffff1602179055505f600167ffffffffffffffff81111561188f5761188f61571f565b6040519080825280602002602001820160405280156118b8578160200160208202803683370190505b50905082815f815181106118ce576118ce6156f3565b63ffffffff9283166020918202929092010152600a546040519116907fe41a0fcd86c61c38f96958e6c0df24dc9bb7cac0e47260d0401de339b3bdf57f906119179084906153a5565b60405180910390a2505050565b5f611983600580548060200260200160405190810160405280929190818152602001828054801561168e575f918252602091829020805463ffffffff1684529082028301929091600491018084116116515790505050505050836135db565b80156112de575060405163f8a20d4f60e01b815263ffffffff831660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063f8a20d4f90602401602060405180830381865afa1580156119f2573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906112de91906156d4565b6114a982338361326a565b600a545f9081908190819063ffffffff168103611a4857505f925082915081905080611adf565b6001600160a01b0385165f908152600d60209081526040918290208251606081018452905463ffffffff8082168084526401000000008304821694840194909452600160401b90910467ffffffffffffffff1693820193909352600a5490921614935083611abf57611ab9866137e9565b5f611ad0565b6020810151611ad090600e906138c7565b60409092015190955090925090505b9193509193565b611aee61244b565b611b05611b0036839003830183615cc6565b613934565b50565b5f611b11612636565b6004811115611b2257611b2261516b565b03611b59576040517f69637b1a00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316631747a57b6040518163ffffffff1660e01b81526004015f60405180830381865afa158015611bb5573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f19168201604052611bdc9190810190615abb565b90505f815111611c18576040517fe504190400000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f80546040517f328b008900000000000000000000000000000000000000000000000000000000815260016004820152600160401b90910463ffffffff1660248201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063328b0089906044016020604051808303815f875af1158015611cab573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611ccf9190615da3565b6040517f8e539e8c00000000000000000000000000000000000000000000000000000000815265ffffffffffff821660048201529091505f906001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001690638e539e8c90602401602060405180830381865afa158015611d57573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611d7b9190615dc8565b90505f8111611db6576040517f8a0a7e6300000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f611e42611e3b835f60076001600160801b038311901b9050600667ffffffffffffffff83831c11901b17600563ffffffff83831c11901b17600461ffff83831c11901b17600360ff83831c11901b176002600f83831c117d010102020202030303030303030300000000000000000000000000000000911b9190911791821c1a1790565b607f6127a3565b604080516101608101825260085461ffff80821683526201000082048116602084015264010000000082048116938301939093526601000000000000810483166060830152600160401b8104909216608082015263ffffffff600160501b8304811660a0830152600160701b8304811660c0830152600160901b8304811660e0830152600160b01b90920482166101008201526009546001600160801b03808216610120840152600160801b90910416610140820152600a5494831c94929350915f91611f11911660016156b8565b90506040518061016001604052808263ffffffff1681526020018665ffffffffffff168152602001611f578460e0015163ffffffff1642611f529190615b6f565b61251a565b64ffffffffff168152602001611f6c85613e97565b60ff168152602001611fa5611fa06001611f9b876080015161ffff168a611f939190615733565b612710613ec4565b613ef7565b613f09565b6001600160801b03168152602001611fbc86613f09565b6001600160801b0316815260c084015163ffffffff16602082015260608085015161ffff1660408301525f9082018190526001608083015260a0909101906003600881049190910154600790911660040261010090810a90910463ffffffff9081169092528251600a8054602086015160408701516060880151608089015195881669ffffffffffffffffffff199094169390931764010000000065ffffffffffff90931692909202919091177fffffffffffffffffffffffffffffffff000000000000ffffffffffffffffffff16600160501b64ffffffffff909216919091027fffffffffffffffffffffffffffffffff00ffffffffffffffffffffffffffffff16176f0100000000000000000000000000000060ff90921691909102176001600160801b03908116600160801b93821684021790915560a0850151600b805460c088015160e0890151968901516101208a0151610140909a0151949095167fffffffffffffffffffffffff0000000000000000000000000000000000000000909216919091179087169094029390931763ffffffff60a01b1916600160a01b61ffff958616027fffffffffffffffff0000ffffffffffffffffffffffffffffffffffffffffffff1617600160b01b9490921693909302177fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff16600160c01b941515949094027fffffff00000000ffffffffffffffffffffffffffffffffffffffffffffffffff1693909317600160c81b9190921602179055600c61220287826157c5565b506040805160a081018252835161ffff90811680835285840151821660208085018290525f8054808616978701889052918901518516606087018190526401000000009283900490951660808701819052600e805460128490556011939093557fff00000000000000000000000000000000000000000000000000000000000000909216909155600f805463ffffffff1916909417620100009093029290921767ffffffff000000001916950267ffff00000000000019169490941766010000000000009092029190911769ffff00000000000000001916600160401b84021790556010805461ffff191690921790915586516122fe90613f3c565b600e805461ffff928316600160c01b027fffffffffffff0000ffffffffffffffffffffffffffffffffffffffffffffffff9091161790558351604080860151606080880151835165ffffffffffff8d168152948616602086015291851684840152931692820192909252905163ffffffff8416917fb0a21492ddaa6f57163641f75c2b5f52cff4b7c22fe8793fae8b3d4ae54951fe919081900360800190a28163ffffffff167fb8a40d0adacf86464f4531402e3df4a2c47433e89060f7c657baddee42fd64408260400151836060015184608001516040516123fc9392919061ffff93841681529183166020830152909116604082015260600190565b60405180910390a28163ffffffff167fe41a0fcd86c61c38f96958e6c0df24dc9bb7cac0e47260d0401de339b3bdf57f8860405161243a91906153a5565b60405180910390a250505050505050565b336001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168114611b05576040517f91937cd10000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024016107c2565b600a545f90600160501b900464ffffffffff164210156124da5750600190565b600b54600160c01b900460ff16801561250b5750600a54600e546001600160801b03600160801b9092048216911610155b61251457505f90565b50600290565b5f64ffffffffff82111561254b576040516306dfcc6560e41b815260286004820152602481018390526044016107c2565b5090565b60015b81518110156114a9575f5f83838151811061256f5761256f6156f3565b602002602001015183915091505b5f811180156125b357508163ffffffff168460018303815181106125a3576125a36156f3565b602002602001015163ffffffff16115b15612604578360018203815181106125cd576125cd6156f3565b60200260200101518482815181106125e7576125e76156f3565b63ffffffff909216602092830291909101909101525f190161257d565b81848281518110612617576126176156f3565b63ffffffff909216602092830291909101909101525050600101612552565b5f806126406124ba565b60028111156126515761265161516b565b1461265b57505f90565b60035467ffffffffffffffff165f036126745750600190565b600354600160c01b900463ffffffff161515806126e15750600854600160501b900463ffffffff16158015906126e157506008546003546126d391600160501b900463ffffffff1690600160801b900467ffffffffffffffff166158ab565b67ffffffffffffffff164210155b156126ec5750600390565b60085462010000900461ffff16612701610f40565b51101561270e5750600290565b600854600160501b900463ffffffff161561272857505f90565b50600490565b5f5f6127386124ba565b9050600281600281111561274e5761274e61516b565b148061279d575060018160028111156127695761276961516b565b148015612780575060035467ffffffffffffffff16155b801561279d5750600b54600e546001600160801b03918216911610155b91505090565b5f8082840384811115908102611366565b80546060906040906127dc90600160c01b900461ffff166127d760066004615733565b613ec4565b6127e7906004615733565b6127f19190615733565b67ffffffffffffffff8111156128095761280961571f565b604051908082528060200260200182016040528015612832578160200160208202803683370190505b5092915050565b600b80545f91600160b01b90910461ffff1690601661285783615c76565b91906101000a81548161ffff021916908361ffff16021790555061ffff1690505f600c828154811061288b5761288b6156f3565b5f918252602090912060088204015460405163f8a20d4f60e01b8152600790921660049081026101000a90910463ffffffff1690820181905291507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063f8a20d4f90602401602060405180830381865afa158015612915573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061293991906156d4565b15612a82575f61294882613f6a565b90505f6129548361136f565b50600b549091505f90612989906127109061297a90600160a01b900461ffff1685615733565b6129849190615ddf565b61401a565b90506129a1600e868563ffffffff8086169061404a16565b6040517f576b891b00000000000000000000000000000000000000000000000000000000815263ffffffff851660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063576b891b906024015f604051808303815f87803b158015612a1e575f5ffd5b505af1158015612a30573d5f5f3e3d5ffd5b5050600a546040805187815263ffffffff8681166020830152898116955090921692507fd19280b3f1e8603d1db3392e3abd3d9d49114faef8073cb6a71e67f96a08adaa910160405180910390a35050505b600e54600160c01b900461ffff16612a9b836001615b6f565b036114a9577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166330bfb9bb6040518163ffffffff1660e01b81526004015f604051808303815f87803b158015612af8575f5ffd5b505af1158015610f38573d5f5f3e3d5ffd5b5f81600301545f14806112de57508154600160f01b900460ff1680156112de5750506002015461ffff161590565b600b80547fffffffffffffff00ffffffffffffffffffffffffffffffffffffffffffffffff169055600e545f908190600160e01b900461ffff1667ffffffffffffffff811115612b8a57612b8a61571f565b604051908082528060200260200182016040528015612bb3578160200160208202803683370190505b5090505f5b8151811015612c5357600c610213826101008110612bd857612bd86156f3565b6002020160010160109054906101000a900460ff1660ff1681548110612c0057612c006156f3565b905f5260205f2090600891828204019190066004029054906101000a900463ffffffff16828281518110612c3657612c366156f3565b63ffffffff90921660209283029190910190910152600101612bb8565b50600a5460405163ffffffff909116907ffbd5e31d3559059e1ca5ab5f54234c3b8fa7b3098d3d6b9b708f610fabc5d8f890612c909084906153a5565b60405180910390a280515f03612ca857600191505090565b600380545f90612cc19067ffffffffffffffff16615df2565b91906101000a81548167ffffffffffffffff021916908367ffffffffffffffff160217905550612cf042614116565b60038054600a546007805463ffffffff191663ffffffff909216919091179055600f54600160e01b61ffff62010000909204919091160261ffff60e01b1967ffffffffffffffff94909416600160801b02939093167fffff0000ffffffff0000000000000000ffffffffffffffffffffffffffffffff909116179190911790556004612d7c82826157c5565b50600354600a5463ffffffff600160c01b9092048216911610612daa576003805463ffffffff60c01b191690555b612db38161254f565b6005604051602001612dc591906158cb565b6040516020818303038152906040528051906020012081604051602001612dec91906153a5565b6040516020818303038152906040528051906020012014612e51576003805467ffffffffffffffff1690829060086005612e2684826157c5565b508391906101000a81548167ffffffffffffffff021916908367ffffffffffffffff16021790555050505b600191505090565b600e805461ffff600160d01b8204811692600160e01b90920416905f908190612e819061414c565b600e549193509150600160d01b900461ffff16849003612ea15750505050565b600a54600c805463ffffffff909216915f919085908110612ec457612ec46156f3565b905f5260205f2090600891828204019190066004029054906101000a900463ffffffff169050825f14612fc55760065f8363ffffffff1663ffffffff1681526020019081526020015f2060405180604001604052808363ffffffff168152602001612f2e86613f3c565b61ffff90811690915282546001810184555f93845260209384902083519101805494909301519091166401000000000265ffffffffffff1990931663ffffffff918216179290921790558181169083167e8e9e522ebc512be0b6d77adfa1ec4343e9c6c50fefaa4cf13ab982da6a26c7612fa786613f3c565b60405161ffff909116815260200160405180910390a3505050505050565b60405163115f3ad160e01b815263ffffffff821660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063115f3ad1906024015f604051808303815f87803b158015613029575f5ffd5b505af115801561303b573d5f5f3e3d5ffd5b505050505b600e54600160e01b900461ffff16851015610f38575f61021386610100811061306b5761306b6156f3565b600202019050600c8160010160109054906101000a900460ff1660ff1681548110613098576130986156f3565b5f91825260209182902060088204015483546001850154604080519283526001600160801b039091169482019490945260079092166004026101000a900463ffffffff90811692908616917f779aceffe2d8e911eca9e9f9215a9ebaa3c24fb7d7aba6f3431eee55d36182d0910160405180910390a350846001019450613040565b5f61312484614409565b8051855491925090608061ffff600160c01b830416119063ffffffff600160801b8204811691600160a01b90041661040588015b5f8183640100000000811061316f5761316f6156f3565b015490506001600160801b03811685156131a85760808b640100000405018564010000000081106131a2576131a26156f3565b0154901b175b808716156131c0576131c08a8983608086901c6144fd565b836001019350505082821080156131d65750865a115b61315857885463ffffffff60a01b1916600160a01b63ffffffff84160217895561320089896145a8565b505050505050505050565b5f5f5f61321885856146a3565b5090925090505f8160038111156132315761323161516b565b14801561324f5750856001600160a01b0316826001600160a01b0316145b8061326057506132608686866146ec565b9695505050505050565b600a5463ffffffff84811691161480156132935750600a54600160501b900464ffffffffff1642105b83906132bb5760405163077004a360e01b815263ffffffff90911660048201526024016107c2565b50600e548190600160c01b900461ffff1681811c15613313576040517f19ebe54b000000000000000000000000000000000000000000000000000000008152600481019290925261ffff1660248201526044016107c2565b50506001600160a01b0382165f908152600d602090815260408083208151606081018352905463ffffffff8082168084526401000000008304821695840195909552600160401b90910467ffffffffffffffff1692820192909252929182918716900361339657602083015161338b90600e906138c7565b509150819050613410565b61339f856137e9565b9050846001600160801b0382166133ee576040517fc170b40e0000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024016107c2565b506133f9600e61476a565b63ffffffff166020840181905261341090826147ac565b600a54600e80546020860151600160801b9093046001600160801b0390811691161015916134419190858589614842565b801580156134675750600a54600e546001600160801b03600160801b9092048216911610155b156134b957600b5461348a90611f5290600160801b900463ffffffff1642615b6f565b600a805464ffffffffff92909216600160501b026effffffffff00000000000000000000199092169190911790555b60405180606001604052808863ffffffff168152602001856020015163ffffffff168152602001856040015160016134f191906158ab565b67ffffffffffffffff9081169091526001600160a01b0388165f818152600d6020908152604091829020855181549287015196840151909516600160401b027fffffffffffffffffffffffffffffffff0000000000000000ffffffffffffffff63ffffffff9788166401000000000267ffffffffffffffff1990941696881696909617929092179490941617909255905190918916907f7905ea51b410ec9151e7bd81c02e24601f9924125989b794bf5eff23bad977de906135ca9086908a906001600160801b03929092168252602082015260400190565b60405180910390a350505050505050565b5f5f5b8351811015613625578263ffffffff16848281518110613600576136006156f3565b602002602001015163ffffffff160361361d5760019150506112de565b6001016135de565b505f9392505050565b6003545f90600160e01b900461ffff16810361364c575060016112de565b5f61365684613f6a565b90505f5f5b84518110156136a0578261368786838151811061367a5761367a6156f3565b6020026020010151613f6a565b036136985761369582615707565b91505b60010161365b565b50600354600160e01b900461ffff1611949350505050565b6060610fea7f00000000000000000000000000000000000000000000000000000000000000006148f6565b6060610fea7f00000000000000000000000000000000000000000000000000000000000000006148f6565b5f6112de61371a614933565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b613765828263ffffffff16614a5c565b805f8360088110613778576137786156f3565b600891828204019190066004026101000a81548163ffffffff021916908363ffffffff160217905550817fa65c67feb8c6e39c7338bfef50ffa7895d32f99689f15ec06b985032d3365676826040516137dd919063ffffffff91909116815260200190565b60405180910390a25050565b600a546040517f2b7f63fc0000000000000000000000000000000000000000000000000000000081526001600160a01b038381166004830152640100000000830465ffffffffffff1660248301525f926112de926f0100000000000000000000000000000090910460ff16917f00000000000000000000000000000000000000000000000000000000000000001690632b7f63fc90604401602060405180830381865afa15801561389c573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906138c09190615dc8565b901c613f09565b5f5f5f84610405018463ffffffff1664010000000081106138ea576138ea6156f3565b01549050608081901c816001600160801b0316608087640100000405018763ffffffff166401000000008110613922576139226156f3565b0154901b1792509250505b9250929050565b61397e6040518060400160405280600581526020017f7365617473000000000000000000000000000000000000000000000000000000815250825f015161ffff1660016080614bbb565b6139cf6040518060400160405280600b81526020017f6c65617374536561746564000000000000000000000000000000000000000000815250826020015161ffff166001845f015161ffff16614bbb565b613a196040518060400160405280600981526020017f726567696f6e4361700000000000000000000000000000000000000000000000815250826040015161ffff165f6080614bbb565b613a706040518060400160405280601081526020017f657863656c6c656e636557656967687400000000000000000000000000000000815250826060015161ffff165f6002612710613a6b9190615ddf565b614bbb565b613ace6040518060400160405280600681526020017f71756f72756d0000000000000000000000000000000000000000000000000000815250826080015161ffff165f60046127106003613ac49190615733565b613a6b9190615ddf565b613b1d6040518060400160405280600481526020017f7465726d000000000000000000000000000000000000000000000000000000008152508260a0015163ffffffff165f630784ce00614bbb565b613b6c6040518060400160405280600c81526020017f766f74696e67506572696f6400000000000000000000000000000000000000008152508260c0015163ffffffff166005624f1a00614bbb565b613bc46040518060400160405280600581526020017f6c617073650000000000000000000000000000000000000000000000000000008152508260e0015163ffffffff168360c0015163ffffffff1662ed4e00614bbb565b613c176040518060400160405280600b81526020017f6368616e6e656c7350617200000000000000000000000000000000000000000081525082610100015163ffffffff16600163ffffffff8016614bbb565b613c776040518060400160405280600881526020017f66756e64735061720000000000000000000000000000000000000000000000008152508261012001516001600160801b031660016dffffffffffffffffffffffffffff8016614bbb565b613cd76040518060400160405280600781526020017f636f7374506172000000000000000000000000000000000000000000000000008152508261014001516001600160801b031660016dffffffffffffffffffffffffffff8016614bbb565b80516008805460208401516040808601516060870151608088015160a089015160c08a015160e08b01516101008c015163ffffffff908116600160b01b027fffffffffffff00000000ffffffffffffffffffffffffffffffffffffffffffff928216600160901b027fffffffffffffffffffff00000000ffffffffffffffffffffffffffffffffffff948316600160701b02949094167fffffffffffffffffffff0000000000000000ffffffffffffffffffffffffffff92909516600160501b026dffffffff000000000000000000001961ffff978816600160401b02166dffffffffffff00000000000000001998881666010000000000000267ffff000000000000199a8916640100000000029a909a1667ffffffff00000000199c8916620100000263ffffffff19909e1698909f16979097179b909b17999099169b909b1795909517939093169190911795909517969096169390931794909417919091161790556101208201516101408301516001600160801b03908116600160801b02911617600955517f41a55a546749cc3d13daf3ac2e0e03b9e6767c8f574ecac6af6350cb10eb169090613e8c90839061558a565b60405180910390a150565b5f60ff82111561254b576040516306dfcc6560e41b815260086004820152602481018390526044016107c2565b5f815f03613ed657613ed66012614c17565b816001840381613ee857613ee8615c1e565b04600101831515029392505050565b5f8282188284110282185b9392505050565b5f6001600160801b0382111561254b576040516306dfcc6560e41b815260806004820152602481018390526044016107c2565b5f61ffff82111561254b576040516306dfcc6560e41b815260106004820152602481018390526044016107c2565b6040517fa6b740b800000000000000000000000000000000000000000000000000000000815263ffffffff821660048201525f907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063a6b740b890602401606060405180830381865afa158015613fed573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906140119190615e15565b50909392505050565b5f63ffffffff82111561254b576040516306dfcc6560e41b815260206004820152602481018390526044016107c2565b604051806060016040528060e383620f42406140669190615e55565b901b81526020015f6001600160801b031681526020018360405160200161408f91815260200190565b604051602081830303815290604052805190602001206001600160801b031916815250846005018461010081106140c8576140c86156f3565b825160029190910291909101908155602082015160409092015160801c600160801b026001600160801b0390921691909117600191820155600390940180549490931b939093179091555050565b5f67ffffffffffffffff82111561254b57604080516306dfcc6560e41b81526004810191909152602481018390526044016107c2565b80545f908190600160f01b900460ff168180614182868461417857876004015419886003015416614c28565b8760030154614c28565b9150915061419386825f0151614d34565b86549094505f906141b090600160d01b900461ffff166001615e68565b61ffff1690505f841580156141d7575060018801546601000000000000900461ffff168211155b90508315806142125750801580156142125750846141fd57600188015461ffff1661420b565b8754600160e01b900461ffff165b61ffff1686115b15614244578415614224575f60038901555b5050855460ff60f01b1916600160f01b17909555505f9485945092505050565b875483906102058a0190600160d01b900461ffff168a601a61426583615c76565b91906101000a81548161ffff021916908361ffff16021790555061ffff166101008110614294576142946156f3565b8251600291909102919091019081556020820151600191820180546040948501516001600160801b039093167fffffffffffffffffffffffffffffff000000000000000000000000000000000090911617600160801b60ff938416021790559185015160038b018054919093169190911b19169055875463ffffffff60a01b191688558415614363576002880180545f906143329061ffff16615e82565b825461ffff9182166101009390930a928302919092021990911617905550506040015160ff16959294509192505050565b808061436f5750818611155b1561438d57875461ffff60e01b1916600160e01b61ffff8416021788555b6143c88889600501856040015160ff1661010081106143ae576143ae6156f3565b6002020160010160109054906101000a900460801b614d9f565b600489018054919091179055506001870154875460ff60f01b191661ffff90911691909114600160f01b021790955550505060409091015160ff16915f9150565b61443060405180608001604052805f81526020015f81526020015f81526020015f81525090565b5f1981528154600160d01b900461ffff165f81900361447a576040518060800160405280835f01518152602001600181526020015f81526020016144718490565b90529392505050565b5f5b818110156144f6575f846102050182610100811061449c5761449c6156f3565b604080516080810182526001600293909302939093018281015460ff600160801b8204169390931b8452805460208501526001600160801b03909216908301529150606081016144e98690565b905293505060010161447c565b5050919050565b60608301515b805183166145145760600151614503565b602081015160208501510382026040850151830260801c810190506040820151830260801c810390508591505b8315610f3857600584901b6107e09081168301602001805183019052600185901c8116830161082001805183019052600785901c8116830161102001805183019052600d85901c1682016118200180518201905260189390931c9261200090910190614541565b6003820154825461ffff600160d01b820481161591600160c01b9004165f5b81600682021015610f385760065b801561469a575f6145f0876040850260015f1986011b614f2d565b90505f196006840283010181158061460b5750600187821c16155b15614617575050614692565b851561466c578189600501826101008110614634576146346156f3565b6002020160010180546fffffffffffffffffffffffffffffffff1981166001600160801b03918216939093011691909117905561468f565b8189600501826101008110614683576146836156f3565b60020201805490910190555b50505b5f19016145d5565b506001016145c7565b5f5f5f83516041036146da576020840151604085015160608601515f1a6146cc88828585614f70565b9550955095505050506146e5565b505081515f91506002905b9250925092565b8051604080517f1626ba7e000000000000000000000000000000000000000000000000000000008082526004820186905260248201929092525f92906020820185604483015e5f82606483010152601f820160051c60051b915060205f60648401838a5afa9050825f5114601f3d1116811693505050509392505050565b80545f90600160801b900463ffffffff1682601061478783615e9e565b91906101000a81548163ffffffff021916908363ffffffff1602179055509050919050565b600b54600160c81b900463ffffffff168015806147c857508083105b156147d257505050565b600b545f906147ea906001600160801b031683613ec4565b905082816001600160801b038216811115610f38576040517f8af11a8a0000000000000000000000000000000000000000000000000000000081526001600160801b03909216600483015260248201526044016107c2565b61484c8383615eb9565b855486905f906148669084906001600160801b0316615ed8565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550806001600160801b03166080836001600160801b0316901b1785610405018563ffffffff1664010000000081106148c3576148c36156f3565b0155608081901c640100000405860163ffffffff861664010000000081106148ed576148ed6156f3565b01555050505050565b60605f61490283615038565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b5f306001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001614801561498b57507f000000000000000000000000000000000000000000000000000000000000000046145b156149b557507f000000000000000000000000000000000000000000000000000000000000000090565b610fea604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b81614aa4576114a96040518060400160405280600c81526020017f6c656173744261636b696e670000000000000000000000000000000000000000815250825f612710614bbb565b60018203614aee576114a96040518060400160405280600981526020017f72756e6e65727355700000000000000000000000000000000000000000000000815250825f6020614bbb565b60028203614b3a576114a96040518060400160405280600b81526020017f686f6c64696e6754696d65000000000000000000000000000000000000000000815250825f62278d00614bbb565b60038203614b86576114a96040518060400160405280600a81526020017f62616c6c6f74526f6f6d00000000000000000000000000000000000000000000815250825f620f4240614bbb565b6040517f4c9763e9000000000000000000000000000000000000000000000000000000008152600481018390526024016107c2565b828211158015614bcb5750808311155b8484848490919293614c0d576040517fed3851b80000000000000000000000000000000000000000000000000000000081526004016107c29493929190615ef7565b5050505050505050565b634e487b715f52806020526024601cfd5b604080516060810182525f808252602082018190529181018290525f5f5f5b85811c15614ce957600186821c1615614cd9575f87600501826101008110614c7157614c716156f3565b6002020160018101549091506001600160801b03165f819003614c95575050614cd9565b861580614cbc57508154614cbc90614cb4906501000000000090615b6f565b858784615078565b15614cd657815460ff841660408801526001975094509250825b50505b614ce281615707565b9050614c47565b5083614cf9575f9350505061392d565b614d038183615ddf565b8352806080614d128285615f25565b614d1d92911b615ddf565b6001600160801b0316602084015250509250929050565b600182015482545f9182918291614d6c918691614d679164010000000090910461ffff16906001600160801b0316615733565b6150bd565b915091506113666001611f9b60e384901c60e3610100614d8c9190615e55565b86901b176127d7612710620f4240615733565b60018201545f9062010000900461ffff168103614dbd57505f6112de565b82545f90600160d01b900461ffff165b8015614e75576fffffffffffffffffffffffffffffffff198416600586016102058701614dfb600185615e55565b6101008110614e0c57614e0c6156f3565b6002020160010160109054906101000a900460ff1660ff166101008110614e3557614e356156f3565b6002020160010160109054906101000a900460801b6001600160801b03191603614e6557614e6282615707565b91505b614e6e81615f38565b9050614dcd565b50600184015462010000900461ffff16811015614e95575f9150506112de565b8354600160c01b900461ffff165b8015614f25576fffffffffffffffffffffffffffffffff19841660058601614ecc600184615e55565b6101008110614edd57614edd6156f3565b6002020160010160109054906101000a900460801b6001600160801b03191603614f1557614f0c600182615e55565b6001901b831792505b614f1e81615f38565b9050614ea3565b505092915050565b5f8260051b60208501018260051b8082015b80831015614f665782820180515f9091528351810184529390930192602090920191614f3f565b5050509392505050565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841115614fa957505f9150600390508261502e565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa158015614ffa573d5f5f3e3d5ffd5b5050604051601f1901519150506001600160a01b03811661502557505f92506001915082905061502e565b92505f91508190505b9450945094915050565b5f60ff8216601f8111156112de576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f5f5f61508587876150bd565b915091505f5f61509587876150bd565b91509150818410806150b0575081841480156150b057508083105b9998505050505050505050565b5f805f1983850993909202808410938190039390930393915050565b6040518061010001604052806008906020820280368337509192915050565b63ffffffff81168114611b05575f5ffd5b8035615114816150f8565b919050565b5f60208284031215615129575f5ffd5b8135613f02816150f8565b610100810181835f5b600881101561516257815163ffffffff1683526020928301929091019060010161513d565b50505092915050565b634e487b7160e01b5f52602160045260245ffd5b6003811061518f5761518f61516b565b9052565b6005811061518f5761518f61516b565b5f610160820190506151b682845161517f565b60208301516151c86020840182615193565b5060408301516151dc604084018215159052565b5060608301516151f4606084018263ffffffff169052565b506080830151615210608084018267ffffffffffffffff169052565b5060a083015161522860a084018263ffffffff169052565b5060c083015161524360c08401826001600160801b03169052565b5060e083015161525e60e08401826001600160801b03169052565b5061010083015161527b6101008401826001600160801b03169052565b5061012083015161529961012084018267ffffffffffffffff169052565b5061014083015161283261014084018267ffffffffffffffff169052565b5f602082840312156152c7575f5ffd5b5035919050565b80356001600160a01b0381168114615114575f5ffd5b803567ffffffffffffffff81168114615114575f5ffd5b5f5f5f5f5f5f60a08789031215615310575f5ffd5b863561531b816150f8565b9550615329602088016152ce565b94506040870135935061533e606088016152e4565b9250608087013567ffffffffffffffff811115615359575f5ffd5b8701601f81018913615369575f5ffd5b803567ffffffffffffffff81111561537f575f5ffd5b896020828401011115615390575f5ffd5b60208201935080925050509295509295509295565b602080825282518282018190525f918401906040840190835b818110156153e257835163ffffffff168352602093840193909201916001016153be565b509095945050505050565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b7fff000000000000000000000000000000000000000000000000000000000000008816815260e060208201525f61545560e08301896153ed565b828103604084015261546781896153ed565b606084018890526001600160a01b038716608085015260a0840186905283810360c0850152845180825260208087019350909101905f5b818110156154bc57835183526020938401939092019160010161549e565b50909b9a5050505050505050505050565b5f602082840312156154dd575f5ffd5b613f02826152ce565b5f5f5f5f608085870312156154f9575f5ffd5b8435615504816150f8565b9350615512602086016152ce565b925060408501359150615527606086016152e4565b905092959194509250565b5f5f60408385031215615543575f5ffd5b823591506020830135615555816150f8565b809150509250929050565b5f5f60408385031215615571575f5ffd5b823561557c816150f8565b946020939093013593505050565b815161ffff168152610160810160208301516155ac602084018261ffff169052565b5060408301516155c2604084018261ffff169052565b5060608301516155d8606084018261ffff169052565b5060808301516155ee608084018261ffff169052565b5060a083015161560660a084018263ffffffff169052565b5060c083015161561e60c084018263ffffffff169052565b5060e083015161563660e084018263ffffffff169052565b5061010083015161565061010084018263ffffffff169052565b5061012083015161566d6101208401826001600160801b03169052565b506101408301516128326101408401826001600160801b03169052565b5f61016082840312801561569c575f5ffd5b509092915050565b634e487b7160e01b5f52601160045260245ffd5b63ffffffff81811683821601908111156112de576112de6156a4565b5f602082840312156156e4575f5ffd5b81518015158114613f02575f5ffd5b634e487b7160e01b5f52603260045260245ffd5b5f60018201615718576157186156a4565b5060010190565b634e487b7160e01b5f52604160045260245ffd5b80820281158282048414176112de576112de6156a4565b600160401b82111561575e5761575e61571f565b8054828255808310156157c0576007830160031c825f528060205f2001601c8560021b16801561579d575f19820180545f198360200360031b1c168155505b50816007840160031c0391505f5b82811015610f38575f828201556001016157ab565b505050565b815167ffffffffffffffff8111156157df576157df61571f565b6157e9818361574a565b602083016157fc835f9081526020902090565b8260031c5f5b8181101561585f575f5f5b600881101561585257615841615827875163ffffffff1690565b63ffffffff908116600584901b90811b91901b1984161790565b60209690960195915060010161580d565b5083820155600101615802565b506007198416808503818614614c0d575f5f5b8281101561589c5761588b615827885163ffffffff1690565b602097909701969150600101615872565b50848401555050505050505050565b67ffffffffffffffff81811683821601908111156112de576112de6156a4565b5f60208201602083528084546158e5818490815260200190565b5f8781526020812094509092505b8160078201101561596b57835463ffffffff8082168552602082811c821690860152604082811c821690860152606082811c821690860152608082811c82169086015260a082811c82169086015260c082811c9091169085015260e090811c90840152600190930192610100909201916008016158f3565b925492818110156159895763ffffffff841683526020909201916001015b818110156159a957602084901c63ffffffff168352602092909201916001015b818110156159c85763ffffffff604085901c1683526020909201916001015b818110156159e75763ffffffff606085901c1683526020909201916001015b81811015615a065763ffffffff608085901c1683526020909201916001015b81811015615a255763ffffffff60a085901c1683526020909201916001015b81811015615a445763ffffffff60c085901c1683526020909201916001015b818110156153e25760e084901c83525050602001949350505050565b604051610160810167ffffffffffffffff81118282101715615a8457615a8461571f565b60405290565b604051601f8201601f1916810167ffffffffffffffff81118282101715615ab357615ab361571f565b604052919050565b5f60208284031215615acb575f5ffd5b815167ffffffffffffffff811115615ae1575f5ffd5b8201601f81018413615af1575f5ffd5b805167ffffffffffffffff811115615b0b57615b0b61571f565b8060051b615b1b60208201615a8a565b91825260208184018101929081019087841115615b36575f5ffd5b6020850194505b83851015615b645784519250615b52836150f8565b82825260209485019490910190615b3d565b979650505050505050565b808201808211156112de576112de6156a4565b5f60208284031215615b92575f5ffd5b8151613f02816150f8565b5f5f82840360a0811215615baf575f5ffd5b835192506080601f1982011215615bc4575f5ffd5b506040516080810167ffffffffffffffff81118282101715615be857615be861571f565b60409081526020858101518352858201519083015260608086015191830191909152608090940151938101939093525092909150565b634e487b7160e01b5f52601260045260245ffd5b5f63ffffffff831680615c4757615c47615c1e565b8063ffffffff84160491505092915050565b64ffffffffff82811682821603908111156112de576112de6156a4565b5f61ffff821661ffff8103615c8d57615c8d6156a4565b60010192915050565b803561ffff81168114615114575f5ffd5b6001600160801b0381168114611b05575f5ffd5b803561511481615ca7565b5f610160828403128015615cd8575f5ffd5b50615ce1615a60565b615cea83615c96565b8152615cf860208401615c96565b6020820152615d0960408401615c96565b6040820152615d1a60608401615c96565b6060820152615d2b60808401615c96565b6080820152615d3c60a08401615109565b60a0820152615d4d60c08401615109565b60c0820152615d5e60e08401615109565b60e0820152615d706101008401615109565b610100820152615d836101208401615cbb565b610120820152615d966101408401615cbb565b6101408201529392505050565b5f60208284031215615db3575f5ffd5b815165ffffffffffff81168114613f02575f5ffd5b5f60208284031215615dd8575f5ffd5b5051919050565b5f82615ded57615ded615c1e565b500490565b5f67ffffffffffffffff821667ffffffffffffffff8103615c8d57615c8d6156a4565b5f5f5f60608486031215615e27575f5ffd5b835192506020840151615e3981615ca7565b6040850151909250615e4a81615ca7565b809150509250925092565b818103818111156112de576112de6156a4565b61ffff81811683821601908111156112de576112de6156a4565b5f61ffff821680615e9557615e956156a4565b5f190192915050565b5f63ffffffff821663ffffffff8103615c8d57615c8d6156a4565b6001600160801b0382811682821603908111156112de576112de6156a4565b6001600160801b0381811683821601908111156112de576112de6156a4565b608081525f615f0960808301876153ed565b6020830195909552506040810192909252606090910152919050565b5f82615f3357615f33615c1e565b500690565b5f81615f4657615f466156a4565b505f1901905660e060405233608052348015610013575f5ffd5b506040516113af3803806113af83398101604081905261003291610064565b6001600160a01b0391821660a0521660c0524260015561009c565b6001600160a01b0381168114610061575f5ffd5b50565b5f5f60408385031215610075575f5ffd5b82516100808161004d565b60208401519092506100918161004d565b809150509250929050565b60805160a05160c0516112b86100f75f395f81816103950152610f8901525f81816102bd01528181610b2801528181610bc801528181610c720152610d6b01525f81816101170152818161055d015261083b01526112b85ff3fe608060405234801561000f575f5ffd5b5060043610610064575f3560e01c8063470b422f1161004d578063470b422f14610085578063576b891b146100d157806394c90659146100e4575f5ffd5b8063115f3ad11461006857806330bfb9bb1461007d575b5f5ffd5b61007b6100763660046110cc565b61010c565b005b61007b610552565b6100986100933660046110e7565b6105ae565b604080519283528151602080850191909152820151838201528101516060808401919091520151608082015260a0015b60405180910390f35b61007b6100df3660046110cc565b610830565b6100f76100f2366004611139565b610aec565b60405163ffffffff90911681526020016100c8565b336001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016811461016657604051623ce8a560e41b81526001600160a01b0390911660048201526024015b60405180910390fd5b5063ffffffff81165f9081526020818152604080832081516101008101835281546001600160a01b038116825265ffffffffffff600160a01b8204811695830195909552600160d01b9004841692810192909252600181015467ffffffffffffffff811660608401526001600160c01b0368010000000000000000909104166080830152600201546001600160601b0380821660a0840152600160601b820490931660c0830152600160901b900490911660e08201529061022683610d2b565b82519091506001600160a01b03166102535761024142610dfa565b65ffffffffffff166020830152610279565b61025d8282610e30565b65ffffffffffff1660c08401526001600160601b031660e08301525b61028242610dfa565b6001600160601b03821660a084015265ffffffffffff1660408084019190915251630bcd65bd60e41b815263ffffffff841660048201525f907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063bcd65bd090602401602060405180830381865afa15801561030a573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061032e9190611154565b9050825f01516001600160a01b0316816001600160a01b031614610408575f5f61035785610f2e565b6040517f0dc174bd0000000000000000000000000000000000000000000000000000000081526001600160a01b0386811660048301529294509092507f000000000000000000000000000000000000000000000000000000000000000090911690630dc174bd906024015f604051808303815f87803b1580156103d8575f5ffd5b505af11580156103ea573d5f5f3e3d5ffd5b5050506001600160a01b038416865250610405858383611011565b50505b505063ffffffff9091165f908152602081815260409182902083518154928501519385015165ffffffffffff908116600160d01b0279ffffffffffffffffffffffffffffffffffffffffffffffffffff958216600160a01b027fffffffffffff00000000000000000000000000000000000000000000000000009095166001600160a01b03909316929092179390931793909316929092178255606083015160808401516001600160c01b0316680100000000000000000267ffffffffffffffff90911617600183015560a08301516002909201805460c085015160e0909501516001600160601b03908116600160901b027fffff000000000000000000000000ffffffffffffffffffffffffffffffffffff96909416600160601b0271ffffffffffffffffffffffffffffffffffff199092169416939093179290921792909216919091179055565b336001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001681146105a757604051623ce8a560e41b81526001600160a01b03909116600482015260240161015d565b5042600155565b5f6105d660405180608001604052805f81526020015f81526020015f81526020015f81525090565b63ffffffff84165f908152602081905260409020546001600160a01b0316610600575f9150610829565b63ffffffff84165f9081526020818152604080832081516101008101835281546001600160a01b038116825265ffffffffffff600160a01b82048116958301869052600160d01b909104811693820193909352600182015467ffffffffffffffff811660608301526001600160c01b03680100000000000000009091041660808201526002909101546001600160601b0380821660a0840152600160601b820490931660c0830152600160901b900490911660e082015291906106c39042611183565b9050805f036106d6575f93505050610829565b5f5f6106e184610f2e565b6001600160c01b0316915067ffffffffffffffff1691505f5f61070c866107078c610d2b565b610e30565b65ffffffffffff1691506001600160601b03169150604051806080016040528086620f42408761073c9190611196565b61074691906111ad565b815260200161075587866111ad565b815260200183815260200161077787600154426107729190611183565b611052565b610784620f424089611196565b61078e91906111ad565b905296505f85826107a360408d013586611066565b6107ad9190611196565b6107b791906111ad565b6107c989602001518c60200135611066565b89516107e2906107dd620f42408f35611196565b611066565b6107ec91906111cc565b6107f691906111cc565b9050610806620f42406003611196565b60608901516108159083611196565b61081f91906111ad565b9850505050505050505b9250929050565b336001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016811461088557604051623ce8a560e41b81526001600160a01b03909116600482015260240161015d565b5063ffffffff81165f908152602081905260409020546001600160a01b031615610ae95763ffffffff81165f9081526020818152604080832081516101008101835281546001600160a01b038116825265ffffffffffff600160a01b8204811695830195909552600160d01b9004841692810192909252600181015467ffffffffffffffff811660608401526001600160c01b0368010000000000000000909104166080830152600201546001600160601b0380821660a0840152600160601b820490931660c0830152600160901b900490911660e08201529061096b90829080611011565b61097442610dfa565b61097d42610dfa565b65ffffffffffff908116604084015216602082015261099b82610d2b565b6001600160601b0390811660a083019081525f60c0840181815263ffffffff86168252602082815260409283902086518154928801519488015165ffffffffffff908116600160d01b0279ffffffffffffffffffffffffffffffffffffffffffffffffffff968216600160a01b027fffffffffffff00000000000000000000000000000000000000000000000000009095166001600160a01b03909316929092179390931794909416939093178355606086015160808701516001600160c01b0316680100000000000000000267ffffffffffffffff909116176001840155925160029092018054915160e0909601518516600160901b027fffff000000000000000000000000ffffffffffffffffffffffffffffffffffff96909416600160601b0271ffffffffffffffffffffffffffffffffffff19909216929094169190911717929092169190911790555b50565b6040517fd94fe8320000000000000000000000000000000000000000000000000000000081526001600160a01b0382811660048301525f9182917f0000000000000000000000000000000000000000000000000000000000000000169063d94fe83290602401602060405180830381865afa158015610b6d573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610b9191906111df565b6040517ff8a20d4f00000000000000000000000000000000000000000000000000000000815263ffffffff821660048201529091507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063f8a20d4f90602401602060405180830381865afa158015610c15573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610c3991906111fa565b610c4557505f92915050565b63ffffffff81165f81815260208190526040908190209051630bcd65bd60e41b81526004810192909252907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063bcd65bd090602401602060405180830381865afa158015610cbf573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610ce39190611154565b81546001600160a01b039081169116148015610d175750610d0382610d2b565b60028201546001600160601b039081169116145b610d215781610d23565b5f5b949350505050565b6040517fa6b740b800000000000000000000000000000000000000000000000000000000815263ffffffff821660048201525f9081906001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169063a6b740b890602401606060405180830381865afa158015610db0573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610dd4919061123d565b506fffffffffffffffffffffffffffffffff16915050610df381611088565b9392505050565b5f65ffffffffffff821115610e2c576040516306dfcc6560e41b8152603060048201526024810183905260440161015d565b5090565b5f5f5f8460a001516001600160601b03165f1480610e5557506001600160601b038416155b610e75576040850151610e709065ffffffffffff1642611183565b610e77565b5f5b90505f818660c0015165ffffffffffff16610e9291906111cc565b9050805f03610ea857845f935093505050610829565b5f82610eca8860a001516001600160601b0316886001600160601b0316611052565b610ed49190611196565b8760c0015165ffffffffffff168860e001516001600160601b0316610ef99190611196565b610f0391906111cc565b9050610f17610f1283836111ad565b611088565b610f2083610dfa565b945094505050509250929050565b80515f9081906001600160a01b0316610f4b57505f928392509050565b82516040517f79f858160000000000000000000000000000000000000000000000000000000081526001600160a01b0391821660048201525f9182917f0000000000000000000000000000000000000000000000000000000000000000909116906379f8581690602401608060405180830381865afa158015610fd0573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610ff49190611276565b606089015160809099015198909103989790039695505050505050565b5f5f61101c85610f2e565b6060870180519690920390950167ffffffffffffffff169052505060809092018051929091039091016001600160c01b03169052565b5f8282188284110282185b90505b92915050565b5f61107182846111cc565b61107e620f424085611196565b61105d91906111ad565b5f6001600160601b03821115610e2c576040516306dfcc6560e41b8152606060048201526024810183905260440161015d565b63ffffffff81168114610ae9575f5ffd5b5f602082840312156110dc575f5ffd5b8135610df3816110bb565b5f5f82840360808112156110f9575f5ffd5b8335611104816110bb565b92506060601f1982011215611117575f5ffd5b506020830190509250929050565b6001600160a01b0381168114610ae9575f5ffd5b5f60208284031215611149575f5ffd5b8135610df381611125565b5f60208284031215611164575f5ffd5b8151610df381611125565b634e487b7160e01b5f52601160045260245ffd5b818103818111156110605761106061116f565b80820281158282048414176110605761106061116f565b5f826111c757634e487b7160e01b5f52601260045260245ffd5b500490565b808201808211156110605761106061116f565b5f602082840312156111ef575f5ffd5b8151610df3816110bb565b5f6020828403121561120a575f5ffd5b81518015158114610df3575f5ffd5b80516fffffffffffffffffffffffffffffffff81168114611238575f5ffd5b919050565b5f5f5f6060848603121561124f575f5ffd5b8351925061125f60208501611219565b915061126d60408501611219565b90509250925092565b5f5f5f5f60808587031215611289575f5ffd5b8451611294816110bb565b93506112a260208601611219565b6040860151606090960151949790965092505050566101206040523360a0524261010052348015610019575f5ffd5b50604051610d41380380610d4183398101604081905261003891610162565b6001600160a01b03821660c05261004e82610079565b60e0526001600160a01b03811661006d836301a3d68760e01b5f610092565b14608052506101c79050565b5f61008c826324776b7d60e21b43610092565b92915050565b6040516001600160e01b0319831660208201525f90819081906001600160a01b0387169060240160408051601f19818403018152908290526100d39161019a565b5f60405180830381855afa9150503d805f811461010b576040519150601f19603f3d011682016040523d82523d5f602084013e610110565b606091505b5091509150818015610123575080516020145b61012d5783610141565b8080602001905181019061014191906101b0565b9695505050505050565b6001600160a01b038116811461015f575f5ffd5b50565b5f5f60408385031215610173575f5ffd5b825161017e8161014b565b602084015190925061018f8161014b565b809150509250929050565b5f82518060208501845e5f920191825250919050565b5f602082840312156101c0575f5ffd5b5051919050565b60805160a05160c05160e05161010051610b1b6102265f395f61076501525f61071301525f81816101440152818161035e0152818161043c015281816104fc015281816105df01526107c901525f61025901525f60d00152610b1b5ff3fe608060405234801561000f575f5ffd5b5060043610610064575f3560e01c8063328b00891161004d578063328b0089146100a157806389df51f1146100cb57806391ddadf414610102575f5ffd5b80632a6baaf7146100685780632b7f63fc1461008e575b5f5ffd5b61007b6100763660046109d2565b61010a565b6040519081526020015b60405180910390f35b61007b61009c3660046109d2565b6101fd565b6100b46100af366004610a07565b61024d565b60405165ffffffffffff9091168152602001610085565b6100f27f000000000000000000000000000000000000000000000000000000000000000081565b6040519015158152602001610085565b6100b4610355565b6040517f9ab24eb00000000000000000000000000000000000000000000000000000000081526001600160a01b0383811660048301525f917f000000000000000000000000000000000000000000000000000000000000000090911690639ab24eb090602401602060405180830381865afa15801561018b573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906101af9190610a2d565b905081156101f7575f60016101c2610355565b6101cc9190610a58565b65ffffffffffff1690506101f3826101ee86846101e9868961038c565b610414565b610697565b9150505b92915050565b5f8181526020818152604080832081518083019092525465ffffffffffff81168252660100000000000090046001600160d01b0316918101919091526102469084908490610414565b9392505050565b5f336001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001681146102c2576040517f689289b70000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024015b60405180910390fd5b50826102cc610355565b6102d69190610a58565b905081158015906102fd575065ffffffffffff8082165f9081526020819052604090205416155b156101f7576103148165ffffffffffff168361038c565b65ffffffffffff8083165f90815260208181526040909120835193909101516001600160d01b03166601000000000000029290911691909117905592915050565b5f6103876103827f00000000000000000000000000000000000000000000000000000000000000006106a6565b6106d2565b905090565b604080518082019091525f80825260208201525f6103c06103ba856103b086610708565b8103908111150290565b8561078f565b905060405180604001604052806103dc83876103829190610a76565b65ffffffffffff16815260200161040160306103f9600143610a76565b40901c61087b565b6001600160d01b03169052949350505050565b604051630748d63560e31b81526001600160a01b038481166004830152602482018490525f917f000000000000000000000000000000000000000000000000000000000000000090911690633a46b1a890604401602060405180830381865afa158015610483573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906104a79190610a2d565b825190915065ffffffffffff165f8190036104c25750610246565b5f6104cd8286610a76565b604051630748d63560e31b81526001600160a01b038881166004830152602482018390529192506105689185917f000000000000000000000000000000000000000000000000000000000000000090911690633a46b1a8906044015b602060405180830381865afa158015610544573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906101ee9190610a2d565b92505f5b60188110801561057b57508315155b1561068d575f838660200151836040516020016105ad9291906001600160d01b03929092168252602082015260400190565b604051602081830303815290604052805190602001205f1c6105cf9190610a9d565b9050610679856001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016633a46b1a88b6018866106128b8a610ab0565b61061c9190610ac7565b6106269190610ada565b6106309089610ac7565b6040517fffffffff0000000000000000000000000000000000000000000000000000000060e085901b1681526001600160a01b0390921660048301526024820152604401610529565b9450508061068690610aed565b905061056c565b5050509392505050565b5f828218828410028218610246565b5f6101f7827f91ddadf400000000000000000000000000000000000000000000000000000000436108ae565b5f65ffffffffffff821115610704576040516306dfcc6560e41b815260306004820152602481018390526044016102b9565b5090565b5f6101f761075160017f000000000000000000000000000000000000000000000000000000000000000061073a610355565b65ffffffffffff1661074c9190610a76565b61097f565b61075b9084610ab0565b61078a600161074c7f000000000000000000000000000000000000000000000000000000000000000042610a76565b61098e565b5f825b82841015610873576040517f8e539e8c000000000000000000000000000000000000000000000000000000008152600481018290527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690638e539e8c90602401602060405180830381865afa158015610816573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061083a9190610a2d565b5f036108525761084b816001610ac7565b9350610856565b8092505b60026108628486610ac7565b61086c9190610ada565b9050610792565b509192915050565b5f6001600160d01b03821115610704576040516306dfcc6560e41b815260d06004820152602481018390526044016102b9565b6040517fffffffff00000000000000000000000000000000000000000000000000000000831660208201525f90819081906001600160a01b0387169060240160408051601f198184030181529082905261090791610b05565b5f60405180830381855afa9150503d805f811461093f576040519150601f19603f3d011682016040523d82523d5f602084013e610944565b606091505b5091509150818015610957575080516020145b6109615783610975565b808060200190518101906109759190610a2d565b9695505050505050565b5f828218828411028218610246565b5f815f036109a0576109a060126109c1565b8160018403816109b2576109b2610a89565b04600101831515029392505050565b634e487b715f52806020526024601cfd5b5f5f604083850312156109e3575f5ffd5b82356001600160a01b03811681146109f9575f5ffd5b946020939093013593505050565b5f5f60408385031215610a18575f5ffd5b823565ffffffffffff811681146109f9575f5ffd5b5f60208284031215610a3d575f5ffd5b5051919050565b634e487b7160e01b5f52601160045260245ffd5b65ffffffffffff82811682821603908111156101f7576101f7610a44565b818103818111156101f7576101f7610a44565b634e487b7160e01b5f52601260045260245ffd5b5f82610aab57610aab610a89565b500690565b80820281158282048414176101f7576101f7610a44565b808201808211156101f7576101f7610a44565b5f82610ae857610ae8610a89565b500490565b5f60018201610afe57610afe610a44565b5060010190565b5f82518060208501845e5f92019182525091905056",
}

// Election is an auto generated Go binding around an Ethereum contract.
type Election struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Election) GetABI() abi.ABI {
	return c.abi
}

// NewElection creates a new instance of Election.
func NewElection() *Election {
	parsed, err := ElectionMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Election{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Election) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address council, address registry, address votes, address channels, (uint16,uint16,uint16,uint16,uint16,uint32,uint32,uint32,uint32,uint128,uint128) initial) returns()
func (election *Election) PackConstructor(council common.Address, registry common.Address, votes common.Address, channels common.Address, initial ElectionSettings) []byte {
	enc, err := election.abi.Pack("", council, registry, votes, channels, initial)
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
func (election *Election) PackCHANNELS() []byte {
	enc, err := election.abi.Pack("CHANNELS")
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
func (election *Election) TryPackCHANNELS() ([]byte, error) {
	return election.abi.Pack("CHANNELS")
}

// UnpackCHANNELS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6067f465.
//
// Solidity: function CHANNELS() view returns(address)
func (election *Election) UnpackCHANNELS(data []byte) (common.Address, error) {
	out, err := election.abi.Unpack("CHANNELS", data)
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
func (election *Election) PackCOUNCIL() []byte {
	enc, err := election.abi.Pack("COUNCIL")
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
func (election *Election) TryPackCOUNCIL() ([]byte, error) {
	return election.abi.Pack("COUNCIL")
}

// UnpackCOUNCIL is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x01a3d687.
//
// Solidity: function COUNCIL() view returns(address)
func (election *Election) UnpackCOUNCIL(data []byte) (common.Address, error) {
	out, err := election.abi.Unpack("COUNCIL", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackREGISTRY is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06433b1b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function REGISTRY() view returns(address)
func (election *Election) PackREGISTRY() []byte {
	enc, err := election.abi.Pack("REGISTRY")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackREGISTRY is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06433b1b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function REGISTRY() view returns(address)
func (election *Election) TryPackREGISTRY() ([]byte, error) {
	return election.abi.Pack("REGISTRY")
}

// UnpackREGISTRY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06433b1b.
//
// Solidity: function REGISTRY() view returns(address)
func (election *Election) UnpackREGISTRY(data []byte) (common.Address, error) {
	out, err := election.abi.Unpack("REGISTRY", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackVOTES is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe4b4a727.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function VOTES() view returns(address)
func (election *Election) PackVOTES() []byte {
	enc, err := election.abi.Pack("VOTES")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVOTES is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe4b4a727.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function VOTES() view returns(address)
func (election *Election) TryPackVOTES() ([]byte, error) {
	return election.abi.Pack("VOTES")
}

// UnpackVOTES is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe4b4a727.
//
// Solidity: function VOTES() view returns(address)
func (election *Election) UnpackVOTES(data []byte) (common.Address, error) {
	out, err := election.abi.Unpack("VOTES", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackBallotDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95b40862.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function ballotDigest(uint32 number, address voter, uint256 approvals, uint64 nonce) view returns(bytes32)
func (election *Election) PackBallotDigest(number uint32, voter common.Address, approvals *big.Int, nonce uint64) []byte {
	enc, err := election.abi.Pack("ballotDigest", number, voter, approvals, nonce)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBallotDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95b40862.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function ballotDigest(uint32 number, address voter, uint256 approvals, uint64 nonce) view returns(bytes32)
func (election *Election) TryPackBallotDigest(number uint32, voter common.Address, approvals *big.Int, nonce uint64) ([]byte, error) {
	return election.abi.Pack("ballotDigest", number, voter, approvals, nonce)
}

// UnpackBallotDigest is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x95b40862.
//
// Solidity: function ballotDigest(uint32 number, address voter, uint256 approvals, uint64 nonce) view returns(bytes32)
func (election *Election) UnpackBallotDigest(data []byte) ([32]byte, error) {
	out, err := election.abi.Unpack("ballotDigest", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackBallotOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdc012626.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function ballotOf(address voter) view returns(uint128 weight, bool cast, uint256 approvals, uint64 nonce)
func (election *Election) PackBallotOf(voter common.Address) []byte {
	enc, err := election.abi.Pack("ballotOf", voter)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBallotOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdc012626.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function ballotOf(address voter) view returns(uint128 weight, bool cast, uint256 approvals, uint64 nonce)
func (election *Election) TryPackBallotOf(voter common.Address) ([]byte, error) {
	return election.abi.Pack("ballotOf", voter)
}

// BallotOfOutput serves as a container for the return parameters of contract
// method BallotOf.
type BallotOfOutput struct {
	Weight    *big.Int
	Cast      bool
	Approvals *big.Int
	Nonce     uint64
}

// UnpackBallotOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdc012626.
//
// Solidity: function ballotOf(address voter) view returns(uint128 weight, bool cast, uint256 approvals, uint64 nonce)
func (election *Election) UnpackBallotOf(data []byte) (BallotOfOutput, error) {
	out, err := election.abi.Unpack("ballotOf", data)
	outstruct := new(BallotOfOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Weight = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Cast = *abi.ConvertType(out[1], new(bool)).(*bool)
	outstruct.Approvals = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	outstruct.Nonce = *abi.ConvertType(out[3], new(uint64)).(*uint64)
	return *outstruct, nil
}

// PackConfigure is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xecadf0f2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function configure((uint16,uint16,uint16,uint16,uint16,uint32,uint32,uint32,uint32,uint128,uint128) next) returns()
func (election *Election) PackConfigure(next ElectionSettings) []byte {
	enc, err := election.abi.Pack("configure", next)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackConfigure is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xecadf0f2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function configure((uint16,uint16,uint16,uint16,uint16,uint32,uint32,uint32,uint32,uint128,uint128) next) returns()
func (election *Election) TryPackConfigure(next ElectionSettings) ([]byte, error) {
	return election.abi.Pack("configure", next)
}

// PackCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3b3546c8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function count(uint256 gasBudget) returns(bool over)
func (election *Election) PackCount(gasBudget *big.Int) []byte {
	enc, err := election.abi.Pack("count", gasBudget)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3b3546c8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function count(uint256 gasBudget) returns(bool over)
func (election *Election) TryPackCount(gasBudget *big.Int) ([]byte, error) {
	return election.abi.Pack("count", gasBudget)
}

// UnpackCount is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3b3546c8.
//
// Solidity: function count(uint256 gasBudget) returns(bool over)
func (election *Election) UnpackCount(data []byte) (bool, error) {
	out, err := election.abi.Unpack("count", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (election *Election) PackEip712Domain() []byte {
	enc, err := election.abi.Pack("eip712Domain")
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
func (election *Election) TryPackEip712Domain() ([]byte, error) {
	return election.abi.Pack("eip712Domain")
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
func (election *Election) UnpackEip712Domain(data []byte) (Eip712DomainOutput, error) {
	out, err := election.abi.Unpack("eip712Domain", data)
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

// PackElected is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5f82128f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function elected() view returns(uint32[] ids)
func (election *Election) PackElected() []byte {
	enc, err := election.abi.Pack("elected")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackElected is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5f82128f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function elected() view returns(uint32[] ids)
func (election *Election) TryPackElected() ([]byte, error) {
	return election.abi.Pack("elected")
}

// UnpackElected is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5f82128f.
//
// Solidity: function elected() view returns(uint32[] ids)
func (election *Election) UnpackElected(data []byte) ([]uint32, error) {
	out, err := election.abi.Unpack("elected", data)
	if err != nil {
		return *new([]uint32), err
	}
	out0 := *abi.ConvertType(out[0], new([]uint32)).(*[]uint32)
	return out0, nil
}

// PackEndTerm is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0ba6b30a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function endTerm() returns()
func (election *Election) PackEndTerm() []byte {
	enc, err := election.abi.Pack("endTerm")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEndTerm is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0ba6b30a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function endTerm() returns()
func (election *Election) TryPackEndTerm() ([]byte, error) {
	return election.abi.Pack("endTerm")
}

// PackEnter is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa81e3272.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function enter(uint32 id) returns()
func (election *Election) PackEnter(id uint32) []byte {
	enc, err := election.abi.Pack("enter", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEnter is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa81e3272.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function enter(uint32 id) returns()
func (election *Election) TryPackEnter(id uint32) ([]byte, error) {
	return election.abi.Pack("enter", id)
}

// PackExcellence is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9a6219b3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function excellence(uint32 id) view returns(uint256 score, (uint256,uint256,uint256,uint256) averages)
func (election *Election) PackExcellence(id uint32) []byte {
	enc, err := election.abi.Pack("excellence", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExcellence is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9a6219b3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function excellence(uint32 id) view returns(uint256 score, (uint256,uint256,uint256,uint256) averages)
func (election *Election) TryPackExcellence(id uint32) ([]byte, error) {
	return election.abi.Pack("excellence", id)
}

// ExcellenceOutput serves as a container for the return parameters of contract
// method Excellence.
type ExcellenceOutput struct {
	Score    *big.Int
	Averages ExcellenceAverages
}

// UnpackExcellence is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9a6219b3.
//
// Solidity: function excellence(uint32 id) view returns(uint256 score, (uint256,uint256,uint256,uint256) averages)
func (election *Election) UnpackExcellence(data []byte) (ExcellenceOutput, error) {
	out, err := election.abi.Unpack("excellence", data)
	outstruct := new(ExcellenceOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Score = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Averages = *abi.ConvertType(out[1], new(ExcellenceAverages)).(*ExcellenceAverages)
	return *outstruct, nil
}

// PackFillSeat is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b77e415.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function fillSeat() returns()
func (election *Election) PackFillSeat() []byte {
	enc, err := election.abi.Pack("fillSeat")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFillSeat is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b77e415.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function fillSeat() returns()
func (election *Election) TryPackFillSeat() ([]byte, error) {
	return election.abi.Pack("fillSeat")
}

// PackIsElected is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbe0945b8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isElected(uint32 id) view returns(bool)
func (election *Election) PackIsElected(id uint32) []byte {
	enc, err := election.abi.Pack("isElected", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsElected is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbe0945b8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isElected(uint32 id) view returns(bool)
func (election *Election) TryPackIsElected(id uint32) ([]byte, error) {
	return election.abi.Pack("isElected", id)
}

// UnpackIsElected is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xbe0945b8.
//
// Solidity: function isElected(uint32 id) view returns(bool)
func (election *Election) UnpackIsElected(data []byte) (bool, error) {
	out, err := election.abi.Unpack("isElected", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackLineup is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa3462e62.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function lineup() view returns(uint64)
func (election *Election) PackLineup() []byte {
	enc, err := election.abi.Pack("lineup")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLineup is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa3462e62.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function lineup() view returns(uint64)
func (election *Election) TryPackLineup() ([]byte, error) {
	return election.abi.Pack("lineup")
}

// UnpackLineup is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa3462e62.
//
// Solidity: function lineup() view returns(uint64)
func (election *Election) UnpackLineup(data []byte) (uint64, error) {
	out, err := election.abi.Unpack("lineup", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackNextRunnerUp is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6beeb992.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function nextRunnerUp() view returns(uint32)
func (election *Election) PackNextRunnerUp() []byte {
	enc, err := election.abi.Pack("nextRunnerUp")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNextRunnerUp is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6beeb992.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function nextRunnerUp() view returns(uint32)
func (election *Election) TryPackNextRunnerUp() ([]byte, error) {
	return election.abi.Pack("nextRunnerUp")
}

// UnpackNextRunnerUp is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6beeb992.
//
// Solidity: function nextRunnerUp() view returns(uint32)
func (election *Election) UnpackNextRunnerUp(data []byte) (uint32, error) {
	out, err := election.abi.Unpack("nextRunnerUp", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackObserve is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x115f3ad1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function observe(uint32 id) returns()
func (election *Election) PackObserve(id uint32) []byte {
	enc, err := election.abi.Pack("observe", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackObserve is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x115f3ad1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function observe(uint32 id) returns()
func (election *Election) TryPackObserve(id uint32) ([]byte, error) {
	return election.abi.Pack("observe", id)
}

// PackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfcfff16f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function open() returns()
func (election *Election) PackOpen() []byte {
	enc, err := election.abi.Pack("open")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfcfff16f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function open() returns()
func (election *Election) TryPackOpen() ([]byte, error) {
	return election.abi.Pack("open")
}

// PackOverview is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3a2056f1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function overview() view returns((uint8,uint8,bool,uint32,uint64,uint32,uint128,uint128,uint128,uint64,uint64))
func (election *Election) PackOverview() []byte {
	enc, err := election.abi.Pack("overview")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOverview is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3a2056f1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function overview() view returns((uint8,uint8,bool,uint32,uint64,uint32,uint128,uint128,uint128,uint64,uint64))
func (election *Election) TryPackOverview() ([]byte, error) {
	return election.abi.Pack("overview")
}

// UnpackOverview is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3a2056f1.
//
// Solidity: function overview() view returns((uint8,uint8,bool,uint32,uint64,uint32,uint128,uint128,uint128,uint64,uint64))
func (election *Election) UnpackOverview(data []byte) (ElectionOverview, error) {
	out, err := election.abi.Unpack("overview", data)
	if err != nil {
		return *new(ElectionOverview), err
	}
	out0 := *abi.ConvertType(out[0], new(ElectionOverview)).(*ElectionOverview)
	return out0, nil
}

// PackSafeguards is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x17484374.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function safeguards() view returns(uint32[8])
func (election *Election) PackSafeguards() []byte {
	enc, err := election.abi.Pack("safeguards")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSafeguards is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x17484374.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function safeguards() view returns(uint32[8])
func (election *Election) TryPackSafeguards() ([]byte, error) {
	return election.abi.Pack("safeguards")
}

// UnpackSafeguards is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x17484374.
//
// Solidity: function safeguards() view returns(uint32[8])
func (election *Election) UnpackSafeguards(data []byte) ([8]uint32, error) {
	out, err := election.abi.Unpack("safeguards", data)
	if err != nil {
		return *new([8]uint32), err
	}
	out0 := *abi.ConvertType(out[0], new([8]uint32)).(*[8]uint32)
	return out0, nil
}

// PackSetSafeguard is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa218802a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setSafeguard(uint256 index, uint32 value) returns()
func (election *Election) PackSetSafeguard(index *big.Int, value uint32) []byte {
	enc, err := election.abi.Pack("setSafeguard", index, value)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetSafeguard is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa218802a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setSafeguard(uint256 index, uint32 value) returns()
func (election *Election) TryPackSetSafeguard(index *big.Int, value uint32) ([]byte, error) {
	return election.abi.Pack("setSafeguard", index, value)
}

// PackSettings is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe06174e4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function settings() view returns((uint16,uint16,uint16,uint16,uint16,uint32,uint32,uint32,uint32,uint128,uint128))
func (election *Election) PackSettings() []byte {
	enc, err := election.abi.Pack("settings")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSettings is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe06174e4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function settings() view returns((uint16,uint16,uint16,uint16,uint16,uint32,uint32,uint32,uint32,uint128,uint128))
func (election *Election) TryPackSettings() ([]byte, error) {
	return election.abi.Pack("settings")
}

// UnpackSettings is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe06174e4.
//
// Solidity: function settings() view returns((uint16,uint16,uint16,uint16,uint16,uint32,uint32,uint32,uint32,uint128,uint128))
func (election *Election) UnpackSettings(data []byte) (ElectionSettings, error) {
	out, err := election.abi.Unpack("settings", data)
	if err != nil {
		return *new(ElectionSettings), err
	}
	out0 := *abi.ConvertType(out[0], new(ElectionSettings)).(*ElectionSettings)
	return out0, nil
}

// PackSlate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6fe2a8a9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function slate() view returns(uint32[])
func (election *Election) PackSlate() []byte {
	enc, err := election.abi.Pack("slate")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSlate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6fe2a8a9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function slate() view returns(uint32[])
func (election *Election) TryPackSlate() ([]byte, error) {
	return election.abi.Pack("slate")
}

// UnpackSlate is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6fe2a8a9.
//
// Solidity: function slate() view returns(uint32[])
func (election *Election) UnpackSlate(data []byte) ([]uint32, error) {
	out, err := election.abi.Unpack("slate", data)
	if err != nil {
		return *new([]uint32), err
	}
	out0 := *abi.ConvertType(out[0], new([]uint32)).(*[]uint32)
	return out0, nil
}

// PackTerm is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa10ffbed.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function term() view returns(uint64)
func (election *Election) PackTerm() []byte {
	enc, err := election.abi.Pack("term")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTerm is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa10ffbed.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function term() view returns(uint64)
func (election *Election) TryPackTerm() ([]byte, error) {
	return election.abi.Pack("term")
}

// UnpackTerm is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa10ffbed.
//
// Solidity: function term() view returns(uint64)
func (election *Election) UnpackTerm(data []byte) (uint64, error) {
	out, err := election.abi.Unpack("term", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackUnobserved is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x94c90659.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function unobserved(address operator) view returns(uint32)
func (election *Election) PackUnobserved(operator common.Address) []byte {
	enc, err := election.abi.Pack("unobserved", operator)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackUnobserved is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x94c90659.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function unobserved(address operator) view returns(uint32)
func (election *Election) TryPackUnobserved(operator common.Address) ([]byte, error) {
	return election.abi.Pack("unobserved", operator)
}

// UnpackUnobserved is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x94c90659.
//
// Solidity: function unobserved(address operator) view returns(uint32)
func (election *Election) UnpackUnobserved(data []byte) (uint32, error) {
	out, err := election.abi.Unpack("unobserved", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackVote is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd93058e1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function vote(uint32 number, uint256 approvals) returns()
func (election *Election) PackVote(number uint32, approvals *big.Int) []byte {
	enc, err := election.abi.Pack("vote", number, approvals)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVote is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd93058e1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function vote(uint32 number, uint256 approvals) returns()
func (election *Election) TryPackVote(number uint32, approvals *big.Int) ([]byte, error) {
	return election.abi.Pack("vote", number, approvals)
}

// PackVoteBySig is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x50a32f99.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function voteBySig(uint32 number, address voter, uint256 approvals, uint64 nonce, bytes signature) returns()
func (election *Election) PackVoteBySig(number uint32, voter common.Address, approvals *big.Int, nonce uint64, signature []byte) []byte {
	enc, err := election.abi.Pack("voteBySig", number, voter, approvals, nonce, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVoteBySig is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x50a32f99.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function voteBySig(uint32 number, address voter, uint256 approvals, uint64 nonce, bytes signature) returns()
func (election *Election) TryPackVoteBySig(number uint32, voter common.Address, approvals *big.Int, nonce uint64, signature []byte) ([]byte, error) {
	return election.abi.Pack("voteBySig", number, voter, approvals, nonce, signature)
}

// PackWinners is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa487bcd8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function winners() view returns(uint32[])
func (election *Election) PackWinners() []byte {
	enc, err := election.abi.Pack("winners")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWinners is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa487bcd8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function winners() view returns(uint32[])
func (election *Election) TryPackWinners() ([]byte, error) {
	return election.abi.Pack("winners")
}

// UnpackWinners is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa487bcd8.
//
// Solidity: function winners() view returns(uint32[])
func (election *Election) UnpackWinners(data []byte) ([]uint32, error) {
	out, err := election.abi.Unpack("winners", data)
	if err != nil {
		return *new([]uint32), err
	}
	out0 := *abi.ConvertType(out[0], new([]uint32)).(*[]uint32)
	return out0, nil
}

// ElectionConfigured represents a Configured event raised by the Election contract.
type ElectionConfigured struct {
	Settings ElectionSettings
	Raw      *types.Log // Blockchain specific contextual infos
}

const ElectionConfiguredEventName = "Configured"

// ContractEventName returns the user-defined event name.
func (ElectionConfigured) ContractEventName() string {
	return ElectionConfiguredEventName
}

// UnpackConfiguredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Configured((uint16,uint16,uint16,uint16,uint16,uint32,uint32,uint32,uint32,uint128,uint128) settings)
func (election *Election) UnpackConfiguredEvent(log *types.Log) (*ElectionConfigured, error) {
	event := "Configured"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionConfigured)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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

// ElectionCounted represents a Counted event raised by the Election contract.
type ElectionCounted struct {
	Election uint32
	Winners  []uint32
	Raw      *types.Log // Blockchain specific contextual infos
}

const ElectionCountedEventName = "Counted"

// ContractEventName returns the user-defined event name.
func (ElectionCounted) ContractEventName() string {
	return ElectionCountedEventName
}

// UnpackCountedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Counted(uint32 indexed election, uint32[] winners)
func (election *Election) UnpackCountedEvent(log *types.Log) (*ElectionCounted, error) {
	event := "Counted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionCounted)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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

// ElectionEIP712DomainChanged represents a EIP712DomainChanged event raised by the Election contract.
type ElectionEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const ElectionEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (ElectionEIP712DomainChanged) ContractEventName() string {
	return ElectionEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (election *Election) UnpackEIP712DomainChangedEvent(log *types.Log) (*ElectionEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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

// ElectionEntered represents a Entered event raised by the Election contract.
type ElectionEntered struct {
	Election uint32
	Ids      []uint32
	Raw      *types.Log // Blockchain specific contextual infos
}

const ElectionEnteredEventName = "Entered"

// ContractEventName returns the user-defined event name.
func (ElectionEntered) ContractEventName() string {
	return ElectionEnteredEventName
}

// UnpackEnteredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Entered(uint32 indexed election, uint32[] ids)
func (election *Election) UnpackEnteredEvent(log *types.Log) (*ElectionEntered, error) {
	event := "Entered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionEntered)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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

// ElectionOpened represents a Opened event raised by the Election contract.
type ElectionOpened struct {
	Election         uint32
	Snapshot         *big.Int
	Seats            uint16
	RegionCap        uint16
	ExcellenceWeight uint16
	Raw              *types.Log // Blockchain specific contextual infos
}

const ElectionOpenedEventName = "Opened"

// ContractEventName returns the user-defined event name.
func (ElectionOpened) ContractEventName() string {
	return ElectionOpenedEventName
}

// UnpackOpenedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Opened(uint32 indexed election, uint48 snapshot, uint16 seats, uint16 regionCap, uint16 excellenceWeight)
func (election *Election) UnpackOpenedEvent(log *types.Log) (*ElectionOpened, error) {
	event := "Opened"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionOpened)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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

// ElectionPriced represents a Priced event raised by the Election contract.
type ElectionPriced struct {
	Election uint32
	Id       uint32
	Region   [32]byte
	Discount uint32
	Raw      *types.Log // Blockchain specific contextual infos
}

const ElectionPricedEventName = "Priced"

// ContractEventName returns the user-defined event name.
func (ElectionPriced) ContractEventName() string {
	return ElectionPricedEventName
}

// UnpackPricedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Priced(uint32 indexed election, uint32 indexed id, bytes32 region, uint32 discount)
func (election *Election) UnpackPricedEvent(log *types.Log) (*ElectionPriced, error) {
	event := "Priced"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionPriced)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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

// ElectionRanked represents a Ranked event raised by the Election contract.
type ElectionRanked struct {
	Election uint32
	Id       uint32
	Needs    uint16
	Raw      *types.Log // Blockchain specific contextual infos
}

const ElectionRankedEventName = "Ranked"

// ContractEventName returns the user-defined event name.
func (ElectionRanked) ContractEventName() string {
	return ElectionRankedEventName
}

// UnpackRankedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Ranked(uint32 indexed election, uint32 indexed id, uint16 needs)
func (election *Election) UnpackRankedEvent(log *types.Log) (*ElectionRanked, error) {
	event := "Ranked"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionRanked)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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

// ElectionRuled represents a Ruled event raised by the Election contract.
type ElectionRuled struct {
	Election     uint32
	LeastBacking uint16
	LeastSeated  uint16
	RunnersUp    uint16
	Raw          *types.Log // Blockchain specific contextual infos
}

const ElectionRuledEventName = "Ruled"

// ContractEventName returns the user-defined event name.
func (ElectionRuled) ContractEventName() string {
	return ElectionRuledEventName
}

// UnpackRuledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Ruled(uint32 indexed election, uint16 leastBacking, uint16 leastSeated, uint16 runnersUp)
func (election *Election) UnpackRuledEvent(log *types.Log) (*ElectionRuled, error) {
	event := "Ruled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionRuled)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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

// ElectionSafeguardSet represents a SafeguardSet event raised by the Election contract.
type ElectionSafeguardSet struct {
	Index *big.Int
	Value uint32
	Raw   *types.Log // Blockchain specific contextual infos
}

const ElectionSafeguardSetEventName = "SafeguardSet"

// ContractEventName returns the user-defined event name.
func (ElectionSafeguardSet) ContractEventName() string {
	return ElectionSafeguardSetEventName
}

// UnpackSafeguardSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event SafeguardSet(uint256 indexed index, uint32 value)
func (election *Election) UnpackSafeguardSetEvent(log *types.Log) (*ElectionSafeguardSet, error) {
	event := "SafeguardSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionSafeguardSet)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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

// ElectionSeatFilled represents a SeatFilled event raised by the Election contract.
type ElectionSeatFilled struct {
	Election uint32
	Id       uint32
	Leaver   uint32
	Raw      *types.Log // Blockchain specific contextual infos
}

const ElectionSeatFilledEventName = "SeatFilled"

// ContractEventName returns the user-defined event name.
func (ElectionSeatFilled) ContractEventName() string {
	return ElectionSeatFilledEventName
}

// UnpackSeatFilledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event SeatFilled(uint32 indexed election, uint32 indexed id, uint32 indexed leaver)
func (election *Election) UnpackSeatFilledEvent(log *types.Log) (*ElectionSeatFilled, error) {
	event := "SeatFilled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionSeatFilled)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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

// ElectionSeatWon represents a SeatWon event raised by the Election contract.
type ElectionSeatWon struct {
	Election     uint32
	Id           uint32
	Load         *big.Int
	LoadFraction *big.Int
	Raw          *types.Log // Blockchain specific contextual infos
}

const ElectionSeatWonEventName = "SeatWon"

// ContractEventName returns the user-defined event name.
func (ElectionSeatWon) ContractEventName() string {
	return ElectionSeatWonEventName
}

// UnpackSeatWonEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event SeatWon(uint32 indexed election, uint32 indexed id, uint256 load, uint128 loadFraction)
func (election *Election) UnpackSeatWonEvent(log *types.Log) (*ElectionSeatWon, error) {
	event := "SeatWon"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionSeatWon)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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

// ElectionTermEnded represents a TermEnded event raised by the Election contract.
type ElectionTermEnded struct {
	Term uint64
	Raw  *types.Log // Blockchain specific contextual infos
}

const ElectionTermEndedEventName = "TermEnded"

// ContractEventName returns the user-defined event name.
func (ElectionTermEnded) ContractEventName() string {
	return ElectionTermEndedEventName
}

// UnpackTermEndedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event TermEnded(uint64 term)
func (election *Election) UnpackTermEndedEvent(log *types.Log) (*ElectionTermEnded, error) {
	event := "TermEnded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionTermEnded)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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

// ElectionVoted represents a Voted event raised by the Election contract.
type ElectionVoted struct {
	Election  uint32
	Voter     common.Address
	Weight    *big.Int
	Approvals *big.Int
	Raw       *types.Log // Blockchain specific contextual infos
}

const ElectionVotedEventName = "Voted"

// ContractEventName returns the user-defined event name.
func (ElectionVoted) ContractEventName() string {
	return ElectionVotedEventName
}

// UnpackVotedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Voted(uint32 indexed election, address indexed voter, uint128 weight, uint256 approvals)
func (election *Election) UnpackVotedEvent(log *types.Log) (*ElectionVoted, error) {
	event := "Voted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != election.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ElectionVoted)
	if len(log.Data) > 0 {
		if err := election.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range election.abi.Events[event].Inputs {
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
func (election *Election) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], election.abi.Errors["AlreadyOnSlate"].ID.Bytes()[:4]) {
		return election.UnpackAlreadyOnSlateError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["ApprovalBeyondSlate"].ID.Bytes()[:4]) {
		return election.UnpackApprovalBeyondSlateError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["BallotNotSigned"].ID.Bytes()[:4]) {
		return election.UnpackBallotNotSignedError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["BallotSuperseded"].ID.Bytes()[:4]) {
		return election.UnpackBallotSupersededError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["BallotTooLight"].ID.Bytes()[:4]) {
		return election.UnpackBallotTooLightError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["CandidateNotListed"].ID.Bytes()[:4]) {
		return election.UnpackCandidateNotListedError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["ElectionNotDue"].ID.Bytes()[:4]) {
		return election.UnpackElectionNotDueError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["EntryClosed"].ID.Bytes()[:4]) {
		return election.UnpackEntryClosedError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return election.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["NoCandidates"].ID.Bytes()[:4]) {
		return election.UnpackNoCandidatesError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["NoSeatToFill"].ID.Bytes()[:4]) {
		return election.UnpackNoSeatToFillError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["NoSuchSafeguard"].ID.Bytes()[:4]) {
		return election.UnpackNoSuchSafeguardError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["NoVoters"].ID.Bytes()[:4]) {
		return election.UnpackNoVotersError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["NoVotingWeight"].ID.Bytes()[:4]) {
		return election.UnpackNoVotingWeightError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["NotCouncil"].ID.Bytes()[:4]) {
		return election.UnpackNotCouncilError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["NotInGoodStanding"].ID.Bytes()[:4]) {
		return election.UnpackNotInGoodStandingError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["NothingToCount"].ID.Bytes()[:4]) {
		return election.UnpackNothingToCountError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["SafeCastOverflowedUintDowncast"].ID.Bytes()[:4]) {
		return election.UnpackSafeCastOverflowedUintDowncastError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["SettingOutOfBounds"].ID.Bytes()[:4]) {
		return election.UnpackSettingOutOfBoundsError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["SlateFull"].ID.Bytes()[:4]) {
		return election.UnpackSlateFullError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return election.UnpackStringTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], election.abi.Errors["VotingClosed"].ID.Bytes()[:4]) {
		return election.UnpackVotingClosedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// ElectionAlreadyOnSlate represents a AlreadyOnSlate error raised by the Election contract.
type ElectionAlreadyOnSlate struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyOnSlate(uint32 id)
func ElectionAlreadyOnSlateErrorID() common.Hash {
	return common.HexToHash("0x041499fa6931e1066137902fd047c46f107e580b17ccae09d12fdbd18c217487")
}

// UnpackAlreadyOnSlateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyOnSlate(uint32 id)
func (election *Election) UnpackAlreadyOnSlateError(raw []byte) (*ElectionAlreadyOnSlate, error) {
	out := new(ElectionAlreadyOnSlate)
	if err := election.abi.UnpackIntoInterface(out, "AlreadyOnSlate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionApprovalBeyondSlate represents a ApprovalBeyondSlate error raised by the Election contract.
type ElectionApprovalBeyondSlate struct {
	Approvals  *big.Int
	Candidates *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ApprovalBeyondSlate(uint256 approvals, uint256 candidates)
func ElectionApprovalBeyondSlateErrorID() common.Hash {
	return common.HexToHash("0x19ebe54ba6ba89be070f3d753ec5a93151857e26e85fd6096b152cbf9cfa4377")
}

// UnpackApprovalBeyondSlateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ApprovalBeyondSlate(uint256 approvals, uint256 candidates)
func (election *Election) UnpackApprovalBeyondSlateError(raw []byte) (*ElectionApprovalBeyondSlate, error) {
	out := new(ElectionApprovalBeyondSlate)
	if err := election.abi.UnpackIntoInterface(out, "ApprovalBeyondSlate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionBallotNotSigned represents a BallotNotSigned error raised by the Election contract.
type ElectionBallotNotSigned struct {
	Voter common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BallotNotSigned(address voter)
func ElectionBallotNotSignedErrorID() common.Hash {
	return common.HexToHash("0x899002132b2ce43837a641a16c3a71dc94354391c9bbcba154bd357f883f2f22")
}

// UnpackBallotNotSignedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BallotNotSigned(address voter)
func (election *Election) UnpackBallotNotSignedError(raw []byte) (*ElectionBallotNotSigned, error) {
	out := new(ElectionBallotNotSigned)
	if err := election.abi.UnpackIntoInterface(out, "BallotNotSigned", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionBallotSuperseded represents a BallotSuperseded error raised by the Election contract.
type ElectionBallotSuperseded struct {
	Nonce    uint64
	Expected uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BallotSuperseded(uint64 nonce, uint64 expected)
func ElectionBallotSupersededErrorID() common.Hash {
	return common.HexToHash("0xb31a4e2dfbf684be154898c3be43f7f393dfea0227ed6c463583705db48f6cf0")
}

// UnpackBallotSupersededError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BallotSuperseded(uint64 nonce, uint64 expected)
func (election *Election) UnpackBallotSupersededError(raw []byte) (*ElectionBallotSuperseded, error) {
	out := new(ElectionBallotSuperseded)
	if err := election.abi.UnpackIntoInterface(out, "BallotSuperseded", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionBallotTooLight represents a BallotTooLight error raised by the Election contract.
type ElectionBallotTooLight struct {
	Weight *big.Int
	Least  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BallotTooLight(uint128 weight, uint256 least)
func ElectionBallotTooLightErrorID() common.Hash {
	return common.HexToHash("0x8af11a8aac473c81eefde2ebfb37c49173401b8fe98709552c7f3d8f03a6d631")
}

// UnpackBallotTooLightError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BallotTooLight(uint128 weight, uint256 least)
func (election *Election) UnpackBallotTooLightError(raw []byte) (*ElectionBallotTooLight, error) {
	out := new(ElectionBallotTooLight)
	if err := election.abi.UnpackIntoInterface(out, "BallotTooLight", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionCandidateNotListed represents a CandidateNotListed error raised by the Election contract.
type ElectionCandidateNotListed struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CandidateNotListed(uint32 id)
func ElectionCandidateNotListedErrorID() common.Hash {
	return common.HexToHash("0x7abe4411cef951b2b85a70fc574c28b0c54bf273faa38b5933b12a41e410d699")
}

// UnpackCandidateNotListedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CandidateNotListed(uint32 id)
func (election *Election) UnpackCandidateNotListedError(raw []byte) (*ElectionCandidateNotListed, error) {
	out := new(ElectionCandidateNotListed)
	if err := election.abi.UnpackIntoInterface(out, "CandidateNotListed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionElectionNotDue represents a ElectionNotDue error raised by the Election contract.
type ElectionElectionNotDue struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ElectionNotDue()
func ElectionElectionNotDueErrorID() common.Hash {
	return common.HexToHash("0x69637b1a61da5fa8d7af70b5f154dd2c95fc526f56639f5defd852a5c3ef64eb")
}

// UnpackElectionNotDueError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ElectionNotDue()
func (election *Election) UnpackElectionNotDueError(raw []byte) (*ElectionElectionNotDue, error) {
	out := new(ElectionElectionNotDue)
	if err := election.abi.UnpackIntoInterface(out, "ElectionNotDue", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionEntryClosed represents a EntryClosed error raised by the Election contract.
type ElectionEntryClosed struct {
	Since uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error EntryClosed(uint64 since)
func ElectionEntryClosedErrorID() common.Hash {
	return common.HexToHash("0xd16b9c2e6e32434921de4cb2f55badf746a99c03a33aaef2d0d1dd259a63af91")
}

// UnpackEntryClosedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error EntryClosed(uint64 since)
func (election *Election) UnpackEntryClosedError(raw []byte) (*ElectionEntryClosed, error) {
	out := new(ElectionEntryClosed)
	if err := election.abi.UnpackIntoInterface(out, "EntryClosed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionInvalidShortString represents a InvalidShortString error raised by the Election contract.
type ElectionInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func ElectionInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (election *Election) UnpackInvalidShortStringError(raw []byte) (*ElectionInvalidShortString, error) {
	out := new(ElectionInvalidShortString)
	if err := election.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionNoCandidates represents a NoCandidates error raised by the Election contract.
type ElectionNoCandidates struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoCandidates()
func ElectionNoCandidatesErrorID() common.Hash {
	return common.HexToHash("0xe50419044f256aa65915886d227ae30915cf16aba2b5c347ed3d490d8a196d79")
}

// UnpackNoCandidatesError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoCandidates()
func (election *Election) UnpackNoCandidatesError(raw []byte) (*ElectionNoCandidates, error) {
	out := new(ElectionNoCandidates)
	if err := election.abi.UnpackIntoInterface(out, "NoCandidates", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionNoSeatToFill represents a NoSeatToFill error raised by the Election contract.
type ElectionNoSeatToFill struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSeatToFill()
func ElectionNoSeatToFillErrorID() common.Hash {
	return common.HexToHash("0x358f5ddefbf05936c0d0363975f920cc811d7c48442ce9db2947a53a65ef9f4d")
}

// UnpackNoSeatToFillError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSeatToFill()
func (election *Election) UnpackNoSeatToFillError(raw []byte) (*ElectionNoSeatToFill, error) {
	out := new(ElectionNoSeatToFill)
	if err := election.abi.UnpackIntoInterface(out, "NoSeatToFill", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionNoSuchSafeguard represents a NoSuchSafeguard error raised by the Election contract.
type ElectionNoSuchSafeguard struct {
	Index *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchSafeguard(uint256 index)
func ElectionNoSuchSafeguardErrorID() common.Hash {
	return common.HexToHash("0x4c9763e9c9e75cdc37390ebc70c7aaedbc60fe810a0974fa0251812698a96148")
}

// UnpackNoSuchSafeguardError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchSafeguard(uint256 index)
func (election *Election) UnpackNoSuchSafeguardError(raw []byte) (*ElectionNoSuchSafeguard, error) {
	out := new(ElectionNoSuchSafeguard)
	if err := election.abi.UnpackIntoInterface(out, "NoSuchSafeguard", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionNoVoters represents a NoVoters error raised by the Election contract.
type ElectionNoVoters struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoVoters()
func ElectionNoVotersErrorID() common.Hash {
	return common.HexToHash("0x8a0a7e631c145aa006c9bf5fab78d53bee053bede7d0df969c60a037a97e6b92")
}

// UnpackNoVotersError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoVoters()
func (election *Election) UnpackNoVotersError(raw []byte) (*ElectionNoVoters, error) {
	out := new(ElectionNoVoters)
	if err := election.abi.UnpackIntoInterface(out, "NoVoters", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionNoVotingWeight represents a NoVotingWeight error raised by the Election contract.
type ElectionNoVotingWeight struct {
	Voter common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoVotingWeight(address voter)
func ElectionNoVotingWeightErrorID() common.Hash {
	return common.HexToHash("0xc170b40ec1d4c2b5852f707de5d5c6159aa191c3971c650c8690fc73bbee3d0e")
}

// UnpackNoVotingWeightError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoVotingWeight(address voter)
func (election *Election) UnpackNoVotingWeightError(raw []byte) (*ElectionNoVotingWeight, error) {
	out := new(ElectionNoVotingWeight)
	if err := election.abi.UnpackIntoInterface(out, "NoVotingWeight", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionNotCouncil represents a NotCouncil error raised by the Election contract.
type ElectionNotCouncil struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotCouncil(address caller)
func ElectionNotCouncilErrorID() common.Hash {
	return common.HexToHash("0x91937cd1bccf834845c9160151610be29ae86a729cd4fbc506d8f9202704c672")
}

// UnpackNotCouncilError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotCouncil(address caller)
func (election *Election) UnpackNotCouncilError(raw []byte) (*ElectionNotCouncil, error) {
	out := new(ElectionNotCouncil)
	if err := election.abi.UnpackIntoInterface(out, "NotCouncil", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionNotInGoodStanding represents a NotInGoodStanding error raised by the Election contract.
type ElectionNotInGoodStanding struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInGoodStanding(uint32 id)
func ElectionNotInGoodStandingErrorID() common.Hash {
	return common.HexToHash("0x61e4ef1ba6ca083ce87bf1c64ae341c7348316f50039064bd500bffedf2b8f19")
}

// UnpackNotInGoodStandingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInGoodStanding(uint32 id)
func (election *Election) UnpackNotInGoodStandingError(raw []byte) (*ElectionNotInGoodStanding, error) {
	out := new(ElectionNotInGoodStanding)
	if err := election.abi.UnpackIntoInterface(out, "NotInGoodStanding", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionNothingToCount represents a NothingToCount error raised by the Election contract.
type ElectionNothingToCount struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NothingToCount()
func ElectionNothingToCountErrorID() common.Hash {
	return common.HexToHash("0x77aacf7f68848aefd19c9236fcbb40ec17ad65e0acbea1546e932efc1eccde74")
}

// UnpackNothingToCountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NothingToCount()
func (election *Election) UnpackNothingToCountError(raw []byte) (*ElectionNothingToCount, error) {
	out := new(ElectionNothingToCount)
	if err := election.abi.UnpackIntoInterface(out, "NothingToCount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionSafeCastOverflowedUintDowncast represents a SafeCastOverflowedUintDowncast error raised by the Election contract.
type ElectionSafeCastOverflowedUintDowncast struct {
	Bits  uint8
	Value *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func ElectionSafeCastOverflowedUintDowncastErrorID() common.Hash {
	return common.HexToHash("0x6dfcc6503a32754ce7a89698e18201fc5294fd4aad43edefee786f88423b1a12")
}

// UnpackSafeCastOverflowedUintDowncastError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func (election *Election) UnpackSafeCastOverflowedUintDowncastError(raw []byte) (*ElectionSafeCastOverflowedUintDowncast, error) {
	out := new(ElectionSafeCastOverflowedUintDowncast)
	if err := election.abi.UnpackIntoInterface(out, "SafeCastOverflowedUintDowncast", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionSettingOutOfBounds represents a SettingOutOfBounds error raised by the Election contract.
type ElectionSettingOutOfBounds struct {
	Name  string
	Value *big.Int
	Least *big.Int
	Most  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SettingOutOfBounds(string name, uint256 value, uint256 least, uint256 most)
func ElectionSettingOutOfBoundsErrorID() common.Hash {
	return common.HexToHash("0xed3851b8c41d15d439cd698241ca5f22757c51d4ca9a7debd3378feb16598e0c")
}

// UnpackSettingOutOfBoundsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SettingOutOfBounds(string name, uint256 value, uint256 least, uint256 most)
func (election *Election) UnpackSettingOutOfBoundsError(raw []byte) (*ElectionSettingOutOfBounds, error) {
	out := new(ElectionSettingOutOfBounds)
	if err := election.abi.UnpackIntoInterface(out, "SettingOutOfBounds", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionSlateFull represents a SlateFull error raised by the Election contract.
type ElectionSlateFull struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SlateFull()
func ElectionSlateFullErrorID() common.Hash {
	return common.HexToHash("0xb99aa3a205d30d805693132f83a862d70c043ca8c8a44d8f497e34de1ef23aaf")
}

// UnpackSlateFullError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SlateFull()
func (election *Election) UnpackSlateFullError(raw []byte) (*ElectionSlateFull, error) {
	out := new(ElectionSlateFull)
	if err := election.abi.UnpackIntoInterface(out, "SlateFull", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionStringTooLong represents a StringTooLong error raised by the Election contract.
type ElectionStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func ElectionStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (election *Election) UnpackStringTooLongError(raw []byte) (*ElectionStringTooLong, error) {
	out := new(ElectionStringTooLong)
	if err := election.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ElectionVotingClosed represents a VotingClosed error raised by the Election contract.
type ElectionVotingClosed struct {
	Election uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error VotingClosed(uint32 election)
func ElectionVotingClosedErrorID() common.Hash {
	return common.HexToHash("0x077004a3fe5a4bbd4ab232ceb6b9bb5e060189c8504bfcdbd03559eb233262e7")
}

// UnpackVotingClosedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error VotingClosed(uint32 election)
func (election *Election) UnpackVotingClosedError(raw []byte) (*ElectionVotingClosed, error) {
	out := new(ElectionVotingClosed)
	if err := election.abi.UnpackIntoInterface(out, "VotingClosed", raw); err != nil {
		return nil, err
	}
	return out, nil
}
