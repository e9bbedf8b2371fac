package wire

import (
	"crypto/tls"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/channel"
)

// Version numbers the link protocol.
const Version = 1

const (
	maxHello         = 1024
	handshakeTimeout = 10 * time.Second
)

var helloType = crypto.Keccak256([]byte("Hello(bytes32 session)"))

// ErrOtherNetwork reports a peer whose channels are in another contract or on another chain.
var ErrOtherNetwork = errors.New("the peer belongs to another network")

type hello struct {
	Version   uint64
	Domain    channel.Domain
	Address   common.Address
	Signature channel.Signature
	// Later versions may say more, and still be told apart by their number.
	Rest []rlp.RawValue `rlp:"tail"`
}

// Handshake proves this end's address to the peer, and returns the peer's. Each end signs a secret
// of the TLS session and of its own side, so a proof is good for no other connection, nor reflected.
func Handshake(conn *tls.Conn, dialed bool, keys channel.Keys, domain channel.Domain) (common.Address, error) {
	if err := conn.SetDeadline(time.Now().Add(handshakeTimeout)); err != nil {
		return common.Address{}, err
	}
	mine, errMine := helloDigest(conn, dialed, domain)
	theirs, errTheirs := helloDigest(conn, !dialed, domain)
	if err := errors.Join(errMine, errTheirs); err != nil {
		return common.Address{}, err
	}
	if err := Write(conn, &hello{Version: Version, Domain: domain, Address: keys.Address(), Signature: keys.Sign(mine)}); err != nil {
		return common.Address{}, err
	}
	var h hello
	switch err := Read(conn, maxHello, &h); {
	case err != nil:
		return common.Address{}, err
	case h.Version != Version:
		return common.Address{}, fmt.Errorf("the peer speaks link protocol %d, and this node %d", h.Version, Version)
	case h.Domain != domain:
		return common.Address{}, ErrOtherNetwork
	case h.Address == keys.Address() || !keys.Verify(theirs, h.Signature, h.Address):
		return common.Address{}, errors.New("the peer did not prove its address")
	}
	return h.Address, conn.SetDeadline(time.Time{})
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
