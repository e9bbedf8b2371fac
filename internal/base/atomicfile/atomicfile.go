// Package atomicfile writes files so that a crash leaves the old content or the new.
package atomicfile

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// draftMode is the one that os.CreateTemp gives.
const draftMode = 0o600

// Write replaces the file at path, and returns once the change is synced.
func Write(path string, data []byte, mode fs.FileMode) error {
	return write(path, with(data, mode), os.Rename)
}

// Create is Write for a file that must not exist yet. If it does, the error is fs.ErrExist.
func Create(path string, data []byte, mode fs.FileMode) error {
	return write(path, with(data, mode), exclusively(os.Link))
}

// Stream is Write, or Create unless replace is set, for a private file that is too large for memory.
// Fill writes a draft, and may read it back. If fill fails, nothing has changed.
func Stream(path string, replace bool, fill func(draft *os.File) error) error {
	if replace {
		return write(path, fill, os.Rename)
	}
	return write(path, fill, exclusively(os.Link))
}

func with(data []byte, mode fs.FileMode) func(*os.File) error {
	return func(draft *os.File) error {
		if _, err := draft.Write(data); err != nil || mode == draftMode { // FAT refuses any change of mode
			return err
		}
		return draft.Chmod(mode)
	}
}

// exclusively publishes by a hard link. FAT has none, so there it looks and then renames.
func exclusively(link func(from, to string) error) func(from, to string) error {
	return func(from, to string) error {
		err := link(from, to)
		if !errors.Is(err, fs.ErrPermission) && !errors.Is(err, errors.ErrUnsupported) {
			return err
		}
		if _, err := os.Lstat(to); !errors.Is(err, fs.ErrNotExist) {
			return cmp.Or(err, fs.ErrExist)
		}
		return os.Rename(from, to)
	}
}

func write(path string, fill func(*os.File) error, publish func(from, to string) error) error {
	draft, err := os.CreateTemp(filepath.Dir(path), "."+filepath.Base(path)+"-*")
	if err != nil {
		return fmt.Errorf("writing %s: %w", path, err)
	}
	defer os.Remove(draft.Name())
	if err = cmp.Or(fill(draft), draft.Sync(), draft.Close()); err == nil {
		err = publish(draft.Name(), path)
	}
	if err != nil {
		return fmt.Errorf("writing %s: %w", path, err)
	}
	return SyncDir(filepath.Dir(path))
}

// SyncDir makes the renames in a folder outlast a crash.
func SyncDir(path string) error {
	dir, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(dir.Sync(), dir.Close())
}
