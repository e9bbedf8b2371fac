package liquidity

import (
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/money"
)

const (
	// leverage is how many tokens of the hub's one token of a client's can tie up.
	leverage = 10
	// A side is topped up below its funding over lowWater, and drawn down above its level times highWater.
	lowWater  = 4
	highWater = 3
	// ahead is how many times its recent demand a side is funded with. It is topped up below that demand.
	ahead = 2

	// Towards another hub, a refused payment counts up to mostAsked times the funding, and money in locks
	// is replaced up to mostStuck times it.
	mostAsked = 2
	mostStuck = 4
	// mostStranded is how many other channels to a hub may hold funds, for one more to be funded.
	mostStranded = 2

	idleAfter = 14 * day
	// A surplus that is idle or unbacked is withdrawn after recallAfter. If that fails, its channel is closed.
	recallAfter        = day
	closeUnbackedAfter = 7 * day
	closeIdleAfter     = 14 * day
)

// funding is the policy for a hub's money. It is pure: it turns facts about a channel into a plan.
type funding struct {
	hub, client, clientDeposit money.Amount
	budget, reserve            money.Amount
	// worthGas is the least that is worth a withdrawal or a forced close.
	worthGas  money.Amount
	rebalance bool
}

// dustsWorthGas turns what is worth a claim into what is well worth a forced close, which takes six times the gas.
const dustsWorthGas = 50

func readFunding(c home.HubConfig, decimals uint8) (funding, error) {
	read := home.Amounts{Decimals: decimals}
	p := funding{
		hub: read.Of(c.HubFunding), client: read.Of(c.ClientFunding), clientDeposit: read.Of(c.ClientMinDeposit),
		budget: read.Of(c.Budget), reserve: read.Of(c.Reserve), rebalance: c.Rebalance,
		worthGas: times(read.Of(c.DustBelow), dustsWorthGas),
	}
	return p, read.Err
}

// side is the hub's side of one open channel.
type side struct {
	toHub, live bool
	// main marks the one channel of each peer that is funded, so that opening more gains it nothing.
	main bool
	// The hub's money is free, in outgoing locks, or leaving by a withdrawal, which the peer may have approved.
	free, locked, leaving money.Amount
	approved              bool
	// far is the rest of the channel's capacity.
	far money.Amount
	// deposited and peerDeposited are all that was ever put on each side, by anyone.
	deposited, peerDeposited money.Amount

	// backing is the peer's money in all its open channels.
	backing money.Amount
	// elsewhere is the hub's money in the peer's other channels that are not paid out, and stranded counts
	// those that hold much of it.
	elsewhere money.Amount
	stranded  int
}

// plan is what to do about a side. It has at most one of a deposit, a withdrawal and a close.
type plan struct {
	// deposit is what the side lacks, and earned the part of that which does not rest on trust.
	deposit, earned money.Amount
	withdraw        money.Amount
	close           bool
	// surplus marks money that is idle or unbacked, whether or not it is time to take it back.
	surplus bool
}

// plan decides about a side. A hub that is pressed for money takes smaller surpluses back.
func (p funding) plan(s side, u *usage, pressed bool) plan {
	switch {
	case s.toHub:
		return p.planHub(s, u, pressed)
	case p.rebalance:
		return p.planClient(s, u, pressed)
	}
	return plan{deposit: p.opening(s)}
}

// mostAsked is the largest refused payment that the hub would make room for. Anyone can cause a refusal for
// nothing, so beyond a client's funding it is matched only one to one, by the client's money and volume.
func (p funding) mostAsked(s side, u *usage) money.Amount {
	if s.toHub {
		return times(p.hub, mostAsked)
	}
	return money.Min(p.allowance(s.backing, u.Volume), p.client.Add(s.backing).Add(u.Volume))
}

// notable is the volume below which a client is idle, whatever dust it sends.
func (p funding) notable() money.Amount { return part(p.client, 100) }

// allowance is the most that a client may tie up, in all its channels.
func (p funding) allowance(backing, volume money.Amount) money.Amount {
	allowance := times(backing, leverage).Add(volume)
	switch {
	case p.clientDeposit.IsZero():
		return money.Max(allowance, p.client)
	case backing.Less(p.clientDeposit) && volume.Less(p.clientDeposit):
		return money.Amount{}
	}
	return allowance
}

// opening is the funding that a client's deposit is still due. A stranger's trifle does not pass for it.
func (p funding) opening(s side) money.Amount {
	due := money.Min(p.client, p.allowance(money.Min(s.backing, s.peerDeposited), money.Amount{}))
	given := money.Max(s.deposited, s.held()).Add(s.elsewhere)
	if !s.main || !given.Less(part(due, 2)) {
		return money.Amount{}
	}
	return due.Sub(given)
}

func (p funding) planClient(s side, u *usage, pressed bool) plan {
	allowance := p.allowance(s.backing, u.Volume)
	base := money.Min(p.client, allowance)
	// A refused payment restores the whole base, or a client could win it back in many small deposits.
	if u.idle() && u.Asked.IsZero() {
		base = money.Min(base, money.Min(part(p.client, leverage), s.backing))
	}
	wanted := demand{base: base, flow: u.Peak, mostForFlow: allowance, asked: u.Asked, mostForAsked: p.mostAsked(s, u)}
	if deposit := p.topUp(s, wanted); !deposit.IsZero() {
		return plan{deposit: deposit, earned: money.Min(deposit, p.topUp(s, wanted.within(u.Volume)))}
	}
	if deposit := p.opening(s); !deposit.IsZero() && !u.idle() {
		return plan{deposit: deposit}
	}

	keep := wanted.level(money.Amount{})
	ample := money.Max(p.client, keep)
	next := plan{withdraw: p.excess(s, ample, slack(ample, p.client, pressed))}
	if !s.main {
		keep = money.Amount{}
	}
	unbacked := allowance.Add(money.Max(allowance, part(p.client, lowWater))).Less(s.held().Add(s.elsewhere))
	if !unbacked && !u.idle() || !keep.Add(p.worthGas).Less(s.held()) {
		return next
	}
	next.surplus = true
	switch {
	case !s.approved && (u.wantedBackFor(closeIdleAfter) || unbacked && u.wantedBackFor(closeUnbackedAfter)):
		next.withdraw = money.Amount{}
		next.close = true
	case u.wantedBackFor(recallAfter):
		next.withdraw = p.excess(s, keep, money.Amount{})
	}
	return next
}

