package diagnose

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

// fewLogBlocks is a limit on log queries below which reading a network's history takes hours.
const fewLogBlocks = 400

// checkLimits says what the endpoint lacks, and what this home will ask of it.
func (r *Report) checkLimits(ctx context.Context, client *chain.Client, h *home.Home, blockTime time.Duration) {
	limits, err := client.Limits(ctx)
	if r.failed("history", err) {
		return
	}
	switch {
	case limits.LacksEvents:
		r.add("history", Warning, "the endpoint has pruned this network's early events: known channels stay guarded, but recover a key, or read old proposals, through another")
	case limits.LacksState:
		r.add("history", OK, "the endpoint has this network's events, and only recent state")
	default:
		r.add("history", OK, "the endpoint has this network's events and state")
	}

	level, notes := OK, []string{""}
	if limits.LogBlocks > 0 {
		notes = append(notes, fmt.Sprintf("a log query is limited to about %d blocks", limits.LogBlocks))
		if limits.LogBlocks < fewLogBlocks {
			level = Warning
			notes = append(notes, "that makes reading old events slow")
		}
	}
	if limits.Unbatched {
		level = Warning
		notes = append(notes, "batches are refused, so a lagging node behind a balancer can go unnoticed")
	}
	calls := limits.IdleCalls(client.Network(), h.Config.Role != home.Wallet, blockTime)
	r.add("calls", level, "idle, this %s makes about %d a day%s", h.Config.Role, (calls+50)/100*100, strings.Join(notes, "; "))
}
