package kmg_test

import (
	"bytes"
	"errors"
	"fmt"
	"sync"
	"testing"

	"github.com/splicer-pcn/splicer/internal/testkit/kmgtest"
	"github.com/splicer-pcn/splicer/kmg"
)

const ingress = 9

func threeMembers(t testing.TB) *kmgtest.Group { return kmgtest.Form(t, kmgtest.Round(1, 3)) }

// route is the hubs 1 to n, and ingress's sessions with them.
type route struct {
	group *kmgtest.Group
	rings []*kmg.Keyring
	hops  []kmg.Hop
}

func newRoute(t testing.TB, group *kmgtest.Group, n int, scope kmg.Scope) route {
	r := route{group: group}
	for i := range n {
		hub, size := kmg.HubID(i+1), kmg.TransitPayloadSize
		if i == n-1 {
			size = kmg.FinalPayloadSize
		}
		ring := group.Keyring(t, hub, scope, epoch)
		session, offer := group.Offer(t, hub, ring)
		expect(t, "accepting a session", ring.AcceptHub(ingress, offer), nil)
		r.rings = append(r.rings, ring)
		r.hops = append(r.hops, kmg.Hop{Session: session, Payload: bytes.Repeat([]byte{byte(hub)}, size), Associated: fmt.Append(nil, "point ", hub)})
	}
	return r
}

func (r route) seal(t testing.TB) *kmg.Packet {
	var p kmg.Packet
	if err := p.Seal(r.hops); err != nil {
		t.Fatal(err)
	}
	return &p
}

func (r route) peel(hop int, p *kmg.Packet) (kmg.Layer, error) {
	return r.rings[hop].Peel(p, r.hops[hop].Associated)
}

func (r route) payload(t testing.TB, opened kmg.Opened) []byte {
	if opened.Locked == nil {
		return opened.Payload
	}
	return must(opened.Locked.Unlock(r.group.Issue(t, opened.Locked.Identity())))
}

func TestEachHubReadsItsOwnLayerOnly(t *testing.T) {
	t.Parallel()
	group := threeMembers(t)
	for _, scope := range []kmg.Scope{kmg.EpochScope, kmg.UnitScope} {
		for n := 1; n <= kmg.MaxHops; n++ {
			r := newRoute(t, group, n, scope)
			p := r.seal(t)
			for i, hop := range r.hops {
				_, err := r.rings[(i+1)%n].Peel(p, nil)
				if n > 1 {
					expect(t, "another hub's layer", err, kmg.ErrUnknownTag)
				}
				layer, last := must(r.peel(i, p)), i == n-1
				if layer.From != ingress || (layer.Next == nil) != last || (layer.Locked != nil) != (last && scope == kmg.UnitScope) {
					t.Fatalf("%v scope, hop %d of %d: %+v", scope, i+1, n, layer)
				}
				if got := r.payload(t, layer.Opened); !bytes.Equal(got, hop.Payload) {
					t.Fatalf("%v scope, hop %d of %d reads %x", scope, i+1, n, got)
				}
				p = layer.Next
			}
		}
	}
}

func TestPacketsShareNothingAcrossUnitsOrHops(t *testing.T) {
	t.Parallel()
	group, seen := threeMembers(t), map[string]bool{}
	note := func(what string, data []byte) {
		for i := range len(data) - 8 {
			if seen[string(data[i:i+8])] {
				t.Fatalf("%s repeats earlier bytes at offset %d", what, i)
			}
			seen[string(data[i:i+8])] = true
		}
	}
	for _, n := range []int{1, 2, kmg.MaxHops} {
		r := newRoute(t, group, n, kmg.EpochScope)
		for range 8 { // all with the same payloads and points
			p := r.seal(t)
			for i, hop := range r.hops {
				note("a packet", p[1:])
				if i == n-1 {
					note("the padding that egress finds", hop.Session.Padding(p, hop.Associated))
				}
				p = must(r.peel(i, p)).Next
			}
		}
	}
}

