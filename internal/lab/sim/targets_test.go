package sim

import (
	"encoding/json"
	"os"
	"testing"
	"time"

	"github.com/splicer-pcn/splicer/internal/base/graph"
	"github.com/splicer-pcn/splicer/internal/testkit/shareddata"
)

type ratios struct {
	Success float64 `json:"success_ratio"`
	Volume  float64 `json:"volume_ratio"`
}

// maxFlow is what a router gets that knows every balance, has no delay, and serves each payment
// that any flow can carry.
func maxFlow(w Workload) (r ratios) {
	n := newNetwork(w.Topology, Defaults())
	free := make([]int64, len(n.lanes))
	for e, l := range n.lanes {
		free[e] = l.free.Big().Int64()
	}
	var asked float64
	for _, p := range w.Payments {
		moved, rest := map[graph.Edge]int64{}, p.Amount.Big().Int64()
		for rest > 0 {
			path := n.graph.Shortest(nil, graph.Node(p.From), graph.Node(p.To), func(e graph.Edge) bool { return free[e] > 0 })
			if len(path) == 0 {
				break
			}
			amount := rest
			for _, e := range path {
				amount = min(amount, free[e])
			}
			for _, e := range path {
				free[e], free[e.Reverse()], moved[e] = free[e]-amount, free[e.Reverse()]+amount, moved[e]+amount
			}
			rest -= amount
		}
		if asked += p.Amount.Float(); rest == 0 {
			r.Success, r.Volume = r.Success+1, r.Volume+p.Amount.Float()
			continue
		}
		for e, amount := range moved {
			free[e], free[e.Reverse()] = free[e]+amount, free[e.Reverse()]-amount
		}
	}
	return ratios{r.Success / float64(len(w.Payments)), r.Volume / asked}
}

func checkTargets(t *testing.T, w Workload, reference ratios) {
	t.Helper()
	ours := run(t, w, with(Splicer))
	t.Logf("max-flow %.4f %.4f", reference.Success, reference.Volume)
	t.Logf("splicer  %.4f %.4f", ours.SuccessRatio, ours.VolumeRatio)
	if ours.SuccessRatio < 0.97*reference.Success || ours.VolumeRatio < 0.9*reference.Volume || ours.PartlyPaid > 0 {
		t.Error("splicer falls short of max-flow")
	}
	for _, scheme := range Schemes()[1:] {
		theirs := run(t, w, with(scheme))
		t.Logf("%-8s %.4f %.4f", scheme, theirs.SuccessRatio, theirs.VolumeRatio)
		if theirs.SuccessRatio > ours.SuccessRatio || theirs.VolumeRatio > ours.VolumeRatio {
			t.Errorf("%s beats splicer", scheme)
		}
	}
}

func generate(tb testing.TB, r Recipe) Workload {
	tb.Helper()
	w, err := r.Generate()
	if err != nil {
		tb.Fatal(err)
	}
	return w
}

func TestSplicerNearsMaxFlowAndBeatsEveryBaseline(t *testing.T) {
	recipes := []Recipe{{Nodes: 40, Duration: 30 * time.Second, Rate: 0.5, OneWay: 0.1, Seed: 1}}
	if full {
		recipes = append(recipes,
			Recipe{Nodes: 100, Duration: 200 * time.Second, Rate: 1, Seed: 2},
			Recipe{Nodes: 100, Duration: 200 * time.Second, Rate: 1, OneWay: 0.3, Seed: 3},
			Recipe{Nodes: 500, Duration: 30 * time.Second, Rate: 1, OneWay: 0.1, Seed: 4})
	}
	for _, recipe := range recipes {
		w := generate(t, recipe)
		checkTargets(t, w, maxFlow(w))
	}
}

func TestTargetsOnTheSharedWorkloads(t *testing.T) {
	if !full {
		t.Skip("takes minutes: set SPLICER_FULL=1")
	}
	text, err := os.ReadFile(shareddata.Path(t, "routing/max-flow-reference.json"))
	if err != nil {
		t.Fatal(err)
	}
	var references map[string]ratios
	if err := json.Unmarshal(text, &references); err != nil {
		t.Fatal(err)
	}
	for name, reference := range references {
		t.Run(name, func(t *testing.T) { checkTargets(t, shared(t, name), reference) })
	}
	for _, name := range []string{"small-balanced", "large"} {
		t.Run("hubs/"+name, func(t *testing.T) {
			w, o := shared(t, name), with(Splicer)
			o.Layout = Hubs
			result := run(t, w, o)
			if totalFunds(result.Topology).Float() > 2.5*totalFunds(w.Topology).Float() || result.SuccessRatio < 0.9 {
				t.Errorf("success ratio %v with funds of %s", result.SuccessRatio, result.TotalFunds)
			}
		})
	}
}
