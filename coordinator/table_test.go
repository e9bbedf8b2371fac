package coordinator

import (
	"errors"
	"math/big"
	"testing"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
)

func TestASuppliedChunkWithoutItsEventIsReported(t *testing.T) {
	env := chaintest.New(t, 1)
	store, err := pebblekv.Open(t.TempDir(), zerolog.Nop())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = store.Close() })
	c := &Coordinator{client: env.Client, archive: archive{store: store}}
	var v view
	v.Round.Chunks = [][32]byte{{1}}
	v.Round.Supplied = big.NewInt(1)
	if err := c.obtain(t.Context(), v, newCollection(v)); !errors.Is(err, chain.ErrEventsMissing) {
		t.Errorf("got %v, want %v", err, chain.ErrEventsMissing)
	}
}
