package signature

import (
	"math"

	"brink/sim/chart"
	"brink/sim/stats"
)

const pointsPerDecade = 8

// Sizes returns the distribution of sizes. It is quick enough for every frame.
func (v View) Sizes(layers ...Layer) chart.Chart {
	h := histogram{
		View: v, name: "chart.sizes", symbol: "τ", paper: PaperSize, guideRange: OptionsFor(1024).SizeRange,
		sample: func(t *stats.Tally) stats.Sample { return t.Sizes(v.Unit) },
	}
	if r := v.sizeReport(layers); r != nil {
		h.fit = &r.Size
	}
	return h.chart(v.sizeLabel(), layers)
}

// Durations returns the distribution of durations. It is quick enough for every
// frame.
func (v View) Durations(layers ...Layer) chart.Chart {
	h := histogram{
		View: v, name: "chart.durations", symbol: "α", paper: PaperDuration, guideRange: OptionsFor(1024).DurationRange,
		sample: (*stats.Tally).Durations,
	}
	if r := subjectReport(layers); r != nil {
		h.fit = &r.Duration
	}
	return h.chart(v.durationLabel(), layers)
}

// A histogram is what differs between the panels of sizes and of durations.
type histogram struct {
	View
	name       string // the key of its title
	symbol     string
	paper      float64     // the paper's exponent of the density
	guideRange stats.Range // where the paper's slope is drawn if there is no fit
	sample     func(*stats.Tally) stats.Sample
	fit        *Distribution // the subject's, or nil
}

func (h histogram) chart(xLabel string, layers []Layer) chart.Chart {
	samples := make([]stats.Sample, len(layers))
	c := chart.Chart{Title: h.say(h.name), Note: h.note()}
	c.Series = dots(layers, func(i int) (x, y []float64) {
		samples[i] = h.sample(layers[i].Tally)
		return h.points(samples[i], endedShare(layers[i].Tally))
	})
	if len(layers) > 0 && layers[0].Tally.Avalanches() > 0 {
		c.Series = append(c.Series, h.lines(samples[0], endedShare(layers[0].Tally))...)
	}
	c.Series = append(c.Series, h.runawayBars(layers)...)
	right, bottom, top := extent(c.Series)
	c.X = chart.Axis{Label: xLabel, Log: true, Min: 0.8, Max: roundUp(1.1 * right)}
	c.Y = chart.Axis{Label: h.say("axis.share"), Log: true, Min: 1 / roundUp(1.5/bottom), Max: math.Max(2, 1.2*top)}
	if h.Cumulative {
		c.Y.Label = h.say(h.name + ".cumulative")
	}
	return c
}

// points returns the distribution as shares of all avalanches, runaways included.
func (h histogram) points(sample stats.Sample, ended float64) (x, y []float64) {
	if h.Cumulative {
		x, y = sample.Cumulative(pointsPerDecade)
	} else {
		x, y = sample.Density(pointsPerDecade)
	}
	for i := range y {
		y[i] *= ended
	}
	return x, y
}

// endedShare returns the share of avalanches that did not run away.
func endedShare(tally *stats.Tally) float64 {
	return 1 - float64(tally.Runaways())/float64(tally.Avalanches())
}

func (h histogram) note() string {
	switch {
	case h.fit == nil:
		return ""
	case !h.fit.Known():
		return h.fit.Verdict
	case h.Cumulative && h.fit.Cumulative.Known():
		return h.say("note.cumulative", "exponent", h.fit.Cumulative.phrase(), "range", h.fit.Cumulative.span())
	}
	return h.fit.say(h.language(), "note.exponent", h.symbol)
}

// lines returns the fitted line and, a little above it, the paper's slope.
// Without a fit, the paper's slope lies a little above a critical source.
func (h histogram) lines(sample stats.Sample, ended float64) []chart.Series {
	slope, lift := -h.paper, 3.5
	if h.Cumulative {
		slope, lift = 1-h.paper, 1.8 // the axis spans fewer decades
	}
	var series []chart.Series
	beside := h.fitted(stats.Line{Slope: slope, Factor: 0.5}, h.guideRange, 0)
	if line, r, ok := h.fittedLine(sample); ok {
		line.Factor *= ended
		beside = h.fitted(line, r, sample.Largest())
		series = append(series, beside)
	}
	if !h.HidePaper {
		series = append(series, h.guide(slope, beside, lift))
	}
	return series
}

func (h histogram) fittedLine(sample stats.Sample) (line stats.Line, r stats.Range, ok bool) {
	if h.fit == nil || !h.fit.Known() || sample.Within(h.fit.Range()).Total() == 0 {
		return line, r, false
	}
	if slope := h.fit.Cumulative; h.Cumulative {
		if !slope.Known() {
			return line, r, false
		}
		return stats.Line{Slope: -*slope.Exponent, Factor: slope.Factor}, slope.Range(), true
	}
	r = h.fit.Range()
	line = stats.PowerLaw{Range: r, Exponent: *h.fit.Exponent}.Line()
	line.Factor *= float64(sample.Within(r).Total()) / float64(sample.Total())
	return line, r, true
}

// runawayBars returns a bar for each layer that has runaways, as high as their
// share. They have no size or duration, so they stand aside from the axis.
func (v View) runawayBars(layers []Layer) []chart.Series {
	var bars []chart.Series
	label := v.say("series.runaways")
	for _, layer := range layers {
		if layer.Tally.Runaways() == 0 {
			continue
		}
		bar := chart.Series{Label: label, Style: chart.Bars, Ink: layer.Ink, Aside: true, X: []float64{1}, Y: []float64{1 - endedShare(layer.Tally)}}
		if len(layers) == 1 {
			bar.Ink = chart.Red
		}
		bars, label = append(bars, bar), ""
	}
	return bars
}
