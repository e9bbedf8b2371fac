package election

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"sync"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/internal/chain"
)

var events = sync.OnceValue(func() map[string]abi.Event {
	parsed, err := electionbind.ElectionMetaData.ParseABI()
	if err != nil {
		panic(err) // the binding is generated
	}
	return parsed.Events
})

func eventID(name string) common.Hash { return events()[name].ID }

func readLogs(ctx context.Context, client *chain.Client, at chain.Block, judge func([]types.Log) chain.Finding, topics ...[]common.Hash) ([]types.Log, error) {
	return client.History(ctx, at, chain.Search{Contract: client.Network().Election, Topics: topics, Judge: judge})
}

// readLatest returns events of which the last is the latest with those topics, or none.
func readLatest(ctx context.Context, client *chain.Client, at chain.Block, topics ...[]common.Hash) ([]types.Log, error) {
	return readLogs(ctx, client, at, func(logs []types.Log) chain.Finding {
		if len(logs) == 0 {
			return chain.Lacking
		}
		return chain.Sufficient
	}, topics...)
}

// readElection returns the events of one election, from its opening on if the endpoint has that.
func readElection(ctx context.Context, client *chain.Client, state State, number Number) ([]types.Log, error) {
	return readLogs(ctx, client, state.At, func(logs []types.Log) chain.Finding {
		if len(logs) == 0 || logs[0].Topics[0] != eventID(electionbind.ElectionOpenedEventName) {
			return chain.Lacking
		}
		voters, counted := map[common.Hash]bool{}, false
		for _, log := range logs {
			if log.Topics[0] == eventID(electionbind.ElectionVotedEventName) {
				voters[log.Topics[2]] = true
			}
			counted = counted || log.Topics[0] == eventID(electionbind.ElectionCountedEventName)
		}
		switch {
		case number == state.Election && len(voters) != state.Ballots:
			return chain.Lacking
		case counted:
			return chain.Complete
		}
		return chain.Sufficient
	}, nil, []common.Hash{common.BigToHash(big.NewInt(int64(number)))})
}

// readCounts returns the outcomes of the counts that began a term, as far as the endpoint has them, oldest first.
func readCounts(ctx context.Context, client *chain.Client, state State) ([]*electionbind.ElectionCounted, error) {
	logs, err := readLogs(ctx, client, state.At, func(logs []types.Log) chain.Finding {
		counts, err := unpackCounts(logs)
		return chain.CompleteIf(err == nil && allTerms(counts, state))
	}, []common.Hash{eventID(electionbind.ElectionCountedEventName)})
	if err != nil {
		return nil, err
	}
	return unpackCounts(logs)
}

func unpackCounts(logs []types.Log) (_ []*electionbind.ElectionCounted, err error) {
	counts := make([]*electionbind.ElectionCounted, len(logs))
	for i := range logs {
		if counts[i], err = contract.UnpackCountedEvent(&logs[i]); err != nil {
			return nil, err
		}
	}
	return counts, nil
}

// allTerms reports whether counts has the one that began each term. Every count with winners begins one.
func allTerms(counts []*electionbind.ElectionCounted, state State) bool {
	var terms uint64
	for _, count := range counts {
		if len(count.Winners) > 0 {
			terms++
		}
	}
	return terms == state.Term
}

// SittingWinners names the winners of the present term in the order elected. It needs no events.
func SittingWinners(ctx context.Context, client *chain.Client, state State) ([]string, error) {
	ids, err := view(ctx, client, state.At, contract.PackWinners(), contract.UnpackWinners)
	if err != nil {
		return nil, err
	}
	winners, err := describe(ctx, client, state.At, rosterIDs(ids))
	names := make([]string, len(winners))
	for i, winner := range winners {
		names[i] = winner.Name
	}
	return names, err
}

// LastCounted returns the latest election whose count is over.
func LastCounted(ctx context.Context, client *chain.Client, state State) (Number, error) {
	if state.Phase == Idle && state.Quorate() {
		return state.Election, nil
	}
	logs, err := readLatest(ctx, client, state.At, []common.Hash{eventID(electionbind.ElectionCountedEventName)})
	if err != nil {
		return 0, err
	}
	counts, err := unpackCounts(logs)
	if err != nil {
		return 0, err
	}
	if len(counts) == 0 && state.Term > 0 {
		return 0, fmt.Errorf("%w: it shows no count, though term %d has begun", chain.ErrEventsMissing, state.Term)
	}
	if len(counts) == 0 {
		return 0, errors.New("no election has been counted yet: " + state.String())
	}
	return Number(counts[len(counts)-1].Election), nil
}

// LastVoted returns the latest election in which the voter cast a ballot.
func LastVoted(ctx context.Context, client *chain.Client, state State, voter common.Address) (Number, error) {
	ballot, err := view(ctx, client, state.At, contract.PackBallotOf(voter), contract.UnpackBallotOf)
	switch {
	case err != nil:
		return 0, err
	case ballot.Cast:
		return state.Election, nil
	case ballot.Nonce == 0: // each ballot raises it
		return 0, fmt.Errorf("%s has never cast a ballot", voter)
	}
	logs, err := readLatest(ctx, client, state.At, []common.Hash{eventID(electionbind.ElectionVotedEventName)}, nil, []common.Hash{common.BytesToHash(voter[:])})
	if err != nil {
		return 0, err
	}
	if len(logs) == 0 {
		return 0, fmt.Errorf("%w: it shows none of the %d ballot(s) that %s has cast", chain.ErrEventsMissing, ballot.Nonce, voter)
	}
	last, err := contract.UnpackVotedEvent(&logs[len(logs)-1])
	if err != nil {
		return 0, err
	}
	return Number(last.Election), nil
}
