package wire

import (
	"errors"
	"fmt"
	"math"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
)

// Version numbers the link protocol.
const Version = 1

// ErrFeatures reports a hello that is malformed.
var ErrFeatures = errors.New("the features in the peer's hello are not a number")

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

// Announcement is the Rest of a hello. With no features, the hello is that of the first release.
func (f Features) Announcement() []rlp.RawValue {
	if f == 0 {
		return nil
	}
	return []rlp.RawValue{rlp.AppendUint64(nil, uint64(f))}
}

// Hello is the first message of each end of a link.
type Hello struct {
	Version   uint64
	Domain    channel.Domain
	Address   common.Address
	Signature channel.Signature
	// Rest starts with the sender's features, if it has any. What follows is left to later releases.
	Rest []rlp.RawValue `rlp:"tail"`
}

// Features reads the first element of Rest: a number of any length, of which the low 64 bits count.
func (h *Hello) Features() (Features, error) {
	if len(h.Rest) == 0 {
		return 0, nil
	}
	bits := new(big.Int)
	if err := rlp.DecodeBytes(h.Rest[0], bits); err != nil {
		return 0, fmt.Errorf("%w: %w", ErrFeatures, err)
	}
	return Features(bits.And(bits, new(big.Int).SetUint64(math.MaxUint64)).Uint64()), nil
}
