package kmg

import (
	"crypto/ecdh"
	"crypto/hpke"
	"fmt"
)

// NoteOverhead is how many bytes sealing adds to a note.
const NoteOverhead = 1 + 32 + macSize

var x25519 = hpke.DHKEM(ecdh.X25519())

// NoteKey is the long-lived X25519 key to which a hub's clients seal the notes in their invoices.
type NoteKey [32]byte

// Seal encrypts a note, and binds it to associated data such as the invoice's point.
func (k NoteKey) Seal(note, associated []byte) ([]byte, error) {
	public, err := x25519.NewPublicKey(k[:])
	if err != nil {
		return nil, fmt.Errorf("reading the hub's note key: %w", err)
	}
	sealed, err := hpke.Seal(public, hpke.HKDFSHA256(), hpke.AES256GCM(), append([]byte(labelNote), associated...), note)
	if err != nil {
		return nil, fmt.Errorf("sealing to the hub's note key: %w", err)
	}
	return append([]byte{version}, sealed...), nil
}

// NoteKey is the hub's key for notes. It does not depend on the group.
func (k *Keyring) NoteKey() NoteKey { return NoteKey(k.noteKey.PublicKey().Bytes()) }

// OpenNote decrypts a note that was sealed to this hub with the same associated data.
func (k *Keyring) OpenNote(sealed, associated []byte) ([]byte, error) {
	rest, err := body("note", sealed, max(len(sealed), NoteOverhead))
	if err != nil {
		return nil, err
	}
	note, err := hpke.Open(k.noteKey, hpke.HKDFSHA256(), hpke.AES256GCM(), append([]byte(labelNote), associated...), rest)
	if err != nil {
		return nil, ErrTampered
	}
	return note, nil
}
