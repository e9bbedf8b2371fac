package anviltests

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/splicer-pcn/splicer/money"
)

// outcome is how one run of splicerctl ended.
type outcome struct {
	args           []string
	stdout, stderr string
	// err is nil if it exited with 0.
	err error
}

// splicerctl runs the binary to its end, with --json. It never fails the test, so any goroutine may call it.
func splicerctl(t *testing.T, args ...string) outcome { return runBinary(t, binary, args...) }

// runBinary is splicerctl with a binary of any release.
func runBinary(t *testing.T, binary string, args ...string) outcome {
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, binary, append([]string{"--json"}, args...)...)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	err := cmd.Run()
	if err != nil {
		err = fmt.Errorf("splicerctl %s: %w\n%s%s", strings.Join(args, " "), err, &stdout, &stderr)
	}
	return outcome{args: args, stdout: stdout.String(), stderr: stderr.String(), err: err}
}

// decode reads the output, which must be exactly one JSON value, of a run that succeeded.
func (o outcome) decode(into any) error {
	if o.err != nil {
		return o.err
	}
	if err := json.Unmarshal([]byte(o.stdout), into); err != nil {
		return fmt.Errorf("splicerctl %s printed %q: %w", strings.Join(o.args, " "), o.stdout, err)
	}
	return nil
}

// succeeds fails the test unless the run succeeded and printed one JSON value.
func (o outcome) succeeds(t *testing.T) {
	t.Helper()
	check(t, o.decode(new(any)))
}

// failsWith fails the test unless the run failed with a message that contains cause.
func (o outcome) failsWith(t *testing.T, cause string) {
	t.Helper()
	if o.err == nil || !strings.Contains(o.stderr, cause) {
		t.Fatalf("splicerctl %s: want a failure that says %q, got %v\n%s", strings.Join(o.args, " "), cause, o.err, o.stdout)
	}
}

// tokens is an amount of the development token, as the command line prints it.
type tokens struct{ money.Amount }

const decimals = 18

func (a *tokens) UnmarshalJSON(data []byte) error {
	var text string
	err := json.Unmarshal(data, &text)
	if err == nil {
		a.Amount, err = money.Parse(text, decimals)
	}
	return err
}

func (a tokens) String() string { return a.Format(decimals) }

func amount(t *testing.T, text string) tokens {
	t.Helper()
	parsed, err := money.Parse(text, decimals)
	check(t, err)
	return tokens{parsed}
}

func sum(amounts ...tokens) (total tokens) {
	for _, a := range amounts {
		total.Amount = total.Add(a.Amount)
	}
	return total
}

func (a tokens) minus(amounts ...tokens) tokens { return tokens{a.Sub(sum(amounts...).Amount)} }

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s: got %+v, want %+v", what, got, want)
	}
}
