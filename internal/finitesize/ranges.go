package finitesize

import (
	"brink/sim/signature"
	"brink/sim/stats"
)

// Ranges holds each exponent as fitted on a window that slides to ever larger
// avalanches. A true power law gives the same value on all of them.
type Ranges struct {
	Size     []Window `json:"size"`     // each a factor of 8 wide
	Duration []Window `json:"duration"` // and these a factor of 4
	Scaling  []Window `json:"scaling"`
}

// A Window is an exponent on one range.
type Window struct {
	Min      int     `json:"min"`
	Max      int     `json:"max"`
	Exponent float64 `json:"exponent"`
	Error    float64 `json:"error"`
}

// fewestInWindow is the least number of avalanches that is fitted.
const fewestInWindow = 100

// ranges slides the windows up to the ends of the ranges in options.
func (j jackknife) ranges(options signature.Options) Ranges {
	return Ranges{
		Size: j.slide(8, options.SizeRange.Max, func(a *avalanches, r stats.Range) (Mean, bool) { return fitExponent(a.sizes, r) }),
		Duration: j.slide(4, options.DurationRange.Max, func(a *avalanches, r stats.Range) (Mean, bool) {
			return fitExponent(a.durations, r)
		}),
		Scaling: j.slide(4, options.DurationRange.Max, func(a *avalanches, r stats.Range) (Mean, bool) {
			line, err := stats.FitMeanSizes(a.meanSizes, r)
			return Mean{line.Slope, line.Error}, err == nil && a.durations.Within(r).Total() >= fewestInWindow
		}),
	}
}

func fitExponent(sample stats.Sample, r stats.Range) (Mean, bool) {
	law, err := stats.Fit(sample, r)
	return Mean{law.Exponent, law.Error}, err == nil && law.Tail >= fewestInWindow
}

// slide doubles a window from 3 on, and leaves out any that cannot be fitted.
func (j jackknife) slide(width, end int, fit func(*avalanches, stats.Range) (Mean, bool)) []Window {
	windows := []Window{}
	for low := 3; low*width <= end; low *= 2 {
		r := stats.Range{Min: low, Max: low * width}
		if exponent, ok := j.estimate(func(a *avalanches) (Mean, bool) { return fit(a, r) }); ok {
			windows = append(windows, Window{r.Min, r.Max, exponent.Mean, exponent.Error})
		}
	}
	return windows
}
