package kmg

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/hkdf"
	"crypto/hmac"
	"crypto/hpke"
	"crypto/rand"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"hash"
	"slices"
	"sync"
	"sync/atomic"
)

const (
	tagSize  = aes.BlockSize
	saltSize = 16
	macSize  = 16
	// A message's name is its one-time tag and its salt. Its key derives from both.
	nameSize    = tagSize + saltSize
	confirmSize = 16
	offerSize   = 1 + cardIDSize + 32 + g1Size + confirmSize
)

// Each key seals one message, so nonces are constants.
var messageNonce, fillerNonce = []byte{11: 0}, []byte{11: 1}

// seal encrypts text in place, and writes the MAC into the room behind it.
func seal(aead cipher.AEAD, text, associated []byte) {
	aead.Seal(text[:0], messageNonce, text, associated) //nolint:gosec // the key is used once
}

// secrets are what the two ends of a session share.
type secrets struct {
	tags    cipher.Block
	confirm [confirmSize]byte

	mu   sync.Mutex
	root hash.Hash // HMAC under the session's root key
	info []byte    // scratch
}

// deriveSecrets needs both the group's secret and the hub's own, so that neither alone opens anything.
func deriveSecrets(own []byte, group [32]byte, offer []byte) *secrets {
	salt := digest(labelSession, offer)
	root := must(hkdf.Extract(sha256.New, append(own, group[:]...), salt[:]))
	return &secrets{
		tags:    must(aes.NewCipher(expand(root, labelTag, nil))),
		confirm: [confirmSize]byte(expand(root, labelConfirm, nil)),
		root:    hmac.New(sha256.New, root),
	}
}

// key derives a message's key. It is expand with the root key, whose HMAC it sets up only once.
func (s *secrets) key(label string, name []byte) []byte {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.info = append(append(append(s.info[:0], label...), name...), 1)
	s.root.Reset()
	s.root.Write(s.info)
	return s.root.Sum(nil)
}

func expand(key []byte, label string, name []byte) []byte {
	return must(hkdf.Expand(sha256.New, key, label+string(name), 32))
}

func newAEAD(key []byte) cipher.AEAD { return must(cipher.NewGCM(must(aes.NewCipher(key)))) }

// count reads the number inside a tag, and reports whether the tag is this session's.
// scratch has tagSize bytes.
func (s *secrets) count(tag, scratch []byte) (uint64, bool) {
	s.tags.Decrypt(scratch, tag)
	return binary.BigEndian.Uint64(scratch[8:]), binary.BigEndian.Uint64(scratch) == 0
}

// Session seals demands and layers of packets to one hub. It is safe for concurrent use.
// Neither end stores it, which is why nothing can be replayed to a hub after a restart.
type Session struct {
	*secrets
	group GroupKey
	card  Card
	// padding makes the unused part of packets. The hub does not know it, and so cannot tell
	// padding from the remains of earlier layers.
	padding cipher.AEAD
	sealed  atomic.Uint64
}

// NewSession starts a session with the hub whose card this is. The hub must accept the offer
// before it can open anything. It accepts an offer once: to offer again, start a new session.
func NewSession(group GroupKey, card Card) (session *Session, offer []byte, err error) {
	if card.context != group.context || card.Round != group.number {
		return nil, nil, errors.New("the hub's card belongs to another network or another round of the key group")
	}
	id := card.id()
	public, err := x25519.NewPublicKey(card.ownKey[:])
	if err != nil {
		return nil, nil, fmt.Errorf("reading the key on the hub's card: %w", err)
	}
	encapsulated, sender, err := hpke.NewSender(public, hpke.HKDFSHA256(), hpke.ExportOnly(), id[:])
	if err != nil {
		return nil, nil, fmt.Errorf("using the key on the hub's card: %w", err)
	}
	secret, capsule := group.encapsulate(card.identity())
	offer = slices.Concat([]byte{version}, id[:], encapsulated, capsule[:])
	shared := deriveSecrets(must(sender.Export(labelSession, 32)), secret, offer)
	paddingKey := make([]byte, 32)
	rand.Read(paddingKey)
	return &Session{secrets: shared, group: group, card: card, padding: newAEAD(paddingKey)}, append(offer, shared.confirm[:]...), nil
}

// Card is the card that the session was made from.
func (s *Session) Card() Card { return s.card }

// name fills in the next message's tag and salt. The salt keeps keys apart even if a copy of the
// process, say from a snapshot of its machine, repeats a number.
func (s *Session) name(name []byte) {
	binary.BigEndian.PutUint64(name, 0)
	binary.BigEndian.PutUint64(name[8:], s.sealed.Add(1))
	s.tags.Encrypt(name, name)
	rand.Read(name[tagSize:nameSize])
}

// DemandOverhead is how many bytes sealing adds to a demand.
const DemandOverhead = 1 + nameSize + lockOverhead + macSize

// SealDemand encrypts a client's demand for its ingress hub, and binds it to associated data such
// as its lock's point.
func (s *Session) SealDemand(demand, associated []byte) []byte {
	sealed := make([]byte, len(demand)+DemandOverhead)
	sealed[0] = version
	name, plain := sealed[1:][:nameSize], sealed[1+nameSize:len(sealed)-macSize]
	s.name(name)
	key := s.key(labelDemand, name)
	s.enclose(plain, demand, key)
	seal(newAEAD(key), plain, associated)
	return sealed
}
