package keygroup_test

import (
	"crypto/sha256"
	"encoding/binary"
	"math/big"
	"slices"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
	"github.com/ethereum/go-ethereum/common"

	"github.com/splicer-pcn/splicer/bindings/keygroupbind"
	"github.com/splicer-pcn/splicer/kmg"
)

// dealGarbage posts a dealing for the first round whose proofs are valid and whose shares are all
// wrong. Every hub must have joined. Each of its secrets is 5, and each nonce 7.
func (h *hub) dealGarbage() {
	network := h.n.Client.Network()
	hash := func(label string, parts ...[]byte) []byte {
		sum := sha256.Sum256(append([]byte("splicer/kmg/"+label+"/1"), slices.Concat(parts...)...))
		return sum[:]
	}
	word := func(v uint64) []byte { return common.BigToHash(new(big.Int).SetUint64(v)).Bytes() }
	point := func(secret int64) []byte {
		p := new(bls.G1Affine).ScalarMultiplicationBase(big.NewInt(secret))
		return slices.Concat(common.LeftPadBytes(p.X.Marshal(), 64), common.LeftPadBytes(p.Y.Marshal(), 64))
	}
	var members, keys []byte
	for _, member := range h.n.hubs {
		roundKey, _, _ := member.Secrets(1)
		keyHash := sha256.Sum256(kmg.RoundKey(roundKey).Public())
		members, keys = append(members, word(uint64(member.ID))...), append(keys, keyHash[:]...)
	}
	one := binary.BigEndian.AppendUint64(nil, 1) // the term, and the round
	board := hash("board", hash("round", word(network.ChainID), network.KeyGroup[:], one, one, members), keys)

	n := len(h.n.hubs)
	dealing := keygroupbind.Dealing{Commitments: slices.Repeat(point(5), n/2+1), Ephemeral: point(5), Shares: make([][32]byte, n)}
	digest := hash("dealing", board, binary.BigEndian.AppendUint32(nil, uint32(h.ID)), dealing.Commitments, dealing.Ephemeral, make([]byte, 32*n))
	c := new(big.Int).SetBytes(hash("knowledge", digest, point(5), point(7)))
	response := new(big.Int).Sub(big.NewInt(7), new(big.Int).Mul(c, big.NewInt(5)))
	dealing.SecretProof = keygroupbind.Proof{Challenge: c.Mod(c, fr.Modulus()), Response: response.Mod(response, fr.Modulus())}
	dealing.EphemeralProof = dealing.SecretProof
	h.n.Send(slices.Index(h.n.hubs, h), network.KeyGroup, keygroupbind.NewKeyGroup().PackDeal(1, dealing))
}
