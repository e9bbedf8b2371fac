// Package payer is a client's part in payments: it pays invoices at most once, and accepts payment of
// its own once. It is a pure state machine on top of an engine.
package payer

import (
	"io"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/channel"
	"github.com/splicer-pcn/splicer/internal/engine"
	"github.com/splicer-pcn/splicer/internal/wire"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// ID names an invoice, and its payment: it is the address of the invoice's point.
type ID = common.Address

// Store is what a payer reads. It must show each Step's writes before the next event.
type Store interface {
	channel.Reader
	Get(key []byte) (value []byte, found bool, err error)
}

// Config is what a payer needs of its wallet.
type Config struct {
	Store Store
	// Random gives the scalars that blind invoices' points.
	Random io.Reader
	// Stake, if set, gives a hub's stake. The hub may hold no more in the wallet's locks, so that walking
	// away with them never pays.
	Stake func(hub common.Address) money.Amount
	// Finished and Closed are told of a payment that has ended and of a channel that was paid out.
	// Neither is durable before the next Flush.
	Finished func(Payment)
	Closed   func(ch *channel.Channel, payout money.Amount)
	// Unreadable is told of an invoice whose payment was refused because the store failed.
	Unreadable func(invoice ID, err error)
}

// Payer is the engine's role at a client. It is not safe for concurrent use.
type Payer struct {
	config Config
	engine *engine.Engine
	// routes are the hubs that take demands, in the order that they came up.
	routes []route
	// unsaved has the records that changed since the last Step, by key. nil deletes one.
	unsaved map[string]any
}

type route struct {
	hub     common.Address
	session *kmg.Session
	fees    wire.Fees
}

// New makes the payer of an engine that was loaded from the same store, and starts the engine.
func New(config Config, e *engine.Engine) (*Payer, error) {
	p := &Payer{config: config, engine: e, unsaved: map[string]any{}}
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

// Step is due before each Flush of the engine, and writes to the same batch.
func (p *Payer) Step(w channel.Writer) {
	for _, key := range slices.Sorted(maps.Keys(p.unsaved)) {
		if record := p.unsaved[key]; record == nil {
			w.Delete([]byte(key))
		} else {
			channel.Put(w, []byte(key), record)
		}
	}
	clear(p.unsaved)
}

// Closed implements engine.Role.
func (p *Payer) Closed(ch *channel.Channel, payout money.Amount) { p.config.Closed(ch, payout) }

// read finds a record, saved or not. It returns nil if there is none.
func read[T any](p *Payer, key string) (*T, error) {
	if record, ok := p.unsaved[key]; ok {
		found, _ := record.(*T)
		return found, nil
	}
	return readSaved[T](p, key)
}

func readSaved[T any](p *Payer, key string) (*T, error) {
	value, found, err := p.config.Store.Get([]byte(key))
	if err != nil || !found {
		return nil, err
	}
	record := new(T)
	return record, rlp.DecodeBytes(value, record)
}
