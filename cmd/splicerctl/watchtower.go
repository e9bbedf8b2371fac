package main

import (
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/daemon/watchtower"
)

func watchtowerCommand() *cli.Command {
	return &cli.Command{Name: "watchtower", Usage: "guard the channels of wallets that are offline", Subcommands: []*cli.Command{
		{
			Name: "run", Usage: "answer stale closes, claim locks and settle, without the clients' keys",
			Description: "The tower's own account pays the gas. Make its home with `init --role watchtower`.\n\nExample:\n   splicerctl --home tower watchtower run",
			Action: func(c *cli.Context) error {
				if err := arguments(c, 0); err != nil {
					return err
				}
				h, err := openHome(c)
				if err != nil {
					return err
				}
				if err := watchtower.Run(c.Context, h, nil, logger(c, h.Config.Level())); err != nil {
					return err
				}
				return showStopped(c)
			},
		},
		{
			Name: "info", Usage: "show the address that a wallet puts in its config.toml",
			Description: "Example:\n   splicerctl --home tower watchtower info --host tower.example.org",
			Flags:       []cli.Flag{&cli.StringFlag{Name: "host", Usage: "the `NAME` or IP address by which wallets reach this machine, with :PORT if that is not the tower's own", Value: "localhost"}},
			Action: func(c *cli.Context) error {
				if err := arguments(c, 0); err != nil {
					return err
				}
				h, err := openHome(c)
				if err != nil {
					return err
				}
				address, err := watchtower.AddressOf(h, c.String("host"))
				if err != nil {
					return err
				}
				return show(c, map[string]string{"watchtower": address.String()}, func(w io.Writer) { fmt.Fprintln(w, address) })
			},
		},
	}}
}
