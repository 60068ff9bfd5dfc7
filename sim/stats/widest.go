package stats

import (
	"cmp"
	"errors"
	"math"
	"slices"
)

// What the widest straight range must have at least.
const (
	LeastSpan = 10  // its upper bound over its lower bound
	LeastTail = 100 // observations

	leastAtTop = 5 // observations above half its upper bound
)

// Straight reports whether s keeps close to the law, beyond counting noise: within 10%
// by [PowerLaw.Departure], which sees the sparse tail, and within 0.01 by the
// Kolmogorov-Smirnov distance, which sees the common values that set the exponent.
func (p PowerLaw) Straight(s Sample) bool {
	return p.Departure(s) <= 1.1 && p.distance(s.Within(p.Range)) <= 0.01+1/math.Sqrt(float64(p.Tail))
}

// ErrNoRange says that no range of a sample is straight.
var ErrNoRange = errors.New("no range follows a power law")

// FitWidest fits the widest range, as a ratio, whose law falls faster than 1/x and is
// straight by a given rule. A law that leaves out most of the sum, by [PowerLaw.LeftOut],
// gives way to one that does not, if that is nearly as wide. The only error is ErrNoRange.
//
// Deluca and Corral (2013) widen a range until a significance test fails. But with
// enough data every range of a finite system fails, so a rule should go by the size of
// the departure, as [PowerLaw.Straight] does.
func FitWidest(s Sample, straight func(PowerLaw, Sample) bool) (PowerLaw, error) {
	resort, failure := PowerLaw{Range: s.whole()}, ErrNoRange
	below := s.runningMoments()
	for _, r := range candidateRanges(s) {
		if failure == nil && r.logSpan() < 0.75*resort.Range.logSpan() {
			break
		}
		from, _ := slices.BinarySearch(s.Values, r.Min)
		to := from + len(s.Within(r).Values)
		count := below[to].count - below[from].count
		law, err := fitMoments(r, count, to-from, below[to].logSum-below[from].logSum-float64(count)*math.Log(float64(r.Min)))
		if err != nil || law.Tail < LeastTail || law.Exponent <= 1 || !straight(law, s) {
			continue
		}
		law, _ = Fit(s, r) // to the last digit
		if _, telling := law.LeftOut(s); !telling {
			return law, nil
		}
		if failure != nil {
			resort, failure = law, nil
		}
	}
	return resort, failure
}

// moments are all that a fit needs of some observations.
type moments struct {
	count  int
	logSum float64
}

// runningMoments returns those of the observations below each distinct value, and of them all.
func (s Sample) runningMoments() []moments {
	below := make([]moments, len(s.Values)+1)
	for i, value := range s.Values {
		below[i+1] = moments{below[i].count + s.Counts[i], below[i].logSum + float64(s.Counts[i])*math.Log(float64(value))}
	}
	return below
}

// candidateRanges returns the ranges with five possible ends per decade that have
// LeastSpan and leastAtTop, widest first and lowest first among equals.
func candidateRanges(s Sample) (ranges []Range) {
	whole := s.whole()
	ends := []int{whole.Min}
	for _, bin := range geometricBins(Range{1, whole.Max - 1}, math.Pow(10, 0.2)) {
		if bin.Min > whole.Min {
			ends = append(ends, bin.Min)
		}
	}
	ends = append(ends, whole.Max)
	for i, high := range ends {
		if s.Within(Range{high/2 + 1, high}).Total() < leastAtTop {
			continue
		}
		for _, low := range ends[:i] {
			if high/low >= LeastSpan {
				ranges = append(ranges, Range{low, high})
			}
		}
	}
	slices.SortStableFunc(ranges, func(a, b Range) int {
		return cmp.Compare(b.logSpan(), a.logSpan())
	})
	return ranges
}

func (r Range) logSpan() float64 { return math.Log(float64(r.Max) / float64(r.Min)) }

// whole returns the range from the smallest value to the largest.
func (s Sample) whole() Range {
	if len(s.Values) == 0 {
		return Range{Min: 1}
	}
	return Range{s.Values[0], s.Largest()}
}
