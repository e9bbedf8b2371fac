// Package coordinator is the duty that decides which candidates serve as hubs. It needs no person.
//
// Between rounds, the elected candidates claim their costs, check each other's claims and sign the
// instance that they make (propose.go asks, endorse.go answers). During a round, each coordinator
// obtains the instance (table.go), challenges false plans, displaces dear ones and finalizes
// (audit.go). All progress is read back from the Placement contract, so a restart loses nothing.
//
// Its functions take types from internal/, so it is for splicerctl alone. Other programs use the solver
// in package placement, or the service in package api.
package coordinator

import (
	"context"
	"errors"
	"math/big"
	"sync"
	"sync/atomic"
	"time"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/costprobe"
	"github.com/splicer-pcn/splicer/internal/community/costtable"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/money"
)

var contract = placementbind.NewPlacement()

// Options are the parts of a node that a coordinator shares with its other duties.
type Options struct {
	Home   *home.Home
	Client *chain.Client
	Sender *chain.Sender
	Store  kv.Store
	Log    zerolog.Logger
}

// Coordinator does what its home's key allows. Any key audits, challenges and finalizes; a staked
// candidate's operator key commits plans too; and an elected one's claims costs and signs instances.
type Coordinator struct {
	home   *home.Home
	client *chain.Client
	sender *chain.Sender
	store  kv.Store
	log    zerolog.Logger
	domain costtable.Domain

	archive archive

	viewMu   sync.Mutex
	lastView view
	// candidates are lastView's, for those who must not wait for the chain.
	candidates atomic.Pointer[roster.List]

	turns turns

	surveyMu   sync.Mutex
	prober     *costprobe.Prober
	lastSurvey *survey

	// table is the open round's, once it is complete.
	table atomic.Pointer[rootedTable]

	// Only Run's goroutine uses these.
	revision registry.Revision
	attempt  attempt
	audit    audit
}

// New returns a coordinator that is idle until Run is called.
func New(options Options) (*Coordinator, error) {
	probing := options.Home.Probing()
	probing.Store = options.Store
	prober, err := costprobe.New(options.Client, probing)
	if err != nil {
		return nil, err
	}
	network := options.Client.Network()
	return &Coordinator{
		home: options.Home, client: options.Client, sender: options.Sender, store: options.Store,
		log:    options.Log.With().Str("duty", "placement").Logger(),
		domain: costtable.NewDomain(network.ChainID, network.Placement),
		prober: prober, archive: archive{store: options.Store},
	}, nil
}

// Run looks at the chain and acts, again and again, until ctx ends. What fails is logged, and tried again.
func (c *Coordinator) Run(ctx context.Context) error {
	var background sync.WaitGroup
	defer background.Wait()
	// Approving takes a block, which a short window may not have to spare, so it is done ahead.
	background.Go(func() {
		const severalRounds = 1024
		if v, err := c.view(ctx); err == nil {
			_ = c.allowBonds(ctx, v.Settings.ChunkBond, severalRounds) // whatever needs a bond tries again
		}
	})
	var block chain.Block
	var lastFault string
	for pace := chain.Eager; ; {
		var err error
		if block, err = c.client.Rest(ctx, block, pace); err != nil {
			if ctx.Err() != nil {
				return nil
			}
			return err
		}
		v, err := c.viewAt(ctx, block)
		if err == nil {
			pace = v.pace()
			err = c.step(ctx, v)
		}
		switch {
		case err == nil || ctx.Err() != nil:
			lastFault = ""
		case chain.Reverted(err, overtaken...):
			c.log.Debug().Err(err).Msg("another coordinator was quicker")
		case err.Error() != lastFault:
			lastFault = err.Error()
			c.log.Warn().Err(err).Msg("placement is held up")
		}
	}
}

// overtaken are the contract's errors that only mean that somebody else acted first.
var overtaken = []string{
	"RoundInProgress", "WrongRound", "RoundNotOpen", "PlanNotInRound", "NotCheaper", "PlanAlreadyChecked",
	"PlanStands", "CannotDemand", "ChunkNotAwaited", "WindowStillOpen", "ChallengeStillOpen",
}

func (c *Coordinator) step(ctx context.Context, v view) (err error) {
	if c.revision == 0 {
		if c.revision, err = registry.ReadRevision(ctx, c.client); err != nil {
			return err
		}
	}
	if v.Round.Open {
		return c.auditRound(ctx, v)
	}
	c.audit = audit{}
	c.table.Store(nil)
	var swept error
	if v.Unswept.Sign() != 0 && v.rank() < len(v.Elected) {
		swept = c.send(ctx, "placement sweep", 0, contract.PackSweep(big.NewInt(64)))
	}
	return errors.Join(swept, c.propose(ctx, v))
}

func (c *Coordinator) send(ctx context.Context, label string, deadline uint64, data []byte) error {
	to := c.client.Network().Placement
	_, err := c.sender.Send(ctx, chain.Call{To: &to, Data: data, Label: label, Deadline: deadline})
	return err
}

// allowBonds lets the registry take the bond of so many chunks. It takes one only when this key
// itself asks for something that needs it.
func (c *Coordinator) allowBonds(ctx context.Context, chunkBond *big.Int, chunks int) error {
	amount, err := money.FromBig(new(big.Int).Mul(chunkBond, big.NewInt(int64(chunks))))
	if err != nil {
		return err
	}
	return c.sender.Approve(ctx, c.client.Network().Registry, amount)
}

// each runs do for all the items at once, and returns what they gave, in order.
func each[T, R any](items []T, do func(T) R) []R {
	results := make([]R, len(items))
	var wg sync.WaitGroup
	for i, item := range items {
		wg.Go(func() { results[i] = do(item) })
	}
	wg.Wait()
	return results
}

// share is a part of a period in seconds, but at least a second and at most a minute.
func share(period uint32, parts int) time.Duration {
	return min(max(time.Duration(period)*time.Second/time.Duration(parts), time.Second), time.Minute)
}
