package election

import (
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
)

// Place is how one candidate fares in a tally.
type Place struct {
	// Seat counts from 1 in the order elected, and is 0 for a candidate without one.
	Seat int `json:"seat"`
	// RunnerUp counts from 1 in the order in which vacant seats are offered, and is 0 for the rest.
	RunnerUp int    `json:"runner_up,omitempty"`
	Name     string `json:"name"`
	Region   string `json:"region"`
	// Support is the weight of the ballots that approve it, in decimal.
	Support string `json:"support"`
	// Discount is the part of its seat's price that excellence takes off.
	Discount float64 `json:"discount"`
	// Barred says that it lost its good standing before the count.
	Barred bool `json:"barred"`
}

// Places lists the winners in the order elected, the runners-up in theirs, and then the others by their support.
func (t Tally) Places(ctx context.Context, client *chain.Client) ([]Place, error) {
	candidates, err := describe(ctx, client, chain.Block{}, t.Slate)
	if err != nil {
		return nil, err
	}
	var order, others []int
	for _, seat := range t.Result.Seats {
		order = append(order, seat.Candidate)
	}
	for _, next := range t.Result.RunnersUp {
		order = append(order, next.Candidate)
	}
	for position := range t.Slate {
		if !slices.Contains(order, position) {
			others = append(others, position)
		}
	}
	slices.SortStableFunc(others, func(a, b int) int { return t.Result.Support[b].Cmp(t.Result.Support[a]) })

	places := make([]Place, len(t.Slate))
	for i, position := range append(order, others...) {
		candidate, counted := candidates[position], t.Election.Candidates[position]
		places[i] = Place{
			Name: candidate.Name, Region: candidate.Region, Support: t.Result.Support[position].String(),
			Discount: Millionths(counted.Discount).Float(), Barred: counted.Barred,
		}
		if seats := len(t.Result.Seats); i < seats {
			places[i].Seat = i + 1
		} else if i < len(order) {
			places[i].RunnerUp = i + 1 - seats
		}
	}
	return places, nil
}

// Backing is the part of a ballot's weight that stands behind one winner.
type Backing struct {
	Name  string  `json:"name"`
	Share float64 `json:"share"`
}

// Account is what became of one voter's ballot.
type Account struct {
	Election Number         `json:"election"`
	Final    bool           `json:"final"`
	Voter    common.Address `json:"voter"`
	Weight   string         `json:"weight"`
	Approves []string       `json:"approves"`
	// Supported are the winners among them, in the order elected.
	Supported []Backing `json:"supported"`
}

// Account says whom a voter approved, and which winners the ballot supported.
func (t Tally) Account(ctx context.Context, client *chain.Client, voter common.Address) (Account, error) {
	index, ok := t.ballotOf[voter]
	if !ok {
		return Account{}, fmt.Errorf("%s has cast no ballot in election %d", voter, t.Number)
	}
	ballot := t.Election.Ballots[index]
	candidates, err := describe(ctx, client, chain.Block{}, t.Slate)
	if err != nil {
		return Account{}, err
	}
	a := Account{Election: t.Number, Final: t.Final, Voter: voter, Weight: ballot.Weight.String(), Approves: []string{}, Supported: []Backing{}}
	for _, position := range ballot.Approves {
		a.Approves = append(a.Approves, candidates[position].Name)
	}
	for _, share := range t.Result.Shares(ballot) {
		a.Supported = append(a.Supported, Backing{Name: candidates[share.Candidate].Name, Share: share.Fraction})
	}
	return a, nil
}
