package stats

import "math"

// manyValues is the number of distinct values above which a sample takes short cuts.
const manyValues = 2000

// fitLowerBound fits a power law from each distinct value of s up to top, or
// without an upper bound if top is 0, and returns the fit with the least
// Kolmogorov-Smirnov distance; see Clauset, Shalizi and Newman (2009), section
// 3.3. Among more than manyValues it tries bounds 0.5% apart.
//
// quick is for the many replicates of such a sample: it tries bounds 10% apart, and
// then 0.5% apart around the best of those.
//
// If nothing can be fitted, the error is that of Fit from the smallest value.
func fitLowerBound(s Sample, top int, quick bool) (PowerLaw, error) {
	s = s.Within(Range{1, top})
	if len(s.Values) == 0 {
		return PowerLaw{Range: Range{1, top}}, ErrTooFew
	}
	counts, logSums := s.tailMoments()
	best, err := Fit(s, Range{s.Values[0], top})
	least := math.Inf(1)
	scan := func(from, to, spacing float64) {
		for i, bound := range s.Values {
			if float64(bound) < from || float64(bound) > to {
				continue
			}
			from = spacing * float64(bound)
			law, failure := fitMoments(Range{bound, top}, counts[i], len(s.Values)-i, logSums[i])
			if failure != nil {
				continue
			}
			if distance := law.distanceByBisection(s.Values[i:], counts[i:], least); distance < least {
				best, least, err = law, distance, nil
			}
		}
	}
	const fine, coarse = 1.005, 1.1
	switch {
	case quick:
		scan(0, math.Inf(1), coarse)
		scan(float64(best.Range.Min)/coarse, float64(best.Range.Min)*coarse, fine)
	case len(s.Values) > manyValues:
		scan(0, math.Inf(1), fine)
	default:
		scan(0, math.Inf(1), 1)
	}
	return best, err
}

// tailMoments returns, for each distinct value v, the number of observations x
// from v on and their sum of log(x/v). The counts end with a 0.
func (s Sample) tailMoments() (counts []int, logSums []float64) {
	last := len(s.Values) - 1
	counts, logSums = make([]int, last+2), make([]float64, last+1)
	counts[last] = s.Counts[last]
	for i := last - 1; i >= 0; i-- {
		counts[i] = counts[i+1] + s.Counts[i]
		logSums[i] = logSums[i+1] + float64(counts[i+1])*math.Log(float64(s.Values[i+1])/float64(s.Values[i]))
	}
	return counts, logSums
}
