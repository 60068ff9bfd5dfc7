package analysis

import (
	"fmt"
	"math"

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
func law(symbol string, d signature.Distribution) string {
	return fmt.Sprintf("%s = %.2f on %v", symbol, *d.Exponent, d.Range())
}

// lacks says why a distribution does not count as a power law.
func lacks(d signature.Distribution) string {
	if isPowerLaw(d) {
		return "fit another law better"
	}
	return "follow no power law"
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
	sizes, durations := holds(r.Size), holds(r.Duration)
	switch sample := r.binned.Tally.Sizes(r.Unit); {
	case len(sample.Values) == 1 && sample.Total() > 1:
		return "Nothing to fit: all values are equal."
	case !sizes && sample.Total() < stats.LeastTail && r.Runaways <= sample.Total():
		return "Too few values to tell."
	case !sizes && r.SizeIn == Channels && r.Channels != nil && *r.Channels < stats.LeastSpan:
		return "Too few channels to tell from sizes in channels; count spikes instead."
	case !r.hasDurations() && sizes:
		return fmt.Sprintf("The sizes are consistent with a power law (%s). That alone does not show criticality.", law("τ", r.Size))
	case !r.hasDurations():
		return fmt.Sprintf("The sizes %s.", lacks(r.Size))
	case !sizes && !durations:
		return fmt.Sprintf("No sign of criticality: sizes %s, and durations %s.", lacks(r.Size), lacks(r.Duration))
	case !sizes:
		return fmt.Sprintf("Mixed evidence: durations follow a power law (%s), but sizes %s.", law("α", r.Duration), lacks(r.Size))
	case !durations:
		return fmt.Sprintf("Mixed evidence: sizes follow a power law (%s), but durations %s.", law("τ", r.Size), lacks(r.Duration))
	}
	both := fmt.Sprintf("sizes and durations follow power laws (%s, %s)", law("τ", r.Size), law("α", r.Duration))
	switch {
	case r.shuffleMimics():
		return "Mixed evidence: " + both + ", but shuffling the channels hardly shrinks the avalanches."
	case !relationHolds(r.Scaling):
		return "Mixed evidence: " + both + ", but they do not meet the scaling relation."
	case *r.Scaling.Deviation.Error > tolerance:
		return "Weak evidence: " + both + ", but the errors are too wide to test the scaling relation."
	}
	return "Consistent with criticality: " + both + " that meet the scaling relation."
}
