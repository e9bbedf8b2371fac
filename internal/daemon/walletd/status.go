package walletd

import (
	"fmt"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/money"
)

// Status is what a wallet can do now.
type Status struct {
	// Hub is the name of the hub that it pays through, or empty.
	Hub string
	// Ready is whether a payment could leave now. If not, Problem says why.
	Ready   bool
	Problem error
	// Spendable and Receivable are the largest single payments, fees included.
	Spendable, Receivable money.Amount
}

// Status describes the wallet.
func (w *Wallet) Status() (Status, error) {
	return query(w, func(r *Role) (Status, error) { return r.status(), nil })
}

func (r *Role) status() (s Status) {
	for _, ch := range r.turn.Engine.Channels() {
		if ch.Phase == channel.Open {
			s.Hub = r.hubName(ch)
			s.Spendable = money.Max(s.Spendable, ch.Spendable())
			s.Receivable = money.Max(s.Receivable, ch.Receivable())
		}
	}
	if _, err := r.Payer.Quote(money.Amount{}); err != nil {
		s.Problem = r.whyNoHub()
	}
	s.Ready = s.Problem == nil
	return s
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
)

func (r *Role) whyNoHub() error {
	for _, ch := range r.turn.Engine.Channels() {
		if ch.Phase != channel.Open {
			continue
		}
		name := r.hubName(ch)
		switch l := r.turn.Link(ch.Peer); {
		case r.mover.successors.serve(ch.Peer) && r.mover.stranded(ch):
			return fmt.Errorf("%w, as it has gone over to the governance that the members named to follow this one", ErrHubOffline)
		case l == nil || !ch.Live():
			return fmt.Errorf("%w (%s)", ErrHubOffline, name)
		case l.Welcome != nil && len(l.Welcome.Card) == 0:
			return fmt.Errorf("%w (%s)", ErrNoGroupKey, name)
		}
		return fmt.Errorf("%w: the keys of the hub %s could not be checked yet", walletrole.ErrNoHub, name)
	}
	if r.mover.moving() {
		return ErrMoving
	}
	return ErrNoChannel
}
