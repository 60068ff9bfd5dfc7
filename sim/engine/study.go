package engine

import (
	"errors"
	"slices"

	"brink/sim"
	"brink/sim/analysis"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/recording"
	"brink/sim/stats"
)

// The model that a recording is laid over is the present network, sampled for
// this many avalanches, or spikes if it is given to runaways.
const (
	modelAvalanches = 30000
	modelSpikes     = 20e6
)

// A study is the analysis of a user's data.
type study struct {
	chore
	source  string
	data    *recording.Data
	model   *stats.Tally
	binned  *analysis.Binned
	panels  [4]chart.Chart
	widths  chart.Chart
	raster  chart.Chart
	stretch [2]float64 // the stretch of time that the raster opens on
}

func (e *Engine) studyExample() {
	e.unload()
	net, seed := e.run.Evolution().Network().Clone(), e.run.Params().Seed
	e.reader.begin(e.late, func(breathe func() bool) {
		if data, err := recording.Simulate(net, seed, e.reader.stage("Simulating a recording", breathe)); err == nil {
			e.beginStudy("Example, simulated by Brink", data)
		}
	})
}

// beginStudy announces the data. The analysis begins when the view turns to it.
func (e *Engine) beginStudy(source string, data *recording.Data) {
	e.dropStudy()
	e.study.source, e.study.data = source, data
	e.report(nil)
	e.frame.Report.Fresh = true
	e.frame.Report.InSpikes = len(data.Units) == 0 || data.Units[0] == stats.Spikes
	if e.view.Recording {
		e.analyse()
	}
}

func (e *Engine) dropStudy() {
	e.study.cancel()
	e.study, e.frame.Report, e.charts.urgent = study{}, &message.Report{}, true
}

// report sends the findings so far, followed by how the file was read.
func (e *Engine) report(findings []string) {
	data := e.study.data
	r := &message.Report{Source: e.study.source, Read: true, Lines: slices.Concat(findings, []string{message.Heading + "How it was read"}, data.Account.Lines())}
	if earlier := e.frame.Report; earlier != nil {
		r.Fresh, r.InSpikes = earlier.Fresh, earlier.InSpikes
	}
	if data.Recording != nil {
		r.MeanInterval = data.Recording.MeanInterval().Seconds()
	}
	if len(data.Wells) > 1 {
		r.Option, r.Choices = "well", data.Wells
	}
	e.frame.Report, e.charts.urgent = r, true
}

// restudy brings the analysis into line with a view that has changed from old.
func (e *Engine) restudy(old message.View) {
	switch v := e.view; {
	case e.study.data == nil || !v.Recording:
	case !old.Recording || v.Bin != old.Bin || v.Spikes != old.Spikes || v.SizeRange != old.SizeRange || v.DurationRange != old.DurationRange:
		e.analyse()
	case v.Scroll != old.Scroll:
		e.drawRaster()
	}
}

func (e *Engine) analyse() {
	s := &e.study
	s.begin(e.late, func(breathe func() bool) {
		options, err := e.analysisOptions()
		if err == nil {
			options.Model, err = e.model(s.stage("Sampling the model", breathe))
		}
		if err == nil {
			err = e.bin(options, s.stage("Finding avalanches", breathe))
		}
		if err == nil {
			err = e.examine(s.stage("Fitting and testing", breathe))
		}
		if err != nil && !errors.Is(err, errCancelled) {
			e.frame.Problem = err.Error()
		}
	})
}

func (e *Engine) analysisOptions() (analysis.Options, error) {
	v, data := e.view, e.study.data
	o := analysis.Options{Seed: e.run.Params().Seed, ModelNodes: e.run.Params().Nodes}
	if slices.Contains(data.Units, e.unit()) {
		o.Size = map[stats.Unit]analysis.Measure{stats.Spikes: analysis.Spikes, stats.Nodes: analysis.Channels}[e.unit()]
	}
	err := errors.Join(o.Set("size-range", v.SizeRange), o.Set("duration-range", v.DurationRange))
	if data.Recording != nil && v.Bin != "" {
		err = errors.Join(err, o.Set("bin", v.Bin))
	}
	return o, err
}

func (e *Engine) model(progress func(float64) error) (*stats.Tally, error) {
	if e.study.model != nil {
		return e.study.model, nil
	}
	tally, spikes := &stats.Tally{}, 0
	done := func() float64 { return max(float64(tally.Avalanches())/modelAvalanches, float64(spikes)/modelSpikes) }
	breathe := func() bool { return progress(done()) == nil }
	more := func(a sim.Avalanche) bool { spikes += a.Spikes; return done() < 1 }
	if !draw(newSampler(e.run.Evolution().Network(), e.run.Params(), 0), tally, breathe, more) {
		return nil, errCancelled
	}
	e.study.model = tally
	return tally, nil
}

func (e *Engine) bin(options analysis.Options, progress func(float64) error) error {
	s := &e.study
	binned, err := analysis.Bin(s.data, options, progress)
	if err != nil {
		return err
	}
	if s.binned == nil {
		s.stretch[0], s.stretch[1] = binned.Stretch()
	}
	s.binned, s.panels = binned, binned.Panels()
	s.widths = chart.Chart{Title: "Exponents against bin width", Note: "This comes once the fits are done"}
	e.drawRaster()
	e.report([]string{binned.Summary()})
	return nil
}

func (e *Engine) examine(progress func(float64) error) error {
	s := &e.study
	report, err := s.binned.Examine(progress)
	if err != nil {
		return err
	}
	s.panels, s.widths = report.Panels(), report.BinWidthChart()
	lines := []string{report.Verdict, s.binned.Summary()}
	for _, section := range report.Sections {
		lines = append(append(lines, message.Heading+section.Title), section.Sentences...)
	}
	e.report(lines)
	return nil
}

func (e *Engine) drawRaster() {
	s := &e.study
	if s.binned == nil || s.data.Recording == nil {
		return
	}
	from, length := s.stretch[0], s.stretch[1]-s.stretch[0]
	if r := s.data.Recording; e.view.Scroll >= 0 {
		from = r.Start().Seconds() + e.view.Scroll*max(r.Span().Seconds()-length, 0)
	}
	s.raster = s.binned.Raster(from, from+length)
}

func (e *Engine) recordingChart(name string) chart.Chart {
	s := &e.study
	return map[string]chart.Chart{
		message.Sizes: s.panels[0], message.Durations: s.panels[1], message.Scaling: s.panels[2], message.Shapes: s.panels[3],
		message.Raster: s.raster, message.Bins: s.widths,
	}[name]
}
