package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
)

const simulation = "./internal/testkit/faultsim"

// complaint is how the simulation reports a seed. Nothing else counts as a catch: not a timeout, nor a kind of
// event that no longer happens.
var complaint = regexp.MustCompile(`seed \d+: .*`)

// simulate runs the seeds of CI with those files replaced, up to the first that fails, and gives its complaint.
func simulate(dir string, files map[string]string) (catch string, err error) {
	overlay, err := writeOverlay(dir, files)
	if err != nil {
		return "", err
	}
	binary := filepath.Join(dir, "faultsim.test")
	build := exec.Command("go", "test", "-c", "-vet=off", "-ldflags=-s -w", "-overlay", overlay, "-o", binary, simulation) //nolint:gosec // its own files
	if output, err := build.CombinedOutput(); err != nil {
		return "", fmt.Errorf("it does not compile: %w\n%s", err, output)
	}
	output, err := exec.Command(binary, "-test.run=^TestFaults", "-test.timeout=10m", "-failures=1").CombinedOutput() //nolint:gosec // as above
	if err == nil {
		return "", nil
	}
	if found := complaint.Find(output); found != nil {
		return string(found), nil
	}
	return "", fmt.Errorf("the simulation failed, and names no seed: %w\n%s", err, output)
}

func writeOverlay(dir string, files map[string]string) (path string, err error) {
	overlay := struct{ Replace map[string]string }{map[string]string{}}
	for original, text := range files {
		changed := filepath.Join(dir, fmt.Sprintf("%d.go", len(overlay.Replace)))
		if err := os.WriteFile(changed, []byte(text), 0o600); err != nil {
			return "", err
		}
		overlay.Replace[original] = changed
	}
	encoded, err := json.Marshal(overlay)
	if err != nil {
		return "", err
	}
	path = filepath.Join(dir, "overlay.json")
	return path, os.WriteFile(path, encoded, 0o600)
}
