package kmg_test

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/splicer-pcn/splicer/internal/testkit/kmgtest"
	"github.com/splicer-pcn/splicer/kmg"
)

// epoch is when the tests' first key epoch ends.
const epoch = 1000

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func expect(t testing.TB, what string, got, want error) {
	t.Helper()
	if !errors.Is(got, want) {
		t.Fatalf("%s: got the error %v, want %v", what, got, want)
	}
}

func receive(member *kmg.Generation, dealer kmg.HubID, dealing kmg.Dealing) *kmg.Complaint {
	return member.Receive(must(member.Verify(dealer, dealing)))
}

func TestAnyMajorityIssuesTheSameKeyAndNoMinorityDoes(t *testing.T) {
	t.Parallel()
	for _, n := range []int{1, 2, 3, 4, 7, 16} {
		t.Run(fmt.Sprint(n, " members"), func(t *testing.T) {
			t.Parallel()
			group := kmgtest.Form(t, kmgtest.Round(1, n))
			id := kmg.Identity{Round: 1, Hub: 99, Epoch: epoch}
			ring := kmg.NewKeyring(id.Hub, kmg.EpochScope, kmgtest.LinkKey(id.Hub), [32]byte{})

			assembly := group.Assemble(id)
			for _, member := range slices.Backward(group.Round.Members[n-group.Round.Threshold():]) {
				if _, err := assembly.Key(); err == nil || ring.Install(group.Key(), epoch, assembly.Guess()) == nil {
					t.Fatalf("the key was made with %d partial keys missing", assembly.Missing())
				}
				for range 2 { // a member counts once
					expect(t, "adding a partial key", assembly.Add(member, group.Shares[member].Issue(id)), nil)
				}
			}
			key := must(assembly.Key())
			expect(t, "installing the key", ring.Install(group.Key(), epoch, key), nil)
			if key != group.Issue(t, id) {
				t.Error("two majorities issued different keys")
			}
		})
	}
}

func TestWrongSharesAreCaughtEvenIfTheyCancel(t *testing.T) {
	t.Parallel()
	round := kmgtest.Round(1, 5)
	members := kmgtest.Join(t, round)
	const victim = 3
	dealings := map[kmg.HubID]kmg.Dealing{1: members[1].DealWrongly(victim, 1), 2: members[2].DealWrongly(victim, -1)}
	honest := round.Members[2:]
	for _, dealer := range honest {
		dealings[dealer] = must(members[dealer].Deal())
	}
	for dealer, dealing := range dealings {
		for _, member := range honest {
			if complained := receive(members[member], dealer, dealing) != nil; complained != (dealer <= 2 && member == victim) {
				t.Errorf("hub %d complains of hub %d: %v", member, dealer, complained)
			}
		}
	}
	if _, err := members[victim].Share(round.Members); err == nil {
		t.Error("the victim made a share from wrong parts")
	}
	id := kmg.Identity{Round: 1, Hub: 1, Epoch: epoch}
	assembly := must(members[4].Group(honest)).Assemble(id)
	for _, member := range honest {
		expect(t, "a partial key without the cheaters", assembly.Add(member, must(members[member].Share(honest)).Issue(id)), nil)
	}
	for name, qualified := range map[string][]kmg.HubID{"a minority": {3, 4}, "a double": {3, 4, 4}, "a stranger": {3, 4, 9}} {
		if _, err := members[4].Group(qualified); err == nil {
			t.Errorf("%s formed a group", name)
		}
	}
}

func TestAMemberResumesFromItsRoundKeyAndTheBoard(t *testing.T) {
	t.Parallel()
	round := kmgtest.Round(1, 3) // hub 3 never joins
	secrets := map[kmg.HubID]kmg.RoundKey{1: kmg.NewRoundKey(), 2: kmg.NewRoundKey()}
	keys := map[kmg.HubID][]byte{1: secrets[1].Public(), 2: secrets[2].Public()}
	restart := func(member kmg.HubID) *kmg.Generation {
		return must(kmg.Participate(round, keys, member, secrets[member]))
	}
	dealings := map[kmg.HubID]kmg.Dealing{1: must(restart(1).Deal()), 2: must(restart(2).Deal())}

	member, observer := restart(1), must(kmg.Observe(round, keys))
	for dealer, dealing := range dealings {
		receive(member, dealer, dealing)
		receive(observer, dealer, dealing)
	}
	qualified, id := []kmg.HubID{1, 2}, kmg.Identity{Round: 1, Hub: 3, Epoch: epoch}
	group := must(kmg.ParseGroup(round, must(observer.Group(qualified)).Bytes()))
	share := must(kmg.ParseShare(must(member.Share(qualified)).Bytes()))
	expect(t, "the resumed member's partial key", group.Assemble(id).Add(1, share.Issue(id)), nil)

	if _, err := kmg.Participate(round, keys, 1, secrets[2]); err == nil {
		t.Error("a member took part with a key that it did not post")
	}
	if _, err := observer.Deal(); err == nil {
		t.Error("an observer dealt")
	}
}

