// Package pasted finds what a person meant in text that has been through mail, chat and a clipboard.
//
// A code, such as an invoice, is a prefix that ends in its version, and then in lower-case base 32 its
// content and a CRC-32 of that. The checksum tells where a code ends, so anything may stand round it, and
// line breaks, quotation marks and invisible characters within it.
package pasted

import (
	"bytes"
	"encoding/base32"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const (
	// scheme makes a link of a code of any kind.
	scheme = "splicer:"
	// MaxText and maxCode bound a text, and a code in it, in bytes. maxCodes bounds the codes in a text.
	MaxText  = 16 << 10
	maxCode  = 2048
	maxCodes = 16
)

var alphabet = base32.NewEncoding("abcdefghijklmnopqrstuvwxyz234567").WithPadding(base32.NoPadding)

// Why a text does not give a code.
var (
	ErrAbsent   = errors.New("it does not start with")
	ErrNewer    = errors.New("it was made by a newer version of Splicer")
	ErrChecksum = errors.New("its checksum is wrong, so it was mistyped or cut short")
	ErrSeveral  = errors.New("the text holds more than one, so give only the one that you mean")
	ErrTooLong  = errors.New("it is too long")
)

// Link returns the link to a code.
func Link(code string) string { return scheme + code }

// Kind is the prefix of a kind of code, such as "splicer1".
type Kind string

// Encode writes the code with this content.
func (k Kind) Encode(content []byte) string {
	return string(k) + alphabet.EncodeToString(binary.BigEndian.AppendUint32(bytes.Clone(content), crc32.ChecksumIEEE(content)))
}

// Decode returns the content of the one code of this kind in text. The code may be there more than once,
// as in a link and its label, and the label may be cut short.
func (k Kind) Decode(text string) ([]byte, error) {
	if len(text) > MaxText {
		return nil, ErrTooLong
	}
	words := split(text)
	starts := words.find(string(k))
	switch {
	case len(starts) == 0 && k.hasLaterVersion(words):
		return nil, ErrNewer
	case len(starts) == 0:
		return nil, fmt.Errorf("%w %q, and holds nothing that does", ErrAbsent, k)
	case len(starts) > maxCodes:
		return nil, ErrSeveral
	}
	var found []byte
	var stumps []string
	for _, start := range starts {
		content, firstWord := words.codeAt(start)
		switch {
		case content == nil:
			stumps = append(stumps, string(k)+firstWord)
		case found != nil && !bytes.Equal(found, content):
			return nil, ErrSeveral
		default:
			found = content
		}
	}
	if found == nil {
		return nil, ErrChecksum
	}
	for _, stump := range stumps {
		// The damaged one may be the one that was meant.
		if !strings.HasPrefix(k.Encode(found), stump) {
			return nil, ErrSeveral
		}
	}
	return found, nil
}

func (k Kind) hasLaterVersion(w words) bool {
	const leastCode = 32 // more than a word of prose
	name, version := string(k[:len(k)-1]), k[len(k)-1]
	for _, at := range w.find(name) {
		if rest := w.letters[at:]; len(rest) > leastCode && version < rest[0] && rest[0] <= '9' {
			return true
		}
	}
	return false
}

// words is the letters and digits of a text, in lower case, with the places at which something else stood.
type words struct {
	letters string
	ends    []int
}

func split(text string) words {
	var letters []byte
	var ends []int
	for word := range strings.FieldsFuncSeq(strings.ToLower(norm.NFKC.String(text)), func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9')
	}) {
		letters = append(letters, word...)
		ends = append(ends, len(letters))
	}
	return words{string(letters), ends}
}

// find returns the place after each occurrence of prefix.
func (w words) find(prefix string) (places []int) {
	for at := 0; ; {
		next := strings.Index(w.letters[at:], prefix)
		if next < 0 {
			return places
		}
		at += next + len(prefix)
		places = append(places, at)
	}
}

// codeAt joins the words from start on, until they have a right checksum. content is nil if they never do.
func (w words) codeAt(start int) (content []byte, firstWord string) {
	for _, end := range w.ends {
		if end <= start {
			continue
		}
		data := w.letters[start:end]
		if firstWord == "" {
			firstWord = data
		}
		if len(data) > maxCode {
			break
		}
		// Encoding again catches a change to the unused bits of the last character.
		raw, err := alphabet.DecodeString(data)
		size := len(raw) - crc32.Size
		if err == nil && size > 0 && crc32.ChecksumIEEE(raw[:size]) == binary.BigEndian.Uint32(raw[size:]) && alphabet.EncodeToString(raw) == data {
			return raw[:size], firstWord
		}
	}
	return nil, firstWord
}

// Bare is for a value without a checksum of this kind, such as an address or a receipt. It drops invisible
// characters, and the spaces, quotation marks and punctuation round the value.
func Bare(text string) string {
	visible := strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Cf, unicode.Variation_Selector) {
			return -1
		}
		return r
	}, text)
	return strings.TrimFunc(visible, func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune("\"'`‘’“”«»<>()*.,;", r)
	})
}
