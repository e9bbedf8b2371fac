package keygroup

import (
	"context"
	"slices"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/kmg"
)

// Status is the key group at the latest confirmed block.
type Status struct {
	// Group is the one that issues keys now, or nil until one has formed.
	*Group
	// Outdated says that the term or the serving hubs have changed since Group formed.
	Outdated     bool   `json:"outdated"`
	EpochSeconds uint64 `json:"epoch_seconds"`
	// Next is a later round that is running or has failed, if any.
	Next *Attempt `json:"next,omitempty"`
}

// Group is the outcome of a round.
type Group struct {
	Term  uint64 `json:"term"`
	Round uint64 `json:"round"`
	// Members are the names of those that qualified for a share, and LeftOut those of the rest.
	Members   []string `json:"members"`
	LeftOut   []string `json:"left_out"`
	Threshold int      `json:"threshold"`
	PublicKey string   `json:"public_key"`
}

// Attempt is a round that has not formed a group.
type Attempt struct {
	Round uint64 `json:"round"`
	Phase Phase  `json:"phase"`
	// Deadline is the chain time at which a running phase ends at the latest.
	Deadline uint64 `json:"deadline,omitempty"`
	// Missing are the members that have yet to act, or for want of which the round failed.
	Missing []string `json:"missing"`
}

// ReadStatus reads the group from the chain.
func ReadStatus(ctx context.Context, client *chain.Client) (Status, error) {
	block, err := client.Confirmed(ctx)
	if err != nil {
		return Status{}, err
	}
	o, err := readOverview(ctx, client, block, 0)
	if err != nil {
		return Status{}, err
	}
	status := Status{Outdated: o.outdated, EpochSeconds: o.epochLength}
	if o.formed != 0 {
		r, hubs, err := readNamed(ctx, client, block, o.formed)
		if err != nil {
			return Status{}, err
		}
		key, err := kmg.NewGroupKey(r.Round, r.key)
		if err != nil {
			return Status{}, err
		}
		status.Group = &Group{
			Term: r.Term, Round: r.Number, Threshold: r.Threshold(), PublicKey: key.String(),
			Members: names(hubs, r.qualified, nil), LeftOut: names(hubs, r.Members, r.qualified),
		}
	}
	if o.latest != o.formed {
		r, hubs, err := readNamed(ctx, client, block, o.latest)
		if err != nil {
			return Status{}, err
		}
		status.Next = r.attempt(hubs)
	}
	return status, nil
}

// readNamed reads a round and its members' names. The roster would lack those that have left it.
func readNamed(ctx context.Context, client *chain.Client, at chain.Block, number uint64) (round, map[kmg.HubID]string, error) {
	r, err := readRound(ctx, client, at, number)
	hubs := map[kmg.HubID]string{}
	for _, member := range r.Members {
		candidate, err := registry.Lookup(ctx, client, at, roster.ID(member))
		if err != nil {
			return r, nil, err
		}
		hubs[member] = candidate.Name
	}
	return r, hubs, err
}

func (r round) attempt(hubs map[kmg.HubID]string) *Attempt {
	a := &Attempt{Round: r.Number, Phase: r.phase}
	if r.phase.running() {
		a.Deadline = r.ends
	}
	switch {
	case r.phase == Joining || len(r.joined) < r.Threshold():
		a.Missing = names(hubs, r.Members, r.joined)
	case r.phase == Checking:
		a.Missing = names(hubs, r.qualified, r.approved)
	default:
		a.Missing = names(hubs, r.joined, r.qualified)
	}
	return a
}

func names(hubs map[kmg.HubID]string, of, except []kmg.HubID) []string {
	list := []string{}
	for _, hub := range of {
		if !slices.Contains(except, hub) {
			list = append(list, hubs[hub])
		}
	}
	return list
}
