package faultsim

import (
	"math/big"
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
	clientFunding uint64
	// gasPrice is one at which gas is dear, or nil.
	gasPrice *big.Int
	// busy is for how long payments start.
	busy time.Duration
	// joinsAt is when lateHub begins to serve, if it does not from the start.
	joinsAt chaintime.Time
	// left is a hub that stops serving at leftAt. One that is slashed is no longer even a candidate.
	left    *party
	leftAt  chaintime.Time
	slashed bool
	// forgets is a party that is started from an old disk.
	forgets *party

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
			spent: spending{done: map[channel.ChoreKey]int{}},
		}
	}
	w.chain, w.busy, w.clientFunding = w.full.clone(), busyTime, clientDeposit
	if w.chance(0.6) {
		w.weighGas()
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

// weighGas has all parties give up what is not worth its gas.
func (w *world) weighGas() {
	w.dust = channel.Dust{Below: money.New(dustBelow), Limit: money.New(dustLimit)}
	w.gasPrice = pick(w, nil, big.NewInt(1e9), big.NewInt(50e9))
}

func (w *world) castTrouble() {
	sometimes := func(rate float64) float64 { return pick(w, 0, 0, 0, rate) }
	w.weather = weather{sever: sometimes(0.03), lose: sometimes(0.01), repeat: sometimes(0.02), delay: sometimes(0.03), crash: pick(w, 0, 0, 0.01, 0.04)}
	if w.chance(0.15) { // the funder takes back what the clients' channels begin with
		w.clientFunding = clientDeposit / 4
	}
	// The seeds take the tricks in turn, so that even a few hundred give each its share. The rest have no cheat.
	if i := w.seed % uint64(len(tricks)*5/4); i < uint64(len(tricks)) {
		w.castCheat(&tricks[i])
		if tricks[i].alone {
			return
		}
		if second := &tricks[w.random.IntN(len(tricks))]; !second.alone && w.chance(0.25) {
			w.castCheat(second)
		}
	}
	w.castChange()
	if w.forgets == nil {
		w.castTower()
	}
}

func (w *world) castCheat(t *trick) {
	p := w.anyClient()
	if t.by == byHub || t.by == byAnyone && w.chance(0.6) {
		p = w.anyHub()
	}
	if p.cheat != nil {
		return
	}
	p.cheat = &cheat{party: p, trick: t, stonewalled: map[channel.ID]bool{}, history: map[channel.ID][][]channel.Lane{}}
	if t.dusty {
		w.weighGas()
	}
}

// castChange may have channels open late, the roster change, or a party lose data.
func (w *world) castChange() {
	odds := 4
	if len(w.cheats()) > 0 { // a change often takes away the channel that a trick needs
		odds = 24
	}
	switch w.random.IntN(odds) {
	case 0:
		w.chain, w.busy = w.sparse.clone(), 5*busyTime
		w.joinsAt = genesisTime + chaintime.Time(w.random.IntN(5))
	case 1:
		w.busy, w.slashed = 5*busyTime, w.chance(0.3)
		w.left, w.leftAt = w.anyHub(), genesisTime+1+chaintime.Time(w.random.IntN(6))
	case 2:
		// Only a peer can tell a party that its disk is old, so this needs honest ones and links that lose nothing.
		if len(w.cheats()) == 0 {
			w.busy, w.forgets = 3*busyTime, w.anyone()
			w.weather.lose, w.weather.repeat = 0, 0
		}
	}
}

// castTower now and then guards a wallet, and most often a client of a hub that cheats.
func (w *world) castTower() {
	for _, p := range w.parties[hubs:] {
		c := p.hub.cheat
		if p.cheat == nil && (c != nil && (c.trick.whileAway || w.chance(0.1)) || w.chance(0.02)) {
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

// absentAt is the index of the hub that does not serve at a block's time, or -1.
func (w *world) absentAt(at chaintime.Time) int {
	switch {
	case at < w.joinsAt:
		return lateHub
	case w.left != nil && at >= w.leftAt:
		return w.left.index
	}
	return -1
}

func (w *world) rosterWithout(absent int) (r roster.Roster) {
	for _, hub := range w.parties[:hubs] {
		c := roster.Candidate{ID: hub.id(), Operator: hub.address, Stake: money.New(wealth)}
		if hub.index != absent {
			r.Serving = append(r.Serving, c)
		}
		if hub.index != absent || !w.slashed {
			r.Candidates = append(r.Candidates, c)
		}
	}
	return r
}
