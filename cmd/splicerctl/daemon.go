package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/ops/adminapi"
)

func runCommand(role home.Role, usage, description string) *cli.Command {
	return &cli.Command{
		Name: "run", Usage: usage,
		Description: fmt.Sprintf("%s It stops on SIGINT or SIGTERM, and resumes where it was.\n\nExample:\n   splicerctl --home ~/.splicer %s run", description, role),
		Action: func(c *cli.Context) error {
			if err := arguments(c, 0); err != nil {
				return err
			}
			h, err := openHome(c)
			if err != nil {
				return err
			}
			if h.Config.Role != role {
				return fmt.Errorf("%s is the home of a %s, not of a %s", h.Dir, h.Config.Role, role)
			}
			collectLessOften()
			log := logger(c, h.Config.Level())
			daemon, err := adminapi.Start(c.Context, h, log)
			if err != nil {
				return err
			}
			log.Info().Stringer("address", h.Address).Str("admin", daemon.URL).Msgf("the %s is running", role)
			if err := errors.Join(daemon.Wait(c.Context), daemon.Close()); err != nil {
				return err
			}
			return showStopped(c)
		},
	}
}

// collectLessOften trades memory for speed, unless GOGC is set: a node's heap is small, and mostly
// garbage within a turn.
func collectLessOften() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(400)
	}
}

// showStopped is the result of a daemon.
func showStopped(c *cli.Context) error {
	return show(c, map[string]bool{"stopped": true}, func(io.Writer) {})
}

func walletCommand() *cli.Command {
	return &cli.Command{Name: "wallet", Usage: "run a wallet", Subcommands: []*cli.Command{
		runCommand(home.Wallet, "stay online, to be paid and to guard the channels",
			"Runs the wallet and its admin API. Other commands on this home then go through it."),
	}}
}
