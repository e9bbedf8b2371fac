package governance

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/councilbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// percentToPass is the council's, and no vote can change it.
const percentToPass = 67

// ProposalID numbers proposals and reports together, from 1. In JSON it is a string.
type ProposalID uint64

// ParseProposalID reads a proposal's number.
func ParseProposalID(text string) (ProposalID, error) {
	n, err := strconv.ParseUint(strings.TrimPrefix(text, "#"), 10, 64)
	if err != nil || n == 0 {
		return 0, fmt.Errorf("%.40q is not a proposal's number", text)
	}
	return ProposalID(n), nil
}

// MarshalText writes the number in decimal.
func (id ProposalID) MarshalText() ([]byte, error) {
	return strconv.AppendUint(nil, uint64(id), 10), nil
}

func (id ProposalID) big() *big.Int { return new(big.Int).SetUint64(uint64(id)) }

// State is where a proposal is in its life.
type State string

// The states. A proposal is Pending only in the second in which it was made.
const (
	Pending  State = "pending"
	Voting   State = "voting"
	Defeated State = "defeated"
	Passed   State = "passed"
	Expired  State = "expired"
	Executed State = "executed"
)

// states are by the Governor's numbers. The council neither cancels nor queues.
var states = map[uint8]State{0: Pending, 1: Voting, 3: Defeated, 4: Passed, 6: Expired, 7: Executed}

// Weight is voting weight, in the votes token's smallest unit. In JSON it is a string.
type Weight struct{ *big.Int }

// MarshalJSON quotes the number, which may be too large for JavaScript.
func (w Weight) MarshalJSON() ([]byte, error) { return strconv.AppendQuote(nil, w.String()), nil }

// Proposal is a proposal or a report, as of the latest block. Times are chain time, in seconds.
type Proposal struct {
	ID       ProposalID     `json:"proposal"`
	State    State          `json:"state"`
	Proposer common.Address `json:"proposer"`
	// Reason is the proposer's own words, and Effects what executing would really do.
	Reason  string   `json:"reason"`
	Effects []string `json:"effects"`
	// Accused names the hub if this is a report, and BondOpen says that its bond is not yet settled.
	Accused  string `json:"accused,omitempty"`
	BondOpen bool   `json:"bond_open,omitempty"`

	For     Weight `json:"for"`
	Against Weight `json:"against"`
	Abstain Weight `json:"abstain"`
	// Quorum is the weight that must vote in favour. It is 0 while the proposal is pending.
	Quorum Weight `json:"quorum"`

	Snapshot uint64 `json:"snapshot"`
	// VotingEnds and Expires are the last seconds for voting and for executing.
	VotingEnds uint64 `json:"voting_ends"`
	Expires    uint64 `json:"expires"`

	created *councilbind.CouncilProposalCreated
}

// Shortfall says why the votes so far do not pass the proposal, or is "" if they do.
func (p Proposal) Shortfall() string {
	cast := new(big.Int).Add(p.For.Int, p.Against.Int)
	cast.Add(cast, p.Abstain.Int)
	if cast.Sign() == 0 {
		return "no vote was cast"
	}
	// Rounded down, so that a share below the bar never shows as 67%.
	share := new(big.Int).Mul(p.For.Int, big.NewInt(100*100))
	if share.Quo(share, cast).Int64() < percentToPass*100 {
		return fmt.Sprintf("%s of the votes cast are in favour, and it takes %d%%", basisPoints.format(share, 0), percentToPass)
	}
	if p.For.Cmp(p.Quorum.Int) < 0 {
		return fmt.Sprintf("the weight in favour is %s, and the quorum is %s", p.For, p.Quorum)
	}
	return ""
}

// ReadProposal returns one proposal.
func ReadProposal(ctx context.Context, client *chain.Client, id ProposalID) (Proposal, error) {
	all, err := creations(ctx, client)
	if err != nil {
		return Proposal{}, err
	}
	for _, created := range all {
		if created.ProposalId.Cmp(id.big()) == 0 {
			return readProposal(ctx, client, created)
		}
	}
	return Proposal{}, fmt.Errorf("there is no proposal %d: %d have been made", id, len(all))
}

