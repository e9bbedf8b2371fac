package election

import (
	"context"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// Say is an account's part in elections.
type Say struct {
	// Weight is what its ballot counts for in the election that is open, and otherwise 0.
	Weight *big.Int
	Voted  bool
	// Delegate has the account's own votes from the next election on. It is zero if nobody has them.
	Delegate common.Address
}

// SayOf reads an account's part at the block of state.
func SayOf(ctx context.Context, client *chain.Client, state State, account common.Address) (Say, error) {
	delegate, err := chain.Read(ctx, client, state.At, client.Network().Votes, votes.PackDelegates(account), votes.UnpackDelegates)
	if err != nil || state.Phase != Voting {
		return Say{Weight: new(big.Int), Delegate: delegate}, err
	}
	ballot, err := view(ctx, client, state.At, contract.PackBallotOf(account), contract.UnpackBallotOf)
	return Say{ballot.Weight, ballot.Cast, delegate}, err
}
