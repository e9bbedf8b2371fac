package main

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

const (
	apiKey         = "k3yOfTheProvider"
	secretEndpoint = "http://127.0.0.1:1/v2/" + apiKey
	// oldNetworkFile is as the first release wrote it.
	oldNetworkFile = `{"version": 1, "chain_id": 1337, "rpc": "` + secretEndpoint + `", "confirmations": 0, "decimals": 6}`
)

func wantEndpoint(t *testing.T, dir, want string) {
	t.Helper()
	h, err := home.Load(dir)
	noError(t, err)
	if h.Network.RPC != want {
		t.Errorf("the home's endpoint is %q, want %q", h.Network.RPC, want)
	}
}

func holdsKey(t *testing.T, path string) bool {
	t.Helper()
	data, err := os.ReadFile(path)
	noError(t, err)
	return bytes.Contains(data, []byte(apiKey))
}

func TestAnAPIKeyStaysInItsHome(t *testing.T) {
	withheld := filepath.Join(t.TempDir(), "network.json")
	noError(t, chain.Network{ChainID: 1337, RPC: secretEndpoint}.Write(withheld))
	for name, join := range map[string]func(t *testing.T, dir string){
		"from the network file": func(t *testing.T, dir string) {
			succeed(t, dir, "init", "--no-password", "--network", saveText(t, oldNetworkFile))
			if holdsKey(t, filepath.Join(dir, "network.json")) {
				t.Error("the key is in network.json")
			}
		},
		"from --rpc": func(t *testing.T, dir string) {
			succeed(t, dir, "init", "--no-password", "--network", withheld, "--rpc", secretEndpoint)
		},
		"in a home of the first release": func(t *testing.T, dir string) {
			succeed(t, dir, "init", "--no-password")
			noError(t, os.WriteFile(filepath.Join(dir, "network.json"), []byte(oldNetworkFile), 0o644))
		},
	} {
		t.Run(name, func(t *testing.T) {
			dir, restored, file := t.TempDir(), t.TempDir(), filepath.Join(t.TempDir(), "backup")
			join(t, dir)
			wantEndpoint(t, dir, secretEndpoint)
			succeed(t, dir, "backup", "export", file)
			if holdsKey(t, file) {
				t.Error("the key is in the backup")
			}
			noError(t, filepath.Walk(dir, func(path string, info fs.FileInfo, err error) error {
				if err == nil && !info.IsDir() && holdsKey(t, path) && info.Mode().Perm() != 0o600 {
					t.Errorf("%s holds the key, and has mode %v", path, info.Mode())
				}
				return err
			}))

			succeed(t, dir, "backup", "restore", file)
			succeed(t, dir, "init", "--network", withheld)
			wantEndpoint(t, dir, secretEndpoint)

			contains(t, succeed(t, restored, "backup", "restore", file), endpointAdvice)
			_, err := invoke(t, "--yes", "--home", restored, "channel", "close", "--all", "--force")
			if !errors.Is(err, home.ErrNoEndpoint) {
				t.Fatalf("without an endpoint, got %v", err)
			}
			contains(t, err.Error(), endpointAdvice)
			succeed(t, restored, "init", "--rpc", secretEndpoint)
			wantEndpoint(t, restored, secretEndpoint)
		})
	}
}

func TestAKeyInACommentStaysOutOfABackup(t *testing.T) {
	dir, file := t.TempDir(), filepath.Join(t.TempDir(), "backup")
	succeed(t, dir, "init", "--no-password", "--network", saveNetwork(t, 1337))
	noError(t, os.WriteFile(filepath.Join(dir, "config.toml"), []byte("version = 1\n# rpc = '"+secretEndpoint+"'\n"), 0o600))
	succeed(t, dir, "backup", "export", file)
	if holdsKey(t, file) {
		t.Error("the key is in the backup")
	}
}

func TestANewEndpointReplacesASecretOne(t *testing.T) {
	dir := t.TempDir()
	succeed(t, dir, "init", "--no-password", "--network", saveText(t, oldNetworkFile))
	succeed(t, dir, "init", "--network", saveNetwork(t, 1337))
	wantEndpoint(t, dir, "http://127.0.0.1:8545")
}

func TestTheFilesOfAnOldBackupKeepTheirEndpoint(t *testing.T) {
	dir, restored := t.TempDir(), t.TempDir()
	succeed(t, dir, "init", "--no-password", "--network", saveNetwork(t, 1337))
	h, err := home.Load(dir)
	noError(t, err)
	files, err := h.Files()
	noError(t, err)
	files.Network = []byte(oldNetworkFile)
	_, err = files.Install(restored)
	noError(t, err)
	wantEndpoint(t, restored, secretEndpoint)
}
