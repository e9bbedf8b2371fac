package costtable

import (
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/coordinator/placement"
)

var (
	domainType   = crypto.Keccak256([]byte("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"))
	instanceType = crypto.Keccak256([]byte("Instance(uint64 round,uint64 lineup,uint64 expiry,uint32 omega,uint32 costFloor," +
		"uint64 baseline,uint32 clients,uint32[] candidates,bytes32[] chunks)"))
	claimType     = crypto.Keccak256([]byte("Claim(bytes32 survey,uint32 candidate,uint32[] management,uint32[] sync,uint32[] syncFixed)"))
	surveyType    = crypto.Keccak256([]byte("Survey(uint64 round,uint64 block,uint32[] elected,bytes32 clients)"))
	objectionType = crypto.Keccak256([]byte("Objection(bytes32 survey,uint32 candidate)"))
)

// Domain is the EIP-712 domain of one Placement contract. Its methods give what candidates sign.
type Domain common.Hash

// NewDomain returns the domain of the contract at an address.
func NewDomain(chainID uint64, contract common.Address) Domain {
	name, version := crypto.Keccak256([]byte("Splicer Placement")), crypto.Keccak256([]byte("1"))
	return Domain(crypto.Keccak256Hash(domainType, name, version, word(chainID), common.LeftPadBytes(contract[:], 32)))
}

// Instance is the digest of an endorsement, which the contract checks.
func (d Domain) Instance(in placementbind.Instance) common.Hash {
	return d.digest(instanceType, word(in.Round), word(in.Lineup), word(in.Expiry), word(in.Omega), word(in.CostFloor),
		word(in.Baseline), word(in.Clients), list(in.Candidates), Root(in.Chunks).Bytes())
}

// Claim is the digest of a candidate's own costs.
func (d Domain) Claim(survey common.Hash, candidate uint32, costs Column) common.Hash {
	return d.digest(claimType, survey[:], word(candidate), list(costs.Management), list(costs.Sync), list(costs.SyncFixed))
}

// Objection is the digest of the statement that a candidate understated its costs.
func (d Domain) Objection(survey common.Hash, candidate uint32) common.Hash {
	return d.digest(objectionType, survey[:], word(candidate))
}

// SurveyID names what a set of claims is about.
func SurveyID(round, block uint64, elected []uint32, clients common.Hash) common.Hash {
	return crypto.Keccak256Hash(surveyType, word(round), word(block), list(elected), clients[:])
}

// InstanceHash names all in a round's instance that a plan's cost depends on, as the contract's instanceHash does.
func InstanceHash(r placementbind.RoundsRound) common.Hash {
	return crypto.Keccak256Hash(word(r.Omega), word(r.CostFloor), word(r.Clients), list(r.Candidates), Root(r.Chunks).Bytes())
}

// PlanHash names what a plan claims of an instance, as the contract's challengeFor takes it.
func PlanHash(instance common.Hash, p placementbind.RoundsPlan) common.Hash {
	return crypto.Keccak256Hash(instance[:], word(p.Cost), common.BigToHash(p.Hubs).Bytes(), list(p.SyncSums))
}

func (d Domain) digest(fields ...[]byte) common.Hash {
	return crypto.Keccak256Hash([]byte{0x19, 0x01}, d[:], crypto.Keccak256(fields...))
}

func word[T uint32 | uint64](n T) []byte {
	return new(big.Int).SetUint64(uint64(n)).FillBytes(make([]byte, 32))
}

func list[T uint32 | uint64](numbers []T) []byte {
	data := make([]byte, 0, 32*len(numbers))
	for _, n := range numbers {
		data = append(data, word(n)...)
	}
	return crypto.Keccak256(data)
}

// Propose returns all that a coordinator truthfully claims of the plan in which hubs serve.
func Propose(in *placement.Instance, hubs []int) (placementbind.PlacementProposal, error) {
	plan, err := in.Evaluate(hubs)
	if err != nil {
		return placementbind.PlacementProposal{}, err
	}
	proposal := placementbind.PlacementProposal{Cost: uint64(plan.Cost), Hubs: new(big.Int)}
	for _, n := range plan.Hubs {
		var sum placement.Cost
		for _, l := range plan.Hubs {
			sum += in.Sync[n][l]
		}
		proposal.Hubs.SetBit(proposal.Hubs, n, 1)
		proposal.SyncSums = append(proposal.SyncSums, uint64(sum))
	}
	return proposal, nil
}
