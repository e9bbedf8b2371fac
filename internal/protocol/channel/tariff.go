package channel

import (
	"math"
	"math/big"

	"github.com/ethereum/go-ethereum/params"

	"github.com/splicer-pcn/splicer/money"
)

// What the contract's calls take, in gas, rounded.
const (
	showGas = 30_000
	// slotGas is for each lock of a claim, paid or not.
	slotGas = 6_600
	// disputeGas is for a whole dispute without locks, and so about what one costs the peer that begins it.
	disputeGas = 260_000
)

// Dust is money in locks that are too small to defend.
type Dust struct {
	// Below is what showing one scalar costs, in tokens, when gas is dear. At zero, everything is defended.
	Below money.Amount
	// Limit is the most that smaller locks may add up to in one lane.
	Limit money.Amount
}

// Tariff weighs gas against tokens. At the zero tariff, gas is free.
type Tariff struct{ show money.Amount }

// Tariff gives the tariff at a gas price in wei, or at an unknown one if that is nil. Gas is dear from 1 gwei
// on. The tariff falls with a lower price, and never rises with a higher one, so that no loss exceeds the dust.
func (d Dust) Tariff(gasPrice *big.Int) Tariff {
	if gasPrice == nil || !gasPrice.IsUint64() {
		return Tariff{d.Below}
	}
	return Tariff{d.Below.MulDiv(min(gasPrice.Uint64(), params.GWei), params.GWei)}
}

// Gas is how much gas an amount buys when gas is dear. It is 0 if the amount is zero, or gas has no price in tokens.
func (d Dust) Gas(amount money.Amount) uint64 {
	if d.Below.IsZero() || amount.IsZero() {
		return 0
	}
	gas := new(big.Int).Mul(amount.Big(), big.NewInt(showGas))
	if gas.Div(gas, d.Below.Big()); !gas.IsUint64() {
		return math.MaxUint64
	}
	return max(1, gas.Uint64())
}

func (t Tariff) cost(gas uint64) money.Amount { return t.show.MulDiv(gas, showGas) }

// WorthShowing reports whether a lock of that amount pays for putting its scalar on chain.
func (t Tariff) WorthShowing(amount money.Amount) bool { return !amount.Less(t.show) }

// WorthClaiming reports whether to claim a lane with so many locks. A claim that costs less than the dispute
// did is made even for no gain, as it ends the wait for the payout. A dearer one is given up only for a gain
// below what the dispute cost, since a payer could otherwise pad its lane for a profit.
func (t Tariff) WorthClaiming(gain money.Amount, locks int) bool {
	return uint64(locks)*slotGas <= disputeGas || !gain.Less(t.cost(disputeGas))
}

// worthDisputing reports whether the money that only the chain can free pays for a dispute.
func (c *Channel) worthDisputing() bool {
	stake := c.Balance().Add(c.Offering()).Add(shownSum(c.Incoming))
	return c.host.Tariff.cost(disputeGas).Less(stake)
}

// TooMuchDust reports whether an incoming lock takes the lane's dust past the limit.
func (c *Channel) TooMuchDust(in *Lock) bool {
	return c.host.Dust.Limit.Less(c.smallLocks(in, c.host.Dust.Below))
}

// BeyondGrace reports whether an incoming lock would let the peer keep more, in locks that are not worth
// showing, than its grace. A stranger then gains no more by that than its channel has cost it.
func (c *Channel) BeyondGrace(in *Lock) bool {
	show := c.host.Tariff.show
	return c.grace(show).Less(c.smallLocks(in, show))
}

// smallLocks sums the lane's locks below an amount, if in is one of them. Later locks do not count, nor do
// refused ones whose scalar the payer never heard.
func (c *Channel) smallLocks(in *Lock, below money.Amount) (sum money.Amount) {
	if !in.Amount.Less(below) {
		return sum
	}
	for l := range c.Incoming {
		if l.ID <= in.ID && (!l.Refused() || l.Opened()) && l.Amount.Less(below) {
			sum = sum.Add(l.Amount)
		}
	}
	return sum
}
