package election

import (
	"context"
	"time"

	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

const (
	// turns is over how many looks at the chain hubs spread their starts, so that few pay for the same call.
	turns = 4
	// recordInterval is how many blocks pass between looks at the hub's own record.
	recordInterval = 16
	// warnInterval spaces the warnings of a failure that lasts.
	warnInterval = time.Minute
)

// duty is the state of Run, whose goroutine owns it.
type duty struct {
	client *chain.Client
	sender *chain.Sender
	log    zerolog.Logger
	// waited counts the looks in a row at which there was something to fill, open or count.
	waited int
	// revision is 0 until it has been read.
	revision registry.Revision
	// recordDue is the block from which to look at the record again.
	recordDue uint64
}

// Run is a hub's part in elections, until ctx ends: it gives vacant seats to runners-up, opens the
// elections that fall due, pays for their counts, and keeps the excellence record of the candidate
// that the sender operates up to date. It logs a failure and tries again at its next look.
func Run(ctx context.Context, client *chain.Client, sender *chain.Sender, log zerolog.Logger) error {
	d := duty{client: client, sender: sender, log: log}
	warnings := log.Sample(&zerolog.BurstSampler{Burst: 1, Period: warnInterval})
	for at := (chain.Block{}); ; {
		var err error
		pace := chain.Resting
		if d.waited > 0 {
			pace = chain.Alert
		}
		if at, err = client.Rest(ctx, at, pace); err != nil {
			return err
		}
		for _, task := range []func(context.Context, chain.Block) error{d.conduct, d.keepRecord} {
			if err := task(ctx, at); err != nil && !lostRace(err) && ctx.Err() == nil {
				warnings.Warn().Err(err).Msg("cannot do this hub's part in the election")
			}
		}
	}
}

func (d *duty) conduct(ctx context.Context, at chain.Block) error {
	state, err := Read(ctx, d.client, at)
	if err != nil {
		return err
	}
	runnerUp, err := d.nextRunnerUp(ctx, at)
	if err != nil {
		return err
	}
	// An election on demand is for members to call.
	if runnerUp == 0 && !state.Countable && (state.Due == NotDue || state.Due == OnDemand) {
		d.waited = 0
		return nil
	}
	d.waited++
	if d.waited <= int(d.sender.Address()[0]%turns) {
		return nil
	}
	if state.Countable {
		d.log.Info().Uint32("election", uint32(state.Election)).Msg("counting the ballots")
		return countStep(ctx, d.sender)
	}
	if runnerUp != 0 {
		d.log.Info().Uint32("candidate", runnerUp).Msg("giving a vacant seat to the next runner-up")
		return send(ctx, d.sender, "fill seat", contract.PackFillSeat())
	}
	if worthwhile, err := d.worthOpening(ctx, state); err != nil || !worthwhile {
		d.waited = 0
		return err
	}
	d.log.Info().Stringer("cause", state.Due).Msg("opening an election")
	return open(ctx, d.sender, state)
}

// nextRunnerUp returns the candidate that can take a vacant seat, or 0.
func (d *duty) nextRunnerUp(ctx context.Context, at chain.Block) (id uint32, err error) {
	if d.revision == 0 {
		d.revision, err = registry.ReadRevision(ctx, d.client)
	}
	if err != nil || d.revision == registry.FirstRevision {
		return 0, err
	}
	return view(ctx, d.client, at, contract.PackNextRunnerUp(), contract.UnpackNextRunnerUp)
}

// worthOpening holds back an election that is meant to fill seats until enough candidates stand.
func (d *duty) worthOpening(ctx context.Context, state State) (bool, error) {
	if state.Due == TermOver {
		return true, nil
	}
	settings, err := readSettings(ctx, d.client, state.At)
	if err != nil {
		return false, err
	}
	listed, err := readListed(ctx, d.client, state.At)
	return len(listed) >= int(settings.LeastSeated), err
}

func (d *duty) keepRecord(ctx context.Context, at chain.Block) error {
	if at.Number < d.recordDue {
		return nil
	}
	d.recordDue = at.Number + recordInterval
	id, err := view(ctx, d.client, at, contract.PackUnobserved(d.sender.Address()), contract.UnpackUnobserved)
	if err != nil || id == 0 {
		return err
	}
	return send(ctx, d.sender, "observe candidate", contract.PackObserve(id))
}

func readListed(ctx context.Context, client *chain.Client, at chain.Block) ([]roster.ID, error) {
	list := registrybind.NewRegistry()
	ids, err := chain.Read(ctx, client, at, client.Network().Registry, list.PackListed(), list.UnpackListed)
	return rosterIDs(ids), err
}
