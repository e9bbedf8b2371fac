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
	ABI: "[{\"type\":\"constructor\",\"inputs\":[{\"name\":\"votes\",\"type\":\"address\",\"internalType\":\"contractIERC5805\"},{\"name\":\"registry\",\"type\":\"address\",\"internalType\":\"contractIRegistry\"},{\"name\":\"leastPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"initial\",\"type\":\"tuple\",\"internalType\":\"structCouncil.Settings\",\"components\":[{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"executionWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"proposerShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"reportBond\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]}],\"stateMutability\":\"nonpayable\"},{\"type\":\"receive\",\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"BALLOT_TYPEHASH\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"CLOCK_MODE\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"COUNCIL\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"COUNTING_MODE\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"EXTENDED_BALLOT_TYPEHASH\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"LEAST_PERIOD\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint32\",\"internalType\":\"uint32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"PERCENT_TO_PASS\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"REGISTRY\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIRegistry\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"VOTES\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIERC5805\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"amend\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"selector\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"},{\"name\":\"field\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"cancel\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVote\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVoteBySig\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"signature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVoteWithReason\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"reason\",\"type\":\"string\",\"internalType\":\"string\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVoteWithReasonAndParams\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"reason\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"params\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"castVoteWithReasonAndParamsBySig\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"reason\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"params\",\"type\":\"bytes\",\"internalType\":\"bytes\"},{\"name\":\"signature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"clock\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint48\",\"internalType\":\"uint48\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"closeReport\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"configure\",\"inputs\":[{\"name\":\"next\",\"type\":\"tuple\",\"internalType\":\"structCouncil.Settings\",\"components\":[{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"executionWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"proposerShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"reportBond\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"eip712Domain\",\"inputs\":[],\"outputs\":[{\"name\":\"fields\",\"type\":\"bytes1\",\"internalType\":\"bytes1\"},{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"version\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"chainId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"verifyingContract\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"salt\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"extensions\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"execute\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"getProposalId\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getVotes\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"timepoint\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"getVotesWithParams\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"timepoint\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"params\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"hasVoted\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"hashProposal\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"latestProposalId\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"name\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"nonces\",\"inputs\":[{\"name\":\"owner\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"onERC1155BatchReceived\",\"inputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"onERC1155Received\",\"inputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"onERC721Received\",\"inputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"proposalDeadline\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalEta\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalExpiry\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalNeedsQueuing\",\"inputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalProposer\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalSnapshot\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalThreshold\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"proposalVotes\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"againstVotes\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"forVotes\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"abstainVotes\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"propose\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"description\",\"type\":\"string\",\"internalType\":\"string\"}],\"outputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"queue\",\"inputs\":[{\"name\":\"targets\",\"type\":\"address[]\",\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"internalType\":\"uint256[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"internalType\":\"bytes[]\"},{\"name\":\"descriptionHash\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"quorum\",\"inputs\":[{\"name\":\"time\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"relay\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"data\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"payable\"},{\"type\":\"function\",\"name\":\"report\",\"inputs\":[{\"name\":\"hub\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"reason\",\"type\":\"string\",\"internalType\":\"string\"}],\"outputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"reports\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"hub\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"bond\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"closed\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"revision\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"settings\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structCouncil.Settings\",\"components\":[{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"executionWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"proposerShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"reportBond\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"state\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[{\"name\":\"current\",\"type\":\"uint8\",\"internalType\":\"enumIGovernor.ProposalState\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"supportsInterface\",\"inputs\":[{\"name\":\"interfaceId\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"version\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"string\",\"internalType\":\"string\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"votingDelay\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"pure\"},{\"type\":\"function\",\"name\":\"votingPeriod\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"stateMutability\":\"view\"},{\"type\":\"event\",\"name\":\"Configured\",\"inputs\":[{\"name\":\"settings\",\"type\":\"tuple\",\"indexed\":false,\"internalType\":\"structCouncil.Settings\",\"components\":[{\"name\":\"votingPeriod\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"executionWindow\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"quorum\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"proposerShare\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"reportBond\",\"type\":\"uint96\",\"internalType\":\"uint96\"}]}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"EIP712DomainChanged\",\"inputs\":[],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalCanceled\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalCreated\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"proposer\",\"type\":\"address\",\"indexed\":false,\"internalType\":\"address\"},{\"name\":\"targets\",\"type\":\"address[]\",\"indexed\":false,\"internalType\":\"address[]\"},{\"name\":\"values\",\"type\":\"uint256[]\",\"indexed\":false,\"internalType\":\"uint256[]\"},{\"name\":\"signatures\",\"type\":\"string[]\",\"indexed\":false,\"internalType\":\"string[]\"},{\"name\":\"calldatas\",\"type\":\"bytes[]\",\"indexed\":false,\"internalType\":\"bytes[]\"},{\"name\":\"voteStart\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"voteEnd\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"description\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalExecuted\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ProposalQueued\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"etaSeconds\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ReportClosed\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":true,\"internalType\":\"uint256\"},{\"name\":\"bondReturned\",\"type\":\"bool\",\"indexed\":false,\"internalType\":\"bool\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Reported\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":true,\"internalType\":\"uint256\"},{\"name\":\"hub\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"reporter\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"bond\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"VoteCast\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"indexed\":false,\"internalType\":\"uint8\"},{\"name\":\"weight\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"reason\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"VoteCastWithParams\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"proposalId\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"support\",\"type\":\"uint8\",\"indexed\":false,\"internalType\":\"uint8\"},{\"name\":\"weight\",\"type\":\"uint256\",\"indexed\":false,\"internalType\":\"uint256\"},{\"name\":\"reason\",\"type\":\"string\",\"indexed\":false,\"internalType\":\"string\"},{\"name\":\"params\",\"type\":\"bytes\",\"indexed\":false,\"internalType\":\"bytes\"}],\"anonymous\":false},{\"type\":\"error\",\"name\":\"AddressEmptyCode\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"CallNotAllowed\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"selector\",\"type\":\"bytes4\",\"internalType\":\"bytes4\"}]},{\"type\":\"error\",\"name\":\"FailedCall\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorAlreadyCastVote\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorAlreadyInitializedLatestProposalId\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorAlreadyQueuedProposal\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorDisabledDeposit\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorInsufficientProposerVotes\",\"inputs\":[{\"name\":\"proposer\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"votes\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"threshold\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorInvalidProposalLength\",\"inputs\":[{\"name\":\"targets\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"calldatas\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"values\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorInvalidSignature\",\"inputs\":[{\"name\":\"voter\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorInvalidVoteParams\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorInvalidVoteType\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"GovernorInvalidVotingPeriod\",\"inputs\":[{\"name\":\"votingPeriod\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorNonexistentProposal\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorOnlyExecutor\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorProposalQueueingFailed\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorProposalQueueingNotRequired\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"GovernorRestrictedProposer\",\"inputs\":[{\"name\":\"proposer\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorUnableToCancel\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"GovernorUnexpectedProposalState\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"current\",\"type\":\"uint8\",\"internalType\":\"enumIGovernor.ProposalState\"},{\"name\":\"expectedStates\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"type\":\"error\",\"name\":\"InsufficientBalance\",\"inputs\":[{\"name\":\"balance\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"needed\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"InvalidAccountNonce\",\"inputs\":[{\"name\":\"account\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"currentNonce\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"InvalidShortString\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoOpenReport\",\"inputs\":[{\"name\":\"proposalId\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"NoSuchSetting\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"field\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"NotCouncil\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotReportable\",\"inputs\":[{\"name\":\"hub\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"SafeCastOverflowedUintDowncast\",\"inputs\":[{\"name\":\"bits\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SettingOutOfBounds\",\"inputs\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"least\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"most\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"StringTooLong\",\"inputs\":[{\"name\":\"str\",\"type\":\"string\",\"internalType\":\"string\"}]}]",
	ID:  "Council",
	Bin: "0x6101e0604052348015610010575f5ffd5b5060405161573638038061573683398101604081905261002f916104e9565b60408051808201909152600f81526e14dc1b1a58d95c8810dbdd5b98da5b608a1b6020820152806100746040805180820190915260018152603160f81b602082015290565b3060805261008182610165565b6101405261008e81610165565b61016052815160208084019190912061010052815190820120610120524660c05261011c6101005161012051604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201529081019290925260608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b60a05250503060e0526003610131828261065a565b50506001600160a01b038085166101805283166101a05263ffffffff82166101c05261015c816101ab565b505050506107cf565b5f5f829050601f81511115610198578260405163305a27a960e01b815260040161018f9190610746565b60405180910390fd5b80516101a38261075f565b179392505050565b6101f66040518060400160405280600c81526020016b1d9bdd1a5b99d4195c9a5bd960a21b815250825f015163ffffffff166101c05163ffffffff1662278d0061045260201b60201c565b6102456040518060400160405280600f81526020016e657865637574696f6e57696e646f7760881b815250826020015163ffffffff166101c05163ffffffff1662278d0061045260201b60201c565b604080518082018252600681526571756f72756d60d01b60208201529082015161028d919061ffff1661027b6064612710610782565b6102886002612710610782565b610452565b6102cf6040518060400160405280600d81526020016c70726f706f736572536861726560981b815250826060015161ffff165f600a6127106102889190610782565b61031a6040518060400160405280600a8152602001691c995c1bdc9d109bdb9960b21b81525082608001516001600160601b031660016001600160601b03801661045260201b60201c565b8051600b80546020840151604080860151606087015160808801516001600160601b03166c0100000000000000000000000002600160601b600160c01b031961ffff9283166a01000000000000000000000261ffff60501b199390941668010000000000000000029290921663ffffffff60401b1963ffffffff968716640100000000026001600160401b031990981696909916959095179590951796909616929092179190911793909316179055517f696c405e5b3250d522c71ffbd294abb9922923f7e69633db353f4b8e346592fb906104479083905f60a08201905063ffffffff835116825263ffffffff602084015116602083015261ffff604084015116604083015261ffff606084015116606083015260018060601b03608084015116608083015292915050565b60405180910390a150565b8282111580156104625750808311155b848484849091929361048b57604051631da70a3760e31b815260040161018f94939291906107a1565b5050505050505050565b6001600160a01b03811681146104a9575f5ffd5b50565b805163ffffffff811681146104bf575f5ffd5b919050565b634e487b7160e01b5f52604160045260245ffd5b805161ffff811681146104bf575f5ffd5b5f5f5f5f8486036101008112156104fe575f5ffd5b855161050981610495565b602087015190955061051a81610495565b9350610528604087016104ac565b925060a0605f198201121561053b575f5ffd5b5060405160a081016001600160401b038111828210171561055e5761055e6104c4565b60405261056d606087016104ac565b815261057b608087016104ac565b602082015261058c60a087016104d8565b604082015261059d60c087016104d8565b606082015260e08601516001600160601b03811681146105bb575f5ffd5b6080820152939692955090935050565b600181811c908216806105df57607f821691505b6020821081036105fd57634e487b7160e01b5f52602260045260245ffd5b50919050565b601f821115610655578282111561065557805f5260205f20601f840160051c602085101561062e57505f5b90810190601f840160051c035f5b81811015610651575f8382015560010161063c565b5050505b505050565b81516001600160401b03811115610673576106736104c4565b6106878161068184546105cb565b84610603565b6020601f8211600181146106b9575f83156106a25750848201515b5f19600385901b1c1916600184901b178455610711565b5f84815260208120601f198516915b828110156106e857878501518255602094850194600190920191016106c8565b508482101561070557868401515f19600387901b60f8161c191681555b505060018360011b0184555b5050505050565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b602081525f6107586020830184610718565b9392505050565b805160208083015191908110156105fd575f1960209190910360031b1b16919050565b5f8261079c57634e487b7160e01b5f52601260045260245ffd5b500490565b608081525f6107b36080830187610718565b6020830195909552506040810192909252606090910152919050565b60805160a05160c05160e05161010051610120516101405161016051610180516101a0516101c051614e7e6108b85f395f818161099a015281816123ba015261242e01525f81816103fd015281816113790152818161147001528181611523015281816119cc01528181611b1a01528181611be201528181611e610152612b5301525f8181610c9301528181611613015281816118a50152818161204001528181612d350152612e2401525f612c7b01525f612c5001525f6136fc01525f6136d401525f61362f01525f61365901525f61368301525f818161035a01526123110152614e7e5ff3fe60806040526004361061033d575f3560e01c80637d5e81e2116101b2578063bc197c81116100f2578063deaaa7cc11610092578063eb9019d41161006d578063eb9019d414610cb5578063f23a6e6114610cd4578063f8ce560a14610d18578063fb0e510214610d37575f5ffd5b8063deaaa7cc14610b47578063e06174e414610b7a578063e4b4a72714610c82575f5ffd5b8063c28bc2fa116100cd578063c28bc2fa14610a53578063c59057e414610a66578063c942adf714610a85578063dd4e2ba514610b02575f5ffd5b8063bc197c81146109d1578063c01f9e3714610a15578063c27f986314610a34575f5ffd5b806391ddadf41161015d578063a9a9529411610138578063a9a9529414610920578063ab58fb8e1461093f578063b58131b014610975578063b7941a4114610989575f5ffd5b806391ddadf4146108b75780639a802a6d146108e2578063a8f8a66814610901575f5ffd5b80637f0edf331161018d5780637f0edf331461085d57806384b0196e146108715780638ff262e314610898575f5ffd5b80637d5e81e2146107d25780637dfe7b73146107f15780637ecebe0014610829575f5ffd5b8063396614ac1161027d57806354fd4d50116102285780635f398a14116102035780635f398a14146107625780636530db98146107815780637b3c71d3146107a05780637cc96380146107bf575f5ffd5b806354fd4d50146106df57806356781388146107245780635b8d0e0d14610743575f5ffd5b8063452115d611610258578063452115d6146106285780634bf5d7e914610647578063544ffc9c1461068c575f5ffd5b8063396614ac146105a05780633e4f49e6146105b457806343859632146105e0575f5ffd5b8063150b7a02116102e85780632d63f693116102c35780632d63f693146105025780632fe3e2611461053c5780633573886d1461056f5780633932abb11461058e575f5ffd5b8063150b7a0214610474578063160cbed7146104d05780632656227d146104ef575f5ffd5b806306433b1b1161031857806306433b1b146103ec57806306fdde031461041f578063143489d014610440575f5ffd5b806301a3d6871461034957806301ffc9a71461039957806302a251a3146103c8575f5ffd5b36610345575b005b5f5ffd5b348015610354575f5ffd5b5061037c7f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020015b60405180910390f35b3480156103a4575f5ffd5b506103b86103b3366004613c77565b610d56565b6040519015158152602001610390565b3480156103d3575f5ffd5b50600b5463ffffffff165b604051908152602001610390565b3480156103f7575f5ffd5b5061037c7f000000000000000000000000000000000000000000000000000000000000000081565b34801561042a575f5ffd5b50610433610e26565b6040516103909190613cbe565b34801561044b575f5ffd5b5061037c61045a366004613cd0565b5f908152600460205260409020546001600160a01b031690565b34801561047f575f5ffd5b506104b761048e366004613dea565b7f150b7a0200000000000000000000000000000000000000000000000000000000949350505050565b6040516001600160e01b03199091168152602001610390565b3480156104db575f5ffd5b506103de6104ea366004613fbd565b610eb6565b6103de6104fd366004613fbd565b610f5c565b34801561050d575f5ffd5b506103de61051c366004613cd0565b5f90815260046020526040902054600160a01b900465ffffffffffff1690565b348015610547575f5ffd5b506103de7f3e83946653575f9a39005e1545185629e92736b7528ab20ca3816f315424a81181565b34801561057a575f5ffd5b50610343610589366004614053565b611090565b348015610599575f5ffd5b505f6103de565b3480156105ab575f5ffd5b506103de604381565b3480156105bf575f5ffd5b506105d36105ce366004613cd0565b6110b2565b6040516103909190614094565b3480156105eb575f5ffd5b506103b86105fa3660046140a2565b5f8281526007602090815260408083206001600160a01b038516845260030190915290205460ff1692915050565b348015610633575f5ffd5b506103de610642366004613fbd565b611102565b348015610652575f5ffd5b5060408051808201909152600e81527f6d6f64653d74696d657374616d700000000000000000000000000000000000006020820152610433565b348015610697575f5ffd5b506106c46106a6366004613cd0565b5f908152600760205260409020805460018201546002909201549092565b60408051938452602084019290925290820152606001610390565b3480156106ea575f5ffd5b5060408051808201909152600181527f31000000000000000000000000000000000000000000000000000000000000006020820152610433565b34801561072f575f5ffd5b506103de61073e3660046140e0565b611162565b34801561074e575f5ffd5b506103de61075d36600461414f565b611189565b34801561076d575f5ffd5b506103de61077c36600461420e565b611246565b34801561078c575f5ffd5b5061034361079b366004613cd0565b61128e565b3480156107ab575f5ffd5b506103de6107ba366004614291565b611589565b3480156107ca575f5ffd5b5060026103de565b3480156107dd575f5ffd5b506103de6107ec3660046142e7565b6115d9565b3480156107fc575f5ffd5b5061081061080b366004613cd0565b611754565b60405167ffffffffffffffff9091168152602001610390565b348015610834575f5ffd5b506103de6108433660046143a7565b6001600160a01b03165f9081526002602052604090205490565b348015610868575f5ffd5b506008546103de565b34801561087c575f5ffd5b506108856117a1565b60405161039097969594939291906143fc565b3480156108a3575f5ffd5b506103de6108b2366004614485565b6117ff565b3480156108c2575f5ffd5b506108cb611857565b60405165ffffffffffff9091168152602001610390565b3480156108ed575f5ffd5b506103de6108fc3660046144d3565b611865565b34801561090c575f5ffd5b506103de61091b366004613fbd565b61187b565b34801561092b575f5ffd5b506103b861093a366004613cd0565b505f90565b34801561094a575f5ffd5b506103de610959366004613cd0565b5f9081526004602052604090206001015465ffffffffffff1690565b348015610980575f5ffd5b506103de611888565b348015610994575f5ffd5b506109bc7f000000000000000000000000000000000000000000000000000000000000000081565b60405163ffffffff9091168152602001610390565b3480156109dc575f5ffd5b506104b76109eb366004614528565b7fbc197c810000000000000000000000000000000000000000000000000000000095945050505050565b348015610a20575f5ffd5b506103de610a2f366004613cd0565b611963565b348015610a3f575f5ffd5b506103de610a4e3660046145d5565b6119a5565b610343610a61366004614624565b611f0f565b348015610a71575f5ffd5b506103de610a80366004613fbd565b611f8b565b348015610a90575f5ffd5b50610ad5610a9f366004613cd0565b600a6020525f908152604090205463ffffffff811690640100000000810467ffffffffffffffff1690600160601b900460ff1683565b6040805163ffffffff909416845267ffffffffffffffff9092166020840152151590820152606001610390565b348015610b0d575f5ffd5b5060408051808201909152601a81527f737570706f72743d627261766f2671756f72756d3d627261766f0000000000006020820152610433565b348015610b52575f5ffd5b506103de7ff2aad550cf55f045cb27e9c559f9889fdfb6e6cdaa032301d6ea397784ae51d781565b348015610b85575f5ffd5b50610c1f6040805160a0810182525f80825260208201819052918101829052606081018290526080810191909152506040805160a081018252600b5463ffffffff8082168352640100000000820416602083015268010000000000000000810461ffff90811693830193909352600160501b81049092166060820152600160601b9091046bffffffffffffffffffffffff16608082015290565b60405161039091905f60a08201905063ffffffff835116825263ffffffff602084015116602083015261ffff604084015116604083015261ffff60608401511660608301526bffffffffffffffffffffffff608084015116608083015292915050565b348015610c8d575f5ffd5b5061037c7f000000000000000000000000000000000000000000000000000000000000000081565b348015610cc0575f5ffd5b506103de610ccf366004614664565b611fc4565b348015610cdf575f5ffd5b506104b7610cee36600461468e565b7ff23a6e610000000000000000000000000000000000000000000000000000000095945050505050565b348015610d23575f5ffd5b506103de610d32366004613cd0565b611fe3565b348015610d42575f5ffd5b50610343610d513660046146e6565b6120bb565b5f6001600160e01b031982167fcdbdfcee000000000000000000000000000000000000000000000000000000001480610db857506001600160e01b031982167f65455a8600000000000000000000000000000000000000000000000000000000145b80610dec57506001600160e01b031982167f4e2312e000000000000000000000000000000000000000000000000000000000145b80610e2057507f01ffc9a7000000000000000000000000000000000000000000000000000000006001600160e01b03198316145b92915050565b606060038054610e3590614727565b80601f0160208091040260200160405190810160405280929190818152602001828054610e6190614727565b8015610eac5780601f10610e8357610100808354040283529160200191610eac565b820191905f5260205f20905b815481529060010190602001808311610e8f57829003601f168201915b5050505050905090565b5f5f610ec48686868661187b565b90505f610eda82610ed560046121b9565b6121db565b5080610f1a576040517fd838bcb7000000000000000000000000000000000000000000000000000000008152600481018390526024015b60405180910390fd5b5f6040517fab2d031100000000000000000000000000000000000000000000000000000000815260048101849052602401610f11565b50909695505050505050565b5f5f610f6a8686868661187b565b90505f610f7b82610ed560046121b9565b505f82815260046020526040902080547fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff16600160f01b17905530610fbd3090565b6001600160a01b031614611046575f5b875181101561104457306001600160a01b0316888281518110610ff257610ff261475f565b60200260200101516001600160a01b03160361103c5761103c86828151811061101d5761101d61475f565b602002602001015180519060200120600561221890919063ffffffff16565b600101610fcd565b505b6110538288888888612239565b6040518281527f712ae1383f79ac853f8d882153778e0260ef8f03b504e2866e0593e04d2b291f9060200160405180910390a15095945050505050565b611098612306565b6110af6110aa36839003830183614784565b612375565b50565b5f6110bc826126c4565b905060048160078111156110d2576110d261406c565b1480156110f057506110e382611754565b67ffffffffffffffff1642115b156110fd57506006919050565b919050565b5f5f6111108686868661187b565b9050336040517f8fe5d8a9000000000000000000000000000000000000000000000000000000008152600481018390526001600160a01b0382166024820152604401610f11565b979650505050505050565b5f8033905061118184828560405180602001604052805f815250612817565b949350505050565b5f6111cf88888888888080601f0160208091040260200160405190810160405280939291908181526020018383808284375f920191909152508a92508991506128389050565b6111f7576040516394ab6c0760e01b81526001600160a01b0387166004820152602401610f11565b61123a88878988888080601f0160208091040260200160405190810160405280939291908181526020018383808284375f920191909152508a9250612905915050565b98975050505050505050565b5f8033905061115787828888888080601f0160208091040260200160405190810160405280939291908181526020018383808284375f920191909152508a9250612905915050565b5f818152600a602052604090208054640100000000900467ffffffffffffffff16158015906112c657508054600160601b900460ff16155b8290611301576040517fc8fb548e000000000000000000000000000000000000000000000000000000008152600401610f1191815260200190565b505f6113218361131160066121b9565b61131b60036121b9565b176121db565b82546cff0000000000000000000000001916600160601b17835590505f60068260078111156113525761135261406c565b148061140357506004835460405163ed568a6360e01b815263ffffffff90911660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063ed568a63906024015f60405180830381865afa1580156113c5573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f191682016040526113ec91908101906148c0565b6020015160048111156114015761140161406c565b145b9050837fa00692f24b79b37acb9490a5c1cc23264b36ddeb6cd617584f1944be7cf4c67382604051611439911515815260200190565b60405180910390a280156114d45782546040516311fb00ed60e21b815264010000000090910467ffffffffffffffff1660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316906347ec03b4906024015f604051808303815f87803b1580156114b9575f5ffd5b505af11580156114cb573d5f5f3e3d5ffd5b50505050611583565b82546040517f736ff7f500000000000000000000000000000000000000000000000000000000815264010000000090910467ffffffffffffffff1660048201525f6024820181905260448201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063736ff7f5906064015f604051808303815f87803b15801561156c575f5ffd5b505af115801561157e573d5f5f3e3d5ffd5b505050505b50505050565b5f803390506115cf86828787878080601f0160208091040260200160405190810160405280939291908181526020018383808284375f9201919091525061281792505050565b9695505050505050565b6040517f9ab24eb00000000000000000000000000000000000000000000000000000000081523360048201525f9081906001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001690639ab24eb090602401602060405180830381865afa158015611658573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061167c91906149e8565b90505f611687611888565b9050338282808210156116df576040517fc242ee160000000000000000000000000000000000000000000000000000000081526001600160a01b03909316600484015260248301919091526044820152606401610f11565b5050506116ef87878787336129f8565b92505f5b8751811015611749576117418882815181106117115761171161475f565b602002602001015187838151811061172b5761172b61475f565b602002602001015161173c906149ff565b612ad7565b6001016116f3565b505050949350505050565b5f81815260046020908152604080832054600160a01b900465ffffffffffff168352600c9091528120546601000000000000900463ffffffff1661179783611963565b610e209190614a4f565b5f6060805f5f5f60606117b2612c49565b6117ba612c74565b604080515f808252602082019092527f0f000000000000000000000000000000000000000000000000000000000000009b939a50919850469750309650945092509050565b5f61180c85858585612c9f565b611834576040516394ab6c0760e01b81526001600160a01b0384166004820152602401610f11565b61184e85848660405180602001604052805f815250612817565b95945050505050565b5f611860612d28565b905090565b5f611871848484612d32565b90505b9392505050565b5f61184e85858585612de0565b600b545f906118609060019061271090600160501b900461ffff167f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316638e539e8c846118db612e21565b6118e59190614a6f565b6040516001600160e01b031960e084901b16815265ffffffffffff9091166004820152602401602060405180830381865afa158015611926573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061194a91906149e8565b6119549190614a8d565b61195e9190614ab8565b612ea8565b5f8181526004602052604081205461199790600160d01b810463ffffffff1690600160a01b900465ffffffffffff16614ad7565b65ffffffffffff1692915050565b60405163ed568a6360e01b815263ffffffff841660048201525f9081906001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169063ed568a63906024015f60405180830381865afa158015611a10573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f19168201604052611a3791908101906148c0565b9050600181602001516004811115611a5157611a5161406c565b1480611a8a5750600281602001516004811115611a7057611a7061406c565b148015611a8a5750806040015167ffffffffffffffff1642105b8590611acb576040517fb0af2bb400000000000000000000000000000000000000000000000000000000815263ffffffff9091166004820152602401610f11565b50600b546040517f316fa0f9000000000000000000000000000000000000000000000000000000008152336004820152600160601b9091046bffffffffffffffffffffffff1660248201525f907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063316fa0f9906044016020604051808303815f875af1158015611b68573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611b8c9190614af5565b6040805160028082526060820183529293505f9290916020830190803683375050604080516002808252606082019092529293505f929150602082015b6060815260200190600190039081611bc95790505090507f000000000000000000000000000000000000000000000000000000000000000082600181518110611c1457611c1461475f565b60200260200101906001600160a01b031690816001600160a01b0316815250825f81518110611c4557611c4561475f565b60200260200101906001600160a01b031690816001600160a01b03168152505087600333604051602401611c7b93929190614b0e565b60408051601f198184030181529190526020810180516001600160e01b03167f50f72c1200000000000000000000000000000000000000000000000000000000179052815182905f90611cd057611cd061475f565b602090810291909101015260405167ffffffffffffffff8416602482015260440160408051601f198184030181529190526020810180516001600160e01b03166311fb00ed60e21b179052815182906001908110611d3057611d3061475f565b602090810291909101015260408051600280825260608201909252611da09184919081602001602082028036833701905050838a8a8080601f0160208091040260200160405190810160405280939291908181526020018383808284375f920191909152503392506129f8915050565b6040805160608101825263ffffffff8b811680835267ffffffffffffffff88811660208086018281525f8789018181528a8252600a84529089902097518854925191511515600160601b026cff0000000000000000000000001992909616640100000000026bffffffffffffffffffffffff199093169716969096171794909416919091179093559251918252929750339288917f441be821785f144a31c97c13047e5a33eb4550118734d194e84b53572fd18ede910160405180910390a47f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316637b9eee1d89611e9888611754565b611ea3906001614a4f565b6040516001600160e01b031960e085901b16815263ffffffff92909216600483015267ffffffffffffffff1660248201526044015f604051808303815f87803b158015611eee575f5ffd5b505af1158015611f00573d5f5f3e3d5ffd5b50505050505050509392505050565b611f17612eb7565b5f5f856001600160a01b0316858585604051611f34929190614b48565b5f6040518083038185875af1925050503d805f8114611f6e576040519150601f19603f3d011682016040523d82523d5f602084013e611f73565b606091505b5091509150611f828282612f07565b50505050505050565b5f84848484604051602001611fa39493929190614bde565b60408051601f19818403018152919052805160209091012095945050505050565b5f6118748383611fde60408051602081019091525f815290565b612d32565b5f5f611fee83612f5d565b604080820151825191517f8e539e8c00000000000000000000000000000000000000000000000000000000815265ffffffffffff90921660048301529192506118749161ffff16906001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001690638e539e8c90602401602060405180830381865afa158015612085573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906120a991906149e8565b6120b39190614a8d565b612710612ff7565b6120c3612306565b6120cd8484612ad7565b6040805160048152602481019091526020810180516001600160e01b03167fe06174e4000000000000000000000000000000000000000000000000000000001790525f9061211c90869061302a565b90506020815161212c9190614ab8565b831085849091612179576040517f7af5ad890000000000000000000000000000000000000000000000000000000081526001600160a01b0390921660048301526024820152604401610f11565b505081602060018501028201526121b185858360405160200161219d929190614c3f565b6040516020818303038152906040526130ac565b505050505050565b5f8160078111156121cc576121cc61406c565b600160ff919091161b92915050565b5f5f6121e6846110b2565b90505f836121f3836121b9565b1603611874578381846040516331b75e4d60e01b8152600401610f1193929190614c5a565b5f61222383836130b9565b905080612234576122346041613130565b505050565b5f5b84518110156121b1575f5f8683815181106122585761225861475f565b60200260200101516001600160a01b031686848151811061227b5761227b61475f565b60200260200101518685815181106122955761229561475f565b60200260200101516040516122aa9190614c7c565b5f6040518083038185875af1925050503d805f81146122e4576040519150601f19603f3d011682016040523d82523d5f602084013e6122e9565b606091505b50915091506122f88282612f07565b50505080600101905061223b565b336001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001681146110af576040517f91937cd10000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610f11565b6123e86040518060400160405280600c81526020017f766f74696e67506572696f640000000000000000000000000000000000000000815250825f015163ffffffff167f000000000000000000000000000000000000000000000000000000000000000063ffffffff1662278d00613141565b61245c6040518060400160405280600f81526020017f657865637574696f6e57696e646f770000000000000000000000000000000000815250826020015163ffffffff167f000000000000000000000000000000000000000000000000000000000000000063ffffffff1662278d00613141565b604080518082018252600681527f71756f72756d00000000000000000000000000000000000000000000000000006020820152908201516124bb919061ffff166124a96064612710614ab8565b6124b66002612710614ab8565b613141565b61250d6040518060400160405280600d81526020017f70726f706f736572536861726500000000000000000000000000000000000000815250826060015161ffff165f600a6127106124b69190614ab8565b61256f6040518060400160405280600a81526020017f7265706f7274426f6e640000000000000000000000000000000000000000000081525082608001516bffffffffffffffffffffffff1660016bffffffffffffffffffffffff8016613141565b8051600b80546020840151604080860151606087015160808801516bffffffffffffffffffffffff16600160601b027fffffffffffffffff000000000000000000000000ffffffffffffffffffffffff61ffff928316600160501b026bffff0000000000000000000019939094166801000000000000000002929092166bffffffff00000000000000001963ffffffff9687166401000000000267ffffffffffffffff1990981696909916959095179590951796909616929092179190911793909316179055517f696c405e5b3250d522c71ffbd294abb9922923f7e69633db353f4b8e346592fb906126b99083905f60a08201905063ffffffff835116825263ffffffff602084015116602083015261ffff604084015116604083015261ffff60608401511660608301526bffffffffffffffffffffffff608084015116608083015292915050565b60405180910390a150565b5f818152600460205260408120805460ff600160f01b82048116917f0100000000000000000000000000000000000000000000000000000000000000900416811561271457506007949350505050565b801561272557506002949350505050565b5f85815260046020526040812054600160a01b900465ffffffffffff169050805f0361276757604051636ad0607560e01b815260048101879052602401610f11565b5f612770611857565b65ffffffffffff16905080821061278d57505f9695505050505050565b5f61279788611963565b90508181106127ae57506001979650505050505050565b6127b788613193565b15806127c957506127c7886131dc565b155b156127dc57506003979650505050505050565b5f8881526004602052604090206001015465ffffffffffff165f0361280957506004979650505050505050565b506005979650505050505050565b5f61184e8585858561283360408051602081019091525f815290565b612905565b5f611157856128ff7f3e83946653575f9a39005e1545185629e92736b7528ab20ca3816f315424a8118a8a8a61288a8c6001600160a01b03165f90815260026020526040902080546001810190915590565b8b516020808e01919091208c518d8301206040516128e498979695949301968752602087019590955260ff9390931660408601526001600160a01b03919091166060850152608084015260a083015260c082015260e00190565b60405160208183030381529060405280519060200120613240565b84613287565b5f61291486610ed560016121b9565b505f8681526004602052604081205461293e908790600160a01b900465ffffffffffff1685612d32565b90505f61294e88888885886132f7565b905083515f036129a457866001600160a01b03167fb8e138887d0aa13bab447e82de9d5c1777041ecd21ca36ba824ff1e6c07ddda4898884896040516129979493929190614cc6565b60405180910390a2611157565b866001600160a01b03167fe2babfbac5889a709b63bb7f598b324e08bc5a4fb9ec647fb3cbc9ec07eb871289888489896040516129e5959493929190614ced565b60405180910390a2979650505050505050565b425f908152600c6020526040812054600160501b900461ffff168103612aca576040518060600160405280612a2b612e21565b65ffffffffffff9081168252600b5463ffffffff6401000000008204811660208086019190915261ffff680100000000000000009093048316604095860152425f908152600c825285902086518154928801519790960151909316600160501b026bffff00000000000000000000199690921666010000000000000269ffffffffffffffffffff19909116949093169390931791909117929092161790555b6115cf8686868686613425565b6001306001600160a01b03841603612b51576001600160e01b031982167ffb0e5102000000000000000000000000000000000000000000000000000000001480612b4a57506001600160e01b031982167f3573886d00000000000000000000000000000000000000000000000000000000145b9050612bee565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316836001600160a01b031603612bee576001600160e01b031982167f77265ba8000000000000000000000000000000000000000000000000000000001480612beb57506001600160e01b031982167ffb18181100000000000000000000000000000000000000000000000000000000145b90505b828282612c42576040517f805043f90000000000000000000000000000000000000000000000000000000081526001600160a01b0390921660048301526001600160e01b0319166024820152604401610f11565b5050505050565b60606118607f0000000000000000000000000000000000000000000000000000000000000000613481565b60606118607f0000000000000000000000000000000000000000000000000000000000000000613481565b5f61184e836128ff7ff2aad550cf55f045cb27e9c559f9889fdfb6e6cdaa032301d6ea397784ae51d7888888612cf18a6001600160a01b03165f90815260026020526040902080546001810190915590565b60408051602081019690965285019390935260ff90911660608401526001600160a01b0316608083015260a082015260c0016128e4565b5f611860426134be565b5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316633a46b1a885612d6c86612f5d565b5160405160e084901b6001600160e01b03191681526001600160a01b03909216600483015265ffffffffffff166024820152604401602060405180830381865afa158015612dbc573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061187191906149e8565b5f5f612dee86868686611f8b565b5f818152600960205260408120549192508190036115cf57604051636ad0607560e01b81525f6004820152602401610f11565b5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166391ddadf46040518163ffffffff1660e01b8152600401602060405180830381865afa925050508015612e9c575060408051601f3d908101601f19168201909252612e9991810190614d26565b60015b6110fd576118606134f4565b5f828218828411028218611874565b303314612ef2576040517f47096e47000000000000000000000000000000000000000000000000000000008152336004820152602401610f11565b565b80612eff60056134fe565b03612ef45750565b60608215612f16575080610e20565b815115612f2b57612f268261351d565b610e20565b6040517fd6bda27500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b60408051606080820183525f8083526020808401829052928401819052848152600c8352838120845192830185525465ffffffffffff811683526601000000000000810463ffffffff1693830193909352600160501b90920461ffff169281018390529190036110fd57612fd0826134be565b600b5468010000000000000000900461ffff16604083015265ffffffffffff168152919050565b5f815f03613009576130096012613130565b81600184038161301b5761301b614aa4565b04600101831515029392505050565b60605f6130378484613525565b905080801561305857505f3d118061305857505f846001600160a01b03163b115b1561306d57613065613538565b915050610e20565b801561309757604051639996b31560e01b81526001600160a01b0385166004820152602401610f11565b3d15612f2b576130a5613551565b5092915050565b606061187483835f61355c565b81545f906fffffffffffffffffffffffffffffffff600160801b8204811691811660018301909116036130ef575f915050610e20565b6fffffffffffffffffffffffffffffffff8181165f908152600186810160205260409091209490945584549184018116600160801b02911617909255919050565b634e487b715f52806020526024601cfd5b8282111580156131515750808311155b848484849091929361157e576040517fed3851b8000000000000000000000000000000000000000000000000000000008152600401610f119493929190614d4b565b5f81815260076020526040812060010154801580159061187457505f838152600460205260409020546131d490600160a01b900465ffffffffffff16611fe3565b111592915050565b5f5f5f5f613202855f908152600760205260409020805460018201546002909201549092565b919450925090506043816132168585614d79565b6132209190614d79565b61322a9190614a8d565b613235836064614a8d565b101595945050505050565b5f610e2061324c613623565b836040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b5f836001600160a01b03163b5f036132e5575f5f6132a5858561374c565b5090925090505f8160038111156132be576132be61406c565b1480156132dc5750856001600160a01b0316826001600160a01b0316145b92505050611874565b6132f0848484613795565b9050611874565b5f8581526007602090815260408083206001600160a01b03881684526003810190925282205460ff1615613362576040517f71c6af490000000000000000000000000000000000000000000000000000000081526001600160a01b0387166004820152602401610f11565b6001600160a01b0386165f9081526003820160205260409020805460ff1916600117905560ff85166133ab5783815f015f8282546133a09190614d79565b9091555061341a9050565b5f1960ff8616016133c95783816001015f8282546133a09190614d79565b60011960ff8616016133e85783816002015f8282546133a09190614d79565b6040517f06b337c200000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b509195945050505050565b5f5f61343a8787878780519060200120611f8b565b5f818152600960205260408120549192508190036134745760085f815461346090614d8c565b91829055505f838152600960205260409020555b61123a8888888888613813565b60605f61348d83613a7e565b6040805160208082528183019092529192505f91906020820181803683375050509182525060208101929092525090565b5f65ffffffffffff8211156134f0576040516306dfcc6560e41b81526030600482015260248101839052604401610f11565b5090565b5f611860436134be565b5f5f5f61350a84613abe565b9150915081611874576118746031613130565b805160208201fd5b5f5f5f835160208501865afa9392505050565b6040513d81523d5f602083013e3d602001810160405290565b6040513d5f823e3d81fd5b6060814710156135a1576040517fcf47918100000000000000000000000000000000000000000000000000000000815247600482015260248101839052604401610f11565b5f6135ad858486613b53565b90508080156135ce57505f3d11806135ce57505f856001600160a01b03163b115b156135e3576135db613538565b915050611874565b801561360d57604051639996b31560e01b81526001600160a01b0386166004820152602401610f11565b3d15612f2b5761361b613551565b509392505050565b5f306001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001614801561367b57507f000000000000000000000000000000000000000000000000000000000000000046145b156136a557507f000000000000000000000000000000000000000000000000000000000000000090565b611860604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527f0000000000000000000000000000000000000000000000000000000000000000918101919091527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a08201525f9060c00160405160208183030381529060405280519060200120905090565b5f5f5f8351604103613783576020840151604085015160608601515f1a61377588828585613b68565b95509550955050505061378e565b505081515f91506002905b9250925092565b8051604080517f1626ba7e000000000000000000000000000000000000000000000000000000008082526004820186905260248201929092525f92906020820185604483015e5f82606483010152601f820160051c60051b915060205f60648401838a5afa9050825f5114601f3d1116811693505050509392505050565b5f613827868686868051906020012061187b565b90508451865114158061383c57508351865114155b8061384657508551155b15613894578551845186516040517f447b05d0000000000000000000000000000000000000000000000000000000008152600481019390935260248301919091526044820152606401610f11565b5f81815260046020526040902054600160a01b900465ffffffffffff16156138dd57806138c0826110b2565b6040516331b75e4d60e01b8152610f119291905f90600401614c5a565b5f806138e7611857565b65ffffffffffff166138f99190614d79565b90505f61390b600b5463ffffffff1690565b5f84815260046020526040902080547fffffffffffffffffffffffff0000000000000000000000000000000000000000166001600160a01b038716178155909150613955836134be565b815465ffffffffffff91909116600160a01b027fffffffffffff000000000000ffffffffffffffffffffffffffffffffffffffff90911617815561399882613c30565b815463ffffffff91909116600160d01b027fffff00000000ffffffffffffffffffffffffffffffffffffffffffffffffffff90911617815588517f7d84a6263ae0d98d3329bd7b46bb4e8d6f98cd35a7adb45c274c8b7fd5ebd5e090859087908c908c9067ffffffffffffffff811115613a1457613a14613cfb565b604051908082528060200260200182016040528015613a4757816020015b6060815260200190600190039081613a325790505b508c89613a548a82614d79565b8e604051613a6a99989796959493929190614da4565b60405180910390a150505095945050505050565b5f60ff8216601f811115610e20576040517fb3512b0c00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b80545f9081906fffffffffffffffffffffffffffffffff80821691600160801b9004168103613af257505f93849350915050565b6fffffffffffffffffffffffffffffffff8181165f908152600186810160205260408220805492905586547fffffffffffffffffffffffffffffffff0000000000000000000000000000000016938101909216929092179094559293915050565b5f5f5f83516020850186885af1949350505050565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841115613ba157505f91506003905082613c26565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa158015613bf2573d5f5f3e3d5ffd5b5050604051601f1901519150506001600160a01b038116613c1d57505f925060019150829050613c26565b92505f91508190505b9450945094915050565b5f63ffffffff8211156134f0576040516306dfcc6560e41b81526020600482015260248101839052604401610f11565b80356001600160e01b0319811681146110fd575f5ffd5b5f60208284031215613c87575f5ffd5b61187482613c60565b5f81518084528060208401602086015e5f602082860101526020601f19601f83011685010191505092915050565b602081525f6118746020830184613c90565b5f60208284031215613ce0575f5ffd5b5035919050565b6001600160a01b03811681146110af575f5ffd5b634e487b7160e01b5f52604160045260245ffd5b604051610160810167ffffffffffffffff81118282101715613d3357613d33613cfb565b60405290565b604051601f8201601f1916810167ffffffffffffffff81118282101715613d6257613d62613cfb565b604052919050565b5f67ffffffffffffffff821115613d8357613d83613cfb565b50601f01601f191660200190565b5f613da3613d9e84613d6a565b613d39565b9050828152838383011115613db6575f5ffd5b828260208301375f602084830101529392505050565b5f82601f830112613ddb575f5ffd5b61187483833560208501613d91565b5f5f5f5f60808587031215613dfd575f5ffd5b8435613e0881613ce7565b93506020850135613e1881613ce7565b925060408501359150606085013567ffffffffffffffff811115613e3a575f5ffd5b613e4687828801613dcc565b91505092959194509250565b5f67ffffffffffffffff821115613e6b57613e6b613cfb565b5060051b60200190565b5f82601f830112613e84575f5ffd5b8135613e92613d9e82613e52565b8082825260208201915060208360051b860101925085831115613eb3575f5ffd5b602085015b83811015613ed9578035613ecb81613ce7565b835260209283019201613eb8565b5095945050505050565b5f82601f830112613ef2575f5ffd5b8135613f00613d9e82613e52565b8082825260208201915060208360051b860101925085831115613f21575f5ffd5b602085015b83811015613ed9578035835260209283019201613f26565b5f82601f830112613f4d575f5ffd5b8135613f5b613d9e82613e52565b8082825260208201915060208360051b860101925085831115613f7c575f5ffd5b602085015b83811015613ed957803567ffffffffffffffff811115613f9f575f5ffd5b613fae886020838a0101613dcc565b84525060209283019201613f81565b5f5f5f5f60808587031215613fd0575f5ffd5b843567ffffffffffffffff811115613fe6575f5ffd5b613ff287828801613e75565b945050602085013567ffffffffffffffff81111561400e575f5ffd5b61401a87828801613ee3565b935050604085013567ffffffffffffffff811115614036575f5ffd5b61404287828801613f3e565b949793965093946060013593505050565b5f60a0828403128015614064575f5ffd5b509092915050565b634e487b7160e01b5f52602160045260245ffd5b600881106140905761409061406c565b9052565b60208101610e208284614080565b5f5f604083850312156140b3575f5ffd5b8235915060208301356140c581613ce7565b809150509250929050565b803560ff811681146110fd575f5ffd5b5f5f604083850312156140f1575f5ffd5b82359150614101602084016140d0565b90509250929050565b5f5f83601f84011261411a575f5ffd5b50813567ffffffffffffffff811115614131575f5ffd5b602083019150836020828501011115614148575f5ffd5b9250929050565b5f5f5f5f5f5f5f60c0888a031215614165575f5ffd5b87359650614175602089016140d0565b9550604088013561418581613ce7565b9450606088013567ffffffffffffffff8111156141a0575f5ffd5b6141ac8a828b0161410a565b909550935050608088013567ffffffffffffffff8111156141cb575f5ffd5b6141d78a828b01613dcc565b92505060a088013567ffffffffffffffff8111156141f3575f5ffd5b6141ff8a828b01613dcc565b91505092959891949750929550565b5f5f5f5f5f60808688031215614222575f5ffd5b85359450614232602087016140d0565b9350604086013567ffffffffffffffff81111561424d575f5ffd5b6142598882890161410a565b909450925050606086013567ffffffffffffffff811115614278575f5ffd5b61428488828901613dcc565b9150509295509295909350565b5f5f5f5f606085870312156142a4575f5ffd5b843593506142b4602086016140d0565b9250604085013567ffffffffffffffff8111156142cf575f5ffd5b6142db8782880161410a565b95989497509550505050565b5f5f5f5f608085870312156142fa575f5ffd5b843567ffffffffffffffff811115614310575f5ffd5b61431c87828801613e75565b945050602085013567ffffffffffffffff811115614338575f5ffd5b61434487828801613ee3565b935050604085013567ffffffffffffffff811115614360575f5ffd5b61436c87828801613f3e565b925050606085013567ffffffffffffffff811115614388575f5ffd5b8501601f81018713614398575f5ffd5b613e4687823560208401613d91565b5f602082840312156143b7575f5ffd5b813561187481613ce7565b5f8151808452602084019350602083015f5b828110156143f25781518652602095860195909101906001016143d4565b5093949350505050565b7fff000000000000000000000000000000000000000000000000000000000000008816815260e060208201525f61443660e0830189613c90565b82810360408401526144488189613c90565b90508660608401526001600160a01b03861660808401528460a084015282810360c084015261447781856143c2565b9a9950505050505050505050565b5f5f5f5f60808587031215614498575f5ffd5b843593506144a8602086016140d0565b925060408501356144b881613ce7565b9150606085013567ffffffffffffffff811115613e3a575f5ffd5b5f5f5f606084860312156144e5575f5ffd5b83356144f081613ce7565b925060208401359150604084013567ffffffffffffffff811115614512575f5ffd5b61451e86828701613dcc565b9150509250925092565b5f5f5f5f5f60a0868803121561453c575f5ffd5b853561454781613ce7565b9450602086013561455781613ce7565b9350604086013567ffffffffffffffff811115614572575f5ffd5b61457e88828901613ee3565b935050606086013567ffffffffffffffff81111561459a575f5ffd5b6145a688828901613ee3565b925050608086013567ffffffffffffffff811115614278575f5ffd5b803563ffffffff811681146110fd575f5ffd5b5f5f5f604084860312156145e7575f5ffd5b6145f0846145c2565b9250602084013567ffffffffffffffff81111561460b575f5ffd5b6146178682870161410a565b9497909650939450505050565b5f5f5f5f60608587031215614637575f5ffd5b843561464281613ce7565b935060208501359250604085013567ffffffffffffffff8111156142cf575f5ffd5b5f5f60408385031215614675575f5ffd5b823561468081613ce7565b946020939093013593505050565b5f5f5f5f5f60a086880312156146a2575f5ffd5b85356146ad81613ce7565b945060208601356146bd81613ce7565b93506040860135925060608601359150608086013567ffffffffffffffff811115614278575f5ffd5b5f5f5f5f608085870312156146f9575f5ffd5b843561470481613ce7565b935061471260208601613c60565b93969395505050506040820135916060013590565b600181811c9082168061473b57607f821691505b60208210810361475957634e487b7160e01b5f52602260045260245ffd5b50919050565b634e487b7160e01b5f52603260045260245ffd5b803561ffff811681146110fd575f5ffd5b5f60a0828403128015614795575f5ffd5b5060405160a0810167ffffffffffffffff811182821017156147b9576147b9613cfb565b6040526147c5836145c2565b81526147d3602084016145c2565b60208201526147e460408401614773565b60408201526147f560608401614773565b606082015260808301356bffffffffffffffffffffffff81168114614818575f5ffd5b60808201529392505050565b80516110fd81613ce7565b8051600581106110fd575f5ffd5b805167ffffffffffffffff811681146110fd575f5ffd5b80516fffffffffffffffffffffffffffffffff811681146110fd575f5ffd5b5f82601f830112614882575f5ffd5b8151614890613d9e82613d6a565b8181528460208386010111156148a4575f5ffd5b8160208501602083015e5f918101602001919091529392505050565b5f602082840312156148d0575f5ffd5b815167ffffffffffffffff8111156148e6575f5ffd5b820161016081850312156148f8575f5ffd5b614900613d0f565b61490982614824565b81526149176020830161482f565b60208201526149286040830161483d565b604082015261493960608301614824565b606082015261494a6080830161483d565b608082015261495b60a08301614854565b60a082015261496c60c08301614854565b60c082015260e08281015190820152610100808301519082015261012082015167ffffffffffffffff8111156149a0575f5ffd5b6149ac86828501614873565b6101208301525061014082015167ffffffffffffffff8111156149cd575f5ffd5b6149d986828501614873565b61014083015250949350505050565b5f602082840312156149f8575f5ffd5b5051919050565b805160208201516001600160e01b0319811691906004821015614a34576001600160e01b0319808360040360031b1b82161692505b5050919050565b634e487b7160e01b5f52601160045260245ffd5b67ffffffffffffffff8181168382160190811115610e2057610e20614a3b565b65ffffffffffff8281168282160390811115610e2057610e20614a3b565b8082028115828204841417610e2057610e20614a3b565b634e487b7160e01b5f52601260045260245ffd5b5f82614ad257634e487b7160e01b5f52601260045260245ffd5b500490565b65ffffffffffff8181168382160190811115610e2057610e20614a3b565b5f60208284031215614b05575f5ffd5b6118748261483d565b63ffffffff841681526060810160048410614b2b57614b2b61406c565b8360208301526001600160a01b0383166040830152949350505050565b818382375f9101908152919050565b5f8151808452602084019350602083015f5b828110156143f25781516001600160a01b0316865260209586019590910190600101614b69565b5f82825180855260208501945060208160051b830101602085015f5b83811015610f5057601f19858403018852614bc8838351613c90565b6020988901989093509190910190600101614bac565b608081525f614bf06080830187614b57565b8281036020840152614c0281876143c2565b90508281036040840152614c168186614b90565b91505082606083015295945050505050565b5f81518060208401855e5f93019283525090919050565b6001600160e01b0319831681525f6118716004830184614c28565b83815260608101614c6e6020830185614080565b826040830152949350505050565b5f6118748284614c28565b6001841115614cbe57808504811115614ca257614ca2614a3b565b6001841615614cb057908102905b60019390931c928002614c87565b935093915050565b84815260ff84166020820152826040820152608060608201525f6115cf6080830184613c90565b85815260ff8516602082015283604082015260a060608201525f614d1460a0830185613c90565b828103608084015261123a8185613c90565b5f60208284031215614d36575f5ffd5b815165ffffffffffff81168114611874575f5ffd5b608081525f614d5d6080830187613c90565b6020830195909552506040810192909252606090910152919050565b80820180821115610e2057610e20614a3b565b5f60018201614d9d57614d9d614a3b565b5060010190565b8981526001600160a01b038916602082015261012060408201525f614dcd61012083018a614b57565b8281036060840152614ddf818a6143c2565b9050828103608084015280885180835260208301915060208160051b84010160208b015f5b83811015614e3657601f19868403018552614e20838351613c90565b6020958601959093509190910190600101614e04565b505085810360a0870152614e4a818b614b90565b93505050508560c08401528460e0840152828103610100840152614e6e8185613c90565b9c9b50505050505050505050505056",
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
