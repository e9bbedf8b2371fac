package node

import (
	"context"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/turn"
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
	// working is whether a task is making a session. There is one at most, however many cards come.
	working bool
}

// hear gives a turn a frame. It answers each card with a session, and hands that to the role only once the
// hub has accepted it: a unit could otherwise overtake the offer on another link.
func (n *Node) hear(t *turn.Turn, c *connection, frame *wire.Frame) {
	if n.parts.Mode == Looking {
		t.Hear(c.link, &wire.Frame{Welcome: frame.Welcome})
		return
	}
	if o := &c.offered; frame.Accepted == o.number && o.session != nil && t.Up(c.link) {
		t.Role.Session(c.link, o.session)
		o.session = nil
	}
	t.Hear(c.link, frame)
	n.recovery.heard(t, c.link, frame)
	if frame.Welcome != nil {
		n.offerSession(t, c)
	}
}

func (n *Node) offerSession(t *turn.Turn, c *connection) {
	hub, welcome := c.link.Hub, c.link.Welcome
	if c.offered.working || hub.ID == 0 || !t.Up(c.link) || len(welcome.Card) == 0 {
		return
	}
	c.offered.working = true
	t.Go(func(context.Context) turn.Event {
		c.sessions.wait(c.ctx, sessionRate)
		session, offer, err := n.group.NewSession(c.ctx, hub, welcome.Card)
		if err != nil {
			n.parts.Log.Debug().Err(err).Str("hub", hub.Name).Msg("a hub's card is of no use yet")
			select {
			case <-time.After(cardRetry):
			case <-c.ctx.Done():
				return nil
			}
		}
		return func(t *turn.Turn) {
			c.offered.working = false
			if err != nil || c.link.Welcome != welcome {
				n.offerSession(t, c)
			} else if t.Up(c.link) {
				c.offered = offered{number: c.offered.number + 1, session: session}
				t.Outbox(c.peer.Address).Offer = &wire.Offer{Number: c.offered.number, Sealed: offer}
			}
		}
	})
}
