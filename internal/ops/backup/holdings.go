package backup

import (
	"errors"
	"fmt"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/daemon/watchtower"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/money"
)

// ErrHoldsMore reports a backup or a store that must not be replaced.
var ErrHoldsMore = errors.New("it holds more than what would replace it")

// Holdings is what a backup or a store knows that cannot be learnt again.
type Holdings struct {
	// Block is how far it had followed the chain.
	Block uint64
	// Balance is its own money in channels, locks included.
	Balance  money.Amount
	Channels map[channel.ID]Numbers
	// Wards are the channels that a watchtower guards, with the opener's lane as Out.
	Wards map[channel.ID]Numbers
	// Payments and Invoices say of each whether it was paid.
	Payments, Invoices map[walletrole.ID]bool
}

// Numbers are those of a channel's newest states with both signatures, and of the newest that this end
// has signed, which its peer can enforce too.
type Numbers struct{ Out, In, Signed uint64 }

func (n Numbers) behind(other Numbers) bool {
	return n.Out < other.Out || n.In < other.In || n.Signed < other.Signed
}

func holdingsOf(r kv.Scanner) (Holdings, error) {
	e, err := engine.Load(engine.Config{}, r)
	if err != nil {
		return Holdings{}, err
	}
	h := Holdings{
		Block: e.Cursor().Number, Channels: map[channel.ID]Numbers{}, Wards: map[channel.ID]Numbers{},
		Payments: map[walletrole.ID]bool{}, Invoices: map[walletrole.ID]bool{},
	}
	for _, ch := range e.Channels() {
		h.Channels[ch.ID] = Numbers{ch.Acked.Number, ch.In.Number, ch.Acked.Number + uint64(len(ch.Unacked))}
		h.Balance = h.Balance.Add(ch.Balance()).Add(ch.Offering())
	}
	return h, errors.Join(
		watchtower.Guarded(r, func(id channel.ID, opener, other uint64) { h.Wards[id] = Numbers{Out: opener, In: other} }),
		walletrole.Payments(r, func(p *walletrole.Payment) { h.Payments[p.ID] = p.Status == walletrole.Settled }),
		walletrole.Invoices(r, func(i *walletrole.Invoice) { h.Invoices[i.ID] = i.State == walletrole.Paid }),
	)
}

// replaces returns ErrHoldsMore unless h has all that old has.
func (h Holdings) replaces(old Holdings) error {
	for id, was := range old.Channels {
		is, open := h.Channels[id]
		// A channel that is gone at a later block has been paid out.
		if open && is.behind(was) || !open && h.Block <= old.Block {
			return fmt.Errorf("%w: newer states of channel %s", ErrHoldsMore, id)
		}
	}
	for id, was := range old.Wards {
		if h.Wards[id].behind(was) {
			return fmt.Errorf("%w: newer states of the guarded channel %s", ErrHoldsMore, id)
		}
	}
	if lost := missing(h.Payments, old.Payments) + missing(h.Invoices, old.Invoices); lost > 0 {
		return fmt.Errorf("%w: %d payments or invoices", ErrHoldsMore, lost)
	}
	return nil
}

func missing(newer, older map[walletrole.ID]bool) (count int) {
	for id, wasPaid := range older {
		if paid, known := newer[id]; !known || wasPaid && !paid {
			count++
		}
	}
	return count
}
