//go:build !tap

// Package tap lets the privacy tests see all that a hub learns. It does so only in a build with the tag
// "tap". In any other, such as splicerctl, a Tap has no fields and nothing can be attached to it.
package tap

import "github.com/splicer-pcn/splicer/internal/protocol/wire"

// Tap is empty in this build.
type Tap struct{}

// Heard does nothing.
func (Tap) Heard(*wire.Frame) {}

// Decrypted does nothing.
func (Tap) Decrypted([]byte) {}
