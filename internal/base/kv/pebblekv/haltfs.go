package pebblekv

import (
	"errors"
	"fmt"
	"syscall"

	"github.com/cockroachdb/pebble/v2/vfs"
)

// haltFS halts the store at the first failed write, so that Pebble never learns of it. Pebble's own
// vfs.OnDiskFull will not do: it misses failed data syncs, and errors other than a full disk.
type haltFS struct {
	vfs.FS
	store *Store
}

func (h haltFS) check(err error) {
	if errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) {
		err = fmt.Errorf("%w: %w", ErrFull, err)
	}
	if err != nil {
		h.store.halt(err)
	}
}

func (h haltFS) watch(file vfs.File, err error) (vfs.File, error) {
	h.check(err)
	return haltFile{file, h}, nil
}

func (h haltFS) Create(name string, category vfs.DiskWriteCategory) (vfs.File, error) {
	return h.watch(h.FS.Create(name, category))
}

func (h haltFS) ReuseForWrite(from, to string, category vfs.DiskWriteCategory) (vfs.File, error) {
	return h.watch(h.FS.ReuseForWrite(from, to, category))
}

func (h haltFS) OpenDir(name string) (vfs.File, error) { return h.watch(h.FS.OpenDir(name)) }

func (h haltFS) Rename(from, to string) error {
	h.check(h.FS.Rename(from, to))
	return nil
}

type haltFile struct {
	vfs.File
	fs haltFS
}

func (f haltFile) Write(p []byte) (int, error) {
	n, err := f.File.Write(p)
	f.fs.check(err)
	return n, nil
}

func (f haltFile) WriteAt(p []byte, offset int64) (int, error) {
	n, err := f.File.WriteAt(p, offset)
	f.fs.check(err)
	return n, nil
}

func (f haltFile) Sync() error {
	f.fs.check(f.File.Sync())
	return nil
}

func (f haltFile) SyncData() error {
	f.fs.check(f.File.SyncData())
	return nil
}

func (f haltFile) SyncTo(length int64) (bool, error) {
	full, err := f.File.SyncTo(length)
	f.fs.check(err)
	return full, nil
}
