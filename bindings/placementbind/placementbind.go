// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package placementbind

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

// Endorsement is an auto generated low-level Go binding around an user-defined struct.
type Endorsement struct {
	Signer    uint32
	Signature []byte
}

// Instance is an auto generated low-level Go binding around an user-defined struct.
type Instance struct {
	Round      uint64
	Lineup     uint64
	Expiry     uint64
	Omega      uint32
	CostFloor  uint32
	Baseline   uint64
	Clients    uint32
	Candidates []uint32
	Chunks     [][32]byte
}

// PlacementOutcome is an auto generated low-level Go binding around an user-defined struct.
type PlacementOutcome struct {
	Lineup  uint64
	Round   uint64
	Time    uint64
	Cost    uint64
	Hubs    []uint32
	Offsets []uint64
}

// PlacementProposal is an auto generated low-level Go binding around an user-defined struct.
type PlacementProposal struct {
	Cost     uint64
	Hubs     *big.Int
	SyncSums []uint64
}

// PlacementSettings is an auto generated low-level Go binding around an user-defined struct.
type PlacementSettings struct {
	Omega        uint32
	CostFloor    uint32
	MinHubs      uint16
	MinGain      uint16
	Window       uint32
	ResponseTime uint32
	Interval     uint32
	Warmup       uint32
	Patience     uint32
	ChunkBond    *big.Int
}

// PlacementStatus is an auto generated low-level Go binding around an user-defined struct.
type PlacementStatus struct {
	Settings PlacementSettings
	Lineup   uint64
	Elected  []uint32
	Placed   bool
	Due      bool
	Unswept  *big.Int
	Outcome  PlacementOutcome
	Round    RoundsRound
}

// RoundsChallenge is an auto generated low-level Go binding around an user-defined struct.
type RoundsChallenge struct {
	Due     uint64
	Total   *big.Int
	Pending *big.Int
	Bond    *big.Int
}

// RoundsPlan is an auto generated low-level Go binding around an user-defined struct.
type RoundsPlan struct {
	Cost           uint64
	Displaced      uint64
	Coordinator    uint32
	OpenChallenges uint32
	Verdict        uint8
	Dropped        bool
	Bond           *big.Int
	Hubs           *big.Int
	SyncSums       []uint64
}

// RoundsRound is an auto generated low-level Go binding around an user-defined struct.
type RoundsRound struct {
	Number         uint64
	Lineup         uint64
	Closes         uint64
	DemandsClose   uint64
	FirstPlan      uint64
	LastPlan       uint64
	Leader         uint64
	Ceiling        uint64
	ChallengesDue  uint64
	OpenChallenges uint32
	Omega          uint32
	CostFloor      uint32
	Window         uint32
	ResponseTime   uint32
	Clients        uint32
	ChunkBond      *big.Int
	MinHubs        uint16
	Open           bool
	Demanded       *big.Int
	Supplied       *big.Int
	Candidates     []uint32
	Chunks         [][32]byte
}

