package registry

import (
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/money"
)

// SignedState is a state of a lane with the accused's signature, whether it pays or is paid.
type SignedState struct {
	Number     uint64        `json:"number"`
	Paid       money.Amount  `json:"paid"`
	LocksRoot  common.Hash   `json:"locks_root"`
	LastExpiry uint64        `json:"last_expiry"`
	Signature  hexutil.Bytes `json:"signature"`
}

// EvidenceVersion is the version of an evidence file.
const EvidenceVersion = 1

// Evidence is a file that proves a double signature. Anyone who has it can report it.
type Evidence struct {
	Version int            `json:"version"`
	Channel common.Hash    `json:"channel"`
	Payer   common.Address `json:"payer"`
	States  []SignedState  `json:"states"`
}

// ParseEvidence checks the file's form. Whether it proves anything is for the registry to say.
func ParseEvidence(file *textfile.File) (Evidence, error) {
	var e Evidence
	if err := file.JSON(&e); err != nil {
		return e, err
	}
	if e.Version != EvidenceVersion {
		return e, file.ErrorAt([]any{"version"}, "must be %d", EvidenceVersion)
	}
	if len(e.States) != 2 {
		return e, file.ErrorAt([]any{"states"}, "has %d states, and a proof has 2", len(e.States))
	}
	for i, state := range e.States {
		if len(state.Signature) != crypto.SignatureLength {
			return e, file.ErrorAt([]any{"states", i, "signature"}, "must have %d bytes", crypto.SignatureLength)
		}
	}
	return e, nil
}

// DoubleSignCall slashes the candidate that signed two states of payer's lane under one number. Only
// the first revision rewards the sender. It reverts with NothingToSlash if the signer has no stake to lose.
func DoubleSignCall(network chain.Network, channel common.Hash, payer common.Address, a, b SignedState) chain.Call {
	lane := func(s SignedState) registrybind.Lane {
		return registrybind.Lane{Channel: channel, Payer: payer, Number: s.Number, Paid: s.Paid.Big(), LocksRoot: s.LocksRoot, LastExpiry: s.LastExpiry}
	}
	return chain.Call{
		To:    &network.Registry,
		Data:  contract.PackReportDoubleSigning(lane(a), a.Signature, lane(b), b.Signature),
		Label: "report double signing",
	}
}
