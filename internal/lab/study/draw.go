package study

import (
	"fmt"
	"math"
	"slices"

	"github.com/splicer-pcn/splicer/coordinator/placement"
	"github.com/splicer-pcn/splicer/internal/base/chart"
)

const (
	// The picture is a square map below a heading, with a key to its right.
	mapSize, headHeight, keyWidth, keyRow = 760, 64, 300, 20
	// Beyond these, lines would only blot the picture out.
	mostSpokes, mostChannels, mostMeshed = 1000, 2000, 64
	mostInKey                            = 28
)

// picture is a plan being drawn.
type picture struct {
	*Problem
	canvas *chart.Canvas
	stars  []*star
	zoom   float64
	key    []string // what the marks mean
}

// Draw draws a plan as SVG: each hub amid its clients, the nearest innermost, and the hubs joined.
func (p *Problem) Draw(result placement.Result) string {
	in := p.Instance
	title := fmt.Sprintf("%s for %s, from %s", Count(len(result.Hubs), "hub"), Count(len(in.Clients), "client"), Count(len(in.Candidates), "candidate"))
	stars, reach := layOut(in, result.Plan)
	d := &picture{Problem: p, canvas: chart.NewCanvas(mapSize+keyWidth, headHeight+mapSize, title), stars: stars, zoom: (mapSize/2 - 16) / reach}
	proof := "proved optimal"
	if !result.Optimal {
		proof = fmt.Sprintf("no plan costs less than %v", result.LowerBound)
	}
	d.canvas.Text(chart.XY{X: 16, Y: 24}, chart.Start, 18, chart.Ink, title)
	d.canvas.Text(chart.XY{X: 16, Y: 48}, chart.Start, 13, chart.Muted,
		fmt.Sprintf("cost %v = management %v + ω %v × synchronization %v; %s", result.Cost, result.ManagementCost, in.Omega, result.SyncCost, proof))
	d.channels()
	d.mesh()
	for i, s := range stars {
		d.star(i, s)
	}
	d.legend()
	return d.canvas.SVG()
}

func (d *picture) at(position chart.XY) chart.XY {
	return chart.XY{X: mapSize/2 + d.zoom*position.X, Y: headHeight + mapSize/2 + d.zoom*position.Y}
}

// channels draws the topology's own channels, faintly.
func (d *picture) channels() {
	if d.graph == nil || len(d.graph.Channels) > mostChannels {
		return
	}
	seats := map[string]chart.XY{}
	for _, s := range d.stars {
		seats[d.Instance.Candidates[s.hub]] = d.at(s.centre)
		for rank, client := range s.clients {
			seats[d.Instance.Clients[client]] = d.at(s.seat(rank))
		}
		for rank, n := range s.idle {
			seats[d.Instance.Candidates[n]] = d.at(s.seat(len(s.clients) + rank))
		}
	}
	var runs [][]chart.XY
	for _, c := range d.graph.Channels {
		if from, placed := seats[d.graph.Names[c.A]]; placed {
			runs = append(runs, []chart.XY{from, seats[d.graph.Names[c.B]]})
		}
	}
	d.canvas.Lines(chart.Stroke{Colour: chart.Muted, Width: 0.5, Opacity: 0.2}, runs...)
	d.key = append(d.key, "Faint lines are the topology's channels.")
}

// mesh joins the hubs, which all keep each other in step.
func (d *picture) mesh() {
	if len(d.stars) < 2 || len(d.stars) > mostMeshed {
		return
	}
	var runs [][]chart.XY
	for i, a := range d.stars {
		for _, b := range d.stars[:i] {
			runs = append(runs, []chart.XY{d.at(a.centre), d.at(b.centre)})
		}
	}
	thinning := math.Sqrt(float64(len(d.stars)))
	d.canvas.Lines(chart.Stroke{Colour: chart.Ink, Width: 4 / thinning, Opacity: 1.1 / thinning}, runs...)
	d.key = append(d.key, "Lines between hubs are synchronization.")
}

func (d *picture) star(i int, s *star) {
	in, hue, centre, dot := d.Instance, chart.Hue(i), d.at(s.centre), min(0.6*d.zoom, 5)
	var seats []chart.XY
	var spokes [][]chart.XY
	for rank := range s.clients {
		seats = append(seats, d.at(s.seat(rank)))
		spokes = append(spokes, []chart.XY{centre, seats[rank]})
	}
	if len(in.Clients) <= mostSpokes {
		d.canvas.Lines(chart.Stroke{Colour: hue, Width: 1, Opacity: 0.6}, spokes...)
		for rank, client := range s.clients {
			d.canvas.Disc(seats[rank], dot, hue, hue, fmt.Sprintf("%s: cost %v", in.Clients[client], in.Management[client][s.hub]))
		}
	} else {
		d.canvas.Dots(hue, dot, seats)
	}
	for rank, n := range s.idle {
		d.canvas.Disc(d.at(s.seat(len(s.clients)+rank)), max(dot, 2.5), chart.Paper, chart.Ink, in.Candidates[n]+": does not serve")
	}
	size := min(0.8*s.core*d.zoom, 14)
	d.canvas.Disc(centre, size, chart.Paper, hue, fmt.Sprintf("%s: %s", in.Candidates[s.hub], Count(len(s.clients), "client")))
	d.canvas.Text(centre, chart.Middle, math.Round(1.1*size), chart.Ink, fmt.Sprint(i+1))
}

func (d *picture) legend() {
	at := chart.XY{X: mapSize + 16, Y: headHeight + 24}
	row := func(colour chart.Colour, left, right string) {
		d.canvas.Text(at, chart.Start, 12, colour, left)
		d.canvas.Text(chart.XY{X: mapSize + keyWidth - 16, Y: at.Y}, chart.End, 12, colour, right)
		at.Y += keyRow
	}
	row(chart.Muted, "hub", "clients")
	for i, s := range d.stars[:min(len(d.stars), mostInKey)] {
		name := d.Instance.Candidates[s.hub]
		d.canvas.Disc(chart.XY{X: at.X - 10, Y: at.Y}, 5, chart.Hue(i), chart.Paper, name)
		if letters := []rune(name); len(letters) > 24 {
			name = string(letters[:15]) + "…" + string(letters[len(letters)-6:])
		}
		row(chart.Ink, fmt.Sprintf("%d: %s", i+1, name), fmt.Sprint(len(s.clients)))
	}
	if more := len(d.stars) - mostInKey; more > 0 {
		row(chart.Muted, fmt.Sprintf("and %d more", more), "")
	}
	at.Y += keyRow
	d.key = append(d.key, "Dots are clients, the nearest innermost.")
	if len(d.stars) < len(d.Instance.Candidates) {
		d.key = append(d.key, "Rings are candidates that do not serve.")
	}
	for _, line := range slices.Backward(d.key) {
		row(chart.Muted, line, "")
	}
}
