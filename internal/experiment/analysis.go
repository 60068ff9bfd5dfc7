package experiment

import (
	"io"

	"brink/internal/text"
	"brink/sim/analysis"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/recording"
	"brink/sim/scenario"
	"brink/sim/stats"
)

// An Analysis asks whether a user's data is critical, beside a model network.
type Analysis struct {
	Data    *recording.Data
	Options analysis.Options

	// Unless Options has the model's avalanches already, Model is sampled for this
	// many avalanches, or this many spikes if it is given to runaways.
	Model                        *scenario.Run
	ModelAvalanches, ModelSpikes float64

	// The results, each nil until its stage has ended.
	Binned *analysis.Binned
	Report *analysis.Report
}

// Parts has a single part, with three stages.
func (a *Analysis) Parts() []Part { return []Part{{Measure: a.measure}} }

func (a *Analysis) measure(_ *scenario.Run, progress Progress) (err error) {
	if err := a.sampleModel(progress); err != nil {
		return err
	}
	if a.Binned, err = analysis.Bin(a.Data, a.Options, progress.During("stage.binning")); err != nil {
		return err
	}
	a.Report, err = a.Binned.Examine(progress.During("stage.fitting"))
	return err
}

func (a *Analysis) sampleModel(progress Progress) error {
	if a.Options.Model != nil {
		return nil
	}
	sampler, err := a.Model.Model().NewSampler(a.Model.Params().AvalancheRule(), a.Options.Seed, 0)
	if err != nil {
		return err
	}
	o := Outcome{Tally: new(stats.Tally)}
	if err := o.count(sampler, progress, func() float64 {
		return max(float64(o.Tally.Avalanches())/a.ModelAvalanches, float64(o.TotalSize[stats.Spikes])/a.ModelSpikes)
	}); err != nil {
		return err
	}
	a.Options.Model, a.Options.ModelNodes = o.Tally, a.Model.Params().Nodes
	return nil
}

func (a *Analysis) Version(message.View) any { return [2]any{a.Binned, a.Report} }

// Chart draws the four panels, the raster and the exponents against bin width.
func (a *Analysis) Chart(name string, view message.View, _ *message.Status) func() chart.Chart {
	panel, isPanel := map[string]int{message.Sizes: 0, message.Durations: 1, message.Scaling: 2, message.Shapes: 3}[name]
	switch l := text.For(view.Language); {
	case a.Binned == nil:
	case isPanel && a.Report != nil:
		return func() chart.Chart { return a.Report.Panels()[panel] }
	case isPanel:
		return func() chart.Chart { return a.Binned.Panels()[panel] }
	case name == message.Raster:
		return func() chart.Chart { return a.raster(view.Scroll) }
	case name == message.Bins && a.Report != nil:
		return a.Report.BinWidthChart
	case name == message.Bins:
		return func() chart.Chart { return chart.Chart{Title: l.Say("chart.bins"), Note: l.Say("chart.bins.waiting")} }
	}
	return nil
}

// raster starts at a share of the recording or, if that is negative, at a lively stretch.
func (a *Analysis) raster(scroll float64) chart.Chart {
	from, to := a.Binned.Stretch()
	if r := a.Data.Recording; r != nil && scroll >= 0 {
		length := to - from
		from = r.Start().Seconds() + scroll*max(r.Span().Seconds()-length, 0)
		to = from + length
	}
	return a.Binned.Raster(from, to)
}

// Charted reports whether there is anything to draw yet.
func (a *Analysis) Charted() bool { return a.Binned != nil }

// Summary says what there is to analyse.
func (a *Analysis) Summary(message.View) []string { return []string{a.Binned.Summary()} }

// Describe gives the scorecard and the detail, once there are any.
func (a *Analysis) Describe(r *message.Report, view message.View) {
	r.Lines = a.Summary(view)
	if a.Report == nil {
		return
	}
	r.Scorecard = &a.Report.Scorecard
	for _, section := range a.Report.Sections {
		r.Sections = append(r.Sections, message.Section{Title: section.Title, Sentences: section.Sentences})
	}
}

// WriteTable writes the avalanches that were found in spike times.
func (a *Analysis) WriteTable(w io.Writer) error { return a.Binned.WriteAvalanches(w) }
