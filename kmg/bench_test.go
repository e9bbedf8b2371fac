package kmg_test

import (
	"fmt"
	"testing"

	"github.com/splicer-pcn/splicer/internal/testkit/kmgtest"
	"github.com/splicer-pcn/splicer/kmg"
)

// BenchmarkGeneration runs every member's side of a round. Each checks every point and proof.
func BenchmarkGeneration(b *testing.B) {
	for _, n := range []int{4, 7, 16} {
		b.Run(fmt.Sprint("members=", n), func(b *testing.B) {
			round := kmgtest.Round(1, n)
			for b.Loop() {
				members := kmgtest.Join(b, round)
				for dealer, generation := range members {
					dealing := must(generation.Deal())
					for _, member := range members {
						receive(member, dealer, dealing)
					}
				}
				for _, member := range members {
					must(member.Group(round.Members))
					must(member.Share(round.Members))
				}
			}
			b.ReportMetric(b.Elapsed().Seconds()*1000/float64(b.N*n), "ms/member")
		})
	}
}

// BenchmarkUnit seals a packet and opens it at every hub on its path. In unit scope it includes the
// work of a majority of the group, and the check of each partial key, but no network.
func BenchmarkUnit(b *testing.B) {
	for _, c := range []struct {
		scope         kmg.Scope
		members, hops int
	}{{kmg.EpochScope, 4, 1}, {kmg.EpochScope, 4, 2}, {kmg.EpochScope, 4, 4}, {kmg.UnitScope, 4, 1}, {kmg.UnitScope, 7, 1}, {kmg.UnitScope, 16, 1}} {
		b.Run(fmt.Sprintf("scope=%v/members=%d/hops=%d", c.scope, c.members, c.hops), func(b *testing.B) {
			r := newRoute(b, kmgtest.Form(b, kmgtest.Round(1, c.members)), c.hops, c.scope)
			b.ReportAllocs()
			for b.Loop() {
				for hop, p := 0, r.seal(b); p != nil; hop++ {
					layer := must(r.peel(hop, p))
					r.payload(b, layer.Opened)
					p = layer.Next
				}
			}
		})
	}
}

func BenchmarkDemand(b *testing.B) {
	group := threeMembers(b)
	ring := group.Keyring(b, 1, kmg.EpochScope, epoch)
	session, offer := group.Offer(b, 1, ring)
	in, demand := must(ring.AcceptClient(offer)), make([]byte, 200)
	for b.Loop() {
		must(in.OpenDemand(session.SealDemand(demand, nil), nil))
	}
}

// BenchmarkSession is the cost, once an epoch, at both ends of a session.
func BenchmarkSession(b *testing.B) {
	group := threeMembers(b)
	ring := group.Keyring(b, 1, kmg.EpochScope, epoch)
	for b.Loop() {
		_, offer := group.Offer(b, 1, ring)
		must(ring.AcceptClient(offer))
	}
}
