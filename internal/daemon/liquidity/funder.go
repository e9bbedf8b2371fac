// Package liquidity puts a hub's money into its channels ahead of demand, and takes back what is not used.
// It runs within turns, and does no I/O of its own.
package liquidity

import (
	"context"
	"io"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/money"
)

const (
	// An upkeep looks at about mostChanged channels of clients that have changed, at mostWaiting that wait
	// for money, and at mostSwept more, for what the passing of time means to them.
	mostChanged = 2048
	mostWaiting = 128
	mostSwept   = 128
	sweepEvery  = minute
	// recallEvery spaces the transactions for idle money, of which thousands can fall due at once, so that
	// they never crowd out a dispute's.
	recallEvery = 10
)

// Config is what a funder needs of its hub.
type Config struct {
	Settings home.HubConfig
	Network  chain.Network
	// Balance reads the hub's tokens on chain at a block. It is called in a task.
	Balance func(context.Context, engine.Cursor) (money.Amount, error)
	// Random gives the salts of new channels.
	Random io.Reader
	Log    zerolog.Logger
}

// Funder keeps a hub's channels as its policy and the roster want them. Its work in one upkeep is bounded,
// however many clients there are.
type Funder struct {
	turn     *turn.Turn
	config   Config
	policy   funding
	accounts *accounts
	treasury *treasury
	// hubs are the peers that have served. One that is slashed leaves the roster, and its channels must
	// not pass for a client's after a restart.
	hubs map[common.Address]bool

	serving, retired        bool
	changed, waiting, sweep queue
	nextSweep, nextRecall   uint64
}

// New makes the funder of a party that was loaded from store.
func New(t *turn.Turn, store kv.Scanner, config Config) (*Funder, error) {
	policy, err := readFunding(config.Settings, config.Network.Decimals)
	if err != nil {
		return nil, err
	}
	accounts, err := loadAccounts(t.Engine, store)
	if err != nil {
		return nil, err
	}
	f := &Funder{turn: t, config: config, policy: policy, accounts: accounts, treasury: newTreasury(t, config, policy), hubs: map[common.Address]bool{}}
	return f, kv.Each(store, kv.Hubs, func(peer *common.Address) { f.hubs[*peer] = true })
}

// Hubs lists the peers that have served, by address.
func (f *Funder) Hubs() []common.Address {
	return slices.SortedFunc(maps.Keys(f.hubs), common.Address.Cmp)
}

// Shortage says why the hub leaves a channel unfunded, or is empty.
func (f *Funder) Shortage() string { return f.treasury.shortage }

// Changed is called with each channel whose state has changed.
func (f *Funder) Changed(ch *channel.Channel) {
	f.accounts.count(ch)
	f.changed.push(ch.Peer)
}

// Short records a payment that the hub's side of its channel to peer could not carry. One that the
// hub would not make room for is ignored, so that it cannot hide one that it would. A payment to another
// hub can take several paths, so any room helps it.
func (f *Funder) Short(peer common.Address, amount money.Amount) {
	a := f.accounts.byPeer[peer]
	if a == nil || !f.hubs[peer] && a.mostAsked.Less(amount) {
		return
	}
	f.accounts.update(a, f.policy.notable())
	if a.ask(money.Min(amount, a.mostAsked)) {
		a.dirty = true
		f.changed.push(peer)
	}
}

// Busy reports whether a deposit is on its way.
func (f *Funder) Busy() bool {
	f.countOutlays()
	return len(f.treasury.outlays) > 0
}

// countOutlays moves the deposits that have ended from the treasury's books to the accounts, at once: the
// engine tells of their channels only after the upkeep.
func (f *Funder) countOutlays() {
	for _, peer := range f.treasury.ended() {
		for _, ch := range f.turn.Engine.With(peer) {
			f.accounts.count(ch)
		}
		f.changed.push(peer)
	}
}

// reviewAll has an upkeep look at every peer.
func (f *Funder) reviewAll(q *queue) {
	for _, peer := range slices.SortedFunc(maps.Keys(f.accounts.byPeer), common.Address.Cmp) {
		q.push(peer)
	}
}

// RosterChanged is due at the start too.
func (f *Funder) RosterChanged() {
	for _, c := range f.turn.Roster.Serving {
		if !f.hubs[c.Operator] && c.Operator != f.turn.Engine.Self() {
			f.hubs[c.Operator] = true
			f.turn.Engine.Unsaved().Put(kv.Hubs.Key(c.Operator[:]), c.Operator)
		}
	}
	if serving := f.turn.Serves(f.turn.Engine.Self()); serving != f.serving {
		f.serving = serving
		f.reviewAll(&f.changed)
	}
}

// Upkeep funds nothing once the hub has retired. It serves the other hubs first, since every client depends on those channels.
func (f *Funder) Upkeep(retired bool) {
	f.retired = retired
	f.accounts.tick(f.turn.Engine.Now())
	f.countOutlays()
	for _, peer := range f.Hubs() {
		f.look(peer)
	}
	if f.serving && !retired {
		f.openToHubs()
	}
	if len(f.sweep.order) == 0 && f.accounts.uptime >= f.nextSweep {
		f.nextSweep = f.accounts.uptime + sweepEvery
		f.reviewAll(&f.sweep)
	}
	f.changed.serve(mostChanged, f.lookAtClient)
	f.waiting.serve(mostWaiting, f.lookAtClient)
	f.sweep.serve(mostSwept, f.lookAtClient)
	f.treasury.report()
}

