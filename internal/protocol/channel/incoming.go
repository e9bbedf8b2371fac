package channel

import (
	"slices"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

// maxPacket bounds what a payer can attach to a lock.
const maxPacket = 1024

// Reveal claims an incoming lock with a scalar that the caller knows to open it.
func (c *Channel) Reveal(l *Lock, scalar point.Scalar) {
	if l.gone || l.Opened() || l.reason != 0 {
		return
	}
	l.Scalar = scalar
	c.touch(l)
	c.answer(l)
}

// Refuse gives up an incoming lock for good. It is not stored: the owner refuses again after a restart.
func (c *Channel) Refuse(l *Lock, reason Reason) {
	if l.gone || l.Shown || l.reason != 0 {
		return
	}
	l.reason = max(reason, Interrupted)
	c.answer(l)
}

// Refused reports whether this end gave up the incoming lock.
func (l *Lock) Refused() bool { return !l.outgoing && l.reason != 0 }

func (c *Channel) answer(l *Lock) {
	if !c.link.live {
		return
	}
	if l.reason != 0 {
		c.link.next.Refusals = append(c.link.next.Refusals, Refusal{l.ID, l.reason})
	} else {
		c.link.next.Reveals = append(c.link.next.Reveals, Reveal{l.ID, l.Scalar})
	}
	c.wake()
}

// receiveUpdate applies an update whole, or changes nothing.
func (c *Channel) receiveUpdate(u *Update, now chaintime.Time) error {
	if u.State.Number <= c.In.Number {
		c.checkEquivocation(u.State, u.Signature)
		return violation("it sent state %d after state %d", u.State.Number, c.In.Number)
	}
	if c.Phase >= Frozen {
		return violation("it sent a state after the final one")
	}
	removed, err := c.checkRemovals(u)
	if err != nil {
		return err
	}
	if err := c.checkAdds(u, now); err != nil {
		return err
	}
	if !c.host.Keys.Verify(c.host.Domain.Lane(c.ID, c.Peer, u.State), u.Signature, c.Peer) {
		return violation("its signature of state %d is wrong", u.State.Number)
	}
	added, err := c.replaceLocks(u, removed)
	if err != nil {
		return err
	}
	for i, l := range removed {
		c.forget(l)
		if cancelled := i >= len(u.Settles); cancelled && l.Opened() {
			c.countDefault(now)
		}
	}
	for _, l := range added {
		c.InSerial = l.ID.serial()
		c.touch(l)
		c.emit(Event{Kind: Offered, Lock: l})
	}
	c.In = Signed{State: u.State, Payer: u.Signature}
	c.save()
	return nil
}

func (c *Channel) checkRemovals(u *Update) ([]*Lock, error) {
	if len(u.Settles)+len(u.Cancels) > c.in.count {
		return nil, violation("it removes more locks than there are")
	}
	var seen [MaxLocks]bool
	removed := make([]*Lock, 0, len(u.Settles)+len(u.Cancels))
	owed := c.In.Paid
	for i, id := range slices.Concat(u.Settles, u.Cancels) {
		l := c.in.find(id)
		switch {
		case l == nil || seen[id.Slot()]:
			return nil, violation("it removes lock %d, which is not there", id)
		case i < len(u.Settles):
			owed = owed.Add(l.Amount)
		case !l.Refused():
			return nil, violation("it cancels lock %d, which was not refused", id)
		}
		seen[id.Slot()] = true
		removed = append(removed, l)
	}
	// It may pay more: a lock that came and went while the link was down is in no update.
	if u.State.Paid.Less(owed) {
		return nil, violation("state %d pays less than its locks", u.State.Number)
	}
	return removed, nil
}

func (c *Channel) checkAdds(u *Update, now chaintime.Time) error {
	if len(u.Adds) > MaxLocks {
		return violation("it adds more locks than a lane holds")
	}
	if last := u.State.LastExpiry; last < c.In.LastExpiry || last > max(c.In.LastExpiry, now.Add(c.host.Horizon)) {
		return violation("its last expiry, %d, is out of range", last)
	}
	serial := c.InSerial
	for i := range u.Adds {
		add := &u.Adds[i]
		if add.ID.serial() <= serial || add.Amount.IsZero() || add.Expiry > u.State.LastExpiry || len(add.Packet) > maxPacket || !add.Point.Valid() {
			return violation("lock %d is malformed", add.ID)
		}
		serial = add.ID.serial()
	}
	return nil
}

// replaceLocks changes the lane's locks, and changes them back unless they make the signed root and
// the peer can afford them.
func (c *Channel) replaceLocks(u *Update, removed []*Lock) (added []*Lock, err error) {
	committed := c.In.Paid.Add(c.in.sum)
	for _, l := range removed {
		c.in.take(l)
	}
	defer func() {
		if err == nil {
			return
		}
		for _, l := range added {
			c.in.take(l)
		}
		for _, l := range removed {
			c.in.put(l)
		}
	}()
	added = make([]*Lock, 0, len(u.Adds))
	for i := range u.Adds {
		add := &u.Adds[i]
		if c.in.at(add.ID.Slot()) != nil {
			return added, violation("lock %d takes a slot in use", add.ID)
		}
		l := &Lock{ID: add.ID, Point: add.Point, Amount: add.Amount, Expiry: add.Expiry, Packet: add.Packet, channel: c}
		c.in.put(l)
		added = append(added, l)
	}
	if c.in.tree.root() != u.State.Root {
		return added, violation("the root of state %d is not that of its locks", u.State.Number)
	}
	if commits := u.State.Paid.Add(c.in.sum); committed.Less(commits) && !c.peerAffords(commits.Add(c.Theirs.reserved())) {
		return added, violation("state %d spends more than it has", u.State.Number)
	}
	return added, nil
}

func (c *Channel) peerAffords(outlay money.Amount) bool {
	return !c.Theirs.Deposited.Add(c.newest().Paid).Less(outlay)
}

// countersign signs the newest incoming state, once for however many updates led to it.
func (c *Channel) countersign() {
	if c.In.Number == 0 || !c.In.Payee.IsZero() {
		return
	}
	c.In.Payee = c.host.Keys.Sign(c.host.Domain.Lane(c.ID, c.Peer, c.In.State))
	c.unsaved = true
	if c.link.live {
		c.link.next.Ack = &Ack{c.In.Number, c.In.Payee}
	}
}
