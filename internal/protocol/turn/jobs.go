package turn

import (
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/money"
)

// retryAfter is the wait before a chore whose transaction failed is tried again.
const retryAfter = time.Second

// Job is a chore whose transaction is under way, or whose outcome the party has yet to see on chain.
type Job struct {
	Chore channel.Chore
	// Stake is the most that can be lost if the chore is not done in time, or zero if that is not known.
	Stake money.Amount
	// Second is whether another party sends the same transaction, and should get a moment to be the only one.
	Second bool

	running bool
	outcome Outcome
	retryAt time.Time
	ended   func(Outcome)
}

// Outcome is how a job's transaction ended: confirmed in Block, or with Err.
type Outcome struct {
	Block uint64
	Err   error
	// Reverted is whether the error is the contract's refusal. That mostly means that somebody else was quicker.
	Reverted bool
}

// Jobs keeps chores from being sent twice, so that they can be asked for again and again. The zero value is empty.
type Jobs struct{ byKey map[channel.ChoreKey]*Job }

// Holds reports whether a chore is on its way, is mined in a block after the one that has been applied, or
// has just failed.
func (js *Jobs) Holds(key channel.ChoreKey, applied uint64, now time.Time) bool {
	j := js.byKey[key]
	return j != nil && (j.running || applied < j.outcome.Block || now.Before(j.retryAt))
}

// Start gives the jobs for those chores that it does not hold. Scalars share transactions.
func (js *Jobs) Start(chores []channel.Chore, applied uint64, now time.Time) (started []*Job) {
	var shows channel.Shows
	for _, chore := range chores {
		if js.Holds(chore.Key(), applied, now) {
			continue
		}
		if show, ok := chore.(channel.Show); ok {
			shows = append(shows, show)
		} else {
			started = append(started, js.add(chore))
		}
	}
	for some := range slices.Chunk(shows, channel.MaxShows) {
		j := js.add(some)
		for _, show := range some {
			js.byKey[show.Key()] = j
		}
		started = append(started, j)
	}
	return started
}

// add keeps an earlier attempt's error, so that End can tell whether the next is news.
func (js *Jobs) add(chore channel.Chore) *Job {
	j := &Job{Chore: chore, running: true}
	if earlier := js.byKey[chore.Key()]; earlier != nil {
		j.outcome.Err = earlier.outcome.Err
	}
	if js.byKey == nil {
		js.byKey = map[channel.ChoreKey]*Job{}
	}
	js.byKey[chore.Key()] = j
	return j
}

// Prune forgets the jobs that have ended, and were not tried again.
func (js *Jobs) Prune(applied uint64, now time.Time) {
	maps.DeleteFunc(js.byKey, func(key channel.ChoreKey, j *Job) bool {
		return !js.Holds(key, applied, now) && now.Sub(j.retryAt) > 2*retryAfter
	})
}

// End takes a job's outcome, and reports whether that is a failure unlike the last attempt's.
func (j *Job) End(outcome Outcome, now time.Time) (news bool) {
	earlier := j.outcome.Err
	j.running = false
	j.outcome = outcome
	if outcome.Err == nil {
		return false
	}
	j.retryAt = now.Add(retryAfter)
	return earlier == nil || earlier.Error() != outcome.Err.Error()
}

// Submit has the driver send a chore, unless Submitted holds for it. ended is called in a later turn.
func (t *Turn) Submit(chore channel.Chore, ended func(Outcome)) {
	if !t.Submitted(chore.Key()) {
		j := t.jobs.add(chore)
		j.ended = ended
		t.ready.Jobs = append(t.ready.Jobs, j)
	}
}

// Submitted is Jobs.Holds, for this party.
func (t *Turn) Submitted(key channel.ChoreKey) bool {
	return t.jobs.Holds(key, t.Engine.Cursor().Number, t.Wall)
}

// Sending reports whether a chore's transaction is on its way.
func (t *Turn) Sending(key channel.ChoreKey) bool {
	j := t.jobs.byKey[key]
	return j != nil && j.running
}

// JobEnded is Job.End, for one of this party's.
func (t *Turn) JobEnded(j *Job, outcome Outcome) (news bool) {
	news = j.End(outcome, t.Wall)
	if j.ended != nil {
		j.ended(outcome)
	}
	return news
}

// Failure gives the error of a chore whose last attempt failed for that cause, or nil.
func (t *Turn) Failure(cause error) error {
	for _, j := range t.jobs.byKey {
		if errors.Is(j.outcome.Err, cause) {
			return j.outcome.Err
		}
	}
	return nil
}

// startChores is due just after the engine's Flush.
func (t *Turn) startChores() {
	applied := t.Engine.Cursor().Number
	for _, j := range t.jobs.Start(t.Engine.Chores(), applied, t.Wall) {
		t.weigh(j)
		t.ready.Jobs = append(t.ready.Jobs, j)
	}
	for _, proof := range t.Engine.Proofs() {
		if t.Submitted(proof.Key()) {
			continue
		}
		t.warn(proof.Payer, "a peer signed two states under one number; reporting it")
		// The registry refuses a proof against a client, or against a hub that is already slashed.
		t.Submit(proof, func(o Outcome) {
			if o.Err == nil || o.Reverted {
				t.Engine.Reported(proof.Channel)
			}
		})
	}
	t.jobs.Prune(applied, t.Wall)
}
