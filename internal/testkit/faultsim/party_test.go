package faultsim

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
)

var errHeldBack = errors.New("the transaction was never sent")

// party is a machine that drives a real turn: it stands in for the daemon's clock, disk, sockets and endpoint.
type party struct {
	*world
	process
	index   int
	address common.Address
	disk    kvtest.Memory
	// life counts its starts.
	life int
	// skew is how far its clock is ahead.
	skew  chaintime.Time
	cheat *cheat
	// hub is where a wallet last opened a channel.
	hub *party
	// guarded is whether a wallet briefs the watchtower, and away whether it relies on it now.
	guarded, away bool
	// withdrew is whether its user has asked for a withdrawal.
	withdrew bool
	// forgetful is set once it has been started from an old copy of its disk.
	forgetful bool
	// safeUntil spaces its outages, so that they do not add up to more than is allowed.
	safeUntil time.Duration
	// stalledUntil is when its endpoint tells of new blocks again.
	stalledUntil time.Duration

	locks holdings
	spent spending
}

// process is what a crash loses.
type process struct {
	up        bool
	startedAt time.Duration
	turns     *turn.Party
	// engine is for reading only, outside a turn.
	engine *engine.Engine
	inbox  []turn.Event
	dials  roster.List
	// absent is the hub that its roster lacks.
	absent int
}

func (p *party) isHub() bool   { return p.index < hubs }
func (p *party) id() roster.ID { return roster.ID(p.index + 1) }

func (p *party) clock() chaintime.Time {
	return genesisTime + chaintime.Time(p.now/time.Second) + p.skew
}

func (p *party) boot() {
	p.life++
	p.process = process{startedAt: p.now}
	config := turn.Config{
		Engine:        engine.Config{Keys: plainKeys(p.address), Domain: p.domain, Gap: gap, Dust: p.dust, Hub: p.isHub()},
		DisputeWindow: disputeWindow, AckTicks: 8,
	}
	turns, err := turn.Load(config, p.disk, p.newRole)
	if err != nil {
		p.fail("party %d cannot start: %v", p.index, err)
		return
	}
	p.turns, p.up = turns, true
	if p.life == 1 {
		// It has run since before the first block, so the channels in that are not ones that it has lost.
		p.take(func(t *turn.Turn) {
			t.Observe(engine.Cursor{Time: genesisTime}, nil)
			p.follow(t)
		})
		p.post(func(t *turn.Turn) { t.Observe(engine.Cursor{Time: genesisTime}, p.chain.blocks[0]) })
	}
	p.post(p.follow)
}

// post queues an event. Those that come while a write is under way share the next turn.
func (p *party) post(event turn.Event) {
	if !p.up {
		return
	}
	p.inbox = append(p.inbox, event)
	if len(p.inbox) > 1 {
		return
	}
	p.later(p.upTo(5*time.Millisecond), func() {
		events := p.inbox
		p.inbox = nil
		p.take(func(t *turn.Turn) {
			for _, event := range events {
				event(t)
			}
		})
	})
}

// later is after, for what does not outlive the process.
func (p *party) later(d time.Duration, do func()) {
	life := p.life
	p.after(d, func() {
		if p.up && p.life == life {
			do()
		}
	})
}

func (p *party) take(events turn.Event) {
	ready := p.turns.Take(turn.Clock{Wall: p.wall(), Chain: p.clock(), GasPrice: p.gasPrice}, events)
	// Crashes are spent on the turns that store something, where they can do harm.
	eventful := len(ready.Writes) > 0
	if eventful && p.crashes() {
		return
	}
	_ = p.disk.Commit(ready.Writes)
	p.witnessWrites(ready.Writes)
	if eventful && p.crashes() {
		return
	}
	if eventful && p.cheat != nil {
		p.cheat.remember()
	}
	p.act(&ready)
}

func (w *world) wall() time.Time { return time.Unix(genesisTime, 0).Add(w.now) }

func (p *party) act(ready *turn.Ready) {
	for _, out := range ready.Frames {
		if e := p.endOf(out.Link); e != nil {
			p.cheat.bend(e, out.Frame.Channels)
			p.send(e, out.Frame)
		}
	}
	for _, drop := range ready.Drops {
		p.drop(drop)
	}
	if ready.Dial != nil {
		p.keepLinks(ready.Dial)
	}
	for _, job := range ready.Jobs {
		p.start(job)
	}
	for _, task := range ready.Tasks {
		p.later(p.upTo(100*time.Millisecond), func() {
			if event := task(context.Background()); event != nil {
				p.post(event)
			}
		})
	}
	for _, warning := range ready.Warnings {
		p.trace("party %d warns of %d: %s", p.index, p.partyAt(warning.Peer).index, warning.Text)
	}
	for _, notice := range ready.Notices {
		notice()
	}
}

func (p *party) tick(t *turn.Turn) {
	t.Tick(func(*turn.Link) bool { return false })
	p.follow(t)
}

// follow brings the confirmed blocks, and the roster as of the last.
func (p *party) follow(t *turn.Turn) {
	cursor := t.Engine.Cursor()
	var facts []engine.Fact
	for cursor.Number+confirmations < p.chain.head() && p.now >= p.stalledUntil {
		cursor.Number++
		facts = append(facts, p.chain.blocks[cursor.Number]...)
	}
	cursor.Time = genesisTime + chaintime.Time(cursor.Number)
	if absent := p.absentAt(cursor.Time); absent != p.absent || t.Roster.Serving == nil {
		p.absent = absent
		t.SetRoster(p.rosterWithout(absent))
	}
	t.Observe(cursor, facts)
	t.SawHead(cursor.Number, t.Wall)
}

// start sends a job's transaction, which a crash does not call back.
func (p *party) start(job *turn.Job) {
	life := p.life
	end := func(wait time.Duration, outcome turn.Outcome) {
		if p.life == life {
			p.later(wait, func() { p.post(func(t *turn.Turn) { t.JobEnded(job, outcome) }) })
		}
	}
	if proof, ok := job.Chore.(*channel.Equivocation); ok { // there is no registry to report to
		p.auditAccusation(proof)
		end(time.Second, turn.Outcome{Err: errHeldBack, Reverted: true})
		return
	}
	if p.cheat.shirks(job.Chore) {
		end(time.Second, turn.Outcome{Err: errHeldBack})
		return
	}
	p.soon(func() {
		if err := p.transact(p.callFor(job.Chore)).err; err != nil {
			end(0, turn.Outcome{Err: err, Reverted: chain.Reverted(err)})
			return
		}
		p.countJob(job.Chore)
		p.auditRepeats(job.Chore.Key())
		end(p.until(p.chain.time()+confirmations), turn.Outcome{Block: p.chain.head() + 1})
	})
}

func (p *party) transact(call chain.Call) receipt {
	r := p.include(p.address, call)
	p.trace("party %d: %s, %d gas: %v", p.index, call.Label, r.gas, r.err)
	p.auditTransaction(call, r)
	return r
}

// countJob counts what the funder and the mover do by themselves.
func (p *party) countJob(chore channel.Chore) {
	switch kind := chore.Key().Kind; {
	case kind == channel.KindOpen && !p.isHub():
		p.seen["move to another hub"]++
	case kind == channel.KindOpen, kind == channel.KindDeposit, kind == channel.KindWithdraw && p.isHub() && !p.withdrew:
		p.seen[fmt.Sprint("funder: ", kind)]++
	}
}
