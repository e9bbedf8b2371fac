package pebblekv_test

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/cockroachdb/pebble/v2"
	"github.com/cockroachdb/pebble/v2/vfs"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
)

// fill commits so many records, one at a time, and adds them to want.
func fill(t *testing.T, s kv.Store, want map[string]string, count int) {
	t.Helper()
	for range count {
		key, value := fmt.Sprint("key/", len(want)), fmt.Sprintf("%0900d", len(want))
		check(t, set(s, []byte(key), []byte(value)))
		want[key] = value
	}
}

func copyOf(t *testing.T, dir string) string {
	t.Helper()
	copied := t.TempDir()
	check(t, os.CopyFS(copied, os.DirFS(dir)))
	return copied
}

// usedStore returns a store with a table and a log of two blocks, as a kill leaves it and as Close does.
func usedStore(t *testing.T) (killed, closed string, want map[string]string) {
	closed, want = t.TempDir(), map[string]string{}
	s := open(t, vfs.Default, closed)
	fill(t, s, want, 20)
	check(t, s.Close())
	s = open(t, keepingFS{vfs.Default}, closed)
	fill(t, s, want, 45)
	killed = copyOf(t, closed)
	check(t, s.Close())
	return killed, closed, want
}

// keepingFS removes nothing, so that an open store can be copied.
type keepingFS struct{ vfs.FS }

func (keepingFS) Remove(string) error { return nil }

func newest(t *testing.T, dir, pattern string) string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(dir, pattern))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no file matches %s: %v", pattern, err)
	}
	return paths[len(paths)-1]
}

func flip(t *testing.T, path string, bit int) {
	t.Helper()
	data, err := os.ReadFile(path)
	check(t, err)
	data[bit/8] ^= 1 << (bit % 8)
	check(t, os.WriteFile(path, data, 0o600))
}

// wantDamagedOrWhole fails unless the store in dir is refused, or holds all that it should.
func wantDamagedOrWhole(t *testing.T, dir string, want map[string]string) {
	t.Helper()
	s, err := pebblekv.Open(dir, zerolog.Nop())
	if errors.Is(err, kv.ErrDamaged) || errors.Is(err, kv.ErrNewer) { // a flip can raise the number in FORMAT
		return
	}
	check(t, err)
	if got := contents(t, s, ""); !maps.Equal(got, want) {
		t.Errorf("the store opened with %d records of %d, or with other values", len(got), len(want))
	}
	check(t, s.Close())
}

// sweep flips bits in each file that fits the pattern, one to a copy. Every other flip is near the end.
func sweep(t *testing.T, dir, pattern string, flips int, want map[string]string) {
	random := rand.New(rand.NewPCG(1, 2))
	paths, err := filepath.Glob(filepath.Join(dir, pattern))
	check(t, err)
	for _, path := range paths {
		info, err := os.Stat(path)
		check(t, err)
		bits := 8 * int(info.Size())
		for i := range min(flips, bits) {
			bit := random.IntN(bits)
			if i%2 == 0 {
				bit = bits - 1 - bit%(8*64)
			}
			t.Run(fmt.Sprint(info.Name(), " bit ", bit), func(t *testing.T) {
				damaged := copyOf(t, dir)
				flip(t, filepath.Join(damaged, info.Name()), bit)
				wantDamagedOrWhole(t, damaged, want)
			})
		}
	}
}

func TestAFlippedBitIsReportedOrLosesNothing(t *testing.T) {
	killed, closed, want := usedStore(t)
	t.Run("killed", func(t *testing.T) { sweep(t, killed, "*", 12, want) })
	t.Run("closed", func(t *testing.T) { sweep(t, closed, "*", 12, want) })
	t.Run("a table of the first release", func(t *testing.T) {
		sweep(t, "testdata/format1", "*.sst", 24, map[string]string{"flushed/a": "1", "logged/a": "3"})
	})
}

func TestALostOrShortenedFileIsDamage(t *testing.T) {
	killed, _, _ := usedStore(t)
	shorten := func(path string) error { return os.Truncate(path, 10) }
	for pattern, harms := range map[string][]func(string) error{
		"*.log":             {os.Remove, shorten},
		"*.sst":             {os.Remove, shorten},
		"MANIFEST-*":        {os.Remove, shorten},
		"marker.manifest.*": {os.Remove},
	} {
		for i, harm := range harms {
			dir := copyOf(t, killed)
			if pattern == "marker.manifest.*" {
				check(t, harm(newest(t, dir, pattern))) // keepingFS left the one before too
			}
			check(t, harm(newest(t, dir, pattern)))
			for range 2 { // a second try must not take what is left for the store
				if _, err := pebblekv.Open(dir, zerolog.Nop()); !errors.Is(err, kv.ErrDamaged) {
					t.Errorf("harm %d to %s: got %v", i, pattern, err)
				}
			}
		}
	}
}

