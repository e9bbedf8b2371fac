//go:build !unix

package adminapi

import "os"

// Without Unix's file locks nothing shows that a node has died, so admin.json is taken at its word.

func lock(*os.File) error { return nil }

func isLocked(*os.File) (bool, error) { return true, nil }

func storeIsLocked(string) (bool, error) { return true, nil }
