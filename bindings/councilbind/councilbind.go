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
	ABI: "[{\"type\":\"constructor\",\"inputs\":[{\"name\":\"votes\",\"type\":\"address\",\"internalType\":\"contractIERC5805\"},{\"name\":\"registry\",\"type\":\"address\",\"internalType\":\"contractIRegistry\"},{\"name\":\"leastPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"initial\",\"type\":\"tuple\",\"internalType\":\"structCouncil.Settings\",\"components\":[{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"executionWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"proposerShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"reportBond\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]}],\"stateMutability\":\"nonpayable\"},{\"type\":\"receive\",\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"BALLOT_TYPEHASH\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"CLOCK_MODE\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"COUNCIL\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"COUNTING_MODE\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"EXTENDED_BALLOT_TYPEHASH\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"LEAST_PERIOD\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"PERCENT_TO_PASS\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"REGISTRY\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIRegistry\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"VOTES\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIERC5805\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"amend\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"selector\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"},{\"name\":\"field\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"cancel\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVote\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVoteBySig\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"signature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVoteWithReason\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"reason\",\"type\":\"string\",\"internalType\":\"string\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVoteWithReasonAndParams\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"reason\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"params\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVoteWithReasonAndParamsBySig\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"reason\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"params\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"signature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"clock\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint48\",\"internalType\":\"uint48\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"closeReport\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"configure\",\"inputs\":[{\"name\":\"next\",\"type\":\"tuple\",\"internalType\":\"structCouncil.Settings\",\"components\":[{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"executionWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"proposerShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"reportBond\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"eip712Domain\",\"inputs\":[],\"outputs\":[{\"name\":\"fields\",\"type\":\"bytes1\",\"internalType\":\"bytes1\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"version\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"chainId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"verifyingContract\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"extensions\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"execute\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"getProposalId\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getVotes\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"timepoint\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getVotesWithParams\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"timepoint\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"params\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"hasVoted\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"hashProposal\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"latestProposalId\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"name\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"nonces\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"onERC1155BatchReceived\",\"inputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"onERC1155Received\",\"inputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"onERC721Received\",\"inputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"proposalDeadline\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalEta\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalExpiry\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalNeedsQueuing\",\"inputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalProposer\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalQuorum\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalSnapshot\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalThreshold\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalVotes\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"againstVotes\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"forVotes\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"abstainVotes\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"propose\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"description\",\"type\":\"string\",\"internalType\":\"string\"}],\"outputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"queue\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"quorum\",\"inputs\":[{\"name\":\"time\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"quorumDenominator\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"quorumNumerator\",\"inputs\":[{\"name\":\"time\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"quorumNumerator\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"relay\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"data\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"report\",\"inputs\":[{\"name\":\"hub\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"reason\",\"type\":\"string\",\"internalType\":\"string\"}],\"outputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"reports\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"hub\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"bond\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"closed\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"revision\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"safeguards\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32[8]\",\"internalType\":\"uint32[8]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"setSafeguard\",\"inputs\":[{\"name\":\"index\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"value\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"settings\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structCouncil.Settings\",\"components\":[{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"executionWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"proposerShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"reportBond\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"state\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"current\",\"type\":\"uint8\",\"internalType\":\"enumIGovernor.ProposalState\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"supportsInterface\",\"inputs\":[{\"name\":\"interfaceId\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"token\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIERC5805\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"version\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"votingDelay\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"votingPeriod\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"event\",\"name\":\"Configured\",\"inputs\":[{\"name\":\"settings\",\"type\":\"tuple\",\"indexed\":false,\"internalType\":\"structCouncil.Settings\",\"components\":[{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"executionWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"proposerShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"reportBond\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"EIP712DomainChanged\",\"inputs\":[],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalCanceled\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalCreated\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"proposer\",\"type\":\"address\",\"indexed\":false,\"internalType\":\"address\"},{\"name\":\"targets\",\"type\":\"address[]\",\"indexed\":false,\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"indexed\":false,\"internalType\":\"uint256[]\"},{\"name\":\"signatures\",\"type\":\"string[]\",\"indexed\":false,\"internalType\":\"string[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"indexed\":false,\"internalType\":\"bytes[]\"},{\"name\":\"voteStart\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"voteEnd\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"description\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalExecuted\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalExtended\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":true,\"internalType\":\"uint256\"},{\"name\":\"extendedDeadline\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalQueued\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"etaSeconds\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ReportClosed\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":true,\"internalType\":\"uint256\"},{\"name\":\"bondReturned\",\"type\":\"bool\",\"indexed\":false,\"internalType\":\"bool\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Reported\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":true,\"internalType\":\"uint256\"},{\"name\":\"hub\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"reporter\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"bond\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"SafeguardSet\",\"inputs\":[{\"name\":\"index\",\"type\":\"uint256\",\"indexed\":true,\"internalType\":\"uint256\"},{\"name\":\"value\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"VoteCast\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"indexed\":false,\"internalType\":\"uint8\"},{\"name\":\"weight\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"reason\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"VoteCastWithParams\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"indexed\":false,\"internalType\":\"uint8\"},{\"name\":\"weight\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"reason\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"},{\"name\":\"params\",\"type\":\"bytes\",\"indexed\":false,\"internalType\":\"bytes\"}],\"anonymous\":false},{\"type\":\"error\",\"name\":\"AddressEmptyCode\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"CallNotAllowed\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"selector\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}]},{\"type\":\"error\",\"name\":\"FailedCall\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorAlreadyCastVote\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorAlreadyInitializedLatestProposalId\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorAlreadyQueuedProposal\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorDisabledDeposit\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorInsufficientProposerVotes\",\"inputs\":[{\"name\":\"proposer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"votes\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"threshold\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorInvalidProposalLength\",\"inputs\":[{\"name\":\"targets\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"calldatas\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"values\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorInvalidSignature\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorInvalidVoteParams\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorInvalidVoteType\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorInvalidVotingPeriod\",\"inputs\":[{\"name\":\"votingPeriod\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorNonexistentProposal\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorOnlyExecutor\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorProposalQueueingFailed\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorProposalQueueingNotRequired\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorRestrictedProposer\",\"inputs\":[{\"name\":\"proposer\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorUnableToCancel\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorUnexpectedProposalState\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"current\",\"type\":\"uint8\",\"internalType\":\"enumIGovernor.ProposalState\"},{\"name\":\"expectedStates\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"type\":\"error\",\"name\":\"InsufficientBalance\",\"inputs\":[{\"name\":\"balance\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"needed\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"InvalidAccountNonce\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"currentNonce\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"InvalidShortString\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoOpenReport\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"NoSuchSafeguard\",\"inputs\":[{\"name\":\"index\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"NoSuchSetting\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"field\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"NotCouncil\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotReportable\",\"inputs\":[{\"name\":\"hub\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"SafeCastOverflowedUintDowncast\",\"inputs\":[{\"name\":\"bits\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SettingOutOfBounds\",\"inputs\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"least\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"most\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"StringTooLong\",\"inputs\":[{\"name\":\"str\",\"type\":\"string\",\"internalType\":\"string\"}]},{\"type\":\"error\",\"name\":\"TooEarlyToExecute\",\"inputs\":[{\"name\":\"eta\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"TooManyOpenProposals\",\"inputs\":[{\"name\":\"proposer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"most\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]}]",
	ID:  "Council",
	Bin: "0x610220604052348015610010575f5ffd5b506040516175b23803806175b283398101604081905261002f916108bf565b60408051808201909152600f81526e14dc1b1a58d95c8810dbdd5b98da5b608a1b6020820152806100746040805180820190915260018152603160f81b602082015290565b30608052610081826102b7565b6101405261008e816102b7565b61016052815160208084019190912061010052815190820120610120524660c05261011c6101005161012051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60a05250503060e05260046101318282610a30565b50506001600160a01b038085166101805283166101a05263ffffffff82166101c052604051849030906101639061085e565b6001600160a01b03928316815291166020820152604001604051809103905ff080158015610193573d5f5f3e3d5ffd5b506001600160a01b03166101e0819052604080516389df51f160e01b815290516389df51f1916004808201926020929091908290030181865afa1580156101dc573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906102009190610aee565b15156102005261020f816102fd565b80515f90600790610221906006610b28565b61022b9190610b5e565b9050610238816002610b85565b5f805463ffffffff848116640100000000026001600160401b031990921693169290921791909117600160401b600160801b0319166d13ec000000050000000000000000179055610200516102a5575f805463ffffffff60801b1916600160801b63ffffffff8416021790555b6102ad6105a4565b5050505050610c8d565b5f5f829050601f815111156102ea578260405163305a27a960e01b81526004016102e19190610bed565b60405180910390fd5b80516102f582610bff565b179392505050565b6103486040518060400160405280600c81526020016b1d9bdd1a5b99d4195c9a5bd960a21b815250825f015163ffffffff166101c05163ffffffff1662278d0061060e60201b60201c565b6103976040518060400160405280600f81526020016e657865637574696f6e57696e646f7760881b815250826020015163ffffffff166101c05163ffffffff1662278d0061060e60201b60201c565b604080518082018252600681526571756f72756d60d01b6020820152908201516103df919061ffff166103cd6064612710610c22565b6103da6002612710610c22565b61060e565b6104216040518060400160405280600d81526020016c70726f706f736572536861726560981b815250826060015161ffff165f600a6127106103da9190610c22565b61046c6040518060400160405280600a8152602001691c995c1bdc9d109bdb9960b21b81525082608001516001600160601b031660016001600160601b03801661060e60201b60201c565b8051600c80546020840151604080860151606087015160808801516001600160601b03166c0100000000000000000000000002600160601b600160c01b031961ffff9283166a01000000000000000000000261ffff60501b199390941668010000000000000000029290921663ffffffff60401b1963ffffffff968716640100000000026001600160401b031990981696909916959095179590951796909616929092179190911793909316179055517f696c405e5b3250d522c71ffbd294abb9922923f7e69633db353f4b8e346592fb906105999083905f60a08201905063ffffffff835116825263ffffffff602084015116602083015261ffff604084015116604083015261ffff606084015116606083015260018060601b03608084015116608083015292915050565b60405180910390a150565b60205b5f60208238035f39505f516001600160401b031981167f73706c696365722f7361666567756172642f3100000000000000000000000000146105e7575050565b6105fb63ffffffff602083901c1682610651565b50610607602082610c35565b90506105a7565b82821115801561061e5750808311155b848484849091929361064757604051631da70a3760e31b81526004016102e19493929190610c48565b5050505050505050565b6106618263ffffffff83166106e5565b805f836008811061067457610674610bab565b600891828204019190066004026101000a81548163ffffffff021916908363ffffffff160217905550817fa65c67feb8c6e39c7338bfef50ffa7895d32f99689f15ec06b985032d3365676826040516106d9919063ffffffff91909116815260200190565b60405180910390a25050565b81610737576107336040518060400160405280600d81526020016c3b37ba32a2bc3a32b739b4b7b760991b8152508260046101c0516107249190610b5e565b63ffffffff1662278d0061060e565b5050565b6001820361077a576107336040518060400160405280600e81526020016d657865637574696f6e44656c617960901b8152508260086101c0516107249190610b5e565b600282036107b45760408051808201909152600d81526c6f70656e50726f706f73616c7360981b602082015261073390826001606461060e565b600382036108095760408051808201909152600b81526a657870656c51756f72756d60a81b602082015261073390826107f06002612710610c22565b60046107ff6127106003610c76565b6103da9190610c22565b600482036108425760408051808201909152600b81526a686f6c64696e6754696d6560a81b602082015261073390825f62278d0061060e565b604051634c9763e960e01b8152600481018390526024016102e1565b61091080616ca283390190565b6001600160a01b038116811461087f575f5ffd5b50565b805163ffffffff81168114610895575f5ffd5b919050565b634e487b7160e01b5f52604160045260245ffd5b805161ffff81168114610895575f5ffd5b5f5f5f5f8486036101008112156108d4575f5ffd5b85516108df8161086b565b60208701519095506108f08161086b565b93506108fe60408701610882565b925060a0605f1982011215610911575f5ffd5b5060405160a081016001600160401b03811182821017156109345761093461089a565b60405261094360608701610882565b815261095160808701610882565b602082015261096260a087016108ae565b604082015261097360c087016108ae565b606082015260e08601516001600160601b0381168114610991575f5ffd5b6080820152939692955090935050565b600181811c908216806109b557607f821691505b6020821081036109d357634e487b7160e01b5f52602260045260245ffd5b50919050565b601f821115610a2b5782821115610a2b57805f5260205f20601f840160051c6020851015610a0457505f5b90810190601f840160051c035f5b81811015610a27575f83820155600101610a12565b5050505b505050565b81516001600160401b03811115610a4957610a4961089a565b610a5d81610a5784546109a1565b846109d9565b6020601f821160018114610a8f575f8315610a785750848201515b5f19600385901b1c1916600184901b178455610ae7565b5f84815260208120601f198516915b82811015610abe5787850151825560209485019460019092019101610a9e565b5084821015610adb57868401515f19600387901b60f8161c191681555b505060018360011b0184555b5050505050565b5f60208284031215610afe575f5ffd5b81518015158114610b0d575f5ffd5b9392505050565b634e487b7160e01b5f52601160045260245ffd5b63ffffffff8181168382160190811115610b4457610b44610b14565b92915050565b634e487b7160e01b5f52601260045260245ffd5b5f63ffffffff831680610b7357610b73610b4a565b8063ffffffff84160491505092915050565b63ffffffff8181168382160290811690818114610ba457610ba4610b14565b5092915050565b634e487b7160e01b5f52603260045260245ffd5b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b602081525f610b0d6020830184610bbf565b805160208083015191908110156109d3575f1960209190910360031b1b16919050565b5f82610c3057610c30610b4a565b500490565b80820180821115610b4457610b44610b14565b608081525f610c5a6080830187610bbf565b6020830195909552506040810192909252606090910152919050565b8082028115828204841417610b4457610b44610b14565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c0516101e05161020051615eee610db45f395f612ddc01525f8181611afd01528181612ee001528181613036015261362d01525f8181610a6201528181612557015281816125cb0152818161415701526141d201525f818161044a0152818161150c01528181611603015281816116b601528181611c5401528181611da201528181611e6a0152818161328e01526137d801525f8181610d5601528181610e4601528181611acc01528181612e3a01528181612f0c01528181613367015261392401525f6134f301525f6134c801525f61455a01525f61453201525f61448d01525f6144b701525f6144e101525f81816103a701526124ae0152615eee5ff3fe60806040526004361061038a575f3560e01c80637ecebe00116101d3578063c01f9e37116100fd578063e06174e41161009d578063f8ce560a1161006d578063f8ce560a14610ddb578063fb0e510214610dfa578063fb999fcb14610e19578063fc0c546a14610e38575f5ffd5b8063e06174e414610c42578063e4b4a72714610d45578063eb9019d414610d78578063f23a6e6114610d97575f5ffd5b8063c59057e4116100d8578063c59057e414610b2e578063c942adf714610b4d578063dd4e2ba514610bca578063deaaa7cc14610c0f575f5ffd5b8063c01f9e3714610add578063c27f986314610afc578063c28bc2fa14610b1b575f5ffd5b8063a218802a11610173578063ab58fb8e11610143578063ab58fb8e14610a1e578063b58131b014610a3d578063b7941a4114610a51578063bc197c8114610a99575f5ffd5b8063a218802a146109a2578063a7713a70146109c1578063a8f8a668146109e0578063a9a95294146109ff575f5ffd5b80638ff262e3116101ae5780638ff262e31461092557806391ddadf41461094457806397c3d3341461096f5780639a802a6d14610983575f5ffd5b80637ecebe00146108b65780637f0edf33146108ea57806384b0196e146108fe575f5ffd5b80633e4f49e6116102b45780635b8d0e0d116102545780637b3c71d3116102245780637b3c71d31461082d5780637cc963801461084c5780637d5e81e21461085f5780637dfe7b731461087e575f5ffd5b80635b8d0e0d146107b15780635f398a14146107d057806360c4247f146107ef5780636530db981461080e575f5ffd5b80634bf5d7e91161028f5780634bf5d7e9146106b5578063544ffc9c146106fa57806354fd4d501461074d5780635678138814610792575f5ffd5b80633e4f49e614610622578063438596321461064e578063452115d614610696575f5ffd5b8063160cbed71161032a5780632fe3e261116102fa5780632fe3e261146105aa5780633573886d146105dd5780633932abb1146105fc578063396614ac1461060e575f5ffd5b8063160cbed71461051d578063174843741461053c5780632656227d1461055d5780632d63f69314610570575f5ffd5b806306433b1b1161036557806306433b1b1461043957806306fdde031461046c578063143489d01461048d578063150b7a02146104c1575f5ffd5b806301a3d6871461039657806301ffc9a7146103e657806302a251a314610415575f5ffd5b36610392575b005b5f5ffd5b3480156103a1575f5ffd5b506103c97f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020015b60405180910390f35b3480156103f1575f5ffd5b50610405610400366004614c4a565b610e6a565b60405190151581526020016103dd565b348015610420575f5ffd5b50600c5463ffffffff165b6040519081526020016103dd565b348015610444575f5ffd5b506103c97f000000000000000000000000000000000000000000000000000000000000000081565b348015610477575f5ffd5b50610480610f3a565b6040516103dd9190614c91565b348015610498575f5ffd5b506103c96104a7366004614ca3565b5f908152600560205260409020546001600160a01b031690565b3480156104cc575f5ffd5b506105046104db366004614dbd565b7f150b7a0200000000000000000000000000000000000000000000000000000000949350505050565b6040516001600160e01b031990911681526020016103dd565b348015610528575f5ffd5b5061042b610537366004614f90565b610fca565b348015610547575f5ffd5b50610550611070565b6040516103dd9190615026565b61042b61056b366004614f90565b6110d5565b34801561057b575f5ffd5b5061042b61058a366004614ca3565b5f90815260056020526040902054600160a01b900465ffffffffffff1690565b3480156105b5575f5ffd5b5061042b7f3e83946653575f9a39005e1545185629e92736b7528ab20ca3816f315424a81181565b3480156105e8575f5ffd5b506103906105f736600461505d565b611209565b348015610607575f5ffd5b505f61042b565b348015610619575f5ffd5b5061042b604381565b34801561062d575f5ffd5b5061064161063c366004614ca3565b61122b565b6040516103dd919061509e565b348015610659575f5ffd5b506104056106683660046150ac565b5f8281526008602090815260408083206001600160a01b038516845260030190915290205460ff1692915050565b3480156106a1575f5ffd5b5061042b6106b0366004614f90565b61127d565b3480156106c0575f5ffd5b5060408051808201909152600e81527f6d6f64653d74696d657374616d700000000000000000000000000000000000006020820152610480565b348015610705575f5ffd5b50610732610714366004614ca3565b5f908152600860205260409020805460018201546002909201549092565b604080519384526020840192909252908201526060016103dd565b348015610758575f5ffd5b5060408051808201909152600181527f31000000000000000000000000000000000000000000000000000000000000006020820152610480565b34801561079d575f5ffd5b5061042b6107ac3660046150ea565b6112dd565b3480156107bc575f5ffd5b5061042b6107cb366004615159565b611304565b3480156107db575f5ffd5b5061042b6107ea366004615218565b6113c1565b3480156107fa575f5ffd5b5061042b610809366004614ca3565b611409565b348015610819575f5ffd5b50610390610828366004614ca3565b611421565b348015610838575f5ffd5b5061042b61084736600461529b565b61171c565b348015610857575f5ffd5b50600261042b565b34801561086a575f5ffd5b5061042b6108793660046152f1565b61176c565b348015610889575f5ffd5b5061089d610898366004614ca3565b6118ff565b60405167ffffffffffffffff90911681526020016103dd565b3480156108c1575f5ffd5b5061042b6108d03660046153b1565b6001600160a01b03165f9081526003602052604090205490565b3480156108f5575f5ffd5b5060095461042b565b348015610909575f5ffd5b50610912611958565b6040516103dd9796959493929190615406565b348015610930575f5ffd5b5061042b61093f36600461548f565b6119b6565b34801561094f575f5ffd5b50610958611a0e565b60405165ffffffffffff90911681526020016103dd565b34801561097a575f5ffd5b5061271061042b565b34801561098e575f5ffd5b5061042b61099d3660046154dd565b611a1c565b3480156109ad575f5ffd5b506103906109bc366004615545565b611a32565b3480156109cc575f5ffd5b50600c54600160401b900461ffff1661042b565b3480156109eb575f5ffd5b5061042b6109fa366004614f90565b611a48565b348015610a0a575f5ffd5b50610405610a19366004614ca3565b505f90565b348015610a29575f5ffd5b5061042b610a38366004614ca3565b611a55565b348015610a48575f5ffd5b5061042b611aaa565b348015610a5c575f5ffd5b50610a847f000000000000000000000000000000000000000000000000000000000000000081565b60405163ffffffff90911681526020016103dd565b348015610aa4575f5ffd5b50610504610ab3366004615566565b7fbc197c810000000000000000000000000000000000000000000000000000000095945050505050565b348015610ae8575f5ffd5b5061042b610af7366004614ca3565b611c03565b348015610b07575f5ffd5b5061042b610b16366004615600565b611c2d565b610390610b2936600461564f565b6120fb565b348015610b39575f5ffd5b5061042b610b48366004614f90565b612177565b348015610b58575f5ffd5b50610b9d610b67366004614ca3565b600b6020525f908152604090205463ffffffff811690640100000000810467ffffffffffffffff1690600160601b900460ff1683565b6040805163ffffffff909416845267ffffffffffffffff90921660208401521515908201526060016103dd565b348015610bd5575f5ffd5b5060408051808201909152601a81527f737570706f72743d627261766f2671756f72756d3d627261766f0000000000006020820152610480565b348015610c1a575f5ffd5b5061042b7ff2aad550cf55f045cb27e9c559f9889fdfb6e6cdaa032301d6ea397784ae51d781565b348015610c4d575f5ffd5b50610ce26040805160a0810182525f80825260208201819052918101829052606081018290526080810191909152506040805160a081018252600c5463ffffffff80821683526401000000008204166020830152600160401b810461ffff90811693830193909352600160501b81049092166060820152600160601b9091046bffffffffffffffffffffffff16608082015290565b6040516103dd91905f60a08201905063ffffffff835116825263ffffffff602084015116602083015261ffff604084015116604083015261ffff60608401511660608301526bffffffffffffffffffffffff608084015116608083015292915050565b348015610d50575f5ffd5b506103c97f000000000000000000000000000000000000000000000000000000000000000081565b348015610d83575f5ffd5b5061042b610d9236600461568f565b6121b0565b348015610da2575f5ffd5b50610504610db13660046156b9565b7ff23a6e610000000000000000000000000000000000000000000000000000000095945050505050565b348015610de6575f5ffd5b5061042b610df5366004614ca3565b6121cf565b348015610e05575f5ffd5b50610390610e14366004615711565b6121f9565b348015610e24575f5ffd5b5061042b610e33366004614ca3565b612340565b348015610e43575f5ffd5b507f00000000000000000000000000000000000000000000000000000000000000006103c9565b5f6001600160e01b031982167fcdbdfcee000000000000000000000000000000000000000000000000000000001480610ecc57506001600160e01b031982167f65455a8600000000000000000000000000000000000000000000000000000000145b80610f0057506001600160e01b031982167f4e2312e000000000000000000000000000000000000000000000000000000000145b80610f3457507f01ffc9a7000000000000000000000000000000000000000000000000000000006001600160e01b03198316145b92915050565b606060048054610f4990615752565b80601f0160208091040260200160405190810160405280929190818152602001828054610f7590615752565b8015610fc05780601f10610f9757610100808354040283529160200191610fc0565b820191905f5260205f20905b815481529060010190602001808311610fa357829003601f168201915b5050505050905090565b5f5f610fd886868686611a48565b90505f610fee82610fe960046123bf565b6123e1565b508061102e576040517fd838bcb7000000000000000000000000000000000000000000000000000000008152600481018390526024015b60405180910390fd5b5f6040517fab2d031100000000000000000000000000000000000000000000000000000000815260048101849052602401611025565b50909695505050505050565b611078614c0f565b60408051610100810191829052905f906008908280855b82829054906101000a900463ffffffff1663ffffffff168152602001906004019060208260030104928301926001038202915080841161108f5790505050505050905090565b5f5f6110e386868686611a48565b90505f6110f482610fe960046123bf565b505f82815260056020526040902080547fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff16600160f01b179055306111363090565b6001600160a01b0316146111bf575f5b87518110156111bd57306001600160a01b031688828151811061116b5761116b61578a565b60200260200101516001600160a01b0316036111b5576111b58682815181106111965761119661578a565b602002602001015180519060200120600661241e90919063ffffffff16565b600101611146565b505b6111cc828888888861243f565b6040518281527f712ae1383f79ac853f8d882153778e0260ef8f03b504e2866e0593e04d2b291f9060200160405180910390a15095945050505050565b6112116124a3565b611228611223368390038301836157af565b612512565b50565b5f6112358261285c565b9050600581600781111561124b5761124b615076565b1461125557919050565b61125e826118ff565b67ffffffffffffffff164211611275576004610f34565b600692915050565b5f5f61128b86868686611a48565b9050336040517f8fe5d8a9000000000000000000000000000000000000000000000000000000008152600481018390526001600160a01b0382166024820152604401611025565b979650505050505050565b5f803390506112fc84828560405180602001604052805f81525061299f565b949350505050565b5f61134a88888888888080601f0160208091040260200160405190810160405280939291908181526020018383808284375f920191909152508a92508991506129c09050565b611372576040516394ab6c0760e01b81526001600160a01b0387166004820152602401611025565b6113b588878988888080601f0160208091040260200160405190810160405280939291908181526020018383808284375f920191909152508a9250612a91915050565b98975050505050505050565b5f803390506112d287828888888080601f0160208091040260200160405190810160405280939291908181526020018383808284375f920191909152508a9250612a91915050565b5f61141382612b83565b6040015161ffff1692915050565b5f818152600b602052604090208054640100000000900467ffffffffffffffff161580159061145957508054600160601b900460ff16155b8290611494576040517fc8fb548e00000000000000000000000000000000000000000000000000000000815260040161102591815260200190565b505f6114b4836114a460066123bf565b6114ae60036123bf565b176123e1565b82546cff0000000000000000000000001916600160601b17835590505f60068260078111156114e5576114e5615076565b148061159657506004835460405163ed568a6360e01b815263ffffffff90911660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063ed568a63906024015f60405180830381865afa158015611558573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f1916820160405261157f91908101906158eb565b60200151600481111561159457611594615076565b145b9050837fa00692f24b79b37acb9490a5c1cc23264b36ddeb6cd617584f1944be7cf4c673826040516115cc911515815260200190565b60405180910390a280156116675782546040516311fb00ed60e21b815264010000000090910467ffffffffffffffff1660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316906347ec03b4906024015f604051808303815f87803b15801561164c575f5ffd5b505af115801561165e573d5f5f3e3d5ffd5b50505050611716565b82546040517f736ff7f500000000000000000000000000000000000000000000000000000000815264010000000090910467ffffffffffffffff1660048201525f6024820181905260448201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063736ff7f5906064015f604051808303815f87803b1580156116ff575f5ffd5b505af1158015611711573d5f5f3e3d5ffd5b505050505b50505050565b5f8033905061176286828787878080601f0160208091040260200160405190810160405280939291908181526020018383808284375f9201919091525061299f92505050565b9695505050505050565b5f6117773383612d29565b33906117bb576040517fd9b395570000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401611025565b505f6117c633612dd8565b90505f6117d1611aaa565b905033828280821015611829576040517fc242ee160000000000000000000000000000000000000000000000000000000081526001600160a01b03909316600484015260248301919091526044820152606401611025565b5050506118398787878733613011565b92505f5b87518110156118eb575f8682815181106118595761185961578a565b602002602001015161186a90615a13565b905061188f8983815181106118815761188161578a565b6020026020010151826131f7565b6118b28983815181106118a4576118a461578a565b602002602001015182613364565b156118e2575f858152600e60205260409020805469ff000000000000000000191669010000000000000000001790555b5060010161183d565b506118f583613404565b5050949350505050565b5f81815260056020908152604080832054600160a01b900465ffffffffffff168352600d9091528120546601000000000000900463ffffffff16600161194484611a55565b61194e9190615a63565b610f349190615a76565b5f6060805f5f5f60606119696134c1565b6119716134ec565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b5f6119c385858585613517565b6119eb576040516394ab6c0760e01b81526001600160a01b0384166004820152602401611025565b611a0585848660405180602001604052805f81525061299f565b95945050505050565b5f611a176135ba565b905090565b5f611a288484846135c4565b90505b9392505050565b611a3a6124a3565b611a448282613696565b5050565b5f611a058585858561372a565b5f81815260056020908152604080832054600160a01b900465ffffffffffff168352600d909152812054600160901b900463ffffffff16611a9583611c03565b611aa0906001615a96565b610f349190615a96565b5f611a176001612710600c5f01600a9054906101000a900461ffff1661ffff167f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316638e539e8c60017f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166391ddadf46040518163ffffffff1660e01b8152600401602060405180830381865afa158015611b57573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611b7b9190615aa9565b611b859190615ace565b6040516001600160e01b031960e084901b16815265ffffffffffff9091166004820152602401602060405180830381865afa158015611bc6573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611bea9190615aec565b611bf49190615b03565b611bfe9190615b2e565b61376b565b5f610f34611c108361377a565b5f848152600e602052604090205467ffffffffffffffff1661376b565b60405163ed568a6360e01b815263ffffffff841660048201525f9081906001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169063ed568a63906024015f60405180830381865afa158015611c98573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f19168201604052611cbf91908101906158eb565b9050600181602001516004811115611cd957611cd9615076565b1480611d125750600281602001516004811115611cf857611cf8615076565b148015611d125750806040015167ffffffffffffffff1642105b8590611d53576040517fb0af2bb400000000000000000000000000000000000000000000000000000000815263ffffffff9091166004820152602401611025565b50600c546040517f316fa0f9000000000000000000000000000000000000000000000000000000008152336004820152600160601b9091046bffffffffffffffffffffffff1660248201525f907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063316fa0f9906044016020604051808303815f875af1158015611df0573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611e149190615b41565b6040805160028082526060820183529293505f9290916020830190803683375050604080516002808252606082019092529293505f929150602082015b6060815260200190600190039081611e515790505090507f000000000000000000000000000000000000000000000000000000000000000082600181518110611e9c57611e9c61578a565b60200260200101906001600160a01b031690816001600160a01b0316815250825f81518110611ecd57611ecd61578a565b60200260200101906001600160a01b031690816001600160a01b03168152505087600333604051602401611f0393929190615b5a565b60408051601f198184030181529190526020810180516001600160e01b03167f50f72c1200000000000000000000000000000000000000000000000000000000179052815182905f90611f5857611f5861578a565b602090810291909101015260405167ffffffffffffffff8416602482015260440160408051601f198184030181529190526020810180516001600160e01b03166311fb00ed60e21b179052815182906001908110611fb857611fb861578a565b6020908102919091010152604080516002808252606082019092526120289184919081602001602082028036833701905050838a8a8080601f0160208091040260200160405190810160405280939291908181526020018383808284375f92019190915250339250613011915050565b6040805160608101825263ffffffff8b811680835267ffffffffffffffff88811660208086018281525f8789018181528a8252600b84529089902097518854925191511515600160601b026cff0000000000000000000000001992909616640100000000026bffffffffffffffffffffffff199093169716969096171794909416919091179093559251918252929750339288917f441be821785f144a31c97c13047e5a33eb4550118734d194e84b53572fd18ede910160405180910390a46120f0856137bc565b505050509392505050565b612103613877565b5f5f856001600160a01b0316858585604051612120929190615b94565b5f6040518083038185875af1925050503d805f811461215a576040519150601f19603f3d011682016040523d82523d5f602084013e61215f565b606091505b509150915061216e82826138c7565b50505050505050565b5f8484848460405160200161218f9493929190615c2a565b60408051601f19818403018152919052805160209091012095945050505050565b5f611a2b83836121ca60408051602081019091525f815290565b6135c4565b5f5f6121da83612b83565b9050611a2b815f015165ffffffffffff16826040015161ffff1661391d565b6122016124a3565b61220b84846131f7565b6122158484613364565b15848490916122525760405163805043f960e01b81526001600160a01b0390921660048301526001600160e01b0319166024820152604401611025565b50506040805160048152602481019091526020810180516001600160e01b03167fe06174e4000000000000000000000000000000000000000000000000000000001790525f906122a39086906139c1565b9050602081516122b39190615b2e565b831085849091612300576040517f7af5ad890000000000000000000000000000000000000000000000000000000081526001600160a01b0390921660048301526024820152604401611025565b50508160206001850102820152612338858583604051602001612324929190615c8b565b604051602081830303815290604052613a43565b505050505050565b5f81815260056020908152604080832054600160a01b900465ffffffffffff9081168452600d83528184208054868652600e909452918420549192611a2b929116906901000000000000000000900460ff166123a8578254600160501b900461ffff166123b6565b8254600160601b900461ffff165b61ffff1661391d565b5f8160078111156123d2576123d2615076565b600160ff919091161b92915050565b5f5f6123ec8461122b565b90505f836123f9836123bf565b1603611a2b578381846040516331b75e4d60e01b815260040161102593929190615ca6565b5f6124298383613a50565b90508061243a5761243a6041613ac7565b505050565b61244885611a55565b42101561245486611a55565b9061248e576040517f82791e8a00000000000000000000000000000000000000000000000000000000815260040161102591815260200190565b5061249c8585858585613ad8565b5050505050565b336001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168114611228576040517f91937cd10000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401611025565b6125856040518060400160405280600c81526020017f766f74696e67506572696f640000000000000000000000000000000000000000815250825f015163ffffffff167f000000000000000000000000000000000000000000000000000000000000000063ffffffff1662278d00613ba5565b6125f96040518060400160405280600f81526020017f657865637574696f6e57696e646f770000000000000000000000000000000000815250826020015163ffffffff167f000000000000000000000000000000000000000000000000000000000000000063ffffffff1662278d00613ba5565b604080518082018252600681527f71756f72756d0000000000000000000000000000000000000000000000000000602082015290820151612658919061ffff166126466064612710615b2e565b6126536002612710615b2e565b613ba5565b6126aa6040518060400160405280600d81526020017f70726f706f736572536861726500000000000000000000000000000000000000815250826060015161ffff165f600a6127106126539190615b2e565b61270c6040518060400160405280600a81526020017f7265706f7274426f6e640000000000000000000000000000000000000000000081525082608001516bffffffffffffffffffffffff1660016bffffffffffffffffffffffff8016613ba5565b8051600c80546020840151604080860151606087015160808801516bffffffffffffffffffffffff16600160601b027fffffffffffffffff000000000000000000000000ffffffffffffffffffffffff61ffff928316600160501b026bffff000000000000000000001993909416600160401b02929092166bffffffff00000000000000001963ffffffff9687166401000000000267ffffffffffffffff1990981696909916959095179590951796909616929092179190911793909316179055517f696c405e5b3250d522c71ffbd294abb9922923f7e69633db353f4b8e346592fb906128519083905f60a08201905063ffffffff835116825263ffffffff602084015116602083015261ffff604084015116604083015261ffff60608401511660608301526bffffffffffffffffffffffff608084015116608083015292915050565b60405180910390a150565b5f818152600560205260408120805460ff600160f01b82048116917f010000000000000000000000000000000000000000000000000000000000000090041681156128ac57506007949350505050565b80156128bd57506002949350505050565b5f85815260056020526040812054600160a01b900465ffffffffffff169050805f036128ff57604051636ad0607560e01b815260048101879052602401611025565b5f612908611a0e565b65ffffffffffff16905080821061292557505f9695505050505050565b5f61292f88611c03565b905081811061294657506001979650505050505050565b61294f88613bf7565b1580612961575061295f88613c23565b155b1561297457506003979650505050505050565b61297d88611a55565b5f0361299157506004979650505050505050565b506005979650505050505050565b5f611a05858585856129bb60408051602081019091525f815290565b612a91565b5f5f7f3e83946653575f9a39005e1545185629e92736b7528ab20ca3816f315424a811888888612a0c8a6001600160a01b03165f90815260036020526040902080546001810190915590565b89516020808c01919091208a518b830120604051612a6698979695949301968752602087019590955260ff9390931660408601526001600160a01b03919091166060850152608084015260a083015260c082015260e00190565b6040516020818303038152906040528051906020012090506113b586612a8b83613c87565b85613cce565b5f612aa086610fe960016123bf565b505f86815260056020526040812054612aca908790600160a01b900465ffffffffffff16856135c4565b90505f612ada8888888588613d23565b905083515f03612b3057866001600160a01b03167fb8e138887d0aa13bab447e82de9d5c1777041ecd21ca36ba824ff1e6c07ddda489888489604051612b239493929190615cff565b60405180910390a2612b7a565b866001600160a01b03167fe2babfbac5889a709b63bb7f598b324e08bc5a4fb9ec647fb3cbc9ec07eb87128988848989604051612b71959493929190615d26565b60405180910390a25b6112d288613e51565b6040805160e0810182525f80825260208201819052918101829052606081018290526080810182905260a0810182905260c08101919091525f828152600d6020526040902054600160501b900461ffff1615612c6757505f908152600d6020908152604091829020825160e081018452905465ffffffffffff8116825263ffffffff6601000000000000820481169383019390935261ffff600160501b8204811694830194909452600160601b81049093166060820152600160701b830482166080820152600160901b8304821660a0820152600160b01b9092041660c082015290565b610f34612c7383613f7e565b6040805160e080820183525f80835260208084018290528385018290526060808501839052608080860184905260a080870185905260c09687018590528751958601885265ffffffffffff989098168552600c5463ffffffff64010000000080830482169588019590955261ffff600160401b9092048216988701989098529354600160601b810490941691850191909152828616908401528104841694820194909452600160801b9093049091169082015290565b80515f906034811015612d40576001915050610f34565b60131981840101517fffffffffffffffffffff0000000000000000000000000000000000000000000081167f2370726f706f7365723d0000000000000000000000000000000000000000000014612d9c57600192505050610f34565b5f5f612dac86602a860386613fb4565b915091508115806112d25750866001600160a01b0316816001600160a01b031614979650505050505050565b5f5f7f00000000000000000000000000000000000000000000000000000000000000008015612ea557506040517fa230c5240000000000000000000000000000000000000000000000000000000081526001600160a01b0384811660048301527f0000000000000000000000000000000000000000000000000000000000000000169063a230c52490602401602060405180830381865afa158015612e7f573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190612ea39190615d5f565b155b6040517f9ab24eb00000000000000000000000000000000000000000000000000000000081526001600160a01b0385811660048301529192507f000000000000000000000000000000000000000000000000000000000000000082169163ddefd6dc9186917f00000000000000000000000000000000000000000000000000000000000000001690639ab24eb090602401602060405180830381865afa158015612f51573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190612f759190615aec565b84612f8e575f54600160801b900463ffffffff16612f98565b600c5463ffffffff165b6040516001600160e01b031960e086901b1681526001600160a01b039093166004840152602483019190915263ffffffff166044820152606401602060405180830381865afa158015612fed573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611a2b9190615aec565b425f908152600d6020526040812054600160501b900461ffff1681036131ea576130b47f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166391ddadf46040518163ffffffff1660e01b8152600401602060405180830381865afa158015613090573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190612c739190615aa9565b425f908152600d60209081526040918290208351815492850151938501516060860151608087015160a088015160c09098015165ffffffffffff90941669ffffffffffffffffffff1990961695909517660100000000000063ffffffff97881602176dffffffff000000000000000000001916600160501b61ffff938416026dffff000000000000000000000000191617600160601b9290911691909102177fffffffffffffffffffff0000000000000000ffffffffffffffffffffffffffff16600160701b938516939093027fffffffffffffffffffff00000000ffffffffffffffffffffffffffffffffffff1692909217600160901b94841694909402939093177fffffffffffff00000000ffffffffffffffffffffffffffffffffffffffffffff16600160b01b92909116919091021790555b6117628686868686614079565b6001306001600160a01b0384160361328c576001600160e01b031982167ffb0e510200000000000000000000000000000000000000000000000000000000148061326a57506001600160e01b031982167f3573886d00000000000000000000000000000000000000000000000000000000145b8061328557506001600160e01b0319821663510c401560e11b145b9050613329565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316836001600160a01b031603613329576001600160e01b031982167f77265ba800000000000000000000000000000000000000000000000000000000148061332657506001600160e01b031982167ffb18181100000000000000000000000000000000000000000000000000000000145b90505b82828261249c5760405163805043f960e01b81526001600160a01b0390921660048301526001600160e01b0319166024820152604401611025565b5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316836001600160a01b03161480156133cf57506001600160e01b031982167f84f9d6ce00000000000000000000000000000000000000000000000000000000145b80611a2b57506001600160a01b03831630148015611a2b57506001600160e01b0319821663510c401560e11b14905092915050565b335f908152600f6020526040812081549091600160401b90910463ffffffff16905b818110801561344c57505f81815260208490526040902054429061344990611c03565b10155b156134615761345a81615d7e565b9050613426565b33828083106134ad576040517fef63f8290000000000000000000000000000000000000000000000000000000081526001600160a01b0390921660048301526024820152604401611025565b50505f908152602092909252506040902055565b6060611a177f00000000000000000000000000000000000000000000000000000000000000006140d5565b6060611a177f00000000000000000000000000000000000000000000000000000000000000006140d5565b5f5f7ff2aad550cf55f045cb27e9c559f9889fdfb6e6cdaa032301d6ea397784ae51d7868686613563886001600160a01b03165f90815260036020526040902080546001810190915590565b60408051602081019690965285019390935260ff90911660608401526001600160a01b0316608083015260a082015260c00160405160208183030381529060405280519060200120905061176284612a8b83613c87565b5f611a1742613f7e565b5f5f6135cf84612b83565b805160c08201516040517fb58461f80000000000000000000000000000000000000000000000000000000081526001600160a01b03898116600483015265ffffffffffff909316602482015263ffffffff90911660448201529192507f0000000000000000000000000000000000000000000000000000000000000000169063b58461f890606401602060405180830381865afa158015613672573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611a059190615aec565b6136a6828263ffffffff16614112565b805f83600881106136b9576136b961578a565b600891828204019190066004026101000a81548163ffffffff021916908363ffffffff160217905550817fa65c67feb8c6e39c7338bfef50ffa7895d32f99689f15ec06b985032d33656768260405161371e919063ffffffff91909116815260200190565b60405180910390a25050565b5f5f61373886868686612177565b5f818152600a602052604081205491925081900361176257604051636ad0607560e01b81525f6004820152602401611025565b5f828218828411028218611a2b565b5f818152600560205260408120546137ae90600160d01b810463ffffffff1690600160a01b900465ffffffffffff16615d96565b65ffffffffffff1692915050565b5f818152600b602052604090205463ffffffff168015611a44577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316637b9eee1d8261380f856118ff565b61381a906001615a76565b6040516001600160e01b031960e085901b16815263ffffffff92909216600483015267ffffffffffffffff1660248201526044015f604051808303815f87803b158015613865575f5ffd5b505af1158015612338573d5f5f3e3d5ffd5b3033146138b2576040517f47096e47000000000000000000000000000000000000000000000000000000008152336004820152602401611025565b565b806138bf6006614329565b036138b45750565b606082156138d6575080610f34565b8151156138eb576138e682614348565b610f34565b6040517fd6bda27500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f611a2b827f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316638e539e8c866040518263ffffffff1660e01b815260040161397091815260200190565b602060405180830381865afa15801561398b573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906139af9190615aec565b6139b99190615b03565b612710614350565b60605f6139ce8484614383565b90508080156139ef57505f3d11806139ef57505f846001600160a01b03163b115b15613a04576139fc614396565b915050610f34565b8015613a2e57604051639996b31560e01b81526001600160a01b0385166004820152602401611025565b3d156138eb57613a3c6143af565b5092915050565b6060611a2b83835f6143ba565b81545f906fffffffffffffffffffffffffffffffff600160801b820481169181166001830190911603613a86575f915050610f34565b6fffffffffffffffffffffffffffffffff8181165f908152600186810160205260409091209490945584549184018116600160801b02911617909255919050565b634e487b715f52806020526024601cfd5b5f5b8451811015612338575f5f868381518110613af757613af761578a565b60200260200101516001600160a01b0316868481518110613b1a57613b1a61578a565b6020026020010151868581518110613b3457613b3461578a565b6020026020010151604051613b499190615db4565b5f6040518083038185875af1925050503d805f8114613b83576040519150601f19603f3d011682016040523d82523d5f602084013e613b88565b606091505b5091509150613b9782826138c7565b505050806001019050613ada565b828211158015613bb55750808311155b8484848490919293611711576040517fed3851b80000000000000000000000000000000000000000000000000000000081526004016110259493929190615dbf565b5f818152600860205260408120600101548015801590611a2b5750613c1b83612340565b111592915050565b5f5f5f5f613c49855f908152600860205260409020805460018201546002909201549092565b91945092509050604381613c5d8585615a96565b613c679190615a96565b613c719190615b03565b613c7c836064615b03565b101595945050505050565b5f610f34613c93614481565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b5f5f5f613cdb85856145aa565b5090925090505f816003811115613cf457613cf4615076565b148015613d125750856001600160a01b0316826001600160a01b0316145b8061176257506117628686866145f3565b5f8581526008602090815260408083206001600160a01b03881684526003810190925282205460ff1615613d8e576040517f71c6af490000000000000000000000000000000000000000000000000000000081526001600160a01b0387166004820152602401611025565b6001600160a01b0386165f9081526003820160205260409020805460ff1916600117905560ff8516613dd75783815f015f828254613dcc9190615a96565b90915550613e469050565b5f1960ff861601613df55783816001015f828254613dcc9190615a96565b60011960ff861601613e145783816002015f828254613dcc9190615a96565b6040517f06b337c200000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b509195945050505050565b5f818152600e6020526040812090613e6883613bf7565b8015613e785750613e7883613c23565b8254909150600160401b900460ff16151581151503613e9657505050565b815468ff00000000000000001916600160401b821515021782555f8381526005602090815260408083205465ffffffffffff600160a01b909104168352600d909152812054600160701b900463ffffffff16613ef0611a0e565b613efa9190615d96565b65ffffffffffff169050613f0d84611c03565b8167ffffffffffffffff1611613f235750505050565b825467ffffffffffffffff191667ffffffffffffffff8216908117845560405190815284907f541f725fb9f7c98a30cc9c0ff32fbb14358cd7159c847a3aa20a2bdc442ba5119060200160405180910390a2611716846137bc565b5f65ffffffffffff821115613fb0576040516306dfcc6560e41b81526030600482015260248101839052604401611025565b5090565b5f5f8451831180613fc457508284115b15613fd357505f905080614071565b5f613fdf856001615a96565b8411801561401f575061060f60f31b613ffb8787016020015190565b7fffff00000000000000000000000000000000000000000000000000000000000016145b90505f61402f8215156002615b03565b61403a906028615a96565b9050806140478787615a63565b03614068575f5f614059898989614671565b90965094506140719350505050565b5f5f9350935050505b935093915050565b5f5f61408e8787878780519060200120612177565b5f818152600a60205260408120549192508190036140c85760095f81546140b490615d7e565b91829055505f838152600a60205260409020555b6113b5888888888861474a565b60605f6140e1836149b5565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b8161418a5760408051808201909152600d81527f766f7465457874656e73696f6e000000000000000000000000000000000000006020820152611a44908261417b60047f0000000000000000000000000000000000000000000000000000000000000000615ded565b63ffffffff1662278d00613ba5565b600182036141f65760408051808201909152600e81527f657865637574696f6e44656c61790000000000000000000000000000000000006020820152611a44908261417b60087f0000000000000000000000000000000000000000000000000000000000000000615ded565b6002820361424157611a446040518060400160405280600d81526020017f6f70656e50726f706f73616c73000000000000000000000000000000000000008152508260016064613ba5565b600382036142a85760408051808201909152600b81527f657870656c51756f72756d0000000000000000000000000000000000000000006020820152611a44908261428f6002612710615b2e565b600461429e6127106003615b03565b6126539190615b2e565b600482036142f457611a446040518060400160405280600b81526020017f686f6c64696e6754696d65000000000000000000000000000000000000000000815250825f62278d00613ba5565b6040517f4c9763e900000000000000000000000000000000000000000000000000000000815260048101839052602401611025565b5f5f5f614335846149f5565b9150915081611a2b57611a2b6031613ac7565b805160208201fd5b5f815f03614362576143626012613ac7565b81600184038161437457614374615b1a565b04600101831515029392505050565b5f5f5f835160208501865afa9392505050565b6040513d81523d5f602083013e3d602001810160405290565b6040513d5f823e3d81fd5b6060814710156143ff576040517fcf47918100000000000000000000000000000000000000000000000000000000815247600482015260248101839052604401611025565b5f61440b858486614a8a565b905080801561442c57505f3d118061442c57505f856001600160a01b03163b115b1561444157614439614396565b915050611a2b565b801561446b57604051639996b31560e01b81526001600160a01b0386166004820152602401611025565b3d156138eb576144796143af565b509392505050565b5f306001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000161480156144d957507f000000000000000000000000000000000000000000000000000000000000000046145b1561450357507f000000000000000000000000000000000000000000000000000000000000000090565b611a17604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b5f5f5f83516041036145e1576020840151604085015160608601515f1a6145d388828585614a9f565b9550955095505050506145ec565b505081515f91506002905b9250925092565b8051604080517f1626ba7e000000000000000000000000000000000000000000000000000000008082526004820186905260248201929092525f92906020820185604483015e5f82606483010152601f820160051c60051b915060205f60648401838a5afa9050825f5114601f3d1116811693505050509392505050565b5f808481614680866001615a96565b851180156146c0575061060f60f31b61469c8388016020015190565b7fffff00000000000000000000000000000000000000000000000000000000000016145b90505f6146d08215156002615b03565b90505f806146de838a615a96565b90505b87811015614739575f6146ff6146fa8784016020015190565b614b67565b9050600f8160ff16111561471e575f5f97509750505050505050614071565b614729601084615b03565b60ff9091160191506001016146e1565b506001999098509650505050505050565b5f61475e8686868680519060200120611a48565b90508451865114158061477357508351865114155b8061477d57508551155b156147cb578551845186516040517f447b05d0000000000000000000000000000000000000000000000000000000008152600481019390935260248301919091526044820152606401611025565b5f81815260056020526040902054600160a01b900465ffffffffffff161561481457806147f78261122b565b6040516331b75e4d60e01b81526110259291905f90600401615ca6565b5f8061481e611a0e565b65ffffffffffff166148309190615a96565b90505f614842600c5463ffffffff1690565b5f84815260056020526040902080547fffffffffffffffffffffffff0000000000000000000000000000000000000000166001600160a01b03871617815590915061488c83613f7e565b815465ffffffffffff91909116600160a01b027fffffffffffff000000000000ffffffffffffffffffffffffffffffffffffffff9091161781556148cf82614bdf565b815463ffffffff91909116600160d01b027fffff00000000ffffffffffffffffffffffffffffffffffffffffffffffffffff90911617815588517f7d84a6263ae0d98d3329bd7b46bb4e8d6f98cd35a7adb45c274c8b7fd5ebd5e090859087908c908c9067ffffffffffffffff81111561494b5761494b614cce565b60405190808252806020026020018201604052801561497e57816020015b60608152602001906001900390816149695790505b508c8961498b8a82615a96565b8e6040516149a199989796959493929190615e14565b60405180910390a150505095945050505050565b5f60ff8216601f811115610f34576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b80545f9081906fffffffffffffffffffffffffffffffff80821691600160801b9004168103614a2957505f93849350915050565b6fffffffffffffffffffffffffffffffff8181165f908152600186810160205260408220805492905586547fffffffffffffffffffffffffffffffff0000000000000000000000000000000016938101909216929092179094559293915050565b5f5f5f83516020850186885af1949350505050565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841115614ad857505f91506003905082614b5d565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa158015614b29573d5f5f3e3d5ffd5b5050604051601f1901519150506001600160a01b038116614b5457505f925060019150829050614b5d565b92505f91508190505b9450945094915050565b5f60f882901c602f81118015614b805750603a8160ff16105b15614b8e57602f1901610f34565b60608160ff16118015614ba4575060678160ff16105b15614bb25760561901610f34565b60408160ff16118015614bc8575060478160ff16105b15614bd65760361901610f34565b5060ff92915050565b5f63ffffffff821115613fb0576040516306dfcc6560e41b81526020600482015260248101839052604401611025565b6040518061010001604052806008906020820280368337509192915050565b80356001600160e01b031981168114614c45575f5ffd5b919050565b5f60208284031215614c5a575f5ffd5b611a2b82614c2e565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b602081525f611a2b6020830184614c63565b5f60208284031215614cb3575f5ffd5b5035919050565b6001600160a01b0381168114611228575f5ffd5b634e487b7160e01b5f52604160045260245ffd5b604051610160810167ffffffffffffffff81118282101715614d0657614d06614cce565b60405290565b604051601f8201601f1916810167ffffffffffffffff81118282101715614d3557614d35614cce565b604052919050565b5f67ffffffffffffffff821115614d5657614d56614cce565b50601f01601f191660200190565b5f614d76614d7184614d3d565b614d0c565b9050828152838383011115614d89575f5ffd5b828260208301375f602084830101529392505050565b5f82601f830112614dae575f5ffd5b611a2b83833560208501614d64565b5f5f5f5f60808587031215614dd0575f5ffd5b8435614ddb81614cba565b93506020850135614deb81614cba565b925060408501359150606085013567ffffffffffffffff811115614e0d575f5ffd5b614e1987828801614d9f565b91505092959194509250565b5f67ffffffffffffffff821115614e3e57614e3e614cce565b5060051b60200190565b5f82601f830112614e57575f5ffd5b8135614e65614d7182614e25565b8082825260208201915060208360051b860101925085831115614e86575f5ffd5b602085015b83811015614eac578035614e9e81614cba565b835260209283019201614e8b565b5095945050505050565b5f82601f830112614ec5575f5ffd5b8135614ed3614d7182614e25565b8082825260208201915060208360051b860101925085831115614ef4575f5ffd5b602085015b83811015614eac578035835260209283019201614ef9565b5f82601f830112614f20575f5ffd5b8135614f2e614d7182614e25565b8082825260208201915060208360051b860101925085831115614f4f575f5ffd5b602085015b83811015614eac57803567ffffffffffffffff811115614f72575f5ffd5b614f81886020838a0101614d9f565b84525060209283019201614f54565b5f5f5f5f60808587031215614fa3575f5ffd5b843567ffffffffffffffff811115614fb9575f5ffd5b614fc587828801614e48565b945050602085013567ffffffffffffffff811115614fe1575f5ffd5b614fed87828801614eb6565b935050604085013567ffffffffffffffff811115615009575f5ffd5b61501587828801614f11565b949793965093946060013593505050565b610100810181835f5b600881101561505457815163ffffffff1683526020928301929091019060010161502f565b50505092915050565b5f60a082840312801561506e575f5ffd5b509092915050565b634e487b7160e01b5f52602160045260245ffd5b6008811061509a5761509a615076565b9052565b60208101610f34828461508a565b5f5f604083850312156150bd575f5ffd5b8235915060208301356150cf81614cba565b809150509250929050565b803560ff81168114614c45575f5ffd5b5f5f604083850312156150fb575f5ffd5b8235915061510b602084016150da565b90509250929050565b5f5f83601f840112615124575f5ffd5b50813567ffffffffffffffff81111561513b575f5ffd5b602083019150836020828501011115615152575f5ffd5b9250929050565b5f5f5f5f5f5f5f60c0888a03121561516f575f5ffd5b8735965061517f602089016150da565b9550604088013561518f81614cba565b9450606088013567ffffffffffffffff8111156151aa575f5ffd5b6151b68a828b01615114565b909550935050608088013567ffffffffffffffff8111156151d5575f5ffd5b6151e18a828b01614d9f565b92505060a088013567ffffffffffffffff8111156151fd575f5ffd5b6152098a828b01614d9f565b91505092959891949750929550565b5f5f5f5f5f6080868803121561522c575f5ffd5b8535945061523c602087016150da565b9350604086013567ffffffffffffffff811115615257575f5ffd5b61526388828901615114565b909450925050606086013567ffffffffffffffff811115615282575f5ffd5b61528e88828901614d9f565b9150509295509295909350565b5f5f5f5f606085870312156152ae575f5ffd5b843593506152be602086016150da565b9250604085013567ffffffffffffffff8111156152d9575f5ffd5b6152e587828801615114565b95989497509550505050565b5f5f5f5f60808587031215615304575f5ffd5b843567ffffffffffffffff81111561531a575f5ffd5b61532687828801614e48565b945050602085013567ffffffffffffffff811115615342575f5ffd5b61534e87828801614eb6565b935050604085013567ffffffffffffffff81111561536a575f5ffd5b61537687828801614f11565b925050606085013567ffffffffffffffff811115615392575f5ffd5b8501601f810187136153a2575f5ffd5b614e1987823560208401614d64565b5f602082840312156153c1575f5ffd5b8135611a2b81614cba565b5f8151808452602084019350602083015f5b828110156153fc5781518652602095860195909101906001016153de565b5093949350505050565b7fff000000000000000000000000000000000000000000000000000000000000008816815260e060208201525f61544060e0830189614c63565b82810360408401526154528189614c63565b90508660608401526001600160a01b03861660808401528460a084015282810360c084015261548181856153cc565b9a9950505050505050505050565b5f5f5f5f608085870312156154a2575f5ffd5b843593506154b2602086016150da565b925060408501356154c281614cba565b9150606085013567ffffffffffffffff811115614e0d575f5ffd5b5f5f5f606084860312156154ef575f5ffd5b83356154fa81614cba565b925060208401359150604084013567ffffffffffffffff81111561551c575f5ffd5b61552886828701614d9f565b9150509250925092565b803563ffffffff81168114614c45575f5ffd5b5f5f60408385031215615556575f5ffd5b8235915061510b60208401615532565b5f5f5f5f5f60a0868803121561557a575f5ffd5b853561558581614cba565b9450602086013561559581614cba565b9350604086013567ffffffffffffffff8111156155b0575f5ffd5b6155bc88828901614eb6565b935050606086013567ffffffffffffffff8111156155d8575f5ffd5b6155e488828901614eb6565b925050608086013567ffffffffffffffff811115615282575f5ffd5b5f5f5f60408486031215615612575f5ffd5b61561b84615532565b9250602084013567ffffffffffffffff811115615636575f5ffd5b61564286828701615114565b9497909650939450505050565b5f5f5f5f60608587031215615662575f5ffd5b843561566d81614cba565b935060208501359250604085013567ffffffffffffffff8111156152d9575f5ffd5b5f5f604083850312156156a0575f5ffd5b82356156ab81614cba565b946020939093013593505050565b5f5f5f5f5f60a086880312156156cd575f5ffd5b85356156d881614cba565b945060208601356156e881614cba565b93506040860135925060608601359150608086013567ffffffffffffffff811115615282575f5ffd5b5f5f5f5f60808587031215615724575f5ffd5b843561572f81614cba565b935061573d60208601614c2e565b93969395505050506040820135916060013590565b600181811c9082168061576657607f821691505b60208210810361578457634e487b7160e01b5f52602260045260245ffd5b50919050565b634e487b7160e01b5f52603260045260245ffd5b803561ffff81168114614c45575f5ffd5b5f60a08284031280156157c0575f5ffd5b5060405160a0810167ffffffffffffffff811182821017156157e4576157e4614cce565b6040526157f083615532565b81526157fe60208401615532565b602082015261580f6040840161579e565b60408201526158206060840161579e565b606082015260808301356bffffffffffffffffffffffff81168114615843575f5ffd5b60808201529392505050565b8051614c4581614cba565b805160058110614c45575f5ffd5b805167ffffffffffffffff81168114614c45575f5ffd5b80516fffffffffffffffffffffffffffffffff81168114614c45575f5ffd5b5f82601f8301126158ad575f5ffd5b81516158bb614d7182614d3d565b8181528460208386010111156158cf575f5ffd5b8160208501602083015e5f918101602001919091529392505050565b5f602082840312156158fb575f5ffd5b815167ffffffffffffffff811115615911575f5ffd5b82016101608185031215615923575f5ffd5b61592b614ce2565b6159348261584f565b81526159426020830161585a565b602082015261595360408301615868565b60408201526159646060830161584f565b606082015261597560808301615868565b608082015261598660a0830161587f565b60a082015261599760c0830161587f565b60c082015260e08281015190820152610100808301519082015261012082015167ffffffffffffffff8111156159cb575f5ffd5b6159d78682850161589e565b6101208301525061014082015167ffffffffffffffff8111156159f8575f5ffd5b615a048682850161589e565b61014083015250949350505050565b805160208201516001600160e01b0319811691906004821015615a48576001600160e01b0319808360040360031b1b82161692505b5050919050565b634e487b7160e01b5f52601160045260245ffd5b81810381811115610f3457610f34615a4f565b67ffffffffffffffff8181168382160190811115610f3457610f34615a4f565b80820180821115610f3457610f34615a4f565b5f60208284031215615ab9575f5ffd5b815165ffffffffffff81168114611a2b575f5ffd5b65ffffffffffff8281168282160390811115610f3457610f34615a4f565b5f60208284031215615afc575f5ffd5b5051919050565b8082028115828204841417610f3457610f34615a4f565b634e487b7160e01b5f52601260045260245ffd5b5f82615b3c57615b3c615b1a565b500490565b5f60208284031215615b51575f5ffd5b611a2b82615868565b63ffffffff841681526060810160048410615b7757615b77615076565b8360208301526001600160a01b0383166040830152949350505050565b818382375f9101908152919050565b5f8151808452602084019350602083015f5b828110156153fc5781516001600160a01b0316865260209586019590910190600101615bb5565b5f82825180855260208501945060208160051b830101602085015f5b8381101561106457601f19858403018852615c14838351614c63565b6020988901989093509190910190600101615bf8565b608081525f615c3c6080830187615ba3565b8281036020840152615c4e81876153cc565b90508281036040840152615c628186615bdc565b91505082606083015295945050505050565b5f81518060208401855e5f93019283525090919050565b6001600160e01b0319831681525f611a286004830184615c74565b83815260608101615cba602083018561508a565b826040830152949350505050565b600184111561407157808504811115615ce357615ce3615a4f565b6001841615615cf157908102905b60019390931c928002615cc8565b84815260ff84166020820152826040820152608060608201525f6117626080830184614c63565b85815260ff8516602082015283604082015260a060608201525f615d4d60a0830185614c63565b82810360808401526113b58185614c63565b5f60208284031215615d6f575f5ffd5b81518015158114611a2b575f5ffd5b5f60018201615d8f57615d8f615a4f565b5060010190565b65ffffffffffff8181168382160190811115610f3457610f34615a4f565b5f611a2b8284615c74565b608081525f615dd16080830187614c63565b6020830195909552506040810192909252606090910152919050565b5f63ffffffff831680615e0257615e02615b1a565b8063ffffffff84160491505092915050565b8981526001600160a01b038916602082015261012060408201525f615e3d61012083018a615ba3565b8281036060840152615e4f818a6153cc565b9050828103608084015280885180835260208301915060208160051b84010160208b015f5b83811015615ea657601f19868403018552615e90838351614c63565b6020958601959093509190910190600101615e74565b505085810360a0870152615eba818b615bdc565b93505050508560c08401528460e0840152828103610100840152615ede8185614c63565b9c9b505050505050505050505050566101006040524260e052348015610014575f5ffd5b506040516109103803806109108339810160408190526100339161015d565b6001600160a01b03821660a05261004982610074565b60c0526001600160a01b038116610068836301a3d68760e01b5f61008d565b14608052506101c29050565b5f610087826324776b7d60e21b4361008d565b92915050565b6040516001600160e01b0319831660208201525f90819081906001600160a01b0387169060240160408051601f19818403018152908290526100ce91610195565b5f60405180830381855afa9150503d805f8114610106576040519150601f19603f3d011682016040523d82523d5f602084013e61010b565b606091505b509150915081801561011e575080516020145b610128578361013c565b8080602001905181019061013c91906101ab565b9695505050505050565b6001600160a01b038116811461015a575f5ffd5b50565b5f5f6040838503121561016e575f5ffd5b825161017981610146565b602084015190925061018a81610146565b809150509250929050565b5f82518060208501845e5f920191825250919050565b5f602082840312156101bb575f5ffd5b5051919050565b60805160a05160c05160e05161070161020f5f395f6104c101525f6101e901525f818160e601528181610142015281816102600152818161034001526103f401525f605301526107015ff3fe608060405234801561000f575f5ffd5b506004361061004a575f3560e01c806389df51f11461004e57806391ddadf41461008a578063b58461f8146100a9578063ddefd6dc146100ca575b5f5ffd5b6100757f000000000000000000000000000000000000000000000000000000000000000081565b60405190151581526020015b60405180910390f35b6100926100dd565b60405165ffffffffffff9091168152602001610081565b6100bc6100b736600461060c565b610114565b604051908152602001610081565b6100bc6100d836600461060c565b6101bd565b5f61010f61010a7f0000000000000000000000000000000000000000000000000000000000000000610430565b610462565b905090565b604051630748d63560e31b81526001600160a01b038481166004830152602482018490525f916101b39186917f000000000000000000000000000000000000000000000000000000000000000090911690633a46b1a890604401602060405180830381865afa158015610189573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906101ad9190610649565b846101bd565b90505b9392505050565b5f815f036101cc5750816101b6565b5f6101d56100dd565b65ffffffffffff1690505f6102138461020e7f000000000000000000000000000000000000000000000000000000000000000085610674565b6104b5565b9050805f036102265784925050506101b6565b5f6102318284610674565b604051630748d63560e31b81526001600160a01b038981166004830152602482018390529192506102d19188917f000000000000000000000000000000000000000000000000000000000000000090911690633a46b1a8906044015b602060405180830381865afa1580156102a8573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906102cc9190610649565b61052c565b95505f5b60048110156103e5575f836102eb600143610674565b60408051914060208301526001600160a01b038c169082015260608101849052608001604051602081830303815290604052805190602001205f1c610330919061069b565b90506103da886001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016633a46b1a88c6004866103738b8a6106ae565b61037d91906106c5565b61038791906106d8565b61039190896106c5565b6040517fffffffff0000000000000000000000000000000000000000000000000000000060e085901b1681526001600160a01b039092166004830152602482015260440161028d565b9750506001016102d5565b50610425866001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016633a46b1a88a610391600189610674565b979650505050505050565b5f61045c827f91ddadf4000000000000000000000000000000000000000000000000000000004361053b565b92915050565b5f65ffffffffffff8211156104b1576040517f6dfcc650000000000000000000000000000000000000000000000000000000008152603060048201526024810183905260440160405180910390fd5b5090565b5f806104f560016104e67f000000000000000000000000000000000000000000000000000000000000000042610674565b5f8282188284110282186101b6565b6104ff85856106ae565b61050991906106d8565b9050610524836102cc6002845f8282188284110282186101b6565b949350505050565b5f8282188284100282186101b6565b6040517fffffffff00000000000000000000000000000000000000000000000000000000831660208201525f90819081906001600160a01b0387169060240160408051601f1981840301815290829052610594916106eb565b5f60405180830381855afa9150503d805f81146105cc576040519150601f19603f3d011682016040523d82523d5f602084013e6105d1565b606091505b50915091508180156105e4575080516020145b6105ee5783610602565b808060200190518101906106029190610649565b9695505050505050565b5f5f5f6060848603121561061e575f5ffd5b83356001600160a01b0381168114610634575f5ffd5b95602085013595506040909401359392505050565b5f60208284031215610659575f5ffd5b5051919050565b634e487b7160e01b5f52601160045260245ffd5b8181038181111561045c5761045c610660565b634e487b7160e01b5f52601260045260245ffd5b5f826106a9576106a9610687565b500690565b808202811582820484141761045c5761045c610660565b8082018082111561045c5761045c610660565b5f826106e6576106e6610687565b500490565b5f82518060208501845e5f92019182525091905056",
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
