package stats

import (
	"cmp"
	"math"
	"slices"
)

// What the widest passing range must have at least.
const (
	LeastSpan = 10  // its upper bound over its lower bound
	LeastTail = 100 // observations
)

// A Finding is a power-law fit, tested and set against its rivals.
type Finding struct {
	// Failure is nil, or the error of Fit. Then only Law's Range and Tail are set.
	Failure error

	// NoRange says that the choice was widest and that no range passed. The
	// rest then describes the range from the smallest value to the largest.
	NoRange bool

	Law                    PowerLaw
	Goodness               Goodness
	Exponential, Lognormal Comparison
}

// Examine chooses a range, fits a power law to s on it, tests the fit, and
// compares it with an exponential and a lognormal on the same range. One seed
// gives one result. The only error is one from b.Progress.
//
// The choice widest follows Deluca and Corral (2013). Among the ranges with ten
// possible ends per decade that have LeastSpan, LeastTail and an exponent above
// 1, it is the widest, as a ratio, that passes the test. Its p is therefore at
// least PassingP by construction, and the evidence lies in its width.
func Examine(s Sample, choice Choice, b Bootstrap) (Finding, error) {
	var f Finding
	var err error
	if choice == (Choice{}) {
		f, err = b.widest(s)
	} else {
		f, err = b.fitAndTest(s, choice.bounds, choice.autoMin)
	}
	if err == nil && f.Failure == nil {
		tail := s.Within(f.Law.Range)
		f.Exponential, f.Lognormal = againstExponential(tail, f.Law), againstLognormal(tail, f.Law)
	}
	return f, err
}

func (b Bootstrap) fitAndTest(s Sample, r Range, autoMin bool) (f Finding, err error) {
	f.Law, f.Failure = fitFrom(s, r, autoMin)
	if f.Failure == nil {
		f.Goodness, err = b.test(s, f.Law, autoMin, false)
	}
	return f, err
}

func (b Bootstrap) widest(s Sample) (Finding, error) {
	if len(s.Values) == 0 {
		return Finding{Failure: ErrTooFew, NoRange: true, Law: PowerLaw{Range: Range{Min: 1}}}, nil
	}
	whole := Range{s.Values[0], s.Largest()}
	ranges := candidateRanges(whole)
	steps := float64(len(ranges) + 1)
	for i, r := range ranges {
		law, err := Fit(s, r)
		if err != nil || law.Tail < LeastTail || law.Exponent <= 1 || hopeless(s, law) {
			continue
		}
		goodness, err := b.Part(float64(i)/steps, float64(i+1)/steps).test(s, law, false, true)
		if err != nil || goodness.Passes() {
			return Finding{Law: law, Goodness: goodness}, err
		}
	}
	f, err := b.Part(1-1/steps, 1).fitAndTest(s, whole, false)
	f.NoRange = true
	return f, err
}

// candidateRanges returns the parts of whole that have LeastSpan, widest first
// and lowest first among equals.
func candidateRanges(whole Range) []Range {
	ends := []int{whole.Min}
	for _, bin := range geometricBins(Range{1, whole.Max - 1}, math.Pow(10, 0.1)) {
		if bin.Min > whole.Min {
			ends = append(ends, bin.Min)
		}
	}
	ends = append(ends, whole.Max)
	var ranges []Range
	for i, low := range ends {
		for _, high := range ends[i:] {
			if high/low >= LeastSpan {
				ranges = append(ranges, Range{low, high})
			}
		}
	}
	slices.SortStableFunc(ranges, func(a, b Range) int {
		return cmp.Compare(float64(b.Max)/float64(b.Min), float64(a.Max)/float64(a.Min))
	})
	return ranges
}

// hopeless reports whether a fit fails without any need for a bootstrap: by the
// Dvoretzky-Kiefer-Wolfowitz inequality, fewer than one sample in twenty would
// lie so far from the law even without the help of a refit.
func hopeless(s Sample, law PowerLaw) bool {
	limit := math.Sqrt(math.Log(2/0.05) / float64(2*law.Tail))
	return law.distance(s.Within(law.Range), limit) > limit
}
