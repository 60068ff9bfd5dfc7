package experiment

import (
	"math"
	"slices"

	"brink/internal/finitesize"
	"brink/internal/text"
	"brink/sim/chart"
	"brink/sim/message"
)

// ScalingCharts returns the names of a [Scaling]'s charts: the exponents against
// the nodes, the collapse, and each of the three exponents against its range.
func ScalingCharts() []string {
	return []string{"exponents", "size-collapse", "size-range", "duration-range", "scaling-range"}
}

// branchingProcess holds the three exponents of a critical branching process.
func branchingProcess() [3]float64 { return [3]float64{1.5, 2, 2} }

// inkOf tells series apart, and goes round if there are many.
func inkOf(series int) chart.Ink { return chart.Ink(series % int(chart.Grey)) }

// Chart draws one of [ScalingCharts].
func (s *Scaling) Chart(name string, view message.View, _ *message.Status) func() chart.Chart {
	switch l, which := text.For(view.Language), slices.Index(ScalingCharts(), name); which {
	case -1:
		return nil
	case 0:
		return func() chart.Chart { return s.exponentsChart(s.Sizes(view), l) }
	case 1:
		return func() chart.Chart { return collapseChart(s.Sizes(view), l) }
	default:
		return func() chart.Chart { return windowsChart(name, which-2, s.Sizes(view), l) }
	}
}

// addErrorBar adds an upright stroke of one error to each side of a point.
func addErrorBar(strokes *chart.Series, x, y, standardError float64) {
	strokes.X, strokes.Y = append(strokes.X, x, x, math.NaN()), append(strokes.Y, y-standardError, y+standardError, math.NaN())
}

// joined returns points on a line, with their error bars.
func joined(label string, ink chart.Ink, x, y, errors []float64) []chart.Series {
	strokes := chart.Series{Ink: ink}
	for i := range x {
		addErrorBar(&strokes, x[i], y[i], errors[i])
	}
	return []chart.Series{{Style: chart.Dashed, Ink: ink, X: x, Y: y}, strokes, {Label: label, Style: chart.Points, Ink: ink, X: x, Y: y}}
}

func (s *Scaling) exponentsChart(sizes []finitesize.Size, l *text.Language) chart.Chart {
	c := chart.Chart{
		Title: l.Say("chart.exponents"), Note: l.Say("chart.exponents.note"),
		X:     chart.Axis{Label: l.Say("chart.exponents.x"), Log: true, Min: float64(s.setups[0].Nodes) / 3, Max: 3 * float64(s.setups[len(s.setups)-1].Nodes)},
		Y:     chart.Axis{Label: l.Say("chart.exponents.y")},
		Marks: []chart.Mark{{Kind: chart.Horizontal, Ink: chart.Grey, At: 1.5}, {Kind: chart.Horizontal, Ink: chart.Grey, At: 2}},
	}
	for which, key := range []string{"size", "duration", "scaling"} {
		var x, y, errors []float64
		for _, size := range sizes {
			if e := size.Exponents()[which]; e.Known() && e.Verdict == "" {
				x, y, errors = append(x, float64(size.Nodes)), append(y, *e.Exponent), append(errors, *e.Error)
			}
		}
		c.Series = append(c.Series, joined(l.Say("chart.exponents."+key), inkOf(which), x, y, errors)...)
	}
	c.Y.Min, c.Y.Max = span(c.Series, 1.3, 2.2)
	return c
}

// span widens a span until it holds every point.
func span(series []chart.Series, low, high float64) (float64, float64) {
	for _, s := range series {
		for _, y := range s.Y {
			if !math.IsNaN(y) {
				low, high = min(low, y-0.05), max(high, y+0.05)
			}
		}
	}
	return low, high
}

func collapseChart(sizes []finitesize.Size, l *text.Language) chart.Chart {
	collapse := finitesize.NewCollapse(sizes)
	c := chart.Chart{
		Title: l.Say("chart.size-collapse"), Note: collapseSentence(collapse, l),
		X: chart.Axis{Label: l.Say("chart.size-collapse.x"), Log: true}, Y: chart.Axis{Label: l.Say("chart.size-collapse.y"), Log: true},
	}
	for i := 0; i < len(sizes) && collapse.Known(); i++ {
		x, y := collapse.Rescale(sizes[i])
		c.Series = append(c.Series, chart.Series{Label: l.Say("series.nodes", "nodes", sizes[i].Nodes), Ink: inkOf(i), X: x, Y: y})
	}
	return c
}

// windowsChart is one of the three exponents against the middle of its window.
func windowsChart(name string, which int, sizes []finitesize.Size, l *text.Language) chart.Chart {
	limit := branchingProcess()[which]
	c := chart.Chart{
		Title: l.Say("chart." + name), Note: l.Say("chart.windows.note"),
		X: chart.Axis{Label: l.Say("chart." + name + ".x"), Log: true}, Y: chart.Axis{Label: l.Say("chart.exponents.y")},
		Marks: []chart.Mark{{Kind: chart.Horizontal, Ink: chart.Grey, At: limit}},
	}
	for i, size := range sizes {
		var x, y, errors []float64
		for _, w := range size.Exponents()[which].Windows {
			x, y, errors = append(x, w.Middle()), append(y, w.Exponent), append(errors, w.Error)
			c.X.Min, c.X.Max = 4, max(c.X.Max, 1.5*w.Middle())
		}
		c.Series = append(c.Series, joined(l.Say("series.nodes", "nodes", size.Nodes), inkOf(i), x, y, errors)...)
	}
	c.Y.Min, c.Y.Max = span(c.Series, limit-0.3, limit+0.2)
	return c
}
