package kmg

import (
	"fmt"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// GroupKey is the public key of the group that one round formed. It is all that a sender needs of the group.
type GroupKey struct {
	context [32]byte
	number  uint64
	point   bls.G1Affine
}

// NewGroupKey reads a round's key as the contract gives it.
func NewGroupKey(round Round, point []byte) (GroupKey, error) {
	decoded, err := decodePoint(point)
	if err != nil {
		return GroupKey{}, fmt.Errorf("the key of round %d is %w", round.Number, err)
	}
	return GroupKey{context: round.context(), number: round.Number, point: decoded}, nil
}

// String gives the compressed point in hex.
func (k GroupKey) String() string { return fmt.Sprintf("0x%x", k.point.Bytes()) }

// Group is the public outcome of a round: the commitments to the polynomial that its members share.
type Group struct {
	round       Round
	commitments []bls.G1Affine
}

// Key is the group's public key.
func (g *Group) Key() GroupKey {
	return GroupKey{context: g.round.context(), number: g.round.Number, point: g.commitments[0]}
}

// Bytes encodes the commitments.
func (g *Group) Bytes() []byte {
	encoded := []byte{version}
	for k := range g.commitments {
		encoded = append(encoded, encodePoint(&g.commitments[k])...)
	}
	return encoded
}

// ParseGroup reads what Group.Bytes wrote for that round.
func ParseGroup(round Round, encoded []byte) (*Group, error) {
	if err := round.check(); err != nil {
		return nil, err
	}
	rest, err := body("group", encoded, 1+round.Threshold()*pointSize)
	if err != nil {
		return nil, err
	}
	commitments, err := decodePoints(rest)
	if err != nil {
		return nil, err
	}
	return &Group{round: round, commitments: commitments}, nil
}

// Share is a member's secret part of the group's key.
type Share struct {
	context [32]byte
	secret  fr.Element
}

// Bytes encodes the share, in the clear.
func (s Share) Bytes() []byte {
	secret := s.secret.Bytes()
	return append(append([]byte{version}, s.context[:]...), secret[:]...)
}

// ParseShare reads what Share.Bytes wrote.
func ParseShare(encoded []byte) (Share, error) {
	rest, err := body("share", encoded, 1+32+fr.Bytes)
	if err != nil {
		return Share{}, err
	}
	s := Share{context: [32]byte(take(&rest, 32))}
	if s.secret.SetBytesCanonical(rest) != nil {
		return Share{}, fmt.Errorf("%w: the share is out of range", ErrMalformed)
	}
	return s, nil
}
