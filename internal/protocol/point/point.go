package point

import (
	"errors"

	"github.com/consensys/gnark-crypto/ecc/secp256k1"
	"github.com/consensys/gnark-crypto/ecc/secp256k1/fp"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

// ErrNotOnCurve reports bytes that are no point of the curve.
var ErrNotOnCurve = errors.New("not a point of secp256k1")

// Point is a curve point: x then y, each in big-endian order.
type Point [64]byte

// OfSecret returns s·G in constant time, for a scalar that must stay secret.
func OfSecret(s Scalar) (p Point) {
	x, y := crypto.S256().ScalarBaseMult(s[:])
	x.FillBytes(p[:32])
	y.FillBytes(p[32:])
	return p
}

// Valid reports whether p lies on the curve. The point at infinity does not.
func (p Point) Valid() bool {
	a, ok := p.affine()
	return ok && !a.IsInfinity() && a.IsOnCurve()
}

// Address is how the contract names p.
func (p Point) Address() common.Address {
	hash := crypto.Keccak256Hash(p[:])
	return common.Address(hash[12:])
}

// Compressed returns p in 33 bytes.
func (p Point) Compressed() (b [33]byte) {
	b[0] = 2 | p[63]&1
	copy(b[1:], p[:32])
	return b
}

// Decompress reads what Compressed wrote.
func Decompress(b [33]byte) (p Point, err error) {
	key, err := crypto.DecompressPubkey(b[:])
	if err != nil {
		return p, ErrNotOnCurve
	}
	return Point(crypto.FromECDSAPub(key)[1:]), nil
}

// Shift returns p + offset·G. Its time depends on the offset.
func (p Point) Shift(offset Scalar) Point {
	a, _ := p.affine()
	sum := times(offset)
	return encode(a.FromJacobian(sum.AddMixed(&a)))
}

// IsShift reports whether p = base + offset·G, with no inversion.
func (p Point) IsShift(base Point, offset Scalar) bool {
	a, ok := p.affine()
	b, _ := base.affine()
	var want secp256k1.G1Jac
	sum := times(offset)
	return ok && sum.AddMixed(&b).Equal(want.FromAffine(&a))
}

// OpenedBy reports whether p = s·G. Its time depends on s, so it is for scalars already revealed.
func (p Point) OpenedBy(s Scalar) bool { return s.Valid() && p.IsShift(Point{}, s) }

func (p Point) affine() (a secp256k1.G1Affine, ok bool) {
	x, errX := fp.BigEndian.Element((*[32]byte)(p[:32]))
	y, errY := fp.BigEndian.Element((*[32]byte)(p[32:]))
	return secp256k1.G1Affine{X: x, Y: y}, errX == nil && errY == nil
}

func encode(a *secp256k1.G1Affine) (p Point) {
	fp.BigEndian.PutElement((*[32]byte)(p[:32]), a.X)
	fp.BigEndian.PutElement((*[32]byte)(p[32:]), a.Y)
	return p
}
