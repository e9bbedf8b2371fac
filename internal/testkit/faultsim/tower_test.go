package faultsim

import (
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/watchtower"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

const briefEvery = 250 * time.Millisecond

var towerAddress = common.Address{0xbb}

// tower drives the real guards of a watchtower that is honest, and always up.
type tower struct {
	guards []*watchtower.Guard
	jobs   turn.Jobs
	// untold has each channel's newest brief that is on its way.
	untold []watchtower.Brief
}

func (p *party) brief(b watchtower.Brief) {
	if len(p.tower.untold) == 0 {
		p.after(briefEvery, p.tellTower)
	}
	p.tower.untold = slices.DeleteFunc(p.tower.untold, func(old watchtower.Brief) bool { return old.Channel == b.Channel })
	p.tower.untold = append(p.tower.untold, b)
}

func (p *party) tellTower() {
	for _, b := range p.tower.untold {
		ends := p.ends[b.Channel]
		for i := range b.Lanes {
			p.notarise(b.Channel, &b.Lanes[i])
		}
		i := slices.IndexFunc(p.tower.guards, func(g *watchtower.Guard) bool { return g.Channel == b.Channel })
		if i < 0 {
			i = len(p.tower.guards)
			p.tower.guards = append(p.tower.guards, watchtower.NewGuard(b.Channel, ends[0].address, ends[1].address))
		}
		guard, err := p.tower.guards[i].Learn(p.domain, &b, p.address, func(a common.Address) bool { return a == p.address })
		if err != nil {
			p.fail("the watchtower refuses a brief of party %d: %v", p.index, err)
		}
		p.tower.guards[i] = &guard
	}
	p.tower.untold = nil
}

// notarise swaps true plain signatures for real ones, which are all that a guard takes.
func (w *world) notarise(id channel.ID, lane *channel.Lane) {
	digest := w.domain.Lane(id, lane.Party, lane.State)
	for _, signature := range []*channel.Signature{&lane.Payer, &lane.Payee} {
		for _, p := range w.ends[id] {
			if *signature == plainKeys(p.address).Sign(digest) {
				*signature = w.keys[p.index].Sign(digest)
			}
		}
	}
}

// leave stops a guarded wallet for longer than it could safely be away alone.
func (p *party) leave(away time.Duration) {
	if !p.vulnerable() {
		return
	}
	p.seen["wallet away"]++
	p.away = true
	p.tellTower()
	p.halt()
	p.after(away, func() {
		p.away = false
		p.spare(time.Second)
		p.boot()
	})
}

// patrol reads the block that was just mined, and acts on it once it is confirmed.
func (w *world) patrol() {
	block, at, tariff := w.chain.head(), w.chain.time()-1, w.dust.Tariff(nil)
	var chores []channel.Chore
	for _, g := range w.tower.guards {
		if w.paidOut[g.Channel] {
			continue
		}
		for _, show := range g.DueShows(at+confirmations, gap, tariff) {
			if !w.shown[show.Claim] {
				chores = append(chores, show)
			}
		}
		if w.disputed[g.Channel] {
			summary, err := channels.Contract.UnpackChannel(w.chain.read(w.chain.network.Channels, channels.Contract.PackChannel(g.Channel)))
			if err != nil {
				panic(err)
			}
			chores = append(chores, g.Chores(channels.Standing(summary), at, tariff)...)
		}
	}
	if len(chores) == 0 {
		return
	}
	w.after(confirmations*time.Second, func() {
		for _, job := range w.tower.jobs.Start(chores, block, w.wall()) {
			w.soon(func() { w.sendForTower(job) })
		}
	})
}

func (w *world) sendForTower(job *turn.Job) {
	call := w.callFor(job.Chore)
	r := w.include(towerAddress, call)
	w.trace("the watchtower: %s: %v", call.Label, r.err)
	if r.err != nil {
		job.End(turn.Outcome{Err: r.err}, w.wall())
		return
	}
	job.End(turn.Outcome{Block: w.chain.head() + 1}, w.wall())
	if len(r.facts) > 0 && slices.ContainsFunc(w.parties[:], func(p *party) bool { return p.away }) {
		w.seen["watchtower: "+call.Label]++
	}
}
