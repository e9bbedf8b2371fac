// Package pebblekv is the kv.Store that keeps a node's state on disk, in Pebble.
//
// One process holds a store at a time. Packages share it by key prefix. A write that fails ends the
// store's life, because what reached the disk is then unknown: every later call returns that
// failure, so a caller that commits before it signs or sends cannot run ahead of its disk.
//
// Damage is never taken for an older state: Open, or the read that meets it, returns kv.ErrDamaged, and
// so does every later call.
package pebblekv

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"sync"

	"github.com/cockroachdb/pebble/v2"
	"github.com/cockroachdb/pebble/v2/bloom"
	"github.com/cockroachdb/pebble/v2/vfs"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
)

var (
	// ErrInUse reports that the store is open elsewhere.
	ErrInUse = errors.New("in use by another process")
	// ErrClosed reports a call after Close.
	ErrClosed = errors.New("the store is closed")
	// ErrFull reports that the disk has too little room for a commit.
	ErrFull = errors.New("the disk is full")
)

const (
	memTableSize = 8 << 20
	// Pebble takes two memtables out of the cache. With nothing left, each lookup would read its filters from disk.
	cacheSize  = 2*memTableSize + 16<<20
	filterBits = 10
)

// Store is an open store. It is safe for concurrent use.
type Store struct {
	db    *pebble.DB
	lock  *pebble.Lock
	files *notingFS
	// readOnly is set for a store that leaves its files as they are.
	readOnly bool

	failed chan struct{} // closed once failure is set

	mu      sync.Mutex // guards the fields below
	space   spaceGuard
	closed  bool
	failure error
	damage  error // the first that a read has met
	calls   sync.WaitGroup
}

// Open opens the store in dir, and creates it if there is none.
func Open(dir string, log zerolog.Logger) (*Store, error) {
	// Within one process the lock goes by name, so a store must have only one.
	path, err := filepath.Abs(dir)
	if err == nil {
		err = makeDir(vfs.Default, path)
	}
	if err == nil {
		path, err = filepath.EvalSymlinks(path)
	}
	if err != nil {
		return nil, fmt.Errorf("store %s: %w", dir, err)
	}
	return OpenFS(vfs.Default, path, log)
}

// OpenFS is Open on any file system, such as one that simulates crashes.
func OpenFS(files vfs.FS, dir string, log zerolog.Logger) (*Store, error) {
	return openStore(files, dir, false, log)
}

func openStore(files vfs.FS, dir string, readOnly bool, log zerolog.Logger) (*Store, error) {
	s := &Store{readOnly: readOnly, space: spaceGuard{files: files, dir: dir}, failed: make(chan struct{})}
	if err := s.guard(func() error { return s.open(files, dir, log) }); err != nil {
		return nil, fmt.Errorf("store %s: %w", dir, err)
	}
	return s, nil
}

func (s *Store) open(files vfs.FS, dir string, log zerolog.Logger) (err error) {
	if err := makeDir(files, dir); err != nil {
		return err
	}
	if s.lock, err = pebble.LockDirectory(dir, files); err != nil {
		if _, cannotCreate := errors.AsType[*fs.PathError](err); cannotCreate {
			return err
		}
		return ErrInUse
	}
	defer func() {
		if err != nil {
			_ = s.lock.Close()
		}
	}()
	if err := s.space.admit(0); err != nil && !s.readOnly {
		return err
	}
	if err := checkFormat(files, dir); err != nil {
		return err
	}
	names, err := files.List(dir)
	if err != nil {
		return err
	}
	// Before Pebble, which would delete the files that a damaged manifest no longer lists.
	if err := checkJournals(files, dir, names); err != nil {
		return err
	}
	if err := checkTableVersions(files, dir, names); err != nil {
		return err
	}
	s.files = &notingFS{FS: haltFS{files, s}, dir: dir}
	if err := s.openPebble(dir, holdsData(names), log); err != nil {
		return errors.Join(asDamage(err), s.files.close())
	}
	return nil
}

