package kmg

import (
	"errors"
	"fmt"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// Identity is what a key is issued for. Anyone can encrypt to it, and only its hub gets the key.
type Identity struct {
	// Round numbers the group that issues the key.
	Round uint64
	Hub   HubID
	// Epoch is the chain time at which the key epoch ends.
	Epoch uint64
	// Unit names one demand or unit, and is zero for the key of the epoch itself.
	Unit [16]byte
}

func (id Identity) point(context [32]byte) bls.G2Affine {
	name := append(context[:], be64(id.Round)...)
	name = append(append(append(name, be32(id.Hub)...), be64(id.Epoch)...), id.Unit[:]...)
	return must(bls.HashToG2(name, []byte(labelIdentity)))
}

// IdentityKey is the secret key of an identity.
type IdentityKey struct {
	point bls.G2Affine
}

// Bytes encodes the key, in the clear.
func (k IdentityKey) Bytes() []byte {
	point := k.point.Bytes()
	return append([]byte{version}, point[:]...)
}

// ParseIdentityKey reads what IdentityKey.Bytes wrote.
func ParseIdentityKey(encoded []byte) (IdentityKey, error) {
	var key IdentityKey
	rest, err := body("key", encoded, 1+g2Size)
	if err == nil {
		err = decompress(&key.point, rest, g2Size)
	}
	return key, err
}

// Issue gives the member's partial key for an identity. It must reach only the hub that id names.
func (s Share) Issue(id Identity) []byte {
	var partial IdentityKey
	point := id.point(s.context)
	partial.point.ScalarMultiplication(&point, integer(&s.secret))
	return partial.Bytes()
}

// ErrBadPartial marks a partial key that does not match its member's commitment.
var ErrBadPartial = errors.New("a wrong partial key")

// Assembly gathers the partial keys for one identity. It is not safe for concurrent use.
type Assembly struct {
	group    *Group
	point    bls.G2Affine
	partials map[uint]bls.G2Affine // by position
}

// Assemble starts to gather the key for id.
func (g *Group) Assemble(id Identity) *Assembly {
	return &Assembly{group: g, point: id.point(g.round.context()), partials: map[uint]bls.G2Affine{}}
}

// Add checks a member's partial key, and keeps it if it is right.
func (a *Assembly) Add(member HubID, partial []byte) error {
	position := a.group.round.position(member)
	if position == 0 {
		return fmt.Errorf("hub %d is not a member of the group", member)
	}
	key, err := ParseIdentityKey(partial)
	if err != nil {
		return fmt.Errorf("hub %d sent %w: %w", member, ErrBadPartial, err)
	}
	public := evaluate(a.group.commitments, position)
	if !signs(new(bls.G1Affine).FromJacobian(&public), &a.point, &key.point) {
		return fmt.Errorf("hub %d sent %w", member, ErrBadPartial)
	}
	a.partials[position] = key.point
	return nil
}

// signs reports whether key is the identity's point times the secret behind public.
func signs(public *bls.G1Affine, identity, key *bls.G2Affine) bool {
	_, _, generator, _ := bls.Generators()
	generator.Neg(&generator)
	return must(bls.PairingCheck([]bls.G1Affine{*public, generator}, []bls.G2Affine{*identity, *key}))
}

// Missing is how many more partial keys it takes.
func (a *Assembly) Missing() int { return max(0, a.group.round.Threshold()-len(a.partials)) }

// Key combines the partial keys.
func (a *Assembly) Key() (IdentityKey, error) {
	if a.Missing() > 0 {
		return IdentityKey{}, fmt.Errorf("%d partial keys are too few: it takes %d", len(a.partials), a.group.round.Threshold())
	}
	return interpolate(a.partials), nil
}

// interpolate finds the value at 0 by Lagrange's formula.
func interpolate(partials map[uint]bls.G2Affine) (key IdentityKey) {
	var sum bls.G2Jac
	for i, partial := range partials {
		numerator, denominator, xi := fr.One(), fr.One(), fr.NewElement(uint64(i))
		for j := range partials {
			if j != i {
				xj := fr.NewElement(uint64(j))
				numerator.Mul(&numerator, &xj)
				denominator.Mul(&denominator, xj.Sub(&xj, &xi))
			}
		}
		term := new(bls.G2Jac).FromAffine(&partial)
		sum.AddAssign(term.ScalarMultiplication(term, integer(numerator.Div(&numerator, &denominator))))
	}
	key.point.FromJacobian(&sum)
	return key
}

// encapsulate makes a secret that only the key for id recovers from the capsule.
func (k GroupKey) encapsulate(id Identity) (secret [32]byte, capsule [g1Size]byte) {
	r := randomScalar()
	u := baseTimes(&r)
	capsule = u.Bytes()
	return pairingSecret(times(&k.point, &r), id.point(k.context), capsule), capsule
}

func (k IdentityKey) decapsulate(capsule [g1Size]byte) ([32]byte, error) {
	var u bls.G1Affine
	if err := decompress(&u, capsule[:], g1Size); err != nil {
		return [32]byte{}, err
	}
	return pairingSecret(u, k.point, capsule), nil
}

func pairingSecret(p bls.G1Affine, q bls.G2Affine, capsule [g1Size]byte) [32]byte {
	paired := must(bls.Pair([]bls.G1Affine{p}, []bls.G2Affine{q}))
	encoded := paired.Bytes()
	return digest(labelKEM, capsule[:], encoded[:])
}
