package channel

import (
	"cmp"
	"errors"
	"slices"

	"github.com/splicer-pcn/splicer/internal/protocol/point"
)

// maxUnacked bounds the pipeline. Operations beyond it wait and share a signature, so batches grow
// with load, and an idle lane waits for nothing.
const maxUnacked = 2

// Why Offer can fail.
var (
	ErrUnusable = errors.New("the channel is closing, or its peer is not connected")
	ErrFunds    = errors.New("the channel does not hold that much")
	ErrFull     = errors.New("the channel has too many payments in flight")
)

// Offer adds an outgoing lock with l's point, amount, expiry, memo and packet. It is signed by a later
// Flush, or Cancelled if the link breaks first.
func (c *Channel) Offer(l *Lock) error {
	switch {
	case !c.Usable():
		return ErrUnusable
	case c.FreeSlots() == 0:
		return ErrFull
	case l.Amount.IsZero() || c.Spendable().Less(l.Amount) || !c.newest().Paid.Add(c.Offering()).Add(l.Amount).InRange():
		return ErrFunds
	}
	l.channel = c
	l.outgoing = true
	c.adding = append(c.adding, l)
	c.addingSum = c.addingSum.Add(l.Amount)
	c.wake()
	return nil
}

// Settle pays a signed outgoing lock, whose scalar the caller has checked.
func (c *Channel) Settle(l *Lock, scalar point.Scalar) {
	if l.Opened() || l.Removed != 0 {
		return
	}
	l.Scalar = scalar
	c.touch(l)
	c.remove(l)
}

func (c *Channel) remove(l *Lock) {
	if !l.leaving {
		l.leaving = true
		c.removing = append(c.removing, l)
		c.wake()
	}
}

// dropUnsigned cancels the matching locks that the peer has never been told of.
func (c *Channel) dropUnsigned(reason Reason, match func(*Lock) bool) {
	c.adding = slices.DeleteFunc(c.adding, func(l *Lock) bool {
		if !match(l) {
			return false
		}
		l.gone = true
		c.addingSum = c.addingSum.Sub(l.Amount)
		c.emit(Event{Kind: Cancelled, Lock: l, Reason: reason})
		return true
	})
}

func everyLock(*Lock) bool { return true }

// propose signs all waiting operations as one state, and returns them. The caller checks the pipeline.
func (c *Channel) propose() *Update {
	if len(c.adding)+len(c.removing) == 0 {
		return nil
	}
	u := &Update{State: c.newest().State, Adds: make([]Add, 0, len(c.adding))}
	u.State.Number++
	for _, l := range c.removing {
		c.out.take(l)
		l.Removed = u.State.Number
		c.retired = append(c.retired, l)
		c.touch(l)
		if l.Opened() {
			u.State.Paid = u.State.Paid.Add(l.Amount)
		}
		u.removes(l)
	}
	slot := 0
	for _, l := range c.adding {
		for c.out.at(slot) != nil {
			slot++
		}
		c.OutSerial++
		l.ID = LockID(c.OutSerial*MaxLocks) + LockID(slot)
		l.Added = u.State.Number
		c.out.put(l)
		c.touch(l)
		c.addingSum = c.addingSum.Sub(l.Amount)
		u.State.LastExpiry = max(u.State.LastExpiry, l.Expiry)
		u.adds(l)
	}
	c.adding = slices.Delete(c.adding, 0, len(c.adding))
	c.removing = slices.Delete(c.removing, 0, len(c.removing))
	u.State.Root = c.out.tree.root()
	u.Signature = c.host.Keys.Sign(c.host.Domain.Lane(c.ID, c.self(), u.State))
	c.Unacked = append(c.Unacked, Signed{State: u.State, Payer: u.Signature})
	c.save()
	return u
}

// repeat takes the peer from the acknowledged state to the newest in one step. It signs nothing: the
// states between are skipped.
func (c *Channel) repeat() *Update {
	if len(c.Unacked) == 0 {
		return nil
	}
	u := &Update{State: c.newest().State, Signature: c.newest().Payer}
	for _, l := range c.retired {
		if l.Added <= c.Acked.Number {
			u.removes(l)
		}
	}
	for l := range c.out.all {
		if l.Added > c.Acked.Number {
			u.adds(l)
		}
	}
	slices.SortFunc(u.Adds, func(a, b Add) int { return cmp.Compare(a.ID, b.ID) })
	return u
}

func (u *Update) removes(l *Lock) {
	if l.Opened() {
		u.Settles = append(u.Settles, l.ID)
	} else {
		u.Cancels = append(u.Cancels, l.ID)
	}
}

func (u *Update) adds(l *Lock) {
	u.Adds = append(u.Adds, Add{ID: l.ID, Point: l.Point, Amount: l.Amount, Expiry: l.Expiry, Packet: l.Packet})
	l.Packet = nil
}

// receiveAck makes a state, and so every removal up to it, final.
func (c *Channel) receiveAck(ack Ack) error {
	if ack.Number <= c.Acked.Number {
		return nil
	}
	i := slices.IndexFunc(c.Unacked, func(s Signed) bool { return s.Number == ack.Number })
	if i < 0 {
		return violation("it acknowledges state %d, which was never sent", ack.Number)
	}
	if !c.host.Keys.Verify(c.host.Domain.Lane(c.ID, c.self(), c.Unacked[i].State), ack.Signature, c.Peer) {
		return violation("its countersignature of state %d is wrong", ack.Number)
	}
	c.Acked = c.Unacked[i]
	c.Acked.Payee = ack.Signature
	c.Unacked = slices.Delete(c.Unacked, 0, i+1)
	c.retired = slices.DeleteFunc(c.retired, func(l *Lock) bool {
		if l.Removed > ack.Number {
			return false
		}
		c.forget(l)
		if !l.Opened() {
			c.emit(Event{Kind: Cancelled, Lock: l, Reason: cmp.Or(l.reason, Interrupted)})
		}
		return true
	})
	c.save()
	return nil
}

// receiveAnswers takes the payee's word on locks. Answers are repeated after a broken link, so one
// about a lock that has already gone is no fault.
func (c *Channel) receiveAnswers(reveals []Reveal, refusals []Refusal) error {
	if len(reveals)+len(refusals) > 2*MaxLocks {
		return violation("it answers more locks than a lane holds")
	}
	var tried [MaxLocks]bool // checking a scalar is dear, so a message gets one try at each lock
	for _, r := range reveals {
		if l := c.out.find(r.ID); l != nil && !l.leaving && !tried[r.ID.Slot()] {
			tried[r.ID.Slot()] = true
			c.emit(Event{Kind: Revealed, Lock: l, Scalar: r.Scalar})
		}
	}
	for _, r := range refusals {
		if l := c.out.find(r.ID); l != nil && !l.leaving {
			l.reason = r.Reason
			c.remove(l)
		}
	}
	return nil
}
