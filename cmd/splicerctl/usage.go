package main

import (
	"fmt"
	"io"
	"reflect"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
)

// release is set by `make dist`. Other builds take their version from the module or the checkout.
var release string

// Importing the embedded chain restyles the library's help after geth's, so this undoes that.
func init() {
	cli.FlagStringer = describeFlag
	cli.HelpFlag = &cli.BoolFlag{Name: "help", Aliases: []string{"h"}, Usage: "show help"}
}

// describeFlag writes a flag's line of help. A word of its usage in backticks names its value.
func describeFlag(flag cli.Flag) string {
	names := "--" + flag.Names()[0]
	described, ok := flag.(cli.DocGenerationFlag)
	if !ok {
		return names
	}
	usage := strings.ReplaceAll(described.GetUsage(), "`", "")
	if described.TakesValue() {
		value := "VALUE"
		if parts := strings.Split(described.GetUsage(), "`"); len(parts) > 2 {
			value = parts[1]
		}
		names += " " + value
	}
	if preset := strings.Trim(described.GetDefaultText(), `"`); !slices.Contains([]string{"", "false", "0", "0s"}, preset) {
		usage += " (default: " + preset + ")"
	}
	for _, variable := range described.GetEnvVars() {
		usage += " [$" + variable + "]"
	}
	return names + "\t" + usage
}

// explainMistakes makes a mistyped command or flag a short error, in place of a page of help on
// standard output, where a script expects JSON. It also gives each group its members' examples.
func explainMistakes(commands []*cli.Command) []*cli.Command {
	for _, command := range commands {
		command.OnUsageError = usageError
		requireFlags(command)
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

// requireFlags takes over the check for required flags, as the library's prints the help too.
func requireFlags(command *cli.Command) {
	for _, flag := range command.Flags {
		if required, ok := flag.(cli.RequiredFlag); !ok || !required.IsRequired() {
			continue
		}
		fields, name, next := reflect.ValueOf(flag).Elem(), flag.Names()[0], command.Before
		fields.FieldByName("Required").SetBool(false)
		fields.FieldByName("Usage").SetString(fields.FieldByName("Usage").String() + " (required)")
		command.Before = func(c *cli.Context) error {
			if !c.IsSet(name) {
				return usageError(c, fmt.Errorf("--%s is required", name), true)
			} else if next != nil {
				return next(c)
			}
			return nil
		}
	}
}

func usageError(c *cli.Context, err error, _ bool) error {
	return mistake("%w; see `%s --help`", err, c.Command.HelpName)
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
		return mistake("%s has no command %q; it has %s", c.Command.HelpName, c.Args().First(), choices)
	case c.Bool("json"):
		return mistake("%s needs a command: %s", c.Command.HelpName, choices)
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
