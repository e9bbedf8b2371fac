//go:build unix

package pebblekv

import (
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/cockroachdb/pebble/v2/vfs"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
)

// sealedDisk is a real folder on a disk that is full and read-only, even for root.
type sealedDisk struct{ vfs.FS }

func (sealedDisk) GetDiskUsage(string) (vfs.DiskUsage, error) { return vfs.DiskUsage{}, nil }

func (sealedDisk) Lock(name string) (io.Closer, error) {
	return nil, &fs.PathError{Op: "open", Path: name, Err: syscall.EROFS}
}

func contents(t *testing.T, dir string) map[string]string {
	t.Helper()
	all := map[string]string{}
	paths, _ := filepath.Glob(filepath.Join(dir, "*"))
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		all[path] = string(data)
	}
	return all
}

func TestReadingChangesNoFileAndNeedsNoRoom(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "store")
	read := func(s kv.Store, err error) string {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		value, _, err := s.Get([]byte("key"))
		if err := errors.Join(err, s.Commit(kv.Batch{{Key: []byte("key"), Value: []byte("lost")}}), s.Close()); err != nil {
			t.Fatal(err)
		}
		return string(value)
	}
	if value := read(OpenScratch(dir, zerolog.Nop())); value != "" || len(contents(t, dir)) > 0 {
		t.Errorf("a store that is not there holds %q, in %v", value, contents(t, dir))
	}
	writer, err := Open(dir, zerolog.Nop())
	if err != nil {
		t.Fatal(err)
	}
	if _, err := OpenScratch(dir, zerolog.Nop()); !errors.Is(err, ErrInUse) {
		t.Errorf("beside a writer: %v", err)
	}
	if err := errors.Join(writer.Commit(kv.Batch{{Key: []byte("key"), Value: []byte("kept")}}), writer.Close()); err != nil {
		t.Fatal(err)
	}
	before := contents(t, dir)
	sealed, err := openStore(readingFS{sealedDisk{vfs.Default}}, dir, true, zerolog.Nop())
	if read(kv.Scratch(sealed), err) != "kept" || read(OpenScratch(dir, zerolog.Nop())) != "kept" {
		t.Error("what was committed was not read")
	}
	if !maps.Equal(before, contents(t, dir)) {
		t.Error("the files changed")
	}
}
