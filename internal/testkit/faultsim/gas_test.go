package faultsim

import (
	"errors"
	"slices"

	"github.com/ethereum/go-ethereum/core/vm"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/money"
)

// The figures of docs/security.md.
const (
	showGas     = 30_000
	disputeGas  = 260_000
	maxClaimGas = 6_800_000
	// A lane of up to cheapLane locks is claimed even for no gain.
	cheapLane = 39
	// channelGas covers a channel's life without a padded lane: its opening, deposits and withdrawals, and a dispute.
	channelGas = 1_500_000
)

// spending is what a party has had mined.
type spending struct {
	gas uint64
	// allowed is the part of it that went on scalars and padded lanes that were worth it.
	allowed uint64
	claims  map[laneID]int
	// moves counts the channels that a wallet has opened with the money of each old one.
	moves map[channel.ID]int
}

// disputeCost is in tokens.
func (w *world) disputeCost() money.Amount { return w.dust.Below.MulDiv(disputeGas, showGas) }

// auditTransaction checks that the chain takes what an honest party sends, and that it is worth its gas.
// A call that reverts costs nothing, since a sender tries each one first.
func (p *party) auditTransaction(call chain.Call, r receipt) {
	switch {
	case !p.audited():
		return
	case errors.Is(r.err, errTooLarge), errors.Is(r.err, vm.ErrOutOfGas), r.err == nil && r.gas > maxClaimGas:
		p.fail("party %d cannot %s within the chain's limits: %d bytes, %d gas", p.index, call.Label, len(call.Data), r.gas)
	case chain.Reverted(r.err, "NotSignedByBoth"):
		p.fail("party %d cannot %s, for want of a true signature", p.index, call.Label)
	}
	if r.err != nil {
		return
	}
	p.spent.gas += r.gas
	for _, f := range r.facts {
		switch f.Kind {
		case engine.Shown:
			p.auditShow(f.Claim)
		case engine.LocksClaimed:
			p.auditClaim(f, r.gas)
		}
	}
}

func (p *party) auditShow(claim channel.Claim) {
	worthIt := func(l *heldLock) bool {
		return !l.outgoing && l.Expiry == claim.Expiry && l.Claim() == claim && !l.Amount.Less(p.dust.Below)
	}
	if !slices.ContainsFunc(p.locks.all, worthIt) {
		p.fail("party %d showed a scalar that is not worth its gas", p.index)
	}
	p.spent.allowed += 2 * showGas
}

// auditClaim allows one claim of a lane for each start, as a crash loses word of one that is on its way.
func (p *party) auditClaim(proved engine.Fact, gas uint64) {
	id := laneID{proved.Channel, proved.Party}
	p.spent.claims[id]++
	// A claim of a state that its payee then replaces is one more.
	if p.spent.claims[id] > p.life+1 {
		p.fail("party %d claimed a lane %d times", p.index, p.spent.claims[id])
	}
	if gas < 2*disputeGas {
		return
	}
	p.seen["padded lane claimed"]++
	p.spent.allowed += gas
	if proved.Party == p.address || proved.Amount.Less(p.disputeCost()) {
		p.fail("party %d spent %d gas on a claim of %s", p.index, gas, proved.Amount)
	}
}

// auditGas bounds all that the party has spent by the channels that it has had.
func (p *party) auditGas() {
	most := p.spent.allowed
	for _, ends := range p.ends {
		if slices.Contains(ends[:], p) {
			most += channelGas
		}
	}
	if p.spent.gas > most {
		p.fail("party %d spent %d gas, and may spend %d", p.index, p.spent.gas, most)
	}
}

func (p *party) auditMove(from channel.ID) {
	p.spent.moves[from]++
	if p.audited() && p.spent.moves[from] > 1 {
		p.fail("party %d moved the money of one channel twice", p.index)
	}
}
