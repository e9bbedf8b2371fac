package kmg

import (
	"fmt"
	"slices"

	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// MaxMembers bounds the size of a group.
const MaxMembers = 32

// HubID is a hub's number in the registry, from 1.
type HubID uint32

// Round is one run of key generation. Every hash and proof of the run, and every key issued by
// the group that it forms, is bound to all of these fields.
type Round struct {
	ChainID  uint64
	Contract [20]byte
	Term     uint64
	Number   uint64
	// Members are in the contract's order. The i-th, from 0, holds the polynomial's value at i+1.
	Members []HubID
}

// Threshold is how many members it takes to issue a key: a majority.
func (r Round) Threshold() int { return len(r.Members)/2 + 1 }

func (r Round) check() error {
	distinct := slices.Compact(slices.Sorted(slices.Values(r.Members)))
	if n := len(r.Members); n == 0 || n > MaxMembers || len(distinct) != n || distinct[0] == 0 {
		return fmt.Errorf("%w: a round needs 1 to %d distinct members, numbered from 1", ErrMalformed, MaxMembers)
	}
	return nil
}

func (r Round) context() [32]byte {
	parts := [][]byte{word(r.ChainID), r.Contract[:], be64(r.Term), be64(r.Number)}
	for _, member := range r.Members {
		parts = append(parts, word(uint64(member)))
	}
	return digest(labelRound, parts...)
}

// position is where the polynomial is evaluated for a member, or 0 for anyone else.
func (r Round) position(member HubID) uint { return uint(slices.Index(r.Members, member) + 1) }

// RoundKey is the secret to which a member's shares are encrypted in one round. With the bulletin
// board it yields the member's share: it is all that a member must keep to resume after a crash,
// and must be erased when the round is over.
type RoundKey [32]byte

// NewRoundKey draws a key.
func NewRoundKey() RoundKey {
	secret := randomScalar()
	return secret.Bytes()
}

// Public is what the member posts to join the round: a point of G1, as EIP-2537 encodes it.
func (k RoundKey) Public() []byte {
	public := baseTimes(k.scalar())
	return encodePoint(&public)
}

func (k RoundKey) scalar() *fr.Element { return new(fr.Element).SetBytes(k[:]) }
