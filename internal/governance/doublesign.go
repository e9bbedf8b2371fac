package governance

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/money"
)

// SignedState is a state of a lane with the accused's signature, whether it pays or is paid.
type SignedState struct {
	Number     uint64
	Paid       money.Amount
	LocksRoot  common.Hash
	LastExpiry uint64
	Signature  []byte
}

// DoubleSignCall slashes the candidate that signed two states of payer's lane under one number,
// and rewards whoever sends it. It reverts with NothingToSlash if the signer has no stake to lose.
func DoubleSignCall(network chain.Network, channel common.Hash, payer common.Address, a, b SignedState) chain.Call {
	lane := func(s SignedState) registrybind.Lane {
		return registrybind.Lane{Channel: channel, Payer: payer, Number: s.Number, Paid: s.Paid.Big(), LocksRoot: s.LocksRoot, LastExpiry: s.LastExpiry}
	}
	return chain.Call{
		To:    &network.Registry,
		Data:  registry.PackReportDoubleSigning(lane(a), a.Signature, lane(b), b.Signature),
		Label: "report double signing",
	}
}
