package store

import (
	"bytes"
	"cmp"
	"errors"

	"github.com/cockroachdb/pebble/v2"
)

// Batch collects changes for Commit. It copies what it is given, and is for one goroutine.
type Batch struct {
	batch *pebble.Batch
	err   error
}

// NewBatch returns an empty batch.
func (s *Store) NewBatch() *Batch { return &Batch{batch: s.db.NewBatch()} }

// Set puts value under key.
func (b *Batch) Set(key, value []byte) { b.err = cmp.Or(b.err, b.batch.Set(key, value, nil)) }

// Delete removes key.
func (b *Batch) Delete(key []byte) { b.err = cmp.Or(b.err, b.batch.Delete(key, nil)) }

// DeletePrefix removes every key with the prefix, which must not be empty.
func (b *Batch) DeletePrefix(prefix []byte) {
	end := successor(prefix)
	if end == nil {
		b.err = errors.New("refusing to delete a prefix that has no end")
		return
	}
	b.err = cmp.Or(b.err, b.batch.DeleteRange(prefix, end, nil))
}

// Empty reports whether the batch holds no change.
func (b *Batch) Empty() bool { return b.batch.Empty() }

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