func TestPebbleFindsEarlyDamageInALogWithoutTheNote(t *testing.T) {
	dir, _, _ := usedStore(t)
	check(t, os.Remove(filepath.Join(dir, "SYNCED")))
	flip(t, newest(t, dir, "*.log"), 8*100)
	if _, err := pebblekv.Open(dir, zerolog.Nop()); !errors.Is(err, kv.ErrDamaged) {
		t.Fatalf("got %v", err)
	}
}

func TestDamageThatAppearsInAnOpenStoreStopsIt(t *testing.T) {
	_, dir, _ := usedStore(t)
	s := open(t, vfs.Default, dir)
	flip(t, newest(t, dir, "*.sst"), 8*20)
	if err := s.Scan(nil, func(_, _ []byte) error { return nil }); !errors.Is(err, kv.ErrDamaged) {
		t.Errorf("Scan got %v", err)
	}
	if err := set(s, []byte("a"), nil); !errors.Is(err, kv.ErrDamaged) {
		t.Errorf("a later commit got %v", err)
	}
	check(t, s.Close())
}

func TestATornTailIsNoDamage(t *testing.T) {
	killed, _, want := usedStore(t)
	for _, pattern := range []string{"*.log", "MANIFEST-*"} {
		dir := copyOf(t, killed)
		path := newest(t, dir, pattern)
		data, err := os.ReadFile(path)
		check(t, err)
		check(t, os.WriteFile(path, append(data, data[:25]...), 0o600)) // the start of a record
		if got := contents(t, open(t, vfs.Default, dir), ""); !maps.Equal(got, want) {
			t.Errorf("with a torn %s, the store has %d records of %d", pattern, len(got), len(want))
		}
	}
}

// The values are large enough for logs to be replaced and reused, and for tables to be compacted.
func TestAPowerCutIsNoDamage(t *testing.T) {
	disk, random := vfs.NewCrashableMem(), rand.New(rand.NewPCG(3, 4))
	s := open(t, disk, "store")
	for i := range 40 {
		key := []byte{byte(i)}
		committed := make(chan error)
		go func() { committed <- set(s, key, make([]byte, 1<<20)) }()
		during := disk.CrashClone(vfs.CrashCloneCfg{UnsyncedDataPercent: random.IntN(101), RNG: random})
		check(t, <-committed)
		after := open(t, during, "store")
		if _, found, err := after.Get([]byte{byte(i - 1)}); i > 0 && !found {
			t.Fatalf("commit %d is lost: %v", i-1, err)
		}
		check(t, after.Close())
	}
}

func TestAStoreOfTheFirstReleaseIsUpgraded(t *testing.T) {
	dir := copyOfFormat1(t)
	s := open(t, vfs.Default, dir)
	check(t, errors.Join(set(s, []byte("new"), []byte("4")), s.Close()))
	found, err := pebble.Peek(dir, vfs.Default)
	if err != nil || found.FormatMajorVersion < pebble.FormatWALSyncChunks {
		t.Fatalf("got %+v, %v", found, err)
	}
	flip(t, newest(t, dir, "*.log"), 8*20)
	if _, err := pebblekv.Open(dir, zerolog.Nop()); !errors.Is(err, kv.ErrDamaged) {
		t.Fatalf("with its first commit damaged, got %v", err)
	}
}

// The first release replaces the journals, and leaves the note as it is.
func TestANoteOfReplacedJournalsIsNoDamage(t *testing.T) {
	_, dir, want := usedStore(t)
	path := filepath.Join(dir, "SYNCED")
	old, err := os.ReadFile(path)
	check(t, err)
	for range 3 {
		check(t, open(t, vfs.Default, dir).Close())
	}
	check(t, os.WriteFile(path, old, 0o600))
	if got := contents(t, open(t, vfs.Default, dir), ""); !maps.Equal(got, want) {
		t.Errorf("the store has %d records of %d", len(got), len(want))
	}
}

func TestAFlipInTheVersionOfAnOldTableIsDamage(t *testing.T) {
	for bit := range 8 {
		dir := copyOfFormat1(t)
		path := newest(t, dir, "*.sst")
		info, err := os.Stat(path)
		check(t, err)
		flip(t, path, 8*(int(info.Size())-12)+bit)
		if _, err := pebblekv.Open(dir, zerolog.Nop()); !errors.Is(err, kv.ErrDamaged) {
			t.Errorf("bit %d: got %v", bit, err)
		}
	}
}
