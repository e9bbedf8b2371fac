package phragmen

import (
	"math/big"
	"slices"
)

// Share is the part of one ballot's weight that stands behind one winner.
type Share struct {
	Candidate int
	Fraction  float64
}

// Shares divides a ballot among the winners that it approves, in the order elected, by how much of
// the voter's load each seat added. The fractions add up to 1, unless it approves no winner.
func (r Result) Shares(ballot Ballot) []Share {
	var (
		shares []Share
		rises  []*big.Int
		load   = new(big.Int)
	)
	for _, seat := range r.Seats {
		if !slices.Contains(ballot.Approves, seat.Candidate) {
			continue
		}
		rise := new(big.Int)
		// After a tie, rounding can put a load just below the one before it.
		if seat.Load.Cmp(load) > 0 {
			rise.Sub(seat.Load, load)
			load = seat.Load
		}
		shares, rises = append(shares, Share{Candidate: seat.Candidate}), append(rises, rise)
	}
	for i, rise := range rises {
		shares[i].Fraction, _ = new(big.Rat).SetFrac(rise, load).Float64()
	}
	return shares
}
