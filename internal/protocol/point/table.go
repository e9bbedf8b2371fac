package point

import (
	"encoding/binary"
	"sync"

	"github.com/consensys/gnark-crypto/ecc/secp256k1"
)

// A scalar is read as signed digits of windowBits each, so a product takes one addition for each. The
// table takes 1.5 MB; a wider one misses the cache, and is slower to build for a short command.
const (
	windowBits = 11
	windows    = 256/windowBits + 1
	mostDigit  = 1 << (windowBits - 1)
)

// table holds d·2^(windowBits·w)·G at w·mostDigit + d-1.
var table = sync.OnceValue(func() []secp256k1.G1Affine {
	multiples := make([]secp256k1.G1Jac, 0, windows*mostDigit)
	_, base := secp256k1.Generators()
	for range windows {
		var multiple secp256k1.G1Jac
		for range mostDigit {
			multiples = append(multiples, *multiple.AddMixed(&base))
		}
		base.FromJacobian(multiple.DoubleAssign())
	}
	return secp256k1.BatchJacobianToAffineG1(multiples)
})

// times returns s·G.
func times(s Scalar) (sum secp256k1.G1Jac) {
	var littleEndian [len(s) + 4]byte
	for i, b := range s {
		littleEndian[len(s)-1-i] = b
	}
	multiples, carry := table(), 0
	for w := range windows {
		bit := w * windowBits
		digit := int(binary.LittleEndian.Uint32(littleEndian[bit/8:])>>(bit%8))%(2*mostDigit) + carry
		carry = 0
		if digit > mostDigit {
			digit -= 2 * mostDigit
			carry = 1
		}
		var negated secp256k1.G1Affine
		if digit > 0 {
			sum.AddMixed(&multiples[w*mostDigit+digit-1])
		} else if digit < 0 {
			sum.AddMixed(negated.Neg(&multiples[w*mostDigit-digit-1]))
		}
	}
	return sum
}
