package sim

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// Scheme names a way of routing.
type Scheme string

// The schemes.
const (
	Splicer  Scheme = "splicer"  // what hubs run
	Paper    Scheme = "paper"    // the paper's rules as printed
	Spider   Scheme = "spider"   // Sivaraman and others, NSDI 2020
	Flash    Scheme = "flash"    // Wang and others, CoNEXT 2019
	Landmark Scheme = "landmark" // through the best-connected nodes
	A2L      Scheme = "a2l"      // through one hub; Tairi and others, S&P 2021
	Shortest Scheme = "shortest" // whole, on one shortest path
)

// Schemes lists them all, Splicer first.
func Schemes() []Scheme { return []Scheme{Splicer, Paper, Spider, Flash, Landmark, A2L, Shortest} }

// Layout names the channels over which payments go.
type Layout string

// The layouts.
const (
	Mesh Layout = "mesh" // the given channels
	Hubs Layout = "hubs" // the paper's multi-star
)

// Options steer a run. Start from [Defaults].
type Options struct {
	Scheme   Scheme
	Layout   Layout
	Seed     uint64
	HopDelay time.Duration
	Deadline time.Duration

	// Funds, if not 0, scales all channels so that they hold this multiple of the given topology's funds.
	Funds float64
	// Candidates and Omega set the placement problem of the Hubs layout.
	Candidates int
	Omega      placement.Cost

	// Router is Splicer's configuration. Its interval and unit sizes also serve the baselines.
	Router router.Config
	Tuning Tuning

	Ledger   io.Writer // optional
	Progress func(started, total int)
}

// Defaults returns the paper's setting, for Splicer in the mesh.
func Defaults() Options {
	return Options{
		Scheme: Splicer, Layout: Mesh, Seed: 1, HopDelay: 30 * time.Millisecond, Deadline: 3 * time.Second,
		Candidates: 16, Omega: placement.Whole * 4 / 100,
		Router: router.Defaults(Decimals), Tuning: bestTuning,
	}
}

// Check names the first option that makes no sense.
func (o Options) Check() error {
	switch {
	case !slices.Contains(Schemes(), o.Scheme):
		return fmt.Errorf("unknown scheme %.40q: choose from %s", o.Scheme, strings.Trim(fmt.Sprint(Schemes()), "[]"))
	case o.Layout != Mesh && o.Layout != Hubs:
		return fmt.Errorf("unknown layout %.40q: choose %s or %s", o.Layout, Mesh, Hubs)
	case o.HopDelay <= 0 || o.HopDelay > time.Hour || o.Deadline <= 0 || o.Deadline > time.Hour:
		return errors.New("the hop delay and the deadline must be positive, and at most an hour")
	case o.Router.Interval < time.Millisecond || o.Router.Interval > time.Hour:
		return errors.New("the update interval must lie between 1ms and 1h")
	case o.Funds != 0 && !(o.Funds >= 0.001 && o.Funds <= 1000):
		return errors.New("the multiple of funds must lie between 0.001 and 1000")
	case o.Candidates < 1 || o.Candidates > maxCandidates:
		return fmt.Errorf("the number of candidates must lie between 1 and %d", maxCandidates)
	}
	return o.Router.Check()
}

// Traffic counts messages, one for each hop crossed.
type Traffic struct {
	Payment int `json:"payment"` // locks, settlements and cancellations
	Control int `json:"control"` // probes, acks and reports
}

