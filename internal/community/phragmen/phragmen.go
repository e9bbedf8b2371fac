// Package phragmen counts approval ballots by weighted sequential Phragmén, with region caps and
// discounted seats. It is the twin of contracts/src/Phragmen.sol: the two give the same winners and
// the same loads, bit for bit, and must change together.
//
// Each seat has a price, which the winner's supporters share so that all end at one load for each
// unit of weight. A seat goes to the candidate for whom that load is least, and a tie to the
// candidate that comes first.
//
// A seat's backing is the weight that pays a whole price at its load. The count keeps the seats up to
// the last that has enough, and further rounds, without the region cap, rank runners-up.
package phragmen

import (
	"errors"
	"fmt"
	"math"
	"math/big"
)

const (
	// FullPrice is the price of a seat in the unit of Candidate.Discount.
	FullPrice = 1_000_000
	// WeightBits bounds the sum of all weights.
	WeightBits = 128

	// basis is the whole in basis points.
	basis = 10_000
	// fractionBits is how many low bits of a load lie behind the point.
	fractionBits = 128
	priceShift   = 227
	// tieBits sizes the lead that a later candidate needs. It is above any rounding error.
	tieBits = 40
)

// Candidate is what the count knows of one who stands.
type Candidate struct {
	Region string
	// Discount is what excellence takes off the price of its seat, in millionths.
	Discount uint32
	// Barred candidates cannot win.
	Barred bool
}

// Ballot approves candidates, given as indexes into Election.Candidates.
type Ballot struct {
	Weight   *big.Int
	Approves []int
}

// Election is all that decides a count.
type Election struct {
	Seats int
	// RegionCap is the most seats for one region, or 0 for no cap.
	RegionCap int
	// LeastBacking, in basis points, cuts the count at the last seat k that is backed by this part of
	// the turnout over k. The first LeastSeated seats are never cut.
	LeastBacking uint16
	LeastSeated  int
	// RunnersUp is the most to rank.
	RunnersUp  int
	Candidates []Candidate
	Ballots    []Ballot
}

// Seat is one round's result.
type Seat struct {
	Candidate int
	// Load is what each unit of the supporters' weight bears once this seat is paid for, in fixed point.
	Load *big.Int
}

// JoinLoad makes a load of the two parts in which the contract reports it.
func JoinLoad(whole, fraction *big.Int) *big.Int {
	load := new(big.Int).Lsh(whole, fractionBits)
	return load.Or(load, fraction)
}

// Equal reports whether two seats have the same winner and the very same load.
func (s Seat) Equal(other Seat) bool {
	return s.Candidate == other.Candidate && s.Load.Cmp(other.Load) == 0
}

// RunnerUp is a candidate that can take a vacant seat.
type RunnerUp struct {
	Candidate int
	// Needs is the fewest seats, its own included, among which it has enough backing.
	Needs int
}

// Result is the outcome of a count.
type Result struct {
	// Seats are in the order filled. Nobody wins without an approval and the least backing, so some may stay empty.
	Seats []Seat
	// RunnersUp are in the order in which they would take seats.
	RunnersUp []RunnerUp
	// Support is the weight that approves each candidate.
	Support []*big.Int
}

// contender is a candidate during the count. Its load, were it to win now, is burden / support.
type contender struct {
	running, capped bool
	burden, support big.Int
	supporters      []int
}

// rounds is a count under way.
type rounds struct {
	Election
	field   []contender
	turnout *big.Int
	borne   []big.Int
}

// Count fills the seats, and ranks the runners-up.
func (e Election) Count() (Result, error) {
	field, turnout, err := e.contenders()
	if err != nil {
		return Result{}, err
	}
	result := Result{Support: make([]*big.Int, len(field))}
	for i := range field {
		result.Support[i] = &field[i].support
	}
	r := rounds{e, field, turnout, make([]big.Int, len(e.Ballots))}
	result.Seats = r.contest()
	result.RunnersUp = r.rank(len(result.Seats))
	return result, nil
}

// contest returns the seats that are kept.
func (r *rounds) contest() []Seat {
	var seats []Seat
	kept, held := 0, map[string]int{}
	for round := 1; round <= r.Seats; round++ {
		seat, needs, found := r.next()
		spared := round <= r.LeastSeated
		// Loads only rise, so if this round's winner could never sit, no later one could.
		if !found || !spared && needs > r.Seats {
			break
		}
		r.award(seat)
		seats = append(seats, seat)
		if spared || needs <= round {
			kept = round
		}
		region := r.Candidates[seat.Candidate].Region
		held[region]++
		for i, candidate := range r.Candidates {
			if candidate.Region == region && held[region] == r.RegionCap {
				r.field[i].capped = true
			}
		}
	}
	return seats[:kept]
}

