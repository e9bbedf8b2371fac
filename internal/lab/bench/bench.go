// Package bench measures sustained payments from client to hub to hub to client, through the daemons'
// own code: TLS on loopback, point locks, sealed units and a synced store for every party. All parties
// share this process, and so the machine's cores.
package bench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/pprof"
	"time"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/lab/devnet"
	"github.com/splicer-pcn/splicer/internal/ops/deploy"
)

const (
	// deposit is each side of each client's channel, in tokens. A payment is one token for each unit.
	deposit = 1000
	// newcomersFunds is a little under what a hub of a development network gives all its new clients together.
	newcomersFunds = 550_000
	// MaxUnits is the most that the router makes of one payment.
	MaxUnits   = 64
	maxClients = 1800
	maxHubs    = 16
	// By default there are as many payments in flight as keep the hubs' lanes busy without filling them.
	defaultInFlight, defaultUnitsInFlight = 1000, 1800
	slotsPerCore                          = 3
	idlePayments                          = 41
	feePPM                                = 100
)

// Options says what to measure.
type Options struct {
	Duration time.Duration
	Units    int
	Clients  int
	Hubs     int
	// InFlight is 0 for the default.
	InFlight int
	// Overload adds a run at twice the rate that the network can carry.
	Overload bool
	// Dir is where the stores go, or empty for the system's temporary folder.
	Dir string
	// Profile, unless it is nil, gets a CPU profile of the sustained payments.
	Profile  io.Writer
	Progress func(format string, args ...any)
	Log      zerolog.Logger
}

// Report is what was measured. Rates count only settled payments, with the making of their invoices.
type Report struct {
	PaymentsPerSecond float64 `json:"payments_per_second"`
	UnitsPerSecond    float64 `json:"units_per_second"`
	Settled           uint64  `json:"settled"`
	Failed            uint64  `json:"failed"`
	P50               float64 `json:"p50_ms"`
	P99               float64 `json:"p99_ms"`
	// IdleP50 is the median of payments made one at a time.
	IdleP50 float64 `json:"idle_p50_ms"`
	// Yardstick is how many secp256k1 signatures one core makes and recovers in a second.
	Yardstick float64 `json:"yardstick_per_second"`
	InFlight  int     `json:"in_flight"`
	// Usage is taken at even steps through the run.
	Usage    []Usage   `json:"usage"`
	Overload *Overload `json:"overload,omitempty"`
}

func (o Options) check() error {
	switch {
	case o.Duration < 100*time.Millisecond:
		return errors.New("the duration must be at least 100ms")
	case o.Units < 1 || o.Units > MaxUnits:
		return fmt.Errorf("a payment has from 1 to %d units", MaxUnits)
	case o.Hubs < 2 || o.Hubs > maxHubs:
		return fmt.Errorf("there must be from 2 to %d hubs", maxHubs)
	case o.Clients < 2 || o.Clients > maxClients || o.Clients%2 != 0:
		return fmt.Errorf("clients pay each other in pairs, so there must be an even number from 2 to %d", maxClients)
	case o.InFlight < 0 || o.InFlight*o.Units > o.Clients/2*deposit/2:
		return fmt.Errorf("%d clients have funds for 1 to %d such payments in flight", o.Clients, o.Clients/2*deposit/2/o.Units)
	}
	return nil
}

// Run sets up a network, measures it, and checks every party's balance.
func Run(ctx context.Context, o Options) (report Report, err error) {
	if err := o.check(); err != nil {
		return report, err
	}
	o.InFlight = cmp.Or(o.InFlight, min(defaultInFlight, min(defaultUnitsInFlight, o.Clients/2*deposit/2)/o.Units))
	dir, err := os.MkdirTemp(o.Dir, "splicer-bench-")
	if err != nil {
		return report, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	// A party that waits for its disk keeps a scheduler slot for a while. As processes, each would have its own.
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(slotsPerCore * runtime.GOMAXPROCS(0)))
	o.Progress("Setting up %d hubs and %d clients.", o.Hubs, o.Clients)
	network, err := devnet.StartLive(ctx, devnet.Options{Dir: dir, Shape: devnet.Shape{Hubs: o.Hubs, Clients: 1}, Amend: slowClock, Configure: o.configure}, o.Log)
	if err != nil {
		return report, err
	}
	defer func() { err = errors.Join(err, network.Close()) }()
	l, err := newLoad(ctx, network, o)
	if err != nil {
		return report, err
	}
	if report, err = measure(ctx, l, o); err != nil {
		return report, err
	}
	o.Progress("Checking the balances.")
	return report, l.audit(ctx)
}

// slowClock gives the network a public chain's patience, so that nothing goes on chain under load.
func slowClock(plan *deploy.Plan) error {
	plan.SafetyGap, plan.DisputeWindow, plan.Registry.UnbondingPeriod = 600, 3600, 24*3600
	return nil
}

func (o Options) configure(c *home.Config) {
	clientFunding := min(deposit, newcomersFunds*o.Hubs/o.Clients)
	c.Hub.HubFunding, c.Hub.ClientFunding, c.Hub.Rebalance = "5000", home.Tokens(fmt.Sprint(clientFunding)), false
	if o.Hubs == 2 {
		c.Hub.HubFunding = "50000"
	}
	// At the default fee, a million payments would leave the clients without funds.
	c.Hub.FeePPM = feePPM
	// The limits on one client are for strangers. A few clients make all of this load.
	c.Hub.ClientMaxLocks = max(c.Hub.ClientMaxLocks, 2*o.InFlight*o.Units/o.Clients)
}

func measure(ctx context.Context, l *load, o Options) (Report, error) {
	report := Report{InFlight: o.InFlight, Yardstick: yardstick()}
	idle := new(tally)
	for i := range idlePayments {
		l.pay(ctx, i/2, i%2, idle)
	}
	report.IdleP50 = idle.settled.quantile(0.5)

	o.Progress("Paying for %s, with %d payments in flight.", o.Duration, o.InFlight)
	unitsBefore, err := l.units()
	if err == nil && o.Profile != nil {
		err = pprof.StartCPUProfile(o.Profile)
	}
	if err != nil {
		return report, err
	}
	usage := make(chan []Usage, 1)
	go func() { usage <- l.watch(ctx, o.Duration) }()
	t, elapsed := l.sustain(ctx, o.InFlight, o.Duration)
	if o.Profile != nil {
		pprof.StopCPUProfile()
	}
	report.Usage = <-usage
	if err := cmp.Or(ctx.Err(), l.rest(ctx)); err != nil {
		return report, err
	}
	units, err := l.units()
	if err != nil {
		return report, err
	}
	report.Settled, report.Failed = t.settled.count(), t.failed.count()+idle.failed.count()
	report.PaymentsPerSecond, report.UnitsPerSecond = float64(report.Settled)/elapsed.Seconds(), float64(units-unitsBefore)/elapsed.Seconds()
	report.P50, report.P99 = t.settled.quantile(0.5), t.settled.quantile(0.99)
	if cause := cmp.Or(t.cause.Load(), idle.cause.Load()); cause != nil {
		o.Progress("The first failure: %v", *cause)
	}
	if o.Overload {
		report.Overload, err = l.overload(ctx, o, report.PaymentsPerSecond)
	}
	return report, err
}
