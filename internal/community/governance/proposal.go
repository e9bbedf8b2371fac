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

// recentProposals is how many are searched for a bond that is still to be settled.
const recentProposals = 20

// unknownEffect stands for the effects of a proposal whose event is missing.
const unknownEffect = "UNKNOWN: the endpoint lacks this proposal's event"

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

func (s State) open() bool { return s == Pending || s == Voting || s == Passed }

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
	// VotingEnds and Expires are the last seconds for voting and for executing, and ExecutableAt is the
	// first for executing. All three move when the outcome turns late.
	VotingEnds   uint64 `json:"voting_ends"`
	ExecutableAt uint64 `json:"executable_at"`
	Expires      uint64 `json:"expires"`

	// EventMissing says that the endpoint lacks the event that made the proposal. Its reason is then
	// unknown, and so are its effects unless it is a report. The rest is from the contract's state.
	EventMissing bool `json:"event_missing,omitempty"`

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
	latest, err := latestProposal(ctx, client)
	if err != nil {
		return Proposal{}, err
	}
	if id == 0 || id > latest {
		return Proposal{}, fmt.Errorf("there is no proposal %d: %d have been made", id, latest)
	}
	return findProposal(ctx, client, id)
}

// ReadProposals returns at most so many proposals, or reports only, the newest first.
func ReadProposals(ctx context.Context, client *chain.Client, most int, reportsOnly bool) ([]Proposal, error) {
	latest, err := latestProposal(ctx, client)
	if err != nil {
		return nil, err
	}
	proposals := []Proposal{}
	for id := latest; id > 0 && len(proposals) < most; id-- {
		if reportsOnly {
			report, err := readCouncil(ctx, client, council.PackReports(id.big()), council.UnpackReports)
			if err != nil {
				return nil, err
			} else if report.Hub == 0 {
				continue
			}
		}
		p, err := findProposal(ctx, client, id)
		if err != nil {
			return nil, err
		}
		proposals = append(proposals, p)
	}
	return proposals, nil
}

// ReadOpen returns the proposals that await votes, execution or the settling of a bond, the newest first.
func ReadOpen(ctx context.Context, client *chain.Client) ([]Proposal, error) {
	latest, err := latestProposal(ctx, client)
	if err != nil {
		return nil, err
	}
	oldest, err := oldestOfInterest(ctx, client, latest)
	if err != nil {
		return nil, err
	}
	var open []Proposal
	for id := latest; id >= oldest; id-- {
		state, stateErr := readState(ctx, client, id)
		report, reportErr := readCouncil(ctx, client, council.PackReports(id.big()), council.UnpackReports)
		if err := cmp.Or(stateErr, reportErr); err != nil {
			return nil, err
		}
		if state == Executed || !state.open() && (report.Hub == 0 || report.Closed) {
			continue
		}
		p, err := findProposal(ctx, client, id)
		if err != nil {
			return nil, err
		}
		open = append(open, p)
	}
	return open, nil
}

// oldestOfInterest goes back some proposals, and then on until one has expired, so that a flood of them hides no
// open one. It is at least 1.
func oldestOfInterest(ctx context.Context, client *chain.Client, latest ProposalID) (ProposalID, error) {
	oldest := latest - min(latest, recentProposals) + 1
	for ; oldest > 1; oldest-- {
		expiry, err := readCouncil(ctx, client, council.PackProposalExpiry((oldest - 1).big()), council.UnpackProposalExpiry)
		if err != nil || expiry < client.LastConfirmed().Time {
			return oldest, err
		}
	}
	return oldest, nil
}

func latestProposal(ctx context.Context, client *chain.Client) (ProposalID, error) {
	latest, err := readCouncil(ctx, client, council.PackLatestProposalId(), council.UnpackLatestProposalId)
	if err != nil {
		return 0, err
	}
	return ProposalID(latest.Uint64()), nil
}

func readState(ctx context.Context, client *chain.Client, id ProposalID) (State, error) {
	state, err := readCouncil(ctx, client, council.PackState(id.big()), council.UnpackState)
	return states[state], err
}

// findProposal reads a proposal that exists, with its event. The time of its snapshot says where to look for that.
func findProposal(ctx context.Context, client *chain.Client, id ProposalID) (Proposal, error) {
	snapshot, err := readCouncil(ctx, client, council.PackProposalSnapshot(id.big()), council.UnpackProposalSnapshot)
	if err != nil {
		return Proposal{}, err
	}
	own := func(event *councilbind.CouncilProposalCreated) bool { return event.ProposalId.Cmp(id.big()) == 0 }
	events, err := history(ctx, client, client.Network().Council, council.GetABI().Events["ProposalCreated"], council.UnpackProposalCreatedEvent,
		snapshot.Uint64(), func(events []*councilbind.CouncilProposalCreated) bool { return slices.ContainsFunc(events, own) })
	if err != nil {
		return Proposal{}, err
	}
	if i := slices.IndexFunc(events, own); i >= 0 {
		return readProposal(ctx, client, id, events[i])
	}
	return readProposal(ctx, client, id, nil)
}

