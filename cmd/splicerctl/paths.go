package main

import (
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/base/textfile"
	"github.com/splicer-pcn/splicer/internal/base/userpath"
	"github.com/splicer-pcn/splicer/internal/chain"
)

// expandPaths has every command read a leading ~ in its paths. Help tells which those are: the flags
// whose value it calls FILE or DIR. fileArgument does the same for an argument.
func expandPaths(commands []*cli.Command) []*cli.Command {
	for _, command := range commands {
		expandPaths(command.Subcommands)
		next := command.Before
		command.Before = func(c *cli.Context) error {
			if err := expandFlags(c, command.Flags); err != nil || next == nil {
				return err
			}
			return next(c)
		}
	}
	return commands
}

func expandFlags(c *cli.Context, flags []cli.Flag) error {
	for _, flag := range flags {
		text, ok := flag.(*cli.StringFlag)
		if !ok || !text.TakesFile && !strings.Contains(text.Usage, "`FILE`") && !strings.Contains(text.Usage, "`DIR`") {
			continue
		}
		path, err := userpath.Expand(c.String(text.Name))
		if err == nil && path != c.String(text.Name) {
			err = c.Set(text.Name, path)
		}
		if err != nil {
			return mistake("--%s: %w", text.Name, err)
		}
	}
	return nil
}

// fileArgument returns the path that is a command's only argument.
func fileArgument(c *cli.Context) (string, error) {
	if err := arguments(c, 1); err != nil {
		return "", err
	}
	return userpath.Expand(c.Args().First())
}

// readArgument reads the small file that is a command's only argument.
func readArgument(c *cli.Context) (*textfile.File, error) {
	path, err := fileArgument(c)
	if err != nil {
		return nil, err
	}
	return textfile.Read(path)
}

// networkArgument reads the network file that is a command's only argument.
func networkArgument(c *cli.Context) (chain.Network, error) {
	path, err := fileArgument(c)
	if err != nil {
		return chain.Network{}, err
	}
	return chain.ReadNetwork(path)
}
