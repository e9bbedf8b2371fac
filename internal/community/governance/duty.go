package governance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/rs/zerolog"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
)

const (
	// A hub pays for at most mostGas in one proposal, and for dailyGas in a day. People execute the rest.
	mostGas  = 3_000_000
	dailyGas = 10_000_000
	// longestPause is the most seconds between two looks for new proposals, and longestTurn those that one hub
	// has before the next steps in.
	longestPause = 60 * 60
	longestTurn  = 5 * 60
	// dutyTick is how often the hub compares its deadlines with the chain's time, which costs no request.
	dutyTick = 250 * time.Millisecond
)

var errTooDear = errors.New("it takes more gas than a hub pays for")

// duty is the state of Run, whose goroutine owns it. Times are the chain's.
type duty struct {
	client *chain.Client
	sender *chain.Sender
	log    zerolog.Logger

	// seen is the latest proposal that has been put among the watched.
	seen       ProposalID
	watched    map[ProposalID]*watch
	surveyed   bool
	nextSurvey uint64
	// pause is between surveys, and before another try at what failed. Window is the execution window.
	pause, window uint64
	// spent is the gas that was risked on the day with this number.
	day, spent uint64
}

type watch struct {
	next uint64
	// queued is whether the hub has let those before it have their turns.
	queued bool
}

// Run is a hub's part in the council, until ctx ends: it executes the proposals that have passed. The elected
// take turns, and nothing is sent that would fail. It looks at a proposal only when one of its deadlines has come.
func Run(ctx context.Context, sender *chain.Sender, log zerolog.Logger) error {
	d := newDuty(sender, log)
	for tick := time.Tick(dutyTick); ; {
		d.step(ctx)
		select {
		case <-tick:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func newDuty(sender *chain.Sender, log zerolog.Logger) *duty {
	return &duty{client: sender.Client(), sender: sender, log: log, watched: map[ProposalID]*watch{}, pause: longestTurn}
}

func (d *duty) step(ctx context.Context) {
	now := d.client.LastConfirmed().Time
	if now >= d.nextSurvey {
		if err := d.survey(ctx); err != nil && ctx.Err() == nil {
			d.log.Warn().Err(err).Msg("cannot look for proposals to execute")
		}
		d.nextSurvey = now + d.pause
	}
	for _, id := range slices.Sorted(maps.Keys(d.watched)) {
		w := d.watched[id]
		if now < w.next {
			continue
		}
		w.next = now + d.pause
		if err := d.look(ctx, id, w, now); err != nil && ctx.Err() == nil {
			d.log.Warn().Err(err).Uint64("proposal", uint64(id)).Msg("this hub cannot execute a proposal")
		}
	}
}

func (d *duty) survey(ctx context.Context) error {
	settings, settingsErr := readCouncil(ctx, d.client, council.PackSettings(), council.UnpackSettings)
	latest, latestErr := latestProposal(ctx, d.client)
	if err := cmp.Or(settingsErr, latestErr); err != nil {
		return err
	}
	d.window = uint64(settings.ExecutionWindow)
	d.pause = min(longestPause, 1+min(uint64(settings.VotingPeriod), d.window)/4)
	if !d.surveyed {
		oldest, err := oldestOfInterest(ctx, d.client, latest)
		if err != nil {
			return err
		}
		d.seen = oldest - 1
		d.surveyed = true
	}
	for id := d.seen + 1; id <= latest; id++ {
		d.watched[id] = new(watch)
	}
	d.seen = latest
	return nil
}

// look acts on a proposal, or sets when to look again. A report that failed is not closed: anyone could file them.
func (d *duty) look(ctx context.Context, id ProposalID, w *watch, now uint64) error {
	state, err := readState(ctx, d.client, id)
	switch {
	case chain.Reverted(err): // a reorganisation has undone it
		d.seen = min(d.seen, id-1)
		delete(d.watched, id)
		return nil
	case err != nil:
		return err
	case !state.open():
		delete(d.watched, id)
		return nil
	case state != Passed:
		deadline, err := readCouncil(ctx, d.client, council.PackProposalDeadline(id.big()), council.UnpackProposalDeadline)
		if err == nil {
			w.next = max(deadline.Uint64(), now) + 1
		}
		return err
	case !w.queued:
		return d.queue(ctx, id, w, now)
	}
	return d.execute(ctx, id, now)
}

// queue finds this hub's turn. It counts from when the hub first could have executed, so that hubs which come
// back from one outage do not all send at once.
func (d *duty) queue(ctx context.Context, id ProposalID, w *watch, now uint64) error {
	// The first council has no delay, and answers 0.
	executable, etaErr := readCouncil(ctx, d.client, council.PackProposalEta(id.big()), council.UnpackProposalEta)
	current, rosterErr := registry.Read(ctx, d.client, chain.Block{})
	if err := cmp.Or(etaErr, rosterErr); err != nil {
		return err
	}
	place := slices.IndexFunc(current.Elected, func(c roster.Candidate) bool { return c.Operator == d.sender.Address() })
	if place < 0 {
		return nil
	}
	turn := max(1, min(longestTurn, 2*d.pause, d.window/uint64(2*len(current.Elected))))
	w.next = max(executable.Uint64(), now) + uint64(place)*turn
	w.queued = true
	return nil
}

func (d *duty) execute(ctx context.Context, id ProposalID, now uint64) error {
	p, err := findProposal(ctx, d.client, id)
	if err != nil || p.State != Passed {
		return err
	}
	if p.EventMissing {
		delete(d.watched, id)
		return chain.ErrEventsMissing
	}
	call, _ := p.conclusion(d.sender)
	var estimate hexutil.Uint64
	message := map[string]any{"from": d.sender.Address(), "to": call.To, "data": hexutil.Bytes(call.Data)}
	if err := d.client.Request(ctx, &estimate, "eth_estimateGas", message, "latest"); err != nil {
		d.watched[id].next = now + 6*d.pause
		return fmt.Errorf("it would fail now: %w", err)
	}
	// With a stated limit the sender makes one attempt, and cannot be led to raise it.
	call.Gas = uint64(estimate + estimate/4)
	if call.Gas > mostGas {
		delete(d.watched, id)
		return errTooDear
	}
	if err := d.afford(ctx, call.Gas, now); err != nil {
		return err
	}
	// A call that passes its trial and fails when mined is not paid for twice.
	delete(d.watched, id)
	d.log.Info().Uint64("proposal", uint64(id)).Strs("effects", p.Effects).Msg("executing a proposal that passed")
	// The deadline of a proposal is not worth the fees of a dispute's.
	call.Deadline = 0
	if err := send(ctx, d.sender, call); !chain.Reverted(err, "GovernorUnexpectedProposalState") {
		return err
	}
	return nil
}

// afford takes gas from the day's allowance, if paying for it leaves the reserve whole.
func (d *duty) afford(ctx context.Context, gas, now uint64) error {
	if today := now / day; today != d.day {
		d.day = today
		d.spent = 0
	}
	if d.spent+gas > dailyGas {
		return fmt.Errorf("%w in one day", errTooDear)
	}
	has, needs, err := d.client.GasReserveAnd(ctx, d.sender.Address(), gas)
	if err != nil {
		return err
	}
	if has.Cmp(needs) < 0 {
		return fmt.Errorf("%w to spare: it keeps %s for its channels", chain.ErrNoGasMoney, chain.FormatGasMoney(has))
	}
	d.spent += gas
	return nil
}
