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

// takeTicket, on the loop, gives a ticket of that hub's or nil. A wallet that makes no invoice asks for none.
func (c *Client) takeTicket(hub common.Address) (taken *sealed.Ticket) {
	if c.Link(hub) == nil {
		return nil
	}
	if c.stocks[hub] == nil {
		c.stocks[hub] = new(stock)
	}
	s := c.stocks[hub]
	if last := len(s.tickets) - 1; last >= 0 {
		taken, s.tickets = new(s.tickets[last]), s.tickets[:last]
	}
	if !s.asked && len(s.tickets) < lowTickets {
		s.asked, c.Outbox(hub).WantTickets = true, true
	}
	return taken
}

func (c *Client) keepTickets(hub common.Address, frame *wire.Frame) {
	if s := c.stocks[hub]; s != nil && s.asked && len(frame.Tickets) > 0 {
		s.asked, s.tickets = false, append(s.tickets, frame.Tickets[:min(len(frame.Tickets), sealed.TicketBatch)]...)
	}
}
