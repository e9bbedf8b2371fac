package pebblekv_test

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"

	"github.com/cockroachdb/pebble/v2/vfs"
	"github.com/cockroachdb/pebble/v2/vfs/errorfs"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
)

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func open(tb testing.TB, files vfs.FS, dir string) *pebblekv.Store {
	tb.Helper()
	s, err := pebblekv.OpenFS(files, dir, zerolog.Nop())
	check(tb, err)
	tb.Cleanup(func() { _ = s.Close() })
	return s
}

func contents(t *testing.T, s *pebblekv.Store, prefix string) map[string]string {
	t.Helper()
	found, last := map[string]string{}, ""
	check(t, s.Scan([]byte(prefix), func(key, value []byte) error {
		if string(key) <= last {
			return fmt.Errorf("%q came after %q", key, last)
		}
		found[string(key)], last = string(value), string(key)
		return nil
	}))
	return found
}

func TestItIsAStore(t *testing.T) {
	kvtest.Run(t, func(t *testing.T) (kv.Store, func() kv.Store) {
		files := vfs.NewCrashableMem()
		s := open(t, files, "home/store")
		return s, func() kv.Store {
			files = files.CrashClone(vfs.CrashCloneCfg{})
			check(t, s.Close())
			s = open(t, files, "home/store")
			return s
		}
	})
}

func set(s kv.Store, key, value []byte) error { return s.Commit(kv.Batch{{Key: key, Value: value}}) }

func TestAClosedStoreIsAnError(t *testing.T) {
	s := open(t, vfs.NewMem(), "store")
	check(t, errors.Join(s.Close(), s.Close()))
	if _, _, err := s.Get([]byte("a")); !errors.Is(err, pebblekv.ErrClosed) || !errors.Is(set(s, []byte("a"), nil), pebblekv.ErrClosed) {
		t.Errorf("after Close, got %v", err)
	}
}

func TestOneProcessAtATime(t *testing.T) {
	const variable = "SPLICER_TEST_STORE"
	if dir := os.Getenv(variable); dir != "" {
		_, err := pebblekv.Open(dir, zerolog.Nop())
		fmt.Println("in use:", errors.Is(err, pebblekv.ErrInUse), "error:", err)
		return // without closing, as in a crash
	}
	dir := t.TempDir()
	fromAnotherProcess := func() string {
		child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), variable+"="+dir)
		out, err := child.CombinedOutput()
		check(t, err)
		return string(out)
	}
	s := open(t, vfs.Default, dir)
	// A refused attempt, under whatever name, must not cost this process its lock.
	alias := filepath.Join(t.TempDir(), "alias")
	check(t, os.Symlink(dir, alias))
	for _, name := range []string{dir, alias} {
		if _, err := pebblekv.Open(name, zerolog.Nop()); !errors.Is(err, pebblekv.ErrInUse) {
			t.Fatalf("opening %s again: %v", name, err)
		}
	}
	if out := fromAnotherProcess(); !strings.Contains(out, "in use: true") {
		t.Fatal(out)
	}
	check(t, s.Close())
	if out := fromAnotherProcess(); !strings.Contains(out, "error: <nil>") {
		t.Fatal(out)
	}
	open(t, vfs.Default, dir)
}

// copyOfFormat1 returns a store as a killed process of the first release leaves it: some of its data
// in a table, and some only in the log. Never regenerate it; add another folder for a new format.
func copyOfFormat1(t *testing.T) string {
	dir := t.TempDir()
	check(t, os.CopyFS(dir, os.DirFS("testdata/format1")))
	return dir
}

func TestFormat1Opens(t *testing.T) {
	want := map[string]string{"flushed/a": "1", "logged/a": "3"}
	if got := contents(t, open(t, vfs.Default, copyOfFormat1(t)), ""); !maps.Equal(got, want) {
		t.Fatalf("got %q, want %q", got, want)
	}
}

func TestOtherFormatsAreRefusedUntouched(t *testing.T) {
	for text, cause := range map[string]string{
		fmt.Sprintf("splicer store %d\n", pebblekv.Format+1): "newer version",
		"splicer store 0\n": "damaged",
		"\x00\x00":          "damaged",
		"":                  "no FORMAT file",
	} {
		dir := copyOfFormat1(t)
		format := filepath.Join(dir, "FORMAT")
		if check(t, os.Remove(format)); text != "" {
			check(t, os.WriteFile(format, []byte(text), 0o600))
		}
		list := func() []string {
			names, err := filepath.Glob(filepath.Join(dir, "*"))
			check(t, err)
			return slices.DeleteFunc(names, func(name string) bool { return filepath.Base(name) == "LOCK" })
		}
		before := list()
		for range 2 { // the first refusal must let go of the lock
			if _, err := pebblekv.Open(dir, zerolog.Nop()); err == nil || !strings.Contains(err.Error(), cause) {
				t.Errorf("with %q, got %v, want %q", text, err, cause)
			}
		}
		if after := list(); !slices.Equal(before, after) {
			t.Errorf("with %q, the files went from %v to %v", text, before, after)
		}
	}
}

