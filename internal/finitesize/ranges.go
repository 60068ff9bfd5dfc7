package finitesize

import (
	"math"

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

// BestFits holds the exponents on the whole ranges, even where the verdict is that
// no power law holds. One that cannot be fitted is nil.
type BestFits struct {
	Size     *Window `json:"size"`
	Duration *Window `json:"duration"`
	Scaling  *Window `json:"scaling"`
}

// A Window is an exponent on one range.
type Window struct {
	Min      int     `json:"min"`
	Max      int     `json:"max"`
	Exponent float64 `json:"exponent"`
	Error    float64 `json:"error"`
}

// Middle returns the geometric middle of the range.
func (w Window) Middle() float64 { return math.Sqrt(float64(w.Min) * float64(w.Max)) }

// fewestInWindow is the least number of avalanches that is fitted.
const fewestInWindow = 100

// A fit gives an exponent on a range, with the error of independent avalanches.
type fit func(*avalanches, stats.Range) (Mean, bool)

func fitSizes(a *avalanches, r stats.Range) (Mean, bool)     { return fitPowerLaw(a.sizes, r) }
func fitDurations(a *avalanches, r stats.Range) (Mean, bool) { return fitPowerLaw(a.durations, r) }

func fitPowerLaw(sample stats.Sample, r stats.Range) (Mean, bool) {
	law, err := stats.Fit(sample, r)
	return Mean{law.Exponent, law.Error}, err == nil && law.Tail >= fewestInWindow
}

func fitMeanSizes(a *avalanches, r stats.Range) (Mean, bool) {
	line, err := stats.FitMeanSizes(a.meanSizes, r)
	return Mean{line.Slope, line.Error}, err == nil && a.durations.Within(r).Total() >= fewestInWindow
}

// window returns nil if the range cannot be fitted.
func (j jackknife) window(f fit, r stats.Range) *Window {
	exponent, ok := j.estimate(func(a *avalanches) (Mean, bool) { return f(a, r) })
	if !ok {
		return nil
	}
	return &Window{r.Min, r.Max, exponent.Mean, exponent.Error}
}

func (j jackknife) bestFits(o signature.Options) BestFits {
	return BestFits{j.window(fitSizes, o.SizeRange), j.window(fitDurations, o.DurationRange), j.window(fitMeanSizes, o.DurationRange)}
}

// ranges slides the windows up to the ends of the ranges in the options.
func (j jackknife) ranges(o signature.Options) Ranges {
	return Ranges{j.slide(fitSizes, 8, o.SizeRange.Max), j.slide(fitDurations, 4, o.DurationRange.Max), j.slide(fitMeanSizes, 4, o.DurationRange.Max)}
}

// slide doubles a window from 3 on, and leaves out any that cannot be fitted.
func (j jackknife) slide(f fit, width, end int) []Window {
	windows := []Window{}
	for low := 3; low*width <= end; low *= 2 {
		if w := j.window(f, stats.Range{Min: low, Max: low * width}); w != nil {
			windows = append(windows, *w)
		}
	}
	return windows
}
