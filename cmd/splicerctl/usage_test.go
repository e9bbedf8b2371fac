package main

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/urfave/cli/v2"
)

// invoke runs a command line in this process, and returns its standard output. The library writes to
// its global help flag as it parses, so no test here runs in parallel.
func invoke(t *testing.T, args ...string) (string, error) {
	t.Helper()
	var out bytes.Buffer
	err := runLine(t.Context(), append([]string{"splicerctl"}, args...), strings.NewReader(""), &out, io.Discard)
	return out.String(), err
}

func walkCommands(path string, commands []*cli.Command, visit func(path string, command *cli.Command)) {
	for _, command := range commands {
		visit(strings.TrimSpace(path+" "+command.Name), command)
		walkCommands(path+" "+command.Name, command.Subcommands, visit)
	}
}

// dryRun parses a command line, and hands over in place of the command that it names.
func dryRun(t *testing.T, args []string, instead func(path string, c *cli.Context)) error {
	app := newApp(nil, io.Discard, io.Discard)
	walkCommands("", app.Commands, func(path string, command *cli.Command) {
		if len(command.Subcommands) == 0 {
			command.Action = func(c *cli.Context) error { instead(path, c); return nil }
		}
	})
	return app.RunContext(t.Context(), flagsFirst(app, args))
}

func TestEveryCommandHasAnExampleThatParses(t *testing.T) {
	commandLine := regexp.MustCompile(`(?m)\bsplicerctl (?:"[^"]*"|'[^']*'|[^|>)#&;\n])*`)
	word := regexp.MustCompile(`"[^"]*"|'[^']*'|\S+`)
	walkCommands("", newApp(nil, nil, nil).Commands, func(path string, command *cli.Command) {
		if command.Hidden {
			return
		}
		help, err := invoke(t, append(strings.Fields(path), "--help")...)
		if err != nil || command.Usage == "" || !strings.Contains(help, "Example:") {
			t.Errorf("the help of %q lacks a summary or an example (%v):\n%s", path, err, help)
			return
		}
		_, examples, _ := strings.Cut(strings.ReplaceAll(command.Description, "\\\n", " "), "Example:")
		shown := false
		for _, line := range commandLine.FindAllString(examples, -1) {
			err := dryRun(t, word.FindAllString(line, -1), func(ran string, _ *cli.Context) {
				shown = shown || strings.HasPrefix(ran+" ", path+" ")
			})
			if err != nil {
				t.Errorf("the example %q does not parse: %v", line, err)
			}
		}
		if !shown {
			t.Errorf("no example of %q runs it", path)
		}
	})
}

func TestHelpNamesValuesAndDefaults(t *testing.T) {
	help, err := invoke(t, "init", "--help")
	if err != nil || !regexp.MustCompile(`--listen HOST:PORT +the HOST:PORT .* \(default: :9745\)\n`).MatchString(help) || strings.Contains(help, "MISC") {
		t.Fatalf("got %v and:\n%s", err, help)
	}
}

func TestNoFlagTakesASecret(t *testing.T) {
	secret := regexp.MustCompile(`^(key|secret|mnemonic|.*private-key|.*password|.*passphrase)$`)
	app := newApp(nil, nil, nil)
	walkCommands("", append(app.Commands, &cli.Command{Flags: app.Flags}), func(path string, command *cli.Command) {
		for _, flag := range command.Flags {
			if name := flag.Names()[0]; secret.MatchString(name) && takesValue(command.Flags, name) {
				t.Errorf("%s --%s would show in the process list and the shell's history", path, name)
			}
		}
	})
}

func TestFlagsWorkOnEitherSide(t *testing.T) {
	for _, line := range []string{
		"--json --home h init --name n a -5",
		"init a --name n -5 --home h --json",
		"--home=h init --json a --name=n -- -5",
	} {
		ran := false
		err := dryRun(t, strings.Fields("splicerctl "+line), func(_ string, c *cli.Context) {
			ran = c.Bool("json") && c.String("home") == "h" && c.String("name") == "n" && slices.Equal(c.Args().Slice(), []string{"a", "-5"})
		})
		if err != nil || !ran {
			t.Errorf("%q was misread: %v", line, err)
		}
	}
}

func TestMistakesNameTheirCauseAndPrintNothing(t *testing.T) {
	for line, cause := range map[string]string{
		"--json":                "needs a command",
		"--json inti":           `no command "inti"`,
		"--json init --nmae x":  "-nmae",
		"--json init --name":    "needs an argument: -name",
		"--json init --home":    "needs an argument: -home",
		"--json --colour init":  "-colour",
		"--json dev up":         "--dir is required",
		"--json completion csh": `"csh"`,
	} {
		if out, err := invoke(t, strings.Fields(line)...); err == nil || !strings.Contains(err.Error(), cause) || out != "" {
			t.Errorf("%q printed %q and failed with %v, not with %q", line, out, err, cause)
		}
	}
}

func TestAnInterruptAnswersNo(t *testing.T) {
	silent, _ := io.Pipe()
	defer silent.Close()
	interrupted, cancel := context.WithCancel(t.Context())
	cancel()
	app := &cli.App{Reader: silent, ErrWriter: io.Discard, Action: func(c *cli.Context) error { return confirm(c, "Spend?") }}
	if err := app.RunContext(interrupted, []string{"splicerctl"}); err == nil || !strings.Contains(err.Error(), "not confirmed") {
		t.Fatalf("got %v", err)
	}
}

func TestVersion(t *testing.T) {
	defer func(was string) { release = was }(release)
	release = "v1.2.3"
	var version struct{ Version string }
	out, err := invoke(t, "--json", "--version")
	if err != nil || json.Unmarshal([]byte(out), &version) != nil || version.Version != release {
		t.Errorf("got %q, %v", out, err)
	}
	if out, _ := invoke(t, "--version"); !strings.HasPrefix(out, "splicerctl v1.2.3 ") {
		t.Errorf("got %q", out)
	}
}

func TestBashCompletes(t *testing.T) {
	script, err := invoke(t, "completion", "bash")
	if err != nil {
		t.Fatal(err)
	}
	for typed, want := range map[string]string{
		"doc":                    "doctor",
		"--home init doc":        "doctor",
		"coordinator ru":         "run",
		"init --imp":             "--import --import-password-file",
		"init --no-password --j": "--json",
		"--home doc":             "", // left to the shell, which offers files
		"init --network ''":      "",
		"init ''":                "",
	} {
		ask := "COMP_WORDS=(splicerctl " + typed + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _splicerctl; echo \"${COMPREPLY[*]}\""
		out, err := exec.CommandContext(t.Context(), "bash", "-c", script+ask).CombinedOutput()
		if got := strings.TrimSpace(string(out)); err != nil || got != want {
			t.Errorf("after %q, bash offers %q, not %q (%v)", typed, got, want, err)
		}
	}
}
