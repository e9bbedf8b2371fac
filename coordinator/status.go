package coordinator

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// Status is the placement at the newest confirmed block. Times are chain time, in Unix seconds.
type Status struct {
	// Placed says that Hubs follow a final plan. Until then, all the elected serve.
	Placed bool `json:"placed"`
	// Due says that a new plan is needed, however little it saves.
	Due  bool  `json:"due"`
	Hubs []Hub `json:"hubs"`
	// Reserve names the elected who do not serve.
	Reserve []string `json:"reserve"`
	// Cost is the final plan's, and PlacedAt is when it became final.
	Cost     placement.Cost `json:"cost"`
	PlacedAt uint64         `json:"placed_at"`
	// Round is nil unless one is open.
	Round *Round `json:"round"`
}

// Hub is a serving hub, with what a client adds to its own cost there when it chooses.
type Hub struct {
	Name   string         `json:"name"`
	Offset placement.Cost `json:"offset"`
}

// Round is a placement round that is open.
type Round struct {
	Number     uint64   `json:"number"`
	Candidates []string `json:"candidates"`
	Clients    int      `json:"clients"`
	// Closes is when the leading plan can become final, if nothing displaces or disputes it.
	Closes uint64 `json:"closes"`
	// Demanded counts the chunks of the instance that are demanded and not yet supplied.
	Demanded int `json:"demanded_chunks"`
	// Plans are the newest first.
	Plans []Plan `json:"plans"`
}

// PlanState is how a plan fares in its round.
type PlanState string

// The states of a plan.
const (
	Leading   PlanState = "leading"
	Displaced PlanState = "displaced"
	Refuted   PlanState = "refuted"
	// Dropped is a plan one of whose hubs has lost its seat.
	Dropped PlanState = "dropped"
)

// Plan is a plan as its coordinator committed it.
type Plan struct {
	ID          uint64         `json:"id"`
	Coordinator string         `json:"coordinator"`
	Hubs        []string       `json:"hubs"`
	Cost        placement.Cost `json:"cost"`
	State       PlanState      `json:"state"`
	Challenges  int            `json:"open_challenges"`
}

// Read returns the placement, and the round that may replace it.
func Read(ctx context.Context, client *chain.Client) (Status, error) {
	s, err := readStatus(ctx, client)
	if errors.Is(err, errPlanMissing) { // a block came between two reads
		return readStatus(ctx, client)
	}
	return s, err
}

func readStatus(ctx context.Context, client *chain.Client) (Status, error) {
	block, err := client.Confirmed(ctx)
	if err != nil {
		return Status{}, err
	}
	r, err := registry.Read(ctx, client, block)
	if err != nil {
		return Status{}, err
	}
	v := view{block: block, candidates: r.Candidates}
	if v.PlacementStatus, err = read(ctx, client, block, contract.PackStatus(), contract.UnpackStatus); err != nil {
		return Status{}, err
	}
	s := Status{Placed: v.Placed, Due: v.Due, Hubs: []Hub{}}
	for _, hub := range r.Serving {
		s.Hubs = append(s.Hubs, Hub{hub.Name, placement.Cost(hub.Offset)})
	}
	s.Reserve = v.names(slices.DeleteFunc(slices.Clone(v.Elected), func(id uint32) bool { return slices.Contains(r.Serving.IDs(), roster.ID(id)) }))
	if v.Placed {
		s.Cost, s.PlacedAt = placement.Cost(v.Outcome.Cost), v.Outcome.Time
	}
	if v.Round.Open {
		s.Round, err = readRound(ctx, client, v)
	}
	return s, err
}

func readRound(ctx context.Context, client *chain.Client, v view) (*Round, error) {
	r := v.Round
	plans, err := readPlans(ctx, client, v.block, r)
	if err != nil {
		return nil, err
	}
	round := &Round{
		Number: r.Number, Candidates: v.names(r.Candidates), Clients: int(r.Clients), Closes: r.Closes,
		Demanded: len(chain.Positions(new(big.Int).Xor(r.Demanded, r.Supplied))),
	}
	for _, p := range plans {
		state := Displaced
		switch {
		case p.id == r.Leader:
			state = Leading
		case p.Verdict == refuted:
			state = Refuted
		case p.Dropped:
			state = Dropped
		}
		round.Plans = append(round.Plans, Plan{
			ID: p.id, Coordinator: v.name(p.Coordinator), Hubs: v.names(p.hubs(r)),
			Cost: placement.Cost(min(p.Cost, 1<<63-1)), State: state, Challenges: int(p.OpenChallenges),
		})
	}
	return round, nil
}

func (v view) names(ids []uint32) []string {
	names := make([]string, len(ids))
	for i, id := range ids {
		names[i] = v.name(id)
	}
	return names
}
