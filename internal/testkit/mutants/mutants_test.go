package main

import (
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"testing"
)

func TestEveryFaultCanStillBePlanted(t *testing.T) {
	names := map[string]bool{}
	for _, m := range mutants {
		if names[m.name] {
			t.Errorf("two faults are named %q", m.name)
		}
		names[m.name] = true
		files, err := m.plant("../../..")
		if err != nil {
			t.Errorf("%s: %v", m.name, err)
		}
		for path, text := range files {
			if _, err := parser.ParseFile(token.NewFileSet(), path, text, parser.SkipObjectResolution); err != nil {
				t.Errorf("%s: %v", m.name, err)
			}
		}
	}
}

func TestAPatternMustStandExactlyOnce(t *testing.T) {
	root := t.TempDir()
	if err := os.Mkdir(filepath.Join(root, "internal"), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(root, "internal", "a.go"), []byte("once twice twice"), 0o600); err != nil {
		t.Fatal(err)
	}
	for pattern, planted := range map[string]bool{"once": true, "twice": false, "nowhere": false} {
		if _, err := fault(pattern, never("a.go", pattern)).plant(root); (err == nil) != planted {
			t.Errorf("planting at %q: %v", pattern, err)
		}
	}
}
