package reproduce

import (
	"math"

	"gonum.org/v1/gonum/stat"

	"brink/sim/scenario"
)

// A quantity is one column of a trace.
type quantity func(scenario.Sample) float64

func connectivity(s scenario.Sample) float64 { return s.Connectivity }
func branching(s scenario.Sample) float64    { return s.Branching }
func activating(s scenario.Sample) float64   { return s.Activating }

// series returns each repeat's samples of q over the rewirings after from, up to to.
func (e *ensemble) series(q quantity, from, to int) [][]float64 {
	values := make([][]float64, repeats)
	for repeat, trace := range e.traces {
		for _, sample := range trace {
			if sample.Rewiring > from && sample.Rewiring <= to {
				values[repeat] = append(values[repeat], q(sample))
			}
		}
	}
	return values
}

// readings hold one number from each repeat.
type readings [repeats]float64

// mean returns the means of the series.
func (e *ensemble) mean(q quantity, from, to int) (means readings) {
	for repeat, values := range e.series(q, from, to) {
		means[repeat] = stat.Mean(values, nil)
	}
	return means
}

// early returns the means over the first turns of the runs.
func (e *ensemble) early(q quantity, turns int) readings {
	return e.mean(q, 0, turns*e.params[0].Nodes)
}

// late returns the means over the last quarter of the tested stretch.
func (e *ensemble) late(q quantity) readings { return e.mean(q, e.end-(e.end-e.start)/4, e.end) }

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
