package pebblekv

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"

	"github.com/cockroachdb/pebble/v2/vfs"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
)

// OpenScratch opens the store in dir without writing to its disk, which may be full or read-only. Commits
// stay in memory and are lost at Close, so nothing may be signed or sent on the strength of one.
// A store that has never been used reads as empty.
func OpenScratch(dir string, log zerolog.Logger) (kv.Store, error) {
	path, err := filepath.Abs(dir)
	if err == nil {
		path, err = filepath.EvalSymlinks(path)
	}
	var names []string
	if err == nil {
		names, err = vfs.Default.List(path)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("store %s: %w", dir, err)
	}
	files, readOnly := vfs.FS(readingFS{vfs.Default}), true
	if isUnused(names) {
		files, path, readOnly = vfs.NewMem(), "unused", false
	}
	s, err := openStore(files, path, readOnly, log)
	if err != nil {
		return nil, err
	}
	return kv.Scratch(s), nil
}

// isUnused reports whether names are no more than what a first Open leaves if the disk is full.
func isUnused(names []string) bool {
	for _, name := range names {
		if name != "LOCK" && name != formatFile && name != formatFile+".new" {
			return false
		}
	}
	return true
}

// readingFS keeps writers out of a store even where its lock file cannot be written.
type readingFS struct{ vfs.FS }

func (r readingFS) Lock(name string) (io.Closer, error) {
	lock, err := r.FS.Lock(name)
	if _, cannotCreate := errors.AsType[*fs.PathError](err); cannotCreate {
		return lockToRead(name)
	}
	return lock, err
}
