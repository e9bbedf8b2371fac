package chart

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"testing"
)

func TestTicksAreRoundAndCoverTheValues(t *testing.T) {
	for _, c := range []struct {
		axis   Axis
		values []float64
		want   string
	}{
		{Axis{}, []float64{2.3, 3.52}, "2 2.5 3 3.5 4"},
		{Axis{Zero: true, Percent: true}, []float64{0.7, 1}, "0% 20% 40% 60% 80% 100%"},
		{Axis{Whole: true}, []float64{1, 3}, "1 2 3"},
		{Axis{Log: true}, []float64{0.03, 0.2}, "0.02 0.05 0.1 0.2"},
		{Axis{Log: true}, []float64{1, 2e6}, "1 10 100 1000 10000 100000 1M 10M"},
		{Axis{Log: true}, []float64{10}, "10 20"},
		{Axis{Log: true}, []float64{0, 4}, "0 1 2 3 4"},
		{Axis{}, []float64{-0.3, 0.1}, "-0.3 -0.2 -0.1 0 0.1"},
		{Axis{}, nil, "0 0.2"},
	} {
		var got []string
		for _, tick := range c.axis.fit(c.values).ticks {
			got = append(got, c.axis.format(tick, 6))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%+v over %v: %v, want %s", c.axis, c.values, got, c.want)
		}
	}
}

func TestNamesStayTextAndOddValuesStayOut(t *testing.T) {
	const name = `<b>"A" & B</b>`
	series := []Series{
		{Name: name, Points: []Point{{X: 0, Y: 5, Low: 4, High: 6, Note: name}, {X: 1, Y: math.NaN()}, {X: 7, Y: 5}}},
		{Name: "none\x00", Points: []Point{{X: 1, Y: math.Inf(1)}}},
	}
	svg := Sheet(name, 2,
		Lines{Title: name, X: Axis{Label: name, Log: true}, Series: series}.Draw(),
		Bars{Title: name, Categories: []string{name, "b"}, Series: series}.Draw(),
		Lines{}.Draw(), Bars{}.Draw(),
	).SVG()
	if strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") {
		t.Error("a coordinate is not a number")
	}
	var texts, elements []string
	for decoder := xml.NewDecoder(strings.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.CharData:
			texts = append(texts, string(token))
		case xml.StartElement:
			elements = append(elements, token.Name.Local)
		}
	}
	if !slices.Contains(texts, name) || slices.Contains(elements, "b") {
		t.Errorf("the name did not stay text:\n%s", svg)
	}
}
