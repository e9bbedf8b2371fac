//go:build unix

package pebblekv

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"syscall"
)

// lockToRead takes a shared lock, which needs no right to write, and excludes the one that Pebble takes.
func lockToRead(name string) (io.Closer, error) {
	file, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return io.NopCloser(nil), nil // nobody holds a lock that is not there
	} else if err != nil {
		return nil, err
	}
	if err := syscall.FcntlFlock(file.Fd(), syscall.F_SETLK, &syscall.Flock_t{Type: syscall.F_RDLCK}); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return file, nil
}