func TestANearlyFullDiskRefusesCommitsAndLosesNothing(t *testing.T) {
	files := vfs.NewMem()
	s, large := open(t, files, "store"), make([]byte, pebblekv.Reserve/32)
	check(t, set(s, []byte("a"), []byte("1")))
	files.TestingSetDiskUsage(vfs.DiskUsage{AvailBytes: pebblekv.Reserve - 1, TotalBytes: 1 << 40})
	for _, value := range [][]byte{large, nil} {
		if err := set(s, []byte("b"), value); !errors.Is(err, pebblekv.ErrFull) {
			t.Fatalf("got %v", err)
		}
	}
	if _, err := pebblekv.OpenFS(files, "other", zerolog.Nop()); !errors.Is(err, pebblekv.ErrFull) {
		t.Fatalf("opening got %v", err)
	}
	files.TestingSetDiskUsage(vfs.DiskUsage{AvailBytes: 1 << 39, TotalBytes: 1 << 40})
	check(t, set(s, []byte("c"), []byte("3")))
	if got := contents(t, s, ""); !maps.Equal(got, map[string]string{"a": "1", "c": "3"}) {
		t.Fatalf("got %q", got)
	}
}

// Another program can fill the disk between two checks, and then Pebble's own writes fail.
func TestADiskThatFillsAtOnceStopsTheStoreAndKeepsWhatWasCommitted(t *testing.T) {
	for name, size := range map[string]int{"small values": 10, "values that start a new log": 1 << 20} {
		for _, room := range []int64{0, 1, 3, 6, 10, 15, 25, 60} {
			t.Run(fmt.Sprint(name, " and room for ", room, " writes"), func(t *testing.T) {
				disk := vfs.NewCrashableMem()
				var left atomic.Int64
				left.Store(1 << 40)
				s := open(t, errorfs.Wrap(disk, errorfs.InjectorFunc(func(op errorfs.Op) error {
					if op.Kind.ReadOrWrite() == errorfs.OpIsWrite && left.Add(-1) < 0 {
						return syscall.ENOSPC
					}
					return nil
				})), "store")
				left.Store(room)

				value := bytes.Repeat([]byte{'v'}, size)
				var committed sync.Map
				var writers sync.WaitGroup
				for writer := range 4 {
					writers.Go(func() {
						for i := 0; ; i++ {
							key := fmt.Sprint(writer, "/", i)
							if err := set(s, []byte(key), value); err != nil {
								if !errors.Is(err, pebblekv.ErrFull) {
									t.Errorf("got %v", err)
								}
								return
							}
							committed.Store(key, true)
						}
					})
				}
				writers.Wait()

				left.Store(1 << 40)
				if _, _, err := s.Get([]byte("0/0")); err == nil || set(s, []byte("later"), nil) == nil {
					t.Error("the store went on after a failed write")
				}
				_ = s.Close()
				kept := contents(t, open(t, disk.CrashClone(vfs.CrashCloneCfg{}), "store"), "")
				for key := range committed.Range {
					if kept[key.(string)] != string(value) {
						t.Errorf("%s was committed and is lost", key)
					}
				}
			})
		}
	}
}

func BenchmarkCommit(b *testing.B) {
	for _, writers := range []int{1, 256} {
		b.Run(fmt.Sprint(writers, " writers"), func(b *testing.B) {
			s, value := open(b, vfs.Default, b.TempDir()), make([]byte, 256)
			var done atomic.Int64
			var all sync.WaitGroup
			b.ResetTimer()
			for writer := range writers {
				all.Go(func() {
					for done.Add(1) <= int64(b.N) {
						if err := set(s, []byte{byte(writer)}, value); err != nil {
							b.Error(err)
						}
					}
				})
			}
			all.Wait()
			b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "commits/s")
		})
	}
}

func TestGetFindsOnlyTheWholeKey(t *testing.T) {
	dir := t.TempDir()
	for _, place := range []string{"memory", "disk"} {
		s, err := pebblekv.Open(dir, zerolog.Nop())
		if err == nil && place == "memory" {
			err = errors.Join(set(s, []byte("ab"), []byte("1")), set(s, []byte("b"), nil), set(s, []byte("c"), nil), s.Commit(kv.Batch{{Key: []byte("c"), Deleted: true}}))
		}
		if err != nil {
			t.Fatal(err)
		}
		for key, want := range map[string]bool{"a": false, "ab": true, "abc": false, "b": true, "c": false} {
			if _, found, err := s.Get([]byte(key)); found != want || err != nil {
				t.Errorf("in %s, %q is found: %t, %v", place, key, found, err)
			}
		}
		if err := s.Close(); err != nil {
			t.Fatal(err)
		}
	}
}
