// Package invoice writes and reads the signed requests for payment that recipients give to payers.
//
// An invoice is "splicer1" and then, in lower-case base 32, its RLP encoding and a CRC-32 of that. The
// digit is the format's version. Letter case does not matter, so a QR code can use its compact mode.
package invoice

import (
	"encoding/base32"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"strings"
	"unicode/utf8"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/money"
)

// MaxMemo is the longest memo, in bytes.
const MaxMemo = 256

const (
	scheme    = "splicer"
	prefix    = scheme + "1"
	maxLength = 2048
)

var (
	alphabet    = base32.NewEncoding("abcdefghijklmnopqrstuvwxyz234567").WithPadding(base32.NoPadding)
	invoiceType = crypto.Keccak256([]byte("Invoice(bytes terms)"))
)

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
	return prefix + alphabet.EncodeToString(binary.BigEndian.AppendUint32(encoded, crc32.ChecksumIEEE(encoded))), nil
}

// Parse reads an invoice and checks its signature. It ignores the spaces and line breaks of a pasted one.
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
	encoded, err := unwrap(text)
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

func unwrap(text string) ([]byte, error) {
	if len(text) > maxLength {
		return nil, errors.New("it is too long")
	}
	text = strings.ToLower(strings.Join(strings.Fields(text), ""))
	data, ok := strings.CutPrefix(text, prefix)
	if version, ours := strings.CutPrefix(text, scheme); !ok && ours && strings.IndexAny(version, "23456789") == 0 {
		return nil, errors.New("it was made by a newer version of Splicer")
	} else if !ok {
		return nil, fmt.Errorf("it does not start with %q", prefix)
	}
	// Encoding again catches a change to the unused bits of the last character.
	raw, err := alphabet.DecodeString(data)
	end := len(raw) - crc32.Size
	if err != nil || end < 0 || crc32.ChecksumIEEE(raw[:end]) != binary.BigEndian.Uint32(raw[end:]) || alphabet.EncodeToString(raw) != data {
		return nil, errors.New("its checksum is wrong, so it was mistyped or cut short")
	}
	return raw[:end], nil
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
