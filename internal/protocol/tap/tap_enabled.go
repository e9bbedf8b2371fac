//go:build tap

// Package tap lets the privacy tests see all that a hub learns.
package tap

import "github.com/splicer-pcn/splicer/internal/protocol/wire"

// Tap is called on the hub's loop. Either function may be nil.
type Tap struct {
	Frame   func(*wire.Frame)
	Payload func([]byte)
}

// Heard is told of each frame, before the hub acts on its locks.
func (t Tap) Heard(frame *wire.Frame) {
	if t.Frame != nil {
		t.Frame(frame)
	}
}

// Decrypted is told of each payload that the hub decrypts.
func (t Tap) Decrypted(payload []byte) {
	if t.Payload != nil {
		t.Payload(payload)
	}
}
