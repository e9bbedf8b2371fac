// Package sealed is what travels encrypted with a payment: the note in an invoice, a sender's demand, and
// the instructions in each unit. Package kmg does the sealing, apart from that of notes under tickets.
package sealed

import (
	"encoding/binary"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// The payloads below are sealed, so they have fixed layouts: a length would tell of the amount.

// ErrPayload reports a sealed payload that opened, and is not what it should be.
var ErrPayload = errors.New("malformed payload")

// Note names an invoice's recipient to its hub, and to nobody else.
type Note [common.AddressLength + kmg.NoteOverhead]byte

// NoteContext binds a note to one invoice, so that nobody can use it to send the recipient other locks.
func NoteContext(p point.Point, amount money.Amount) []byte {
	return appendAmount(p[:], amount)
}

// PaymentTag is a random name that ingress gives a payment, for egress alone.
type PaymentTag [16]byte

// Demand is what a sender asks of its ingress hub.
type Demand struct {
	Egress roster.ID
	Amount money.Amount
	// Blind is the scalar of the sender's lock less that of the invoice.
	Blind point.Scalar
	Note  Note
	// Units forces a number of units, or is 0.
	Units uint8
}

// Transit is what a hub on the way reads of a unit.
type Transit struct {
	Next   roster.ID
	Amount money.Amount
	// Offset is the scalar of the next lock less that of the one that brought the unit.
	Offset point.Scalar
}

// Delivery is what egress reads of a unit.
type Delivery struct {
	Payment PaymentTag
	Unit    router.UnitID
	Total   money.Amount
	// Offset is the scalar of the unit's lock less that of the invoice.
	Offset point.Scalar
	Note   Note
}

// Bytes encodes the demand.
func (d *Demand) Bytes() []byte {
	b := binary.BigEndian.AppendUint32(make([]byte, 0, 128), uint32(d.Egress))
	return append(append(append(appendAmount(b, d.Amount), d.Blind[:]...), d.Note[:]...), d.Units)
}

// Bytes encodes the instructions.
func (t *Transit) Bytes() []byte {
	b := binary.BigEndian.AppendUint32(make([]byte, 0, kmg.TransitPayloadSize), uint32(t.Next))
	return append(appendAmount(b, t.Amount), t.Offset[:]...)
}

// Bytes encodes the delivery.
func (d *Delivery) Bytes() []byte {
	b := binary.BigEndian.AppendUint64(append(make([]byte, 0, kmg.FinalPayloadSize), d.Payment[:]...), uint64(d.Unit))
	return append(append(appendAmount(b, d.Total), d.Offset[:]...), d.Note[:]...)
}

// ParseDemand reads what Demand.Bytes wrote.
func ParseDemand(b []byte) (Demand, error) {
	r := reader{rest: b}
	d := Demand{r.hub(), r.amount(), r.scalar(), r.note(), r.take(1)[0]}
	return d, r.err
}

// ParseTransit reads what Transit.Bytes wrote.
func ParseTransit(b []byte) (Transit, error) {
	r := reader{rest: b}
	t := Transit{r.hub(), r.amount(), r.scalar()}
	return t, r.err
}

// ParseDelivery reads what Delivery.Bytes wrote.
func ParseDelivery(b []byte) (Delivery, error) {
	r := reader{rest: b}
	d := Delivery{PaymentTag(r.take(len(PaymentTag{}))), router.UnitID(binary.BigEndian.Uint64(r.take(8))), r.amount(), r.scalar(), r.note()}
	return d, r.err
}

func appendAmount(b []byte, a money.Amount) []byte {
	encoded := a.Bytes()
	return append(b, encoded[:]...)
}

// reader takes fields off the front of a payload, and ignores the padding behind them.
type reader struct {
	rest []byte
	err  error
}

func (r *reader) take(n int) (field []byte) {
	if len(r.rest) < n {
		r.err = ErrPayload
		return make([]byte, n)
	}
	field = r.rest[:n]
	r.rest = r.rest[n:]
	return field
}

func (r *reader) hub() roster.ID { return roster.ID(binary.BigEndian.Uint32(r.take(4))) }
func (r *reader) note() Note     { return Note(r.take(len(Note{}))) }

func (r *reader) amount() money.Amount {
	a, err := money.FromBytes([16]byte(r.take(16)))
	if err != nil || a.IsZero() {
		r.err = ErrPayload
	}
	return a
}

func (r *reader) scalar() point.Scalar {
	s := point.Scalar(r.take(len(point.Scalar{})))
	if !s.Valid() {
		r.err = ErrPayload
	}
	return s
}
