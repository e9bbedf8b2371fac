//go:build unix

package main

import (
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

const unwritableVariable = "SPLICER_TEST_UNWRITABLE"

// The commands run in a child that cannot write a byte to any file, which holds for root too.
func TestAHomeThatCannotBeWrittenIsStillRead(t *testing.T) {
	if dir := os.Getenv(unwritableVariable); dir != "" {
		noError(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{}))
		for line, want := range map[string]string{"balance": "110 SPT", "channel list": "hub0", "invoice list": "paid", "payment list": "STATUS"} {
			contains(t, succeed(t, dir, strings.Fields(line)...), want)
		}
		if !t.Failed() {
			syscall.Exit(0) // before the test binary writes files of its own
		}
		return
	}
	t.Parallel()
	n := startLive(t, 1)
	alice, bob := n.client(t, 0), n.client(t, 0)
	bob.does(t, "--yes pay "+alice.bills(t, "10"))
	n.awaitPaid(t, alice)
	alice.stop()
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$") //nolint:gosec // this test binary
	child.Env = append(os.Environ(), unwritableVariable+"="+alice.Dir)
	if out, err := child.CombinedOutput(); err != nil {
		t.Errorf("%v: %s", err, out)
	}
}
