//go:build unix

package userpath

import (
	"os"
	"os/user"
	"testing"
)

func TestATildeMeansWhatItDoesInAShellUnlessAFolderHasThatName(t *testing.T) {
	home, here := t.TempDir(), t.TempDir()
	t.Setenv("HOME", home)
	t.Chdir(here)
	for _, folder := range []string{here + "/~/old", here + "/~/both", home + "/both"} {
		if err := os.MkdirAll(folder, 0o700); err != nil {
			t.Fatal(err)
		}
	}
	const refused = ""
	paths := map[string]string{
		"a/~/b": "a/~/b", "~/new": home + "/new", "./~/new": here + "/~/new", "~notes.csv": here + "/~notes.csv",
		"~/old": here + "/~/old", "~/both": refused, "~no-such-user/new": refused,
	}
	if me, err := user.Current(); err == nil && me.HomeDir != "/" {
		paths["~"+me.Username+"/new"] = me.HomeDir + "/new"
	}
	for path, want := range paths {
		if got, err := Expand(path); got != want || (err != nil) != (want == refused) {
			t.Errorf("%s is %q (%v), want %q", path, got, err, want)
		}
	}
}
