package backup

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/rlp"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
)

// filler is a store of so many records of 1 KiB, which takes no memory.
type filler int

func (f filler) Scan(_ []byte, visit func(key, value []byte) error) error {
	for i := range uint32(f) {
		if err := visit(binary.BigEndian.AppendUint32([]byte("~"), i), make([]byte, 1<<10)); err != nil {
			return err
		}
	}
	return nil
}

func liveHeap() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// gauge notes the most memory that is in use at any tenth write.
type gauge struct {
	to     io.Writer
	writes int
	most   int64
}

func (g *gauge) Write(p []byte) (int, error) {
	if g.writes%10 == 0 {
		g.most = max(g.most, liveHeap())
	}
	g.writes++
	return g.to.Write(p)
}

func TestALargeBackupIsNeverInMemory(t *testing.T) {
	const store = filler(32 << 10)
	h, path, before := newHome(t), filepath.Join(t.TempDir(), "backup"), liveHeap()
	var g gauge
	_, err := Save(h, path, func(w io.Writer) error {
		g.to = w
		return Write(&g, h, store)
	})
	must(t, err)
	f, err := Read(path)
	must(t, err)
	defer f.Close()
	b, err := f.Open(h)
	must(t, err)
	if took := max(g.most, liveHeap()) - before; took > 4<<20 {
		t.Errorf("a backup of 32 MiB took %d MiB", took>>20)
	}
	_, err = b.Restore(h.Dir, zerolog.Nop())
	must(t, err)
	st, err := h.ReadStore(zerolog.Nop())
	must(t, err)
	defer st.Close()
	var restored filler
	must(t, st.Scan([]byte("~"), func(_, _ []byte) error { restored++; return nil }))
	if restored != store {
		t.Errorf("%d of %d records were restored", restored, store)
	}
}

func TestChunksCannotBeDroppedMovedOrMixed(t *testing.T) {
	h := newHome(t)
	// parts gives the head, three chunks of records, and the empty one.
	parts := func() [][]byte {
		var data bytes.Buffer
		must(t, Write(&data, h, filler(600)))
		_, rest, err := rlp.SplitList(data.Bytes()[len(header2):])
		must(t, err)
		all := [][]byte{data.Next(data.Len() - len(rest))}
		for data.Len() > 0 {
			all = append(all, data.Next(lengthBytes+int(binary.BigEndian.Uint32(data.Bytes()))))
		}
		return all
	}
	p, other := parts(), parts()
	_, err := open(h, slices.Concat(p[0], p[1], p[2], p[3], p[4]))
	must(t, err)
	for fault, data := range map[string][]byte{
		"no end":          slices.Concat(p[0], p[1], p[2], p[3]),
		"an early end":    slices.Concat(p[0], p[1], p[2], p[4]),
		"two swapped":     slices.Concat(p[0], p[2], p[1], p[3], p[4]),
		"another's chunk": slices.Concat(p[0], p[1], other[2], p[3], p[4]),
	} {
		if _, err := open(h, data); !errors.Is(err, ErrDamaged) {
			t.Errorf("%s: %v", fault, err)
		}
	}
}

// The first release reads and writes these types.
func TestFormat1IsThatOfTheFirstRelease(t *testing.T) {
	var file struct {
		Files  home.Files
		Sealed []byte
	}
	var content struct {
		Created uint64
		Records []struct{ Key, Value []byte }
	}
	h := newHome(t)
	data, err := MakeFormat1(h, kvtest.Memory{"~key": []byte("value")})
	must(t, err)
	must(t, rlp.DecodeBytes(bytes.TrimPrefix(data, []byte("splicer-backup 1\n")), &file))
	plain, err := newSealer(h, "backup").Open(nil, nil, file.Sealed, append([]byte("splicer-backup 1\n"), encode(&file.Files)...))
	must(t, err)
	must(t, rlp.DecodeBytes(plain, &content))
	if len(content.Records) != 1 || string(content.Records[0].Value) != "value" {
		t.Errorf("it holds %+v", content)
	}
	if _, err := parseBytes([]byte(magic + "3\n")); !errors.Is(err, errNewer) {
		t.Errorf("a later format: %v", err)
	}
}

func TestAnExportThatFailsLeavesTheOldFileAndNoDraft(t *testing.T) {
	h, dir := newHome(t), t.TempDir()
	path, data := filepath.Join(dir, "backup"), backUp(t, h, 5, 2)
	_, err := save(h, data, path)
	must(t, err)
	if _, err := save(h, data[:len(data)-1], path); !errors.Is(err, ErrDamaged) {
		t.Errorf("a backup that broke off: %v", err)
	}
	kept, _ := os.ReadFile(path)
	if names, _ := os.ReadDir(dir); len(names) != 1 || !bytes.Equal(kept, data) {
		t.Errorf("the folder holds %v", names)
	}
}
