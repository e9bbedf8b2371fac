package election_test

import (
	"context"
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/election"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/testkit/electiontest"
	"github.com/splicer-pcn/splicer/money"
)

const outsider = electiontest.Members

type community struct {
	electiontest.Community
	t *testing.T
}

func newCommunity(t *testing.T, term uint32) community {
	t.Parallel()
	return community{electiontest.New(t, term), t}
}

func (c community) check(err error) {
	c.t.Helper()
	if err != nil {
		c.t.Fatal(err)
	}
}

func (c community) refuses(err error, want string) {
	c.t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		c.t.Errorf("got %v, want an error that says %q", err, want)
	}
}

func (c community) vote(member int, ids ...roster.ID) error {
	return election.Vote(c.t.Context(), c.Client, c.Senders[member], ids)
}

// found has every member approve ids, which lets the first election be counted at once.
func (c community) found(ids ...roster.ID) {
	c.t.Helper()
	for member := range electiontest.Members {
		c.check(c.vote(member, ids...))
	}
	c.check(election.Count(c.t.Context(), c.Client, c.Senders[outsider]))
}

func (c community) state() election.State {
	c.t.Helper()
	state, err := election.Current(c.t.Context(), c.Client)
	c.check(err)
	return state
}

func (c community) recount(number election.Number) election.Tally {
	c.t.Helper()
	tally, err := election.Recount(c.t.Context(), c.Client, c.state(), number)
	c.check(err)
	return tally
}

func (c community) wantWinners(tally election.Tally, want ...roster.ID) {
	c.t.Helper()
	if got := tally.Winners(); !slices.Equal(got, want) {
		c.t.Errorf("the winners of election %d are %v, want %v", tally.Number, got, want)
	}
}

// runDuties runs the duty of each account until the test ends.
func (c community) runDuties(accounts ...int) {
	var duties sync.WaitGroup
	ctx, stop := context.WithCancel(c.t.Context())
	for _, account := range accounts {
		duties.Go(func() { _ = election.Run(ctx, c.Client, c.Senders[account], zerolog.Nop()) })
	}
	c.t.Cleanup(func() { stop(); duties.Wait() })
}

// mineUntil gives the duties blocks to act on, and fails if a great many do not suffice.
func (c community) mineUntil(what string, done func() bool) {
	c.t.Helper()
	for blocks := 0; !done(); blocks++ {
		if blocks == 3000 {
			c.t.Fatalf("never saw %s: %s", what, c.state())
		}
		c.Mine(1)
	}
}

func TestRecountFollowsChangedBallotsLateEntriesAndDepartures(t *testing.T) {
	c := newCommunity(t, 0)
	c.check(c.vote(0, 1, 2))
	c.refuses(election.Count(t.Context(), c.Client, c.Senders[0]), "nothing to count")
	c.Register(outsider)
	c.check(c.vote(0, 4, 3))
	c.check(c.vote(1, 1, 2, 4))
	c.check(governance.Unbond(t.Context(), c.Senders[2], 3))

	standing := c.recount(1)
	c.wantWinners(standing, 4, 1, 2)
	c.refuses(standing.Verify(), "has not finished")
	_, err := election.Resolve(t.Context(), c.Client, []string{"HUB2"})
	c.refuses(err, `"hub2" cannot be elected: it is unbonding`)

	c.check(c.vote(2, 2))
	c.check(election.Count(t.Context(), c.Client, c.Senders[outsider]))
	final := c.recount(1)
	c.check(final.Verify())
	c.wantWinners(final, 2, 4, 1)

	// The loads are 1/2, 3/4 and 7/4.
	account, err := final.Account(t.Context(), c.Client, c.Senders[1].Address())
	c.check(err)
	if got, want := fmt.Sprintf("%.4v", account.Supported), "[{hub1 0.2857} {hub3 0.1429} {hub0 0.5714}]"; got != want {
		t.Errorf("the ballot supported %s, want %s", got, want)
	}

	final.Result.Seats[2].Load.Add(final.Result.Seats[2].Load, big.NewInt(1))
	c.refuses(final.Verify(), "other loads")
	slices.Reverse(final.Result.Seats)
	c.refuses(final.Verify(), "but the recount gives")
}

func TestWithoutFixedTermsAMemberCanAlwaysVote(t *testing.T) {
	c := newCommunity(t, 0)
	c.found(1, 2, 3)
	c.refuses(c.vote(outsider, 1), "has no votes")

	c.check(c.vote(0, 1))
	c.Advance(2 * electiontest.Period)
	_, err := election.Recount(t.Context(), c.Client, c.state(), 2)
	c.refuses(err, "lapsed")

	c.check(c.vote(0, 2, 3))
	c.check(c.vote(1, 2, 3))
	c.Advance(electiontest.Period)
	c.check(c.vote(2, 1)) // counts election 3, and opens the next
	c.wantWinners(c.recount(3), 2, 3)
	if state := c.state(); state.Election != 4 || state.Term != 2 || state.Ballots != 1 {
		t.Errorf("the state is %+v", state)
	}
	if last, err := election.LastCounted(t.Context(), c.Client, c.state()); last != 3 {
		t.Errorf("the last count is that of election %d (%v), want 3", last, err)
	}
}

