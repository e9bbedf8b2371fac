// Package chart draws line charts, bar charts and free pictures as SVG. A picture needs no script
// or font from outside, follows the reader's light or dark scheme, and can stand alone as a file
// or inside an HTML page. All text is escaped.
package chart

import (
	"encoding/xml"
	"fmt"
	"strings"
	"unicode/utf8"
)

// Colour is a CSS colour.
type Colour string

// The colours that follow the reader's scheme.
const (
	Ink   Colour = "var(--ink)"
	Muted Colour = "var(--muted)"
	Grid  Colour = "var(--grid)"
	Paper Colour = "var(--paper)"
)

const style = `<style>.chart{--ink:#1f2328;--muted:#59636e;--grid:#dde2e7;--paper:#fff;font-family:system-ui,sans-serif;max-width:100%;height:auto}` +
	`@media (prefers-color-scheme:dark){.chart{--ink:#e6edf3;--muted:#9ba5b0;--grid:#30363d;--paper:#0d1117}}</style>`

// palette starts from Okabe and Ito's colours for colour-blind readers, and shows on either paper.
var palette = []Colour{"#1f83c4", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#8d6fd1", "#8c8c8c"}

// Hue returns the colour of the i-th series. Beyond the palette, hues step round the wheel.
func Hue(i int) Colour {
	if i < len(palette) {
		return palette[i]
	}
	return Colour(fmt.Sprintf("hsl(%d,55%%,%d%%)", i*137%360, 42+i%3*9))
}

// Anchor is the part of a text that lies at its position.
type Anchor string

// The anchors.
const (
	Start  Anchor = "start"
	Middle Anchor = "middle"
	End    Anchor = "end"
)

// Canvas is a picture, with its origin at the top left.
type Canvas struct {
	width, height float64
	title         string
	body          strings.Builder
}

// NewCanvas starts a picture. The title is what a screen reader says of it.
func NewCanvas(width, height float64, title string) *Canvas {
	return &Canvas{width: width, height: height, title: title}
}

// SVG returns the picture as one svg element.
func (c *Canvas) SVG() string {
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" class="chart" role="img" aria-label="%s" width="%g" height="%g" viewBox="0 0 %[2]g %[3]g">`+
		"\n%s\n"+`<rect width="100%%" height="100%%" style="fill:%s"/>`+"\n%s</svg>\n", escape(c.title), c.width, c.height, style, Paper, c.body.String())
}

// Sheet sets pictures side by side, in rows of so many columns.
func Sheet(title string, columns int, pictures ...*Canvas) *Canvas {
	sheet := &Canvas{title: title}
	var x, y float64
	for i, picture := range pictures {
		if i%max(1, columns) == 0 {
			x, y = 0, sheet.height
		}
		sheet.add(`<g transform="translate(%g %g)">`+"\n%s</g>", x, y, picture.body.String())
		x += picture.width
		sheet.width, sheet.height = max(sheet.width, x), max(sheet.height, y+picture.height)
	}
	return sheet
}

func (c *Canvas) add(format string, args ...any) { fmt.Fprintf(&c.body, format+"\n", args...) }

// XY is a position on a canvas.
type XY struct{ X, Y float64 }

// Stroke is how a line is drawn. An Opacity of 0 means solid.
type Stroke struct {
	Colour         Colour
	Width, Opacity float64
}

// Lines draws each run of positions as a line.
func (c *Canvas) Lines(stroke Stroke, runs ...[]XY) {
	var path strings.Builder
	for _, run := range runs {
		command := 'M'
		for _, at := range run {
			fmt.Fprintf(&path, "%c%.1f %.1f", command, at.X, at.Y)
			command = 'L'
		}
	}
	if stroke.Opacity == 0 {
		stroke.Opacity = 1
	}
	c.add(`<path d="%s" style="fill:none;stroke:%s;stroke-width:%.2g;stroke-opacity:%.2g;stroke-linejoin:round"/>`, path.String(), stroke.Colour, stroke.Width, stroke.Opacity)
}

// Dots draws many small discs, at little cost in size.
func (c *Canvas) Dots(colour Colour, radius float64, centres []XY) {
	var path strings.Builder
	for _, at := range centres {
		fmt.Fprintf(&path, "M%.1f %.1fh0", at.X, at.Y)
	}
	c.add(`<path d="%s" style="stroke:%s;stroke-width:%.2g;stroke-linecap:round"/>`, path.String(), colour, 2*radius)
}

// Disc draws a disc with a rim, which shows hint when it is pointed at.
func (c *Canvas) Disc(at XY, radius float64, fill, rim Colour, hint string) {
	c.add(`<circle cx="%.1f" cy="%.1f" r="%.1f" style="fill:%s;stroke:%s;stroke-width:1.2"><title>%s</title></circle>`, at.X, at.Y, radius, fill, rim, escape(hint))
}

func (c *Canvas) box(at XY, width, height float64, fill Colour, hint string) {
	c.add(`<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" style="fill:%s"><title>%s</title></rect>`, at.X, at.Y, width, height, fill, escape(hint))
}

// Text writes a line whose middle is level with at. A halo keeps it readable over other marks.
func (c *Canvas) Text(at XY, anchor Anchor, size float64, colour Colour, text string) {
	c.add(`<text x="%.1f" y="%.1f" text-anchor="%s" font-size="%g" style="fill:%s;stroke:%s;stroke-width:3;stroke-linejoin:round;paint-order:stroke">%s</text>`,
		at.X, at.Y+size*0.35, anchor, size, colour, Paper, escape(text))
}

// textWidth is a generous guess, since the reader's font is not known.
func textWidth(text string, size float64) float64 {
	return 0.6 * size * float64(utf8.RuneCountInString(text))
}

func escape(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder cannot fail
	return escaped.String()
}
