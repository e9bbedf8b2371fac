package walletd

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
)

// A wallet asks for more tickets while it has fewer than this, with one request on its way at a time.
const lowTickets = 4 * sealed.TicketBatch

// stock is a wallet's tickets from one hub. It is never stored, so no restart can use one twice.
type stock struct {
	tickets []sealed.Ticket
	asked   bool
}

// takeTicket gives a ticket of that hub's or nil. A wallet that makes no invoice asks for none.
func (r *Role) takeTicket(hub common.Address) (taken *sealed.Ticket) {
	if r.turn.Link(hub) == nil {
		return nil
	}
	if r.stocks[hub] == nil {
		r.stocks[hub] = new(stock)
	}
	s := r.stocks[hub]
	if last := len(s.tickets) - 1; last >= 0 {
		taken = new(s.tickets[last])
		s.tickets = s.tickets[:last]
	}
	if !s.asked && len(s.tickets) < lowTickets {
		s.asked = true
		r.turn.Outbox(hub).WantTickets = true
	}
	return taken
}

func (r *Role) keepTickets(hub common.Address, frame *wire.Frame) {
	if s := r.stocks[hub]; s != nil && s.asked && len(frame.Tickets) > 0 {
		s.asked = false
		s.tickets = append(s.tickets, frame.Tickets[:min(len(frame.Tickets), sealed.TicketBatch)]...)
	}
}
