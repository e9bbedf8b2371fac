package election

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/governance"
)

const (
	// countReserve is the gas that a call of the count may need beyond its budget.
	countReserve = 3_250_000
	// snapshotPatience is how long to wait for a block of a later second.
	snapshotPatience = 5 * time.Second
)

// Open opens an election if one is due. It does nothing if one is open for voting already.
func Open(ctx context.Context, client *chain.Client, sender *chain.Sender) error {
	_, err := opened(ctx, client, sender)
	return err
}

// opened returns the state of an election that is open for voting, whoever opens it.
func opened(ctx context.Context, client *chain.Client, sender *chain.Sender) (State, error) {
	state, err := Current(ctx, client)
	for err == nil && state.Phase != Voting {
		if err := prepare(ctx, sender, state); err != nil && !lostRace(err) {
			return state, err
		}
		state, err = state.next(ctx, client)
	}
	return state, err
}

// prepare takes one step towards an open election.
func prepare(ctx context.Context, sender *chain.Sender, state State) error {
	if state.Due != NotDue {
		return open(ctx, sender, state)
	}
	settings, err := readSettings(ctx, sender.Client(), state.At)
	if err != nil {
		return err
	}
	// Without fixed terms, the next election can open as soon as this one is counted.
	if state.Phase == Counting && settings.Term == 0 {
		return countStep(ctx, sender)
	}
	return errors.New(state.String())
}

// open tries a second time if the votes were minted in the very second of the snapshot, as on a
// chain that makes several blocks a second.
func open(ctx context.Context, sender *chain.Sender, state State) error {
	if err := governance.AwaitHolding(ctx, sender.Client(), "election"); err != nil {
		return err
	}
	err := send(ctx, sender, "open election", contract.PackOpen())
	if !chain.Reverted(err, "NoVoters") {
		return err
	}
	waiting, stop := context.WithTimeout(ctx, snapshotPatience)
	defer stop()
	if _, late := sender.Client().AwaitTime(waiting, state.At.Time+1); late != nil {
		return err
	}
	return send(ctx, sender, "open election", contract.PackOpen())
}

// lostRace reports that somebody else did the same thing first, or that time ran out meanwhile.
func lostRace(err error) bool {
	return chain.Reverted(err, "ElectionNotDue", "NothingToCount", "AlreadyOnSlate", "VotingClosed", "NoSeatToFill")
}

// Count waits for voting to close, pays for what is left of the count, and returns when it is over.
// It does nothing if the latest election has been counted, and fails if it lacks its quorum.
func Count(ctx context.Context, client *chain.Client, sender *chain.Sender) error {
	state, err := Current(ctx, client)
	if err == nil && !state.Quorate() {
		return fmt.Errorf("there is nothing to count: %s", state)
	}
	for number := state.Election; err == nil && state.Election == number && state.Phase != Idle; {
		if state.Countable {
			if err := countStep(ctx, sender); err != nil && !lostRace(err) {
				return err
			}
		}
		state, err = state.next(ctx, client)
	}
	return err
}

// countStep carries the count as far as one transaction can on this chain.
func countStep(ctx context.Context, sender *chain.Sender) error {
	var head struct {
		GasLimit hexutil.Uint64 `json:"gasLimit"`
	}
	if err := sender.Client().Request(ctx, &head, "eth_getBlockByNumber", "latest", false); err != nil {
		return err
	}
	return send(ctx, sender, "count", CountCall(uint64(head.GasLimit)/100*99))
}

// CountCall is the call data that carries the count as far as a transaction of this much gas can.
func CountCall(gas uint64) []byte {
	gas = min(gas, params.MaxTxGas)
	return contract.PackCount(new(big.Int).SetUint64(gas - min(countReserve, gas*3/4)))
}
