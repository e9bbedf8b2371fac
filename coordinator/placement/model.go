package placement

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"
)

// model is an instance in the form that the searches want. Each client's cheapest cost is taken
// out into base, clients that then look alike form one group, and ω is multiplied in. Its numbers
// are floats of millionths: they guide and bound the search, and never price a plan that is kept.
type model struct {
	instance *Instance
	allowed  region
	// base is what the clients would pay if each had its best candidate for free.
	base Cost
	// grain divides every plan's exact cost above base. It is 0 if that can hold a fraction.
	grain Cost

	weight    []float64   // the clients in each group
	column    [][]float64 // ζ, by candidate and group
	perClient [][]float64 // ωδ
	fixed     [][]float64 // ωε
	// coupled says that one hub's cost depends on which others serve.
	coupled bool
}

func newModel(in *Instance, allowed region) *model {
	count := len(in.Candidates)
	usable := allowed.usable()
	groups, base := in.groups(usable)
	m := &model{
		instance: in, allowed: allowed, base: base, weight: make([]float64, len(groups)),
		column: matrix[float64](count, len(groups)), perClient: matrix[float64](count, count), fixed: matrix[float64](count, count),
	}
	for i, g := range groups {
		m.weight[i] = float64(g.size)
		for _, n := range usable {
			m.column[n][i], m.grain = float64(g.row[n]-g.cheapest), gcd(m.grain, g.row[n]-g.cheapest)
		}
	}
	whole := true
	weighed := func(cost Cost) float64 {
		product, rest := weigh(in.Omega, cost)
		m.grain, whole = gcd(m.grain, product), whole && rest == 0
		return float64(product) + rest.Float()
	}
	for n := range count {
		for l := range count {
			m.perClient[n][l], m.fixed[n][l] = weighed(in.Sync[n][l]), weighed(in.SyncFixed[n][l])
			m.coupled = m.coupled || n != l && m.perClient[n][l]+m.fixed[n][l] > 0
		}
	}
	if !whole {
		m.grain = 0
	}
	return m
}

// group is the clients whose costs differ only by a constant, so that they choose alike.
type group struct {
	size int
	// row is one member's costs, and cheapest the least of them.
	row      []Cost
	cheapest Cost
}

// groups merges the clients, and adds up their cheapest costs among the usable candidates.
func (in *Instance) groups(usable []int) (groups []group, base Cost) {
	index := map[string]int{}
	var key []byte
	for _, row := range in.Management {
		cheapest := maxCost
		for _, n := range usable {
			cheapest = min(cheapest, row[n])
		}
		base, key = base+cheapest, key[:0]
		for _, n := range usable {
			key = binary.AppendVarint(key, int64(row[n]-cheapest))
		}
		at, known := index[string(key)]
		if !known {
			at, index[string(key)] = len(groups), len(groups)
			groups = append(groups, group{row: row, cheapest: cheapest})
		}
		groups[at].size++
	}
	return groups, base
}

func gcd(a, b Cost) Cost {
	for a != 0 {
		a, b = b%a, a
	}
	return b
}

// estimate returns the cost of a plan above base. scratch has room for each group.
func (m *model) estimate(hubs []int, scratch []float64) (cost float64) {
	for group := range scratch {
		scratch[group] = math.Inf(1)
	}
	for _, n := range hubs {
		offset := sumAt(m.perClient[n], hubs)
		cost += sumAt(m.fixed[n], hubs)
		for group, management := range m.column[n][:len(scratch)] {
			scratch[group] = min(scratch[group], management+offset)
		}
	}
	for group, least := range scratch {
		cost += m.weight[group] * least
	}
	return cost
}

// roundoff is more than the error of any sum over the model whose terms' sizes add up to magnitude.
func (m *model) roundoff(magnitude float64) float64 {
	return magnitude * float64(len(m.weight)+2*len(m.column)+16) * 0x1p-50
}

// certain turns a float that is no more than some plans' exact costs above base into a Cost that
// none of them is below.
func (m *model) certain(bound float64) Cost {
	if bound <= 0 || math.IsNaN(bound) {
		return m.base
	}
	bound = min(bound, float64(maxCost))
	if m.grain == 0 {
		return m.base + Cost(bound)
	}
	return m.base + (Cost(math.Ceil(bound))+m.grain-1)/m.grain*m.grain
}

func sumAt(row []float64, places []int) (sum float64) {
	for _, at := range places {
		sum += row[at]
	}
	return sum
}

// ascending returns the given places in the order of their keys, and of equals the lowest first.
func ascending(places []int, keys []float64) []int {
	return slices.SortedFunc(slices.Values(places), func(a, b int) int { return cmp.Or(cmp.Compare(keys[a], keys[b]), a-b) })
}
