// Package userpath reads the ~ at the start of a path as a shell would. No shell does so in
// --flag=~/x, in a quoted word, in a service's environment or in a config file.
package userpath

import (
	"fmt"
	"os"
	"os/user"
	"path/filepath"
	"strings"
)

// Expand replaces ~ and ~name with that user's folder.
//
// The first release made a folder that is really named ~, and keys may lie there. So a path that
// exists as written keeps that meaning, and one that exists both ways is an error. The result never
// starts with ~, so it can be printed and typed again.
func Expand(path string) (string, error) {
	if !strings.HasPrefix(filepath.Clean(path), "~") {
		return path, nil
	}
	literal, err := filepath.Abs(path)
	if err != nil || path[0] != '~' {
		return literal, err
	}
	name, rest, nested := strings.Cut(filepath.ToSlash(path[1:]), "/")
	folder, err := folderOf(name)
	if err != nil {
		if exists(literal) || name != "" && !nested { // a file such as ~notes.csv
			return literal, nil
		}
		return "", fmt.Errorf("cannot tell what ~%s stands for in %s: %w", name, path, err)
	}
	expanded := filepath.Join(folder, rest)
	switch {
	case !exists(literal):
		return expanded, nil
	case !exists(expanded):
		return literal, nil
	}
	return "", fmt.Errorf("%s could be %s or %s, as both exist; write the one that you mean in full", path, expanded, literal)
}

func folderOf(name string) (string, error) {
	if name == "" {
		return os.UserHomeDir()
	}
	account, err := user.Lookup(name)
	if err != nil {
		return "", err
	}
	return account.HomeDir, nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
