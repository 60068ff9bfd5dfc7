package experiment

import (
	"slices"
	"time"

	"brink/internal/scorecard"
	"brink/internal/text"
	"brink/internal/throttle"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/signature"
	"brink/sim/stats"
)

// refitGap is the least time between two fits of a sample that is filling.
const refitGap = 300 * time.Millisecond

// A Sample is a set of avalanches, from one network or several, with its fits.
type Sample struct {
	Label   string
	Ink     chart.Ink
	Nodes   int
	Tallies []*stats.Tally // one for each network

	report signature.Report
	fitted fit // what the report is of
	refit  throttle.Throttle

	card    *scorecard.Card
	judged  fit
	rejudge throttle.Throttle
}

// A fit is all that a report depends on.
type fit struct {
	avalanches       int
	unit             stats.Unit
	sizes, durations stats.Range
	language         string
}

// NewSample returns an empty sample of some networks of a size.
func NewSample(ink chart.Ink, nodes, networks int) *Sample {
	s := &Sample{Ink: ink, Nodes: nodes}
	for range networks {
		s.Tallies = append(s.Tallies, new(stats.Tally))
	}
	return s
}

// Avalanches returns their number, runaways included.
func (s *Sample) Avalanches() (count int) {
	for _, tally := range s.Tallies {
		count += tally.Avalanches()
	}
	return count
}

// Tally returns all the avalanches, to be read and not changed.
func (s *Sample) Tally() *stats.Tally {
	if len(s.Tallies) == 1 {
		return s.Tallies[0]
	}
	return stats.Pool(s.Tallies...)
}

// Report returns the fits. They are renewed a few times a second as the sample
// fills, and at once if the view asks for other ones.
func (s *Sample) Report(view message.View) *signature.Report {
	options := signature.OptionsFor(s.Nodes)
	options.Unit = view.Unit()
	options.SizeRange = fixedRange(view.SizeRange, options.SizeRange)
	options.DurationRange = fixedRange(view.DurationRange, options.DurationRange)
	want := fit{s.fitted.avalanches, options.Unit, options.SizeRange, options.DurationRange, view.Language}
	if want != s.fitted {
		s.refit.Reset()
	}
	want.avalanches = s.Avalanches()
	if want != s.fitted {
		s.refit.Do(refitGap, func() { s.report, s.fitted = signature.MeasureIn(view.Language, s.Tallies, options), want })
	}
	return &s.report
}

// Scorecard judges the avalanches, at most once a second as the sample fills.
func (s *Sample) Scorecard(view message.View) *scorecard.Card {
	if view.Language != s.judged.language {
		s.rejudge.Reset()
	}
	if want := (fit{avalanches: s.Avalanches(), unit: view.Unit(), language: view.Language}); want != s.judged {
		s.rejudge.Do(time.Second, func() { s.card, s.judged = new(scorecard.OfModel(s.Tally(), want.unit, text.For(view.Language))), want })
	}
	return s.card
}

// fixedRange reads a range with a given lower bound. Searching for one is too
// slow for a live chart, so any other text gives the fallback.
func fixedRange(text string, fallback stats.Range) stats.Range {
	choice, _ := stats.ParseChoice(text) // the app has checked it
	if r, fixed := choice.Fixed(); fixed {
		return r
	}
	return fallback
}

// A SampleVersion changes whenever a sample's avalanches or fits do.
type SampleVersion struct {
	sample     *Sample
	avalanches int
	fitted     fit
}

// Version renews the fits if they are due.
func (s *Sample) Version(view message.View) SampleVersion {
	s.Report(view)
	return SampleVersion{s, s.Avalanches(), s.fitted}
}

// Layer returns the sample for a panel.
func (s *Sample) Layer(view message.View) signature.Layer {
	return signature.Layer{Label: s.Label, Ink: s.Ink, Tally: s.Tally(), Report: s.Report(view)}
}

// Findings returns the numbers that lessons and summaries quote.
func (s *Sample) Findings(view message.View) message.Findings {
	report, sizes := s.Report(view), s.Tally().Sizes(view.Unit())
	f := message.Findings{
		Size: report.Size.Estimate, Duration: report.Duration.Estimate,
		Scaling: report.Scaling.Estimate, Predicted: report.Scaling.Predicted, Largest: sizes.Largest(),
	}
	if c := report.Collapse; c.Exponent != nil {
		f.Collapse, f.CollapseError = c.Exponent, c.Spread
	}
	if slices.Contains(view.Charts[:], message.Shapes) && !view.Recording {
		f.Scorecard = s.Scorecard(view)
	}
	if sizes.Total() > 0 {
		f.MeanSize = new(sizes.Mean())
	}
	return f
}

// Panel returns the function that draws one of the four panels of the paper's
// Figure 3, or nil if the name is another chart's.
func Panel(name string, view message.View) func(...signature.Layer) chart.Chart {
	v := signature.View{Unit: view.Unit(), Cumulative: view.Cumulative, ShapeExponent: view.Collapse, Language: view.Language}
	switch name {
	case message.Sizes:
		return v.Sizes
	case message.Durations:
		return v.Durations
	case message.Scaling:
		return v.MeanSizes
	case message.Shapes:
		return v.Shapes
	}
	return nil
}
