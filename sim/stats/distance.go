package stats

import "math"

// distance returns the Kolmogorov-Smirnov distance: the largest gap between the
// law's cumulative distribution and that of tail, the sample it was fitted to.
// It stops early, at some value above limit, once the distance exceeds that.
func (p PowerLaw) distance(tail Sample, limit float64) float64 {
	total := p.weight(p.Range)
	var expected, observed, largest float64
	next := p.Range.Min
	for i, value := range tail.Values {
		if value > next {
			expected += p.weight(Range{next, value - 1}) / total
			largest = math.Max(largest, math.Abs(expected-observed))
		}
		expected += math.Exp(-p.Exponent*math.Log(float64(value)/float64(p.Range.Min))) / total
		observed += float64(tail.Counts[i]) / float64(p.Tail)
		largest = math.Max(largest, math.Abs(expected-observed))
		if largest > limit {
			break
		}
		next = value + 1
	}
	return largest
}

// fitLowerBound fits a power law from each distinct value of s up to top, or
// without an upper bound if top is 0, and returns the fit with the least
// Kolmogorov-Smirnov distance; see Clauset, Shalizi and Newman (2009), section
// 3.3. Among more than 2,000 distinct values it tries bounds 0.5% apart.
//
// If nothing can be fitted, the error is that of Fit from the smallest value.
func fitLowerBound(s Sample, top int) (PowerLaw, error) {
	s = s.Within(Range{1, top})
	if len(s.Values) == 0 {
		return PowerLaw{Range: Range{1, top}}, ErrTooFew
	}
	spacing := 1.0
	if len(s.Values) > 2000 {
		spacing = 1.005
	}
	counts, logSums := s.tailMoments()
	best, err := Fit(s, Range{s.Values[0], top})
	least, tried := math.Inf(1), 0.0
	for i, bound := range s.Values {
		if float64(bound) < spacing*tried {
			continue
		}
		tried = float64(bound)
		law, failure := fitMoments(Range{bound, top}, counts[i], len(s.Values)-i, logSums[i])
		if failure != nil {
			continue
		}
		if distance := law.distance(Sample{s.Values[i:], s.Counts[i:]}, least); distance < least {
			best, least, err = law, distance, nil
		}
	}
	return best, err
}

// tailMoments returns, for each distinct value v, the number of observations x
// from v on and their sum of log(x/v).
func (s Sample) tailMoments() (counts []int, logSums []float64) {
	last := len(s.Values) - 1
	counts, logSums = make([]int, last+1), make([]float64, last+1)
	counts[last] = s.Counts[last]
	for i := last - 1; i >= 0; i-- {
		counts[i] = counts[i+1] + s.Counts[i]
		logSums[i] = logSums[i+1] + float64(counts[i+1])*math.Log(float64(s.Values[i+1])/float64(s.Values[i]))
	}
	return counts, logSums
}
