package governance

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/splicer-pcn/splicer/money"
)

// unit is how people write a parameter that a contract holds as an integer.
type unit uint8

const (
	count unit = iota
	seconds
	basisPoints
	millionths
	tokens
)

func (u unit) places(decimals uint8) uint8 {
	return [...]uint8{count: 0, seconds: 0, basisPoints: 2, millionths: 6, tokens: decimals}[u]
}

func (u unit) parse(text string, decimals uint8) (*big.Int, error) {
	number := strings.TrimSpace(text)
	if u == seconds {
		n, err := ParseDuration(number)
		return new(big.Int).SetUint64(n), err
	}
	// A bare "30" could mean 30% or 0.3%.
	number, percent := strings.CutSuffix(number, "%")
	value, err := money.Parse(number, u.places(decimals))
	if err != nil || percent != (u == basisPoints) {
		form := [...]string{
			count:       "a whole number",
			basisPoints: "a percentage with up to 2 decimals, such as 12.5%",
			millionths:  "a number with up to 6 decimals, such as 0.04",
			tokens:      fmt.Sprintf("a number of tokens with up to %d decimals", decimals),
		}[u]
		return nil, fmt.Errorf("%.40q is not %s", text, form)
	}
	return value.Big(), nil
}

func (u unit) format(value *big.Int, decimals uint8) string {
	amount, err := money.FromBig(value)
	switch {
	case err != nil || u == seconds && !value.IsUint64():
		return value.String() + " (raw)"
	case u == seconds:
		return FormatDuration(value.Uint64())
	case u == basisPoints:
		return amount.Format(u.places(decimals)) + "%"
	}
	return amount.Format(u.places(decimals))
}

var (
	monthsOrMinutes = regexp.MustCompile(`\dM($|\d)`)
	durationForm    = regexp.MustCompile(`^(?:(\d+)d)?(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?$`)
	durationUnits   = []struct {
		letter  string
		seconds uint64
	}{{"d", day}, {"h", 60 * 60}, {"m", 60}, {"s", 1}}
)

// ParseDuration reads a time such as "7d", "1h30m" or "0", as seconds.
func ParseDuration(text string) (uint64, error) {
	if text == "0" {
		return 0, nil
	}
	if monthsOrMinutes.MatchString(text) {
		return 0, fmt.Errorf("the M in %.40q could mean months or minutes: write days, as in 180d, or minutes, as in 6m", text)
	}
	parts := durationForm.FindStringSubmatch(strings.ToLower(text))
	if parts == nil || text == "" {
		return 0, fmt.Errorf("%.40q is not a time such as 7d, 12h, 1h30m or 45s", text)
	}
	var total uint64
	for i, digits := range parts[1:] {
		n, err := strconv.ParseUint("0"+digits, 10, 32)
		total += n * durationUnits[i].seconds
		if err != nil || total > math.MaxUint32 {
			return 0, fmt.Errorf("the time %.40q is too long", text)
		}
	}
	return total, nil
}

// FormatDuration writes seconds as ParseDuration reads them.
func FormatDuration(total uint64) string {
	if total == 0 {
		return "0"
	}
	var text strings.Builder
	for _, u := range durationUnits {
		if n := total / u.seconds; n > 0 {
			fmt.Fprint(&text, n, u.letter)
			total %= u.seconds
		}
	}
	return text.String()
}
