package node

import (
	"context"
	"crypto/tls"
	"errors"
	"net"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
)

const (
	// maxUnsent frames may wait for a peer before it counts as dead.
	maxUnsent = 256
	// maxHellos bounds the connections whose peers have yet to prove an address.
	maxHellos = 1024
)

// features are those that this node announces.
const features = wire.Heartbeats | wire.Aliases

// keepAlive has the kernel notice a vanished peer within seconds, at no cost to an idle node.
var keepAlive = net.KeepAliveConfig{Enable: true, Idle: 5 * time.Second, Interval: 2 * time.Second, Count: 3}

var (
	errDeaf    = errors.New("the peer does not read")
	errCrowded = errors.New("too many connections wait for a hello")
)

// connection carries a link.
type connection struct {
	conn *tls.Conn
	ctx  context.Context
	// drop closes the connection. Its dialer makes another.
	drop    context.CancelCauseFunc
	peer    Peer
	account *account
	unsent  chan *wire.Frame
	// unread has a place taken for the frames that wait for the loop.
	unread chan struct{}
	// sessions belongs to the task that is making one.
	sessions pace

	// Only turns use these.
	link    *turn.Link
	offered offered
}

func newConnection(ctx context.Context, conn *tls.Conn) *connection {
	c := &connection{conn: conn, unsent: make(chan *wire.Frame, maxUnsent), unread: make(chan struct{}, maxUnread)}
	c.ctx, c.drop = context.WithCancelCause(ctx)
	// Closing below TLS cannot block on a peer that does not read.
	context.AfterFunc(c.ctx, func() { _ = conn.NetConn().Close() })
	if tcp, ok := conn.NetConn().(*net.TCPConn); ok {
		_ = tcp.SetKeepAliveConfig(keepAlive) // without it, only the wait is longer
	}
	return c
}

// Serve carries a connection that a peer has made, until it ends.
func (n *Node) Serve(conn *tls.Conn) {
	c := newConnection(n.ctx, conn)
	defer c.drop(nil)
	leave := n.lobby.Enter(maxHellos, func() { c.drop(errCrowded) })
	var err error
	select {
	case <-n.ready:
		err = n.greet(c, false)
	case <-c.ctx.Done():
		err = context.Cause(c.ctx)
	}
	leave()
	if err == nil {
		err = n.carry(c, false)
	}
	n.parts.Log.Debug().Err(err).Msg("a link ended")
}

// greet exchanges hellos, and so learns who the peer is.
func (n *Node) greet(c *connection, dialed bool) (err error) {
	c.peer, err = Handshake(c.conn, dialed, n.config.Engine.Keys, n.config.Engine.Domain, features)
	return err
}

// carry runs a link to a peer that has proved its address, until it ends.
func (n *Node) carry(c *connection, dialed bool) (err error) {
	if c.account, err = n.queue.join(c.peer.Address, dialed); err != nil {
		return err
	}
	var isHub bool
	linked := make(chan error, 1)
	n.queue.add(c.account, func(t *turn.Turn) {
		l, err := t.LinkUp(c.peer.Address, c.peer.Features)
		isHub = err == nil && l.Hub.ID != 0
		n.queue.joined(c.account, err == nil, isHub)
		if err == nil {
			c.link = l
			n.connections[l] = c
		} else {
			n.queue.leave(c.account)
		}
		linked <- err
	})
	select {
	case err = <-linked:
	case <-n.ctx.Done():
		err = context.Cause(n.ctx)
	}
	if err != nil {
		return err
	}
	go c.write(n.timing.heartbeat)
	c.drop(n.read(c, isHub))
	// This comes after the link's last frames, which still count: they may hold a scalar.
	n.queue.add(c.account, func(t *turn.Turn) {
		t.LinkDown(c.link)
		delete(n.connections, c.link)
		n.queue.leave(c.account)
	})
	return context.Cause(c.ctx)
}

func (c *connection) send(frame *wire.Frame) {
	select {
	case c.unsent <- frame:
	default:
		c.drop(errDeaf)
	}
}

// write sends the link's frames and, if the peer listens for them, heartbeats. Those never involve the loop.
func (c *connection) write(heartbeat time.Duration) {
	idle := time.NewTimer(heartbeat)
	defer idle.Stop()
	var due <-chan time.Time
	if c.peer.Features.Has(wire.Heartbeats) {
		due = idle.C
	}
	for {
		var frame *wire.Frame
		select {
		case frame = <-c.unsent:
		case <-due:
			frame = new(wire.Frame)
		case <-c.ctx.Done():
			return
		}
		if err := wire.Write(c.conn, frame); err != nil {
			c.drop(err)
		}
		idle.Reset(heartbeat)
	}
}
