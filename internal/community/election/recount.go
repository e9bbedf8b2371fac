package election

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/phragmen"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// basis is the whole in basis points.
const basis = 10_000

// Tally is one election as the chain's logs give it, counted on this machine.
type Tally struct {
	Number Number
	// Slate holds the ids of Election.Candidates.
	Slate    []roster.ID
	Election phragmen.Election
	Result   phragmen.Result
	// Final says that the contract has finished its count. Until then, Result is what the count would
	// give if it ran now.
	Final bool

	excellenceWeight uint16
	ballotOf         map[common.Address]int
	// The contract's own result: the seats as it filled them, and the winners that it declared.
	recorded []phragmen.Seat
	declared []roster.ID
	ranked   []phragmen.RunnerUp
}

// Recount counts an election from its logs alone, up to the block of state.
func Recount(ctx context.Context, client *chain.Client, state State, number Number) (Tally, error) {
	if state.Election == 0 {
		return Tally{}, fmt.Errorf("there has been no election yet: %s", state)
	}
	if number == 0 || number > state.Election {
		return Tally{}, fmt.Errorf("there has been no election %d; the latest is number %d", number, state.Election)
	}
	logs, err := readElection(ctx, client, state, number)
	if err != nil {
		return Tally{}, err
	}
	// A node prunes the oldest events first, and an election's oldest is its opening.
	if len(logs) == 0 || logs[0].Topics[0] != eventID(electionbind.ElectionOpenedEventName) {
		return Tally{}, fmt.Errorf("%w: it does not show the opening of election %d", chain.ErrEventsMissing, number)
	}
	t := Tally{Number: number, ballotOf: map[common.Address]int{}}
	for _, log := range logs {
		if err := t.apply(&log); err != nil {
			return Tally{}, fmt.Errorf("the logs of election %d do not fit together: %w", number, err)
		}
	}
	switch {
	case len(t.Slate) == 0 || number == state.Election && !t.agreesWith(state):
		return Tally{}, fmt.Errorf("%w: it shows only a part of election %d", chain.ErrEventsMissing, number)
	case t.Final:
	case number < state.Election || state.Phase == Idle:
		return Tally{}, fmt.Errorf("election %d lapsed without its quorum, and was never counted", number)
	default:
		if err := t.priceTheRest(ctx, client, state.At); err != nil {
			return Tally{}, err
		}
	}
	t.Result, err = t.Election.Count()
	return t, err
}

// agreesWith reports whether a tally of the latest election has all the ballots that the contract
// counts, and its result if there is one.
func (t Tally) agreesWith(state State) bool {
	counted := state.Phase == Idle && state.Quorate()
	return len(t.Election.Ballots) == state.Ballots && t.Final == counted
}

// Winners are the recount's, in the order elected.
func (t Tally) Winners() []roster.ID {
	ids := make([]roster.ID, len(t.Result.Seats))
	for i, seat := range t.Result.Seats {
		ids[i] = t.Slate[seat.Candidate]
	}
	return ids
}

// Verify reports whether the contract's count gave the recount's winners, loads and runners-up, bit for bit.
func (t Tally) Verify() error {
	if !t.Final {
		return fmt.Errorf("the contract has not finished counting election %d", t.Number)
	}
	if !slices.Equal(t.declared, t.Winners()) {
		return fmt.Errorf("in election %d the contract seated candidates %v, but the recount gives %v", t.Number, t.declared, t.Winners())
	}
	if !slices.EqualFunc(t.recorded, t.Result.Seats, phragmen.Seat.Equal) {
		return fmt.Errorf("in election %d the contract and the recount have the same winners, but other loads", t.Number)
	}
	if !slices.Equal(t.ranked, t.Result.RunnersUp) {
		return fmt.Errorf("in election %d the contract and the recount have the same winners, but other runners-up", t.Number)
	}
	return nil
}

