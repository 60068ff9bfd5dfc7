package analysis

import (
	"errors"
	"fmt"
	"math"

	"brink/internal/meter"
	"brink/internal/scorecard"
	"brink/internal/text"
	"brink/sim/chart"
	"brink/sim/stats"
)

// fewestDecays is how many decay times a recording must last, or the estimate runs low.
const fewestDecays = 500

// errSeparated says that the regression does not apply: it needs a steady drive.
var errSeparated = errors.New("the avalanches are separated")

// regress estimates the branching ratio from the number of spikes in each bin.
func (r *Report) regress(progress meter.Func) error {
	if r.Scorecard.Separated() && r.Scorecard.Class != scorecard.Independent {
		r.noMultistep = errSeparated
		return nil
	}
	const stride = 1 << 12 // bins between reports
	recording, width := r.binned.Data.Recording, r.binned.Width
	bins := recording.Bins(width)
	var stopped error
	branching, err := stats.Multistep(func(yield func(bin, events int) bool) {
		seen := 0
		for bin, spikes := range recording.Activity(width) {
			seen++
			if seen%stride == 0 {
				stopped = progress.Report(float64(bin) / float64(bins))
			}
			if stopped != nil || !yield(bin, len(spikes)) {
				return
			}
		}
	}, bins)
	r.regression, r.noMultistep = branching, err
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
	if !m.FitsWell() {
		c.Note = say("chart.multistep.poor", "ratio", ratio(m))
	}
	slopes := chart.Series{Label: r.binned.name(), Style: chart.Points, Ink: chart.Blue, Y: m.Slopes}
	fit := chart.Series{Label: say("series.fit"), Style: chart.Line, Ink: chart.Strong}
	for i := range m.Slopes {
		lag := float64((i + 1) * m.Stride)
		slopes.X, fit.Y = append(slopes.X, lag), append(fit.Y, m.Amplitude*math.Pow(m.Ratio, lag)+m.Offset)
	}
	fit.X = slopes.X
	c.Series = []chart.Series{slopes, fit}
	return c
}

// ratio has enough decimals to set m apart from 1.
func ratio(m *stats.Branching) *text.Phrase {
	decimals := max(3, int(math.Ceil(1-math.Log10(1-m.Ratio))))
	show := func(x float64) *text.Phrase { return text.Fixed(x, decimals) }
	return text.New("report.multistep.ratio", "value", show(m.Ratio), "error", show(max(m.Error, math.Pow10(-decimals))))
}

func (r *Report) multistepSection() Section {
	s, m := r.draft("report.multistep"), r.Multistep
	switch err := r.noMultistep; {
	case err == errSeparated:
		return s.say("report.multistep.separated")
	case err == stats.ErrTooShort:
		return s.say("report.multistep.too-short")
	case err == stats.ErrUncorrelated && r.regression.Stationary:
		s.say("report.multistep.uncorrelated")
	case err != nil:
		s.say("report.multistep.no-decay")
	default:
		seconds := func(bins float64) text.Numeral { return text.Numeral(fmt.Sprintf("%.3g", bins**r.BinSeconds)) }
		s.say("report.multistep.decay", "seconds", seconds(m.Decay), "error", seconds(m.DecayError))
		s.say("report.multistep.estimate", "ratio", ratio(m), "bin", r.binned.Width)
		if !m.FitsWell() {
			s.say("report.multistep.poor", "percent", math.Floor(100*m.Explained))
		}
		if float64(r.binned.Data.Recording.Bins(r.binned.Width)) < fewestDecays*m.Decay {
			s.say("report.multistep.short", "decays", int(fewestDecays))
		}
		s.say("report.multistep.one-step", "ratio", m.OneStep)
	}
	if r.regression.Stationary {
		return s.say("report.multistep.stationary")
	}
	if m == nil {
		return s.say("report.multistep.varies", "percent", 100*r.regression.RateSpread)
	}
	return s.say("report.multistep.drifts", "percent", 100*r.regression.RateSpread)
}
