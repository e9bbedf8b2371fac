package anviltests

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// freeze makes a process hang until SIGCONT. It first lets the process send what it has queued, and
// afterwards waits for the stop, which on a busy machine comes well after the signal.
func freeze(t *testing.T, pid int) {
	t.Helper()
	const sleeping, stopped = "S", "T"
	eventually(t, "the process is idle", func() error { return allThreadsAre(pid, sleeping) })
	check(t, syscall.Kill(pid, syscall.SIGSTOP))
	eventually(t, "the process has stopped", func() error { return allThreadsAre(pid, stopped) })
}

func allThreadsAre(pid int, state string) error {
	threads, _ := filepath.Glob(fmt.Sprintf("/proc/%d/task/*/status", pid))
	for _, thread := range threads {
		status, err := os.ReadFile(thread)
		if err != nil || !strings.Contains(string(status), "State:\t"+state) {
			return fmt.Errorf("%s is not in state %s", thread, state)
		}
	}
	return expect(len(threads) > 0, "there is no process %d", pid)
}
