package kv_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
)

func TestAScratchStoreReadsAsARealOneAndLeavesItsBaseAlone(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	key := func() []byte { return fmt.Append(nil, random.IntN(40)) }
	dump := func(s kv.Scanner, prefix []byte) (all string) {
		_ = s.Scan(prefix, func(key, value []byte) error {
			all += fmt.Sprintf("%s=%s ", key, value)
			return nil
		})
		return all
	}
	base, model := kvtest.Memory{}, kvtest.Memory{}
	for range 25 {
		k := key()
		base.Set(k, []byte("old"))
		model.Set(k, []byte("old"))
	}
	before, scratch := dump(base, nil), kv.Scratch(base)
	for range 100 {
		batch := kv.Batch{{Key: key(), Value: key()}, {Key: key(), Deleted: true}}
		_ = model.Commit(batch)
		_ = scratch.Commit(batch)
		k := key()
		if fmt.Sprint(scratch.Get(k)) != fmt.Sprint(model.Get(k)) || dump(scratch, k[:len(k)-1]) != dump(model, k[:len(k)-1]) {
			t.Fatalf("at %s it holds %s, want %s", k, dump(scratch, nil), dump(model, nil))
		}
	}
	if dump(base, nil) != before {
		t.Error("the base changed")
	}
}
