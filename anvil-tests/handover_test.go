package anviltests

import (
	"encoding/json"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/lab/devchain"
	"github.com/splicer-pcn/splicer/internal/testkit/placementtest"
	"github.com/splicer-pcn/splicer/money"
)

// The four elected hubs all route until they are given costs by which hub3 is not worth placing.
func TestHandOverDrainsADroppedHubWhilePaymentsFlow(t *testing.T) {
	t.Parallel()
	dev, err := devchain.Attach(t.Context(), startAnvil(t), devchain.Options{BlockTime: time.Second})
	check(t, err)
	t.Cleanup(func() { check(t, dev.Close()) })
	c := placementtest.Found(t, dev, placementtest.Options{Elected: 4, Adjust: func(s *placementbind.PlacementSettings) {
		*s = coordinator.DevSettings(decimals)
	}})
	costs := c.Costs(0, 1, 2, 1)
	hubs, clients := startUnplaced(t, c)
	c.SetCosts(costs, clients.homes...)
	everyone := slices.Concat(hubs.daemons, clients.daemons)
	before := totals(t, everyone)
	steadyPayer, steadyPayee, mover := clients.daemons[0], clients.daemons[1], clients.daemons[3]
	for i, client := range clients.daemons {
		client.run(t, "channel", "open", "1000", "--hub", hubs.daemons[i].name).succeeds(t)
	}

	streams := []*stream{{from: steadyPayer, to: steadyPayee}, {from: mover, to: clients.daemons[2]}, {from: clients.daemons[2], to: mover}}
	var stop atomic.Bool
	var paying sync.WaitGroup
	finish := func() { stop.Store(true); paying.Wait() }
	defer finish()
	for _, s := range streams {
		paying.Go(func() { s.run(t, &stop) })
	}
	allFlow := func(when string) {
		for _, s := range streams {
			so := s.settled.Load()
			eventually(t, fmt.Sprint(s.from.name, " pays ", s.to.name, " ", when), func() error {
				return expect(s.settled.Load() > so+1, "the last failure was %v", s.lastFailure.Load())
			})
		}
	}
	allFlow("while all the elected serve")
	if s := c.Status(); s.Placed || len(s.Hubs) != 4 {
		t.Fatalf("without costs, the placement is %+v", s)
	}

	failedBefore := streams[0].failed.Load()
	c.SetCosts(costs)
	c.Await("hub3 is dropped", func(s coordinator.Status) bool { return slices.Equal(s.Reserve, []string{"hub3"}) })
	awaitPeers(t, hubs.daemons[3])
	awaitPeers(t, mover, "hub1")
	awaitPeers(t, hubs.daemons[0], "", "hub1", "hub2")
	allFlow("after the hand-over")
	finish()
	if failed := streams[0].failed.Load() - failedBefore; failed != 0 {
		t.Errorf("%d payments failed between clients that did not move, the last with %v", failed, streams[0].lastFailure.Load())
	}

	// Clients are out by just what they paid, and the hubs together are up by the fees.
	after := totals(t, everyone)
	var hubsBefore, hubsAfter tokens
	for _, s := range streams {
		after[s.from.name] = sum(after[s.from.name], s.paid, s.fees)
		before[s.to.name] = sum(before[s.to.name], s.paid)
		hubsBefore = sum(hubsBefore, s.fees)
		t.Logf("%s to %s: %d settled, %d failed", s.from.name, s.to.name, s.settled.Load(), s.failed.Load())
	}
	for _, client := range clients.daemons {
		if after[client.name] != before[client.name] {
			t.Errorf("with its payments counted, %s has %v and had %v", client.name, after[client.name], before[client.name])
		}
	}
	for _, hub := range hubs.daemons {
		if after[hub.name].Less(before[hub.name].Amount) {
			t.Errorf("%s has %v and had %v", hub.name, after[hub.name], before[hub.name])
		}
		hubsBefore, hubsAfter = sum(hubsBefore, before[hub.name]), sum(hubsAfter, after[hub.name])
	}
	if hubsAfter != hubsBefore {
		t.Errorf("the hubs have %v, and should have %v", hubsAfter, hubsBefore)
	}
}

// side is the hubs or the clients of a community.
type side struct {
	homes   []*placementtest.Party
	daemons []party
}

// startUnplaced runs a community's candidates as hubs, and as many wallets, which have no channels yet.
func startUnplaced(t *testing.T, c *placementtest.Community) (hubs, clients side) {
	n := &network{Network: c.Client.Network(), owner: t, binary: binary}
	hubs.homes = c.Candidates
	for i := range hubs.homes {
		client := c.NewParty(fmt.Sprint("client", i), home.Wallet)
		check(t, c.Chain.Fund(t.Context(), client.Address))
		clients.homes = append(clients.homes, client)
	}
	c.Mint(money.Tokens(1_000_000, decimals), slices.Concat(hubs.homes, clients.homes)...)
	for command, s := range map[string]*side{"hub": &hubs, "wallet": &clients} {
		for _, p := range s.homes {
			daemon := party{network: n, name: p.Config.Name, home: p.Dir, daemon: command}
			t.Cleanup(func() {
				if t.Failed() {
					t.Logf("%s:\n%s", daemon.name, tail(p.Path("log")))
				}
			})
			daemon.start(t)
			s.daemons = append(s.daemons, daemon)
		}
	}
	return hubs, clients
}

func totals(t *testing.T, parties []party) map[string]tokens {
	all := map[string]tokens{}
	for _, p := range parties {
		all[p.name] = p.atRest(t).total()
	}
	return all
}

// awaitPeers waits until a party's channels are with these hubs, in order. A client has no name.
func awaitPeers(t *testing.T, p party, want ...string) {
	t.Helper()
	eventually(t, fmt.Sprintf("%s has channels with %q", p.name, want), func() error {
		var list struct {
			Channels []struct {
				PeerName string `json:"peer_name"`
			}
		}
		o := p.run(t, "channel", "list")
		if err := o.decode(&list); err != nil {
			return err
		}
		var got []string
		for _, ch := range list.Channels {
			got = append(got, ch.PeerName)
		}
		slices.Sort(got)
		return expect(slices.Equal(got, want), "its channels are %s", o.stdout)
	})
}

// stream is one client paying another, again and again.
type stream struct {
	from, to        party
	settled, failed atomic.Int64
	lastFailure     atomic.Value
	// paid and fees can be read once run has returned.
	paid, fees tokens
}

func (s *stream) run(t *testing.T, stop *atomic.Bool) {
	for pace := time.Tick(300 * time.Millisecond); !stop.Load(); <-pace {
		var created struct{ Invoice string }
		var result payment
		err := s.to.run(t, "invoice", "create", "1.5").decode(&created)
		for again := err == nil; again; again = result.Status == "pending" {
			o := s.from.run(t, "pay", created.Invoice)
			result, err = payment{}, o.err
			_ = json.Unmarshal([]byte(o.stdout), &result) // a payment that is refused at once prints nothing
		}
		if result.Status != "settled" {
			s.failed.Add(1)
			s.lastFailure.Store(fmt.Sprint(err))
			continue
		}
		s.paid, s.fees = sum(s.paid, result.Amount), sum(s.fees, result.Fee)
		s.settled.Add(1)
	}
}
