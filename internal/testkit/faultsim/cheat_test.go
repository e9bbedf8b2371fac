package faultsim

import (
	"slices"
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// trick is one way to cheat. Any of its functions may be nil.
type trick struct {
	name  string
	by    culprit
	begin func(c *cheat)
	// say bends a message as it leaves.
	say func(c *cheat, l *end, m *channel.Message)
	// shirks reports whether a transaction is held back.
	shirks func(chore channel.Chore) bool
	// deaf marks a trick that ignores reveals and refusals, so that its lanes only grow.
	deaf bool
	// dusty marks a trick on parties that weigh gas, and whileAway one on a wallet that relies on its watchtower.
	dusty, whileAway bool
	// alone marks a trick that takes its victim beyond what is promised, so that no other cheat may be about.
	alone bool
}

// culprit is who plays a trick. A hub is ingress, transit or egress, as the payments fall.
type culprit int

const (
	byAnyone culprit = iota
	byHub
	byClient
)

var tricks = []trick{
	{name: "vanish", begin: (*cheat).vanish},
	{name: "withhold countersignatures", say: withholdAcks},
	{name: "never settle", say: neverSettle},
	{name: "never settle with a wallet that is away", by: byHub, say: neverSettle, whileAway: true},
	{name: "hold locks", say: holdLocks, shirks: isShow},
	{name: "wrong scalar", say: wrongScalars},
	{name: "wrong scalar for a later unit", by: byHub, say: wrongLaterScalars},
	{name: "bad signature", say: badSignature},
	{name: "bad countersignature", say: badCountersignature},
	{name: "bad approval", begin: (*cheat).inviteWithdrawals, say: badApproval},
	{name: "bad close", begin: (*cheat).inviteCloses, say: badClose, shirks: isClose},
	{name: "made-up state", begin: (*cheat).relink, say: madeUpState},
	{name: "malformed state", say: malformedState},
	{name: "unpaid settlement", say: unpaidSettlement},
	{name: "take a payment back", say: takeBack},
	{name: "two states under one number", say: equivocate},
	{name: "meddle in others' channels", say: meddle},
	{name: "late reveal", say: revealLate, shirks: isShow},
	{name: "late show", say: showLate, shirks: isShow},
	{name: "refuse and show", say: refuseAndShow, shirks: isShow},
	{name: "early show", by: byClient, begin: (*cheat).showEarly},
	{name: "show and settle at once", say: showAndSettle, shirks: isShowOrClaim},
	{name: "stale close", begin: (*cheat).closeStale, shirks: isAnswer},
	{name: "stale close on a wallet that is away", by: byHub, begin: (*cheat).closeStale, shirks: isAnswer, whileAway: true},
	{name: "short dispute window", by: byClient, begin: (*cheat).openShort, shirks: isAnswer},
	{name: "overspend", begin: (*cheat).overspend},
	{name: "overdraw", begin: (*cheat).overdraw},
	{name: "late withdrawal", by: byClient, begin: (*cheat).withdrawLate, shirks: isWithdrawal},
	{name: "underpay as a client", by: byClient, begin: (*cheat).underpay},
	{name: "underpay as a hub", by: byHub, begin: (*cheat).underpay},
	{name: "no transit fee", by: byHub, begin: (*cheat).dodgeTransitFee},
	{name: "ill-matched units", by: byHub, begin: (*cheat).mismatchUnits},
	{name: "hurried lock", begin: (*cheat).hurry, say: neverSettle},
	{name: "second payment", begin: (*cheat).payAgain},
	{name: "padded lane", begin: (*cheat).pad, say: neverSettle, deaf: true, dusty: true},
	{name: "dust from a client", by: byClient, begin: (*cheat).sprinkle, say: neverSettle, deaf: true, dusty: true},
	{name: "dust from a hub", by: byHub, begin: (*cheat).sprinkle, say: neverSettle, deaf: true, dusty: true},
	{name: "pay a hub over a closed channel", by: byClient, begin: (*cheat).payFromClosed, alone: true},
	{name: "pay a wallet over a closed channel", by: byHub, begin: (*cheat).payFromClosed, alone: true},
}

// cheat is a party that runs the honest turn, bends what goes in and out, and forges locks and transactions
// with its own keys. It never crashes, and nothing is promised to it.
type cheat struct {
	*party
	trick  *trick
	active bool
	gone   bool
	// stonewalled has the channels on which it sends no more states.
	stonewalled map[channel.ID]bool
	// history has every pair of states that it could have taken to the chain.
	history map[channel.ID][][]channel.Lane
}

func (c *cheat) begin() {
	c.trace("party %d begins: %s", c.index, c.trick.name)
	c.active = true
	if c.trick.begin != nil {
		c.trick.begin(c)
	}
}

// played counts a trick that has come as far as its victim.
func (c *cheat) played() { c.seen["trick: "+c.trick.name]++ }

func (c *cheat) vanish() {
	if !c.gone {
		c.gone = true
		c.played()
		c.halt()
	}
}

// mayFlee often leaves the victim alone with what it was told, so that no honest word puts that right.
func (c *cheat) mayFlee() {
	c.played()
	if c.chance(0.5) {
		c.after(50*time.Millisecond+c.upTo(time.Second), c.vanish)
	}
}

// ambush often has a victim crash, or its endpoint stall, just when it should see what the cheat does on
// chain, and for nearly as long as it may.
func (c *cheat) ambush(victim *party) {
	if c.chance(0.3) {
		return
	}
	c.after(c.upTo(time.Second), func() {
		if victim.interrupt(maxOutage - c.upTo(500*time.Millisecond)) {
			c.seen["ambush"]++
		}
	})
}

// keepOpen puts off the end of the run, for a trick that takes its time.
func (c *cheat) keepOpen(d time.Duration) { c.closingAt = max(c.closingAt, c.now+d) }

// remember is due after each turn that has stored something.
func (c *cheat) remember() {
	for _, ch := range c.engine.Channels() {
		past := c.history[ch.ID]
		if now := ch.Evidence(); len(past) == 0 || !slices.Equal(now, past[len(past)-1]) {
			c.history[ch.ID] = append(past, now)
		}
	}
}

func (c *cheat) shirks(chore channel.Chore) bool {
	return c != nil && c.active && c.trick.shirks != nil && c.trick.shirks(chore)
}

func (c *cheat) bend(l *end, messages []channel.Message) {
	if c == nil || !c.active || c.trick.say == nil {
		return
	}
	for i := range messages {
		if c.engine.Channel(messages[i].Channel) != nil {
			c.trick.say(c, l, &messages[i])
		}
	}
}

// ignore takes out of messages what the cheat will not hear.
func (c *cheat) ignore(messages []channel.Message) {
	if c == nil || !c.active || !c.trick.deaf {
		return
	}
	for i := range messages {
		messages[i].Reveals, messages[i].Refusals = nil, nil
	}
}
