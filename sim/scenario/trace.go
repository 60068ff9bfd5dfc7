package scenario

import (
	"math"
	"slices"

	"brink/internal/model"
	"brink/internal/text"
	"brink/sim/chart"
)

// A Sample is one row of a trace.
type Sample struct {
	Rewiring     int
	Connectivity float64
	Branching    float64
	Activating   float64
	Activity     float64
}

// A planned run has at least minRows rows, if it has that many rewirings. One
// that outlasts its plan is thinned at maxRows, so that memory stays flat.
const (
	minRows = 200
	maxRows = 4 * minRows
)

// A tracer keeps evenly spaced samples of an evolution.
type tracer struct {
	rows    []Sample
	spacing int
}

func (t *tracer) plan(rewirings int) { t.spacing = max(1, rewirings/minRows) }

func (t *tracer) record(e model.Model) {
	if len(t.rows) > 0 && e.Rewirings() < t.rows[len(t.rows)-1].Rewiring+t.spacing {
		return
	}
	net := e.Network()
	t.rows = append(t.rows, Sample{e.Rewirings(), net.Connectivity(), e.Branching(), net.Activating(), e.Activity()})
	if len(t.rows) > maxRows {
		for i := 0; i < len(t.rows); i += 2 {
			t.rows[i/2] = t.rows[i]
		}
		t.rows = t.rows[:maxRows/2+1]
		t.spacing *= 2
	}
}

// Trace returns evenly spaced samples from the start of the run. The slice is
// valid until the next trial.
func (r *Run) Trace() []Sample { return r.trace.rows }

// Recall gives a resumed run the trace that led up to its checkpoint.
func (r *Run) Recall(trace []Sample) {
	if len(trace) > 1 {
		r.trace = tracer{rows: slices.Clone(trace), spacing: trace[1].Rewiring - trace[0].Rewiring}
	}
}

// TraceChart describes K, lambda and p over time, in the paper's colours, with
// the stimulant marked. The time axis spans at least the planned rewirings.
func TraceChart(trace []Sample, p Params) chart.Chart { return traceChart(trace, p, text.English()) }

// Chart returns the run's [TraceChart] in the language with a name such as "en".
func (r *Run) Chart(language string) chart.Chart {
	return traceChart(r.Trace(), r.params, text.For(language))
}

func traceChart(trace []Sample, p Params, l *text.Language) chart.Chart {
	n := len(trace)
	x, k, lambda, share := make([]float64, n), make([]float64, n), make([]float64, n), make([]float64, n)
	top, end := 1.2, float64(max(p.Rewirings, 1))
	for i, s := range trace {
		x[i], k[i], lambda[i], share[i] = float64(s.Rewiring), s.Connectivity, s.Branching, s.Activating
		if s.Connectivity == 0 {
			share[i] = math.NaN() // there are no links to take a share of
		}
		top, end = max(top, k[i], lambda[i]), max(end, x[i])
	}
	c := chart.Chart{
		Title: l.Say("chart.time"),
		X:     chart.Axis{Label: l.Say("chart.time.x"), Max: end},
		Y:     chart.Axis{Label: l.Say("chart.time.y"), Max: top * 1.05},
		Series: []chart.Series{
			{Label: l.Say("chart.time.activating"), Style: chart.Dashed, Ink: chart.Green, X: x, Y: share},
			{Label: l.Say("chart.time.branching"), Ink: chart.Blue, X: x, Y: lambda},
			{Label: l.Say("chart.time.connectivity"), Ink: chart.Red, X: x, Y: k},
		},
		Marks: []chart.Mark{{Kind: chart.Horizontal, Ink: chart.Grey, At: 1}},
	}
	if p.StimulantAt > 0 {
		mark := chart.Mark{Label: l.Say("chart.time.stimulant"), Ink: chart.Pink, At: float64(p.StimulantAt)}
		if p.StimulantSpan > 0 {
			mark.Kind, mark.To = chart.Band, float64(p.StimulantAt+p.StimulantSpan)
		}
		c.Marks = append(c.Marks, mark)
	}
	return c
}
