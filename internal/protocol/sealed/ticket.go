package sealed

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/hmac"
	"crypto/sha256"
	"errors"
	"io"
)

// TicketBatch is how many tickets a hub gives at a time.
const TicketBatch = 128

// ticketVersion starts a note. It is far from those of kmg, whose notes have the same place in an invoice.
const ticketVersion = 0x80

var errNote = errors.New("the note was not sealed with one of this hub's tickets")

// Ticket seals one note. It lets a busy wallet make invoices without public-key arithmetic, which
// would otherwise be over a quarter of a payment's cost.
//
// A hub hands its clients tickets: a random name, and a key that only it can derive from that name. A
// note sealed with one has the size of a note sealed to the hub's public key, and is as unrelated to the
// wallet's other notes. The hub stores nothing, and a wallet with no ticket left uses the public key.
type Ticket struct{ Name, Key [32]byte }

// TicketIssuer is a hub's secret. It must be the same at every start, for invoices to stay payable.
type TicketIssuer [32]byte

// Issue makes a batch of tickets. It panics if random fails.
func (i *TicketIssuer) Issue(random io.Reader) []Ticket {
	tickets := make([]Ticket, TicketBatch)
	for n := range tickets {
		if _, err := io.ReadFull(random, tickets[n].Name[:]); err != nil {
			panic(err)
		}
		tickets[n] = i.ticket(tickets[n].Name)
	}
	return tickets
}

func (i *TicketIssuer) ticket(name [32]byte) Ticket {
	mac := hmac.New(sha256.New, i[:])
	mac.Write(name[:])
	return Ticket{name, [32]byte(mac.Sum(nil))}
}

// ByTicket reports whether a note is sealed with a ticket.
func ByTicket(note []byte) bool { return len(note) > len(Ticket{}.Name) && note[0] == ticketVersion }

// Open decrypts what Ticket.Seal gave for the same associated data.
func (i *TicketIssuer) Open(note, associated []byte) ([]byte, error) {
	if !ByTicket(note) {
		return nil, errNote
	}
	t := i.ticket([32]byte(note[1:]))
	aead, nonce := t.aead()
	return aead.Open(nil, nonce, note[1+len(t.Name):], associated)
}

// Seal encrypts a note, and binds it to associated data. The ticket must never seal another.
func (t *Ticket) Seal(note, associated []byte) []byte {
	aead, nonce := t.aead()
	return aead.Seal(append([]byte{ticketVersion}, t.Name[:]...), nonce, note, associated)
}

// aead has a nonce of zeros, as its key seals one message.
func (t *Ticket) aead() (aead cipher.AEAD, nonce []byte) {
	block, err := aes.NewCipher(t.Key[:])
	if err == nil {
		aead, err = cipher.NewGCM(block)
	}
	if err != nil {
		panic(err) // the key has the right size
	}
	return aead, make([]byte, aead.NonceSize())
}
