package main

import (
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/coordinator"
)

func coordinatorCommand() *cli.Command {
	return &cli.Command{
		Name:  "coordinator",
		Usage: "audit and propose placements, without running a hub",
		Subcommands: []*cli.Command{{
			Name:  "run",
			Usage: "run a coordinator until it is stopped",
			Description: "Any key with gas money, and tokens for a bond, checks each plan and challenges a false one.\n" +
				"A staked candidate's operator key commits better plans too. A hub does all this by itself.\n\n" +
				"Example:\n   splicerctl --home ~/auditor init --role coordinator --network network.json\n   splicerctl --home ~/auditor coordinator run",
			Action: func(c *cli.Context) error {
				if err := arguments(c, 0); err != nil {
					return err
				}
				h, err := openHome(c)
				if err != nil {
					return err
				}
				if err := coordinator.Serve(c.Context, h, logger(c, h.Config.Level())); err != nil {
					return err
				}
				return showStopped(c)
			},
		}},
	}
}
