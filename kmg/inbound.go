package kmg

import (
	"crypto/hpke"
	"crypto/subtle"
	"fmt"
	"slices"
	"sync/atomic"
)

const (
	// sessionsPerHub keeps a hub's earlier sessions for the units that are still on their way.
	sessionsPerHub = 4
	// maxOffers bounds the offers remembered for one card. At the bound the card gets a new key,
	// which voids them all.
	maxOffers = 1 << 16
)

// Inbound is the hub's end of a session. It is safe for concurrent use.
type Inbound struct {
	*secrets
	card   Card
	from   HubID
	ended  *atomic.Bool
	window window
}

// AcceptHub accepts a session from another hub, whose packets Peel then opens.
func (k *Keyring) AcceptHub(from HubID, offer []byte) error {
	in, err := k.accept(offer, hubWindow)
	if err != nil {
		return err
	}
	in.from = from
	k.mu.Lock()
	defer k.mu.Unlock()
	sessions, kept := []*Inbound{in}, 1
	for _, other := range *k.fromHubs.Load() {
		if other.from == from {
			kept++
			if kept > sessionsPerHub {
				continue
			}
		}
		sessions = append(sessions, other)
	}
	k.fromHubs.Store(&sessions)
	return nil
}

// AcceptClient accepts a session from a client. The caller keeps it, for as long as the link lasts.
func (k *Keyring) AcceptClient(offer []byte) (*Inbound, error) { return k.accept(offer, clientWindow) }

func (k *Keyring) accept(offer []byte, windowSize int) (*Inbound, error) {
	rest, err := body("offer", offer, offerSize)
	if err != nil {
		return nil, err
	}
	id := [cardIDSize]byte(take(&rest, cardIDSize))
	e, card, own := k.find(id)
	if e == nil {
		return nil, ErrUnknownCard
	}
	recipient, err := hpke.NewRecipient(take(&rest, 32), own, hpke.HKDFSHA256(), hpke.ExportOnly(), id[:])
	if err != nil {
		return nil, fmt.Errorf("%w: the offer's key: %w", ErrMalformed, err)
	}
	secret, err := e.key.decapsulate([g1Size]byte(take(&rest, g1Size)))
	if err != nil {
		return nil, err
	}
	shared := deriveSecrets(must(recipient.Export(labelSession, 32)), secret, offer[:offerSize-confirmSize])
	if subtle.ConstantTimeCompare(shared.confirm[:], rest) != 1 {
		return nil, ErrTampered
	}
	if err := k.remember(e, card, shared.confirm); err != nil {
		return nil, err
	}
	return &Inbound{secrets: shared, card: card, ended: &e.ended, window: window{words: make([]uint64, windowSize/64)}}, nil
}

func (k *Keyring) find(id [cardIDSize]byte) (*epoch, Card, hpke.PrivateKey) {
	k.mu.Lock()
	defer k.mu.Unlock()
	i := slices.IndexFunc(k.epochs, func(e *epoch) bool { return e.card.id() == id })
	if i < 0 {
		return nil, Card{}, nil
	}
	return k.epochs[i], k.epochs[i].card, k.epochs[i].own
}

// remember refuses an offer that came before, as accepting it again would reset its replay window.
func (k *Keyring) remember(e *epoch, card Card, offer [confirmSize]byte) error {
	k.mu.Lock()
	defer k.mu.Unlock()
	if e.card != card {
		return ErrUnknownCard
	}
	if _, seen := e.offers[offer]; seen {
		return ErrReplayed
	}
	e.offers[offer] = struct{}{}
	if len(e.offers) >= maxOffers {
		k.rekey(e)
	}
	return nil
}

// OpenDemand opens, once, what Session.SealDemand sealed.
func (in *Inbound) OpenDemand(sealed, associated []byte) (Opened, error) {
	rest, err := body("demand", sealed, max(len(sealed), DemandOverhead))
	if err != nil {
		return Opened{}, err
	}
	name := take(&rest, nameSize)
	number, ok := in.count(name, make([]byte, tagSize))
	if !ok || in.ended.Load() {
		return Opened{}, ErrUnknownTag
	}
	key := in.key(labelDemand, name)
	slot, err := newAEAD(key).Open(nil, messageNonce, rest, associated)
	if err != nil {
		return Opened{}, ErrTampered
	}
	if !in.window.admit(number) {
		return Opened{}, ErrReplayed
	}
	return disclose(in.card, slot, key), nil
}
