package kmg

import (
	"crypto/ed25519"
	"encoding/binary"
	"errors"
	"fmt"
)

// Scope is how much a key that the group issues can open.
type Scope uint8

const (
	// EpochScope has the group issue one key for each hub and epoch, ahead of time.
	EpochScope Scope = iota
	// UnitScope has it also issue a key for each demand and each unit, as in the paper.
	UnitScope
)

func (s Scope) String() string {
	if s == UnitScope {
		return "unit"
	}
	return "epoch"
}

// MarshalText gives the scope by name.
func (s Scope) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText reads "epoch" or "unit".
func (s *Scope) UnmarshalText(text []byte) error {
	for _, scope := range []Scope{EpochScope, UnitScope} {
		if string(text) == scope.String() {
			*s = scope
			return nil
		}
	}
	return fmt.Errorf(`the key scope is "epoch" or "unit", not %q`, text)
}

// Grace is how many seconds a card stays good after its epoch, for senders to get the next one.
const Grace = 60

const (
	cardSize   = 1 + 32 + 8 + 4 + 8 + 1 + 32 + 32 + ed25519.SignatureSize
	cardIDSize = 16
)

// Card tells senders how to seal payments to a hub in one epoch. The hub's link key signs it.
type Card struct {
	// Round numbers the group whose key the sender needs.
	Round uint64
	Hub   HubID
	// Epoch is the chain time from which the hub publishes its next card.
	Epoch uint64
	Scope Scope
	// NoteKey outlives the card: keep it to write invoices while the hub is away.
	NoteKey NoteKey

	context [32]byte
	ownKey  [32]byte // the hub's short-lived X25519 key
}

// Expires is the chain time from which the hub opens nothing that was sealed under this card.
func (c Card) Expires() uint64 { return c.Epoch + Grace }

func (c Card) identity() Identity { return Identity{Round: c.Round, Hub: c.Hub, Epoch: c.Epoch} }

func (c Card) unsigned() []byte {
	encoded := append(make([]byte, 0, cardSize), version)
	for _, field := range [][]byte{c.context[:], be64(c.Round), be32(c.Hub), be64(c.Epoch), {byte(c.Scope)}, c.NoteKey[:], c.ownKey[:]} {
		encoded = append(encoded, field...)
	}
	return encoded
}

func (c Card) id() [cardIDSize]byte {
	sum := digest(labelCard, c.unsigned())
	return [cardIDSize]byte(sum[:])
}

func (c Card) sign(linkKey ed25519.PrivateKey) []byte {
	unsigned := c.unsigned()
	return append(unsigned, ed25519.Sign(linkKey, append([]byte(labelCard), unsigned...))...)
}

// ParseCard reads a card, and checks that the hub with that link key signed it.
func ParseCard(encoded []byte, linkKey [32]byte) (Card, error) {
	rest, err := body("card", encoded, cardSize)
	if err != nil {
		return Card{}, err
	}
	var c Card
	c.context = [32]byte(take(&rest, 32))
	c.Round = binary.BigEndian.Uint64(take(&rest, 8))
	c.Hub = HubID(binary.BigEndian.Uint32(take(&rest, 4)))
	c.Epoch = binary.BigEndian.Uint64(take(&rest, 8))
	c.Scope = Scope(take(&rest, 1)[0])
	c.NoteKey = NoteKey(take(&rest, 32))
	c.ownKey = [32]byte(take(&rest, 32))
	if c.Scope > UnitScope {
		return Card{}, fmt.Errorf("%w: the card has the unknown key scope %d", ErrMalformed, c.Scope)
	}
	if !ed25519.Verify(linkKey[:], append([]byte(labelCard), c.unsigned()...), rest) {
		return Card{}, errors.New("the card is not signed by the hub's link key")
	}
	return c, nil
}
