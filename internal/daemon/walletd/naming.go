package walletd

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/internal/base/kv"
	"github.com/splicer-pcn/splicer/internal/daemon/node"
	"github.com/splicer-pcn/splicer/internal/protocol/walletrole"
	"github.com/splicer-pcn/splicer/internal/protocol/wire"
)

// naming is how this wallet's notes name it to one hub.
type naming struct {
	Hub common.Address
	// Aliases is whether the hub knew aliases on its last link.
	Aliases bool
	// AddressUntil is when the last invoice expires whose note holds the wallet's address.
	AddressUntil uint64

	secret [32]byte
}

// loadNamings is due once the mailboxes are read. A hub that has a mailbox and no naming was met by a
// release without aliases, so every open invoice may hold the address.
func (c *Client) loadNamings() error {
	err := kv.Each(c.Store, kv.Namings, func(stored *naming) {
		n := c.naming(stored.Hub)
		n.Aliases, n.AddressUntil = stored.Aliases, stored.AddressUntil
	})
	for hub := range c.mailboxes {
		if err != nil || c.namings[hub] != nil {
			continue
		}
		n := c.naming(hub)
		c.saveNaming(n)
		err = walletrole.Invoices(c.Store, func(i *walletrole.Invoice) {
			if i.State == walletrole.Open {
				n.AddressUntil = max(n.AddressUntil, i.Expiry)
			}
		})
	}
	return err
}

// naming gives each hub another secret, so that a former hub cannot name the wallet to the next.
func (c *Client) naming(hub common.Address) *naming {
	if c.namings[hub] == nil {
		c.namings[hub] = &naming{Hub: hub, secret: c.home.Secret("note alias " + hub.Hex())}
	}
	return c.namings[hub]
}

// introduce tells a hub the wallet's alias. That goes in the link's first frame, before a channel can carry a lock.
func (c *Client) introduce(l *node.Link) {
	n := c.naming(l.Peer)
	if aliases := l.Features.Has(wire.Aliases); aliases != n.Aliases {
		n.Aliases = aliases
		c.saveNaming(n)
	}
	if n.Aliases {
		c.Outbox(l.Peer).Naming = &wire.Naming{Secret: n.secret, AddressUntil: n.AddressUntil}
	}
}

// nameUntil, on the loop, gives the name for the note of an invoice with that expiry.
func (c *Client) nameUntil(hub common.Address, expiry uint64) common.Address {
	n := c.naming(hub)
	if n.Aliases {
		return (&wire.Naming{Secret: n.secret}).Alias(c.Address())
	}
	if expiry > n.AddressUntil {
		n.AddressUntil = expiry
		c.saveNaming(n)
	}
	return c.Address()
}

func (c *Client) saveNaming(n *naming) { c.Engine.Unsaved().Put(kv.Namings.Key(n.Hub[:]), n) }
