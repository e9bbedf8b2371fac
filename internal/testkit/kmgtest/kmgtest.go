// Package kmgtest forms a key group in memory, for tests that need keys but no chain.
package kmgtest

import (
	"crypto/ed25519"
	"crypto/sha256"
	"fmt"
	"testing"

	"github.com/splicer-pcn/splicer/kmg"
)

// Group is a finished round, with every member's share.
type Group struct {
	*kmg.Group
	Round  kmg.Round
	Shares map[kmg.HubID]kmg.Share
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Round is a round whose members are the hubs 1 to n.
func Round(number uint64, n int) kmg.Round {
	round := kmg.Round{ChainID: 1337, Contract: [20]byte{1}, Term: 1, Number: number}
	for i := range n {
		round.Members = append(round.Members, kmg.HubID(i+1))
	}
	return round
}

// Join has every member of a round join it.
func Join(t testing.TB, round kmg.Round) map[kmg.HubID]*kmg.Generation {
	t.Helper()
	secret, public := map[kmg.HubID]kmg.RoundKey{}, map[kmg.HubID][]byte{}
	for _, member := range round.Members {
		secret[member] = kmg.NewRoundKey()
		public[member] = secret[member].Public()
	}
	generations := map[kmg.HubID]*kmg.Generation{}
	for _, member := range round.Members {
		generation, err := kmg.Participate(round, public, member, secret[member])
		check(t, err)
		generations[member] = generation
	}
	return generations
}

// Form runs a round in which all are honest.
func Form(t testing.TB, round kmg.Round) *Group {
	t.Helper()
	generations := Join(t, round)
	for dealer, generation := range generations {
		dealing, err := generation.Deal()
		check(t, err)
		verified, err := generation.Verify(dealer, dealing)
		check(t, err)
		for member, generation := range generations {
			if generation.Receive(verified) != nil {
				t.Fatalf("hub %d complains of the honest dealing of hub %d", member, dealer)
			}
		}
	}
	g := &Group{Round: round, Shares: map[kmg.HubID]kmg.Share{}}
	for member, generation := range generations {
		var err error
		g.Group, err = generation.Group(round.Members)
		check(t, err)
		g.Shares[member], err = generation.Share(round.Members)
		check(t, err)
	}
	return g
}

// Issue has a bare majority issue the key for an identity.
func (g *Group) Issue(t testing.TB, id kmg.Identity) kmg.IdentityKey {
	t.Helper()
	assembly := g.Assemble(id)
	for _, member := range g.Round.Members[:g.Round.Threshold()] {
		check(t, assembly.Add(member, g.Shares[member].Issue(id)))
	}
	key, err := assembly.Key()
	check(t, err)
	return key
}

// LinkKey is the link key of a hub's Keyring.
func LinkKey(hub kmg.HubID) ed25519.PrivateKey {
	seed := sha256.Sum256(fmt.Appendf(nil, "link key %d", hub))
	return ed25519.NewKeyFromSeed(seed[:])
}

// Keyring starts a hub's keyring, with the key for the epoch that ends at the given time.
func (g *Group) Keyring(t testing.TB, hub kmg.HubID, scope kmg.Scope, end uint64) *kmg.Keyring {
	t.Helper()
	ring := kmg.NewKeyring(hub, scope, LinkKey(hub), sha256.Sum256(fmt.Appendf(nil, "note key %d", hub)))
	check(t, ring.Install(g.Key(), end, g.Issue(t, kmg.Identity{Round: g.Round.Number, Hub: hub, Epoch: end})))
	return ring
}

// Offer starts a session with a hub, which has yet to accept the offer.
func (g *Group) Offer(t testing.TB, hub kmg.HubID, ring *kmg.Keyring) (*kmg.Session, []byte) {
	t.Helper()
	encoded, err := ring.Card()
	check(t, err)
	card, err := kmg.ParseCard(encoded, [32]byte(LinkKey(hub)[ed25519.SeedSize:]))
	check(t, err)
	session, offer, err := kmg.NewSession(g.Key(), card)
	check(t, err)
	return session, offer
}
