package stats

import (
	"errors"
	"math"
)

// The reasons why there is no fit.
var (
	ErrTooFew   = errors.New("too few values to fit")
	ErrAllEqual = errors.New("all values are equal")
	ErrTooSteep = errors.New("the values are too bunched for a power law")
)

const (
	fewestToFit     = 10
	lowestExponent  = -10.0
	highestExponent = 30.0
)

// A PowerLaw is the distribution P(x) = x^-Exponent / Z on the integers of a
// range, as fitted to a sample.
type PowerLaw struct {
	Range    Range
	Exponent float64
	Error    float64 // the standard error of Exponent, for independent observations
	Tail     int     // the number of observations in Range
}

// Fit returns the power law on r under which the part of s in r is most likely.
// It maximises the exact discrete likelihood, in which an upper bound enters the
// normalisation Z; see Clauset, Shalizi and Newman (2009), section 3, and Deluca
// and Corral (2013). The error is 1/sqrt(n Var(log x)), from the Fisher
// information, and the exponent is rounded to seven decimals.
//
// It returns ErrTooFew for fewer than ten observations in r, ErrAllEqual if they
// are all the same, and ErrTooSteep if the exponent is not between -10 and 30.
func Fit(s Sample, r Range) (PowerLaw, error) {
	tail := s.Within(r)
	logSum := 0.0
	for i, value := range tail.Values {
		logSum += float64(tail.Counts[i]) * math.Log(float64(value)/float64(r.Min))
	}
	return fitMoments(r, tail.Total(), len(tail.Values), logSum)
}

// fitMoments fits from all that matters of the observations in r: their number,
// how many are distinct, and the sum of log(x/r.Min).
func fitMoments(r Range, count, distinct int, logSum float64) (PowerLaw, error) {
	law := PowerLaw{Range: r, Tail: count}
	if count < fewestToFit {
		return law, ErrTooFew
	}
	if distinct == 1 {
		return law, ErrAllEqual
	}
	exponent, variance, ok := solveExponent(r, logSum/float64(count))
	if !ok {
		return law, ErrTooSteep
	}
	law.Exponent = math.Round(exponent*1e7)/1e7 + 0 // adding 0 turns -0 into 0
	law.Error = 1 / math.Sqrt(float64(count)*variance)
	return law, nil
}

// solveExponent finds the exponent at which the mean of log(x/r.Min) is meanLog,
// and the variance of log x there. The mean falls as the exponent rises, so
// Newton's method is safe once it is held inside a shrinking bracket.
func solveExponent(r Range, meanLog float64) (exponent, variance float64, ok bool) {
	low, high := lowestExponent, highestExponent
	if !r.Bounded() {
		low = 1.001
	}
	continuous := 1 + 1/(meanLog+math.Log(float64(r.Min)/(float64(r.Min)-0.5)))
	exponent = math.Min(continuous, high-1)
	for range 60 {
		mean, variance := logMoments(exponent, r)
		step := (mean - meanLog) / variance
		if variance > 0 && math.Abs(step) < 1e-5 {
			return exponent + step, variance, true
		}
		if mean > meanLog {
			low = exponent
		} else {
			high = exponent
		}
		exponent += step
		if !(exponent > low && exponent < high) {
			exponent = (low + high) / 2
		}
	}
	return 0, 0, false
}

// logMoments returns the mean and variance of log(x/r.Min) under a power law.
// They are the first two derivatives of log Z, taken here by central differences.
func logMoments(exponent float64, r Range) (mean, variance float64) {
	const h = 1e-4
	scale := float64(r.Min)
	middle := powerSum(exponent, r, scale)
	below := math.Log(powerSum(exponent-h, r, scale) / middle)
	above := math.Log(powerSum(exponent+h, r, scale) / middle)
	return (below - above) / (2 * h), (below + above) / (h * h)
}

// Line returns P(x) as a line.
func (p PowerLaw) Line() Line {
	return Line{-p.Exponent, p.Error, math.Pow(float64(p.Range.Min), p.Exponent) / p.weight(p.Range)}
}

// weight returns a number proportional to the probability of part of the range.
func (p PowerLaw) weight(part Range) float64 {
	return powerSum(p.Exponent, part, float64(p.Range.Min))
}

// Departure returns the factor, 1 or more, by which the histogram of s typically
// misses the law. It is the root mean square of log(observed/expected) over bins
// of a factor two, so that every part of the range counts alike, as it does to
// the eye on logarithmic axes. Each observed count is first moved towards the
// expected one by up to two standard deviations of counting noise.
//
// Unlike a p-value, it settles as the sample grows: it measures how large the
// departure is, and not how certain.
func (p PowerLaw) Departure(s Sample) float64 {
	perWeight := float64(s.Within(p.Range).Total()) / p.weight(p.Range)
	bins := logBins(p.Range.closed(s.Largest()), 1/math.Log10(2))
	squares := 0.0
	for _, bin := range bins {
		expected, observed := perWeight*p.weight(bin), float64(s.Within(bin).Total())
		// The root of a Poisson count has a standard deviation of one half.
		least, most := math.Max(math.Sqrt(observed)-1, 0), math.Sqrt(observed+1)+1
		miss := math.Log(math.Min(math.Max(expected, least*least), most*most) / expected)
		squares += miss * miss
	}
	return math.Exp(math.Sqrt(squares / float64(len(bins))))
}

// LeftOut returns the share of the sum of s that lies outside the law's range, and
// whether that counts against the law. A few values hold most of the sum of any
// heavy tail, so it does only if the share is above four fifths, and the values
// beyond the range are fifty or more, or twice as many as the law would give.
func (p PowerLaw) LeftOut(s Sample) (share float64, telling bool) {
	inside := s.Within(p.Range)
	share = 1 - inside.Mean()*float64(inside.Total())/(s.Mean()*float64(s.Total()))
	if !p.Range.Bounded() || p.Exponent <= 1 {
		return share, false
	}
	above := Range{Min: p.Range.Max + 1}
	beyond, expected := float64(s.Within(above).Total()), float64(inside.Total())*p.weight(above)/p.weight(p.Range)
	return share, share > 0.8 && (beyond >= 50 || beyond >= 10 && beyond > 2*expected)
}
