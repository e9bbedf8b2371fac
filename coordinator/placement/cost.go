package placement

import (
	"errors"
	"fmt"
	"math"
	"math/bits"
	"strconv"
	"strings"
)

// Cost is a cost, or the weight ω, in millionths. In text and JSON it is a decimal number of wholes.
type Cost int64

const (
	// Whole is a cost of 1.
	Whole Cost = 1_000_000
	// maxCost bounds every cost, sums included, and leaves room to add two of them.
	maxCost = 4_000_000_000_000 * Whole
)

// ParseCost reads a number such as "0.04" or "2e-2", rounded to the nearest millionth.
func ParseCost(text string) (Cost, error) {
	value, err := strconv.ParseFloat(text, 64)
	switch {
	case err != nil && !errors.Is(err, strconv.ErrRange), strings.Trim(text, "0123456789.eE+-") != "", strings.Contains(text, "_"):
		return 0, fmt.Errorf("%.40q is not a number", text)
	case value < 0:
		return 0, fmt.Errorf("%.40s is negative", text)
	case value > maxCost.Float():
		return 0, fmt.Errorf("%.40s is too large: the limit is %v", text, maxCost)
	case value < 1e6:
		return Cost(math.Round(value * float64(Whole))), nil
	}
	// A float is too coarse for the millionths of a large number, so those come from the text.
	if strings.ContainsAny(text, "eE") {
		text = strconv.FormatFloat(value, 'f', -1, 64)
	}
	whole, fraction, _ := strings.Cut(text, ".")
	wholes, _ := strconv.ParseInt(whole, 10, 64)
	tenMillionths, _ := strconv.ParseInt((fraction + "0000000")[:7], 10, 64)
	return min(Cost(wholes)*Whole+Cost(tenMillionths+5)/10, maxCost), nil
}

// Float approximates c in wholes.
func (c Cost) Float() float64 { return float64(c) / float64(Whole) }

// String writes c in wholes, without trailing zeros.
func (c Cost) String() string {
	sign, size := "", uint64(c)
	if c < 0 {
		sign, size = "-", -size
	}
	text := fmt.Sprintf("%s%d.%06d", sign, size/uint64(Whole), size%uint64(Whole))
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}

// MarshalJSON writes c as a number of wholes.
func (c Cost) MarshalJSON() ([]byte, error) { return []byte(c.String()), nil }

// UnmarshalJSON reads what MarshalJSON wrote.
func (c *Cost) UnmarshalJSON(data []byte) (err error) {
	*c, err = ParseCost(string(data))
	return err
}

// weigh returns ω·c in millionths, and the trillionths that are left over.
func weigh(omega, c Cost) (product, rest Cost) {
	hi, lo := bits.Mul64(uint64(omega), uint64(c))
	quotient, remainder := bits.Div64(hi, lo, uint64(Whole))
	return Cost(quotient), Cost(remainder)
}
