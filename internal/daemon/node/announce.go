package node

import (
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
)

// announcePause is how long a follower that reads no events leaves between two looks at the election, in seconds.
const announcePause = 60 * 60

var electionContract = electionbind.NewElection()

// announcer logs each election once, if its voting is not yet over.
type announcer struct {
	lookedAt uint64 // chain time
	last     election.Number
}

func (a *announcer) announce(ctx context.Context, n *Node, s step) {
	if n.parts.Mode == Looking || n.parts.Log.Info() == nil {
		return
	}
	opening := func(log types.Log) bool {
		_, err := electionContract.UnpackOpenedEvent(&log)
		return log.Address == n.network.Election && err == nil
	}
	if !slices.ContainsFunc(s.Logs, opening) && (!s.audit || s.Cursor.Time < a.lookedAt+announcePause) {
		return
	}
	a.lookedAt = s.Cursor.Time
	state, err := election.Read(ctx, n.parts.Client, n.parts.Client.LastConfirmed())
	if err == nil && state.Election != a.last && state.Phase == election.Voting {
		a.last = state.Election
		n.parts.Log.Info().Uint32("election", uint32(a.last)).Str("closes", chain.Date(state.ClosesAt)).Msg("an election has opened, and members can vote")
	}
}
