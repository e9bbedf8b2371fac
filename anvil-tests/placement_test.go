package anviltests

import (
	"slices"
	"syscall"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/testkit/placementtest"
)

// In these scenarios the honest coordinators are processes, and the test plays the dishonest.

var placementContract = placementtest.Contract

func foundOnAnvil(t *testing.T, options placementtest.Options) *placementtest.Community {
	t.Helper()
	t.Parallel()
	dev, err := devchain.Attach(t.Context(), startAnvil(t), devchain.Options{BlockTime: 200 * time.Millisecond})
	check(t, err)
	t.Cleanup(func() { check(t, dev.Close()) })
	return placementtest.Found(t, dev, options)
}

func runCoordinators(t *testing.T, c *placementtest.Community, parties ...*placementtest.Party) (daemons []*process) {
	t.Helper()
	for _, p := range parties {
		daemon := spawn(t, p.Path("log"), binary, "--home", p.Dir, "coordinator", "run")
		daemons = append(daemons, daemon)
		t.Cleanup(func() {
			if t.Failed() {
				t.Logf("%s:\n%s", p.Config.Name, tail(daemon.log))
			} else {
				daemon.stop(t)
			}
		})
	}
	for _, p := range parties {
		c.Dial(p, p)
	}
	return daemons
}

// openLazily has hub0 get the true instance signed, and open the round with all hubs placed. Only
// hub1 is honest and running, and the best plan is hubs 1, 2 and 3.
func openLazily(t *testing.T) (c *placementtest.Community, d *placementtest.Draft, honest *process) {
	t.Helper()
	c = foundOnAnvil(t, placementtest.Options{Elected: 4, Spare: 1})
	c.SetCosts(c.Costs(1, 2, 3))
	honest = runCoordinators(t, c, c.Candidates[1])[0]
	d = c.Draft()
	d.Collude(c.Candidates[0])
	d.Ask(c.Candidates[1])
	d.Collude(c.Candidates[2])
	d.Open(d.Plan(0, 1, 2, 3))
	return c, d, honest
}

func TestPlacementSlashesALiar(t *testing.T) {
	c := foundOnAnvil(t, placementtest.Options{Elected: 4})
	c.SetCosts(c.Costs(1, 2, 3))
	liar, honest := c.Candidates[0], c.Candidates[1:]
	runCoordinators(t, c, honest...)
	d := c.Draft()
	d.Ask(honest...)
	lie := d.Plan(0, 1, 2)
	lie.Cost = d.Plan(1, 2, 3).Cost - 1
	d.Open(lie)

	c.GiveTurns()
	c.AwaitPlans(coordinator.Leading, coordinator.Refuted)
	c.Finish(1, 2, 3)
	if c.Standing(liar) != roster.Slashed || c.Gain(liar) != -2 {
		t.Errorf("the liar is %v, with %+d tokens", c.Standing(liar), c.Gain(liar))
	}
	gains := []int64{c.Gain(honest[0]), c.Gain(honest[1]), c.Gain(honest[2])}
	if slices.Min(gains) != 0 || slices.Max(gains) != 2 {
		t.Errorf("one challenger must get the bond, and none may lose, but the gains are %v", gains)
	}

	var shown coordinator.Status
	check(t, splicerctl(t, "--home", liar.Dir, "placement", "show").decode(&shown))
	if !shown.Placed || !slices.Equal(shown.Hubs, c.Status().Hubs) {
		t.Errorf("placement show printed %+v", shown)
	}
}

func TestPlacementDisplacesALazyPlan(t *testing.T) {
	c, _, _ := openLazily(t)
	c.GiveTurns()
	c.AwaitPlans(coordinator.Leading, coordinator.Displaced)
	c.Finish(1, 2, 3)
	if lazy := c.Candidates[0]; c.Standing(lazy) != roster.Active || c.Gain(lazy) != 0 {
		t.Errorf("a true plan is no offence, but its coordinator is %v, with %+d tokens", c.Standing(lazy), c.Gain(lazy))
	}
}

