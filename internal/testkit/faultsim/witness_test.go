package faultsim

import (
	"bytes"
	"encoding/binary"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// witness keeps its own account of a run, from every write, frame and event of the chain. The audits rest on it.
type witness struct {
	// ends has the opener of each channel, and its peer.
	ends  map[channel.ID][2]*party
	lanes map[laneID]*lane
	// shown, disputed and paidOut are what the chain has, confirmed or not.
	shown             map[channel.Claim]bool
	disputed, paidOut map[channel.ID]bool
	// unserved has the channels that an honest party must take no part in.
	unserved map[channel.ID]bool
	// stranded has the payouts of channels to a hub that had stopped serving.
	stranded []payout
	// lastPayout is the number of the last block that paid a channel out.
	lastPayout uint64
	// signed has the digest of each state that an honest party has let out.
	signed map[signing]common.Hash
	// malformed has the digests that no honest party may sign, each with what is wrong with it.
	malformed map[common.Hash]string
	// feeless has the points of the locks that pay less than their hub's fee.
	feeless map[point.Point]bool
}

type payout struct {
	channel channel.ID
	at      time.Duration
}

type laneID struct {
	channel channel.ID
	payer   common.Address
}

type lane struct {
	// states are those that the payer has sent.
	states map[uint64]channel.State
	// countersigned is the highest number that the payee has truly signed and let out.
	countersigned uint64
}

type signing struct {
	laneID
	signer common.Address
	number uint64
}

// heldLock is a lock as one honest party last stored it.
type heldLock struct {
	channel.Lock
	channel  channel.ID
	outgoing bool
	// gone is whether the party has deleted it since.
	gone bool
	// linked are the locks on the other side of its circuit: those that pay for it, or that it pays for.
	linked []*heldLock
}

type lockKey struct {
	channel  channel.ID
	outgoing bool
	id       channel.LockID
}

// holdings are all the locks that a party has ever stored.
type holdings struct {
	all       []*heldLock
	byKey     map[lockKey]*heldLock
	byCircuit map[uint64][]*heldLock
}

func newWitness() witness {
	return witness{
		ends: map[channel.ID][2]*party{}, unserved: map[channel.ID]bool{}, lanes: map[laneID]*lane{},
		shown: map[channel.Claim]bool{}, disputed: map[channel.ID]bool{}, paidOut: map[channel.ID]bool{},
		signed: map[signing]common.Hash{}, malformed: map[common.Hash]string{}, feeless: map[point.Point]bool{},
	}
}

func (w *witness) lane(id channel.ID, payer common.Address) *lane {
	key := laneID{id, payer}
	if w.lanes[key] == nil {
		w.lanes[key] = &lane{states: map[uint64]channel.State{}}
	}
	return w.lanes[key]
}

func (w *world) witnessFacts(facts []engine.Fact) {
	for _, f := range facts {
		if w.calm && (f.Kind == engine.Shown || f.Kind == engine.Disputed) {
			w.fail("a party went to the chain, though nothing went wrong")
		}
		switch f.Kind {
		case engine.Opened:
			opener, peer := w.partyAt(f.Party), w.partyAt(f.Peer)
			w.ends[f.Channel] = [2]*party{opener, peer}
			opener.hub = peer
		case engine.Shown:
			w.shown[f.Claim] = true
		case engine.PaidOut:
			w.paidOut[f.Channel], w.lastPayout = true, w.chain.head()+1
			if w.left != nil && w.ends[f.Channel][1] == w.left && w.chain.time() > w.leftAt {
				w.stranded = append(w.stranded, payout{f.Channel, w.now})
			}
		case engine.Disputed:
			w.disputed[f.Channel] = true
		}
	}
}

// witnessWrites follows the locks in a party's store, and audits each that it takes, offers or pays.
func (p *party) witnessWrites(batch kv.Batch) {
	if !p.audited() {
		return
	}
	var offered, opened []*heldLock
	for _, change := range batch {
		rest, isLock := bytes.CutPrefix(change.Key, kv.Locks.Key())
		if !isLock {
			continue
		}
		key := lockKey{channel.ID(rest), rest[common.HashLength] == 1, channel.LockID(binary.BigEndian.Uint64(rest[common.HashLength+1:]))}
		l := p.locks.byKey[key]
		if change.Deleted {
			if l != nil {
				l.gone = true
			}
			continue
		}
		if l == nil {
			l = &heldLock{channel: key.channel, outgoing: key.outgoing}
			p.locks.byKey[key], p.locks.all = l, append(p.locks.all, l)
			if l.outgoing {
				offered = append(offered, l)
			}
		}
		before := l.Lock
		if err := rlp.DecodeBytes(change.Value, &l.Lock); err != nil {
			p.fail("party %d stored a lock that cannot be read: %v", p.index, err)
		}
		if circuit := l.Memo.Circuit; !l.outgoing && circuit != before.Memo.Circuit {
			p.locks.byCircuit[circuit] = append(p.locks.byCircuit[circuit], l)
		}
		if l.Opened() && !before.Opened() {
			opened = append(opened, l)
		}
	}
	for _, out := range offered {
		out.linked = slices.DeleteFunc(slices.Clone(p.locks.byCircuit[out.Memo.Circuit]), func(in *heldLock) bool { return in.gone })
		for _, in := range out.linked {
			in.linked = append(in.linked, out)
		}
		p.auditOffer(out)
	}
	for _, l := range opened {
		p.auditOpening(l)
	}
}

// witnessFrame sees a frame as it leaves, whether or not it arrives.
func (p *party) witnessFrame(to *party, frame *wire.Frame) {
	if frame.Report != nil {
		p.witnessReport(to, frame.Report)
	}
	for _, m := range frame.Channels {
		if p.audited() {
			p.auditDurable(&m)
		}
		if u := m.Update; u != nil {
			p.lane(m.Channel, p.address).states[u.State.Number] = u.State
			p.auditSignature(laneID{m.Channel, p.address}, u.State.Number, u.Signature)
		}
		if m.Ack != nil {
			p.witnessCountersignature(laneID{m.Channel, to.address}, m.Ack.Number, m.Ack.Signature)
		}
		if m.Sync != nil && m.Sync.In.Number > 0 {
			p.witnessCountersignature(laneID{m.Channel, to.address}, m.Sync.In.Number, m.Sync.In.Payee)
		}
		for _, r := range m.Refusals {
			if in := p.locks.byKey[lockKey{m.Channel, false, r.ID}]; in != nil && p.audited() {
				p.auditRefusal(in)
			}
		}
	}
}

func (p *party) witnessCountersignature(id laneID, number uint64, signature channel.Signature) {
	p.auditSignature(id, number, signature)
	l := p.lane(id.channel, id.payer)
	if signature == plainKeys(p.address).Sign(p.domain.Lane(id.channel, id.payer, l.states[number])) {
		l.countersigned = max(l.countersigned, number)
	}
}

// canPay reports whether an outgoing lock of the party's has been paid, or could still be.
func (p *party) canPay(out *heldLock) bool {
	switch {
	case out.Opened():
		return true
	case out.Removed != 0 && out.Removed <= p.lane(out.channel, p.address).countersigned, p.paidOut[out.channel]:
		return false
	}
	return p.shown[out.Claim()] || p.chain.time() < out.Expiry
}

// peerOn is the other end of one of the party's channels.
func (p *party) peerOn(id channel.ID) *party {
	ends := p.ends[id]
	if ends[0] == p {
		return ends[1]
	}
	return ends[0]
}

// feeMemory is for how many reports a hub honours a lower fee than it now asks.
const feeMemory = 16

// asking is what a hub has asked for transit to a peer, in an unbroken row of reports over one connection.
type asking struct {
	reports   int
	leastRate uint32
}

func (p *party) witnessReport(to *party, report *router.Report) {
	asked := &p.connections[p.index][to.index].of(p).asked
	i := slices.IndexFunc(report.Links, func(l router.LinkReport) bool { return l.Peer == router.Hub(to.id()) })
	switch {
	case i < 0:
		*asked = asking{}
	case asked.reports == 0:
		*asked = asking{1, report.Links[i].FeeRate}
	default:
		*asked = asking{asked.reports + 1, min(asked.leastRate, report.Links[i].FeeRate)}
	}
}

func (p *party) leastFee(to *party, amount money.Amount) money.Amount {
	c := p.connections[p.index][to.index]
	if c == nil || c.of(p).asked.reports < feeMemory+2 {
		return money.Amount{}
	}
	return amount.MulDiv(uint64(c.of(p).asked.leastRate), 1_000_000)
}
