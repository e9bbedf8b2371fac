package turn

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

// leastHubSlack keeps a development network's tiny gap from stopping a hub between two polls.
const leastHubSlack chaintime.Seconds = 10

// freshness tracks when the party last knew all that the chain had confirmed.
type freshness struct {
	at time.Time
	// target is a block that was the latest confirmed one at targetAt.
	target   uint64
	targetAt time.Time
}

// Slack is by how much a party may be behind the chain, and still take payments. It must be able to answer
// a dispute, and a hub must also learn within the safety gap of a scalar that is shown downstream.
func (c Config) Slack() chaintime.Seconds {
	if c.Engine.Hub {
		return min(c.DisputeWindow/2, max(c.Engine.Gap/2, leastHubSlack))
	}
	return c.DisputeWindow / 2
}

// Observe applies the facts of the confirmed blocks up to cursor.
func (t *Turn) Observe(cursor engine.Cursor, facts []engine.Fact) {
	t.Engine.Observe(cursor, facts)
	t.upkeepDue = true
}

// SawHead says which block was the latest confirmed one when the driver asked. It is due several times
// within each Slack.
func (t *Turn) SawHead(number uint64, asked time.Time) {
	if t.freshness.targetAt.IsZero() {
		t.freshness.target = number
		t.freshness.targetAt = asked
		t.upkeepDue = true
	}
}

// current reports whether the party is within its slack of the chain.
func (t *Turn) current(now chaintime.Time) bool {
	f, cursor := &t.freshness, t.Engine.Cursor()
	if !f.targetAt.IsZero() && cursor.Number >= f.target {
		t.ready.CaughtUp = t.ready.CaughtUp || f.at.IsZero()
		f.at = f.targetAt
		f.targetAt = time.Time{}
	}
	slack := t.config.Slack()
	frozen := !t.config.Engine.MayIdle && cursor.Time.Add(slack) < now
	return !frozen && t.Wall.Sub(f.at) <= time.Duration(slack)*time.Second
}

// SetRoster gives the roster: at the start, and whenever it may have changed.
func (t *Turn) SetRoster(r roster.Roster) {
	t.Roster = r
	for _, c := range r.Candidates {
		t.known[c.Operator] = c
	}
	t.reclassifyLinks()
	t.Role.RosterChanged()
}

// Candidate finds the candidate that has or had that operator key since the party started.
func (t *Turn) Candidate(operator common.Address) (roster.Candidate, bool) {
	c, ok := t.known[operator]
	return c, ok
}

// Serves reports whether a serving hub has that operator key.
func (t *Turn) Serves(operator common.Address) bool {
	_, ok := t.Roster.Serving.ByOperator(operator)
	return ok
}
