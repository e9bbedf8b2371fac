package main

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/lab/sim"
	"github.com/splicer-pcn/splicer/internal/lab/sim/compare"
)

func simCommand() *cli.Command {
	return &cli.Command{
		Name:        "sim",
		Usage:       "simulate routing, with the hubs' own router or a baseline",
		Description: "Example:\n   splicerctl sim run --scheme splicer --nodes 100",
		Subcommands: []*cli.Command{simRunCommand(), simGenerateCommand(), simCompareCommand()},
	}
}

func simRunCommand() *cli.Command {
	return &cli.Command{
		Name:  "run",
		Usage: "run one scheme on one workload",
		Description: "Whatever no file gives is generated, as by `sim generate`. The same inputs and seed give the same output.\n\n" +
			"Example:\n   splicerctl sim run --topology channels.csv --payments payments.csv --scheme splicer --ledger ledger.csv",
		Flags: slices.Concat(workloadFlags(true), modelFlags(), schemeFlags(), []cli.Flag{
			&cli.StringFlag{Name: "ledger", Usage: "write every lock, settlement and cancellation to this CSV `FILE`"},
			&cli.StringFlag{Name: "channels", Usage: "write the channels that were used to this CSV `FILE`, to audit a ledger of the hubs layout"},
		}),
		Action: func(c *cli.Context) error {
			result, err := simulate(c)
			if err != nil {
				return err
			}
			return show(c, result, func(w io.Writer) { writeSimResult(w, result) })
		},
	}
}

func simulate(c *cli.Context) (result sim.Result, err error) {
	options, err := schemeOptions(c)
	if err != nil {
		return result, err
	}
	if err := sim.CheckOutputs([]string{c.String("ledger"), c.String("channels")}, c.String("topology"), c.String("payments")); err != nil {
		return result, err
	}
	source, _, err := workloadOf(c)
	if err != nil {
		return result, err
	}
	workload, err := source(options.Seed)
	if err != nil {
		return result, err
	}
	options.Progress = simProgress(c, "payments")
	run := func(ledger io.Writer) (err error) {
		options.Ledger = ledger
		result, err = sim.Run(c.Context, workload, options)
		return err
	}
	if path := c.String("ledger"); path != "" {
		err = sim.WriteFile(path, run)
	} else {
		err = run(nil)
	}
	if path := c.String("channels"); err == nil && path != "" {
		err = sim.WriteFile(path, func(w io.Writer) error { return sim.WriteChannels(w, result.Topology) })
	}
	return result, err
}

func writeSimResult(w io.Writer, r sim.Result) {
	fmt.Fprintf(w, "Scheme\t%s, in the %s layout\n", r.Scheme, r.Layout)
	if len(r.Hubs) > 0 {
		fmt.Fprintf(w, "Hubs\t%s\n", plain(strings.Join(r.Hubs, ", ")))
	}
	fmt.Fprintf(w, "Success ratio\t%.2f%% (%d of %d; %d partly paid)\n", 100*r.SuccessRatio, r.Completed, r.Payments, r.PartlyPaid)
	fmt.Fprintf(w, "Volume ratio\t%.2f%%\n", 100*r.VolumeRatio)
	fmt.Fprintf(w, "Last 100 s\t%.2f tokens a second\n", r.TailThroughput)
	latency := fmt.Sprintf("%.0f ms median, %.0f ms at the 99th percentile", r.P50, r.P99)
	fmt.Fprintf(w, "Latency\t%s\n", either(r.Completed > 0, latency, "none, as no payment completed"))
	fmt.Fprintf(w, "Messages\t%d for payments, %d for control\n", r.Messages.Payment, r.Messages.Control)
	fmt.Fprintf(w, "Total funds\t%s\nFees\t%s\n", r.TotalFunds, r.Fees)
}

