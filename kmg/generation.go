package kmg

import (
	"bytes"
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"fmt"
	"slices"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
)

// Dealing is one member's secret, shared among all. Points are encoded as in EIP-2537.
type Dealing struct {
	// Commitments are a point for each coefficient of the polynomial, the constant term first.
	Commitments []byte
	// Ephemeral is the point whose secret, with each member's round key, encrypts that member's share.
	Ephemeral []byte
	// Shares has an encrypted share for each member, and zeros for one that did not join.
	Shares [][32]byte
	// SecretProof stops a dealer from cancelling the secrets of others. EphemeralProof stops it
	// from borrowing another dealer's point, so that a complaint would reveal that dealer's share.
	SecretProof, EphemeralProof Proof
}

// Complaint lets anyone decrypt one share, and see that it is wrong.
type Complaint struct {
	// SharedKey is the point from which the share's encryption derives.
	SharedKey []byte
	Proof     Proof
}

// Generation is one party's view of a round, from the time when the members' keys are fixed.
// It is a function of the bulletin board and the party's round key, so it need not be stored.
// It is not safe for concurrent use.
type Generation struct {
	round   Round
	context [32]byte
	// board binds dealings to the keys that their dealer saw. Without it, a member that changed
	// its key in a reorganization of the chain could prove an honest dealing wrong.
	board    [32]byte
	keys     map[HubID]bls.G1Affine
	self     HubID // 0 for an observer
	key      RoundKey
	received map[HubID]received
}

type received struct {
	commitments []bls.G1Affine
	share       *fr.Element // nil if it is wrong, or for an observer
}

// Observe follows a round without a part in it. keys has the public round key of each member that joined.
func Observe(round Round, keys map[HubID][]byte) (*Generation, error) {
	if err := round.check(); err != nil {
		return nil, err
	}
	round.Members = slices.Clone(round.Members)
	g := &Generation{round: round, context: round.context(), keys: map[HubID]bls.G1Affine{}, received: map[HubID]received{}}
	hashes := make([]byte, 0, sha256.Size*len(round.Members))
	for _, member := range round.Members {
		var hash [sha256.Size]byte
		if encoded, joined := keys[member]; joined {
			key, err := decodePoint(encoded)
			if err != nil {
				return nil, fmt.Errorf("the round key of hub %d is %w", member, err)
			}
			g.keys[member], hash = key, sha256.Sum256(encoded)
		}
		hashes = append(hashes, hash[:]...)
	}
	g.board = digest(labelBoard, g.context[:], hashes)
	return g, nil
}

// Participate follows a round as the member self, which joined it with key.
func Participate(round Round, keys map[HubID][]byte, self HubID, key RoundKey) (*Generation, error) {
	g, err := Observe(round, keys)
	if err != nil {
		return nil, err
	}
	if _, joined := g.keys[self]; !joined || !bytes.Equal(keys[self], key.Public()) {
		return nil, fmt.Errorf("hub %d did not join round %d with this key", self, round.Number)
	}
	g.self, g.key = self, key
	return g, nil
}

// Deal shares a new random secret. The dealer keeps nothing: it reads its own share from the board.
func (g *Generation) Deal() (Dealing, error) {
	if g.self == 0 {
		return Dealing{}, errors.New("an observer cannot deal")
	}
	polynomial := make([]fr.Element, g.round.Threshold())
	for k := range polynomial {
		polynomial[k] = randomScalar()
	}
	defer clear(polynomial)
	return g.deal(polynomial, func(member HubID) fr.Element { return valueAt(polynomial, g.round.position(member)) }), nil
}

func valueAt(polynomial []fr.Element, position uint) (value fr.Element) {
	x := fr.NewElement(uint64(position))
	for _, coefficient := range slices.Backward(polynomial) {
		value.Add(value.Mul(&value, &x), &coefficient)
	}
	return value
}

func (g *Generation) deal(polynomial []fr.Element, shareOf func(HubID) fr.Element) Dealing {
	secret := randomScalar()
	ephemeral := baseTimes(&secret)
	dealing := Dealing{Ephemeral: encodePoint(&ephemeral), Shares: make([][32]byte, len(g.round.Members))}
	commitments := make([]bls.G1Affine, len(polynomial))
	for k := range polynomial {
		commitments[k] = baseTimes(&polynomial[k])
		dealing.Commitments = append(dealing.Commitments, encodePoint(&commitments[k])...)
	}
	for i, member := range g.round.Members {
		if key, joined := g.keys[member]; joined {
			share, shared := shareOf(member), times(&key, &secret)
			dealing.Shares[i] = g.mask(share.Bytes(), g.self, member, &shared)
		}
	}
	hash := g.hash(g.self, dealing)
	dealing.SecretProof = proveKnowledge(hash, &polynomial[0], &commitments[0])
	dealing.EphemeralProof = proveKnowledge(hash, &secret, &ephemeral)
	return dealing
}

