package point

import (
	"math/rand/v2"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"
)

func TestShiftsAgreeWithLibsecp256k1(t *testing.T) {
	random := rand.NewChaCha8([32]byte{1})
	for range 50 {
		secret, offset := NewScalar(random), NewScalar(random)
		p, want := OfSecret(secret), OfSecret(secret.Add(offset))
		if p.Shift(offset) != want || !want.IsShift(p, offset) {
			t.Fatalf("%x + %x", secret, offset)
		}
		if want.Shift(offset.Neg()) != p || !p.OpenedBy(secret) || p.OpenedBy(offset) || p.IsShift(p, offset) {
			t.Fatalf("%x - %x", secret, offset)
		}
		if back, err := Decompress(p.Compressed()); err != nil || back != p {
			t.Fatalf("%x: %v", p, err)
		}
		key, _ := crypto.ToECDSA(secret[:])
		if p.Address() != crypto.PubkeyToAddress(key.PublicKey) {
			t.Fatalf("address of %x", p)
		}
	}
}

func TestDigitsAtTheEdgesOfTheTable(t *testing.T) {
	for bit := range 256 {
		var power Scalar
		power[31-bit/8] = 1 << (bit % 8)
		for _, s := range []Scalar{power, power.Neg(), power.Add(Scalar{31: 1})} {
			if !OfSecret(s).OpenedBy(s) {
				t.Fatalf("%x", s)
			}
		}
	}
}

func TestWhatTheContractRefusesIsInvalid(t *testing.T) {
	one := Scalar{31: 1}
	var aboveOrder Scalar
	crypto.S256().Params().N.FillBytes(aboveOrder[:])
	aboveOrder[31]++
	g := OfSecret(one)
	if g.OpenedBy(aboveOrder) || (Point{}).OpenedBy(Scalar{}) {
		t.Error("a scalar outside the group's range opens a lock")
	}
	bent := g
	bent[63]++
	if bent.Valid() || g.Shift(one.Neg()).Valid() || !g.Valid() {
		t.Error("only points on the curve are valid")
	}
}

func BenchmarkShift(b *testing.B) {
	s := NewScalar(rand.NewChaCha8([32]byte{}))
	p := OfSecret(s)
	for b.Loop() {
		p = p.Shift(s)
	}
}
