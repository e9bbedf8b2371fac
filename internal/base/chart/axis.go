package chart

import (
	"math"
	"slices"
	"strconv"
)

// Axis says how values are shown. Its range always holds all of them.
type Axis struct {
	Label string
	// Log spaces values by their ratio. It is ignored unless all are above zero.
	Log bool
	// Zero makes the range include zero.
	Zero bool
	// Percent shows 0.5 as 50%.
	Percent bool
	// Whole puts ticks only on whole numbers.
	Whole bool
}

// scale is an axis that has been fitted to values.
type scale struct {
	Axis
	low, high float64
	ticks     []float64
}

func (a Axis) fit(values []float64) scale {
	if a.Zero && !a.Log || len(values) == 0 {
		values = append(values, 0)
	}
	s := scale{Axis: a, low: slices.Min(values), high: slices.Max(values)}
	s.Log = s.Log && s.low > 0
	if s.Log {
		s.logTicks()
	} else {
		s.evenTicks()
	}
	s.low, s.high = s.ticks[0], s.ticks[len(s.ticks)-1]
	return s
}

// evenTicks covers the range in about five steps of 1, 2 or 5 times a power of ten.
func (s *scale) evenTicks() {
	width := max(s.high-s.low, 1e-3*math.Abs(s.high))
	if width == 0 {
		width = 1
	}
	power := math.Pow(10, math.Floor(math.Log10(width/6)))
	steps := []float64{power, 2 * power, 5 * power, 10 * power}
	step := steps[max(0, slices.IndexFunc(steps, func(step float64) bool { return width/step <= 6.01 }))]
	if s.Whole {
		step = max(step, 1)
	}
	first := math.Floor(s.low/step + 1e-9)
	for i := first; i <= max(math.Ceil(s.high/step-1e-9), first+1); i++ {
		s.ticks = append(s.ticks, i*step)
	}
}

// logTicks covers the range in powers of ten, with 2 and 5 between them if there is room.
func (s *scale) logTicks() {
	first, last := math.Floor(math.Log10(s.low)+1e-9), math.Ceil(math.Log10(s.high)-1e-9)
	multiples, stride := []float64{1}, max(1, math.Ceil((last-first)/8))
	if last-first <= 3 {
		multiples = []float64{1, 2, 5}
	}
	for exponent := first; ; exponent += stride {
		for _, multiple := range multiples {
			tick := multiple * math.Pow(10, exponent)
			if tick <= s.low*(1+1e-9) {
				s.ticks = nil
			}
			s.ticks = append(s.ticks, tick)
			if len(s.ticks) > 1 && tick >= s.high*(1-1e-9) {
				return
			}
		}
	}
}

// place maps a value to a coordinate between those of the two ends.
func (s scale) place(value, from, to float64) float64 {
	if s.Log {
		return from + (to-from)*math.Log(value/s.low)/math.Log(s.high/s.low)
	}
	return from + (to-from)*(value-s.low)/(s.high-s.low)
}

// format writes a value to so many significant digits.
func (a Axis) format(value float64, digits int) string {
	unit := ""
	switch {
	case a.Percent:
		value, unit = 100*value, "%"
	case math.Abs(value) >= 1e9:
		value, unit = value/1e9, "G"
	case math.Abs(value) >= 1e6:
		value, unit = value/1e6, "M"
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64) + unit
}
