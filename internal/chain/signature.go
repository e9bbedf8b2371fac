package chain

import (
	"crypto/ecdsa"

	"github.com/ethereum/go-ethereum/crypto"
)

// Sign signs a digest in the form that contracts recover, whose last byte is 27 or 28.
func Sign(digest []byte, key *ecdsa.PrivateKey) ([]byte, error) {
	signature, err := crypto.Sign(digest, key)
	if err != nil {
		return nil, err
	}
	signature[crypto.RecoveryIDOffset] += 27
	return signature, nil
}