// rank returns the runners-up that would have enough backing among so many seats.
func (r *rounds) rank(seats int) (ranked []RunnerUp) {
	for i := range r.field {
		r.field[i].capped = false
	}
	for len(ranked) < r.RunnersUp {
		seat, needs, found := r.next()
		if !found || needs > seats {
			break
		}
		r.award(seat)
		ranked = append(ranked, RunnerUp{seat.Candidate, needs})
	}
	return ranked
}

// next returns the winner of the next round, and the fewest seats among which it has enough backing.
func (r *rounds) next() (seat Seat, needs int, found bool) {
	index := cheapest(r.field)
	if index < 0 {
		return Seat{}, 0, false
	}
	load := new(big.Int).Lsh(&r.field[index].burden, fractionBits)
	load.Quo(load, &r.field[index].support)

	// Rounding is down, so a seat that is exactly at the bar passes.
	bar := new(big.Int).Rsh(load, fractionBits)
	bar.Mul(bar, r.turnout).Mul(bar, big.NewInt(int64(r.LeastBacking))).Rsh(bar, priceShift)
	bar.Add(bar, big.NewInt(FullPrice*basis-1)).Quo(bar, big.NewInt(FullPrice*basis))
	needs = math.MaxInt
	if bar.Cmp(big.NewInt(math.MaxInt)) < 0 {
		needs = max(1, int(bar.Int64()))
	}
	return Seat{Candidate: index, Load: load}, needs, true
}

// award brings the winner's supporters to the seat's load.
func (r *rounds) award(seat Seat) {
	winner := &r.field[seat.Candidate]
	winner.running = false
	var bears, rise big.Int
	for _, voter := range winner.supporters {
		ballot := r.Ballots[voter]
		bears.Rsh(bears.Mul(ballot.Weight, seat.Load), fractionBits)
		rise.Sub(&bears, &r.borne[voter])
		r.borne[voter].Set(&bears)
		for _, approved := range ballot.Approves {
			r.field[approved].burden.Add(&r.field[approved].burden, &rise)
		}
	}
}

// contenders checks the election and sums each candidate's support and the turnout.
func (e Election) contenders() ([]contender, *big.Int, error) {
	if e.Seats < 1 {
		return nil, nil, fmt.Errorf("there must be at least one seat, not %d", e.Seats)
	}
	field := make([]contender, len(e.Candidates))
	var turnout big.Int
	for voter, ballot := range e.Ballots {
		if ballot.Weight == nil || ballot.Weight.Sign() < 0 {
			return nil, nil, fmt.Errorf("ballot %d has no weight, or a negative one", voter+1)
		}
		turnout.Add(&turnout, ballot.Weight)
		for _, approved := range ballot.Approves {
			if approved < 0 || approved >= len(field) {
				return nil, nil, fmt.Errorf("ballot %d approves candidate %d, who does not stand", voter+1, approved)
			}
			c := &field[approved]
			if n := len(c.supporters); n > 0 && c.supporters[n-1] == voter {
				return nil, nil, fmt.Errorf("ballot %d approves candidate %d twice", voter+1, approved)
			}
			c.supporters = append(c.supporters, voter)
			c.support.Add(&c.support, ballot.Weight)
		}
	}
	if turnout.BitLen() > WeightBits {
		return nil, nil, errors.New("the weights add up to 2^128 (about 3.4e38) or more; scale them down")
	}
	for i, candidate := range e.Candidates {
		if candidate.Discount >= FullPrice {
			return nil, nil, fmt.Errorf("candidate %d has a discount that leaves its seat no price", i)
		}
		field[i].running = !candidate.Barred && field[i].support.Sign() > 0
		field[i].burden.Lsh(big.NewInt(int64(FullPrice-candidate.Discount)), priceShift)
	}
	return field, &turnout, nil
}

// cheapest returns the index of the running contender under no cap with the least load, or -1.
func cheapest(field []contender) int {
	margin := big.NewInt(1 << tieBits)
	best := -1
	var left, right big.Int
	for i := range field {
		c := &field[i]
		if !c.running || c.capped {
			continue
		}
		if best >= 0 {
			left.Mul(left.Add(&c.burden, margin), &field[best].support)
			right.Mul(&field[best].burden, &c.support)
		}
		if best < 0 || left.Cmp(&right) < 0 {
			best = i
		}
	}
	return best
}
