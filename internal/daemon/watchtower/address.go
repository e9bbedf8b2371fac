package watchtower

import (
	"encoding/hex"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"strings"

	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/protocol/pasted"
)

// Address is where a tower is, and the key by which it is known.
type Address struct {
	Key      [32]byte
	Endpoint string
}

func (a Address) String() string { return hex.EncodeToString(a.Key[:]) + "@" + a.Endpoint }

// ErrAddress reports text that is not a watchtower's address.
var ErrAddress = errors.New("a watchtower's address is KEY@HOST:PORT")

// AddressOf gives the address of the tower in an unlocked home, for wallets that reach its machine as
// host. A port in host replaces the one on which the tower listens, as a router may forward another.
func AddressOf(h *home.Home, host string) (Address, error) {
	if h.Config.Role != home.Watchtower {
		return Address{}, fmt.Errorf("%s is the home of a %s, not of a watchtower", h.Dir, h.Config.Role)
	}
	_, port, _ := net.SplitHostPort(h.Config.Peer.Listen) // loading has checked it
	endpoint := pasted.Bare(host)
	if ip, err := netip.ParseAddr(strings.Trim(endpoint, "[]")); err == nil {
		endpoint = net.JoinHostPort(ip.String(), port)
	} else if !strings.Contains(endpoint, ":") {
		endpoint += ":" + port
	}
	if !peertls.IsEndpoint(endpoint) {
		return Address{}, fmt.Errorf("no wallet could dial %.80q: give a name or an IP address, and perhaps a port, such as tower.example.org:9745", endpoint)
	}
	return Address{peertls.Public(h.LinkKey()), endpoint}, nil
}

// ParseAddress reads what Address.String wrote. It refuses an address that can never be dialled, with
// which a wallet would run unguarded.
func ParseAddress(text string) (Address, error) {
	key, endpoint, _ := strings.Cut(pasted.Bare(text), "@")
	raw, err := hex.DecodeString(key)
	if err != nil || len(raw) != len(Address{}.Key) {
		return Address{}, fmt.Errorf("%w, where KEY is 64 hexadecimal digits", ErrAddress)
	}
	// What a tower listens on is no use to others, but does lead to it from the same machine.
	if host, port, err := net.SplitHostPort(endpoint); err == nil && (host == "" || net.ParseIP(host).IsUnspecified()) {
		endpoint = net.JoinHostPort("localhost", port)
	}
	if !peertls.IsEndpoint(endpoint) {
		return Address{}, fmt.Errorf("%w, and %.80q is not a host and a port", ErrAddress, endpoint)
	}
	return Address{[32]byte(raw), endpoint}, nil
}
