package chart

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// A chart's size, without its legend, and its type sizes.
const (
	chartWidth, chartHeight       = 560, 360
	titleSize, textSize, noteSize = 15, 12, 11
)

// Point is one measurement. One whose X or Y is not a finite number is left out.
type Point struct {
	X, Y float64
	// Low and High are the spread of Y. It is drawn if they differ.
	Low, High float64
	// Note is written beside the point, where there is room.
	Note string
}

// Series is the points of one colour. Its colour follows from its place among the chart's series.
type Series struct {
	Name   string
	Points []Point
}

// Lines is a chart of series whose points are joined in the order given.
type Lines struct {
	Title  string
	X, Y   Axis
	Series []Series
}

// Bars is a chart with a group of bars for each category. A point's X is its category's index.
// One whose Y is NaN has its note in place of a bar, so that it is not taken for zero.
type Bars struct {
	Title      string
	Categories []string
	Y          Axis
	Series     []Series
}

// Draw draws the chart.
func (l Lines) Draw() *Canvas {
	series := drawable(l.Series)
	var xs []float64
	for _, s := range series {
		for _, point := range s.Points {
			xs = append(xs, point.X)
		}
	}
	f, x := newFrame(l.Title, l.X.Label, l.Y, series), l.X.fit(xs)
	for _, tick := range x.ticks {
		at := x.place(tick, f.left, f.right)
		f.Lines(Stroke{Colour: Grid, Width: 1}, []XY{{at, f.top}, {at, f.bottom}})
		f.Text(XY{at, f.bottom + 14}, Middle, textSize, Muted, x.format(tick, 6))
	}
	place := func(point Point) XY { return XY{x.place(point.X, f.left, f.right), f.level(point.Y)} }
	// The first series goes on top.
	for i, s := range slices.Backward(series) {
		var run []XY
		for _, point := range s.Points {
			run = append(run, place(point))
		}
		f.Lines(Stroke{Colour: Hue(i), Width: 2}, run)
		for j, point := range s.Points {
			f.spread(run[j].X, point, Hue(i))
			f.Disc(run[j], 3.5, Hue(i), Paper, f.hint(s, x.format(point.X, 4), point))
		}
	}
	for _, s := range series {
		for _, point := range s.Points {
			f.note(place(point), point.Note)
		}
	}
	return f.Canvas
}

// Draw draws the chart.
func (b Bars) Draw() *Canvas {
	b.Y.Zero = true
	series := drawable(b.Series)
	f := newFrame(b.Title, "", b.Y, series)
	room := (f.right - f.left) / float64(max(1, len(b.Categories)))
	width := min(56, 0.8*room/float64(max(1, len(series))))
	for i, category := range b.Categories {
		lines := []string{category}
		if textWidth(category, textSize) > room {
			lines = strings.SplitN(category, " ", 2)
		}
		for j, line := range lines {
			f.Text(XY{f.left + (float64(i)+0.5)*room, f.bottom + 14*float64(j+1)}, Middle, textSize, Muted, line)
		}
	}
	leftOf := func(i int, point Point) float64 {
		return f.left + (point.X+0.5)*room + (float64(i)-float64(len(series))/2)*width
	}
	for i, s := range series {
		for _, point := range b.Series[i].Points {
			if math.IsNaN(point.Y) && point.Note != "" && point.X >= 0 && point.X < float64(len(b.Categories)) {
				f.Text(XY{leftOf(i, point) + width/2, f.bottom - 10}, Middle, titleSize, Hue(i), point.Note)
			}
		}
		for _, point := range s.Points {
			if point.X < 0 || int(point.X) >= len(b.Categories) {
				continue
			}
			left := leftOf(i, point)
			end, foot := f.level(point.Y), f.level(max(0, f.y.low))
			f.box(XY{left + width/20, min(end, foot)}, 0.9*width, math.Abs(foot-end), Hue(i), f.hint(s, b.Categories[int(point.X)], point))
			f.spread(left+width/2, point, Ink)
			if value := f.y.format(point.Y, 3); textWidth(value, noteSize) <= width {
				f.Text(XY{left + width/2, f.level(max(point.Y, point.High)) - 9}, Middle, noteSize, Ink, value)
			}
		}
	}
	return f.Canvas
}

