package keygroup_test

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/splicer-pcn/splicer/internal/base/peertls"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/chain/registry"
	"github.com/splicer-pcn/splicer/internal/community/governance"
	"github.com/splicer-pcn/splicer/internal/community/keygroup"
	"github.com/splicer-pcn/splicer/internal/protocol/roster"
	"github.com/splicer-pcn/splicer/internal/testkit/kmgtest"
	"github.com/splicer-pcn/splicer/kmg"
	"github.com/splicer-pcn/splicer/money"
)

// stepAll restarts each hub, and has it act once.
func stepAll(hubs ...*hub) {
	for _, h := range hubs {
		h.open().step()
	}
}

func (n *network) expectNext(phase keygroup.Phase, missing ...string) {
	n.t.Helper()
	if next := n.status().Next; next == nil || next.Phase != phase || !slices.Equal(next.Missing, missing) {
		n.t.Fatalf("the next group is %+v, want it %s without %v", next, phase, missing)
	}
}

func (n *network) expectGroup(round uint64, threshold int, members ...string) {
	n.t.Helper()
	if g := n.status().Group; g == nil || g.Round != round || g.Threshold != threshold || !slices.Equal(g.Members, members) {
		n.t.Fatalf("the group is %+v, want round %d with %d of %v", g, round, threshold, members)
	}
}

func TestARoundSurvivesCrashesACheatAndASilentMember(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 5)
	honest, cheat, silent := n.hubs[:3], n.hubs[3], n.hubs[4]
	stepAll(n.hubs[:4]...)
	stepAll(honest[0]) // acting twice does no harm
	n.expectNext(keygroup.Joining, "hub4")
	stepAll(silent)

	stepAll(honest...)
	cheat.dealGarbage()
	n.expectNext(keygroup.Dealing, "hub4")
	n.Advance(phaseLength)

	stepAll(honest[:2]...)
	n.expectNext(keygroup.Checking, "hub2")
	stepAll(honest[2])
	n.expectGroup(1, 3, "hub0", "hub1", "hub2")
	for _, h := range n.hubs {
		if status := must(registry.Lookup(t.Context(), n.Client, chain.Block{}, h.ID)).Status; (status == roster.Slashed) != (h == cheat) {
			t.Errorf("%s is %s", h.Name, status)
		}
	}

	// Without the cheat the members have changed. The next round waits for the silent hub, and
	// meanwhile the first group issues keys.
	n.run(1, honest...)
	check(honest[0].connect().demand())
	n.await("the second round", func() bool { next := n.status().Next; return next != nil && len(next.Missing) == 1 })
	n.expectNext(keygroup.Joining, "hub4")
	n.run(2, silent)
	n.expectGroup(2, 3, "hub0", "hub1", "hub2", "hub4")
}

func TestTheGroupFormsAgainWithoutABreakAndErasesItsOldShares(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 2)
	stays, leaves := n.hubs[0], n.hubs[1]
	stays.config.Scope = kmg.UnitScope
	n.run(1, n.hubs...)
	before := stays.connect()
	roundKey, share, _ := stays.Secrets(1)
	file := must(os.ReadFile(filepath.Join(stays.config.Dir, "secrets")))
	if roundKey != nil || share == nil || bytes.Contains(file, share[33:]) || bytes.Contains(file, base64.StdEncoding.AppendEncode(nil, share)) {
		t.Fatal("once the group has formed, the hub must keep its share, encrypted, and not its round key")
	}

	_, changed, _ := stays.Card()
	check(governance.Unbond(t.Context(), n.Senders[1], leaves.ID))
	n.await("a new card", func() bool {
		check(before.demand())
		select {
		case <-changed:
			return true
		default:
			return false
		}
	})
	n.expectGroup(2, 1, "hub0")
	check(before.demand())

	n.Advance(2 * kmg.Grace)
	for _, h := range n.hubs {
		n.await("the old share to be erased", func() bool { _, share, _ := h.Secrets(1); return share == nil })
	}
	check(stays.connect().demand())
	if _, share, _ := stays.open().Secrets(1); share != nil || len(must(os.ReadDir(stays.config.Dir))) != 1 {
		t.Error("the old share is still on disk")
	}
}

