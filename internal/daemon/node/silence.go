package node

import (
	"crypto/tls"
	"errors"
	"os"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// timing says how soon a peer that has stopped is noticed.
type timing struct {
	// heartbeat is how long a link may be idle before an empty frame goes over it.
	heartbeat time.Duration
	// silence is how long a peer that is due to speak may send nothing.
	silence time.Duration
	// ackTicks is for how many of the loop's upkeep intervals a signed state may wait for its countersignature.
	ackTicks int
}

var defaultTiming = timing{heartbeat: 3 * time.Second, silence: 8 * time.Second, ackTicks: 8}

var (
	errSilent  = errors.New("the peer has gone silent")
	errUnacked = errors.New("the peer does not countersign")
)

// listening reads from a connection, and fails once it has waited for too long. Only time spent in Read
// counts, so a node that is slow to read blames nobody.
type listening struct {
	conn *tls.Conn
	// patience is 0 for a peer that may be silent for ever.
	patience time.Duration
}

func (l *listening) Read(p []byte) (int, error) {
	if l.patience == 0 {
		return l.readBy(time.Time{}, p)
	}
	// A deadline also passes while this process is suspended, with the peer's bytes waiting. So it looks twice.
	secondLook := l.patience / 8
	for _, wait := range [...]time.Duration{l.patience - secondLook, secondLook} {
		n, err := l.readBy(time.Now().Add(wait), p)
		if !errors.Is(err, os.ErrDeadlineExceeded) {
			return n, err
		}
		if n > 0 {
			return n, nil
		}
	}
	return 0, errSilent
}

func (l *listening) readBy(deadline time.Time, p []byte) (int, error) {
	if err := l.conn.SetReadDeadline(deadline); err != nil {
		return 0, err
	}
	return l.conn.Read(p)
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
func (n *Node) watchAcks(ch *channel.Channel) {
	l := n.links[ch.Peer]
	if len(ch.Unacked) == 0 || !ch.Live() || l == nil {
		delete(n.ackWaits, ch)
	} else if w := n.ackWaits[ch]; w == nil || w.link != l || w.acked != ch.Acked.Number {
		n.ackWaits[ch] = &ackWait{link: l, acked: ch.Acked.Number}
	}
}

// dropUnresponsive is due at each tick of the loop. It counts ticks and not time, as a loop that stalls skips them.
func (n *Node) dropUnresponsive() {
	for ch, w := range n.ackWaits {
		switch {
		case n.links[ch.Peer] != w.link:
			delete(n.ackWaits, ch)
		case len(w.link.unread) > 0:
			// The countersignature may be among the frames that this node has yet to hear.
		case w.ticks+1 < n.timing.ackTicks:
			w.ticks++
		default:
			n.expel(w.link, errUnacked)
		}
	}
}
