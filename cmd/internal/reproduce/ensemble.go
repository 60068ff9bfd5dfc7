package reproduce

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/stat"

	"brink/internal/experiment"
	"brink/sim/chart"
	"brink/sim/scenario"
	"brink/sim/words"
)

// repeats is the number of independent runs behind each claim about evolution.
const repeats = 4

// An ensemble is the repeats of one run. The first is the one that is drawn.
type ensemble struct {
	params scenario.Params
	traces [repeats][]scenario.Sample
}

// ensemble adds the repeats of a run to the plan, whose parts fill them in.
func (p planner) ensemble(e *figurePlan, given settings) *ensemble {
	runs := &ensemble{params: p.params(given, 0)}
	for repeat := range repeats {
		e.parts = append(e.parts, experiment.Part{Grow: new(p.params(given, repeat)), Measure: func(run *scenario.Run, _ experiment.Progress) error {
			runs.traces[repeat] = run.Trace()
			return nil
		}})
	}
	return runs
}

// A quantity is one column of a trace.
type quantity func(scenario.Sample) float64

func connectivity(s scenario.Sample) float64 { return s.Connectivity }
func branching(s scenario.Sample) float64    { return s.Branching }
func activating(s scenario.Sample) float64   { return s.Activating }

// readings hold one number from each repeat.
type readings [repeats]float64

// mean returns each repeat's mean of q over the rewirings after from, up to to.
func (e *ensemble) mean(q quantity, from, to int) readings {
	var means readings
	for repeat, trace := range e.traces {
		var values []float64
		for _, sample := range trace {
			if sample.Rewiring > from && sample.Rewiring <= to {
				values = append(values, q(sample))
			}
		}
		means[repeat] = stat.Mean(values, nil)
	}
	return means
}

// early returns the means over the first fiftieth of the runs.
func (e *ensemble) early(q quantity) readings { return e.mean(q, 0, e.params.Rewirings/50) }

// late returns the means over the last quarter of the runs.
func (e *ensemble) late(q quantity) readings {
	return e.mean(q, e.params.Rewirings*3/4, e.params.Rewirings)
}

// over divides the readings by others, repeat by repeat.
func (r readings) over(divisors readings) readings {
	for i := range r {
		r[i] /= divisors[i]
	}
	return r
}

// pooled returns the mean over the repeats, with its standard error.
func (r readings) pooled() measurement {
	mean, deviation := stat.MeanStdDev(r[:], nil)
	return measurement{mean, deviation / math.Sqrt(repeats)}
}

// panel draws the first repeat, without the sample before any update: all nodes
// are then off, and λ says nothing of the dynamics.
func (e *ensemble) panel(title string) chart.Chart {
	c := scenario.TraceChart(e.traces[0][1:], e.params)
	c.Title = title
	c.Note = fmt.Sprintf("Last quarter: K = %.2f, λ = %.2f, p = %.2f", e.late(connectivity)[0], e.late(branching)[0], e.late(activating)[0])
	return c
}

func (e *ensemble) caption() string {
	return fmt.Sprintf("%s, β = %v", words.Counted(e.params.Nodes, "node"), e.params.Beta)
}
