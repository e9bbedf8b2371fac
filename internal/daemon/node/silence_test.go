package node

import (
	"errors"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// brisk leaves a healthy peer room for a busy machine.
var brisk = timing{heartbeat: 50 * time.Millisecond, silence: 3 * time.Second, ackTicks: 2}

func TestAPeerThatStopsIsNoticedWithinTenSeconds(t *testing.T) {
	const promise = 10 * time.Second
	d := defaultTiming
	if d.silence >= promise || time.Duration(d.ackTicks)*tickInterval >= promise || 2*d.heartbeat > d.silence {
		t.Errorf("the timing is %+v", d)
	}
}

func TestOnlyAPeerThatIsDueToSpeakIsDroppedForSilence(t *testing.T) {
	t.Parallel()
	r := newRig(t, brisk)
	beating := r.client("beating").connect(wire.Heartbeats).echo()
	released := r.client("released").connect(0)
	reporting := r.client("reporting").connect(0)
	check(t, reporting.send(&wire.Frame{Report: new(router.Report)}))
	halfway := r.client("halfway").connect(wire.Heartbeats)
	_, err := halfway.conn.Write([]byte{0, 0, 1, 0, 0xf8})
	check(t, err)

	for name, p := range map[string]*remote{
		"a peer that announced heartbeats": r.client("frozen").connect(wire.Heartbeats),
		"a peer that sent only its hello":  r.client("mute").hello(0),
		"a released hub that has reported": reporting,
		"a peer that stops within a frame": halfway,
	} {
		if err := p.ended(); !errors.Is(err, errSilent) {
			t.Errorf("%s: %v", name, err)
		}
		r.until(name+" is disconnected", func() bool { return !p.usable() && r.state.Link(p.keys.Address()) == nil })
	}
	r.do(func() {
		if !beating.usable() || !released.usable() {
			t.Errorf("a peer that beats is usable: %v; an idle one of the first release: %v", beating.usable(), released.usable())
		}
		if syncsAndReport := 6; len(r.heard) != syncsAndReport {
			t.Errorf("the loop heard %d frames, so heartbeats reach it", len(r.heard))
		}
		r.state.Outbox(released.keys.Address()).Accepted = 1
	})
	for {
		frame, err := released.receive()
		check(t, err)
		if frame.Accepted == 1 {
			break
		}
		if len(frame.Channels) == 0 {
			t.Fatal("a peer that did not ask for heartbeats got one")
		}
	}
}

func TestAStalledNodeKeepsItsHealthyPeers(t *testing.T) {
	t.Parallel()
	r := newRig(t, brisk)
	busy := r.client("busy").connect(wire.Heartbeats).echo()
	idle := r.client("idle").connect(wire.Heartbeats).echo()
	frozen := r.client("frozen").connect(wire.Heartbeats)

	resume := r.stall()
	const frames = 3 * maxUnread
	for range frames {
		busy.say(channel.Message{})
	}
	eventually(t, "the reader waits for the loop", func() bool { return len(busy.link.unread) == maxUnread })
	frozen.say(channel.Message{})
	if err := frozen.ended(); !errors.Is(err, errSilent) {
		t.Fatal(err)
	}
	resume(func() { r.heard = nil })
	r.until("every frame is heard", func() bool { return len(r.heard) == frames+1 })
	r.do(func() {
		if !busy.usable() || !idle.usable() {
			t.Errorf("the busy peer is usable: %v; the idle one: %v", busy.usable(), idle.usable())
		}
	})
}

// offer has the node lock money to the peer.
func (p *remote) offer() (err error) {
	p.rig.do(func() {
		lock := &channel.Lock{Point: point.OfSecret(point.Scalar{31: 1}), Amount: money.New(1), Expiry: p.rig.state.Engine.Now() + 1000}
		err = p.rig.state.Engine.Channel(p.channel).Offer(lock)
	})
	return err
}

// nextAck waits for an update, and returns the message that countersigns it.
func (p *remote) nextAck() channel.Message {
	p.rig.t.Helper()
	for {
		frame, err := p.receive()
		check(p.rig.t, err)
		if u := frame.Channels[0].Update; u != nil {
			signature := p.keys.Sign(rigDomain.Lane(p.channel, p.rig.Handle().Address(), u.State))
			return channel.Message{Ack: &channel.Ack{Number: u.State.Number, Signature: signature}}
		}
	}
}

func TestAPeerThatDoesNotCountersignIsDropped(t *testing.T) {
	t.Parallel()
	r := newRig(t, timing{heartbeat: brisk.heartbeat, silence: relaxed.silence, ackTicks: brisk.ackTicks})
	for name, p := range map[string]*remote{
		"a frozen peer of the first release": r.client("released").connect(0),
		"a peer whose loop hangs":            r.client("hung").connect(wire.Heartbeats).echo(),
	} {
		check(t, p.offer())
		if err := p.ended(); !errors.Is(err, turn.ErrUnacked) {
			t.Errorf("%s: %v", name, err)
		}
		if err := p.offer(); !errors.Is(err, channel.ErrUnusable) {
			t.Errorf("a further lock to %s: %v", name, err)
		}
		redial := &remote{rig: r, keys: p.keys, channel: p.channel}
		if err := redial.hello(0).offer(); !errors.Is(err, channel.ErrUnusable) {
			t.Errorf("a lock to %s after a hello alone: %v", name, err)
		}
	}
}

func TestASlowCountersignatureIsNoFault(t *testing.T) {
	t.Parallel()
	r := newRig(t, relaxed)
	p := r.client("slow").connect(0)
	tick := func(times int) {
		for range times {
			r.tick(r.state)
		}
	}
	acked := func(number uint64) {
		t.Helper()
		r.until("the state is countersigned", func() bool { return r.state.Engine.Channel(p.channel).Acked.Number == number || !p.usable() })
		check(t, p.link.ctx.Err())
	}

	// Some state waits all the time, but each countersignature starts the wait afresh.
	check(t, p.offer())
	for number := range uint64(3) {
		ack := p.nextAck()
		check(t, p.offer())
		r.do(func() { tick(relaxed.ackTicks / 2) })
		p.say(ack)
		acked(number + 1)
	}

	// The last one arrives while the node is too busy to hear it.
	ack := p.nextAck()
	resume := r.stall()
	p.say(ack)
	eventually(t, "the frame waits for the loop", func() bool { return len(p.link.unread) > 0 })
	resume(func() { tick(2 * relaxed.ackTicks) })
	acked(4)

	r.do(func() { tick(2 * relaxed.ackTicks) })
	check(t, p.link.ctx.Err())
}
