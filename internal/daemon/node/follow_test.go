package node

import (
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/testkit/chaintest"
	"github.com/splicer-pcn/splicer/internal/testkit/enginetest"
	"github.com/splicer-pcn/splicer/internal/testkit/kvtest"
)

func TestAHubStopsBeingCurrentWithinTheSafetyGap(t *testing.T) {
	const hour = 3600
	seen := time.Now()
	for _, c := range []struct {
		hub, current bool
		behind       time.Duration
	}{{true, true, 5 * time.Hour}, {true, false, 7 * time.Hour}, {false, true, 35 * time.Hour}, {false, false, 37 * time.Hour}} {
		n := &Node{
			Parts: Parts{Hub: c.hub}, Network: chain.Network{ChainID: 1337, SafetyGap: 12 * hour, DisputeWindow: 72 * hour},
			Engine: enginetest.Load(t, "node", kvtest.Memory{}), freshness: freshness{at: seen},
		}
		if n.current(seen.Add(c.behind)) != c.current {
			t.Errorf("want %+v", c)
		}
	}
}

func TestAFrozenEndpointIsNoticedWithNoConfirmations(t *testing.T) {
	env := chaintest.New(t, 0)
	for id, current := range map[uint64]bool{1: false, 31337: true} {
		// The engine has seen no block, so its last is as old as can be.
		n := &Node{
			Parts: Parts{Client: env.Client}, Network: chain.Network{ChainID: id, SafetyGap: 100, DisputeWindow: 300},
			Engine: enginetest.Load(t, "node", kvtest.Memory{}), freshness: freshness{at: time.Now()},
		}
		if n.current(time.Now()) != current {
			t.Errorf("on chain %d, current should be %t", id, current)
		}
	}
}