func (t *Tally) apply(log *types.Log) error {
	switch log.Topics[0] {
	case eventID(electionbind.ElectionOpenedEventName):
		return handle(log, contract.UnpackOpenedEvent, t.opened)
	case eventID(electionbind.ElectionRuledEventName):
		return handle(log, contract.UnpackRuledEvent, t.ruled)
	case eventID(electionbind.ElectionRankedEventName):
		return handle(log, contract.UnpackRankedEvent, t.runnerUp)
	case eventID(electionbind.ElectionEnteredEventName):
		return handle(log, contract.UnpackEnteredEvent, t.entered)
	case eventID(electionbind.ElectionVotedEventName):
		return handle(log, contract.UnpackVotedEvent, t.voted)
	case eventID(electionbind.ElectionPricedEventName):
		return handle(log, contract.UnpackPricedEvent, t.priced)
	case eventID(electionbind.ElectionSeatWonEventName):
		return handle(log, contract.UnpackSeatWonEvent, t.seatWon)
	case eventID(electionbind.ElectionCountedEventName):
		return handle(log, contract.UnpackCountedEvent, t.counted)
	}
	return nil
}

func handle[E any](log *types.Log, unpack func(*types.Log) (E, error), apply func(E) error) error {
	event, err := unpack(log)
	if err != nil {
		return err
	}
	return apply(event)
}

func (t *Tally) opened(e *electionbind.ElectionOpened) error {
	t.Election.Seats, t.Election.RegionCap, t.excellenceWeight = int(e.Seats), int(e.RegionCap), e.ExcellenceWeight
	return nil
}

// ruled does not happen on the first revision, whose count is plain.
func (t *Tally) ruled(e *electionbind.ElectionRuled) error {
	t.Election.LeastBacking, t.Election.LeastSeated, t.Election.RunnersUp = e.LeastBacking, int(e.LeastSeated), int(e.RunnersUp)
	return nil
}

func (t *Tally) runnerUp(e *electionbind.ElectionRanked) error {
	t.ranked = append(t.ranked, phragmen.RunnerUp{Candidate: slices.Index(t.Slate, roster.ID(e.Id)), Needs: int(e.Needs)})
	return nil
}

func (t *Tally) entered(e *electionbind.ElectionEntered) error {
	for _, id := range rosterIDs(e.Ids) {
		t.Slate = append(t.Slate, id)
		t.Election.Candidates = append(t.Election.Candidates, phragmen.Candidate{Barred: true}) // until priced
	}
	return nil
}

func (t *Tally) voted(e *electionbind.ElectionVoted) error {
	if _, again := t.ballotOf[e.Voter]; !again {
		t.ballotOf[e.Voter] = len(t.Election.Ballots)
		t.Election.Ballots = append(t.Election.Ballots, phragmen.Ballot{})
	}
	t.Election.Ballots[t.ballotOf[e.Voter]] = phragmen.Ballot{Weight: e.Weight, Approves: chain.Positions(e.Approvals)}
	return nil
}

func (t *Tally) priced(e *electionbind.ElectionPriced) error {
	position := slices.Index(t.Slate, roster.ID(e.Id))
	if position < 0 {
		return errors.New("a candidate runs that is not on the slate")
	}
	t.Election.Candidates[position] = phragmen.Candidate{Region: strings.TrimRight(string(e.Region[:]), "\x00"), Discount: e.Discount}
	return nil
}

func (t *Tally) seatWon(e *electionbind.ElectionSeatWon) error {
	load := phragmen.JoinLoad(e.Load, e.LoadFraction)
	t.recorded = append(t.recorded, phragmen.Seat{Candidate: slices.Index(t.Slate, roster.ID(e.Id)), Load: load})
	return nil
}

func (t *Tally) counted(e *electionbind.ElectionCounted) error {
	t.Final, t.declared = true, rosterIDs(e.Winners)
	return nil
}

// priceTheRest does what the contract will for the candidates that it has not yet priced.
func (t *Tally) priceTheRest(ctx context.Context, client *chain.Client, at chain.Block) error {
	candidates, err := describe(ctx, client, at, t.Slate)
	if err != nil {
		return err
	}
	for position, candidate := range candidates {
		if !t.Election.Candidates[position].Barred || candidate.Status != roster.Active {
			continue
		}
		excellence, err := readExcellence(ctx, client, at, candidate.ID)
		if err != nil {
			return err
		}
		discount := uint64(excellence.Score) * uint64(t.excellenceWeight) / basis
		t.Election.Candidates[position] = phragmen.Candidate{Region: candidate.Region, Discount: uint32(discount)} //nolint:gosec // at most the score
	}
	return nil
}
