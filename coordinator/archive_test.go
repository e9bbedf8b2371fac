package coordinator

import (
	"errors"
	"testing"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
)

func TestASignedTableIsKeptForAsLongAsItCanOpenARound(t *testing.T) {
	st, err := pebblekv.Open(t.TempDir(), zerolog.Nop())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = st.Close() })
	a := &archive{store: st}
	table := func(n byte) costtable.Table { return costtable.Table{Chunks: [][]byte{{n}}} }
	keep := func(n byte, p pledge, now uint64, want error) {
		t.Helper()
		if err := a.keep(table(n), p, now); !errors.Is(err, want) {
			t.Fatalf("keeping table %d: %v, want %v", n, err, want)
		}
	}
	expect := func(n byte, want bool) {
		t.Helper()
		if chunks, err := a.chunks(costtable.Root(table(n).Hashes()).Bytes()); err != nil || (chunks != nil) != want {
			t.Fatalf("table %d: %v, %v; want it kept: %v", n, chunks, err, want)
		}
	}

	for n := range byte(tablesPerAuthor) {
		keep(n, pledge{Author: 1, Round: 1, Expiry: 100}, 0, nil)
	}
	keep(99, pledge{Author: 1, Round: 1, Expiry: 100}, 100, errTooManyTables)
	// Signing a table again takes no new place, and cannot shorten its time.
	keep(0, pledge{Author: 1, Round: 1, Expiry: 1}, 0, nil)
	keep(1, pledge{Author: 2, Round: 1, Expiry: 200}, 100, nil)
	expect(0, true)

	keep(99, pledge{Author: 1, Round: 1, Expiry: 200}, 101, nil)
	expect(0, false)
	expect(1, true)
	keep(2, pledge{Author: 1, Round: 2, Expiry: 200}, 101, nil)
	expect(1, false)
	expect(2, true)
}
