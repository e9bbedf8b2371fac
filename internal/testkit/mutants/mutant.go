package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// mutant is one planted fault. It takes several edits where the code checks one thing twice.
type mutant struct {
	name  string
	edits []edit
}

// edit replaces text that stands exactly once in a file under internal/.
type edit struct{ file, old, new string }

func fault(name string, edits ...edit) mutant { return mutant{name, edits} }

// never makes a condition false, and always makes it true. Both keep it, so that its variables stay in use.
func never(file, condition string) edit {
	return edit{file, condition, "(false && (" + condition + "))"}
}
func always(file, condition string) edit {
	return edit{file, condition, "(true || (" + condition + "))"}
}

// skip keeps a statement from running.
func skip(file, statement string) edit {
	return edit{file, statement, "if false { " + statement + " }"}
}

// plant gives the changed text of each file that the fault touches, by its path.
func (m mutant) plant(root string) (map[string]string, error) {
	files := map[string]string{}
	for _, e := range m.edits {
		path := filepath.Join(root, "internal", e.file)
		if _, read := files[path]; !read {
			text, err := os.ReadFile(path)
			if err != nil {
				return nil, err
			}
			files[path] = string(text)
		}
		if n := strings.Count(files[path], e.old); n != 1 {
			return nil, fmt.Errorf("%q stands %d times in %s, and must stand once", e.old, n, path)
		}
		files[path] = strings.Replace(files[path], e.old, e.new, 1)
	}
	return files, nil
}
