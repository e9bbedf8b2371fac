package kv

import (
	"bytes"
	"slices"
	"strings"
	"sync"
)

// Scratch returns a store that reads as base does, and keeps its commits in memory. They are not durable,
// so it is only for a user that lets nothing signed leave the process. Closing it closes base.
func Scratch(base Store) Store { return &scratch{Store: base, changes: map[string]Change{}} }

type scratch struct {
	Store
	mu      sync.Mutex
	changes map[string]Change
}

func (s *scratch) Commit(batch Batch) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, change := range batch {
		s.changes[string(change.Key)] = change.clone()
	}
	return nil
}

func (c Change) clone() Change { return Change{bytes.Clone(c.Key), bytes.Clone(c.Value), c.Deleted} }

func (s *scratch) Get(key []byte) ([]byte, bool, error) {
	s.mu.Lock()
	change, changed := s.changes[string(key)]
	s.mu.Unlock()
	if !changed {
		return s.Store.Get(key)
	}
	return bytes.Clone(change.Value), !change.Deleted, nil
}

// Scan merges the changes, in order, into what the base holds.
func (s *scratch) Scan(prefix []byte, visit func(key, value []byte) error) error {
	changes := s.changesUnder(prefix)
	visitChanges := func(due func(key []byte) bool) error {
		for ; len(changes) > 0 && due(changes[0].Key); changes = changes[1:] {
			if changes[0].Deleted {
				continue
			}
			if err := visit(changes[0].Key, changes[0].Value); err != nil {
				return err
			}
		}
		return nil
	}
	err := s.Store.Scan(prefix, func(key, value []byte) error {
		err := visitChanges(func(changed []byte) bool { return bytes.Compare(changed, key) < 0 })
		if err != nil || len(changes) > 0 && bytes.Equal(changes[0].Key, key) {
			return err
		}
		return visit(key, value)
	})
	if err != nil {
		return err
	}
	return visitChanges(func([]byte) bool { return true })
}

func (s *scratch) changesUnder(prefix []byte) (changes []Change) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for key, change := range s.changes {
		if strings.HasPrefix(key, string(prefix)) {
			changes = append(changes, change.clone())
		}
	}
	slices.SortFunc(changes, func(a, b Change) int { return bytes.Compare(a.Key, b.Key) })
	return changes
}
