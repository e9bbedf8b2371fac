package kmg

import "github.com/consensys/gnark-crypto/ecc/bls12-381/fr"

// This file gives tests what an attacker might have.

// DealWrongly deals with valid proofs, and adds offset to the victim's share.
func (g *Generation) DealWrongly(victim HubID, offset int64) Dealing {
	polynomial := make([]fr.Element, g.round.Threshold())
	for k := range polynomial {
		polynomial[k] = randomScalar()
	}
	return g.deal(polynomial, func(member HubID) fr.Element {
		share := valueAt(polynomial, g.round.position(member))
		if member == victim {
			share.Add(&share, new(fr.Element).SetInt64(offset))
		}
		return share
	})
}

// Guess combines the partial keys, however few they are.
func (a *Assembly) Guess() IdentityKey { return interpolate(a.partials) }

// LeakKey gives the key of a packet's outer layer.
func (s *Session) LeakKey(p *Packet) []byte { return s.key(labelLayer, p.name()) }

// OpensWith reports whether key decrypts the outer layer.
func (p *Packet) OpensWith(key, associated []byte) bool {
	_, err := newAEAD(key).Open(nil, messageNonce, p.sealed(), associated)
	return err == nil
}

// Padding decrypts the last layer, and gives what follows its slot.
func (s *Session) Padding(p *Packet, associated []byte) []byte {
	return must(newAEAD(s.LeakKey(p)).Open(nil, messageNonce, p.sealed(), associated))[finalSlotSize:]
}

// Impersonate makes the keyring take offers to the victim's card, with keys of its own.
func (k *Keyring) Impersonate(victim *Keyring) { k.epochs[0].card = victim.epochs[0].card }

// StealOwnKey copies the victim's short-lived key.
func (k *Keyring) StealOwnKey(victim *Keyring) { k.epochs[0].own = victim.epochs[0].own }

// Flood fills the present card's memory of offers, but for one.
func (k *Keyring) Flood() {
	for i := range uint64(maxOffers - 1 - len(k.epochs[0].offers)) {
		k.epochs[0].offers[[confirmSize]byte(word(i)[16:])] = struct{}{}
	}
}
