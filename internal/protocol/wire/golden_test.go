package wire

import (
	"bytes"
	"encoding/hex"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// released reads bytes that the first release wrote. Nodes of that release still run, so these files
// never change: a test that disagrees with one has found a break in the protocol.
func released(t *testing.T, name string) []byte {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", "released", name+".hex"))
	if err != nil {
		t.Fatal(err)
	}
	golden, err := hex.DecodeString(strings.Join(strings.Fields(string(text)), ""))
	if err != nil {
		t.Fatal(err)
	}
	return golden
}

// counting fills an array with bytes that count up from first, so that no two fields look alike.
func counting[Array any](first byte) (array Array) {
	elements := reflect.ValueOf(&array).Elem().Bytes()
	for i := range elements {
		elements[i] = first + byte(i)
	}
	return array
}

func releasedHello() *Hello {
	return &Hello{
		Version: 1, Domain: counting[channel.Domain](1), Address: counting[common.Address](2),
		Signature: counting[channel.Signature](3), Rest: []rlp.RawValue{},
	}
}

func fullMessage() channel.Message {
	state := func(n byte) channel.State {
		return channel.State{Number: uint64(n), Paid: money.New(1000 * uint64(n)), Root: counting[common.Hash](n), LastExpiry: 1_800_000_000 + chaintime.Time(n)}
	}
	signature := counting[channel.Signature]
	closing := signature(19)
	return channel.Message{
		Channel: counting[channel.ID](1),
		Sync: &channel.Sync{
			Reply: true,
			Out:   channel.Signed{State: state(2), Payer: signature(3), Payee: signature(4)},
			In:    channel.Signed{State: state(5), Payer: signature(6), Payee: signature(7)},
		},
		Seen: &channel.Seen{Mine: money.New(8), Yours: money.New(1 << 63).Add(money.New(1 << 63))},
		Ack:  &channel.Ack{Number: 9, Signature: signature(10)},
		Update: &channel.Update{
			State: state(11), Signature: signature(12), Settles: []channel.LockID{13, 300}, Cancels: []channel.LockID{14},
			Adds: []channel.Add{{ID: 301, Point: counting[point.Point](15), Amount: money.New(302), Expiry: 303, Packet: []byte("packet")}},
		},
		Reveals:    []channel.Reveal{{ID: 304, Scalar: counting[point.Scalar](16)}},
		Refusals:   []channel.Refusal{{ID: 305, Reason: channel.RecipientOffline}},
		Withdrawal: &channel.Withdrawal{Total: money.New(306), Expiry: 307},
		Approval:   &channel.Approval{Withdrawal: channel.Withdrawal{Total: money.New(308), Expiry: 309}, Signature: signature(18)},
		Shutdown:   true,
		Close:      &closing,
	}
}

func fullFrame() *Frame {
	return &Frame{
		Channels: []channel.Message{
			fullMessage(),
			{Channel: counting[channel.ID](20), Reveals: []channel.Reveal{}, Refusals: []channel.Refusal{}},
		},
		Welcome:     &Welcome{Card: []byte("card"), Fees: Fees{Base: money.New(401), Rate: 402}, Closing: true, MaxPayments: 403},
		Offer:       &Offer{Number: 404, Sealed: []byte("sealed")},
		Accepted:    405,
		WantTickets: true,
		Tickets:     []sealed.Ticket{{Name: counting[[32]byte](21), Key: counting[[32]byte](22)}},
		Report: &router.Report{From: 406, Number: 407, Links: []router.LinkReport{{
			Peer: 408, Send: money.New(409), Withheld: money.New(410), Receive: money.New(411), Capacity: money.New(412),
			Queued: money.New(413), CapacityPrice: 414, FeeRate: 415,
		}}},
		Arrivals:  []Arrival{{Unit: 416, Marked: true}},
		Abandoned: []sealed.PaymentTag{counting[sealed.PaymentTag](23)},
	}
}

func TestReleasedMessagesKeepTheirBytes(t *testing.T) {
	for name, value := range map[string]any{
		"hello":      releasedHello(),
		"full-frame": fullFrame(),
		// Decoding gives empty lists, not nil ones.
		"empty-frame": &Frame{Channels: []channel.Message{}, Tickets: []sealed.Ticket{}, Arrivals: []Arrival{}, Abandoned: []sealed.PaymentTag{}},
	} {
		t.Run(name, func(t *testing.T) {
			golden := released(t, name)
			var written bytes.Buffer
			if err := Write(&written, value); err != nil || !bytes.Equal(written.Bytes(), golden) {
				t.Errorf("it is written as %x, and not as released: %v", written.Bytes(), err)
			}
			read := reflect.New(reflect.TypeOf(value).Elem()).Interface()
			if err := Read(bytes.NewReader(golden), MaxClientFrame, read); err != nil || !reflect.DeepEqual(read, value) {
				t.Errorf("the released bytes are read as %+v: %v", read, err)
			}
		})
	}
}

func checkPayload[Payload comparable](t *testing.T, name string, value Payload, encode func(*Payload) []byte, parse func([]byte) (Payload, error)) {
	t.Helper()
	golden := released(t, name)
	if written := encode(&value); !bytes.Equal(written, golden) {
		t.Errorf("a %s is written as %x, and not as released", name, written)
	}
	if read, err := parse(golden); err != nil || read != value {
		t.Errorf("a released %s is read as %+v: %v", name, read, err)
	}
}

func TestReleasedPayloadsKeepTheirLayouts(t *testing.T) {
	scalar, note := counting[point.Scalar](1), counting[sealed.Note](2)
	checkPayload(t, "demand", sealed.Demand{Egress: 501, Amount: money.New(502), Blind: scalar, Note: note, Units: 53}, (*sealed.Demand).Bytes, sealed.ParseDemand)
	checkPayload(t, "transit", sealed.Transit{Next: 504, Amount: money.New(505), Offset: scalar}, (*sealed.Transit).Bytes, sealed.ParseTransit)
	checkPayload(t, "delivery", sealed.Delivery{Payment: counting[sealed.PaymentTag](3), Unit: 506, Total: money.New(507), Offset: scalar, Note: note},
		(*sealed.Delivery).Bytes, sealed.ParseDelivery)
	if bound := sealed.NoteContext(counting[point.Point](4), money.New(508)); !bytes.Equal(bound, released(t, "note-context")) {
		t.Errorf("a note is bound to %x, and not as released", bound)
	}
}

func TestReleasedReasonsKeepTheirNumbers(t *testing.T) {
	for i, reason := range []channel.Reason{
		channel.Interrupted, channel.Expired, channel.Unreadable, channel.UnknownSession, channel.NoCapacity, channel.NoRoute,
		channel.TimedOut, channel.Overloaded, channel.FeeTooLow, channel.ExpiryTooSoon, channel.NotServing, channel.NoGroupKey,
		channel.RecipientOffline, channel.RecipientFull, channel.UnknownInvoice, channel.InvoicePaid, channel.InvoiceExpired, channel.WrongAmount,
	} {
		if int(reason) != i+1 {
			t.Errorf("%q was released as %d, and is now %d", reason, i+1, int(reason))
		}
	}
}
