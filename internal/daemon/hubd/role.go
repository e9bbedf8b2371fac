package hubd

import (
	"crypto/rand"
	"errors"
	"math"
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/hubrole"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/kmg"
)

var errOffers = errors.New("the peer offers more sessions than it was sent cards")

// role is the part of a hub that runs on the node's loop.
type role struct {
	hub       *Hub
	passive   bool
	forwarder *hubrole.Forwarder
	funder    *funder
	welcome   wire.Welcome
	// offers is how many sessions each peer may still offer. Each costs a pairing, so a card buys one.
	offers map[*node.Link]int
	// clients counts the links that are not to hubs.
	clients int
}

func newRole(hub *Hub, p policy, passive bool) (*role, error) {
	r := &role{hub: hub, passive: passive, welcome: wire.Welcome{Fees: p.fees, Closing: passive, MaxPayments: uint32(min(p.limits.ClientLocks, math.MaxInt32))}, offers: map[*node.Link]int{}}
	var err error
	if r.funder, err = newFunder(hub.Node, p.funding); err != nil {
		return nil, err
	}
	r.forwarder, err = hubrole.New(hubrole.Config{
		Self: hub.self.ID, Keyring: hub.group.Keyring(), Tickets: hub.tickets, Router: p.router, Fees: p.fees, Limits: p.limits,
		Random: node.NewRandom(), Outbox: hub.Outbox, Unlock: hub.unlock, Short: r.funder.short, Tap: hub.tap,
	}, hub.Engine, hub.Store)
	return r, err
}

func (r *role) Begin(now time.Time) { r.forwarder.SetTime(time.Duration(now.UnixNano())) }

func (r *role) Step() { r.forwarder.Step() }

func (r *role) Changed(ch *channel.Channel) { r.funder.notice(ch) }

func (r *role) Upkeep() {
	if !r.passive && r.hub.Engine.Recovered() {
		r.funder.upkeep(r.welcome.Closing)
	}
	r.keepLinks()
}

func (r *role) RosterChanged() {
	// After a rotation, the hub that serves is the one with the new key.
	serving := slices.DeleteFunc(slices.Clone(r.hub.Roster.Serving), func(c roster.Candidate) bool {
		return c.ID == r.hub.self.ID && (r.passive || c.Operator != r.hub.Address())
	})
	r.forwarder.SetServing(serving)
	r.funder.rosterChanged()
}

// keepLinks dials the hubs with higher numbers: those that serve with this one, and those that it still
// has a channel to close with.
func (r *role) keepLinks() {
	var dial roster.List
	for peer := range r.funder.hubs {
		c, known := r.hub.Candidate(peer)
		if known && c.ID > r.hub.self.ID && (r.funder.serves(peer) && r.funder.serves(r.hub.Address()) || len(r.hub.Engine.With(peer)) > 0) {
			dial = append(dial, c)
		}
	}
	r.hub.KeepLinks(dial)
}

func (r *role) LinkUp(l *node.Link) {
	if l.Hub.ID == 0 {
		r.clients++
	}
	r.greet(l)
}

func (r *role) LinkDown(l *node.Link) {
	if l.Hub.ID == 0 {
		r.clients--
	}
	delete(r.offers, l)
	r.forwarder.Disconnected(l.Peer)
}

func (r *role) Session(l *node.Link, session *kmg.Session) { r.forwarder.HubSession(l.Peer, session) }

func (r *role) Heard(l *node.Link, frame *wire.Frame) {
	r.hub.tap.Heard(frame)
	if frame.Offer != nil {
		r.accept(l, frame.Offer)
	}
	if l.Hub.ID == 0 {
		if frame.Naming != nil {
			r.forwarder.ClientNaming(l.Peer, frame.Naming)
		}
		if frame.WantTickets {
			r.hub.Outbox(l.Peer).Tickets = r.hub.tickets.Issue(rand.Reader)
		}
		return
	}
	r.forwarder.Hear(l.Peer, frame)
}

// accept takes a session, beside the loop.
func (r *role) accept(l *node.Link, offer *wire.Offer) {
	if r.offers[l]--; r.offers[l] < 0 {
		l.Drop(errOffers)
		return
	}
	ring := r.hub.group.Keyring()
	go func() {
		var session *kmg.Inbound
		var err error
		if l.Hub.ID != 0 {
			err = ring.AcceptHub(kmg.HubID(l.Hub.ID), offer.Sealed)
		} else {
			session, err = ring.AcceptClient(offer.Sealed)
		}
		if err != nil {
			l.Drop(err)
			return
		}
		r.hub.Post(func() {
			if r.hub.Link(l.Peer) != l {
				return
			}
			if session != nil {
				r.forwarder.ClientSession(l.Peer, session)
			}
			frame := r.hub.Outbox(l.Peer)
			frame.Accepted = max(frame.Accepted, offer.Number)
		})
	}()
}

func (r *role) setCard(card []byte) {
	if !slices.Equal(card, r.welcome.Card) {
		r.welcome.Card = card
		r.greetAll()
	}
}

// retire stops funding, and tells the other hubs to open no more channels to this one.
func (r *role) retire() {
	if !r.welcome.Closing {
		r.welcome.Closing = true
		r.greetAll()
	}
}

func (r *role) greetAll() {
	for l := range r.hub.Links {
		r.greet(l)
	}
}

func (r *role) greet(l *node.Link) {
	welcome := r.welcome
	r.hub.Outbox(l.Peer).Welcome = &welcome
	r.offers[l]++
}
