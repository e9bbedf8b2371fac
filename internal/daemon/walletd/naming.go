package walletd

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/protocol/chaintime"
	"github.com/splicer-pcn/splicer/internal/protocol/turn"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
)

// naming is how this wallet's notes name it to one hub.
type naming struct {
	Hub common.Address
	// Aliases is whether the hub knew aliases on its last link.
	Aliases bool
	// AddressUntil is when the last invoice expires whose note holds the wallet's address.
	AddressUntil chaintime.Time

	secret [32]byte
}

// loadNamings is due once the mailboxes are read. A hub that has a mailbox and no naming was met by a
// release without aliases, so every open invoice may hold the address.
func (r *Role) loadNamings(store kv.Scanner) error {
	err := kv.Each(store, kv.Namings, func(stored *naming) {
		n := r.naming(stored.Hub)
		n.Aliases = stored.Aliases
		n.AddressUntil = stored.AddressUntil
	})
	for hub := range r.mailboxes {
		if err != nil || r.namings[hub] != nil {
			continue
		}
		n := r.naming(hub)
		r.saveNaming(n)
		err = walletrole.Invoices(store, func(i *walletrole.Invoice) {
			if i.State == walletrole.Open {
				n.AddressUntil = max(n.AddressUntil, i.Expiry)
			}
		})
	}
	return err
}

// naming gives each hub another secret, so that a former hub cannot name the wallet to the next.
func (r *Role) naming(hub common.Address) *naming {
	if r.namings[hub] == nil {
		r.namings[hub] = &naming{Hub: hub, secret: r.config.Secret("note alias " + hub.Hex())}
	}
	return r.namings[hub]
}

// introduce tells a hub the wallet's alias. That goes in the link's first frame, before a channel can carry a lock.
func (r *Role) introduce(l *turn.Link) {
	n := r.naming(l.Peer)
	if aliases := l.Features.Has(wire.Aliases); aliases != n.Aliases {
		n.Aliases = aliases
		r.saveNaming(n)
	}
	if n.Aliases {
		r.turn.Outbox(l.Peer).Naming = &wire.Naming{Secret: n.secret, AddressUntil: n.AddressUntil}
	}
}

// nameUntil gives the name for the note of an invoice with that expiry.
func (r *Role) nameUntil(hub common.Address, expiry chaintime.Time) common.Address {
	n := r.naming(hub)
	if n.Aliases {
		return (&wire.Naming{Secret: n.secret}).Alias(r.turn.Engine.Self())
	}
	if expiry > n.AddressUntil {
		n.AddressUntil = expiry
		r.saveNaming(n)
	}
	return r.turn.Engine.Self()
}

func (r *Role) saveNaming(n *naming) { r.turn.Engine.Unsaved().Put(kv.Namings.Key(n.Hub[:]), n) }
