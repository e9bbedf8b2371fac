// Package kvtest has the tests that every store must pass, and a store in memory.
package kvtest

import (
	"bytes"
	"maps"
	"slices"
	"strings"

	"github.com/splicer-pcn/splicer/internal/base/kv"
)

// Memory is a kv.Store for one goroutine. It is also a kv.Writer whose writes are durable at once.
type Memory map[string][]byte

func (m Memory) Set(key, value []byte) { m[string(key)] = value }
func (m Memory) Delete(key []byte)     { delete(m, string(key)) }
func (Memory) Close() error            { return nil }

func (m Memory) Get(key []byte) (value []byte, found bool, err error) {
	value, found = m[string(key)]
	return bytes.Clone(value), found, nil
}

func (m Memory) Scan(prefix []byte, visit func(key, value []byte) error) error {
	found := map[string][]byte{}
	for key, value := range m {
		if strings.HasPrefix(key, string(prefix)) {
			found[key] = bytes.Clone(value)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(found)) {
		if err := visit([]byte(key), found[key]); err != nil {
			return err
		}
	}
	return nil
}

func (m Memory) Commit(batch kv.Batch) error {
	for _, change := range batch {
		if change.Deleted {
			m.Delete(change.Key)
		} else {
			m.Set(change.Key, change.Value)
		}
	}
	return nil
}
