package money

import (
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/rlp"
	"pgregory.net/rapid"
)

func draw(t *rapid.T) Amount {
	return Amount{hi: rapid.Uint64Max(1<<48-1).Draw(t, "hi"), lo: rapid.Uint64().Draw(t, "lo")}
}

func TestArithmeticAgreesWithBigIntegers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := draw(t), draw(t)
		den := rapid.Uint64Min(1).Draw(t, "den")
		num := rapid.Uint64Max(den).Draw(t, "num")
		scaled := new(big.Int).Mul(a.Big(), new(big.Int).SetUint64(num))
		scaled.Div(scaled, new(big.Int).SetUint64(den))
		if a.Add(b).Big().Cmp(new(big.Int).Add(a.Big(), b.Big())) != 0 || a.Add(b).Sub(b) != a ||
			a.Cmp(b) != a.Big().Cmp(b.Big()) || a.MulDiv(num, den).Big().Cmp(scaled) != 0 {
			t.Fatalf("wrong for %v, %v, %d/%d", a, b, num, den)
		}
	})
}

func TestEncodingsRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, decimals := draw(t), rapid.Uint8Max(24).Draw(t, "decimals")
		if got, err := Parse(a.Format(decimals), decimals); err != nil || got != a {
			t.Fatalf("text: %v, %v", got, err)
		}
		var got Amount
		if encoded, _ := rlp.EncodeToBytes(a); rlp.DecodeBytes(encoded, &got) != nil || got != a {
			t.Fatalf("RLP: %v", got)
		}
	})
}

func TestParseRefusesWhatItWouldHaveToGuess(t *testing.T) {
	for _, text := range []string{"", ".", "-1", "+1", "1,5", "1e3", "1.2.3", "1 0", "0.0000001", "1x1", "9999999999999999999999999999999"} {
		if a, err := Parse(text, 6); err == nil {
			t.Errorf("%q read as %v", text, a)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("12.5", uint8(18))
	f.Fuzz(func(t *testing.T, text string, decimals uint8) {
		if a, err := Parse(text, decimals); err == nil {
			if again, err := Parse(a.Format(decimals), decimals); err != nil || again != a {
				t.Fatalf("%q read as %v, then as %v, %v", text, a, again, err)
			}
		}
	})
}
