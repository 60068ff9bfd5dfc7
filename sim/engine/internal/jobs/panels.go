package jobs

import (
	"math"
	"slices"

	"brink/internal/experiment"
	"brink/internal/text"
	"brink/internal/typical"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/signature"
	"brink/sim/stats"
)

// panels draws the present network's avalanches, over any that it is compared with.
type panels struct {
	sample *experiment.Sample
	pins   []pin
}

// A pin is a copy of the histograms, kept for comparison.
type pin struct {
	tally        *stats.Tally
	connectivity float64
}

// pinInks has one ink for each pin that is kept.
func pinInks() []chart.Ink { return []chart.Ink{chart.Pink, chart.Yellow, chart.Green} }

func (p *panels) pin(connectivity float64) {
	if len(p.pins) == len(pinInks()) {
		p.pins = p.pins[1:]
	}
	p.pins = append(p.pins, pin{stats.Pool(p.sample.Tallies...), connectivity})
}

// subject returns the sample's layer, whose errors cover other networks where that is known.
func (p *panels) subject(s *Session) signature.Layer {
	layer := p.sample.Layer(s.View)
	if hasKnownScatter(s) {
		layer.Report = new(*layer.Report)
		addScatter(&layer.Report.Size.Estimate, &layer.Report.Duration.Estimate)
	}
	return layer
}

// findings returns the numbers to quote, with the errors that the charts give.
func (p *panels) findings(s *Session) message.Findings {
	findings, report := p.sample.Findings(s.View), p.subject(s).Report
	findings.Size, findings.Duration = report.Size.Estimate, report.Duration.Estimate
	return findings
}

// others returns the layers that lie under the sample.
func (p *panels) others(s *Session) (layers []signature.Layer) {
	for i, pin := range p.pins {
		layers = append(layers, signature.Layer{Label: s.say("series.pinned", "connectivity", pin.connectivity), Ink: pinInks()[i], Tally: pin.tally})
	}
	return append(layers, s.comparisons...)
}

func (p *panels) offer(name string, s *Session, tooSlow bool) Offer {
	draw := experiment.Panel(name, s.View)
	if draw == nil {
		return Offer{}
	}
	others, compared := p.others(s), 0
	for _, layer := range others {
		compared += 1 + layer.Tally.Avalanches()
	}
	visible, isHistogram := visibleValue(name, s)
	version := [5]any{p.sample.Version(s.View), compared, visible, tooSlow, s.Status.Stifled}
	return Offer{Version: version, Smooth: isHistogram, Draw: func() chart.Chart {
		subject := p.subject(s)
		if len(others) > 0 {
			subject.Label = s.say("series.now")
		}
		c := draw(slices.Insert(others, 0, subject)...)
		switch {
		case name == message.Sizes && s.Status.Stifled:
			c.Note = s.say("note.cannot-spread")
		case isHistogram && tooSlow:
			c.Note = s.say("note.too-slow")
		case name == message.Sizes:
			c.Note = qualify(c.Note, subject.Report.Size, signature.PaperSize, sizeReach, s)
		case name == message.Durations:
			c.Note = qualify(c.Note, subject.Report.Duration, signature.PaperDuration, durationReach, s)
		}
		if isHistogram && s.View.Live { // the axes hold still, so that it is the points that are seen to bend
			c.X.Max, c.Y.Min = max(c.X.Max, float64(p.sample.Nodes)), min(c.Y.Min, liveFloor(s.View))
		}
		if visible > 0 {
			c.Marks = append(c.Marks, chart.Mark{Label: s.say("mark.visible"), Ink: chart.Orange, At: float64(visible)})
		}
		return c
	}}
}

// liveFloor is about the least share that the pooled snapshots can show.
func liveFloor(view message.View) float64 {
	if view.Cumulative {
		return 5e-5
	}
	return 2e-7
}

// Single critical networks have exponents within about this much of the paper's.
const sizeReach, durationReach = 0.25, 0.4

// qualify keeps one network's exponent from passing for more than it is. A line
// can be fitted to any stretch of a curve, with a small error.
func qualify(note string, fit signature.Distribution, paper, reach float64, s *Session) string {
	switch {
	case !fit.Known():
		return note
	case math.Abs(*fit.Exponent-paper) > reach:
		return s.say("note.far", "paper", paper, "slope", *fit.Exponent, "range", text.Range(fit.Min, fit.Range().Max))
	case hasKnownScatter(s) && !s.View.Cumulative:
		return s.say("note.scatter", "result", note)
	case paper == signature.PaperSize:
		return s.say("note.one-network", "result", note)
	}
	return note
}

// hasKnownScatter reports whether the network and its fits are like those that
// package typical has measured.
func hasKnownScatter(s *Session) bool {
	p, v, status := s.run.Params(), s.View, &s.Status
	p.Actions = ""
	grown := s.origin.name == "" && status.Rewirings >= p.Rewirings && (status.Undoable == 0 || status.Health == message.Healed)
	return grown && !v.Spikes && v.SizeRange+v.DurationRange == "" && p == typical.Params(p.Seed)
}

// addScatter widens the errors of one network's exponents to cover other networks.
func addScatter(size, duration *signature.Estimate) {
	if size.Known() {
		size.Error = new(math.Hypot(*size.Error, typical.SizeScatter))
	}
	if duration.Known() {
		duration.Error = new(math.Hypot(*duration.Error, typical.DurationScatter))
	}
}

// visibleValue returns where the visible avalanche falls on a chart, if that is a histogram.
func visibleValue(name string, s *Session) (value int, isHistogram bool) {
	switch shown := s.Status.Shown; {
	case name == message.Durations:
		return shown.Duration, true
	case name == message.Sizes && s.View.Spikes:
		return shown.Spikes, true
	case name == message.Sizes:
		return shown.Size, true
	}
	return 0, false
}
