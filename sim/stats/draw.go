package stats

import (
	"math"
	"math/rand/v2"
	"slices"
)

// A drawer makes synthetic samples. It deals out counts, not observations, so
// that a sample costs in proportion to its distinct values.
type drawer struct {
	source *rand.PCG
	invert bool // draws sparse, large values one by one, which is quicker
}

func newDrawer(seed, stream uint64) drawer { return drawer{source: rand.NewPCG(seed, stream)} }

// powerLaw appends to s count draws from the law, given that they lie in part.
// It halves part on a logarithmic scale and deals the draws between the halves.
func (d drawer) powerLaw(s *Sample, law PowerLaw, part Range, weight float64, count int) {
	const beyondReach = 1 << 61
	if count == 0 {
		return
	}
	middle := 2*part.Min - 1
	if part.Bounded() {
		middle = min(max(int(math.Sqrt(float64(part.Min)*float64(part.Max))), part.Min), part.Max-1)
	}
	// Values that agree to nine digits are not told apart.
	if part.Min >= beyondReach || part.Bounded() && part.Max-part.Min <= part.Min>>30 {
		s.push(part.Min, count)
		return
	}
	if d.invert && part.Bounded() && part.Min >= smoothFrom && count <= fewDraws && law.Exponent != 1 {
		d.byInversion(s, law.Exponent, part, count)
		return
	}
	lower, upper := Range{part.Min, middle}, Range{middle + 1, part.Max}
	lowerWeight := law.weight(lower)
	inLower := d.binomial(count, lowerWeight/weight)
	d.powerLaw(s, law, lower, lowerWeight, inLower)
	if inLower < count {
		d.powerLaw(s, law, upper, law.weight(upper), count-inLower)
	}
}

const (
	smoothFrom = 1000 // where a term of a power law is its integral over ±1/2, to about six digits
	fewDraws   = 64
)

// byInversion appends count draws from a continuous power law, rounded to part.
func (d drawer) byInversion(s *Sample, exponent float64, part Range, count int) {
	var buffer [fewDraws]int
	values, from := buffer[:count], float64(part.Min)-0.5
	whole := math.Expm1((1 - exponent) * math.Log((float64(part.Max)+0.5)/from))
	for i := range values {
		x := from * math.Exp(math.Log1p(d.uniform()*whole)/(1-exponent))
		values[i] = min(max(int(x+0.5), part.Min), part.Max)
	}
	slices.Sort(values)
	for i, value := range values {
		if i > 0 && value == values[i-1] {
			s.Counts[len(s.Counts)-1]++
		} else {
			s.push(value, 1)
		}
	}
}

// Resampled returns as many draws from s, with replacement, as it has observations.
// One seed and stream give one result.
func (s Sample) Resampled(seed, stream uint64) (drawn Sample) {
	newDrawer(seed, stream).resample(&drawn, s, s.Total())
	return drawn
}

// resample appends to s count draws, with replacement, from the sample.
func (d drawer) resample(s *Sample, from Sample, count int) {
	remaining := from.Total()
	for i, value := range from.Values {
		drawn := d.binomial(count, float64(from.Counts[i])/float64(remaining))
		s.push(value, drawn)
		count, remaining = count-drawn, remaining-from.Counts[i]
	}
}

func (d drawer) uniform() float64 { return float64(d.source.Uint64()>>11) / (1 << 53) }

// binomial returns the number of successes in n trials of chance p. Many trials
// are drawn by inversion, outwards from the mode (Kemp, 1986).
func (d drawer) binomial(n int, p float64) int {
	switch {
	case p <= 0:
		return 0
	case p >= 1:
		return n
	case n <= 16:
		successes := 0
		for range n {
			if d.uniform() < p {
				successes++
			}
		}
		return successes
	}
	mode, odds := min(int(float64(n+1)*p), n), p/(1-p)
	atMode := math.Exp(logFactorial(n) - logFactorial(mode) - logFactorial(n-mode) +
		float64(mode)*math.Log(p) + float64(n-mode)*math.Log1p(-p))
	u := d.uniform() - atMode
	for step, above, below := 1, atMode, atMode; u > 0 && above+below > 1e-18; step++ {
		above *= odds * float64(n-mode-step+1) / float64(mode+step)
		u -= above
		if u <= 0 {
			return mode + step
		}
		below *= float64(mode-step+1) / float64(n-mode+step) / odds
		u -= below
		if u <= 0 {
			return mode - step
		}
	}
	return mode
}

func logFactorial(n int) float64 {
	value, _ := math.Lgamma(float64(n + 1))
	return value
}
