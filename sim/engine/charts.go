package engine

import (
	"fmt"
	"reflect"
	"slices"
	"time"

	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/scenario"
	"brink/sim/signature"
	"brink/sim/words"
)

// charts sends a chart only when it differs from the one that the display has.
// The histograms may change in every frame, the others ten times a second.
type charts struct {
	sent    map[string]chart.Chart
	status  message.Status // when they were last drawn
	urgent  bool           // a command or the view has changed something
	lagging bool           // something has changed that the status does not show
	due     throttle
}

func (e *Engine) drawCharts() {
	c := &e.charts
	if !c.urgent && !c.lagging && c.status == e.frame.Status {
		return
	}
	if c.urgent {
		c.due = throttle{}
	}
	c.urgent, c.lagging = false, false
	layers := e.layers()
	histogram := func(name string) bool { return name == message.Sizes || name == message.Durations }
	e.send(layers, histogram)
	skipped := true
	c.due.do(100*time.Millisecond, func() {
		e.send(layers, func(name string) bool { return !histogram(name) })
		e.frame.Status.Findings, skipped = e.findings(layers[0]), false
	})
	c.lagging, c.status = c.lagging || skipped, e.frame.Status
}

func (e *Engine) send(layers []signature.Layer, chosen func(name string) bool) {
	if e.charts.sent == nil {
		e.charts.sent = map[string]chart.Chart{}
	}
	for _, name := range e.view.Charts {
		if name == "" || !chosen(name) {
			continue
		}
		if c := e.chart(name, layers); !reflect.DeepEqual(c, e.charts.sent[name]) {
			e.charts.sent[name] = c
			e.frame.Charts = append(e.frame.Charts, message.Chart{Name: name, Chart: c})
		}
	}
}

// layers returns the avalanches on the four panels, the subject first.
func (e *Engine) layers() []signature.Layer {
	if e.pool.sample != nil {
		return []signature.Layer{e.layer(e.pool.sample)}
	}
	layers := []signature.Layer{e.layer(e.census.sample)}
	others := slices.Clone(e.pins)
	for _, point := range e.survey.points {
		// Without charts of their own, the regimes lie under the present network.
		if point.label != "" && !slices.Contains(e.view.Charts[:], message.Critical) {
			others = append(others, point.sample)
		}
	}
	for _, s := range others {
		layers[0].Label = "Now"
		layers = append(layers, signature.Layer{Label: s.label, Ink: s.ink, Tally: s.tally()})
	}
	return layers
}

func (e *Engine) chart(name string, layers []signature.Layer) chart.Chart {
	if e.view.Recording {
		return e.recordingChart(name)
	}
	view := signature.View{Unit: e.unit(), Cumulative: e.view.Cumulative, ShapeExponent: e.view.Collapse}
	shown := e.show.shown
	switch name {
	case message.Sizes:
		c := e.caveat(view.Sizes(layers...))
		if report := layers[0].Report; report.Sources == 1 && report.Size.Known() {
			c.Note += ". One network only: others differ widely"
		} else if p := e.run.Params(); e.frame.Status.Thresholds == p.Nodes && p.Starts == 1 && report.Sources <= 1 {
			c.Note = "Above threshold 0, a single spike cannot spread"
		}
		if e.view.Spikes {
			return marked(c, shown.Spikes)
		}
		return marked(c, shown.Size)
	case message.Durations:
		return marked(e.caveat(view.Durations(layers...)), shown.Duration)
	case message.Scaling:
		return view.MeanSizes(layers...)
	case message.Shapes:
		return view.Shapes(layers[0])
	case message.Trial:
		return e.trialChart()
	case message.Subcritical, message.Critical, message.Supercritical:
		return e.regimeChart(regimes()[name], view)
	case message.Phase:
		return e.phaseChart()
	}
	c, status := scenario.TraceChart(e.run.Trace(), e.run.Params()), e.frame.Status
	c.Note = fmt.Sprintf("K %.2f, λ %.2f, p %.2f after %s rewirings",
		status.Connectivity, status.Branching, status.Activating, words.Thousands(status.Rewirings))
	return c
}

// caveat replaces a histogram's verdict where a glimpse was too short to support
// one, as when a single runaway takes all its time.
func (e *Engine) caveat(c chart.Chart) chart.Chart {
	if e.rewiring.on && e.pool.sample == nil && e.census.slices >= glimpseSlices && e.census.avalanches() < glimpseFewest {
		c.Note = "Too slow to sample while rewiring. Press Avalanches"
	}
	return c
}

// marked shows where the visible avalanche falls on a histogram.
func marked(c chart.Chart, value int) chart.Chart {
	if value > 0 {
		c.Marks = append(c.Marks, chart.Mark{Ink: chart.Orange, At: float64(value)})
	}
	return c
}

func (e *Engine) findings(subject signature.Layer) message.Findings {
	report, sizes := subject.Report, subject.Tally.Sizes(e.unit())
	f := message.Findings{
		Size: report.Size.Text(), Duration: report.Duration.Text(),
		Scaling: report.Scaling.Text(), Predicted: report.Scaling.Predicted.Text(),
		Collapse: "none", CollapseError: "none", MeanSize: "none",
	}
	if c := report.Collapse; c.Exponent != nil && c.Spread != nil {
		f.Collapse, f.CollapseError = fmt.Sprintf("%.2f", *c.Exponent), fmt.Sprintf("%.3f", *c.Spread)
	}
	if sizes.Total() > 0 {
		f.MeanSize, f.Largest = fmt.Sprintf("%.1f", sizes.Mean()), sizes.Largest()
	}
	return f
}
