package kmg_test

import (
	"bytes"
	"testing"

	"github.com/splicer-pcn/splicer/internal/testkit/kmgtest"
	"github.com/splicer-pcn/splicer/kmg"
)

func linkKey(hub kmg.HubID) [32]byte { return [32]byte(kmgtest.LinkKey(hub)[32:]) }

func TestADemandOpensOnceForItsLock(t *testing.T) {
	t.Parallel()
	group := threeMembers(t)
	for _, scope := range []kmg.Scope{kmg.EpochScope, kmg.UnitScope} {
		ring := group.Keyring(t, 1, scope, epoch)
		session, offer := group.Offer(t, 1, ring)
		in := must(ring.AcceptClient(offer))
		demand, point := []byte("pay 5 to the holder of this note"), []byte("point")
		sealed := session.SealDemand(demand, point)
		if len(sealed) != len(demand)+kmg.DemandOverhead || bytes.Contains(sealed, demand[:8]) {
			t.Fatalf("sealed %q as %q", demand, sealed)
		}
		_, err := in.OpenDemand(sealed, []byte("another point"))
		expect(t, "another lock", err, kmg.ErrTampered)
		opened := must(in.OpenDemand(sealed, point))
		if got := (route{group: group}).payload(t, opened); !bytes.Equal(got, demand) || (opened.Locked != nil) != (scope == kmg.UnitScope) {
			t.Fatalf("%v scope: opened %q", scope, got)
		}
		_, err = in.OpenDemand(sealed, point)
		expect(t, "a replay", err, kmg.ErrReplayed)
		ring.Advance(session.Card().Expires())
		_, err = in.OpenDemand(session.SealDemand(demand, point), point)
		expect(t, "an expired session", err, kmg.ErrUnknownTag)
	}
}

func TestASessionNeedsBothTheGroupsKeyAndTheHubsOwn(t *testing.T) {
	t.Parallel()
	group := threeMembers(t)
	hub := group.Keyring(t, 1, kmg.EpochScope, epoch)
	_, offer := group.Offer(t, 1, hub)

	colluders := group.Keyring(t, 1, kmg.EpochScope, epoch) // the whole group can issue hub 1's key
	colluders.Impersonate(hub)
	expect(t, "the group alone", colluders.AcceptHub(ingress, offer), kmg.ErrTampered)
	thief := group.Keyring(t, 2, kmg.EpochScope, epoch)
	thief.Impersonate(hub)
	thief.StealOwnKey(hub)
	expect(t, "the hub's own key alone", thief.AcceptHub(ingress, offer), kmg.ErrTampered)
	colluders.StealOwnKey(hub)
	expect(t, "both", colluders.AcceptHub(ingress, offer), nil)
}

func TestCardsFollowEpochsAndGroupsAndOldSessionsGetTheirGrace(t *testing.T) {
	t.Parallel()
	old, next := threeMembers(t), kmgtest.Form(t, kmgtest.Round(2, 1))
	r := newRoute(t, old, 1, kmg.EpochScope)
	ring := r.rings[0]
	install := func(group *kmgtest.Group, end uint64) {
		key := group.Issue(t, kmg.Identity{Round: group.Round.Number, Hub: 1, Epoch: end})
		expect(t, "installing", ring.Install(group.Key(), end, key), nil)
	}
	at := func(now, round, end uint64, packet error) {
		t.Helper()
		ring.Advance(now)
		if card := must(kmg.ParseCard(must(ring.Card()), linkKey(1))); card.Round != round || card.Epoch != end {
			t.Fatalf("at %d the card is for round %d and epoch %d", now, card.Round, card.Epoch)
		}
		_, err := r.peel(0, r.seal(t))
		expect(t, "a packet of the first session", err, packet)
	}
	install(old, 2*epoch)
	at(epoch-1, 1, epoch, nil)
	at(epoch, 1, 2*epoch, nil)
	install(next, 2*epoch)
	at(epoch+kmg.Grace-1, 2, 2*epoch, nil)
	at(epoch+kmg.Grace, 2, 2*epoch, kmg.ErrUnknownTag)
	if _, _, err := kmg.NewSession(old.Key(), must(kmg.ParseCard(must(ring.Card()), linkKey(1)))); err == nil {
		t.Error("a session started with the wrong group's key")
	}
	at(2*epoch, 2, 2*epoch, kmg.ErrUnknownTag)
	ring.Advance(2*epoch + kmg.Grace)
	_, err := ring.Card()
	expect(t, "with every key expired", err, kmg.ErrNoKey)
}

func TestSessionsAndOffersAreBounded(t *testing.T) {
	t.Parallel()
	r := newRoute(t, threeMembers(t), 1, kmg.EpochScope)
	ring := r.rings[0]
	crowd := func(from kmg.HubID, want error) {
		for range 4 {
			_, offer := r.group.Offer(t, 1, ring)
			expect(t, "a new session", ring.AcceptHub(from, offer), nil)
		}
		_, err := r.peel(0, r.seal(t))
		expect(t, "a packet of the first session", err, want)
	}
	crowd(ingress+1, nil)
	ring.Flood()
	_, offer := r.group.Offer(t, 1, ring)
	must(ring.AcceptClient(offer))
	_, err := ring.AcceptClient(offer)
	expect(t, "an offer that the keyring has had to forget", err, kmg.ErrUnknownCard)
	crowd(ingress+1, nil)
	crowd(ingress, kmg.ErrUnknownTag)
}

func TestEveryByteOfACardIsSigned(t *testing.T) {
	t.Parallel()
	card := must(threeMembers(t).Keyring(t, 1, kmg.EpochScope, epoch).Card())
	if _, err := kmg.ParseCard(card, linkKey(2)); err == nil {
		t.Error("a card passed as another hub's")
	}
	for i := range card {
		changed := bytes.Clone(card)
		changed[i] ^= 1
		if _, err := kmg.ParseCard(changed, linkKey(1)); err == nil {
			t.Fatalf("a card that was changed at byte %d passed", i)
		}
	}
}

func TestNotesNeedNoGroupAndSurviveARestart(t *testing.T) {
	t.Parallel()
	start := func(secret byte) *kmg.Keyring {
		return kmg.NewKeyring(1, kmg.EpochScope, kmgtest.LinkKey(1), [32]byte{secret})
	}
	note, point := []byte("the recipient"), []byte("point")
	sealed := must(start(1).NoteKey().Seal(note, point))
	if got := must(start(1).OpenNote(sealed, point)); !bytes.Equal(got, note) || len(sealed) != len(note)+kmg.NoteOverhead {
		t.Fatalf("opened %d bytes as %q", len(sealed), got)
	}
	_, err := start(1).OpenNote(sealed, []byte("another point"))
	expect(t, "another invoice", err, kmg.ErrTampered)
	_, err = start(2).OpenNote(sealed, point)
	expect(t, "another hub", err, kmg.ErrTampered)
	if _, err := (kmg.NoteKey{}).Seal(note, point); err == nil {
		t.Error("sealed to a key of low order")
	}
}
