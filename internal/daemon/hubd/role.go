package hubd

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/daemon/liquidity"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/tap"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/kmg"
)

var errOffers = errors.New("the peer offers more sessions than it was sent cards")

// RoleConfig is what a hub's role needs of the world.
type RoleConfig struct {
	liquidity.Config
	Self    roster.ID
	Keyring *kmg.Keyring
	Tickets sealed.TicketIssuer
	// Unlock asks the key group for a payload's key. It is called in a task, and only in unit scope.
	Unlock func(context.Context, *kmg.Locked) ([]byte, error)
	// Passive looks after existing channels only.
	Passive bool
	Tap     tap.Tap
}

// Role is a hub within its turns: it forwards payments, funds its channels and greets its peers. It does
// no I/O of its own.
type Role struct {
	// Forwarder's Tick is due at every interval of its router.
	Forwarder *hubrole.Forwarder
	Funder    *liquidity.Funder

	turn    *turn.Turn
	config  RoleConfig
	welcome wire.Welcome
	// offers is how many sessions each peer may still offer. Each costs a pairing, so a card buys one.
	offers map[*turn.Link]int
	// clients counts the links that are not to hubs.
	clients int
	peers   map[common.Address]*peer
	// rosters counts the readings of the roster.
	rosters uint64
}

// NewRole makes the role of a party that was loaded from store.
func NewRole(t *turn.Turn, store kv.Reader, config RoleConfig) (*Role, error) {
	forwarding, err := readPolicy(config.Settings, config.Network.Decimals)
	if err != nil {
		return nil, err
	}
	r := &Role{turn: t, config: config, offers: map[*turn.Link]int{}, peers: map[common.Address]*peer{}}
	r.welcome = wire.Welcome{Fees: forwarding.Fees, Closing: config.Passive, MaxPayments: uint32(min(forwarding.Limits.ClientLocks, math.MaxInt32))}
	if r.Funder, err = liquidity.New(t, store, config.Config); err != nil {
		return nil, err
	}
	r.Forwarder, err = hubrole.New(hubrole.Config{
		Fees: forwarding.Fees, Limits: forwarding.Limits, Router: forwarding.Router,
		Self: config.Self, Keyring: config.Keyring, Tickets: config.Tickets, Random: config.Random,
		Outbox: t.Outbox, Unlock: r.unlock, Short: r.Funder.Short, Awaits: r.awaits, Tap: config.Tap,
	}, t.Engine, store)
	return r, err
}

// roleOf is for a hub's turns.
func roleOf(t *turn.Turn) *Role { return t.Role.(*Role) }

func (r *Role) Begin()                      { r.Forwarder.SetTime(time.Duration(r.turn.Wall.UnixNano())) }
func (r *Role) Step()                       { r.Forwarder.Step() }
func (r *Role) Changed(ch *channel.Channel) { r.Funder.Changed(ch) }

func (r *Role) Upkeep() {
	if !r.config.Passive && r.turn.Engine.Recovered() {
		r.Funder.Upkeep(r.welcome.Closing)
	}
	r.keepLinks()
	r.watchPeers()
}

func (r *Role) RosterChanged() {
	r.rosters++
	// After a rotation, the hub that serves is the one with the new key.
	serving := slices.DeleteFunc(slices.Clone(r.turn.Roster.Serving), func(c roster.Candidate) bool {
		return c.ID == r.config.Self && (r.config.Passive || c.Operator != r.turn.Engine.Self())
	})
	r.Forwarder.SetServing(serving)
	r.Funder.RosterChanged()
}

// keepLinks dials the hubs with higher numbers: those that serve with this one, and those that it still
// has a channel to close with.
func (r *Role) keepLinks() {
	t := r.turn
	var dial roster.List
	for _, peer := range r.Funder.Hubs() {
		c, known := t.Candidate(peer)
		if known && c.ID > r.config.Self && (t.Serves(peer) && t.Serves(t.Engine.Self()) || len(t.Engine.With(peer)) > 0) {
			dial = append(dial, c)
		}
	}
	t.KeepLinks(dial)
}

func (r *Role) LinkUp(l *turn.Link) {
	if l.Hub.ID == 0 {
		r.clients++
	}
	r.greet(l)
}

func (r *Role) LinkDown(l *turn.Link) {
	if l.Hub.ID == 0 {
		r.clients--
	}
	if p := r.peers[l.Peer]; p != nil {
		p.reported = time.Time{}
	}
	delete(r.offers, l)
	r.Forwarder.Disconnected(l.Peer)
}

func (r *Role) Session(l *turn.Link, session *kmg.Session) { r.Forwarder.HubSession(l.Peer, session) }

func (r *Role) Heard(l *turn.Link, frame *wire.Frame) {
	r.config.Tap.Heard(frame)
	if l.Hub.ID != 0 {
		if p := r.peers[l.Peer]; p != nil && frame.Report != nil {
			p.reported = r.turn.Wall
		}
		r.Forwarder.Hear(l.Peer, frame)
	} else {
		if frame.Naming != nil {
			r.Forwarder.ClientNaming(l.Peer, frame.Naming)
		}
		if frame.WantTickets {
			r.turn.Outbox(l.Peer).Tickets = r.config.Tickets.Issue(r.config.Random)
		}
	}
	if frame.Offer != nil {
		r.accept(l, frame.Offer)
	}
}

// accept takes a session, in a task.
func (r *Role) accept(l *turn.Link, offer *wire.Offer) {
	r.offers[l]--
	if r.offers[l] < 0 {
		r.turn.Drop(l, errOffers)
		return
	}
	ring, hub := r.config.Keyring, l.Hub.ID
	r.turn.Go(func(context.Context) turn.Event {
		var session *kmg.Inbound
		var err error
		if hub != 0 {
			err = ring.AcceptHub(kmg.HubID(hub), offer.Sealed)
		} else {
			session, err = ring.AcceptClient(offer.Sealed)
		}
		return func(t *turn.Turn) {
			if err != nil {
				t.Drop(l, err)
			}
			if !t.Up(l) {
				return
			}
			if session != nil {
				r.Forwarder.ClientSession(l.Peer, session)
			}
			frame := t.Outbox(l.Peer)
			frame.Accepted = max(frame.Accepted, offer.Number)
		}
	})
}

func (r *Role) unlock(locked *kmg.Locked, done func([]byte, error)) {
	r.turn.Go(func(ctx context.Context) turn.Event {
		ctx, cancel := context.WithTimeout(ctx, hubrole.Deadline)
		defer cancel()
		payload, err := r.config.Unlock(ctx, locked)
		return func(*turn.Turn) { done(payload, err) }
	})
}

func (r *Role) setCard(card []byte) {
	if !slices.Equal(card, r.welcome.Card) {
		r.welcome.Card = card
		r.greetAll()
	}
}

// Retire stops funding, and tells the other hubs to open no more channels to this one. It reports whether
// the last deposit has arrived.
func (r *Role) Retire() (done bool) {
	if !r.welcome.Closing {
		r.welcome.Closing = true
		r.greetAll()
	}
	return !r.Funder.Busy()
}

func (r *Role) greetAll() {
	for _, l := range r.turn.Links() {
		r.greet(l)
	}
}

func (r *Role) greet(l *turn.Link) {
	welcome := r.welcome
	r.turn.Outbox(l.Peer).Welcome = &welcome
	r.offers[l]++
}
