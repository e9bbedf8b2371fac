package kv_test

import (
	"testing"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
)

func TestTheStoreInMemory(t *testing.T) {
	kvtest.Run(t, func(*testing.T) (kv.Store, func() kv.Store) {
		m := kvtest.Memory{}
		return m, func() kv.Store { return m }
	})
}

func TestAnUnsavedRecordIsWrittenOnceWithItsLatestFields(t *testing.T) {
	store, kept, gone := kvtest.Memory{}, []byte("kept"), []byte("gone")
	kv.Put(store, gone, uint(9))
	var unsaved kv.Unsaved
	count := uint(1)
	unsaved.Put(kept, &count)
	unsaved.Put(kept, &count)
	unsaved.Delete(gone)
	count++
	want := func(when string) {
		found, err := kv.Latest[uint](&unsaved, store, kept)
		lost, _ := kv.Latest[uint](&unsaved, store, gone)
		if err != nil || *found != 2 || lost != nil {
			t.Errorf("%s, the records are %v and %v: %v", when, found, lost, err)
		}
	}
	want("before the write")
	var batch kv.Batch
	unsaved.Flush(&batch)
	if err := store.Commit(batch); err != nil || len(batch) != 2 || !unsaved.Empty() {
		t.Errorf("the batch has %d changes: %v", len(batch), err)
	}
	want("after the write")
}
