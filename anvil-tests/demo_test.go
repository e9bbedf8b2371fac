package anviltests

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/splicer-pcn/splicer/internal/community/topology"
	"github.com/splicer-pcn/splicer/internal/testkit/shareddata"
)

type demoReport struct {
	Hubs              []string          `json:"hubs"`
	Settled           int               `json:"payments_settled"`
	Failed            int               `json:"payments_failed"`
	Units             int               `json:"units"`
	TransitUnits      int               `json:"transit_units"`
	LargestPayment    tokens            `json:"largest_payment"`
	LargestHubChannel tokens            `json:"largest_hub_channel"`
	Before            tokens            `json:"tokens_before"`
	After             tokens            `json:"tokens_after"`
	Gas               map[string]uint64 `json:"gas"`
}

func runDemo(t *testing.T, flags ...string) (r demoReport) {
	t.Helper()
	check(t, splicerctl(t, append([]string{"demo"}, flags...)...).decode(&r))
	check(t, expect(len(r.Hubs) >= 3, "the hubs were %v", r.Hubs))
	check(t, expect(r.Settled >= 100 && r.Failed == 0, "%d payments settled and %d failed", r.Settled, r.Failed))
	check(t, expect(r.Units > r.Settled && r.TransitUnits > 0, "%d units, %d of them through a third hub", r.Units, r.TransitUnits))
	check(t, expect(r.LargestHubChannel.Less(r.LargestPayment.Amount), "%s fits in a channel of %s", r.LargestPayment, r.LargestHubChannel))
	check(t, expect(r.Before == r.After && !r.Before.IsZero(), "%s tokens became %s", r.Before, r.After))
	for _, operation := range []string{"registry_register", "election_count", "placement_open", "key_group_deal", "channel_open", "channel_close"} {
		check(t, expect(r.Gas[operation] > 21_000, "%s is missing from %v", operation, r.Gas))
	}
	return r
}

func TestDemoOnTheEmbeddedChain(t *testing.T) {
	t.Parallel()
	runDemo(t)
}

func TestDemoOfLightningOnAnvil(t *testing.T) {
	t.Parallel()
	path := shareddata.Path(t, "topologies/lnd-2022-01.json")
	graph, err := topology.Read(path)
	check(t, err)
	r := runDemo(t, "--topology", path, "--rpc", startAnvil(t))
	for _, hub := range r.Hubs {
		node, found := graph.Find(hub)
		check(t, expect(found && slices.Contains(graph.BestConnected(8), node), "%s is not one of the file's best-connected nodes", hub))
	}
}

// On a star, every client is nearest to the centre, and yet the payments must cross hubs.
func TestDemoOfASmallStarOnGeth(t *testing.T) {
	t.Parallel()
	r := runDemo(t, "--topology", writeFile(t, "Zürich a\nZürich b\nZürich c\nZürich d\nZürich e\n"), "--rpc", startGeth(t))
	check(t, expect(slices.Contains(r.Hubs, "Zürich"), "the hubs were %v", r.Hubs))
}

func TestDemoRefusesBadInput(t *testing.T) {
	t.Parallel()
	for cause, flags := range map[string][]string{
		"no such file": {"--topology", filepath.Join(t.TempDir(), "absent.json")},
		"line 2":       {"--topology", writeFile(t, "{\"nodes\": [\n}")},
		"too small":    {"--topology", writeFile(t, "a b\nb c\nd e\ne f\n")},
		"http://":      {"--rpc", "localhost"},
	} {
		splicerctl(t, append([]string{"demo"}, flags...)...).failsWith(t, cause)
	}
}

func writeFile(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "input")
	check(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}
