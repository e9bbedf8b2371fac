package faultsim

import (
	"maps"
	"slices"
	"strings"
)

// disk holds what was synced, and batch what a crash loses. A nil value in a batch deletes.
type (
	disk  map[string][]byte
	batch map[string][]byte
)

func (b batch) Set(key, value []byte) { b[string(key)] = value }
func (b batch) Delete(key []byte)     { b[string(key)] = nil }

func (d disk) commit(b batch) {
	for key, value := range b {
		if d[key] = value; value == nil {
			delete(d, key)
		}
	}
}

func (d disk) Get(key []byte) ([]byte, bool, error) {
	value, ok := d[string(key)]
	return value, ok, nil
}

func (d disk) Scan(prefix []byte, visit func(key, value []byte) error) error {
	for _, key := range slices.Sorted(maps.Keys(d)) {
		if strings.HasPrefix(key, string(prefix)) {
			if err := visit([]byte(key), d[key]); err != nil {
				return err
			}
		}
	}
	return nil
}
