package hub

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/internal/engine"
	"github.com/splicer-pcn/splicer/internal/node"
	"github.com/splicer-pcn/splicer/internal/onchain"
	"github.com/splicer-pcn/splicer/money"
)

// hubsPrefix lists the peers that have served. One that is slashed leaves the roster, and its channels
// must not pass for a client's after a restart.
const hubsPrefix = "hp/"

// A side is topped up below its funding over lowWater, and drawn down above its funding times highWater.
const (
	lowWater  = 4
	highWater = 3
)

// funder keeps a hub's channels as its policy and the roster want them. It runs on the loop, and looks
// only at the channels that have changed.
type funder struct {
	node     *node.Node
	policy   funding
	treasury *treasury
	hubs     map[common.Address]bool
	unsaved  []common.Address
	noticed  map[*channel.Channel]bool
}

func newFunder(n *node.Node, policy funding) (*funder, error) {
	f := &funder{
		node: n, policy: policy, treasury: newTreasury(n, policy),
		hubs: map[common.Address]bool{}, noticed: map[*channel.Channel]bool{},
	}
	return f, engine.Each(n.Store, hubsPrefix, func(peer *common.Address) { f.hubs[*peer] = true })
}

func (f *funder) write(w channel.Writer) {
	for _, peer := range f.unsaved {
		channel.Put(w, append([]byte(hubsPrefix), peer[:]...), peer)
	}
	f.unsaved = nil
}

func (f *funder) notice(ch *channel.Channel) { f.noticed[ch] = true }

// short takes note of a payment that the hub's side of its channel to peer could not carry.
func (f *funder) short(common.Address, money.Amount) {}

func (f *funder) busy() bool { return f.treasury.busy() }

func (f *funder) serves(operator common.Address) bool {
	_, ok := f.node.Roster.Serving.ByOperator(operator)
	return ok
}

func (f *funder) rosterChanged() {
	for _, c := range f.node.Roster.Serving {
		if !f.hubs[c.Operator] && c.Operator != f.node.Address() {
			f.hubs[c.Operator], f.unsaved = true, append(f.unsaved, c.Operator)
		}
	}
	for _, ch := range f.node.Engine.Channels() {
		f.notice(ch)
	}
}

func (f *funder) upkeep(retired bool) {
	f.treasury.recount()
	serving := f.serves(f.node.Address())
	for ch := range f.noticed {
		var done bool
		switch {
		case ch.Phase >= channel.Disputing:
			done = true
		case !serving || f.hubs[ch.Peer] && !f.serves(ch.Peer):
			done = f.drain(ch)
		default:
			done = retired || ch.Phase != channel.Open || f.balance(ch)
		}
		if done {
			delete(f.noticed, ch)
		}
	}
	if serving && !retired {
		f.openToHubs()
	}
}

// drain closes a channel of a hub that no longer serves, by force if its other end does not help.
func (f *funder) drain(ch *channel.Channel) (done bool) {
	if !ch.Live() && ch.Balance().IsZero() && ch.Idle() {
		return true // nothing in it is worth the gas
	}
	now := f.node.Engine.Now()
	ch.Shutdown(now)
	if ch.Closing.Theirs.IsZero() && now >= ch.Closing.Since+ch.DisputeWindow {
		ch.ForceClose()
	}
	return false
}

// balance funds a new channel and, if the policy says so, keeps the hub's side near that level.
func (f *funder) balance(ch *channel.Channel) (done bool) {
	target, isHub := f.policy.client, f.hubs[ch.Peer]
	if isHub {
		target = f.policy.hub
	}
	held := ch.Balance().Add(ch.Offering())
	switch {
	case f.policy.rebalance && target.MulDiv(highWater, 1).Less(ch.Balance()):
		// A failure means that the peer is away or a withdrawal is under way, and either ends with a change.
		_ = f.node.BeginWithdrawal(ch, ch.Balance().Sub(target))
		return true
	case !held.Less(target), !ch.Mine.Deposited.IsZero() && (!f.policy.rebalance || !held.Less(target.MulDiv(1, lowWater))):
		return true
	case !f.worthFunding(ch, isHub):
		return true
	}
	amount := target.Sub(held)
	call, err := onchain.Deposit(f.node.Network, ch.ID, f.node.Address(), amount)
	f.treasury.spend("fund "+ch.ID.Hex(), amount, call, err)
	return false
}

// worthFunding funds one channel of each peer, so that opening more gains it nothing. That is the one
// with the most of the hub's deposits, since anyone can put a trifle on the hub's side of the others.
func (f *funder) worthFunding(ch *channel.Channel, isHub bool) bool {
	for _, other := range f.node.Engine.With(ch.Peer) {
		if other != ch && other.Phase == channel.Open && (ch.Mine.Deposited.Less(other.Mine.Deposited) || f.node.Submitted("fund "+other.ID.Hex())) {
			return false
		}
	}
	return isHub || !ch.Receivable().Less(f.policy.clientDeposit)
}

// openToHubs opens a channel to each serving hub with a higher number that is there and willing.
func (f *funder) openToHubs() {
	self, _ := f.node.Roster.Serving.ByOperator(f.node.Address())
	for _, c := range f.node.Roster.Serving {
		l := f.node.Link(c.Operator)
		if c.ID <= self.ID || l == nil || l.Welcome == nil || l.Welcome.Closing || f.hasOpen(c.Operator) {
			continue
		}
		call, err := onchain.Open(f.node.Network, c.Operator, f.policy.hub)
		f.treasury.spend("open to "+c.Name, f.policy.hub, call, err)
	}
}

func (f *funder) hasOpen(peer common.Address) bool {
	for _, ch := range f.node.Engine.With(peer) {
		if ch.Phase == channel.Open {
			return true
		}
	}
	return false
}

// committed is the hub's own money in channels.
func committed(e *engine.Engine) (sum money.Amount) {
	for _, ch := range e.Channels() {
		sum = sum.Add(ch.Balance()).Add(ch.Offering())
	}
	return sum
}
