package stats

import "math"

// logBins cuts a bounded range into bins whose widths grow geometrically, about
// perDecade of them to a factor of ten. Every bin holds at least one integer.
func logBins(r Range, perDecade float64) []Range {
	span := math.Log10(float64(r.Max+1) / float64(r.Min))
	count := math.Max(math.Round(span*perDecade), 1)
	return geometricBins(r, math.Pow(10, span/count))
}

// geometricBins cuts a bounded range at Min times each power of ratio, rounded.
func geometricBins(r Range, ratio float64) []Range {
	var bins []Range
	for from, edge := r.Min, float64(r.Min); from <= r.Max; {
		edge *= ratio
		next := r.Max + 1
		if edge < float64(next) {
			next = min(int(math.Round(edge)), next)
		}
		if next > from {
			bins = append(bins, Range{from, next - 1})
			from = next
		}
	}
	return bins
}

// Density returns the log-binned distribution of s: for each bin that is not
// empty, the geometric middle x of its integers and the share y of observations
// per integer in it. There are perDecade bins to a factor of ten, at edges that
// do not depend on the data.
func (s Sample) Density(perDecade int) (x, y []float64) {
	total, ratio := float64(s.Total()), math.Pow(10, 1/float64(perDecade))
	past := int(math.Min(float64(s.Largest()+1)*ratio, 1<<62)) // so that the last bin is whole
	for _, bin := range geometricBins(Range{1, past}, ratio) {
		if count := s.Within(bin).Total(); count > 0 {
			x = append(x, math.Sqrt(float64(bin.Min)*float64(bin.Max)))
			y = append(y, float64(count)/total/float64(bin.Max-bin.Min+1))
		}
	}
	return x, y
}

// Cumulative returns the share y of observations that are x or more, at integers
// x from 1 to the largest value, about perDecade of them to a factor of ten.
func (s Sample) Cumulative(perDecade int) (x, y []float64) {
	var points []int
	for _, bin := range geometricBins(Range{1, s.Largest()}, math.Pow(10, 1/float64(perDecade))) {
		points = append(points, bin.Min)
	}
	return s.sharesFrom(points)
}

// sharesFrom returns each of the rising points with the share of observations
// at or above it, and stops where that share is 0.
func (s Sample) sharesFrom(points []int) (x, y []float64) {
	total := s.Total()
	remaining, i := total, 0
	for _, point := range points {
		for ; i < len(s.Values) && s.Values[i] < point; i++ {
			remaining -= s.Counts[i]
		}
		if remaining == 0 {
			break
		}
		x = append(x, float64(point))
		y = append(y, float64(remaining)/float64(total))
	}
	return x, y
}
