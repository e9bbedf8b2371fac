package election

import (
	"context"
	"errors"
	"fmt"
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

func readLogs(ctx context.Context, client *chain.Client, at chain.Block, topics ...[]common.Hash) ([]types.Log, error) {
	network := client.Network()
	return client.Logs(ctx, network.StartBlock, at.Number, []common.Address{network.Election}, topics...)
}

// readCounts returns the outcome of every finished count, oldest first.
func readCounts(ctx context.Context, client *chain.Client, at chain.Block) ([]*electionbind.ElectionCounted, error) {
	logs, err := readLogs(ctx, client, at, []common.Hash{eventID(electionbind.ElectionCountedEventName)})
	if err != nil {
		return nil, err
	}
	counts := make([]*electionbind.ElectionCounted, len(logs))
	for i := range logs {
		if counts[i], err = contract.UnpackCountedEvent(&logs[i]); err != nil {
			return nil, err
		}
	}
	return counts, nil
}

// LastCounted returns the latest election whose count is over.
func LastCounted(ctx context.Context, client *chain.Client, state State) (Number, error) {
	if state.Phase == Idle && state.Quorate() {
		return state.Election, nil
	}
	counts, err := readCounts(ctx, client, state.At)
	if err != nil {
		return 0, err
	}
	if len(counts) == 0 {
		return 0, errors.New("no election has been counted yet: " + state.String())
	}
	return Number(counts[len(counts)-1].Election), nil
}

// LastVoted returns the latest election in which the voter cast a ballot.
func LastVoted(ctx context.Context, client *chain.Client, state State, voter common.Address) (Number, error) {
	logs, err := readLogs(ctx, client, state.At, []common.Hash{eventID(electionbind.ElectionVotedEventName)}, nil, []common.Hash{common.BytesToHash(voter[:])})
	if err != nil {
		return 0, err
	}
	if len(logs) == 0 {
		return 0, fmt.Errorf("%s has never cast a ballot", voter)
	}
	last, err := contract.UnpackVotedEvent(&logs[len(logs)-1])
	if err != nil {
		return 0, err
	}
	return Number(last.Election), nil
}