// PlacementMetaData contains all meta data concerning the Placement contract.
var PlacementMetaData = bind.MetaData{
	ABI: "[{\"type\":\"constructor\",\"inputs\":[{\"name\":\"council\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"registry\",\"type\":\"address\",\"internalType\":\"contractIRegistry\"},{\"name\":\"election\",\"type\":\"address\",\"internalType\":\"contractIElection\"},{\"name\":\"initial\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Settings\",\"components\":[{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minHubs\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"minGain\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"window\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"responseTime\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"interval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"warmup\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"patience\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"chunkBond\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"COUNCIL\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"ELECTION\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIElection\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"REFEREE\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractReferee\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"REGISTRY\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIRegistry\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"challenge\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"challengeOf\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"challenger\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structRounds.Challenge\",\"components\":[{\"name\":\"due\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"total\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"pending\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"bond\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"commit\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"proposal\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Proposal\",\"components\":[{\"name\":\"cost\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"hubs\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"syncSums\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"configure\",\"inputs\":[{\"name\":\"next\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Settings\",\"components\":[{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minHubs\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"minGain\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"window\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"responseTime\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"interval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"warmup\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"patience\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"chunkBond\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"demand\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"drop\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"evaluate\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"data\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"finalize\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"offsets\",\"inputs\":[],\"outputs\":[{\"name\":\"hubs\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"values\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"open\",\"inputs\":[{\"name\":\"instance\",\"type\":\"tuple\",\"internalType\":\"structInstance\",\"components\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"lineup\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"expiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"baseline\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"clients\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"candidates\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"chunks\",\"type\":\"bytes32[]\",\"internalType\":\"bytes32[]\"}]},{\"name\":\"endorsements\",\"type\":\"tuple[]\",\"internalType\":\"structEndorsement[]\",\"components\":[{\"name\":\"signer\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"signature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}]},{\"name\":\"proposal\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Proposal\",\"components\":[{\"name\":\"cost\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"hubs\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"syncSums\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"placed\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"plan\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structRounds.Plan\",\"components\":[{\"name\":\"cost\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"displaced\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"coordinator\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"openChallenges\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"verdict\",\"type\":\"uint8\",\"internalType\":\"enumRounds.Verdict\"},{\"name\":\"dropped\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"bond\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"hubs\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"syncSums\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"serving\",\"inputs\":[],\"outputs\":[{\"name\":\"hubs\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"settings\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Settings\",\"components\":[{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minHubs\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"minGain\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"window\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"responseTime\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"interval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"warmup\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"patience\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"chunkBond\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"status\",\"inputs\":[],\"outputs\":[{\"name\":\"s\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Status\",\"components\":[{\"name\":\"settings\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Settings\",\"components\":[{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minHubs\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"minGain\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"window\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"responseTime\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"interval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"warmup\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"patience\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"chunkBond\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]},{\"name\":\"lineup\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"elected\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"placed\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"due\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"unswept\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"outcome\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Outcome\",\"components\":[{\"name\":\"lineup\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"time\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"cost\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"hubs\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"offsets\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"}]},{\"name\":\"round\",\"type\":\"tuple\",\"internalType\":\"structRounds.Round\",\"components\":[{\"name\":\"number\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"lineup\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"closes\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"demandsClose\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"firstPlan\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"lastPlan\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"leader\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"ceiling\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"challengesDue\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"openChallenges\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"window\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"responseTime\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"clients\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"chunkBond\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"minHubs\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"open\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"demanded\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"supplied\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"candidates\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"chunks\",\"type\":\"bytes32[]\",\"internalType\":\"bytes32[]\"}]}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"supply\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"data\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"sweep\",\"inputs\":[{\"name\":\"count\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"voidWithheld\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"event\",\"name\":\"Challenged\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"challenger\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"due\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ChunkDemanded\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"chunk\",\"type\":\"uint8\",\"indexed\":true,\"internalType\":\"uint8\"},{\"name\":\"demander\",\"type\":\"address\",\"indexed\":false,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ChunkSupplied\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"chunk\",\"type\":\"uint8\",\"indexed\":true,\"internalType\":\"uint8\"},{\"name\":\"data\",\"type\":\"bytes\",\"indexed\":false,\"internalType\":\"bytes\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Configured\",\"inputs\":[{\"name\":\"settings\",\"type\":\"tuple\",\"indexed\":false,\"internalType\":\"structPlacement.Settings\",\"components\":[{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minHubs\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"minGain\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"window\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"responseTime\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"interval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"warmup\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"patience\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"chunkBond\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Placed\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"plan\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"hubs\",\"type\":\"uint32[]\",\"indexed\":false,\"internalType\":\"uint32[]\"},{\"name\":\"cost\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"PlanCommitted\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"plan\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"coordinator\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"cost\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"PlanConfirmed\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"challenger\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"PlanDropped\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"PlanRefuted\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"coordinator\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"challenger\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"RoundOpened\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"candidates\",\"type\":\"uint32[]\",\"indexed\":false,\"internalType\":\"uint32[]\"},{\"name\":\"clients\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"RoundVoided\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"withheld\",\"type\":\"bool\",\"indexed\":false,\"internalType\":\"bool\"}],\"anonymous\":false},{\"type\":\"error\",\"name\":\"AlreadyChallenging\",\"inputs\":[{\"name\":\"due\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"AlreadyCommitted\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"BadEndorsement\",\"inputs\":[{\"name\":\"signer\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"CandidateNotElected\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"CannotDemand\",\"inputs\":[{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"}]},{\"type\":\"error\",\"name\":\"ChallengeStillOpen\",\"inputs\":[{\"name\":\"due\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"ChunkNotAwaited\",\"inputs\":[{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"}]},{\"type\":\"error\",\"name\":\"ChunkNotOverdue\",\"inputs\":[{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"due\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"ChunksStillAwaited\",\"inputs\":[{\"name\":\"chunks\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"InstanceExpired\",\"inputs\":[{\"name\":\"expiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"InstanceOutdated\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"MalformedInstance\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"MalformedPlan\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoLiveChallenge\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"challenger\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotACoordinator\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotCheaper\",\"inputs\":[{\"name\":\"cost\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"toBeat\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"NotCouncil\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"PlanAlreadyChecked\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"PlanNotInRound\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"PlanStands\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"RoundInProgress\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"RoundNotOpen\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"SafeCastOverflowedUintDowncast\",\"inputs\":[{\"name\":\"bits\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SettingOutOfBounds\",\"inputs\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"least\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"most\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"TooFewEndorsements\",\"inputs\":[{\"name\":\"given\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"needed\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"TooFewHubs\",\"inputs\":[{\"name\":\"given\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"needed\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"TooSoonToReplace\",\"inputs\":[{\"name\":\"earliest\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"WindowClosed\",\"inputs\":[{\"name\":\"closedAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"WindowStillOpen\",\"inputs\":[{\"name\":\"closes\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"WrongChunk\",\"inputs\":[{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"}]},{\"type\":\"error\",\"name\":\"WrongRound\",\"inputs\":[{\"name\":\"given\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"next\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]}]",
	ID:  "Placement",
	Bin: "0x610100604052348015610010575f5ffd5b50604051617ac8380380617ac883398101604081905261002f91610582565b6001600160a01b03808516608052831660a05260405183908190610052906104ea565b6001600160a01b039091168152602001604051809103905ff08015801561007b573d5f5f3e3d5ffd5b506001600160a01b0390811660c052831660e05250610099816100a2565b5050505061081c565b6040805180820190915260058152646f6d65676160d81b602082015281516100df919063ffffffff165f6100da620f4240606461069a565b61049e565b6101216040518060400160405280600981526020016831b7b9ba233637b7b960b91b815250826020015163ffffffff166001620f424060646100da919061069a565b60408051808201825260078152666d696e4875627360c81b602082015290820151610155919061ffff16600161010061049e565b6101916040518060400160405280600781526020016636b4b723b0b4b760c91b815250826060015161ffff165f60026127106100da91906106c3565b6101cf6040518060400160405280600681526020016577696e646f7760d01b815250826080015163ffffffff16600262093a8061049e60201b60201c565b61021c6040518060400160405280600c81526020016b726573706f6e736554696d6560a01b8152508260a0015163ffffffff16836080015163ffffffff1662093a8061049e60201b60201c565b61025d604051806040016040528060088152602001671a5b9d195c9d985b60c21b8152508260c0015163ffffffff1660016301e1338061049e60201b60201c565b61029a6040518060400160405280600681526020016507761726d75760d41b8152508260e0015163ffffffff165f62278d0061049e60201b60201c565b6102db6040518060400160405280600881526020016770617469656e636560c01b81525082610100015163ffffffff1660016201518061049e60201b60201c565b60408051808201909152600981526818da1d5b9ad09bdb9960ba1b602082015261012082015161032491906001600160801b031660016100da6101006001600160601b036106c3565b8051600f805460208401516040808601516060870151608088015160a089015160c08a015160e08b01516101008c015163ffffffff9b8c166001600160401b0319909a1699909917640100000000988c16989098029790971763ffffffff60401b19166801000000000000000061ffff9687160261ffff60501b1916176a0100000000000000000000959094169490940292909217600160601b600160a01b0319166c010000000000000000000000009189169190910263ffffffff60801b191617600160801b9188169190910217600160a01b600160e01b031916600160a01b9187169190910263ffffffff60c01b191617600160c01b92861692909202919091176001600160e01b0316600160e01b9490921693909302179055610120820151601080546001600160801b0319166001600160801b03909216919091179055517f8c398628c7f3ca5f327af881cccc78b222c7dbd5f129330e5083484987649d28906104939083906106e2565b60405180910390a150565b8282111580156104ae5750808311155b84848484909192936104e057604051631da70a3760e31b81526004016104d794939291906107d2565b60405180910390fd5b5050505050505050565b6114358061669383390190565b6001600160a01b038116811461050b575f5ffd5b50565b60405161014081016001600160401b038111828210171561053d57634e487b7160e01b5f52604160045260245ffd5b60405290565b805163ffffffff81168114610556575f5ffd5b919050565b805161ffff81168114610556575f5ffd5b80516001600160801b0381168114610556575f5ffd5b5f5f5f5f8486036101a0811215610597575f5ffd5b85516105a2816104f7565b60208701519095506105b3816104f7565b60408701519094506105c4816104f7565b9250610140605f19820112156105d8575f5ffd5b506105e161050e565b6105ed60608701610543565b81526105fb60808701610543565b602082015261060c60a0870161055b565b604082015261061d60c0870161055b565b606082015261062e60e08701610543565b60808201526106406101008701610543565b60a08201526106526101208701610543565b60c08201526106646101408701610543565b60e08201526106766101608701610543565b610100820152610689610180870161056c565b610120820152939692955090935050565b80820281158282048414176106bd57634e487b7160e01b5f52601160045260245ffd5b92915050565b5f826106dd57634e487b7160e01b5f52601260045260245ffd5b500490565b815163ffffffff16815261014081016020830151610708602084018263ffffffff169052565b50604083015161071e604084018261ffff169052565b506060830151610734606084018261ffff169052565b50608083015161074c608084018263ffffffff169052565b5060a083015161076460a084018263ffffffff169052565b5060c083015161077c60c084018263ffffffff169052565b5060e083015161079460e084018263ffffffff169052565b506101008301516107ae61010084018263ffffffff169052565b506101208301516107cb6101208401826001600160801b03169052565b5092915050565b608081525f8551806080840152806020880160a085015e5f60a0828501015260a0601f19601f83011684010191505084602083015283604083015282606083015295945050505050565b60805160a05160c05160e051615de26108b15f395f81816102bb015281816121b001526128a401525f818161034301528181610ca40152611dcd01525f81816101c601528181611ab1015281816122650152818161230d015281816123c3015281816127e001528181612de2015281816133a301528181613c2e0152613d0001525f818161018201526135fe0152615de25ff3fe608060405234801561000f575f5ffd5b5060043610610179575f3560e01c80635a87fd11116100d2578063bdd6021711610088578063eff6fc1211610063578063eff6fc12146104ae578063f8470d39146104c1578063fe9dcaa3146104d4575f5ffd5b8063bdd6021714610378578063c295e8ee1461038b578063e06174e4146103a0575f5ffd5b80638970b2f7116100b85780638970b2f71461032657806395126fe61461033e578063aa60e73314610365575f5ffd5b80635a87fd11146102fd57806363551c3114610313575f5ffd5b8063350d4063116101325780634283632c1161010d5780634283632c146102a357806345d4fbc3146102b6578063505d7dba146102dd575f5ffd5b8063350d40631461026a578063359bc19e1461027d5780633b27ef0614610290575f5ffd5b806320024d911161016257806320024d91146101e8578063200d2ed2146101fd5780632e6afd0514610212575f5ffd5b806301a3d6871461017d57806306433b1b146101c1575b5f5ffd5b6101a47f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020015b60405180910390f35b6101a47f000000000000000000000000000000000000000000000000000000000000000081565b6101fb6101f6366004614650565b6104e7565b005b610205610520565b6040516101b89190614ac1565b610225610220366004614b8a565b610ae8565b6040516101b8919081516001600160401b031681526020808301516001600160801b031690820152604080830151908201526060918201519181019190915260800190565b6101fb610278366004614bd1565b610b73565b6101fb61028b366004614c5b565b610eba565b6101fb61029e366004614c5b565b6110bb565b6101fb6102b1366004614c76565b6111ae565b6101a47f000000000000000000000000000000000000000000000000000000000000000081565b6102f06102eb366004614c5b565b611306565b6040516101b89190614cd1565b6103056114a7565b6040516101b8929190614d7c565b6101fb610321366004614ddd565b6116c3565b61032e6116e2565b60405190151581526020016101b8565b6101a47f000000000000000000000000000000000000000000000000000000000000000081565b6101fb610373366004614df7565b6116fa565b6101fb610386366004614bd1565b611779565b610393611852565b6040516101b89190614e0e565b6104a160408051610140810182525f80825260208201819052918101829052606081018290526080810182905260a0810182905260c0810182905260e081018290526101008101829052610120810191909152506040805161014081018252600f5463ffffffff808216835264010000000082048116602084015261ffff600160401b83048116948401949094526a010000000000000000000082049093166060830152600160601b810483166080830152600160801b8104831660a0830152600160a01b8104831660c0830152600160c01b8104831660e0830152600160e01b90049091166101008201526010546001600160801b031661012082015290565b6040516101b89190614e20565b6101fb6104bc366004614c5b565b611862565b6101fb6104cf366004614e2f565b611b54565b6101fb6104e2366004614c76565b611f59565b6104f0826120e3565b5f5461050b90600160801b90046001600160401b031661214c565b61051c816105176121ac565b612235565b5050565b61069060408051610240810182525f610100820181815261012083018290526101408301829052610160830182905261018083018290526101a083018290526101c083018290526101e0830182905261020083018290526102208301829052825260208083018290526060838501819052808401839052608080850184905260a0808601859052865160c08181018952868252948101869052968701859052868301949094528501819052918401919091529091908201908152604080516102c0810182525f808252602082810182905292820181905260608083018290526080830182905260a0830182905260c0830182905260e08301829052610100830182905261012083018290526101408301829052610160830182905261018083018290526101a083018290526101c083018290526101e0830182905261020083018290526102208301829052610240830182905261026083019190915261028082018190526102a082015291015290565b6040805161014081018252600f5463ffffffff808216835264010000000082048116602084015261ffff600160401b83048116948401949094526a010000000000000000000082049093166060830152600160601b810483166080830152600160801b8104831660a0830152600160a01b8104831660c0830152600160c01b8104831660e0830152600160e01b90049091166101008201526010546001600160801b031661012082015281526107446128a1565b6001600160401b0316602082015261075a6121ac565b6040820181905261076a90612922565b15156060820152604081015161077f90612a15565b1515608082015261078e612a5a565b60a08201526040805160c081018252601180546001600160401b038082168452600160401b82048116602080860191909152600160801b8304821685870152600160c01b909204166060840152601280548551818402810184019096528086529394929360808601939283018282801561085057602002820191905f5260205f20905f905b82829054906101000a900463ffffffff1663ffffffff16815260200190600401906020826003010492830192600103820291508084116108135790505b50505050508152602001600282018054806020026020016040519081016040528092919081815260200182805480156108d757602002820191905f5260205f20905f905b82829054906101000a90046001600160401b03166001600160401b0316815260200190600801906020826007010492830192600103820291508084116108945790505b5050509190925250505060c082810191909152604080516102c0810182525f80546001600160401b038082168452600160401b8083048216602080870191909152600160801b808504841687890152600160c01b94859004841660608801526001548085166080890152838104851660a089015281810485169988019990995297849004831660e087015260025492831661010087015290820463ffffffff908116610120870152600160601b830481166101408701528783048116610160870152600160a01b8304811661018087015292820483166101a0860152600160e01b9091049091166101c08401526003546001600160801b0381166101e085015294850461ffff16610200840152600160901b90940460ff16151561022083015260045461024083015260055461026083015260068054845181870281018701909552808552929491936102808601939092830182828015610a8057602002820191905f5260205f20905f905b82829054906101000a900463ffffffff1663ffffffff1681526020019060040190602082600301049283019260010382029150808411610a435790505b5050505050815260200160078201805480602002602001604051908101604052809291908181526020018280548015610ad657602002820191905f5260205f20905b815481526020019060010190808311610ac2575b5050509190925250505060e082015290565b60408051608080820183525f808352602080840182905283850182905260609384018290526001600160401b038781168352600982528583206001600160a01b03881684528252918590208551938401865280549283168452600160401b9092046001600160801b031690830152600181015493820193909352600290920154908201525b92915050565b5f610b7d85612a6b565b90505f8154600160c01b900460ff166002811115610b9d57610b9d614ca9565b148590610bce57604051638c26ad5560e01b81526001600160401b0390911660048201526024015b60405180910390fd5b506001600160401b038086165f90815260096020908152604080832033845290915290208054909116610bff612b15565b6001600160401b0316111586339091610c5e576040517f86b3da550000000000000000000000000000000000000000000000000000000081526001600160401b0390921660048301526001600160a01b03166024820152604401610bc5565b5050610c6985612b1f565b6001820154869116610c945760405163761e702b60e11b815260ff9091166004820152602401610bc5565b50610ca0858585612b2e565b5f5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031663d6a68e59610cda86612bd0565b8989896040518563ffffffff1660e01b8152600401610cfc9493929190614f1e565b6040805180830381865afa158015610d16573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610d3a9190614fe7565b91509150610d4782612cdd565b83548490600890610d69908490600160401b90046001600160801b031661501c565b92506101000a8154816001600160801b0302191690836001600160801b03160217905550610d9687612b1f565b6001840180549091189055808015610db15750600183015415155b15610dbf5750505050610eb4565b83546002805463ffffffff600160a01b909304831692600891610deb918591600160401b90041661503b565b825463ffffffff9182166101009390930a928302919092021990911617905550835463ffffffff60a01b19168455808015610e515750835483546001600160401b0390911690610e4f90620f424090600160401b90046001600160801b031661506b565b145b15610ea157835460ff60c01b1916600160c01b17845560405133906001600160401b038a16907fe3fb7bc1fbf055364f96136d63d00f88171a8fd204abdc578541105c533ef04f905f90a3610eaf565b610eaf888460020154612d14565b505050505b50505050565b610ec3816120e3565b5f54600160801b90046001600160401b0316610edd612b15565b5f54600160801b90046001600160401b039081169291161015610f38576040517fd62136e70000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610bc5565b50600254600160401b900463ffffffff161580610f6f57506002546001600160401b0316610f64612b15565b6001600160401b0316115b6002546001600160401b031690610fbe576040517f708e0a600000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610bc5565b506005546004548082189114611003576040517fea4cf113000000000000000000000000000000000000000000000000000000008152600401610bc591815260200190565b50600154600160801b90046001600160401b0316158061103f57506110266128a1565b5f54600160401b90046001600160401b03908116911614155b15611087576040515f81526001600160401b038216907f316e140afc55769accfeccba1376019457c1e06e8958ca685cbd318b9ad69c7c9060200160405180910390a26110b0565b600154600160801b90046001600160401b03165f9081526008602052604090206110b090612e70565b6110b86130fd565b50565b5f6110c582612a6b565b8054909150600160c81b900460ff161580156110fe57506110f56110e882613155565b6110f06121ac565b613240565b63ffffffff1615155b8290611142576040517f32413b2a0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610bc5565b5080547fffffffffffff00ffffffffffffffffffffffffffffffffffffffffffffffffff16600160c81b178155611177613299565b6040516001600160401b038316907fc1fda7f21a7dffc4ff2d53b4a0d19f2a24bafdba94e1ed94e3d1e259abb39ab7905f90a25050565b6111b7826120e3565b5f546111d290600160c01b90046001600160401b031661214c565b60075460ff82161080156111f057506111ea81612b1f565b60045416155b819061122e576040517f81cd476000000000000000000000000000000000000000000000000000000000815260ff9091166004820152602401610bc5565b5061123881612b1f565b6004805491909117905560405133815260ff8216906001600160401b038416907fe29bef452401c300f33b19062dd54fef2742f3ac83ab9558eff4011fa5fe57d99060200160405180910390a36040805180820190915233815260035460208201906112ae906001600160801b03165f8061335a565b905260ff919091165f908152600a60209081526040909120825181547fffffffffffffffffffffffff0000000000000000000000000000000000000000166001600160a01b0390911617815591015160019091015550565b61135360408051610120810182525f808252602082018190529181018290526060810182905290608082019081526020015f151581526020015f81526020015f8152602001606081525090565b6001600160401b038083165f9081526008602090815260409182902082516101208101845281548086168252600160401b81049095169281019290925263ffffffff600160801b8504811693830193909352600160a01b8404909216606082015291608083019060ff600160c01b9091041660028111156113d6576113d6614ca9565b60028111156113e7576113e7614ca9565b81526020015f820160199054906101000a900460ff1615151515815260200160018201548152602001600282015481526020016003820180548060200260200160405190810160405280929190818152602001828054801561149757602002820191905f5260205f20905f905b82829054906101000a90046001600160401b03166001600160401b0316815260200190600801906020826007010492830192600103820291508084116114545790505b5050505050815250509050919050565b6060805f6114b36121ac565b90505f6114bf82612922565b9050805f03611516578182516001600160401b038111156114e2576114e261507e565b60405190808252806020026020018201604052801561150b578160200160208202803683370190505b509350935050509091565b806001600160401b0381111561152e5761152e61507e565b604051908082528060200260200182016040528015611557578160200160208202803683370190505b50816001600160401b038111156115705761157061507e565b604051908082528060200260200182016040528015611599578160200160208202803683370190505b5060125491955093505b80156116bc575f60126115b7600184615092565b815481106115c7576115c76150a5565b905f5260205f2090600891828204019190066004029054906101000a900463ffffffff1690506115f78482613540565b61160157506116ac565b808661160c856150b9565b9450848151811061161f5761161f6150a5565b63ffffffff909216602092830291909101909101526013611641600184615092565b81548110611651576116516150a5565b905f5260205f2090600491828204019190066008029054906101000a90046001600160401b031685848151811061168a5761168a6150a5565b60200260200101906001600160401b031690816001600160401b031681525050505b6116b5816150b9565b90506115a3565b5050509091565b6116cb6135f3565b6110b86116dd3683900383018361516a565b613662565b5f6116f36116ee6121ac565b612922565b1515919050565b801580159061170c5750600e54600d54105b156110b857600d80545f918261172183615234565b91905055905061174a600c828154811061173d5761173d6150a5565b905f5260205f2001613b63565b1561175f5761175a815f5f613c1e565b611768565b61176881613cf0565b50611772816150b9565b90506116fa565b611782846120e3565b61178b83612b1f565b600554600454188491166117b85760405163761e702b60e11b815260ff9091166004820152602401610bc5565b506117c4838383612b2e565b6117cd83612b1f565b6005805490911790556117de613da2565b8260ff16846001600160401b03167f02f5d7def18b75f266be2bc5f57dca61f5c94f6c2bba861456708fedf475fceb848460405161181d92919061524c565b60405180910390a360ff83165f908152600a6020526040902060010154600354610eb4919033906001600160801b0316613c1e565b606061185c6114a7565b50919050565b5f61186c82612a6b565b5f5490915061188a90600160801b90046001600160401b031661214c565b5f8154600160c01b900460ff1660028111156118a8576118a8614ca9565b1482906118d457604051638c26ad5560e01b81526001600160401b039091166004820152602401610bc5565b506001600160401b0382165f90815260096020908152604080832033845290915290206118ff612b15565b81546001600160401b0390811691168110611952576040517fb4db2f4c0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610bc5565b506002545f90600160c01b900463ffffffff1661196d612b15565b611977919061525f565b82547fffffffffffffffff000000000000000000000000000000000000000000000000166001600160401b0382161783556007549091506119ba90610100615092565b5f19901c6001830155825483906014906119e090600160a01b900463ffffffff1661527e565b91906101000a81548163ffffffff021916908363ffffffff1602179055505f600201600881819054906101000a900463ffffffff16611a1e9061527e565b825463ffffffff9182166101009390930a9283029190920219909116179055600280546001600160401b0380841667ffffffffffffffff19909216821790925560405190815233918616907fe81cf21a3281c2af1490740bea90dc0ac279e4dd4c806e66b1ee5761b33a49e79060200160405180910390a3611aa8611aa1613df1565b858361335a565b600283015582547f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690637b9eee1d90600160801b900463ffffffff16611af884600161525f565b6040516001600160e01b031960e085901b16815263ffffffff9290921660048301526001600160401b031660248201526044015f604051808303815f87803b158015611b42575f5ffd5b505af1158015610eaf573d5f5f3e3d5ffd5b6003545f546001600160401b031690600160901b900460ff1615611bb0576040517f43cc14550000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610bc5565b505f54611bc7906001600160401b0316600161525f565b6001600160401b0316611bdd6020860186614c5b565b6001600160401b031614611bf46020860186614c5b565b5f54611c0a906001600160401b0316600161525f565b9091611c55576040517f863d30960000000000000000000000000000000000000000000000000000000081526001600160401b03928316600482015291166024820152604401610bc5565b50611c6890506060850160408601614c5b565b6001600160401b0316611c79612b15565b6001600160401b03161115611c946060860160408701614c5b565b90611cd7576040517f2f9e5e040000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610bc5565b50611ce06128a1565b6001600160401b0316611cf96040860160208701614c5b565b6001600160401b0316148015611d2b5750600f5463ffffffff16611d2360808601606087016152a2565b63ffffffff16145b8015611d5b5750600f54640100000000900463ffffffff16611d5360a08601608087016152a2565b63ffffffff16145b611d91576040517f429f58b200000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5f611d9a6121ac565b6040517f8b3e4a540000000000000000000000000000000000000000000000000000000081529091506001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001690638b3e4a5490611e08908890889088908790600401615459565b5f6040518083038186803b158015611e1e575f5ffd5b505afa158015611e30573d5f5f3e3d5ffd5b505050505f6001600160401b039050611e4882612a15565b611f3d57600f546011545f91611e7c91600160a01b90910463ffffffff1690600160801b90046001600160401b031661525f565b9050806001600160401b0316611e90612b15565b6001600160401b031610158190611edf576040517f3b3c925d0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610bc5565b50600f54611f399061271090611f07906a0100000000000000000000900461ffff1682615092565b611f1760c08b0160a08c01614c5b565b6001600160401b0316611f2a9190615589565b611f34919061506b565b613e15565b9150505b611f478682613e4a565b611f518383612235565b505050505050565b611f62826120e3565b6002545f80549091611f8e9163ffffffff600160c01b9283900416916001600160401b0391041661525f565b9050611f9982612b1f565b60055460045418839116611fc65760405163761e702b60e11b815260ff9091166004820152602401610bc5565b50806001600160401b0316611fd9612b15565b6001600160401b03161182829091612031576040517f8bdb1d3000000000000000000000000000000000000000000000000000000000815260ff90921660048301526001600160401b03166024820152604401610bc5565b50506003805460ff60901b19169055604051600181526001600160401b038416907f316e140afc55769accfeccba1376019457c1e06e8958ca685cbd318b9ad69c7c9060200160405180910390a2600180546001600160401b03165f9081526008602090815260408083209093015460ff86168352600a909152919020546120d691906001600160a01b031660026120c7613df1565b6120d191906155a0565b613c1e565b6120de6130fd565b505050565b600354600160901b900460ff16801561210857505f546001600160401b038281169116145b819061051c576040517f9763d0be0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610bc5565b806001600160401b031661215e612b15565b6001600160401b031610819061051c576040517fb7a749200000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610bc5565b60607f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316635f82128f6040518163ffffffff1660e01b81526004015f60405180830381865afa158015612209573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f1916820160405261223091908101906155cd565b905090565b6040517fd94fe8320000000000000000000000000000000000000000000000000000000081523360048201525f907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063d94fe83290602401602060405180830381865afa1580156122b2573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906122d69190615674565b6040517ff8a20d4f00000000000000000000000000000000000000000000000000000000815263ffffffff821660048201529091507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063f8a20d4f90602401602060405180830381865afa15801561235a573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061237e919061568f565b801561243757506040517fbcd65bd000000000000000000000000000000000000000000000000000000000815263ffffffff8216600482015233906001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169063bcd65bd090602401602060405180830381865afa158015612408573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061242c91906156a8565b6001600160a01b0316145b339061247b576040517f0eda1a4e0000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610bc5565b5063ffffffff81165f908152601460205260409020546001546001600160401b0391821691168110806124cb57506001600160401b0381165f9081526008602052604090206124c9906141c3565b155b819061250f576040517fe685805d0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610bc5565b506001545f90600160801b90046001600160401b031615612553576001546001600160401b03600160801b90910481165f9081526008602052604090205416612567565b600154600160c01b90046001600160401b03165b90506001600160401b0381166125806020870187614c5b565b6001600160401b0316106125976020870187614c5b565b8290916125e3576040517fe4604dcb0000000000000000000000000000000000000000000000000000000081526001600160401b03928316600482015291166024820152604401610bc5565b5050600354845161260a91879161260591600160801b900461ffff16906141fc565b61420b565b6001805460089061262a90600160401b90046001600160401b03166156c3565b82546001600160401b038083166101009490940a848102910219909116179092555f90815260086020908152604090912091935061266a90870187614c5b565b81546001600160401b0391821667ffffffffffffffff1982168117845560015463ffffffff8816600160801b90810263ffffffff60801b19600160401b92909304909516026fffffffffffffffffffffffffffffffff199093169091179190911716178155602086013560028201556126e660408701876156e4565b60038301916126f69190836157b8565b5061270961270382613155565b86614346565b63ffffffff84165f908152601460205260409020805467ffffffffffffffff19166001600160401b0385169081179091556001805467ffffffffffffffff60801b1916600160801b909202919091179055612762613da2565b5f5463ffffffff8516906001600160401b0380861691167f8eafa351da7496b88c459278d35122fc65e2163f2c57994f8febbafb8d28d9116127a760208b018b614c5b565b6040516001600160401b03909116815260200160405180910390a46127d46127cd613df1565b5f5f61335a565b60018201556002545f547f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691637b9eee1d91879161283991600160c01b90910463ffffffff1690600160801b90046001600160401b031661525f565b6040516001600160e01b031960e085901b16815263ffffffff9290921660048301526001600160401b031660248201526044015f604051808303815f87803b158015612883575f5ffd5b505af1158015612895573d5f5f3e3d5ffd5b50505050505050505050565b5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031663a3462e626040518163ffffffff1660e01b8152600401602060405180830381865afa1580156128fe573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190612230919061588b565b5f61292b6128a1565b6011546001600160401b0390811691161461294757505f919050565b5f60116001018054806020026020016040519081016040528092919081815260200182805480156129c057602002820191905f5260205f20905f905b82829054906101000a900463ffffffff1663ffffffff16815260200190600401906020826003010492830192600103820291508084116129835790505b505050505090505f5b8151811015612a0e576129f5848383815181106129e8576129e86150a5565b6020026020010151613540565b15612a0657612a0383615234565b92505b6001016129c9565b5050919050565b5f5f612a2083612922565b9050801580612a30575060125481105b80612a535750600f548351612a5091600160401b900461ffff16906141fc565b81105b9392505050565b5f600d54600e546122309190615092565b6003545f90600160901b900460ff168015612a9457506001546001600160401b03808416911611155b8015612ab657506001546001600160401b03600160401b909104811690831611155b8290612afa576040517f4585366a0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610bc5565b50506001600160401b03165f90815260086020526040902090565b5f61223042613e15565b5f610b6d60ff83166002615989565b600654600254612b4f9190600160e01b900463ffffffff1660ff861661439b565b81148015612b9257506007805460ff8516908110612b6f57612b6f6150a5565b905f5260205f2001548282604051612b88929190615994565b6040518091039020145b8390610eb4576040517fa9a28d2400000000000000000000000000000000000000000000000000000000815260ff9091166004820152602401610bc5565b612bff6040518060a001604052805f81526020015f81526020015f815260200160608152602001606081525090565b6040805160a08101825260065481526002805463ffffffff600160601b820481166020850152600160801b90910416928201929092529083015460038401546060830191612c4c916143e6565b815260200183600301805480602002602001604051908101604052809291908181526020018280548015612cce57602002820191905f5260205f20905f905b82829054906101000a90046001600160401b03166001600160401b031681526020019060080190602082600701049283019260010382029150808411612c8b5790505b50505050508152509050919050565b5f6001600160801b03821115612d10576040516306dfcc6560e41b81526080600482015260248101839052604401610bc5565b5090565b6001600160401b0382165f908152600860205260409020805460ff60c01b19167802000000000000000000000000000000000000000000000000178155612d59613299565b80546040513391600160801b900463ffffffff16906001600160401b038616907f668c35479b398649ea9ef8986acbfc58e3bfed7208f23b89a3a45596e6eec45b905f90a4612da782613cf0565b612db88160010154336120d1613df1565b80546040517f50f72c120000000000000000000000000000000000000000000000000000000081527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316916350f72c1291612e3091600160801b900463ffffffff169060029033906004016159a3565b6020604051808303815f875af1158015612e4c573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610eb491906159dd565b5f612e7a82613155565b9050612e8d81612e886121ac565b614346565b5f82600301805480602002602001604051908101604052809291908181526020018280548015612f0b57602002820191905f5260205f20905f905b82829054906101000a90046001600160401b03166001600160401b031681526020019060080190602082600701049283019260010382029150808411612ec85790505b505050505090505f5b8151811015612f9e57612f6c620f42405f600201600c9054906101000a900463ffffffff1663ffffffff16848481518110612f5157612f516150a5565b60200260200101516001600160401b0316611f2a9190615589565b828281518110612f7e57612f7e6150a5565b6001600160401b0390921660209283029190910190910152600101612f14565b506040805160c0810182525f546001600160401b03600160401b820481168352166020820152908101612fcf612b15565b6001600160401b03908116825285548116602080840191909152604080840187905260609384018690528451601180549387015192870151958701518516600160c01b0277ffffffffffffffffffffffffffffffffffffffffffffffff968616600160801b02969096166001600160801b03938616600160401b026fffffffffffffffffffffffffffffffff19909516929095169190911792909217169190911791909117815560808201516012906130889082615a60565b5060a0820151600282019061309d9082615b36565b50506001545f5485546040516001600160401b03600160801b90940484169450918316927f2d64863dd7695790314fa64252ef016079e95881297ccbb3aa5ec6c0fa5dcf51926130f09288921690615bf8565b60405180910390a3505050565b6003805460ff60901b19169055613112612b15565b5f80546001600160401b039081168252600b6020526040909120805467ffffffffffffffff191692909116919091179055600c54600e5561315360106116fa565b565b60605f61316d836002015484600301805490506143e6565b905080516001600160401b038111156131885761318861507e565b6040519080825280602002602001820160405280156131b1578160200160208202803683370190505b5091505f5b8251811015612a0e575f6006018282815181106131d5576131d56150a5565b6020026020010151815481106131ed576131ed6150a5565b905f5260205f2090600891828204019190066004029054906101000a900463ffffffff16838281518110613223576132236150a5565b63ffffffff909216602092830291909101909101526001016131b6565b5f5f5b835181101561329057613262838583815181106129e8576129e86150a5565b61328857838181518110613278576132786150a5565b6020026020010151915050610b6d565b600101613243565b505f9392505050565b600154600160801b90046001600160401b03165b6001600160401b038116158015906132e257506001600160401b0381165f9081526008602052604090206132e0906141c3565b155b1561330d576001600160401b039081165f90815260086020526040902054600160401b9004166132ad565b6001546001600160401b03600160801b90910481169082160361332d5750565b6001805467ffffffffffffffff60801b1916600160801b6001600160401b038416021790556110b8613da2565b6040517f316fa0f90000000000000000000000000000000000000000000000000000000081523360048201526001600160801b03841660248201525f9081906001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169063316fa0f9906044016020604051808303815f875af11580156133e9573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061340d919061588b565b600c80546040805160a0810182526001600160401b0380861682525f54811660208301528981169282019290925291955092935090916060820190613453908716614488565b65ffffffffffff908116825260016020928301819052845490810185555f9485529382902083519401805492840151604085015160608601516080909601511515600160f01b0260ff60f01b1996909416600160c01b027fffff000000000000ffffffffffffffffffffffffffffffffffffffffffffffff6001600160401b03928316600160801b02167fffff0000000000000000000000000000ffffffffffffffffffffffffffffffff938316600160401b026fffffffffffffffffffffffffffffffff1990971692909816919091179490941716949094179190911791909116179055509392505050565b81515f9081905b808210156135e9575f600261355c8385615c22565b613566919061506b565b90508463ffffffff16868281518110613581576135816150a5565b602002602001015163ffffffff16036135a05760019350505050610b6d565b8463ffffffff168682815181106135b9576135b96150a5565b602002602001015163ffffffff1610156135df576135d8816001615c22565b92506135e3565b8091505b50613547565b505f949350505050565b336001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001681146110b8576040517f91937cd10000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610bc5565b60408051808201909152600581527f6f6d656761000000000000000000000000000000000000000000000000000000602082015281516136b7919063ffffffff165f6136b2620f42406064615589565b6144ba565b61370d6040518060400160405280600981526020017f636f7374466c6f6f720000000000000000000000000000000000000000000000815250826020015163ffffffff166001620f424060646136b29190615589565b6137596040518060400160405280600781526020017f6d696e4875627300000000000000000000000000000000000000000000000000815250826040015161ffff1660016101006144ba565b6137ab6040518060400160405280600781526020017f6d696e4761696e00000000000000000000000000000000000000000000000000815250826060015161ffff165f60026127106136b2919061506b565b6137fa6040518060400160405280600681526020017f77696e646f770000000000000000000000000000000000000000000000000000815250826080015163ffffffff16600262093a806144ba565b6138526040518060400160405280600c81526020017f726573706f6e736554696d6500000000000000000000000000000000000000008152508260a0015163ffffffff16836080015163ffffffff1662093a806144ba565b6138a26040518060400160405280600881526020017f696e74657276616c0000000000000000000000000000000000000000000000008152508260c0015163ffffffff1660016301e133806144ba565b6138f06040518060400160405280600681526020017f7761726d757000000000000000000000000000000000000000000000000000008152508260e0015163ffffffff165f62278d006144ba565b6139406040518060400160405280600881526020017f70617469656e636500000000000000000000000000000000000000000000000081525082610100015163ffffffff166001620151806144ba565b60408051808201909152600981527f6368756e6b426f6e64000000000000000000000000000000000000000000000060208201526101208201516139a291906001600160801b031660016136b26101006bffffffffffffffffffffffff61506b565b8051600f805460208401516040808601516060870151608088015160a089015160c08a015160e08b01516101008c015163ffffffff9b8c1667ffffffffffffffff19909a1699909917640100000000988c1698909802979097176bffffffff00000000000000001916600160401b61ffff968716026bffff000000000000000000001916176a01000000000000000000009590941694909402929092177fffffffffffffffffffffffff0000000000000000ffffffffffffffffffffffff16600160601b9189169190910263ffffffff60801b191617600160801b91881691909102177fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff16600160a01b9187169190910263ffffffff60c01b191617600160c01b92861692909202919091177bffffffffffffffffffffffffffffffffffffffffffffffffffffffff16600160e01b9490921693909302179055610120820151601080546fffffffffffffffffffffffffffffffff19166001600160801b03909216919091179055517f8c398628c7f3ca5f327af881cccc78b222c7dbd5f129330e5083484987649d2890613b58908390614e20565b60405180910390a150565b80545f90600160801b90046001600160401b03168103613b8457505f919050565b8154600160801b90046001600160401b03165f90815260086020526040902054600160c01b900460ff166001816002811115613bc257613bc2614ca9565b1480612a5357505f816002811115613bdc57613bdc614ca9565b148015612a535750509054600160401b81046001600160401b039081165f908152600b602052604090205416600160c01b90910465ffffffffffff1610919050565b613c278361450c565b156120de577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031663736ff7f5600c8581548110613c6e57613c6e6150a5565b5f9182526020909120015460405160e083901b6001600160e01b03191681526001600160401b0390911660048201526001600160a01b03851660248201526001600160801b03841660448201526064015f604051808303815f87803b158015613cd5575f5ffd5b505af1158015613ce7573d5f5f3e3d5ffd5b50505050505050565b613cf98161450c565b156110b8577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166347ec03b4600c8381548110613d4057613d406150a5565b5f9182526020909120015460405160e083901b6001600160e01b03191681526001600160401b0390911660048201526024015f604051808303815f87803b158015613d89575f5ffd5b505af1158015613d9b573d5f5f3e3d5ffd5b5050505050565b600254600160a01b900463ffffffff16613dba612b15565b613dc4919061525f565b5f80546001600160401b0392909216600160801b0267ffffffffffffffff60801b19909216919091179055565b6007546003545f9161223091613e1091906001600160801b0316615589565b612cdd565b5f6001600160401b03821115612d1057604080516306dfcc6560e41b8152600481019190915260248101839052604401610bc5565b6003805460ff60901b1916600160901b1790555f613e6b6020840184614c5b565b815467ffffffffffffffff19166001600160401b0391909116178155613e976040840160208501614c5b565b81546001600160401b0391909116600160401b026fffffffffffffffff000000000000000019909116178155600f5463ffffffff600160601b90910416613edc612b15565b613ee6919061525f565b815477ffffffffffffffffffffffffffffffffffffffffffffffff16600160c01b6001600160401b0392831602178255600180830154613f2f92600160401b909104169061525f565b6001820180546001600160401b039283166fffffffffffffffff000000000000000090911617600160c01b92851683021790556002820180546bffffffff00000000000000001981168255600f80546fffffffffffffffff000000000000000019831663ffffffff918216600160601b908102918217865583547fffffffffffffffffffffffff000000000000000000000000ffffffffffffffff90951663ffffffff60801b1990921691909117600160801b6401000000009095048316850217808655835463ffffffff60a01b1982169290048316600160a01b02918217865583547fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff90911663ffffffff60c01b199092169190911790849004909116909402939093179091556010546003840180546001600160801b039092166fffffffffffffffffffffffffffffffff1983168117825593547fffffffffffffffffffffffffffff000000000000000000000000000000000000909216909317600160401b90910461ffff169091021790555f6004820181905560058201556140db60e0840160c085016152a2565b60028201805463ffffffff92909216600160e01b027bffffffffffffffffffffffffffffffffffffffffffffffffffffffff90921691909117905561412360e08401846156e4565b6006830191614133919083615c41565b506141426101008401846156e4565b6007830191614152919083615ce8565b506141606020840184614c5b565b6001600160401b03167fafc6b972e411a0fd76016b1e2e8e49b4b1d0cc619c266dd33d70647cd15f02d761419760e08601866156e4565b6141a760e0880160c089016152a2565b6040516141b693929190615d6f565b60405180910390a2505050565b5f60028254600160c01b900460ff1660028111156141e3576141e3614ca9565b14158015610b6d57505054600160c81b900460ff161590565b5f828218828410028218612a53565b5f60208301355b80156142345761422182615234565b915061422e600182615092565b16614212565b506006546020840135901c15801561425957508061425560408501856156e4565b9050145b61427657604051630aaf898b60e21b815260040160405180910390fd5b80158015906142855750818110155b818390916142c8576040517f6baa4f6800000000000000000000000000000000000000000000000000000000815260048101929092526024820152604401610bc5565b50505f5b81811015610eb4576142e463ffffffff610100615589565b6142f160408601866156e4565b83818110614301576143016150a5565b90506020020160208101906143169190614c5b565b6001600160401b0316111561433e57604051630aaf898b60e21b815260040160405180910390fd5b6001016142cc565b5f6143518383613240565b90508063ffffffff811615610eb4576040517ff6e3ff0d00000000000000000000000000000000000000000000000000000000815263ffffffff9091166004820152602401610bc5565b5f5f6143a685614577565b90508083106143c8576143c384866143be8487615092565b61458c565b6143dd565b6143dd856143d7816002615589565b8561458c565b95945050505050565b6060816001600160401b038111156144005761440061507e565b604051908082528060200260200182016040528015614429578160200160208202803683370190505b5090505f5f5b84156144805760018516156144695780838361444a81615234565b94508151811061445c5761445c6150a5565b6020026020010181815250505b60019490941c9361447981615234565b905061442f565b505092915050565b5f65ffffffffffff821115612d10576040516306dfcc6560e41b81526030600482015260248101839052604401610bc5565b8282111580156144ca5750808311155b8484848490919293610eaf576040517fed3851b8000000000000000000000000000000000000000000000000000000008152600401610bc59493929190615d98565b5f600c8281548110614520576145206150a5565b905f5260205f20015f01601e9054906101000a900460ff1690505f600c838154811061454e5761454e6150a5565b5f9182526020909120018054911515600160f01b0260ff60f01b19909216919091179055919050565b5f610b6d82614587816002615589565b6145e3565b5f8061459a8461200061506b565b90505f6145a78285615589565b6145b19087615092565b90506004858383106145c357836145c5565b825b6145cf9190615589565b6145d99190615589565b9695505050505050565b5f806145f18361200061506b565b90508060016146008287615c22565b61460a9190615092565b614614919061506b565b949350505050565b6001600160401b03811681146110b8575f5ffd5b803561463b8161461c565b919050565b5f6060828403121561185c575f5ffd5b5f5f60408385031215614661575f5ffd5b823561466c8161461c565b915060208301356001600160401b03811115614686575f5ffd5b61469285828601614640565b9150509250929050565b805163ffffffff16825260208101516146bd602084018263ffffffff169052565b5060408101516146d3604084018261ffff169052565b5060608101516146e9606084018261ffff169052565b506080810151614701608084018263ffffffff169052565b5060a081015161471960a084018263ffffffff169052565b5060c081015161473160c084018263ffffffff169052565b5060e081015161474960e084018263ffffffff169052565b5061010081015161476361010084018263ffffffff169052565b506101208101516120de6101208401826001600160801b03169052565b5f8151808452602084019350602083015f5b828110156147b657815163ffffffff16865260209586019590910190600101614792565b5093949350505050565b5f8151808452602084019350602083015f5b828110156147b65781516001600160401b03168652602095860195909101906001016147d2565b6001600160401b0381511682526001600160401b0360208201511660208301526001600160401b0360408201511660408301526001600160401b0360608201511660608301525f608082015160c0608085015261485960c0850182614780565b905060a083015184820360a08601526143dd82826147c0565b5f8151808452602084019350602083015f5b828110156147b6578151865260209586019590910190600101614884565b80516001600160401b031682525f60208201516148ca60208501826001600160401b03169052565b5060408201516148e560408501826001600160401b03169052565b50606082015161490060608501826001600160401b03169052565b50608082015161491b60808501826001600160401b03169052565b5060a082015161493660a08501826001600160401b03169052565b5060c082015161495160c08501826001600160401b03169052565b5060e082015161496c60e08501826001600160401b03169052565b506101008201516149896101008501826001600160401b03169052565b506101208201516149a361012085018263ffffffff169052565b506101408201516149bd61014085018263ffffffff169052565b506101608201516149d761016085018263ffffffff169052565b506101808201516149f161018085018263ffffffff169052565b506101a0820151614a0b6101a085018263ffffffff169052565b506101c0820151614a256101c085018263ffffffff169052565b506101e0820151614a426101e08501826001600160801b03169052565b50610200820151614a5a61020085018261ffff169052565b50610220820151614a7061022085018215159052565b506102408201516102408401526102608201516102608401526102808201516102c0610280850152614aa66102c0850182614780565b90506102a08301518482036102a08601526143dd8282614872565b60208152614ad360208201835161469c565b5f6020830151614aef6101608401826001600160401b03169052565b506040830151610220610180840152614b0c610240840182614780565b90506060840151614b226101a085018215159052565b50608084015115156101c084015260a08401516101e084015260c0840151838203601f1901610200850152614b5782826147f9565b91505060e0840151601f19848303016102208501526143dd82826148a2565b6001600160a01b03811681146110b8575f5ffd5b5f5f60408385031215614b9b575f5ffd5b8235614ba68161461c565b91506020830135614bb681614b76565b809150509250929050565b803560ff8116811461463b575f5ffd5b5f5f5f5f60608587031215614be4575f5ffd5b8435614bef8161461c565b9350614bfd60208601614bc1565b925060408501356001600160401b03811115614c17575f5ffd5b8501601f81018713614c27575f5ffd5b80356001600160401b03811115614c3c575f5ffd5b876020828401011115614c4d575f5ffd5b949793965060200194505050565b5f60208284031215614c6b575f5ffd5b8135612a538161461c565b5f5f60408385031215614c87575f5ffd5b8235614c928161461c565b9150614ca060208401614bc1565b90509250929050565b634e487b7160e01b5f52602160045260245ffd5b60038110614ccd57614ccd614ca9565b9052565b60208152614ceb6020820183516001600160401b03169052565b5f6020830151614d0660408401826001600160401b03169052565b50604083015163ffffffff8116606084015250606083015163ffffffff81166080840152506080830151614d3d60a0840182614cbd565b5060a083015180151560c08401525060c083015160e083015260e0830151610100830152610100830151610120808401526146146101408401826147c0565b604081525f614d8e6040830185614780565b82810360208401528084518083526020830191506020860192505f5b81811015614dd15783516001600160401b0316835260209384019390920191600101614daa565b50909695505050505050565b5f610140828403128015614def575f5ffd5b509092915050565b5f60208284031215614e07575f5ffd5b5035919050565b602081525f612a536020830184614780565b6101408101610b6d828461469c565b5f5f5f5f60608587031215614e42575f5ffd5b84356001600160401b03811115614e57575f5ffd5b85016101208188031215614e69575f5ffd5b935060208501356001600160401b03811115614e83575f5ffd5b8501601f81018713614e93575f5ffd5b80356001600160401b03811115614ea8575f5ffd5b8760208260051b8401011115614ebc575f5ffd5b6020919091019350915060408501356001600160401b03811115614ede575f5ffd5b614eea87828801614640565b91505092959194509250565b81835281816020850137505f828201602090810191909152601f909101601f19169091010190565b606081525f61010082018651606084015260208701516080840152604087015160a0840152606087015160a060c0850152818151808452610120860191506020830193505f92505b80831015614f895783518252602082019150602084019350600183019250614f66565b506080890151858203605f190160e08701529250614fa781846147c0565b92505050614fba602084018760ff169052565b8281036040840152614fcd818587614ef6565b979650505050505050565b8051801515811461463b575f5ffd5b5f5f60408385031215614ff8575f5ffd5b82519150614ca060208401614fd8565b634e487b7160e01b5f52601160045260245ffd5b6001600160801b038181168382160190811115610b6d57610b6d615008565b63ffffffff8281168282160390811115610b6d57610b6d615008565b634e487b7160e01b5f52601260045260245ffd5b5f8261507957615079615057565b500490565b634e487b7160e01b5f52604160045260245ffd5b81810381811115610b6d57610b6d615008565b634e487b7160e01b5f52603260045260245ffd5b5f816150c7576150c7615008565b505f190190565b60405161014081016001600160401b03811182821017156150f1576150f161507e565b60405290565b604051601f8201601f191681016001600160401b038111828210171561511f5761511f61507e565b604052919050565b63ffffffff811681146110b8575f5ffd5b803561463b81615127565b803561ffff8116811461463b575f5ffd5b80356001600160801b038116811461463b575f5ffd5b5f61014082840312801561517c575f5ffd5b506151856150ce565b61518e83615138565b815261519c60208401615138565b60208201526151ad60408401615143565b60408201526151be60608401615143565b60608201526151cf60808401615138565b60808201526151e060a08401615138565b60a08201526151f160c08401615138565b60c082015261520260e08401615138565b60e08201526152146101008401615138565b6101008201526152276101208401615154565b6101208201529392505050565b5f6001820161524557615245615008565b5060010190565b602081525f614614602083018486614ef6565b6001600160401b038181168382160190811115610b6d57610b6d615008565b5f63ffffffff821663ffffffff810361529957615299615008565b60010192915050565b5f602082840312156152b2575f5ffd5b8135612a5381615127565b5f5f8335601e198436030181126152d2575f5ffd5b83016020810192503590506001600160401b038111156152f0575f5ffd5b8060051b3603821315615301575f5ffd5b9250929050565b8183526020830192505f815f5b848110156147b657813561532881615127565b63ffffffff1686526020958601959190910190600101615315565b8183525f7f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff831115615373575f5ffd5b8260051b80836020870137939093016020019392505050565b5f8383855260208501945060208460051b820101835f603e19863603015b8782101561544c57848403601f1901895282358181126153c8575f5ffd5b870180356153d581615127565b63ffffffff168552602081013536829003601e190181126153f4575f5ffd5b016020810190356001600160401b0381111561540e575f5ffd5b80360382131561541c575f5ffd5b60406020870152615431604087018284614ef6565b955050506020830192506020890198506001820191506153aa565b5091979650505050505050565b6060815261547a6060820161546d87614630565b6001600160401b03169052565b5f61548760208701614630565b6001600160401b031660808301526154a160408701614630565b6001600160401b031660a08301526154bb60608701615138565b63ffffffff1660c08301526154d260808701615138565b63ffffffff1660e08301526154e960a08701614630565b6001600160401b031661010083015261550460c08701615138565b63ffffffff1661012083015261551d60e08701876152bd565b61012061014085015261553561018085018284615308565b9150506155466101008801886152bd565b848303605f190161016086015261555e838284615343565b92505050828103602084015261557581868861538c565b90508281036040840152614fcd8185614780565b8082028115828204841417610b6d57610b6d615008565b5f6001600160801b038316806155b8576155b8615057565b806001600160801b0384160491505092915050565b5f602082840312156155dd575f5ffd5b81516001600160401b038111156155f2575f5ffd5b8201601f81018413615602575f5ffd5b80516001600160401b0381111561561b5761561b61507e565b8060051b61562b602082016150f7565b91825260208184018101929081019087841115615646575f5ffd5b6020850194505b83851015614fcd578451925061566283615127565b8282526020948501949091019061564d565b5f60208284031215615684575f5ffd5b8151612a5381615127565b5f6020828403121561569f575f5ffd5b612a5382614fd8565b5f602082840312156156b8575f5ffd5b8151612a5381614b76565b5f6001600160401b0382166001600160401b03810361529957615299615008565b5f5f8335601e198436030181126156f9575f5ffd5b8301803591506001600160401b03821115615712575f5ffd5b6020019150600581901b3603821315615301575f5ffd5b5f5b828110156120de575f8282015560010161572b565b600160401b8211156157545761575461507e565b8054828255808310156120de576003830160021c825f528060205f200160188560031b16801561579957615799815f19840180545f198360200360031b1c1681555050565b50613d9b826003850160021c0382615729565b5f8135610b6d8161461c565b6001600160401b038311156157cf576157cf61507e565b6157d98382615740565b5f8181526020902082908460021c5f5b81811015615844575f5f5b600481101561583757615826615809876157ac565b6001600160401b03908116600684901b90811b91901b1984161790565b6020969096019591506001016157f4565b50838201556001016157e9565b506003198616808703818814610eaf575f5f5b8281101561587c5761586b615809886157ac565b602097909701969150600101615857565b50848401555050505050505050565b5f6020828403121561589b575f5ffd5b8151612a538161461c565b6001815b60018411156158e1578085048111156158c5576158c5615008565b60018416156158d357908102905b60019390931c9280026158aa565b935093915050565b5f826158f757506001610b6d565b8161590357505f610b6d565b816001811461591957600281146159235761593f565b6001915050610b6d565b60ff84111561593457615934615008565b50506001821b610b6d565b5060208310610133831016604e8410600b8410161715615962575081810a610b6d565b61596e5f1984846158a6565b805f190482111561598157615981615008565b029392505050565b5f612a5383836158e9565b818382375f9101908152919050565b63ffffffff8416815260608101600484106159c0576159c0614ca9565b8360208301526001600160a01b0383166040830152949350505050565b5f602082840312156159ed575f5ffd5b5051919050565b600160401b821115615a0857615a0861507e565b8054828255808310156120de576007830160031c825f528060205f2001601c8560021b168015615a4d57615a4d815f19840180545f198360200360031b1c1681555050565b50613d9b826007850160031c0382615729565b81516001600160401b03811115615a7957615a7961507e565b615a8381836159f4565b60208301615a96835f9081526020902090565b8260031c5f5b81811015615af9575f5f5b6008811015615aec57615adb615ac1875163ffffffff1690565b63ffffffff908116600584901b90811b91901b1984161790565b602096909601959150600101615aa7565b5083820155600101615a9c565b506007198416808503818614610eaf575f5f5b8281101561587c57615b25615ac1885163ffffffff1690565b602097909701969150600101615b0c565b81516001600160401b03811115615b4f57615b4f61507e565b615b598183615740565b60208301615b6c835f9081526020902090565b8260021c5f5b81811015615bb8575f5f5b6004811015615bab57615b9a61580987516001600160401b031690565b602096909601959150600101615b7d565b5083820155600101615b72565b506003198416808503818614610eaf575f5f5b8281101561587c57615be761580988516001600160401b031690565b602097909701969150600101615bcb565b604081525f615c0a6040830185614780565b90506001600160401b03831660208301529392505050565b80820180821115610b6d57610b6d615008565b5f8135610b6d81615127565b6001600160401b03831115615c5857615c5861507e565b615c6283826159f4565b5f8181526020902082908460031c5f5b81811015615cb0575f5f5b6008811015615ca357615c92615ac187615c35565b602096909601959150600101615c7d565b5083820155600101615c72565b506007198616808703818814610eaf575f5f5b8281101561587c57615cd7615ac188615c35565b602097909701969150600101615cc3565b6001600160401b03831115615cff57615cff61507e565b600160401b831115615d1357615d1361507e565b805483825580841015615d4757815f528360205f20018482035f5b81811015615d43575f83820155600101615d2e565b5050505b505f8181526020812083915b85811015611f5157823582820155602090920191600101615d53565b604081525f615d82604083018587615308565b905063ffffffff83166020830152949350505050565b608081525f8551806080840152806020880160a085015e5f60a0828501015260a0601f19601f830116840101915050846020830152836040830152826060830152959450505050505660c0604052336080523480156012575f5ffd5b50604051611435380380611435833981016040819052602f91603f565b6001600160a01b031660a052606a565b5f60208284031215604e575f5ffd5b81516001600160a01b03811681146063575f5ffd5b9392505050565b60805160a0516113aa61008b5f395f6104c601525f61012e01526113aa5ff3fe608060405234801561000f575f5ffd5b506004361061003f575f3560e01c806366d218c0146100435780638b3e4a5414610069578063d6a68e591461007e575b5f5ffd5b610056610051366004610d83565b6100a6565b6040519081526020015b60405180910390f35b61007c610077366004610dfd565b610371565b005b61009161008c366004610e97565b6105a6565b60408051928352901515602083015201610060565b604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527fe621b66f51329285ffa6c51e6d4ee8fbe48d08892a363f882948f64228665e46918101919091527fc89efdaa54c0f20c7adf612882df0950f5a951637e0307cdcb4c672f298b8bc660608201524660808201526001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001660a08201525f90819060c00160408051601f19818403018152919052805160209182012091505f9061018290850185610f54565b6101926040860160208701610f54565b6101a26060870160408801610f54565b6101b26080880160608901610f80565b6101c260a0890160808a01610f80565b6040805167ffffffffffffffff96871660208201529486169085015293909116606083015263ffffffff908116608083015290911660a082015260c00160408051601f1981840301815291905290505f61022260c0860160a08701610f54565b61023260e0870160c08801610f80565b61023f60e0880188610f99565b604051602001610250929190610fdf565b60408051601f198184030181529190528051602090910120610276610100890189610f99565b60405160200161028792919061101b565b60408051601f19818403018152828252805160209182012067ffffffffffffffff9096169083015263ffffffff909316928101929092526060820152608081019190915260a0016040516020818303038152906040529050610368837f2aaed9a5a58c3588e7686056014cd9eaafc8cbbe437e0e0fd75a5f124b95398c848460405160200161031893929190611072565b604051602081830303815290604052805190602001206040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b95945050505050565b61037c8583836105ca565b5f600361038a8360026110a0565b61039491906110b7565b61039f9060016110d6565b90508381808210156103eb576040517f6fdfc17e000000000000000000000000000000000000000000000000000000008152600481019290925260248201526044015b60405180910390fd5b50505f6103f7876100a6565b90505f5f5b8681101561059b575f888883818110610417576104176110e9565b905060200281019061042991906110fd565b610437906020810190610f80565b9050610445878785846107f0565b92505f610483858b8b8681811061045e5761045e6110e9565b905060200281019061047091906110fd565b61047e90602081019061111b565b61085c565b50509050835f1415801561054c57506040517fbcd65bd000000000000000000000000000000000000000000000000000000000815263ffffffff831660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063bcd65bd090602401602060405180830381865afa158015610513573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610537919061115e565b6001600160a01b0316816001600160a01b0316145b829061058d576040517fa80ca36200000000000000000000000000000000000000000000000000000000815263ffffffff90911660048201526024016103e2565b5050508060010190506103fc565b505050505050505050565b5f806105bc6105b48761128d565b8686866108a3565b915091505b94509492505050565b5f6105d860e0850185610f99565b91505080158015906105ec57506101008111155b801561060f575061400061060660e0860160c08701610f80565b63ffffffff1611155b801561062a575061010061062585820186610f99565b905011155b801561066257506106508161064560e0870160c08801610f80565b63ffffffff16610a77565b61065e610100860186610f99565b9050145b61067f576040516367e12bc360e11b815260040160405180910390fd5b5f5f5b828110156107e85780158061070e575061069f60e0870187610f99565b828181106106af576106af6110e9565b90506020020160208101906106c49190610f80565b63ffffffff166106d760e0880188610f99565b6106e2600185611370565b8181106106f1576106f16110e9565b90506020020160208101906107069190610f80565b63ffffffff16105b61072b576040516367e12bc360e11b815260040160405180910390fd5b61076885858461073e60e08b018b610f99565b8681811061074e5761074e6110e9565b90506020020160208101906107639190610f80565b6107f0565b915081151561077a60e0880188610f99565b8381811061078a5761078a6110e9565b905060200201602081019061079f9190610f80565b906107df576040517ff6e3ff0d00000000000000000000000000000000000000000000000000000000815263ffffffff90911660048201526024016103e2565b50600101610682565b505050505050565b5f825b8481101561084f578263ffffffff16868683818110610814576108146110e9565b90506020020160208101906108299190610f80565b63ffffffff16036108475761083f8160016110d6565b915050610854565b6001016107f3565b505f90505b949350505050565b5f80806041849003610890578435602086013560408701355f1a61088289828585610a9e565b95509550955050505061089a565b505f915060029050825b93509350939050565b5f5f6108b1865f0151610b66565b85106108cd576108c2868585610b7b565b6001915091506105c1565b85515f906004906108df9060026110a0565b6108e991906110a0565b87519091505f906108fb9060026110a0565b610907906120006110b7565b61091190886110a0565b90505f5b886060015151811015610a67578189606001518281518110610939576109396110e9565b602002602001015110610a5f575f83838b60600151848151811061095f5761095f6110e9565b60200260200101516109719190611370565b61097b91906110a0565b905086811061098a5750610a67565b896080015182815181106109a0576109a06110e9565b602002602001015167ffffffffffffffff166109e88b8c6060015185815181106109cc576109cc6110e9565b60209081029190910101516109e38b86818f611383565b610cea565b146109fc575f5f95509550505050506105c1565b610a428a8b606001518481518110610a1657610a166110e9565b60200260200101518a8a600289610a2d91906110b7565b610a3790876110d6565b6109e3928290611383565b8a60200151610a5191906110a0565b610a5b90876110d6565b9550505b600101610915565b5060019250505094509492505050565b5f610a828284610d3b565b610a8b84610b66565b610a9591906110d6565b90505b92915050565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841115610ad757505f91506003905082610b5c565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa158015610b28573d5f5f3e3d5ffd5b5050604051601f1901519150506001600160a01b038116610b5357505f925060019150829050610b5c565b92505f91508190505b9450945094915050565b5f610a9882610b768160026110a0565b610d3b565b5f5f84606001515167ffffffffffffffff811115610b9b57610b9b61118b565b604051908082528060200260200182016040528015610bc4578160200160208202803683370190505b5090505f5b8151811015610c5d57600486606001518281518110610bea57610bea6110e9565b6020026020010151610bfc91906110a0565b601087608001518381518110610c1457610c146110e9565b602002602001015167ffffffffffffffff168860200151610c3591906110a0565b901b17828281518110610c4a57610c4a6110e9565b6020908102919091010152600101610bc9565b5084515f90610c6e906004906110a0565b604087015183519192509060051b8301865b868801811015610cde575f19825b86811115610cd15761ffff81511683013560e01c85811015610cad5750845b815160101c620f4240820201905082811015610cc7578092505b50601f1901610c8e565b5095909501948301610c80565b50505050509392505050565b6060840151604085015181515f9291905b8015610d30578060051b8301518060021b87013560e01c888214158482101615610d225750825b9490940193505f1901610cfb565b505050949350505050565b5f80610d49836120006110b7565b9050806001610d5882876110d6565b610d629190611370565b61085491906110b7565b5f6101208284031215610d7d575f5ffd5b50919050565b5f60208284031215610d93575f5ffd5b813567ffffffffffffffff811115610da9575f5ffd5b61085484828501610d6c565b5f5f83601f840112610dc5575f5ffd5b50813567ffffffffffffffff811115610ddc575f5ffd5b6020830191508360208260051b8501011115610df6575f5ffd5b9250929050565b5f5f5f5f5f60608688031215610e11575f5ffd5b853567ffffffffffffffff811115610e27575f5ffd5b610e3388828901610d6c565b955050602086013567ffffffffffffffff811115610e4f575f5ffd5b610e5b88828901610db5565b909550935050604086013567ffffffffffffffff811115610e7a575f5ffd5b610e8688828901610db5565b969995985093965092949392505050565b5f5f5f5f60608587031215610eaa575f5ffd5b843567ffffffffffffffff811115610ec0575f5ffd5b850160a08188031215610ed1575f5ffd5b935060208501359250604085013567ffffffffffffffff811115610ef3575f5ffd5b8501601f81018713610f03575f5ffd5b803567ffffffffffffffff811115610f19575f5ffd5b876020828401011115610f2a575f5ffd5b949793965060200194505050565b803567ffffffffffffffff81168114610f4f575f5ffd5b919050565b5f60208284031215610f64575f5ffd5b610a9582610f38565b803563ffffffff81168114610f4f575f5ffd5b5f60208284031215610f90575f5ffd5b610a9582610f6d565b5f5f8335601e19843603018112610fae575f5ffd5b83018035915067ffffffffffffffff821115610fc8575f5ffd5b6020019150600581901b3603821315610df6575f5ffd5b5f8184825b858110156110105763ffffffff610ffa83610f6d565b1683526020928301929190910190600101610fe4565b509095945050505050565b5f7f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff831115611048575f5ffd5b8260051b80858437919091019392505050565b5f81518060208401855e5f93019283525090919050565b8381525f610368611086602084018661105b565b8461105b565b634e487b7160e01b5f52601160045260245ffd5b8082028115828204841417610a9857610a9861108c565b5f826110d157634e487b7160e01b5f52601260045260245ffd5b500490565b80820180821115610a9857610a9861108c565b634e487b7160e01b5f52603260045260245ffd5b5f8235603e19833603018112611111575f5ffd5b9190910192915050565b5f5f8335601e19843603018112611130575f5ffd5b83018035915067ffffffffffffffff82111561114a575f5ffd5b602001915036819003821315610df6575f5ffd5b5f6020828403121561116e575f5ffd5b81516001600160a01b0381168114611184575f5ffd5b9392505050565b634e487b7160e01b5f52604160045260245ffd5b60405160a0810167ffffffffffffffff811182821017156111c2576111c261118b565b60405290565b604051601f8201601f1916810167ffffffffffffffff811182821017156111f1576111f161118b565b604052919050565b5f67ffffffffffffffff8211156112125761121261118b565b5060051b60200190565b5f82601f83011261122b575f5ffd5b813561123e611239826111f9565b6111c8565b8082825260208201915060208360051b86010192508583111561125f575f5ffd5b602085015b838110156112835761127581610f38565b835260209283019201611264565b5095945050505050565b5f60a0823603121561129d575f5ffd5b6112a561119f565b823581526020808401359082015260408084013590820152606083013567ffffffffffffffff8111156112d6575f5ffd5b830136601f8201126112e6575f5ffd5b80356112f4611239826111f9565b8082825260208201915060208360051b850101925036831115611315575f5ffd5b6020840193505b8284101561133757833582526020938401939091019061131c565b6060850152505050608083013567ffffffffffffffff811115611358575f5ffd5b6113643682860161121c565b60808301525092915050565b81810381811115610a9857610a9861108c565b5f5f85851115611391575f5ffd5b8386111561139d575f5ffd5b505082019391909203915056",
}

