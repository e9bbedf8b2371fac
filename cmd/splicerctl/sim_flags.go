package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/internal/lab/sim"
	"github.com/splicer-pcn/splicer/money"
)

func workloadFlags(readsPayments bool) []cli.Flag {
	flags := []cli.Flag{
		&cli.StringFlag{Name: "topology", Usage: "the channels, as a `FILE` from lnd, Core Lightning or NetworkX, or CSV"},
		&cli.IntFlag{Name: "nodes", Value: 100, Usage: "the size of a generated network"},
		&cli.DurationFlag{Name: "duration", Value: time.Minute, Usage: "how long generated payments keep coming"},
		&cli.Float64Flag{Name: "rate", Value: 1, Usage: "generated payments a second, for each node"},
		&cli.Float64Flag{Name: "one-way", Value: 0.1, Usage: "the `SHARE` of generated payments that belong to no circulation"},
		&cli.Uint64Flag{Name: "seed", Value: 1, Usage: "decides every random choice"},
	}
	if readsPayments {
		flags = append(flags, &cli.StringFlag{Name: "payments", Usage: "a CSV `FILE` with the columns time_ms, sender, recipient and amount"})
	}
	return flags
}

// workloadOf returns the workload of each seed, and a sentence that says where they come from.
func workloadOf(c *cli.Context) (source func(seed uint64) (sim.Workload, error), about string, err error) {
	if err := arguments(c, 0); err != nil {
		return nil, "", err
	}
	topology, payments := c.String("topology"), c.String("payments")
	if topology != "" && c.IsSet("nodes") {
		return nil, "", errors.New("--nodes is for a generated network, so it cannot go with --topology")
	}
	if payments != "" {
		if topology == "" {
			return nil, "", errors.New("--payments needs the --topology whose nodes it names")
		}
		if c.IsSet("duration") || c.IsSet("rate") || c.IsSet("one-way") {
			return nil, "", errors.New("--duration, --rate and --one-way are for generated payments, so they cannot go with --payments")
		}
		workload, err := sim.ReadWorkload(topology, payments)
		about = fmt.Sprintf("The %d payments of %s, on %s.", len(workload.Payments), filepath.Base(payments), filepath.Base(topology))
		return func(uint64) (sim.Workload, error) { return workload, nil }, about, err
	}
	recipe := sim.Recipe{Nodes: c.Int("nodes"), Duration: c.Duration("duration"), Rate: c.Float64("rate"), OneWay: c.Float64("one-way")}
	network := fmt.Sprintf("a generated small world of %d nodes", recipe.Nodes)
	if topology != "" {
		recipe.Topology, err = sim.ReadTopology(topology)
		network = filepath.Base(topology)
	}
	about = fmt.Sprintf("Generated payments for %g s, %g a second from each node and %.0f%% of them one-way, on %s.",
		recipe.Duration.Seconds(), recipe.Rate, 100*recipe.OneWay, network)
	return func(seed uint64) (sim.Workload, error) {
		seeded := recipe
		seeded.Seed = seed
		return seeded.Generate()
	}, about, err
}

// modelFlags are what all schemes share.
func modelFlags() []cli.Flag {
	d := sim.Defaults()
	return []cli.Flag{
		&cli.DurationFlag{Name: "hop-delay", Value: d.HopDelay, Usage: "the time that a message takes over one hop"},
		&cli.DurationFlag{Name: "deadline", Value: d.Deadline, Usage: "the time that a payment has to arrive"},
		&cli.DurationFlag{Name: "interval", Value: d.Router.Interval, Usage: "the time between updates of prices and reports (τ)"},
		&cli.StringFlag{Name: "min-unit", Value: d.Router.MinUnit.Format(sim.Decimals), Usage: "the smallest unit into which a payment is cut, in `TOKENS`"},
		&cli.StringFlag{Name: "max-unit", Value: d.Router.MaxUnit.Format(sim.Decimals), Usage: "the largest unit into which a payment is cut, in `TOKENS`"},
		&cli.StringFlag{Name: "queue", Value: d.Router.QueueFunds.Format(sim.Decimals), Usage: "the most `TOKENS` that may wait for one channel"},
		&cli.IntFlag{Name: "candidates", Value: d.Candidates, Usage: "how many of the best-connected nodes may become hubs"},
		&cli.StringFlag{Name: "omega", Value: d.Omega.String(), Usage: "the placement's `WEIGHT` on synchronization: less gives more hubs"},
	}
}

