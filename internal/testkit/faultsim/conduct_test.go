package faultsim

import (
	"bytes"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/money"
)

// These audits judge each step of an honest party as it is taken. A step that breaks one would cost money
// only with bad luck, or with a cheat at hand, and so they find in a few seeds what the final audit finds in many.

// audited reports whether the promises hold for the party: it is honest, and has kept its data.
func (p *party) audited() bool { return p.cheat == nil && !p.forgetful }

// auditSignature checks a state that the party lets out against all that it has signed before.
func (p *party) auditSignature(id laneID, number uint64, signature channel.Signature) {
	if p.cheat != nil {
		return
	}
	key, digest := signing{id, p.address, number}, common.Hash(signature[:])
	if earlier, ok := p.signed[key]; ok && earlier != digest {
		p.fail("party %d signed two states numbered %d", p.index, number)
	}
	p.signed[key] = digest
	if flaw := p.malformed[digest]; flaw != "" {
		p.fail("party %d countersigned a state that %s", p.index, flaw)
	}
}

// auditOffer checks that a hub's incoming locks pay for a new outgoing one, and can be claimed after it.
func (p *party) auditOffer(out *heldLock) {
	if !p.isHub() {
		return
	}
	if len(out.linked) == 0 {
		p.fail("hub %d offered a lock that none pays for", p.index)
		return
	}
	var taken, offered money.Amount
	for _, in := range out.linked {
		taken = taken.Add(in.Amount)
		if in.Expiry < out.Expiry+gap {
			p.fail("hub %d left less than the safety gap between two locks", p.index)
		}
		if p.feeless[in.Point] {
			p.fail("hub %d forwarded a payment that does not pay its fee", p.index)
		}
	}
	for _, sibling := range out.linked[0].linked {
		if p.canPay(sibling) {
			offered = offered.Add(sibling.Amount)
		}
	}
	if taken.Less(offered) {
		p.fail("hub %d could pay %s for locks of %s", p.index, offered, taken)
	}
	p.auditHop(out)
}

// auditHop checks that a transit hub earns at least the lowest fee that it has asked for.
func (p *party) auditHop(out *heldLock) {
	in := out.linked[0]
	switch from, to := p.peerOn(in.channel), p.peerOn(out.channel); {
	case from.isHub() && to.isHub():
		p.seen["unit in transit"]++
		if in.Amount.Less(out.Amount.Add(p.leastFee(to, out.Amount))) {
			p.fail("hub %d passed a unit on without its fee", p.index)
		}
	case len(out.linked) > 1:
		p.seen["payment in several units"]++
	}
}

// auditDurable checks that all that a message signs or reveals is on the party's disk.
func (p *party) auditDurable(m *channel.Message) {
	record := p.disk[string(kv.Channels.Key(m.Channel[:]))]
	stored := func(s *channel.Signature) bool { return bytes.Contains(record, s[:]) }
	if m.Update != nil && !stored(&m.Update.Signature) || m.Ack != nil && !stored(&m.Ack.Signature) || m.Close != nil && !stored(m.Close) {
		p.fail("party %d sent a signature that is not on its disk", p.index)
	}
	for _, r := range m.Reveals {
		if in := p.locks.byKey[lockKey{m.Channel, false, r.ID}]; in != nil && !in.gone && !in.Opened() {
			p.fail("party %d revealed a scalar that is not on its disk", p.index)
		}
	}
}

// auditRefusal checks that nothing is failed upstream while it can pay downstream.
func (p *party) auditRefusal(in *heldLock) {
	if p.chain.time() < in.Expiry && slices.ContainsFunc(in.linked, p.canPay) {
		p.fail("hub %d refused a lock that it could still have to pay downstream", p.index)
	}
}

// auditOpening checks a lock that the party has just paid, or claimed.
func (p *party) auditOpening(l *heldLock) {
	if !l.Point.OpenedBy(l.Scalar) {
		p.fail("party %d took a scalar that does not open its lock", p.index)
	}
	if l.outgoing || l.Shown { // anyone can make a lock pay by showing its scalar
		return
	}
	p.auditDust(l)
	if !p.isHub() {
		p.auditAcceptance(l)
	}
}

// auditAcceptance checks that a recipient gives a scalar away only once, for the whole amount of an open invoice.
func (p *party) auditAcceptance(in *heldLock) {
	b := p.issued[in.Point]
	switch {
	case b == nil:
		p.fail("party %d accepted a payment of no invoice", p.index)
		return
	case b.accepted:
		p.fail("party %d accepted an invoice twice", p.index)
	case in.Amount != b.amount:
		p.fail("party %d accepted %s for an invoice of %s", p.index, in.Amount, b.amount)
	case b.cancelled || b.expiry <= p.clock():
		p.fail("party %d accepted an invoice that was cancelled or had expired", p.index)
	case in.Expiry <= p.clock()+gap:
		p.fail("party %d accepted a lock that leaves it less than the safety gap", p.index)
	}
	b.accepted = true
}

// auditDust checks that the party has no more at stake in a lane, in locks that it would not show, than it may lose.
func (p *party) auditDust(in *heldLock) {
	if !in.Amount.Less(p.dust.Below) {
		return
	}
	var atStake, turnover money.Amount
	for _, l := range p.locks.all {
		switch {
		case l.channel != in.channel || l.outgoing || !l.Opened() && !l.Shown:
		case l.gone:
			turnover = turnover.Add(l.Amount)
		case l.Amount.Less(p.dust.Below) && !l.Shown:
			atStake = atStake.Add(l.Amount)
		}
	}
	most := p.dust.Limit
	if !p.peerOn(in.channel).isHub() {
		most = money.Min(most, p.dust.Below.MulDiv(8, 1).Add(turnover.MulDiv(1, 1000)))
	}
	p.seen["dust taken"]++
	if most.Less(atStake) {
		p.fail("party %d has %s at stake in dust, and may have %s", p.index, atStake, most)
	}
}

// auditAccusation checks that nobody holds a proof by which an honest party could be slashed.
func (p *party) auditAccusation(proof *channel.Equivocation) {
	p.seen["double signing reported"]++
	if accused := p.partyAt(proof.Payer); accused.cheat == nil {
		p.fail("party %d holds a proof against honest party %d", p.index, accused.index)
	}
}
