package pebblekv

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"syscall"

	"github.com/cockroachdb/pebble/v2"
	"github.com/cockroachdb/pebble/v2/sstable"
	"github.com/cockroachdb/pebble/v2/vfs"

	"github.com/splicer-pcn/splicer/internal/base/kv"
)

// isSystemError reports whether the system refused a call, which says nothing about what a file holds.
func isSystemError(err error) bool {
	_, refused := errors.AsType[syscall.Errno](err)
	return refused && !errors.Is(err, fs.ErrNotExist)
}

// asDamage marks an error that Pebble met in reading. Pebble's own mark, ErrCorruption, is missing from
// many, so whatever is not the system's refusal counts.
func asDamage(err error) error {
	if err == nil || isSystemError(err) || errors.Is(err, kv.ErrDamaged) {
		return err
	}
	cause, _, _ := strings.Cut(err.Error(), "\n")
	return fmt.Errorf("%w: %s", kv.ErrDamaged, cause)
}

// readFailed returns the error of a read. If that is damage, so does every later call.
func (s *Store) readFailed(cause error) error {
	err := fmt.Errorf("reading the store: %w", asDamage(cause))
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.damage == nil && errors.Is(err, kv.ErrDamaged) {
		s.damage = err
	}
	return err
}

// holdsData reports whether the files are those of a database that has been in use.
func holdsData(names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool {
		return strings.HasSuffix(name, ".log") || strings.HasSuffix(name, ".sst")
	})
}

// checkTables reads every table, so that damage shows at the start and not in the middle of a dispute.
func checkTables(db *pebble.DB, dir string, options *pebble.Options) error {
	// An iterator keeps compactions from removing the tables of its moment.
	pin, err := db.NewIter(nil)
	if err != nil {
		return err
	}
	defer pin.Close()
	levels, err := db.SSTables()
	if err != nil {
		return err
	}
	for _, table := range slices.Concat(levels...) {
		name := table.BackingSSTNum.String() + ".sst"
		file, err := options.FS.Open(options.FS.PathJoin(dir, name))
		if errors.Is(err, fs.ErrNotExist) {
			continue // made and removed since: Pebble has checked that the older ones are there
		}
		if err == nil {
			err = checkTable(file, options.MakeReaderOptions())
		}
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

// checkTable compares each block with its checksum, and closes the file.
func checkTable(file vfs.File, options sstable.ReaderOptions) error {
	readable, err := sstable.NewSimpleReadable(file)
	if err != nil {
		return errors.Join(err, file.Close())
	}
	reader, err := sstable.NewReader(context.Background(), readable, options)
	if err != nil {
		return errors.Join(err, readable.Close())
	}
	return errors.Join(reader.ValidateBlockChecksums(), reader.Close())
}

// A table ends in its version, in four bytes, and tableMagic.
const (
	tableMagic         = "\xf0\x9f\xaa\xb3\xf0\x9f\xaa\xb3"
	tableEndSize       = 4 + len(tableMagic)
	oldestTableWritten = 5
)

// checkTableVersions refuses a table that claims an older version than any release has written. No
// checksum covers that number, and Pebble would read such a table as if it held nothing.
func checkTableVersions(files vfs.FS, dir string, names []string) error {
	for _, name := range names {
		if !strings.HasSuffix(name, ".sst") {
			continue
		}
		end, err := tableEnd(files, files.PathJoin(dir, name))
		if err != nil {
			return err
		}
		// One without the magic may be a table that a crash left unfinished.
		if string(end[4:]) == tableMagic && binary.LittleEndian.Uint32(end[:4]) < oldestTableWritten {
			return fmt.Errorf("%w: %s has a wrong version", kv.ErrDamaged, name)
		}
	}
	return nil
}

// tableEnd returns zeros for a file that is too short.
func tableEnd(files vfs.FS, path string) (end [tableEndSize]byte, err error) {
	file, err := files.Open(path)
	if err != nil {
		return end, err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil || info.Size() < int64(tableEndSize) {
		return end, err
	}
	_, err = file.ReadAt(end[:], info.Size()-int64(tableEndSize))
	return end, err
}
