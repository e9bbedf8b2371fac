package faultsim

import (
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/money"
)

const (
	routerInterval = 500 * time.Millisecond
	// Payments start after warmUp, when the routers have heard of each other, and mostly within busyTime.
	warmUp   = 2 * routerInterval
	busyTime = 3 * time.Second
	lockTime = engine.LockGaps * gap * time.Second
)

// plan is what a seed decides before its run starts.
type plan struct {
	weather weather
	// calm is a run in which nothing goes wrong, so that every payment must settle.
	calm          bool
	dust          channel.Dust
	clientFunding int
	// busy is for how long payments start.
	busy time.Duration
	// joinsAt is when lateHub begins to serve, if it does not from the start.
	joinsAt chaintime.Time
	// left is a hub that stops serving at leftAt. One that is slashed is no longer even a candidate.
	left    *party
	leftAt  chaintime.Time
	slashed bool

	routingUntil time.Duration
	// closingAt is when all begin to close their channels, and over whether they have.
	closingAt time.Duration
	over      bool
}

// cast decides the network, its weather and its cheats, and starts the parties.
func (w *world) cast() {
	for i := range parties {
		w.parties[i] = &party{
			world: w, index: i, address: w.keys[i].Address(), disk: kvtest.Memory{}, safeUntil: warmUp,
			skew: chaintime.Time(w.random.IntN(2)), hub: w.parties[i%hubs],
			locks: holdings{byKey: map[lockKey]*heldLock{}, byCircuit: map[uint64][]*heldLock{}},
			spent: spending{claims: map[laneID]int{}, moves: map[channel.ID]int{}},
		}
	}
	w.chain, w.busy, w.clientFunding = w.full.clone(), busyTime, clientDeposit
	if w.chance(0.6) {
		w.dust = channel.Dust{Below: money.New(dustBelow), Limit: money.New(dustLimit)}
	}
	w.calm = w.chance(0.04)
	if !w.calm {
		w.castTrouble()
	}
	w.witnessFacts(w.chain.blocks[0])
	for _, p := range w.parties {
		p.boot()
	}
}

func (w *world) castTrouble() {
	sometimes := func(rate float64) float64 { return pick(w, 0, 0, 0, rate) }
	w.weather = weather{sever: sometimes(0.03), lose: sometimes(0.01), repeat: sometimes(0.02), delay: sometimes(0.03), crash: pick(w, 0, 0, 0.01, 0.04)}
	if w.chance(0.15) { // the funder takes back what the clients' channels begin with
		w.clientFunding = clientDeposit / 4
	}
	for range pick(w, 0, 0, 0, 1, 1, 1, 1, 1, 2, 2) {
		t := &tricks[w.random.IntN(len(tricks))]
		if p := w.anyone(); len(w.cheats()) == 0 || p.cheat == nil && !t.alone {
			if w.chance(0.3) { // there are fewer hubs, and they have more to try
				p = w.parties[w.random.IntN(hubs)]
			}
			p.cheat = &cheat{party: p, trick: t, stonewalled: map[channel.ID]bool{}}
			if t.alone {
				return
			}
		}
	}
	w.castChange()
	w.castTower()
}

// castChange may have channels open late, and the roster change.
func (w *world) castChange() {
	switch w.random.IntN(12) {
	case 0:
		w.chain, w.busy = w.sparse.clone(), 5*busyTime
		w.joinsAt = genesisTime + chaintime.Time(w.random.IntN(5))
	case 1:
		w.busy, w.slashed = 5*busyTime, w.chance(0.3)
		w.left, w.leftAt = w.parties[w.random.IntN(hubs)], genesisTime+1+chaintime.Time(w.random.IntN(6))
	}
}

// castTower often guards a client of a hub that cheats, and now and then any other.
func (w *world) castTower() {
	for _, p := range w.parties[hubs:] {
		if p.cheat == nil && (p.hub.cheat != nil && w.chance(0.3) || w.chance(0.01)) {
			p.guarded = true
			return
		}
	}
}

func (w *world) cheats() (cheats []*cheat) {
	for _, p := range w.parties {
		if p.cheat != nil {
			cheats = append(cheats, p.cheat)
		}
	}
	return cheats
}

// rosterAt gives the roster of a block, and counts the rosters up to it.
func (w *world) rosterAt(at chaintime.Time) (r roster.Roster, count int) {
	for _, hub := range w.parties[:hubs] {
		c := roster.Candidate{ID: hub.id(), Operator: hub.address, Stake: money.New(wealth)}
		r.Candidates, r.Serving = append(r.Candidates, c), append(r.Serving, c)
	}
	switch {
	case at < w.joinsAt:
		r.Serving = slices.Delete(r.Serving, lateHub, lateHub+1)
		return r, 1
	case w.left != nil && at >= w.leftAt:
		r.Serving = slices.Delete(r.Serving, w.left.index, w.left.index+1)
		if w.slashed {
			r.Candidates = r.Serving
		}
		return r, 3
	}
	return r, 2
}
