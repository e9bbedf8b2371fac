package election

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/membersbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// votes is the IVotes interface, which the membership token shares with every other voting token.
var votes = membersbind.NewMembers()

// Vote casts or replaces the sender's ballot. If it must, it first opens an election that is due,
// and enters candidates who registered after the opening.
func Vote(ctx context.Context, client *chain.Client, sender *chain.Sender, ids []roster.ID) error {
	for {
		if err := checkVoter(ctx, client, sender.Address()); err != nil {
			return err
		}
		state, err := opened(ctx, client, sender)
		if err != nil {
			return err
		}
		if _, err := nextNonce(ctx, client, state, sender.Address()); err != nil {
			return err
		}
		if err = castIn(ctx, sender, state, ids); !lostRace(err) {
			return err
		}
		if _, err := client.Await(ctx, state.At); err != nil {
			return err
		}
	}
}

// checkVoter keeps an account without votes from paying to open an election.
func checkVoter(ctx context.Context, client *chain.Client, voter common.Address) error {
	state, err := Current(ctx, client)
	if err != nil || state.Phase == Voting {
		return err
	}
	weight, err := chain.Read(ctx, client, state.At, client.Network().Votes, votes.PackGetVotes(voter), votes.UnpackGetVotes)
	if err != nil {
		return err
	}
	if weight.Sign() == 0 {
		return fmt.Errorf("%s has no votes: it is not a member, or its votes are not delegated to it (election delegate self)", voter)
	}
	return governance.CheckHeld(ctx, client, "election", voter)
}

// nextNonce returns the nonce of the voter's next ballot, or an error if it has no say in this election.
func nextNonce(ctx context.Context, client *chain.Client, state State, voter common.Address) (uint64, error) {
	ballot, err := view(ctx, client, chain.Block{}, contract.PackBallotOf(voter), contract.UnpackBallotOf)
	if err == nil && ballot.Weight.Sign() == 0 {
		refusal := fmt.Errorf("%s had no votes when election %d opened: it was not a member, or its votes were not delegated to it", voter, state.Election)
		return 0, governance.ExplainHolding(ctx, client, "election", refusal)
	}
	return ballot.Nonce, err
}

func castIn(ctx context.Context, sender *chain.Sender, state State, ids []roster.ID) error {
	slate, err := enter(ctx, sender, state, ids)
	if err != nil {
		return err
	}
	bits, err := approvals(slate, ids)
	if err != nil {
		return err
	}
	to := sender.Client().Network().Election
	_, err = sender.Send(ctx, chain.Call{To: &to, Data: contract.PackVote(uint32(state.Election), bits), Label: "vote", Deadline: state.ClosesAt})
	return err
}

// Enter puts candidates who registered after the open election began on its slate.
func Enter(ctx context.Context, client *chain.Client, sender *chain.Sender, ids []roster.ID) error {
	state, err := openState(ctx, client)
	if err == nil {
		_, err = enter(ctx, sender, state, ids)
	}
	return err
}

// enter returns the slate once all of ids are on it. It reads only confirmed blocks, so that no
// reorganisation changes whom a ballot's bits approve.
func enter(ctx context.Context, sender *chain.Sender, state State, ids []roster.ID) ([]roster.ID, error) {
	client := sender.Client()
	slate, err := readSlate(ctx, client, state.At)
	for _, id := range ids {
		if err != nil || slices.Contains(slate, id) {
			continue
		}
		if err = send(ctx, sender, "enter candidate", contract.PackEnter(uint32(id))); err != nil {
			return nil, err
		}
		var at chain.Block
		if at, err = client.Confirmed(ctx); err == nil {
			slate, err = readSlate(ctx, client, at)
		}
	}
	return slate, err
}

// openState returns the current state, or an error if voting is not open.
func openState(ctx context.Context, client *chain.Client) (State, error) {
	state, err := Current(ctx, client)
	if err == nil && state.Phase != Voting {
		err = errors.New(state.String())
	}
	return state, err
}

func approvals(slate, ids []roster.ID) (*big.Int, error) {
	bits := new(big.Int)
	for _, id := range ids {
		position := slices.Index(slate, id)
		if position < 0 {
			return nil, fmt.Errorf("candidate %d registered after the election opened; anyone can add it with election enter", id)
		}
		bits.SetBit(bits, position, 1)
	}
	return bits, nil
}

// Delegate gives the sender's votes to an account, which may be its own, from the next election on.
func Delegate(ctx context.Context, sender *chain.Sender, to common.Address) error {
	token := sender.Client().Network().Votes
	_, err := sender.Send(ctx, chain.Call{To: &token, Data: votes.PackDelegate(to), Label: "delegate"})
	return err
}