func (s *Store) openPebble(dir string, mustExist bool, log zerolog.Logger) (err error) {
	options := &pebble.Options{
		FS:                 s.files,
		Lock:               s.lock,
		Logger:             pebbleLog{log, s},
		MemTableSize:       memTableSize,
		CacheSize:          cacheSize,
		FormatMajorVersion: pebbleFormat,
		ErrorIfNotExists:   mustExist,
		ReadOnly:           s.readOnly,
		EventListener: &pebble.EventListener{
			// A compaction can be the first to meet damage.
			DataCorruption: func(info pebble.DataCorruptionInfo) { _ = s.readFailed(info.Details) },
		},
	}
	// Each payment first looks for an earlier one, which is seldom there. Lower levels inherit the filter.
	options.Levels[0].FilterPolicy = bloom.FilterPolicy(filterBits)
	options.EnsureDefaults()
	if s.db, err = pebble.Open(dir, options); err != nil {
		return err
	}
	if err := checkTables(s.db, dir, options); err != nil {
		return errors.Join(err, s.db.Close())
	}
	return nil
}

// Get returns a copy of the value under key, and whether there is one. It may see a commit that is
// still being synced.
func (s *Store) Get(key []byte) ([]byte, bool, error) {
	if err := s.enter(); err != nil {
		return nil, false, err
	}
	defer s.calls.Done()
	// Pebble's own Get skips the lowest level's filters, and so reads a block to learn that a key is absent.
	iter, err := s.db.NewIter(&pebble.IterOptions{UseL6Filters: true})
	if err != nil {
		return nil, false, s.readFailed(err)
	}
	var value []byte
	found := iter.SeekPrefixGE(key) // a key is its own prefix
	if found {
		value, err = iter.ValueAndErr()
		value = bytes.Clone(value)
	}
	if err = errors.Join(err, iter.Close()); err != nil {
		return nil, false, s.readFailed(err)
	}
	return value, found, nil
}

// Scan visits, in order, the keys that had the prefix when it began, until visit returns an error.
// Visit may keep what it is given, and may use the store.
func (s *Store) Scan(prefix []byte, visit func(key, value []byte) error) error {
	if err := s.enter(); err != nil {
		return err
	}
	defer s.calls.Done()
	if len(prefix) == 0 {
		prefix = nil // Pebble's self-checks panic on a bound that is empty but not nil
	}
	iter, err := s.db.NewIter(&pebble.IterOptions{LowerBound: prefix, UpperBound: successor(prefix)})
	if err != nil {
		return s.readFailed(err)
	}
	for more := iter.First(); more && err == nil; more = err == nil && iter.Next() {
		var value []byte
		if value, err = iter.ValueAndErr(); err != nil {
			err = s.readFailed(err)
		} else {
			err = visit(bytes.Clone(iter.Key()), bytes.Clone(value))
		}
	}
	if closeErr := iter.Close(); err == nil && closeErr != nil {
		return s.readFailed(closeErr)
	}
	return err
}

// Commit applies the whole batch or none of it, and returns once it is synced. ErrFull from a disk that
// is only nearly full leaves the store unchanged and usable.
func (s *Store) Commit(changes kv.Batch) error {
	err := s.enter()
	if err != nil {
		return err
	}
	defer s.calls.Done()
	if len(changes) == 0 {
		return nil
	}
	batch := s.db.NewBatch()
	for _, change := range changes {
		if change.Deleted {
			err = cmp.Or(err, batch.Delete(change.Key, nil))
		} else {
			err = cmp.Or(err, batch.Set(change.Key, change.Value, nil))
		}
	}
	s.mu.Lock()
	err = cmp.Or(err, s.space.admit(batch.Len()))
	s.mu.Unlock()
	if err != nil {
		return err
	}
	return s.guard(func() error { return errors.Join(batch.Commit(pebble.Sync), batch.Close()) })
}

// Close waits for calls in progress and releases the store. Closing again does nothing. A store
// whose write has failed stays locked until the process ends.
func (s *Store) Close() error {
	s.mu.Lock()
	again, failure := s.closed, s.failure
	s.closed = true
	s.mu.Unlock()
	if again {
		return nil
	} else if failure != nil {
		return failure
	}
	return s.guard(func() error {
		s.calls.Wait()
		return errors.Join(s.db.Close(), s.files.close(), s.lock.Close())
	})
}

// enter counts a call in, so that Close waits for it.
func (s *Store) enter() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case s.failure != nil:
		return s.failure
	case s.closed:
		return ErrClosed
	case s.damage != nil:
		return s.damage
	}
	s.calls.Add(1)
	return nil
}

// successor returns the first key after all those with the prefix, or nil if there is none.
func successor(prefix []byte) []byte {
	for i := len(prefix) - 1; i >= 0; i-- {
		if prefix[i] != 0xff {
			end := bytes.Clone(prefix[:i+1])
			end[i]++
			return end
		}
	}
	return nil
}
