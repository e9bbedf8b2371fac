package node

import (
	cryptorand "crypto/rand"
	"io"
	"math/rand/v2"
)

// NewRandom returns a cryptographically strong stream for one goroutine, which costs no system call.
func NewRandom() io.Reader {
	var seed [32]byte
	cryptorand.Read(seed[:])
	return rand.NewChaCha8(seed)
}
