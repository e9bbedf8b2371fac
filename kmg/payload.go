package kmg

// lockOverhead is the room that a payload leaves for a capsule and a MAC. It is left in both
// scopes, so that sizes do not show which one a hub uses.
const lockOverhead = g1Size + macSize

// enclose writes a payload into slot, which has lockOverhead more bytes. In unit scope it also
// locks the payload to an identity of its own. key is that of the message around it.
func (s *Session) enclose(slot, payload, key []byte) {
	if s.card.Scope == EpochScope {
		copy(slot, payload)
		return
	}
	secret, capsule := s.group.encapsulate(unitIdentity(s.card, key))
	copy(slot, capsule[:])
	text := append(slot[g1Size:g1Size], payload...) //nolint:gocritic // it is sealed in place, within the slot
	seal(newAEAD(expand(key, labelUnitKey, secret[:])), text, nil)
}

// unitIdentity derives from the message's key, so that a member of the group that carried the
// unit cannot recognize it in the request for its key.
func unitIdentity(card Card, key []byte) Identity {
	id := card.identity()
	id.Unit = [16]byte(expand(key, labelUnitName, nil))
	return id
}

// Opened is what a hub finds in a demand or in its layer of a packet. Exactly one field is set.
type Opened struct {
	Payload []byte
	// Locked is set in unit scope, at ingress and egress, where the payload needs a key from the group.
	Locked *Locked
}

func disclose(card Card, slot, key []byte) Opened {
	if card.Scope == EpochScope {
		return Opened{Payload: slot[:len(slot)-lockOverhead]}
	}
	return Opened{Locked: &Locked{identity: unitIdentity(card, key), key: key, slot: slot}}
}

// Locked is a payload that is authentic and fresh, and waits for the key of its identity.
type Locked struct {
	identity  Identity
	key, slot []byte
}

// Identity is what to ask the group for.
func (l *Locked) Identity() Identity { return l.identity }

// Unlock decrypts the payload.
func (l *Locked) Unlock(key IdentityKey) ([]byte, error) {
	secret, err := key.decapsulate([g1Size]byte(l.slot))
	if err != nil {
		return nil, err
	}
	payload, err := newAEAD(expand(l.key, labelUnitKey, secret[:])).Open(nil, messageNonce, l.slot[g1Size:], nil)
	if err != nil {
		return nil, ErrTampered
	}
	return payload, nil
}
