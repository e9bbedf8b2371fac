// Package textfile reads files as people save them. Ballots, topologies, payments, instances and
// config all come through it, so all accept the same encodings, obey the same limits, and report a
// fault with its file and line.
//
// It never guesses: a form that could mean two things is an error that says how to settle it.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"slices"
	"strings"
)

const pieceSize = 64 << 10

// File is decoded text.
type File struct {
	// Name is what messages call the file.
	Name string
	// Text is valid UTF-8, with no byte-order mark, whose lines end in "\n" alone.
	Text []byte
}

// Error is a fault at a place in a file.
type Error struct {
	File string
	// Line counts from 1, and is 0 for a fault of the whole file.
	Line int
	Err  error
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %v", e.File, e.Err)
	}
	return fmt.Sprintf("%s, line %d: %v", e.File, e.Line, e.Err)
}

func (e *Error) Unwrap() error { return e.Err }

// Read decodes the small file or pipe at path, such as a key or a config. A missing file is an fs.ErrNotExist.
func Read(path string) (*File, error) { return read(path, MaxSize) }

// ReadData is Read for a file that may be large, such as a topology.
func ReadData(path string) (*File, error) { return read(path, MaxDataSize) }

func read(path string, limit int64) (*File, error) {
	data, err := load(path, limit)
	if err != nil {
		if named, ok := errors.AsType[*fs.PathError](err); ok {
			err = named.Err
		}
		return nil, &Error{File: path, Err: err}
	}
	return decode(path, data, limit)
}

func load(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	if info.Size() > limit {
		return nil, tooManyBytes(limit)
	}
	// A pipe or a device has no size. It is read in pieces, as a buffer that doubles would take four times the limit.
	var pieces [][]byte
	for size, total := max(info.Size()+1, pieceSize), int64(0); ; size = pieceSize {
		piece := make([]byte, size)
		n, err := io.ReadFull(file, piece)
		pieces = append(pieces, piece[:n])
		total += int64(n)
		ended := errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
		switch {
		case total > limit:
			return nil, tooManyBytes(limit)
		case ended && len(pieces) == 1:
			return pieces[0], nil
		case ended:
			return slices.Concat(pieces...), nil
		case err != nil:
			return nil, err
		case limit > MaxSize && len(bytes.TrimLeft(pieces[0], "\x00")) == 0:
			return nil, errNUL
		}
	}
}

// Errorf returns an *Error at a line of f, or for all of it if line is 0.
func (f *File) Errorf(line int, format string, args ...any) error {
	return &Error{File: f.Name, Line: line, Err: fmt.Errorf(format, args...)}
}

// Lines yields each line that is not blank, trimmed, with its number. CheckLines bounds them.
func (f *File) Lines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range bytes.Lines(f.Text) {
			number++
			if text := Clean(string(line)); text != "" && !yield(number, text) {
				return
			}
		}
	}
}

// lineAt returns the number of the line that holds the byte at offset.
func (f *File) lineAt(offset int) int {
	return 1 + bytes.Count(f.Text[:max(0, min(offset, len(f.Text)))], []byte("\n"))
}

// list joins names as a sentence does.
func list(names []string) string {
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:len(names)-1], ", ") + " and " + names[len(names)-1]
}
