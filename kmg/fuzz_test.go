package kmg_test

import (
	"bytes"
	"testing"

	"github.com/splicer-pcn/splicer/internal/testkit/kmgtest"
	"github.com/splicer-pcn/splicer/kmg"
)

// fuzzAround checks that accept takes valid and nothing else. Fuzzing workers each make their own
// keys, so inputs are changes to valid: a length, and bytes to XOR in at an offset.
func fuzzAround(f *testing.F, valid []byte, accept func([]byte) error) {
	f.Add(uint16(len(valid)), uint16(0), []byte{3})
	f.Add(uint16(len(valid)), uint16(len(valid)-1), []byte{1})
	f.Add(uint16(len(valid)+1), uint16(0), []byte{})
	f.Add(uint16(0), uint16(0), []byte{})
	f.Fuzz(func(t *testing.T, length, offset uint16, change []byte) {
		input := make([]byte, length)
		copy(input, valid)
		for i, b := range change[:min(len(change), max(0, int(length)-int(offset)))] {
			input[int(offset)+i] ^= b
		}
		if !bytes.Equal(input, valid) && accept(input) == nil {
			t.Errorf("accepted %x in place of %x", input, valid)
		}
	})
	if err := accept(valid); err != nil {
		f.Errorf("refused the valid input: %v", err)
	}
}

func failure[T any](_ T, err error) error { return err }

func oneHub(f *testing.F) (*kmgtest.Group, *kmg.Keyring) {
	group := kmgtest.Form(f, kmgtest.Round(1, 1))
	return group, group.Keyring(f, 1, kmg.EpochScope, epoch)
}

func FuzzCard(f *testing.F) {
	_, ring := oneHub(f)
	fuzzAround(f, must(ring.Card()), func(b []byte) error { return failure(kmg.ParseCard(b, linkKey(1))) })
}

func FuzzOffer(f *testing.F) {
	group, ring := oneHub(f)
	_, offer := group.Offer(f, 1, ring)
	fuzzAround(f, offer, func(b []byte) error { return ring.AcceptHub(ingress, b) })
}

func FuzzDemand(f *testing.F) {
	group, ring := oneHub(f)
	session, offer := group.Offer(f, 1, ring)
	in := must(ring.AcceptClient(offer))
	fuzzAround(f, session.SealDemand([]byte("demand"), nil), func(b []byte) error { return failure(in.OpenDemand(b, nil)) })
}

func FuzzPacket(f *testing.F) {
	r := newRoute(f, kmgtest.Form(f, kmgtest.Round(1, 1)), 2, kmg.EpochScope)
	fuzzAround(f, r.seal(f)[:], func(b []byte) error {
		if len(b) != kmg.PacketSize {
			return kmg.ErrMalformed
		}
		return failure(r.peel(0, (*kmg.Packet)(b)))
	})
}

func FuzzNote(f *testing.F) {
	_, ring := oneHub(f)
	fuzzAround(f, must(ring.NoteKey().Seal([]byte("note"), nil)), func(b []byte) error { return failure(ring.OpenNote(b, nil)) })
}

func FuzzPartialKey(f *testing.F) {
	group, _ := oneHub(f)
	id := kmg.Identity{Round: 1, Hub: 1, Epoch: epoch}
	assembly := group.Assemble(id)
	fuzzAround(f, group.Shares[1].Issue(id), func(b []byte) error { return assembly.Add(1, b) })
}

func FuzzDealing(f *testing.F) {
	member := kmgtest.Join(f, kmgtest.Round(1, 2))[1]
	dealing := must(member.Deal())
	fuzzAround(f, append(bytes.Clone(dealing.Ephemeral), dealing.Commitments...), func(b []byte) error {
		changed, cut := dealing, min(len(b), len(dealing.Ephemeral))
		changed.Ephemeral, changed.Commitments = b[:cut], b[cut:]
		return failure(member.Verify(1, changed))
	})
}
