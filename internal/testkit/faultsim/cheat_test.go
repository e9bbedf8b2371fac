package faultsim

import (
	"time"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
)

// trick is one way to cheat. Any of its parts may be nil.
type trick struct {
	name  string
	begin func(c *cheat)
	// say bends a message as it leaves.
	say func(c *cheat, l *end, m *channel.Message)
	// shirks reports whether a transaction is held back.
	shirks func(chore channel.Chore) bool
	// alone marks a trick that takes its victim beyond what is promised, so that no other cheat may be about.
	alone bool
}

var tricks = []trick{
	{name: "vanish", begin: (*cheat).vanish},
	{name: "withhold countersignatures", say: withholdAcks},
	{name: "never settle", say: neverSettle},
	{name: "hold locks", say: holdLocks, shirks: isShow},
	{name: "wrong scalar", say: wrongScalars},
	{name: "bad signature", say: badSignature},
	{name: "bad countersignature", say: badCountersignature},
	{name: "bad approval", begin: (*cheat).inviteWithdrawals, say: badApproval},
	{name: "bad close", say: badClose},
	{name: "made-up state", begin: (*cheat).relink, say: madeUpState},
	{name: "malformed state", say: malformedState},
	{name: "unpaid settlement", say: unpaidSettlement},
	{name: "two states under one number", say: equivocate},
	{name: "late reveal", say: revealLate, shirks: isShow},
	{name: "late show", say: showLate, shirks: isShow},
	{name: "refuse and show", say: refuseAndShow, shirks: isShow},
	{name: "early show", begin: (*cheat).showEarly},
	{name: "show and settle at once", say: showAndSettle, shirks: isShowOrClaim},
	{name: "stale close", begin: (*cheat).closeStale, shirks: isAnswer},
	{name: "overspend", begin: (*cheat).overspend},
	{name: "underpay", begin: (*cheat).underpay},
	{name: "ill-matched units", begin: (*cheat).mismatchUnits},
	{name: "hurried lock", begin: (*cheat).hurry, say: neverSettle},
	{name: "second payment", begin: (*cheat).payAgain},
	{name: "padded lane", begin: (*cheat).pad, say: neverSettle},
	{name: "dust", begin: (*cheat).sprinkle, say: neverSettle},
	{name: "pay over a closed channel", begin: (*cheat).payFromClosed, alone: true},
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
	history []channel.Dispute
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

// eachChannel runs do in a turn of the cheat's, for each channel that it has.
func (c *cheat) eachChannel(do func(t *turn.Turn, ch *channel.Channel)) {
	c.post(func(t *turn.Turn) {
		for _, ch := range t.Engine.Channels() {
			do(t, ch)
		}
	})
}

// remember is due after each turn that has stored something.
func (c *cheat) remember() {
	if c.trick.name != "stale close" {
		return
	}
	for _, ch := range c.engine.Channels() {
		c.history = append(c.history, channel.Dispute{Channel: ch.ID, Lanes: ch.Evidence()})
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
