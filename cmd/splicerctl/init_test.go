package main

import (
	"encoding/json"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
)

func saveText(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func saveNetwork(t *testing.T, chainID uint64) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "network.json")
	if err := (chain.Network{ChainID: chainID, RPC: "http://127.0.0.1:8545"}).Write(path); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestInitImportsAKeyAndLaterJoins(t *testing.T) {
	key, _ := crypto.GenerateKey()
	dir, keyFile := t.TempDir(), saveText(t, "0x"+common.Bytes2Hex(crypto.FromECDSA(key))+"\r\n")
	out, err := invoke(t, "--home", dir, "--json", "init", "--role", "Hub", "--name", "lisbon", "--import", keyFile, "--no-password")
	var made struct{ Address common.Address }
	if err != nil || json.Unmarshal([]byte(out), &made) != nil || made.Address != crypto.PubkeyToAddress(key.PublicKey) {
		t.Fatalf("got %q, %v", out, err)
	}
	if _, err := invoke(t, "--home", dir, "init", "--network", saveNetwork(t, 7)); err != nil {
		t.Fatal(err)
	}
	for cause, args := range map[string][]string{
		"never overwritten": {"--no-password", "--network", saveNetwork(t, 7)},
		"another network":   {"--network", saveNetwork(t, 8)},
	} {
		if _, err := invoke(t, append([]string{"--home", dir, "init"}, args...)...); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("init %v: got %v, want %q", args, err, cause)
		}
	}
	h, err := home.Open(dir, nil)
	if err != nil || !h.Key.Equal(key) || h.Network.ChainID != 7 || h.Config.Role != home.Hub || h.Config.Name != "lisbon" {
		t.Fatalf("the home is %+v, %v", h, err)
	}
}

func TestInitWarnsOfARealChainWithoutConfirmations(t *testing.T) {
	for chainID, wanted := range map[uint64]bool{1: true, 1337: false, 31337: false} {
		var warnings strings.Builder
		args := []string{"splicerctl", "--home", t.TempDir(), "init", "--no-password", "--network", saveNetwork(t, chainID)}
		if err := runLine(t.Context(), args, strings.NewReader(""), io.Discard, &warnings); err != nil {
			t.Fatal(err)
		}
		if strings.Contains(warnings.String(), deploy.ErrNoConfirmations.Error()) != wanted {
			t.Errorf("joining chain %d printed %q", chainID, warnings.String())
		}
	}
}

func TestInitLeavesNothingAfterBadInput(t *testing.T) {
	for cause, args := range map[string][]string{
		"--password-file or --no-password": {},
		"password is empty":                {"--password-file", saveText(t, "\n")},
		"contradict":                       {"--no-password", "--password-file", saveText(t, "x")},
		`role "boss"`:                      {"--no-password", "--role", "boss"},
		"chain.rpc must be a URL":          {"--no-password", "--rpc", "localhost:8545"},
		"peer.listen must be host:port":    {"--no-password", "--listen", "9745"},
		"not a network file":               {"--no-password", "--network", saveText(t, "{}")},
		"neither a keystore nor":           {"--no-password", "--import", saveText(t, "correct horse")},
	} {
		dir := filepath.Join(t.TempDir(), "home")
		if _, err := invoke(t, append([]string{"--home", dir, "init"}, args...)...); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("init %v: got %v, want %q", args, err, cause)
		}
		if _, err := os.Stat(dir); err == nil {
			t.Errorf("init %v left a folder behind", args)
		}
	}
}

func TestDoctorPrintsItsReportAndFails(t *testing.T) {
	out, err := invoke(t, "--home", t.TempDir(), "--json", "doctor")
	var report struct {
		Healthy bool
		Checks  []struct{ Name, Status string }
	}
	if json.Unmarshal([]byte(out), &report) != nil || report.Healthy || len(report.Checks) != 1 || err == nil || !strings.Contains(err.Error(), "splicerctl init") {
		t.Fatalf("got %q, %v", out, err)
	}
}

func TestAnInitThatFailedIsFinishedByRunningItAgain(t *testing.T) {
	dir := t.TempDir()
	obstacle := filepath.Join(dir, "network.json")
	if err := os.MkdirAll(filepath.Join(obstacle, "in the way"), 0o700); err != nil {
		t.Fatal(err)
	}
	command := []string{"--home", dir, "init", "--no-password", "--network", saveNetwork(t, 1337)}
	if _, err := invoke(t, command...); err == nil {
		t.Fatal("init wrote over a folder")
	}
	if _, err := invoke(t, "--home", dir, "balance"); !errors.Is(err, home.ErrUnfinished) {
		t.Errorf("the half-made home gave %v", err)
	}
	if err := os.RemoveAll(obstacle); err != nil {
		t.Fatal(err)
	}
	if _, err := invoke(t, command...); err != nil {
		t.Fatal(err)
	}
	if h, err := home.Open(dir, nil); err != nil || h.Network.ChainID != 1337 {
		t.Errorf("the home is %+v, %v", h, err)
	}
}
