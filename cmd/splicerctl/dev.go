package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
)

func devCommand() *cli.Command {
	return &cli.Command{
		Name:  "dev",
		Usage: "run a network on this machine, with play money",
		Subcommands: []*cli.Command{{
			Name:  "up",
			Usage: "start or resume a network, and run it until interrupted",
			Description: "Makes the homes DIR/hub0… and DIR/client0…, runs a daemon on each, and creates DIR/ready once\n" +
				"payments can flow. Each client can send and receive 1,000 tokens, and has one vote.\n\n" +
				"Example:\n   splicerctl dev up --dir net\n" +
				"   splicerctl --home net/client1 invoice create 12.5    # in another terminal",
			Flags: []cli.Flag{
				&cli.StringFlag{Name: "dir", Usage: "keep the network in `DIR`", Required: true, TakesFile: true},
				&cli.IntFlag{Name: "hubs", Usage: "elect and place `N` hubs", Value: devnet.DefaultHubs},
				&cli.IntFlag{Name: "clients", Usage: "give `N` clients a channel and a vote", Value: devnet.DefaultClients},
				&cli.IntFlag{Name: "spares", Usage: "also run `N` candidates that nobody has voted for yet"},
				&cli.Uint64Flag{Name: "confirmations", Usage: "how many `BLOCKS` must follow one before it counts"},
				&cli.StringSliceFlag{Name: "set", Usage: "give a new network's parameter another first value, as `NAME=VALUE`"},
				devRPCFlag(),
			},
			Action: devUp,
		}},
	}
}

func devUp(c *cli.Context) error {
	if err := arguments(c, 0); err != nil {
		return err
	}
	shape := devnet.Shape{Spares: c.Int("spares"), Confirmations: c.Uint64("confirmations"), RPC: c.String("rpc")}
	for flag, count := range map[string]*int{"hubs": &shape.Hubs, "clients": &shape.Clients} {
		if !c.IsSet(flag) {
			continue // a network that is resumed keeps its own
		}
		*count = c.Int(flag)
		if *count < 1 {
			return fmt.Errorf("--%s must be at least 1", flag)
		}
	}
	executable, err := os.Executable()
	if err != nil {
		return err
	}
	options := devnet.Options{
		Dir: c.String("dir"), Shape: shape,
		Progress: func(format string, args ...any) { progress(c, format, args...) },
	}
	if assignments := c.StringSlice("set"); len(assignments) > 0 {
		options.Amend = func(plan *deploy.Plan) error {
			for _, assignment := range assignments {
				if err := plan.Set(assignment); err != nil {
					return err
				}
			}
			return nil
		}
	}
	return devnet.Up(c.Context, options, executable, func(n *devnet.Network) error {
		return show(c, n.Client.Network(), func(w io.Writer) {
			payer, payee := n.Members[0].Config.Name, n.Members[len(n.Members)-1].Config.Name
			fmt.Fprintf(w, "The network is ready, and runs until you press Ctrl-C. In another terminal, try:\n\n")
			fmt.Fprintf(w, "  splicerctl --home %s invoice create 12.5\n", filepath.Join(options.Dir, payee))
			fmt.Fprintf(w, "  splicerctl --home %s pay INVOICE\n", filepath.Join(options.Dir, payer))
			fmt.Fprintf(w, "  splicerctl --home %s balance\n", filepath.Join(options.Dir, payer))
		})
	})
}