func TestHubsOpenAndCountElectionsAndKeepTheirRecords(t *testing.T) {
	const term = 100 * electiontest.Period
	c := newCommunity(t, term)
	c.runDuties(1, 2)
	c.mineUntil("the founding election", func() bool { return c.state().Phase == election.Voting })
	for member := range electiontest.Members {
		c.check(c.vote(member, 2))
	}
	c.mineUntil("the first term", func() bool { return c.state().Term == 1 })
	c.refuses(c.vote(0, 1), "the next is due when the term ends")

	// Candidate 3 has not won, so only its duty can have started its record.
	c.mineUntil("a record", func() bool {
		profiles, err := election.Profiles(t.Context(), c.Client, c.state())
		c.check(err)
		return profiles[2].Excellence.Coverage > 0 && profiles[2].Excellence.RunningCost == money.New(electiontest.RunningCost)
	})
	c.Advance(term)
	c.mineUntil("the second election", func() bool { return c.state().Election == 2 })
	c.check(c.vote(0, 1, 3))
	c.check(c.vote(1, 1, 3))
	c.Advance(electiontest.Period)
	c.mineUntil("the second term", func() bool { return c.state().Term == 2 })

	tally := c.recount(2)
	c.check(tally.Verify())
	c.wantWinners(tally, 3, 1) // excellence breaks the tie
}

func TestHubsGiveAVacantSeatToTheRunnerUp(t *testing.T) {
	t.Parallel()
	c := community{electiontest.New(t, 100*electiontest.Period, "election.seats=2"), t}
	c.found(1, 2, 3)
	tally := c.recount(1)
	c.check(tally.Verify())
	places, err := tally.Places(t.Context(), c.Client)
	c.check(err)
	if last := places[2]; last.Name != "hub2" || last.Seat != 0 || last.RunnerUp != 1 {
		t.Errorf("the last place is %+v", last)
	}

	c.runDuties(1, 2)
	c.check(governance.Unbond(t.Context(), c.Senders[0], 1))
	c.mineUntil("the runner-up seated", func() bool {
		winners, err := election.SittingWinners(t.Context(), c.Client, c.state())
		c.check(err)
		return slices.Equal(winners, []string{"hub2", "hub1"})
	})
	c.check(c.recount(1).Verify())
}

func TestTheRecountCutsWhereTheContractDoes(t *testing.T) {
	t.Parallel()
	c := community{electiontest.New(t, 0, "election.least-backing=70%"), t}
	c.check(c.vote(0, 1))
	c.check(c.vote(1, 1))
	c.Advance(electiontest.Period / 2)
	c.Register(outsider)
	if err := c.vote(2, 4); !chain.Reverted(err, "EntryClosed") {
		t.Errorf("a vote for a late candidate gave %v", err)
	}
	c.check(c.vote(2, 2, 3))
	c.check(election.Count(t.Context(), c.Client, c.Senders[outsider]))
	tally := c.recount(1)
	c.check(tally.Verify())
	c.wantWinners(tally, 1)
}

func TestASignedBallotCountsOnceAndOnlyWhereItWasMeant(t *testing.T) {
	c := newCommunity(t, 0)
	voter, relayer := c.Senders[0].Address(), c.Senders[outsider]
	_, err := election.NewBallot(t.Context(), c.Client, voter, nil)
	c.refuses(err, "no election is open")
	c.check(election.Open(t.Context(), c.Client, relayer))
	ballot, err := election.NewBallot(t.Context(), c.Client, voter, []roster.ID{3})
	c.check(err)
	c.refuses(ballot.Submit(t.Context(), relayer), "has no signature")
	c.check(ballot.Sign(c.Keys[0]))

	altered, foreign := ballot, ballot
	altered.Approvals, foreign.ChainID = (*hexutil.Big)(big.NewInt(1)), 1
	c.refuses(altered.Submit(t.Context(), relayer), "the signature is not that of")
	c.refuses(foreign.Submit(t.Context(), relayer), "another network")

	c.check(ballot.Submit(t.Context(), relayer))
	c.wantWinners(c.recount(1), 3)
	if err := ballot.Submit(t.Context(), relayer); !chain.Reverted(err, "BallotSuperseded") {
		t.Errorf("submitting again gave %v", err)
	}
}

func FuzzParseBallot(f *testing.F) {
	f.Add(`{"version":1,"chain_id":1,"election":2,"approvals":"0x5","nonce":0,"signature":"0x01"}`)
	f.Add(`{"version":1}`)
	f.Fuzz(func(t *testing.T, text string) {
		ballot, err := election.ParseBallot(&textfile.File{Text: []byte(text)})
		if err != nil {
			return
		}
		again, err := json.Marshal(ballot)
		if err != nil {
			t.Fatal(err)
		}
		same, err := election.ParseBallot(&textfile.File{Text: again})
		if err != nil || fmt.Sprint(same.TypedData().Message) != fmt.Sprint(ballot.TypedData().Message) {
			t.Errorf("%s does not read back: %v", again, err)
		}
	})
}
