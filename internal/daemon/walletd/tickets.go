package walletd

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
)

// A wallet asks for more tickets while it has fewer than this, with one request on its way at a time.
const lowTickets = 4 * sealed.TicketBatch

// stock is a wallet's tickets from one hub. It is never stored, so no restart can use one twice.
type stock struct {
	tickets []sealed.Ticket
	// asked is when the request that is on its way was made, or zero.
	asked time.Time
}

// takeTicket gives a ticket of that hub's or nil.
func (r *Role) takeTicket(hub common.Address) (taken *sealed.Ticket) {
	if r.turn.Link(hub) == nil {
		return nil
	}
	s := r.stockOf(hub)
	if last := len(s.tickets) - 1; last >= 0 {
		taken = new(s.tickets[last])
		s.tickets = s.tickets[:last]
	}
	if len(s.tickets) < lowTickets {
		r.askForTickets(hub)
	}
	return taken
}

func (r *Role) stockOf(hub common.Address) *stock {
	if r.stocks[hub] == nil {
		r.stocks[hub] = new(stock)
	}
	return r.stocks[hub]
}

// askForTickets needs a link. It also shows whether the hub is awake: its loop answers, unlike its heartbeats.
func (r *Role) askForTickets(hub common.Address) {
	if s := r.stockOf(hub); s.asked.IsZero() {
		s.asked = r.turn.Wall
		r.turn.Outbox(hub).WantTickets = true
	}
}

// unanswered is for how long a hub has owed this wallet tickets, and whether it does.
func (r *Role) unanswered(hub common.Address) (time.Duration, bool) {
	if s := r.stocks[hub]; s != nil && !s.asked.IsZero() {
		return r.turn.Wall.Sub(s.asked), true
	}
	return 0, false
}

func (r *Role) keepTickets(hub common.Address, frame *wire.Frame) {
	if s := r.stocks[hub]; s != nil && !s.asked.IsZero() && len(frame.Tickets) > 0 {
		s.asked = time.Time{}
		if len(s.tickets) < lowTickets {
			s.tickets = append(s.tickets, frame.Tickets[:min(len(frame.Tickets), sealed.TicketBatch)]...)
		}
	}
}
