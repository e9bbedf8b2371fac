package faultsim

import (
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/money"
)

// These tricks are played in channel messages.

func withholdAcks(c *cheat, _ *end, m *channel.Message) {
	if m.Ack != nil {
		m.Ack = nil
		c.played()
	}
}

// neverSettle adds locks until one is to be removed, and sends no state from then on.
func neverSettle(c *cheat, _ *end, m *channel.Message) {
	if u := m.Update; u != nil && (len(u.Settles)+len(u.Cancels) > 0 || c.stonewalled[m.Channel]) {
		m.Update, c.stonewalled[m.Channel] = nil, true
		c.played()
	}
}

func holdLocks(c *cheat, _ *end, m *channel.Message) {
	if len(m.Reveals)+len(m.Refusals) > 0 {
		m.Reveals, m.Refusals = nil, nil
		c.played()
	}
}

// wrongScalars answers some locks with a scalar that does not open them, whether or not it knows the true one.
func wrongScalars(c *cheat, _ *end, m *channel.Message) {
	for _, refusal := range m.Refusals {
		m.Reveals = append(m.Reveals, channel.Reveal{ID: refusal.ID})
	}
	m.Refusals = nil
	for i := range m.Reveals {
		if r := &m.Reveals[i]; r.Scalar.IsZero() || c.chance(0.6) {
			r.Scalar = point.NewScalar(c.stream)
			c.played()
		}
	}
}

// wrongLaterScalars reveals only the first of the units that it answers together truly.
func wrongLaterScalars(c *cheat, _ *end, m *channel.Message) {
	for i := 1; i < len(m.Reveals); i++ {
		m.Reveals[i].Scalar = point.NewScalar(c.stream)
		c.played()
	}
}

func badSignature(c *cheat, _ *end, m *channel.Message) {
	if u := m.Update; u != nil && !c.stonewalled[m.Channel] {
		u.Signature, c.stonewalled[m.Channel] = spoiled(u.Signature), true
		c.mayFlee()
	} else {
		m.Update = nil
	}
}

func badCountersignature(c *cheat, _ *end, m *channel.Message) {
	if m.Sync != nil && m.Sync.In.Number > 0 {
		m.Sync.In.Payee = spoiled(m.Sync.In.Payee)
	}
	if m.Ack != nil {
		m.Ack.Signature = spoiled(m.Ack.Signature)
		c.mayFlee()
	}
}

// inviteWithdrawals has the cheat's peers ask it for leave to withdraw.
func (c *cheat) inviteWithdrawals() {
	c.during(func() {
		for _, ch := range c.engine.Channels() {
			c.partyAt(ch.Peer).withdraw(ch.ID)
		}
	})
}

func badApproval(c *cheat, _ *end, m *channel.Message) {
	if m.Approval != nil {
		m.Approval.Signature = spoiled(m.Approval.Signature)
		c.played()
	}
}

// inviteCloses has the cheat's peers ask it to close.
func (c *cheat) inviteCloses() {
	c.during(func() {
		for _, ch := range c.engine.Channels() {
			c.partyAt(ch.Peer).shutDown(ch.ID)
		}
	})
}

func badClose(c *cheat, _ *end, m *channel.Message) {
	if m.Close != nil {
		*m.Close = spoiled(*m.Close)
		c.mayFlee()
	}
}

// relink breaks the cheat's links, since only a new one begins with a Sync.
func (c *cheat) relink() {
	c.during(c.severAll)
}

// madeUpState claims that the victim has signed a state which it has forgotten.
func madeUpState(c *cheat, l *end, m *channel.Message) {
	if m.Sync == nil {
		return
	}
	state, payer, own := &m.Sync.In, l.peer.address, &m.Sync.In.Payee
	if c.chance(0.5) {
		state, payer, own = &m.Sync.Out, c.address, &m.Sync.Out.Payer
	}
	state.Number += 5
	*own = plainKeys(c.address).Sign(c.domain.Lane(m.Channel, payer, state.State))
	c.mayFlee()
}

// malformedState signs a state with new locks that the contract would not hold it to.
func malformedState(c *cheat, _ *end, m *channel.Message) {
	u := m.Update
	if u == nil || len(u.Adds) == 0 {
		return
	}
	switch c.random.IntN(4) {
	case 0:
		u.State.Root = common.Hash{}
		c.signMalformed(m, "leaves its locks out of its root")
	case 1:
		u.State.LastExpiry = u.Adds[0].Expiry - 1
		c.signMalformed(m, "ends before its locks")
	case 2:
		u.State.LastExpiry += 100 * gap
		c.signMalformed(m, "would hold up a dispute beyond the horizon")
	case 3:
		u.Signature = plainKeys(c.address).Sign(c.domain.Lane(m.Channel, c.address, u.State))
		u.State.Number += 1 << 32
		c.malformed[c.domain.Lane(m.Channel, c.address, u.State)] = "has the signature of another"
		c.mayFlee()
	}
}