func TestMalformedDealingsAreRefused(t *testing.T) {
	t.Parallel()
	round := kmgtest.Round(1, 3)
	members := kmgtest.Join(t, round)
	other := must(members[3].Deal())
	// (0, 2) is on the curve and has order 3.
	infinity, offCurve, outside := make([]byte, 128), []byte{63: 1, 127: 1}, []byte{127: 2}
	for name, spoil := range map[string]func(d *kmg.Dealing){
		"a commitment too few":       func(d *kmg.Dealing) { d.Commitments = d.Commitments[:128] },
		"a commitment too many":      func(d *kmg.Dealing) { d.Commitments = append(d.Commitments, d.Ephemeral...) },
		"a share too few":            func(d *kmg.Dealing) { d.Shares = d.Shares[1:] },
		"a changed share":            func(d *kmg.Dealing) { d.Shares[0][0]++ },
		"a borrowed ephemeral point": func(d *kmg.Dealing) { d.Ephemeral, d.EphemeralProof = other.Ephemeral, other.EphemeralProof },
		"no proof of the secret":     func(d *kmg.Dealing) { d.SecretProof = kmg.Proof{} },
		"no proof of the ephemeral":  func(d *kmg.Dealing) { d.EphemeralProof = d.SecretProof },
		"another's dealing":          func(d *kmg.Dealing) { *d = other },
	} {
		dealing := must(members[1].Deal())
		spoil(&dealing)
		_, err := members[2].Verify(1, dealing)
		expect(t, name, err, kmg.ErrMalformed)
	}
	for _, point := range [][]byte{infinity, offCurve, outside, bytes.Repeat([]byte{0xff}, 128)} {
		_, keyErr := kmg.Observe(round, map[kmg.HubID][]byte{1: point})
		expect(t, "an invalid round key", keyErr, kmg.ErrMalformed)
		dealing := must(members[1].Deal())
		copy(dealing.Commitments[128:], point)
		_, err := members[2].Verify(1, dealing)
		expect(t, "an invalid commitment", err, errors.Unwrap(keyErr))
	}
}

func TestDealingsAndKeysAreBoundToTheirRound(t *testing.T) {
	t.Parallel()
	round, key := kmgtest.Round(1, 1), kmg.NewRoundKey()
	keys := map[kmg.HubID][]byte{1: key.Public()}
	member := must(kmg.Participate(round, keys, 1, key))
	dealing := must(member.Deal())
	receive(member, 1, dealing)
	id := kmg.Identity{Round: 1, Hub: 1, Epoch: epoch}
	group, partial := must(member.Group(round.Members)), must(member.Share(round.Members)).Issue(id)

	for name, change := range map[string]func(*kmg.Round){
		"chain":    func(r *kmg.Round) { r.ChainID++ },
		"contract": func(r *kmg.Round) { r.Contract[0]++ },
		"term":     func(r *kmg.Round) { r.Term++ },
		"number":   func(r *kmg.Round) { r.Number++ },
	} {
		other := round
		change(&other)
		elsewhere := must(kmg.Participate(other, keys, 1, key))
		complaint := elsewhere.Receive(must(member.Verify(1, dealing)))
		if _, err := elsewhere.Group(round.Members); err == nil || complaint != nil {
			t.Errorf("a dealing for another %s was received", name)
		}
		_, err := elsewhere.Verify(1, dealing)
		expect(t, "a dealing for another "+name, err, kmg.ErrMalformed)
		err = must(kmg.ParseGroup(other, group.Bytes())).Assemble(id).Add(1, partial)
		expect(t, "a partial key for another "+name, err, kmg.ErrBadPartial)
	}
}

func TestABadPartialKeyNamesItsSender(t *testing.T) {
	t.Parallel()
	group := threeMembers(t)
	id := kmg.Identity{Round: 1, Hub: 7, Epoch: epoch}
	for name, partial := range map[string][]byte{
		"another member's": group.Shares[1].Issue(id),
		"another hub's":    group.Shares[2].Issue(kmg.Identity{Round: 1, Hub: 8, Epoch: epoch}),
		"another epoch's":  group.Shares[2].Issue(kmg.Identity{Round: 1, Hub: 7, Epoch: epoch + 1}),
		"a unit's":         group.Shares[2].Issue(kmg.Identity{Round: 1, Hub: 7, Epoch: epoch, Unit: [16]byte{1}}),
		"infinity":         {1, 0xc0, 96: 0},
		"nothing":          nil,
	} {
		assembly := group.Assemble(id)
		err := assembly.Add(2, partial)
		expect(t, name, err, kmg.ErrBadPartial)
		if !bytes.HasPrefix([]byte(err.Error()), []byte("hub 2 sent")) || assembly.Missing() != 2 {
			t.Errorf("%s: %v, and %d are missing", name, err, assembly.Missing())
		}
	}
}
