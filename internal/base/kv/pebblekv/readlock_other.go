//go:build !unix

package pebblekv

import (
	"io"
	"os"
)

// lockToRead relies on Pebble's sharing its lock file with nobody: it opens only if no writer has it.
func lockToRead(name string) (io.Closer, error) { return os.Open(name) }