// Placement is an auto generated Go binding around an Ethereum contract.
type Placement struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Placement) GetABI() abi.ABI {
	return c.abi
}

// NewPlacement creates a new instance of Placement.
func NewPlacement() *Placement {
	parsed, err := PlacementMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Placement{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Placement) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address council, address registry, address election, (uint32,uint32,uint16,uint16,uint32,uint32,uint32,uint32,uint32,uint128) initial) returns()
func (placement *Placement) PackConstructor(council common.Address, registry common.Address, election common.Address, initial PlacementSettings) []byte {
	enc, err := placement.abi.Pack("", council, registry, election, initial)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackCOUNCIL is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x01a3d687.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function COUNCIL() view returns(address)
func (placement *Placement) PackCOUNCIL() []byte {
	enc, err := placement.abi.Pack("COUNCIL")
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
func (placement *Placement) TryPackCOUNCIL() ([]byte, error) {
	return placement.abi.Pack("COUNCIL")
}

// UnpackCOUNCIL is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x01a3d687.
//
// Solidity: function COUNCIL() view returns(address)
func (placement *Placement) UnpackCOUNCIL(data []byte) (common.Address, error) {
	out, err := placement.abi.Unpack("COUNCIL", data)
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
func (placement *Placement) PackELECTION() []byte {
	enc, err := placement.abi.Pack("ELECTION")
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
func (placement *Placement) TryPackELECTION() ([]byte, error) {
	return placement.abi.Pack("ELECTION")
}

// UnpackELECTION is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x45d4fbc3.
//
// Solidity: function ELECTION() view returns(address)
func (placement *Placement) UnpackELECTION(data []byte) (common.Address, error) {
	out, err := placement.abi.Unpack("ELECTION", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackREFEREE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95126fe6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function REFEREE() view returns(address)
func (placement *Placement) PackREFEREE() []byte {
	enc, err := placement.abi.Pack("REFEREE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackREFEREE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95126fe6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function REFEREE() view returns(address)
func (placement *Placement) TryPackREFEREE() ([]byte, error) {
	return placement.abi.Pack("REFEREE")
}

// UnpackREFEREE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x95126fe6.
//
// Solidity: function REFEREE() view returns(address)
func (placement *Placement) UnpackREFEREE(data []byte) (common.Address, error) {
	out, err := placement.abi.Unpack("REFEREE", data)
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
func (placement *Placement) PackREGISTRY() []byte {
	enc, err := placement.abi.Pack("REGISTRY")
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
func (placement *Placement) TryPackREGISTRY() ([]byte, error) {
	return placement.abi.Pack("REGISTRY")
}

// UnpackREGISTRY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06433b1b.
//
// Solidity: function REGISTRY() view returns(address)
func (placement *Placement) UnpackREGISTRY(data []byte) (common.Address, error) {
	out, err := placement.abi.Unpack("REGISTRY", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackChallenge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeff6fc12.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function challenge(uint64 id) returns()
func (placement *Placement) PackChallenge(id uint64) []byte {
	enc, err := placement.abi.Pack("challenge", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChallenge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeff6fc12.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function challenge(uint64 id) returns()
func (placement *Placement) TryPackChallenge(id uint64) ([]byte, error) {
	return placement.abi.Pack("challenge", id)
}

// PackChallengeOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2e6afd05.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function challengeOf(uint64 id, address challenger) view returns((uint64,uint128,uint256,uint256))
func (placement *Placement) PackChallengeOf(id uint64, challenger common.Address) []byte {
	enc, err := placement.abi.Pack("challengeOf", id, challenger)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChallengeOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2e6afd05.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function challengeOf(uint64 id, address challenger) view returns((uint64,uint128,uint256,uint256))
func (placement *Placement) TryPackChallengeOf(id uint64, challenger common.Address) ([]byte, error) {
	return placement.abi.Pack("challengeOf", id, challenger)
}

// UnpackChallengeOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2e6afd05.
//
// Solidity: function challengeOf(uint64 id, address challenger) view returns((uint64,uint128,uint256,uint256))
func (placement *Placement) UnpackChallengeOf(data []byte) (RoundsChallenge, error) {
	out, err := placement.abi.Unpack("challengeOf", data)
	if err != nil {
		return *new(RoundsChallenge), err
	}
	out0 := *abi.ConvertType(out[0], new(RoundsChallenge)).(*RoundsChallenge)
	return out0, nil
}

// PackCommit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x20024d91.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function commit(uint64 round, (uint64,uint256,uint64[]) proposal) returns()
func (placement *Placement) PackCommit(round uint64, proposal PlacementProposal) []byte {
	enc, err := placement.abi.Pack("commit", round, proposal)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCommit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x20024d91.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function commit(uint64 round, (uint64,uint256,uint64[]) proposal) returns()
func (placement *Placement) TryPackCommit(round uint64, proposal PlacementProposal) ([]byte, error) {
	return placement.abi.Pack("commit", round, proposal)
}

// PackConfigure is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x63551c31.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function configure((uint32,uint32,uint16,uint16,uint32,uint32,uint32,uint32,uint32,uint128) next) returns()
func (placement *Placement) PackConfigure(next PlacementSettings) []byte {
	enc, err := placement.abi.Pack("configure", next)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackConfigure is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x63551c31.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function configure((uint32,uint32,uint16,uint16,uint32,uint32,uint32,uint32,uint32,uint128) next) returns()
func (placement *Placement) TryPackConfigure(next PlacementSettings) ([]byte, error) {
	return placement.abi.Pack("configure", next)
}

// PackDemand is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4283632c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function demand(uint64 round, uint8 chunk) returns()
func (placement *Placement) PackDemand(round uint64, chunk uint8) []byte {
	enc, err := placement.abi.Pack("demand", round, chunk)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDemand is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4283632c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function demand(uint64 round, uint8 chunk) returns()
func (placement *Placement) TryPackDemand(round uint64, chunk uint8) ([]byte, error) {
	return placement.abi.Pack("demand", round, chunk)
}

// PackDrop is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3b27ef06.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function drop(uint64 id) returns()
func (placement *Placement) PackDrop(id uint64) []byte {
	enc, err := placement.abi.Pack("drop", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDrop is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3b27ef06.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function drop(uint64 id) returns()
func (placement *Placement) TryPackDrop(id uint64) ([]byte, error) {
	return placement.abi.Pack("drop", id)
}

// PackEvaluate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x350d4063.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function evaluate(uint64 id, uint8 chunk, bytes data) returns()
func (placement *Placement) PackEvaluate(id uint64, chunk uint8, data []byte) []byte {
	enc, err := placement.abi.Pack("evaluate", id, chunk, data)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEvaluate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x350d4063.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function evaluate(uint64 id, uint8 chunk, bytes data) returns()
func (placement *Placement) TryPackEvaluate(id uint64, chunk uint8, data []byte) ([]byte, error) {
	return placement.abi.Pack("evaluate", id, chunk, data)
}

// PackFinalize is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x359bc19e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function finalize(uint64 round) returns()
func (placement *Placement) PackFinalize(round uint64) []byte {
	enc, err := placement.abi.Pack("finalize", round)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFinalize is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x359bc19e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function finalize(uint64 round) returns()
func (placement *Placement) TryPackFinalize(round uint64) ([]byte, error) {
	return placement.abi.Pack("finalize", round)
}

// PackOffsets is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5a87fd11.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function offsets() view returns(uint32[] hubs, uint64[] values)
func (placement *Placement) PackOffsets() []byte {
	enc, err := placement.abi.Pack("offsets")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOffsets is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5a87fd11.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function offsets() view returns(uint32[] hubs, uint64[] values)
func (placement *Placement) TryPackOffsets() ([]byte, error) {
	return placement.abi.Pack("offsets")
}

// OffsetsOutput serves as a container for the return parameters of contract
// method Offsets.
type OffsetsOutput struct {
	Hubs   []uint32
	Values []uint64
}

// UnpackOffsets is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5a87fd11.
//
// Solidity: function offsets() view returns(uint32[] hubs, uint64[] values)
func (placement *Placement) UnpackOffsets(data []byte) (OffsetsOutput, error) {
	out, err := placement.abi.Unpack("offsets", data)
	outstruct := new(OffsetsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Hubs = *abi.ConvertType(out[0], new([]uint32)).(*[]uint32)
	outstruct.Values = *abi.ConvertType(out[1], new([]uint64)).(*[]uint64)
	return *outstruct, nil
}

// PackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf8470d39.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function open((uint64,uint64,uint64,uint32,uint32,uint64,uint32,uint32[],bytes32[]) instance, (uint32,bytes)[] endorsements, (uint64,uint256,uint64[]) proposal) returns()
func (placement *Placement) PackOpen(instance Instance, endorsements []Endorsement, proposal PlacementProposal) []byte {
	enc, err := placement.abi.Pack("open", instance, endorsements, proposal)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf8470d39.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function open((uint64,uint64,uint64,uint32,uint32,uint64,uint32,uint32[],bytes32[]) instance, (uint32,bytes)[] endorsements, (uint64,uint256,uint64[]) proposal) returns()
func (placement *Placement) TryPackOpen(instance Instance, endorsements []Endorsement, proposal PlacementProposal) ([]byte, error) {
	return placement.abi.Pack("open", instance, endorsements, proposal)
}

// PackPlaced is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8970b2f7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function placed() view returns(bool)
func (placement *Placement) PackPlaced() []byte {
	enc, err := placement.abi.Pack("placed")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPlaced is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8970b2f7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function placed() view returns(bool)
func (placement *Placement) TryPackPlaced() ([]byte, error) {
	return placement.abi.Pack("placed")
}

// UnpackPlaced is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8970b2f7.
//
// Solidity: function placed() view returns(bool)
func (placement *Placement) UnpackPlaced(data []byte) (bool, error) {
	out, err := placement.abi.Unpack("placed", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackPlan is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x505d7dba.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function plan(uint64 id) view returns((uint64,uint64,uint32,uint32,uint8,bool,uint256,uint256,uint64[]))
func (placement *Placement) PackPlan(id uint64) []byte {
	enc, err := placement.abi.Pack("plan", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPlan is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x505d7dba.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function plan(uint64 id) view returns((uint64,uint64,uint32,uint32,uint8,bool,uint256,uint256,uint64[]))
func (placement *Placement) TryPackPlan(id uint64) ([]byte, error) {
	return placement.abi.Pack("plan", id)
}

// UnpackPlan is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x505d7dba.
//
// Solidity: function plan(uint64 id) view returns((uint64,uint64,uint32,uint32,uint8,bool,uint256,uint256,uint64[]))
func (placement *Placement) UnpackPlan(data []byte) (RoundsPlan, error) {
	out, err := placement.abi.Unpack("plan", data)
	if err != nil {
		return *new(RoundsPlan), err
	}
	out0 := *abi.ConvertType(out[0], new(RoundsPlan)).(*RoundsPlan)
	return out0, nil
}

// PackServing is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc295e8ee.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function serving() view returns(uint32[] hubs)
func (placement *Placement) PackServing() []byte {
	enc, err := placement.abi.Pack("serving")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackServing is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc295e8ee.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function serving() view returns(uint32[] hubs)
func (placement *Placement) TryPackServing() ([]byte, error) {
	return placement.abi.Pack("serving")
}

// UnpackServing is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc295e8ee.
//
// Solidity: function serving() view returns(uint32[] hubs)
func (placement *Placement) UnpackServing(data []byte) ([]uint32, error) {
	out, err := placement.abi.Unpack("serving", data)
	if err != nil {
		return *new([]uint32), err
	}
	out0 := *abi.ConvertType(out[0], new([]uint32)).(*[]uint32)
	return out0, nil
}

// PackSettings is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe06174e4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function settings() view returns((uint32,uint32,uint16,uint16,uint32,uint32,uint32,uint32,uint32,uint128))
func (placement *Placement) PackSettings() []byte {
	enc, err := placement.abi.Pack("settings")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSettings is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe06174e4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function settings() view returns((uint32,uint32,uint16,uint16,uint32,uint32,uint32,uint32,uint32,uint128))
func (placement *Placement) TryPackSettings() ([]byte, error) {
	return placement.abi.Pack("settings")
}

// UnpackSettings is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe06174e4.
//
// Solidity: function settings() view returns((uint32,uint32,uint16,uint16,uint32,uint32,uint32,uint32,uint32,uint128))
func (placement *Placement) UnpackSettings(data []byte) (PlacementSettings, error) {
	out, err := placement.abi.Unpack("settings", data)
	if err != nil {
		return *new(PlacementSettings), err
	}
	out0 := *abi.ConvertType(out[0], new(PlacementSettings)).(*PlacementSettings)
	return out0, nil
}

// PackStatus is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x200d2ed2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function status() view returns(((uint32,uint32,uint16,uint16,uint32,uint32,uint32,uint32,uint32,uint128),uint64,uint32[],bool,bool,uint256,(uint64,uint64,uint64,uint64,uint32[],uint64[]),(uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint32,uint32,uint32,uint32,uint32,uint32,uint128,uint16,bool,uint256,uint256,uint32[],bytes32[])) s)
func (placement *Placement) PackStatus() []byte {
	enc, err := placement.abi.Pack("status")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackStatus is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x200d2ed2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function status() view returns(((uint32,uint32,uint16,uint16,uint32,uint32,uint32,uint32,uint32,uint128),uint64,uint32[],bool,bool,uint256,(uint64,uint64,uint64,uint64,uint32[],uint64[]),(uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint32,uint32,uint32,uint32,uint32,uint32,uint128,uint16,bool,uint256,uint256,uint32[],bytes32[])) s)
func (placement *Placement) TryPackStatus() ([]byte, error) {
	return placement.abi.Pack("status")
}

// UnpackStatus is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x200d2ed2.
//
// Solidity: function status() view returns(((uint32,uint32,uint16,uint16,uint32,uint32,uint32,uint32,uint32,uint128),uint64,uint32[],bool,bool,uint256,(uint64,uint64,uint64,uint64,uint32[],uint64[]),(uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint64,uint32,uint32,uint32,uint32,uint32,uint32,uint128,uint16,bool,uint256,uint256,uint32[],bytes32[])) s)
func (placement *Placement) UnpackStatus(data []byte) (PlacementStatus, error) {
	out, err := placement.abi.Unpack("status", data)
	if err != nil {
		return *new(PlacementStatus), err
	}
	out0 := *abi.ConvertType(out[0], new(PlacementStatus)).(*PlacementStatus)
	return out0, nil
}

// PackSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbdd60217.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function supply(uint64 round, uint8 chunk, bytes data) returns()
func (placement *Placement) PackSupply(round uint64, chunk uint8, data []byte) []byte {
	enc, err := placement.abi.Pack("supply", round, chunk, data)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbdd60217.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function supply(uint64 round, uint8 chunk, bytes data) returns()
func (placement *Placement) TryPackSupply(round uint64, chunk uint8, data []byte) ([]byte, error) {
	return placement.abi.Pack("supply", round, chunk, data)
}

// PackSweep is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xaa60e733.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function sweep(uint256 count) returns()
func (placement *Placement) PackSweep(count *big.Int) []byte {
	enc, err := placement.abi.Pack("sweep", count)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSweep is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xaa60e733.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function sweep(uint256 count) returns()
func (placement *Placement) TryPackSweep(count *big.Int) ([]byte, error) {
	return placement.abi.Pack("sweep", count)
}

// PackVoidWithheld is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfe9dcaa3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function voidWithheld(uint64 round, uint8 chunk) returns()
func (placement *Placement) PackVoidWithheld(round uint64, chunk uint8) []byte {
	enc, err := placement.abi.Pack("voidWithheld", round, chunk)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVoidWithheld is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfe9dcaa3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function voidWithheld(uint64 round, uint8 chunk) returns()
func (placement *Placement) TryPackVoidWithheld(round uint64, chunk uint8) ([]byte, error) {
	return placement.abi.Pack("voidWithheld", round, chunk)
}

// PlacementChallenged represents a Challenged event raised by the Placement contract.
type PlacementChallenged struct {
	Plan       uint64
	Challenger common.Address
	Due        uint64
	Raw        *types.Log // Blockchain specific contextual infos
}

const PlacementChallengedEventName = "Challenged"

// ContractEventName returns the user-defined event name.
func (PlacementChallenged) ContractEventName() string {
	return PlacementChallengedEventName
}

// UnpackChallengedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Challenged(uint64 indexed plan, address indexed challenger, uint64 due)
func (placement *Placement) UnpackChallengedEvent(log *types.Log) (*PlacementChallenged, error) {
	event := "Challenged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != placement.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlacementChallenged)
	if len(log.Data) > 0 {
		if err := placement.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range placement.abi.Events[event].Inputs {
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

// PlacementChunkDemanded represents a ChunkDemanded event raised by the Placement contract.
type PlacementChunkDemanded struct {
	Round    uint64
	Chunk    uint8
	Demander common.Address
	Raw      *types.Log // Blockchain specific contextual infos
}

const PlacementChunkDemandedEventName = "ChunkDemanded"

// ContractEventName returns the user-defined event name.
func (PlacementChunkDemanded) ContractEventName() string {
	return PlacementChunkDemandedEventName
}

// UnpackChunkDemandedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ChunkDemanded(uint64 indexed round, uint8 indexed chunk, address demander)
func (placement *Placement) UnpackChunkDemandedEvent(log *types.Log) (*PlacementChunkDemanded, error) {
	event := "ChunkDemanded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != placement.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlacementChunkDemanded)
	if len(log.Data) > 0 {
		if err := placement.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range placement.abi.Events[event].Inputs {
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

// PlacementChunkSupplied represents a ChunkSupplied event raised by the Placement contract.
type PlacementChunkSupplied struct {
	Round uint64
	Chunk uint8
	Data  []byte
	Raw   *types.Log // Blockchain specific contextual infos
}

const PlacementChunkSuppliedEventName = "ChunkSupplied"

// ContractEventName returns the user-defined event name.
func (PlacementChunkSupplied) ContractEventName() string {
	return PlacementChunkSuppliedEventName
}

// UnpackChunkSuppliedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ChunkSupplied(uint64 indexed round, uint8 indexed chunk, bytes data)
func (placement *Placement) UnpackChunkSuppliedEvent(log *types.Log) (*PlacementChunkSupplied, error) {
	event := "ChunkSupplied"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != placement.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlacementChunkSupplied)
	if len(log.Data) > 0 {
		if err := placement.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range placement.abi.Events[event].Inputs {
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

// PlacementConfigured represents a Configured event raised by the Placement contract.
type PlacementConfigured struct {
	Settings PlacementSettings
	Raw      *types.Log // Blockchain specific contextual infos
}

const PlacementConfiguredEventName = "Configured"

// ContractEventName returns the user-defined event name.
func (PlacementConfigured) ContractEventName() string {
	return PlacementConfiguredEventName
}

// UnpackConfiguredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Configured((uint32,uint32,uint16,uint16,uint32,uint32,uint32,uint32,uint32,uint128) settings)
func (placement *Placement) UnpackConfiguredEvent(log *types.Log) (*PlacementConfigured, error) {
	event := "Configured"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != placement.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlacementConfigured)
	if len(log.Data) > 0 {
		if err := placement.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range placement.abi.Events[event].Inputs {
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

// PlacementPlaced represents a Placed event raised by the Placement contract.
type PlacementPlaced struct {
	Round uint64
	Plan  uint64
	Hubs  []uint32
	Cost  uint64
	Raw   *types.Log // Blockchain specific contextual infos
}

const PlacementPlacedEventName = "Placed"

// ContractEventName returns the user-defined event name.
func (PlacementPlaced) ContractEventName() string {
	return PlacementPlacedEventName
}

// UnpackPlacedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Placed(uint64 indexed round, uint64 indexed plan, uint32[] hubs, uint64 cost)
func (placement *Placement) UnpackPlacedEvent(log *types.Log) (*PlacementPlaced, error) {
	event := "Placed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != placement.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlacementPlaced)
	if len(log.Data) > 0 {
		if err := placement.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range placement.abi.Events[event].Inputs {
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

// PlacementPlanCommitted represents a PlanCommitted event raised by the Placement contract.
type PlacementPlanCommitted struct {
	Round       uint64
	Plan        uint64
	Coordinator uint32
	Cost        uint64
	Raw         *types.Log // Blockchain specific contextual infos
}

const PlacementPlanCommittedEventName = "PlanCommitted"

// ContractEventName returns the user-defined event name.
func (PlacementPlanCommitted) ContractEventName() string {
	return PlacementPlanCommittedEventName
}

// UnpackPlanCommittedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PlanCommitted(uint64 indexed round, uint64 indexed plan, uint32 indexed coordinator, uint64 cost)
func (placement *Placement) UnpackPlanCommittedEvent(log *types.Log) (*PlacementPlanCommitted, error) {
	event := "PlanCommitted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != placement.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlacementPlanCommitted)
	if len(log.Data) > 0 {
		if err := placement.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range placement.abi.Events[event].Inputs {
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

// PlacementPlanConfirmed represents a PlanConfirmed event raised by the Placement contract.
type PlacementPlanConfirmed struct {
	Plan       uint64
	Challenger common.Address
	Raw        *types.Log // Blockchain specific contextual infos
}

const PlacementPlanConfirmedEventName = "PlanConfirmed"

// ContractEventName returns the user-defined event name.
func (PlacementPlanConfirmed) ContractEventName() string {
	return PlacementPlanConfirmedEventName
}

// UnpackPlanConfirmedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PlanConfirmed(uint64 indexed plan, address indexed challenger)
func (placement *Placement) UnpackPlanConfirmedEvent(log *types.Log) (*PlacementPlanConfirmed, error) {
	event := "PlanConfirmed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != placement.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlacementPlanConfirmed)
	if len(log.Data) > 0 {
		if err := placement.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range placement.abi.Events[event].Inputs {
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

// PlacementPlanDropped represents a PlanDropped event raised by the Placement contract.
type PlacementPlanDropped struct {
	Plan uint64
	Raw  *types.Log // Blockchain specific contextual infos
}

const PlacementPlanDroppedEventName = "PlanDropped"

// ContractEventName returns the user-defined event name.
func (PlacementPlanDropped) ContractEventName() string {
	return PlacementPlanDroppedEventName
}

// UnpackPlanDroppedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PlanDropped(uint64 indexed plan)
func (placement *Placement) UnpackPlanDroppedEvent(log *types.Log) (*PlacementPlanDropped, error) {
	event := "PlanDropped"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != placement.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlacementPlanDropped)
	if len(log.Data) > 0 {
		if err := placement.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range placement.abi.Events[event].Inputs {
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

// PlacementPlanRefuted represents a PlanRefuted event raised by the Placement contract.
type PlacementPlanRefuted struct {
	Plan        uint64
	Coordinator uint32
	Challenger  common.Address
	Raw         *types.Log // Blockchain specific contextual infos
}

const PlacementPlanRefutedEventName = "PlanRefuted"

// ContractEventName returns the user-defined event name.
func (PlacementPlanRefuted) ContractEventName() string {
	return PlacementPlanRefutedEventName
}

// UnpackPlanRefutedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PlanRefuted(uint64 indexed plan, uint32 indexed coordinator, address indexed challenger)
func (placement *Placement) UnpackPlanRefutedEvent(log *types.Log) (*PlacementPlanRefuted, error) {
	event := "PlanRefuted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != placement.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlacementPlanRefuted)
	if len(log.Data) > 0 {
		if err := placement.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range placement.abi.Events[event].Inputs {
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

// PlacementRoundOpened represents a RoundOpened event raised by the Placement contract.
type PlacementRoundOpened struct {
	Round      uint64
	Candidates []uint32
	Clients    uint32
	Raw        *types.Log // Blockchain specific contextual infos
}

const PlacementRoundOpenedEventName = "RoundOpened"

// ContractEventName returns the user-defined event name.
func (PlacementRoundOpened) ContractEventName() string {
	return PlacementRoundOpenedEventName
}

// UnpackRoundOpenedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event RoundOpened(uint64 indexed round, uint32[] candidates, uint32 clients)
func (placement *Placement) UnpackRoundOpenedEvent(log *types.Log) (*PlacementRoundOpened, error) {
	event := "RoundOpened"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != placement.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlacementRoundOpened)
	if len(log.Data) > 0 {
		if err := placement.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range placement.abi.Events[event].Inputs {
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

// PlacementRoundVoided represents a RoundVoided event raised by the Placement contract.
type PlacementRoundVoided struct {
	Round    uint64
	Withheld bool
	Raw      *types.Log // Blockchain specific contextual infos
}

const PlacementRoundVoidedEventName = "RoundVoided"

// ContractEventName returns the user-defined event name.
func (PlacementRoundVoided) ContractEventName() string {
	return PlacementRoundVoidedEventName
}

// UnpackRoundVoidedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event RoundVoided(uint64 indexed round, bool withheld)
func (placement *Placement) UnpackRoundVoidedEvent(log *types.Log) (*PlacementRoundVoided, error) {
	event := "RoundVoided"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != placement.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PlacementRoundVoided)
	if len(log.Data) > 0 {
		if err := placement.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range placement.abi.Events[event].Inputs {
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
func (placement *Placement) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], placement.abi.Errors["AlreadyChallenging"].ID.Bytes()[:4]) {
		return placement.UnpackAlreadyChallengingError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["AlreadyCommitted"].ID.Bytes()[:4]) {
		return placement.UnpackAlreadyCommittedError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["BadEndorsement"].ID.Bytes()[:4]) {
		return placement.UnpackBadEndorsementError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["CandidateNotElected"].ID.Bytes()[:4]) {
		return placement.UnpackCandidateNotElectedError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["CannotDemand"].ID.Bytes()[:4]) {
		return placement.UnpackCannotDemandError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["ChallengeStillOpen"].ID.Bytes()[:4]) {
		return placement.UnpackChallengeStillOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["ChunkNotAwaited"].ID.Bytes()[:4]) {
		return placement.UnpackChunkNotAwaitedError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["ChunkNotOverdue"].ID.Bytes()[:4]) {
		return placement.UnpackChunkNotOverdueError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["ChunksStillAwaited"].ID.Bytes()[:4]) {
		return placement.UnpackChunksStillAwaitedError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["InstanceExpired"].ID.Bytes()[:4]) {
		return placement.UnpackInstanceExpiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["InstanceOutdated"].ID.Bytes()[:4]) {
		return placement.UnpackInstanceOutdatedError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["MalformedInstance"].ID.Bytes()[:4]) {
		return placement.UnpackMalformedInstanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["MalformedPlan"].ID.Bytes()[:4]) {
		return placement.UnpackMalformedPlanError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["NoLiveChallenge"].ID.Bytes()[:4]) {
		return placement.UnpackNoLiveChallengeError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["NotACoordinator"].ID.Bytes()[:4]) {
		return placement.UnpackNotACoordinatorError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["NotCheaper"].ID.Bytes()[:4]) {
		return placement.UnpackNotCheaperError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["NotCouncil"].ID.Bytes()[:4]) {
		return placement.UnpackNotCouncilError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["PlanAlreadyChecked"].ID.Bytes()[:4]) {
		return placement.UnpackPlanAlreadyCheckedError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["PlanNotInRound"].ID.Bytes()[:4]) {
		return placement.UnpackPlanNotInRoundError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["PlanStands"].ID.Bytes()[:4]) {
		return placement.UnpackPlanStandsError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["RoundInProgress"].ID.Bytes()[:4]) {
		return placement.UnpackRoundInProgressError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["RoundNotOpen"].ID.Bytes()[:4]) {
		return placement.UnpackRoundNotOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["SafeCastOverflowedUintDowncast"].ID.Bytes()[:4]) {
		return placement.UnpackSafeCastOverflowedUintDowncastError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["SettingOutOfBounds"].ID.Bytes()[:4]) {
		return placement.UnpackSettingOutOfBoundsError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["TooFewEndorsements"].ID.Bytes()[:4]) {
		return placement.UnpackTooFewEndorsementsError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["TooFewHubs"].ID.Bytes()[:4]) {
		return placement.UnpackTooFewHubsError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["TooSoonToReplace"].ID.Bytes()[:4]) {
		return placement.UnpackTooSoonToReplaceError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["WindowClosed"].ID.Bytes()[:4]) {
		return placement.UnpackWindowClosedError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["WindowStillOpen"].ID.Bytes()[:4]) {
		return placement.UnpackWindowStillOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["WrongChunk"].ID.Bytes()[:4]) {
		return placement.UnpackWrongChunkError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["WrongRound"].ID.Bytes()[:4]) {
		return placement.UnpackWrongRoundError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PlacementAlreadyChallenging represents a AlreadyChallenging error raised by the Placement contract.
type PlacementAlreadyChallenging struct {
	Due uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyChallenging(uint64 due)
func PlacementAlreadyChallengingErrorID() common.Hash {
	return common.HexToHash("0xb4db2f4c2dbb3472584bb37e292528e722c435937d004ad43ebe2cc58e464953")
}

// UnpackAlreadyChallengingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyChallenging(uint64 due)
func (placement *Placement) UnpackAlreadyChallengingError(raw []byte) (*PlacementAlreadyChallenging, error) {
	out := new(PlacementAlreadyChallenging)
	if err := placement.abi.UnpackIntoInterface(out, "AlreadyChallenging", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementAlreadyCommitted represents a AlreadyCommitted error raised by the Placement contract.
type PlacementAlreadyCommitted struct {
	Plan uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyCommitted(uint64 plan)
func PlacementAlreadyCommittedErrorID() common.Hash {
	return common.HexToHash("0xe685805d88b75ee3afae170f8091b8054d2605d1fd35879dd5c469b4dbdc9c73")
}

// UnpackAlreadyCommittedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyCommitted(uint64 plan)
func (placement *Placement) UnpackAlreadyCommittedError(raw []byte) (*PlacementAlreadyCommitted, error) {
	out := new(PlacementAlreadyCommitted)
	if err := placement.abi.UnpackIntoInterface(out, "AlreadyCommitted", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementBadEndorsement represents a BadEndorsement error raised by the Placement contract.
type PlacementBadEndorsement struct {
	Signer uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadEndorsement(uint32 signer)
func PlacementBadEndorsementErrorID() common.Hash {
	return common.HexToHash("0xa80ca362a375c653a35a5a951b644488c71339a9c41290494565c4472b4f8ab7")
}

// UnpackBadEndorsementError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadEndorsement(uint32 signer)
func (placement *Placement) UnpackBadEndorsementError(raw []byte) (*PlacementBadEndorsement, error) {
	out := new(PlacementBadEndorsement)
	if err := placement.abi.UnpackIntoInterface(out, "BadEndorsement", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementCandidateNotElected represents a CandidateNotElected error raised by the Placement contract.
type PlacementCandidateNotElected struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CandidateNotElected(uint32 id)
func PlacementCandidateNotElectedErrorID() common.Hash {
	return common.HexToHash("0xf6e3ff0d6e1da2a55f7cc54f53906ca74f457e3f9d354f082d75644c04901afc")
}

// UnpackCandidateNotElectedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CandidateNotElected(uint32 id)
func (placement *Placement) UnpackCandidateNotElectedError(raw []byte) (*PlacementCandidateNotElected, error) {
	out := new(PlacementCandidateNotElected)
	if err := placement.abi.UnpackIntoInterface(out, "CandidateNotElected", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementCannotDemand represents a CannotDemand error raised by the Placement contract.
type PlacementCannotDemand struct {
	Chunk uint8
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CannotDemand(uint8 chunk)
func PlacementCannotDemandErrorID() common.Hash {
	return common.HexToHash("0x81cd4760efe67edfd756b21a62faa11a0a1c7754876086e27e4e3143dee9d8f2")
}

// UnpackCannotDemandError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CannotDemand(uint8 chunk)
func (placement *Placement) UnpackCannotDemandError(raw []byte) (*PlacementCannotDemand, error) {
	out := new(PlacementCannotDemand)
	if err := placement.abi.UnpackIntoInterface(out, "CannotDemand", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementChallengeStillOpen represents a ChallengeStillOpen error raised by the Placement contract.
type PlacementChallengeStillOpen struct {
	Due uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ChallengeStillOpen(uint64 due)
func PlacementChallengeStillOpenErrorID() common.Hash {
	return common.HexToHash("0x708e0a60a46fa021a0efbf2f19b1d680b4ed5f786bc4a501cc81c448defad7d0")
}

// UnpackChallengeStillOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ChallengeStillOpen(uint64 due)
func (placement *Placement) UnpackChallengeStillOpenError(raw []byte) (*PlacementChallengeStillOpen, error) {
	out := new(PlacementChallengeStillOpen)
	if err := placement.abi.UnpackIntoInterface(out, "ChallengeStillOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementChunkNotAwaited represents a ChunkNotAwaited error raised by the Placement contract.
type PlacementChunkNotAwaited struct {
	Chunk uint8
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ChunkNotAwaited(uint8 chunk)
func PlacementChunkNotAwaitedErrorID() common.Hash {
	return common.HexToHash("0xec3ce056437b5acfdaa72dcb3cb653364fd2a0f5c7655d830bce6a73fd811138")
}

// UnpackChunkNotAwaitedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ChunkNotAwaited(uint8 chunk)
func (placement *Placement) UnpackChunkNotAwaitedError(raw []byte) (*PlacementChunkNotAwaited, error) {
	out := new(PlacementChunkNotAwaited)
	if err := placement.abi.UnpackIntoInterface(out, "ChunkNotAwaited", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementChunkNotOverdue represents a ChunkNotOverdue error raised by the Placement contract.
type PlacementChunkNotOverdue struct {
	Chunk uint8
	Due   uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ChunkNotOverdue(uint8 chunk, uint64 due)
func PlacementChunkNotOverdueErrorID() common.Hash {
	return common.HexToHash("0x8bdb1d30deabaa4f6d9a6f32a0e591a869fbdd228a04b4b7c008a54ce39b1115")
}

// UnpackChunkNotOverdueError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ChunkNotOverdue(uint8 chunk, uint64 due)
func (placement *Placement) UnpackChunkNotOverdueError(raw []byte) (*PlacementChunkNotOverdue, error) {
	out := new(PlacementChunkNotOverdue)
	if err := placement.abi.UnpackIntoInterface(out, "ChunkNotOverdue", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementChunksStillAwaited represents a ChunksStillAwaited error raised by the Placement contract.
type PlacementChunksStillAwaited struct {
	Chunks *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ChunksStillAwaited(uint256 chunks)
func PlacementChunksStillAwaitedErrorID() common.Hash {
	return common.HexToHash("0xea4cf113cda0e4ba4e0dbb5aecdd1e9948545e73d14f5646567cad01cfb0aacb")
}

// UnpackChunksStillAwaitedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ChunksStillAwaited(uint256 chunks)
func (placement *Placement) UnpackChunksStillAwaitedError(raw []byte) (*PlacementChunksStillAwaited, error) {
	out := new(PlacementChunksStillAwaited)
	if err := placement.abi.UnpackIntoInterface(out, "ChunksStillAwaited", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementInstanceExpired represents a InstanceExpired error raised by the Placement contract.
type PlacementInstanceExpired struct {
	Expiry uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InstanceExpired(uint64 expiry)
func PlacementInstanceExpiredErrorID() common.Hash {
	return common.HexToHash("0x2f9e5e04142fd7114d511c20fae98b976a4baac63deec6cc1ad9a9838cfd1601")
}

// UnpackInstanceExpiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InstanceExpired(uint64 expiry)
func (placement *Placement) UnpackInstanceExpiredError(raw []byte) (*PlacementInstanceExpired, error) {
	out := new(PlacementInstanceExpired)
	if err := placement.abi.UnpackIntoInterface(out, "InstanceExpired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementInstanceOutdated represents a InstanceOutdated error raised by the Placement contract.
type PlacementInstanceOutdated struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InstanceOutdated()
func PlacementInstanceOutdatedErrorID() common.Hash {
	return common.HexToHash("0x429f58b263a9ba937c969be0ebed750d4ad4959ded38637ecaa7fd4cb14437a0")
}

// UnpackInstanceOutdatedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InstanceOutdated()
func (placement *Placement) UnpackInstanceOutdatedError(raw []byte) (*PlacementInstanceOutdated, error) {
	out := new(PlacementInstanceOutdated)
	if err := placement.abi.UnpackIntoInterface(out, "InstanceOutdated", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementMalformedInstance represents a MalformedInstance error raised by the Placement contract.
type PlacementMalformedInstance struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedInstance()
func PlacementMalformedInstanceErrorID() common.Hash {
	return common.HexToHash("0xcfc25786ceed5ad2705092296d934c407f841d4667695777848d7796e051c08e")
}

// UnpackMalformedInstanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedInstance()
func (placement *Placement) UnpackMalformedInstanceError(raw []byte) (*PlacementMalformedInstance, error) {
	out := new(PlacementMalformedInstance)
	if err := placement.abi.UnpackIntoInterface(out, "MalformedInstance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementMalformedPlan represents a MalformedPlan error raised by the Placement contract.
type PlacementMalformedPlan struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedPlan()
func PlacementMalformedPlanErrorID() common.Hash {
	return common.HexToHash("0x2abe262c00d4830f06e9bdf5869206e094a7a9a8e85803335bc4e437ca0c4179")
}

// UnpackMalformedPlanError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedPlan()
func (placement *Placement) UnpackMalformedPlanError(raw []byte) (*PlacementMalformedPlan, error) {
	out := new(PlacementMalformedPlan)
	if err := placement.abi.UnpackIntoInterface(out, "MalformedPlan", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementNoLiveChallenge represents a NoLiveChallenge error raised by the Placement contract.
type PlacementNoLiveChallenge struct {
	Plan       uint64
	Challenger common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoLiveChallenge(uint64 plan, address challenger)
func PlacementNoLiveChallengeErrorID() common.Hash {
	return common.HexToHash("0x86b3da55b00bf7ffcbb28296055fe8380e7072afee9f89cd6652b1f77faf875e")
}

// UnpackNoLiveChallengeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoLiveChallenge(uint64 plan, address challenger)
func (placement *Placement) UnpackNoLiveChallengeError(raw []byte) (*PlacementNoLiveChallenge, error) {
	out := new(PlacementNoLiveChallenge)
	if err := placement.abi.UnpackIntoInterface(out, "NoLiveChallenge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementNotACoordinator represents a NotACoordinator error raised by the Placement contract.
type PlacementNotACoordinator struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotACoordinator(address caller)
func PlacementNotACoordinatorErrorID() common.Hash {
	return common.HexToHash("0x0eda1a4ec1cb70613bc2b8100535a0494d30a82338e088d6e9d6e1ae551d8c99")
}

// UnpackNotACoordinatorError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotACoordinator(address caller)
func (placement *Placement) UnpackNotACoordinatorError(raw []byte) (*PlacementNotACoordinator, error) {
	out := new(PlacementNotACoordinator)
	if err := placement.abi.UnpackIntoInterface(out, "NotACoordinator", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementNotCheaper represents a NotCheaper error raised by the Placement contract.
type PlacementNotCheaper struct {
	Cost   uint64
	ToBeat uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotCheaper(uint64 cost, uint64 toBeat)
func PlacementNotCheaperErrorID() common.Hash {
	return common.HexToHash("0xe4604dcb84642b6e74163babfedbe7b6ac91e2362586d22f18023b68d8fe4d69")
}

// UnpackNotCheaperError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotCheaper(uint64 cost, uint64 toBeat)
func (placement *Placement) UnpackNotCheaperError(raw []byte) (*PlacementNotCheaper, error) {
	out := new(PlacementNotCheaper)
	if err := placement.abi.UnpackIntoInterface(out, "NotCheaper", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementNotCouncil represents a NotCouncil error raised by the Placement contract.
type PlacementNotCouncil struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotCouncil(address caller)
func PlacementNotCouncilErrorID() common.Hash {
	return common.HexToHash("0x91937cd1bccf834845c9160151610be29ae86a729cd4fbc506d8f9202704c672")
}

// UnpackNotCouncilError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotCouncil(address caller)
func (placement *Placement) UnpackNotCouncilError(raw []byte) (*PlacementNotCouncil, error) {
	out := new(PlacementNotCouncil)
	if err := placement.abi.UnpackIntoInterface(out, "NotCouncil", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementPlanAlreadyChecked represents a PlanAlreadyChecked error raised by the Placement contract.
type PlacementPlanAlreadyChecked struct {
	Plan uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PlanAlreadyChecked(uint64 plan)
func PlacementPlanAlreadyCheckedErrorID() common.Hash {
	return common.HexToHash("0x8c26ad5523068cf9a52852d350d63439eafdb9d6e2c2754465d2e10e399c4f27")
}

// UnpackPlanAlreadyCheckedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PlanAlreadyChecked(uint64 plan)
func (placement *Placement) UnpackPlanAlreadyCheckedError(raw []byte) (*PlacementPlanAlreadyChecked, error) {
	out := new(PlacementPlanAlreadyChecked)
	if err := placement.abi.UnpackIntoInterface(out, "PlanAlreadyChecked", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementPlanNotInRound represents a PlanNotInRound error raised by the Placement contract.
type PlacementPlanNotInRound struct {
	Plan uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PlanNotInRound(uint64 plan)
func PlacementPlanNotInRoundErrorID() common.Hash {
	return common.HexToHash("0x4585366a4b2a8ea4396f84cb5cf2bcd72f4c549cd198761b975320dae39bde9d")
}

// UnpackPlanNotInRoundError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PlanNotInRound(uint64 plan)
func (placement *Placement) UnpackPlanNotInRoundError(raw []byte) (*PlacementPlanNotInRound, error) {
	out := new(PlacementPlanNotInRound)
	if err := placement.abi.UnpackIntoInterface(out, "PlanNotInRound", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementPlanStands represents a PlanStands error raised by the Placement contract.
type PlacementPlanStands struct {
	Plan uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PlanStands(uint64 plan)
func PlacementPlanStandsErrorID() common.Hash {
	return common.HexToHash("0x32413b2a93dee9a2755fb16fd56c28f40931808d6c682df99a1860de8848a90f")
}

// UnpackPlanStandsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PlanStands(uint64 plan)
func (placement *Placement) UnpackPlanStandsError(raw []byte) (*PlacementPlanStands, error) {
	out := new(PlacementPlanStands)
	if err := placement.abi.UnpackIntoInterface(out, "PlanStands", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementRoundInProgress represents a RoundInProgress error raised by the Placement contract.
type PlacementRoundInProgress struct {
	Round uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RoundInProgress(uint64 round)
func PlacementRoundInProgressErrorID() common.Hash {
	return common.HexToHash("0x43cc145539c98e133749f5e66d3b6747358d1d3c13a360b71cab18661295781a")
}

// UnpackRoundInProgressError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RoundInProgress(uint64 round)
func (placement *Placement) UnpackRoundInProgressError(raw []byte) (*PlacementRoundInProgress, error) {
	out := new(PlacementRoundInProgress)
	if err := placement.abi.UnpackIntoInterface(out, "RoundInProgress", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementRoundNotOpen represents a RoundNotOpen error raised by the Placement contract.
type PlacementRoundNotOpen struct {
	Round uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RoundNotOpen(uint64 round)
func PlacementRoundNotOpenErrorID() common.Hash {
	return common.HexToHash("0x9763d0be56b2d12fc1f101e1446871c488c52a7210828a61b667fb2ab518ed5c")
}

// UnpackRoundNotOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RoundNotOpen(uint64 round)
func (placement *Placement) UnpackRoundNotOpenError(raw []byte) (*PlacementRoundNotOpen, error) {
	out := new(PlacementRoundNotOpen)
	if err := placement.abi.UnpackIntoInterface(out, "RoundNotOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementSafeCastOverflowedUintDowncast represents a SafeCastOverflowedUintDowncast error raised by the Placement contract.
type PlacementSafeCastOverflowedUintDowncast struct {
	Bits  uint8
	Value *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func PlacementSafeCastOverflowedUintDowncastErrorID() common.Hash {
	return common.HexToHash("0x6dfcc6503a32754ce7a89698e18201fc5294fd4aad43edefee786f88423b1a12")
}

// UnpackSafeCastOverflowedUintDowncastError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func (placement *Placement) UnpackSafeCastOverflowedUintDowncastError(raw []byte) (*PlacementSafeCastOverflowedUintDowncast, error) {
	out := new(PlacementSafeCastOverflowedUintDowncast)
	if err := placement.abi.UnpackIntoInterface(out, "SafeCastOverflowedUintDowncast", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementSettingOutOfBounds represents a SettingOutOfBounds error raised by the Placement contract.
type PlacementSettingOutOfBounds struct {
	Name  string
	Value *big.Int
	Least *big.Int
	Most  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SettingOutOfBounds(string name, uint256 value, uint256 least, uint256 most)
func PlacementSettingOutOfBoundsErrorID() common.Hash {
	return common.HexToHash("0xed3851b8c41d15d439cd698241ca5f22757c51d4ca9a7debd3378feb16598e0c")
}

// UnpackSettingOutOfBoundsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SettingOutOfBounds(string name, uint256 value, uint256 least, uint256 most)
func (placement *Placement) UnpackSettingOutOfBoundsError(raw []byte) (*PlacementSettingOutOfBounds, error) {
	out := new(PlacementSettingOutOfBounds)
	if err := placement.abi.UnpackIntoInterface(out, "SettingOutOfBounds", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementTooFewEndorsements represents a TooFewEndorsements error raised by the Placement contract.
type PlacementTooFewEndorsements struct {
	Given  *big.Int
	Needed *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooFewEndorsements(uint256 given, uint256 needed)
func PlacementTooFewEndorsementsErrorID() common.Hash {
	return common.HexToHash("0x6fdfc17e79515e5ebf2a6c1769e410b5b5f4e5519267f35548f88fb5fc790e33")
}

// UnpackTooFewEndorsementsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooFewEndorsements(uint256 given, uint256 needed)
func (placement *Placement) UnpackTooFewEndorsementsError(raw []byte) (*PlacementTooFewEndorsements, error) {
	out := new(PlacementTooFewEndorsements)
	if err := placement.abi.UnpackIntoInterface(out, "TooFewEndorsements", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementTooFewHubs represents a TooFewHubs error raised by the Placement contract.
type PlacementTooFewHubs struct {
	Given  *big.Int
	Needed *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooFewHubs(uint256 given, uint256 needed)
func PlacementTooFewHubsErrorID() common.Hash {
	return common.HexToHash("0x6baa4f681776a00b550522be84e54044612f6cf07381abeb53938065c54cdc56")
}

// UnpackTooFewHubsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooFewHubs(uint256 given, uint256 needed)
func (placement *Placement) UnpackTooFewHubsError(raw []byte) (*PlacementTooFewHubs, error) {
	out := new(PlacementTooFewHubs)
	if err := placement.abi.UnpackIntoInterface(out, "TooFewHubs", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementTooSoonToReplace represents a TooSoonToReplace error raised by the Placement contract.
type PlacementTooSoonToReplace struct {
	Earliest uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooSoonToReplace(uint64 earliest)
func PlacementTooSoonToReplaceErrorID() common.Hash {
	return common.HexToHash("0x3b3c925dc3c54a4d52e9e455308384f4f37f535b28729ec44b2bb3ae90a7eae4")
}

// UnpackTooSoonToReplaceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooSoonToReplace(uint64 earliest)
func (placement *Placement) UnpackTooSoonToReplaceError(raw []byte) (*PlacementTooSoonToReplace, error) {
	out := new(PlacementTooSoonToReplace)
	if err := placement.abi.UnpackIntoInterface(out, "TooSoonToReplace", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementWindowClosed represents a WindowClosed error raised by the Placement contract.
type PlacementWindowClosed struct {
	ClosedAt uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WindowClosed(uint64 closedAt)
func PlacementWindowClosedErrorID() common.Hash {
	return common.HexToHash("0xb7a749206d8179505f87eae415c0167441d2b07748a072df075f7d5d103538cc")
}

// UnpackWindowClosedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WindowClosed(uint64 closedAt)
func (placement *Placement) UnpackWindowClosedError(raw []byte) (*PlacementWindowClosed, error) {
	out := new(PlacementWindowClosed)
	if err := placement.abi.UnpackIntoInterface(out, "WindowClosed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementWindowStillOpen represents a WindowStillOpen error raised by the Placement contract.
type PlacementWindowStillOpen struct {
	Closes uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WindowStillOpen(uint64 closes)
func PlacementWindowStillOpenErrorID() common.Hash {
	return common.HexToHash("0xd62136e710d80adfb35fdae31d41c8af355cf6a94d655ad337081d5c04f58eff")
}

// UnpackWindowStillOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WindowStillOpen(uint64 closes)
func (placement *Placement) UnpackWindowStillOpenError(raw []byte) (*PlacementWindowStillOpen, error) {
	out := new(PlacementWindowStillOpen)
	if err := placement.abi.UnpackIntoInterface(out, "WindowStillOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementWrongChunk represents a WrongChunk error raised by the Placement contract.
type PlacementWrongChunk struct {
	Chunk uint8
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongChunk(uint8 chunk)
func PlacementWrongChunkErrorID() common.Hash {
	return common.HexToHash("0xa9a28d2466f7c02867fdae2944208df6bec5e1476e6a931701da549ec6a97e0a")
}

// UnpackWrongChunkError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongChunk(uint8 chunk)
func (placement *Placement) UnpackWrongChunkError(raw []byte) (*PlacementWrongChunk, error) {
	out := new(PlacementWrongChunk)
	if err := placement.abi.UnpackIntoInterface(out, "WrongChunk", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementWrongRound represents a WrongRound error raised by the Placement contract.
type PlacementWrongRound struct {
	Given uint64
	Next  uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongRound(uint64 given, uint64 next)
func PlacementWrongRoundErrorID() common.Hash {
	return common.HexToHash("0x863d309675371076c7bca5d03dfc365e931f5ad7d5174cff85af5e27ca93459d")
}

// UnpackWrongRoundError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongRound(uint64 given, uint64 next)
func (placement *Placement) UnpackWrongRoundError(raw []byte) (*PlacementWrongRound, error) {
	out := new(PlacementWrongRound)
	if err := placement.abi.UnpackIntoInterface(out, "WrongRound", raw); err != nil {
		return nil, err
	}
	return out, nil
}
