package main

import (
	"errors"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/internal/testkit/electiontest"
)

const lacksEvents = "endpoint lacks old events"

// behindPrunedNode gives an account a home whose endpoint has forgotten every event so far.
func behindPrunedNode(t *testing.T, env *chaintest.Env, account int) citizen {
	env.Prune()
	h, err := home.Create(t.TempDir(), home.Options{Network: env.Client.Network(), Key: env.Keys[account]})
	if err != nil {
		t.Fatal(err)
	}
	return citizen{h, t}
}

func (p citizen) missesEvents(line string) {
	p.t.Helper()
	if _, err := p.try(line); !errors.Is(err, chain.ErrEventsMissing) {
		p.t.Errorf("%s: got %v, want %v", line, err, chain.ErrEventsMissing)
	}
}

func TestAPrunedEndpointHidesNoProposalOrSlashing(t *testing.T) {
	w := newTown(t)
	w.register()
	first := w.members[0]
	first.says("report file aurora --reason dark")
	first.says("proposal early-election --reason now")
	first.says("report file aurora --reason again")

	pruned := behindPrunedNode(t, w.Env, 1)
	first.says("proposal set election.seats=9 --reason recent")
	pruned.says("proposal list", "1 voting", "slash and remove Aurora", "2 voting", "UNKNOWN", "set election.seats to 9", lacksEvents)
	pruned.says("--json proposal show 2", `"event_missing": true`, strings.ToLower(first.Address.Hex()))
	pruned.says("status", "proposal vote 2 for|against")
	pruned.says("proposal vote 2 for", "1 for", lacksEvents)
	w.poll("1", "for")
	pruned.missesEvents("proposal execute 2")
	pruned.refuses("proposal execute 3", "no vote was cast")
	if out := pruned.says("--json proposal show 3"); strings.Contains(out, "bond_open") {
		t.Errorf("the bond of a defeated report was not settled:\n%s", out)
	}

	first.says("proposal execute 1")
	pruned.says("report list", "Aurora lost 10000 SPT")
	behindPrunedNode(t, w.Env, 1).says("report list", "1 executed", "Aurora was slashed", lacksEvents)
}

func TestAPrunedEndpointHidesNoElection(t *testing.T) {
	community := electiontest.New(t, 0)
	var voters []citizen
	for account := range electiontest.Members {
		voters = append(voters, behindPrunedNode(t, community.Env, account))
	}
	for _, voter := range voters {
		voter.says("election vote hub0 hub1")
	}
	voters[0].says("election finish")
	if out := voters[0].says("election candidates"); strings.Contains(out, lacksEvents) {
		t.Errorf("an endpoint with every count is said to lack some:\n%s", out)
	}

	pruned := behindPrunedNode(t, community.Env, 0)
	pruned.says("election standing", "3 ballot(s)", "won by hub0, hub1", lacksEvents)
	pruned.says("election candidates", "TERMS may be too low", lacksEvents)
	pruned.missesEvents("election recount")
	pruned.missesEvents("election ballot")

	// Once another election is open, the state no longer says which was the last counted or voted in.
	pruned.says("election open", "If the count ran now")
	pruned.missesEvents("election recount")
	pruned.missesEvents("election ballot")
}
