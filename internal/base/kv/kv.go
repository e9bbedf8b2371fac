// Package kv is what the rest of Splicer knows of storage: an ordered key-value store whose commits are
// atomic and durable, and records in it that are encoded as RLP. Package pebblekv is the store on disk.
package kv

import (
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/rlp"
)

// ErrDamaged reports a store that no longer holds what was committed. A node that went on with what is
// left could sign a second state under a number that it has used.
var ErrDamaged = errors.New("the store is damaged")

// Scanner lists a store, or a copy of one. The caller may keep the keys and values that it is given.
type Scanner interface {
	// Scan visits, in order, the keys that had the prefix when it began, until visit returns an error.
	Scan(prefix []byte, visit func(key, value []byte) error) error
}

// Reader reads a store.
type Reader interface {
	Scanner
	Get(key []byte) (value []byte, found bool, err error)
}

// Writer collects changes that must become durable together. It keeps the keys and values that it is given.
type Writer interface {
	Set(key, value []byte)
	Delete(key []byte)
}

// Store is a backend. Each must pass the tests of package kvtest.
type Store interface {
	Reader
	// Commit applies the whole batch or none of it, and returns once that is durable.
	Commit(batch Batch) error
	Close() error
}

// Change puts Value under Key, or deletes Key.
type Change struct {
	Key, Value []byte
	Deleted    bool
}

// Batch is changes in the order in which they apply. A pointer to one is a Writer.
type Batch []Change

// Set implements Writer.
func (b *Batch) Set(key, value []byte) { *b = append(*b, Change{Key: key, Value: value}) }

// Delete implements Writer.
func (b *Batch) Delete(key []byte) { *b = append(*b, Change{Key: key, Deleted: true}) }

// Put writes a record.
func Put(w Writer, key []byte, record any) {
	encoded, err := rlp.EncodeToBytes(record)
	if err != nil {
		panic(err) // only a type that RLP cannot express fails
	}
	w.Set(key, encoded)
}

// Get reads a record, or returns nil if there is none.
func Get[T any](r Reader, key []byte) (*T, error) {
	value, found, err := r.Get(key)
	if err != nil || !found {
		return nil, err
	}
	return decode[T](key, value)
}

// Each visits every record under a prefix.
func Each[T any](r Scanner, prefix Prefix, visit func(*T)) error {
	return r.Scan(prefix.Key(), func(key, value []byte) error {
		record, err := decode[T](key, value)
		if err == nil {
			visit(record)
		}
		return err
	})
}

func decode[T any](key, value []byte) (*T, error) {
	record := new(T)
	if err := rlp.DecodeBytes(value, record); err != nil {
		return nil, fmt.Errorf("the stored record %q is damaged: %w", key, err)
	}
	return record, nil
}
