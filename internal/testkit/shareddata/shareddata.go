// Package shareddata finds the public data sets that tests read but the repository does not carry.
package shareddata

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// Path returns where the named file or folder is: below $SPLICER_TEST_DATA or, by default, below
// shared/data beside the checkout. If it is absent the test skips, or fails when CI is set.
func Path(tb testing.TB, name string) string {
	tb.Helper()
	root := os.Getenv("SPLICER_TEST_DATA")
	if root == "" {
		_, source, _, _ := runtime.Caller(0)
		root = filepath.Join(filepath.Dir(source), "..", "..", "..", "..", "shared", "data")
	}
	path := filepath.Join(root, name)
	if _, err := os.Stat(path); err != nil {
		if os.Getenv("CI") != "" {
			tb.Fatalf("test data is missing: %v", err)
		}
		tb.Skipf("test data is missing (set SPLICER_TEST_DATA): %v", err)
	}
	return path
}
