package engine

import (
	"time"

	"brink/sim"
	"brink/sim/chart"
	"brink/sim/signature"
	"brink/sim/stats"
)

// A sample is a set of avalanches, from one network or several, with its fits.
type sample struct {
	label   string
	ink     chart.Ink
	nodes   int
	tallies []*stats.Tally

	report   signature.Report
	measured measurement // what the report is of
	due      throttle
}

type measurement struct {
	avalanches int
	unit       stats.Unit
	size, time stats.Range
}

func newSample(label string, ink chart.Ink, nodes int) *sample {
	return &sample{label: label, ink: ink, nodes: nodes, tallies: []*stats.Tally{{}}}
}

func (s *sample) avalanches() (count int) {
	for _, tally := range s.tallies {
		count += tally.Avalanches()
	}
	return count
}

func (s *sample) tally() *stats.Tally {
	if len(s.tallies) == 1 {
		return s.tallies[0]
	}
	return stats.Pool(s.tallies...)
}

// layer returns the sample for a chart. Its fits are renewed a few times a
// second as it fills, and at once if the view asks for other ones.
func (e *Engine) layer(s *sample) signature.Layer {
	options := e.options(s.nodes)
	want := measurement{s.measured.avalanches, options.Unit, options.SizeRange, options.DurationRange}
	if want != s.measured {
		s.due = throttle{}
	}
	if want.avalanches = s.avalanches(); want != s.measured {
		s.due.do(300*time.Millisecond, func() { s.report, s.measured = signature.Measure(s.tallies, options), want })
	}
	e.charts.lagging = e.charts.lagging || want != s.measured
	return signature.Layer{Label: s.label, Ink: s.ink, Tally: s.tally(), Report: &s.report}
}

func (e *Engine) options(nodes int) signature.Options {
	options := signature.OptionsFor(nodes)
	options.Unit = e.unit()
	options.SizeRange = fixedRange(e.view.SizeRange, options.SizeRange)
	options.DurationRange = fixedRange(e.view.DurationRange, options.DurationRange)
	return options
}

func (e *Engine) unit() stats.Unit {
	if e.view.Spikes {
		return stats.Spikes
	}
	return stats.Nodes
}

// fixedRange reads a range with a given lower bound. Searching for one is too
// slow for a live chart, so any other text gives the fallback.
func fixedRange(text string, fallback stats.Range) stats.Range {
	choice, _ := stats.ParseChoice(text) // the display has checked it
	if r, fixed := choice.Fixed(); fixed {
		return r
	}
	return fallback
}

// spikesPerBreath is how much sampling is done between looks at the clock.
const spikesPerBreath = 4096

// draw runs avalanches into the tally for as long as more says. It breathes in
// the middle of a long avalanche too, and reports whether it was left to finish.
func draw(sampler *sim.Sampler, tally *stats.Tally, breathe func() bool, more func(sim.Avalanche) bool) bool {
	for spikes := 0; ; {
		sampler.Start()
		for running := true; running; running = sampler.Step() {
			if spikes += len(sampler.Active()); spikes > spikesPerBreath {
				if spikes = 0; !breathe() {
					return false
				}
			}
		}
		a := sampler.Current()
		tally.Add(a.Size, a.Duration, a.Spikes, a.Runaway, sampler.Profile())
		if !more(a) {
			return true
		}
	}
}