func TestPlacementSurvivesALieAtTheLastMoment(t *testing.T) {
	c, d, honest := openLazily(t)
	// The honest coordinator is held back, as if the liar always got in ahead of it.
	freeze(t, honest.cmd.Process.Pid)
	const lastMoment = 300 // of the window's 86,400 seconds
	c.Skip(c.Status().Round.Closes - c.Client.Now() - lastMoment)
	lie := d.Plan(0, 1, 2)
	lie.Cost = 0
	c.Must(c.Candidates[4], placementContract.PackCommit(1, lie))
	c.GiveTurns()
	if _, err := c.Try(c.Candidates[4], placementContract.PackFinalize(1)); !chain.Reverted(err, "WindowStillOpen") {
		t.Fatalf("finalizing the lie after the first window: %v", err)
	}

	check(t, honest.cmd.Process.Signal(syscall.SIGCONT))
	c.AwaitPlans(coordinator.Refuted, coordinator.Leading)
	c.GiveTurns()
	c.AwaitPlans(coordinator.Leading, coordinator.Refuted, coordinator.Displaced)
	c.Finish(1, 2, 3)
}

func TestPlacementLeavesOutACandidateThatUnderstates(t *testing.T) {
	c := foundOnAnvil(t, placementtest.Options{Elected: 4})
	truth := c.Costs(1, 2, 3)
	c.SetCosts(truth)
	// The cheat runs an ordinary coordinator on doctored costs, and even assembles the instance.
	cheat, doctored := c.Candidates[0], c.Costs(1, 2, 3)
	for _, row := range doctored.Management {
		row[0] = 0
	}
	c.SetCosts(doctored, cheat)
	runCoordinators(t, c, slices.Concat(c.Candidates[1:], c.Candidates[:1])...)

	round := c.AwaitPlans(coordinator.Leading)
	if !slices.Equal(round.Candidates, []string{"hub1", "hub2", "hub3"}) {
		t.Errorf("the instance has the candidates %v", round.Candidates)
	}
	c.Finish(1, 2, 3)
	best, err := truth.Evaluate([]int{1, 2, 3})
	if cost := c.Status().Cost; err != nil || cost != best.Cost || c.Gain(cheat) > 0 {
		t.Errorf("the plan costs %v and truly %v, and the cheat has %+d tokens (%v)", cost, best.Cost, c.Gain(cheat), err)
	}
}

func TestPlacementCannotBeFinalizedByWithholders(t *testing.T) {
	c := foundOnAnvil(t, placementtest.Options{Elected: 4})
	c.SetCosts(c.Costs(1, 2, 3))
	opener, honest := c.Candidates[0], c.Candidates[3]
	runCoordinators(t, c, honest)
	d := c.Draft()
	d.Collude(c.Candidates[:3]...)
	d.Open(d.Plan(0, 1, 2))
	c.GiveTurns()
	c.Await("the instance is demanded", func(s coordinator.Status) bool { return s.Round.Demanded == len(d.Table.Chunks) })

	// Supplying a part is not enough.
	c.Must(c.Candidates[1], placementContract.PackSupply(1, 0, d.Table.Chunks[0]))
	c.Skip(placementtest.Window + 1)
	if _, err := c.Try(opener, placementContract.PackFinalize(1)); !chain.Reverted(err, "ChunksStillAwaited") {
		t.Fatalf("finalizing with a chunk withheld: %v", err)
	}
	c.Skip(placementtest.Window)
	s := c.Await("the round is void", func(s coordinator.Status) bool { return s.Round == nil })
	// The honest one paid a bond for the chunk that came, and got half of the opener's two.
	if s.Placed || len(s.Hubs) != 4 || c.Gain(opener) != -2 || c.Gain(honest) != 0 {
		t.Errorf("the placement is %+v; the opener has %+d tokens and the demander %+d", s, c.Gain(opener), c.Gain(honest))
	}
}

func TestPlacementFinishesWithJustUnderAThirdSilent(t *testing.T) {
	c := foundOnAnvil(t, placementtest.Options{Elected: 10, Adjust: func(s *placementbind.PlacementSettings) { s.Patience = 4 }})
	c.SetCosts(c.Costs(0, 3, 5, 7, 9))
	// The silent are those whose turn comes first.
	runCoordinators(t, c, c.Candidates[3:]...)
	round := c.Await("a round opens", func(s coordinator.Status) bool {
		if s.Round == nil {
			c.Skip(placementtest.Window / 100)
		}
		return s.Round != nil
	}).Round
	if len(round.Candidates) != 7 {
		t.Errorf("the instance has the candidates %v", round.Candidates)
	}
	c.Finish(3, 5, 7, 9)
}
