package governance

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// maxReason keeps a transaction cheap. Longer evidence belongs behind a link.
const maxReason = 4000

// ErrNotPassed reports a proposal that was defeated, or that expired.
var ErrNotPassed = errors.New("did not take effect")

// Propose opens a vote on the actions, and returns once members can vote.
func Propose(ctx context.Context, sender *chain.Sender, actions []Action, reason string) (Proposal, error) {
	if err := checkReason(reason); err != nil {
		return Proposal{}, err
	}
	var targets []common.Address
	var values []*big.Int
	var calls [][]byte
	for _, a := range actions {
		targets, values, calls = append(targets, a.target), append(values, a.value), append(calls, a.data)
	}
	if err := AwaitHolding(ctx, sender.Client(), "council"); err != nil {
		return Proposal{}, err
	}
	for {
		receipt, err := sender.Send(ctx, councilCall(sender, "propose", council.PackPropose(targets, values, calls, reason)))
		if chain.Reverted(err, "GovernorInsufficientProposerVotes") {
			return Proposal{}, ExplainHolding(ctx, sender.Client(), "council", err)
		}
		if err == nil {
			return opened(ctx, sender.Client(), receipt)
		}
		// The Governor takes the same words and calls only once. A motion that is over can be
		// made again, but repeating one that is open would split its votes.
		revert, ok := errors.AsType[*chain.RevertError](err)
		if !ok || revert.Name != "GovernorUnexpectedProposalState" {
			return Proposal{}, err
		}
		if states[revert.Args[1].(uint8)].open() {
			return Proposal{}, fmt.Errorf("proposal %s is the same, and is still open", revert.Args[0])
		}
		reason += fmt.Sprintf(" (after proposal %s)", revert.Args[0])
	}
}

func checkReason(reason string) error {
	if strings.TrimSpace(reason) == "" {
		return errors.New("give the members a reason")
	}
	if len(reason) > maxReason {
		return fmt.Errorf("the reason has %d bytes, and may have %d: link to the rest", len(reason), maxReason)
	}
	return nil
}

func opened(ctx context.Context, client *chain.Client, receipt *types.Receipt) (Proposal, error) {
	created, err := eventOf(receipt, client.Network().Council, council.UnpackProposalCreatedEvent)
	if err != nil {
		return Proposal{}, err
	}
	if _, err := client.AwaitTime(ctx, created.VoteStart.Uint64()+1); err != nil {
		return Proposal{}, fmt.Errorf("proposal %s was made; waiting for its vote to open: %w", created.ProposalId, err)
	}
	return readProposal(ctx, client, ProposalID(created.ProposalId.Uint64()), created)
}

// Vote casts the sender's whole weight, for good, and returns the proposal as it then stands.
func Vote(ctx context.Context, sender *chain.Sender, p Proposal, side Side) (Proposal, error) {
	client := sender.Client()
	if p.State != Pending && p.State != Voting {
		return p, fmt.Errorf("the vote on proposal %d is over: it is %s", p.ID, p.State)
	}
	if p.State == Pending {
		if _, err := client.AwaitTime(ctx, p.Snapshot+1); err != nil {
			return p, err
		}
	}
	if err := p.checkVoter(ctx, client, sender.Address()); err != nil {
		return p, err
	}
	call := councilCall(sender, "vote on proposal", council.PackCastVote(p.ID.big(), uint8(side)))
	call.Deadline = p.VotingEnds
	if err := send(ctx, sender, call); chain.Reverted(err, "GovernorUnexpectedProposalState") {
		return p, fmt.Errorf("the vote on proposal %d ended before this one was counted", p.ID)
	} else if err != nil {
		return p, err
	}
	return readProposal(ctx, client, p.ID, p.created)
}

func (p Proposal) checkVoter(ctx context.Context, client *chain.Client, voter common.Address) error {
	standing, err := StandingOf(ctx, client, p, voter)
	switch {
	case err != nil:
		return err
	case standing.Voted:
		return fmt.Errorf("%s has already voted on proposal %d, and a vote cannot be changed", voter, p.ID)
	case standing.Weight.Sign() == 0:
		refusal := fmt.Errorf("%s had no voting weight when proposal %d was made: it was no member, or had delegated its vote", voter, p.ID)
		return ExplainHolding(ctx, client, "council", refusal)
	}
	return nil
}

// awaitVerdict returns the proposal once its vote has ended, however often that is extended.
func (p Proposal) awaitVerdict(ctx context.Context, client *chain.Client) (Proposal, error) {
	for {
		ends := p.VotingEnds
		if _, err := client.AwaitTime(ctx, ends+1); err != nil {
			return p, err
		}
		var err error
		if p, err = readProposal(ctx, client, p.ID, p.created); err != nil || p.State != Voting && p.VotingEnds == ends {
			return p, err
		}
	}
}

// Execute waits for the vote to end and for the delay after it, and carries out the proposal, unless
// somebody has. If it did not pass, the error is ErrNotPassed, and a report's bond is settled.
func Execute(ctx context.Context, sender *chain.Sender, p Proposal) (Proposal, error) {
	client := sender.Client()
	p, err := p.awaitVerdict(ctx, client)
	if err != nil {
		return p, err
	}
	if p.State == Passed && p.EventMissing {
		return p, fmt.Errorf("%w: proposal %d passed, but executing it takes the calls and the reason that only its event holds", chain.ErrEventsMissing, p.ID)
	}
	if p.State == Passed {
		if _, err := client.AwaitTime(ctx, p.ExecutableAt); err != nil {
			return p, err
		}
	}
	if call, due := p.conclusion(sender); due {
		// Somebody else may have been first.
		if err := send(ctx, sender, call); err != nil && !chain.Reverted(err, "GovernorUnexpectedProposalState", "NoOpenReport") {
			return p, err
		}
		if p, err = readProposal(ctx, client, p.ID, p.created); err != nil {
			return p, err
		}
	}
	switch p.State {
	case Executed:
		return p, nil
	case Defeated:
		return p, fmt.Errorf("proposal %d %w: it was defeated, as %s", p.ID, ErrNotPassed, p.Shortfall())
	}
	return p, fmt.Errorf("proposal %d %w: it passed, but was not executed in time", p.ID, ErrNotPassed)
}

// conclusion is the call, if any, that a proposal whose vote has ended still needs.
func (p Proposal) conclusion(sender *chain.Sender) (call chain.Call, due bool) {
	if p.State != Passed {
		return councilCall(sender, "close report", council.PackCloseReport(p.ID.big())), p.BondOpen
	}
	c := p.created
	call = councilCall(sender, "execute proposal", council.PackExecute(c.Targets, c.Values, c.Calldatas, crypto.Keccak256Hash([]byte(c.Description))))
	call.Deadline = p.Expires
	return call, true
}
