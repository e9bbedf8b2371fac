package main

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
)

// flagsFirst moves a command's flags ahead of its arguments, since the flag package stops at the
// first argument and users write flags on either side. Global flags move to the very front.
func flagsFirst(app *cli.App, args []string) []string {
	flags, below := app.Flags, app.Commands
	global := []string{args[0]}
	var ordered, operands []string
	for rest := args[1:]; len(rest) > 0; {
		arg := rest[0]
		rest = rest[1:]
		switch {
		case arg == "--":
			operands, rest = append(operands, rest...), nil
		case isFlag(arg):
			owner, to := flags, &ordered
			if findFlag(app.Flags, arg) != nil && (len(ordered) == 0 || findFlag(flags, arg) == nil) {
				owner, to = app.Flags, &global
			}
			*to = append(*to, arg)
			if takesValue(owner, arg) {
				if len(rest) == 0 {
					if to == &global {
						return global
					}
					return append(global, ordered...) // the flag package names the missing value
				}
				*to, rest = append(*to, rest[0]), rest[1:]
			}
		case len(below) > 0:
			ordered = append(ordered, arg)
			i := slices.IndexFunc(below, func(c *cli.Command) bool { return c.HasName(arg) })
			if i < 0 {
				return slices.Concat(global, ordered, rest)
			}
			flags, below = below[i].Flags, below[i].Subcommands
		default:
			operands = append(operands, arg)
		}
	}
	if len(operands) == 0 {
		return append(global, ordered...)
	}
	return slices.Concat(global, ordered, []string{"--"}, operands)
}

// isFlag leaves negative numbers to the command, which can say why they are wrong.
func isFlag(arg string) bool {
	return len(arg) > 1 && arg[0] == '-' && !strings.ContainsAny(arg[1:2], "0123456789.")
}

func takesValue(flags []cli.Flag, arg string) bool {
	described, ok := findFlag(flags, arg).(cli.DocGenerationFlag)
	return ok && described.TakesValue() && !strings.Contains(arg, "=")
}

func findFlag(flags []cli.Flag, arg string) cli.Flag {
	name, _, _ := strings.Cut(strings.TrimLeft(arg, "-"), "=")
	for _, flag := range flags {
		if slices.Contains(flag.Names(), name) {
			return flag
		}
	}
	return nil
}
