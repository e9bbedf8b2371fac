package anviltests

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/rpc"
)

// patience bounds every wait. It is no assertion about speed: it only turns a hang into a report.
const patience = 3 * time.Minute

// binary is the splicerctl under test.
var binary = os.Getenv("SPLICERCTL")

func TestMain(m *testing.M) {
	if err := buildAndRun(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func buildAndRun(m *testing.M) error {
	// Scenarios mostly wait for blocks, so more can run at once than there are cores. -parallel overrides this.
	if err := flag.Set("test.parallel", strconv.Itoa(2*runtime.GOMAXPROCS(0))); err != nil {
		return err
	}
	if binary == "" {
		dir, err := os.MkdirTemp("", "splicerctl")
		if err != nil {
			return err
		}
		defer func() { _ = os.RemoveAll(dir) }()
		binary = filepath.Join(dir, "splicerctl")
		if out, err := exec.Command("go", "build", "-o", binary, "../cmd/splicerctl").CombinedOutput(); err != nil {
			return fmt.Errorf("build splicerctl: %w\n%s", err, out)
		}
	}
	m.Run()
	return nil
}

// eventually waits until check returns nil, and otherwise fails the test with check's last error.
func eventually(t *testing.T, what string, check func() error) {
	t.Helper()
	deadline := time.Now().Add(patience)
	for pause := 10 * time.Millisecond; ; pause = min(2*pause, 400*time.Millisecond) {
		err := check()
		if err == nil {
			return
		}
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s: %v", what, err)
		}
		time.Sleep(pause)
	}
}

// expect makes a condition into an error for eventually.
func expect(ok bool, format string, args ...any) error {
	if ok {
		return nil
	}
	return fmt.Errorf(format, args...)
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// process is a program that runs until it is stopped or its test ends.
type process struct {
	cmd    *exec.Cmd
	log    string
	exited chan struct{}
}

// spawn starts a program in a process group of its own, with its output appended to log.
func spawn(t *testing.T, log, program string, args ...string) *process {
	t.Helper()
	out, err := os.OpenFile(log, os.O_CREATE|os.O_WRONLY|os.O_APPEND, 0o600)
	check(t, err)
	p := &process{cmd: exec.Command(program, args...), log: log, exited: make(chan struct{})}
	p.cmd.Stdout, p.cmd.Stderr = out, out
	p.cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	check(t, errors.Join(p.cmd.Start(), out.Close()))
	go func() {
		_ = p.cmd.Wait() // stop reports the exit code
		close(p.exited)
	}()
	t.Cleanup(func() {
		if p.running() {
			_ = syscall.Kill(-p.cmd.Process.Pid, syscall.SIGKILL)
			<-p.exited
		}
	})
	return p
}

func (p *process) running() bool {
	select {
	case <-p.exited:
		return false
	default:
		return true
	}
}

// await is eventually, but fails at once if the process exits.
func (p *process) await(t *testing.T, what string, check func() error) {
	t.Helper()
	eventually(t, what, func() error {
		if !p.running() {
			t.Fatalf("%v ended before %s:\n%s", p.cmd.Args, what, tail(p.log))
		}
		return check()
	})
}

// stop asks the process to end, and expects it to do so cleanly.
func (p *process) stop(t *testing.T) {
	t.Helper()
	check(t, p.cmd.Process.Signal(syscall.SIGTERM))
	eventually(t, "the process ends", func() error { return expect(!p.running(), "%v still runs", p.cmd.Args) })
	if !p.cmd.ProcessState.Success() {
		t.Fatalf("%v ended with %v:\n%s", p.cmd.Args, p.cmd.ProcessState, tail(p.log))
	}
}

func tail(path string) string {
	text, err := os.ReadFile(path)
	if err != nil {
		return err.Error()
	}
	lines := strings.Split(strings.TrimSpace(string(text)), "\n")
	return strings.Join(lines[max(0, len(lines)-40):], "\n")
}

// tool is the path of one of the project's pinned tools.
func tool(t *testing.T, name string) string {
	t.Helper()
	path, err := filepath.Abs(filepath.Join("..", "tools", "bin", name))
	check(t, err)
	if _, err := os.Stat(path); err != nil {
		t.Fatalf("%s is missing, and `make test` installs it: %v", name, err)
	}
	return path
}

// startAnvil starts anvil as a user would, and returns its URL.
func startAnvil(t *testing.T, flags ...string) string {
	t.Helper()
	return startChain(t, `Listening on (127\.0\.0\.1:\d+)\s`, tool(t, "anvil"), append(flags, "--port", "0")...)
}

// startGeth starts geth --dev, and returns its URL.
func startGeth(t *testing.T) string { return startGethWith(t) }

func startGethWith(t *testing.T, flags ...string) string {
	t.Helper()
	return startChain(t, `HTTP server started +endpoint=(127\.0\.0\.1:\d+) auth=false`, tool(t, "geth"),
		append(flags, "--dev", "--ipcdisable", "--http", "--http.addr", "127.0.0.1", "--http.port", "0")...)
}

func startChain(t *testing.T, announcement, program string, args ...string) string {
	t.Helper()
	p := spawn(t, filepath.Join(t.TempDir(), "log"), program, args...)
	pattern := regexp.MustCompile(announcement)
	var found [][]byte
	p.await(t, "the chain listens", func() error {
		text, err := os.ReadFile(p.log)
		found = pattern.FindSubmatch(text)
		return errors.Join(err, expect(found != nil, "its log reads:\n%s", text))
	})
	return "http://" + string(found[1])
}

// callChain makes one JSON-RPC call, such as anvil_reorg. The result may be nil.
func callChain(t *testing.T, url string, result any, method string, args ...any) {
	t.Helper()
	client, err := rpc.DialContext(t.Context(), url)
	check(t, err)
	defer client.Close()
	if err := client.CallContext(t.Context(), result, method, args...); err != nil {
		t.Fatalf("%s: %v", method, err)
	}
}
