package coordinator_test

import (
	"context"
	"reflect"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/rs/zerolog"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/testkit/placementtest"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func found(t *testing.T, options placementtest.Options) *placementtest.Community {
	t.Helper()
	t.Parallel()
	dev, err := devchain.Start(t.Context(), devchain.Options{BlockTime: 250 * time.Millisecond})
	check(t, err)
	t.Cleanup(func() { check(t, dev.Close()) })
	return placementtest.Found(t, dev, options)
}

// run runs the parties' coordinators until the test ends or stop is called. It counts the reviews
// that found too little to gain.
func run(t *testing.T, c *placementtest.Community, parties ...*placementtest.Party) (stop func(), contented *atomic.Int32) {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	var running sync.WaitGroup
	contented = new(atomic.Int32)
	count := zerolog.HookFunc(func(_ *zerolog.Event, _ zerolog.Level, message string) {
		if strings.Contains(message, "still good enough") {
			contented.Add(1)
		}
	})
	for _, p := range parties {
		log := zerolog.New(zerolog.NewTestWriter(t)).Hook(count).With().Str("node", p.Config.Name).Logger()
		running.Go(func() {
			if err := coordinator.Serve(ctx, p.Home, log); err != nil && ctx.Err() == nil {
				t.Error(err)
			}
		})
	}
	stop = func() { cancel(); running.Wait() }
	t.Cleanup(stop)
	for _, p := range parties {
		c.Dial(p, p)
	}
	return stop, contented
}

// openWhileStopped has signer endorse the instance, stops it, and opens a round with a true plan.
func openWhileStopped(t *testing.T, c *placementtest.Community, signer *placementtest.Party) *placementtest.Draft {
	t.Helper()
	stop, _ := run(t, c, signer)
	d := c.Draft()
	d.Collude(c.Candidates[0])
	d.Ask(signer)
	d.Collude(c.Candidates[2])
	stop()
	d.Open(d.Plan(0, 2, 3))
	return d
}

// openUnseen opens a round on an instance that no running coordinator holds.
func openUnseen(t *testing.T) *placementtest.Community {
	t.Helper()
	c := found(t, placementtest.Options{Elected: 3})
	c.SetCosts(c.Costs(0, 1, 2))
	d := c.Draft()
	d.Collude(c.Candidates...)
	d.Open(d.Plan(0, 1, 2))
	return c
}

func TestPlacementFollowsTheCostsAndTheRoster(t *testing.T) {
	const warmup = 10 * placementtest.Window
	c := found(t, placementtest.Options{Elected: 4, Adjust: func(s *placementbind.PlacementSettings) { s.Warmup = warmup }})
	c.SetCosts(c.Costs(0, 1, 2))
	_, contented := run(t, c, c.Candidates...)

	t.Log("all the elected serve through the warm-up, and then the best plan does")
	for _, p := range c.Candidates {
		_, err := c.Dial(p, p).ClaimCosts(t.Context(), &splicerv1.ClaimCostsRequest{Survey: c.Draft().Request.GetSurvey()})
		if err == nil || !strings.Contains(err.Error(), "warm-up") {
			t.Fatalf("asked for its costs, %s answered %v", p.Config.Name, err)
		}
	}
	c.Skip(warmup)
	c.AwaitPlans(coordinator.Leading)
	if s := c.Status(); s.Placed || len(s.Hubs) != 4 {
		t.Fatalf("before the plan is final, the placement is %+v", s)
	}
	c.Finish(0, 1, 2)
	if s := c.Status(); !slices.Equal(s.Reserve, []string{"hub3"}) || s.Hubs[0].Offset != 800 || s.Cost != 74_400 {
		t.Errorf("the placement is %+v", s)
	}

	t.Log("a gain of 1% changes nothing")
	costs := c.Costs(0, 1, 2)
	costs.Management[2][3] = costs.Management[2][2] - 750
	c.SetCosts(costs)
	c.Skip(placementtest.Interval + placementtest.Window)
	c.Await("all have reviewed", func(s coordinator.Status) bool { return s.Round == nil && contented.Load() == 4 })

	t.Log("a large gain does, at the next review")
	c.SetCosts(c.Costs(0, 1, 3))
	c.Skip(placementtest.Interval + placementtest.Window)
	c.AwaitPlans(coordinator.Leading)
	c.Finish(0, 1, 3)

	t.Log("a hub that leaves is replaced without waiting for one")
	check(t, governance.Unbond(t.Context(), c.Candidates[1].Sender, c.Candidates[1].ID))
	c.AwaitPlans(coordinator.Leading)
	c.Finish(0, 2, 3)
	for _, p := range c.Candidates {
		if gain := c.Gain(p); gain != 0 {
			t.Errorf("%s has %+d tokens after three rounds", p.Config.Name, gain)
		}
	}
	if most := mostEndorsements(t, c); most != 4 {
		t.Errorf("rounds opened with at most %d of 4 signatures, so one signer's rotation could void an opening", most)
	}
}

// mostEndorsements is the largest number of signatures that a round was opened with.
func mostEndorsements(t *testing.T, c *placementtest.Community) (most int) {
	t.Helper()
	contract := placementtest.Contract.GetABI()
	head, err := c.Client.Head(t.Context())
	check(t, err)
	logs, err := c.Client.Logs(t.Context(), 0, head.Number, []common.Address{c.Client.Network().Placement}, []common.Hash{contract.Events["RoundOpened"].ID})
	check(t, err)
	for _, log := range logs {
		var sent struct{ Input hexutil.Bytes }
		check(t, c.Client.Request(t.Context(), &sent, "eth_getTransactionByHash", log.TxHash))
		arguments, err := contract.Methods["open"].Inputs.Unpack(sent.Input[4:])
		check(t, err)
		most = max(most, reflect.ValueOf(arguments[1]).Len())
	}
	return most
}

func TestARestartedSignerSuppliesTheInstanceAndResumesItsChallenge(t *testing.T) {
	c := found(t, placementtest.Options{Elected: 4, Spare: 1})
	c.SetCosts(c.Costs(0, 2, 3))
	signer, liar := c.Candidates[1], c.Candidates[4]
	d := openWhileStopped(t, c, signer)
	lie := d.Plan(0, 1, 2)
	lie.Cost = 1
	c.Must(liar, placementtest.Contract.PackCommit(1, lie))
	c.Must(signer, placementtest.Contract.PackChallenge(2))
	c.Must(signer, placementtest.Contract.PackEvaluate(2, 1, d.Table.Chunks[1]))
	c.Must(c.Candidates[3], placementtest.Contract.PackDemand(1, 0))

	run(t, c, signer)
	c.AwaitPlans(coordinator.Refuted, coordinator.Leading)
	c.GiveTurns()
	c.Await("the chunk is supplied", func(s coordinator.Status) bool { return s.Round.Demanded == 0 })
	c.Finish(0, 2, 3)
	// The liar's bond and the demander's.
	if gain := c.Gain(signer); gain != 3 || c.Standing(liar) != roster.Slashed || c.Gain(c.Candidates[3]) != -1 {
		t.Errorf("the signer gained %d tokens, and the liar is %v", gain, c.Standing(liar))
	}
}

func TestAChallengeIsFinishedThoughAnotherLieLeads(t *testing.T) {
	c := found(t, placementtest.Options{Elected: 4, Spare: 2})
	c.SetCosts(c.Costs(0, 2, 3))
	signer := c.Candidates[1]
	d := openWhileStopped(t, c, signer)
	for i, liar := range c.Candidates[4:] {
		lie := d.Plan(0, 1, 2)
		lie.Cost = uint64(2 - i)
		c.Must(liar, placementtest.Contract.PackCommit(1, lie))
	}
	c.Skip(placementtest.Window / 2)
	c.Must(signer, placementtest.Contract.PackChallenge(2))
	c.GiveTurns() // the window is over, so the leading lie cannot be challenged

	run(t, c, signer)
	c.Await("the first lie is refuted", func(coordinator.Status) bool { return c.Standing(c.Candidates[4]) == roster.Slashed })
}

func TestAPlanWhoseHubLeavesIsReplacedInTheSameRound(t *testing.T) {
	c := found(t, placementtest.Options{Elected: 4})
	c.SetCosts(c.Costs(0, 2, 3))
	run(t, c, c.Candidates[1])
	d := c.Draft()
	d.Collude(c.Candidates[0])
	d.Ask(c.Candidates[1])
	d.Collude(c.Candidates[2])
	d.Open(d.Plan(0, 2, 3))
	check(t, governance.Unbond(t.Context(), c.Candidates[3].Sender, c.Candidates[3].ID))
	c.GiveTurns()
	c.AwaitPlans(coordinator.Dropped)
	c.GiveTurns()
	c.AwaitPlans(coordinator.Leading, coordinator.Dropped)
	c.Finish(0, 1, 2)
}

func TestARoundThatNobodyCouldCheckDoesNotStayOpenForEver(t *testing.T) {
	c := openUnseen(t)
	c.Skip(placementtest.Window)
	run(t, c, c.Auditor)
	c.Finish(0, 1, 2)
}
