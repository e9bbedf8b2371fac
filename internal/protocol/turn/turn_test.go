package turn_test

import (
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/kmg"
)

// passive is a role that does nothing.
type passive struct{}

func (passive) Begin()                           {}
func (passive) Step()                            {}
func (passive) Changed(*channel.Channel)         {}
func (passive) Upkeep()                          {}
func (passive) RosterChanged()                   {}
func (passive) LinkUp(*turn.Link)                {}
func (passive) LinkDown(*turn.Link)              {}
func (passive) Heard(*turn.Link, *wire.Frame)    {}
func (passive) Session(*turn.Link, *kmg.Session) {}

// caughtUp is a party that has seen the chain's head, and the turn in which it did.
func caughtUp(t *testing.T, adjust ...func(*engine.Config)) (*turn.Party, turn.Ready) {
	party := enginetest.LoadParty(t, "party", kvtest.Memory{}, func(state *turn.Turn) (turn.Role, error) {
		state.Engine.Start(enginetest.Idle{})
		return passive{}, nil
	}, adjust...)
	return party, party.Take(enginetest.Clock, func(state *turn.Turn) {
		state.SawHead(1, enginetest.Clock.Wall)
		state.Observe(engine.Cursor{Number: 1, Time: enginetest.Now}, nil)
	})
}

func later(seconds chaintime.Seconds) turn.Clock {
	return turn.Clock{Wall: enginetest.Clock.Wall.Add(time.Duration(seconds) * time.Second), Chain: enginetest.Clock.Chain.Add(seconds)}
}

func TestAPartyTakesPaymentsOnlyWithinItsSlackOfTheChain(t *testing.T) {
	const gap = enginetest.Gap
	for _, c := range []struct {
		hub, mayIdle, answers bool
		after                 chaintime.Seconds
		current               bool
	}{
		{hub: true, after: gap / 2, current: true},
		{hub: true, after: gap/2 + 1},
		{after: 3 * gap / 2, current: true},
		{after: 3*gap/2 + 1},
		// An endpoint that answers with an old head is frozen, unless the chain can be idle.
		{answers: true, after: 10 * gap},
		{answers: true, mayIdle: true, after: 10 * gap, current: true},
		{mayIdle: true, after: 10 * gap},
	} {
		party, first := caughtUp(t, func(config *engine.Config) { config.Hub, config.MayIdle = c.hub, c.mayIdle })
		clock := later(c.after)
		second := party.Take(clock, func(state *turn.Turn) {
			if c.answers {
				state.SawHead(1, clock.Wall)
			}
		})
		party.Take(clock, func(state *turn.Turn) {
			if state.Engine.Current() != c.current || !first.CaughtUp || second.CaughtUp {
				t.Errorf("want %+v, and to catch up once", c)
			}
		})
	}
}

func TestAHubThatServesAgainGetsANewLink(t *testing.T) {
	hub := roster.Candidate{ID: 1, Operator: common.Address{1}}
	party, _ := caughtUp(t)
	for i, serving := range []roster.List{{hub}, nil, {hub}} {
		ready := party.Take(enginetest.Clock, func(state *turn.Turn) {
			state.SetRoster(roster.Roster{Serving: serving})
			if i > 0 {
				return
			}
			if _, err := state.LinkUp(hub.Operator, 0); err != nil {
				t.Fatal(err)
			}
			if _, err := state.LinkUp(common.Address{2}, 0); !errors.Is(err, turn.ErrStranger) {
				t.Errorf("a stranger's link gives %v", err)
			}
		})
		if (len(ready.Drops) == 1) != (i == 2) {
			t.Errorf("after roster %d the drops are %v", i, ready.Drops)
		}
	}
}

func TestAHubTakesOnlyChannelsWithAFairDisputeWindow(t *testing.T) {
	const window = 3 * enginetest.Gap
	for chosen, taken := range map[chaintime.Seconds]bool{window - 1: false, window: true, 4 * window: true, 4*window + 1: false} {
		party, _ := caughtUp(t, enginetest.AsHub)
		party.Take(enginetest.Clock, func(state *turn.Turn) {
			opened := enginetest.Opened(channel.ID{1}, common.Address{1}, state.Engine.Self())
			opened.DisputeWindow = chosen
			enginetest.Observe(state.Engine, opened)
			if (state.Engine.Count() == 1) != taken {
				t.Errorf("a window of %d should be taken: %t", chosen, taken)
			}
		})
	}
}

func TestAChoreIsSentAgainOnlyOnceItsOutcomeHasBeenSeen(t *testing.T) {
	var jobs turn.Jobs
	now, payOut, failure := enginetest.Clock.Wall, channel.PayOut{}, turn.Outcome{Err: errors.New("no gas")}
	start := func(when string, applied uint64, want int) []*turn.Job {
		t.Helper()
		jobs.Prune(applied, now)
		started := jobs.Start([]channel.Chore{payOut}, applied, now)
		if len(started) != want {
			t.Fatalf("%s, %d jobs start", when, len(started))
		}
		return started
	}
	first := start("at first", 1, 1)[0]
	start("while it is on its way", 1, 0)
	if !first.End(failure, now) {
		t.Error("the first failure is no news")
	}
	start("just after a failure", 1, 0)
	now = now.Add(time.Second)
	if start("a second later", 1, 1)[0].End(failure, now) {
		t.Error("the same failure is news again")
	}
	now = now.Add(time.Second)
	start("another second later", 1, 1)[0].End(turn.Outcome{Block: 5}, now)
	start("before its block is applied", 4, 0)
	start("after that", 5, 1)
}

func TestScalarsShareTransactions(t *testing.T) {
	var jobs turn.Jobs
	var chores []channel.Chore
	for i := range 2*channel.MaxShows + 1 {
		chores = append(chores, channel.Show{Claim: channel.Claim{Expiry: chaintime.Time(i)}})
	}
	var sizes []int
	for _, some := range [][]channel.Chore{chores[5:6], chores, chores} {
		for _, job := range jobs.Start(some, 1, time.Time{}) {
			sizes = append(sizes, len(job.Chore.(channel.Shows)))
		}
	}
	if !slices.Equal(sizes, []int{1, channel.MaxShows, channel.MaxShows}) {
		t.Errorf("the transactions hold %v scalars", sizes)
	}
}
