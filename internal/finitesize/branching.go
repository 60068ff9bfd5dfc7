package finitesize

import (
	"math"

	"brink/sim/signature"
	"brink/sim/stats"
)

// BranchingProcess returns the best fits and the windows for the exact distributions of a
// critical branching process with Poisson offspring, which has no network and no
// cut-off. Its exponents tend to 1.5, 2 and 2, so any difference from those is due
// to the range alone.
//
// Sizes follow Borel's law, P(s) = e^-s s^(s-1) / s!. With q(t) the chance of having
// ended after t steps, and m(t) the mean size with later endings counted as 0,
//
//	q(t) = exp(q(t-1) - 1)  and  m(t) = q(t) (1 + m(t-1)).
func BranchingProcess(options signature.Options) Size {
	const total = 1e15 // so many that rounding to counts loses nothing
	var exact avalanches
	sizes, durations := map[int]int{}, map[int]int{}
	for size := 1; size <= options.SizeRange.Max; size++ {
		s := float64(size)
		logFactorial, _ := math.Lgamma(s + 1)
		sizes[size] = int(total * math.Exp((s-1)*math.Log(s)-s-logFactorial))
	}
	for duration, q, m := 1, 0.0, 0.0; duration <= options.DurationRange.Max; duration++ {
		ended := math.Exp(q - 1)
		mean := ended * (1 + m)
		durations[duration] = int(total * (ended - q))
		exact.meanSizes = append(exact.meanSizes, stats.MeanSize{Duration: duration, Count: durations[duration], Size: (mean - m) / (ended - q)})
		q, m = ended, mean
	}
	exact.sizes, exact.durations = stats.NewSample(sizes), stats.NewSample(durations)
	process := jackknife{whole: exact}
	return Size{BestFits: process.bestFits(options), Ranges: process.ranges(options)}
}
