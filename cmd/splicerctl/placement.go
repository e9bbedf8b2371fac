package main

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/internal/lab/study"
)

func placementCommand() *cli.Command {
	return &cli.Command{
		Name:        "placement",
		Usage:       "choose which candidates serve as hubs, and see the network's choice",
		Description: "Example:\n   splicerctl placement solve --topology graph.json --candidates 16 --omega 0.04",
		Subcommands: []*cli.Command{
			placementSolveCommand(), placementExportCommand(), placementSweepCommand(), placementDrawCommand(), placementShowCommand(),
		},
	}
}

func placementSolveCommand() *cli.Command {
	return &cli.Command{
		Name:  "solve",
		Usage: "find the cheapest set of hubs, with a proof or a bound",
		Description: "At the time limit, or on Ctrl-C, it prints the best plan so far and how much a better one could save.\n\n" +
			"Example:\n   splicerctl placement solve --topology graph.json --candidates 16 --omega 0.04",
		Flags: slices.Concat(problemFlags(omegaFlag()), searchFlags(), []cli.Flag{
			&cli.BoolFlag{Name: "assignment", Usage: "list each client's hub too, as --json always does"},
		}),
		Action: func(c *cli.Context) error {
			problem, result, err := solveProblem(c)
			if err != nil {
				return err
			}
			report := problem.Report(result)
			return show(c, report, func(w io.Writer) {
				writePlan(w, report.Summary)
				if c.Bool("assignment") {
					fmt.Fprintln(w, "\nCLIENT\tHUB")
					for _, client := range problem.Instance.Clients {
						fmt.Fprintf(w, "%s\t%s\n", plain(client), plain(report.Assignment[client]))
					}
				}
			})
		},
	}
}

func placementExportCommand() *cli.Command {
	return &cli.Command{
		Name:  "export",
		Usage: "print the problem in LP format, for another solver to check",
		Description: "The paper's MILP has a variable for each client and pair of candidates, so it suits small\n" +
			"problems only. The compact one has the same optimum. With --json the text is in the field \"lp\".\n\n" +
			"Example:\n   splicerctl placement export --topology graph.csv --candidates 5 --omega 0.04 > placement.lp",
		Flags: append(problemFlags(omegaFlag()),
			&cli.StringFlag{Name: "format", Value: "paper", Usage: "`FORMAT`: the paper's MILP (paper), a smaller one (compact), or an instance file (instance)"}),
		Action: func(c *cli.Context) error {
			format := c.String("format")
			formulation, isLP := map[string]placement.Formulation{"paper": placement.Paper, "compact": placement.Compact}[format]
			if !isLP && format != "instance" {
				return fmt.Errorf("there is no format %.40q; choose paper, compact or instance", format)
			}
			problem, err := loadWeighedProblem(c)
			switch {
			case err != nil:
				return err
			case !isLP:
				return json.NewEncoder(c.App.Writer).Encode(problem.Instance)
			case !c.Bool("json"):
				return problem.Instance.WriteLP(c.Context, c.App.Writer, formulation, problem.Limits)
			}
			var text strings.Builder
			if err := problem.Instance.WriteLP(c.Context, &text, formulation, problem.Limits); err != nil {
				return err
			}
			return show(c, map[string]string{"lp": text.String()}, nil)
		},
	}
}

func placementSweepCommand() *cli.Command {
	return &cli.Command{
		Name:  "sweep",
		Usage: "vary omega, and draw the trade-off between management and synchronization",
		Description: "The time limit is for each omega.\n\n" +
			"Example:\n   splicerctl placement sweep --topology graph.json --candidates 16 --out sweep.svg",
		Flags: slices.Concat(problemFlags(&cli.StringFlag{
			Name: "omega", Value: "0.001,0.002,0.005,0.01,0.02,0.04,0.1,0.2,0.5,1", Usage: "the `WEIGHTS` to try, separated by commas",
		}), searchFlags(), []cli.Flag{pictureFlag("placement-sweep.svg")}),
		Before: checkPicturePath,
		Action: func(c *cli.Context) error {
			var omegas []placement.Cost
			for text := range strings.SplitSeq(c.String("omega"), ",") {
				omega, err := topology.ParseOmega(text)
				if err != nil {
					return fmt.Errorf("--omega: %w", err)
				}
				omegas = append(omegas, omega)
			}
			search, err := searchOf(c)
			if err != nil {
				return err
			}
			problem, err := loadProblem(c, new(slices.Max(omegas)))
			if err != nil {
				return err
			}
			steps, err := problem.Sweep(c.Context, omegas, search, func(step study.Step) {
				progress(c, "omega %v: %s, cost %v", step.Omega, study.Count(len(step.Hubs), "hub"), step.Cost)
			})
			if err != nil {
				return err
			}
			if err := savePicture(c, study.DrawSweep(steps)); err != nil {
				return err
			}
			return show(c, map[string]any{"picture": c.String("out"), "steps": steps}, func(w io.Writer) {
				fmt.Fprintln(w, "OMEGA\tHUBS\tMANAGEMENT\tSYNCHRONIZATION\tCOST\tDOUBLE GREEDY\tPROOF")
				for _, s := range steps {
					fmt.Fprintf(w, "%v\t%d\t%v\t%v\t%v\t%v\t%s\n", s.Omega, len(s.Hubs), s.ManagementCost, s.SyncCost, s.Cost, s.DoubleGreedyCost, planProof(s.Optimal, s.Gap))
				}
			})
		},
	}
}

func placementDrawCommand() *cli.Command {
	return &cli.Command{
		Name:  "draw",
		Usage: "solve, and draw the plan as a picture of the network",
		Description: "To draw a plan of your own, --require its hubs and set --max-hubs to their number.\n\n" +
			"Example:\n   splicerctl placement draw --topology graph.json --candidates 16 --omega 0.04 --out plan.svg",
		Flags:  slices.Concat(problemFlags(omegaFlag()), searchFlags(), []cli.Flag{pictureFlag("placement.svg")}),
		Before: checkPicturePath,
		Action: func(c *cli.Context) error {
			problem, result, err := solveProblem(c)
			if err != nil {
				return err
			}
			if err := savePicture(c, problem.Draw(result)); err != nil {
				return err
			}
			drawn := struct {
				Picture string `json:"picture"`
				study.Report
			}{c.String("out"), problem.Report(result)}
			return show(c, drawn, func(w io.Writer) { writePlan(w, drawn.Summary) })
		},
	}
}

func writePlan(w io.Writer, s study.Summary) {
	fmt.Fprintln(w, "HUB\tCLIENTS")
	for i, hub := range s.Hubs {
		fmt.Fprintf(w, "%s\t%d\n", plain(hub), s.Clients[i])
	}
	fmt.Fprintf(w, "\nmanagement\t%v\nsynchronization\t%v, weighted by %v\n", s.ManagementCost, s.SyncCost, s.Omega)
	fmt.Fprintf(w, "cost\t%v\nlower bound\t%v (%s)\n", s.Cost, s.LowerBound, planProof(s.Optimal, s.Gap))
}

// planProof rounds a gap up, so that it never claims more than was proved.
func planProof(optimal bool, gap float64) string {
	if optimal {
		return "proved optimal"
	}
	return fmt.Sprintf("gap %.2f%%", math.Ceil(1e4*gap)/100)
}