func TestATamperedPacketIsRefusedAndDoesNotSpoilTheRealOne(t *testing.T) {
	t.Parallel()
	r := newRoute(t, threeMembers(t), 3, kmg.EpochScope)
	p := r.seal(t)
	for hop := range r.hops {
		for i := range p {
			tampered := *p
			tampered[i] ^= 1 << (i % 8)
			if _, err := r.peel(hop, &tampered); err == nil {
				t.Fatalf("hop %d takes a packet that was changed at byte %d", hop, i)
			}
		}
		_, err := r.rings[hop].Peel(p, []byte("another lock"))
		expect(t, "a packet on another lock", err, kmg.ErrTampered)
		p = must(r.peel(hop, p)).Next
	}
}

func TestAReplayIsRefusedEvenAfterARestart(t *testing.T) {
	t.Parallel()
	group := threeMembers(t)
	ring := group.Keyring(t, 1, kmg.EpochScope, epoch)
	session, offer := group.Offer(t, 1, ring)
	expect(t, "the offer", ring.AcceptHub(ingress, offer), nil)
	var p kmg.Packet
	expect(t, "sealing", p.Seal([]kmg.Hop{{Session: session}}), nil)

	results := make([]error, 8)
	var peelers sync.WaitGroup
	for i := range results {
		peelers.Go(func() { _, results[i] = ring.Peel(&p, nil) })
	}
	peelers.Wait()
	refused := 0
	for _, err := range results {
		if errors.Is(err, kmg.ErrReplayed) {
			refused++
		}
	}
	if refused != len(results)-1 {
		t.Fatalf("the same packet, %d times at once: %v", len(results), results)
	}
	expect(t, "the offer again", ring.AcceptHub(ingress+1, offer), kmg.ErrReplayed)

	restarted := group.Keyring(t, 1, kmg.EpochScope, epoch)
	expect(t, "the offer after a restart", restarted.AcceptHub(ingress, offer), kmg.ErrUnknownCard)
	_, err := restarted.Peel(&p, nil)
	expect(t, "the packet after a restart", err, kmg.ErrUnknownTag)
}

func TestALeakedKeyOpensNoOtherUnit(t *testing.T) {
	t.Parallel()
	r := newRoute(t, threeMembers(t), 1, kmg.UnitScope)
	first, second, hop := r.seal(t), r.seal(t), r.hops[0]
	if key := hop.Session.LeakKey(first); !first.OpensWith(key, hop.Associated) || second.OpensWith(key, hop.Associated) {
		t.Error("a layer's key must open its own packet and no other")
	}
	a, b := must(r.peel(0, first)).Locked, must(r.peel(0, second)).Locked
	_, err := b.Unlock(r.group.Issue(t, a.Identity()))
	expect(t, "another unit's key from the group", err, kmg.ErrTampered)
	_, err = b.Unlock(r.group.Issue(t, kmg.Identity{Round: 1, Hub: 1, Epoch: epoch}))
	expect(t, "the epoch's key", err, kmg.ErrTampered)
	if name := a.Identity().Unit; bytes.Contains(first[:], name[:8]) {
		t.Error("the packet shows the identity that the group is asked for")
	}
}

func TestSealRefusesWhatDoesNotFit(t *testing.T) {
	t.Parallel()
	hops := newRoute(t, threeMembers(t), 2, kmg.EpochScope).hops
	transit, final := hops[0], hops[1]
	for name, path := range map[string][]kmg.Hop{
		"no hops":                nil,
		"five hops":              {transit, transit, transit, transit, final},
		"no session":             {{}},
		"a long transit payload": {final, final},
		"a long final payload":   {{Session: final.Session, Payload: make([]byte, kmg.FinalPayloadSize+1)}},
	} {
		if new(kmg.Packet).Seal(path) == nil {
			t.Errorf("sealed a path with %s", name)
		}
	}
}
