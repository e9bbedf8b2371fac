package anviltests

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
)

// releasedCommit is the first release, whose homes and peers every later one must work with.
const releasedCommit = "420a0c077701f01de38b1034e8296375ee6038bd"

// released is the path of the first release's splicerctl.
func released(t *testing.T) string {
	t.Helper()
	path, err := findReleased()
	check(t, err)
	return path
}

// findReleased keeps what it builds under build/, as a commit never changes.
var findReleased = sync.OnceValues(func() (string, error) {
	if path := os.Getenv("SPLICERCTL_RELEASED"); path != "" {
		return path, nil
	}
	path, err := filepath.Abs(filepath.Join("..", "build", "splicerctl-"+releasedCommit))
	if err != nil {
		return "", err
	}
	if _, err := os.Stat(path); err == nil {
		return path, nil
	}
	return path, buildCommit(releasedCommit, path)
})

func buildCommit(commit, path string) error {
	if err := runIn("..", "git", "cat-file", "-e", commit+"^{commit}"); err != nil {
		return fmt.Errorf("the git history lacks commit %s: in a shallow clone run `git fetch --unshallow`, "+
			"or set SPLICERCTL_RELEASED to a build of it: %w", commit, err)
	}
	source, err := os.MkdirTemp("", "splicer-source")
	if err != nil {
		return err
	}
	defer os.RemoveAll(source)
	archive := filepath.Join(source, "source.tar")
	if err := runIn("..", "git", "archive", "--output", archive, commit); err != nil {
		return err
	}
	if err := runIn(source, "tar", "-xf", archive); err != nil {
		return err
	}
	// The flags are those of the binary under test, so that the two share their dependencies in Go's cache.
	partial := fmt.Sprintf("%s.%d", path, os.Getpid())
	if err := runIn(source, "go", "build", "-buildvcs=false", "-o", partial, "./cmd/splicerctl"); err != nil {
		return err
	}
	return os.Rename(partial, path)
}

func runIn(dir, program string, args ...string) error {
	cmd := exec.Command(program, args...)
	cmd.Dir = dir
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%v: %w\n%s", cmd.Args, err, out)
	}
	return nil
}

// history is what a party remembers, in the fields that the first release printed.
type history struct {
	Channels []struct{ ID, Peer, Phase string }
	Payments []struct{ ID, Status, Amount, Fee, Receipt, Invoice, Started string }
	Invoices []struct{ ID, Invoice, Amount, Memo, State, Created, Paid string }
	// Total sums a hub's forwarding.
	Total struct{ Settled, Units, Volume, Fees string }
}

func (p party) history(t *testing.T) string {
	t.Helper()
	var h history
	check(t, p.run(t, "channel", "list").decode(&h))
	if p.daemon == "hub" {
		check(t, p.run(t, "hub", "report").decode(&h))
	} else {
		check(t, p.run(t, "payment", "list").decode(&h))
		check(t, p.run(t, "invoice", "list").decode(&h))
	}
	return fmt.Sprintf("%+v", h)
}

// upgrade restarts the party on its home with the binary under test, and fails the test unless its money
// and its history are as they were.
func (p party) upgrade(t *testing.T) {
	t.Helper()
	held, remembered := p.atRest(t).total(), p.history(t)
	p.stop(t)
	p.use(binary)
	p.start(t)
	equal(t, "the money of "+p.name+" after its upgrade", p.atRest(t).total(), held)
	equal(t, "the history of "+p.name+" after its upgrade", p.history(t), remembered)
}
