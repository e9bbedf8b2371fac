package textfile

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/splicer-pcn/splicer/money"
)

// maxDigits bounds a number's text and its exponent. A float64 needs no more.
const maxDigits = 400

// The groups are the whole part, the fraction and the exponent.
var (
	pointNumber = regexp.MustCompile(`^\+?(\d*|[1-9]\d{0,2}(?:[, '’_]\d{3})+)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$`)
	commaNumber = regexp.MustCompile(`^\+?(\d*|[1-9]\d{0,2}(?:[. '’_]\d{3})+)(?:,(\d*))?(?:[eE]([+-]?\d+))?$`)
)

// Number returns a cell as plain digits with at most one point, such as "1234.5", exactly. It
// takes exponents, thousands separators and decimal commas, and refuses negative numbers. Where
// "1,234" could be either, the rest of the column decides, and failing that it is an error.
func (r Row) Number(column int) (string, error) {
	text, err := r.Required(column)
	if err != nil {
		return "", err
	}
	if isDigits(text) {
		return shift(text, "", 0), nil
	}
	point, comma := plainNumber(pointNumber, text), plainNumber(commaNumber, text)
	if point == "" && comma == "" {
		return "", r.errorf(column, "%w", notNumber(text))
	}
	if point == comma {
		return point, nil
	}
	switch mark := r.table.decimalMark(column); {
	case comma == "" || point != "" && mark == '.':
		return point, nil
	case point == "" || mark == ',':
		return comma, nil
	case strings.Contains(text, ".") && mark == 0 && r.table.delimiter != ';':
		return point, nil // semicolons are the only sign of a land where points group thousands
	}
	return "", r.errorf(column, "%q could be %s or %s; write it without a thousands separator, or with another count of decimals", text, point, comma)
}

// Amount is Number as a count of the smallest unit. Digits beyond decimals are dropped.
func (r Row) Amount(column int, decimals uint8) (money.Amount, error) {
	number, err := r.Number(column)
	if err != nil {
		return money.Amount{}, err
	}
	amount, err := ParseAmount(number, decimals)
	if err != nil {
		return money.Amount{}, r.errorf(column, "%w", err)
	}
	return amount, nil
}

// ParseAmount reads a number that a program wrote, such as "12.5" or "1e+06", as a count of the
// smallest unit. Digits beyond decimals are dropped.
func ParseAmount(text string, decimals uint8) (money.Amount, error) {
	number := text
	if !isDigits(text) {
		number = plainNumber(pointNumber, text)
		if number == "" || strings.Contains(text, ",") {
			return money.Amount{}, notNumber(text)
		}
	}
	whole, fraction, _ := strings.Cut(number, ".")
	amount, err := money.Parse(whole+"."+fraction[:min(len(fraction), int(decimals))], decimals)
	if err != nil {
		return money.Amount{}, fmt.Errorf("%.40s is too large", text)
	}
	return amount, nil
}

// decimalMark returns the mark of those numbers in the column that can be read only one way: 0 if
// there are none, and '?' if they disagree.
func (t *Table) decimalMark(column int) byte {
	c := &t.columns[column]
	if c.surveyed {
		return c.mark
	}
	c.surveyed = true
	// A broken row is reported when the caller's own pass reaches it.
	_ = t.Each(func(row Row) error {
		text := row.Text(column)
		if isDigits(text) {
			return nil
		}
		if point, comma := plainNumber(pointNumber, text) != "", plainNumber(commaNumber, text) != ""; point != comma {
			mark := byte(',')
			if point {
				mark = '.'
			}
			if c.mark != 0 && c.mark != mark {
				mark = '?'
			}
			c.mark = mark
		}
		return nil
	})
	return c.mark
}

// plainNumber returns the plain form of text under one convention, or "" if it has none.
func plainNumber(convention *regexp.Regexp, text string) string {
	if len(text) > maxDigits {
		return ""
	}
	parts := convention.FindStringSubmatch(norm.NFKC.String(text))
	if parts == nil || parts[1]+parts[2] == "" {
		return ""
	}
	exponent, _ := strconv.Atoi(parts[3])
	if exponent < -maxDigits || exponent > maxDigits {
		return ""
	}
	return shift(Key(parts[1]), parts[2], exponent)
}

// shift writes whole.fraction × 10^exponent without needless zeros.
func shift(whole, fraction string, exponent int) string {
	digits, point := whole+fraction, len(whole)+exponent
	digits = strings.Repeat("0", max(0, -point)) + digits + strings.Repeat("0", max(0, point-len(digits)))
	whole, fraction = strings.TrimLeft(digits[:max(0, point)], "0"), strings.TrimRight(digits[max(0, point):], "0")
	if whole == "" {
		whole = "0"
	}
	if fraction == "" {
		return whole
	}
	return whole + "." + fraction
}

// IsNumber reports whether text is a number in any form that Row.Number knows, or the negative of one.
func IsNumber(text string) bool {
	size := strings.Trim(text, "-−()")
	return plainNumber(pointNumber, size)+plainNumber(commaNumber, size) != ""
}

func isDigits(text string) bool {
	return text != "" && len(text) <= maxDigits && strings.Trim(text, "0123456789") == ""
}

func notNumber(text string) error {
	if strings.Trim(text, "-−()") != text && IsNumber(text) {
		return fmt.Errorf("%.40s is negative", text)
	}
	return fmt.Errorf("%.40q is not a number", text)
}
