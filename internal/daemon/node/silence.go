package node

import (
	"crypto/tls"
	"errors"
	"os"
	"time"
)

// timing says how soon a peer that has stopped is noticed.
type timing struct {
	// heartbeat is how long a link may be idle before an empty frame goes over it.
	heartbeat time.Duration
	// silence is how long a peer that is due to speak may send nothing.
	silence time.Duration
	// ackTicks is for how many of the loop's ticks a signed state may wait for its countersignature.
	ackTicks int
}

var defaultTiming = timing{heartbeat: 3 * time.Second, silence: 8 * time.Second, ackTicks: 8}

var errSilent = errors.New("the peer has gone silent")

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
