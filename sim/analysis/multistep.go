package analysis

import (
	"errors"
	"fmt"
	"math"

	"brink/internal/text"
	"brink/sim/chart"
	"brink/sim/stats"
)

// leastExplained is the share of the regression slopes that one decay must
// account for, if its ratio is to be trusted.
const leastExplained = 0.9

// regress estimates the branching ratio from the number of spikes in each bin.
func (r *Report) regress(progress meter) error {
	const stride = 1 << 12 // bins between reports
	recording, width := r.binned.Data.Recording, r.binned.Width
	bins := recording.Bins(width)
	var stopped error
	branching, err := stats.Multistep(func(yield func(bin, events int) bool) {
		seen := 0
		for bin, spikes := range recording.Activity(width) {
			seen++
			if seen%stride == 0 {
				stopped = progress.report(float64(bin) / float64(bins))
			}
			if stopped != nil || !yield(bin, len(spikes)) {
				return
			}
		}
	}, bins)
	r.noMultistep = err
	if err == nil {
		r.Multistep = &branching
	}
	return stopped
}

// MultistepChart returns the regression slopes against their lag, with the decay
// from which the branching ratio is read.
func (r *Report) MultistepChart() chart.Chart {
	say := r.binned.say
	c := chart.Chart{Title: say("chart.multistep"), X: chart.Axis{Label: say("chart.multistep.x")}, Y: chart.Axis{Label: say("chart.multistep.y")}}
	m := r.Multistep
	if m == nil {
		c.Note = say("chart.multistep.none")
		return c
	}
	c.Note = say("chart.multistep.note", "ratio", ratio(m))
	if m.Explained < leastExplained {
		c.Note = say("chart.multistep.poor", "ratio", ratio(m))
	}
	slopes := chart.Series{Label: r.binned.name(), Style: chart.Points, Ink: chart.Blue, Y: m.Slopes}
	fit := chart.Series{Label: say("series.fit"), Style: chart.Line, Ink: chart.Strong}
	for i := range m.Slopes {
		lag := float64(i + 1)
		slopes.X, fit.Y = append(slopes.X, lag), append(fit.Y, m.Amplitude*math.Pow(m.Ratio, lag))
	}
	fit.X = slopes.X
	c.Series = []chart.Series{slopes, fit}
	return c
}

func ratio(m *stats.Branching) *text.Phrase {
	return text.New("report.multistep.ratio", "value", m.Ratio, "error", math.Max(m.Error, 0.001))
}

func (r *Report) multistepSection() Section {
	s, m := r.draft("report.multistep"), r.Multistep
	switch {
	case errors.Is(r.noMultistep, stats.ErrUncorrelated):
		return s.say("report.multistep.uncorrelated")
	case m == nil:
		return s.say("report.multistep.too-short")
	}
	s.say("report.multistep.estimate", "ratio", ratio(m), "bin", r.binned.Width)
	if m.Explained < leastExplained {
		s.say("report.multistep.poor", "percent", math.Floor(100*m.Explained))
	} else if m.Ratio < 1 {
		s.say("report.multistep.decay", "seconds", fmt.Sprintf("%.3g", -*r.BinSeconds/math.Log(m.Ratio)))
	}
	return s.say("report.multistep.one-step", "ratio", m.OneStep)
}
