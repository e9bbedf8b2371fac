package node

import (
	"context"
	"crypto/tls"
	"errors"
	"net"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/roster"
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
	errStranger = errors.New("the peer has no channel with this node")
	errReplaced = errors.New("a newer link took its place")
	errDeaf     = errors.New("the peer does not read")
	errCrowded  = errors.New("too many connections wait for a hello")
	errReclass  = errors.New("the peer has become a hub")
)

// Link is a connection to a peer that has proved its address.
type Link struct {
	Peer common.Address
	// Features are those that the peer announced.
	Features wire.Features
	// Hub is the peer's record if it served when the link came up, and otherwise has ID 0.
	Hub roster.Candidate
	// Welcome, the loop's, is the latest from the peer, or nil.
	Welcome *wire.Welcome

	ctx     context.Context
	drop    context.CancelCauseFunc
	account *account
	unsent  chan *wire.Frame
	// unread has a place taken for the frames that wait for the loop.
	unread chan struct{}
	// sessions belongs to the goroutine that is making one.
	sessions pace
	// The loop's.
	next    *wire.Frame
	offered offered
	// lapsed is whether the peer has been out of service while the link was up.
	lapsed bool
}

// Drop ends the link. Its dialer makes another.
func (l *Link) Drop(cause error) { l.drop(cause) }

// Link, on the loop, finds the link to a peer, or returns nil.
func (n *Node) Link(peer common.Address) *Link { return n.links[peer] }

// Links, on the loop, yields every link.
func (n *Node) Links(yield func(*Link) bool) {
	for _, l := range n.links {
		if !yield(l) {
			return
		}
	}
}

// Outbox, on the loop, gives the frame that goes to peer when this turn ends, or nil if there is no link.
func (n *Node) Outbox(peer common.Address) *wire.Frame {
	l := n.links[peer]
	if l == nil {
		return nil
	}
	if l.next == nil {
		l.next = new(wire.Frame)
		n.speaking = append(n.speaking, l)
	}
	return l.next
}

func (n *Node) speak() {
	for _, l := range n.speaking {
		select {
		case l.unsent <- l.next:
		default:
			l.Drop(errDeaf)
		}
		l.next = nil
	}
	n.speaking = slices.Delete(n.speaking, 0, len(n.speaking))
}

// Serve carries a connection that a peer has made, until it ends.
func (n *Node) Serve(conn *tls.Conn) {
	l := newLink(n.ctx, conn)
	defer l.Drop(nil)
	leave := n.lobby.Enter(maxHellos, func() { l.Drop(errCrowded) })
	var err error
	select {
	case <-n.ready:
		err = n.greet(l, conn, false)
	case <-l.ctx.Done():
		err = context.Cause(l.ctx)
	}
	leave()
	if err == nil {
		err = n.carry(l, conn, false)
	}
	n.Log.Debug().Err(err).Msg("a link ended")
}

// newLink takes over a connection, which closes when the link is dropped.
func newLink(ctx context.Context, conn *tls.Conn) *Link {
	l := &Link{unsent: make(chan *wire.Frame, maxUnsent), unread: make(chan struct{}, maxUnread)}
	l.ctx, l.drop = context.WithCancelCause(ctx)
	// Closing below TLS cannot block on a peer that does not read.
	context.AfterFunc(l.ctx, func() { _ = conn.NetConn().Close() })
	if tcp, ok := conn.NetConn().(*net.TCPConn); ok {
		_ = tcp.SetKeepAliveConfig(keepAlive) // without it, only the wait is longer
	}
	return l
}

// greet exchanges hellos, and so learns who the peer is.
func (n *Node) greet(l *Link, conn *tls.Conn, dialed bool) error {
	proved, err := Handshake(conn, dialed, n.keys, n.domain, features)
	l.Peer, l.Features = proved.Address, proved.Features
	return err
}

// carry runs a link to a peer that has proved its address, until it ends.
func (n *Node) carry(l *Link, conn *tls.Conn, dialed bool) (err error) {
	if l.account, err = n.queue.join(l.Peer, dialed); err != nil {
		return err
	}
	attached := make(chan error, 1)
	n.queue.add(l.account, func() {
		err := n.attach(l)
		n.queue.joined(l.account, err == nil, l.Hub.ID != 0)
		if err != nil {
			n.queue.leave(l.account)
		}
		attached <- err
	})
	select {
	case err = <-attached:
	case <-n.Done():
		err = n.Err()
	}
	if err != nil {
		return err
	}
	go l.write(conn, n.timing.heartbeat)
	l.Drop(n.read(l, conn))
	n.queue.add(l.account, func() {
		n.detach(l)
		n.queue.leave(l.account)
	})
	return context.Cause(l.ctx)
}

func (n *Node) attach(l *Link) error {
	l.Hub, _ = n.Roster.Serving.ByOperator(l.Peer)
	if l.Hub.ID == 0 && len(n.Engine.With(l.Peer)) == 0 {
		return errStranger
	}
	if old := n.links[l.Peer]; old != nil {
		old.Drop(errReplaced)
		n.detach(old)
	}
	n.links[l.Peer] = l
	n.Engine.Connect(l.Peer)
	n.role.LinkUp(l)
	return nil
}

func (n *Node) detach(l *Link) {
	if n.links[l.Peer] == l {
		delete(n.links, l.Peer)
		n.role.LinkDown(l)
		n.Engine.Disconnect(l.Peer)
	}
}

// expel ends the link of a peer that is at fault, and hears no more of its frames.
func (n *Node) expel(l *Link, fault error) {
	n.Log.Warn().Err(fault).Stringer("peer", l.Peer).Msg("dropping a link")
	l.Drop(fault)
	n.detach(l)
}

// reclassifyLinks starts afresh with each peer that began to serve after its link came up, or to
// serve again: only a new link brings a new session.
func (n *Node) reclassifyLinks() {
	for _, l := range n.links {
		if _, serves := n.Roster.Serving.ByOperator(l.Peer); !serves {
			l.lapsed = true
		} else if l.Hub.ID == 0 || l.lapsed {
			l.Drop(errReclass)
		}
	}
}

// write sends the link's frames and, if the peer listens for them, heartbeats. Those never involve the loop.
func (l *Link) write(conn *tls.Conn, heartbeat time.Duration) {
	idle := time.NewTimer(heartbeat)
	defer idle.Stop()
	var due <-chan time.Time
	if l.Features.Has(wire.Heartbeats) {
		due = idle.C
	}
	for {
		var frame *wire.Frame
		select {
		case frame = <-l.unsent:
		case <-due:
			frame = new(wire.Frame)
		case <-l.ctx.Done():
			return
		}
		if err := wire.Write(conn, frame); err != nil {
			l.Drop(err)
		}
		idle.Reset(heartbeat)
	}
}

func (n *Node) hear(l *Link, frame *wire.Frame) {
	// The last frames of a link that has merely closed still count: they may hold a scalar.
	if n.links[l.Peer] != l {
		return
	}
	n.hearSession(l, frame)
	n.role.Heard(l, frame)
	for i := range frame.Channels {
		if err := n.Engine.Receive(l.Peer, &frame.Channels[i]); err != nil {
			n.expel(l, err)
			return
		}
	}
}
