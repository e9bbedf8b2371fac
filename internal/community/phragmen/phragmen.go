// Package phragmen counts approval ballots by weighted sequential Phragmén, with region caps and
// discounted seats. It is the twin of contracts/src/Phragmen.sol: the two give the same winners and
// the same loads, bit for bit, and must change together.
//
// Each seat has a price, which the winner's supporters share so that all end at one load for each
// unit of weight. A seat goes to the candidate for whom that load is least, and a tie to the
// candidate that comes first.
package phragmen

import (
	"errors"
	"fmt"
	"math/big"
)

const (
	// FullPrice is the price of a seat in the unit of Candidate.Discount.
	FullPrice = 1_000_000
	// WeightBits bounds the sum of all weights.
	WeightBits = 128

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
	RegionCap  int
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

// Result is the outcome of a count.
type Result struct {
	// Seats are in the order filled. Nobody wins without an approval, so some may stay empty.
	Seats []Seat
	// Support is the weight that approves each candidate.
	Support []*big.Int
}

// contender is a candidate during the count. Its load, were it to win now, is burden / support.
type contender struct {
	running         bool
	burden, support big.Int
	supporters      []int
}

// Count fills the seats.
func (e Election) Count() (Result, error) {
	field, err := e.contenders()
	if err != nil {
		return Result{}, err
	}
	result := Result{Support: make([]*big.Int, len(field))}
	for i := range field {
		result.Support[i] = &field[i].support
	}
	borne := make([]big.Int, len(e.Ballots))
	held := map[string]int{}
	for len(result.Seats) < e.Seats {
		index := cheapest(field)
		if index < 0 {
			break
		}
		winner := &field[index]
		winner.running = false
		load := new(big.Int).Lsh(&winner.burden, fractionBits)
		load.Quo(load, &winner.support)
		result.Seats = append(result.Seats, Seat{Candidate: index, Load: load})

		var bears, rise big.Int
		for _, voter := range winner.supporters {
			ballot := e.Ballots[voter]
			bears.Rsh(bears.Mul(ballot.Weight, load), fractionBits)
			rise.Sub(&bears, &borne[voter])
			borne[voter].Set(&bears)
			for _, approved := range ballot.Approves {
				field[approved].burden.Add(&field[approved].burden, &rise)
			}
		}

		region := e.Candidates[index].Region
		held[region]++
		if held[region] == e.RegionCap {
			for i, candidate := range e.Candidates {
				field[i].running = field[i].running && candidate.Region != region
			}
		}
	}
	return result, nil
}

// contenders checks the election and sums each candidate's support.
func (e Election) contenders() ([]contender, error) {
	if e.Seats < 1 {
		return nil, fmt.Errorf("there must be at least one seat, not %d", e.Seats)
	}
	field := make([]contender, len(e.Candidates))
	var turnout big.Int
	for voter, ballot := range e.Ballots {
		if ballot.Weight == nil || ballot.Weight.Sign() < 0 {
			return nil, fmt.Errorf("ballot %d has no weight, or a negative one", voter+1)
		}
		turnout.Add(&turnout, ballot.Weight)
		for _, approved := range ballot.Approves {
			if approved < 0 || approved >= len(field) {
				return nil, fmt.Errorf("ballot %d approves candidate %d, who does not stand", voter+1, approved)
			}
			c := &field[approved]
			if n := len(c.supporters); n > 0 && c.supporters[n-1] == voter {
				return nil, fmt.Errorf("ballot %d approves candidate %d twice", voter+1, approved)
			}
			c.supporters = append(c.supporters, voter)
			c.support.Add(&c.support, ballot.Weight)
		}
	}
	if turnout.BitLen() > WeightBits {
		return nil, errors.New("the weights add up to 2^128 (about 3.4e38) or more; scale them down")
	}
	for i, candidate := range e.Candidates {
		if candidate.Discount >= FullPrice {
			return nil, fmt.Errorf("candidate %d has a discount that leaves its seat no price", i)
		}
		field[i].running = !candidate.Barred && field[i].support.Sign() > 0
		field[i].burden.Lsh(big.NewInt(int64(FullPrice-candidate.Discount)), priceShift)
	}
	return field, nil
}

// cheapest returns the index of the running contender with the least load, or -1.
func cheapest(field []contender) int {
	margin := big.NewInt(1 << tieBits)
	best := -1
	var left, right big.Int
	for i := range field {
		c := &field[i]
		if !c.running {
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
