package axis

import (
	"cmp"
	"slices"

	"brink/sim/chart"
)

// RightInk returns the ink of a chart's right-hand axis, which is that of the
// first series on it, and whether the chart has such an axis.
func RightInk(c *chart.Chart) (ink chart.Ink, used bool) {
	if i := slices.IndexFunc(c.Series, func(s chart.Series) bool { return s.OnY2 }); i >= 0 {
		return c.Series[i].Ink, true
	}
	return chart.Grey, false
}

// Aside returns the bars that stand outside a chart's x scale, as a series of one
// value each, and the label of their slot.
func Aside(c *chart.Chart) (bars []chart.Series, label string) {
	for _, series := range c.Series {
		if !series.Aside {
			continue
		}
		label = cmp.Or(label, series.Label)
		for _, y := range series.Y {
			series.X, series.Y = nil, []float64{y}
			bars = append(bars, series)
		}
	}
	return bars, label
}

// ByPrecedence returns the marks in the order in which their labels are given
// room: horizontal ones first, and then the rest from the last to the first.
func ByPrecedence(marks []chart.Mark) []chart.Mark {
	var horizontal, rest []chart.Mark
	for _, mark := range marks {
		if mark.Kind == chart.Horizontal {
			horizontal = append(horizontal, mark)
		} else {
			rest = append(rest, mark)
		}
	}
	slices.Reverse(rest)
	return append(horizontal, rest...)
}
