// Package point holds the secp256k1 points that lock payments, and the scalars that open them.
package point

import (
	"io"

	"github.com/consensys/gnark-crypto/ecc/secp256k1/fr"
)

// Scalar is a number modulo the curve's order, in big-endian order.
type Scalar [32]byte

// NewScalar draws a scalar from 1 to the order less one. It panics if random fails.
func NewScalar(random io.Reader) Scalar {
	for {
		var s Scalar
		if _, err := io.ReadFull(random, s[:]); err != nil {
			panic(err)
		}
		if s.Valid() {
			return s
		}
	}
}

// Valid reports whether s is above zero and below the order, as the contract requires.
func (s Scalar) Valid() bool {
	_, err := fr.BigEndian.Element((*[32]byte)(&s))
	return err == nil && !s.IsZero()
}

// IsZero reports whether s is zero, which opens no lock and so stands for "unknown".
func (s Scalar) IsZero() bool { return s == Scalar{} }

// Add returns s + t.
func (s Scalar) Add(t Scalar) Scalar {
	a, b := s.element(), t.element()
	return a.Add(&a, &b).Bytes()
}

// Sub returns s - t.
func (s Scalar) Sub(t Scalar) Scalar {
	a, b := s.element(), t.element()
	return a.Sub(&a, &b).Bytes()
}

// Neg returns -s.
func (s Scalar) Neg() Scalar { return Scalar{}.Sub(s) }

func (s Scalar) element() (e fr.Element) {
	e.SetBytes(s[:])
	return e
}
