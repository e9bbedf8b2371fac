package store

import (
	"errors"
	"fmt"
	"syscall"
	"time"

	"github.com/cockroachdb/pebble/v2/vfs"
	"github.com/rs/zerolog"
)

// Reserve is the free space, in bytes, below which commits are refused. It leaves Pebble room to
// finish the flushes that it has begun.
const Reserve = 4 * memTableSize

// spaceGuard notices a disk that is filling up while there is still room to stop cleanly.
type spaceGuard struct {
	files   vfs.FS
	dir     string
	checked time.Time // when there was last enough room
	written int       // bytes admitted since
}

// admit returns ErrFull if size more bytes would eat into the reserve.
func (g *spaceGuard) admit(size int) error {
	if g.written += size; g.written < Reserve/32 && time.Since(g.checked) < 100*time.Millisecond {
		return nil
	}
	// A file system that cannot say how full it is will fail the write itself.
	usage, err := g.files.GetDiskUsage(g.dir)
	if err == nil && usage.AvailBytes < Reserve+uint64(size) {
		g.checked = time.Time{}
		return fmt.Errorf("%w: %d MiB are free, and the store needs %d MiB", ErrFull, usage.AvailBytes>>20, (Reserve+size)>>20)
	}
	g.checked, g.written = time.Now(), 0
	return nil
}

// fail ends the store's life, and returns the error that every call gets from now on.
func (s *Store) fail(cause error, wedged bool) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.wedged = s.wedged || wedged
	if s.failure == nil {
		if errors.Is(cause, syscall.ENOSPC) || errors.Is(cause, syscall.EDQUOT) {
			cause = fmt.Errorf("%w: %w", ErrFull, cause)
		}
		s.failure = fmt.Errorf("the store stopped after a failed write: %w", cause)
	}
	return s.failure
}

// catch, when deferred, turns the panic with which Pebble answers a failed write into an error.
func (s *Store) catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case error:
		*err = s.fail(cause, true)
	default:
		*err = s.fail(fmt.Errorf("%v", cause), true)
	}
}

// pebbleLog sends Pebble's messages to the node's log.
type pebbleLog struct{ log zerolog.Logger }

func (pebbleLog) Infof(string, ...any) {}

func (l pebbleLog) Errorf(format string, args ...any) { l.log.Error().Msgf("store: "+format, args...) }

// Fatalf must not return. Within a call, catch recovers; in Pebble's background work the process
// ends, which is as safe as any other crash.
func (l pebbleLog) Fatalf(format string, args ...any) {
	l.Errorf(format, args...)
	for _, arg := range args {
		if err, ok := arg.(error); ok {
			panic(err)
		}
	}
	panic(fmt.Errorf(format, args...))
}
