// Package wire is what two nodes say to each other over a link: a hello that proves each end's
// address, and then frames. All of it is RLP, which has one encoding for each value.
package wire

import (
	"encoding/binary"
	"fmt"
	"io"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/splicer-pcn/splicer/internal/protocol/channel"
	"github.com/splicer-pcn/splicer/internal/protocol/sealed"
	"github.com/splicer-pcn/splicer/money"
	"github.com/splicer-pcn/splicer/router"
)

// Limits on a frame from a hub and from a client, in bytes. Each holds two full lanes of new locks.
const (
	MaxHubFrame    = 2 << 20
	MaxClientFrame = 1 << 20
)

// Frame is all that one node has for another after one write to its store.
type Frame struct {
	Channels []channel.Message
	// Welcome comes from a hub on each new link, and whenever it changes.
	Welcome *Welcome `rlp:"nil"`
	// Offer answers the card in a Welcome, and Accepted gives the number of an offer that the hub took.
	Offer    *Offer `rlp:"nil"`
	Accepted uint64
	// WantTickets is a client's request for a batch of Tickets.
	WantTickets bool
	Tickets     []sealed.Ticket
	// The rest passes only between hubs.
	Report    *router.Report `rlp:"nil"`
	Arrivals  []Arrival
	Abandoned []sealed.PaymentTag

	// Extensions follow. Each goes only to a peer that announced its feature: any other would refuse the frame.

	// Naming comes from a wallet on each new link, and needs Aliases.
	Naming *Naming `rlp:"optional"`
}

// Check refuses a frame with two messages for one channel. No node sends one, and each message can cost
// its reader a signature, so that a frame full of them would hold up all other peers for seconds.
func (f *Frame) Check() error {
	if len(f.Channels) < 2 {
		return nil
	}
	seen := map[channel.ID]bool{}
	for i := range f.Channels {
		id := f.Channels[i].Channel
		if seen[id] {
			return fmt.Errorf("the peer's frame has two messages for channel %s", id)
		}
		seen[id] = true
	}
	return nil
}

// Welcome says how to pay through a hub.
type Welcome struct {
	// Card is empty while the hub has no key from the group.
	Card []byte
	Fees Fees
	// Closing asks other hubs not to open channels, as its operator is closing them all.
	Closing bool
	// MaxPayments is how many a client may be sending at once.
	MaxPayments uint32
}

// Fees is what a hub charges its clients for a payment, all hops included.
type Fees struct {
	Base money.Amount
	// Rate is in millionths of the amount.
	Rate uint32
}

// On is the fee for paying amount.
func (f Fees) On(amount money.Amount) money.Amount {
	return f.Base.Add(amount.MulDiv(uint64(f.Rate), 1_000_000))
}

// Offer starts a session for sealing demands or units.
type Offer struct {
	Number uint64
	Sealed []byte
}

// Arrival tells ingress that egress holds a unit, and whether a queue marked it.
type Arrival struct {
	Unit   router.UnitID
	Marked bool
}

// Write sends value, after its length.
func Write(w io.Writer, value any) error {
	encoded, err := rlp.EncodeToBytes(value)
	if err != nil {
		return err
	}
	framed := binary.BigEndian.AppendUint32(make([]byte, 0, 4+len(encoded)), uint32(len(encoded)))
	_, err = w.Write(append(framed, encoded...))
	return err
}

// Read receives what Write sent, and refuses more than limit bytes unread.
func Read(r io.Reader, limit int, value any) error {
	var header [4]byte
	if _, err := io.ReadFull(r, header[:]); err != nil {
		return err
	}
	size := int64(binary.BigEndian.Uint32(header[:]))
	if size > int64(limit) {
		return fmt.Errorf("the peer's message of %d bytes is over the limit of %d", size, limit)
	}
	encoded := make([]byte, size)
	if _, err := io.ReadFull(r, encoded); err != nil {
		return err
	}
	if err := rlp.DecodeBytes(encoded, value); err != nil {
		return fmt.Errorf("the peer's message is malformed: %w", err)
	}
	return nil
}