// demand is why a client needs room: as a client at all, for its flow, and for a payment that was refused.
type demand struct {
	base                money.Amount
	flow, mostForFlow   money.Amount
	asked, mostForAsked money.Amount
}

// level is the room that meets a demand, given what else of the hub's the client ties up.
func (d demand) level(besides money.Amount) money.Amount {
	forFlow := money.Min(times(d.flow, ahead), d.mostForFlow.SubFloor(besides))
	forAsked := money.Min(times(d.asked, ahead), d.mostForAsked.SubFloor(besides))
	return money.Max(d.base.SubFloor(besides), money.Max(forFlow, forAsked))
}

// within is the part of a demand that a volume of payments vouches for.
func (d demand) within(volume money.Amount) demand {
	d.base = money.Min(d.base, volume)
	d.mostForAsked = money.Min(d.mostForAsked, volume)
	return d
}

// topUp is what a client's side lacks. Locks count as room, as it is the client that holds them.
func (p funding) topUp(s side, d demand) money.Amount {
	room, total := s.free.Add(s.locked), s.held().Add(s.elsewhere)
	if !s.main || !total.Less(part(d.base, lowWater)) && !room.Less(money.Max(d.flow, d.asked)) {
		return money.Amount{}
	}
	// A deposit is large or doubles what is there, so that a client cannot cause many.
	lack := d.level(total.Sub(room)).SubFloor(room)
	if lack.Less(money.Min(total, part(p.client, lowWater))) {
		return money.Amount{}
	}
	return lack
}

func (p funding) planHub(s side, u *usage, pressed bool) plan {
	if !s.main {
		if p.rebalance {
			return plan{withdraw: p.excess(s, money.Amount{}, part(p.hub, lowWater))}
		}
		return plan{}
	}
	if s.stranded > mostStranded {
		return plan{}
	}
	var next plan
	if given := money.Max(s.deposited, s.held()); given.Less(part(p.hub, 2)) {
		next.earned = p.hub.Sub(given)
		next.deposit = next.earned
	}
	if !p.rebalance || !s.live {
		return next
	}
	proven, hoped := p.lane(s, u, money.Amount{}), p.lane(s, u, money.Min(u.Asked, p.mostAsked(s, u)))
	next.earned = money.Max(next.earned, proven.lack())
	next.deposit = money.Max(next.earned, hoped.lack())
	if next.deposit.IsZero() {
		// What replaced money in locks stays for a while, or each jam would cost two transactions.
		keep := hoped.level.Add(beforeDear(money.Min(u.Stuck, times(p.hub, mostStuck))))
		next.withdraw = p.excess(s, keep, slack(money.Max(p.hub, hoped.level.Sub(hoped.ballast)), p.hub, pressed))
	}
	return next
}

// lane is where the hub's side of a channel to another hub stands, and should.
type lane struct {
	has, low, level money.Amount
	// ballast is the part of low and level that only offsets the far side.
	ballast money.Amount
}

// lane works from the router's price, which turns dear at a quarter of the capacity. So a third of all that
// the hub cannot spend must lie unused on its side, and only three quarters of the rest can be sent.
func (p funding) lane(s side, u *usage, asked money.Amount) lane {
	stuck := money.Min(s.locked, times(p.hub, mostStuck))
	l := lane{has: s.free.Add(s.locked).Sub(stuck)}
	if u.sending() || !asked.IsZero() || !stuck.IsZero() {
		l.ballast = part(s.far.Add(stuck), 3)
	}
	lead := money.Max(part(p.hub, lowWater), money.Max(u.Peak, asked))
	l.low = l.ballast.Add(beforeDear(lead))
	l.level = money.Max(p.hub, l.ballast.Add(beforeDear(times(lead, ahead))))
	return l
}

func (l lane) lack() money.Amount {
	if l.has.Less(l.low) {
		return l.level.Sub(l.has)
	}
	return money.Amount{}
}

// beforeDear is what a side needs, its ballast aside, to send amount before the router finds it dear.
func beforeDear(amount money.Amount) money.Amount { return amount.MulDiv(4, 3) }

// slack is how far a side may rise above its level before that is worth a withdrawal.
func slack(level, funding money.Amount, pressed bool) money.Amount {
	if pressed {
		return part(funding, 2)
	}
	return times(level, highWater-1)
}

// excess is what can be withdrawn now to leave keep, if that is more than slack.
func (p funding) excess(s side, keep, slack money.Amount) money.Amount {
	excess := s.free.SubFloor(keep)
	if !s.live || !s.leaving.IsZero() || !money.Max(slack, p.worthGas).Less(excess) {
		return money.Amount{}
	}
	return excess
}

func (s side) held() money.Amount { return s.free.Add(s.locked).Add(s.leaving) }

func times(a money.Amount, n uint64) money.Amount { return a.MulDiv(n, 1) }

func part(a money.Amount, n uint64) money.Amount { return a.MulDiv(1, n) }
