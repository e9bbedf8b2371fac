package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/splicer-pcn/splicer/internal/lab/sim"
)

// Winner is who did best by one measure, in one layout.
type Winner struct {
	Layout  string `json:"layout"`
	Measure string `json:"measure"`
	// Schemes has several names after a tie, and none if no scheme completed a payment.
	Schemes []string `json:"schemes"`
	Figure  Spread   `json:"figure"`
	// RunnersUp came next, and Clear says that they were behind with every seed.
	RunnersUp []string `json:"runners_up"`
	Next      Spread   `json:"next"`
	Clear     bool     `json:"clear"`

	metric metric
}

// contest is a way to win. Doing little is an easy way to be quick or quiet, so where the least wins, only
// schemes that complete at least half as many payments as the best take part.
type contest struct {
	measure, title string
	metric         metric
	least          bool
}

var contests = []contest{
	{"success_ratio", "Most payments", success, false},
	{"volume_ratio", "Most value", volume, false},
	{"p50_ms", "Fastest", latency, true},
	{"messages", "Fewest messages", messages, true},
}

// Contests gives the titles of a layout's winners, in order.
func Contests() (titles []string) {
	for _, c := range contests {
		titles = append(titles, c.title)
	}
	return titles
}

// Winners names the winner of each contest, layout by layout.
func (r *Report) Winners() (winners []Winner) {
	cells := layoutExperiment().cells
	for entrants := range slices.Chunk(cells, len(sim.Schemes())) {
		for _, c := range contests {
			winners = append(winners, r.judge(c, entrants))
		}
	}
	return winners
}

func (r *Report) judge(c contest, all []cell) Winner {
	w := Winner{Layout: all[0].label, Measure: c.measure, Schemes: []string{}, RunnersUp: []string{}, metric: c.metric}
	mean := func(entrant cell, m metric) float64 { return r.measure(entrant.setting, m).Mean }
	var most float64
	for _, entrant := range all {
		most = max(most, mean(entrant, success))
	}
	entrants := slices.DeleteFunc(slices.Clone(all), func(entrant cell) bool {
		return mean(entrant, success) == 0 || c.least && mean(entrant, success) < most/2
	})
	sign := 1.0
	if c.least {
		sign = -1
	}
	slices.SortStableFunc(entrants, func(a, b cell) int { return cmp.Compare(sign*mean(b, c.metric), sign*mean(a, c.metric)) })
	// Figures that print alike are a tie.
	take := func() (names []string, figure Spread, best setting) {
		if len(entrants) == 0 {
			return []string{}, missing, best
		}
		best = entrants[0].setting
		figure = r.measure(best, c.metric)
		for len(entrants) > 0 && c.metric.number(mean(entrants[0], c.metric)) == c.metric.number(figure.Mean) {
			names = append(names, entrants[0].series)
			entrants = entrants[1:]
		}
		return names, figure, best
	}
	var first, second setting
	w.Schemes, w.Figure, first = take()
	w.RunnersUp, w.Next, second = take()
	if len(w.RunnersUp) > 0 {
		lead := r.spread(func(seed int) float64 {
			return sign * (c.metric.of(r.results[first][seed]) - c.metric.of(r.results[second][seed]))
		})
		w.Clear = lead.Low > 0
	}
	return w
}

// Names says who won, for people.
func (w Winner) Names() string { return cmp.Or(strings.Join(w.Schemes, " = "), "nobody") }

// Score says by how much, for people.
func (w Winner) Score() string {
	if len(w.Schemes) == 0 {
		return "no payment completed"
	}
	return w.metric.number(w.Figure.Mean) + w.metric.unit
}

// Margin says who came next, for people.
func (w Winner) Margin() string {
	if len(w.RunnersUp) == 0 {
		return ""
	}
	text := fmt.Sprintf("then %s, %s%s", strings.Join(w.RunnersUp, " = "), w.metric.number(w.Next.Mean), w.metric.unit)
	if !w.Clear {
		text += "; too close to call"
	}
	return text
}
