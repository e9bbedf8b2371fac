package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
)

// A file's size alone does not bound the memory that reading it takes: a comma becomes a cell of 40
// bytes, and "{}," an object of 200. So its shape is bounded too, before anything is made of it.
const (
	// MaxSize and MaxDataSize are the most bytes that Read and ReadData take, before and after unzipping.
	MaxSize     = 1 << 20
	MaxDataSize = 512 << 20
	// Beyond freelyUnzipped bytes, gzip may expand by maxExpansion. Real data does by 5 to 30.
	freelyUnzipped = 32 << 20
	maxExpansion   = 100
	maxLines       = 16_000_000
	maxLineSize    = 1 << 20
	// maxEntries bounds the entries of all of a JSON file's lists. A row of a matrix counts as one.
	maxEntries = 1_000_000
	maxDepth   = 100
)

// ErrTooLarge reports a file beyond one of the limits.
var ErrTooLarge = errors.New("the file is too large")

// TooMany returns the ErrTooLarge of a file with more than limit things.
func TooMany(limit int, things string) error {
	return fmt.Errorf("%w: the limit is %d %s", ErrTooLarge, limit, things)
}

func tooManyBytes(limit int64) error { return TooMany(int(limit>>20), "MiB") }

var errLongLine = TooMany(maxLineSize>>20, "MiB for a line or a row")

// CheckLines refuses a file with too many lines, or too long a one, to be read line by line.
func (f *File) CheckLines() error {
	number := 0
	for line := range bytes.Lines(f.Text) {
		number++
		if len(line) > maxLineSize {
			return f.Errorf(number, "%w", errLongLine)
		}
		if number > maxLines {
			return f.Errorf(0, "%w", TooMany(maxLines, "lines"))
		}
	}
	return nil
}

// rowLimit fails once a row has taken too many bytes. Quoted line ends let a row outgrow any line.
type rowLimit struct {
	io.Reader
	taken int
}

func (r *rowLimit) Read(p []byte) (int, error) {
	if r.taken > maxLineSize {
		return 0, errLongLine
	}
	n, err := r.Reader.Read(p)
	r.taken += n
	return n, err
}

// checkEntries refuses JSON whose lists are too long. It leaves faults of syntax to the decoder.
func (f *File) checkEntries() error {
	type level struct {
		list, row bool
		cells     int
	}
	open, entries := []level{{}}, 0
	for at := 0; at < len(f.Text); at++ {
		inner := &open[len(open)-1]
		switch c := f.Text[at]; {
		case c == '"':
			at = stringEnd(f.Text, at)
		case c == '[' || c == '{':
			open = append(open, level{list: c == '[', row: c == '[' && inner.list})
		case (c == ']' || c == '}') && len(open) > 1:
			open = open[:len(open)-1]
		case c == ',' && inner.row:
			inner.cells++
		case c == ',' && inner.list:
			entries++
		}
		if max(entries, inner.cells) >= maxEntries {
			return f.Errorf(f.lineAt(at), "%w", TooMany(maxEntries, "entries in its lists"))
		}
		if len(open) > maxDepth {
			return f.Errorf(f.lineAt(at), "%w", TooMany(maxDepth, "levels of nesting"))
		}
	}
	return nil
}

// stringEnd returns the place of the quote that closes the one at start.
func stringEnd(text []byte, start int) int {
	at := start + 1
	for ; at < len(text) && text[at] != '"'; at++ {
		if text[at] == '\\' {
			at++
		}
	}
	return at
}
