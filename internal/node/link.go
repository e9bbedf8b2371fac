package node

import (
	"bufio"
	"context"
	"crypto/tls"
	"errors"
	"net"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/roster"
	"github.com/splicer-pcn/splicer/internal/wire"
)

const (
	// maxUnsent frames may wait for a peer before it counts as dead, and maxUnread of its own for the loop.
	maxUnsent = 256
	maxUnread = 4
)

// features are those that this node announces.
const features = wire.Aliases

// keepAlive has the kernel notice a vanished peer within seconds, at no cost to an idle node.
var keepAlive = net.KeepAliveConfig{Enable: true, Idle: 5 * time.Second, Interval: 2 * time.Second, Count: 3}

var (
	errStranger = errors.New("the peer has no channel with this node")
	errReplaced = errors.New("a newer link took its place")
	errDeaf     = errors.New("the peer does not read")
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

	ctx    context.Context
	drop   context.CancelCauseFunc
	unsent chan *wire.Frame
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
	defer conn.Close()
	select {
	case <-n.ready:
		n.Log.Debug().Err(n.carry(n.ctx, conn, nil)).Msg("a link ended")
	case <-n.Done():
	}
}

// carry runs a link until it ends. dialed is whom this node meant to reach, or nil.
func (n *Node) carry(ctx context.Context, conn *tls.Conn, dialed *common.Address) error {
	l := &Link{unsent: make(chan *wire.Frame, maxUnsent)}
	l.ctx, l.drop = context.WithCancelCause(ctx)
	defer l.Drop(nil)
	// Closing below TLS cannot block on a peer that does not read.
	context.AfterFunc(l.ctx, func() { _ = conn.NetConn().Close() })
	if tcp, ok := conn.NetConn().(*net.TCPConn); ok {
		_ = tcp.SetKeepAliveConfig(keepAlive) // without it, only the wait is longer
	}
	proved, err := wire.Handshake(conn, dialed != nil, n.keys, n.domain, features)
	if err != nil {
		return err
	}
	l.Peer, l.Features = proved.Address, proved.Features
	if dialed != nil && l.Peer != *dialed {
		return errors.New("the hub answered with another operator key")
	}
	if err := n.Do(func() error { return n.attach(l) }); err != nil {
		return err
	}
	go l.write(conn)
	l.Drop(n.read(l, conn))
	n.Post(func() { n.detach(l) })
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

func (l *Link) write(conn *tls.Conn) {
	for {
		select {
		case frame := <-l.unsent:
			if err := wire.Write(conn, frame); err != nil {
				l.Drop(err)
			}
		case <-l.ctx.Done():
			return
		}
	}
}

func (n *Node) read(l *Link, conn *tls.Conn) error {
	limit := wire.MaxClientFrame
	if l.Hub.ID != 0 {
		limit = wire.MaxHubFrame
	}
	unread := make(chan struct{}, maxUnread)
	for r := bufio.NewReaderSize(conn, 512); ; {
		frame := new(wire.Frame)
		if err := wire.Read(r, limit, frame); err != nil {
			return err
		}
		if err := frame.Check(); err != nil {
			return err
		}
		select {
		case unread <- struct{}{}:
		case <-l.ctx.Done():
			return nil
		}
		n.Post(func() {
			<-unread
			n.hear(l, frame)
		})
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
			n.Log.Warn().Err(err).Stringer("peer", l.Peer).Msg("dropping a link")
			l.Drop(err)
			n.detach(l)
			return
		}
	}
}