func modelOptions(c *cli.Context) (o sim.Options, err error) {
	o = sim.Defaults()
	o.Seed, o.Candidates = c.Uint64("seed"), c.Int("candidates")
	o.HopDelay, o.Deadline, o.Router.Interval = c.Duration("hop-delay"), c.Duration("deadline"), c.Duration("interval")
	for flag, amount := range map[string]*money.Amount{"min-unit": &o.Router.MinUnit, "max-unit": &o.Router.MaxUnit, "queue": &o.Router.QueueFunds} {
		if *amount, err = money.Parse(c.String(flag), sim.Decimals); err != nil {
			return o, fmt.Errorf("--%s: %w", flag, err)
		}
	}
	if o.Omega, err = topology.ParseOmega(c.String("omega")); err != nil {
		return o, fmt.Errorf("--omega: %w", err)
	}
	return o, o.Check()
}

// schemeFlags are the choices of one run.
func schemeFlags() []cli.Flag {
	d := sim.Defaults()
	return []cli.Flag{
		&cli.StringFlag{Name: "scheme", Value: string(d.Scheme), Usage: "`NAME`: splicer (what hubs run), paper (the paper's rules as printed), spider, flash, landmark, a2l or shortest"},
		&cli.StringFlag{Name: "layout", Value: string(d.Layout), Usage: "`LAYOUT`: the given channels (mesh), or the paper's multi-star (hubs)"},
		&cli.Float64Flag{Name: "funds", DefaultText: "as the layout gives", Usage: "scale the channels to this `MULTIPLE` of the topology's total funds"},
		&cli.StringFlag{Name: "paths", Value: d.Router.Paths.String(), Usage: "splicer's path `TYPE`: current (chosen for each payment), ksp (the shortest), heuristic (those with most funds), edw or eds (the widest or shortest that share no channel)"},
		&cli.IntFlag{Name: "path-count", Value: d.Router.PathCount, Usage: "splicer's number of paths, for all types but current"},
		&cli.StringFlag{Name: "order", Value: d.Router.Order.String(), Usage: "splicer's queue `ORDER`: lifo (newest first), fifo (oldest), spf (smallest) or edf (earliest deadline)"},
	}
}

func schemeOptions(c *cli.Context) (sim.Options, error) {
	o, err := modelOptions(c)
	if err != nil {
		return o, err
	}
	o.Scheme, o.Layout = sim.Scheme(strings.ToLower(c.String("scheme"))), sim.Layout(strings.ToLower(c.String("layout")))
	o.Funds, o.Router.PathCount = c.Float64("funds"), c.Int("path-count")
	if o.Scheme != sim.Splicer && (c.IsSet("paths") || c.IsSet("path-count") || c.IsSet("order")) {
		return o, errors.New("--paths, --path-count and --order are for the splicer scheme; the baselines have their own")
	}
	return o, errors.Join(o.Router.Paths.UnmarshalText([]byte(c.String("paths"))), o.Router.Order.UnmarshalText([]byte(c.String("order"))), o.Check())
}

// simProgress reports every few seconds, so that a short run says nothing.
func simProgress(c *cli.Context, what string) func(done, total int) {
	last := time.Now()
	return func(done, total int) {
		if time.Since(last) > 3*time.Second {
			last = time.Now()
			progress(c, "%d of %d %s", done, total, what)
		}
	}
}
