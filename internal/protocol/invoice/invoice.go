// Package invoice writes and reads the signed requests for payment that recipients give to payers.
//
// An invoice is "splicer1" and then, in lower-case base 32, its RLP encoding and a CRC-32 of that. The
// digit is the format's version. Letter case does not matter, so a QR code can use its compact mode.
package invoice

import (
	"errors"
	"fmt"
	"unicode/utf8"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/pasted"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/money"
)

// MaxMemo is the longest memo, in bytes.
const MaxMemo = 256

const kind pasted.Kind = "splicer1"

var invoiceType = crypto.Keccak256([]byte("Invoice(bytes terms)"))

// ErrInvalid marks text that is not a whole, signed invoice.
var ErrInvalid = errors.New("not a valid invoice")

// ErrTerms reports terms that no invoice can have.
var ErrTerms = errors.New("unfit terms")

// Terms is what the recipient signs, the point aside.
type Terms struct {
	ChainID  uint64
	Contract common.Address
	Payee    common.Address
	Amount   money.Amount
	Expiry   chaintime.Time
	// Hub is the recipient's, and the only reader of Note.
	Hub  roster.ID
	Note sealed.Note
	Memo string
}

// Invoice is a request for one payment from one payer.
type Invoice struct {
	Terms
	// Point is opened by the scalar that the payer gets as its receipt.
	Point point.Point
}

type body struct {
	Terms
	Point [33]byte
}

type signed struct {
	Body      rlp.RawValue
	Signature channel.Signature
}

// Sign writes the invoice as text. keys must be the payee's.
func (i *Invoice) Sign(keys channel.Keys) (string, error) {
	if err := i.check(); err != nil {
		return "", err
	}
	encoded, err := rlp.EncodeToBytes(&body{i.Terms, i.Point.Compressed()})
	if err != nil {
		return "", err
	}
	if encoded, err = rlp.EncodeToBytes(&signed{encoded, keys.Sign(i.digest(encoded))}); err != nil {
		return "", err
	}
	return kind.Encode(encoded), nil
}

// Parse reads an invoice and checks its signature. It takes a link, and ignores what surrounds a pasted one.
func Parse(text string) (*Invoice, error) {
	i, s, err := decode(text)
	if err != nil {
		return nil, err
	}
	if signer, ok := s.Signature.Signer(i.digest(s.Body)); !ok || signer != i.Payee {
		return nil, fmt.Errorf("%w: its signature is not the payee's", ErrInvalid)
	}
	return i, nil
}

// ID names an invoice without the cost of checking its signature, so it is good only for looking one up.
func ID(text string) (common.Address, error) {
	i, _, err := decode(text)
	if err != nil {
		return common.Address{}, err
	}
	return i.Point.Address(), nil
}

func decode(text string) (i *Invoice, s signed, err error) {
	encoded, err := kind.Decode(text)
	if err != nil {
		return nil, s, fmt.Errorf("%w: %w", ErrInvalid, err)
	}
	var b body
	if rlp.DecodeBytes(encoded, &s) != nil || rlp.DecodeBytes(s.Body, &b) != nil {
		return nil, s, fmt.Errorf("%w: its content is malformed", ErrInvalid)
	}
	i = &Invoice{Terms: b.Terms}
	if i.Point, err = point.Decompress(b.Point); err == nil {
		err = i.check()
	}
	if err != nil {
		return nil, s, fmt.Errorf("%w: %w", ErrInvalid, err)
	}
	return i, s, nil
}

// Bare returns the invoice in text as Sign wrote it, or nothing if there is none.
func Bare(text string) string {
	encoded, err := kind.Decode(text)
	if err != nil {
		return ""
	}
	return kind.Encode(encoded)
}

func (i *Invoice) check() error {
	switch {
	case i.Amount.IsZero():
		return fmt.Errorf("%w: the amount must be above zero", ErrTerms)
	case len(i.Memo) > MaxMemo || !utf8.ValidString(i.Memo):
		return fmt.Errorf("%w: the memo must be text of at most %d bytes", ErrTerms, MaxMemo)
	}
	return nil
}

func (i *Invoice) digest(encoded []byte) common.Hash {
	return channel.NewDomain(i.ChainID, i.Contract).Digest(crypto.Keccak256Hash(invoiceType, crypto.Keccak256(encoded)))
}
