package point

import (
	"sync"

	"github.com/consensys/gnark-crypto/ecc/secp256k1"
)

const (
	windows = len(Scalar{})
	digits  = 255
)

// table holds d·256^w·G at w·digits + d-1, so that a product takes one addition for each byte.
var table = sync.OnceValue(func() []secp256k1.G1Affine {
	multiples := make([]secp256k1.G1Jac, 0, windows*digits)
	base, _ := secp256k1.Generators()
	for range windows {
		multiple := base
		for range digits {
			multiples = append(multiples, multiple)
			multiple.AddAssign(&base)
		}
		base = multiple
	}
	return secp256k1.BatchJacobianToAffineG1(multiples)
})

// times returns s·G.
func times(s Scalar) (sum secp256k1.G1Jac) {
	multiples := table()
	for w := range windows {
		if d := int(s[windows-1-w]); d != 0 {
			sum.AddMixed(&multiples[w*digits+d-1])
		}
	}
	return sum
}
