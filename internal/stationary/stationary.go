// Package stationary tests whether a quantity has stopped drifting, from
// independent runs of the same experiment.
//
// It compares the last quarter of each run with the second, and leaves the first
// to the transient. The error comes from the scatter between runs alone, so it
// holds however slowly a run wanders. No test can see a drift that is much slower
// than the runs are long: begin at a length that suits the slowest process
// known, and double it until the test passes.
package stationary

import (
	"math"

	"gonum.org/v1/gonum/stat"
)

// The bounds of the test, as shares of the level.
const (
	negligible = 0.01 // a change that does not count as drift, however well it is measured
	resolution = 0.1  // a change that the runs must be precise enough to rule out
)

// A Drift is how far a quantity moved from the second quarter of some runs to
// the last. All three numbers are in the quantity's own unit.
type Drift struct {
	Level  float64 `json:"level"`  // the mean over the last quarters
	Change float64 `json:"change"` // the level, less the mean over the second quarters
	Error  float64 `json:"error"`  // the standard error of the change, over runs
}

// Measure takes one series of evenly spaced samples from each run. With fewer
// than two runs, or a run of fewer than four samples, the error is NaN.
func Measure(runs [][]float64) Drift {
	var levels, changes []float64
	for _, series := range runs {
		end, quarter := len(series), len(series)/4
		second, last := stat.Mean(series[end-3*quarter:end-2*quarter], nil), stat.Mean(series[end-quarter:], nil)
		levels, changes = append(levels, last), append(changes, last-second)
	}
	change, deviation := stat.MeanStdDev(changes, nil)
	return Drift{stat.Mean(levels, nil), change, stat.StdErr(deviation, float64(len(runs)))}
}

// Stationary reports whether the runs show no drift, and would have shown one:
//
//	|change| ≤ 0.01 |level| + 2 errors, and |change| + 2 errors ≤ 0.1 |level|.
//
// It is false if a number is NaN. The bounds are relative, so they do not suit a
// quantity that wanders around 0.
func (d Drift) Stationary() bool {
	change, level := math.Abs(d.Change), math.Abs(d.Level)
	return change <= negligible*level+2*d.Error && change+2*d.Error <= resolution*level
}
