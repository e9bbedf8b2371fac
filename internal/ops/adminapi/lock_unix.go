//go:build unix

package adminapi

import (
	"errors"
	"os"
	"path/filepath"
	"sync"
	"syscall"
)

// lock holds a file until it is closed. It waits only for the moment that isLocked takes.
func lock(file *os.File) error { return syscall.Flock(int(file.Fd()), syscall.LOCK_EX) }

// isLocked reports whether lock holds the file, in any process. It asks for a shared lock, so that two
// who ask at once do not take each other for the holder. The caller must then close the file.
func isLocked(file *os.File) (bool, error) {
	err := syscall.Flock(int(file.Fd()), syscall.LOCK_SH|syscall.LOCK_NB)
	if errors.Is(err, syscall.EWOULDBLOCK) {
		return true, nil
	}
	return false, err
}

// storeLocks are the stores' lock files that this process has looked at. They stay open, because closing
// any descriptor of one would give up the lock if this process held it.
var storeLocks struct {
	sync.Mutex
	files []*os.File
}

// storeIsLocked reports whether another process holds the store in dir, without taking it.
func storeIsLocked(dir string) (bool, error) {
	file, err := openStoreLock(filepath.Join(dir, "LOCK"))
	if err != nil {
		return false, err
	}
	holder := syscall.Flock_t{Type: syscall.F_WRLCK}
	if err := syscall.FcntlFlock(file.Fd(), syscall.F_GETLK, &holder); err != nil {
		return false, err
	}
	return holder.Type != syscall.F_UNLCK, nil
}

func openStoreLock(path string) (*os.File, error) {
	storeLocks.Lock()
	defer storeLocks.Unlock()
	wanted, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	for _, file := range storeLocks.files {
		if info, err := file.Stat(); err == nil && os.SameFile(info, wanted) {
			return file, nil
		}
	}
	file, err := os.Open(path)
	if err == nil {
		storeLocks.files = append(storeLocks.files, file)
	}
	return file, err
}
