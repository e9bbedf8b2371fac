package faultsim

import (
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

var fees = wire.Fees{Base: money.New(2), Rate: 3000}

// party drives an engine the way package node does: events, one write, then frames and transactions.
type party struct {
	*world
	index   int
	address common.Address
	disk    kvtest.Memory
	// skew is how many seconds its clock is ahead.
	skew  uint64
	cheat *cheat
	// forgetful is set once it has been started from an old copy of its disk.
	forgetful bool
	// safeUntil spaces crashes, so that outages do not add up to more than the safety gap allows.
	safeUntil time.Duration
	// What follows is lost in a crash.
	up        bool
	life      int
	engine    *engine.Engine
	forwarder *hubrole.Forwarder
	payer     *walletrole.Payer
	inbox     []func()
	outlets   [parties]*outlet
	jobs      map[channel.ChoreKey]uint64
	choresDue bool
}

type outlet struct {
	peer  *party
	link  *link
	epoch int
	next  *wire.Frame
}

func (p *party) boot() {
	p.up, p.life, p.inbox, p.outlets, p.jobs = true, p.life+1, nil, [parties]*outlet{}, map[channel.ChoreKey]uint64{}
	config := engine.Config{Keys: plainKeys(p.address), Domain: p.domain, Gap: gap, Hub: p.index < hubs, Accept: func(channel.Terms) bool { return true }}
	var err error
	if p.engine, err = engine.Load(config, p.disk); err != nil {
		p.fail("party %d cannot start: %v", p.index, err)
		p.up = false
		return
	}
	if p.index < hubs {
		routing := router.Defaults(0)
		routing.Interval, routing.MinUnit, routing.MaxUnit, routing.QueueFunds = tickInterval, money.New(unitSize/4), money.New(unitSize), money.New(wealth)
		p.forwarder, err = hubrole.New(hubrole.Config{
			Self: p.serving[p.index].ID, Keyring: p.rings[p.index], Router: routing, Fees: fees, Random: p.stream, Outbox: p.outbox,
			Limits: hubrole.Limits{InFlight: 64, ClientLocks: 16, ClientValue: money.New(wealth)},
		}, p.engine, p.disk)
		p.forwarder.SetServing(p.serving)
	} else {
		p.payer, err = walletrole.New(walletrole.Config{
			Store: p.disk, Random: p.stream, Finished: func(walletrole.Payment) {}, PaidOut: func(*channel.Channel, money.Amount) {},
		}, p.engine)
	}
	if err != nil {
		panic(err)
	}
	if p.life == 1 {
		p.engine.SetClock(genesisTime, true) // its channels are new, and not ones that it has lost
		p.engine.Observe(engine.Cursor{Time: genesisTime}, p.chain.blocks[0])
	}
	p.post(p.follow)
	for _, l := range p.links {
		if slices.Contains(l.ends[:], p) {
			p.after(p.upTo(200*time.Millisecond), func() { p.connect(l) })
		}
	}
}

func (p *party) halt() {
	p.trace("party %d stops", p.index)
	p.up = false
	for _, l := range p.links {
		if slices.Contains(l.ends[:], p) {
			p.sever(l)
		}
	}
}

// crashes decides whether the party dies at this point of a turn, and has it start again.
func (p *party) crashes() bool {
	if p.now < p.safeUntil || !p.chance(p.weather.crash) {
		return false
	}
	p.seen["crash"]++
	p.restart(func() {})
	return true
}

func (p *party) restart(meanwhile func()) {
	p.halt()
	outage := p.upTo(maxOutage)
	if p.safeUntil = p.now + outage + gap*time.Second; p.chance(0.5) {
		outage /= 30
		p.safeUntil = p.now + 10*outage
	}
	life := p.life
	p.after(outage, func() {
		if p.life == life && !p.cheat.gone() {
			meanwhile()
			p.boot()
		}
	})
}

// post queues an event. Those that come while a write is under way share the next turn.
func (p *party) post(event func()) {
	if !p.up {
		return
	}
	if p.inbox = append(p.inbox, event); len(p.inbox) == 1 {
		life := p.life
		p.after(p.upTo(5*time.Millisecond), func() {
			if p.up && p.life == life {
				p.turn()
			}
		})
	}
}

func (p *party) turn() {
	behind := p.chain.head() - p.engine.Cursor().Number
	p.engine.SetClock(chaintime.Time(genesisTime+uint64(p.now/time.Second)+p.skew), behind <= confirmations+1)
	if p.forwarder != nil {
		p.forwarder.SetTime(genesisTime*time.Second + p.now)
	}
	events := p.inbox
	p.inbox = nil
	for _, event := range events {
		event()
	}
	var writes kv.Batch
	p.engine.Dispatch()
	if p.forwarder != nil {
		p.forwarder.Step()
	}
	p.engine.Flush(&writes, func(ch *channel.Channel, m *channel.Message) {
		p.cheat.remember(ch)
		if m != nil {
			frame := p.outbox(ch.Peer)
			frame.Channels = append(frame.Channels, *m)
		}
	})
	if p.sendsEarly {
		p.speak()
	}
	// Crashes are spent on the turns that say something, where they can do harm.
	eventful := len(writes) > 0
	if eventful && p.crashes() {
		return
	}
	_ = p.disk.Commit(writes)
	if eventful && p.crashes() {
		return
	}
	if p.speak(); p.choresDue {
		p.choresDue = false
		p.doChores()
	}
}

func (p *party) outbox(peer common.Address) *wire.Frame {
	out := p.outlets[peer[19]]
	if out == nil {
		return nil
	}
	if out.next == nil {
		out.next = new(wire.Frame)
	}
	return out.next
}

func (p *party) speak() {
	for _, out := range p.outlets {
		if out != nil && out.next != nil {
			p.cheat.tamper(out, out.next)
			p.send(p, out, out.next)
			out.next = nil
		}
	}
}

func (p *party) follow() {
	cursor := p.engine.Cursor()
	var facts []engine.Fact
	for cursor.Number+confirmations < p.chain.head() {
		cursor.Number++
		facts = append(facts, p.chain.blocks[cursor.Number]...)
	}
	cursor.Time = chaintime.Time(genesisTime + cursor.Number)
	p.engine.Observe(cursor, facts)
	p.choresDue = true
}

func (p *party) doChores() {
	const running = ^uint64(0)
	jobs := p.jobs
	for _, chore := range p.engine.Chores() {
		key, call := chore.Key(), p.chain.pack(chore)
		if p.engine.Cursor().Number >= jobs[key] && !p.cheat.shirks(chore) {
			jobs[key] = running
			p.submit(p, call, func(block uint64) { jobs[key] = block })
		}
	}
	for _, proof := range p.engine.Proofs() {
		if accused := p.parties[proof.Payer[19]]; accused.cheat == nil {
			p.fail("party %d holds a proof against honest party %d", p.index, accused.index)
		}
	}
}

func (p *party) linkUp(peer *party, l *link, epoch int) {
	p.outlets[peer.index] = &outlet{peer: peer, link: l, epoch: epoch}
	p.engine.Connect(peer.address)
	switch {
	case p.index >= hubs:
		p.payer.HubSession(peer.address, p.sessions[p.index][peer.index], fees)
	case peer.index < hubs:
		p.forwarder.HubSession(peer.address, p.sessions[p.index][peer.index])
	default:
		p.forwarder.ClientSession(peer.address, p.inbound[peer.index])
	}
}

func (p *party) linkDown(peer *party) {
	if p.outlets[peer.index] = nil; p.forwarder != nil {
		p.forwarder.Disconnected(peer.address)
	} else {
		p.payer.Disconnected(peer.address)
	}
	p.engine.Disconnect(peer.address)
}

func (p *party) hear(from *party, l *link, epoch int, frame *wire.Frame) {
	if out := p.outlets[from.index]; out == nil || out.epoch != epoch {
		return
	}
	if p.forwarder != nil {
		p.forwarder.Hear(from.address, frame)
	}
	for _, m := range frame.Channels {
		p.trace("party %d hears %d: %s", p.index, from.index, describe{&m})
		if err := p.engine.Receive(from.address, &m); err != nil {
			p.trace("party %d: %v", p.index, err)
			p.seen["violation"]++
			if from.cheat == nil && p.cheat == nil && p.weather.lose+p.weather.repeat == 0 {
				p.fail("party %d refused honest party %d: %v", p.index, from.index, err)
			}
			p.linkDown(from)
			p.sever(l)
			return
		}
	}
}

// forget makes the party come back with the disk that it has now, from a backup or by accident.
func (p *party) forget(after time.Duration, backup bool) {
	old := maps.Clone(p.disk)
	p.after(after, func() {
		if p.up {
			p.restart(func() {
				if p.disk, p.forgetful = old, true; backup {
					engine.MarkRestored(old)
				} else {
					p.excuseUnheard()
				}
			})
		}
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
	maps.DeleteFunc(p.signed, func(s signing, _ channel.State) bool {
		return s.signer == p.address && s.payer == p.address && s.number > heard[s.channel]
	})
}
