package money

import (
	"fmt"
	"io"
	"math/big"
	"strings"

	"github.com/ethereum/go-ethereum/rlp"
	"github.com/holiman/uint256"
)

// Parse reads a decimal number of whole tokens, such as "12.5". It never rounds.
func Parse(text string, decimals uint8) (Amount, error) {
	whole, fraction, _ := strings.Cut(strings.TrimSpace(text), ".")
	if digits := whole + fraction; digits == "" || strings.Trim(digits, "0123456789") != "" {
		return Amount{}, fmt.Errorf("amount %.40q is not a plain number of tokens, such as 12.5", text)
	}
	fraction = strings.TrimRight(fraction, "0")
	if len(fraction) > int(decimals) {
		return Amount{}, fmt.Errorf("amount %.40q has more than the token's %d decimals", text, decimals)
	}
	n, _ := new(big.Int).SetString("0"+whole+fraction+strings.Repeat("0", int(decimals)-len(fraction)), 10)
	a, err := FromBig(n)
	if err != nil {
		return Amount{}, fmt.Errorf("%.40q: %w", text, err)
	}
	return a, nil
}

// Format writes a in whole tokens, without trailing zeros.
func (a Amount) Format(decimals uint8) string {
	digits := a.String()
	if short := int(decimals) + 1 - len(digits); short > 0 {
		digits = strings.Repeat("0", short) + digits
	}
	point := len(digits) - int(decimals)
	return strings.TrimSuffix(digits[:point]+"."+strings.TrimRight(digits[point:], "0"), ".")
}

// String writes a in the smallest unit.
func (a Amount) String() string { return (&uint256.Int{a.lo, a.hi}).Dec() }

// MarshalText writes a in the smallest unit.
func (a Amount) MarshalText() ([]byte, error) { return []byte(a.String()), nil }

// UnmarshalText reads what MarshalText wrote.
func (a *Amount) UnmarshalText(text []byte) (err error) {
	*a, err = Parse(string(text), 0)
	return err
}

// EncodeRLP writes a as an RLP integer.
func (a Amount) EncodeRLP(w io.Writer) error {
	buffer := rlp.NewEncoderBuffer(w)
	buffer.WriteUint256(&uint256.Int{a.lo, a.hi})
	return buffer.Flush()
}

// DecodeRLP reads an RLP integer, or returns ErrRange.
func (a *Amount) DecodeRLP(s *rlp.Stream) error {
	var n uint256.Int
	if err := s.ReadUint256(&n); err != nil {
		return err
	}
	if n.BitLen() > maxBits {
		return ErrRange
	}
	*a = Amount{hi: n[1], lo: n[0]}
	return nil
}
