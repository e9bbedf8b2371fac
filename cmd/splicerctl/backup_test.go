package main

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

func succeed(t *testing.T, dir string, args ...string) string {
	t.Helper()
	out, err := invoke(t, append([]string{"--yes", "--home", dir}, args...)...)
	noError(t, err)
	return out
}

func TestTheAdviceForADamagedStoreWorks(t *testing.T) {
	for _, pattern := range []string{"*.log", "*.sst", "MANIFEST-*"} {
		t.Run(pattern, func(t *testing.T) {
			dir, file := t.TempDir(), filepath.Join(t.TempDir(), "backup")
			succeed(t, dir, "init", "--no-password", "--network", saveNetwork(t, 1337))
			h, err := home.Load(dir)
			noError(t, err)
			st, err := h.OpenStore(zerolog.Nop())
			noError(t, err)
			noError(t, st.Close())
			succeed(t, dir, "backup", "export", file)
			st, err = h.OpenStore(zerolog.Nop())
			noError(t, err)
			noError(t, errors.Join(st.Commit(kv.Batch{{Key: []byte("later")}}), st.Close()))

			paths, err := filepath.Glob(filepath.Join(h.StoreDir(), pattern))
			noError(t, err)
			newest := paths[len(paths)-1]
			data, err := os.ReadFile(newest)
			noError(t, err)
			data[20] ^= 1
			noError(t, os.WriteFile(newest, data, 0o600))

			_, err = invoke(t, "--home", dir, "backup", "export", file)
			if !errors.Is(err, kv.ErrDamaged) {
				t.Fatalf("got %v", err)
			}
			contains(t, err.Error(), "splicerctl backup restore")
			succeed(t, dir, "backup", "restore", file)
			succeed(t, dir, "backup", "export", file)
		})
	}
}
