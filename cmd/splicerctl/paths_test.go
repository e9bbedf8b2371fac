//go:build unix

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

func TestATildeIsTheUsersFolderInFlagsArgumentsVariablesAndConfig(t *testing.T) {
	user, here := t.TempDir(), t.TempDir()
	t.Setenv("HOME", user)
	t.Chdir(here)
	for name, text := range map[string]string{"pw": "secret\n", "ballots": "voter,weight,approves\nann,1,quito\n", "graph": "a b\nb c\n"} {
		if err := os.WriteFile(filepath.Join(user, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	succeed := func(want string, args ...string) {
		t.Helper()
		if out, err := invoke(t, args...); err != nil || !strings.Contains(out, want) {
			t.Fatalf("%v printed %q (%v), want %q", args, out, err, want)
		}
	}
	succeed("quito", "election", "count", "~/ballots", "--seats=1")
	succeed("b", "placement", "solve", "--topology=~/graph", "--candidates=1", "--omega=1")
	succeed(user+"/load", "sim", "generate", "--nodes=20", "--duration=1s", "--out=~/load")
	t.Setenv(passwordFileVariable, "~/pw")
	succeed(user+"/open/keystore/key.json", "--home=~/open", "init", "--no-password")
	t.Setenv("SPLICER_HOME", "~/locked")
	succeed(user+"/locked/keystore/key.json", "init")

	h, err := home.Load(user + "/locked")
	if err != nil {
		t.Fatal(err)
	}
	h.Config.PasswordFile = "~/pw"
	h.Config.Placement.File = "~/graph"
	if err := h.Unlock(nil); err != nil || h.Probing().File != user+"/graph" {
		t.Errorf("the config's paths gave %v and %s", err, h.Probing().File)
	}
	if made, _ := os.ReadDir(here); len(made) > 0 {
		t.Errorf("%s was made in the current folder", made[0].Name())
	}
}
