package governance

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// Side is how a member votes.
type Side uint8

// The sides, as the Governor numbers them.
const (
	Against Side = iota
	For
	Abstain
)

var sideNames = []string{Against: "against", For: "for", Abstain: "abstain"}

// ParseSide reads a side by its name.
func ParseSide(text string) (Side, error) {
	for side := Against; side <= Abstain; side++ {
		if strings.EqualFold(text, side.String()) {
			return side, nil
		}
	}
	return 0, fmt.Errorf(`a vote is "for" or "against", or "abstain", not %.20q`, text)
}

func (s Side) String() string { return sideNames[s] }

// MarshalText gives the side by name.
func (s Side) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// Voter is one vote on a proposal.
type Voter struct {
	Address common.Address `json:"address"`
	Side    Side           `json:"vote"`
	Weight  Weight         `json:"weight"`
}

// ReadVoters lists the votes on a proposal in the order cast, and reports whether the endpoint has them all.
// Anyone can cast a vote of no weight, so those are left out.
func ReadVoters(ctx context.Context, client *chain.Client, p Proposal) (voters []Voter, all bool, err error) {
	counted := new(big.Int).Add(p.For.Int, p.Against.Int)
	counted.Add(counted, p.Abstain.Int)
	complete := func(voters []Voter) bool {
		found := new(big.Int)
		for _, voter := range voters {
			found.Add(found, voter.Weight.Int)
		}
		return found.Cmp(counted) >= 0
	}
	head, err := client.Head(ctx)
	if err != nil {
		return nil, false, err
	}
	events := council.GetABI().Events
	logs, err := client.History(ctx, head, chain.Search{
		Contract: client.Network().Council, Since: p.Snapshot, Until: p.VotingEnds,
		Topics: [][]common.Hash{{events["VoteCast"].ID, events["VoteCastWithParams"].ID}},
		Judge:  func(logs []types.Log) chain.Finding { return chain.CompleteIf(complete(votersIn(logs, p.ID))) },
	})
	voters = votersIn(logs, p.ID)
	return voters, complete(voters), err
}

func votersIn(logs []types.Log, id ProposalID) []Voter {
	voters := []Voter{}
	add := func(proposal *big.Int, voter Voter) {
		if proposal.Cmp(id.big()) == 0 && voter.Weight.Sign() > 0 && voter.Side <= Abstain {
			voters = append(voters, voter)
		}
	}
	for _, log := range logs {
		if cast, err := council.UnpackVoteCastEvent(&log); err == nil {
			add(cast.ProposalId, Voter{cast.Voter, Side(cast.Support), Weight{cast.Weight}})
		} else if cast, err := council.UnpackVoteCastWithParamsEvent(&log); err == nil {
			add(cast.ProposalId, Voter{cast.Voter, Side(cast.Support), Weight{cast.Weight}})
		}
	}
	return voters
}
