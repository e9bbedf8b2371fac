package kv

import (
	"errors"
	"fmt"
)

// ErrNewer reports a store that a later version of Splicer wrote.
var ErrNewer = errors.New("written by a newer version of Splicer")

// Migration reads the records of one version, and writes the changes that make them the next.
type Migration func(from Reader, to Writer) error

// Migrate applies the migrations that a store has not had, in order. Each is one commit, so one that is
// cut short is simply done again.
func Migrate(s Store, migrations []Migration) error {
	stored, err := Get[uint](s, Version.Key())
	if err != nil {
		return err
	}
	var done uint
	if stored != nil {
		done = *stored
	}
	if done > uint(len(migrations)) {
		return fmt.Errorf("the store was %w", ErrNewer)
	}
	for _, migrate := range migrations[done:] {
		var batch Batch
		done++
		if err := migrate(s, &batch); err != nil {
			return fmt.Errorf("migration %d of the store: %w", done, err)
		}
		Put(&batch, Version.Key(), done)
		if err := s.Commit(batch); err != nil {
			return err
		}
	}
	return nil
}
