package liquidity

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/money"
)

// saveUsageEvery bounds the writes for a busy peer, and what a crash forgets of it.
const saveUsageEvery = 10 * minute

// accounts follows the hub's money, and each peer's use of it, at a constant cost for each change.
type accounts struct {
	byPeer   map[common.Address]*account
	channels map[*channel.Channel]*position
	// committed is the hub's money in all channels that are not paid out.
	committed money.Amount

	// uptime counts the seconds for which the hub has ever run and been up with the chain, from 1. So a
	// restart does not make an idle client new, nor does the hub's own absence make a client idle.
	uptime, savedUptime uint64
	chainTime           chaintime.Time
	unsaved             *kv.Unsaved
}

// account is a peer with a channel that is not paid out.
type account struct {
	peer common.Address
	usage
	// channels counts those, and held is their part of committed.
	channels int
	held     money.Amount
	// paidTo, paidFrom and deposited are news that its usage does not have yet.
	paidTo, paidFrom money.Amount
	deposited        bool
	// mostAsked is the policy's, as of the last look.
	mostAsked money.Amount
	// dirty is whether there is more to store than the passing of time, which was last done at savedAt.
	dirty   bool
	savedAt uint64
}

// position is a channel as it was last counted.
type position struct {
	account                           *account
	held, paidTo, paidFrom, deposited money.Amount
}

type storedUsage struct {
	Peer  common.Address
	Usage *usage
}

func loadAccounts(e *engine.Engine, r kv.Scanner) (*accounts, error) {
	b := &accounts{
		byPeer: map[common.Address]*account{}, channels: map[*channel.Channel]*position{},
		uptime: 1, unsaved: e.Unsaved(),
	}
	if err := kv.Each(r, kv.Uptime, func(uptime *uint64) { b.uptime = *uptime }); err != nil {
		return nil, err
	}
	b.savedUptime = b.uptime
	for _, ch := range e.Channels() {
		b.count(ch).deposited = false // which is no news
	}
	return b, kv.Each(r, kv.Usage, func(s *storedUsage) {
		if a := b.byPeer[s.Peer]; a != nil {
			a.usage = *s.Usage
			a.savedAt = s.Usage.At
			a.dirty = false
		} else {
			b.unsaved.Delete(kv.Usage.Key(s.Peer[:]))
		}
	})
}

// tick advances the uptime. A leap of the chain's time is time in which the hub was not there.
func (b *accounts) tick(chainTime chaintime.Time) {
	if b.chainTime != 0 && chainTime > b.chainTime {
		b.uptime += min(uint64(chainTime-b.chainTime), minute)
	}
	b.chainTime = max(b.chainTime, chainTime)
	if b.uptime >= b.savedUptime+minute {
		b.saveUptime()
	}
}

// count brings the sums up to a channel's state, and returns its account.
func (b *accounts) count(ch *channel.Channel) *account {
	now := position{held: held(ch), paidTo: ch.Acked.Paid, paidFrom: ch.In.Paid, deposited: ch.Theirs.Deposited}
	was := b.channels[ch]
	if was == nil {
		was = &position{account: b.open(ch.Peer), paidTo: now.paidTo, paidFrom: now.paidFrom}
		b.channels[ch] = was
		was.account.channels++
	}
	a := was.account
	b.committed = b.committed.Add(now.held).Sub(was.held)
	a.held = a.held.Add(now.held).Sub(was.held)
	a.paidTo = a.paidTo.Add(now.paidTo.SubFloor(was.paidTo))
	a.paidFrom = a.paidFrom.Add(now.paidFrom.SubFloor(was.paidFrom))
	a.deposited = a.deposited || now.deposited != was.deposited
	now.account = a
	*was = now
	if ch.Phase == channel.PaidOut {
		b.forget(ch, a)
	}
	return a
}

// held is the hub's money in a channel.
func held(ch *channel.Channel) money.Amount {
	if ch.Phase == channel.PaidOut {
		return money.Amount{}
	}
	return ch.Balance().Add(ch.Offering()).Add(ch.Withdrawing())
}

func (b *accounts) open(peer common.Address) *account {
	if b.byPeer[peer] == nil {
		b.byPeer[peer] = &account{peer: peer, usage: usage{At: b.uptime, ActiveAt: b.uptime}, dirty: true}
	}
	return b.byPeer[peer]
}

// update brings an account's usage up to now. notable is as for usage.paid.
func (b *accounts) update(a *account, notable money.Amount) {
	a.advance(b.uptime)
	before := a.usage
	a.paid(a.paidTo, a.paidFrom, notable)
	if a.deposited {
		a.ActiveAt = b.uptime
	}
	a.paidTo = money.Amount{}
	a.paidFrom = money.Amount{}
	a.deposited = false
	a.dirty = a.dirty || a.usage != before
	if a.dirty && (a.savedAt == 0 || b.uptime >= a.savedAt+saveUsageEvery) {
		b.save(a)
	}
}

func (b *accounts) save(a *account) {
	a.dirty = false
	a.savedAt = b.uptime
	b.unsaved.Put(kv.Usage.Key(a.peer[:]), storedUsage{a.peer, &a.usage})
	b.saveUptime() // no stored usage may lie in the future
}

// forget drops a channel that is paid out, and an account with its last.
func (b *accounts) forget(ch *channel.Channel, a *account) {
	delete(b.channels, ch)
	a.channels--
	if a.channels == 0 {
		delete(b.byPeer, a.peer)
		b.unsaved.Delete(kv.Usage.Key(a.peer[:]))
	}
}

func (b *accounts) saveUptime() {
	b.savedUptime = b.uptime
	b.unsaved.Put(kv.Uptime.Key(), &b.uptime)
}
