package stats

import "math"

// distance returns the Kolmogorov-Smirnov distance: the largest gap between the
// law's cumulative distribution and that of tail, the sample it was fitted to.
func (p PowerLaw) distance(tail Sample) float64 {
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
		next = value + 1
	}
	return largest
}

// A bisection finds the same distance as [PowerLaw.distance] from few of the values.
// Both cumulative distributions rise, so the ends of a stretch of values bound the
// gap within it, and most stretches need not be looked into.
type bisection struct {
	law            PowerLaw
	values, counts []int // of the tail; counts[i] is the number of observations from values[i] on
	total          float64
	largest, limit float64
}

// A corner holds the expected and the observed share of observations up to a value.
type corner struct {
	index              int
	expected, observed float64
}

// distanceByBisection stops early, at some value above limit, once the distance exceeds that.
func (p PowerLaw) distanceByBisection(values, counts []int, limit float64) float64 {
	b := bisection{law: p, values: values, counts: counts, total: p.weight(p.Range), limit: limit}
	b.search(corner{index: -1}, corner{len(values), 1, 1})
	return b.largest
}

func (b *bisection) search(low, high corner) {
	if high.index-low.index < 2 || b.largest > b.limit || max(high.expected-low.observed, high.observed-low.expected) <= b.largest {
		return
	}
	i, n := (low.index+high.index)/2, float64(b.law.Tail)
	at := corner{i, b.law.weight(Range{b.law.Range.Min, b.values[i]}) / b.total, 1 - float64(b.counts[i+1])/n}
	step := math.Exp(-b.law.Exponent*math.Log(float64(b.values[i])/float64(b.law.Range.Min))) / b.total
	before := corner{i, at.expected - step, 1 - float64(b.counts[i])/n}
	b.largest = max(b.largest, math.Abs(at.expected-at.observed), math.Abs(before.expected-before.observed))
	b.search(low, before)
	b.search(at, high)
}
