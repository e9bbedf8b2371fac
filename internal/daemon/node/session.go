package node

import (
	"context"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/kmg"
)

// cardRetry is how long to wait before checking a card again: a hub may see its group form first.
const cardRetry = 250 * time.Millisecond

// sessionRate is for the cards of one link. Each costs a pairing, and an honest hub has one for each epoch.
var sessionRate = rate{interval: cardRetry, burst: 8}

// offered is this end's attempt at a session with the hub at the other end of a link.
type offered struct {
	number  uint64
	session *kmg.Session
	// working is whether a goroutine is making a session. There is one at most, however many cards come.
	working bool
}

// hearSession answers each card with a session, and hands that to the role once the hub has accepted
// it: a unit could otherwise overtake the offer on another link.
func (n *Node) hearSession(l *Link, frame *wire.Frame) {
	if o := &l.offered; frame.Accepted == o.number && o.session != nil {
		n.role.Session(l, o.session)
		o.session = nil
	}
	if frame.Welcome != nil {
		l.Welcome = frame.Welcome
		n.offerSession(l)
	}
}

func (n *Node) offerSession(l *Link) {
	welcome := l.Welcome
	if l.offered.working || l.Hub.ID == 0 || len(welcome.Card) == 0 || n.links[l.Peer] != l {
		return
	}
	l.offered.working = true
	n.Go("making a session", func(context.Context) error {
		l.sessions.wait(l.ctx, sessionRate)
		session, sealed, err := n.group.NewSession(l.ctx, l.Hub, welcome.Card)
		if err != nil {
			n.Log.Debug().Err(err).Str("hub", l.Hub.Name).Msg("a hub's card is of no use yet")
			select {
			case <-time.After(cardRetry):
			case <-l.ctx.Done():
				return nil
			}
		}
		n.Post(func() {
			l.offered.working = false
			if err != nil || l.Welcome != welcome {
				n.offerSession(l)
			} else if n.links[l.Peer] == l {
				l.offered = offered{number: l.offered.number + 1, session: session}
				n.Outbox(l.Peer).Offer = &wire.Offer{Number: l.offered.number, Sealed: sealed}
			}
		})
		return nil
	})
}
