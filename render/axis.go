package render

import (
	"math"
	"strconv"

	"brink/sim/chart"
)

// An axis maps values to points. low and high are logarithms if it is logarithmic.
type axis struct {
	log       bool
	low, high float64
	from, to  float64 // the points at which low and high lie
}

// newAxis spans the axis's own range or, if it has none, the values.
func newAxis(a chart.Axis, values func(yield func(float64) bool)) axis {
	x := axis{log: a.Log, low: math.Inf(1), high: math.Inf(-1)}
	if a.Min != a.Max {
		x.low, x.high = x.scaled(a.Min), x.scaled(a.Max)
		return x
	}
	for value := range values {
		if v := x.scaled(value); !math.IsNaN(v) {
			x.low, x.high = min(x.low, v), max(x.high, v)
		}
	}
	switch margin := 0.05 * (x.high - x.low); {
	case x.low > x.high:
		x.low, x.high = 0, 1
	case margin == 0:
		x.low, x.high = x.low-0.5, x.high+0.5
	default:
		x.low, x.high = x.low-margin, x.high+margin
	}
	return x
}

// scaled is NaN for a value that has no place on the axis.
func (a axis) scaled(value float64) float64 {
	switch {
	case math.IsInf(value, 0), a.log && value <= 0:
		return math.NaN()
	case a.log:
		return math.Log10(value)
	}
	return value
}

func (a axis) at(value float64) float64 { return a.atScaled(a.scaled(value)) }

func (a axis) atScaled(v float64) float64 { return a.from + (v-a.low)/(a.high-a.low)*(a.to-a.from) }

// A tick is a labelled value, at a point. power is set as a superscript.
type tick struct {
	at           float64
	label, power string
}

// ticks returns round values at least gap points apart.
func (a axis) ticks(gap float64) (ticks []tick) {
	step := gap * (a.high - a.low) / math.Abs(a.to-a.from)
	if !(step > 0) || math.IsInf(step, 0) {
		return nil
	}
	if a.log {
		step = math.Ceil(step)
	} else {
		step = roundUp(step)
	}
	for i := math.Ceil(a.low/step - 1e-9); i*step <= a.high+step*1e-9 && len(ticks) < 50; i++ {
		t, v := tick{at: a.atScaled(i * step)}, i*step
		switch {
		case !a.log:
			t.label = short(v, step)
		case a.low > -3 && a.high < 5:
			t.label = short(math.Pow(10, v), math.Pow(10, v))
		case v == 0:
			t.label = "1"
		default:
			t.label, t.power = "10", strconv.Itoa(int(v))
		}
		ticks = append(ticks, t)
	}
	return ticks
}

// roundUp returns the least of 1, 2 and 5 times a power of ten that is at least x.
func roundUp(x float64) float64 {
	decade := math.Pow(10, math.Floor(math.Log10(x)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*decade >= x {
			return factor * decade
		}
	}
	return 10 * decade
}

// short writes a multiple of step in few characters.
func short(v, step float64) string {
	switch {
	case v == 0:
		return "0"
	case step >= 1e6:
		return short(v/1e6, step/1e6) + "M"
	case step >= 2e3:
		return short(v/1e3, step/1e3) + "k"
	}
	return strconv.FormatFloat(v, 'f', max(0, int(-math.Floor(math.Log10(step)+1e-9))), 64)
}
