package main

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
)

// flagsFirst moves a command's flags ahead of its arguments, since the flag package stops at the
// first argument and users write flags on either side.
func flagsFirst(app *cli.App, args []string) []string {
	flags, below := app.Flags, app.Commands
	ordered := []string{args[0]}
	var operands []string
	for rest := args[1:]; len(rest) > 0; {
		arg := rest[0]
		rest = rest[1:]
		switch {
		case arg == "--":
			operands, rest = append(operands, rest...), nil
		case isFlag(arg):
			ordered = append(ordered, arg)
			if takesValue(flags, arg) {
				if len(rest) == 0 {
					return ordered // the flag package names the missing value
				}
				ordered, rest = append(ordered, rest[0]), rest[1:]
			}
		case len(below) > 0:
			ordered = append(ordered, arg)
			i := slices.IndexFunc(below, func(c *cli.Command) bool { return c.HasName(arg) })
			if i < 0 {
				return append(ordered, rest...)
			}
			flags, below = below[i].Flags, below[i].Subcommands
		default:
			operands = append(operands, arg)
		}
	}
	if len(operands) == 0 {
		return ordered
	}
	return append(append(ordered, "--"), operands...)
}

// isFlag leaves negative numbers to the command, which can say why they are wrong.
func isFlag(arg string) bool {
	return len(arg) > 1 && arg[0] == '-' && !strings.ContainsAny(arg[1:2], "0123456789.")
}

func takesValue(flags []cli.Flag, arg string) bool {
	for _, flag := range flags {
		if described, ok := flag.(cli.DocGenerationFlag); ok && slices.Contains(flag.Names(), strings.TrimLeft(arg, "-")) {
			return described.TakesValue()
		}
	}
	return false
}