// readOrigin returns who made a proposal and when, and why if there is its event to tell.
func readOrigin(ctx context.Context, client *chain.Client, id ProposalID, created *councilbind.CouncilProposalCreated) (Proposal, error) {
	if created != nil {
		return Proposal{
			ID: id, Proposer: created.Proposer, Reason: created.Description,
			Snapshot: created.VoteStart.Uint64(), created: created,
		}, nil
	}
	proposer, proposerErr := readCouncil(ctx, client, council.PackProposalProposer(id.big()), council.UnpackProposalProposer)
	snapshot, snapshotErr := readCouncil(ctx, client, council.PackProposalSnapshot(id.big()), council.UnpackProposalSnapshot)
	if err := cmp.Or(proposerErr, snapshotErr); err != nil {
		return Proposal{}, err
	}
	return Proposal{ID: id, Proposer: proposer, Snapshot: snapshot.Uint64(), EventMissing: true}, nil
}

// readProposal reads a proposal that exists. Its event is nil if the endpoint lacks it.
func readProposal(ctx context.Context, client *chain.Client, id ProposalID, created *councilbind.CouncilProposalCreated) (Proposal, error) {
	p, originErr := readOrigin(ctx, client, id, created)
	state, stateErr := readCouncil(ctx, client, council.PackState(id.big()), council.UnpackState)
	votes, votesErr := readCouncil(ctx, client, council.PackProposalVotes(id.big()), council.UnpackProposalVotes)
	deadline, deadlineErr := readCouncil(ctx, client, council.PackProposalDeadline(id.big()), council.UnpackProposalDeadline)
	eta, etaErr := readCouncil(ctx, client, council.PackProposalEta(id.big()), council.UnpackProposalEta)
	expiry, expiryErr := readCouncil(ctx, client, council.PackProposalExpiry(id.big()), council.UnpackProposalExpiry)
	report, reportErr := readCouncil(ctx, client, council.PackReports(id.big()), council.UnpackReports)
	if err := cmp.Or(originErr, stateErr, votesErr, deadlineErr, etaErr, expiryErr, reportErr); err != nil {
		return Proposal{}, fmt.Errorf("reading proposal %d: %w", id, err)
	}
	p.State = states[state]
	p.VotingEnds = deadline.Uint64()
	p.ExecutableAt = max(eta.Uint64(), p.VotingEnds+1) // the first revision has no wait, and gives 0
	p.Expires = expiry
	p.For, p.Against, p.Abstain = Weight{votes.ForVotes}, Weight{votes.AgainstVotes}, Weight{votes.AbstainVotes}
	p.Quorum = Weight{new(big.Int)}
	var err error
	if p.State != Pending {
		if p.Quorum.Int, err = p.readQuorum(ctx, client, eta.Sign() != 0); err != nil {
			return Proposal{}, err
		}
	}
	if report.Hub == 0 {
		p.Effects = p.describeCalls(client.Network())
		return p, nil
	}
	accused, err := registry.Lookup(ctx, client, chain.Block{}, roster.ID(report.Hub))
	p.Accused, p.BondOpen = accused.Name, !report.Closed && p.State != Executed
	p.Effects = []string{"slash and remove " + accused.Name + ", and reward the reporter"}
	return p, err
}

// readQuorum asks for the proposal's own quorum where proposals have one, as they do where they have a wait.
func (p Proposal) readQuorum(ctx context.Context, client *chain.Client, own bool) (*big.Int, error) {
	if own {
		return readCouncil(ctx, client, council.PackProposalQuorum(p.ID.big()), council.UnpackProposalQuorum)
	}
	return readCouncil(ctx, client, council.PackQuorum(p.snapshot()), council.UnpackQuorum)
}

func (p Proposal) snapshot() *big.Int { return new(big.Int).SetUint64(p.Snapshot) }

func (p Proposal) describeCalls(network chain.Network) (effects []string) {
	if p.EventMissing {
		return []string{unknownEffect}
	}
	for i, target := range p.created.Targets {
		effects = append(effects, Action{target, p.created.Values[i], p.created.Calldatas[i]}.Describe(network))
	}
	return effects
}

// Standing is what an account can do about a proposal.
type Standing struct {
	Weight *big.Int
	Voted  bool
}

// StandingOf returns an account's weight on a proposal that is past Pending, and whether it voted.
func StandingOf(ctx context.Context, client *chain.Client, p Proposal, account common.Address) (Standing, error) {
	weight, weightErr := readCouncil(ctx, client, council.PackGetVotes(account, p.snapshot()), council.UnpackGetVotes)
	voted, votedErr := readCouncil(ctx, client, council.PackHasVoted(p.ID.big(), account), council.UnpackHasVoted)
	return Standing{weight, voted}, cmp.Or(weightErr, votedErr)
}

// VotingWeight returns an account's weight now, its own and what is delegated to it.
func VotingWeight(ctx context.Context, client *chain.Client, account common.Address) (Weight, error) {
	weight, err := chain.Read(ctx, client, chain.Block{}, client.Network().Votes, members.PackGetVotes(account), members.UnpackGetVotes)
	return Weight{weight}, err
}
