package textfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func write(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// refusedWithin checks that read fails with want, and allocates no more than so many MiB on the way.
func refusedWithin(t *testing.T, what string, want error, mib uint64, read func() error) {
	t.Helper()
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	err := read()
	runtime.ReadMemStats(&after)
	if took := (after.TotalAlloc - before.TotalAlloc) >> 20; !errors.Is(err, want) || took > mib {
		t.Errorf("%s: took %d MiB, and gave %v", what, took, err)
	}
}

func TestAFileBeyondItsLimitIsRefusedUnread(t *testing.T) {
	sparse := write(t, "")
	if err := os.Truncate(sparse, MaxDataSize+1); err != nil {
		t.Fatal(err)
	}
	type attempt struct {
		read func(string) (*File, error)
		path string
		want error
	}
	attempts := map[string]attempt{
		"a missing file":       {Read, sparse + ".not", fs.ErrNotExist},
		"huge data":            {ReadData, sparse, ErrTooLarge},
		"a large small file":   {Read, write(t, strings.Repeat("a", MaxSize+1)), ErrTooLarge},
		"one that is zipped":   {Read, write(t, zipped(strings.Repeat("a", MaxSize+1))), ErrTooLarge},
		"data that is all air": {ReadData, write(t, strings.Repeat(zipped(strings.Repeat(",", 1<<20)), 200)), ErrTooLarge},
	}
	if runtime.GOOS != "windows" {
		attempts["an endless password"] = attempt{Read, "/dev/zero", ErrTooLarge}
		attempts["endless data"] = attempt{ReadData, "/dev/zero", errNUL}
	}
	for what, a := range attempts {
		refusedWithin(t, what, a.want, 2, func() error {
			_, err := a.read(a.path)
			return err
		})
	}
	if file, err := Read(write(t, zipped(strings.Repeat("a", MaxSize)))); err != nil || len(file.Text) != MaxSize {
		t.Errorf("a file at the limit: %v", err)
	}
}

func TestAShapeThatWouldSwellInMemoryIsRefused(t *testing.T) {
	for what, text := range map[string]string{
		"a long header": strings.Repeat(",", 8<<20),
		"a long row":    "name,amount\n" + strings.Repeat(",", 8<<20),
		"a quoted row":  "name,amount\n" + strings.Repeat("\"aaaaaa\n\",", 2<<20),
		"many lines":    "name,amount" + strings.Repeat("\n", maxLines+1),
	} {
		file := &File{Text: []byte(text)}
		refusedWithin(t, what, ErrTooLarge, 32, func() error {
			table, err := file.Table("name", "amount")
			if err != nil {
				return err
			}
			return table.Each(func(Row) error { return nil })
		})
	}
	half := "[" + strings.Repeat("{},", maxEntries/2) + "{}]"
	for what, text := range map[string]string{
		"many objects": `{"a": ` + half + `, "b": ` + half + "}",
		"many numbers": `{"a": [` + strings.Repeat("0,", maxEntries) + "0]}",
		"a long row":   `{"a": [[` + strings.Repeat("0,", maxEntries) + "0]]}",
		"deep lists":   strings.Repeat("[", 1<<20),
	} {
		file := &File{Text: []byte(text)}
		refusedWithin(t, what, ErrTooLarge, 1, func() error { return file.JSON(new(map[string][]struct{ A, B string })) })
	}
	row := "[" + strings.Repeat("0,", maxEntries/2) + "0]"
	matrix := &File{Text: []byte(`{"text": "\"` + strings.Repeat("[,", maxEntries) + `", "rows": [` + row + "," + row + "," + row + "]}")}
	if err := matrix.checkEntries(); err != nil {
		t.Errorf("the cells of a matrix, or the commas of a string, were counted as entries: %v", err)
	}
}