// mask encrypts or decrypts a share by hashed ElGamal.
func (g *Generation) mask(share [32]byte, dealer, member HubID, shared *bls.G1Affine) [32]byte {
	pad := digest(labelShare, g.context[:], be32(dealer), be32(member), encodePoint(shared))
	subtle.XORBytes(share[:], share[:], pad[:])
	return share
}

func (g *Generation) hash(dealer HubID, dealing Dealing) [32]byte {
	parts := [][]byte{g.board[:], be32(dealer), dealing.Commitments, dealing.Ephemeral}
	for i := range dealing.Shares {
		parts = append(parts, dealing.Shares[i][:])
	}
	return digest(labelDealing, parts...)
}

// Verified is a dealing whose lengths, points and proofs are right. Its shares may still be wrong.
type Verified struct {
	board, hash [32]byte
	dealer      HubID
	commitments []bls.G1Affine
	ephemeral   bls.G1Affine
	shares      [][32]byte
}

// Verify repeats the checks that the contract makes when a dealing is posted.
func (g *Generation) Verify(dealer HubID, dealing Dealing) (*Verified, error) {
	refuse := func(cause error) (*Verified, error) {
		return nil, fmt.Errorf("the dealing of hub %d is %w", dealer, cause)
	}
	if _, joined := g.keys[dealer]; !joined {
		return refuse(fmt.Errorf("%w: it did not join the round", ErrMalformed))
	}
	threshold, members := g.round.Threshold(), len(g.round.Members)
	if len(dealing.Commitments) != threshold*pointSize || len(dealing.Shares) != members {
		return refuse(fmt.Errorf("%w: it needs %d commitments and %d shares", ErrMalformed, threshold, members))
	}
	v := &Verified{board: g.board, hash: g.hash(dealer, dealing), dealer: dealer, shares: slices.Clone(dealing.Shares)}
	var err error
	if v.commitments, err = decodePoints(dealing.Commitments); err != nil {
		return refuse(err)
	}
	if v.ephemeral, err = decodePoint(dealing.Ephemeral); err != nil {
		return refuse(err)
	}
	if !dealing.SecretProof.showsKnowledge(v.hash, &v.commitments[0]) || !dealing.EphemeralProof.showsKnowledge(v.hash, &v.ephemeral) {
		return refuse(fmt.Errorf("%w: a proof of knowledge fails", ErrMalformed))
	}
	return v, nil
}

// Receive takes a dealing from the board, the member's own included, and returns a complaint if
// this member's share is wrong. It ignores a dealing that was verified for another round.
func (g *Generation) Receive(v *Verified) *Complaint {
	if v.board != g.board {
		return nil
	}
	g.received[v.dealer] = received{commitments: v.commitments}
	if g.self == 0 {
		return nil
	}
	position, shared := g.round.position(g.self), times(&v.ephemeral, g.key.scalar())
	plain := g.mask(v.shares[position-1], v.dealer, g.self, &shared)
	// The share is reduced, as the precompile does, so that the contract always reaches our verdict.
	share := new(fr.Element).SetBytes(plain[:])
	promised := evaluate(v.commitments, position)
	if !promised.Equal(new(bls.G1Jac).ScalarMultiplicationBase(integer(share))) {
		return &Complaint{SharedKey: encodePoint(&shared), Proof: proveShared(v.hash, g.self, g.key, &v.ephemeral, &shared)}
	}
	g.received[v.dealer] = received{commitments: v.commitments, share: share}
	return nil
}

// Group sums the dealings of the members that qualified, which the contract names.
func (g *Generation) Group(qualified []HubID) (*Group, error) {
	if err := g.checkQualified(qualified); err != nil {
		return nil, err
	}
	sums := make([]bls.G1Jac, g.round.Threshold())
	for _, dealer := range qualified {
		for k := range sums {
			sums[k].AddMixed(&g.received[dealer].commitments[k])
		}
	}
	return &Group{round: g.round, commitments: bls.BatchJacobianToAffineG1(sums)}, nil
}

// Share sums this member's shares of those same dealings.
func (g *Generation) Share(qualified []HubID) (Share, error) {
	if err := g.checkQualified(qualified); err != nil {
		return Share{}, err
	}
	share := Share{context: g.context}
	for _, dealer := range qualified {
		part := g.received[dealer].share
		if part == nil {
			return Share{}, fmt.Errorf("hub %d qualified, but this party holds no valid share from it", dealer)
		}
		share.secret.Add(&share.secret, part)
	}
	return share, nil
}

func (g *Generation) checkQualified(qualified []HubID) error {
	if len(qualified) < g.round.Threshold() {
		return fmt.Errorf("%d dealers qualified, and it takes %d", len(qualified), g.round.Threshold())
	}
	for i, dealer := range qualified {
		if _, ok := g.received[dealer]; !ok {
			return fmt.Errorf("hub %d qualified, but its dealing is missing", dealer)
		}
		if slices.Contains(qualified[:i], dealer) {
			return fmt.Errorf("hub %d is named twice among those that qualified", dealer)
		}
	}
	return nil
}
