// Package walletrole is a client's part in payments: it pays invoices at most once, and accepts payment of
// its own once. It is a pure state machine on top of an engine.
package walletrole

import (
	"io"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/engine"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// ID names an invoice, and its payment: it is the address of the invoice's point.
type ID = common.Address

// Config is what a payer needs of its wallet.
type Config struct {
	// Store must show each Flush's writes before the next event.
	Store kv.Reader
	// Random gives the scalars that blind invoices' points.
	Random io.Reader
	// Stake, if set, gives a hub's stake. The hub may hold no more in the wallet's locks, so that walking
	// away with them never pays.
	Stake func(hub common.Address) money.Amount
	// Finished and PaidOut are told of a payment that has ended and of a channel that was paid out.
	// Neither is durable before the next Flush.
	Finished func(Payment)
	PaidOut  func(ch *channel.Channel, payout money.Amount)
	// Unreadable is told of an invoice whose payment was refused because the store failed.
	Unreadable func(invoice ID, err error)
}

// Payer is the engine's role at a client. It is not safe for concurrent use.
type Payer struct {
	config Config
	engine *engine.Engine
	// routes are the hubs that take demands, in the order that they came up.
	routes []route
	// sending has the pending payments, by their circuits.
	sending map[engine.CircuitID]*Payment
	unsaved *kv.Unsaved
}

type route struct {
	hub     common.Address
	session *kmg.Session
	fees    wire.Fees
}

// New makes the payer of an engine that was loaded from the same store, and starts the engine.
func New(config Config, e *engine.Engine) (*Payer, error) {
	p := &Payer{config: config, engine: e, sending: map[engine.CircuitID]*Payment{}, unsaved: e.Unsaved()}
	if err := p.resume(); err != nil {
		return nil, err
	}
	e.Start(p)
	return p, nil
}

// HubSession gives a session that a hub has accepted, and that hub's fees.
func (p *Payer) HubSession(hub common.Address, session *kmg.Session, fees wire.Fees) {
	p.Disconnected(hub)
	p.routes = append(p.routes, route{hub, session, fees})
}

// Disconnected forgets a hub's session.
func (p *Payer) Disconnected(hub common.Address) {
	p.routes = slices.DeleteFunc(p.routes, func(r route) bool { return r.hub == hub })
}

// PaidOut implements engine.Handler.
func (p *Payer) PaidOut(ch *channel.Channel, payout money.Amount) { p.config.PaidOut(ch, payout) }
