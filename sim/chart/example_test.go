package chart_test

import (
	"fmt"

	"brink/sim/chart"
)

// A chart is only data. Whoever paints it turns each ink into a colour that
// suits the background.
func Example() {
	sizes := chart.Chart{
		Title:  "Avalanche sizes",
		X:      chart.Axis{Label: "Size", Log: true},
		Y:      chart.Axis{Label: "Share of avalanches", Log: true},
		Series: []chart.Series{{Label: "Model", Style: chart.Points, Ink: chart.Blue, X: []float64{1, 10, 100}, Y: []float64{0.4, 0.013, 0.0004}}},
		Marks:  []chart.Mark{{Label: "Whole network", Kind: chart.Vertical, Ink: chart.Grey, At: 1024}},
	}
	ink := sizes.Series[0].Ink
	fmt.Println(ink.OnLight(), ink.OnDark())
	// Output:
	// {0 114 178 255} {86 180 233 255}
}
