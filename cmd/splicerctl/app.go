package main

import (
	"context"
	"errors"
	"io"

	"github.com/urfave/cli/v2"
)

const passwordFileVariable = "SPLICER_PASSWORD_FILE" //nolint:gosec // a name, not a secret

// commands lists the top-level commands, in the order that help shows them.
func commands() []*cli.Command {
	return []*cli.Command{
		// Getting started.
		initCommand(),
		doctorCommand(),
		completionCommand(),
		statusCommand(),
		deployCommand(),

		// Paying.
		infoCommand(),
		balanceCommand(),
		channelCommand(),
		invoiceCommand(),
		payCommand(),
		paymentCommand(),

		// Governing.
		electionCommand(),
		kmgCommand(),
		proposalCommand(),
		reportCommand(),
		networkCommand(),

		// Running nodes.
		walletCommand(),
		hubCommand(),
		coordinatorCommand(),
		watchtowerCommand(),
		backupCommand(),

		// Studying networks.
		placementCommand(),
		simCommand(),

		// Trying it out.
		demoCommand(),
		devCommand(),
		benchCommand(),
	}
}

// run runs a command line, and shows the failure that it returns.
func run(ctx context.Context, app *cli.App, args []string) error {
	asJSON := false
	app.Before = func(c *cli.Context) error {
		asJSON = c.Bool("json")
		return errors.Join(expandFlags(c, app.Flags), checkGoverningFlags(c))
	}
	err := advise(app.RunContext(ctx, flagsFirst(app, args)))
	if err != nil {
		showFailure(app.ErrWriter, err, asJSON)
	}
	return err
}

func newApp(in io.Reader, out, progress io.Writer) *cli.App {
	return &cli.App{
		Name:  "splicerctl",
		Usage: "vote in, operate and pay through a Splicer network",
		Flags: append([]cli.Flag{
			&cli.StringFlag{Name: "home", Usage: "the `DIR` that holds this party's key, config and store (default: ~/.splicer)", EnvVars: []string{"SPLICER_HOME"}},
			&cli.StringFlag{Name: "password-file", Usage: "read the keystore's password from the first line of `FILE`", EnvVars: []string{passwordFileVariable}},
			&cli.BoolFlag{Name: "json", Usage: "print one JSON value, and ask no questions"},
			&cli.BoolFlag{Name: "yes", Usage: "answer yes to every question"},
			&cli.BoolFlag{Name: "version", Usage: "print the version"},
		}, governingFlags()...),
		Commands:       expandPaths(explainMistakes(commands())),
		Action:         chooseCommand,
		OnUsageError:   usageError,
		Reader:         in,
		Writer:         out,
		ErrWriter:      progress,
		ExitErrHandler: func(*cli.Context, error) {},
	}
}
