package node

import (
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/enginetest"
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
			Engine: enginetest.Load(t, "node", enginetest.Disk{}), freshness: freshness{at: seen},
		}
		if n.current(seen.Add(c.behind)) != c.current {
			t.Errorf("want %+v", c)
		}
	}
}
