package engine

import (
	"cmp"
	"errors"
	"maps"
	"slices"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

// Why Offer refuses an outgoing lock that could cost money which no incoming lock would bring back.
var (
	ErrUnsafe    = errors.New("the lock could not be claimed upstream in time")
	ErrUncovered = errors.New("the incoming locks do not pay for the lock")
	ErrUnrelated = errors.New("the lock's scalar would not open the incoming locks")
)

// CircuitID numbers a circuit, from 1, among those whose locks are stored.
type CircuitID uint64

// Circuit is this party's part in one payment: locks whose scalars differ from one base by known
// offsets. The scalar of any outgoing lock therefore opens every incoming one, and the incoming ones
// are refused only when no outgoing one can pay.
//
// A sender's circuit has no incoming lock, a transit hub's one of each, ingress's many outgoing and
// egress's many incoming. Circuits are not stored, but rebuilt from the memos of their locks.
type Circuit struct {
	ID CircuitID
	// Ins and Outs are the locks that are not resolved yet.
	Ins  []*channel.Lock
	Outs []Leg
	// Base is the circuit's scalar, or zero while it is unknown.
	Base point.Scalar
	// Reason is why the circuit failed, if it has or is about to.
	Reason channel.Reason

	// held is whether the handler may add more outgoing locks.
	held bool
	// base is the point of Base. It is known from the first incoming lock on, and not after a restart.
	base point.Point
	// derived is the last answer of Point, which Offer would otherwise compute again.
	derived struct {
		offset point.Scalar
		point  point.Point
	}
}

// Leg is an outgoing lock of a circuit, with the role's name for it.
type Leg struct {
	*channel.Lock
	Tag uint64
}

// Out describes an outgoing lock.
type Out struct {
	// Point is the circuit's point at Offset.
	Point  point.Point
	Offset point.Scalar
	Amount money.Amount
	Expiry chaintime.Time
	Packet []byte
	Tag    uint64
}

// Opened reports whether the circuit's scalar is known, which means that its payment succeeded.
func (c *Circuit) Opened() bool { return !c.Base.IsZero() }

// Held reports whether the circuit still takes new locks.
func (c *Circuit) Held() bool { return c.held }

// Point is the base point plus offset·G, for a circuit that has an incoming lock.
func (c *Circuit) Point(offset point.Scalar) point.Point {
	if offset.IsZero() {
		return c.base
	}
	if offset != c.derived.offset {
		c.derived.offset = offset
		c.derived.point = c.base.Shift(offset)
	}
	return c.derived.point
}

// Begin starts a circuit, which lives until it is opened or released and its locks are resolved.
func (e *Engine) Begin() *Circuit {
	e.lastCircuit++
	c := &Circuit{ID: e.lastCircuit, held: true}
	e.circuits[c.ID] = c
	return c
}

// Circuit finds a circuit that has not ended, or returns nil.
func (e *Engine) Circuit(id CircuitID) *Circuit { return e.circuits[id] }

// AllCircuits lists the circuits that have not ended, by id.
func (e *Engine) AllCircuits() []*Circuit {
	return slices.SortedFunc(maps.Values(e.circuits), func(a, b *Circuit) int { return cmp.Compare(a.ID, b.ID) })
}

// Circuits counts the circuits that have not ended.
func (e *Engine) Circuits() int { return len(e.circuits) }

// Join adds an incoming lock whose point is the circuit's base point plus offset·G. The first one sets the
// base. It adds none that has another point or pays for another circuit, nor any after an outgoing one.
func (e *Engine) Join(c *Circuit, in *channel.Lock, offset point.Scalar) (joined bool) {
	switch {
	case !c.held || len(c.Outs) > 0 || in.Memo.Circuit != 0:
		return false
	case len(c.Ins) > 0:
		if !in.Point.IsShift(c.base, offset) {
			return false
		}
	case offset.IsZero():
		c.base = in.Point
	default:
		c.base = in.Point.Shift(offset.Neg())
	}
	in.Remember(channel.Memo{Circuit: uint64(c.ID), Offset: offset})
	c.Ins = append(c.Ins, in)
	return true
}

// Offer adds an outgoing lock on ch. The circuit's incoming locks must pay for it, be opened by its scalar,
// and expire a safety gap after it. Only a wallet may offer its own money, in a circuit that has none.
func (e *Engine) Offer(c *Circuit, ch *channel.Channel, out Out) error {
	if ch == nil {
		return channel.ErrUnusable
	}
	l := &channel.Lock{
		Point: out.Point, Amount: out.Amount, Expiry: out.Expiry, Packet: out.Packet,
		Memo: channel.Memo{Circuit: uint64(c.ID), Offset: out.Offset},
	}
	forwards := e.config.Hub || len(c.Ins) > 0
	switch {
	case !e.timely(c, l):
		return ErrUnsafe
	case forwards && !c.covers(out.Amount):
		return ErrUncovered
	case !out.Point.Valid() || forwards && out.Point != c.Point(out.Offset):
		return ErrUnrelated
	}
	if err := ch.Offer(l); err != nil {
		return err
	}
	c.Outs = append(c.Outs, Leg{l, out.Tag})
	return nil
}

// timely reports whether this party would learn the scalar of out while it can still claim every incoming lock.
func (e *Engine) timely(c *Circuit, out *channel.Lock) bool {
	_, shown := e.shown[out.Claim()]
	doomed := func(in *channel.Lock) bool {
		return in.Expiry < out.Expiry.Add(e.config.Gap) || in.Refused() || in.Channel().Phase >= channel.Disputing
	}
	inRange := e.Now() < out.Expiry && out.Expiry <= e.latestExpiry()
	return c.held && e.current && !shown && inRange && !slices.ContainsFunc(c.Ins, doomed)
}

// covers reports whether the incoming locks pay for the outgoing ones, and for one more of that amount.
func (c *Circuit) covers(amount money.Amount) bool {
	var taken money.Amount
	for _, in := range c.Ins {
		taken = taken.Add(in.Amount)
	}
	for _, out := range c.Outs {
		amount = amount.Add(out.Amount)
	}
	return !taken.Less(amount)
}

// Release promises that the circuit gets no more outgoing locks. If none of those that it has is paid,
// its incoming locks are refused for that reason, or for the first that was given.
func (e *Engine) Release(c *Circuit, reason channel.Reason) {
	c.held = false
	c.Reason = cmp.Or(c.Reason, reason)
	e.conclude(c)
}

func (e *Engine) conclude(c *Circuit) {
	if c.held || len(c.Outs) > 0 || e.circuits[c.ID] != c {
		return
	}
	delete(e.circuits, c.ID)
	c.Reason = cmp.Or(c.Reason, channel.Interrupted)
	for _, in := range c.Ins {
		in.Channel().Refuse(in, c.Reason)
	}
	c.Ins = nil
	e.handler.Ended(c)
}

// revealed pays an outgoing lock whose scalar came in time, and reveals upstream in the same Flush.
func (e *Engine) revealed(out *channel.Lock, scalar point.Scalar) {
	c := e.circuits[CircuitID(out.Memo.Circuit)]
	if !out.Shown && (e.Now() >= out.Expiry || !opens(c, out, scalar)) {
		return // it lapses, unless the chain says otherwise
	}
	out.Channel().Settle(out, scalar)
	leg, ok := c.drop(out)
	if !ok {
		return
	}
	c.open(scalar.Sub(out.Memo.Offset))
	e.handler.Settled(c, leg)
	e.conclude(c)
}

// opens checks a scalar, with no curve arithmetic if a sibling has already given the base away.
func opens(c *Circuit, out *channel.Lock, scalar point.Scalar) bool {
	if c != nil && c.Opened() {
		return scalar == c.Base.Add(out.Memo.Offset)
	}
	return out.Point.OpenedBy(scalar)
}

func (c *Circuit) open(base point.Scalar) {
	c.Base = base
	c.held = false
	for _, in := range c.Ins {
		in.Channel().Reveal(in, base.Add(in.Memo.Offset))
	}
	c.Ins = nil
}

func (e *Engine) cancelled(out *channel.Lock, reason channel.Reason) {
	c := e.circuits[CircuitID(out.Memo.Circuit)]
	leg, ok := c.drop(out)
	if !ok {
		return
	}
	if !c.held {
		c.Reason = cmp.Or(c.Reason, reason)
	}
	e.handler.Cancelled(c, leg, reason)
	e.conclude(c)
}

// drop takes a lock out of a circuit, which may be nil.
func (c *Circuit) drop(out *channel.Lock) (Leg, bool) {
	if c == nil {
		return Leg{}, false
	}
	i := slices.IndexFunc(c.Outs, func(leg Leg) bool { return leg.Lock == out })
	if i < 0 {
		return Leg{}, false
	}
	leg := c.Outs[i]
	c.Outs = slices.Delete(c.Outs, i, i+1)
	return leg, true
}
