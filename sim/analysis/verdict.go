package analysis

import (
	"math"

	"brink/internal/text"
	"brink/sim/signature"
	"brink/sim/stats"
)

// tolerance is the difference within which two exponents count as alike,
// however small their errors. Finite systems miss the ideal by about this much.
const tolerance = 0.2

func isPowerLaw(d signature.Distribution) bool { return d.Known() && d.Test != nil && d.Test.Passes() }

// holds reports whether a power law passes its test and no rival fits decisively
// better.
func holds(d signature.Distribution) bool {
	loses := func(c stats.Comparison) bool { return c.Decisive() && c.LogRatio < 0 }
	return isPowerLaw(d) && !loses(d.Test.Exponential) && !loses(d.Test.Lognormal)
}

// law returns a power law with the range on which it holds.
func law(symbol string, d signature.Distribution) *text.Phrase {
	return text.New("report.law", "symbol", symbol, "exponent", text.Estimate(d.Exponent, nil), "range", span(d.Range()))
}

// lacks names the reason why a distribution does not count as a power law.
func lacks(d signature.Distribution) string {
	if isPowerLaw(d) {
		return ".rivalled"
	}
	return ".lawless"
}

// relationHolds reports whether the scaling exponent meets its prediction, to
// within the tolerance or two standard errors.
func relationHolds(s signature.Scaling) bool {
	return s.Deviation.Known() && math.Abs(*s.Deviation.Exponent) <= math.Max(tolerance, 2**s.Deviation.Error)
}

// shuffleMimics reports whether the large avalanches survive shuffling, at half
// their size or more.
func (r *Report) shuffleMimics() bool {
	return r.Shuffle != nil && 2*largeSize(r.Shuffle.tally) >= largeSize(r.binned.Tally)
}

// largeSize returns the number of spikes that one avalanche in a hundred reaches.
func largeSize(tally *stats.Tally) int {
	sizes := tally.Sizes(stats.Spikes)
	last := len(sizes.Values) - 1
	for left := sizes.Total() / 100; last > 0 && left >= sizes.Counts[last]; last-- {
		left -= sizes.Counts[last]
	}
	return sizes.Values[last]
}

// verdict weighs the signatures. None of them proves criticality, so the best
// that it says is "consistent with".
func (r *Report) verdict() string {
	return r.binned.say(r.verdictKey(), "sizes", law("τ", r.Size), "durations", law("α", r.Duration))
}

func (r *Report) verdictKey() string {
	sizes, durations := holds(r.Size), holds(r.Duration)
	switch sample := r.binned.Tally.Sizes(r.Unit); {
	case len(sample.Values) == 1 && sample.Total() > 1:
		return "verdict.all-equal"
	case !sizes && sample.Total() < stats.LeastTail && r.Runaways <= sample.Total():
		return "verdict.too-few"
	case !sizes && r.SizeIn == Channels && r.Channels != nil && *r.Channels < stats.LeastSpan:
		return "verdict.too-few-channels"
	case !r.hasDurations() && sizes:
		return "verdict.sizes-alone"
	case !r.hasDurations():
		return "verdict.sizes-alone" + lacks(r.Size)
	case !sizes && !durations:
		return "verdict.neither" + lacks(r.Size) + lacks(r.Duration)
	case !sizes:
		return "verdict.sizes" + lacks(r.Size)
	case !durations:
		return "verdict.durations" + lacks(r.Duration)
	case r.shuffleMimics():
		return "verdict.shuffle"
	case !relationHolds(r.Scaling):
		return "verdict.no-relation"
	case *r.Scaling.Deviation.Error > tolerance:
		return "verdict.weak"
	}
	return "verdict.consistent"
}
