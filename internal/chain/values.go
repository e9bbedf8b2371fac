package chain

import (
	"fmt"
	"math/big"
	"strings"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/money"
)

// FormatGasMoney writes an amount of wei in whole units of the chain's currency, to six places.
func FormatGasMoney(wei *big.Int) string {
	text := new(big.Rat).SetFrac(wei, big.NewInt(1e18)).FloatString(6)
	text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	if text == "0" && wei.Sign() > 0 {
		return wei.String() + " wei"
	}
	return text + " ether"
}

func plainValue(value any) string {
	switch value.(type) {
	case [32]byte, [4]byte, []byte:
		return fmt.Sprintf("%#x", value)
	}
	return printable(fmt.Sprint(value))
}

func (n Network) tokensValue(number *big.Int) string {
	if number != nil {
		if amount, err := money.FromBig(number); err == nil {
			return n.Format(amount)
		}
	}
	return fmt.Sprint(number, " of the token's smallest unit")
}

func timeValue(number *big.Int) string {
	if number == nil || number.BitLen() > 37 {
		return "the end of time"
	}
	return Date(number.Uint64())
}

// Time converts a time on the chain.
func Time[Seconds ~uint64](seconds Seconds) time.Time {
	return time.Unix(int64(min(seconds, 1<<37)), 0).UTC()
}

// Date writes a time on the chain for people.
func Date[Seconds ~uint64](seconds Seconds) string { return FormatTime(Time(seconds)) }

// FormatTime writes a time for people. It is in UTC, so that all parties to a deadline read the same.
func FormatTime(t time.Time) string { return t.UTC().Format(time.DateTime + " MST") }

// printable makes text that a contract or an endpoint chose safe and short enough for a terminal.
func printable(text string) string {
	const limit = 300
	runes := []rune(strings.TrimSpace(text))
	if len(runes) > limit {
		runes = append(runes[:limit], '…')
	}
	return textfile.Printable(string(runes))
}

// Positions lists the bits that are set, which is how the contracts keep sets of candidates and chunks.
func Positions(set *big.Int) (positions []int) {
	for n := range set.BitLen() {
		if set.Bit(n) == 1 {
			positions = append(positions, n)
		}
	}
	return positions
}
