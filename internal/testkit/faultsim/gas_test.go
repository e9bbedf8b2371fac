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
	// done counts the times that each of its chores was.
	done map[channel.ChoreKey]int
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

// auditClaim checks that a padded lane is claimed only for what a dispute costs.
func (p *party) auditClaim(proved engine.Fact, gas uint64) {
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

// auditRepeats checks that a chore which has been mined is not sent again.
func (p *party) auditRepeats(key channel.ChoreKey) {
	p.spent.done[key]++
	most := p.life // a crash loses word of a transaction that is on its way
	switch key.Kind {
	case channel.KindDeposit, channel.KindWithdraw:
		return
	case channel.KindOpen:
		most = 1
	case channel.KindClaim: // the state that it claims may yet be replaced
		most++
	}
	if p.audited() && p.spent.done[key] > most {
		p.fail("party %d paid to %s %d times", p.index, key.Kind, p.spent.done[key])
	}
}
