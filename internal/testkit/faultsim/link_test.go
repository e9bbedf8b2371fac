package faultsim

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
)

// connection is an ordered stream in each direction, apart from the faults that the weather brings.
type connection struct {
	// ends has the dialer's first.
	ends   [2]end
	closed bool
}

type end struct {
	*connection
	owner, peer *party
	// link is nil until the owner's turn has taken the connection.
	link *turn.Link
	// greeted is whether the owner has a session with the hub at the other end.
	greeted bool
	// arrives is when the last frame that it has sent does.
	arrives time.Duration
	asked   asking
}

func (c *connection) of(p *party) *end {
	if c.ends[0].owner == p {
		return &c.ends[0]
	}
	return &c.ends[1]
}

// endOf finds a link's connection, or returns nil if that has ended.
func (p *party) endOf(l *turn.Link) *end {
	if c := p.connections[p.index][p.partyAt(l.Peer).index]; c != nil && c.of(p).link == l {
		return c.of(p)
	}
	return nil
}

func (p *party) wants(hub *party) bool {
	_, wanted := p.dials.ByOperator(hub.address)
	return wanted
}

// keepLinks is called each second, which is also how often a dial that failed is repeated.
func (p *party) keepLinks(dial roster.List) {
	p.dials = dial
	for _, hub := range p.parties[:hubs] {
		switch c := p.connections[p.index][hub.index]; {
		case c == nil && p.wants(hub):
			p.later(p.upTo(200*time.Millisecond), func() { p.dial(hub) })
		case c != nil && c.ends[0].owner == p && !p.wants(hub):
			p.sever(c)
		}
	}
}

func (p *party) dial(hub *party) {
	if !hub.up || !p.wants(hub) || p.connections[p.index][hub.index] != nil {
		return
	}
	c := new(connection)
	c.ends = [2]end{{connection: c, owner: p, peer: hub}, {connection: c, owner: hub, peer: p}}
	p.connections[p.index][hub.index], p.connections[hub.index][p.index] = c, c
	for i := range c.ends {
		c.ends[i].owner.post(c.ends[i].linkUp)
	}
}

func (e *end) linkUp(t *turn.Turn) {
	var err error
	if e.link, err = t.LinkUp(e.peer.address, wire.Aliases); err != nil {
		e.owner.sever(e.connection)
	} else if !e.peer.isHub() {
		hubIn(t).Forwarder.ClientSession(e.peer.address, e.owner.inbound[e.peer.index][e.owner.index])
	}
}

// sever ends a connection, and loses the frames on their way.
func (w *world) sever(c *connection) {
	if c.closed {
		return
	}
	c.closed = true
	for i := range c.ends {
		e := &c.ends[i]
		w.connections[e.owner.index][e.peer.index] = nil
		e.owner.post(func(t *turn.Turn) {
			if e.link != nil {
				t.LinkDown(e.link)
			}
		})
	}
}

func (p *party) severAll() {
	for _, c := range p.connections[p.index] {
		if c != nil {
			p.sever(c)
		}
	}
}

func (p *party) drop(d turn.Drop) {
	peer := p.partyAt(d.Link.Peer)
	if errors.Is(d.Cause, channel.ErrViolation) {
		p.seen["violation"]++
		if p.cheat == nil && peer.cheat == nil && p.weather.lose+p.weather.repeat == 0 {
			p.fail("party %d refused honest party %d: %v", p.index, peer.index, d.Cause)
		}
	}
	if e := p.endOf(d.Link); e != nil {
		p.sever(e.connection)
	}
}

func (p *party) send(from *end, frame *wire.Frame) {
	if from.closed {
		return
	}
	p.witnessFrame(from.peer, frame)
	deliver := func() {
		if !from.closed {
			from.peer.post(func(t *turn.Turn) { from.of(from.peer).hear(t, frame) })
		}
	}
	delay := p.upTo(20 * time.Millisecond)
	switch {
	case len(frame.Channels) == 0:
	case p.chance(p.weather.sever):
		p.after(delay, func() { p.sever(from.connection) })
	case p.chance(p.weather.lose):
		return
	case p.chance(p.weather.repeat):
		p.after(p.upTo(2*time.Second), deliver)
	case p.chance(p.weather.delay):
		delay = p.upTo(4 * time.Second)
	}
	from.arrives = max(from.arrives, p.now+delay)
	p.after(from.arrives-p.now, deliver)
}

func (e *end) hear(t *turn.Turn, frame *wire.Frame) {
	p := e.owner
	if e.link == nil {
		return
	}
	for i := range frame.Channels {
		p.trace("party %d hears %d: %s", p.index, e.peer.index, describe{&frame.Channels[i]})
	}
	p.cheat.ignore(frame.Channels)
	t.Hear(e.link, frame)
	if !e.greeted && t.Up(e.link) && e.link.Welcome != nil && e.link.Hub.ID != 0 {
		e.greeted = true
		t.Role.Session(e.link, p.sessions[p.index][e.peer.index])
	}
}

// describe prints a message for a trace.
type describe struct{ *channel.Message }

func (m describe) String() string {
	parts := []string{fmt.Sprintf("on %x", m.Channel[:2])}
	add := func(present bool, format string, args ...any) {
		if present {
			parts = append(parts, fmt.Sprintf(format, args...))
		}
	}
	if s := m.Sync; s != nil {
		add(true, "sync out %d in %d", s.Out.Number, s.In.Number)
	}
	if m.Ack != nil {
		add(true, "ack %d", m.Ack.Number)
	}
	if u := m.Update; u != nil {
		add(true, "state %d paid %s, settles %v, cancels %v", u.State.Number, u.State.Paid, u.Settles, u.Cancels)
		for _, a := range u.Adds[:min(len(u.Adds), 4)] {
			add(true, "lock %d of %s until %d", a.ID, a.Amount, a.Expiry-genesisTime)
		}
	}
	add(len(m.Reveals) > 0, "%d reveals", len(m.Reveals))
	add(len(m.Refusals) > 0, "refusals %v", m.Refusals[:min(len(m.Refusals), 4)])
	add(m.Withdrawal != nil || m.Approval != nil, "withdrawal")
	add(m.Shutdown || m.Close != nil, "closing, signed: %t", m.Close != nil)
	return strings.Join(parts, "; ")
}
