package walletd

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/money"
)

// Status is what a wallet can do now.
type Status struct {
	// Hub is the name of the hub that it pays through, or empty.
	Hub string
	// Ready is whether a payment could leave now, and its channel be defended. If not, Problem says why.
	Ready   bool
	Problem error
	// Spendable and Receivable are the largest single payments, fees included.
	Spendable, Receivable money.Amount
}

// Status describes the wallet, by what it last saw of its hub, its watchtower and its gas money.
func (w *Wallet) Status() (Status, error) {
	s, err := query(w, func(r *Role) (Status, error) { return r.status(), nil })
	if s.Ready {
		s.Problem = w.Sender().Defenceless()
		if s.Problem == nil && w.briefer != nil {
			s.Problem = w.briefer.trouble()
		}
		s.Ready = s.Problem == nil
	}
	return s, err
}

// Probe asks the hub, the watchtower and the chain, so that the next Status is of this moment.
func (w *Wallet) Probe(ctx context.Context) {
	var probes sync.WaitGroup
	probes.Go(func() { w.ProbeGasMoney(ctx) })
	if w.briefer != nil {
		probes.Go(func() { w.briefer.ping(ctx) })
	}
	if w.Mode() == node.Looking {
		_, _ = w.Quote(ctx, money.Amount{}) // it waits for the hub's welcome, and Status says if none came
	} else {
		w.probeHubs(ctx)
	}
	probes.Wait()
}

func (w *Wallet) probeHubs(ctx context.Context) {
	w.node.Post(func(t *turn.Turn) {
		for _, l := range t.Links() {
			roleOf(t).askForTickets(l.Peer)
		}
	})
	_ = w.Await(ctx, func(t *turn.Turn) (bool, error) { // if it ends early, Status goes by what is known
		return !slices.ContainsFunc(t.Links(), func(l *turn.Link) bool {
			waited, owed := roleOf(t).unanswered(l.Peer)
			return owed && waited <= node.ProbePatience
		}), nil
	})
}

func (r *Role) status() (s Status) {
	var silent *channel.Channel
	for _, ch := range r.turn.Engine.Channels() {
		if ch.Phase != channel.Open {
			continue
		}
		s.Hub = r.hubName(ch)
		s.Spendable = money.Max(s.Spendable, r.spendable(ch))
		s.Receivable = money.Max(s.Receivable, ch.Receivable())
		if waited, _ := r.unanswered(ch.Peer); waited > node.ProbePatience {
			silent = ch
		}
	}
	_, s.Problem = r.quote(money.Amount{})
	switch {
	case !r.turn.Engine.Current():
		s.Problem = ErrChainBehind
	case s.Problem == nil && silent != nil:
		s.Problem = fmt.Errorf("%w (%s has stopped answering)", ErrHubOffline, r.hubName(silent))
	}
	s.Ready = s.Problem == nil
	return s
}

// spendable takes it that the hub has seen every deposit, if the wallet cannot ask.
func (r *Role) spendable(ch *channel.Channel) money.Amount {
	if r.config.Looking {
		return ch.Balance()
	}
	return ch.Spendable()
}

// quote gives the fee of the hub that a payment would take.
func (r *Role) quote(amount money.Amount) (money.Amount, error) {
	if !r.config.Looking {
		if fee, err := r.Payer.Quote(amount); err == nil {
			return fee, nil
		}
		return money.Amount{}, r.whyNoHub()
	}
	var best *channel.Channel
	for _, ch := range r.turn.Engine.Channels() {
		l := r.turn.Link(ch.Peer)
		welcomed := l != nil && l.Hub.ID != 0 && l.Welcome != nil && len(l.Welcome.Card) > 0
		if welcomed && ch.Phase == channel.Open && (best == nil || best.Balance().Less(ch.Balance())) {
			best = ch
		}
	}
	if best == nil {
		return money.Amount{}, r.whyNoHub()
	}
	return r.turn.Link(best.Peer).Welcome.Fees.On(amount), nil
}

func (r *Role) hubName(ch *channel.Channel) string {
	hub, _ := r.turn.Candidate(ch.Peer)
	return hub.Name
}

// Why a wallet has no hub to pay through. Each wraps walletrole.ErrNoHub.
var (
	ErrNoChannel   = fmt.Errorf("%w: the wallet has no open channel", walletrole.ErrNoHub)
	ErrMoving      = fmt.Errorf("%w: the wallet is moving to another hub", walletrole.ErrNoHub)
	ErrHubOffline  = fmt.Errorf("%w: the hub is offline or cannot be reached", walletrole.ErrNoHub)
	ErrNoGroupKey  = fmt.Errorf("%w: the key group has not issued the hub its key", walletrole.ErrNoHub)
	ErrChainBehind = fmt.Errorf("%w: the wallet is not up with the chain, so check its endpoint", walletrole.ErrNoHub)
	// ErrUnrecovered is ErrNoChannel for a key that has channels, which this home cannot use.
	ErrUnrecovered = fmt.Errorf("%w that this home has the newest states of", ErrNoChannel)
)

// ErrUnguarded reports a wallet whose watchtower does not have its newest states, or is not there to use them.
var ErrUnguarded = errors.New("the watchtower is not guarding this wallet")

func (r *Role) whyNoHub() error {
	for _, ch := range r.turn.Engine.Channels() {
		if ch.Phase != channel.Open {
			continue
		}
		name := r.hubName(ch)
		switch l := r.turn.Link(ch.Peer); {
		case r.mover.successors.serve(ch.Peer) && r.mover.stranded(ch):
			return fmt.Errorf("%w, as it has gone over to the governance that the members named to follow this one", ErrHubOffline)
		case l == nil || !ch.Live() && !r.config.Looking:
			return fmt.Errorf("%w (%s)", ErrHubOffline, name)
		case l.Welcome != nil && len(l.Welcome.Card) == 0:
			return fmt.Errorf("%w (%s)", ErrNoGroupKey, name)
		}
		return fmt.Errorf("%w: the keys of the hub %s could not be checked yet", walletrole.ErrNoHub, name)
	}
	if r.mover.moving() {
		return ErrMoving
	}
	if slices.ContainsFunc(r.turn.Engine.Channels(), func(ch *channel.Channel) bool { return ch.Distrusted }) {
		return ErrUnrecovered
	}
	return ErrNoChannel
}
