package node

import (
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
)

var electionContract = electionbind.NewElection()

// announce logs an election that opened in these blocks, unless its voting is already over.
func (n *Node) announce(logs []types.Log) {
	if n.parts.Mode == Looking || n.parts.Log.Info() == nil {
		return
	}
	for _, log := range slices.Backward(logs) {
		if log.Address != n.network.Election {
			continue
		}
		if opened, err := electionContract.UnpackOpenedEvent(&log); err == nil {
			n.Go("announcing an election", func(ctx context.Context) error {
				n.announceElection(ctx, election.Number(opened.Election))
				return nil
			})
			return
		}
	}
}

func (n *Node) announceElection(ctx context.Context, number election.Number) {
	state, err := election.Current(ctx, n.parts.Client)
	if err == nil && state.Election == number && state.Phase == election.Voting {
		n.parts.Log.Info().Uint32("election", uint32(number)).Str("closes", chain.Date(state.ClosesAt)).Msg("an election has opened, and members can vote")
	}
}
