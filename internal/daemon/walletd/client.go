// Package walletd is the daemon of a wallet: a node that pays and is paid through a hub, and moves to
// another when its own stops serving. Package wallet is its public face.
package walletd

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// mailbox is what an invoice needs of a hub. It is stored, so that one can be made while the hub is away.
type mailbox struct {
	Operator common.Address
	Hub      roster.ID
	NoteKey  kmg.NoteKey
}

// Client is a running wallet. It is safe for concurrent use.
type Client struct {
	*node.Node
	home *home.Home
	// briefer is nil without a watchtower.
	briefer *briefer

	// calls counts the calls to Pay that are under way, and mostCalls is the hub's limit, or 0.
	calls, mostCalls atomic.Int64

	// The loop's.
	payer     *walletrole.Payer
	mover     *mover
	mailboxes map[common.Address]mailbox
	namings   map[common.Address]*naming
	stocks    map[common.Address]*stock
	// paying has, for each pending payment, those who wait for its end.
	paying map[walletrole.ID][]chan walletrole.Payment
}

// Start runs the wallet of an unlocked home until Close, and returns once it has caught up with the
// chain. It takes over parts, even if it fails.
func Start(ctx context.Context, h *home.Home, parts node.Parts) (*Client, error) {
	var err error
	parts.Dust, err = home.Dust(h.Config.Wallet.DustBelow, h.Config.Wallet.DustLimit, parts.Client.Network().Decimals)
	if err != nil {
		return nil, errors.Join(err, parts.Release())
	}
	n, err := node.Load(parts)
	if err != nil {
		return nil, errors.Join(err, parts.Release())
	}
	c := &Client{
		Node: n, home: h,
		mailboxes: map[common.Address]mailbox{}, namings: map[common.Address]*naming{},
		stocks: map[common.Address]*stock{}, paying: map[walletrole.ID][]chan walletrole.Payment{},
	}
	if err := c.start(ctx); err != nil {
		return nil, errors.Join(err, n.Close())
	}
	return c, nil
}

func (c *Client) start(ctx context.Context) (err error) {
	if role := c.home.Config.Role; role != home.Wallet {
		return fmt.Errorf("%s is the home of a %s, not of a wallet", c.home.Dir, role)
	}
	if err := kv.Each(c.Store, kv.Mailboxes, func(m *mailbox) { c.mailboxes[m.Operator] = *m }); err != nil {
		return err
	}
	if err := c.loadNamings(); err != nil {
		return err
	}
	if c.mover, err = newMover(c); err != nil {
		return err
	}
	c.payer, err = walletrole.New(walletrole.Config{
		Store: c.Store, Random: node.NewRandom(), Stake: c.stakeOf, Finished: c.finished, Closed: c.mover.closed, Unreadable: c.unreadable,
	}, c.Engine)
	if err != nil {
		return err
	}
	if tower := c.home.Config.Wallet.Watchtower; tower != "" {
		if c.briefer, err = newBriefer(c, tower); err != nil {
			return err
		}
		c.Go("briefing the watchtower", c.briefer.run)
	}
	return c.Start(ctx, role{c})
}

// stakeOf is zero for a hub that the roster has never had.
func (c *Client) stakeOf(hub common.Address) money.Amount {
	candidate, _ := c.Candidate(hub)
	return candidate.Stake
}

// role is the part of a wallet that runs on the node's loop.
type role struct{ *Client }

func (role) Begin(time.Time) {}
func (role) RosterChanged()  {}

func (r role) LinkUp(l *node.Link) { r.introduce(l) }

func (r role) Heard(l *node.Link, frame *wire.Frame) { r.keepTickets(l.Peer, frame) }

func (r role) LinkDown(l *node.Link) {
	r.payer.Disconnected(l.Peer)
	delete(r.stocks, l.Peer)
}

func (r role) Changed(ch *channel.Channel) {
	if r.briefer != nil {
		r.briefer.changed(ch)
	}
}

func (role) Step() {}

func (r role) Upkeep() {
	r.mover.upkeep()
	var hubs roster.List
	for _, ch := range r.Engine.Channels() {
		if hub, ok := r.Candidate(ch.Peer); ok {
			hubs = append(hubs, hub)
		}
	}
	r.KeepLinks(hubs)
}

func (r role) Session(l *node.Link, session *kmg.Session) {
	r.mostCalls.Store(int64(l.Welcome.MaxPayments))
	r.payer.HubSession(l.Peer, session, l.Welcome.Fees)
	if m := (mailbox{l.Peer, l.Hub.ID, session.Card().NoteKey}); r.mailboxes[l.Peer] != m {
		r.mailboxes[l.Peer] = m
		r.Engine.Unsaved().Put(kv.Mailboxes.Key(l.Peer[:]), &m)
	}
}

// Status is what a wallet can do now.
type Status struct {
	// Hub is the name of the hub that it pays through, or empty.
	Hub string
	// Ready is whether a payment could leave now. If not, Problem says why.
	Ready   bool
	Problem string
	// Spendable and Receivable are the largest single payments, fees included.
	Spendable, Receivable money.Amount
}

// Status describes the wallet.
func (c *Client) Status() (Status, error) {
	var s Status
	if err := c.Do(func() error { s = c.status(); return nil }); err != nil {
		return Status{}, err
	}
	return s, nil
}

func (c *Client) status() (s Status) {
	for _, ch := range c.Engine.Channels() {
		if ch.Phase == channel.Open {
			s.Hub = c.Describe(ch).PeerName
			s.Spendable, s.Receivable = money.Max(s.Spendable, ch.Spendable()), money.Max(s.Receivable, ch.Receivable())
		}
	}
	if _, err := c.payer.Quote(money.Amount{}); err != nil {
		s.Problem = c.whyNoHub().Error()
	}
	s.Ready = s.Problem == ""
	return s
}

// Why a wallet has no hub to pay through. Each wraps payer.ErrNoHub.
var (
	ErrNoChannel = fmt.Errorf("%w: the wallet has no open channel (see `channel open`)", walletrole.ErrNoHub)
	errMoving    = fmt.Errorf("%w: the wallet is moving to another hub", walletrole.ErrNoHub)
)

func (c *Client) whyNoHub() error {
	for _, ch := range c.Engine.Channels() {
		if ch.Phase != channel.Open {
			continue
		}
		name := c.Describe(ch).PeerName
		switch l := c.Link(ch.Peer); {
		case l == nil || !ch.Live():
			return fmt.Errorf("%w: the hub %s is offline or cannot be reached", walletrole.ErrNoHub, name)
		case l.Welcome != nil && len(l.Welcome.Card) == 0:
			return fmt.Errorf("%w: the key group has not issued the hub %s its key", walletrole.ErrNoHub, name)
		}
		return fmt.Errorf("%w: the keys of the hub %s could not be checked yet", walletrole.ErrNoHub, name)
	}
	if c.mover.moving() {
		return errMoving
	}
	return ErrNoChannel
}
