package keygroup

import (
	"context"
	"fmt"
	"sync"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/kmg"
)

// lagBlocks is how many blocks a sender's view of the chain may be behind a hub's.
const lagBlocks = 3

// Keys starts sessions with hubs, under the group keys that the chain confirms. It is safe for
// concurrent use.
type Keys struct {
	client *chain.Client

	mu    sync.Mutex
	known map[uint64]kmg.GroupKey
}

// NewKeys makes a Keys that has read nothing yet.
func NewKeys(client *chain.Client) *Keys {
	return &Keys{client: client, known: map[uint64]kmg.GroupKey{}}
}

// NewSession checks that a card is the hub's, has not expired and names a group that has formed,
// and starts a session under it. The hub must accept the offer.
func (k *Keys) NewSession(ctx context.Context, hub roster.Candidate, encoded []byte) (session *kmg.Session, offer []byte, err error) {
	card, err := kmg.ParseCard(encoded, hub.LinkKey)
	if err != nil {
		return nil, nil, fmt.Errorf("reading the card of %s: %w", hub.Name, err)
	}
	if card.Hub != kmg.HubID(hub.ID) {
		return nil, nil, fmt.Errorf("the card of %s names another hub", hub.Name)
	}
	if card.Expires() <= k.client.Now() {
		return nil, nil, fmt.Errorf("the card of %s has expired: %w", hub.Name, kmg.ErrNoKey)
	}
	key, err := k.groupKey(ctx, card.Round)
	if err != nil {
		return nil, nil, fmt.Errorf("checking the card of %s: %w", hub.Name, err)
	}
	return kmg.NewSession(key, card)
}

func (k *Keys) groupKey(ctx context.Context, number uint64) (kmg.GroupKey, error) {
	k.mu.Lock()
	key, ok := k.known[number]
	k.mu.Unlock()
	if ok {
		return key, nil
	}
	r, err := k.awaitFormed(ctx, number)
	if err != nil {
		return key, err
	}
	if key, err = kmg.NewGroupKey(r.Round, r.key); err != nil {
		return key, err
	}
	k.mu.Lock()
	defer k.mu.Unlock()
	remember(k.known, number, key)
	return key, nil
}

func (k *Keys) awaitFormed(ctx context.Context, number uint64) (round, error) {
	block, err := k.client.Confirmed(ctx)
	for waited := 0; err == nil; waited++ {
		var r round
		if r, err = readRound(ctx, k.client, block, number); err != nil || r.phase == Formed {
			return r, err
		}
		if !r.phase.running() || waited == lagBlocks {
			return r, fmt.Errorf("round %d has formed no key group: it is %s", number, r.phase)
		}
		block, err = k.client.Await(ctx, block)
	}
	return round{}, err
}
