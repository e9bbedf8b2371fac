package main

import (
	"context"
	"io"
	"sync"

	"github.com/urfave/cli/v2"
)

// parsing is held while a line is parsed, since the cli package then writes to variables of its own.
var parsing sync.Mutex

// runLine is run for tests, which may be parallel.
func runLine(ctx context.Context, args []string, in io.Reader, out, progress io.Writer) error {
	parsing.Lock()
	parsed := sync.OnceFunc(parsing.Unlock)
	defer parsed()
	var release func([]*cli.Command)
	release = func(commands []*cli.Command) {
		for _, command := range commands {
			if action := command.Action; action != nil && len(command.Subcommands) == 0 {
				command.Action = func(c *cli.Context) error {
					parsed()
					return action(c)
				}
			}
			release(command.Subcommands)
		}
	}
	app := newApp(in, out, progress)
	release(app.Commands)
	return run(ctx, app, args)
}