func simGenerateCommand() *cli.Command {
	return &cli.Command{
		Name:  "generate",
		Usage: "write a workload like the paper's, as channels.csv and payments.csv",
		Description: "A small world with Lightning-like channel sizes, and card-like payments that mostly form a circulation.\n\n" +
			"Example:\n   splicerctl sim generate --nodes 100 --one-way 0.2 --out skewed",
		Flags: append(workloadFlags(false), &cli.StringFlag{Name: "out", Value: "workload", Usage: "the `DIR` to write to"}),
		Action: func(c *cli.Context) error {
			source, _, err := workloadOf(c)
			if err != nil {
				return err
			}
			workload, err := source(c.Uint64("seed"))
			if err != nil {
				return err
			}
			if err := workload.Save(c.String("out")); err != nil {
				return err
			}
			nodes, channels, payments := len(workload.Topology.Names), len(workload.Topology.Channels), len(workload.Payments)
			return show(c, map[string]any{"folder": c.String("out"), "nodes": nodes, "channels": channels, "payments": payments}, func(w io.Writer) {
				fmt.Fprintf(w, "Wrote %d nodes, %d channels and %d payments to %s.\n", nodes, channels, payments, c.String("out"))
			})
		},
	}
}

func simCompareCommand() *cli.Command {
	return &cli.Command{
		Name:  "compare",
		Usage: "run the paper's experiments for every scheme, and write an HTML report and a CSV file",
		Description: "It makes about 85 runs for each seed, on all cores. A seed also draws whatever no file gives.\n\n" +
			"Example:\n   splicerctl sim compare --seeds 3 --out report.html",
		Flags: slices.Concat(workloadFlags(true), modelFlags(), []cli.Flag{
			&cli.IntFlag{Name: "seeds", Value: 3, Usage: "how many seeds to run, from --seed on"},
			&cli.StringSliceFlag{Name: "only", Usage: "run the layouts and only these `EXPERIMENTS`: " + strings.Join(compare.Experiments(), ", ")},
			&cli.StringFlag{Name: "out", Value: "sim-report.html", Usage: "the report's `FILE`; the CSV file takes the same name"},
		}),
		Action: func(c *cli.Context) error {
			page := c.String("out")
			table := strings.TrimSuffix(page, filepath.Ext(page)) + ".csv"
			if page == "" || page == table {
				return fmt.Errorf("--out names the HTML report, such as report.html, not %q", page)
			}
			if err := sim.CheckOutputs([]string{page, table}, c.String("topology"), c.String("payments")); err != nil {
				return err
			}
			report, err := runStudy(c)
			if err != nil {
				return err
			}
			if err := sim.WriteFile(page, report.WriteHTML); err != nil {
				return err
			}
			if err := sim.WriteFile(table, report.WriteCSV); err != nil {
				return err
			}
			return show(c, map[string]any{"report": page, "csv": table, "claims": report.Claims(), "winners": report.Winners()}, func(w io.Writer) {
				writeWinners(w, report.Winners())
				fmt.Fprintln(w, "SPLICER'S GAIN\tPAPER\tMESH\tHUBS\tHUBS, EQUAL FUNDS")
				for _, claim := range report.Claims() {
					fmt.Fprintf(w, "%s\t%s\t%s\t%s\t%s\n", claim.Name, compare.Change(claim.Paper),
						compare.Change(claim.Mesh.Mean), compare.Change(claim.Hubs.Mean), compare.Change(claim.EqualFunds.Mean))
				}
				fmt.Fprintf(w, "\nWrote %s and %s.\n", page, table)
			})
		},
	}
}

func writeWinners(w io.Writer, winners []compare.Winner) {
	contests := compare.Contests()
	fmt.Fprintln(w, strings.ToUpper("layout\t"+strings.Join(contests, "\t")))
	for row := range slices.Chunk(winners, len(contests)) {
		fmt.Fprint(w, row[0].Layout)
		for _, winner := range row {
			fmt.Fprintf(w, "\t%s, %s", winner.Names(), winner.Score())
		}
		fmt.Fprintln(w)
	}
	fmt.Fprintln(w)
}

func runStudy(c *cli.Context) (*compare.Report, error) {
	study := compare.Study{Seeds: c.Int("seeds"), Only: c.StringSlice("only"), Progress: simProgress(c, "runs")}
	var err error
	if study.Base, err = modelOptions(c); err != nil {
		return nil, err
	}
	if study.Workload, study.Source, err = workloadOf(c); err != nil {
		return nil, err
	}
	return study.Run(c.Context)
}
