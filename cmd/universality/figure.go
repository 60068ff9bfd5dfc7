package main

import (
	"math"

	"brink/cmd/internal/figure"
	"brink/internal/experiment"
	"brink/internal/finitesize"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/words"
)

func draw(all []*study) figure.Figure {
	large, names := all[1], experiment.ScalingCharts()
	panel := func(name string) chart.Chart { return large.Chart(name, message.View{}, nil)() }
	sizes := large.sizes()
	exact := branching(sizes[len(sizes)-1]).Ranges
	return figure.Figure{
		Columns: 2,
		Caption: "Strokes are one standard error over networks. Panels C to F are the local rule.",
		Panels: []chart.Chart{
			settled(all), exponents(all), panel(names[0]), panel(names[1]),
			withBranching(panel(names[3]), exact.Duration), withBranching(panel(names[4]), exact.Scaling),
		},
	}
}

// byRule has a row for each rule at its smallest size, and a series for each label.
// value returns NaN for a number that is not known.
func byRule(all []*study, labels []string, value func(size finitesize.Size, series int) finitesize.Mean) chart.Chart {
	c := chart.Chart{Y: chart.Axis{Min: -0.6, Max: float64(len(all)), Hidden: true}, Note: words.Counted(all[0].nodes[0], "node")}
	for series, label := range labels {
		ink := chart.Ink(series)
		points, strokes := chart.Series{Label: label, Style: chart.Points, Ink: ink}, chart.Series{Ink: ink}
		for i, s := range all {
			m, y := value(s.sizes()[0], series), float64(len(all)-1-i)-0.18*(float64(series)-float64(len(labels)-1)/2)
			points.X, points.Y = append(points.X, m.Mean), append(points.Y, y)
			strokes.X, strokes.Y = append(strokes.X, m.Mean-m.Error, m.Mean+m.Error, math.NaN()), append(strokes.Y, y, y, math.NaN())
		}
		c.Series = append(c.Series, strokes, points)
	}
	for i, s := range all {
		c.Marks = append(c.Marks, chart.Mark{Label: s.rule, Kind: chart.Horizontal, Ink: chart.Grey, At: float64(len(all) - 1 - i)})
	}
	return c
}

func settled(all []*study) chart.Chart {
	c := byRule(all, []string{"Links per node K", "Branching λ"}, func(size finitesize.Size, series int) finitesize.Mean {
		return [...]finitesize.Mean{size.Connectivity, size.Branching}[series]
	})
	c.Title, c.X = "Where each rule settles", chart.Axis{Label: "K and λ", Min: 0.5, Max: 3.5}
	return c
}

func exponents(all []*study) chart.Chart {
	c := byRule(all, []string{"Sizes τ", "Durations α", "Mean size"}, func(size finitesize.Size, series int) finitesize.Mean {
		if e := size.Exponents()[series]; e.Known() {
			return finitesize.Mean{Mean: *e.Exponent, Error: *e.Error}
		}
		return finitesize.Mean{Mean: math.NaN()}
	})
	c.Title, c.X = "Its exponents", chart.Axis{Label: "Exponent", Min: 1, Max: 4}
	return c
}

// withBranching adds the exact process, as fitted on the same windows.
func withBranching(c chart.Chart, windows []finitesize.Window) chart.Chart {
	exact := chart.Series{Label: "Branching process", Ink: chart.Strong}
	for _, w := range windows {
		exact.X, exact.Y = append(exact.X, w.Middle()), append(exact.Y, w.Exponent)
		c.Y.Min = min(c.Y.Min, w.Exponent-0.05)
	}
	c.Series, c.Note = append(c.Series, exact), "Windows a factor of 4 wide"
	return c
}
