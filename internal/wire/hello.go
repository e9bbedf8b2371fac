package wire

import (
	"crypto/tls"
	"errors"
	"fmt"
	"math"
	"math/big"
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

var errFeatures = errors.New("the features in the peer's hello are not a number")

// Features is a set of extensions to the link protocol. A node uses one only with a peer that announced
// it, and ignores those that it does not know.
type Features uint64

// The features, as their bits are numbered on the wire.
const (
	// Heartbeats says that a node sends an empty frame when it has had nothing else to say for a while.
	Heartbeats Features = 1 << iota
	// Aliases says that a wallet may name itself in notes by a secret alias.
	Aliases
)

// Has reports whether f holds all of wanted.
func (f Features) Has(wanted Features) bool { return f&wanted == wanted }

// announcement is the Rest of a hello. With no features, the hello is that of the first release.
func (f Features) announcement() []rlp.RawValue {
	if f == 0 {
		return nil
	}
	return []rlp.RawValue{rlp.AppendUint64(nil, uint64(f))}
}

type hello struct {
	Version   uint64
	Domain    channel.Domain
	Address   common.Address
	Signature channel.Signature
	// Rest starts with the sender's features, if it has any. What follows is left to later releases.
	Rest []rlp.RawValue `rlp:"tail"`
}

// features reads the first element of Rest: a number of any length, of which the low 64 bits count.
func (h *hello) features() (Features, error) {
	if len(h.Rest) == 0 {
		return 0, nil
	}
	bits := new(big.Int)
	if err := rlp.DecodeBytes(h.Rest[0], bits); err != nil {
		return 0, fmt.Errorf("%w: %w", errFeatures, err)
	}
	return Features(bits.And(bits, new(big.Int).SetUint64(math.MaxUint64)).Uint64()), nil
}

// Peer is the other end of a link, as its hello gives it.
type Peer struct {
	Address  common.Address
	Features Features
}

// Handshake proves this end's address to the peer, announces its features, and returns the peer's. Each end
// signs a secret of the TLS session and of its own side, so a proof is good for no other connection, nor reflected.
func Handshake(conn *tls.Conn, dialed bool, keys channel.Keys, domain channel.Domain, features Features) (Peer, error) {
	if err := conn.SetDeadline(time.Now().Add(handshakeTimeout)); err != nil {
		return Peer{}, err
	}
	mine, errMine := helloDigest(conn, dialed, domain)
	theirs, errTheirs := helloDigest(conn, !dialed, domain)
	if err := errors.Join(errMine, errTheirs); err != nil {
		return Peer{}, err
	}
	own := &hello{Version: Version, Domain: domain, Address: keys.Address(), Signature: keys.Sign(mine), Rest: features.announcement()}
	if err := Write(conn, own); err != nil {
		return Peer{}, err
	}
	var h hello
	switch err := Read(conn, maxHello, &h); {
	case err != nil:
		return Peer{}, err
	case h.Version != Version:
		return Peer{}, fmt.Errorf("the peer speaks link protocol %d, and this node %d", h.Version, Version)
	case h.Domain != domain:
		return Peer{}, ErrOtherNetwork
	case h.Address == keys.Address() || !keys.Verify(theirs, h.Signature, h.Address):
		return Peer{}, errors.New("the peer did not prove its address")
	}
	announced, err := h.features()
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
