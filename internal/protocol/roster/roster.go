// Package roster says who stands for election, who is elected and who serves as a hub.
package roster

import (
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/money"
)

// ID numbers a candidate, from 1. An ID is never reused.
type ID uint32

// Status is where a candidate is in its life. It only ever grows.
type Status uint8

// The statuses, as the registry numbers them.
const (
	Active Status = iota + 1
	Unbonding
	Withdrawn
	Slashed
)

func (s Status) String() string {
	if s < Active || s > Slashed {
		return "unknown"
	}
	return [...]string{"active", "unbonding", "withdrawn", "slashed"}[s-Active]
}

// MarshalText gives the status by name.
func (s Status) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// AtStake reports whether there is still a stake to lose.
func (s Status) AtStake() bool { return s == Active || s == Unbonding }

// Candidate is one record of the registry.
type Candidate struct {
	ID          ID
	Name        string
	Owner       common.Address
	Operator    common.Address
	Endpoint    string
	LinkKey     [32]byte
	Region      string
	RunningCost money.Amount
	Stake       money.Amount
	Status      Status
	// Listed says that the candidate stands in the next election.
	Listed bool
	// WithdrawableAt is the chain time from which an unbonding stake can be withdrawn.
	WithdrawableAt uint64
	// Offset is what a client adds to its own cost of reaching this hub when it chooses one, in
	// millionths. It is set only in Roster.Serving.
	Offset uint64
}

// List is a set of candidates, in a stated order.
type List []Candidate

// Roster is the state of governance at one block.
type Roster struct {
	// Term counts the elections that have finished.
	Term uint64
	// Lineup is the term in which the sitting winners first took their seats.
	Lineup uint64
	// Placed says that Serving follows a final plan. Until then, all the elected serve.
	Placed bool
	// Candidates are those who stand in the next election or are elected now, by ID.
	Candidates List
	// Elected are this term's winners who are still in good standing, by ID.
	Elected List
	// Serving are the hubs, by ID.
	Serving List
}

// ByID finds a candidate by its number.
func (l List) ByID(id ID) (Candidate, bool) {
	return l.find(func(c Candidate) bool { return c.ID == id })
}

// ByName finds a candidate by its name, in any letter case.
func (l List) ByName(name string) (Candidate, bool) {
	return l.find(func(c Candidate) bool { return strings.EqualFold(c.Name, name) })
}

// ByOperator finds a candidate by its current operator key.
func (l List) ByOperator(operator common.Address) (Candidate, bool) {
	return l.find(func(c Candidate) bool { return c.Operator == operator })
}

// ByLinkKey finds the candidate of a caller that has proved to hold a TLS key. A candidate can name a key
// that it does not hold, so among several the caller's word decides, and the first if it gave none.
func (l List) ByLinkKey(key [32]byte, claimed ID) (Candidate, bool) {
	if c, ok := l.ByID(claimed); ok && c.LinkKey == key {
		return c, true
	}
	return l.find(func(c Candidate) bool { return c.LinkKey == key })
}

// IDs lists the candidates' numbers.
func (l List) IDs() []ID {
	ids := make([]ID, len(l))
	for i, c := range l {
		ids[i] = c.ID
	}
	return ids
}

// Names lists the candidates' names.
func (l List) Names() []string {
	names := make([]string, len(l))
	for i, c := range l {
		names[i] = c.Name
	}
	return names
}

func (l List) find(match func(Candidate) bool) (Candidate, bool) {
	if i := slices.IndexFunc(l, match); i >= 0 {
		return l[i], true
	}
	return Candidate{}, false
}
