package faultsim

import (
	"maps"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
)

func (p *party) halt() {
	p.trace("party %d stops", p.index)
	p.up = false
	p.severAll()
}

// restart stops the party, and starts it again after an outage.
func (p *party) restart(outage time.Duration, meanwhile func()) {
	p.halt()
	p.spare(outage)
	if outage > maxOutage-time.Second {
		p.seen["outage near the limit"]++
	}
	p.after(outage, func() {
		meanwhile()
		p.boot()
	})
}

// spare gives the party time to do what an outage has held up, before the next.
func (p *party) spare(outage time.Duration) {
	p.safeUntil = p.now + min(10*outage, outage+gap*time.Second)
}

func (p *party) vulnerable() bool { return p.up && p.cheat == nil && p.now >= p.safeUntil }

// crashes decides whether the party dies at this point of a turn.
func (p *party) crashes() bool {
	if !p.vulnerable() || !p.chance(p.weather.crash) {
		return false
	}
	p.seen["crash"]++
	p.restart(pick(p.world, p.upTo(maxOutage/30), p.upTo(maxOutage/30), p.upTo(maxOutage), maxOutage), func() {})
	return true
}

// stall keeps new blocks from a party that otherwise runs.
func (p *party) stall(outage time.Duration) {
	p.trace("party %d is behind the chain for %s", p.index, outage)
	p.seen["behind the chain"]++
	p.stalledUntil = p.now + outage
	p.spare(outage)
	p.after(outage, func() { p.post(p.follow) })
}

// interrupt crashes or stalls the party, unless it has had no time since its last outage.
func (p *party) interrupt(outage time.Duration) bool {
	switch {
	case !p.vulnerable():
		return false
	case p.chance(0.5):
		p.stall(outage)
	default:
		p.restart(outage, func() {})
	}
	return true
}

// forget makes the party come back with the disk that it has now, from a backup or by accident.
func (p *party) forget(after time.Duration, backup bool) {
	old := maps.Clone(p.disk)
	p.after(after, func() {
		if !p.vulnerable() {
			return
		}
		p.restart(p.upTo(maxOutage/2), func() {
			p.disk, p.forgetful = old, true
			if backup {
				engine.MarkRestored(old)
			} else {
				p.excuseUnheard()
			}
		})
	})
}

// excuseUnheard forgets the states that never reached a peer's disk. Nobody can tell a party that is
// started from an old copy of those, so it may well sign their numbers again.
func (p *party) excuseUnheard() {
	heard := map[channel.ID]uint64{}
	for _, peer := range p.parties {
		stored, _ := channel.Load(&channel.Host{Changed: func(*channel.Channel) {}}, peer.disk)
		for _, ch := range stored {
			if ch.Peer == p.address {
				heard[ch.ID] = ch.In.Number
			}
		}
	}
	for s := range p.signed {
		if s.signer == p.address && s.payer == p.address && s.number > heard[s.channel] {
			delete(p.signed, s)
		}
	}
}
