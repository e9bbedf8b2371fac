package devnet

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

const (
	pidFile = "pid"
	logFile = "log"
	// grace is how long a daemon has to stop before it is killed.
	grace = 10 * time.Second
)

// daemon is a child process that runs on a home.
type daemon struct {
	home   *home.Home
	cmd    *exec.Cmd
	exited chan struct{}
}

// startDaemon runs `hub run` or `wallet run`, and calls exited when that ends.
func startDaemon(executable string, h *home.Home, exited func(*daemon)) (*daemon, error) {
	log, err := os.OpenFile(h.Path(logFile), os.O_CREATE|os.O_WRONLY|os.O_APPEND, 0o600)
	if err != nil {
		return nil, err
	}
	defer log.Close()
	cmd := exec.Command(executable, "--home", h.Dir, string(h.Config.Role), "run") //nolint:gosec // it is this program
	d := &daemon{home: h, cmd: cmd, exited: make(chan struct{})}
	d.cmd.Stdout, d.cmd.Stderr = log, log
	endWithParent(d.cmd)
	if err := d.cmd.Start(); err != nil {
		return nil, fmt.Errorf("starting %s: %w", h.Config.Name, err)
	}
	go func() {
		_ = d.cmd.Wait() // failure tells how it ended
		exited(d)
		close(d.exited)
	}()
	if err := atomicfile.Write(h.Path(pidFile), []byte(d.pid()+"\n"), 0o600); err != nil {
		return nil, errors.Join(err, d.stop())
	}
	return d, nil
}

func (d *daemon) pid() string { return strconv.Itoa(d.cmd.Process.Pid) }

// failure says how an ended daemon ended, with the last thing that it logged.
func (d *daemon) failure() error {
	log, _ := os.ReadFile(d.home.Path(logFile))
	text := strings.TrimSpace(string(log))
	return fmt.Errorf("%s ended (%s); the last line of %s is: %s",
		d.home.Config.Name, d.cmd.ProcessState, d.home.Path(logFile), text[strings.LastIndexByte(text, '\n')+1:])
}

// stop ends the daemon, and removes its process id unless someone has started another on its home.
func (d *daemon) stop() (err error) {
	// It fails only if the process has ended.
	_ = d.cmd.Process.Signal(syscall.SIGTERM)
	select {
	case <-d.exited:
	case <-time.After(grace):
		_ = d.cmd.Process.Kill()
		<-d.exited
		err = fmt.Errorf("%s did not stop within %s, and was killed", d.home.Config.Name, grace)
	}
	if pid, _ := os.ReadFile(d.home.Path(pidFile)); strings.TrimSpace(string(pid)) == d.pid() {
		err = errors.Join(err, os.Remove(d.home.Path(pidFile)))
	}
	return err
}
