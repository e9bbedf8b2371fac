package pebblekv

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/cockroachdb/pebble/v2"
	"github.com/cockroachdb/pebble/v2/vfs"

	"github.com/splicer-pcn/splicer/internal/base/kv"
)

// Format is the version of the store's layout. The first release knows no other version number, so the
// first kv.Migration must raise this one too.
const Format = 1

const (
	// formatFile stands beside Pebble's files, so that a newer store is refused before it is touched.
	formatFile = "FORMAT"
	formatLine = "splicer store %d\n"
	// pebbleFormat is named so that a newer Pebble does not upgrade stores by itself. This one has the
	// logs of FormatWALSyncChunks, which say how far they were synced, and a checksum on a table's footer.
	pebbleFormat = pebble.FormatTableFormatV6
)

// checkFormat refuses a store that this version cannot read, and marks a new one.
func checkFormat(files vfs.FS, dir string) error {
	file, err := files.Open(files.PathJoin(dir, formatFile))
	if errors.Is(err, fs.ErrNotExist) {
		return writeFormat(files, dir)
	} else if err != nil {
		return err
	}
	defer file.Close()
	var format int
	if _, err := fmt.Fscanf(io.LimitReader(file, 64), formatLine, &format); err != nil || format < 1 {
		return fmt.Errorf("%w: its %s file is unreadable", kv.ErrDamaged, formatFile)
	}
	if format > Format {
		return fmt.Errorf("%w (format %d, and this version reads up to %d)", kv.ErrNewer, format, Format)
	}
	return nil
}

func writeFormat(files vfs.FS, dir string) error {
	names, err := files.List(dir)
	if err != nil {
		return err
	}
	for _, name := range names {
		if strings.HasPrefix(name, "MANIFEST") {
			return fmt.Errorf("%w, or is not Splicer's: it holds a database but no %s file", kv.ErrDamaged, formatFile)
		}
	}
	path := files.PathJoin(dir, formatFile)
	file, err := files.Create(path+".new", vfs.WriteCategoryUnspecified)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(file, formatLine, Format)
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		return err
	}
	if err := files.Rename(path+".new", path); err != nil {
		return err
	}
	return syncDir(files, dir)
}

// makeDir creates dir so that it survives a power cut, which takes a sync of each new parent.
func makeDir(files vfs.FS, dir string) error {
	parent := files.PathDir(dir)
	if _, err := files.Stat(dir); !errors.Is(err, fs.ErrNotExist) || parent == dir {
		return nil // whatever else is wrong with dir shows when it is locked
	}
	if err := makeDir(files, parent); err != nil {
		return err
	}
	if err := files.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	return syncDir(files, parent)
}

func syncDir(files vfs.FS, dir string) error {
	handle, err := files.OpenDir(dir)
	if err != nil {
		return err
	}
	return errors.Join(handle.Sync(), handle.Close())
}
