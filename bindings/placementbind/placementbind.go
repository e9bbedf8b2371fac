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
	ABI: "[{\"type\":\"constructor\",\"inputs\":[{\"name\":\"council\",\"type\":\"address\",\"internalType\":\"address\"},{\"name\":\"registry\",\"type\":\"address\",\"internalType\":\"contractIRegistry\"},{\"name\":\"election\",\"type\":\"address\",\"internalType\":\"contractIElection\"},{\"name\":\"initial\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Settings\",\"components\":[{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minHubs\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"minGain\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"window\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"responseTime\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"interval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"warmup\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"patience\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"chunkBond\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"COUNCIL\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"address\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"ELECTION\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIElection\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"REFEREE\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractReferee\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"REGISTRY\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"address\",\"internalType\":\"contractIRegistry\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"challenge\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"challengeFor\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"claim\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"challengeOf\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"challenger\",\"type\":\"address\",\"internalType\":\"address\"}],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structRounds.Challenge\",\"components\":[{\"name\":\"due\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"total\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"pending\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"bond\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"commit\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"proposal\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Proposal\",\"components\":[{\"name\":\"cost\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"hubs\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"syncSums\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"commitFor\",\"inputs\":[{\"name\":\"instance\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"proposal\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Proposal\",\"components\":[{\"name\":\"cost\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"hubs\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"syncSums\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"configure\",\"inputs\":[{\"name\":\"next\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Settings\",\"components\":[{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minHubs\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"minGain\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"window\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"responseTime\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"interval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"warmup\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"patience\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"chunkBond\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"demand\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"drop\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"evaluate\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"data\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"finalize\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"instanceHash\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"offsets\",\"inputs\":[],\"outputs\":[{\"name\":\"hubs\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"values\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"open\",\"inputs\":[{\"name\":\"instance\",\"type\":\"tuple\",\"internalType\":\"structInstance\",\"components\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"lineup\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"expiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"baseline\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"clients\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"candidates\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"chunks\",\"type\":\"bytes32[]\",\"internalType\":\"bytes32[]\"}]},{\"name\":\"endorsements\",\"type\":\"tuple[]\",\"internalType\":\"structEndorsement[]\",\"components\":[{\"name\":\"signer\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"signature\",\"type\":\"bytes\",\"internalType\":\"bytes\"}]},{\"name\":\"proposal\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Proposal\",\"components\":[{\"name\":\"cost\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"hubs\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"syncSums\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"}]}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"placed\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"bool\",\"internalType\":\"bool\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"plan\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint64\",\"internalType\":\"uint64\"}],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structRounds.Plan\",\"components\":[{\"name\":\"cost\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"displaced\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"coordinator\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"openChallenges\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"verdict\",\"type\":\"uint8\",\"internalType\":\"enumRounds.Verdict\"},{\"name\":\"dropped\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"bond\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"hubs\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"syncSums\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"serving\",\"inputs\":[],\"outputs\":[{\"name\":\"hubs\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"settings\",\"inputs\":[],\"outputs\":[{\"name\":\"\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Settings\",\"components\":[{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minHubs\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"minGain\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"window\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"responseTime\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"interval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"warmup\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"patience\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"chunkBond\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"status\",\"inputs\":[],\"outputs\":[{\"name\":\"s\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Status\",\"components\":[{\"name\":\"settings\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Settings\",\"components\":[{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minHubs\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"minGain\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"window\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"responseTime\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"interval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"warmup\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"patience\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"chunkBond\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]},{\"name\":\"lineup\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"elected\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"placed\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"due\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"unswept\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"outcome\",\"type\":\"tuple\",\"internalType\":\"structPlacement.Outcome\",\"components\":[{\"name\":\"lineup\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"time\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"cost\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"hubs\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"offsets\",\"type\":\"uint64[]\",\"internalType\":\"uint64[]\"}]},{\"name\":\"round\",\"type\":\"tuple\",\"internalType\":\"structRounds.Round\",\"components\":[{\"name\":\"number\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"lineup\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"closes\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"demandsClose\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"firstPlan\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"lastPlan\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"leader\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"ceiling\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"challengesDue\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"openChallenges\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"window\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"responseTime\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"clients\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"chunkBond\",\"type\":\"uint128\",\"internalType\":\"uint128\"},{\"name\":\"minHubs\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"open\",\"type\":\"bool\",\"internalType\":\"bool\"},{\"name\":\"demanded\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"supplied\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"candidates\",\"type\":\"uint32[]\",\"internalType\":\"uint32[]\"},{\"name\":\"chunks\",\"type\":\"bytes32[]\",\"internalType\":\"bytes32[]\"}]}]}],\"stateMutability\":\"view\"},{\"type\":\"function\",\"name\":\"supply\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"data\",\"type\":\"bytes\",\"internalType\":\"bytes\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"sweep\",\"inputs\":[{\"name\":\"count\",\"type\":\"uint256\",\"internalType\":\"uint256\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"function\",\"name\":\"voidWithheld\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"}],\"outputs\":[],\"stateMutability\":\"nonpayable\"},{\"type\":\"event\",\"name\":\"Challenged\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"challenger\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"},{\"name\":\"due\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ChunkDemanded\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"chunk\",\"type\":\"uint8\",\"indexed\":true,\"internalType\":\"uint8\"},{\"name\":\"demander\",\"type\":\"address\",\"indexed\":false,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"ChunkSupplied\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"chunk\",\"type\":\"uint8\",\"indexed\":true,\"internalType\":\"uint8\"},{\"name\":\"data\",\"type\":\"bytes\",\"indexed\":false,\"internalType\":\"bytes\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Configured\",\"inputs\":[{\"name\":\"settings\",\"type\":\"tuple\",\"indexed\":false,\"internalType\":\"structPlacement.Settings\",\"components\":[{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"minHubs\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"minGain\",\"type\":\"uint16\",\"internalType\":\"uint16\"},{\"name\":\"window\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"responseTime\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"interval\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"warmup\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"patience\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"chunkBond\",\"type\":\"uint128\",\"internalType\":\"uint128\"}]}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"Placed\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"plan\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"hubs\",\"type\":\"uint32[]\",\"indexed\":false,\"internalType\":\"uint32[]\"},{\"name\":\"cost\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"PlanCommitted\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"plan\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"coordinator\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"cost\",\"type\":\"uint64\",\"indexed\":false,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"PlanConfirmed\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"challenger\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"PlanDropped\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"PlanRefuted\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"coordinator\",\"type\":\"uint32\",\"indexed\":true,\"internalType\":\"uint32\"},{\"name\":\"challenger\",\"type\":\"address\",\"indexed\":true,\"internalType\":\"address\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"RoundOpened\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"candidates\",\"type\":\"uint32[]\",\"indexed\":false,\"internalType\":\"uint32[]\"},{\"name\":\"clients\",\"type\":\"uint32\",\"indexed\":false,\"internalType\":\"uint32\"}],\"anonymous\":false},{\"type\":\"event\",\"name\":\"RoundVoided\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"indexed\":true,\"internalType\":\"uint64\"},{\"name\":\"withheld\",\"type\":\"bool\",\"indexed\":false,\"internalType\":\"bool\"}],\"anonymous\":false},{\"type\":\"error\",\"name\":\"AddressEmptyCode\",\"inputs\":[{\"name\":\"target\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"AlreadyChallenging\",\"inputs\":[{\"name\":\"due\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"AlreadyCommitted\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"BadEndorsement\",\"inputs\":[{\"name\":\"signer\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"CandidateNotElected\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"CandidatesOutOfOrder\",\"inputs\":[{\"name\":\"id\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"CannotDemand\",\"inputs\":[{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"}]},{\"type\":\"error\",\"name\":\"ChallengeStillOpen\",\"inputs\":[{\"name\":\"due\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"ChunkNotAwaited\",\"inputs\":[{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"}]},{\"type\":\"error\",\"name\":\"ChunkNotOverdue\",\"inputs\":[{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"due\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"ChunksStillAwaited\",\"inputs\":[{\"name\":\"chunks\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"EmptyInstance\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"FailedCall\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"HubBeyondCandidates\",\"inputs\":[{\"name\":\"hubs\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"candidates\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"InstanceExpired\",\"inputs\":[{\"name\":\"expiry\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"InstanceOutdated\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"InstanceTooLarge\",\"inputs\":[{\"name\":\"candidates\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"clients\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"chunks\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"MalformedInstance\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"MalformedPlan\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"NoLiveChallenge\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"challenger\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotACoordinator\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"NotCheaper\",\"inputs\":[{\"name\":\"cost\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"toBeat\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"NotCouncil\",\"inputs\":[{\"name\":\"caller\",\"type\":\"address\",\"internalType\":\"address\"}]},{\"type\":\"error\",\"name\":\"OtherInstance\",\"inputs\":[{\"name\":\"given\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"},{\"name\":\"current\",\"type\":\"bytes32\",\"internalType\":\"bytes32\"}]},{\"type\":\"error\",\"name\":\"OtherLineup\",\"inputs\":[{\"name\":\"given\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"current\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"OtherPlan\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"OtherPricing\",\"inputs\":[{\"name\":\"omega\",\"type\":\"uint32\",\"internalType\":\"uint32\"},{\"name\":\"costFloor\",\"type\":\"uint32\",\"internalType\":\"uint32\"}]},{\"type\":\"error\",\"name\":\"PlanAlreadyChecked\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"PlanNotInRound\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"PlanStands\",\"inputs\":[{\"name\":\"plan\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"ReentrancyGuardReentrantCall\",\"inputs\":[]},{\"type\":\"error\",\"name\":\"RoundInProgress\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"RoundNotOpen\",\"inputs\":[{\"name\":\"round\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"SafeCastOverflowedUintDowncast\",\"inputs\":[{\"name\":\"bits\",\"type\":\"uint8\",\"internalType\":\"uint8\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SettingOutOfBounds\",\"inputs\":[{\"name\":\"name\",\"type\":\"string\",\"internalType\":\"string\"},{\"name\":\"value\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"least\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"most\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"SyncSumTooLarge\",\"inputs\":[{\"name\":\"sum\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"most\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"TooFewEndorsements\",\"inputs\":[{\"name\":\"given\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"needed\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"TooFewHubs\",\"inputs\":[{\"name\":\"given\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"needed\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"TooSoonToReplace\",\"inputs\":[{\"name\":\"earliest\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"WindowClosed\",\"inputs\":[{\"name\":\"closedAt\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"WindowStillOpen\",\"inputs\":[{\"name\":\"closes\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"WrongChunk\",\"inputs\":[{\"name\":\"chunk\",\"type\":\"uint8\",\"internalType\":\"uint8\"}]},{\"type\":\"error\",\"name\":\"WrongChunkCount\",\"inputs\":[{\"name\":\"given\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"needed\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]},{\"type\":\"error\",\"name\":\"WrongRound\",\"inputs\":[{\"name\":\"given\",\"type\":\"uint64\",\"internalType\":\"uint64\"},{\"name\":\"next\",\"type\":\"uint64\",\"internalType\":\"uint64\"}]},{\"type\":\"error\",\"name\":\"WrongSyncSumCount\",\"inputs\":[{\"name\":\"given\",\"type\":\"uint256\",\"internalType\":\"uint256\"},{\"name\":\"hubs\",\"type\":\"uint256\",\"internalType\":\"uint256\"}]}]",
	ID:  "Placement",
	Bin: "0x610120604052348015610010575f5ffd5b5060405161986c38038061986c83398101604081905261002f916105d4565b83838460405161003e9061052f565b6001600160a01b039091168152602001604051809103905ff080158015610067573d5f5f3e3d5ffd5b506001600160a01b03918216608052811660a081905291811660c052831660e0526040518491906100979061053c565b6001600160a01b03928316815291166020820152604001604051809103905ff0801580156100c7573d5f5f3e3d5ffd5b506001600160a01b0316610100526100de816100e7565b5050505061086e565b6040805180820190915260058152646f6d65676160d81b60208201528151610124919063ffffffff165f61011f620f424060646106ec565b6104e3565b6101666040518060400160405280600981526020016831b7b9ba233637b7b960b91b815250826020015163ffffffff166001620f4240606461011f91906106ec565b60408051808201825260078152666d696e4875627360c81b60208201529082015161019a919061ffff1660016101006104e3565b6101d66040518060400160405280600781526020016636b4b723b0b4b760c91b815250826060015161ffff165f600261271061011f9190610715565b6102146040518060400160405280600681526020016577696e646f7760d01b815250826080015163ffffffff16600262093a806104e360201b60201c565b6102616040518060400160405280600c81526020016b726573706f6e736554696d6560a01b8152508260a0015163ffffffff16836080015163ffffffff1662093a806104e360201b60201c565b6102a2604051806040016040528060088152602001671a5b9d195c9d985b60c21b8152508260c0015163ffffffff1660016301e133806104e360201b60201c565b6102df6040518060400160405280600681526020016507761726d75760d41b8152508260e0015163ffffffff165f62278d006104e360201b60201c565b6103206040518060400160405280600881526020016770617469656e636560c01b81525082610100015163ffffffff166001620151806104e360201b60201c565b60408051808201909152600981526818da1d5b9ad09bdb9960ba1b602082015261012082015161036991906001600160801b0316600161011f6101006001600160601b03610715565b80516010805460208401516040808601516060870151608088015160a089015160c08a015160e08b01516101008c015163ffffffff9b8c166001600160401b0319909a1699909917640100000000988c16989098029790971763ffffffff60401b19166801000000000000000061ffff9687160261ffff60501b1916176a0100000000000000000000959094169490940292909217600160601b600160a01b0319166c010000000000000000000000009189169190910263ffffffff60801b191617600160801b9188169190910217600160a01b600160e01b031916600160a01b9187169190910263ffffffff60c01b191617600160c01b92861692909202919091176001600160e01b0316600160e01b9490921693909302179055610120820151601180546001600160801b0319166001600160801b03909216919091179055517f8c398628c7f3ca5f327af881cccc78b222c7dbd5f129330e5083484987649d28906104d8908390610734565b60405180910390a150565b8282111580156104f35750808311155b848484849091929361052557604051631da70a3760e31b815260040161051c9493929190610824565b60405180910390fd5b5050505050505050565b61169980615e3583390190565b61239e806174ce83390190565b6001600160a01b038116811461055d575f5ffd5b50565b60405161014081016001600160401b038111828210171561058f57634e487b7160e01b5f52604160045260245ffd5b60405290565b805163ffffffff811681146105a8575f5ffd5b919050565b805161ffff811681146105a8575f5ffd5b80516001600160801b03811681146105a8575f5ffd5b5f5f5f5f8486036101a08112156105e9575f5ffd5b85516105f481610549565b602087015190955061060581610549565b604087015190945061061681610549565b9250610140605f198201121561062a575f5ffd5b50610633610560565b61063f60608701610595565b815261064d60808701610595565b602082015261065e60a087016105ad565b604082015261066f60c087016105ad565b606082015261068060e08701610595565b60808201526106926101008701610595565b60a08201526106a46101208701610595565b60c08201526106b66101408701610595565b60e08201526106c86101608701610595565b6101008201526106db61018087016105be565b610120820152939692955090935050565b808202811582820484141761070f57634e487b7160e01b5f52601160045260245ffd5b92915050565b5f8261072f57634e487b7160e01b5f52601260045260245ffd5b500490565b815163ffffffff1681526101408101602083015161075a602084018263ffffffff169052565b506040830151610770604084018261ffff169052565b506060830151610786606084018261ffff169052565b50608083015161079e608084018263ffffffff169052565b5060a08301516107b660a084018263ffffffff169052565b5060c08301516107ce60c084018263ffffffff169052565b5060e08301516107e660e084018263ffffffff169052565b5061010083015161080061010084018263ffffffff169052565b5061012083015161081d6101208401826001600160801b03169052565b5092915050565b608081525f8551806080840152806020880160a085015e5f60a0828501015260a0601f19601f83011684010191505084602083015283604083015282606083015295945050505050565b60805160a05160c05160e0516101005161553d6108f85f395f61248f01525f81816102dc01528181611b8601526122c301525f81816101a30152612b2201525f8181610377015261187601525f81816101e701528181611c3b01528181611ce301528181611d99015281816121bd0152818161389601528181613ccf0152613dba015261553d5ff3fe608060405234801561000f575f5ffd5b506004361061019a575f3560e01c80635a88fc89116100e8578063bdd6021711610093578063e4c956321161006e578063e4c95632146104f8578063eff6fc121461050b578063f8470d391461051e578063fe9dcaa314610531575f5ffd5b8063bdd60217146103c2578063c295e8ee146103d5578063e06174e4146103ea575f5ffd5b806395126fe6116100c357806395126fe614610372578063970e53ae14610399578063aa60e733146103af575f5ffd5b80635a88fc891461033457806363551c31146103475780638970b2f71461035a575f5ffd5b8063359bc19e1161014857806345d4fbc31161012357806345d4fbc3146102d7578063505d7dba146102fe5780635a87fd111461031e575f5ffd5b8063359bc19e1461029e5780633b27ef06146102b15780634283632c146102c4575f5ffd5b8063200d2ed211610178578063200d2ed21461021e5780632e6afd0514610233578063350d40631461028b575f5ffd5b806301a3d6871461019e57806306433b1b146101e257806320024d9114610209575b5f5ffd5b6101c57f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020015b60405180910390f35b6101c57f000000000000000000000000000000000000000000000000000000000000000081565b61021c610217366004613fa8565b610544565b005b61022661058e565b6040516101d99190614422565b6102466102413660046144eb565b610b57565b6040516101d9919081516001600160401b031681526020808301516001600160801b031690820152604080830151908201526060918201519181019190915260800190565b61021c610299366004614532565b610be2565b61021c6102ac3660046145bc565b610c4a565b61021c6102bf3660046145bc565b610e63565b61021c6102d23660046145d7565b610f63565b6101c57f000000000000000000000000000000000000000000000000000000000000000081565b61031161030c3660046145bc565b610fcd565b6040516101d9919061463e565b61032661116e565b6040516101d99291906146f1565b61021c610342366004614752565b61138a565b61021c61035536600461477c565b6113f2565b610362611411565b60405190151581526020016101d9565b6101c57f000000000000000000000000000000000000000000000000000000000000000081565b6103a15f5481565b6040519081526020016101d9565b61021c6103bd366004614796565b611429565b61021c6103d0366004614532565b61143a565b6103dd61149c565b6040516101d991906147ad565b6104eb60408051610140810182525f80825260208201819052918101829052606081018290526080810182905260a0810182905260c0810182905260e08101829052610100810182905261012081019190915250604080516101408101825260105463ffffffff808216835264010000000082048116602084015261ffff600160401b83048116948401949094526a010000000000000000000082049093166060830152600160601b810483166080830152600160801b8104831660a0830152600160a01b8104831660c0830152600160c01b8104831660e0830152600160e01b90049091166101008201526011546001600160801b031661012082015290565b6040516101d991906147bf565b61021c6105063660046147ce565b6114ac565b61021c6105193660046145bc565b61150a565b61021c61052c3660046147fb565b61156b565b61021c61053f3660046145d7565b611a17565b61054c611a81565b61055582611ab8565b60015461057190600160801b90046001600160401b0316611b22565b6105828161057d611b82565b611c0b565b61058a612296565b5050565b6106fe60408051610240810182525f610100820181815261012083018290526101408301829052610160830182905261018083018290526101a083018290526101c083018290526101e0830182905261020083018290526102208301829052825260208083018290526060838501819052808401839052608080850184905260a0808601859052865160c08181018952868252948101869052968701859052868301949094528501819052918401919091529091908201908152604080516102c0810182525f808252602082810182905292820181905260608083018290526080830182905260a0830182905260c0830182905260e08301829052610100830182905261012083018290526101408301829052610160830182905261018083018290526101a083018290526101c083018290526101e0830182905261020083018290526102208301829052610240830182905261026083019190915261028082018190526102a082015291015290565b604080516101408101825260105463ffffffff808216835264010000000082048116602084015261ffff600160401b83048116948401949094526a010000000000000000000082049093166060830152600160601b810483166080830152600160801b8104831660a0830152600160a01b8104831660c0830152600160c01b8104831660e0830152600160e01b90049091166101008201526011546001600160801b031661012082015281526107b26122c0565b6001600160401b031660208201526107c8611b82565b604082018190526107d890612341565b1515606082015260408101516107ed90612434565b151560808201526107fc612479565b60a08201526040805160c081018252601280546001600160401b038082168452600160401b82048116602080860191909152600160801b8304821685870152600160c01b90920416606084015260138054855181840281018401909652808652939492936080860193928301828280156108be57602002820191905f5260205f20905f905b82829054906101000a900463ffffffff1663ffffffff16815260200190600401906020826003010492830192600103820291508084116108815790505b505050505081526020016002820180548060200260200160405190810160405280929190818152602001828054801561094557602002820191905f5260205f20905f905b82829054906101000a90046001600160401b03166001600160401b0316815260200190600801906020826007010492830192600103820291508084116109025790505b5050509190925250505060c082810191909152604080516102c081018252600180546001600160401b038082168452600160401b8083048216602080870191909152600160801b808504841687890152600160c01b94859004841660608801526002548085166080890152838104851660a089015281810485169988019990995297849004831660e087015260035492831661010087015290820463ffffffff908116610120870152600160601b830481166101408701528783048116610160870152600160a01b8304811661018087015292820483166101a0860152600160e01b9091049091166101c08401526004546001600160801b0381166101e085015294850461ffff16610200840152600160901b90940460ff16151561022083015260055461024083015260065461026083015260078054845181870281018701909552808552929491936102808601939092830182828015610aef57602002820191905f5260205f20905f905b82829054906101000a900463ffffffff1663ffffffff1681526020019060040190602082600301049283019260010382029150808411610ab25790505b5050505050815260200160078201805480602002602001604051908101604052809291908181526020018280548015610b4557602002820191905f5260205f20905b815481526020019060010190808311610b31575b5050509190925250505060e082015290565b60408051608080820183525f808352602080840182905283850182905260609384018290526001600160401b038781168352600a82528583206001600160a01b03881684528252918590208551938401865280549283168452600160401b9092046001600160801b031690830152600181015493820193909352600290920154908201525b92915050565b610c4484848484604051602401610bfc94939291906148ea565b60408051601f198184030181529190526020810180516001600160e01b03167f350d40630000000000000000000000000000000000000000000000000000000017905261248a565b50505050565b610c52611a81565b610c5b81611ab8565b600154600160801b90046001600160401b0316610c766124b4565b600154600160801b90046001600160401b039081169291161015610cd7576040517fd62136e70000000000000000000000000000000000000000000000000000000081526001600160401b0390911660048201526024015b60405180910390fd5b50600354600160401b900463ffffffff161580610d0e57506003546001600160401b0316610d036124b4565b6001600160401b0316115b6003546001600160401b031690610d5d576040517f708e0a600000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610cce565b506006546005548082189114610da2576040517fea4cf113000000000000000000000000000000000000000000000000000000008152600401610cce91815260200190565b50600254600160801b90046001600160401b03161580610ddf5750610dc56122c0565b600154600160401b90046001600160401b03908116911614155b15610e27576040515f81526001600160401b038216907f316e140afc55769accfeccba1376019457c1e06e8958ca685cbd318b9ad69c7c9060200160405180910390a2610e50565b600254600160801b90046001600160401b03165f908152600960205260409020610e50906124be565b610e5861274e565b610e60612296565b50565b610e6b611a81565b5f610e75826127b4565b8054909150600160c81b900460ff16158015610eae5750610ea5610e988261285e565b610ea0611b82565b61294a565b63ffffffff1615155b8290610ef2576040517f32413b2a0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610cce565b5080547fffffffffffff00ffffffffffffffffffffffffffffffffffffffffffffffffff16600160c81b178155610f276129a3565b6040516001600160401b038316907fc1fda7f21a7dffc4ff2d53b4a0d19f2a24bafdba94e1ed94e3d1e259abb39ab7905f90a250610e60612296565b6040516001600160401b038316602482015260ff8216604482015261058a9060640160408051601f198184030181529190526020810180516001600160e01b03167f4283632c0000000000000000000000000000000000000000000000000000000017905261248a565b61101a60408051610120810182525f808252602082018190529181018290526060810182905290608082019081526020015f151581526020015f81526020015f8152602001606081525090565b6001600160401b038083165f9081526009602090815260409182902082516101208101845281548086168252600160401b81049095169281019290925263ffffffff600160801b8504811693830193909352600160a01b8404909216606082015291608083019060ff600160c01b90910416600281111561109d5761109d61460a565b60028111156110ae576110ae61460a565b81526020015f820160199054906101000a900460ff1615151515815260200160018201548152602001600282015481526020016003820180548060200260200160405190810160405280929190818152602001828054801561115e57602002820191905f5260205f20905f905b82829054906101000a90046001600160401b03166001600160401b03168152602001906008019060208260070104928301926001038202915080841161111b5790505b5050505050815250509050919050565b6060805f61117a611b82565b90505f61118682612341565b9050805f036111dd578182516001600160401b038111156111a9576111a961491f565b6040519080825280602002602001820160405280156111d2578160200160208202803683370190505b509350935050509091565b806001600160401b038111156111f5576111f561491f565b60405190808252806020026020018201604052801561121e578160200160208202803683370190505b50816001600160401b038111156112375761123761491f565b604051908082528060200260200182016040528015611260578160200160208202803683370190505b5060135491955093505b8015611383575f601361127e600184614947565b8154811061128e5761128e61495a565b905f5260205f2090600891828204019190066004029054906101000a900463ffffffff1690506112be8482612a64565b6112c85750611373565b80866112d38561496e565b945084815181106112e6576112e661495a565b63ffffffff909216602092830291909101909101526014611308600184614947565b815481106113185761131861495a565b905f5260205f2090600491828204019190066008029054906101000a90046001600160401b03168584815181106113515761135161495a565b60200260200101906001600160401b031690816001600160401b031681525050505b61137c8161496e565b905061126a565b5050509091565b6040516001600160401b03831660248201526044810182905261058a9060640160408051601f198184030181529190526020810180516001600160e01b03167f5a88fc890000000000000000000000000000000000000000000000000000000017905261248a565b6113fa612b17565b610e6061140c36839003830183614a1f565b612b86565b5f61142261141d611b82565b612341565b1515919050565b611431611a81565b610e5881613072565b610c448484848460405160240161145494939291906148ea565b60408051601f198184030181529190526020810180516001600160e01b03167fbdd602170000000000000000000000000000000000000000000000000000000017905261248a565b60606114a661116e565b50919050565b5f5482908181146114f2576040517fe988d9a900000000000000000000000000000000000000000000000000000000815260048101929092526024820152604401610cce565b505060015461058a906001600160401b031682610544565b6040516001600160401b0382166024820152610e609060440160408051601f198184030181529190526020810180516001600160e01b03167feff6fc120000000000000000000000000000000000000000000000000000000017905261248a565b611573611a81565b6004546001546001600160401b031690600160901b900460ff16156115d0576040517f43cc14550000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610cce565b50600180546115ea916001600160401b0390911690614ae9565b6001600160401b031661160060208601866145bc565b6001600160401b03161461161760208601866145bc565b60018054611630916001600160401b0390911690614ae9565b909161167b576040517f863d30960000000000000000000000000000000000000000000000000000000081526001600160401b03928316600482015291166024820152604401610cce565b5061168e905060608501604086016145bc565b6001600160401b031661169f6124b4565b6001600160401b031611156116ba60608601604087016145bc565b906116fd576040517f2f9e5e040000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610cce565b505f6117076122c0565b90506001600160401b03811661172360408701602088016145bc565b6001600160401b03161461173d60408701602088016145bc565b829091611789576040517f07208a7f0000000000000000000000000000000000000000000000000000000081526001600160401b03928316600482015291166024820152604401610cce565b505060105463ffffffff166117a46080870160608801614b08565b63ffffffff161480156117db5750601054640100000000900463ffffffff166117d360a0870160808801614b08565b63ffffffff16145b60105463ffffffff808216926401000000009092041690611838576040517fdbe5efd400000000000000000000000000000000000000000000000000000000815263ffffffff928316600482015291166024820152604401610cce565b50505f611843611b82565b6040517f8b3e4a540000000000000000000000000000000000000000000000000000000081529091506001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001690638b3e4a54906118b1908990899089908790600401614cbf565b602060405180830381865afa1580156118cc573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906118f09190614dfa565b5f556001600160401b0361190382612434565b6119f8576010546012545f9161193791600160a01b90910463ffffffff1690600160801b90046001600160401b0316614ae9565b9050806001600160401b031661194b6124b4565b6001600160401b03161015819061199a576040517f3b3c925d0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610cce565b506010546119f490612710906119c2906a0100000000000000000000900461ffff1682614947565b6119d260c08c0160a08d016145bc565b6001600160401b03166119e59190614e11565b6119ef9190614e28565b6130f1565b9150505b611a02878261312a565b611a0c8483611c0b565b505050610c44612296565b6040516001600160401b038316602482015260ff8216604482015261058a9060640160408051601f198184030181529190526020810180516001600160e01b03167ffe9dcaa30000000000000000000000000000000000000000000000000000000017905261248a565b611a896134b6565b611ab660017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005b9061350f565b565b600454600160901b900460ff168015611ade57506001546001600160401b038281169116145b819061058a576040517f9763d0be0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610cce565b806001600160401b0316611b346124b4565b6001600160401b031610819061058a576040517fb7a749200000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610cce565b60607f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316635f82128f6040518163ffffffff1660e01b81526004015f60405180830381865afa158015611bdf573d5f5f3e3d5ffd5b505050506040513d5f823e601f3d908101601f19168201604052611c069190810190614e47565b905090565b6040517fd94fe8320000000000000000000000000000000000000000000000000000000081523360048201525f907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063d94fe83290602401602060405180830381865afa158015611c88573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611cac9190614eee565b6040517ff8a20d4f00000000000000000000000000000000000000000000000000000000815263ffffffff821660048201529091507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063f8a20d4f90602401602060405180830381865afa158015611d30573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611d549190614f09565b8015611e0d57506040517fbcd65bd000000000000000000000000000000000000000000000000000000000815263ffffffff8216600482015233906001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169063bcd65bd090602401602060405180830381865afa158015611dde573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611e029190614f28565b6001600160a01b0316145b3390611e51576040517f0eda1a4e0000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610cce565b5063ffffffff81165f908152601560205260409020546002546001600160401b039182169116811080611ea157506001600160401b0381165f908152600960205260409020611e9f90613516565b155b8190611ee5576040517fe685805d0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610cce565b506002545f90600160801b90046001600160401b031615611f29576002546001600160401b03600160801b90910481165f9081526009602052604090205416611f3d565b600254600160c01b90046001600160401b03165b90506001600160401b038116611f5660208701876145bc565b6001600160401b031610611f6d60208701876145bc565b829091611fb9576040517fe4604dcb0000000000000000000000000000000000000000000000000000000081526001600160401b03928316600482015291166024820152604401610cce565b50506004548451611fe0918791611fdb91600160801b900461ffff169061354f565b61355e565b6002805460089061200090600160401b90046001600160401b0316614f43565b82546001600160401b038083166101009490940a848102910219909116179092555f908152600960209081526040909120919350612040908701876145bc565b815467ffffffffffffffff1981166001600160401b039283169081178455600280546fffffffffffffffffffffffffffffffff19909316909117600160801b92839004909316600160401b029290921763ffffffff60801b191663ffffffff8716919091021782556020870135908201556120be6040870187614f6d565b60038301916120ce919083615041565b506120e16120db8261285e565b86613784565b63ffffffff84165f908152601560205260409020805467ffffffffffffffff19166001600160401b0385169081179091556002805467ffffffffffffffff60801b1916600160801b90920291909117905561213a6137d9565b60015463ffffffff8516906001600160401b0380861691167f8eafa351da7496b88c459278d35122fc65e2163f2c57994f8febbafb8d28d91161218060208b018b6145bc565b6040516001600160401b03909116815260200160405180910390a46121ad6121a6613829565b5f5f61384d565b60018281019190915560035490547f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691637b9eee1d91879161221691600160c01b90910463ffffffff1690600160801b90046001600160401b0316614ae9565b6040517fffffffff0000000000000000000000000000000000000000000000000000000060e085901b16815263ffffffff9290921660048301526001600160401b031660248201526044015f604051808303815f87803b158015612278575f5ffd5b505af115801561228a573d5f5f3e3d5ffd5b50505050505050505050565b611ab65f7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00611ab0565b5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031663a3462e626040518163ffffffff1660e01b8152600401602060405180830381865afa15801561231d573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190611c069190615114565b5f61234a6122c0565b6012546001600160401b0390811691161461236657505f919050565b5f60126001018054806020026020016040519081016040528092919081815260200182805480156123df57602002820191905f5260205f20905f905b82829054906101000a900463ffffffff1663ffffffff16815260200190600401906020826003010492830192600103820291508084116123a25790505b505050505090505f5b815181101561242d57612414848383815181106124075761240761495a565b6020026020010151612a64565b15612425576124228361512f565b92505b6001016123e8565b5050919050565b5f5f61243f83612341565b905080158061244f575060135481105b806124725750601054835161246f91600160401b900461ffff169061354f565b81105b9392505050565b5f600e54600f54611c069190614947565b61058a7f000000000000000000000000000000000000000000000000000000000000000082613a34565b5f611c06426130f1565b5f6124c88261285e565b90506124db816124d6611b82565b613784565b5f8260030180548060200260200160405190810160405280929190818152602001828054801561255957602002820191905f5260205f20905f905b82829054906101000a90046001600160401b03166001600160401b0316815260200190600801906020826007010492830192600103820291508084116125165790505b505050505090505f5b81518110156125ed576125bb620f42406001600201600c9054906101000a900463ffffffff1663ffffffff168484815181106125a0576125a061495a565b60200260200101516001600160401b03166119e59190614e11565b8282815181106125cd576125cd61495a565b6001600160401b0390921660209283029190910190910152600101612562565b506040805160c0810182526001546001600160401b03600160401b82048116835216602082015290810161261f6124b4565b6001600160401b03908116825285548116602080840191909152604080840187905260609384018690528451601280549387015192870151958701518516600160c01b0277ffffffffffffffffffffffffffffffffffffffffffffffff968616600160801b02969096166001600160801b03938616600160401b026fffffffffffffffffffffffffffffffff19909516929095169190911792909217169190911791909117815560808201516013906126d890826151b3565b5060a082015160028201906126ed9082615289565b505060025460015485546040516001600160401b03600160801b90940484169450918316927f2d64863dd7695790314fa64252ef016079e95881297ccbb3aa5ec6c0fa5dcf5192612741928892169061534b565b60405180910390a3505050565b6004805472ff000000000000000000000000000000000000191690556127726124b4565b6001546001600160401b039081165f908152600c60205260409020805467ffffffffffffffff191692909116919091179055600d54600f55611ab66010613072565b6004545f90600160901b900460ff1680156127dd57506002546001600160401b03808416911611155b80156127ff57506002546001600160401b03600160401b909104811690831611155b8290612843576040517f4585366a0000000000000000000000000000000000000000000000000000000081526001600160401b039091166004820152602401610cce565b50506001600160401b03165f90815260096020526040902090565b60605f61287683600201548460030180549050613b06565b905080516001600160401b038111156128915761289161491f565b6040519080825280602002602001820160405280156128ba578160200160208202803683370190505b5091505f5b825181101561242d5760016006018282815181106128df576128df61495a565b6020026020010151815481106128f7576128f761495a565b905f5260205f2090600891828204019190066004029054906101000a900463ffffffff1683828151811061292d5761292d61495a565b63ffffffff909216602092830291909101909101526001016128bf565b5f5f5b835181101561299a5761296c838583815181106124075761240761495a565b612992578381815181106129825761298261495a565b6020026020010151915050610bdc565b60010161294d565b505f9392505050565b600254600160801b90046001600160401b03165b6001600160401b038116158015906129ec57506001600160401b0381165f9081526009602052604090206129ea90613516565b155b15612a17576001600160401b039081165f90815260096020526040902054600160401b9004166129b7565b6002546001600160401b03600160801b909104811690821603612a375750565b6002805467ffffffffffffffff60801b1916600160801b6001600160401b03841602179055610e606137d9565b81515f9081905b80821015612b0d575f6002612a808385615375565b612a8a9190614e28565b90508463ffffffff16868281518110612aa557612aa561495a565b602002602001015163ffffffff1603612ac45760019350505050610bdc565b8463ffffffff16868281518110612add57612add61495a565b602002602001015163ffffffff161015612b0357612afc816001615375565b9250612b07565b8091505b50612a6b565b505f949350505050565b336001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168114610e60576040517f91937cd10000000000000000000000000000000000000000000000000000000081526001600160a01b039091166004820152602401610cce565b60408051808201909152600581527f6f6d65676100000000000000000000000000000000000000000000000000000060208201528151612bdb919063ffffffff165f612bd6620f42406064614e11565b613ba8565b612c316040518060400160405280600981526020017f636f7374466c6f6f720000000000000000000000000000000000000000000000815250826020015163ffffffff166001620f42406064612bd69190614e11565b612c7d6040518060400160405280600781526020017f6d696e4875627300000000000000000000000000000000000000000000000000815250826040015161ffff166001610100613ba8565b612ccf6040518060400160405280600781526020017f6d696e4761696e00000000000000000000000000000000000000000000000000815250826060015161ffff165f6002612710612bd69190614e28565b612d1e6040518060400160405280600681526020017f77696e646f770000000000000000000000000000000000000000000000000000815250826080015163ffffffff16600262093a80613ba8565b612d766040518060400160405280600c81526020017f726573706f6e736554696d6500000000000000000000000000000000000000008152508260a0015163ffffffff16836080015163ffffffff1662093a80613ba8565b612dc66040518060400160405280600881526020017f696e74657276616c0000000000000000000000000000000000000000000000008152508260c0015163ffffffff1660016301e13380613ba8565b612e146040518060400160405280600681526020017f7761726d757000000000000000000000000000000000000000000000000000008152508260e0015163ffffffff165f62278d00613ba8565b612e646040518060400160405280600881526020017f70617469656e636500000000000000000000000000000000000000000000000081525082610100015163ffffffff16600162015180613ba8565b60408051808201909152600981527f6368756e6b426f6e6400000000000000000000000000000000000000000000006020820152610120820151612ec691906001600160801b03166001612bd66101006bffffffffffffffffffffffff614e28565b80516010805460208401516040808601516060870151608088015160a089015160c08a015160e08b01516101008c015163ffffffff9b8c1667ffffffffffffffff19909a1699909917640100000000988c1698909802979097176bffffffff00000000000000001916600160401b61ffff968716026bffff000000000000000000001916176a01000000000000000000009590941694909402929092177fffffffffffffffffffffffff0000000000000000ffffffffffffffffffffffff16600160601b9189169190910263ffffffff60801b191617600160801b91881691909102177fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff16600160a01b9187169190910263ffffffff60c01b191617600160c01b92861692909202919091176001600160e01b0316600160e01b9490921693909302179055610120820151601180546fffffffffffffffffffffffffffffffff19166001600160801b03909216919091179055517f8c398628c7f3ca5f327af881cccc78b222c7dbd5f129330e5083484987649d28906130679083906147bf565b60405180910390a150565b80158015906130845750600f54600e54105b15610e6057600e80545f91826130998361512f565b9190505590506130c2600d82815481106130b5576130b561495a565b905f5260205f2001613c04565b156130d7576130d2815f5f613cbf565b6130e0565b6130e081613daa565b506130ea8161496e565b9050613072565b5f6001600160401b0382111561312657604080516306dfcc6560e41b8152600481019190915260248101839052604401610cce565b5090565b6004805472ff0000000000000000000000000000000000001916600160901b179055600161315b60208401846145bc565b815467ffffffffffffffff19166001600160401b039190911617815561318760408401602085016145bc565b81546001600160401b0391909116600160401b026fffffffffffffffff00000000000000001990911617815560105463ffffffff600160601b909104166131cc6124b4565b6131d69190614ae9565b815477ffffffffffffffffffffffffffffffffffffffffffffffff16600160c01b6001600160401b039283160217825560018083015461321f92600160401b9091041690614ae9565b6001820180546001600160401b039283166fffffffffffffffff000000000000000090911617600160c01b92851683021790556002820180546bffffffff00000000000000001981168255601080546fffffffffffffffff000000000000000019831663ffffffff918216600160601b908102918217865583547fffffffffffffffffffffffff000000000000000000000000ffffffffffffffff90951663ffffffff60801b1990921691909117600160801b640100000000909504831685021780865583547fffffffffffffffff00000000ffffffffffffffffffffffffffffffffffffffff82169290048316600160a01b02918217865583547fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff90911663ffffffff60c01b199092169190911790849004909116909402939093179091556011546003840180546001600160801b039092166fffffffffffffffffffffffffffffffff1983168117825593547fffffffffffffffffffffffffffff000000000000000000000000000000000000909216909317600160401b90910461ffff169091021790555f6004820181905560058201556133e360e0840160c08501614b08565b60028201805463ffffffff92909216600160e01b026001600160e01b0390921691909117905561341660e0840184614f6d565b6006830191613426919083615394565b50613435610100840184614f6d565b600783019161344591908361543b565b5061345360208401846145bc565b6001600160401b03167fafc6b972e411a0fd76016b1e2e8e49b4b1d0cc619c266dd33d70647cd15f02d761348a60e0860186614f6d565b61349a60e0880160c08901614b08565b6040516134a9939291906154ca565b60405180910390a2505050565b7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005c15611ab6576040517f3ee5aeb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b80825d5050565b5f60028254600160c01b900460ff1660028111156135365761353661460a565b14158015610bdc57505054600160c81b900460ff161590565b5f828218828410028218612472565b5f60208301355b8015613587576135748261512f565b9150613581600182614947565b16613565565b5060075460208401358181811c156135d4576040517fcb5a7f2700000000000000000000000000000000000000000000000000000000815260048101929092526024820152604401610cce565b508290506135e56040860186614f6d565b9050148480604001906135f89190614f6d565b9184915061363b576040517f7eab8eb000000000000000000000000000000000000000000000000000000000815260048101929092526024820152604401610cce565b5050811580159061364c5750828210155b8284909161368f576040517f6baa4f6800000000000000000000000000000000000000000000000000000000815260048101929092526024820152604401610cce565b50505f5b8281101561377d576136ab63ffffffff610100614e11565b6136b86040870187614f6d565b838181106136c8576136c861495a565b90506020020160208101906136dd91906145bc565b6001600160401b031611156136f56040870187614f6d565b838181106137055761370561495a565b905060200201602081019061371a91906145bc565b61372a63ffffffff610100614e11565b9091613773576040517fe6bd95210000000000000000000000000000000000000000000000000000000081526001600160401b0390921660048301526024820152604401610cce565b5050600101613693565b5050505050565b5f61378f838361294a565b90508063ffffffff811615610c44576040517ff6e3ff0d00000000000000000000000000000000000000000000000000000000815263ffffffff9091166004820152602401610cce565b600354600160a01b900463ffffffff166137f16124b4565b6137fb9190614ae9565b600180546001600160401b0392909216600160801b0267ffffffffffffffff60801b19909216919091179055565b6008546004545f91611c069161384891906001600160801b0316614e11565b613e6d565b6040517f316fa0f90000000000000000000000000000000000000000000000000000000081523360048201526001600160801b03841660248201525f9081906001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169063316fa0f9906044016020604051808303815f875af11580156138dc573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906139009190615114565b600d80546040805160a0810182526001600160401b038086168252600154811660208301528981169282019290925291955092935090916060820190613947908716613ea0565b65ffffffffffff908116825260016020928301819052845490810185555f9485529382902083519401805492840151604085015160608601516080909601511515600160f01b0260ff60f01b1996909416600160c01b027fffff000000000000ffffffffffffffffffffffffffffffffffffffffffffffff6001600160401b03928316600160801b02167fffff0000000000000000000000000000ffffffffffffffffffffffffffffffff938316600160401b026fffffffffffffffffffffffffffffffff1990971692909816919091179490941716949094179190911791909116179055509392505050565b60605f613a418484613ed2565b9050808015613a6257505f3d1180613a6257505f846001600160a01b03163b115b15613a7757613a6f613ee5565b915050610bdc565b8015613aba576040517f9996b3150000000000000000000000000000000000000000000000000000000081526001600160a01b0385166004820152602401610cce565b3d15613acd57613ac8613efe565b613aff565b6040517fd6bda27500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b5092915050565b6060816001600160401b03811115613b2057613b2061491f565b604051908082528060200260200182016040528015613b49578160200160208202803683370190505b5090505f5f5b8415613ba0576001851615613b8957808383613b6a8161512f565b945081518110613b7c57613b7c61495a565b6020026020010181815250505b60019490941c93613b998161512f565b9050613b4f565b505092915050565b828211158015613bb85750808311155b8484848490919293613bfa576040517fed3851b8000000000000000000000000000000000000000000000000000000008152600401610cce94939291906154f3565b5050505050505050565b80545f90600160801b90046001600160401b03168103613c2557505f919050565b8154600160801b90046001600160401b03165f90815260096020526040902054600160c01b900460ff166001816002811115613c6357613c6361460a565b148061247257505f816002811115613c7d57613c7d61460a565b1480156124725750509054600160401b81046001600160401b039081165f908152600c602052604090205416600160c01b90910465ffffffffffff1610919050565b613cc883613f09565b15613da5577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031663736ff7f5600d8581548110613d0f57613d0f61495a565b5f9182526020909120015460405160e083901b7fffffffff000000000000000000000000000000000000000000000000000000001681526001600160401b0390911660048201526001600160a01b03851660248201526001600160801b03841660448201526064015f604051808303815f87803b158015613d8e575f5ffd5b505af1158015613da0573d5f5f3e3d5ffd5b505050505b505050565b613db381613f09565b15610e60577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166347ec03b4600d8381548110613dfa57613dfa61495a565b5f9182526020909120015460405160e083901b7fffffffff000000000000000000000000000000000000000000000000000000001681526001600160401b0390911660048201526024015f604051808303815f87803b158015613e5b575f5ffd5b505af115801561377d573d5f5f3e3d5ffd5b5f6001600160801b03821115613126576040516306dfcc6560e41b81526080600482015260248101839052604401610cce565b5f65ffffffffffff821115613126576040516306dfcc6560e41b81526030600482015260248101839052604401610cce565b5f5f5f835160208501865af49392505050565b6040513d81523d5f602083013e3d602001810160405290565b6040513d5f823e3d81fd5b5f600d8281548110613f1d57613f1d61495a565b905f5260205f20015f01601e9054906101000a900460ff1690505f600d8381548110613f4b57613f4b61495a565b5f9182526020909120018054911515600160f01b0260ff60f01b19909216919091179055919050565b6001600160401b0381168114610e60575f5ffd5b8035613f9381613f74565b919050565b5f606082840312156114a6575f5ffd5b5f5f60408385031215613fb9575f5ffd5b8235613fc481613f74565b915060208301356001600160401b03811115613fde575f5ffd5b613fea85828601613f98565b9150509250929050565b805163ffffffff1682526020810151614015602084018263ffffffff169052565b50604081015161402b604084018261ffff169052565b506060810151614041606084018261ffff169052565b506080810151614059608084018263ffffffff169052565b5060a081015161407160a084018263ffffffff169052565b5060c081015161408960c084018263ffffffff169052565b5060e08101516140a160e084018263ffffffff169052565b506101008101516140bb61010084018263ffffffff169052565b50610120810151613da56101208401826001600160801b03169052565b5f8151808452602084019350602083015f5b8281101561410e57815163ffffffff168652602095860195909101906001016140ea565b5093949350505050565b5f8151808452602084019350602083015f5b8281101561410e5781516001600160401b031686526020958601959091019060010161412a565b6001600160401b0381511682526001600160401b0360208201511660208301526001600160401b0360408201511660408301526001600160401b0360608201511660608301525f608082015160c060808501526141b160c08501826140d8565b905060a083015184820360a08601526141ca8282614118565b95945050505050565b5f8151808452602084019350602083015f5b8281101561410e5781518652602095860195909101906001016141e5565b80516001600160401b031682525f602082015161422b60208501826001600160401b03169052565b50604082015161424660408501826001600160401b03169052565b50606082015161426160608501826001600160401b03169052565b50608082015161427c60808501826001600160401b03169052565b5060a082015161429760a08501826001600160401b03169052565b5060c08201516142b260c08501826001600160401b03169052565b5060e08201516142cd60e08501826001600160401b03169052565b506101008201516142ea6101008501826001600160401b03169052565b5061012082015161430461012085018263ffffffff169052565b5061014082015161431e61014085018263ffffffff169052565b5061016082015161433861016085018263ffffffff169052565b5061018082015161435261018085018263ffffffff169052565b506101a082015161436c6101a085018263ffffffff169052565b506101c08201516143866101c085018263ffffffff169052565b506101e08201516143a36101e08501826001600160801b03169052565b506102008201516143bb61020085018261ffff169052565b506102208201516143d161022085018215159052565b506102408201516102408401526102608201516102608401526102808201516102c06102808501526144076102c08501826140d8565b90506102a08301518482036102a08601526141ca82826141d3565b60208152614434602082018351613ff4565b5f60208301516144506101608401826001600160401b03169052565b50604083015161022061018084015261446d6102408401826140d8565b905060608401516144836101a085018215159052565b50608084015115156101c084015260a08401516101e084015260c0840151838203601f19016102008501526144b88282614151565b91505060e0840151601f19848303016102208501526141ca8282614203565b6001600160a01b0381168114610e60575f5ffd5b5f5f604083850312156144fc575f5ffd5b823561450781613f74565b91506020830135614517816144d7565b809150509250929050565b803560ff81168114613f93575f5ffd5b5f5f5f5f60608587031215614545575f5ffd5b843561455081613f74565b935061455e60208601614522565b925060408501356001600160401b03811115614578575f5ffd5b8501601f81018713614588575f5ffd5b80356001600160401b0381111561459d575f5ffd5b8760208284010111156145ae575f5ffd5b949793965060200194505050565b5f602082840312156145cc575f5ffd5b813561247281613f74565b5f5f604083850312156145e8575f5ffd5b82356145f381613f74565b915061460160208401614522565b90509250929050565b634e487b7160e01b5f52602160045260245ffd5b6003811061463a57634e487b7160e01b5f52602160045260245ffd5b9052565b602081526146586020820183516001600160401b03169052565b5f602083015161467360408401826001600160401b03169052565b50604083015163ffffffff8116606084015250606083015163ffffffff811660808401525060808301516146aa60a084018261461e565b5060a083015180151560c08401525060c083015160e083015260e0830151610100830152610100830151610120808401526146e9610140840182614118565b949350505050565b604081525f61470360408301856140d8565b82810360208401528084518083526020830191506020860192505f5b818110156147465783516001600160401b031683526020938401939092019160010161471f565b50909695505050505050565b5f5f60408385031215614763575f5ffd5b823561476e81613f74565b946020939093013593505050565b5f61014082840312801561478e575f5ffd5b509092915050565b5f602082840312156147a6575f5ffd5b5035919050565b602081525f61247260208301846140d8565b6101408101610bdc8284613ff4565b5f5f604083850312156147df575f5ffd5b8235915060208301356001600160401b03811115613fde575f5ffd5b5f5f5f5f6060858703121561480e575f5ffd5b84356001600160401b03811115614823575f5ffd5b85016101208188031215614835575f5ffd5b935060208501356001600160401b0381111561484f575f5ffd5b8501601f8101871361485f575f5ffd5b80356001600160401b03811115614874575f5ffd5b8760208260051b8401011115614888575f5ffd5b6020919091019350915060408501356001600160401b038111156148aa575f5ffd5b6148b687828801613f98565b91505092959194509250565b81835281816020850137505f828201602090810191909152601f909101601f19169091010190565b6001600160401b038516815260ff84166020820152606060408201525f6149156060830184866148c2565b9695505050505050565b634e487b7160e01b5f52604160045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b81810381811115610bdc57610bdc614933565b634e487b7160e01b5f52603260045260245ffd5b5f8161497c5761497c614933565b505f190190565b60405161014081016001600160401b03811182821017156149a6576149a661491f565b60405290565b604051601f8201601f191681016001600160401b03811182821017156149d4576149d461491f565b604052919050565b63ffffffff81168114610e60575f5ffd5b8035613f93816149dc565b803561ffff81168114613f93575f5ffd5b80356001600160801b0381168114613f93575f5ffd5b5f610140828403128015614a31575f5ffd5b50614a3a614983565b614a43836149ed565b8152614a51602084016149ed565b6020820152614a62604084016149f8565b6040820152614a73606084016149f8565b6060820152614a84608084016149ed565b6080820152614a9560a084016149ed565b60a0820152614aa660c084016149ed565b60c0820152614ab760e084016149ed565b60e0820152614ac961010084016149ed565b610100820152614adc6101208401614a09565b6101208201529392505050565b6001600160401b038181168382160190811115610bdc57610bdc614933565b5f60208284031215614b18575f5ffd5b8135612472816149dc565b5f5f8335601e19843603018112614b38575f5ffd5b83016020810192503590506001600160401b03811115614b56575f5ffd5b8060051b3603821315614b67575f5ffd5b9250929050565b8183526020830192505f815f5b8481101561410e578135614b8e816149dc565b63ffffffff1686526020958601959190910190600101614b7b565b8183525f7f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff831115614bd9575f5ffd5b8260051b80836020870137939093016020019392505050565b5f8383855260208501945060208460051b820101835f603e19863603015b87821015614cb257848403601f190189528235818112614c2e575f5ffd5b87018035614c3b816149dc565b63ffffffff168552602081013536829003601e19018112614c5a575f5ffd5b016020810190356001600160401b03811115614c74575f5ffd5b803603821315614c82575f5ffd5b60406020870152614c976040870182846148c2565b95505050602083019250602089019850600182019150614c10565b5091979650505050505050565b60608152614ce060608201614cd387613f88565b6001600160401b03169052565b5f614ced60208701613f88565b6001600160401b03166080830152614d0760408701613f88565b6001600160401b031660a0830152614d21606087016149ed565b63ffffffff1660c0830152614d38608087016149ed565b63ffffffff1660e0830152614d4f60a08701613f88565b6001600160401b0316610100830152614d6a60c087016149ed565b63ffffffff16610120830152614d8360e0870187614b23565b610120610140850152614d9b61018085018284614b6e565b915050614dac610100880188614b23565b848303605f1901610160860152614dc4838284614ba9565b925050508281036020840152614ddb818688614bf2565b90508281036040840152614def81856140d8565b979650505050505050565b5f60208284031215614e0a575f5ffd5b5051919050565b8082028115828204841417610bdc57610bdc614933565b5f82614e4257634e487b7160e01b5f52601260045260245ffd5b500490565b5f60208284031215614e57575f5ffd5b81516001600160401b03811115614e6c575f5ffd5b8201601f81018413614e7c575f5ffd5b80516001600160401b03811115614e9557614e9561491f565b8060051b614ea5602082016149ac565b91825260208184018101929081019087841115614ec0575f5ffd5b6020850194505b83851015614def5784519250614edc836149dc565b82825260209485019490910190614ec7565b5f60208284031215614efe575f5ffd5b8151612472816149dc565b5f60208284031215614f19575f5ffd5b81518015158114612472575f5ffd5b5f60208284031215614f38575f5ffd5b8151612472816144d7565b5f6001600160401b0382166001600160401b038103614f6457614f64614933565b60010192915050565b5f5f8335601e19843603018112614f82575f5ffd5b8301803591506001600160401b03821115614f9b575f5ffd5b6020019150600581901b3603821315614b67575f5ffd5b5f5b82811015613da5575f82820155600101614fb4565b600160401b821115614fdd57614fdd61491f565b805482825580831015613da5576003830160021c825f528060205f200160188560031b16801561502257615022815f19840180545f198360200360031b1c1681555050565b5061377d826003850160021c0382614fb2565b5f8135610bdc81613f74565b6001600160401b038311156150585761505861491f565b6150628382614fc9565b5f8181526020902082908460021c5f5b818110156150cd575f5f5b60048110156150c0576150af61509287615035565b6001600160401b03908116600684901b90811b91901b1984161790565b60209690960195915060010161507d565b5083820155600101615072565b506003198616808703818814613bfa575f5f5b82811015615105576150f461509288615035565b6020979097019691506001016150e0565b50848401555050505050505050565b5f60208284031215615124575f5ffd5b815161247281613f74565b5f6001820161514057615140614933565b5060010190565b600160401b82111561515b5761515b61491f565b805482825580831015613da5576007830160031c825f528060205f2001601c8560021b1680156151a0576151a0815f19840180545f198360200360031b1c1681555050565b5061377d826007850160031c0382614fb2565b81516001600160401b038111156151cc576151cc61491f565b6151d68183615147565b602083016151e9835f9081526020902090565b8260031c5f5b8181101561524c575f5f5b600881101561523f5761522e615214875163ffffffff1690565b63ffffffff908116600584901b90811b91901b1984161790565b6020969096019591506001016151fa565b50838201556001016151ef565b506007198416808503818614613bfa575f5f5b8281101561510557615278615214885163ffffffff1690565b60209790970196915060010161525f565b81516001600160401b038111156152a2576152a261491f565b6152ac8183614fc9565b602083016152bf835f9081526020902090565b8260021c5f5b8181101561530b575f5f5b60048110156152fe576152ed61509287516001600160401b031690565b6020969096019591506001016152d0565b50838201556001016152c5565b506003198416808503818614613bfa575f5f5b828110156151055761533a61509288516001600160401b031690565b60209790970196915060010161531e565b604081525f61535d60408301856140d8565b90506001600160401b03831660208301529392505050565b80820180821115610bdc57610bdc614933565b5f8135610bdc816149dc565b6001600160401b038311156153ab576153ab61491f565b6153b58382615147565b5f8181526020902082908460031c5f5b81811015615403575f5f5b60088110156153f6576153e561521487615388565b6020969096019591506001016153d0565b50838201556001016153c5565b506007198616808703818814613bfa575f5f5b828110156151055761542a61521488615388565b602097909701969150600101615416565b6001600160401b038311156154525761545261491f565b600160401b8311156154665761546661491f565b80548382558084101561549a57815f528360205f20018482035f5b81811015615496575f83820155600101615481565b5050505b505f8181526020812083915b858110156154c2578235828201556020909201916001016154a6565b505050505050565b604081525f6154dd604083018587614b6e565b905063ffffffff83166020830152949350505050565b608081525f8551806080840152806020880160a085015e5f60a0828501015260a0601f19601f830116840101915050846020830152836040830152826060830152959450505050505660c0604052336080523480156012575f5ffd5b50604051611699380380611699833981016040819052602f91603f565b6001600160a01b031660a052606a565b5f60208284031215604e575f5ffd5b81516001600160a01b03811681146063575f5ffd5b9392505050565b60805160a05161160e61008b5f395f61092201525f61012c015261160e5ff3fe608060405234801561000f575f5ffd5b506004361061003f575f3560e01c806366d218c0146100435780638b3e4a5414610069578063d6a68e591461007c575b5f5ffd5b610056610051366004610fba565b6100a4565b6040519081526020015b60405180910390f35b610056610077366004611034565b61036f565b61008f61008a3660046110ce565b610487565b60408051928352901515602083015201610060565b604080517f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f60208201527fe621b66f51329285ffa6c51e6d4ee8fbe48d08892a363f882948f64228665e46918101919091527fc89efdaa54c0f20c7adf612882df0950f5a951637e0307cdcb4c672f298b8bc660608201524660808201526001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001660a08201525f90819060c00160408051601f19818403018152919052805160209182012091505f906101809085018561118b565b610190604086016020870161118b565b6101a0606087016040880161118b565b6101b060808801606089016111b7565b6101c060a0890160808a016111b7565b6040805167ffffffffffffffff96871660208201529486169085015293909116606083015263ffffffff908116608083015290911660a082015260c00160408051601f1981840301815291905290505f61022060c0860160a0870161118b565b61023060e0870160c088016111b7565b61023d60e08801886111d0565b60405160200161024e929190611216565b60408051601f1981840301815291905280516020909101206102746101008901896111d0565b604051602001610285929190611252565b60408051601f19818403018152828252805160209182012067ffffffffffffffff9096169083015263ffffffff909316928101929092526060820152608081019190915260a0016040516020818303038152906040529050610366837f2aaed9a5a58c3588e7686056014cd9eaafc8cbbe437e0e0fd75a5f124b95398c8484604051602001610316939291906112a9565b604051602081830303815290604052805190602001206040517f19010000000000000000000000000000000000000000000000000000000000008152600281019290925260228201526042902090565b95945050505050565b5f61037b8684846104ab565b610390610387876100a4565b868686866107dc565b5f61039e60e08801886111d0565b6040516020016103af929190611216565b60408051601f19818403018152919052805160209091012090505f6103d86101008901896111d0565b6040516020016103e9929190611252565b60408051601f19818403018152919052805160209091012090506104136080890160608a016111b7565b61042360a08a0160808b016111b7565b61043360e08b0160c08c016111b7565b6040805163ffffffff94851660208201529284169083015290911660608201526080810183905260a0810182905260c001604051602081830303815290604052805190602001209250505095945050505050565b5f8061049d610495876113c5565b868686610a27565b915091505b94509492505050565b5f6104b960e08501856111d0565b91505f90506104cc6101008601866111d0565b90509050815f03610509576040517f4cc451ee00000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b6101008211158015610532575061400061052960e0870160c088016111b7565b63ffffffff1611155b801561054057506101008111155b8261055160e0880160c089016111b7565b839091926105a6576040517f106e0358000000000000000000000000000000000000000000000000000000008152600481019390935263ffffffff909116602483015260448201526064015b60405180910390fd5b505f91506105cb9050836105c060e0890160c08a016111b7565b63ffffffff16610bfb565b90508181818114610611576040517ff379eb770000000000000000000000000000000000000000000000000000000081526004810192909252602482015260440161059d565b50505f5f5b848110156107d2578015806106a2575061063360e08901896111d0565b82818110610643576106436114a8565b905060200201602081019061065891906111b7565b63ffffffff1661066b60e08a018a6111d0565b6106766001856114d0565b818110610685576106856114a8565b905060200201602081019061069a91906111b7565b63ffffffff16105b6106af60e08a018a6111d0565b838181106106bf576106bf6114a8565b90506020020160208101906106d491906111b7565b90610714576040517f91bdf5bd00000000000000000000000000000000000000000000000000000000815263ffffffff909116600482015260240161059d565b5061075287878461072860e08d018d6111d0565b86818110610738576107386114a8565b905060200201602081019061074d91906111b7565b610c22565b915081151561076460e08a018a6111d0565b83818110610774576107746114a8565b905060200201602081019061078991906111b7565b906107c9576040517ff6e3ff0d00000000000000000000000000000000000000000000000000000000815263ffffffff909116600482015260240161059d565b50600101610616565b5050505050505050565b5f60036107ea8360026114e3565b6107f491906114fa565b6107ff906001611519565b9050838180821015610846576040517f6fdfc17e0000000000000000000000000000000000000000000000000000000081526004810192909252602482015260440161059d565b50505f5f5f5b868110801561085a57508315155b156109d9575f888883818110610872576108726114a8565b9050602002810190610884919061152c565b6108929060208101906111b7565b90505f6108a188888785610c22565b90505f6108df8c8c8c878181106108ba576108ba6114a8565b90506020028101906108cc919061152c565b6108da90602081019061154a565b610c8e565b50509050815f141580156109a857506040517fbcd65bd000000000000000000000000000000000000000000000000000000000815263ffffffff841660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169063bcd65bd090602401602060405180830381865afa15801561096f573d5f5f3e3d5ffd5b505050506040513d601f19601f82011682018060405250810190610993919061158d565b6001600160a01b0316816001600160a01b0316145b156109c157819550866109ba906115ba565b96506109c5565b8294505b505050806109d2906115cf565b905061084c565b50808315610a1c576040517fa80ca36200000000000000000000000000000000000000000000000000000000815263ffffffff909116600482015260240161059d565b505050505050505050565b5f5f610a35865f0151610cd5565b8510610a5157610a46868585610cea565b6001915091506104a2565b85515f90600490610a639060026114e3565b610a6d91906114e3565b87519091505f90610a7f9060026114e3565b610a8b906120006114fa565b610a9590886114e3565b90505f5b886060015151811015610beb578189606001518281518110610abd57610abd6114a8565b602002602001015110610be3575f83838b606001518481518110610ae357610ae36114a8565b6020026020010151610af591906114d0565b610aff91906114e3565b9050868110610b0e5750610beb565b89608001518281518110610b2457610b246114a8565b602002602001015167ffffffffffffffff16610b6c8b8c606001518581518110610b5057610b506114a8565b6020908102919091010151610b678b86818f6115e7565b610e59565b14610b80575f5f95509550505050506104a2565b610bc68a8b606001518481518110610b9a57610b9a6114a8565b60200260200101518a8a600289610bb191906114fa565b610bbb9087611519565b610b679282906115e7565b8a60200151610bd591906114e3565b610bdf9087611519565b9550505b600101610a99565b5060019250505094509492505050565b5f610c068284610eaa565b610c0f84610cd5565b610c199190611519565b90505b92915050565b5f825b84811015610c81578263ffffffff16868683818110610c4657610c466114a8565b9050602002016020810190610c5b91906111b7565b63ffffffff1603610c7957610c71816001611519565b915050610c86565b600101610c25565b505f90505b949350505050565b5f80806041849003610cc2578435602086013560408701355f1a610cb489828585610edb565b955095509550505050610ccc565b505f915060029050825b93509350939050565b5f610c1c82610ce58160026114e3565b610eaa565b5f5f84606001515167ffffffffffffffff811115610d0a57610d0a6112c3565b604051908082528060200260200182016040528015610d33578160200160208202803683370190505b5090505f5b8151811015610dcc57600486606001518281518110610d5957610d596114a8565b6020026020010151610d6b91906114e3565b601087608001518381518110610d8357610d836114a8565b602002602001015167ffffffffffffffff168860200151610da491906114e3565b901b17828281518110610db957610db96114a8565b6020908102919091010152600101610d38565b5084515f90610ddd906004906114e3565b604087015183519192509060051b8301865b868801811015610e4d575f19825b86811115610e405761ffff81511683013560e01c85811015610e1c5750845b815160101c620f4240820201905082811015610e36578092505b50601f1901610dfd565b5095909501948301610def565b50505050509392505050565b6060840151604085015181515f9291905b8015610e9f578060051b8301518060021b87013560e01c888214158482101615610e915750825b9490940193505f1901610e6a565b505050949350505050565b5f80610eb8836120006114fa565b9050806001610ec78287611519565b610ed191906114d0565b610c8691906114fa565b5f80807f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841115610f1457505f91506003905082610f99565b604080515f808252602082018084528a905260ff891692820192909252606081018790526080810186905260019060a0016020604051602081039080840390855afa158015610f65573d5f5f3e3d5ffd5b5050604051601f1901519150506001600160a01b038116610f9057505f925060019150829050610f99565b92505f91508190505b9450945094915050565b5f6101208284031215610fb4575f5ffd5b50919050565b5f60208284031215610fca575f5ffd5b813567ffffffffffffffff811115610fe0575f5ffd5b610c8684828501610fa3565b5f5f83601f840112610ffc575f5ffd5b50813567ffffffffffffffff811115611013575f5ffd5b6020830191508360208260051b850101111561102d575f5ffd5b9250929050565b5f5f5f5f5f60608688031215611048575f5ffd5b853567ffffffffffffffff81111561105e575f5ffd5b61106a88828901610fa3565b955050602086013567ffffffffffffffff811115611086575f5ffd5b61109288828901610fec565b909550935050604086013567ffffffffffffffff8111156110b1575f5ffd5b6110bd88828901610fec565b969995985093965092949392505050565b5f5f5f5f606085870312156110e1575f5ffd5b843567ffffffffffffffff8111156110f7575f5ffd5b850160a08188031215611108575f5ffd5b935060208501359250604085013567ffffffffffffffff81111561112a575f5ffd5b8501601f8101871361113a575f5ffd5b803567ffffffffffffffff811115611150575f5ffd5b876020828401011115611161575f5ffd5b949793965060200194505050565b803567ffffffffffffffff81168114611186575f5ffd5b919050565b5f6020828403121561119b575f5ffd5b610c198261116f565b803563ffffffff81168114611186575f5ffd5b5f602082840312156111c7575f5ffd5b610c19826111a4565b5f5f8335601e198436030181126111e5575f5ffd5b83018035915067ffffffffffffffff8211156111ff575f5ffd5b6020019150600581901b360382131561102d575f5ffd5b5f8184825b858110156112475763ffffffff611231836111a4565b168352602092830192919091019060010161121b565b509095945050505050565b5f7f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83111561127f575f5ffd5b8260051b80858437919091019392505050565b5f81518060208401855e5f93019283525090919050565b8381525f6103666112bd6020840186611292565b84611292565b634e487b7160e01b5f52604160045260245ffd5b60405160a0810167ffffffffffffffff811182821017156112fa576112fa6112c3565b60405290565b604051601f8201601f1916810167ffffffffffffffff81118282101715611329576113296112c3565b604052919050565b5f67ffffffffffffffff82111561134a5761134a6112c3565b5060051b60200190565b5f82601f830112611363575f5ffd5b813561137661137182611331565b611300565b8082825260208201915060208360051b860101925085831115611397575f5ffd5b602085015b838110156113bb576113ad8161116f565b83526020928301920161139c565b5095945050505050565b5f60a082360312156113d5575f5ffd5b6113dd6112d7565b823581526020808401359082015260408084013590820152606083013567ffffffffffffffff81111561140e575f5ffd5b830136601f82011261141e575f5ffd5b803561142c61137182611331565b8082825260208201915060208360051b85010192503683111561144d575f5ffd5b6020840193505b8284101561146f578335825260209384019390910190611454565b6060850152505050608083013567ffffffffffffffff811115611490575f5ffd5b61149c36828601611354565b60808301525092915050565b634e487b7160e01b5f52603260045260245ffd5b634e487b7160e01b5f52601160045260245ffd5b81810381811115610c1c57610c1c6114bc565b8082028115828204841417610c1c57610c1c6114bc565b5f8261151457634e487b7160e01b5f52601260045260245ffd5b500490565b80820180821115610c1c57610c1c6114bc565b5f8235603e19833603018112611540575f5ffd5b9190910192915050565b5f5f8335601e1984360301811261155f575f5ffd5b83018035915067ffffffffffffffff821115611579575f5ffd5b60200191503681900382131561102d575f5ffd5b5f6020828403121561159d575f5ffd5b81516001600160a01b03811681146115b3575f5ffd5b9392505050565b5f816115c8576115c86114bc565b505f190190565b5f600182016115e0576115e06114bc565b5060010190565b5f5f858511156115f5575f5ffd5b83861115611601575f5ffd5b50508201939190920391505660c060405234801561000f575f5ffd5b5060405161239e38038061239e83398101604081905261002e9161005c565b6001600160a01b039182166080521660a052610094565b6001600160a01b0381168114610059575f5ffd5b50565b5f5f6040838503121561006d575f5ffd5b825161007881610045565b602084015190925061008981610045565b809150509250929050565b60805160a0516122c06100de5f395f818161012701526102d101525f818160a801528181610de001528181610fba015281816113b8015281816114f101526118bd01526122c05ff3fe608060405234801561000f575f5ffd5b506004361061009f575f3560e01c806395126fe611610072578063bdd6021711610058578063bdd602171461015f578063eff6fc1214610172578063fe9dcaa314610185575f5ffd5b806395126fe614610122578063970e53ae14610149575f5ffd5b806306433b1b146100a3578063350d4063146100e75780634283632c146100fc5780635a88fc891461010f575b5f5ffd5b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6040516001600160a01b0390911681526020015b60405180910390f35b6100fa6100f5366004611c6d565b610198565b005b6100fa61010a366004611cf7565b610507565b6100fa61011d366004611d2a565b61066f565b6100ca7f000000000000000000000000000000000000000000000000000000000000000081565b6101515f5481565b6040519081526020016100de565b6100fa61016d366004611c6d565b610751565b6100fa610180366004611d54565b610832565b6100fa610193366004611cf7565b61084e565b6101a06109f3565b5f6101aa85610a2a565b90505f8154600160c01b900460ff1660028111156101ca576101ca611d6f565b1485906101fb57604051638c26ad5560e01b81526001600160401b0390911660048201526024015b60405180910390fd5b506001600160401b038086165f908152600a602090815260408083203384529091529020805490911661022c610ae3565b6001600160401b031611158633909161028b576040517f86b3da550000000000000000000000000000000000000000000000000000000081526001600160401b0390921660048301526001600160a01b031660248201526044016101f2565b505061029685610af2565b60018201548691166102c15760405163761e702b60e11b815260ff90911660048201526024016101f2565b506102cd858585610b07565b5f5f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031663d6a68e5961030786610bc2565b8989896040518563ffffffff1660e01b81526004016103299493929190611dee565b6040805180830381865afa158015610343573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906103679190611ea8565b9150915061037482610cdb565b83548490600890610396908490600160401b90046001600160801b0316611eef565b92506101000a8154816001600160801b0302191690836001600160801b031602179055506103c387610af2565b60018401805490911890558080156103de5750600183015415155b156103ec57505050506104f9565b83546003805463ffffffff600160a01b909304831692600891610418918591600160401b900416611f0e565b825463ffffffff9182166101009390930a92830291909202199091161790555083547fffffffffffffffff00000000ffffffffffffffffffffffffffffffffffffffff1684558080156104965750835483546001600160401b039091169061049490620f424090600160401b90046001600160801b0316611f3e565b145b156104e657835460ff60c01b1916600160c01b17845560405133906001600160401b038a16907fe3fb7bc1fbf055364f96136d63d00f88171a8fd204abdc578541105c533ef04f905f90a36104f4565b6104f4888460020154610d12565b505050505b610501610e6e565b50505050565b61050f6109f3565b61051882610e98565b60015461053490600160c01b90046001600160401b0316610f11565b60085460ff8216108015610552575061054c81610af2565b60055416155b8190610590576040517f81cd476000000000000000000000000000000000000000000000000000000000815260ff90911660048201526024016101f2565b5061059a81610af2565b6005805491909117905560405133815260ff8216906001600160401b038416907fe29bef452401c300f33b19062dd54fef2742f3ac83ab9558eff4011fa5fe57d99060200160405180910390a3604080518082019091523381526004546020820190610610906001600160801b03165f80610f71565b905260ff82165f908152600b60209081526040909120825181547fffffffffffffffffffffffff0000000000000000000000000000000000000000166001600160a01b0390911617815591015160019091015561066b610e6e565b5050565b6106776109f3565b5f61068183610a2a565b90505f816003016040516020016106989190611f51565b60408051808303601f1901815282825280516020918201205f5486546002880154938601919091526001600160401b031692840192909252606083015260808201819052915060a001604051602081830303815290604052805190602001208314849061073d576040517f806202f80000000000000000000000000000000000000000000000000000000081526001600160401b0390911660048201526024016101f2565b5061074784611167565b505061066b610e6e565b6107596109f3565b61076284610e98565b61076b83610af2565b600654600554188491166107985760405163761e702b60e11b815260ff90911660048201526024016101f2565b506107a4838383610b07565b6107ad83610af2565b6006805490911790556107be61147d565b8260ff16846001600160401b03167f02f5d7def18b75f266be2bc5f57dca61f5c94f6c2bba861456708fedf475fceb84846040516107fd929190612036565b60405180910390a360ff83165f908152600b60205260409020600101546004546104f9919033906001600160801b03166114e1565b61083a6109f3565b61084381611167565b61084b610e6e565b50565b6108566109f3565b61085f82610e98565b6003546001545f9161088b9163ffffffff600160c01b9283900416916001600160401b03910416612049565b905061089682610af2565b600654600554188391166108c35760405163761e702b60e11b815260ff90911660048201526024016101f2565b50806001600160401b03166108d6610ae3565b6001600160401b0316118282909161092e576040517f8bdb1d3000000000000000000000000000000000000000000000000000000000815260ff90921660048301526001600160401b031660248201526044016101f2565b50506004805472ff00000000000000000000000000000000000019169055604051600181526001600160401b038416907f316e140afc55769accfeccba1376019457c1e06e8958ca685cbd318b9ad69c7c9060200160405180910390a2600280546001600160401b03165f9081526009602090815260408083206001015460ff87168452600b909252909120546109e2926001600160a01b03909116906109d36115cc565b6109dd9190612068565b6114e1565b6109ea6115f0565b5061066b610e6e565b6109fb611656565b610a2860017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005b906116af565b565b6004545f907201000000000000000000000000000000000000900460ff168015610a6257506002546001600160401b03808416911611155b8015610a8457506002546001600160401b03600160401b909104811690831611155b8290610ac8576040517f4585366a0000000000000000000000000000000000000000000000000000000081526001600160401b0390911660048201526024016101f2565b50506001600160401b03165f90815260096020526040902090565b5f610aed426116b6565b905090565b5f610b0160ff83166002612178565b92915050565b600754600354610b4191907c0100000000000000000000000000000000000000000000000000000000900463ffffffff1660ff86166116eb565b81148015610b8457506008805460ff8516908110610b6157610b61612183565b905f5260205f2001548282604051610b7a929190612197565b6040518091039020145b8390610501576040517fa9a28d2400000000000000000000000000000000000000000000000000000000815260ff90911660048201526024016101f2565b610bf16040518060a001604052805f81526020015f81526020015f815260200160608152602001606081525090565b6040805160a08101825260075481526003805463ffffffff6c01000000000000000000000000820481166020850152600160801b909104169282019290925260028401549184015490916060830191610c4a9190611736565b815260200183600301805480602002602001604051908101604052809291908181526020018280548015610ccc57602002820191905f5260205f20905f905b82829054906101000a90046001600160401b03166001600160401b031681526020019060080190602082600701049283019260010382029150808411610c895790505b50505050508152509050919050565b5f6001600160801b03821115610d0e576040516306dfcc6560e41b815260806004820152602481018390526044016101f2565b5090565b6001600160401b0382165f908152600960205260409020805460ff60c01b19167802000000000000000000000000000000000000000000000000178155610d576117d8565b80546040513391600160801b900463ffffffff16906001600160401b038616907f668c35479b398649ea9ef8986acbfc58e3bfed7208f23b89a3a45596e6eec45b905f90a4610da5826118ad565b610db68160010154336109dd6115cc565b80546040517f50f72c120000000000000000000000000000000000000000000000000000000081527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316916350f72c1291610e2e91600160801b900463ffffffff169060029033906004016121a6565b6020604051808303815f875af1158015610e4a573d5f5f3e3d5ffd5b505050506040513d601f19601f8201168201806040525081019061050191906121ec565b610a285f7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00610a22565b6004547201000000000000000000000000000000000000900460ff168015610ecd57506001546001600160401b038281169116145b819061066b576040517f9763d0be0000000000000000000000000000000000000000000000000000000081526001600160401b0390911660048201526024016101f2565b806001600160401b0316610f23610ae3565b6001600160401b031610819061066b576040517fb7a749200000000000000000000000000000000000000000000000000000000081526001600160401b0390911660048201526024016101f2565b6040517f316fa0f90000000000000000000000000000000000000000000000000000000081523360048201526001600160801b03841660248201525f9081906001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169063316fa0f9906044016020604051808303815f875af1158015611000573d5f5f3e3d5ffd5b505050506040513d601f19601f820116820180604052508101906110249190612203565b600d80546040805160a0810182526001600160401b03808616825260015481166020830152898116928201929092529195509293509091606082019061106b908716611977565b65ffffffffffff908116825260016020928301819052845490810185555f9485529382902083519401805492840151604085015160608601516080909601511515600160f01b0260ff60f01b1996909416600160c01b027fffff000000000000ffffffffffffffffffffffffffffffffffffffffffffffff6001600160401b03928316600160801b02167fffff0000000000000000000000000000ffffffffffffffffffffffffffffffff938316600160401b027fffffffffffffffffffffffffffffffff0000000000000000000000000000000090971692909816919091179490941716949094179190911791909116179055509392505050565b5f61117182610a2a565b60015490915061119090600160801b90046001600160401b0316610f11565b5f8154600160c01b900460ff1660028111156111ae576111ae611d6f565b1482906111da57604051638c26ad5560e01b81526001600160401b0390911660048201526024016101f2565b506001600160401b0382165f908152600a602090815260408083203384529091529020611205610ae3565b81546001600160401b0390811691168110611258576040517fb4db2f4c0000000000000000000000000000000000000000000000000000000081526001600160401b0390911660048201526024016101f2565b506003545f90600160c01b900463ffffffff16611273610ae3565b61127d9190612049565b82547fffffffffffffffff000000000000000000000000000000000000000000000000166001600160401b0382161783556008549091506112c09061010061221e565b5f19901c6001830155825483906014906112e690600160a01b900463ffffffff16612231565b91906101000a81548163ffffffff021916908363ffffffff1602179055506001600201600881819054906101000a900463ffffffff1661132590612231565b825463ffffffff9182166101009390930a9283029190920219909116179055600380546001600160401b0380841667ffffffffffffffff19909216821790925560405190815233918616907fe81cf21a3281c2af1490740bea90dc0ac279e4dd4c806e66b1ee5761b33a49e79060200160405180910390a36113af6113a86115cc565b8583610f71565b600283015582547f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690637b9eee1d90600160801b900463ffffffff166113ff846001612049565b6040517fffffffff0000000000000000000000000000000000000000000000000000000060e085901b16815263ffffffff9290921660048301526001600160401b031660248201526044015f604051808303815f87803b158015611461575f5ffd5b505af1158015611473573d5f5f3e3d5ffd5b5050505050505050565b600354600160a01b900463ffffffff16611495610ae3565b61149f9190612049565b600180546001600160401b0392909216600160801b027fffffffffffffffff0000000000000000ffffffffffffffffffffffffffffffff909216919091179055565b6114ea836119a9565b156115c7577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031663736ff7f5600d858154811061153157611531612183565b5f9182526020909120015460405160e083901b7fffffffff000000000000000000000000000000000000000000000000000000001681526001600160401b0390911660048201526001600160a01b03851660248201526001600160801b03841660448201526064015f604051808303815f87803b1580156115b0575f5ffd5b505af11580156115c2573d5f5f3e3d5ffd5b505050505b505050565b6008546004545f91610aed916115eb91906001600160801b0316612255565b610cdb565b6004805472ff00000000000000000000000000000000000019169055611614610ae3565b6001546001600160401b039081165f908152600c60205260409020805467ffffffffffffffff191692909116919091179055600d54600f55610a286010611a14565b7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005c15610a28576040517f3ee5aeb500000000000000000000000000000000000000000000000000000000815260040160405180910390fd5b80825d5050565b5f6001600160401b03821115610d0e57604080516306dfcc6560e41b81526004810191909152602481018390526044016101f2565b5f5f6116f685611a93565b905080831061171857611713848661170e848761221e565b611aa8565b61172d565b61172d85611727816002612255565b85611aa8565b95945050505050565b6060816001600160401b038111156117505761175061226c565b604051908082528060200260200182016040528015611779578160200160208202803683370190505b5090505f5f5b84156117d05760018516156117b95780838361179a81612280565b9450815181106117ac576117ac612183565b6020026020010181815250505b60019490941c936117c981612280565b905061177f565b505092915050565b600254600160801b90046001600160401b03165b6001600160401b0381161580159061182157506001600160401b0381165f90815260096020526040902061181f90611aff565b155b1561184c576001600160401b039081165f90815260096020526040902054600160401b9004166117ec565b6002546001600160401b03600160801b90910481169082160361186c5750565b600280547fffffffffffffffff0000000000000000ffffffffffffffffffffffffffffffff16600160801b6001600160401b0384160217905561084b61147d565b6118b6816119a9565b1561084b577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166347ec03b4600d83815481106118fd576118fd612183565b5f9182526020909120015460405160e083901b7fffffffff000000000000000000000000000000000000000000000000000000001681526001600160401b0390911660048201526024015f604051808303815f87803b15801561195e575f5ffd5b505af1158015611970573d5f5f3e3d5ffd5b5050505050565b5f65ffffffffffff821115610d0e576040516306dfcc6560e41b815260306004820152602481018390526044016101f2565b5f600d82815481106119bd576119bd612183565b905f5260205f20015f01601e9054906101000a900460ff1690505f600d83815481106119eb576119eb612183565b5f9182526020909120018054911515600160f01b0260ff60f01b19909216919091179055919050565b8015801590611a265750600f54600e54105b1561084b57600e80545f9182611a3b83612280565b919050559050611a64600d8281548110611a5757611a57612183565b905f5260205f2001611b4e565b15611a7957611a74815f5f6114e1565b611a82565b611a82816118ad565b50611a8c81612298565b9050611a14565b5f610b0182611aa3816002612255565b611c0b565b5f80611ab684612000611f3e565b90505f611ac38285612255565b611acd908761221e565b9050600485838310611adf5783611ae1565b825b611aeb9190612255565b611af59190612255565b9695505050505050565b5f60028254600160c01b900460ff166002811115611b1f57611b1f611d6f565b14158015610b0157505054790100000000000000000000000000000000000000000000000000900460ff161590565b80545f90600160801b90046001600160401b03168103611b6f57505f919050565b8154600160801b90046001600160401b03165f90815260096020526040902054600160c01b900460ff166001816002811115611bad57611bad611d6f565b1480611c0457505f816002811115611bc757611bc7611d6f565b148015611c0457508254600160401b81046001600160401b039081165f908152600c602052604090205416600160c01b90910465ffffffffffff16105b9392505050565b5f80611c1983612000611f3e565b9050806001611c2882876122ad565b611c32919061221e565b611c3c9190611f3e565b949350505050565b6001600160401b038116811461084b575f5ffd5b803560ff81168114611c68575f5ffd5b919050565b5f5f5f5f60608587031215611c80575f5ffd5b8435611c8b81611c44565b9350611c9960208601611c58565b925060408501356001600160401b03811115611cb3575f5ffd5b8501601f81018713611cc3575f5ffd5b80356001600160401b03811115611cd8575f5ffd5b876020828401011115611ce9575f5ffd5b949793965060200194505050565b5f5f60408385031215611d08575f5ffd5b8235611d1381611c44565b9150611d2160208401611c58565b90509250929050565b5f5f60408385031215611d3b575f5ffd5b8235611d4681611c44565b946020939093013593505050565b5f60208284031215611d64575f5ffd5b8135611c0481611c44565b634e487b7160e01b5f52602160045260245ffd5b5f8151808452602084019350602083015f5b82811015611dbc5781516001600160401b0316865260209586019590910190600101611d95565b5093949350505050565b81835281816020850137505f828201602090810191909152601f909101601f19169091010190565b606081525f61010082018651606084015260208701516080840152604087015160a0840152606087015160a060c0850152818151808452610120860191506020830193505f92505b80831015611e595783518252602082019150602084019350600183019250611e36565b506080890151858203605f190160e08701529250611e778184611d83565b92505050611e8a602084018760ff169052565b8281036040840152611e9d818587611dc6565b979650505050505050565b5f5f60408385031215611eb9575f5ffd5b825160208401519092508015158114611ed0575f5ffd5b809150509250929050565b634e487b7160e01b5f52601160045260245ffd5b6001600160801b038181168382160190811115610b0157610b01611edb565b63ffffffff8281168282160390811115610b0157610b01611edb565b634e487b7160e01b5f52601260045260245ffd5b5f82611f4c57611f4c611f2a565b500490565b81545f83815260208120909183915f5b82600382011015611fb05781546001600160401b038082168652604082811c82166020880152608083811c9092169087015260c09190911c606086015290930192600190910190600401611f61565b90549082811015611fd1576001600160401b03821684526020909301926001015b82811015611ff3576001600160401b03604083901c1684526020909301926001015b82811015612015576001600160401b03608083901c1684526020909301926001015b8281101561202b5760c082901c84526020840193505b509195945050505050565b602081525f611c3c602083018486611dc6565b6001600160401b038181168382160190811115610b0157610b01611edb565b5f6001600160801b0383168061208057612080611f2a565b806001600160801b0384160491505092915050565b6001815b60018411156120d0578085048111156120b4576120b4611edb565b60018416156120c257908102905b60019390931c928002612099565b935093915050565b5f826120e657506001610b01565b816120f257505f610b01565b816001811461210857600281146121125761212e565b6001915050610b01565b60ff84111561212357612123611edb565b50506001821b610b01565b5060208310610133831016604e8410600b8410161715612151575081810a610b01565b61215d5f198484612095565b805f190482111561217057612170611edb565b029392505050565b5f611c0483836120d8565b634e487b7160e01b5f52603260045260245ffd5b818382375f9101908152919050565b63ffffffff8416815260608101600484106121cf57634e487b7160e01b5f52602160045260245ffd5b8360208301526001600160a01b0383166040830152949350505050565b5f602082840312156121fc575f5ffd5b5051919050565b5f60208284031215612213575f5ffd5b8151611c0481611c44565b81810381811115610b0157610b01611edb565b5f63ffffffff821663ffffffff810361224c5761224c611edb565b60010192915050565b8082028115828204841417610b0157610b01611edb565b634e487b7160e01b5f52604160045260245ffd5b5f6001820161229157612291611edb565b5060010190565b5f816122a6576122a6611edb565b505f190190565b80820180821115610b0157610b01611edb56",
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

// PackChallengeFor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5a88fc89.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function challengeFor(uint64 id, bytes32 claim) returns()
func (placement *Placement) PackChallengeFor(id uint64, claim [32]byte) []byte {
	enc, err := placement.abi.Pack("challengeFor", id, claim)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChallengeFor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5a88fc89.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function challengeFor(uint64 id, bytes32 claim) returns()
func (placement *Placement) TryPackChallengeFor(id uint64, claim [32]byte) ([]byte, error) {
	return placement.abi.Pack("challengeFor", id, claim)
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

// PackCommitFor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe4c95632.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function commitFor(bytes32 instance, (uint64,uint256,uint64[]) proposal) returns()
func (placement *Placement) PackCommitFor(instance [32]byte, proposal PlacementProposal) []byte {
	enc, err := placement.abi.Pack("commitFor", instance, proposal)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCommitFor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe4c95632.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function commitFor(bytes32 instance, (uint64,uint256,uint64[]) proposal) returns()
func (placement *Placement) TryPackCommitFor(instance [32]byte, proposal PlacementProposal) ([]byte, error) {
	return placement.abi.Pack("commitFor", instance, proposal)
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

// PackInstanceHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x970e53ae.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function instanceHash() view returns(bytes32)
func (placement *Placement) PackInstanceHash() []byte {
	enc, err := placement.abi.Pack("instanceHash")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackInstanceHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x970e53ae.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function instanceHash() view returns(bytes32)
func (placement *Placement) TryPackInstanceHash() ([]byte, error) {
	return placement.abi.Pack("instanceHash")
}

// UnpackInstanceHash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x970e53ae.
//
// Solidity: function instanceHash() view returns(bytes32)
func (placement *Placement) UnpackInstanceHash(data []byte) ([32]byte, error) {
	out, err := placement.abi.Unpack("instanceHash", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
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
	if bytes.Equal(raw[:4], placement.abi.Errors["AddressEmptyCode"].ID.Bytes()[:4]) {
		return placement.UnpackAddressEmptyCodeError(raw[4:])
	}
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
	if bytes.Equal(raw[:4], placement.abi.Errors["CandidatesOutOfOrder"].ID.Bytes()[:4]) {
		return placement.UnpackCandidatesOutOfOrderError(raw[4:])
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
	if bytes.Equal(raw[:4], placement.abi.Errors["EmptyInstance"].ID.Bytes()[:4]) {
		return placement.UnpackEmptyInstanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["FailedCall"].ID.Bytes()[:4]) {
		return placement.UnpackFailedCallError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["HubBeyondCandidates"].ID.Bytes()[:4]) {
		return placement.UnpackHubBeyondCandidatesError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["InstanceExpired"].ID.Bytes()[:4]) {
		return placement.UnpackInstanceExpiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["InstanceOutdated"].ID.Bytes()[:4]) {
		return placement.UnpackInstanceOutdatedError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["InstanceTooLarge"].ID.Bytes()[:4]) {
		return placement.UnpackInstanceTooLargeError(raw[4:])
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
	if bytes.Equal(raw[:4], placement.abi.Errors["OtherInstance"].ID.Bytes()[:4]) {
		return placement.UnpackOtherInstanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["OtherLineup"].ID.Bytes()[:4]) {
		return placement.UnpackOtherLineupError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["OtherPlan"].ID.Bytes()[:4]) {
		return placement.UnpackOtherPlanError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["OtherPricing"].ID.Bytes()[:4]) {
		return placement.UnpackOtherPricingError(raw[4:])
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
	if bytes.Equal(raw[:4], placement.abi.Errors["ReentrancyGuardReentrantCall"].ID.Bytes()[:4]) {
		return placement.UnpackReentrancyGuardReentrantCallError(raw[4:])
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
	if bytes.Equal(raw[:4], placement.abi.Errors["SyncSumTooLarge"].ID.Bytes()[:4]) {
		return placement.UnpackSyncSumTooLargeError(raw[4:])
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
	if bytes.Equal(raw[:4], placement.abi.Errors["WrongChunkCount"].ID.Bytes()[:4]) {
		return placement.UnpackWrongChunkCountError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["WrongRound"].ID.Bytes()[:4]) {
		return placement.UnpackWrongRoundError(raw[4:])
	}
	if bytes.Equal(raw[:4], placement.abi.Errors["WrongSyncSumCount"].ID.Bytes()[:4]) {
		return placement.UnpackWrongSyncSumCountError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PlacementAddressEmptyCode represents a AddressEmptyCode error raised by the Placement contract.
type PlacementAddressEmptyCode struct {
	Target common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AddressEmptyCode(address target)
func PlacementAddressEmptyCodeErrorID() common.Hash {
	return common.HexToHash("0x9996b315c842ff135b8fc4a08ad5df1c344efbc03d2687aecc0678050d2aac89")
}

// UnpackAddressEmptyCodeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AddressEmptyCode(address target)
func (placement *Placement) UnpackAddressEmptyCodeError(raw []byte) (*PlacementAddressEmptyCode, error) {
	out := new(PlacementAddressEmptyCode)
	if err := placement.abi.UnpackIntoInterface(out, "AddressEmptyCode", raw); err != nil {
		return nil, err
	}
	return out, nil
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

// PlacementCandidatesOutOfOrder represents a CandidatesOutOfOrder error raised by the Placement contract.
type PlacementCandidatesOutOfOrder struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CandidatesOutOfOrder(uint32 id)
func PlacementCandidatesOutOfOrderErrorID() common.Hash {
	return common.HexToHash("0x91bdf5bd520866ddee44aea4eaa7851f1f6a4e3a04e7290a48112d4dc4ec6f80")
}

// UnpackCandidatesOutOfOrderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CandidatesOutOfOrder(uint32 id)
func (placement *Placement) UnpackCandidatesOutOfOrderError(raw []byte) (*PlacementCandidatesOutOfOrder, error) {
	out := new(PlacementCandidatesOutOfOrder)
	if err := placement.abi.UnpackIntoInterface(out, "CandidatesOutOfOrder", raw); err != nil {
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

// PlacementEmptyInstance represents a EmptyInstance error raised by the Placement contract.
type PlacementEmptyInstance struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error EmptyInstance()
func PlacementEmptyInstanceErrorID() common.Hash {
	return common.HexToHash("0x4cc451ee2839583882bd321cc050dffad2ac788244b6ba88ba8164b833a45d4b")
}

// UnpackEmptyInstanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error EmptyInstance()
func (placement *Placement) UnpackEmptyInstanceError(raw []byte) (*PlacementEmptyInstance, error) {
	out := new(PlacementEmptyInstance)
	if err := placement.abi.UnpackIntoInterface(out, "EmptyInstance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementFailedCall represents a FailedCall error raised by the Placement contract.
type PlacementFailedCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FailedCall()
func PlacementFailedCallErrorID() common.Hash {
	return common.HexToHash("0xd6bda27508c0fb6d8a39b4b122878dab26f731a7d4e4abe711dd3731899052a4")
}

// UnpackFailedCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FailedCall()
func (placement *Placement) UnpackFailedCallError(raw []byte) (*PlacementFailedCall, error) {
	out := new(PlacementFailedCall)
	if err := placement.abi.UnpackIntoInterface(out, "FailedCall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementHubBeyondCandidates represents a HubBeyondCandidates error raised by the Placement contract.
type PlacementHubBeyondCandidates struct {
	Hubs       *big.Int
	Candidates *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HubBeyondCandidates(uint256 hubs, uint256 candidates)
func PlacementHubBeyondCandidatesErrorID() common.Hash {
	return common.HexToHash("0xcb5a7f27eda679fc7d6cfd8d52a20b6b32218edd1b31a800ce41ef2287ee9fa1")
}

// UnpackHubBeyondCandidatesError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HubBeyondCandidates(uint256 hubs, uint256 candidates)
func (placement *Placement) UnpackHubBeyondCandidatesError(raw []byte) (*PlacementHubBeyondCandidates, error) {
	out := new(PlacementHubBeyondCandidates)
	if err := placement.abi.UnpackIntoInterface(out, "HubBeyondCandidates", raw); err != nil {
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

// PlacementInstanceTooLarge represents a InstanceTooLarge error raised by the Placement contract.
type PlacementInstanceTooLarge struct {
	Candidates *big.Int
	Clients    *big.Int
	Chunks     *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InstanceTooLarge(uint256 candidates, uint256 clients, uint256 chunks)
func PlacementInstanceTooLargeErrorID() common.Hash {
	return common.HexToHash("0x106e03586dadb872c1314ed557463bc057787aa7147088c02e7d36506cece6d8")
}

// UnpackInstanceTooLargeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InstanceTooLarge(uint256 candidates, uint256 clients, uint256 chunks)
func (placement *Placement) UnpackInstanceTooLargeError(raw []byte) (*PlacementInstanceTooLarge, error) {
	out := new(PlacementInstanceTooLarge)
	if err := placement.abi.UnpackIntoInterface(out, "InstanceTooLarge", raw); err != nil {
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

// PlacementOtherInstance represents a OtherInstance error raised by the Placement contract.
type PlacementOtherInstance struct {
	Given   [32]byte
	Current [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OtherInstance(bytes32 given, bytes32 current)
func PlacementOtherInstanceErrorID() common.Hash {
	return common.HexToHash("0xe988d9a9d2297e2aff734c51b7af1cca9aed61fdea98f46f515c7f360a1b8d9a")
}

// UnpackOtherInstanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OtherInstance(bytes32 given, bytes32 current)
func (placement *Placement) UnpackOtherInstanceError(raw []byte) (*PlacementOtherInstance, error) {
	out := new(PlacementOtherInstance)
	if err := placement.abi.UnpackIntoInterface(out, "OtherInstance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementOtherLineup represents a OtherLineup error raised by the Placement contract.
type PlacementOtherLineup struct {
	Given   uint64
	Current uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OtherLineup(uint64 given, uint64 current)
func PlacementOtherLineupErrorID() common.Hash {
	return common.HexToHash("0x07208a7f4a0478ab3bb8bfc649239e7bab0cff918c7a685d559ef48a8bf2fc9d")
}

// UnpackOtherLineupError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OtherLineup(uint64 given, uint64 current)
func (placement *Placement) UnpackOtherLineupError(raw []byte) (*PlacementOtherLineup, error) {
	out := new(PlacementOtherLineup)
	if err := placement.abi.UnpackIntoInterface(out, "OtherLineup", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementOtherPlan represents a OtherPlan error raised by the Placement contract.
type PlacementOtherPlan struct {
	Plan uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OtherPlan(uint64 plan)
func PlacementOtherPlanErrorID() common.Hash {
	return common.HexToHash("0x806202f89e8807fadcb9411b9eae98736597547613328d17dc595064aaa83948")
}

// UnpackOtherPlanError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OtherPlan(uint64 plan)
func (placement *Placement) UnpackOtherPlanError(raw []byte) (*PlacementOtherPlan, error) {
	out := new(PlacementOtherPlan)
	if err := placement.abi.UnpackIntoInterface(out, "OtherPlan", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PlacementOtherPricing represents a OtherPricing error raised by the Placement contract.
type PlacementOtherPricing struct {
	Omega     uint32
	CostFloor uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OtherPricing(uint32 omega, uint32 costFloor)
func PlacementOtherPricingErrorID() common.Hash {
	return common.HexToHash("0xdbe5efd4dc29225022aeb956e83f57082a1d025ffc907611cccd4e6c5b83d5c7")
}

// UnpackOtherPricingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OtherPricing(uint32 omega, uint32 costFloor)
func (placement *Placement) UnpackOtherPricingError(raw []byte) (*PlacementOtherPricing, error) {
	out := new(PlacementOtherPricing)
	if err := placement.abi.UnpackIntoInterface(out, "OtherPricing", raw); err != nil {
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

// PlacementReentrancyGuardReentrantCall represents a ReentrancyGuardReentrantCall error raised by the Placement contract.
type PlacementReentrancyGuardReentrantCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ReentrancyGuardReentrantCall()
func PlacementReentrancyGuardReentrantCallErrorID() common.Hash {
	return common.HexToHash("0x3ee5aeb571de7fc460830b4d0017439a1ca56fb0bc39062227ade4fe4a24c1ca")
}

// UnpackReentrancyGuardReentrantCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ReentrancyGuardReentrantCall()
func (placement *Placement) UnpackReentrancyGuardReentrantCallError(raw []byte) (*PlacementReentrancyGuardReentrantCall, error) {
	out := new(PlacementReentrancyGuardReentrantCall)
	if err := placement.abi.UnpackIntoInterface(out, "ReentrancyGuardReentrantCall", raw); err != nil {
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

// PlacementSyncSumTooLarge represents a SyncSumTooLarge error raised by the Placement contract.
type PlacementSyncSumTooLarge struct {
	Sum  uint64
	Most *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SyncSumTooLarge(uint64 sum, uint256 most)
func PlacementSyncSumTooLargeErrorID() common.Hash {
	return common.HexToHash("0xe6bd952119ced6e72ce4e1178c42f89fbf155c40b42d981e89ddb5d667721b8a")
}

// UnpackSyncSumTooLargeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SyncSumTooLarge(uint64 sum, uint256 most)
func (placement *Placement) UnpackSyncSumTooLargeError(raw []byte) (*PlacementSyncSumTooLarge, error) {
	out := new(PlacementSyncSumTooLarge)
	if err := placement.abi.UnpackIntoInterface(out, "SyncSumTooLarge", raw); err != nil {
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

// PlacementWrongChunkCount represents a WrongChunkCount error raised by the Placement contract.
type PlacementWrongChunkCount struct {
	Given  *big.Int
	Needed *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongChunkCount(uint256 given, uint256 needed)
func PlacementWrongChunkCountErrorID() common.Hash {
	return common.HexToHash("0xf379eb77fedac3aa5f304484bb24b0bebf07e895fd2a3523dce4621c8161c219")
}

// UnpackWrongChunkCountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongChunkCount(uint256 given, uint256 needed)
func (placement *Placement) UnpackWrongChunkCountError(raw []byte) (*PlacementWrongChunkCount, error) {
	out := new(PlacementWrongChunkCount)
	if err := placement.abi.UnpackIntoInterface(out, "WrongChunkCount", raw); err != nil {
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

// PlacementWrongSyncSumCount represents a WrongSyncSumCount error raised by the Placement contract.
type PlacementWrongSyncSumCount struct {
	Given *big.Int
	Hubs  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongSyncSumCount(uint256 given, uint256 hubs)
func PlacementWrongSyncSumCountErrorID() common.Hash {
	return common.HexToHash("0x7eab8eb0322c7f3f46f24b9e46555a6420be41ad5be4bfbd67e0207eb23c9e01")
}

// UnpackWrongSyncSumCountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongSyncSumCount(uint256 given, uint256 hubs)
func (placement *Placement) UnpackWrongSyncSumCountError(raw []byte) (*PlacementWrongSyncSumCount, error) {
	out := new(PlacementWrongSyncSumCount)
	if err := placement.abi.UnpackIntoInterface(out, "WrongSyncSumCount", raw); err != nil {
		return nil, err
	}
	return out, nil
}
