package invoice

import (
	"encoding/hex"
	"errors"
	"fmt"
	"strings"

	"github.com/splicer-pcn/splicer/internal/protocol/pasted"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
)

// ErrReceipt reports a receipt that does not prove the invoice paid.
var ErrReceipt = errors.New("the receipt is not that of this invoice")

// Receipt writes the scalar that opens an invoice's point.
func Receipt(s point.Scalar) string { return "0x" + hex.EncodeToString(s[:]) }

// VerifyReceipt reads an invoice, and checks that receipt opens its point. The payee gives that scalar
// away only by accepting the payment, so the two prove that it was paid, though not by whom.
func VerifyReceipt(text, receipt string) (*Invoice, error) {
	i, err := Parse(text)
	if err != nil {
		return nil, err
	}
	raw, err := hex.DecodeString(strings.TrimPrefix(strings.ToLower(strings.Join(strings.Fields(pasted.Bare(receipt)), "")), "0x"))
	if err != nil || len(raw) != len(point.Scalar{}) {
		return nil, fmt.Errorf("%w: a receipt is 64 hexadecimal digits", ErrReceipt)
	}
	if !i.Point.OpenedBy(point.Scalar(raw)) {
		return nil, ErrReceipt
	}
	return i, nil
}
