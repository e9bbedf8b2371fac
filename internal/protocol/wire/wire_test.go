package wire

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

func TestAnOversizedFrameIsRefusedUnread(t *testing.T) {
	err := Read(bytes.NewReader([]byte{0xff, 0xff, 0xff, 0xff}), MaxHubFrame, new(Frame))
	if err == nil || !strings.Contains(err.Error(), "over the limit") {
		t.Error(err)
	}
}

func TestAFullLaneFitsInAFrame(t *testing.T) {
	most, _ := money.Parse("5000000000000000000000000000000000", 0)
	demand := len(new(sealed.Demand).Bytes()) + kmg.DemandOverhead
	for limit, packet := range map[int]int{MaxHubFrame: kmg.PacketSize + 1, MaxClientFrame: demand} {
		m := channel.Message{Update: new(channel.Update)}
		for range channel.MaxLocks {
			m.Update.Adds = append(m.Update.Adds, channel.Add{ID: 1 << 60, Amount: most, Expiry: 1 << 40, Packet: make([]byte, packet)})
			m.Update.Settles, m.Reveals = append(m.Update.Settles, 1<<60), append(m.Reveals, channel.Reveal{ID: 1 << 60})
		}
		var stream bytes.Buffer
		if err := errors.Join(Write(&stream, &Frame{Channels: []channel.Message{m, m}}), Read(&stream, limit, new(Frame))); err != nil {
			t.Error(err)
		}
	}
}

func FuzzFrame(f *testing.F) {
	var seed bytes.Buffer
	_ = Write(&seed, &Frame{
		Channels: []channel.Message{{Sync: new(channel.Sync), Update: &channel.Update{Adds: make([]channel.Add, 1)}, Reveals: make([]channel.Reveal, 1)}},
		Welcome:  &Welcome{Card: []byte("card")}, Offer: new(Offer), Report: &router.Report{Links: make([]router.LinkReport, 1)},
	})
	f.Add(seed.Bytes())
	f.Fuzz(func(t *testing.T, data []byte) {
		_ = Read(bytes.NewReader(data), 1024, new(Hello))
		var frame Frame
		var again bytes.Buffer
		if Read(bytes.NewReader(data), 1<<16, &frame) == nil && (Write(&again, &frame) != nil || !bytes.HasPrefix(data, again.Bytes())) {
			t.Error("a frame has two encodings")
		}
	})
}

func FuzzPayloads(f *testing.F) {
	one, scalar := money.New(1), point.Scalar{1}
	f.Add((&sealed.Demand{Egress: 2, Amount: one, Blind: scalar, Units: 3}).Bytes())
	f.Add((&sealed.Transit{Next: 2, Amount: one, Offset: scalar}).Bytes())
	f.Add((&sealed.Delivery{Unit: 9, Total: one, Offset: scalar}).Bytes())
	f.Fuzz(func(t *testing.T, data []byte) {
		d, errDemand := sealed.ParseDemand(data)
		tr, errTransit := sealed.ParseTransit(data)
		de, errDelivery := sealed.ParseDelivery(data)
		if errDemand == nil && !bytes.HasPrefix(data, d.Bytes()) || errTransit == nil && !bytes.HasPrefix(data, tr.Bytes()) ||
			errDelivery == nil && !bytes.HasPrefix(data, de.Bytes()) {
			t.Error("a payload reads as something that was not written")
		}
	})
}

func TestAFrameHasOneMessageForEachChannel(t *testing.T) {
	frame := Frame{Channels: []channel.Message{{Channel: channel.ID{1}}, {Channel: channel.ID{2}}}}
	if err := frame.Check(); err != nil {
		t.Error(err)
	}
	frame.Channels = append(frame.Channels, frame.Channels[0])
	if frame.Check() == nil {
		t.Error("a second message for a channel passed")
	}
}

func TestHasNeedsEveryFeature(t *testing.T) {
	if both := Heartbeats | Aliases; !both.Has(Aliases) || Aliases.Has(Heartbeats) || Aliases.Has(both) {
		t.Error("Has is not a test for a subset")
	}
}
