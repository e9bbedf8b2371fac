package kmg

import (
	"sync"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// Proof is a Schnorr or Chaum-Pedersen proof, made non-interactive by hashing.
type Proof struct {
	Challenge, Response [32]byte
}

func respond(nonce, c, secret *fr.Element) Proof {
	var response fr.Element
	response.Sub(nonce, response.Mul(c, secret))
	return Proof{Challenge: c.Bytes(), Response: response.Bytes()}
}

// proveKnowledge shows that the author of a dealing knows the secret behind one of its points.
func proveKnowledge(dealing [32]byte, secret *fr.Element, public *bls.G1Affine) Proof {
	nonce := randomScalar()
	commitment := baseTimes(&nonce)
	c := challenge(labelKnowledge, dealing[:], encodePoint(public), encodePoint(&commitment))
	return respond(&nonce, &c, secret)
}

func (p Proof) showsKnowledge(dealing [32]byte, public *bls.G1Affine) bool {
	var c, response fr.Element
	c.SetBytes(p.Challenge[:])
	response.SetBytes(p.Response[:])
	sum := new(bls.G1Jac).FromAffine(public)
	addPublicMultiple(sum.ScalarMultiplication(sum, integer(&c)), &response)
	commitment := new(bls.G1Affine).FromJacobian(sum)
	expected := challenge(labelKnowledge, dealing[:], encodePoint(public), encodePoint(commitment))
	return expected.Bytes() == p.Challenge
}

// proveShared shows that shared is the dealer's ephemeral point times the member's round key,
// without revealing that key. The contract is its verifier.
func proveShared(dealing [32]byte, member HubID, key RoundKey, ephemeral, shared *bls.G1Affine) Proof {
	nonce := randomScalar()
	a, b := baseTimes(&nonce), times(ephemeral, &nonce)
	c := challenge(labelComplaint, dealing[:], be32(member), key.Public(), encodePoint(shared), encodePoint(&a), encodePoint(&b))
	return respond(&nonce, &c, key.scalar())
}

// multiples holds 1 to 15 times the generator, then 16 times each of those, and so on.
var multiples = sync.OnceValue(func() []bls.G1Affine {
	table := make([]bls.G1Jac, 0, 2*fr.Bytes*15)
	step, _, _, _ := bls.Generators()
	for range 2 * fr.Bytes {
		sum := step
		for range 15 {
			table = append(table, sum)
			sum.AddAssign(&step)
		}
		step = sum
	}
	return bls.BatchJacobianToAffineG1(table)
})

// addPublicMultiple adds s times the generator to sum. Its table look-ups would leak a secret s.
func addPublicMultiple(sum *bls.G1Jac, s *fr.Element) {
	table, encoded := multiples(), s.Bytes()
	for i := range 2 * fr.Bytes {
		if digit := int(encoded[fr.Bytes-1-i/2]>>(i%2*4)) & 15; digit != 0 {
			sum.AddMixed(&table[15*i+digit-1])
		}
	}
}
