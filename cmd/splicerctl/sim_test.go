package main

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func runSim(t *testing.T, args ...string) (map[string]any, error) {
	t.Helper()
	var out bytes.Buffer
	if err := runLine(t.Context(), append([]string{"splicerctl", "--json", "sim"}, args...), strings.NewReader(""), &out, io.Discard); err != nil {
		return nil, err
	}
	var fields map[string]any
	return fields, json.Unmarshal(out.Bytes(), &fields)
}

func TestSimRunsWhatItGenerates(t *testing.T) {
	t.Chdir(t.TempDir())
	if _, err := runSim(t, "generate", "--nodes", "12", "--duration", "2s", "--out", "w"); err != nil {
		t.Fatal(err)
	}
	files := []string{"run", "--topology", filepath.Join("w", "channels.csv"), "--payments", filepath.Join("w", "payments.csv")}
	saved, err := runSim(t, append(files, "--ledger", "ledger.csv")...)
	if err != nil {
		t.Fatal(err)
	}
	direct, err := runSim(t, "run", "--nodes", "12", "--duration", "2s")
	for _, field := range []string{"success_ratio", "volume_ratio", "total_funds", "p50_ms"} {
		if saved[field] == nil || saved[field] != direct[field] {
			t.Errorf("%s is %v from the files and %v without (%v)", field, saved[field], direct[field], err)
		}
	}
	if ledger, _ := os.ReadFile("ledger.csv"); !bytes.Contains(ledger, []byte(",settle,")) {
		t.Errorf("the ledger holds %.80q", ledger)
	}

	for want, flags := range map[string][]string{
		"unknown scheme":     {"--scheme", "pigeon"},
		"unknown layout":     {"--layout", "ring"},
		"unknown path type":  {"--paths", "long"},
		"also uses it":       {"--ledger", filepath.Join("w", ".", "payments.csv")},
		"there is no folder": {"--ledger", filepath.Join("absent", "ledger.csv")},
		"cannot go with":     {"--rate", "2"},
		"at most half":       {"--max-unit", "1"},
	} {
		if _, err := runSim(t, append(files, flags...)...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: %v", flags, err)
		}
	}
}
