// Package phragmentest makes seeded random elections, for tests of the count and of its contract.
package phragmentest

import (
	"math/big"
	"math/rand/v2"
	"os"

	"github.com/splicer-pcn/splicer/internal/community/phragmen"
)

// Rounds is how many elections a test should try: usual, or 100 times that if SPLICER_FULL is set.
func Rounds(usual uint64) uint64 {
	if os.Getenv("SPLICER_FULL") != "" {
		return 100 * usual
	}
	return usual
}

// Random draws seats, regions, a cap and ballots. Its weights are of one of the kinds that strain
// fixed-point arithmetic: small ones that tie, huge ones that nearly tie, and mixes from 1 to 10^30.
func Random(random *rand.Rand, candidates, ballots int) phragmen.Election {
	e := phragmen.Election{Seats: 1 + random.IntN(min(candidates, 24)), RegionCap: random.IntN(2) * random.IntN(4)}
	for range candidates {
		e.Candidates = append(e.Candidates, phragmen.Candidate{Region: []string{"eu", "us", "asia"}[random.IntN(3)]})
	}
	kind, density := random.IntN(5), 0.1+0.7*random.Float64()
	for range ballots {
		var weight *big.Int
		switch kind {
		case 0:
			weight = big.NewInt(1 + random.Int64N(3))
		case 1:
			weight = new(big.Int).Sub(power(30), big.NewInt(random.Int64N(3)))
		case 2:
			weight = power(30 * random.Int64N(2))
		case 3:
			weight = power(random.Int64N(31))
		default:
			weight = new(big.Int).Mul(big.NewInt(1+random.Int64N(1e12)), power(random.Int64N(19)))
		}
		ballot := phragmen.Ballot{Weight: weight}
		for c := range candidates {
			if random.Float64() < density {
				ballot.Approves = append(ballot.Approves, c)
			}
		}
		e.Ballots = append(e.Ballots, ballot)
	}
	return e
}

// Uniform is an election for 16 seats in which each ballot approves so many of 64 candidates at
// random, with a weight of 1 to 1,000 tokens.
func Uniform(random *rand.Rand, ballots, approvals int) phragmen.Election {
	e := phragmen.Election{Seats: 16, Candidates: make([]phragmen.Candidate, 64)}
	for range ballots {
		weight := new(big.Int).Mul(big.NewInt(1+random.Int64N(1000)), power(18))
		e.Ballots = append(e.Ballots, phragmen.Ballot{Weight: weight, Approves: random.Perm(64)[:approvals]})
	}
	return e
}

func power(n int64) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(n), nil) }
