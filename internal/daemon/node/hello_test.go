package node

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"net"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
)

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
	key, done := peertls.LinkKey([32]byte{1}), make(chan error)
	var proved Peer
	go peertls.Serve(ctx, listener, key, func(conn *tls.Conn) { //nolint:errcheck // it ends with ctx
		defer conn.Close()
		var err error
		proved, err = Handshake(conn, false, keysOf("hub"), channel.Domain{1}, wire.Heartbeats)
		done <- err
	}, nil)
	conn, err := peertls.Dial(ctx, listener.Addr().String(), peertls.Public(key), nil)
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
		return func(conn *tls.Conn) { _, _ = Handshake(conn, true, keys, domain, wire.Aliases) }
	}
	if got, err := meet(t, as(keysOf("client"), channel.Domain{1})); err != nil || got != (Peer{keysOf("client").Address(), wire.Aliases}) {
		t.Errorf("an honest client is %v: %v", got, err)
	}
	if _, err := meet(t, as(keysOf("client"), channel.Domain{2})); !errors.Is(err, ErrOtherNetwork) {
		t.Errorf("another network: %v", err)
	}
	var earlier wire.Hello
	_, _ = meet(t, func(conn *tls.Conn) {
		digest, _ := helloDigest(conn, true, channel.Domain{1})
		earlier = wire.Hello{Version: wire.Version, Domain: channel.Domain{1}, Address: keysOf("client").Address(), Signature: keysOf("client").Sign(digest)}
		_ = wire.Write(conn, &earlier)
	})
	for name, dialer := range map[string]func(*tls.Conn){
		"an impostor":   as(impostor{keysOf("other")}, channel.Domain{1}),
		"a replay":      func(conn *tls.Conn) { _ = wire.Write(conn, &earlier) },
		"a reflection":  func(conn *tls.Conn) { _, _ = wire.Read(conn, maxHello, &earlier), wire.Write(conn, &earlier) },
		"a new version": func(conn *tls.Conn) { _ = wire.Write(conn, &wire.Hello{Version: wire.Version + 1}) },
	} {
		if got, err := meet(t, dialer); err == nil {
			t.Errorf("%s passes for %s", name, got.Address)
		}
	}
}

func TestFeaturesInAHello(t *testing.T) {
	for name, c := range map[string]struct {
		rest []rlp.RawValue
		want wire.Features
		err  error
	}{
		"the first release": {},
		"both":              {rest: []rlp.RawValue{{0x03}}, want: wire.Heartbeats | wire.Aliases},
		"an unknown bit":    {rest: []rlp.RawValue{{0x41}}, want: wire.Heartbeats | 0x40},
		"a bit past 64":     {rest: []rlp.RawValue{{0x89, 1, 0, 0, 0, 0, 0, 0, 0, 2}}, want: wire.Aliases},
		"further elements":  {rest: []rlp.RawValue{{0x01}, {0xc1, 0x07}}, want: wire.Heartbeats},
		"a list":            {rest: []rlp.RawValue{{0xc1, 0x01}}, err: wire.ErrFeatures},
		"a leading zero":    {rest: []rlp.RawValue{{0x82, 0, 1}}, err: wire.ErrFeatures},
	} {
		got, err := meet(t, func(conn *tls.Conn) {
			keys := keysOf("client")
			digest, _ := helloDigest(conn, true, channel.Domain{1})
			_ = wire.Write(conn, &wire.Hello{Version: wire.Version, Domain: channel.Domain{1}, Address: keys.Address(), Signature: keys.Sign(digest), Rest: c.rest})
		})
		if got.Features != c.want || !errors.Is(err, c.err) {
			t.Errorf("%s: features %b and error %v, want %b and %v", name, got.Features, err, c.want, c.err)
		}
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
		err = wire.Read(conn, 1024, &asReleased)
		_ = conn.Close()
	})
	if err != nil || asReleased.Version != 1 || len(asReleased.Rest) != 1 || !bytes.Equal(asReleased.Rest[0], []byte{0x01}) {
		t.Errorf("a hello with heartbeats reads as %+v: %v", asReleased, err)
	}
}
