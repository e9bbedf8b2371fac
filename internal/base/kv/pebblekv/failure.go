package pebblekv

import (
	"fmt"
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
	g.written += size
	if g.written < Reserve/32 && time.Since(g.checked) < 100*time.Millisecond {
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

// halt ends the store's life, and never returns. Pebble answers a failed write by panicking, at
// times beyond recovery, so the goroutine that met the failure is kept from going on. The disk is
// then as a power cut would leave it, and that Pebble does recover from.
func (s *Store) halt(cause error) {
	s.mu.Lock()
	if s.failure == nil {
		s.failure = fmt.Errorf("the store stopped after a failed write: %w", cause)
		close(s.failed)
	}
	s.mu.Unlock()
	select {}
}

// guard runs work that writes, and returns early if the store halts meanwhile.
func (s *Store) guard(work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-s.failed:
		return s.failure
	}
}

// pebbleLog sends Pebble's errors to the node's log.
type pebbleLog struct {
	log   zerolog.Logger
	store *Store
}

func (pebbleLog) Infof(string, ...any) {}

func (l pebbleLog) Errorf(format string, args ...any) { l.log.Error().Msgf("store: "+format, args...) }

func (l pebbleLog) Fatalf(format string, args ...any) { l.store.halt(fmt.Errorf(format, args...)) }
