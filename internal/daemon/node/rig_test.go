package node

import (
	"context"
	"crypto/tls"
	"fmt"
	"math"
	"net"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// patience bounds every wait. It only turns a hang into a report.
const patience = time.Minute

// relaxed is a timing under which no peer is dropped.
var relaxed = timing{heartbeat: time.Hour, silence: time.Hour, ackTicks: 3600}

const deposit = 1000

var (
	rigNetwork = chain.Network{SafetyGap: enginetest.Gap, DisputeWindow: 3 * enginetest.Gap}
	rigDomain  = channel.NewDomain(rigNetwork.ChainID, rigNetwork.Channels)
)

// rig is a node with a real loop, store and port, and a chain that is made up.
type rig struct {
	*Node
	t        *testing.T
	endpoint string

	// These are for turns.
	state   *turn.Turn
	heard   []common.Address
	linkUps int
	// onFrame, unless it is nil, is the work that a frame makes.
	onFrame func(*wire.Frame)
}

func (*rig) Begin()                           {}
func (*rig) Step()                            {}
func (*rig) Changed(*channel.Channel)         {}
func (*rig) Upkeep()                          {}
func (*rig) RosterChanged()                   {}
func (*rig) LinkDown(*turn.Link)              {}
func (*rig) Session(*turn.Link, *kmg.Session) {}
func (r *rig) LinkUp(*turn.Link)              { r.linkUps++ }

func (r *rig) Heard(l *turn.Link, frame *wire.Frame) {
	r.heard = append(r.heard, l.Peer)
	if r.onFrame != nil {
		r.onFrame(frame)
	}
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func keysOf(name string) channel.Keys {
	return channel.NewKeys(crypto.ToECDSAUnsafe(crypto.Keccak256([]byte(name))))
}

// startingRig listens, and has not caught up with its chain.
func startingRig(t *testing.T, timing timing) *rig {
	t.Helper()
	disk, err := pebblekv.Open(t.TempDir(), zerolog.Nop())
	check(t, err)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	r := &rig{t: t, endpoint: listener.Addr().String()}
	parts := Parts{
		Key: crypto.ToECDSAUnsafe(crypto.Keccak256([]byte("node"))), Store: disk, Client: new(chain.Client), Sender: new(chain.Sender),
		Log: zerolog.Nop(), Hub: true, LinkKey: peertls.LinkKey([32]byte{1}),
	}
	r.Node, err = load(parts, rigNetwork, timing, func(state *turn.Turn) (turn.Role, error) {
		r.state = state
		state.Engine.Start(enginetest.Idle{})
		return r, nil
	})
	check(t, err)
	r.Go("serving", func(ctx context.Context) error { return peertls.Serve(ctx, listener, parts.LinkKey, r.Serve, nil) })
	t.Cleanup(func() {
		r.stop(ErrStopped)
		r.running.Wait()
		check(t, disk.Close())
	})
	return r
}

func newRig(t *testing.T, timing timing) *rig {
	t.Helper()
	r := startingRig(t, timing)
	close(r.ready)
	return r
}

// do runs f on the loop.
func (r *rig) do(f func()) {
	r.t.Helper()
	check(r.t, r.Do(func(*turn.Turn) error { f(); return nil }))
}

// until waits for a condition on the loop's state.
func (r *rig) until(what string, holds func() bool) {
	r.t.Helper()
	eventually(r.t, what, func() (ok bool) {
		r.do(func() { ok = holds() })
		return ok
	})
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	deadline := time.Now().Add(patience)
	for poll := time.Tick(5 * time.Millisecond); !holds(); <-poll {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

// stall holds the loop until resume is called, which first runs last on it.
func (r *rig) stall() (resume func(last func())) {
	held, next := make(chan struct{}), make(chan func(), 1)
	r.Post(func(*turn.Turn) {
		close(held)
		select {
		case last := <-next:
			last()
		case <-r.ctx.Done():
		}
	})
	<-held
	return func(last func()) { next <- last }
}

// remote is a peer that does only what its test tells it to.
type remote struct {
	rig     *rig
	keys    channel.Keys
	channel channel.ID
	conn    *tls.Conn
	// link is the node's end.
	link    *connection
	writing sync.Mutex
}

// client makes an account that has a channel, which the node has funded.
func (r *rig) client(name string) *remote {
	r.t.Helper()
	p := &remote{rig: r, keys: keysOf(name), channel: crypto.Keccak256Hash([]byte(name))}
	r.do(func() {
		r.state.Engine.SetClock(enginetest.Now, true) // ends the recovery, in which a deposit would look like lost data
		opened := enginetest.Opened(p.channel, p.keys.Address(), r.Handle().Address())
		opened.Time = math.MaxUint64 // after the recovery, whatever the date
		enginetest.Observe(r.state.Engine, opened)
		enginetest.Observe(r.state.Engine, enginetest.Deposited(p.channel, r.Handle().Address(), deposit))
	})
	return p
}

func (r *rig) dial() *tls.Conn {
	r.t.Helper()
	conn, err := peertls.Dial(r.t.Context(), r.endpoint, peertls.Public(r.parts.LinkKey), nil)
	check(r.t, err)
	r.t.Cleanup(func() { _ = conn.NetConn().Close() })
	return conn
}

// knock makes a connection, and reports whether the node then sends a frame, as it does on a link that it keeps.
func (p *remote) knock(features wire.Features) bool {
	p.rig.t.Helper()
	p.conn = p.rig.dial()
	_, err := Handshake(p.conn, true, p.keys, rigDomain, features)
	check(p.rig.t, err)
	_, err = p.receive()
	return err == nil
}

// hello makes a link, and says nothing on it.
func (p *remote) hello(features wire.Features) *remote {
	p.rig.t.Helper()
	if !p.knock(features) {
		p.rig.t.Fatal("the node refused a link")
	}
	p.rig.do(func() { p.link = p.rig.connections[p.rig.state.Link(p.keys.Address())] })
	return p
}

// connect makes a link, and brings the channel to life.
func (p *remote) connect(features wire.Features) *remote {
	p.rig.t.Helper()
	p.hello(features)
	p.say(channel.Message{Sync: &channel.Sync{Reply: true}, Seen: &channel.Seen{Yours: money.New(deposit)}})
	p.rig.until("the channel is live", p.usable)
	return p
}

func (p *remote) usable() bool { return p.rig.state.Engine.Channel(p.channel).Usable() }

func (p *remote) send(frame any) error {
	p.writing.Lock()
	defer p.writing.Unlock()
	return wire.Write(p.conn, frame)
}

func (p *remote) say(m channel.Message) {
	p.rig.t.Helper()
	m.Channel = p.channel
	check(p.rig.t, p.send(&wire.Frame{Channels: []channel.Message{m}}))
}

func (p *remote) receive() (*wire.Frame, error) {
	frame := new(wire.Frame)
	if err := p.conn.SetReadDeadline(time.Now().Add(patience)); err != nil {
		return nil, err
	}
	return frame, wire.Read(p.conn, wire.MaxHubFrame, frame)
}

// echo answers each frame with a heartbeat, until the link ends.
func (p *remote) echo() *remote {
	go func() {
		for {
			if _, err := p.receive(); err != nil || p.send(new(wire.Frame)) != nil {
				return
			}
		}
	}()
	return p
}

// flood sends a frame over and over, until the link ends.
func (p *remote) flood(frame *wire.Frame) {
	go func() {
		for {
			if p.send(frame) != nil {
				return
			}
		}
	}()
}

// ended waits until the node has dropped the link, and says why it did.
func (p *remote) ended() error {
	select {
	case <-p.link.ctx.Done():
		return context.Cause(p.link.ctx)
	case <-time.After(patience):
		return fmt.Errorf("the link is still up after %s", patience)
	}
}
