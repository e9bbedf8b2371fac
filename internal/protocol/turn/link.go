package turn

import (
	"errors"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
)

// Why a turn refuses or ends a link.
var (
	ErrStranger = errors.New("the peer has no channel with this node")
	ErrReplaced = errors.New("a newer link took its place")
	ErrReclass  = errors.New("the peer has become a hub")
	ErrUnacked  = errors.New("the peer does not countersign")
)

// Link is a connection to a peer that has proved its address, over which frames arrive in order or not at all.
type Link struct {
	Peer common.Address
	// Features are those that the peer announced.
	Features wire.Features
	// Hub is the peer's record if it served when the link came up, and otherwise has ID 0.
	Hub roster.Candidate
	// Welcome is the latest from the peer, or nil.
	Welcome *wire.Welcome

	// next is this turn's frame for the peer, or nil.
	next *wire.Frame
	// lapsed is whether the peer has been out of service while the link was up.
	lapsed bool
}

// Outgoing is a frame to send.
type Outgoing struct {
	Link  *Link
	Frame *wire.Frame
}

// Drop is a link that the turn has ended, and whose connection is to be closed.
type Drop struct {
	Link  *Link
	Cause error
}

// LinkUp starts a link, in place of any earlier one to that peer.
func (t *Turn) LinkUp(peer common.Address, features wire.Features) (*Link, error) {
	l := &Link{Peer: peer, Features: features}
	l.Hub, _ = t.Roster.Serving.ByOperator(peer)
	if l.Hub.ID == 0 && len(t.Engine.With(peer)) == 0 {
		return nil, ErrStranger
	}
	if old := t.links[peer]; old != nil {
		t.Drop(old, ErrReplaced)
	}
	t.links[peer] = l
	t.Engine.Connect(peer)
	t.Role.LinkUp(l)
	return l, nil
}

// LinkDown ends what depended on a connection.
func (t *Turn) LinkDown(l *Link) {
	if t.Up(l) {
		delete(t.links, l.Peer)
		t.Role.LinkDown(l)
		t.Engine.Disconnect(l.Peer)
	}
}

// Drop ends a link. Its dialer makes another.
func (t *Turn) Drop(l *Link, cause error) {
	t.ready.Drops = append(t.ready.Drops, Drop{l, cause})
	t.LinkDown(l)
}

// expel ends the link of a peer that is at fault.
func (t *Turn) expel(l *Link, fault error) {
	t.warn(l.Peer, "dropping a link: "+fault.Error())
	t.Drop(l, fault)
}

// Up reports whether a link has not ended.
func (t *Turn) Up(l *Link) bool { return t.links[l.Peer] == l }

// Link finds the link to a peer, or returns nil.
func (t *Turn) Link(peer common.Address) *Link { return t.links[peer] }

// Links lists the links, by their peers' addresses.
func (t *Turn) Links() []*Link {
	return slices.SortedFunc(maps.Values(t.links), func(a, b *Link) int { return a.Peer.Cmp(b.Peer) })
}

// KeepLinks has the driver dial exactly these hubs, and dial again whenever a link ends.
func (t *Turn) KeepLinks(hubs roster.List) { t.ready.Dial = append(roster.List{}, hubs...) }

// Outbox gives the frame that goes to peer when this turn ends, or nil if there is no link.
func (t *Turn) Outbox(peer common.Address) *wire.Frame {
	l := t.links[peer]
	if l == nil {
		return nil
	}
	if l.next == nil {
		l.next = new(wire.Frame)
		t.ready.Frames = append(t.ready.Frames, Outgoing{l, l.next})
	}
	return l.next
}

// Hear applies a frame, unless its link has ended.
func (t *Turn) Hear(l *Link, frame *wire.Frame) {
	if !t.Up(l) {
		return
	}
	if frame.Welcome != nil {
		l.Welcome = frame.Welcome
	}
	t.Role.Heard(l, frame)
	for i := range frame.Channels {
		if err := t.Engine.Receive(l.Peer, &frame.Channels[i]); err != nil {
			t.expel(l, err)
			return
		}
	}
}

// reclassifyLinks starts afresh with each peer that began to serve after its link came up, or to
// serve again: only a new link brings a new session.
func (t *Turn) reclassifyLinks() {
	for _, l := range t.links {
		if !t.Serves(l.Peer) {
			l.lapsed = true
		}
	}
	for _, c := range t.Roster.Serving {
		if l := t.links[c.Operator]; l != nil && (l.Hub.ID == 0 || l.lapsed) {
			t.Drop(l, ErrReclass)
		}
	}
}

// ackWait is the wait for the next countersignature in one channel. It notices the peers that heartbeats
// do not: those that send none, and those whose links run while their loops hang.
type ackWait struct {
	link *Link
	// acked is the newest countersigned state when the wait began.
	acked uint64
	ticks int
}

// watchAcks starts or ends the wait of a channel that has changed.
func (t *Turn) watchAcks(ch *channel.Channel) {
	l := t.links[ch.Peer]
	if len(ch.Unacked) == 0 || !ch.Live() || l == nil {
		delete(t.ackWaits, ch.ID)
	} else if w := t.ackWaits[ch.ID]; w == nil || w.link != l || w.acked != ch.Acked.Number {
		t.ackWaits[ch.ID] = &ackWait{link: l, acked: ch.Acked.Number}
	}
}

// dropUnresponsive counts ticks and not time, as a driver that stalls skips them.
func (t *Turn) dropUnresponsive(backlogged func(*Link) bool) {
	for _, id := range slices.SortedFunc(maps.Keys(t.ackWaits), channel.ID.Cmp) {
		switch w := t.ackWaits[id]; {
		case !t.Up(w.link):
			delete(t.ackWaits, id)
		case backlogged(w.link):
			// The countersignature may be among the frames that are yet to be heard.
		case w.ticks+1 < t.config.AckTicks:
			w.ticks++
		default:
			t.expel(w.link, ErrUnacked)
		}
	}
}
