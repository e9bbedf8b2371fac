package wire

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"net"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/internal/peer"
	"github.com/splicer-pcn/splicer/internal/point"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

func keysOf(seed string) channel.Keys {
	return channel.NewKeys(crypto.ToECDSAUnsafe(crypto.Keccak256([]byte(seed))))
}

// impostor signs with its own key, and gives another's address.
type impostor struct{ channel.Keys }

func (impostor) Address() common.Address { return keysOf("client").Address() }

// meet has dialer talk to a hub, and returns what the hub's handshake gave.
func meet(t *testing.T, dialer func(*tls.Conn)) (Peer, error) {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	key, done := peer.LinkKey([32]byte{1}), make(chan error)
	var proved Peer
	go peer.Serve(ctx, listener, key, func(conn *tls.Conn) { //nolint:errcheck // it ends with ctx
		defer conn.Close()
		var err error
		proved, err = Handshake(conn, false, keysOf("hub"), channel.Domain{1}, Heartbeats)
		done <- err
	}, nil)
	conn, err := peer.Dial(ctx, listener.Addr().String(), peer.Public(key), nil)
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close()
	dialer(conn)
	err = <-done
	return proved, err
}

func TestHandshake(t *testing.T) {
	as := func(keys channel.Keys, domain channel.Domain) func(*tls.Conn) {
		return func(conn *tls.Conn) { _, _ = Handshake(conn, true, keys, domain, Aliases) }
	}
	if got, err := meet(t, as(keysOf("client"), channel.Domain{1})); err != nil || got != (Peer{keysOf("client").Address(), Aliases}) {
		t.Errorf("an honest client is %v: %v", got, err)
	}
	if _, err := meet(t, as(keysOf("client"), channel.Domain{2})); !errors.Is(err, ErrOtherNetwork) {
		t.Errorf("another network: %v", err)
	}
	var earlier hello
	_, _ = meet(t, func(conn *tls.Conn) {
		digest, _ := helloDigest(conn, true, channel.Domain{1})
		earlier = hello{Version: Version, Domain: channel.Domain{1}, Address: keysOf("client").Address(), Signature: keysOf("client").Sign(digest)}
		_ = Write(conn, &earlier)
	})
	for name, dialer := range map[string]func(*tls.Conn){
		"an impostor":   as(impostor{keysOf("other")}, channel.Domain{1}),
		"a replay":      func(conn *tls.Conn) { _ = Write(conn, &earlier) },
		"a reflection":  func(conn *tls.Conn) { _, _ = Read(conn, maxHello, &earlier), Write(conn, &earlier) },
		"a new version": func(conn *tls.Conn) { _ = Write(conn, &hello{Version: Version + 1}) },
	} {
		if got, err := meet(t, dialer); err == nil {
			t.Errorf("%s passes for %s", name, got.Address)
		}
	}
}

func TestFeaturesInAHello(t *testing.T) {
	for name, c := range map[string]struct {
		rest []rlp.RawValue
		want Features
		err  error
	}{
		"the first release": {},
		"both":              {rest: []rlp.RawValue{{0x03}}, want: Heartbeats | Aliases},
		"an unknown bit":    {rest: []rlp.RawValue{{0x41}}, want: Heartbeats | 0x40},
		"a bit past 64":     {rest: []rlp.RawValue{{0x89, 1, 0, 0, 0, 0, 0, 0, 0, 2}}, want: Aliases},
		"further elements":  {rest: []rlp.RawValue{{0x01}, {0xc1, 0x07}}, want: Heartbeats},
		"a list":            {rest: []rlp.RawValue{{0xc1, 0x01}}, err: errFeatures},
		"a leading zero":    {rest: []rlp.RawValue{{0x82, 0, 1}}, err: errFeatures},
	} {
		got, err := meet(t, func(conn *tls.Conn) {
			keys := keysOf("client")
			digest, _ := helloDigest(conn, true, channel.Domain{1})
			_ = Write(conn, &hello{Version: Version, Domain: channel.Domain{1}, Address: keys.Address(), Signature: keys.Sign(digest), Rest: c.rest})
		})
		if got.Features != c.want || !errors.Is(err, c.err) {
			t.Errorf("%s: features %b and error %v, want %b and %v", name, got.Features, err, c.want, c.err)
		}
	}
}

func TestHasNeedsEveryFeature(t *testing.T) {
	if both := Heartbeats | Aliases; !both.Has(Aliases) || Aliases.Has(Heartbeats) || Aliases.Has(both) {
		t.Error("Has is not a test for a subset")
	}
}

func TestTheFirstReleaseCanReadFeatures(t *testing.T) {
	var asReleased struct {
		Version   uint64
		Domain    [32]byte
		Address   [20]byte
		Signature channel.Signature
		Rest      []rlp.RawValue `rlp:"tail"`
	}
	var err error
	_, _ = meet(t, func(conn *tls.Conn) {
		err = Read(conn, 1024, &asReleased)
		_ = conn.Close()
	})
	if err != nil || asReleased.Version != 1 || len(asReleased.Rest) != 1 || !bytes.Equal(asReleased.Rest[0], []byte{0x01}) {
		t.Errorf("a hello with heartbeats reads as %+v: %v", asReleased, err)
	}
}

func TestAnOversizedFrameIsRefusedUnread(t *testing.T) {
	err := Read(bytes.NewReader([]byte{0xff, 0xff, 0xff, 0xff}), MaxHubFrame, new(Frame))
	if err == nil || !strings.Contains(err.Error(), "over the limit") {
		t.Error(err)
	}
}

func TestAFullLaneFitsInAFrame(t *testing.T) {
	most, _ := money.Parse("5000000000000000000000000000000000", 0)
	demand := len(new(Demand).Bytes()) + kmg.DemandOverhead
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
		_ = Read(bytes.NewReader(data), maxHello, new(hello))
		var frame Frame
		var again bytes.Buffer
		if Read(bytes.NewReader(data), 1<<16, &frame) == nil && (Write(&again, &frame) != nil || !bytes.HasPrefix(data, again.Bytes())) {
			t.Error("a frame has two encodings")
		}
	})
}

func FuzzPayloads(f *testing.F) {
	one, scalar := money.New(1), point.Scalar{1}
	f.Add((&Demand{Egress: 2, Amount: one, Blind: scalar, Units: 3}).Bytes())
	f.Add((&Transit{Next: 2, Amount: one, Offset: scalar}).Bytes())
	f.Add((&Delivery{Unit: 9, Total: one, Offset: scalar}).Bytes())
	f.Fuzz(func(t *testing.T, data []byte) {
		d, errDemand := ParseDemand(data)
		tr, errTransit := ParseTransit(data)
		de, errDelivery := ParseDelivery(data)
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
