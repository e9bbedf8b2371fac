package kmg

import (
	"cmp"
	"crypto/ed25519"
	"crypto/hpke"
	"errors"
	"slices"
	"sync"
	"sync/atomic"
)

var (
	// ErrNoKey means that the keyring has no key from the group for the present time.
	ErrNoKey = errors.New("the hub has no key for this epoch, as the key group has not issued one")
	// ErrUnknownCard means that an offer was made to a card that has expired or that the hub lost
	// in a restart. The sender needs the hub's present card.
	ErrUnknownCard = errors.New("the offer is for a card that the hub no longer has")
	// ErrUnknownTag means that a message belongs to no live session. The sender needs a new one.
	ErrUnknownTag = errors.New("the tag belongs to no session")
	// ErrTampered means that a message, or the data bound to it, is not what its sender sealed.
	ErrTampered = errors.New("the message fails authentication")
	// ErrReplayed means that a message or an offer came before.
	ErrReplayed = errors.New("the message is a replay")
)

// Keyring holds one hub's keys and the sessions that it has accepted. It is safe for concurrent use.
type Keyring struct {
	hub     HubID
	scope   Scope
	linkKey ed25519.PrivateKey
	noteKey hpke.PrivateKey

	// fromHubs is replaced under mu and never changed, so that Peel takes no lock. The newest is first.
	fromHubs atomic.Pointer[[]*Inbound]

	mu     sync.Mutex
	now    uint64
	epochs []*epoch
}

// epoch holds the keys behind a card. Keyring.mu guards all but key and ended.
type epoch struct {
	key    IdentityKey
	ended  atomic.Bool
	card   Card
	signed []byte
	// own never leaves memory, so a restart ends every session and voids every offer.
	own    hpke.PrivateKey
	offers map[[confirmSize]byte]struct{}
}

// NewKeyring makes a keyring that has no keys from the group yet. The same noteSecret must be
// given at every start, for invoices to stay payable.
func NewKeyring(hub HubID, scope Scope, linkKey ed25519.PrivateKey, noteSecret [32]byte) *Keyring {
	k := &Keyring{hub: hub, scope: scope, linkKey: linkKey, noteKey: must(x25519.DeriveKeyPair(noteSecret[:]))}
	k.fromHubs.Store(new([]*Inbound))
	return k
}

// Install adds the key that a group issued to this hub for the epoch that ends at the given time.
// It does nothing if the keyring has that key already.
func (k *Keyring) Install(group GroupKey, end uint64, key IdentityKey) error {
	card := Card{Round: group.number, Hub: k.hub, Epoch: end, Scope: k.scope, NoteKey: k.NoteKey(), context: group.context}
	if point := card.identity().point(group.context); !signs(&group.point, &point, &key.point) {
		return errors.New("the key is not the group's for this hub and epoch")
	}
	k.mu.Lock()
	defer k.mu.Unlock()
	if slices.ContainsFunc(k.epochs, func(e *epoch) bool { return e.card.identity() == card.identity() }) {
		return nil
	}
	e := &epoch{key: key, card: card}
	k.rekey(e)
	k.epochs = append(k.epochs, e)
	// Prefer the newest group, and its epoch that ends first.
	slices.SortFunc(k.epochs, func(a, b *epoch) int {
		return cmp.Or(cmp.Compare(b.card.Round, a.card.Round), cmp.Compare(a.card.Epoch, b.card.Epoch))
	})
	return nil
}

func (k *Keyring) rekey(e *epoch) {
	e.own = must(x25519.GenerateKey())
	e.card.ownKey = [32]byte(e.own.PublicKey().Bytes())
	e.signed = e.card.sign(k.linkKey)
	e.offers = map[[confirmSize]byte]struct{}{}
}

// Advance tells the keyring the chain time. It drops the keys and sessions that have expired.
func (k *Keyring) Advance(now uint64) {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.now = now
	k.epochs = slices.DeleteFunc(k.epochs, func(e *epoch) bool {
		e.ended.Store(e.card.Expires() <= now)
		return e.ended.Load()
	})
	live := slices.DeleteFunc(slices.Clone(*k.fromHubs.Load()), func(in *Inbound) bool { return in.ended.Load() })
	k.fromHubs.Store(&live)
}

// Card gives the signed card that senders should use now, or ErrNoKey. The caller must not change it.
func (k *Keyring) Card() ([]byte, error) {
	k.mu.Lock()
	defer k.mu.Unlock()
	if len(k.epochs) == 0 {
		return nil, ErrNoKey
	}
	// With no running epoch, one in its grace is better than none.
	running := slices.IndexFunc(k.epochs, func(e *epoch) bool { return k.now < e.card.Epoch })
	return k.epochs[max(running, 0)].signed, nil
}
