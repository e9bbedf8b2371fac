package phragmen_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/internal/community/phragmen"
	"github.com/splicer-pcn/splicer/internal/testkit/phragmentest"
)

// exact is the rule as a textbook states it, in rational numbers.
func exact(e phragmen.Election) (winners []int) {
	loads := make([]big.Rat, len(e.Ballots))
	held := map[string]int{}
	for len(winners) < e.Seats {
		best, least := -1, new(big.Rat)
		for c, candidate := range e.Candidates {
			if candidate.Barred || slices.Contains(winners, c) || e.RegionCap > 0 && held[candidate.Region] >= e.RegionCap {
				continue
			}
			burden, support := big.NewRat(int64(phragmen.FullPrice-candidate.Discount), phragmen.FullPrice), new(big.Rat)
			for v, ballot := range e.Ballots {
				if slices.Contains(ballot.Approves, c) {
					weight := new(big.Rat).SetInt(ballot.Weight)
					support.Add(support, weight)
					burden.Add(burden, weight.Mul(weight, &loads[v]))
				}
			}
			if support.Sign() > 0 && (burden.Quo(burden, support).Cmp(least) < 0 || best < 0) {
				best, least = c, burden
			}
		}
		if best < 0 {
			break
		}
		winners = append(winners, best)
		held[e.Candidates[best].Region]++
		for v, ballot := range e.Ballots {
			if slices.Contains(ballot.Approves, best) {
				loads[v].Set(least)
			}
		}
	}
	return winners
}

func count(t *testing.T, e phragmen.Election) (winners []int) {
	t.Helper()
	result, err := e.Count()
	if err != nil {
		t.Fatal(err)
	}
	for _, seat := range result.Seats {
		winners = append(winners, seat.Candidate)
	}
	return winners
}

func TestCountAgreesWithExactArithmetic(t *testing.T) {
	for seed := range phragmentest.Rounds(600) {
		random := rand.New(rand.NewPCG(seed, 1))
		e := phragmentest.Random(random, 2+random.IntN(7), 1+random.IntN(10))
		for i := range e.Candidates {
			e.Candidates[i].Barred = random.IntN(12) == 0
			if seed%3 == 0 {
				e.Candidates[i].Discount = random.Uint32N(phragmen.FullPrice / 2)
			}
		}
		if got, want := count(t, e), exact(e); !slices.Equal(got, want) {
			t.Errorf("seed %d: winners are %v, want %v, in %+v", seed, got, want, e)
		}
	}
}

func ballot(weight int64, approves ...int) phragmen.Ballot {
	return phragmen.Ballot{Weight: big.NewInt(weight), Approves: approves}
}

func TestSeatsAreProportionalToBlocs(t *testing.T) {
	e := phragmen.Election{Seats: 6, Candidates: make([]phragmen.Candidate, 12), Ballots: []phragmen.Ballot{
		ballot(51, 0, 1, 2, 3, 4, 5), ballot(33, 6, 7, 8), ballot(16, 9, 10, 11),
	}}
	if got, want := count(t, e), []int{0, 6, 1, 2, 7, 9}; !slices.Equal(got, want) {
		t.Errorf("winners are %v, want %v", got, want)
	}
}

func TestSharesFollowTheLoadThatEachSeatAdded(t *testing.T) {
	// The loads are 1/4, then (1 + 1/4) / 1: the first seat is a fifth of the second voter's load.
	e := phragmen.Election{Seats: 2, Candidates: make([]phragmen.Candidate, 3), Ballots: []phragmen.Ballot{ballot(3, 0), ballot(1, 0, 1, 2)}}
	result, err := e.Count()
	if err != nil {
		t.Fatal(err)
	}
	if got, want := result.Shares(e.Ballots[1]), []phragmen.Share{{Candidate: 0, Fraction: 0.2}, {Candidate: 1, Fraction: 0.8}}; !slices.Equal(got, want) {
		t.Errorf("shares are %v, want %v", got, want)
	}
	if got := result.Shares(ballot(1, 2)); len(got) != 0 {
		t.Errorf("a ballot for a loser has the shares %v", got)
	}
}

func TestMalformedElectionsAreRefused(t *testing.T) {
	half := phragmen.Ballot{Weight: new(big.Int).Lsh(big.NewInt(1), phragmen.WeightBits-1)}
	one := make([]phragmen.Candidate, 1)
	for want, e := range map[string]phragmen.Election{
		"at least one seat": {},
		"negative":          {Seats: 1, Ballots: []phragmen.Ballot{ballot(-1)}},
		"does not stand":    {Seats: 1, Candidates: one, Ballots: []phragmen.Ballot{ballot(1, 1)}},
		"twice":             {Seats: 1, Candidates: one, Ballots: []phragmen.Ballot{ballot(1, 0, 0)}},
		"scale them down":   {Seats: 1, Ballots: []phragmen.Ballot{half, half}},
		"no price":          {Seats: 1, Candidates: []phragmen.Candidate{{Discount: phragmen.FullPrice}}},
	} {
		if _, err := e.Count(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error that says %q", err, want)
		}
	}
}

func BenchmarkCount(b *testing.B) {
	e := phragmentest.Uniform(rand.New(rand.NewPCG(1, 1)), 10_000, 16)
	for b.Loop() {
		if _, err := e.Count(); err != nil {
			b.Fatal(err)
		}
	}
}
