package kv

import (
	"maps"
	"slices"
)

// Unsaved holds the records that have changed since they were last written. A record is encoded only then,
// so one that changes often costs one write, which has its latest fields. The zero value is empty.
type Unsaved struct {
	// records has nil for one that is deleted.
	records map[string]any
}

// Put notes a record, which is usually a pointer.
func (u *Unsaved) Put(key []byte, record any) {
	if u.records == nil {
		u.records = map[string]any{}
	}
	u.records[string(key)] = record
}

// Delete notes that a record is gone.
func (u *Unsaved) Delete(key []byte) { u.Put(key, nil) }

// Empty reports whether nothing has changed.
func (u *Unsaved) Empty() bool { return len(u.records) == 0 }

// Flush writes the records, by key, and forgets them.
func (u *Unsaved) Flush(w Writer) {
	for _, key := range slices.Sorted(maps.Keys(u.records)) {
		if record := u.records[key]; record == nil {
			w.Delete([]byte(key))
		} else {
			Put(w, []byte(key), record)
		}
	}
	clear(u.records)
}

// Latest is Get for a record that may be unsaved.
func Latest[T any](u *Unsaved, saved Reader, key []byte) (*T, error) {
	if record, changed := u.records[string(key)]; changed {
		found, _ := record.(*T)
		return found, nil
	}
	return Get[T](saved, key)
}
