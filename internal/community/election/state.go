package election

import (
	"context"
	"fmt"
	"math/big"

	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

var contract = electionbind.NewElection()

// Number identifies an election, from 1.
type Number uint32

// Phase is what the latest election is doing.
type Phase uint8

// The phases, as the contract numbers them.
const (
	Idle Phase = iota
	Voting
	Counting
)

func (p Phase) String() string { return name(p, "idle", "voting", "counting") }

// MarshalText gives the phase by name.
func (p Phase) MarshalText() ([]byte, error) { return []byte(p.String()), nil }

// Cause is why an election can be opened.
type Cause uint8

// The causes, as the contract numbers them.
const (
	NotDue Cause = iota
	Founding
	TooFewSeated
	TermOver
	OnDemand
)

func (c Cause) String() string {
	return name(c, "no", "founding", "too few seated", "term over", "on demand")
}

// MarshalText gives the cause by name.
func (c Cause) MarshalText() ([]byte, error) { return []byte(c.String()), nil }

func name[T ~uint8](value T, names ...string) string {
	if int(value) >= len(names) {
		return "unknown"
	}
	return names[value]
}

// State is the latest election and the sitting term, at one block.
type State struct {
	At       chain.Block
	Election Number
	Phase    Phase
	Due      Cause
	// Countable says that the count can be carried on now.
	Countable bool
	// ClosesAt is when voting ends or, while the quorum is not reached, when the election lapses.
	ClosesAt                uint64
	Ballots                 int
	Turnout, Quorum, Supply *big.Int
	Term                    uint64
	// TermEndsAt is 0 if the term has no fixed end.
	TermEndsAt uint64
}

// Read returns the state at a block, in one call.
func Read(ctx context.Context, client *chain.Client, at chain.Block) (State, error) {
	o, err := view(ctx, client, at, contract.PackOverview(), contract.UnpackOverview)
	return State{
		At: at, Election: Number(o.Election), Phase: Phase(o.Phase), Due: Cause(o.Due), Countable: o.Countable,
		ClosesAt: o.ClosesAt, Ballots: int(o.Ballots), Turnout: o.Turnout, Quorum: o.Quorum, Supply: o.Supply,
		Term: o.Term, TermEndsAt: o.TermEndsAt,
	}, err
}

// Current returns the state at the latest confirmed block.
func Current(ctx context.Context, client *chain.Client) (State, error) {
	at, err := client.Confirmed(ctx)
	if err != nil {
		return State{}, err
	}
	return Read(ctx, client, at)
}

// next returns the state at a later block.
func (s State) next(ctx context.Context, client *chain.Client) (State, error) {
	at, err := client.Await(ctx, s.At)
	if err != nil {
		return State{}, err
	}
	return Read(ctx, client, at)
}

// Quorate reports whether enough weight has voted in the latest election for it to be counted.
func (s State) Quorate() bool { return s.Election > 0 && s.Turnout.Cmp(s.Quorum) >= 0 }

// String says in a sentence where things stand.
func (s State) String() string {
	switch {
	case s.Phase == Counting:
		return fmt.Sprintf("voting in election %d has closed, and anyone can pay for its count (election finish)", s.Election)
	case s.Countable:
		return fmt.Sprintf("every member has voted in election %d, and anyone can pay for its count (election finish)", s.Election)
	case s.Phase == Voting && s.Quorate():
		return fmt.Sprintf("election %d has its quorum, and voting closes at %s", s.Election, chain.Date(s.ClosesAt))
	case s.Phase == Voting:
		return fmt.Sprintf("election %d is open; it lapses at %s without a turnout of %s, and has %s so far", s.Election, chain.Date(s.ClosesAt), s.Quorum, s.Turnout)
	case s.Due != NotDue:
		return fmt.Sprintf("no election is open, but anyone can open one (%s)", s.Due)
	}
	return "no election is open, and the next is due when the term ends, at " + chain.Date(s.TermEndsAt)
}

func readSlate(ctx context.Context, client *chain.Client, at chain.Block) ([]roster.ID, error) {
	ids, err := view(ctx, client, at, contract.PackSlate(), contract.UnpackSlate)
	return rosterIDs(ids), err
}

func readSettings(ctx context.Context, client *chain.Client, at chain.Block) (electionbind.ElectionSettings, error) {
	return view(ctx, client, at, contract.PackSettings(), contract.UnpackSettings)
}

func rosterIDs(numbers []uint32) []roster.ID {
	ids := make([]roster.ID, len(numbers))
	for i, number := range numbers {
		ids[i] = roster.ID(number)
	}
	return ids
}

func view[T any](ctx context.Context, client *chain.Client, at chain.Block, data []byte, unpack func([]byte) (T, error)) (T, error) {
	return chain.Read(ctx, client, at, client.Network().Election, data, unpack)
}

func send(ctx context.Context, sender *chain.Sender, label string, data []byte) error {
	to := sender.Client().Network().Election
	_, err := sender.Send(ctx, chain.Call{To: &to, Data: data, Label: label})
	return err
}
