package invoice

import (
	"errors"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/money"
)

var secret = point.Scalar{31: 7}

func keysOf(seed string) channel.Keys {
	return channel.NewKeys(crypto.ToECDSAUnsafe(crypto.Keccak256([]byte(seed))))
}

func sample(t testing.TB, signer string) (*Invoice, string) {
	t.Helper()
	i := &Invoice{Point: point.OfSecret(secret), Terms: Terms{
		ChainID: 1337, Payee: keysOf("payee").Address(), Amount: money.Tokens(12, 18), Expiry: 1_900_000_000, Hub: 3, Memo: "café",
	}}
	text, err := i.Sign(keysOf(signer))
	if err != nil {
		t.Fatal(err)
	}
	return i, text
}

func TestAnInvoiceSurvivesPastingAndQRCodes(t *testing.T) {
	want, text := sample(t, "payee")
	for _, form := range []string{text, strings.ToUpper(text), " " + text[:80] + "\r\n" + text[80:] + "\n", "Pay <splicer:\u200b" + text + ">."} {
		if got, err := Parse(form); err != nil || *got != *want || Bare(form) != text {
			t.Errorf("%q: %+v, %v", form, got, err)
		}
	}
}

func TestEveryTypoIsCaught(t *testing.T) {
	_, text := sample(t, "payee")
	for i := range text {
		other := "a"
		if text[i] == 'a' {
			other = "b"
		}
		for _, typo := range []string{text[:i] + other + text[i+1:], text[:i] + text[i+1:], text[:i]} {
			if _, err := Parse(typo); !errors.Is(err, ErrInvalid) {
				t.Fatalf("%q: %v", typo, err)
			}
		}
	}
}

func TestErrorsNameTheCause(t *testing.T) {
	_, text := sample(t, "payee")
	_, forged := sample(t, "somebody else")
	for input, cause := range map[string]string{
		forged:                    "signature",
		"lnbc1" + text[8:]:        "does not start",
		"splicer2" + text[8:]:     "newer version",
		text[:100]:                "checksum",
		strings.Repeat(text, 100): "too long",
	} {
		if _, err := Parse(input); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}

func TestOnlyTheScalarIsAReceipt(t *testing.T) {
	_, text := sample(t, "payee")
	if _, err := VerifyReceipt(text, Receipt(secret)); err != nil {
		t.Error(err)
	}
	for _, receipt := range []string{"", "0x07", Receipt(point.Scalar{}), Receipt(secret.Neg())} {
		if _, err := VerifyReceipt(text, receipt); err == nil {
			t.Errorf("%q passes for the receipt", receipt)
		}
	}
}

// Invoices outlive upgrades, so this text must always read the same.
func TestFormat1(t *testing.T) {
	want, _ := sample(t, "payee")
	if got, err := Parse(format1); err != nil || *got != *want {
		t.Errorf("%+v: %v", got, err)
	}
}

func FuzzParse(f *testing.F) {
	_, text := sample(f, "payee")
	f.Add(text)
	f.Fuzz(func(t *testing.T, text string) {
		if i, err := Parse(text); err == nil && (!i.Point.Valid() || i.Amount.IsZero()) {
			t.Errorf("accepted %+v", i)
		}
	})
}

const format1 = "splicer17dzprlpyrgbakomuaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaastm3aas7gl4ndnibb2a6o52ux42yhgvbxweknceqnpmlaaaaqryt7myaao4ekaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaiky3bm3b2tiicls67azdolw2ovi4y6ns7f2t2by6udg36amyohhhjfpo63swe7g6lqqjgq7gx52hk566qaa7vc5r26k3ybkronp74n2saw25k5mxzr5muozkb7eiivu37vozswjmiq65hakznohzt7re2dnv3himkp5el7jhweahsixwpw"
