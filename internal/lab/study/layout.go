package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/chart"
)

// star is a hub and those around it. Its lengths are in units of the room that one node takes.
type star struct {
	hub int
	// clients are nearest first. idle are the candidates that do not serve and are nearest to this hub.
	clients, idle []int
	centre        chart.XY
	core, radius  float64 // of the clearing for the hub itself, and of the whole star
}

// layOut sets the plan's stars in a ring round the origin, and returns how far they reach.
func layOut(in *placement.Instance, plan placement.Plan) (stars []*star, reach float64) {
	apart := func(a, b int) float64 {
		return in.Sync[a][b].Float() + in.Sync[b][a].Float() + in.SyncFixed[a][b].Float() + in.SyncFixed[b][a].Float()
	}
	nearest := func(to int, among []int) int {
		return slices.MinFunc(among, func(a, b int) int { return cmp.Compare(apart(to, a), apart(to, b)) })
	}
	// Going to the nearest hub each time keeps neighbours in the network neighbours in the ring.
	byHub := make([]*star, len(in.Candidates))
	for hub, left := plan.Hubs[0], slices.Clone(plan.Hubs); len(left) > 0; {
		if len(stars) > 0 {
			hub = nearest(hub, left)
		}
		byHub[hub], left = &star{hub: hub}, slices.DeleteFunc(left, func(n int) bool { return n == hub })
		stars = append(stars, byHub[hub])
	}
	for client, hub := range plan.Assignment {
		byHub[hub].clients = append(byHub[hub].clients, client)
	}
	for n, own := range byHub {
		if own == nil {
			s := byHub[nearest(n, plan.Hubs)]
			s.idle = append(s.idle, n)
		}
	}
	core := max(1.5, math.Sqrt(float64((len(in.Clients)+len(in.Candidates))*max(12, len(stars))))/60)
	for _, s := range stars {
		slices.SortStableFunc(s.clients, func(a, b int) int { return cmp.Compare(in.Management[a][s.hub], in.Management[b][s.hub]) })
		s.core = core
		s.radius = s.distance(len(s.clients)+len(s.idle)) + 1
	}
	if len(stars) > 1 {
		ring(stars)
	}
	return stars, centre(stars)
}

// centre moves the middle of the stars' extent to the origin, and returns how far they then reach.
func centre(stars []*star) (reach float64) {
	var low, high chart.XY
	for _, s := range stars {
		low = chart.XY{X: min(low.X, s.centre.X-s.radius), Y: min(low.Y, s.centre.Y-s.radius)}
		high = chart.XY{X: max(high.X, s.centre.X+s.radius), Y: max(high.Y, s.centre.Y+s.radius)}
	}
	for _, s := range stars {
		s.centre = chart.XY{X: s.centre.X - (low.X+high.X)/2, Y: s.centre.Y - (low.Y+high.Y)/2}
	}
	return max(high.X-low.X, high.Y-low.Y) / 2
}

// ring sets the stars on the smallest circle on which they do not touch.
func ring(stars []*star) {
	const spacing = 1.15
	var largest float64
	for _, s := range stars {
		largest = max(largest, s.radius)
	}
	// A star takes up the angle between its two tangents from the origin.
	angle := func(s *star, circle float64) float64 { return 2 * math.Asin(min(1, spacing*s.radius/circle)) }
	circle, taken := spacing*largest, math.Inf(1)
	for taken > 2*math.Pi {
		circle, taken = circle*1.02, 0
		for _, s := range stars {
			taken += angle(s, circle)
		}
	}
	turn := math.Pi - math.Pi*angle(stars[0], circle)/taken
	for _, s := range stars {
		half := math.Pi * angle(s, circle) / taken
		s.centre, turn = chart.XY{X: circle * math.Cos(turn+half), Y: circle * math.Sin(turn+half)}, turn+2*half
	}
}

func (s *star) distance(rank int) float64 { return math.Sqrt(s.core*s.core + float64(rank)) }

// seat places nodes as a sunflower does its seeds, which fills a disc evenly from the middle out.
func (s *star) seat(rank int) chart.XY {
	turn := float64(rank) * math.Pi * (3 - math.Sqrt(5))
	return chart.XY{X: s.centre.X + s.distance(rank)*math.Cos(turn), Y: s.centre.Y + s.distance(rank)*math.Sin(turn)}
}