// ReadProposals returns at most so many proposals, or reports only, the newest first.
func ReadProposals(ctx context.Context, client *chain.Client, most int, reportsOnly bool) ([]Proposal, error) {
	all, err := creations(ctx, client)
	if err != nil {
		return nil, err
	}
	proposals := []Proposal{}
	for _, created := range slices.Backward(all) {
		if len(proposals) >= most {
			break
		}
		p, err := readProposal(ctx, client, created)
		if err != nil {
			return nil, err
		}
		if !reportsOnly || p.Accused != "" {
			proposals = append(proposals, p)
		}
	}
	return proposals, nil
}

func creations(ctx context.Context, client *chain.Client) ([]*councilbind.CouncilProposalCreated, error) {
	// Most networks have no proposal most of the time, and a search of the logs can be long.
	latest, err := readCouncil(ctx, client, council.PackLatestProposalId(), council.UnpackLatestProposalId)
	if err != nil || latest.Sign() == 0 {
		return nil, err
	}
	return history(ctx, client, client.Network().Council, council.GetABI().Events["ProposalCreated"], council.UnpackProposalCreatedEvent)
}

func readProposal(ctx context.Context, client *chain.Client, created *councilbind.CouncilProposalCreated) (Proposal, error) {
	id := created.ProposalId
	state, stateErr := readCouncil(ctx, client, council.PackState(id), council.UnpackState)
	votes, votesErr := readCouncil(ctx, client, council.PackProposalVotes(id), council.UnpackProposalVotes)
	expiry, expiryErr := readCouncil(ctx, client, council.PackProposalExpiry(id), council.UnpackProposalExpiry)
	report, reportErr := readCouncil(ctx, client, council.PackReports(id), council.UnpackReports)
	if err := cmp.Or(stateErr, votesErr, expiryErr, reportErr); err != nil {
		return Proposal{}, fmt.Errorf("reading proposal %s: %w", id, err)
	}
	p := Proposal{
		ID: ProposalID(id.Uint64()), State: states[state], Proposer: created.Proposer, Reason: created.Description,
		For: Weight{votes.ForVotes}, Against: Weight{votes.AgainstVotes}, Abstain: Weight{votes.AbstainVotes}, Quorum: Weight{new(big.Int)},
		Snapshot: created.VoteStart.Uint64(), VotingEnds: created.VoteEnd.Uint64(), Expires: expiry, created: created,
	}
	var err error
	if p.State != Pending {
		if p.Quorum.Int, err = readCouncil(ctx, client, council.PackQuorum(created.VoteStart), council.UnpackQuorum); err != nil {
			return Proposal{}, err
		}
	}
	if report.Hub == 0 {
		for i, target := range created.Targets {
			p.Effects = append(p.Effects, Action{target, created.Values[i], created.Calldatas[i]}.Describe(client.Network()))
		}
		return p, nil
	}
	accused, err := registry.Lookup(ctx, client, chain.Block{}, roster.ID(report.Hub))
	p.Accused, p.BondOpen = accused.Name, !report.Closed && p.State != Executed
	p.Effects = []string{"slash and remove " + accused.Name + ", and reward the reporter"}
	return p, err
}

// Standing is what an account can do about a proposal.
type Standing struct {
	Weight *big.Int
	Voted  bool
}

// StandingOf returns an account's weight on a proposal that is past Pending, and whether it voted.
func StandingOf(ctx context.Context, client *chain.Client, p Proposal, account common.Address) (Standing, error) {
	weight, weightErr := readCouncil(ctx, client, council.PackGetVotes(account, p.created.VoteStart), council.UnpackGetVotes)
	voted, votedErr := readCouncil(ctx, client, council.PackHasVoted(p.ID.big(), account), council.UnpackHasVoted)
	return Standing{weight, voted}, cmp.Or(weightErr, votedErr)
}

// VotingWeight returns an account's weight now, its own and what is delegated to it.
func VotingWeight(ctx context.Context, client *chain.Client, account common.Address) (Weight, error) {
	weight, err := chain.Read(ctx, client, chain.Block{}, client.Network().Votes, members.PackGetVotes(account), members.UnpackGetVotes)
	return Weight{weight}, err
}
