package scenario

import (
	"slices"

	"brink/internal/model"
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
