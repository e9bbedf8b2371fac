package main

import (
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/testkit/providertest"
)

// metered is a home whose endpoint counts the queries for events.
type metered struct {
	citizen
	endpoint *providertest.Endpoint
	queries  *atomic.Int64
}

func (w town) metered(t *testing.T, habits providertest.Habits) metered {
	m := metered{endpoint: providertest.New(t, w.Chain.URL, habits), queries: new(atomic.Int64)}
	m.endpoint.Fault.Store(new(func(q providertest.Request) *providertest.Refusal {
		if q.Method == "eth_getLogs" {
			m.queries.Add(1)
		}
		return nil
	}))
	network := w.Client.Network()
	network.RPC = m.endpoint.URL
	h, err := home.Create(t.TempDir(), home.Options{Network: network, Key: w.Keys[0]})
	if err != nil {
		t.Fatal(err)
	}
	m.citizen = citizen{h, t}
	return m
}

// costs runs a command, which may make at most so many queries for events.
func (m metered) costs(most int64, line string, wanted ...string) {
	m.t.Helper()
	m.queries.Store(0)
	m.endpoint.Calls.Store(0)
	m.says(line, wanted...)
	m.t.Logf("%s: %d calls, of which %d for events", line, m.endpoint.Calls.Load(), m.queries.Load())
	if made := m.queries.Load(); made > most {
		m.t.Errorf("%s made %d queries for events, want at most %d", line, made, most)
	}
}

func TestGovernanceHistoryIsReadOnce(t *testing.T) {
	w := newTown(t)
	w.register()
	first := w.members[0]
	first.says("report file aurora --reason dark")
	for _, member := range w.members {
		member.says("election vote aurora")
	}
	first.says("election finish")
	w.poll("1", "for")
	w.Advance(3 * 24 * anHour)
	first.says("proposal execute 1")
	first.says("proposal early-election --reason now")
	w.Advance(2)
	w.Mine(200)

	m := w.metered(t, providertest.Providers[0]) // ten blocks to a query
	m.costs(1, "status", "proposal vote 2")
	lines := map[string]string{
		"status": "proposal vote 2", "proposal list": "end the term", "report list": "Aurora lost",
		"election standing": "Aurora", "election recount --election 1": "agrees", "proposal show 1": "dark",
	}
	for line, want := range lines {
		m.costs(50, line, want)
	}
	w.Mine(20)
	for line, want := range lines {
		m.costs(0, line, want)
	}

	files, _ := filepath.Glob(filepath.Join(m.Dir, "history", "*"))
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err == nil {
			data[len(data)/2]++
			err = os.WriteFile(file, data, 0o600)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	m.says("proposal list", "end the term")
	if m.queries.Load() == 0 {
		t.Errorf("the damaged files %v were believed", files)
	}
}

func TestEventsThatAnEndpointLackedAreFoundLater(t *testing.T) {
	w := newTown(t)
	w.members[0].says("proposal early-election --reason now")
	head, err := w.Client.Head(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	m := w.metered(t, providertest.Habits{})
	m.endpoint.KeptFrom.Store(head.Number + 1)
	m.says("proposal list", lacksEvents)
	m.endpoint.KeptFrom.Store(0)
	m.says("proposal list", "end the term")
	m.endpoint.KeptFrom.Store(head.Number + 1)
	if out := m.says("proposal list", "end the term"); strings.Contains(out, lacksEvents) {
		t.Errorf("what was read before the endpoint pruned it is lost:\n%s", out)
	}
}

func TestAPrunedProposalIsLookedForOnlyAtItsOwnTime(t *testing.T) {
	w := newTown(t)
	w.Mine(150)
	w.Advance(2)
	w.members[0].says("proposal early-election --reason now")
	m := w.metered(t, providertest.Providers[0])
	m.endpoint.KeptFrom.Store(must(w.Client.Head(t.Context())).Number + 1)
	m.costs(2, "proposal show 1", lacksEvents)
}
