package coordinator_test

import (
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	splicerv1 "github.com/splicer-pcn/splicer/api/splicer/v1"
	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/coordinator"
	"github.com/splicer-pcn/splicer/internal/chain"
	"github.com/splicer-pcn/splicer/internal/community/costprobe"
	"github.com/splicer-pcn/splicer/internal/testkit/placementtest"
)

func TestLiveSourcesWaitForClientsAndPlaceHubsByThem(t *testing.T) {
	t.Parallel()
	for source, tc := range map[string]struct {
		minHubs uint16
		want    []int
	}{
		"chain": {2, []int{1, 2}},
		// On one machine all round trips are alike, so no hub is better than another.
		"round-trips": {3, []int{0, 1, 2}},
	} {
		t.Run(source, func(t *testing.T) {
			c := found(t, placementtest.Options{Elected: 3, Spare: 2, Adjust: func(s *placementbind.PlacementSettings) {
				s.MinHubs, s.Patience = tc.minHubs, 15
			}})
			hubs := c.Candidates[:3]
			for _, p := range hubs {
				p.Config.Placement.Source = source
			}
			run(t, c, hubs...)

			block, err := c.Client.Confirmed(t.Context())
			check(t, err)
			empty := &splicerv1.CostSurvey{Round: 1, Block: block.Number, Elected: []uint32{1, 2, 3}, Clients: costprobe.Survey{}.ClientsHash().Bytes()}
			if _, err := c.Dial(hubs[0], hubs[1]).ClaimCosts(t.Context(), &splicerv1.ClaimCostsRequest{Survey: empty}); err == nil || !strings.Contains(err.Error(), "too few clients") {
				t.Fatalf("asked for the costs of a network without clients: %v", err)
			}

			network := c.Client.Network()
			for client, hub := range map[*placementtest.Party]int{c.Auditor: 1, c.Candidates[3]: 2, c.Candidates[4]: 2} {
				open := channelsbind.NewChannels().PackOpen(hubs[hub].Address, uint32(network.DisputeWindow), [32]byte{}, common.Big0)
				_, err := client.Sender.Send(t.Context(), chain.Call{To: &network.Channels, Data: open})
				check(t, err)
			}
			if round := c.AwaitPlans(coordinator.Leading); round.Clients != 3 {
				t.Errorf("the instance has %d clients", round.Clients)
			}
			c.Finish(tc.want...)
		})
	}
}
