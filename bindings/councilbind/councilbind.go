// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package councilbind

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

// CouncilSettings is an auto generated low-level Go binding around an user-defined struct.
type CouncilSettings struct {
	VotingPeriod    uint32
	ExecutionWindow uint32
	Quorum          uint16
	ProposerShare   uint16
	ReportBond      *big.Int
}

// CouncilMetaData contains all meta data concerning the Council contract.
var CouncilMetaData = bind.MetaData{
	ABI: "[{\"type\":\"constructor\",\"inputs\":[{\"name\":\"votes\",\"type\":\"address\",\"internalType\":\"contractIERC5805\"},{\"name\":\"registry\",\"type\":\"address\",\"internalType\":\"contractIRegistry\"},{\"name\":\"leastPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"initial\",\"type\":\"tuple\",\"internalType\":\"structCouncil.Settings\",\"components\":[{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"executionWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"proposerShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"reportBond\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]}],\"stateMutability\":\"nonpayable\"},{\"type\":\"receive\",\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"BALLOT_TYPEHASH\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"CLOCK_MODE\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"COUNCIL\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"COUNTING_MODE\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"EXTENDED_BALLOT_TYPEHASH\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"LEAST_PERIOD\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"PERCENT_TO_PASS\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"REGISTRY\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIRegistry\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"VOTES\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIERC5805\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"amend\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"selector\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"},{\"name\":\"field\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"cancel\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVote\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVoteBySig\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"signature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVoteWithReason\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"reason\",\"type\":\"string\",\"internalType\":\"string\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVoteWithReasonAndParams\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"reason\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"params\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVoteWithReasonAndParamsBySig\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"reason\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"params\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"signature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"clock\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint48\",\"internalType\":\"uint48\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"closeReport\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"configure\",\"inputs\":[{\"name\":\"next\",\"type\":\"tuple\",\"internalType\":\"structCouncil.Settings\",\"components\":[{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"executionWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"proposerShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"reportBond\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"eip712Domain\",\"inputs\":[],\"outputs\":[{\"name\":\"fields\",\"type\":\"bytes1\",\"internalType\":\"bytes1\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"version\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"chainId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"verifyingContract\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"extensions\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"execute\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"getProposalId\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getVotes\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"timepoint\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getVotesWithParams\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"timepoint\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"params\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"hasVoted\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"hashProposal\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"heldVotes\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"time\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"latestProposalId\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"name\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"nonces\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"onERC1155BatchReceived\",\"inputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"onERC1155Received\",\"inputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"onERC721Received\",\"inputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"proposalDeadline\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalEta\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalExpiry\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalNeedsQueuing\",\"inputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalProposer\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalQuorum\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalSnapshot\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalThreshold\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalVotes\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"againstVotes\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"forVotes\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"abstainVotes\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"propose\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"description\",\"type\":\"string\",\"internalType\":\"string\"}],\"outputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"queue\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"quorum\",\"inputs\":[{\"name\":\"time\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"quorumDenominator\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"quorumNumerator\",\"inputs\":[{\"name\":\"time\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"quorumNumerator\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"relay\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"data\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"report\",\"inputs\":[{\"name\":\"hub\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"reason\",\"type\":\"string\",\"internalType\":\"string\"}],\"outputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"reports\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"hub\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"bond\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"closed\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"revision\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"safeguards\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32[8]\",\"internalType\":\"uint32[8]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"setSafeguard\",\"inputs\":[{\"name\":\"index\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"value\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"settings\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structCouncil.Settings\",\"components\":[{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"executionWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"proposerShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"reportBond\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"state\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"current\",\"type\":\"uint8\",\"internalType\":\"enumIGovernor.ProposalState\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"supportsInterface\",\"inputs\":[{\"name\":\"interfaceId\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"token\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIERC5805\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"version\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"votingDelay\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"votingPeriod\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"event\",\"name\":\"Configured\",\"inputs\":[{\"name\":\"settings\",\"type\":\"tuple\",\"indexed\":false,\"internalType\":\"structCouncil.Settings\",\"components\":[{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"executionWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"proposerShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"reportBond\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"EIP712DomainChanged\",\"inputs\":[],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalCanceled\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalCreated\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"proposer\",\"type\":\"address\",\"indexed\":false,\"internalType\":\"address\"},{\"name\":\"targets\",\"type\":\"address[]\",\"indexed\":false,\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"indexed\":false,\"internalType\":\"uint256[]\"},{\"name\":\"signatures\",\"type\":\"string[]\",\"indexed\":false,\"internalType\":\"string[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"indexed\":false,\"internalType\":\"bytes[]\"},{\"name\":\"voteStart\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"voteEnd\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"description\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalExecuted\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalExtended\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":true,\"internalType\":\"uint256\"},{\"name\":\"extendedDeadline\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalQueued\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"etaSeconds\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ReportClosed\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":true,\"internalType\":\"uint256\"},{\"name\":\"bondReturned\",\"type\":\"bool\",\"indexed\":false,\"internalType\":\"bool\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Reported\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":true,\"internalType\":\"uint256\"},{\"name\":\"hub\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"reporter\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"bond\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"SafeguardSet\",\"inputs\":[{\"name\":\"index\",\"type\":\"uint256\",\"indexed\":true,\"internalType\":\"uint256\"},{\"name\":\"value\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"VoteCast\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"indexed\":false,\"internalType\":\"uint8\"},{\"name\":\"weight\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"reason\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"VoteCastWithParams\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"indexed\":false,\"internalType\":\"uint8\"},{\"name\":\"weight\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"reason\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"},{\"name\":\"params\",\"type\":\"bytes\",\"indexed\":false,\"internalType\":\"bytes\"}],\"anonymous\":false},{\"type\":\"error\",\"name\":\"AddressEmptyCode\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"CallNotAllowed\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"selector\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}]},{\"type\":\"error\",\"name\":\"FailedCall\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorAlreadyCastVote\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorAlreadyInitializedLatestProposalId\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorAlreadyQueuedProposal\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorDisabledDeposit\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorInsufficientProposerVotes\",\"inputs\":[{\"name\":\"proposer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"votes\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"threshold\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorInvalidProposalLength\",\"inputs\":[{\"name\":\"targets\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"calldatas\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"values\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorInvalidSignature\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorInvalidVoteParams\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorInvalidVoteType\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorInvalidVotingPeriod\",\"inputs\":[{\"name\":\"votingPeriod\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorNonexistentProposal\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorOnlyExecutor\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorProposalQueueingFailed\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorProposalQueueingNotRequired\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorRestrictedProposer\",\"inputs\":[{\"name\":\"proposer\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorUnableToCancel\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorUnexpectedProposalState\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"current\",\"type\":\"uint8\",\"internalType\":\"enumIGovernor.ProposalState\"},{\"name\":\"expectedStates\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"type\":\"error\",\"name\":\"InsufficientBalance\",\"inputs\":[{\"name\":\"balance\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"needed\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"InvalidAccountNonce\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"currentNonce\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"InvalidShortString\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoOpenReport\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"NoSuchSafeguard\",\"inputs\":[{\"name\":\"index\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"NoSuchSetting\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"field\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"NotCouncil\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotReportable\",\"inputs\":[{\"name\":\"hub\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"SafeCastOverflowedUintDowncast\",\"inputs\":[{\"name\":\"bits\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SettingOutOfBounds\",\"inputs\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"least\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"most\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"StringTooLong\",\"inputs\":[{\"name\":\"str\",\"type\":\"string\",\"internalType\":\"string\"}]},{\"type\":\"error\",\"name\":\"TooEarlyToExecute\",\"inputs\":[{\"name\":\"eta\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"TooManyOpenProposals\",\"inputs\":[{\"name\":\"proposer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"most\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]}]",
	ID:  "Council",
	Bin: "0x610220604052348015610010575f5ffd5b5060405161792838038061792883398101604081905261002f916108bf565b60408051808201909152600f81526e14dc1b1a58d95c8810dbdd5b98da5b608a1b6020820152806100746040805180820190915260018152603160f81b602082015290565b30608052610081826102b7565b6101405261008e816102b7565b61016052815160208084019190912061010052815190820120610120524660c05261011c6101005161012051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60a05250503060e05260046101318282610a30565b50506001600160a01b038085166101805283166101a05263ffffffff82166101c052604051849030906101639061085e565b6001600160a01b03928316815291166020820152604001604051809103905ff080158015610193573d5f5f3e3d5ffd5b506001600160a01b03166101e0819052604080516389df51f160e01b815290516389df51f1916004808201926020929091908290030181865afa1580156101dc573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906102009190610aee565b15156102005261020f816102fd565b80515f90600790610221906006610b28565b61022b9190610b5e565b9050610238816002610b85565b5f805463ffffffff848116640100000000026001600160401b031990921693169290921791909117600160401b600160801b0319166d13ec000000050000000000000000179055610200516102a5575f805463ffffffff60801b1916600160801b63ffffffff8416021790555b6102ad6105a4565b5050505050610c8d565b5f5f829050601f815111156102ea578260405163305a27a960e01b81526004016102e19190610bed565b60405180910390fd5b80516102f582610bff565b179392505050565b6103486040518060400160405280600c81526020016b1d9bdd1a5b99d4195c9a5bd960a21b815250825f015163ffffffff166101c05163ffffffff1662278d0061060e60201b60201c565b6103976040518060400160405280600f81526020016e657865637574696f6e57696e646f7760881b815250826020015163ffffffff166101c05163ffffffff1662278d0061060e60201b60201c565b604080518082018252600681526571756f72756d60d01b6020820152908201516103df919061ffff166103cd6064612710610c22565b6103da6002612710610c22565b61060e565b6104216040518060400160405280600d81526020016c70726f706f736572536861726560981b815250826060015161ffff165f600a6127106103da9190610c22565b61046c6040518060400160405280600a8152602001691c995c1bdc9d109bdb9960b21b81525082608001516001600160601b031660016001600160601b03801661060e60201b60201c565b8051600c80546020840151604080860151606087015160808801516001600160601b03166c0100000000000000000000000002600160601b600160c01b031961ffff9283166a01000000000000000000000261ffff60501b199390941668010000000000000000029290921663ffffffff60401b1963ffffffff968716640100000000026001600160401b031990981696909916959095179590951796909616929092179190911793909316179055517f696c405e5b3250d522c71ffbd294abb9922923f7e69633db353f4b8e346592fb906105999083905f60a08201905063ffffffff835116825263ffffffff602084015116602083015261ffff604084015116604083015261ffff606084015116606083015260018060601b03608084015116608083015292915050565b60405180910390a150565b60205b5f60208238035f39505f516001600160401b031981167f73706c696365722f7361666567756172642f3100000000000000000000000000146105e7575050565b6105fb63ffffffff602083901c1682610651565b50610607602082610c35565b90506105a7565b82821115801561061e5750808311155b848484849091929361064757604051631da70a3760e31b81526004016102e19493929190610c48565b5050505050505050565b6106618263ffffffff83166106e5565b805f836008811061067457610674610bab565b600891828204019190066004026101000a81548163ffffffff021916908363ffffffff160217905550817fa65c67feb8c6e39c7338bfef50ffa7895d32f99689f15ec06b985032d3365676826040516106d9919063ffffffff91909116815260200190565b60405180910390a25050565b81610737576107336040518060400160405280600d81526020016c3b37ba32a2bc3a32b739b4b7b760991b8152508260046101c0516107249190610b5e565b63ffffffff1662278d0061060e565b5050565b6001820361077a576107336040518060400160405280600e81526020016d657865637574696f6e44656c617960901b8152508260086101c0516107249190610b5e565b600282036107b45760408051808201909152600d81526c6f70656e50726f706f73616c7360981b602082015261073390826001606461060e565b600382036108095760408051808201909152600b81526a657870656c51756f72756d60a81b602082015261073390826107f06002612710610c22565b60046107ff6127106003610c76565b6103da9190610c22565b600482036108425760408051808201909152600b81526a686f6c64696e6754696d6560a81b602082015261073390825f62278d0061060e565b604051634c9763e960e01b8152600481018390526024016102e1565b610d4180616be783390190565b6001600160a01b038116811461087f575f5ffd5b50565b805163ffffffff81168114610895575f5ffd5b919050565b634e487b7160e01b5f52604160045260245ffd5b805161ffff81168114610895575f5ffd5b5f5f5f5f8486036101008112156108d4575f5ffd5b85516108df8161086b565b60208701519095506108f08161086b565b93506108fe60408701610882565b925060a0605f1982011215610911575f5ffd5b5060405160a081016001600160401b03811182821017156109345761093461089a565b60405261094360608701610882565b815261095160808701610882565b602082015261096260a087016108ae565b604082015261097360c087016108ae565b606082015260e08601516001600160601b0381168114610991575f5ffd5b6080820152939692955090935050565b600181811c908216806109b557607f821691505b6020821081036109d357634e487b7160e01b5f52602260045260245ffd5b50919050565b601f821115610a2b5782821115610a2b57805f5260205f20601f840160051c6020851015610a0457505f5b90810190601f840160051c035f5b81811015610a27575f83820155600101610a12565b5050505b505050565b81516001600160401b03811115610a4957610a4961089a565b610a5d81610a5784546109a1565b846109d9565b6020601f821160018114610a8f575f8315610a785750848201515b5f19600385901b1c1916600184901b178455610ae7565b5f84815260208120601f198516915b82811015610abe5787850151825560209485019460019092019101610a9e565b5084821015610adb57868401515f19600387901b60f8161c191681555b505060018360011b0184555b5050505050565b5f60208284031215610afe575f5ffd5b81518015158114610b0d575f5ffd5b9392505050565b634e487b7160e01b5f52601160045260245ffd5b63ffffffff8181168382160190811115610b4457610b44610b14565b92915050565b634e487b7160e01b5f52601260045260245ffd5b5f63ffffffff831680610b7357610b73610b4a565b8063ffffffff84160491505092915050565b63ffffffff8181168382160290811690818114610ba457610ba4610b14565b5092915050565b634e487b7160e01b5f52603260045260245ffd5b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b602081525f610b0d6020830184610bbf565b805160208083015191908110156109d3575f1960209190910360031b1b16919050565b5f82610c3057610c30610b4a565b500490565b80820180821115610b4457610b44610b14565b608081525f610c5a6080830187610bbf565b6020830195909552506040810192909252606090910152919050565b8082028115828204841417610b4457610b44610b14565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e05161020051615e3a610dad5f395f612e8301525f81816117d701528181611bd001528181612fe9015261353701525f8181610a8c0152818161262a0152818161269e015281816140a3015261411e01525f8181610455015281816115360152818161162d015281816116e001528181611d2701528181611e7501528181611f3d015281816131fe015261372401525f8181610d8001528181610e7001528181611b9f01528181612ee1015281816132d7015261387001525f61346301525f61343801525f6144a601525f61447e01525f6143d901525f61440301525f61442d01525f81816103b201526125810152615e3a5ff3fe608060405260043610610395575f3560e01c80637dfe7b73116101de578063bc197c8111610108578063e06174e41161009d578063f8ce560a1161006d578063f8ce560a14610e05578063fb0e510214610e24578063fb999fcb14610e43578063fc0c546a14610e62575f5ffd5b8063e06174e414610c6c578063e4b4a72714610d6f578063eb9019d414610da2578063f23a6e6114610dc1575f5ffd5b8063c59057e4116100d8578063c59057e414610b58578063c942adf714610b77578063dd4e2ba514610bf4578063deaaa7cc14610c39575f5ffd5b8063bc197c8114610ac3578063c01f9e3714610b07578063c27f986314610b26578063c28bc2fa14610b45575f5ffd5b80639a802a6d1161017e578063a9a952941161014e578063a9a9529414610a29578063ab58fb8e14610a48578063b58131b014610a67578063b7941a4114610a7b575f5ffd5b80639a802a6d146109ad578063a218802a146109cc578063a7713a70146109eb578063a8f8a66814610a0a575f5ffd5b806384b0196e116101b957806384b0196e146109285780638ff262e31461094f57806391ddadf41461096e57806397c3d33414610999575f5ffd5b80637dfe7b73146108a85780637ecebe00146108e05780637f0edf3314610914575f5ffd5b80633e4f49e6116102bf5780635b8d0e0d1161025f5780637b3c71d31161022f5780637b3c71d3146108385780637cc79b57146108575780637cc96380146108765780637d5e81e214610889575f5ffd5b80635b8d0e0d146107bc5780635f398a14146107db57806360c4247f146107fa5780636530db9814610819575f5ffd5b80634bf5d7e91161029a5780634bf5d7e9146106c0578063544ffc9c1461070557806354fd4d5014610758578063567813881461079d575f5ffd5b80633e4f49e61461062d5780634385963214610659578063452115d6146106a1575f5ffd5b8063160cbed7116103355780632fe3e261116103055780632fe3e261146105b55780633573886d146105e85780633932abb114610607578063396614ac14610619575f5ffd5b8063160cbed71461052857806317484374146105475780632656227d146105685780632d63f6931461057b575f5ffd5b806306433b1b1161037057806306433b1b1461044457806306fdde0314610477578063143489d014610498578063150b7a02146104cc575f5ffd5b806301a3d687146103a157806301ffc9a7146103f157806302a251a314610420575f5ffd5b3661039d575b005b5f5ffd5b3480156103ac575f5ffd5b506103d47f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020015b60405180910390f35b3480156103fc575f5ffd5b5061041061040b366004614b96565b610e94565b60405190151581526020016103e8565b34801561042b575f5ffd5b50600c5463ffffffff165b6040519081526020016103e8565b34801561044f575f5ffd5b506103d47f000000000000000000000000000000000000000000000000000000000000000081565b348015610482575f5ffd5b5061048b610f64565b6040516103e89190614bdd565b3480156104a3575f5ffd5b506103d46104b2366004614bef565b5f908152600560205260409020546001600160a01b031690565b3480156104d7575f5ffd5b5061050f6104e6366004614d09565b7f150b7a0200000000000000000000000000000000000000000000000000000000949350505050565b6040516001600160e01b031990911681526020016103e8565b348015610533575f5ffd5b50610436610542366004614edc565b610ff4565b348015610552575f5ffd5b5061055b61109a565b6040516103e89190614f72565b610436610576366004614edc565b6110ff565b348015610586575f5ffd5b50610436610595366004614bef565b5f90815260056020526040902054600160a01b900465ffffffffffff1690565b3480156105c0575f5ffd5b506104367f3e83946653575f9a39005e1545185629e92736b7528ab20ca3816f315424a81181565b3480156105f3575f5ffd5b5061039b610602366004614fa9565b611233565b348015610612575f5ffd5b505f610436565b348015610624575f5ffd5b50610436604381565b348015610638575f5ffd5b5061064c610647366004614bef565b611255565b6040516103e89190614fea565b348015610664575f5ffd5b50610410610673366004614ff8565b5f8281526008602090815260408083206001600160a01b038516845260030190915290205460ff1692915050565b3480156106ac575f5ffd5b506104366106bb366004614edc565b6112a7565b3480156106cb575f5ffd5b5060408051808201909152600e81527f6d6f64653d74696d657374616d70000000000000000000000000000000000000602082015261048b565b348015610710575f5ffd5b5061073d61071f366004614bef565b5f908152600860205260409020805460018201546002909201549092565b604080519384526020840192909252908201526060016103e8565b348015610763575f5ffd5b5060408051808201909152600181527f3100000000000000000000000000000000000000000000000000000000000000602082015261048b565b3480156107a8575f5ffd5b506104366107b7366004615036565b611307565b3480156107c7575f5ffd5b506104366107d63660046150a5565b61132e565b3480156107e6575f5ffd5b506104366107f5366004615164565b6113eb565b348015610805575f5ffd5b50610436610814366004614bef565b611433565b348015610824575f5ffd5b5061039b610833366004614bef565b61144b565b348015610843575f5ffd5b506104366108523660046151e7565b611746565b348015610862575f5ffd5b5061043661087136600461523d565b611796565b348015610881575f5ffd5b506002610436565b348015610894575f5ffd5b506104366108a3366004615267565b611849565b3480156108b3575f5ffd5b506108c76108c2366004614bef565b6119dc565b60405167ffffffffffffffff90911681526020016103e8565b3480156108eb575f5ffd5b506104366108fa366004615327565b6001600160a01b03165f9081526003602052604090205490565b34801561091f575f5ffd5b50600954610436565b348015610933575f5ffd5b5061093c611a35565b6040516103e8979695949392919061537c565b34801561095a575f5ffd5b50610436610969366004615405565b611a93565b348015610979575f5ffd5b50610982611aeb565b60405165ffffffffffff90911681526020016103e8565b3480156109a4575f5ffd5b50612710610436565b3480156109b8575f5ffd5b506104366109c7366004615453565b611af9565b3480156109d7575f5ffd5b5061039b6109e63660046154bb565b611b05565b3480156109f6575f5ffd5b50600c54600160401b900461ffff16610436565b348015610a15575f5ffd5b50610436610a24366004614edc565b611b1b565b348015610a34575f5ffd5b50610410610a43366004614bef565b505f90565b348015610a53575f5ffd5b50610436610a62366004614bef565b611b28565b348015610a72575f5ffd5b50610436611b7d565b348015610a86575f5ffd5b50610aae7f000000000000000000000000000000000000000000000000000000000000000081565b60405163ffffffff90911681526020016103e8565b348015610ace575f5ffd5b5061050f610add3660046154dc565b7fbc197c810000000000000000000000000000000000000000000000000000000095945050505050565b348015610b12575f5ffd5b50610436610b21366004614bef565b611cd6565b348015610b31575f5ffd5b50610436610b40366004615576565b611d00565b61039b610b533660046155c5565b6121ce565b348015610b63575f5ffd5b50610436610b72366004614edc565b61224a565b348015610b82575f5ffd5b50610bc7610b91366004614bef565b600b6020525f908152604090205463ffffffff811690640100000000810467ffffffffffffffff1690600160601b900460ff1683565b6040805163ffffffff909416845267ffffffffffffffff90921660208401521515908201526060016103e8565b348015610bff575f5ffd5b5060408051808201909152601a81527f737570706f72743d627261766f2671756f72756d3d627261766f000000000000602082015261048b565b348015610c44575f5ffd5b506104367ff2aad550cf55f045cb27e9c559f9889fdfb6e6cdaa032301d6ea397784ae51d781565b348015610c77575f5ffd5b50610d0c6040805160a0810182525f80825260208201819052918101829052606081018290526080810191909152506040805160a081018252600c5463ffffffff80821683526401000000008204166020830152600160401b810461ffff90811693830193909352600160501b81049092166060820152600160601b9091046bffffffffffffffffffffffff16608082015290565b6040516103e891905f60a08201905063ffffffff835116825263ffffffff602084015116602083015261ffff604084015116604083015261ffff60608401511660608301526bffffffffffffffffffffffff608084015116608083015292915050565b348015610d7a575f5ffd5b506103d47f000000000000000000000000000000000000000000000000000000000000000081565b348015610dad575f5ffd5b50610436610dbc36600461523d565b612283565b348015610dcc575f5ffd5b5061050f610ddb366004615605565b7ff23a6e610000000000000000000000000000000000000000000000000000000095945050505050565b348015610e10575f5ffd5b50610436610e1f366004614bef565b6122a2565b348015610e2f575f5ffd5b5061039b610e3e36600461565d565b6122cc565b348015610e4e575f5ffd5b50610436610e5d366004614bef565b612413565b348015610e6d575f5ffd5b507f00000000000000000000000000000000000000000000000000000000000000006103d4565b5f6001600160e01b031982167fcdbdfcee000000000000000000000000000000000000000000000000000000001480610ef657506001600160e01b031982167f65455a8600000000000000000000000000000000000000000000000000000000145b80610f2a57506001600160e01b031982167f4e2312e000000000000000000000000000000000000000000000000000000000145b80610f5e57507f01ffc9a7000000000000000000000000000000000000000000000000000000006001600160e01b03198316145b92915050565b606060048054610f739061569e565b80601f0160208091040260200160405190810160405280929190818152602001828054610f9f9061569e565b8015610fea5780601f10610fc157610100808354040283529160200191610fea565b820191905f5260205f20905b815481529060010190602001808311610fcd57829003601f168201915b5050505050905090565b5f5f61100286868686611b1b565b90505f611018826110136004612492565b6124b4565b5080611058576040517fd838bcb7000000000000000000000000000000000000000000000000000000008152600481018390526024015b60405180910390fd5b5f6040517fab2d03110000000000000000000000000000000000000000000000000000000081526004810184905260240161104f565b50909695505050505050565b6110a2614b5b565b60408051610100810191829052905f906008908280855b82829054906101000a900463ffffffff1663ffffffff16815260200190600401906020826003010492830192600103820291508084116110b95790505050505050905090565b5f5f61110d86868686611b1b565b90505f61111e826110136004612492565b505f82815260056020526040902080547fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff16600160f01b179055306111603090565b6001600160a01b0316146111e9575f5b87518110156111e757306001600160a01b0316888281518110611195576111956156d6565b60200260200101516001600160a01b0316036111df576111df8682815181106111c0576111c06156d6565b60200260200101518051906020012060066124f190919063ffffffff16565b600101611170565b505b6111f68288888888612512565b6040518281527f712ae1383f79ac853f8d882153778e0260ef8f03b504e2866e0593e04d2b291f9060200160405180910390a15095945050505050565b61123b612576565b61125261124d368390038301836156fb565b6125e5565b50565b5f61125f8261292f565b9050600581600781111561127557611275614fc2565b1461127f57919050565b611288826119dc565b67ffffffffffffffff16421161129f576004610f5e565b600692915050565b5f5f6112b586868686611b1b565b9050336040517f8fe5d8a9000000000000000000000000000000000000000000000000000000008152600481018390526001600160a01b038216602482015260440161104f565b979650505050505050565b5f8033905061132684828560405180602001604052805f815250612a72565b949350505050565b5f61137488888888888080601f0160208091040260200160405190810160405280939291908181526020018383808284375f920191909152508a9250899150612a939050565b61139c576040516394ab6c0760e01b81526001600160a01b038716600482015260240161104f565b6113df88878988888080601f0160208091040260200160405190810160405280939291908181526020018383808284375f920191909152508a9250612b64915050565b98975050505050505050565b5f803390506112fc87828888888080601f0160208091040260200160405190810160405280939291908181526020018383808284375f920191909152508a9250612b64915050565b5f61143d82612c56565b6040015161ffff1692915050565b5f818152600b602052604090208054640100000000900467ffffffffffffffff161580159061148357508054600160601b900460ff16155b82906114be576040517fc8fb548e00000000000000000000000000000000000000000000000000000000815260040161104f91815260200190565b505f6114de836114ce6006612492565b6114d86003612492565b176124b4565b82546cff0000000000000000000000001916600160601b17835590505f600682600781111561150f5761150f614fc2565b14806115c057506004835460405163ed568a6360e01b815263ffffffff90911660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063ed568a63906024015f60405180830381865afa158015611582573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f191682016040526115a99190810190615837565b6020015160048111156115be576115be614fc2565b145b9050837fa00692f24b79b37acb9490a5c1cc23264b36ddeb6cd617584f1944be7cf4c673826040516115f6911515815260200190565b60405180910390a280156116915782546040516311fb00ed60e21b815264010000000090910467ffffffffffffffff1660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316906347ec03b4906024015f604051808303815f87803b158015611676575f5ffd5b505af1158015611688573d5f5f3e3d5ffd5b50505050611740565b82546040517f736ff7f500000000000000000000000000000000000000000000000000000000815264010000000090910467ffffffffffffffff1660048201525f6024820181905260448201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063736ff7f5906064015f604051808303815f87803b158015611729575f5ffd5b505af115801561173b573d5f5f3e3d5ffd5b505050505b50505050565b5f8033905061178c86828787878080601f0160208091040260200160405190810160405280939291908181526020018383808284375f92019190915250612a7292505050565b9695505050505050565b6040517f2a6baaf70000000000000000000000000000000000000000000000000000000081526001600160a01b038381166004830152602482018390525f917f000000000000000000000000000000000000000000000000000000000000000090911690632a6baaf790604401602060405180830381865afa15801561181e573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611842919061595f565b9392505050565b5f6118543383612dd0565b3390611898576040517fd9b395570000000000000000000000000000000000000000000000000000000081526001600160a01b03909116600482015260240161104f565b505f6118a333612e7f565b90505f6118ae611b7d565b905033828280821015611906576040517fc242ee160000000000000000000000000000000000000000000000000000000081526001600160a01b0390931660048401526024830191909152604482015260640161104f565b5050506119168787878733612f80565b92505f5b87518110156119c8575f868281518110611936576119366156d6565b602002602001015161194790615976565b905061196c89838151811061195e5761195e6156d6565b602002602001015182613167565b61198f898381518110611981576119816156d6565b6020026020010151826132d4565b156119bf575f858152600e60205260409020805469ff000000000000000000191669010000000000000000001790555b5060010161191a565b506119d283613374565b5050949350505050565b5f81815260056020908152604080832054600160a01b900465ffffffffffff168352600d9091528120546601000000000000900463ffffffff166001611a2184611b28565b611a2b91906159c6565b610f5e91906159d9565b5f6060805f5f5f6060611a46613431565b611a4e61345c565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b5f611aa085858585613487565b611ac8576040516394ab6c0760e01b81526001600160a01b038416600482015260240161104f565b611ae285848660405180602001604052805f815250612a72565b95945050505050565b5f611af461352a565b905090565b5f611326848484613534565b611b0d612576565b611b1782826135e2565b5050565b5f611ae285858585613676565b5f81815260056020908152604080832054600160a01b900465ffffffffffff168352600d909152812054600160901b900463ffffffff16611b6883611cd6565b611b739060016159f9565b610f5e91906159f9565b5f611af46001612710600c5f01600a9054906101000a900461ffff1661ffff167f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316638e539e8c60017f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166391ddadf46040518163ffffffff1660e01b8152600401602060405180830381865afa158015611c2a573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611c4e9190615a0c565b611c589190615a31565b6040516001600160e01b031960e084901b16815265ffffffffffff9091166004820152602401602060405180830381865afa158015611c99573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611cbd919061595f565b611cc79190615a4f565b611cd19190615a7a565b6136b7565b5f610f5e611ce3836136c6565b5f848152600e602052604090205467ffffffffffffffff166136b7565b60405163ed568a6360e01b815263ffffffff841660048201525f9081906001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169063ed568a63906024015f60405180830381865afa158015611d6b573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f19168201604052611d929190810190615837565b9050600181602001516004811115611dac57611dac614fc2565b1480611de55750600281602001516004811115611dcb57611dcb614fc2565b148015611de55750806040015167ffffffffffffffff1642105b8590611e26576040517fb0af2bb400000000000000000000000000000000000000000000000000000000815263ffffffff909116600482015260240161104f565b50600c546040517f316fa0f9000000000000000000000000000000000000000000000000000000008152336004820152600160601b9091046bffffffffffffffffffffffff1660248201525f907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063316fa0f9906044016020604051808303815f875af1158015611ec3573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611ee79190615a8d565b6040805160028082526060820183529293505f9290916020830190803683375050604080516002808252606082019092529293505f929150602082015b6060815260200190600190039081611f245790505090507f000000000000000000000000000000000000000000000000000000000000000082600181518110611f6f57611f6f6156d6565b60200260200101906001600160a01b031690816001600160a01b0316815250825f81518110611fa057611fa06156d6565b60200260200101906001600160a01b031690816001600160a01b03168152505087600333604051602401611fd693929190615aa6565b60408051601f198184030181529190526020810180516001600160e01b03167f50f72c1200000000000000000000000000000000000000000000000000000000179052815182905f9061202b5761202b6156d6565b602090810291909101015260405167ffffffffffffffff8416602482015260440160408051601f198184030181529190526020810180516001600160e01b03166311fb00ed60e21b17905281518290600190811061208b5761208b6156d6565b6020908102919091010152604080516002808252606082019092526120fb9184919081602001602082028036833701905050838a8a8080601f0160208091040260200160405190810160405280939291908181526020018383808284375f92019190915250339250612f80915050565b6040805160608101825263ffffffff8b811680835267ffffffffffffffff88811660208086018281525f8789018181528a8252600b84529089902097518854925191511515600160601b026cff0000000000000000000000001992909616640100000000026bffffffffffffffffffffffff199093169716969096171794909416919091179093559251918252929750339288917f441be821785f144a31c97c13047e5a33eb4550118734d194e84b53572fd18ede910160405180910390a46121c385613708565b505050509392505050565b6121d66137c3565b5f5f856001600160a01b03168585856040516121f3929190615ae0565b5f6040518083038185875af1925050503d805f811461222d576040519150601f19603f3d011682016040523d82523d5f602084013e612232565b606091505b50915091506122418282613813565b50505050505050565b5f848484846040516020016122629493929190615b76565b60408051601f19818403018152919052805160209091012095945050505050565b5f611842838361229d60408051602081019091525f815290565b613534565b5f5f6122ad83612c56565b9050611842815f015165ffffffffffff16826040015161ffff16613869565b6122d4612576565b6122de8484613167565b6122e884846132d4565b15848490916123255760405163805043f960e01b81526001600160a01b0390921660048301526001600160e01b031916602482015260440161104f565b50506040805160048152602481019091526020810180516001600160e01b03167fe06174e4000000000000000000000000000000000000000000000000000000001790525f9061237690869061390d565b9050602081516123869190615a7a565b8310858490916123d3576040517f7af5ad890000000000000000000000000000000000000000000000000000000081526001600160a01b039092166004830152602482015260440161104f565b5050816020600185010282015261240b8585836040516020016123f7929190615bd7565b60405160208183030381529060405261398f565b505050505050565b5f81815260056020908152604080832054600160a01b900465ffffffffffff9081168452600d83528184208054868652600e909452918420549192611842929116906901000000000000000000900460ff1661247b578254600160501b900461ffff16612489565b8254600160601b900461ffff165b61ffff16613869565b5f8160078111156124a5576124a5614fc2565b600160ff919091161b92915050565b5f5f6124bf84611255565b90505f836124cc83612492565b1603611842578381846040516331b75e4d60e01b815260040161104f93929190615bf2565b5f6124fc838361399c565b90508061250d5761250d6041613a13565b505050565b61251b85611b28565b42101561252786611b28565b90612561576040517f82791e8a00000000000000000000000000000000000000000000000000000000815260040161104f91815260200190565b5061256f8585858585613a24565b5050505050565b336001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168114611252576040517f91937cd10000000000000000000000000000000000000000000000000000000081526001600160a01b03909116600482015260240161104f565b6126586040518060400160405280600c81526020017f766f74696e67506572696f640000000000000000000000000000000000000000815250825f015163ffffffff167f000000000000000000000000000000000000000000000000000000000000000063ffffffff1662278d00613af1565b6126cc6040518060400160405280600f81526020017f657865637574696f6e57696e646f770000000000000000000000000000000000815250826020015163ffffffff167f000000000000000000000000000000000000000000000000000000000000000063ffffffff1662278d00613af1565b604080518082018252600681527f71756f72756d000000000000000000000000000000000000000000000000000060208201529082015161272b919061ffff166127196064612710615a7a565b6127266002612710615a7a565b613af1565b61277d6040518060400160405280600d81526020017f70726f706f736572536861726500000000000000000000000000000000000000815250826060015161ffff165f600a6127106127269190615a7a565b6127df6040518060400160405280600a81526020017f7265706f7274426f6e640000000000000000000000000000000000000000000081525082608001516bffffffffffffffffffffffff1660016bffffffffffffffffffffffff8016613af1565b8051600c80546020840151604080860151606087015160808801516bffffffffffffffffffffffff16600160601b027fffffffffffffffff000000000000000000000000ffffffffffffffffffffffff61ffff928316600160501b026bffff000000000000000000001993909416600160401b02929092166bffffffff00000000000000001963ffffffff9687166401000000000267ffffffffffffffff1990981696909916959095179590951796909616929092179190911793909316179055517f696c405e5b3250d522c71ffbd294abb9922923f7e69633db353f4b8e346592fb906129249083905f60a08201905063ffffffff835116825263ffffffff602084015116602083015261ffff604084015116604083015261ffff60608401511660608301526bffffffffffffffffffffffff608084015116608083015292915050565b60405180910390a150565b5f818152600560205260408120805460ff600160f01b82048116917f0100000000000000000000000000000000000000000000000000000000000000900416811561297f57506007949350505050565b801561299057506002949350505050565b5f85815260056020526040812054600160a01b900465ffffffffffff169050805f036129d257604051636ad0607560e01b81526004810187905260240161104f565b5f6129db611aeb565b65ffffffffffff1690508082106129f857505f9695505050505050565b5f612a0288611cd6565b9050818110612a1957506001979650505050505050565b612a2288613b43565b1580612a345750612a3288613b6f565b155b15612a4757506003979650505050505050565b612a5088611b28565b5f03612a6457506004979650505050505050565b506005979650505050505050565b5f611ae285858585612a8e60408051602081019091525f815290565b612b64565b5f5f7f3e83946653575f9a39005e1545185629e92736b7528ab20ca3816f315424a811888888612adf8a6001600160a01b03165f90815260036020526040902080546001810190915590565b89516020808c01919091208a518b830120604051612b3998979695949301968752602087019590955260ff9390931660408601526001600160a01b03919091166060850152608084015260a083015260c082015260e00190565b6040516020818303038152906040528051906020012090506113df86612b5e83613bd3565b85613c1a565b5f612b73866110136001612492565b505f86815260056020526040812054612b9d908790600160a01b900465ffffffffffff1685613534565b90505f612bad8888888588613c6f565b905083515f03612c0357866001600160a01b03167fb8e138887d0aa13bab447e82de9d5c1777041ecd21ca36ba824ff1e6c07ddda489888489604051612bf69493929190615c4b565b60405180910390a2612c4d565b866001600160a01b03167fe2babfbac5889a709b63bb7f598b324e08bc5a4fb9ec647fb3cbc9ec07eb87128988848989604051612c44959493929190615c72565b60405180910390a25b6112fc88613d9d565b6040805160c0810182525f80825260208201819052918101829052606081018290526080810182905260a08101919091525f828152600d6020526040902054600160501b900461ffff1615612d2557505f908152600d6020908152604091829020825160c081018452905465ffffffffffff8116825263ffffffff6601000000000000820481169383019390935261ffff600160501b8204811694830194909452600160601b81049093166060820152600160701b830482166080820152600160901b9092041660a082015290565b610f5e612d3183613eca565b6040805160c080820183525f80835260208084018290528385018290526060808501839052608080860184905260a09586018490528651948501875265ffffffffffff979097168452600c5463ffffffff64010000000080830482169487019490945261ffff600160401b9092048216978601979097529254600160601b81049093169084015281851695830195909552939093049091169082015290565b80515f906034811015612de7576001915050610f5e565b60131981840101517fffffffffffffffffffff0000000000000000000000000000000000000000000081167f2370726f706f7365723d0000000000000000000000000000000000000000000014612e4357600192505050610f5e565b5f5f612e5386602a860386613f00565b915091508115806112fc5750866001600160a01b0316816001600160a01b031614979650505050505050565b5f5f7f00000000000000000000000000000000000000000000000000000000000000008015612f4c57506040517fa230c5240000000000000000000000000000000000000000000000000000000081526001600160a01b0384811660048301527f0000000000000000000000000000000000000000000000000000000000000000169063a230c52490602401602060405180830381865afa158015612f26573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190612f4a9190615cab565b155b90506118428382612f6b575f54600160801b900463ffffffff16612f75565b600c5463ffffffff165b63ffffffff16611796565b425f908152600d6020526040812054600160501b900461ffff16810361315a575f80546040517f328b00890000000000000000000000000000000000000000000000000000000081526004810192909252600160801b900463ffffffff16602482015261305b907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063328b0089906044016020604051808303815f875af1158015613037573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190612d319190615a0c565b425f908152600d60209081526040918290208351815492850151938501516060860151608087015160a09097015165ffffffffffff90931669ffffffffffffffffffff1990951694909417660100000000000063ffffffff96871602176dffffffff000000000000000000001916600160501b61ffff928316026dffff000000000000000000000000191617600160601b9190941602929092177fffffffffffffffffffff0000000000000000ffffffffffffffffffffffffffff16600160701b948416949094027fffffffffffffffffffff00000000ffffffffffffffffffffffffffffffffffff1693909317600160901b92909116919091021790555b61178c8686868686613fc5565b6001306001600160a01b038416036131fc576001600160e01b031982167ffb0e51020000000000000000000000000000000000000000000000000000000014806131da57506001600160e01b031982167f3573886d00000000000000000000000000000000000000000000000000000000145b806131f557506001600160e01b0319821663510c401560e11b145b9050613299565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316836001600160a01b031603613299576001600160e01b031982167f77265ba800000000000000000000000000000000000000000000000000000000148061329657506001600160e01b031982167ffb18181100000000000000000000000000000000000000000000000000000000145b90505b82828261256f5760405163805043f960e01b81526001600160a01b0390921660048301526001600160e01b031916602482015260440161104f565b5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316836001600160a01b031614801561333f57506001600160e01b031982167f84f9d6ce00000000000000000000000000000000000000000000000000000000145b8061184257506001600160a01b0383163014801561184257506001600160e01b0319821663510c401560e11b14905092915050565b335f908152600f6020526040812081549091600160401b90910463ffffffff16905b81811080156133bc57505f8181526020849052604090205442906133b990611cd6565b10155b156133d1576133ca81615cca565b9050613396565b338280831061341d576040517fef63f8290000000000000000000000000000000000000000000000000000000081526001600160a01b039092166004830152602482015260440161104f565b50505f908152602092909252506040902055565b6060611af47f0000000000000000000000000000000000000000000000000000000000000000614021565b6060611af47f0000000000000000000000000000000000000000000000000000000000000000614021565b5f5f7ff2aad550cf55f045cb27e9c559f9889fdfb6e6cdaa032301d6ea397784ae51d78686866134d3886001600160a01b03165f90815260036020526040902080546001810190915590565b60408051602081019690965285019390935260ff90911660608401526001600160a01b0316608083015260a082015260c00160405160208183030381529060405280519060200120905061178c84612b5e83613bd3565b5f611af442613eca565b5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316632b7f63fc8561356e86612c56565b5160405160e084901b6001600160e01b03191681526001600160a01b03909216600483015265ffffffffffff166024820152604401602060405180830381865afa1580156135be573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611326919061595f565b6135f2828263ffffffff1661405e565b805f8360088110613605576136056156d6565b600891828204019190066004026101000a81548163ffffffff021916908363ffffffff160217905550817fa65c67feb8c6e39c7338bfef50ffa7895d32f99689f15ec06b985032d33656768260405161366a919063ffffffff91909116815260200190565b60405180910390a25050565b5f5f6136848686868661224a565b5f818152600a602052604081205491925081900361178c57604051636ad0607560e01b81525f600482015260240161104f565b5f828218828411028218611842565b5f818152600560205260408120546136fa90600160d01b810463ffffffff1690600160a01b900465ffffffffffff16615ce2565b65ffffffffffff1692915050565b5f818152600b602052604090205463ffffffff168015611b17577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316637b9eee1d8261375b856119dc565b6137669060016159d9565b6040516001600160e01b031960e085901b16815263ffffffff92909216600483015267ffffffffffffffff1660248201526044015f604051808303815f87803b1580156137b1575f5ffd5b505af115801561240b573d5f5f3e3d5ffd5b3033146137fe576040517f47096e4700000000000000000000000000000000000000000000000000000000815233600482015260240161104f565b565b8061380b6006614275565b036138005750565b60608215613822575080610f5e565b8151156138375761383282614294565b610f5e565b6040517fd6bda27500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f611842827f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316638e539e8c866040518263ffffffff1660e01b81526004016138bc91815260200190565b602060405180830381865afa1580156138d7573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906138fb919061595f565b6139059190615a4f565b61271061429c565b60605f61391a84846142cf565b905080801561393b57505f3d118061393b57505f846001600160a01b03163b115b15613950576139486142e2565b915050610f5e565b801561397a57604051639996b31560e01b81526001600160a01b038516600482015260240161104f565b3d15613837576139886142fb565b5092915050565b606061184283835f614306565b81545f906fffffffffffffffffffffffffffffffff600160801b8204811691811660018301909116036139d2575f915050610f5e565b6fffffffffffffffffffffffffffffffff8181165f908152600186810160205260409091209490945584549184018116600160801b02911617909255919050565b634e487b715f52806020526024601cfd5b5f5b845181101561240b575f5f868381518110613a4357613a436156d6565b60200260200101516001600160a01b0316868481518110613a6657613a666156d6565b6020026020010151868581518110613a8057613a806156d6565b6020026020010151604051613a959190615d00565b5f6040518083038185875af1925050503d805f8114613acf576040519150601f19603f3d011682016040523d82523d5f602084013e613ad4565b606091505b5091509150613ae38282613813565b505050806001019050613a26565b828211158015613b015750808311155b848484849091929361173b576040517fed3851b800000000000000000000000000000000000000000000000000000000815260040161104f9493929190615d0b565b5f8181526008602052604081206001015480158015906118425750613b6783612413565b111592915050565b5f5f5f5f613b95855f908152600860205260409020805460018201546002909201549092565b91945092509050604381613ba985856159f9565b613bb391906159f9565b613bbd9190615a4f565b613bc8836064615a4f565b101595945050505050565b5f610f5e613bdf6143cd565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b5f5f5f613c2785856144f6565b5090925090505f816003811115613c4057613c40614fc2565b148015613c5e5750856001600160a01b0316826001600160a01b0316145b8061178c575061178c86868661453f565b5f8581526008602090815260408083206001600160a01b03881684526003810190925282205460ff1615613cda576040517f71c6af490000000000000000000000000000000000000000000000000000000081526001600160a01b038716600482015260240161104f565b6001600160a01b0386165f9081526003820160205260409020805460ff1916600117905560ff8516613d235783815f015f828254613d1891906159f9565b90915550613d929050565b5f1960ff861601613d415783816001015f828254613d1891906159f9565b60011960ff861601613d605783816002015f828254613d1891906159f9565b6040517f06b337c200000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b509195945050505050565b5f818152600e6020526040812090613db483613b43565b8015613dc45750613dc483613b6f565b8254909150600160401b900460ff16151581151503613de257505050565b815468ff00000000000000001916600160401b821515021782555f8381526005602090815260408083205465ffffffffffff600160a01b909104168352600d909152812054600160701b900463ffffffff16613e3c611aeb565b613e469190615ce2565b65ffffffffffff169050613e5984611cd6565b8167ffffffffffffffff1611613e6f5750505050565b825467ffffffffffffffff191667ffffffffffffffff8216908117845560405190815284907f541f725fb9f7c98a30cc9c0ff32fbb14358cd7159c847a3aa20a2bdc442ba5119060200160405180910390a261174084613708565b5f65ffffffffffff821115613efc576040516306dfcc6560e41b8152603060048201526024810183905260440161104f565b5090565b5f5f8451831180613f1057508284115b15613f1f57505f905080613fbd565b5f613f2b8560016159f9565b84118015613f6b575061060f60f31b613f478787016020015190565b7fffff00000000000000000000000000000000000000000000000000000000000016145b90505f613f7b8215156002615a4f565b613f869060286159f9565b905080613f9387876159c6565b03613fb4575f5f613fa58989896145bd565b9096509450613fbd9350505050565b5f5f9350935050505b935093915050565b5f5f613fda878787878051906020012061224a565b5f818152600a60205260408120549192508190036140145760095f815461400090615cca565b91829055505f838152600a60205260409020555b6113df8888888888614696565b60605f61402d83614901565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b816140d65760408051808201909152600d81527f766f7465457874656e73696f6e000000000000000000000000000000000000006020820152611b1790826140c760047f0000000000000000000000000000000000000000000000000000000000000000615d39565b63ffffffff1662278d00613af1565b600182036141425760408051808201909152600e81527f657865637574696f6e44656c61790000000000000000000000000000000000006020820152611b1790826140c760087f0000000000000000000000000000000000000000000000000000000000000000615d39565b6002820361418d57611b176040518060400160405280600d81526020017f6f70656e50726f706f73616c73000000000000000000000000000000000000008152508260016064613af1565b600382036141f45760408051808201909152600b81527f657870656c51756f72756d0000000000000000000000000000000000000000006020820152611b1790826141db6002612710615a7a565b60046141ea6127106003615a4f565b6127269190615a7a565b6004820361424057611b176040518060400160405280600b81526020017f686f6c64696e6754696d65000000000000000000000000000000000000000000815250825f62278d00613af1565b6040517f4c9763e90000000000000000000000000000000000000000000000000000000081526004810183905260240161104f565b5f5f5f61428184614941565b9150915081611842576118426031613a13565b805160208201fd5b5f815f036142ae576142ae6012613a13565b8160018403816142c0576142c0615a66565b04600101831515029392505050565b5f5f5f835160208501865afa9392505050565b6040513d81523d5f602083013e3d602001810160405290565b6040513d5f823e3d81fd5b60608147101561434b576040517fcf4791810000000000000000000000000000000000000000000000000000000081524760048201526024810183905260440161104f565b5f6143578584866149d6565b905080801561437857505f3d118061437857505f856001600160a01b03163b115b1561438d576143856142e2565b915050611842565b80156143b757604051639996b31560e01b81526001600160a01b038616600482015260240161104f565b3d15613837576143c56142fb565b509392505050565b5f306001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001614801561442557507f000000000000000000000000000000000000000000000000000000000000000046145b1561444f57507f000000000000000000000000000000000000000000000000000000000000000090565b611af4604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b5f5f5f835160410361452d576020840151604085015160608601515f1a61451f888285856149eb565b955095509550505050614538565b505081515f91506002905b9250925092565b8051604080517f1626ba7e000000000000000000000000000000000000000000000000000000008082526004820186905260248201929092525f92906020820185604483015e5f82606483010152601f820160051c60051b915060205f60648401838a5afa9050825f5114601f3d1116811693505050509392505050565b5f8084816145cc8660016159f9565b8511801561460c575061060f60f31b6145e88388016020015190565b7fffff00000000000000000000000000000000000000000000000000000000000016145b90505f61461c8215156002615a4f565b90505f8061462a838a6159f9565b90505b87811015614685575f61464b6146468784016020015190565b614ab3565b9050600f8160ff16111561466a575f5f97509750505050505050613fbd565b614675601084615a4f565b60ff90911601915060010161462d565b506001999098509650505050505050565b5f6146aa8686868680519060200120611b1b565b9050845186511415806146bf57508351865114155b806146c957508551155b15614717578551845186516040517f447b05d000000000000000000000000000000000000000000000000000000000815260048101939093526024830191909152604482015260640161104f565b5f81815260056020526040902054600160a01b900465ffffffffffff1615614760578061474382611255565b6040516331b75e4d60e01b815261104f9291905f90600401615bf2565b5f8061476a611aeb565b65ffffffffffff1661477c91906159f9565b90505f61478e600c5463ffffffff1690565b5f84815260056020526040902080547fffffffffffffffffffffffff0000000000000000000000000000000000000000166001600160a01b0387161781559091506147d883613eca565b815465ffffffffffff91909116600160a01b027fffffffffffff000000000000ffffffffffffffffffffffffffffffffffffffff90911617815561481b82614b2b565b815463ffffffff91909116600160d01b027fffff00000000ffffffffffffffffffffffffffffffffffffffffffffffffffff90911617815588517f7d84a6263ae0d98d3329bd7b46bb4e8d6f98cd35a7adb45c274c8b7fd5ebd5e090859087908c908c9067ffffffffffffffff81111561489757614897614c1a565b6040519080825280602002602001820160405280156148ca57816020015b60608152602001906001900390816148b55790505b508c896148d78a826159f9565b8e6040516148ed99989796959493929190615d60565b60405180910390a150505095945050505050565b5f60ff8216601f811115610f5e576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b80545f9081906fffffffffffffffffffffffffffffffff80821691600160801b900416810361497557505f93849350915050565b6fffffffffffffffffffffffffffffffff8181165f908152600186810160205260408220805492905586547fffffffffffffffffffffffffffffffff0000000000000000000000000000000016938101909216929092179094559293915050565b5f5f5f83516020850186885af1949350505050565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841115614a2457505f91506003905082614aa9565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa158015614a75573d5f5f3e3d5ffd5b5050604051601f1901519150506001600160a01b038116614aa057505f925060019150829050614aa9565b92505f91508190505b9450945094915050565b5f60f882901c602f81118015614acc5750603a8160ff16105b15614ada57602f1901610f5e565b60608160ff16118015614af0575060678160ff16105b15614afe5760561901610f5e565b60408160ff16118015614b14575060478160ff16105b15614b225760361901610f5e565b5060ff92915050565b5f63ffffffff821115613efc576040516306dfcc6560e41b8152602060048201526024810183905260440161104f565b6040518061010001604052806008906020820280368337509192915050565b80356001600160e01b031981168114614b91575f5ffd5b919050565b5f60208284031215614ba6575f5ffd5b61184282614b7a565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b602081525f6118426020830184614baf565b5f60208284031215614bff575f5ffd5b5035919050565b6001600160a01b0381168114611252575f5ffd5b634e487b7160e01b5f52604160045260245ffd5b604051610160810167ffffffffffffffff81118282101715614c5257614c52614c1a565b60405290565b604051601f8201601f1916810167ffffffffffffffff81118282101715614c8157614c81614c1a565b604052919050565b5f67ffffffffffffffff821115614ca257614ca2614c1a565b50601f01601f191660200190565b5f614cc2614cbd84614c89565b614c58565b9050828152838383011115614cd5575f5ffd5b828260208301375f602084830101529392505050565b5f82601f830112614cfa575f5ffd5b61184283833560208501614cb0565b5f5f5f5f60808587031215614d1c575f5ffd5b8435614d2781614c06565b93506020850135614d3781614c06565b925060408501359150606085013567ffffffffffffffff811115614d59575f5ffd5b614d6587828801614ceb565b91505092959194509250565b5f67ffffffffffffffff821115614d8a57614d8a614c1a565b5060051b60200190565b5f82601f830112614da3575f5ffd5b8135614db1614cbd82614d71565b8082825260208201915060208360051b860101925085831115614dd2575f5ffd5b602085015b83811015614df8578035614dea81614c06565b835260209283019201614dd7565b5095945050505050565b5f82601f830112614e11575f5ffd5b8135614e1f614cbd82614d71565b8082825260208201915060208360051b860101925085831115614e40575f5ffd5b602085015b83811015614df8578035835260209283019201614e45565b5f82601f830112614e6c575f5ffd5b8135614e7a614cbd82614d71565b8082825260208201915060208360051b860101925085831115614e9b575f5ffd5b602085015b83811015614df857803567ffffffffffffffff811115614ebe575f5ffd5b614ecd886020838a0101614ceb565b84525060209283019201614ea0565b5f5f5f5f60808587031215614eef575f5ffd5b843567ffffffffffffffff811115614f05575f5ffd5b614f1187828801614d94565b945050602085013567ffffffffffffffff811115614f2d575f5ffd5b614f3987828801614e02565b935050604085013567ffffffffffffffff811115614f55575f5ffd5b614f6187828801614e5d565b949793965093946060013593505050565b610100810181835f5b6008811015614fa057815163ffffffff16835260209283019290910190600101614f7b565b50505092915050565b5f60a0828403128015614fba575f5ffd5b509092915050565b634e487b7160e01b5f52602160045260245ffd5b60088110614fe657614fe6614fc2565b9052565b60208101610f5e8284614fd6565b5f5f60408385031215615009575f5ffd5b82359150602083013561501b81614c06565b809150509250929050565b803560ff81168114614b91575f5ffd5b5f5f60408385031215615047575f5ffd5b8235915061505760208401615026565b90509250929050565b5f5f83601f840112615070575f5ffd5b50813567ffffffffffffffff811115615087575f5ffd5b60208301915083602082850101111561509e575f5ffd5b9250929050565b5f5f5f5f5f5f5f60c0888a0312156150bb575f5ffd5b873596506150cb60208901615026565b955060408801356150db81614c06565b9450606088013567ffffffffffffffff8111156150f6575f5ffd5b6151028a828b01615060565b909550935050608088013567ffffffffffffffff811115615121575f5ffd5b61512d8a828b01614ceb565b92505060a088013567ffffffffffffffff811115615149575f5ffd5b6151558a828b01614ceb565b91505092959891949750929550565b5f5f5f5f5f60808688031215615178575f5ffd5b8535945061518860208701615026565b9350604086013567ffffffffffffffff8111156151a3575f5ffd5b6151af88828901615060565b909450925050606086013567ffffffffffffffff8111156151ce575f5ffd5b6151da88828901614ceb565b9150509295509295909350565b5f5f5f5f606085870312156151fa575f5ffd5b8435935061520a60208601615026565b9250604085013567ffffffffffffffff811115615225575f5ffd5b61523187828801615060565b95989497509550505050565b5f5f6040838503121561524e575f5ffd5b823561525981614c06565b946020939093013593505050565b5f5f5f5f6080858703121561527a575f5ffd5b843567ffffffffffffffff811115615290575f5ffd5b61529c87828801614d94565b945050602085013567ffffffffffffffff8111156152b8575f5ffd5b6152c487828801614e02565b935050604085013567ffffffffffffffff8111156152e0575f5ffd5b6152ec87828801614e5d565b925050606085013567ffffffffffffffff811115615308575f5ffd5b8501601f81018713615318575f5ffd5b614d6587823560208401614cb0565b5f60208284031215615337575f5ffd5b813561184281614c06565b5f8151808452602084019350602083015f5b82811015615372578151865260209586019590910190600101615354565b5093949350505050565b7fff000000000000000000000000000000000000000000000000000000000000008816815260e060208201525f6153b660e0830189614baf565b82810360408401526153c88189614baf565b90508660608401526001600160a01b03861660808401528460a084015282810360c08401526153f78185615342565b9a9950505050505050505050565b5f5f5f5f60808587031215615418575f5ffd5b8435935061542860208601615026565b9250604085013561543881614c06565b9150606085013567ffffffffffffffff811115614d59575f5ffd5b5f5f5f60608486031215615465575f5ffd5b833561547081614c06565b925060208401359150604084013567ffffffffffffffff811115615492575f5ffd5b61549e86828701614ceb565b9150509250925092565b803563ffffffff81168114614b91575f5ffd5b5f5f604083850312156154cc575f5ffd5b82359150615057602084016154a8565b5f5f5f5f5f60a086880312156154f0575f5ffd5b85356154fb81614c06565b9450602086013561550b81614c06565b9350604086013567ffffffffffffffff811115615526575f5ffd5b61553288828901614e02565b935050606086013567ffffffffffffffff81111561554e575f5ffd5b61555a88828901614e02565b925050608086013567ffffffffffffffff8111156151ce575f5ffd5b5f5f5f60408486031215615588575f5ffd5b615591846154a8565b9250602084013567ffffffffffffffff8111156155ac575f5ffd5b6155b886828701615060565b9497909650939450505050565b5f5f5f5f606085870312156155d8575f5ffd5b84356155e381614c06565b935060208501359250604085013567ffffffffffffffff811115615225575f5ffd5b5f5f5f5f5f60a08688031215615619575f5ffd5b853561562481614c06565b9450602086013561563481614c06565b93506040860135925060608601359150608086013567ffffffffffffffff8111156151ce575f5ffd5b5f5f5f5f60808587031215615670575f5ffd5b843561567b81614c06565b935061568960208601614b7a565b93969395505050506040820135916060013590565b600181811c908216806156b257607f821691505b6020821081036156d057634e487b7160e01b5f52602260045260245ffd5b50919050565b634e487b7160e01b5f52603260045260245ffd5b803561ffff81168114614b91575f5ffd5b5f60a082840312801561570c575f5ffd5b5060405160a0810167ffffffffffffffff8111828210171561573057615730614c1a565b60405261573c836154a8565b815261574a602084016154a8565b602082015261575b604084016156ea565b604082015261576c606084016156ea565b606082015260808301356bffffffffffffffffffffffff8116811461578f575f5ffd5b60808201529392505050565b8051614b9181614c06565b805160058110614b91575f5ffd5b805167ffffffffffffffff81168114614b91575f5ffd5b80516fffffffffffffffffffffffffffffffff81168114614b91575f5ffd5b5f82601f8301126157f9575f5ffd5b8151615807614cbd82614c89565b81815284602083860101111561581b575f5ffd5b8160208501602083015e5f918101602001919091529392505050565b5f60208284031215615847575f5ffd5b815167ffffffffffffffff81111561585d575f5ffd5b8201610160818503121561586f575f5ffd5b615877614c2e565b6158808261579b565b815261588e602083016157a6565b602082015261589f604083016157b4565b60408201526158b06060830161579b565b60608201526158c1608083016157b4565b60808201526158d260a083016157cb565b60a08201526158e360c083016157cb565b60c082015260e08281015190820152610100808301519082015261012082015167ffffffffffffffff811115615917575f5ffd5b615923868285016157ea565b6101208301525061014082015167ffffffffffffffff811115615944575f5ffd5b615950868285016157ea565b61014083015250949350505050565b5f6020828403121561596f575f5ffd5b5051919050565b805160208201516001600160e01b03198116919060048210156159ab576001600160e01b0319808360040360031b1b82161692505b5050919050565b634e487b7160e01b5f52601160045260245ffd5b81810381811115610f5e57610f5e6159b2565b67ffffffffffffffff8181168382160190811115610f5e57610f5e6159b2565b80820180821115610f5e57610f5e6159b2565b5f60208284031215615a1c575f5ffd5b815165ffffffffffff81168114611842575f5ffd5b65ffffffffffff8281168282160390811115610f5e57610f5e6159b2565b8082028115828204841417610f5e57610f5e6159b2565b634e487b7160e01b5f52601260045260245ffd5b5f82615a8857615a88615a66565b500490565b5f60208284031215615a9d575f5ffd5b611842826157b4565b63ffffffff841681526060810160048410615ac357615ac3614fc2565b8360208301526001600160a01b0383166040830152949350505050565b818382375f9101908152919050565b5f8151808452602084019350602083015f5b828110156153725781516001600160a01b0316865260209586019590910190600101615b01565b5f82825180855260208501945060208160051b830101602085015f5b8381101561108e57601f19858403018852615b60838351614baf565b6020988901989093509190910190600101615b44565b608081525f615b886080830187615aef565b8281036020840152615b9a8187615342565b90508281036040840152615bae8186615b28565b91505082606083015295945050505050565b5f81518060208401855e5f93019283525090919050565b6001600160e01b0319831681525f6113266004830184615bc0565b83815260608101615c066020830185614fd6565b826040830152949350505050565b6001841115613fbd57808504811115615c2f57615c2f6159b2565b6001841615615c3d57908102905b60019390931c928002615c14565b84815260ff84166020820152826040820152608060608201525f61178c6080830184614baf565b85815260ff8516602082015283604082015260a060608201525f615c9960a0830185614baf565b82810360808401526113df8185614baf565b5f60208284031215615cbb575f5ffd5b81518015158114611842575f5ffd5b5f60018201615cdb57615cdb6159b2565b5060010190565b65ffffffffffff8181168382160190811115610f5e57610f5e6159b2565b5f6118428284615bc0565b608081525f615d1d6080830187614baf565b6020830195909552506040810192909252606090910152919050565b5f63ffffffff831680615d4e57615d4e615a66565b8063ffffffff84160491505092915050565b8981526001600160a01b038916602082015261012060408201525f615d8961012083018a615aef565b8281036060840152615d9b818a615342565b9050828103608084015280885180835260208301915060208160051b84010160208b015f5b83811015615df257601f19868403018552615ddc838351614baf565b6020958601959093509190910190600101615dc0565b505085810360a0870152615e06818b615b28565b93505050508560c08401528460e0840152828103610100840152615e2a8185614baf565b9c9b505050505050505050505050566101206040523360a0524261010052348015610019575f5ffd5b50604051610d41380380610d4183398101604081905261003891610162565b6001600160a01b03821660c05261004e82610079565b60e0526001600160a01b03811661006d836301a3d68760e01b5f610092565b14608052506101c79050565b5f61008c826324776b7d60e21b43610092565b92915050565b6040516001600160e01b0319831660208201525f90819081906001600160a01b0387169060240160408051601f19818403018152908290526100d39161019a565b5f60405180830381855afa9150503d805f811461010b576040519150601f19603f3d011682016040523d82523d5f602084013e610110565b606091505b5091509150818015610123575080516020145b61012d5783610141565b8080602001905181019061014191906101b0565b9695505050505050565b6001600160a01b038116811461015f575f5ffd5b50565b5f5f60408385031215610173575f5ffd5b825161017e8161014b565b602084015190925061018f8161014b565b809150509250929050565b5f82518060208501845e5f920191825250919050565b5f602082840312156101c0575f5ffd5b5051919050565b60805160a05160c05160e05161010051610b1b6102265f395f61076501525f61071301525f81816101440152818161035e0152818161043c015281816104fc015281816105df01526107c901525f61025901525f60d00152610b1b5ff3fe608060405234801561000f575f5ffd5b5060043610610064575f3560e01c8063328b00891161004d578063328b0089146100a157806389df51f1146100cb57806391ddadf414610102575f5ffd5b80632a6baaf7146100685780632b7f63fc1461008e575b5f5ffd5b61007b6100763660046109d2565b61010a565b6040519081526020015b60405180910390f35b61007b61009c3660046109d2565b6101fd565b6100b46100af366004610a07565b61024d565b60405165ffffffffffff9091168152602001610085565b6100f27f000000000000000000000000000000000000000000000000000000000000000081565b6040519015158152602001610085565b6100b4610355565b6040517f9ab24eb00000000000000000000000000000000000000000000000000000000081526001600160a01b0383811660048301525f917f000000000000000000000000000000000000000000000000000000000000000090911690639ab24eb090602401602060405180830381865afa15801561018b573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906101af9190610a2d565b905081156101f7575f60016101c2610355565b6101cc9190610a58565b65ffffffffffff1690506101f3826101ee86846101e9868961038c565b610414565b610697565b9150505b92915050565b5f8181526020818152604080832081518083019092525465ffffffffffff81168252660100000000000090046001600160d01b0316918101919091526102469084908490610414565b9392505050565b5f336001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001681146102c2576040517f689289b70000000000000000000000000000000000000000000000000000000081526001600160a01b0390911660048201526024015b60405180910390fd5b50826102cc610355565b6102d69190610a58565b905081158015906102fd575065ffffffffffff8082165f9081526020819052604090205416155b156101f7576103148165ffffffffffff168361038c565b65ffffffffffff8083165f90815260208181526040909120835193909101516001600160d01b03166601000000000000029290911691909117905592915050565b5f6103876103827f00000000000000000000000000000000000000000000000000000000000000006106a6565b6106d2565b905090565b604080518082019091525f80825260208201525f6103c06103ba856103b086610708565b8103908111150290565b8561078f565b905060405180604001604052806103dc83876103829190610a76565b65ffffffffffff16815260200161040160306103f9600143610a76565b40901c61087b565b6001600160d01b03169052949350505050565b604051630748d63560e31b81526001600160a01b038481166004830152602482018490525f917f000000000000000000000000000000000000000000000000000000000000000090911690633a46b1a890604401602060405180830381865afa158015610483573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906104a79190610a2d565b825190915065ffffffffffff165f8190036104c25750610246565b5f6104cd8286610a76565b604051630748d63560e31b81526001600160a01b038881166004830152602482018390529192506105689185917f000000000000000000000000000000000000000000000000000000000000000090911690633a46b1a8906044015b602060405180830381865afa158015610544573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906101ee9190610a2d565b92505f5b60188110801561057b57508315155b1561068d575f838660200151836040516020016105ad9291906001600160d01b03929092168252602082015260400190565b604051602081830303815290604052805190602001205f1c6105cf9190610a9d565b9050610679856001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016633a46b1a88b6018866106128b8a610ab0565b61061c9190610ac7565b6106269190610ada565b6106309089610ac7565b6040517fffffffff0000000000000000000000000000000000000000000000000000000060e085901b1681526001600160a01b0390921660048301526024820152604401610529565b9450508061068690610aed565b905061056c565b5050509392505050565b5f828218828410028218610246565b5f6101f7827f91ddadf400000000000000000000000000000000000000000000000000000000436108ae565b5f65ffffffffffff821115610704576040516306dfcc6560e41b815260306004820152602481018390526044016102b9565b5090565b5f6101f761075160017f000000000000000000000000000000000000000000000000000000000000000061073a610355565b65ffffffffffff1661074c9190610a76565b61097f565b61075b9084610ab0565b61078a600161074c7f000000000000000000000000000000000000000000000000000000000000000042610a76565b61098e565b5f825b82841015610873576040517f8e539e8c000000000000000000000000000000000000000000000000000000008152600481018290527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690638e539e8c90602401602060405180830381865afa158015610816573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061083a9190610a2d565b5f036108525761084b816001610ac7565b9350610856565b8092505b60026108628486610ac7565b61086c9190610ada565b9050610792565b509192915050565b5f6001600160d01b03821115610704576040516306dfcc6560e41b815260d06004820152602481018390526044016102b9565b6040517fffffffff00000000000000000000000000000000000000000000000000000000831660208201525f90819081906001600160a01b0387169060240160408051601f198184030181529082905261090791610b05565b5f60405180830381855afa9150503d805f811461093f576040519150601f19603f3d011682016040523d82523d5f602084013e610944565b606091505b5091509150818015610957575080516020145b6109615783610975565b808060200190518101906109759190610a2d565b9695505050505050565b5f828218828411028218610246565b5f815f036109a0576109a060126109c1565b8160018403816109b2576109b2610a89565b04600101831515029392505050565b634e487b715f52806020526024601cfd5b5f5f604083850312156109e3575f5ffd5b82356001600160a01b03811681146109f9575f5ffd5b946020939093013593505050565b5f5f60408385031215610a18575f5ffd5b823565ffffffffffff811681146109f9575f5ffd5b5f60208284031215610a3d575f5ffd5b5051919050565b634e487b7160e01b5f52601160045260245ffd5b65ffffffffffff82811682821603908111156101f7576101f7610a44565b818103818111156101f7576101f7610a44565b634e487b7160e01b5f52601260045260245ffd5b5f82610aab57610aab610a89565b500690565b80820281158282048414176101f7576101f7610a44565b808201808211156101f7576101f7610a44565b5f82610ae857610ae8610a89565b500490565b5f60018201610afe57610afe610a44565b5060010190565b5f82518060208501845e5f92019182525091905056",
}

