package signature

import (
	"cmp"
	"math"
	"slices"

	"brink/sim/chart"
	"brink/sim/stats"
)

// MeanSizes returns the panel of mean size against duration.
func (v View) MeanSizes(layers ...Layer) chart.Chart {
	c := chart.Chart{Title: v.say("chart.scaling")}
	c.Series = dots(layers, func(i int) (x, y []float64) { return binnedMeans(layers[i].Tally.MeanSizes(v.Unit)) })
	if r := v.sizeReport(layers); r != nil {
		c.Note = r.Scaling.say(v.language(), "note.scaling")
		if s := r.Scaling; s.Known() {
			line := v.fitted(stats.Line{Slope: *s.Exponent, Factor: s.Factor}, s.Range(), layers[0].Tally.Durations().Largest())
			c.Series = append(c.Series, line)
			if !v.HidePaper {
				c.Series = append(c.Series, v.guide(PaperScaling, line, 2))
			}
		}
	}
	right, bottom, top := extent(c.Series)
	c.X = chart.Axis{Label: v.durationLabel(), Log: true, Min: 0.8, Max: roundUp(1.1 * right)}
	c.Y = chart.Axis{Label: v.meanSizeLabel(), Log: true, Min: 0.7 * bottom, Max: roundUp(1.2 * top)}
	return c
}

// binnedMeans averages over durations within a sixth of each other, so that the
// rare long avalanches give a curve and not a cloud.
func binnedMeans(means []stats.MeanSize) (x, y []float64) {
	for i := 0; i < len(means); {
		var count, durations, sizes float64
		for last := means[i].Duration * 7 / 6; i < len(means) && means[i].Duration <= last; i++ {
			weight := float64(means[i].Count)
			count += weight
			durations += weight * float64(means[i].Duration)
			sizes += weight * means[i].Size
		}
		x, y = append(x, durations/count), append(y, sizes/count)
	}
	return x, y
}

// Shapes returns the panel of rescaled mean profiles, for the layers that have a
// report. Each is rescaled by its own best exponent or, lacking one, by the
// paper's. A lone layer has one colour for each duration. Several keep their own
// colours and are each scaled to a mean height of 1, so that shapes compare.
func (v View) Shapes(layers ...Layer) chart.Chart {
	c := chart.Chart{Title: v.say("chart.shapes"), X: chart.Axis{Label: v.say("chart.shapes.x"), Max: 1}}
	var drawn []Layer
	var curves [][]chart.Series
	for i, layer := range layers {
		if layer.Report == nil {
			continue
		}
		collapse := layer.Report.Collapse
		profiles := meanProfiles(layer.Tally, collapse.Durations, 1)
		exponent := *cmp.Or(collapse.BestFit, new(PaperScaling))
		if i == 0 {
			exponent = cmp.Or(v.ShapeExponent, exponent)
			c.Note = v.shapeNote(collapse, profiles)
		}
		if len(profiles) > 0 {
			drawn, curves = append(drawn, layer), append(curves, v.shapeCurves(profiles, exponent))
		}
	}
	top := 0.0
	for i := len(curves) - 1; i >= 0; i-- {
		if len(drawn) > 1 || drawn[0] != layers[0] {
			asOneShape(curves[i], drawn[i], drawn[i] == layers[0])
		}
		for _, curve := range curves[i] {
			top = math.Max(top, slices.Max(curve.Y))
		}
		c.Series = append(c.Series, curves[i]...)
	}
	c.Y = chart.Axis{Label: v.say("chart.shapes.y"), Max: cmp.Or(1.3*top, 1)}
	return c
}

func (v View) shapeNote(collapse Collapse, profiles [][]float64) string {
	if v.ShapeExponent == 0 || len(profiles) < 2 || collapse.Spread == nil {
		return collapse.say(v.language(), "note.collapse")
	}
	spread := stats.CollapseError(profiles, v.ShapeExponent)
	return v.say("note.collapse.chosen", "exponent", v.ShapeExponent, "percent", 100*spread, "best", 100**collapse.Spread)
}

func (v View) shapeCurves(profiles [][]float64, exponent float64) []chart.Series {
	inks := [...]chart.Ink{chart.Blue, chart.Orange, chart.Green, chart.Pink, chart.Red, chart.Yellow}
	styles := [...]chart.Style{chart.Line, chart.Dashed}
	curves := make([]chart.Series, len(profiles))
	for i, profile := range profiles {
		curves[i] = chart.Series{Label: v.say("series.duration", "duration", len(profile)), Style: styles[i%len(styles)], Ink: inks[i%len(inks)]}
		curves[i].X, curves[i].Y = stats.Rescale(profile, exponent)
	}
	return curves
}

// asOneShape gives the curves their layer's ink and label, and a mean height of 1.
func asOneShape(curves []chart.Series, layer Layer, subject bool) {
	height := 0.0
	for _, curve := range curves {
		for _, y := range curve.Y {
			height += y / float64(len(curve.Y)*len(curves))
		}
	}
	for i := range curves {
		curve := &curves[i]
		curve.Label, curve.Ink, curve.Style = "", layer.Ink, chart.Dashed
		if subject {
			curve.Style = chart.Line
		}
		for j := range curve.Y {
			curve.Y[j] /= height
		}
	}
	curves[0].Label = layer.Label
}
