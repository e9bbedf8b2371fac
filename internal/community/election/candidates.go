package election

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
)

// Millionths is a number with six decimals.
type Millionths uint64

// Float gives the number for display.
func (m Millionths) Float() float64 { return float64(m) / 1e6 }

// Excellence is a candidate's score since the last count, from 0 to 1, and the averages behind it.
type Excellence struct {
	Score, Channels    Millionths
	Funds, RunningCost money.Amount
	// Coverage is the part of that time for which the candidate has a record.
	Coverage Millionths
}

// Profile is what a voter can know of a candidate.
type Profile struct {
	roster.Candidate
	Excellence Excellence
	// Role is "hub", "elected" for a winner that does not serve, or "candidate".
	Role string
	// Terms counts the elections that it has won.
	Terms int
	// EventsMissing says that the endpoint lacks old counts, so that it may have won more.
	EventsMissing bool
}

// Profiles describes the candidates who stand or are elected, by name.
func Profiles(ctx context.Context, client *chain.Client, state State) ([]Profile, error) {
	current, field, err := readField(ctx, client, state)
	if err != nil {
		return nil, err
	}
	counts, err := readCounts(ctx, client, state)
	if err != nil {
		return nil, err
	}
	terms := map[roster.ID]int{}
	for _, count := range counts {
		for _, id := range rosterIDs(count.Winners) {
			terms[id]++
		}
	}
	profiles := make([]Profile, len(field))
	for i, candidate := range field {
		p := Profile{Candidate: candidate, Role: "candidate", Terms: terms[candidate.ID], EventsMissing: !allTerms(counts, state)}
		if _, serving := current.Serving.ByID(p.ID); serving {
			p.Role = "hub"
		} else if _, elected := current.Elected.ByID(p.ID); elected {
			p.Role = "elected"
		}
		if _, elected := current.Elected.ByID(p.ID); elected {
			p.Terms = max(p.Terms, 1)
		}
		if p.Excellence, err = readExcellence(ctx, client, state.At, p.ID); err != nil {
			return nil, err
		}
		if p.Excellence.Coverage == 0 {
			p.Excellence.RunningCost = p.RunningCost // there is nothing to average yet
		}
		profiles[i] = p
	}
	return profiles, nil
}

// Resolve finds the candidates that a voter means, by name in any letter case, or by the address of
// the owner or operator. It fails for one that cannot be voted for.
func Resolve(ctx context.Context, client *chain.Client, names []string) (roster.List, error) {
	state, err := Current(ctx, client)
	if err != nil {
		return nil, err
	}
	slate, err := openSlate(ctx, client, state)
	if err != nil {
		return nil, err
	}
	var chosen roster.List
	for _, name := range names {
		candidate, err := registry.Find(ctx, client, name)
		switch _, again := chosen.ByID(candidate.ID); {
		case err != nil:
			return nil, err
		case candidate.Status != roster.Active:
			return nil, fmt.Errorf("%q cannot be elected: it is %s", candidate.Name, candidate.Status)
		case !candidate.Listed && !slices.Contains(slate, candidate.ID):
			return nil, fmt.Errorf("%q cannot be elected: larger stakes have displaced it from the list", candidate.Name)
		case !again:
			chosen = append(chosen, candidate)
		}
	}
	return chosen, nil
}

// openSlate is empty between elections.
func openSlate(ctx context.Context, client *chain.Client, state State) ([]roster.ID, error) {
	if state.Phase == Idle {
		return nil, nil
	}
	return readSlate(ctx, client, state.At)
}

// readField adds to the roster's candidates those on the open slate that have since been displaced
// from the registry's list, as they can still win.
func readField(ctx context.Context, client *chain.Client, state State) (roster.Roster, roster.List, error) {
	current, err := registry.Read(ctx, client, state.At)
	if err != nil {
		return current, nil, err
	}
	slate, err := openSlate(ctx, client, state)
	if err != nil {
		return current, nil, err
	}
	listed := current.Candidates.IDs()
	others, err := describe(ctx, client, state.At, slices.DeleteFunc(slate, func(id roster.ID) bool { return slices.Contains(listed, id) }))
	others = slices.DeleteFunc(others, func(c roster.Candidate) bool { return c.Status != roster.Active })
	field := slices.Concat(others, current.Candidates)
	slices.SortFunc(field, func(a, b roster.Candidate) int { return strings.Compare(a.Name, b.Name) })
	return current, field, err
}

// describe returns the registry's records of ids, whatever their standing.
func describe(ctx context.Context, client *chain.Client, at chain.Block, ids []roster.ID) (roster.List, error) {
	list := make(roster.List, len(ids))
	for i, id := range ids {
		var err error
		if list[i], err = registry.Lookup(ctx, client, at, id); err != nil {
			return nil, err
		}
	}
	return list, nil
}

func readExcellence(ctx context.Context, client *chain.Client, at chain.Block, id roster.ID) (Excellence, error) {
	read, err := view(ctx, client, at, contract.PackExcellence(uint32(id)), contract.UnpackExcellence)
	if err != nil {
		return Excellence{}, err
	}
	averages := read.Averages
	e := Excellence{Score: Millionths(read.Score.Uint64()), Channels: Millionths(averages.Channels.Uint64()), Coverage: Millionths(averages.Coverage.Uint64())}
	if e.Funds, err = money.FromBig(averages.Funds); err != nil {
		return Excellence{}, err
	}
	e.RunningCost, err = money.FromBig(averages.RunningCost)
	return e, err
}
