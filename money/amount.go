// Package money holds token amounts as integers of the token's smallest unit.
package money

import (
	"cmp"
	"encoding/binary"
	"errors"
	"math"
	"math/big"
	"math/bits"

	"github.com/holiman/uint256"
)

// maxBits bounds every amount that comes from outside, so that sums of up to 65,536 of them fit.
const maxBits = 112

// ErrRange reports an amount that is negative or does not fit in 112 bits.
var ErrRange = errors.New("amount is negative or too large")

// Amount is a count of a token's smallest unit. The zero value is zero, and == compares.
type Amount struct{ hi, lo uint64 }

// New returns n of the smallest unit.
func New(n uint64) Amount { return Amount{lo: n} }

// Tokens returns n whole tokens. It panics if they do not fit.
func Tokens(n uint64, decimals uint8) Amount {
	a := New(n)
	for range decimals {
		a = a.MulDiv(10, 1)
	}
	return a
}

// FromBig converts an integer, or returns ErrRange.
func FromBig(n *big.Int) (Amount, error) {
	if n.Sign() < 0 || n.BitLen() > maxBits {
		return Amount{}, ErrRange
	}
	var b [16]byte
	n.FillBytes(b[:])
	return FromBytes(b)
}

// FromBytes reads what Bytes wrote, or returns ErrRange.
func FromBytes(b [16]byte) (Amount, error) {
	a := Amount{hi: binary.BigEndian.Uint64(b[:8]), lo: binary.BigEndian.Uint64(b[8:])}
	if !a.InRange() {
		return Amount{}, ErrRange
	}
	return a, nil
}

// InRange reports whether a fits in 112 bits, as it must to be stored or sent.
func (a Amount) InRange() bool { return a.hi>>(maxBits-64) == 0 }

// Bytes returns a in big-endian order.
func (a Amount) Bytes() (b [16]byte) {
	binary.BigEndian.PutUint64(b[:8], a.hi)
	binary.BigEndian.PutUint64(b[8:], a.lo)
	return b
}

// Big returns a as a new big integer.
func (a Amount) Big() *big.Int { return (&uint256.Int{a.lo, a.hi}).ToBig() }

// Float approximates a, for prices, rates and charts.
func (a Amount) Float() float64 { return float64(a.hi)*(math.MaxUint64+1) + float64(a.lo) }

// IsZero reports whether a is zero.
func (a Amount) IsZero() bool { return a == Amount{} }

// Less reports whether a < b.
func (a Amount) Less(b Amount) bool { return a.hi < b.hi || a.hi == b.hi && a.lo < b.lo }

// Cmp returns -1, 0 or 1 as a is less than, equal to or greater than b.
func (a Amount) Cmp(b Amount) int { return cmp.Or(cmp.Compare(a.hi, b.hi), cmp.Compare(a.lo, b.lo)) }

// Add returns a + b. It panics beyond 128 bits.
func (a Amount) Add(b Amount) Amount {
	lo, carry := bits.Add64(a.lo, b.lo, 0)
	hi, carry := bits.Add64(a.hi, b.hi, carry)
	if carry != 0 {
		panic("money: overflow")
	}
	return Amount{hi, lo}
}

// Sub returns a - b. It panics if b is the greater: use SubFloor where that can happen.
func (a Amount) Sub(b Amount) Amount {
	lo, borrow := bits.Sub64(a.lo, b.lo, 0)
	hi, borrow := bits.Sub64(a.hi, b.hi, borrow)
	if borrow != 0 {
		panic("money: negative amount")
	}
	return Amount{hi, lo}
}

// SubFloor returns a - b, or zero if b is the greater.
func (a Amount) SubFloor(b Amount) Amount { return a.Sub(Min(a, b)) }

// MulDiv returns a × num / den, rounded down. It panics beyond 128 bits, or if den is zero.
func (a Amount) MulDiv(num, den uint64) Amount {
	carry, w0 := bits.Mul64(a.lo, num)
	w2, w1 := bits.Mul64(a.hi, num)
	w1, carry = bits.Add64(w1, carry, 0)
	hi, rest := bits.Div64(w2+carry, w1, den)
	lo, _ := bits.Div64(rest, w0, den)
	return Amount{hi, lo}
}

// Min returns the smaller of a and b.
func Min(a, b Amount) Amount {
	if b.Less(a) {
		return b
	}
	return a
}

// Max returns the greater of a and b.
func Max(a, b Amount) Amount {
	if a.Less(b) {
		return b
	}
	return a
}
