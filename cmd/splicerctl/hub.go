package main

import (
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

func hubCommand() *cli.Command {
	return &cli.Command{Name: "hub", Usage: "stand for election, and run a hub", Subcommands: append([]*cli.Command{
		runCommand(home.Hub, "carry payments, and do a candidate's duties",
			"Runs the hub with its coordinator, its part in the key group and its admin API."),
		forwardingCommand(),
	}, hubStakeCommands()...)}
}

func forwardingCommand() *cli.Command {
	return &cli.Command{
		Name: "report", Usage: "show what the hub has forwarded and the fees it has earned, by day and role",
		Description: "A row for transit counts units, which the total leaves out of its settled and failed payments.\n\nExample:\n   splicerctl hub report --days 7",
		Flags:       []cli.Flag{&cli.UintFlag{Name: "days", Usage: "only the latest `N` days with any work"}},
		Action: readNode(0, 0, func(c *cli.Context, n running) error {
			report, err := n.GetForwarding(c.Context, &splicerv1.GetForwardingRequest{Days: count(c, "days")})
			if err != nil {
				return err
			}
			return showMessage(c, report, func(w io.Writer) {
				fmt.Fprintln(w, "DATE\tROLE\tSETTLED\tFAILED\tUNITS\tVOLUME\tFEES")
				row := func(date string, r *splicerv1.Forwarding) {
					fmt.Fprintf(w, "%s\t%s\t%d\t%d\t%d\t%s\t%s\n", date, r.GetRole(), r.GetSettled(), r.GetFailed(), r.GetUnits(), r.GetVolume(), r.GetFees())
				}
				for _, r := range report.GetRows() {
					row(r.GetDate(), r)
				}
				row("total", report.GetTotal())
			})
		}),
	}
}