// unpaidSettlement removes revealed locks without paying for them.
func unpaidSettlement(c *cheat, _ *end, m *channel.Message) {
	u := m.Update
	if u == nil || len(u.Settles) == 0 {
		return
	}
	ch, flaw := c.engine.Channel(m.Channel), "pays less than the locks that it settles"
	switch c.random.IntN(3) {
	case 0:
		u.State.Paid = u.State.Paid.Sub(money.New(1))
	case 1: // a lock that has lapsed may be cancelled, so this one is left to the final audit
		u.Settles, u.Cancels = nil, slices.Concat(u.Settles, u.Cancels)
		u.State.Paid, flaw = ch.Acked.Paid, ""
	case 2:
		overwrite(ch, u)
		flaw = "puts a lock in the slot of another"
	}
	c.signMalformed(m, flaw)
}

// overwrite turns the first settlement of an update into a new lock of 1, in the same slot.
func overwrite(ch *channel.Channel, u *channel.Update) {
	id := u.Settles[0]
	var slots []channel.Slot
	for l := range ch.Outgoing {
		slot := channel.Slot{Index: uint16(l.ID.Slot()), Claim: l.Claim(), Amount: l.Amount}
		if l.ID == id {
			slot.Amount = money.New(1)
			serial := channel.LockID((ch.OutSerial + 1) * channel.MaxLocks)
			u.Adds = append(u.Adds, channel.Add{ID: serial + channel.LockID(slot.Index), Point: l.Point, Amount: slot.Amount, Expiry: l.Expiry})
			u.State.Paid = u.State.Paid.Sub(l.Amount)
		}
		if l.ID == id || l.ID != 0 && l.Removed == 0 {
			slots = append(slots, slot)
		}
	}
	u.Settles, u.State.Root = u.Settles[1:], channel.Root(slots)
}

// takeBack follows a state with a newer one that has paid less.
func takeBack(c *cheat, l *end, m *channel.Message) {
	if m.Update == nil || m.Update.State.Paid.IsZero() {
		return
	}
	next := channel.Message{Channel: m.Channel, Update: &channel.Update{State: m.Update.State}}
	next.Update.State.Number++
	next.Update.State.Paid = m.Update.State.Paid.MulDiv(1, 2)
	c.signMalformed(&next, "pays less than the one before")
	c.sayLater(0, l, next)
}

// meddle follows a new lock with refusals of whatever its victim may have passed on, in that peer's name.
func meddle(c *cheat, l *end, m *channel.Message) {
	if m.Update == nil || len(m.Update.Adds) == 0 {
		return
	}
	for _, ch := range l.peer.engine.Channels() {
		if ch.Peer != c.address {
			next := channel.LockID((ch.OutSerial + 1) * channel.MaxLocks)
			c.sayLater(10*time.Millisecond, l, channel.Message{Channel: ch.ID, Refusals: []channel.Refusal{{ID: next, Reason: channel.NoRoute}}})
			c.played()
		}
	}
}

func (c *cheat) signMalformed(m *channel.Message, flaw string) {
	digest := c.domain.Lane(m.Channel, c.address, m.Update.State)
	m.Update.Signature, c.malformed[digest] = plainKeys(c.address).Sign(digest), flaw
	c.mayFlee()
}

// equivocate follows a state with another under the same number, or an older one, that pays more.
func equivocate(c *cheat, l *end, m *channel.Message) {
	if m.Update == nil || c.chance(0.5) {
		return
	}
	second := channel.Update{State: m.Update.State}
	second.State.Paid = second.State.Paid.Add(money.New(1))
	second.State.Number -= c.random.Uint64N(min(2, second.State.Number))
	digest := c.domain.Lane(m.Channel, c.address, second.State)
	second.Signature, c.malformed[digest] = plainKeys(c.address).Sign(digest), "is no newer than the last"
	c.sayLater(0, l, channel.Message{Channel: m.Channel, Update: &second})
	c.played()
}

func (c *cheat) sayLater(wait time.Duration, l *end, m channel.Message) {
	c.after(max(0, wait), func() { c.send(l, &wire.Frame{Channels: []channel.Message{m}}) })
}

// keptBack takes the reveals out of a message, and gives their locks.
func (c *cheat) keptBack(m *channel.Message) (locks []*channel.Lock) {
	for l := range c.engine.Channel(m.Channel).Incoming {
		if slices.ContainsFunc(m.Reveals, func(r channel.Reveal) bool { return r.ID == l.ID }) {
			locks = append(locks, l)
		}
	}
	m.Reveals = nil
	return locks
}

// revealLate reveals at about a lock's expiry, or when it is too late to claim upstream.
func revealLate(c *cheat, l *end, m *channel.Message) {
	m.Refusals = nil
	for _, lock := range c.keptBack(m) {
		late := channel.Message{Channel: m.Channel, Reveals: []channel.Reveal{{ID: lock.ID, Scalar: lock.Scalar}}}
		c.keepOpen(c.until(lock.Expiry) + gap*time.Second)
		c.sayLater(c.until(lock.Expiry)-time.Second+c.upTo(gap*time.Second), l, late)
		c.played()
	}
}
