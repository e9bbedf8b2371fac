package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/internal/lab/study"
)

func problemFlags(omega cli.Flag) []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "instance", Usage: "read the costs from the JSON `FILE`", TakesFile: true},
		&cli.StringFlag{Name: "topology", Usage: "take the costs from hop counts in `FILE` (lnd, Core Lightning, NetworkX or CSV)", TakesFile: true},
		&cli.IntFlag{Name: "candidates", Usage: "the topology's `N` best-connected nodes are the candidates", DefaultText: "none"},
		omega,
		&cli.IntFlag{Name: "min-hubs", Value: 1, Usage: "place at least `N` hubs"},
		&cli.IntFlag{Name: "max-hubs", Usage: "place at most `N` hubs", DefaultText: "no limit"},
		&cli.StringSliceFlag{Name: "require", Usage: "the candidate `NAME` must serve"},
		&cli.StringSliceFlag{Name: "bar", Usage: "the candidate `NAME` must not serve"},
	}
}

func omegaFlag() cli.Flag {
	return &cli.StringFlag{Name: "omega", Usage: "the `WEIGHT` of synchronization against management", DefaultText: "the instance's own"}
}

func loadWeighedProblem(c *cli.Context) (*study.Problem, error) {
	if !c.IsSet("omega") {
		return loadProblem(c, nil)
	}
	omega, err := topology.ParseOmega(c.String("omega"))
	if err != nil {
		return nil, fmt.Errorf("--omega: %w", err)
	}
	return loadProblem(c, &omega)
}

func loadProblem(c *cli.Context, omega *placement.Cost) (*study.Problem, error) {
	if c.NArg() > 0 {
		return nil, fmt.Errorf("%.80q is not a flag; a file goes after --instance or --topology", c.Args().First())
	}
	if c.IsSet("max-hubs") && c.Int("max-hubs") < 1 {
		return nil, fmt.Errorf("--max-hubs is %d, but a plan needs at least one hub", c.Int("max-hubs"))
	}
	switch instance, topology := c.String("instance") != "", c.String("topology") != ""; {
	case instance == topology:
		return nil, errors.New("give either --instance FILE, or --topology FILE with --candidates and --omega")
	case instance && c.Int("candidates") != 0:
		return nil, errors.New("--candidates goes with --topology; an instance names its own")
	case topology && c.Int("candidates") == 0:
		return nil, errors.New("--topology needs --candidates, the number of its best-connected nodes that stand (at least 1)")
	case topology && omega == nil:
		return nil, errors.New("--topology needs --omega, the weight of synchronization against management (such as 0.04)")
	}
	problem, err := study.Load(study.Source{
		Instance: c.String("instance"), Topology: c.String("topology"), Candidates: c.Int("candidates"), Omega: omega,
		MinHubs: c.Int("min-hubs"), MaxHubs: c.Int("max-hubs"), Required: c.StringSlice("require"), Barred: c.StringSlice("bar"),
	})
	if err != nil {
		return nil, err
	}
	summary := study.Count(len(problem.Instance.Candidates), "candidate") + " and " + study.Count(len(problem.Instance.Clients), "client")
	if c.IsSet("topology") {
		summary += "; left out " + study.Count(problem.LeftOut, "node") + " outside the largest component"
	}
	progress(c, "%s", summary)
	return problem, nil
}

func searchFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "solver", Value: string(study.Auto), Usage: "`SOLVER`: the best in the time limit (auto), until proved (exact), or the paper's approximation (double-greedy)"},
		&cli.DurationFlag{Name: "time-limit", Usage: "stop after `TIME`, such as 30s or 5m; 0 is never", DefaultText: study.DefaultTimeLimit.String() + " for auto, else 0"},
		&cli.Uint64Flag{Name: "seed", Value: 1, Usage: "the `NUMBER` that decides random choices"},
		&cli.IntFlag{Name: "workers", Usage: "search on `N` cores", DefaultText: "all"},
	}
}

func searchOf(c *cli.Context) (study.Search, error) {
	search := study.Search{
		Solver: study.Solver(strings.ToLower(c.String("solver"))), Seed: c.Uint64("seed"), Workers: c.Int("workers"),
		Progress: func(elapsed time.Duration, r placement.Result) {
			progress(c, "%v: %s, cost %v, lower bound %v (%s)",
				elapsed.Round(time.Second), study.Count(len(r.Hubs), "hub"), r.Cost, r.LowerBound, planProof(r.Optimal, r.Gap()))
		},
	}
	if c.IsSet("time-limit") {
		search.TimeLimit = new(c.Duration("time-limit"))
	}
	return search, search.Check()
}

func solveProblem(c *cli.Context) (problem *study.Problem, result placement.Result, err error) {
	search, err := searchOf(c)
	if err == nil {
		problem, err = loadWeighedProblem(c)
	}
	if err == nil {
		result, err = problem.Solve(c.Context, search)
	}
	return problem, result, err
}

func pictureFlag(name string) cli.Flag {
	return &cli.StringFlag{Name: "out", Value: name, Usage: "write the picture to the SVG `FILE`", TakesFile: true}
}

// checkPicturePath fails before a long search, not after it. The ending also keeps a slip from
// overwriting an input.
func checkPicturePath(c *cli.Context) error {
	path := c.String("out")
	if !strings.EqualFold(filepath.Ext(path), ".svg") {
		return fmt.Errorf("--out is %q, but the picture is SVG, so its name must end in .svg", path)
	}
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return fmt.Errorf("--out: %w", err)
	}
	return nil
}

func savePicture(c *cli.Context, svg string) error {
	if err := atomicfile.Write(c.String("out"), []byte(svg), 0o644); err != nil {
		return err
	}
	progress(c, "drew %s", c.String("out"))
	return nil
}
