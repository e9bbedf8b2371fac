package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/community/ballotfile"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/lab/trial"
)

func countCommand() *cli.Command {
	return &cli.Command{
		Name:      "count",
		Usage:     "count the ballots in a file by sequential Phragmén",
		ArgsUsage: "FILE",
		Description: "FILE is a PrefLib .cat file, whose first category is the approved one, or CSV with the header voter,weight,approves, " +
			"where approves holds names separated by spaces. This needs no home and no network.\n\nExample:\n   splicerctl election count ballots.csv --seats 5 --on-chain",
		Flags: []cli.Flag{
			&cli.IntFlag{Name: "seats", Usage: "fill `K` seats", DefaultText: "none"},
			&cli.StringFlag{Name: "least-backing", Usage: "leave seats empty as the parameter election.least-backing does at this `SHARE`, such as 33%"},
			&cli.BoolFlag{Name: "on-chain", Usage: "cast and count on the real contract, on an embedded chain, and report the gas"},
		},
		Action: countFile,
	}
}

func countFile(c *cli.Context) error {
	path, err := fileArgument(c)
	if err != nil {
		return err
	}
	if c.Int("seats") < 1 {
		return errors.New("--seats must say how many seats to fill: 1 or more")
	}
	profile, err := ballotfile.Read(path)
	if err != nil {
		return err
	}
	e := profile.Election(c.Int("seats"))
	if c.IsSet("least-backing") {
		e.LeastSeated = 1
		if e.LeastBacking, err = governance.ParseShare(c.String("least-backing")); err != nil {
			return fmt.Errorf("--least-backing: %w", err)
		}
	}
	result, err := e.Count()
	if err != nil {
		return err
	}
	var view struct {
		Winners []string   `json:"winners"`
		Gas     *trial.Gas `json:"gas,omitempty"`
	}
	seats := result.Seats
	if c.Bool("on-chain") {
		report, err := trial.Run(c.Context, e, func(format string, args ...any) { progress(c, format, args...) })
		if err != nil {
			return err
		}
		seats, view.Gas = report.Seats, &report.Gas
	}
	view.Winners = profile.Winners(seats)
	if len(seats) < e.Seats {
		progress(c, "Only %d of the %d seats are filled: nobody is elected without an approval%s.", len(seats), e.Seats,
			either(e.LeastBacking > 0, " and the least backing", ""))
	}
	return show(c, view, func(w io.Writer) {
		fmt.Fprintln(w, "SEAT\tNAME\tSUPPORT")
		for i, seat := range seats {
			fmt.Fprintf(w, "%d\t%s\t%s\n", i+1, plain(view.Winners[i]), result.Support[seat.Candidate])
		}
		if gas := view.Gas; gas != nil {
			fmt.Fprintf(w, "\nGas: %d a ballot, and %d for the count in %d transaction(s). The largest transaction used %d.\n",
				gas.Ballot, gas.Count, gas.CountTransactions, gas.LargestTransaction)
		}
	})
}
