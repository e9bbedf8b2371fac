package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func TestCreateKeepsAnExistingFileWithOrWithoutHardLinks(t *testing.T) {
	for name, link := range map[string]func(string, string) error{
		"links": os.Link,
		"FAT":   func(from, to string) error { return &os.LinkError{Op: "link", Old: from, New: to, Err: syscall.EPERM} },
	} {
		dir := t.TempDir()
		path := filepath.Join(dir, "file")
		first, second := write(path, with([]byte("first"), 0o600), exclusively(link)), write(path, with([]byte("second"), 0o600), exclusively(link))
		text, _ := os.ReadFile(path)
		entries, _ := os.ReadDir(dir)
		if first != nil || !errors.Is(second, fs.ErrExist) || string(text) != "first" || len(entries) != 1 {
			t.Errorf("%s: %v, then %v, left %q among %d files", name, first, second, text, len(entries))
		}
	}
}
