package signature

import (
	"brink/internal/text"
	"brink/sim/stats"
)

// A Report holds the signatures of one set of avalanches. It is plain data and
// holds no NaN. A number that the avalanches do not support is nil, and a
// Verdict beside it says why in a short sentence.
type Report struct {
	Avalanches int          `json:"avalanches"` // runaways included
	Runaways   int          `json:"runaways"`
	Size       Distribution `json:"size"`
	Duration   Distribution `json:"duration"`
	Scaling    Scaling      `json:"scaling"`
	Collapse   Collapse     `json:"collapse"`

	Sources int        `json:"-"` // the number of tallies that had avalanches
	Unit    stats.Unit `json:"-"`
}

// An Estimate is an exponent with its standard error. Either both are nil or
// neither is.
type Estimate struct {
	Exponent *float64 `json:"exponent"`
	Error    *float64 `json:"error"`
}

func estimate(exponent, standardError float64) Estimate {
	return Estimate{&exponent, &standardError}
}

// Known reports whether there is an exponent.
func (e Estimate) Known() bool { return e.Exponent != nil }

// Text returns the estimate as "1.49 ± 0.02", or "none". The error is never
// rounded down to zero.
func (e Estimate) Text() string { return e.phrase().Error() }

func (e Estimate) phrase() *text.Phrase { return text.Estimate(e.Exponent, e.Error) }

// Bounds are the ends of a fitted range. Max is nil if there is no upper bound.
type Bounds struct {
	Min int  `json:"min"`
	Max *int `json:"max"`
}

func bounds(r stats.Range) Bounds {
	if !r.Bounded() {
		return Bounds{Min: r.Min}
	}
	return Bounds{r.Min, &r.Max}
}

// Range returns the bounds as a range.
func (b Bounds) Range() stats.Range {
	if b.Max == nil {
		return stats.Range{Min: b.Min}
	}
	return stats.Range{Min: b.Min, Max: *b.Max}
}

func (b Bounds) span() *text.Phrase { return text.Range(b.Min, b.Range().Max) }

// A Distribution describes the sizes or the durations. Its exponent is that of
// the density (1.5, not 0.5), by maximum likelihood.
type Distribution struct {
	Estimate
	Bounds
	Tail       int    `json:"tail"` // the number of avalanches within the bounds
	Verdict    string `json:"verdict,omitempty"`
	Cumulative Slope  `json:"cumulative"` // its exponent is positive for a falling curve

	// BestFit is the most likely exponent even where the verdict is that the law
	// does not hold, and Departure the factor by which the histogram typically
	// misses that law. Both are nil if nothing could be fitted.
	BestFit   *float64 `json:"best_fit"`
	Departure *float64 `json:"departure"`

	Test *Test `json:"test,omitempty"` // from Examine, if anything could be fitted

	failure string  // the key of the reason why nothing could be
	bent    bool    // see stats.PowerLaw.Straight
	leftOut float64 // the share of the total size outside a chosen range, if that is too much
}

// Failing reports whether a tested law is both rejected and visibly bent. With many
// avalanches the test also rejects departures that are too small to matter.
func (d Distribution) Failing() bool {
	return d.Test != nil && !d.Test.Passes() && d.bent
}

// Summary returns the exponent and its range, or the verdict.
func (d Distribution) Summary() string { return d.say(text.English(), "summary.exponent", "") }

// say fills in a sentence on the exponent, or gives the verdict. The sentence
// has a twin for an exponent that fails its test.
func (d Distribution) say(l *text.Language, key, symbol string) string {
	if !d.Known() {
		return d.Verdict
	}
	if d.Failing() {
		key += ".failing"
	}
	return l.Say(key, "symbol", symbol, "exponent", d.phrase(), "range", d.span())
}

// A Slope is a least-squares line on logarithmic axes.
type Slope struct {
	Estimate
	Bounds
	Factor float64 `json:"-"` // the line's height at 1
}

// Scaling describes how mean size grows with duration. Its exponent is 1/σνz,
// for sizes in the report's unit.
type Scaling struct {
	Slope
	Verdict string   `json:"verdict,omitempty"`
	Nodes   Estimate `json:"nodes"`  // the exponent for sizes in distinct nodes
	Spikes  Estimate `json:"spikes"` // and in spikes

	// At criticality the exponent equals Predicted, (α - 1)/(τ - 1). Deviation is
	// the exponent less the prediction. Both need τ and α to exceed 1.
	Predicted Estimate `json:"predicted"`
	Deviation Estimate `json:"deviation"`
}

// Summary returns the exponent and its prediction, or the verdict.
func (s Scaling) Summary() string { return s.say(text.English(), "summary.scaling") }

func (s Scaling) say(l *text.Language, key string) string {
	if !s.Known() {
		return s.Verdict
	}
	if !s.Predicted.Known() {
		key += ".alone"
	}
	return l.Say(key, "exponent", s.phrase(), "predicted", s.Predicted.phrase())
}

// Collapse describes how well the mean profiles fall on one shape.
type Collapse struct {
	Exponent  *float64 `json:"exponent"`       // the best; it estimates 1/σνz for spikes
	Error     *float64 `json:"error"`          // its standard error, known for a pool or a recording
	Spread    *float64 `json:"collapse_error"` // see stats.CollapseError
	Durations []int    `json:"durations"`      // those asked for that had enough avalanches
	Verdict   string   `json:"verdict,omitempty"`
	BestFit   *float64 `json:"best_fit"` // the best exponent whatever the verdict
}

// Summary returns the best exponent and its collapse error, or the verdict.
func (c Collapse) Summary() string { return c.say(text.English(), "summary.collapse") }

func (c Collapse) say(l *text.Language, key string) string {
	if c.Exponent == nil {
		return c.Verdict
	}
	return l.Say(key, "exponent", text.Estimate(c.Exponent, c.Error), "percent", 100**c.Spread)
}
