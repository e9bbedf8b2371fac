package hubrole

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/point"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// client is what a hub knows of a peer that is not a hub, for as long as their link lasts.
type client struct {
	sessions [2]*kmg.Inbound
	// naming is nil for a wallet that has no alias.
	naming *wire.Naming
}

func (f *Forwarder) client(peer common.Address) *client {
	if f.clients[peer] == nil {
		f.clients[peer] = new(client)
	}
	return f.clients[peer]
}

// ClientSession gives a session that a client has offered. Its previous one stays, for locks on their way.
func (f *Forwarder) ClientSession(peer common.Address, session *kmg.Inbound) {
	c := f.client(peer)
	c.sessions = [2]*kmg.Inbound{session, c.sessions[0]}
}

// ClientNaming gives a client's word on how its notes name it.
func (f *Forwarder) ClientNaming(peer common.Address, naming *wire.Naming) {
	f.forgetAlias(peer)
	f.client(peer).naming = naming
	f.aliases[naming.Alias(peer)] = peer
}

func (f *Forwarder) forgetAlias(peer common.Address) {
	if c := f.clients[peer]; c != nil && c.naming != nil {
		delete(f.aliases, c.naming.Alias(peer))
	}
}

// recipient reads a note, and refuses early a payment that its recipient could not take.
func (f *Forwarder) recipient(note sealed.Note, invoice point.Point, amount money.Amount) (common.Address, channel.Reason) {
	open := f.config.Keyring.OpenNote
	if sealed.ByTicket(note[:]) {
		open = f.config.Tickets.Open
	}
	opened, err := open(note[:], sealed.NoteContext(invoice, amount))
	if err != nil {
		return common.Address{}, channel.UnknownInvoice
	}
	recipient, ok := f.named(common.BytesToAddress(opened))
	if !ok || f.hubByAddress(recipient) != nil {
		return common.Address{}, channel.RecipientOffline
	}
	switch ch := f.engine.Best(recipient); {
	case ch == nil || f.overdue(ch):
		return recipient, channel.RecipientOffline
	case ch.Spendable().Less(amount):
		f.short(recipient, amount)
		return recipient, channel.RecipientFull
	}
	return recipient, 0
}

// named finds whom a note names. Anyone can seal a note with an address in it, so a wallet that has an
// alias is not found by that: the forger hears at once what it would hear if the wallet were away.
func (f *Forwarder) named(name common.Address) (recipient common.Address, ok bool) {
	if owner, isAlias := f.aliases[name]; isAlias {
		return owner, true
	}
	c := f.clients[name]
	return name, c == nil || c.naming == nil || f.engine.Now() < c.naming.AddressUntil
}