func TestAFailedRoundIsRunAgainAndALostShareIsReplaced(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 2)
	stepAll(n.hubs[0])
	n.Advance(phaseLength)
	n.expectNext(keygroup.Failed, "hub1")
	n.run(2, n.hubs...)
	if roundKey, _, _ := n.hubs[0].Secrets(1); roundKey != nil {
		t.Error("the key of the failed round was kept")
	}

	unlucky := n.hubs[1]
	unlucky.stop()
	path := filepath.Join(unlucky.config.Dir, "secrets")
	check(os.WriteFile(path, []byte{2}, 0o600))
	if _, err := keygroup.New(unlucky.config); err == nil {
		t.Error("a file of a later version was not refused")
	}
	check(os.WriteFile(path, []byte{1, 2, 3}, 0o600))
	unlucky.start()
	must(os.Stat(path + ".unreadable"))
	n.Advance(epochLength)
	n.awaitKeys(3, n.hubs...)
}

func TestAHubGetsItsKeysThoughAnEarlierCandidateNamesItsLinkKey(t *testing.T) {
	t.Parallel()
	n := newNetwork(t, 3)
	copier, victim := n.hubs[0], n.hubs[1]
	// The victim's rotation is in the open, and the copier's gets in first.
	victim.config.LinkKey = kmgtest.LinkKey(50)
	for i, h := range []*hub{copier, victim} {
		keys := must(governance.Prove(n.Client.Network(), n.Keys[len(n.hubs)+i], h.Owner, peertls.Public(victim.linkKey())))
		check(governance.Rotate(t.Context(), n.Senders[i], h.ID, keys))
	}
	victim.config.Sender = n.Senders[len(n.hubs)+1]
	check(governance.Update(t.Context(), victim.config.Sender, victim.ID, victim.listen(), money.Amount{}))
	stepAll(n.hubs[1:]...)
	n.Advance(phaseLength)
	stepAll(n.hubs[1:]...)
	stepAll(n.hubs[1:]...)
	n.run(1, n.hubs[1:]...)
}

// BenchmarkGas reports the gas of the first round, of a later one, and of a complaint, on the real contracts.
func BenchmarkGas(b *testing.B) {
	for _, members := range []int{4, 7, 16} {
		b.Run(fmt.Sprint("members=", members), func(b *testing.B) {
			gas := map[string]uint64{}
			meter := func(n *network) *network {
				for _, sender := range n.Senders {
					sender.OnGas = func(label string, used uint64) { gas[label] += used }
				}
				return n
			}
			for b.Loop() {
				clear(gas)
				n := newNetwork(b, members)
				stepAll(n.hubs...)
				stepAll(n.hubs[1:]...)
				n.hubs[0].dealGarbage()
				stepAll(meter(n).hubs[members-1])
				b.ReportMetric(float64(gas["key group complaint"]), "gas/complaint")

				clear(gas)
				n = meter(newNetwork(b, members))
				for range 3 {
					stepAll(n.hubs...)
				}
				b.ReportMetric(float64(gas["key group join"]+gas["key group deal"]+gas["key group approval"]), "gas/first-round")

				clear(gas)
				n.Advance(epochLength)
				n.hubs[0].config.Dir = b.TempDir() // without its share, it asks for another round
				n.hubs[0].open()
				for range 3 {
					stepAll(n.hubs...)
				}
				if group := n.status().Group; group == nil || group.Round != 2 {
					b.Fatalf("the group is %+v, not that of a second round", group)
				}
			}
			var total uint64
			for _, step := range []string{"join", "deal", "approval"} {
				total += gas["key group "+step]
				b.ReportMetric(float64(gas["key group "+step])/float64(members), "gas/"+step)
			}
			b.ReportMetric(float64(total), "gas/round")
		})
	}
}
