package analysis

import (
	"fmt"
	"math"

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
	c := chart.Chart{Title: "Multistep regression", X: chart.Axis{Label: "Lag (bins)"}, Y: chart.Axis{Label: "Slope against earlier activity"}}
	m := r.Multistep
	if m == nil {
		c.Note = "No branching ratio"
		return c
	}
	c.Note = "Branching ratio m = " + ratioText(m)
	if m.Explained < leastExplained {
		c.Note += ", but a poor fit"
	}
	slopes := chart.Series{Label: r.binned.name(), Style: chart.Points, Ink: chart.Blue, Y: m.Slopes}
	fit := chart.Series{Label: "Fit", Style: chart.Line, Ink: chart.Strong}
	for i := range m.Slopes {
		lag := float64(i + 1)
		slopes.X, fit.Y = append(slopes.X, lag), append(fit.Y, m.Amplitude*math.Pow(m.Ratio, lag))
	}
	fit.X = slopes.X
	c.Series = []chart.Series{slopes, fit}
	return c
}

func ratioText(m *stats.Branching) string {
	return fmt.Sprintf("%.3f ± %.3f", m.Ratio, math.Max(m.Error, 0.001))
}

func (r *Report) multistepSection() Section {
	s := Section{Title: "Branching ratio"}
	m := r.Multistep
	if m == nil {
		s.say("There is no estimate: %v.", r.noMultistep)
		return s
	}
	s.say("By multistep regression, one spike causes m = %s in the next bin of %v; 1 is critical.", ratioText(m), r.binned.Width)
	if m.Explained < leastExplained {
		s.say("One decay explains only %.0f%% of the regression slopes, so this is no steady branching process and m means little.", math.Floor(100*m.Explained))
	} else if m.Ratio < 1 {
		s.say("Activity fades over %.3g s, which, unlike m, does not depend on the bin.", -*r.BinSeconds/math.Log(m.Ratio))
	}
	s.say("The one-step estimate, which unrecorded neurons lower, is %.3f.", m.OneStep)
	return s
}
