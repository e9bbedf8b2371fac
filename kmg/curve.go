package kmg

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"
	"slices"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fp"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// version leads every format that leaves the process.
const version = 1

// Labels separate the uses of SHA-256, HKDF, HPKE and Ed25519. KeyGroup.sol repeats the first six.
const (
	labelRound     = "splicer/kmg/round/1"
	labelBoard     = "splicer/kmg/board/1"
	labelDealing   = "splicer/kmg/dealing/1"
	labelKnowledge = "splicer/kmg/knowledge/1"
	labelShare     = "splicer/kmg/share/1"
	labelComplaint = "splicer/kmg/complaint/1"
	labelIdentity  = "SPLICER-KMG-V01-CS01-with-BLS12381G2_XMD:SHA-256_SSWU_RO_"
	labelKEM       = "splicer/kmg/kem/1"
	labelCard      = "splicer/kmg/card/1"
	labelSession   = "splicer/kmg/session/1"
	labelConfirm   = "splicer/kmg/confirm/1"
	labelTag       = "splicer/kmg/tag/1"
	labelDemand    = "splicer/kmg/demand/1"
	labelLayer     = "splicer/kmg/layer/1"
	labelUnitName  = "splicer/kmg/unit-name/1"
	labelUnitKey   = "splicer/kmg/unit-key/1"
	labelNote      = "splicer/kmg/note/1"
)

const (
	// pointSize is the size of a G1 point as EIP-2537 encodes it: two coordinates of 64 bytes.
	pointSize = 128
	g1Size    = bls.SizeOfG1AffineCompressed
	g2Size    = bls.SizeOfG2AffineCompressed
)

// ErrMalformed marks input that has the wrong length or version, or holds an invalid point.
var ErrMalformed = errors.New("malformed")

var errPoint = fmt.Errorf("%w: a point is at infinity or outside the subgroup", ErrMalformed)

// digest hashes parts that have fixed lengths, but for at most one.
func digest(label string, parts ...[]byte) (sum [32]byte) {
	h := sha256.New()
	h.Write([]byte(label))
	for _, part := range parts {
		h.Write(part)
	}
	h.Sum(sum[:0])
	return sum
}

func challenge(label string, parts ...[]byte) (c fr.Element) {
	sum := digest(label, parts...)
	c.SetBytes(sum[:])
	return c
}

func be32[T ~uint32](v T) []byte { return binary.BigEndian.AppendUint32(nil, uint32(v)) }

func be64(v uint64) []byte { return binary.BigEndian.AppendUint64(nil, v) }

func word(v uint64) []byte { return binary.BigEndian.AppendUint64(make([]byte, 24, 32), v) }

func randomScalar() (s fr.Element) {
	for s.IsZero() {
		s.MustSetRandom()
	}
	return s
}

func integer(s *fr.Element) *big.Int { return s.BigInt(new(big.Int)) }

func baseTimes(s *fr.Element) (p bls.G1Affine) {
	p.ScalarMultiplicationBase(integer(s))
	return p
}

func times(q *bls.G1Affine, s *fr.Element) (p bls.G1Affine) {
	p.ScalarMultiplication(q, integer(s))
	return p
}

// evaluate gives the commitment to a polynomial's value at x, by Horner's rule. As x is small and
// public, double-and-add is many times faster than a general scalar product.
func evaluate(commitments []bls.G1Affine, x uint) (sum bls.G1Jac) {
	sum.FromAffine(&commitments[len(commitments)-1])
	for k := len(commitments) - 2; k >= 0; k-- {
		var product bls.G1Jac
		for addend, rest := sum, x; rest > 0; rest >>= 1 {
			if rest&1 == 1 {
				product.AddAssign(&addend)
			}
			addend.DoubleAssign()
		}
		sum = *product.AddMixed(&commitments[k])
	}
	return sum
}

// encodePoint writes a point as the EIP-2537 precompiles read it.
func encodePoint(p *bls.G1Affine) []byte {
	encoded := make([]byte, pointSize)
	x, y := p.X.Bytes(), p.Y.Bytes()
	copy(encoded[64-fp.Bytes:], x[:])
	copy(encoded[pointSize-fp.Bytes:], y[:])
	return encoded
}

func decodePoint(encoded []byte) (p bls.G1Affine, err error) {
	if len(encoded) != pointSize {
		return p, fmt.Errorf("%w: a point has %d bytes, not %d", ErrMalformed, len(encoded), pointSize)
	}
	const padding = 64 - fp.Bytes
	for i, coordinate := range []*fp.Element{&p.X, &p.Y} {
		field := encoded[64*i:][:64]
		if [padding]byte(field) != [padding]byte{} || coordinate.SetBytesCanonical(field[padding:]) != nil {
			return p, errPoint
		}
	}
	if p.IsInfinity() || !p.IsOnCurve() || !p.IsInSubGroup() {
		return p, errPoint
	}
	return p, nil
}

func decodePoints(encoded []byte) ([]bls.G1Affine, error) {
	points := make([]bls.G1Affine, 0, len(encoded)/pointSize)
	for chunk := range slices.Chunk(encoded, pointSize) {
		point, err := decodePoint(chunk)
		if err != nil {
			return nil, err
		}
		points = append(points, point)
	}
	return points, nil
}

// decompress reads a compressed point. SetBytes checks the subgroup, but accepts infinity.
func decompress(p interface {
	SetBytes([]byte) (int, error)
	IsInfinity() bool
}, encoded []byte, size int) error {
	if len(encoded) != size {
		return fmt.Errorf("%w: a point has %d bytes, not %d", ErrMalformed, len(encoded), size)
	}
	if _, err := p.SetBytes(encoded); err != nil || p.IsInfinity() {
		return errPoint
	}
	return nil
}

// body checks a format's version and length, and returns what follows the version.
func body(what string, encoded []byte, size int) ([]byte, error) {
	if len(encoded) > 0 && encoded[0] != version {
		return nil, fmt.Errorf("%w: the %s has version %d, and this program reads version %d", ErrMalformed, what, encoded[0], version)
	}
	if len(encoded) != size {
		return nil, fmt.Errorf("%w: the %s has %d bytes, not %d", ErrMalformed, what, len(encoded), size)
	}
	return encoded[1:], nil
}

// take cuts n bytes off the front of a buffer whose length was checked.
func take(buffer *[]byte, n int) []byte {
	head := (*buffer)[:n:n]
	*buffer = (*buffer)[n:]
	return head
}

// must unwraps calls that fail only on arguments that this package never passes.
func must[T any](value T, err error) T {
	if err != nil {
		panic("kmg: " + err.Error())
	}
	return value
}