func drawable(all []Series) []Series {
	all = slices.Clone(all)
	for i, s := range all {
		all[i].Points = slices.DeleteFunc(slices.Clone(s.Points), func(p Point) bool {
			sum := p.X + p.Y + p.Low + p.High
			return math.IsNaN(sum) || math.IsInf(sum, 0)
		})
	}
	return all
}

// frame is what all charts share: the title, the legend, the axes' labels and the level lines.
type frame struct {
	*Canvas
	y                        scale
	left, right, top, bottom float64
	notes                    [][2]XY // the corners of those written so far
}

func newFrame(title, xLabel string, y Axis, series []Series) *frame {
	var ys []float64
	for _, s := range series {
		for _, point := range s.Points {
			ys = append(ys, point.Y)
			if point.Low != point.High {
				ys = append(ys, point.Low, point.High)
			}
		}
	}
	f := &frame{Canvas: NewCanvas(chartWidth, chartHeight, title), y: y.fit(ys), right: chartWidth - 28, top: 48}
	f.Text(XY{12, 20}, Start, titleSize, Ink, title)
	if len(series) > 1 {
		f.legend(series)
	}
	f.bottom = f.height - 48
	for _, tick := range f.y.ticks {
		f.left = max(f.left, 38+textWidth(f.y.format(tick, 6), textSize))
	}
	for _, tick := range f.y.ticks {
		f.Lines(Stroke{Colour: Grid, Width: 1}, []XY{{f.left, f.level(tick)}, {f.right, f.level(tick)}})
		f.Text(XY{f.left - 8, f.level(tick)}, End, textSize, Muted, f.y.format(tick, 6))
	}
	f.Text(XY{(f.left + f.right) / 2, f.bottom + 34}, Middle, textSize, Ink, xLabel)
	f.add(`<g transform="rotate(-90)">`)
	f.Text(XY{-(f.top + f.bottom) / 2, 18}, Middle, textSize, Ink, y.Label)
	f.add(`</g>`)
	return f
}

// legend lists the series below the title, and makes the picture taller by the rows that takes.
func (f *frame) legend(series []Series) {
	at := XY{18, 44}
	for i, s := range series {
		width := 34 + textWidth(s.Name, textSize)
		if i > 0 && at.X+width > chartWidth {
			at = XY{18, at.Y + 18}
		}
		f.Disc(at, 5, Hue(i), Paper, s.Name)
		f.Text(XY{at.X + 10, at.Y}, Start, textSize, Ink, s.Name)
		at.X += width
	}
	f.height, f.top = f.height+at.Y+26-f.top, at.Y+26
}

func (f *frame) level(value float64) float64 { return f.y.place(value, f.bottom, f.top) }

func (f *frame) spread(x float64, point Point, colour Colour) {
	if point.Low != point.High {
		low, high := f.level(point.Low), f.level(point.High)
		f.Lines(Stroke{Colour: colour, Width: 1.2}, []XY{{x, low}, {x, high}}, []XY{{x - 3, low}, {x + 3, low}}, []XY{{x - 3, high}, {x + 3, high}})
	}
}

func (f *frame) hint(s Series, x string, point Point) string {
	hint := fmt.Sprintf("%s at %s: %s", s.Name, x, f.y.format(point.Y, 6))
	if point.Low != point.High {
		hint += fmt.Sprintf(" (%s to %s)", f.y.format(point.Low, 4), f.y.format(point.High, 4))
	}
	return strings.TrimSpace(hint + " " + point.Note)
}

// note writes above a point, unless that would cover another note.
func (f *frame) note(point XY, text string) {
	width := textWidth(text, noteSize)
	from := XY{min(point.X+6, chartWidth-width), point.Y - 16}
	to := XY{from.X + width, from.Y + noteSize + 1}
	if text == "" || slices.ContainsFunc(f.notes, func(other [2]XY) bool {
		return from.X < other[1].X && other[0].X < to.X && from.Y < other[1].Y && other[0].Y < to.Y
	}) {
		return
	}
	f.notes = append(f.notes, [2]XY{from, to})
	f.Text(XY{from.X, (from.Y + to.Y) / 2}, Start, noteSize, Ink, text)
}