// Council is an auto generated Go binding around an Ethereum contract.
type Council struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Council) GetABI() abi.ABI {
	return c.abi
}

// NewCouncil creates a new instance of Council.
func NewCouncil() *Council {
	parsed, err := CouncilMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Council{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Council) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address votes, address registry, uint32 leastPeriod, (uint32,uint32,uint16,uint16,uint96) initial) returns()
func (council *Council) PackConstructor(votes common.Address, registry common.Address, leastPeriod uint32, initial CouncilSettings) []byte {
	enc, err := council.abi.Pack("", votes, registry, leastPeriod, initial)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackBALLOTTYPEHASH is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdeaaa7cc.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function BALLOT_TYPEHASH() view returns(bytes32)
func (council *Council) PackBALLOTTYPEHASH() []byte {
	enc, err := council.abi.Pack("BALLOT_TYPEHASH")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBALLOTTYPEHASH is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdeaaa7cc.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function BALLOT_TYPEHASH() view returns(bytes32)
func (council *Council) TryPackBALLOTTYPEHASH() ([]byte, error) {
	return council.abi.Pack("BALLOT_TYPEHASH")
}

// UnpackBALLOTTYPEHASH is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdeaaa7cc.
//
// Solidity: function BALLOT_TYPEHASH() view returns(bytes32)
func (council *Council) UnpackBALLOTTYPEHASH(data []byte) ([32]byte, error) {
	out, err := council.abi.Unpack("BALLOT_TYPEHASH", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackCLOCKMODE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4bf5d7e9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function CLOCK_MODE() pure returns(string)
func (council *Council) PackCLOCKMODE() []byte {
	enc, err := council.abi.Pack("CLOCK_MODE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCLOCKMODE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4bf5d7e9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function CLOCK_MODE() pure returns(string)
func (council *Council) TryPackCLOCKMODE() ([]byte, error) {
	return council.abi.Pack("CLOCK_MODE")
}

// UnpackCLOCKMODE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4bf5d7e9.
//
// Solidity: function CLOCK_MODE() pure returns(string)
func (council *Council) UnpackCLOCKMODE(data []byte) (string, error) {
	out, err := council.abi.Unpack("CLOCK_MODE", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackCOUNCIL is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x01a3d687.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function COUNCIL() view returns(address)
func (council *Council) PackCOUNCIL() []byte {
	enc, err := council.abi.Pack("COUNCIL")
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
func (council *Council) TryPackCOUNCIL() ([]byte, error) {
	return council.abi.Pack("COUNCIL")
}

// UnpackCOUNCIL is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x01a3d687.
//
// Solidity: function COUNCIL() view returns(address)
func (council *Council) UnpackCOUNCIL(data []byte) (common.Address, error) {
	out, err := council.abi.Unpack("COUNCIL", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackCOUNTINGMODE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdd4e2ba5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function COUNTING_MODE() pure returns(string)
func (council *Council) PackCOUNTINGMODE() []byte {
	enc, err := council.abi.Pack("COUNTING_MODE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCOUNTINGMODE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdd4e2ba5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function COUNTING_MODE() pure returns(string)
func (council *Council) TryPackCOUNTINGMODE() ([]byte, error) {
	return council.abi.Pack("COUNTING_MODE")
}

// UnpackCOUNTINGMODE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdd4e2ba5.
//
// Solidity: function COUNTING_MODE() pure returns(string)
func (council *Council) UnpackCOUNTINGMODE(data []byte) (string, error) {
	out, err := council.abi.Unpack("COUNTING_MODE", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackEXTENDEDBALLOTTYPEHASH is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2fe3e261.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function EXTENDED_BALLOT_TYPEHASH() view returns(bytes32)
func (council *Council) PackEXTENDEDBALLOTTYPEHASH() []byte {
	enc, err := council.abi.Pack("EXTENDED_BALLOT_TYPEHASH")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEXTENDEDBALLOTTYPEHASH is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2fe3e261.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function EXTENDED_BALLOT_TYPEHASH() view returns(bytes32)
func (council *Council) TryPackEXTENDEDBALLOTTYPEHASH() ([]byte, error) {
	return council.abi.Pack("EXTENDED_BALLOT_TYPEHASH")
}

// UnpackEXTENDEDBALLOTTYPEHASH is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2fe3e261.
//
// Solidity: function EXTENDED_BALLOT_TYPEHASH() view returns(bytes32)
func (council *Council) UnpackEXTENDEDBALLOTTYPEHASH(data []byte) ([32]byte, error) {
	out, err := council.abi.Unpack("EXTENDED_BALLOT_TYPEHASH", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackLEASTPERIOD is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb7941a41.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function LEAST_PERIOD() view returns(uint32)
func (council *Council) PackLEASTPERIOD() []byte {
	enc, err := council.abi.Pack("LEAST_PERIOD")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLEASTPERIOD is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb7941a41.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function LEAST_PERIOD() view returns(uint32)
func (council *Council) TryPackLEASTPERIOD() ([]byte, error) {
	return council.abi.Pack("LEAST_PERIOD")
}

// UnpackLEASTPERIOD is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb7941a41.
//
// Solidity: function LEAST_PERIOD() view returns(uint32)
func (council *Council) UnpackLEASTPERIOD(data []byte) (uint32, error) {
	out, err := council.abi.Unpack("LEAST_PERIOD", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackPERCENTTOPASS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x396614ac.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function PERCENT_TO_PASS() view returns(uint256)
func (council *Council) PackPERCENTTOPASS() []byte {
	enc, err := council.abi.Pack("PERCENT_TO_PASS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPERCENTTOPASS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x396614ac.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function PERCENT_TO_PASS() view returns(uint256)
func (council *Council) TryPackPERCENTTOPASS() ([]byte, error) {
	return council.abi.Pack("PERCENT_TO_PASS")
}

// UnpackPERCENTTOPASS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x396614ac.
//
// Solidity: function PERCENT_TO_PASS() view returns(uint256)
func (council *Council) UnpackPERCENTTOPASS(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("PERCENT_TO_PASS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackREGISTRY is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06433b1b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function REGISTRY() view returns(address)
func (council *Council) PackREGISTRY() []byte {
	enc, err := council.abi.Pack("REGISTRY")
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
func (council *Council) TryPackREGISTRY() ([]byte, error) {
	return council.abi.Pack("REGISTRY")
}

// UnpackREGISTRY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06433b1b.
//
// Solidity: function REGISTRY() view returns(address)
func (council *Council) UnpackREGISTRY(data []byte) (common.Address, error) {
	out, err := council.abi.Unpack("REGISTRY", data)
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
func (council *Council) PackVOTES() []byte {
	enc, err := council.abi.Pack("VOTES")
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
func (council *Council) TryPackVOTES() ([]byte, error) {
	return council.abi.Pack("VOTES")
}

// UnpackVOTES is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe4b4a727.
//
// Solidity: function VOTES() view returns(address)
func (council *Council) UnpackVOTES(data []byte) (common.Address, error) {
	out, err := council.abi.Unpack("VOTES", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackAmend is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb0e5102.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function amend(address target, bytes4 selector, uint256 field, uint256 value) returns()
func (council *Council) PackAmend(target common.Address, selector [4]byte, field *big.Int, value *big.Int) []byte {
	enc, err := council.abi.Pack("amend", target, selector, field, value)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAmend is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb0e5102.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function amend(address target, bytes4 selector, uint256 field, uint256 value) returns()
func (council *Council) TryPackAmend(target common.Address, selector [4]byte, field *big.Int, value *big.Int) ([]byte, error) {
	return council.abi.Pack("amend", target, selector, field, value)
}

// PackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x452115d6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function cancel(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) returns(uint256)
func (council *Council) PackCancel(targets []common.Address, values []*big.Int, calldatas [][]byte, descriptionHash [32]byte) []byte {
	enc, err := council.abi.Pack("cancel", targets, values, calldatas, descriptionHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x452115d6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function cancel(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) returns(uint256)
func (council *Council) TryPackCancel(targets []common.Address, values []*big.Int, calldatas [][]byte, descriptionHash [32]byte) ([]byte, error) {
	return council.abi.Pack("cancel", targets, values, calldatas, descriptionHash)
}

// UnpackCancel is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x452115d6.
//
// Solidity: function cancel(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) returns(uint256)
func (council *Council) UnpackCancel(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("cancel", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCastVote is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x56781388.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function castVote(uint256 proposalId, uint8 support) returns(uint256)
func (council *Council) PackCastVote(proposalId *big.Int, support uint8) []byte {
	enc, err := council.abi.Pack("castVote", proposalId, support)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCastVote is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x56781388.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function castVote(uint256 proposalId, uint8 support) returns(uint256)
func (council *Council) TryPackCastVote(proposalId *big.Int, support uint8) ([]byte, error) {
	return council.abi.Pack("castVote", proposalId, support)
}

// UnpackCastVote is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x56781388.
//
// Solidity: function castVote(uint256 proposalId, uint8 support) returns(uint256)
func (council *Council) UnpackCastVote(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("castVote", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCastVoteBySig is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8ff262e3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function castVoteBySig(uint256 proposalId, uint8 support, address voter, bytes signature) returns(uint256)
func (council *Council) PackCastVoteBySig(proposalId *big.Int, support uint8, voter common.Address, signature []byte) []byte {
	enc, err := council.abi.Pack("castVoteBySig", proposalId, support, voter, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCastVoteBySig is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8ff262e3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function castVoteBySig(uint256 proposalId, uint8 support, address voter, bytes signature) returns(uint256)
func (council *Council) TryPackCastVoteBySig(proposalId *big.Int, support uint8, voter common.Address, signature []byte) ([]byte, error) {
	return council.abi.Pack("castVoteBySig", proposalId, support, voter, signature)
}

// UnpackCastVoteBySig is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8ff262e3.
//
// Solidity: function castVoteBySig(uint256 proposalId, uint8 support, address voter, bytes signature) returns(uint256)
func (council *Council) UnpackCastVoteBySig(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("castVoteBySig", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCastVoteWithReason is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7b3c71d3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function castVoteWithReason(uint256 proposalId, uint8 support, string reason) returns(uint256)
func (council *Council) PackCastVoteWithReason(proposalId *big.Int, support uint8, reason string) []byte {
	enc, err := council.abi.Pack("castVoteWithReason", proposalId, support, reason)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCastVoteWithReason is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7b3c71d3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function castVoteWithReason(uint256 proposalId, uint8 support, string reason) returns(uint256)
func (council *Council) TryPackCastVoteWithReason(proposalId *big.Int, support uint8, reason string) ([]byte, error) {
	return council.abi.Pack("castVoteWithReason", proposalId, support, reason)
}

// UnpackCastVoteWithReason is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7b3c71d3.
//
// Solidity: function castVoteWithReason(uint256 proposalId, uint8 support, string reason) returns(uint256)
func (council *Council) UnpackCastVoteWithReason(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("castVoteWithReason", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCastVoteWithReasonAndParams is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5f398a14.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function castVoteWithReasonAndParams(uint256 proposalId, uint8 support, string reason, bytes params) returns(uint256)
func (council *Council) PackCastVoteWithReasonAndParams(proposalId *big.Int, support uint8, reason string, params []byte) []byte {
	enc, err := council.abi.Pack("castVoteWithReasonAndParams", proposalId, support, reason, params)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCastVoteWithReasonAndParams is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5f398a14.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function castVoteWithReasonAndParams(uint256 proposalId, uint8 support, string reason, bytes params) returns(uint256)
func (council *Council) TryPackCastVoteWithReasonAndParams(proposalId *big.Int, support uint8, reason string, params []byte) ([]byte, error) {
	return council.abi.Pack("castVoteWithReasonAndParams", proposalId, support, reason, params)
}

// UnpackCastVoteWithReasonAndParams is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5f398a14.
//
// Solidity: function castVoteWithReasonAndParams(uint256 proposalId, uint8 support, string reason, bytes params) returns(uint256)
func (council *Council) UnpackCastVoteWithReasonAndParams(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("castVoteWithReasonAndParams", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCastVoteWithReasonAndParamsBySig is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5b8d0e0d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function castVoteWithReasonAndParamsBySig(uint256 proposalId, uint8 support, address voter, string reason, bytes params, bytes signature) returns(uint256)
func (council *Council) PackCastVoteWithReasonAndParamsBySig(proposalId *big.Int, support uint8, voter common.Address, reason string, params []byte, signature []byte) []byte {
	enc, err := council.abi.Pack("castVoteWithReasonAndParamsBySig", proposalId, support, voter, reason, params, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCastVoteWithReasonAndParamsBySig is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5b8d0e0d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function castVoteWithReasonAndParamsBySig(uint256 proposalId, uint8 support, address voter, string reason, bytes params, bytes signature) returns(uint256)
func (council *Council) TryPackCastVoteWithReasonAndParamsBySig(proposalId *big.Int, support uint8, voter common.Address, reason string, params []byte, signature []byte) ([]byte, error) {
	return council.abi.Pack("castVoteWithReasonAndParamsBySig", proposalId, support, voter, reason, params, signature)
}

// UnpackCastVoteWithReasonAndParamsBySig is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5b8d0e0d.
//
// Solidity: function castVoteWithReasonAndParamsBySig(uint256 proposalId, uint8 support, address voter, string reason, bytes params, bytes signature) returns(uint256)
func (council *Council) UnpackCastVoteWithReasonAndParamsBySig(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("castVoteWithReasonAndParamsBySig", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackClock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91ddadf4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function clock() view returns(uint48)
func (council *Council) PackClock() []byte {
	enc, err := council.abi.Pack("clock")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91ddadf4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function clock() view returns(uint48)
func (council *Council) TryPackClock() ([]byte, error) {
	return council.abi.Pack("clock")
}

// UnpackClock is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x91ddadf4.
//
// Solidity: function clock() view returns(uint48)
func (council *Council) UnpackClock(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("clock", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCloseReport is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6530db98.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function closeReport(uint256 id) returns()
func (council *Council) PackCloseReport(id *big.Int) []byte {
	enc, err := council.abi.Pack("closeReport", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCloseReport is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6530db98.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function closeReport(uint256 id) returns()
func (council *Council) TryPackCloseReport(id *big.Int) ([]byte, error) {
	return council.abi.Pack("closeReport", id)
}

// PackConfigure is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3573886d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function configure((uint32,uint32,uint16,uint16,uint96) next) returns()
func (council *Council) PackConfigure(next CouncilSettings) []byte {
	enc, err := council.abi.Pack("configure", next)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackConfigure is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3573886d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function configure((uint32,uint32,uint16,uint16,uint96) next) returns()
func (council *Council) TryPackConfigure(next CouncilSettings) ([]byte, error) {
	return council.abi.Pack("configure", next)
}

// PackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (council *Council) PackEip712Domain() []byte {
	enc, err := council.abi.Pack("eip712Domain")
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
func (council *Council) TryPackEip712Domain() ([]byte, error) {
	return council.abi.Pack("eip712Domain")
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
func (council *Council) UnpackEip712Domain(data []byte) (Eip712DomainOutput, error) {
	out, err := council.abi.Unpack("eip712Domain", data)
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

// PackExecute is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2656227d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function execute(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) payable returns(uint256)
func (council *Council) PackExecute(targets []common.Address, values []*big.Int, calldatas [][]byte, descriptionHash [32]byte) []byte {
	enc, err := council.abi.Pack("execute", targets, values, calldatas, descriptionHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExecute is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2656227d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function execute(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) payable returns(uint256)
func (council *Council) TryPackExecute(targets []common.Address, values []*big.Int, calldatas [][]byte, descriptionHash [32]byte) ([]byte, error) {
	return council.abi.Pack("execute", targets, values, calldatas, descriptionHash)
}

// UnpackExecute is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2656227d.
//
// Solidity: function execute(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) payable returns(uint256)
func (council *Council) UnpackExecute(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("execute", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackGetProposalId is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa8f8a668.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getProposalId(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) view returns(uint256)
func (council *Council) PackGetProposalId(targets []common.Address, values []*big.Int, calldatas [][]byte, descriptionHash [32]byte) []byte {
	enc, err := council.abi.Pack("getProposalId", targets, values, calldatas, descriptionHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetProposalId is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa8f8a668.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getProposalId(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) view returns(uint256)
func (council *Council) TryPackGetProposalId(targets []common.Address, values []*big.Int, calldatas [][]byte, descriptionHash [32]byte) ([]byte, error) {
	return council.abi.Pack("getProposalId", targets, values, calldatas, descriptionHash)
}

// UnpackGetProposalId is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa8f8a668.
//
// Solidity: function getProposalId(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) view returns(uint256)
func (council *Council) UnpackGetProposalId(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("getProposalId", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackGetVotes is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeb9019d4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getVotes(address account, uint256 timepoint) view returns(uint256)
func (council *Council) PackGetVotes(account common.Address, timepoint *big.Int) []byte {
	enc, err := council.abi.Pack("getVotes", account, timepoint)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetVotes is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeb9019d4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getVotes(address account, uint256 timepoint) view returns(uint256)
func (council *Council) TryPackGetVotes(account common.Address, timepoint *big.Int) ([]byte, error) {
	return council.abi.Pack("getVotes", account, timepoint)
}

// UnpackGetVotes is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xeb9019d4.
//
// Solidity: function getVotes(address account, uint256 timepoint) view returns(uint256)
func (council *Council) UnpackGetVotes(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("getVotes", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackGetVotesWithParams is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9a802a6d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getVotesWithParams(address account, uint256 timepoint, bytes params) view returns(uint256)
func (council *Council) PackGetVotesWithParams(account common.Address, timepoint *big.Int, params []byte) []byte {
	enc, err := council.abi.Pack("getVotesWithParams", account, timepoint, params)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetVotesWithParams is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9a802a6d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getVotesWithParams(address account, uint256 timepoint, bytes params) view returns(uint256)
func (council *Council) TryPackGetVotesWithParams(account common.Address, timepoint *big.Int, params []byte) ([]byte, error) {
	return council.abi.Pack("getVotesWithParams", account, timepoint, params)
}

// UnpackGetVotesWithParams is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9a802a6d.
//
// Solidity: function getVotesWithParams(address account, uint256 timepoint, bytes params) view returns(uint256)
func (council *Council) UnpackGetVotesWithParams(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("getVotesWithParams", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackHasVoted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x43859632.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function hasVoted(uint256 proposalId, address account) view returns(bool)
func (council *Council) PackHasVoted(proposalId *big.Int, account common.Address) []byte {
	enc, err := council.abi.Pack("hasVoted", proposalId, account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHasVoted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x43859632.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function hasVoted(uint256 proposalId, address account) view returns(bool)
func (council *Council) TryPackHasVoted(proposalId *big.Int, account common.Address) ([]byte, error) {
	return council.abi.Pack("hasVoted", proposalId, account)
}

// UnpackHasVoted is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x43859632.
//
// Solidity: function hasVoted(uint256 proposalId, address account) view returns(bool)
func (council *Council) UnpackHasVoted(data []byte) (bool, error) {
	out, err := council.abi.Unpack("hasVoted", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackHashProposal is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc59057e4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function hashProposal(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) pure returns(uint256)
func (council *Council) PackHashProposal(targets []common.Address, values []*big.Int, calldatas [][]byte, descriptionHash [32]byte) []byte {
	enc, err := council.abi.Pack("hashProposal", targets, values, calldatas, descriptionHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHashProposal is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc59057e4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function hashProposal(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) pure returns(uint256)
func (council *Council) TryPackHashProposal(targets []common.Address, values []*big.Int, calldatas [][]byte, descriptionHash [32]byte) ([]byte, error) {
	return council.abi.Pack("hashProposal", targets, values, calldatas, descriptionHash)
}

// UnpackHashProposal is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc59057e4.
//
// Solidity: function hashProposal(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) pure returns(uint256)
func (council *Council) UnpackHashProposal(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("hashProposal", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackHeldVotes is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7cc79b57.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function heldVotes(address account, uint256 time) view returns(uint256)
func (council *Council) PackHeldVotes(account common.Address, time *big.Int) []byte {
	enc, err := council.abi.Pack("heldVotes", account, time)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHeldVotes is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7cc79b57.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function heldVotes(address account, uint256 time) view returns(uint256)
func (council *Council) TryPackHeldVotes(account common.Address, time *big.Int) ([]byte, error) {
	return council.abi.Pack("heldVotes", account, time)
}

// UnpackHeldVotes is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7cc79b57.
//
// Solidity: function heldVotes(address account, uint256 time) view returns(uint256)
func (council *Council) UnpackHeldVotes(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("heldVotes", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackLatestProposalId is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7f0edf33.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function latestProposalId() view returns(uint256)
func (council *Council) PackLatestProposalId() []byte {
	enc, err := council.abi.Pack("latestProposalId")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLatestProposalId is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7f0edf33.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function latestProposalId() view returns(uint256)
func (council *Council) TryPackLatestProposalId() ([]byte, error) {
	return council.abi.Pack("latestProposalId")
}

// UnpackLatestProposalId is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7f0edf33.
//
// Solidity: function latestProposalId() view returns(uint256)
func (council *Council) UnpackLatestProposalId(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("latestProposalId", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function name() view returns(string)
func (council *Council) PackName() []byte {
	enc, err := council.abi.Pack("name")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function name() view returns(string)
func (council *Council) TryPackName() ([]byte, error) {
	return council.abi.Pack("name")
}

// UnpackName is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06fdde03.
//
// Solidity: function name() view returns(string)
func (council *Council) UnpackName(data []byte) (string, error) {
	out, err := council.abi.Unpack("name", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackNonces is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7ecebe00.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function nonces(address owner) view returns(uint256)
func (council *Council) PackNonces(owner common.Address) []byte {
	enc, err := council.abi.Pack("nonces", owner)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNonces is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7ecebe00.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function nonces(address owner) view returns(uint256)
func (council *Council) TryPackNonces(owner common.Address) ([]byte, error) {
	return council.abi.Pack("nonces", owner)
}

// UnpackNonces is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7ecebe00.
//
// Solidity: function nonces(address owner) view returns(uint256)
func (council *Council) UnpackNonces(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("nonces", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackOnERC1155BatchReceived is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbc197c81.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function onERC1155BatchReceived(address , address , uint256[] , uint256[] , bytes ) returns(bytes4)
func (council *Council) PackOnERC1155BatchReceived(arg0 common.Address, arg1 common.Address, arg2 []*big.Int, arg3 []*big.Int, arg4 []byte) []byte {
	enc, err := council.abi.Pack("onERC1155BatchReceived", arg0, arg1, arg2, arg3, arg4)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOnERC1155BatchReceived is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbc197c81.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function onERC1155BatchReceived(address , address , uint256[] , uint256[] , bytes ) returns(bytes4)
func (council *Council) TryPackOnERC1155BatchReceived(arg0 common.Address, arg1 common.Address, arg2 []*big.Int, arg3 []*big.Int, arg4 []byte) ([]byte, error) {
	return council.abi.Pack("onERC1155BatchReceived", arg0, arg1, arg2, arg3, arg4)
}

// UnpackOnERC1155BatchReceived is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xbc197c81.
//
// Solidity: function onERC1155BatchReceived(address , address , uint256[] , uint256[] , bytes ) returns(bytes4)
func (council *Council) UnpackOnERC1155BatchReceived(data []byte) ([4]byte, error) {
	out, err := council.abi.Unpack("onERC1155BatchReceived", data)
	if err != nil {
		return *new([4]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([4]byte)).(*[4]byte)
	return out0, nil
}

// PackOnERC1155Received is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf23a6e61.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function onERC1155Received(address , address , uint256 , uint256 , bytes ) returns(bytes4)
func (council *Council) PackOnERC1155Received(arg0 common.Address, arg1 common.Address, arg2 *big.Int, arg3 *big.Int, arg4 []byte) []byte {
	enc, err := council.abi.Pack("onERC1155Received", arg0, arg1, arg2, arg3, arg4)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOnERC1155Received is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf23a6e61.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function onERC1155Received(address , address , uint256 , uint256 , bytes ) returns(bytes4)
func (council *Council) TryPackOnERC1155Received(arg0 common.Address, arg1 common.Address, arg2 *big.Int, arg3 *big.Int, arg4 []byte) ([]byte, error) {
	return council.abi.Pack("onERC1155Received", arg0, arg1, arg2, arg3, arg4)
}

// UnpackOnERC1155Received is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf23a6e61.
//
// Solidity: function onERC1155Received(address , address , uint256 , uint256 , bytes ) returns(bytes4)
func (council *Council) UnpackOnERC1155Received(data []byte) ([4]byte, error) {
	out, err := council.abi.Unpack("onERC1155Received", data)
	if err != nil {
		return *new([4]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([4]byte)).(*[4]byte)
	return out0, nil
}

// PackOnERC721Received is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x150b7a02.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function onERC721Received(address , address , uint256 , bytes ) returns(bytes4)
func (council *Council) PackOnERC721Received(arg0 common.Address, arg1 common.Address, arg2 *big.Int, arg3 []byte) []byte {
	enc, err := council.abi.Pack("onERC721Received", arg0, arg1, arg2, arg3)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOnERC721Received is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x150b7a02.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function onERC721Received(address , address , uint256 , bytes ) returns(bytes4)
func (council *Council) TryPackOnERC721Received(arg0 common.Address, arg1 common.Address, arg2 *big.Int, arg3 []byte) ([]byte, error) {
	return council.abi.Pack("onERC721Received", arg0, arg1, arg2, arg3)
}

// UnpackOnERC721Received is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x150b7a02.
//
// Solidity: function onERC721Received(address , address , uint256 , bytes ) returns(bytes4)
func (council *Council) UnpackOnERC721Received(data []byte) ([4]byte, error) {
	out, err := council.abi.Unpack("onERC721Received", data)
	if err != nil {
		return *new([4]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([4]byte)).(*[4]byte)
	return out0, nil
}

// PackProposalDeadline is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc01f9e37.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function proposalDeadline(uint256 proposalId) view returns(uint256)
func (council *Council) PackProposalDeadline(proposalId *big.Int) []byte {
	enc, err := council.abi.Pack("proposalDeadline", proposalId)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackProposalDeadline is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc01f9e37.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function proposalDeadline(uint256 proposalId) view returns(uint256)
func (council *Council) TryPackProposalDeadline(proposalId *big.Int) ([]byte, error) {
	return council.abi.Pack("proposalDeadline", proposalId)
}

// UnpackProposalDeadline is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc01f9e37.
//
// Solidity: function proposalDeadline(uint256 proposalId) view returns(uint256)
func (council *Council) UnpackProposalDeadline(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("proposalDeadline", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackProposalEta is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xab58fb8e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function proposalEta(uint256 proposalId) view returns(uint256)
func (council *Council) PackProposalEta(proposalId *big.Int) []byte {
	enc, err := council.abi.Pack("proposalEta", proposalId)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackProposalEta is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xab58fb8e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function proposalEta(uint256 proposalId) view returns(uint256)
func (council *Council) TryPackProposalEta(proposalId *big.Int) ([]byte, error) {
	return council.abi.Pack("proposalEta", proposalId)
}

// UnpackProposalEta is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xab58fb8e.
//
// Solidity: function proposalEta(uint256 proposalId) view returns(uint256)
func (council *Council) UnpackProposalEta(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("proposalEta", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackProposalExpiry is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7dfe7b73.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function proposalExpiry(uint256 id) view returns(uint64)
func (council *Council) PackProposalExpiry(id *big.Int) []byte {
	enc, err := council.abi.Pack("proposalExpiry", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackProposalExpiry is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7dfe7b73.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function proposalExpiry(uint256 id) view returns(uint64)
func (council *Council) TryPackProposalExpiry(id *big.Int) ([]byte, error) {
	return council.abi.Pack("proposalExpiry", id)
}

// UnpackProposalExpiry is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7dfe7b73.
//
// Solidity: function proposalExpiry(uint256 id) view returns(uint64)
func (council *Council) UnpackProposalExpiry(data []byte) (uint64, error) {
	out, err := council.abi.Unpack("proposalExpiry", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackProposalNeedsQueuing is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa9a95294.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function proposalNeedsQueuing(uint256 ) view returns(bool)
func (council *Council) PackProposalNeedsQueuing(arg0 *big.Int) []byte {
	enc, err := council.abi.Pack("proposalNeedsQueuing", arg0)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackProposalNeedsQueuing is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa9a95294.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function proposalNeedsQueuing(uint256 ) view returns(bool)
func (council *Council) TryPackProposalNeedsQueuing(arg0 *big.Int) ([]byte, error) {
	return council.abi.Pack("proposalNeedsQueuing", arg0)
}

// UnpackProposalNeedsQueuing is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa9a95294.
//
// Solidity: function proposalNeedsQueuing(uint256 ) view returns(bool)
func (council *Council) UnpackProposalNeedsQueuing(data []byte) (bool, error) {
	out, err := council.abi.Unpack("proposalNeedsQueuing", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackProposalProposer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x143489d0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function proposalProposer(uint256 proposalId) view returns(address)
func (council *Council) PackProposalProposer(proposalId *big.Int) []byte {
	enc, err := council.abi.Pack("proposalProposer", proposalId)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackProposalProposer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x143489d0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function proposalProposer(uint256 proposalId) view returns(address)
func (council *Council) TryPackProposalProposer(proposalId *big.Int) ([]byte, error) {
	return council.abi.Pack("proposalProposer", proposalId)
}

// UnpackProposalProposer is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x143489d0.
//
// Solidity: function proposalProposer(uint256 proposalId) view returns(address)
func (council *Council) UnpackProposalProposer(data []byte) (common.Address, error) {
	out, err := council.abi.Unpack("proposalProposer", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackProposalQuorum is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb999fcb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function proposalQuorum(uint256 id) view returns(uint256)
func (council *Council) PackProposalQuorum(id *big.Int) []byte {
	enc, err := council.abi.Pack("proposalQuorum", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackProposalQuorum is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb999fcb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function proposalQuorum(uint256 id) view returns(uint256)
func (council *Council) TryPackProposalQuorum(id *big.Int) ([]byte, error) {
	return council.abi.Pack("proposalQuorum", id)
}

// UnpackProposalQuorum is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfb999fcb.
//
// Solidity: function proposalQuorum(uint256 id) view returns(uint256)
func (council *Council) UnpackProposalQuorum(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("proposalQuorum", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackProposalSnapshot is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2d63f693.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function proposalSnapshot(uint256 proposalId) view returns(uint256)
func (council *Council) PackProposalSnapshot(proposalId *big.Int) []byte {
	enc, err := council.abi.Pack("proposalSnapshot", proposalId)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackProposalSnapshot is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2d63f693.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function proposalSnapshot(uint256 proposalId) view returns(uint256)
func (council *Council) TryPackProposalSnapshot(proposalId *big.Int) ([]byte, error) {
	return council.abi.Pack("proposalSnapshot", proposalId)
}

// UnpackProposalSnapshot is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2d63f693.
//
// Solidity: function proposalSnapshot(uint256 proposalId) view returns(uint256)
func (council *Council) UnpackProposalSnapshot(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("proposalSnapshot", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackProposalThreshold is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb58131b0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function proposalThreshold() view returns(uint256)
func (council *Council) PackProposalThreshold() []byte {
	enc, err := council.abi.Pack("proposalThreshold")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackProposalThreshold is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb58131b0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function proposalThreshold() view returns(uint256)
func (council *Council) TryPackProposalThreshold() ([]byte, error) {
	return council.abi.Pack("proposalThreshold")
}

// UnpackProposalThreshold is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb58131b0.
//
// Solidity: function proposalThreshold() view returns(uint256)
func (council *Council) UnpackProposalThreshold(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("proposalThreshold", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackProposalVotes is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x544ffc9c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function proposalVotes(uint256 proposalId) view returns(uint256 againstVotes, uint256 forVotes, uint256 abstainVotes)
func (council *Council) PackProposalVotes(proposalId *big.Int) []byte {
	enc, err := council.abi.Pack("proposalVotes", proposalId)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackProposalVotes is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x544ffc9c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function proposalVotes(uint256 proposalId) view returns(uint256 againstVotes, uint256 forVotes, uint256 abstainVotes)
func (council *Council) TryPackProposalVotes(proposalId *big.Int) ([]byte, error) {
	return council.abi.Pack("proposalVotes", proposalId)
}

// ProposalVotesOutput serves as a container for the return parameters of contract
// method ProposalVotes.
type ProposalVotesOutput struct {
	AgainstVotes *big.Int
	ForVotes     *big.Int
	AbstainVotes *big.Int
}

// UnpackProposalVotes is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x544ffc9c.
//
// Solidity: function proposalVotes(uint256 proposalId) view returns(uint256 againstVotes, uint256 forVotes, uint256 abstainVotes)
func (council *Council) UnpackProposalVotes(data []byte) (ProposalVotesOutput, error) {
	out, err := council.abi.Unpack("proposalVotes", data)
	outstruct := new(ProposalVotesOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.AgainstVotes = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.ForVotes = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	outstruct.AbstainVotes = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackPropose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7d5e81e2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function propose(address[] targets, uint256[] values, bytes[] calldatas, string description) returns(uint256 id)
func (council *Council) PackPropose(targets []common.Address, values []*big.Int, calldatas [][]byte, description string) []byte {
	enc, err := council.abi.Pack("propose", targets, values, calldatas, description)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPropose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7d5e81e2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function propose(address[] targets, uint256[] values, bytes[] calldatas, string description) returns(uint256 id)
func (council *Council) TryPackPropose(targets []common.Address, values []*big.Int, calldatas [][]byte, description string) ([]byte, error) {
	return council.abi.Pack("propose", targets, values, calldatas, description)
}

// UnpackPropose is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7d5e81e2.
//
// Solidity: function propose(address[] targets, uint256[] values, bytes[] calldatas, string description) returns(uint256 id)
func (council *Council) UnpackPropose(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("propose", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackQueue is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x160cbed7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function queue(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) returns(uint256)
func (council *Council) PackQueue(targets []common.Address, values []*big.Int, calldatas [][]byte, descriptionHash [32]byte) []byte {
	enc, err := council.abi.Pack("queue", targets, values, calldatas, descriptionHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackQueue is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x160cbed7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function queue(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) returns(uint256)
func (council *Council) TryPackQueue(targets []common.Address, values []*big.Int, calldatas [][]byte, descriptionHash [32]byte) ([]byte, error) {
	return council.abi.Pack("queue", targets, values, calldatas, descriptionHash)
}

// UnpackQueue is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x160cbed7.
//
// Solidity: function queue(address[] targets, uint256[] values, bytes[] calldatas, bytes32 descriptionHash) returns(uint256)
func (council *Council) UnpackQueue(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("queue", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackQuorum is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf8ce560a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function quorum(uint256 time) view returns(uint256)
func (council *Council) PackQuorum(time *big.Int) []byte {
	enc, err := council.abi.Pack("quorum", time)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackQuorum is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf8ce560a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function quorum(uint256 time) view returns(uint256)
func (council *Council) TryPackQuorum(time *big.Int) ([]byte, error) {
	return council.abi.Pack("quorum", time)
}

// UnpackQuorum is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf8ce560a.
//
// Solidity: function quorum(uint256 time) view returns(uint256)
func (council *Council) UnpackQuorum(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("quorum", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackQuorumDenominator is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x97c3d334.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function quorumDenominator() pure returns(uint256)
func (council *Council) PackQuorumDenominator() []byte {
	enc, err := council.abi.Pack("quorumDenominator")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackQuorumDenominator is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x97c3d334.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function quorumDenominator() pure returns(uint256)
func (council *Council) TryPackQuorumDenominator() ([]byte, error) {
	return council.abi.Pack("quorumDenominator")
}

// UnpackQuorumDenominator is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x97c3d334.
//
// Solidity: function quorumDenominator() pure returns(uint256)
func (council *Council) UnpackQuorumDenominator(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("quorumDenominator", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackQuorumNumerator is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x60c4247f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function quorumNumerator(uint256 time) view returns(uint256)
func (council *Council) PackQuorumNumerator(time *big.Int) []byte {
	enc, err := council.abi.Pack("quorumNumerator", time)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackQuorumNumerator is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x60c4247f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function quorumNumerator(uint256 time) view returns(uint256)
func (council *Council) TryPackQuorumNumerator(time *big.Int) ([]byte, error) {
	return council.abi.Pack("quorumNumerator", time)
}

// UnpackQuorumNumerator is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x60c4247f.
//
// Solidity: function quorumNumerator(uint256 time) view returns(uint256)
func (council *Council) UnpackQuorumNumerator(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("quorumNumerator", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackQuorumNumerator0 is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa7713a70.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function quorumNumerator() view returns(uint256)
func (council *Council) PackQuorumNumerator0() []byte {
	enc, err := council.abi.Pack("quorumNumerator0")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackQuorumNumerator0 is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa7713a70.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function quorumNumerator() view returns(uint256)
func (council *Council) TryPackQuorumNumerator0() ([]byte, error) {
	return council.abi.Pack("quorumNumerator0")
}

// UnpackQuorumNumerator0 is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa7713a70.
//
// Solidity: function quorumNumerator() view returns(uint256)
func (council *Council) UnpackQuorumNumerator0(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("quorumNumerator0", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackRelay is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc28bc2fa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function relay(address target, uint256 value, bytes data) payable returns()
func (council *Council) PackRelay(target common.Address, value *big.Int, data []byte) []byte {
	enc, err := council.abi.Pack("relay", target, value, data)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRelay is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc28bc2fa.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function relay(address target, uint256 value, bytes data) payable returns()
func (council *Council) TryPackRelay(target common.Address, value *big.Int, data []byte) ([]byte, error) {
	return council.abi.Pack("relay", target, value, data)
}

// PackReport is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc27f9863.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function report(uint32 hub, string reason) returns(uint256 id)
func (council *Council) PackReport(hub uint32, reason string) []byte {
	enc, err := council.abi.Pack("report", hub, reason)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReport is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc27f9863.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function report(uint32 hub, string reason) returns(uint256 id)
func (council *Council) TryPackReport(hub uint32, reason string) ([]byte, error) {
	return council.abi.Pack("report", hub, reason)
}

// UnpackReport is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc27f9863.
//
// Solidity: function report(uint32 hub, string reason) returns(uint256 id)
func (council *Council) UnpackReport(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("report", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackReports is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc942adf7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function reports(uint256 proposalId) view returns(uint32 hub, uint64 bond, bool closed)
func (council *Council) PackReports(proposalId *big.Int) []byte {
	enc, err := council.abi.Pack("reports", proposalId)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReports is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc942adf7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function reports(uint256 proposalId) view returns(uint32 hub, uint64 bond, bool closed)
func (council *Council) TryPackReports(proposalId *big.Int) ([]byte, error) {
	return council.abi.Pack("reports", proposalId)
}

// ReportsOutput serves as a container for the return parameters of contract
// method Reports.
type ReportsOutput struct {
	Hub    uint32
	Bond   uint64
	Closed bool
}

// UnpackReports is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc942adf7.
//
// Solidity: function reports(uint256 proposalId) view returns(uint32 hub, uint64 bond, bool closed)
func (council *Council) UnpackReports(data []byte) (ReportsOutput, error) {
	out, err := council.abi.Unpack("reports", data)
	outstruct := new(ReportsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Hub = *abi.ConvertType(out[0], new(uint32)).(*uint32)
	outstruct.Bond = *abi.ConvertType(out[1], new(uint64)).(*uint64)
	outstruct.Closed = *abi.ConvertType(out[2], new(bool)).(*bool)
	return *outstruct, nil
}

// PackRevision is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7cc96380.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function revision() pure returns(uint256)
func (council *Council) PackRevision() []byte {
	enc, err := council.abi.Pack("revision")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRevision is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7cc96380.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function revision() pure returns(uint256)
func (council *Council) TryPackRevision() ([]byte, error) {
	return council.abi.Pack("revision")
}

// UnpackRevision is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7cc96380.
//
// Solidity: function revision() pure returns(uint256)
func (council *Council) UnpackRevision(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("revision", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackSafeguards is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x17484374.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function safeguards() view returns(uint32[8])
func (council *Council) PackSafeguards() []byte {
	enc, err := council.abi.Pack("safeguards")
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
func (council *Council) TryPackSafeguards() ([]byte, error) {
	return council.abi.Pack("safeguards")
}

// UnpackSafeguards is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x17484374.
//
// Solidity: function safeguards() view returns(uint32[8])
func (council *Council) UnpackSafeguards(data []byte) ([8]uint32, error) {
	out, err := council.abi.Unpack("safeguards", data)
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
func (council *Council) PackSetSafeguard(index *big.Int, value uint32) []byte {
	enc, err := council.abi.Pack("setSafeguard", index, value)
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
func (council *Council) TryPackSetSafeguard(index *big.Int, value uint32) ([]byte, error) {
	return council.abi.Pack("setSafeguard", index, value)
}

// PackSettings is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe06174e4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function settings() view returns((uint32,uint32,uint16,uint16,uint96))
func (council *Council) PackSettings() []byte {
	enc, err := council.abi.Pack("settings")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSettings is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe06174e4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function settings() view returns((uint32,uint32,uint16,uint16,uint96))
func (council *Council) TryPackSettings() ([]byte, error) {
	return council.abi.Pack("settings")
}

// UnpackSettings is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe06174e4.
//
// Solidity: function settings() view returns((uint32,uint32,uint16,uint16,uint96))
func (council *Council) UnpackSettings(data []byte) (CouncilSettings, error) {
	out, err := council.abi.Unpack("settings", data)
	if err != nil {
		return *new(CouncilSettings), err
	}
	out0 := *abi.ConvertType(out[0], new(CouncilSettings)).(*CouncilSettings)
	return out0, nil
}

// PackState is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3e4f49e6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function state(uint256 id) view returns(uint8 current)
func (council *Council) PackState(id *big.Int) []byte {
	enc, err := council.abi.Pack("state", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackState is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3e4f49e6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function state(uint256 id) view returns(uint8 current)
func (council *Council) TryPackState(id *big.Int) ([]byte, error) {
	return council.abi.Pack("state", id)
}

// UnpackState is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3e4f49e6.
//
// Solidity: function state(uint256 id) view returns(uint8 current)
func (council *Council) UnpackState(data []byte) (uint8, error) {
	out, err := council.abi.Unpack("state", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// PackSupportsInterface is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x01ffc9a7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function supportsInterface(bytes4 interfaceId) view returns(bool)
func (council *Council) PackSupportsInterface(interfaceId [4]byte) []byte {
	enc, err := council.abi.Pack("supportsInterface", interfaceId)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSupportsInterface is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x01ffc9a7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function supportsInterface(bytes4 interfaceId) view returns(bool)
func (council *Council) TryPackSupportsInterface(interfaceId [4]byte) ([]byte, error) {
	return council.abi.Pack("supportsInterface", interfaceId)
}

// UnpackSupportsInterface is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x01ffc9a7.
//
// Solidity: function supportsInterface(bytes4 interfaceId) view returns(bool)
func (council *Council) UnpackSupportsInterface(data []byte) (bool, error) {
	out, err := council.abi.Unpack("supportsInterface", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackToken is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfc0c546a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function token() view returns(address)
func (council *Council) PackToken() []byte {
	enc, err := council.abi.Pack("token")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackToken is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfc0c546a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function token() view returns(address)
func (council *Council) TryPackToken() ([]byte, error) {
	return council.abi.Pack("token")
}

// UnpackToken is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfc0c546a.
//
// Solidity: function token() view returns(address)
func (council *Council) UnpackToken(data []byte) (common.Address, error) {
	out, err := council.abi.Unpack("token", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54fd4d50.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function version() view returns(string)
func (council *Council) PackVersion() []byte {
	enc, err := council.abi.Pack("version")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54fd4d50.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function version() view returns(string)
func (council *Council) TryPackVersion() ([]byte, error) {
	return council.abi.Pack("version")
}

// UnpackVersion is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x54fd4d50.
//
// Solidity: function version() view returns(string)
func (council *Council) UnpackVersion(data []byte) (string, error) {
	out, err := council.abi.Unpack("version", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackVotingDelay is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3932abb1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function votingDelay() pure returns(uint256)
func (council *Council) PackVotingDelay() []byte {
	enc, err := council.abi.Pack("votingDelay")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVotingDelay is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3932abb1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function votingDelay() pure returns(uint256)
func (council *Council) TryPackVotingDelay() ([]byte, error) {
	return council.abi.Pack("votingDelay")
}

// UnpackVotingDelay is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3932abb1.
//
// Solidity: function votingDelay() pure returns(uint256)
func (council *Council) UnpackVotingDelay(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("votingDelay", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackVotingPeriod is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x02a251a3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function votingPeriod() view returns(uint256)
func (council *Council) PackVotingPeriod() []byte {
	enc, err := council.abi.Pack("votingPeriod")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVotingPeriod is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x02a251a3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function votingPeriod() view returns(uint256)
func (council *Council) TryPackVotingPeriod() ([]byte, error) {
	return council.abi.Pack("votingPeriod")
}

// UnpackVotingPeriod is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x02a251a3.
//
// Solidity: function votingPeriod() view returns(uint256)
func (council *Council) UnpackVotingPeriod(data []byte) (*big.Int, error) {
	out, err := council.abi.Unpack("votingPeriod", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// CouncilConfigured represents a Configured event raised by the Council contract.
type CouncilConfigured struct {
	Settings CouncilSettings
	Raw      *types.Log // Blockchain specific contextual infos
}

const CouncilConfiguredEventName = "Configured"

// ContractEventName returns the user-defined event name.
func (CouncilConfigured) ContractEventName() string {
	return CouncilConfiguredEventName
}

// UnpackConfiguredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Configured((uint32,uint32,uint16,uint16,uint96) settings)
func (council *Council) UnpackConfiguredEvent(log *types.Log) (*CouncilConfigured, error) {
	event := "Configured"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != council.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CouncilConfigured)
	if len(log.Data) > 0 {
		if err := council.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range council.abi.Events[event].Inputs {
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

// CouncilEIP712DomainChanged represents a EIP712DomainChanged event raised by the Council contract.
type CouncilEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const CouncilEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (CouncilEIP712DomainChanged) ContractEventName() string {
	return CouncilEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (council *Council) UnpackEIP712DomainChangedEvent(log *types.Log) (*CouncilEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != council.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CouncilEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := council.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range council.abi.Events[event].Inputs {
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

// CouncilProposalCanceled represents a ProposalCanceled event raised by the Council contract.
type CouncilProposalCanceled struct {
	ProposalId *big.Int
	Raw        *types.Log // Blockchain specific contextual infos
}

const CouncilProposalCanceledEventName = "ProposalCanceled"

// ContractEventName returns the user-defined event name.
func (CouncilProposalCanceled) ContractEventName() string {
	return CouncilProposalCanceledEventName
}

// UnpackProposalCanceledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ProposalCanceled(uint256 proposalId)
func (council *Council) UnpackProposalCanceledEvent(log *types.Log) (*CouncilProposalCanceled, error) {
	event := "ProposalCanceled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != council.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CouncilProposalCanceled)
	if len(log.Data) > 0 {
		if err := council.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range council.abi.Events[event].Inputs {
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

// CouncilProposalCreated represents a ProposalCreated event raised by the Council contract.
type CouncilProposalCreated struct {
	ProposalId  *big.Int
	Proposer    common.Address
	Targets     []common.Address
	Values      []*big.Int
	Signatures  []string
	Calldatas   [][]byte
	VoteStart   *big.Int
	VoteEnd     *big.Int
	Description string
	Raw         *types.Log // Blockchain specific contextual infos
}

const CouncilProposalCreatedEventName = "ProposalCreated"

// ContractEventName returns the user-defined event name.
func (CouncilProposalCreated) ContractEventName() string {
	return CouncilProposalCreatedEventName
}

// UnpackProposalCreatedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ProposalCreated(uint256 proposalId, address proposer, address[] targets, uint256[] values, string[] signatures, bytes[] calldatas, uint256 voteStart, uint256 voteEnd, string description)
func (council *Council) UnpackProposalCreatedEvent(log *types.Log) (*CouncilProposalCreated, error) {
	event := "ProposalCreated"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != council.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CouncilProposalCreated)
	if len(log.Data) > 0 {
		if err := council.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range council.abi.Events[event].Inputs {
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

// CouncilProposalExecuted represents a ProposalExecuted event raised by the Council contract.
type CouncilProposalExecuted struct {
	ProposalId *big.Int
	Raw        *types.Log // Blockchain specific contextual infos
}

const CouncilProposalExecutedEventName = "ProposalExecuted"

// ContractEventName returns the user-defined event name.
func (CouncilProposalExecuted) ContractEventName() string {
	return CouncilProposalExecutedEventName
}

// UnpackProposalExecutedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ProposalExecuted(uint256 proposalId)
func (council *Council) UnpackProposalExecutedEvent(log *types.Log) (*CouncilProposalExecuted, error) {
	event := "ProposalExecuted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != council.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CouncilProposalExecuted)
	if len(log.Data) > 0 {
		if err := council.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range council.abi.Events[event].Inputs {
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

// CouncilProposalExtended represents a ProposalExtended event raised by the Council contract.
type CouncilProposalExtended struct {
	ProposalId       *big.Int
	ExtendedDeadline uint64
	Raw              *types.Log // Blockchain specific contextual infos
}

const CouncilProposalExtendedEventName = "ProposalExtended"

// ContractEventName returns the user-defined event name.
func (CouncilProposalExtended) ContractEventName() string {
	return CouncilProposalExtendedEventName
}

// UnpackProposalExtendedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ProposalExtended(uint256 indexed proposalId, uint64 extendedDeadline)
func (council *Council) UnpackProposalExtendedEvent(log *types.Log) (*CouncilProposalExtended, error) {
	event := "ProposalExtended"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != council.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CouncilProposalExtended)
	if len(log.Data) > 0 {
		if err := council.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range council.abi.Events[event].Inputs {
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

// CouncilProposalQueued represents a ProposalQueued event raised by the Council contract.
type CouncilProposalQueued struct {
	ProposalId *big.Int
	EtaSeconds *big.Int
	Raw        *types.Log // Blockchain specific contextual infos
}

const CouncilProposalQueuedEventName = "ProposalQueued"

// ContractEventName returns the user-defined event name.
func (CouncilProposalQueued) ContractEventName() string {
	return CouncilProposalQueuedEventName
}

// UnpackProposalQueuedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ProposalQueued(uint256 proposalId, uint256 etaSeconds)
func (council *Council) UnpackProposalQueuedEvent(log *types.Log) (*CouncilProposalQueued, error) {
	event := "ProposalQueued"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != council.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CouncilProposalQueued)
	if len(log.Data) > 0 {
		if err := council.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range council.abi.Events[event].Inputs {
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

// CouncilReportClosed represents a ReportClosed event raised by the Council contract.
type CouncilReportClosed struct {
	ProposalId   *big.Int
	BondReturned bool
	Raw          *types.Log // Blockchain specific contextual infos
}

const CouncilReportClosedEventName = "ReportClosed"

// ContractEventName returns the user-defined event name.
func (CouncilReportClosed) ContractEventName() string {
	return CouncilReportClosedEventName
}

// UnpackReportClosedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ReportClosed(uint256 indexed proposalId, bool bondReturned)
func (council *Council) UnpackReportClosedEvent(log *types.Log) (*CouncilReportClosed, error) {
	event := "ReportClosed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != council.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CouncilReportClosed)
	if len(log.Data) > 0 {
		if err := council.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range council.abi.Events[event].Inputs {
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

// CouncilReported represents a Reported event raised by the Council contract.
type CouncilReported struct {
	ProposalId *big.Int
	Hub        uint32
	Reporter   common.Address
	Bond       uint64
	Raw        *types.Log // Blockchain specific contextual infos
}

const CouncilReportedEventName = "Reported"

// ContractEventName returns the user-defined event name.
func (CouncilReported) ContractEventName() string {
	return CouncilReportedEventName
}

// UnpackReportedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Reported(uint256 indexed proposalId, uint32 indexed hub, address indexed reporter, uint64 bond)
func (council *Council) UnpackReportedEvent(log *types.Log) (*CouncilReported, error) {
	event := "Reported"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != council.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CouncilReported)
	if len(log.Data) > 0 {
		if err := council.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range council.abi.Events[event].Inputs {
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

// CouncilSafeguardSet represents a SafeguardSet event raised by the Council contract.
type CouncilSafeguardSet struct {
	Index *big.Int
	Value uint32
	Raw   *types.Log // Blockchain specific contextual infos
}

const CouncilSafeguardSetEventName = "SafeguardSet"

// ContractEventName returns the user-defined event name.
func (CouncilSafeguardSet) ContractEventName() string {
	return CouncilSafeguardSetEventName
}

// UnpackSafeguardSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event SafeguardSet(uint256 indexed index, uint32 value)
func (council *Council) UnpackSafeguardSetEvent(log *types.Log) (*CouncilSafeguardSet, error) {
	event := "SafeguardSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != council.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CouncilSafeguardSet)
	if len(log.Data) > 0 {
		if err := council.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range council.abi.Events[event].Inputs {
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

// CouncilVoteCast represents a VoteCast event raised by the Council contract.
type CouncilVoteCast struct {
	Voter      common.Address
	ProposalId *big.Int
	Support    uint8
	Weight     *big.Int
	Reason     string
	Raw        *types.Log // Blockchain specific contextual infos
}

const CouncilVoteCastEventName = "VoteCast"

// ContractEventName returns the user-defined event name.
func (CouncilVoteCast) ContractEventName() string {
	return CouncilVoteCastEventName
}

// UnpackVoteCastEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event VoteCast(address indexed voter, uint256 proposalId, uint8 support, uint256 weight, string reason)
func (council *Council) UnpackVoteCastEvent(log *types.Log) (*CouncilVoteCast, error) {
	event := "VoteCast"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != council.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CouncilVoteCast)
	if len(log.Data) > 0 {
		if err := council.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range council.abi.Events[event].Inputs {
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

// CouncilVoteCastWithParams represents a VoteCastWithParams event raised by the Council contract.
type CouncilVoteCastWithParams struct {
	Voter      common.Address
	ProposalId *big.Int
	Support    uint8
	Weight     *big.Int
	Reason     string
	Params     []byte
	Raw        *types.Log // Blockchain specific contextual infos
}

const CouncilVoteCastWithParamsEventName = "VoteCastWithParams"

// ContractEventName returns the user-defined event name.
func (CouncilVoteCastWithParams) ContractEventName() string {
	return CouncilVoteCastWithParamsEventName
}

// UnpackVoteCastWithParamsEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event VoteCastWithParams(address indexed voter, uint256 proposalId, uint8 support, uint256 weight, string reason, bytes params)
func (council *Council) UnpackVoteCastWithParamsEvent(log *types.Log) (*CouncilVoteCastWithParams, error) {
	event := "VoteCastWithParams"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != council.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CouncilVoteCastWithParams)
	if len(log.Data) > 0 {
		if err := council.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range council.abi.Events[event].Inputs {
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
func (council *Council) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], council.abi.Errors["AddressEmptyCode"].ID.Bytes()[:4]) {
		return council.UnpackAddressEmptyCodeError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["CallNotAllowed"].ID.Bytes()[:4]) {
		return council.UnpackCallNotAllowedError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["FailedCall"].ID.Bytes()[:4]) {
		return council.UnpackFailedCallError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorAlreadyCastVote"].ID.Bytes()[:4]) {
		return council.UnpackGovernorAlreadyCastVoteError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorAlreadyInitializedLatestProposalId"].ID.Bytes()[:4]) {
		return council.UnpackGovernorAlreadyInitializedLatestProposalIdError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorAlreadyQueuedProposal"].ID.Bytes()[:4]) {
		return council.UnpackGovernorAlreadyQueuedProposalError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorDisabledDeposit"].ID.Bytes()[:4]) {
		return council.UnpackGovernorDisabledDepositError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorInsufficientProposerVotes"].ID.Bytes()[:4]) {
		return council.UnpackGovernorInsufficientProposerVotesError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorInvalidProposalLength"].ID.Bytes()[:4]) {
		return council.UnpackGovernorInvalidProposalLengthError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorInvalidSignature"].ID.Bytes()[:4]) {
		return council.UnpackGovernorInvalidSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorInvalidVoteParams"].ID.Bytes()[:4]) {
		return council.UnpackGovernorInvalidVoteParamsError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorInvalidVoteType"].ID.Bytes()[:4]) {
		return council.UnpackGovernorInvalidVoteTypeError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorInvalidVotingPeriod"].ID.Bytes()[:4]) {
		return council.UnpackGovernorInvalidVotingPeriodError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorNonexistentProposal"].ID.Bytes()[:4]) {
		return council.UnpackGovernorNonexistentProposalError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorOnlyExecutor"].ID.Bytes()[:4]) {
		return council.UnpackGovernorOnlyExecutorError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorProposalQueueingFailed"].ID.Bytes()[:4]) {
		return council.UnpackGovernorProposalQueueingFailedError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorProposalQueueingNotRequired"].ID.Bytes()[:4]) {
		return council.UnpackGovernorProposalQueueingNotRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorRestrictedProposer"].ID.Bytes()[:4]) {
		return council.UnpackGovernorRestrictedProposerError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorUnableToCancel"].ID.Bytes()[:4]) {
		return council.UnpackGovernorUnableToCancelError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["GovernorUnexpectedProposalState"].ID.Bytes()[:4]) {
		return council.UnpackGovernorUnexpectedProposalStateError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["InsufficientBalance"].ID.Bytes()[:4]) {
		return council.UnpackInsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["InvalidAccountNonce"].ID.Bytes()[:4]) {
		return council.UnpackInvalidAccountNonceError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return council.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["NoOpenReport"].ID.Bytes()[:4]) {
		return council.UnpackNoOpenReportError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["NoSuchSafeguard"].ID.Bytes()[:4]) {
		return council.UnpackNoSuchSafeguardError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["NoSuchSetting"].ID.Bytes()[:4]) {
		return council.UnpackNoSuchSettingError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["NotCouncil"].ID.Bytes()[:4]) {
		return council.UnpackNotCouncilError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["NotReportable"].ID.Bytes()[:4]) {
		return council.UnpackNotReportableError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["SafeCastOverflowedUintDowncast"].ID.Bytes()[:4]) {
		return council.UnpackSafeCastOverflowedUintDowncastError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["SettingOutOfBounds"].ID.Bytes()[:4]) {
		return council.UnpackSettingOutOfBoundsError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return council.UnpackStringTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["TooEarlyToExecute"].ID.Bytes()[:4]) {
		return council.UnpackTooEarlyToExecuteError(raw[4:])
	}
	if bytes.Equal(raw[:4], council.abi.Errors["TooManyOpenProposals"].ID.Bytes()[:4]) {
		return council.UnpackTooManyOpenProposalsError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// CouncilAddressEmptyCode represents a AddressEmptyCode error raised by the Council contract.
type CouncilAddressEmptyCode struct {
	Target common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AddressEmptyCode(address target)
func CouncilAddressEmptyCodeErrorID() common.Hash {
	return common.HexToHash("0x9996b315c842ff135b8fc4a08ad5df1c344efbc03d2687aecc0678050d2aac89")
}

// UnpackAddressEmptyCodeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AddressEmptyCode(address target)
func (council *Council) UnpackAddressEmptyCodeError(raw []byte) (*CouncilAddressEmptyCode, error) {
	out := new(CouncilAddressEmptyCode)
	if err := council.abi.UnpackIntoInterface(out, "AddressEmptyCode", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilCallNotAllowed represents a CallNotAllowed error raised by the Council contract.
type CouncilCallNotAllowed struct {
	Target   common.Address
	Selector [4]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CallNotAllowed(address target, bytes4 selector)
func CouncilCallNotAllowedErrorID() common.Hash {
	return common.HexToHash("0x805043f99d33e116e423f9084953dfc40de77ddfe229ae45b0bbd7f3b92df801")
}

// UnpackCallNotAllowedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CallNotAllowed(address target, bytes4 selector)
func (council *Council) UnpackCallNotAllowedError(raw []byte) (*CouncilCallNotAllowed, error) {
	out := new(CouncilCallNotAllowed)
	if err := council.abi.UnpackIntoInterface(out, "CallNotAllowed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilFailedCall represents a FailedCall error raised by the Council contract.
type CouncilFailedCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FailedCall()
func CouncilFailedCallErrorID() common.Hash {
	return common.HexToHash("0xd6bda27508c0fb6d8a39b4b122878dab26f731a7d4e4abe711dd3731899052a4")
}

// UnpackFailedCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FailedCall()
func (council *Council) UnpackFailedCallError(raw []byte) (*CouncilFailedCall, error) {
	out := new(CouncilFailedCall)
	if err := council.abi.UnpackIntoInterface(out, "FailedCall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorAlreadyCastVote represents a GovernorAlreadyCastVote error raised by the Council contract.
type CouncilGovernorAlreadyCastVote struct {
	Voter common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorAlreadyCastVote(address voter)
func CouncilGovernorAlreadyCastVoteErrorID() common.Hash {
	return common.HexToHash("0x71c6af4932ed543cdb181fcbb800f4b9940a2ccceeaee5e6e141de8c50856ede")
}

// UnpackGovernorAlreadyCastVoteError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorAlreadyCastVote(address voter)
func (council *Council) UnpackGovernorAlreadyCastVoteError(raw []byte) (*CouncilGovernorAlreadyCastVote, error) {
	out := new(CouncilGovernorAlreadyCastVote)
	if err := council.abi.UnpackIntoInterface(out, "GovernorAlreadyCastVote", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorAlreadyInitializedLatestProposalId represents a GovernorAlreadyInitializedLatestProposalId error raised by the Council contract.
type CouncilGovernorAlreadyInitializedLatestProposalId struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorAlreadyInitializedLatestProposalId()
func CouncilGovernorAlreadyInitializedLatestProposalIdErrorID() common.Hash {
	return common.HexToHash("0x47737606be0759e3f2f4a2d6f789518d40e0935e6d4e199d23289053ec584f2d")
}

// UnpackGovernorAlreadyInitializedLatestProposalIdError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorAlreadyInitializedLatestProposalId()
func (council *Council) UnpackGovernorAlreadyInitializedLatestProposalIdError(raw []byte) (*CouncilGovernorAlreadyInitializedLatestProposalId, error) {
	out := new(CouncilGovernorAlreadyInitializedLatestProposalId)
	if err := council.abi.UnpackIntoInterface(out, "GovernorAlreadyInitializedLatestProposalId", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorAlreadyQueuedProposal represents a GovernorAlreadyQueuedProposal error raised by the Council contract.
type CouncilGovernorAlreadyQueuedProposal struct {
	ProposalId *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorAlreadyQueuedProposal(uint256 proposalId)
func CouncilGovernorAlreadyQueuedProposalErrorID() common.Hash {
	return common.HexToHash("0xf20e7d374e58691196b2e081c7753efc94203ab3520c58efe153076e279fde0a")
}

// UnpackGovernorAlreadyQueuedProposalError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorAlreadyQueuedProposal(uint256 proposalId)
func (council *Council) UnpackGovernorAlreadyQueuedProposalError(raw []byte) (*CouncilGovernorAlreadyQueuedProposal, error) {
	out := new(CouncilGovernorAlreadyQueuedProposal)
	if err := council.abi.UnpackIntoInterface(out, "GovernorAlreadyQueuedProposal", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorDisabledDeposit represents a GovernorDisabledDeposit error raised by the Council contract.
type CouncilGovernorDisabledDeposit struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorDisabledDeposit()
func CouncilGovernorDisabledDepositErrorID() common.Hash {
	return common.HexToHash("0xe90a651e5fdea7022846d10b5f36994c22e1f46db4b5021aa3e26ad83b24bfd8")
}

// UnpackGovernorDisabledDepositError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorDisabledDeposit()
func (council *Council) UnpackGovernorDisabledDepositError(raw []byte) (*CouncilGovernorDisabledDeposit, error) {
	out := new(CouncilGovernorDisabledDeposit)
	if err := council.abi.UnpackIntoInterface(out, "GovernorDisabledDeposit", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorInsufficientProposerVotes represents a GovernorInsufficientProposerVotes error raised by the Council contract.
type CouncilGovernorInsufficientProposerVotes struct {
	Proposer  common.Address
	Votes     *big.Int
	Threshold *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorInsufficientProposerVotes(address proposer, uint256 votes, uint256 threshold)
func CouncilGovernorInsufficientProposerVotesErrorID() common.Hash {
	return common.HexToHash("0xc242ee16ab08d11dbce60e744efdbd91b4e07ac4c074d993992519795a6324d0")
}

// UnpackGovernorInsufficientProposerVotesError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorInsufficientProposerVotes(address proposer, uint256 votes, uint256 threshold)
func (council *Council) UnpackGovernorInsufficientProposerVotesError(raw []byte) (*CouncilGovernorInsufficientProposerVotes, error) {
	out := new(CouncilGovernorInsufficientProposerVotes)
	if err := council.abi.UnpackIntoInterface(out, "GovernorInsufficientProposerVotes", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorInvalidProposalLength represents a GovernorInvalidProposalLength error raised by the Council contract.
type CouncilGovernorInvalidProposalLength struct {
	Targets   *big.Int
	Calldatas *big.Int
	Values    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorInvalidProposalLength(uint256 targets, uint256 calldatas, uint256 values)
func CouncilGovernorInvalidProposalLengthErrorID() common.Hash {
	return common.HexToHash("0x447b05d0c41e339e22932be48ca2091a47f3c39df25e2152ad11a8729753b2b4")
}

// UnpackGovernorInvalidProposalLengthError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorInvalidProposalLength(uint256 targets, uint256 calldatas, uint256 values)
func (council *Council) UnpackGovernorInvalidProposalLengthError(raw []byte) (*CouncilGovernorInvalidProposalLength, error) {
	out := new(CouncilGovernorInvalidProposalLength)
	if err := council.abi.UnpackIntoInterface(out, "GovernorInvalidProposalLength", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorInvalidSignature represents a GovernorInvalidSignature error raised by the Council contract.
type CouncilGovernorInvalidSignature struct {
	Voter common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorInvalidSignature(address voter)
func CouncilGovernorInvalidSignatureErrorID() common.Hash {
	return common.HexToHash("0x94ab6c07905fb25046d2809e4563b09690f891c9495bfe19551d602e7eddbb1b")
}

// UnpackGovernorInvalidSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorInvalidSignature(address voter)
func (council *Council) UnpackGovernorInvalidSignatureError(raw []byte) (*CouncilGovernorInvalidSignature, error) {
	out := new(CouncilGovernorInvalidSignature)
	if err := council.abi.UnpackIntoInterface(out, "GovernorInvalidSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorInvalidVoteParams represents a GovernorInvalidVoteParams error raised by the Council contract.
type CouncilGovernorInvalidVoteParams struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorInvalidVoteParams()
func CouncilGovernorInvalidVoteParamsErrorID() common.Hash {
	return common.HexToHash("0x867db7717d0cc803be5726127d33cc17ae07776705d8ba6659af8aaa5b418dd8")
}

// UnpackGovernorInvalidVoteParamsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorInvalidVoteParams()
func (council *Council) UnpackGovernorInvalidVoteParamsError(raw []byte) (*CouncilGovernorInvalidVoteParams, error) {
	out := new(CouncilGovernorInvalidVoteParams)
	if err := council.abi.UnpackIntoInterface(out, "GovernorInvalidVoteParams", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorInvalidVoteType represents a GovernorInvalidVoteType error raised by the Council contract.
type CouncilGovernorInvalidVoteType struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorInvalidVoteType()
func CouncilGovernorInvalidVoteTypeErrorID() common.Hash {
	return common.HexToHash("0x06b337c26289d63178b4d4ed5fd513f38a1d8832d0edd309ef07bfc9ba5caf49")
}

// UnpackGovernorInvalidVoteTypeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorInvalidVoteType()
func (council *Council) UnpackGovernorInvalidVoteTypeError(raw []byte) (*CouncilGovernorInvalidVoteType, error) {
	out := new(CouncilGovernorInvalidVoteType)
	if err := council.abi.UnpackIntoInterface(out, "GovernorInvalidVoteType", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorInvalidVotingPeriod represents a GovernorInvalidVotingPeriod error raised by the Council contract.
type CouncilGovernorInvalidVotingPeriod struct {
	VotingPeriod *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorInvalidVotingPeriod(uint256 votingPeriod)
func CouncilGovernorInvalidVotingPeriodErrorID() common.Hash {
	return common.HexToHash("0xf1cfbf057db43f9730bc42a52728d66da9151a5c6929758ee824e299f82f5689")
}

// UnpackGovernorInvalidVotingPeriodError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorInvalidVotingPeriod(uint256 votingPeriod)
func (council *Council) UnpackGovernorInvalidVotingPeriodError(raw []byte) (*CouncilGovernorInvalidVotingPeriod, error) {
	out := new(CouncilGovernorInvalidVotingPeriod)
	if err := council.abi.UnpackIntoInterface(out, "GovernorInvalidVotingPeriod", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorNonexistentProposal represents a GovernorNonexistentProposal error raised by the Council contract.
type CouncilGovernorNonexistentProposal struct {
	ProposalId *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorNonexistentProposal(uint256 proposalId)
func CouncilGovernorNonexistentProposalErrorID() common.Hash {
	return common.HexToHash("0x6ad06075316ea071ccae80931b756598be5aad3433b2c47b38607a8eec344a70")
}

// UnpackGovernorNonexistentProposalError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorNonexistentProposal(uint256 proposalId)
func (council *Council) UnpackGovernorNonexistentProposalError(raw []byte) (*CouncilGovernorNonexistentProposal, error) {
	out := new(CouncilGovernorNonexistentProposal)
	if err := council.abi.UnpackIntoInterface(out, "GovernorNonexistentProposal", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorOnlyExecutor represents a GovernorOnlyExecutor error raised by the Council contract.
type CouncilGovernorOnlyExecutor struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorOnlyExecutor(address account)
func CouncilGovernorOnlyExecutorErrorID() common.Hash {
	return common.HexToHash("0x47096e4749c231af946d5efc74a7fd817371e756031e98787f18bf70aaa7753c")
}

// UnpackGovernorOnlyExecutorError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorOnlyExecutor(address account)
func (council *Council) UnpackGovernorOnlyExecutorError(raw []byte) (*CouncilGovernorOnlyExecutor, error) {
	out := new(CouncilGovernorOnlyExecutor)
	if err := council.abi.UnpackIntoInterface(out, "GovernorOnlyExecutor", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorProposalQueueingFailed represents a GovernorProposalQueueingFailed error raised by the Council contract.
type CouncilGovernorProposalQueueingFailed struct {
	ProposalId *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorProposalQueueingFailed(uint256 proposalId)
func CouncilGovernorProposalQueueingFailedErrorID() common.Hash {
	return common.HexToHash("0xab2d0311b12775d840d040f070d41586c4d88ef7337d352d0dfa2a1ede1d73e0")
}

// UnpackGovernorProposalQueueingFailedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorProposalQueueingFailed(uint256 proposalId)
func (council *Council) UnpackGovernorProposalQueueingFailedError(raw []byte) (*CouncilGovernorProposalQueueingFailed, error) {
	out := new(CouncilGovernorProposalQueueingFailed)
	if err := council.abi.UnpackIntoInterface(out, "GovernorProposalQueueingFailed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorProposalQueueingNotRequired represents a GovernorProposalQueueingNotRequired error raised by the Council contract.
type CouncilGovernorProposalQueueingNotRequired struct {
	ProposalId *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorProposalQueueingNotRequired(uint256 proposalId)
func CouncilGovernorProposalQueueingNotRequiredErrorID() common.Hash {
	return common.HexToHash("0xd838bcb7f156d6ff91334907349273614e60ebfac1fd90f5ce25b84cd6c61a09")
}

// UnpackGovernorProposalQueueingNotRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorProposalQueueingNotRequired(uint256 proposalId)
func (council *Council) UnpackGovernorProposalQueueingNotRequiredError(raw []byte) (*CouncilGovernorProposalQueueingNotRequired, error) {
	out := new(CouncilGovernorProposalQueueingNotRequired)
	if err := council.abi.UnpackIntoInterface(out, "GovernorProposalQueueingNotRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorRestrictedProposer represents a GovernorRestrictedProposer error raised by the Council contract.
type CouncilGovernorRestrictedProposer struct {
	Proposer common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorRestrictedProposer(address proposer)
func CouncilGovernorRestrictedProposerErrorID() common.Hash {
	return common.HexToHash("0xd9b395579c6f1566cc7608394c53136f366f7fa719d01a941bee075ef8c704f4")
}

// UnpackGovernorRestrictedProposerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorRestrictedProposer(address proposer)
func (council *Council) UnpackGovernorRestrictedProposerError(raw []byte) (*CouncilGovernorRestrictedProposer, error) {
	out := new(CouncilGovernorRestrictedProposer)
	if err := council.abi.UnpackIntoInterface(out, "GovernorRestrictedProposer", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorUnableToCancel represents a GovernorUnableToCancel error raised by the Council contract.
type CouncilGovernorUnableToCancel struct {
	ProposalId *big.Int
	Account    common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorUnableToCancel(uint256 proposalId, address account)
func CouncilGovernorUnableToCancelErrorID() common.Hash {
	return common.HexToHash("0x8fe5d8a9809b4b1a3569a8d98ce25e21fb956a89b6b9a2741d15bc699f46ef07")
}

// UnpackGovernorUnableToCancelError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorUnableToCancel(uint256 proposalId, address account)
func (council *Council) UnpackGovernorUnableToCancelError(raw []byte) (*CouncilGovernorUnableToCancel, error) {
	out := new(CouncilGovernorUnableToCancel)
	if err := council.abi.UnpackIntoInterface(out, "GovernorUnableToCancel", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilGovernorUnexpectedProposalState represents a GovernorUnexpectedProposalState error raised by the Council contract.
type CouncilGovernorUnexpectedProposalState struct {
	ProposalId     *big.Int
	Current        uint8
	ExpectedStates [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error GovernorUnexpectedProposalState(uint256 proposalId, uint8 current, bytes32 expectedStates)
func CouncilGovernorUnexpectedProposalStateErrorID() common.Hash {
	return common.HexToHash("0x31b75e4d4f8317c390cf01cbc79dfe4f67ce2d27f65a099074fdc67f00f76908")
}

// UnpackGovernorUnexpectedProposalStateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error GovernorUnexpectedProposalState(uint256 proposalId, uint8 current, bytes32 expectedStates)
func (council *Council) UnpackGovernorUnexpectedProposalStateError(raw []byte) (*CouncilGovernorUnexpectedProposalState, error) {
	out := new(CouncilGovernorUnexpectedProposalState)
	if err := council.abi.UnpackIntoInterface(out, "GovernorUnexpectedProposalState", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilInsufficientBalance represents a InsufficientBalance error raised by the Council contract.
type CouncilInsufficientBalance struct {
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientBalance(uint256 balance, uint256 needed)
func CouncilInsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xcf4791818fba6e019216eb4864093b4947f674afada5d305e57d598b641dad1d")
}

// UnpackInsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientBalance(uint256 balance, uint256 needed)
func (council *Council) UnpackInsufficientBalanceError(raw []byte) (*CouncilInsufficientBalance, error) {
	out := new(CouncilInsufficientBalance)
	if err := council.abi.UnpackIntoInterface(out, "InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilInvalidAccountNonce represents a InvalidAccountNonce error raised by the Council contract.
type CouncilInvalidAccountNonce struct {
	Account      common.Address
	CurrentNonce *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidAccountNonce(address account, uint256 currentNonce)
func CouncilInvalidAccountNonceErrorID() common.Hash {
	return common.HexToHash("0x752d88c0de02638abf10e8e31861e4c68dc1f3a1e7d840e580683f2c282bfc7a")
}

// UnpackInvalidAccountNonceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidAccountNonce(address account, uint256 currentNonce)
func (council *Council) UnpackInvalidAccountNonceError(raw []byte) (*CouncilInvalidAccountNonce, error) {
	out := new(CouncilInvalidAccountNonce)
	if err := council.abi.UnpackIntoInterface(out, "InvalidAccountNonce", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilInvalidShortString represents a InvalidShortString error raised by the Council contract.
type CouncilInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func CouncilInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (council *Council) UnpackInvalidShortStringError(raw []byte) (*CouncilInvalidShortString, error) {
	out := new(CouncilInvalidShortString)
	if err := council.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilNoOpenReport represents a NoOpenReport error raised by the Council contract.
type CouncilNoOpenReport struct {
	ProposalId *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoOpenReport(uint256 proposalId)
func CouncilNoOpenReportErrorID() common.Hash {
	return common.HexToHash("0xc8fb548e5ad8bbeabc028dd9b83a9d4c59303a9fe962030968444c98f699cd8b")
}

// UnpackNoOpenReportError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoOpenReport(uint256 proposalId)
func (council *Council) UnpackNoOpenReportError(raw []byte) (*CouncilNoOpenReport, error) {
	out := new(CouncilNoOpenReport)
	if err := council.abi.UnpackIntoInterface(out, "NoOpenReport", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilNoSuchSafeguard represents a NoSuchSafeguard error raised by the Council contract.
type CouncilNoSuchSafeguard struct {
	Index *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchSafeguard(uint256 index)
func CouncilNoSuchSafeguardErrorID() common.Hash {
	return common.HexToHash("0x4c9763e9c9e75cdc37390ebc70c7aaedbc60fe810a0974fa0251812698a96148")
}

// UnpackNoSuchSafeguardError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchSafeguard(uint256 index)
func (council *Council) UnpackNoSuchSafeguardError(raw []byte) (*CouncilNoSuchSafeguard, error) {
	out := new(CouncilNoSuchSafeguard)
	if err := council.abi.UnpackIntoInterface(out, "NoSuchSafeguard", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilNoSuchSetting represents a NoSuchSetting error raised by the Council contract.
type CouncilNoSuchSetting struct {
	Target common.Address
	Field  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchSetting(address target, uint256 field)
func CouncilNoSuchSettingErrorID() common.Hash {
	return common.HexToHash("0x7af5ad893069237979a0bedcf4095e2643446cad0920c14ec059657ed68c9f09")
}

// UnpackNoSuchSettingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchSetting(address target, uint256 field)
func (council *Council) UnpackNoSuchSettingError(raw []byte) (*CouncilNoSuchSetting, error) {
	out := new(CouncilNoSuchSetting)
	if err := council.abi.UnpackIntoInterface(out, "NoSuchSetting", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilNotCouncil represents a NotCouncil error raised by the Council contract.
type CouncilNotCouncil struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotCouncil(address caller)
func CouncilNotCouncilErrorID() common.Hash {
	return common.HexToHash("0x91937cd1bccf834845c9160151610be29ae86a729cd4fbc506d8f9202704c672")
}

// UnpackNotCouncilError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotCouncil(address caller)
func (council *Council) UnpackNotCouncilError(raw []byte) (*CouncilNotCouncil, error) {
	out := new(CouncilNotCouncil)
	if err := council.abi.UnpackIntoInterface(out, "NotCouncil", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilNotReportable represents a NotReportable error raised by the Council contract.
type CouncilNotReportable struct {
	Hub uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotReportable(uint32 hub)
func CouncilNotReportableErrorID() common.Hash {
	return common.HexToHash("0xb0af2bb470461f347be3df215bbbbd2d2522150ecd926cd9dd4ed8eec48f22c0")
}

// UnpackNotReportableError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotReportable(uint32 hub)
func (council *Council) UnpackNotReportableError(raw []byte) (*CouncilNotReportable, error) {
	out := new(CouncilNotReportable)
	if err := council.abi.UnpackIntoInterface(out, "NotReportable", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilSafeCastOverflowedUintDowncast represents a SafeCastOverflowedUintDowncast error raised by the Council contract.
type CouncilSafeCastOverflowedUintDowncast struct {
	Bits  uint8
	Value *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func CouncilSafeCastOverflowedUintDowncastErrorID() common.Hash {
	return common.HexToHash("0x6dfcc6503a32754ce7a89698e18201fc5294fd4aad43edefee786f88423b1a12")
}

// UnpackSafeCastOverflowedUintDowncastError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func (council *Council) UnpackSafeCastOverflowedUintDowncastError(raw []byte) (*CouncilSafeCastOverflowedUintDowncast, error) {
	out := new(CouncilSafeCastOverflowedUintDowncast)
	if err := council.abi.UnpackIntoInterface(out, "SafeCastOverflowedUintDowncast", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilSettingOutOfBounds represents a SettingOutOfBounds error raised by the Council contract.
type CouncilSettingOutOfBounds struct {
	Name  string
	Value *big.Int
	Least *big.Int
	Most  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SettingOutOfBounds(string name, uint256 value, uint256 least, uint256 most)
func CouncilSettingOutOfBoundsErrorID() common.Hash {
	return common.HexToHash("0xed3851b8c41d15d439cd698241ca5f22757c51d4ca9a7debd3378feb16598e0c")
}

// UnpackSettingOutOfBoundsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SettingOutOfBounds(string name, uint256 value, uint256 least, uint256 most)
func (council *Council) UnpackSettingOutOfBoundsError(raw []byte) (*CouncilSettingOutOfBounds, error) {
	out := new(CouncilSettingOutOfBounds)
	if err := council.abi.UnpackIntoInterface(out, "SettingOutOfBounds", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilStringTooLong represents a StringTooLong error raised by the Council contract.
type CouncilStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func CouncilStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (council *Council) UnpackStringTooLongError(raw []byte) (*CouncilStringTooLong, error) {
	out := new(CouncilStringTooLong)
	if err := council.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilTooEarlyToExecute represents a TooEarlyToExecute error raised by the Council contract.
type CouncilTooEarlyToExecute struct {
	Eta *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarlyToExecute(uint256 eta)
func CouncilTooEarlyToExecuteErrorID() common.Hash {
	return common.HexToHash("0x82791e8aa112637998e6c1235bf3f83ce64bf1fa7169d9419b8eeaf950df531e")
}

// UnpackTooEarlyToExecuteError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarlyToExecute(uint256 eta)
func (council *Council) UnpackTooEarlyToExecuteError(raw []byte) (*CouncilTooEarlyToExecute, error) {
	out := new(CouncilTooEarlyToExecute)
	if err := council.abi.UnpackIntoInterface(out, "TooEarlyToExecute", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CouncilTooManyOpenProposals represents a TooManyOpenProposals error raised by the Council contract.
type CouncilTooManyOpenProposals struct {
	Proposer common.Address
	Most     *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooManyOpenProposals(address proposer, uint256 most)
func CouncilTooManyOpenProposalsErrorID() common.Hash {
	return common.HexToHash("0xef63f829ddc6521169dcfa13fd4cc05f17fa311f8627aec1f85cd797ca9e01b9")
}

// UnpackTooManyOpenProposalsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooManyOpenProposals(address proposer, uint256 most)
func (council *Council) UnpackTooManyOpenProposalsError(raw []byte) (*CouncilTooManyOpenProposals, error) {
	out := new(CouncilTooManyOpenProposals)
	if err := council.abi.UnpackIntoInterface(out, "TooManyOpenProposals", raw); err != nil {
		return nil, err
	}
	return out, nil
}