// Result is what a run measured. Amounts are in whole tokens.
type Result struct {
	Scheme   Scheme   `json:"scheme"`
	Layout   Layout   `json:"layout"`
	Hubs     []string `json:"hubs,omitempty"`
	Payments int      `json:"payments"`

	Completed    int     `json:"completed"`
	PartlyPaid   int     `json:"partly_paid"`
	SuccessRatio float64 `json:"success_ratio"`
	VolumeRatio  float64 `json:"volume_ratio"`
	// TailThroughput is the tokens a second completed of the payments begun in the last 100 s.
	TailThroughput float64 `json:"tokens_per_second_in_last_100s"`

	TotalFunds string `json:"total_funds"`
	Fees       string `json:"fees"`

	// Latency runs from a completed payment's start until its sender knows.
	P50      float64 `json:"p50_ms"`
	P99      float64 `json:"p99_ms"`
	Messages Traffic `json:"messages"`

	// Topology is the channels that were used, and Paid whether each payment completed.
	Topology *topology.Graph `json:"-"`
	Paid     []bool          `json:"-"`
}

// Run simulates a workload.
func Run(ctx context.Context, w Workload, options Options) (Result, error) {
	if err := options.Check(); err != nil {
		return Result{}, err
	}
	if len(w.Payments) == 0 {
		return Result{}, errors.New("there are no payments to simulate")
	}
	site, err := lay(ctx, w.Topology, options)
	if err != nil {
		return Result{}, err
	}
	n := newNetwork(site.topology, options)
	for row, p := range w.Payments {
		n.payments = append(n.payments, &payment{
			row: row, from: graph.Node(p.From), to: graph.Node(p.To), amount: p.Amount, start: p.At, deadline: p.At + options.Deadline,
		})
	}
	slices.SortStableFunc(n.payments, func(a, b *payment) int { return cmp.Compare(a.start, b.start) })
	if n.scheme, err = newScheme(n, site); err != nil {
		return Result{}, err
	}
	if options.Ledger != nil {
		n.ledger = newLedger(options.Ledger, site.topology.Names)
	}
	if err := n.run(ctx); err != nil {
		return Result{}, err
	}
	if n.ledger != nil {
		if err := n.ledger.close(); err != nil {
			return Result{}, fmt.Errorf("writing the ledger: %w", err)
		}
	}
	return n.result(site), nil
}

func newScheme(n *network, site site) (scheme, error) {
	switch n.Scheme {
	case Paper:
		return newPaper(n), nil
	case Spider:
		return newSpider(n), nil
	case Flash:
		return newFlash(n), nil
	case Landmark:
		return newLandmark(n, site), nil
	case A2L:
		return newA2L(n, site), nil
	case Shortest:
		return newShortest(n), nil
	default:
		return newSplicer(n, site)
	}
}

func (n *network) result(site site) Result {
	const tail = 100 * time.Second
	r := Result{
		Scheme: n.Scheme, Layout: n.Layout, Payments: len(n.payments), Messages: n.traffic,
		TotalFunds: totalFunds(site.topology).Format(Decimals), Topology: site.topology, Paid: make([]bool, len(n.payments)),
	}
	for _, hub := range site.hubs {
		r.Hubs = append(r.Hubs, site.topology.Names[hub])
	}
	var (
		asked, paid, lately, fees money.Amount
		latencies                 []time.Duration
	)
	tailStart := n.payments[len(n.payments)-1].start - tail
	for _, p := range n.payments {
		asked, fees = asked.Add(p.amount), fees.Add(p.fees)
		if p.paid != p.amount {
			if !p.paid.IsZero() {
				r.PartlyPaid++
			}
			continue
		}
		r.Paid[p.row], paid, latencies = true, paid.Add(p.amount), append(latencies, p.latency)
		if p.start > tailStart {
			lately = lately.Add(p.amount)
		}
	}
	r.Completed, r.Fees = len(latencies), fees.Format(Decimals)
	r.SuccessRatio, r.VolumeRatio = float64(r.Completed)/float64(r.Payments), paid.Float()/asked.Float()
	r.TailThroughput = tokens(lately) / tail.Seconds()
	if slices.Sort(latencies); len(latencies) > 0 {
		r.P50 = float64(latencies[len(latencies)/2]) / float64(time.Millisecond)
		r.P99 = float64(latencies[len(latencies)*99/100]) / float64(time.Millisecond)
	}
	return r
}
