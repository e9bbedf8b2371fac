package walletd

import (
	"context"
	"io"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/watchtower"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// RoleConfig is what a wallet's role needs of the world.
type RoleConfig struct {
	Network chain.Network
	// Secret derives a secret from the wallet's key.
	Secret func(purpose string) [32]byte
	Random io.Reader
	// ChooseHub picks where to move to. It is called in a task.
	ChooseHub func(ctx context.Context, serving roster.List) (roster.Candidate, error)
	// Successors, if set, lists the hubs of the governance that is named to follow the network's. It is called in a task.
	Successors func(context.Context) (roster.List, error)
	// MaxPayments is told how many payments the hub allows at once.
	MaxPayments func(int64)
	// Brief, if set, is told of each channel's durable state, for a watchtower. It must not block.
	Brief func(watchtower.Brief)
	// MayDial, if set, says whether to link to a channel's hub.
	MayDial func(*turn.Turn, *channel.Channel) bool
	// Looking is whether the driver sends nothing, so that no channel is ever live.
	Looking bool
	Log     zerolog.Logger
}

// Role is a wallet within its turns: it pays and is paid, and moves to another hub when its own stops
// serving. It does no I/O of its own.
type Role struct {
	Payer *walletrole.Payer

	turn      *turn.Turn
	config    RoleConfig
	mover     *mover
	journal   *journal
	mailboxes map[common.Address]mailbox
	namings   map[common.Address]*naming
	stocks    map[common.Address]*stock
	// paying has, for each pending payment, those who wait for its end.
	paying map[walletrole.ID][]chan walletrole.Payment
}

// mailbox is what an invoice needs of a hub. It is stored, so that one can be made while the hub is away.
type mailbox struct {
	Operator common.Address
	Hub      roster.ID
	NoteKey  kmg.NoteKey
}

// NewRole makes the role of a party that was loaded from store.
func NewRole(t *turn.Turn, store kv.Reader, config RoleConfig) (*Role, error) {
	r := &Role{
		turn: t, config: config, mailboxes: map[common.Address]mailbox{}, namings: map[common.Address]*naming{},
		stocks: map[common.Address]*stock{}, paying: map[walletrole.ID][]chan walletrole.Payment{},
	}
	err := kv.Each(store, kv.Mailboxes, func(m *mailbox) { r.mailboxes[m.Operator] = *m })
	if err != nil {
		return nil, err
	}
	if err := r.loadNamings(store); err != nil {
		return nil, err
	}
	if r.mover, err = newMover(t, store, config); err != nil {
		return nil, err
	}
	r.journal = newJournal(r)
	for _, ch := range t.Engine.Channels() {
		r.Changed(ch)
	}
	r.Payer, err = walletrole.New(walletrole.Config{
		Store: store, Random: config.Random, Stake: r.stakeOf, Finished: r.finished, PaidOut: r.mover.paidOut, Unreadable: r.unreadable,
	}, t.Engine)
	return r, err
}

// roleOf is for a wallet's turns.
func roleOf(t *turn.Turn) *Role { return t.Role.(*Role) }

// stakeOf is zero for a hub that does not serve, whose stake may be gone.
func (r *Role) stakeOf(hub common.Address) money.Amount {
	if !r.turn.Serves(hub) {
		return money.Amount{}
	}
	candidate, _ := r.turn.Candidate(hub)
	return candidate.Stake
}

func (*Role) Begin() {}
func (*Role) Step()  {}

func (r *Role) RosterChanged() { r.mover.successors.rosterChanged() }

func (r *Role) LinkUp(l *turn.Link)                   { r.introduce(l) }
func (r *Role) Heard(l *turn.Link, frame *wire.Frame) { r.keepTickets(l.Peer, frame) }

func (r *Role) LinkDown(l *turn.Link) {
	r.Payer.Disconnected(l.Peer)
	delete(r.stocks, l.Peer)
}

func (r *Role) Changed(ch *channel.Channel) {
	r.journal.changed(ch)
	if r.config.Brief != nil {
		brief := watchtower.BriefOf(ch)
		r.turn.Tell(func() { r.config.Brief(brief) })
	}
}

func (r *Role) Upkeep() {
	if !r.config.Looking {
		r.mover.upkeep()
	}
	var hubs roster.List
	for _, ch := range r.turn.Engine.Channels() {
		if hub, ok := r.turn.Candidate(ch.Peer); ok && r.mayDial(ch) {
			hubs = append(hubs, hub)
		}
	}
	r.turn.KeepLinks(hubs)
}

func (r *Role) mayDial(ch *channel.Channel) bool {
	return r.config.MayDial == nil || r.config.MayDial(r.turn, ch)
}

func (r *Role) Session(l *turn.Link, session *kmg.Session) {
	r.config.MaxPayments(int64(l.Welcome.MaxPayments))
	r.Payer.HubSession(l.Peer, session, l.Welcome.Fees)
	if m := (mailbox{l.Peer, l.Hub.ID, session.Card().NoteKey}); r.mailboxes[l.Peer] != m {
		r.mailboxes[l.Peer] = m
		r.turn.Engine.Unsaved().Put(kv.Mailboxes.Key(l.Peer[:]), &m)
	}
}
