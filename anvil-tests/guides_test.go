package anviltests

import (
	"context"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
)

// TestGuides follows the guides in one shell, as a reader would. It runs each `sh` block, and no `bash`
// block. Each line of a `text` block must be in the output of the block before it, with … for any text.
func TestGuides(t *testing.T) {
	t.Parallel()
	const resume = "\n## Watch the hub\n"
	opening, closing, found := strings.Cut(guide(t, "operators"), resume)
	check(t, expect(found, "the operators' guide has no heading %q", resume))
	story := guide(t, "community") + opening + guide(t, "voters") + guide(t, "wallets") + guide(t, "developers") + closing
	follow(t, story)
}

func follow(t *testing.T, story string) {
	t.Helper()
	steps := readSteps(withFreePorts(t, story))
	dir := t.TempDir()
	err := runSteps(t, dir, steps)
	for i, s := range steps {
		out, unread := os.ReadFile(stepOutput(dir, i))
		if unread != nil {
			break
		}
		t.Logf("\n%s---\n%s", s.script, out)
		for _, line := range s.missing(string(out)) {
			t.Errorf("the block above did not print %q", line)
		}
	}
	if err != nil {
		logs, _ := filepath.Glob(filepath.Join(dir, "*", "*.log"))
		for _, log := range logs {
			t.Logf("%s:\n%s", log, tail(log))
		}
		t.Fatalf("the last block that is shown failed: %v", err)
	}
}

func guide(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("..", "docs", name+".md"))
	check(t, err)
	return string(text)
}

// withFreePorts replaces the guides' ports, so that the test meets nothing else on this machine.
func withFreePorts(t *testing.T, text string) string {
	t.Helper()
	var replacements []string
	for _, port := range []string{"8545", "9745", "9746", "9747", "9748", "9749"} {
		listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
		check(t, err)
		defer func() { check(t, listener.Close()) }() // all at the end, so that they differ
		_, free, _ := net.SplitHostPort(listener.Addr().String())
		replacements = append(replacements, port, free)
	}
	return strings.NewReplacer(replacements...).Replace(text)
}

// step is a block of commands, and lines that it should print.
type step struct{ script, prints string }

func readSteps(text string) (steps []step) {
	for _, block := range regexp.MustCompile("(?ms)^```(sh|text)\n(.*?)^```$").FindAllStringSubmatch(text, -1) {
		if block[1] == "sh" {
			steps = append(steps, step{script: block[2]})
		} else {
			steps[len(steps)-1].prints += block[2]
		}
	}
	return steps
}

func (s step) missing(output string) (lines []string) {
	wildcards := strings.NewReplacer("…", ".*", " ", " +")
	for line := range strings.Lines(s.prints) {
		pattern := wildcards.Replace(regexp.QuoteMeta(strings.Join(strings.Fields(line), " ")))
		if !regexp.MustCompile(`(?m)(^| )` + pattern + ` *$`).MatchString(output) {
			lines = append(lines, line)
		}
	}
	return lines
}

func stepOutput(dir string, i int) string { return filepath.Join(dir, "step"+strconv.Itoa(i)) }

// runSteps stops at the first command that fails, and ends whatever the shell has started.
func runSteps(t *testing.T, dir string, steps []step) error {
	t.Helper()
	var script strings.Builder
	for i, s := range steps {
		fmt.Fprintf(&script, "{\n%s} > '%s' 2>&1\n", s.script, stepOutput(dir, i))
	}
	program, err := filepath.Abs(binary)
	check(t, err)
	check(t, os.Symlink(program, filepath.Join(dir, "splicerctl")))
	path := strings.Join([]string{dir, filepath.Dir(tool(t, "anvil")), os.Getenv("PATH")}, string(os.PathListSeparator))

	ctx, cancel := context.WithTimeout(t.Context(), 4*patience)
	defer cancel()
	shell := exec.CommandContext(ctx, "bash", "-euo", "pipefail", "-c", script.String())
	shell.Dir = ".."
	shell.Env = append(os.Environ(), "PATH="+path, "TMPDIR="+dir, "SPLICER_HOME="+filepath.Join(dir, "unused"))
	shell.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	check(t, shell.Start())
	defer func() { _ = syscall.Kill(-shell.Process.Pid, syscall.SIGKILL) }() // the group is empty if all went well
	return shell.Wait()
}
