package main

import (
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/urfave/cli/v2"
)

// release is set by `make dist`. Other builds take their version from the module or the checkout.
var release string

// explainMistakes makes a mistyped command or flag a short error, in place of a page of help on
// standard output, where a script expects JSON. It also gives each group its members' examples.
func explainMistakes(commands []*cli.Command) []*cli.Command {
	for _, command := range commands {
		command.OnUsageError = usageError
		if len(explainMistakes(command.Subcommands)) == 0 {
			command.HideHelpCommand = true // or an argument named "help" or "h" would be taken for it
			continue
		}
		if command.Action == nil {
			command.Action = chooseCommand
		}
		if _, example, ok := strings.Cut(command.Subcommands[0].Description, "Example:"); ok && !strings.Contains(command.Description, "Example:") {
			command.Description = strings.TrimSpace(command.Description + "\n\nExample:" + example)
		}
	}
	return commands
}

func usageError(c *cli.Context, err error, _ bool) error {
	return fmt.Errorf("%w; see `%s --help`", err, c.Command.HelpName)
}

// chooseCommand runs where a subcommand should have been named.
func chooseCommand(c *cli.Context) error {
	var names []string
	for _, command := range c.Command.VisibleCommands() {
		names = append(names, command.Name)
	}
	switch choices := strings.Join(names, ", "); {
	case c.Bool("version"):
		return showVersion(c)
	case c.Args().Present():
		return fmt.Errorf("%s has no command %q; it has %s", c.Command.HelpName, c.Args().First(), choices)
	case c.Bool("json"):
		return fmt.Errorf("%s needs a command: %s", c.Command.HelpName, choices)
	case c.Command.Name == c.App.Name:
		return cli.ShowAppHelp(c)
	}
	return cli.ShowSubcommandHelp(c)
}

func showVersion(c *cli.Context) error {
	version := release
	if build, ok := debug.ReadBuildInfo(); ok && version == "" {
		version = build.Main.Version
	}
	platform := runtime.GOOS + "/" + runtime.GOARCH
	return show(c, map[string]string{"version": version, "go": runtime.Version(), "platform": platform}, func(w io.Writer) {
		fmt.Fprintf(w, "splicerctl %s (%s, %s)\n", version, runtime.Version(), platform)
	})
}
