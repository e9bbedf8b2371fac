package hubd

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain/channels"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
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

// funder keeps a hub's channels as its policy and the roster want them. It runs on the loop, where its work
// in one upkeep is bounded however many clients there are.
type funder struct {
	node     *node.Node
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

func newFunder(n *node.Node, policy funding) (*funder, error) {
	accounts, err := loadAccounts(n.Engine, n.Store)
	if err != nil {
		return nil, err
	}
	f := &funder{node: n, policy: policy, accounts: accounts, treasury: newTreasury(n, policy), hubs: map[common.Address]bool{}}
	return f, kv.Each(n.Store, kv.Hubs, func(peer *common.Address) { f.hubs[*peer] = true })
}

func (f *funder) notice(ch *channel.Channel) {
	f.accounts.count(ch)
	f.changed.push(ch.Peer)
}

// short takes note of a payment that the hub's side of its channel to peer could not carry. One that the
// hub would not make room for is ignored, so that it cannot hide one that it would. A payment to another
// hub can take several paths, so any room helps it.
func (f *funder) short(peer common.Address, amount money.Amount) {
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

func (f *funder) busy() bool {
	f.countOutlays()
	return len(f.treasury.outlays) > 0
}

// countOutlays moves the deposits that have ended from the treasury's books to the accounts, at once: the
// engine tells of their channels only after the upkeep.
func (f *funder) countOutlays() {
	for _, peer := range f.treasury.ended() {
		for _, ch := range f.node.Engine.With(peer) {
			f.accounts.count(ch)
		}
		f.changed.push(peer)
	}
}

func (f *funder) serves(operator common.Address) bool {
	_, ok := f.node.Roster.Serving.ByOperator(operator)
	return ok
}

func (f *funder) rosterChanged() {
	for _, c := range f.node.Roster.Serving {
		if !f.hubs[c.Operator] && c.Operator != f.node.Address() {
			f.hubs[c.Operator] = true
			f.node.Engine.Unsaved().Put(kv.Hubs.Key(c.Operator[:]), c.Operator)
		}
	}
	if serving := f.serves(f.node.Address()); serving != f.serving {
		f.serving = serving
		for peer := range f.accounts.byPeer {
			f.changed.push(peer)
		}
	}
}

// upkeep serves the other hubs first, since every client depends on those channels.
func (f *funder) upkeep(retired bool) {
	f.retired = retired
	f.accounts.tick(f.node.Engine.Now())
	f.countOutlays()
	for peer := range f.hubs {
		f.look(peer)
	}
	if f.serving && !retired {
		f.openToHubs()
	}
	if len(f.sweep.order) == 0 && f.accounts.uptime >= f.nextSweep {
		f.nextSweep = f.accounts.uptime + sweepEvery
		for peer := range f.accounts.byPeer {
			f.sweep.push(peer)
		}
	}
	f.changed.serve(mostChanged, f.lookAtClient)
	f.waiting.serve(mostWaiting, f.lookAtClient)
	f.sweep.serve(mostSwept, f.lookAtClient)
	f.treasury.report()
}

func (f *funder) lookAtClient(peer common.Address) int {
	if f.hubs[peer] {
		return 0
	}
	f.look(peer)
	return len(f.node.Engine.With(peer))
}

// look does what is due about all the channels of one peer.
func (f *funder) look(peer common.Address) {
	a, channels := f.accounts.byPeer[peer], f.node.Engine.With(peer)
	wanting := false
	switch {
	case a == nil:
	case !f.serving || f.hubs[peer] && !f.serves(peer):
		for _, ch := range channels {
			if f.drain(ch) {
				f.waiting.push(peer)
			}
		}
	case !f.retired:
		wanting = f.balance(a, channels)
	}
	if !wanting && !f.opensTo(peer) {
		f.treasury.content(peer)
	}
}

// drain closes a channel of a hub that no longer serves, by force if its other end does not help. It
// reports whether time may call for more.
func (f *funder) drain(ch *channel.Channel) (pending bool) {
	if ch.Phase >= channel.Disputing || !ch.Live() && ch.Balance().IsZero() && ch.Idle() {
		return false // nothing in it is worth the gas
	}
	now := f.node.Engine.Now()
	ch.Shutdown(now)
	if ch.Closing.Theirs.IsZero() && now >= ch.Closing.Since+ch.DisputeWindow {
		ch.ForceClose()
	}
	return true
}

// balance carries out the policy for a peer's open channels, and reports whether one wants a deposit.
func (f *funder) balance(a *account, channels []*channel.Channel) (wanting bool) {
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
			a.Stuck, a.mostAsked = money.Max(a.Stuck, s.locked), f.policy.mostAsked(s, &a.usage)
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

func (f *funder) deposit(ch *channel.Channel, next plan) {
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
		call, err := channels.Deposit(f.node.Network, ch.ID, f.node.Address(), amount)
		f.treasury.spend(ch.Peer, f.hubs[ch.Peer], amount, call, err)
		f.accounts.save(f.accounts.byPeer[ch.Peer]) // or a restart would take the deposit for a surplus
	}
}

func (f *funder) takeBack(ch *channel.Channel, next plan) {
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
		f.node.Log.Info().Stringer("channel", ch.ID).Msg("closing a channel whose client does not let unused funds be withdrawn")
		ch.ForceClose()
		return
	}
	// A failure means that the peer has yet to see a deposit, which ends with a change.
	_ = f.node.BeginWithdrawal(ch, next.withdraw)
}

// purse counts the hub's money in channels. The treasury adds the rest.
func (f *funder) purse() purse {
	has := purse{committed: f.accounts.committed, clients: f.accounts.committed}
	for peer := range f.hubs {
		if a := f.accounts.byPeer[peer]; a != nil {
			has.clients = has.clients.Sub(a.held)
		}
	}
	return has
}

// openToHubs opens the channels to other hubs that are this one's to open.
func (f *funder) openToHubs() {
	for _, c := range f.node.Roster.Serving {
		if !f.opensTo(c.Operator) || f.treasury.underWay(c.Operator) {
			continue
		}
		amount, refused := f.treasury.grant(c.Operator, f.purse(), plan{deposit: f.policy.hub, earned: f.policy.hub}, true)
		if !refused && (!amount.IsZero() || f.policy.hub.IsZero()) {
			call, err := channels.Open(f.node.Network, c.Operator, amount)
			f.treasury.spend(c.Operator, true, amount, call, err)
		}
	}
}

// opensTo reports whether peer is a serving hub with a higher number, which is there and willing, and lacks a channel.
func (f *funder) opensTo(peer common.Address) bool {
	if !f.hubs[peer] || !f.serving || f.retired {
		return false
	}
	self, _ := f.node.Roster.Serving.ByOperator(f.node.Address())
	other, serves := f.node.Roster.Serving.ByOperator(peer)
	l := f.node.Link(peer)
	if !serves || other.ID <= self.ID || l == nil || l.Welcome == nil || l.Welcome.Closing {
		return false
	}
	all := f.policy.survey(f.node.Engine.With(peer), true)
	return all.main == nil && all.funded <= mostStranded
}