func (f *Funder) lookAtClient(peer common.Address) int {
	if f.hubs[peer] {
		return 0
	}
	f.look(peer)
	return len(f.turn.Engine.With(peer))
}

// look does what is due about all the channels of one peer.
func (f *Funder) look(peer common.Address) {
	a, channels := f.accounts.byPeer[peer], f.turn.Engine.With(peer)
	wanting := false
	switch {
	case a == nil:
	case !f.serving || f.hubs[peer] && !f.turn.Serves(peer):
		for _, ch := range channels {
			// The close goes to the chain if the peer does not help, so it must be worth the gas.
			if ch.Phase < channel.Disputing && (ch.Live() || !ch.Balance().IsZero() || !ch.Idle()) {
				ch.Shutdown(f.turn.Engine.Now())
			}
		}
	case !f.retired:
		wanting = f.balance(a, channels)
	}
	if !wanting && !f.opensTo(peer) {
		f.treasury.content(peer)
	}
}

// balance carries out the policy for a peer's open channels, and reports whether one wants a deposit.
func (f *Funder) balance(a *account, channels []*channel.Channel) (wanting bool) {
	f.accounts.update(a, f.policy.notable())
	all := f.policy.survey(channels, f.hubs[a.peer])
	a.mostAsked = money.Amount{}
	surplus := false
	for _, ch := range channels {
		if ch.Phase != channel.Open || ch != all.main && held(ch).IsZero() {
			continue
		}
		s := all.side(ch)
		if s.main {
			a.Stuck = money.Max(a.Stuck, s.locked)
			a.mostAsked = f.policy.mostAsked(s, &a.usage)
		}
		next := f.policy.plan(s, &a.usage, f.treasury.pressed())
		surplus = surplus || next.surplus
		if next.deposit.IsZero() {
			f.takeBack(ch, next)
		} else {
			wanting = true
			f.deposit(ch, next)
		}
	}
	if surplus != (a.SurplusSince != 0) {
		a.wantBack(surplus)
		a.dirty = true
	}
	return wanting
}

func (f *Funder) deposit(ch *channel.Channel, next plan) {
	if f.treasury.underWay(ch.Peer) {
		return
	}
	amount, refused := f.treasury.grant(ch.Peer, f.purse(), next, f.hubs[ch.Peer])
	switch {
	case refused:
		f.waiting.push(ch.Peer)
	case amount.IsZero():
		f.changed.push(ch.Peer)
	default:
		f.treasury.spend(ch.Peer, f.hubs[ch.Peer], amount, channel.Deposit{Channel: ch.ID, Party: f.turn.Engine.Self(), Amount: amount})
		f.accounts.save(f.accounts.byPeer[ch.Peer]) // or a restart would take the deposit for a surplus
	}
}

func (f *Funder) takeBack(ch *channel.Channel, next plan) {
	if !next.close && next.withdraw.IsZero() {
		return
	}
	if next.surplus {
		if f.accounts.uptime < f.nextRecall {
			return
		}
		f.nextRecall = f.accounts.uptime + recallEvery
	}
	if next.close {
		f.config.Log.Info().Stringer("channel", ch.ID).Msg("closing a channel whose client does not let unused funds be withdrawn")
		ch.ForceClose()
		return
	}
	// A failure means that the peer has yet to see a deposit, which ends with a change.
	if f.turn.Engine.Withdraw(ch, next.withdraw) == nil {
		f.treasury.logMove(ch.Peer, channel.Withdraw{Channel: ch.ID}, next.withdraw).Msg("taking back funds that a channel does not use")
	}
}

// purse counts the hub's money in channels. The treasury adds the rest.
func (f *Funder) purse() purse {
	has := purse{committed: f.accounts.committed, clients: f.accounts.committed}
	for peer := range f.hubs {
		if a := f.accounts.byPeer[peer]; a != nil {
			has.clients = has.clients.Sub(a.held)
		}
	}
	return has
}

// openToHubs opens the channels to other hubs that are this one's to open.
func (f *Funder) openToHubs() {
	for _, c := range f.turn.Roster.Serving {
		if !f.opensTo(c.Operator) || f.treasury.underWay(c.Operator) {
			continue
		}
		amount, refused := f.treasury.grant(c.Operator, f.purse(), plan{deposit: f.policy.hub, earned: f.policy.hub}, true)
		if !refused && (!amount.IsZero() || f.policy.hub.IsZero()) {
			open := channel.OpenChannel{Peer: c.Operator, Amount: amount}
			if _, err := io.ReadFull(f.config.Random, open.Salt[:]); err != nil {
				panic(err)
			}
			f.treasury.spend(c.Operator, true, amount, open)
		}
	}
}

// opensTo reports whether peer is a serving hub with a higher number, which is there and willing, and lacks a channel.
func (f *Funder) opensTo(peer common.Address) bool {
	if !f.hubs[peer] || !f.serving || f.retired {
		return false
	}
	self, _ := f.turn.Roster.Serving.ByOperator(f.turn.Engine.Self())
	other, serves := f.turn.Roster.Serving.ByOperator(peer)
	l := f.turn.Link(peer)
	if !serves || other.ID <= self.ID || l == nil || l.Welcome == nil || l.Welcome.Closing {
		return false
	}
	all := f.policy.survey(f.turn.Engine.With(peer), true)
	return all.main == nil && all.funded <= mostStranded
}
