package compare

import (
	"math"

	"github.com/splicer-pcn/splicer/internal/lab/sim"
)

// Claim sets one of the paper's headline figures beside what was measured. Each is a relative
// change: 0.42 is 42% more.
type Claim struct {
	Name  string  `json:"name"`
	Paper float64 `json:"paper"`
	// Mesh has all schemes in the mesh. Hubs has Splicer with hubs and the others without, as the paper
	// does, and EqualFunds is the same without the hubs' extra capital.
	Mesh       Spread `json:"mesh"`
	Hubs       Spread `json:"hubs"`
	EqualFunds Spread `json:"hubs_equal_funds"`
}

// Claims compares Splicer with the mean of the baselines that the paper does.
func (r *Report) Claims() []Claim {
	claim := func(name string, paper float64, m metric, rivals ...sim.Scheme) Claim {
		gain := func(ours setting) Spread {
			ours.scheme = sim.Splicer
			return r.spread(func(seed int) float64 {
				var theirs float64
				for _, rival := range rivals {
					theirs += m.of(r.results[setting{scheme: rival}][seed]) / float64(len(rivals))
				}
				if theirs == 0 { // nothing completed, so there is nothing to compare with
					return math.NaN()
				}
				return m.of(r.results[ours][seed])/theirs - 1
			})
		}
		return Claim{name, paper, gain(setting{}), gain(setting{hubs: true}), gain(setting{hubs: true, funds: 1})}
	}
	four := []sim.Scheme{sim.Spider, sim.Flash, sim.Landmark, sim.A2L}
	return []Claim{
		claim("Success ratio, over the mean of four baselines", 0.42, success, four...),
		claim("Throughput, over the mean of four baselines", 0.293, volume, four...),
		claim("Median latency, against Spider", -0.809, latency, sim.Spider),
	}
}
