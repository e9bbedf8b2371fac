package liquidity

import "github.com/splicer-pcn/splicer/money"

// The shares of a hub's means, in fifths, that its clients may hold: on trust, and at all. So a flood of
// accounts leaves a fifth for the clients that are being paid, and a fifth for the channels between hubs.
const (
	trustFifths  = 3
	clientFifths = 4
)

// Why a channel goes unfunded. They name no amounts, since anyone may read them on the dashboard.
const (
	noTokens = "it has no tokens beyond its reserve to fund channels with"
	noBudget = "it has used up its budget for funding channels"
	noShare  = "it keeps the rest of its funds for other hubs and for clients that are being paid"
	noGas    = "it has no gas money to fund channels with"
)

// purse is a hub's money, with the deposits that are under way counted as made.
type purse struct {
	// spare is what it has on chain beyond its reserve.
	spare money.Amount
	// committed is what it has in all channels that are not paid out, and clients the part in its clients'.
	committed, clients money.Amount
}

// grant is how much of a plan's deposit the hub can make. If that is nothing, shortage says why.
func (p funding) grant(has purse, next plan, toHub bool) (amount money.Amount, shortage string) {
	means := money.Min(p.budget, has.committed.Add(has.spare))
	left := means.SubFloor(has.committed)
	earned, onTrust, funding := left, means.MulDiv(trustFifths, 5).SubFloor(has.committed), p.hub
	if !toHub {
		earned = money.Min(left, means.MulDiv(clientFifths, 5).SubFloor(has.clients))
		onTrust = money.Min(left, means.MulDiv(trustFifths, 5).SubFloor(has.clients))
		funding = p.client
	}
	amount = money.Max(money.Min(next.earned, earned), money.Min(next.deposit, onTrust))
	// A part is better than nothing, unless it is so small that the next would follow at once.
	least := money.Min(next.deposit, money.Max(part(funding, lowWater), money.New(1)))
	if !next.earned.IsZero() {
		least = money.Min(least, next.earned)
	}
	switch {
	case !amount.Less(least):
		return amount, ""
	case has.spare.Less(least):
		return money.Amount{}, noTokens
	case left.Less(least):
		return money.Amount{}, noBudget
	}
	return money.Amount{}, noShare
}
