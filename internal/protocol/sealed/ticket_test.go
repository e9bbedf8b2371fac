package sealed

import (
	"bytes"
	"crypto/rand"
	"testing"

	"github.com/splicer-pcn/splicer/kmg"
)

func TestOnlyItsHubOpensANoteAndOnlyForItsInvoice(t *testing.T) {
	hub, note, invoice := &TicketIssuer{1}, []byte("a client's address.."), []byte("point and amount")
	tickets := hub.Issue(rand.Reader)
	sealed, other := tickets[0].Seal(note, invoice), tickets[1].Seal(note, invoice)
	if opened, err := hub.Open(sealed, invoice); err != nil || !bytes.Equal(opened, note) || len(sealed) != len(note)+kmg.NoteOverhead {
		t.Errorf("%q from %d bytes: %v", opened, len(sealed), err)
	}
	for i := 1; i+8 <= len(sealed); i++ {
		if bytes.Contains(other, sealed[i:i+8]) {
			t.Fatal("two notes of one wallet have a part in common")
		}
	}
	if _, err := (&TicketIssuer{2}).Open(sealed, invoice); err == nil {
		t.Error("another hub opens it")
	}
	if _, err := hub.Open(sealed, []byte("another invoice")); err == nil {
		t.Error("it serves for another invoice")
	}
}

func FuzzOpen(f *testing.F) {
	hub := &TicketIssuer{1}
	only := hub.ticket([32]byte{7})
	sealed := only.Seal([]byte("note"), nil)
	f.Add(sealed)
	f.Fuzz(func(t *testing.T, note []byte) {
		if _, err := hub.Open(note, nil); err == nil && !bytes.Equal(note, sealed) {
			t.Error("it opens a note that was never sealed")
		}
	})
}
