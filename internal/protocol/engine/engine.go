// Package engine holds all the channels of one party, and keeps its money safe across them.
//
// It ties incoming locks to outgoing ones in circuits, applies confirmed chain events, and says which
// transactions are due. A Handler on top decides what to forward, pay or accept. Like package channel
// it is a pure state machine: Flush gives the writes that must be durable before its messages leave.
package engine

import (
	"bytes"
	"maps"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

// horizonGaps is how many safety gaps ahead an incoming lock may expire: a sender's LockGaps, and
// room for its clock to run fast.
const horizonGaps = LockGaps + 2

// LockGaps is how many safety gaps a sender's lock lasts. Ingress, three transit hubs and egress each
// take one, and the recipient needs more than one.
const LockGaps = 8

// MaxChannels is how many channels one peer may have open to a party. Each is searched for each payment.
const MaxChannels = 32

// Config is what an engine must be told again at each start.
type Config struct {
	Keys   channel.Keys
	Domain channel.Domain
	// Gap is the safety gap.
	Gap chaintime.Seconds
	// Accept says whether to take part in a channel that the chain has opened to this party.
	Accept func(channel.Terms) bool
	Dust   channel.Dust
	// Hub is whether the party forwards for others. It then offers no lock that none pays for, and can be
	// slashed for signing twice.
	Hub bool
	// MayIdle is whether the chain can go without blocks, so that its last block says nothing of the time.
	MayIdle bool
	// Looking is whether the party only reads. Its key may go on to open channels in another home, so its recovery does not end.
	Looking bool
	// GivenUp, if set, is told of a channel that closes by itself, and of the cause.
	GivenUp func(ch *channel.Channel, cause string)
}

// Handler is the use that a party makes of its channels. Its methods may call the engine.
type Handler interface {
	// Offered brings a new incoming lock, to Join to a circuit or to refuse.
	Offered(in *channel.Lock)
	// Settled and Cancelled end an outgoing lock, which has left its circuit by then.
	Settled(c *Circuit, out Leg)
	Cancelled(c *Circuit, out Leg, reason channel.Reason)
	// Ended reports a circuit that has no lock left to wait for.
	Ended(c *Circuit)
	// PaidOut reports what the contract paid this party for a channel.
	PaidOut(ch *channel.Channel, payout money.Amount)
}

// Engine is not safe for concurrent use.
type Engine struct {
	config  Config
	handler Handler
	host    channel.Host

	channels  map[channel.ID]*channel.Channel
	byPeer    map[common.Address][]*channel.Channel
	connected map[common.Address]bool
	// changed need a Flush. Only the busy are visited as time passes, so idle channels cost nothing.
	changed []*channel.Channel
	busy    []*channel.Channel
	isBusy  map[*channel.Channel]bool

	circuits    map[CircuitID]*Circuit
	lastCircuit CircuitID

	progress progress
	// trustedFrom is when a hub's last recovery ended. It may have known a channel of any earlier block.
	trustedFrom chaintime.Time
	// readAt has the block at which an audit read each channel, while the cursor is behind auditedAt, the latest of them.
	readAt    map[channel.ID]uint64
	auditedAt uint64
	// saved is the cursor as it is stored, and dispatched counts events.
	saved      Cursor
	dispatched int
	now        chaintime.Time
	current    bool
	// shown has the scalars on chain whose expiry has not passed, whoever showed them: one that is
	// there before its lock is offered would make that lock pay with no further event.
	shown   map[channel.Claim]point.Scalar
	proofs  []*channel.Equivocation
	unsaved kv.Unsaved
}

// Channel finds a channel, or returns nil.
func (e *Engine) Channel(id channel.ID) *channel.Channel { return e.channels[id] }

// Channels lists the channels that are not paid out, by id.
func (e *Engine) Channels() []*channel.Channel {
	return slices.SortedFunc(maps.Values(e.channels), func(a, b *channel.Channel) int { return bytes.Compare(a.ID[:], b.ID[:]) })
}

// Count is how many channels are not paid out.
func (e *Engine) Count() int { return len(e.channels) }

// With lists the channels to one peer. The caller must not change the list.
func (e *Engine) With(peer common.Address) []*channel.Channel { return e.byPeer[peer] }

// Best is the usable channel to peer with the most to spend, or nil.
func (e *Engine) Best(peer common.Address) (best *channel.Channel) {
	for _, ch := range e.byPeer[peer] {
		if ch.Usable() && (best == nil || best.Spendable().Less(ch.Spendable())) {
			best = ch
		}
	}
	return best
}

// Self is this party's address.
func (e *Engine) Self() common.Address { return e.config.Keys.Address() }

// Dust is what the party does not defend.
func (e *Engine) Dust() channel.Dust { return e.config.Dust }

// SetGasPrice gives the price of gas in wei, or nil, by which it is judged what is worth a transaction.
func (e *Engine) SetGasPrice(wei *big.Int) { e.host.Tariff = e.config.Dust.Tariff(wei) }

// Gap is the safety gap.
func (e *Engine) Gap() chaintime.Seconds { return e.config.Gap }

// withdrawalGaps is how many safety gaps a withdrawal has to be signed and mined in.
const withdrawalGaps = 3

// Withdraw asks the peer for leave to take amount out of a channel. The rest follows by itself.
func (e *Engine) Withdraw(ch *channel.Channel, amount money.Amount) error {
	return ch.Withdraw(amount, e.Expiry(withdrawalGaps))
}

// Connect starts a link to peer, in place of any earlier one.
func (e *Engine) Connect(peer common.Address) {
	e.connected[peer] = true
	for _, ch := range e.byPeer[peer] {
		ch.Connect()
	}
	e.Dispatch()
}

// Disconnect ends the link to peer.
func (e *Engine) Disconnect(peer common.Address) {
	delete(e.connected, peer)
	for _, ch := range e.byPeer[peer] {
		ch.Disconnect()
	}
	e.Dispatch()
}

// Receive applies a message from peer. After an error the caller drops the link.
func (e *Engine) Receive(peer common.Address, m *channel.Message) error {
	ch := e.channels[m.Channel]
	if ch == nil || ch.Peer != peer {
		return nil // the peer may see a channel open, or close, before this party does
	}
	err := ch.Receive(m, e.Now())
	e.Dispatch()
	return err
}

// Flush writes all that changed to w, and passes each channel that changed to send, with its message
// or nil. No message may leave before the writes are durable.
func (e *Engine) Flush(w kv.Writer, send func(*channel.Channel, *channel.Message)) {
	e.Dispatch()
	if e.saved != e.progress.Cursor && (len(e.changed) > 0 || !e.unsaved.Empty()) {
		e.saveProgress()
	}
	e.unsaved.Flush(w)
	for _, ch := range e.changed {
		m := ch.Flush(w)
		e.watch(ch)
		send(ch, m)
	}
	e.changed = slices.Delete(e.changed, 0, len(e.changed))
}

// Chores lists the transactions that are due. Call it just after a Flush, and hold them back like
// that Flush's messages.
func (e *Engine) Chores() (chores []channel.Chore) {
	clock := channel.Clock{Confirmed: e.progress.Cursor.Time, Now: e.Now()}
	for _, ch := range e.busy {
		if ch.Phase != channel.PaidOut {
			chores = ch.Chores(chores, clock, e.config.Gap)
		}
	}
	return chores
}

// Proofs lists the double signatures that peers made and that have not been reported.
func (e *Engine) Proofs() []*channel.Equivocation { return e.proofs }

// Reported forgets the proof about a channel.
func (e *Engine) Reported(id channel.ID) {
	e.proofs = slices.DeleteFunc(slices.Clone(e.proofs), func(p *channel.Equivocation) bool { return p.Channel == id })
	e.unsaved.Delete(kv.Proofs.Key(id[:]))
}

func (e *Engine) add(ch *channel.Channel) {
	e.channels[ch.ID] = ch
	e.byPeer[ch.Peer] = append(e.byPeer[ch.Peer], ch)
	e.watch(ch)
}

func (e *Engine) remove(ch *channel.Channel) {
	delete(e.channels, ch.ID)
	rest := slices.DeleteFunc(slices.Clone(e.byPeer[ch.Peer]), func(other *channel.Channel) bool { return other == ch })
	e.byPeer[ch.Peer] = rest
	if len(rest) == 0 {
		delete(e.byPeer, ch.Peer)
	}
}

func (e *Engine) watch(ch *channel.Channel) {
	if !ch.Idle() && !e.isBusy[ch] {
		e.isBusy[ch] = true
		e.busy = append(e.busy, ch)
	}
}

// Dispatch acts on the channels' events, and on those that this causes in turn. It is due after any
// direct call on a channel, before the handler writes its own state.
func (e *Engine) Dispatch() {
	for i := 0; i < len(e.host.Events); i++ { //nolint:intrange // the list grows meanwhile
		switch event := e.host.Events[i]; event.Kind {
		case channel.Offered:
			e.offered(event.Lock)
		case channel.Revealed:
			e.revealed(event.Lock, event.Scalar)
		case channel.Cancelled:
			e.cancelled(event.Lock, event.Reason)
		case channel.Outdated:
			e.distrustAll()
		case channel.Equivocated:
			e.keepProof(event.Proof)
		case channel.GivenUp:
			if e.config.GivenUp != nil {
				e.config.GivenUp(event.Channel, event.Cause)
			}
		}
	}
	e.dispatched += len(e.host.Events)
	e.host.Events = slices.Delete(e.host.Events, 0, len(e.host.Events))
}

func (e *Engine) offered(in *channel.Lock) {
	switch ch := in.Channel(); {
	case !e.current:
		ch.Refuse(in, channel.Interrupted)
	case ch.Phase != channel.Open:
		ch.Refuse(in, channel.NotServing)
	case in.Expiry <= e.Now().Add(e.config.Gap):
		ch.Refuse(in, channel.ExpiryTooSoon)
	case ch.TooMuchDust(in):
		ch.Refuse(in, channel.Overloaded)
	default:
		e.handler.Offered(in)
	}
	in.Packet = nil
}

func (e *Engine) keepProof(proof *channel.Equivocation) {
	if !slices.ContainsFunc(e.proofs, func(p *channel.Equivocation) bool { return p.Channel == proof.Channel }) {
		e.proofs = append(e.proofs, proof)
		e.unsaved.Put(kv.Proofs.Key(proof.Channel[:]), proof)
	}
}
