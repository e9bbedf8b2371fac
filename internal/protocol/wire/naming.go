package wire

import (
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
)

// Naming tells a hub how a wallet's notes name it. Whoever knows a name can seal a note for it, and learn
// from the hub's answer whether the wallet is there and what it can receive. So the name is a secret alias.
type Naming struct {
	Secret [32]byte
	// AddressUntil is when the last of the invoices expires whose notes hold the wallet's address.
	AddressUntil chaintime.Time
}

// Alias is the name of the wallet at that address. It is a hash, so that no wallet can choose another's name.
func (n *Naming) Alias(owner common.Address) common.Address {
	return common.BytesToAddress(crypto.Keccak256([]byte("splicer/alias/1"), owner[:], n.Secret[:]))
}
