package textfile

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\ufeff"

// foreign are the formats that get mistaken for text, by their first bytes.
var foreign = []struct{ magic, advice string }{
	{"PK\x03\x04", "a zip archive or a spreadsheet; unpack it, or save it as CSV"},
	{"\xd0\xcf\x11\xe0", "an Excel workbook; save it as CSV"},
	{"\x28\xb5\x2f\xfd", "compressed with zstd; unpack it, or use gzip"},
	{"\xfd7zXZ\x00", "compressed with xz; unpack it, or use gzip"},
	{"BZh91AY&SY", "compressed with bzip2; unpack it, or use gzip"},
}

var errNUL = errors.New("there is a NUL byte, so this is not a text file, or it is damaged")

// Decode turns the bytes of a small file into text. It leaves data as it is, but the result may share it.
func Decode(name string, data []byte) (*File, error) { return decode(name, data, MaxSize) }

func decode(name string, data []byte, limit int64) (*File, error) {
	f := &File{Name: name}
	data, err := unzip(data, limit)
	if err != nil {
		return nil, f.Errorf(0, "%w", err)
	}
	for _, format := range foreign {
		if bytes.HasPrefix(data, []byte(format.magic)) {
			return nil, f.Errorf(0, "this is not text but %s", format.advice)
		}
	}
	if wide, width := wideEncoding(data); wide != nil {
		if len(data)%width != 0 {
			return nil, f.Errorf(0, "the UTF-%d text ends in the middle of a character, so it was cut short or damaged", 8*width)
		}
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return nil, f.Errorf(0, "the UTF-%d text is damaged: %w", 8*width, err)
		}
	}
	f.Text = bytes.TrimLeft(data, byteOrderMark)
	if bytes.IndexByte(f.Text, '\r') >= 0 {
		f.Text = bytes.ReplaceAll(bytes.ReplaceAll(f.Text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	if at := bytes.IndexByte(f.Text, 0); at >= 0 {
		return nil, f.Errorf(f.lineAt(at), "%w", errNUL)
	}
	if at := firstInvalid(f.Text); at >= 0 {
		return nil, f.Errorf(f.lineAt(at), "byte 0x%02X is not UTF-8, and a code page cannot be told from the file; save it as UTF-8", f.Text[at])
	}
	return f, nil
}

// unzip measures before it keeps anything, so that a file beyond the limit costs no memory.
func unzip(data []byte, limit int64) ([]byte, error) {
	if int64(len(data)) > limit {
		return nil, tooManyBytes(limit)
	}
	if !bytes.HasPrefix(data, []byte("\x1f\x8b")) {
		return data, nil
	}
	plausible := min(limit, max(freelyUnzipped, maxExpansion*int64(len(data))))
	inflate := func(to io.Writer) (int64, error) {
		reader, err := gzip.NewReader(bytes.NewReader(data))
		if err != nil {
			return 0, err
		}
		return io.Copy(to, io.LimitReader(reader, plausible+1))
	}
	size, err := inflate(io.Discard)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, errors.New("the gzip data is cut short")
	case err != nil:
		return nil, fmt.Errorf("the gzip data is damaged: %w", err)
	case size > limit:
		return nil, fmt.Errorf("unzipped, %w", tooManyBytes(limit))
	case size > plausible:
		return nil, fmt.Errorf("unzipped, %w: the limit is %d MiB, or %d times its zipped size if that is more; if you trust it, unzip it first",
			ErrTooLarge, freelyUnzipped>>20, maxExpansion)
	}
	text := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err = inflate(text)
	return text.Bytes(), err
}

// wideEncoding recognizes UTF-16 and UTF-32 by their mark, and UTF-16 without one by the zero
// halves of its first two characters. It returns nil for anything else.
func wideEncoding(data []byte) (wide encoding.Encoding, width int) {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	halves := func(zero int) bool {
		return len(data) >= 4 && data[zero] == 0 && data[zero+2] == 0 && data[1-zero] != 0 && data[3-zero] != 0
	}
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), 4
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), 4
	case starts("\xff\xfe"), halves(1):
		return utf16.UTF16(utf16.LittleEndian, utf16.IgnoreBOM), 2
	case starts("\xfe\xff"), halves(0):
		return utf16.UTF16(utf16.BigEndian, utf16.IgnoreBOM), 2
	}
	return nil, 1
}

func firstInvalid(text []byte) int {
	if utf8.Valid(text) {
		return -1
	}
	for at := 0; ; {
		r, size := utf8.DecodeRune(text[at:])
		if r == utf8.RuneError && size <= 1 {
			return at
		}
		at += size
	}
}
