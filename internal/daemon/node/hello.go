package node

import (
	"crypto/tls"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
)

const (
	maxHello         = 1024
	handshakeTimeout = 10 * time.Second
)

var helloType = crypto.Keccak256([]byte("Hello(bytes32 session)"))

// ErrOtherNetwork reports a peer whose channels are in another contract or on another chain.
var ErrOtherNetwork = errors.New("the peer belongs to another network")

// Peer is the other end of a link, as its hello gives it.
type Peer struct {
	Address  common.Address
	Features wire.Features
}

// Handshake proves this end's address to the peer, announces its features, and returns the peer's. Each end
// signs a secret of the TLS session and of its own side, so a proof is good for no other connection, nor reflected.
func Handshake(conn *tls.Conn, dialed bool, keys channel.Keys, domain channel.Domain, features wire.Features) (Peer, error) {
	if err := conn.SetDeadline(time.Now().Add(handshakeTimeout)); err != nil {
		return Peer{}, err
	}
	mine, errMine := helloDigest(conn, dialed, domain)
	theirs, errTheirs := helloDigest(conn, !dialed, domain)
	if err := errors.Join(errMine, errTheirs); err != nil {
		return Peer{}, err
	}
	own := &wire.Hello{Version: wire.Version, Domain: domain, Address: keys.Address(), Signature: keys.Sign(mine), Rest: features.Announcement()}
	if err := wire.Write(conn, own); err != nil {
		return Peer{}, err
	}
	var h wire.Hello
	switch err := wire.Read(conn, maxHello, &h); {
	case err != nil:
		return Peer{}, err
	case h.Version != wire.Version:
		return Peer{}, fmt.Errorf("the peer speaks link protocol %d, and this node %d", h.Version, wire.Version)
	case h.Domain != domain:
		return Peer{}, ErrOtherNetwork
	case h.Address == keys.Address() || !keys.Verify(theirs, h.Signature, h.Address):
		return Peer{}, errors.New("the peer did not prove its address")
	}
	announced, err := h.Features()
	if err != nil {
		return Peer{}, err
	}
	return Peer{h.Address, announced}, conn.SetDeadline(time.Time{})
}

func helloDigest(conn *tls.Conn, dialer bool, domain channel.Domain) (common.Hash, error) {
	side := "listener"
	if dialer {
		side = "dialer"
	}
	state := conn.ConnectionState()
	session, err := state.ExportKeyingMaterial("EXPORTER-splicer-hello", []byte(side), common.HashLength)
	return domain.Digest(crypto.Keccak256Hash(helloType, session)), err
}
