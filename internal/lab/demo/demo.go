// Package demo runs the whole life of a network in one process: election, placement, key generation,
// payments and payout. Its coordinators, hubs and wallets are those that the daemons run, and they
// meet only on the chain and over TLS on loopback.
package demo

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/community/costprobe"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/daemon/hubd"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/wallet"
)

// Amounts, in whole tokens.
const (
	// hubFunding is what each end puts into a channel between hubs.
	hubFunding = 2000
	// largePayment is more than both ends of such a channel hold together.
	largePayment = 2*hubFunding + 100
	// clientFunding is what each end puts into a client's channel.
	clientFunding = 5000
)

// Options says where the demo runs, and who is told of it.
type Options struct {
	// Topology is the path of a graph to place the hubs on. Without one, the demo grows its own.
	Topology string
	// RPC is the URL of an anvil or geth --dev. Without one, the demo uses the embedded chain.
	RPC string
	// Progress is told of each step as it happens.
	Progress func(format string, args ...any)
	// Log is the nodes'.
	Log zerolog.Logger
}

// Report is what came of a run. Amounts are in whole tokens.
type Report struct {
	// Hubs are the placed hubs' names in the graph.
	Hubs            []string `json:"hubs"`
	PaymentsSettled int      `json:"payments_settled"`
	PaymentsFailed  int      `json:"payments_failed"`
	// Units counts those that settled, and TransitUnits the times that a third hub forwarded one.
	Units        uint64 `json:"units"`
	TransitUnits uint64 `json:"transit_units"`
	// LargestPayment is the largest that settled, and LargestHubChannel counts both ends' funds.
	LargestPayment    string `json:"largest_payment"`
	LargestHubChannel string `json:"largest_hub_channel"`
	// TokensBefore and TokensAfter sum the parties' balances on the chain.
	TokensBefore string    `json:"tokens_before"`
	TokensAfter  string    `json:"tokens_after"`
	Parties      []Holding `json:"parties"`
	// Gas is the mean for a transaction, by operation.
	Gas map[string]uint64 `json:"gas"`
}

// run is the state of one demo. Its steps run one after another.
type run struct {
	Options
	dir     string
	random  *rand.Rand
	atlas   atlas
	network *devnet.Network
	// placed are the homes of the hubs, in the order of hubs.
	placed  []*home.Home
	hubs    []*hubd.Hub
	wallets []*wallet.Wallet
	// hubOf is the hub of each wallet. An empty name leaves the choice to the wallet.
	hubOf  []string
	books  books
	report Report
}

// Run runs the demo in a temporary folder. It fails unless every payment settles, and every party
// then holds on the chain exactly what it should.
func Run(ctx context.Context, options Options) (report Report, err error) {
	r := &run{Options: options, random: rand.New(rand.NewPCG(1, 1))}
	if r.atlas, err = readAtlas(options.Topology, r.random); err != nil {
		return report, err
	}
	if r.dir, err = os.MkdirTemp("", "splicer-demo-"); err != nil {
		return report, err
	}
	defer func() { err = errors.Join(err, r.close()) }()
	steps := []struct {
		title string
		take  func(context.Context) error
	}{
		{"Electing candidates", r.elect},
		{"Placing hubs", r.place},
		{"Forming the key group and opening channels", r.connect},
		{"Paying", r.pay},
		{"Closing every channel", r.payOut},
	}
	for i, step := range steps {
		r.Progress("%d. %s", i+1, step.title)
		if err := step.take(ctx); err != nil {
			return r.report, cmp.Or(context.Cause(ctx), err)
		}
	}
	if failed := r.report.PaymentsFailed; failed > 0 {
		return r.report, fmt.Errorf("%d payments failed, though no money was lost", failed)
	}
	return r.report, nil
}

// say reports something within a step.
func (r *run) say(format string, args ...any) { r.Progress("   "+format, args...) }

func (r *run) elect(ctx context.Context) (err error) {
	graph := filepath.Join(r.dir, "topology.json")
	if err := r.atlas.write(graph); err != nil {
		return err
	}
	r.say("The graph has %d nodes and %d channels. Its %d best-connected nodes stand for %d seats.",
		len(r.atlas.graph.Names), len(r.atlas.graph.Channels), len(r.atlas.candidates), r.atlas.seats())
	r.network, err = devnet.Open(ctx, devnet.Options{
		Dir:   r.dir,
		Shape: devnet.Shape{Hubs: len(r.atlas.candidates), Clients: r.atlas.clients(), RPC: r.RPC},
		Amend: func(plan *deploy.Plan) error {
			plan.Election.Seats, plan.Placement.MinHubs = uint16(r.atlas.seats()), leastHubs
			// A phase ends once all have acted, so this costs no time, and a busy machine leaves nobody out.
			plan.KeyGroup.PhaseLength = 5 * 60
			return nil
		},
		Configure: func(c *home.Config) {
			c.Placement = costprobe.Config{Source: "topology", File: graph, Nodes: r.atlas.nodeNames()}
			c.Hub.HubFunding, c.Hub.ClientFunding = home.Tokens(strconv.Itoa(hubFunding)), home.Tokens(strconv.Itoa(clientFunding))
			c.Hub.Rebalance = false // or channels would grow to fit the large payment
		},
		Ballot:   r.atlas.ballot,
		Progress: r.say,
	})
	if err != nil {
		return err
	}
	return r.books.open(ctx, r.network)
}

func (r *run) log(h *home.Home) zerolog.Logger {
	return r.Log.With().Str("node", h.Config.Name).Logger()
}

func (r *run) close() error {
	var errs []error
	for _, w := range r.wallets {
		errs = append(errs, w.Close())
	}
	for _, h := range r.hubs {
		errs = append(errs, h.Close())
	}
	if r.network != nil {
		errs = append(errs, r.network.Close())
	}
	return errors.Join(append(errs, os.RemoveAll(r.dir))...)
}

func format(amount money.Amount) string { return amount.Format(deploy.TestToken.Decimals) }

func list(names []string) string { return strings.Join(names, ", ") }
