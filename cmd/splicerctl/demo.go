package main

import (
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/rs/zerolog"
	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/lab/demo"
)

func demoCommand() *cli.Command {
	return &cli.Command{
		Name:  "demo",
		Usage: "run the whole life of a network, from ballots to paid-out channels",
		Description: "Elects candidates, places hubs, forms the key group, makes payments and closes all channels,\n" +
			"with play money. It fails unless every party then holds what it should.\n\n" +
			"Example:\n   splicerctl demo --topology describegraph.json",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "topology", Usage: "place the hubs on the graph in `FILE` (default: a generated one)", TakesFile: true},
			devRPCFlag(),
		},
		Action: func(c *cli.Context) error {
			if err := arguments(c, 0); err != nil {
				return err
			}
			report, err := demo.Run(c.Context, demo.Options{
				Topology: c.String("topology"), RPC: c.String("rpc"), Log: logger(c, zerolog.WarnLevel),
				Progress: func(format string, args ...any) { progress(c, "%s", plain(fmt.Sprintf(format, args...))) },
			})
			if err != nil {
				return err
			}
			return show(c, report, func(w io.Writer) { printDemo(w, report) })
		},
	}
}

func devRPCFlag() cli.Flag {
	return &cli.StringFlag{Name: "rpc", Usage: "use the anvil or geth --dev at `URL` (default: an embedded chain)"}
}

func printDemo(w io.Writer, report demo.Report) {
	fmt.Fprintln(w, "\nOPERATION\tMEAN GAS")
	for _, operation := range slices.Sorted(maps.Keys(report.Gas)) {
		fmt.Fprintf(w, "%s\t%d\n", operation, report.Gas[operation])
	}
	fmt.Fprintln(w, "\nPARTY\tTOKENS BEFORE\tAFTER")
	for _, party := range report.Parties {
		fmt.Fprintf(w, "%s\t%s\t%s\n", party.Name, party.Before, party.After)
	}
	fmt.Fprintf(w, "all\t%s\t%s\n", report.TokensBefore, report.TokensAfter)
}
